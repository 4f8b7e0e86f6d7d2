// Evidence that costs a request or a process. The pure code asks as if it were at hand; the engine waits and asks again.
import { oneAtATime } from './turns.js'

/** Throws `NotLoaded` until the answer is there. */
export type Lookup<Query, Answer> = (query: Query) => Answer

/** It is no `Error`, since one search throws thousands and a stack trace for each would cost more than the search. */
export class NotLoaded {
  isOver = false
  readonly loading: Promise<unknown>

  /** `loading` never rejects. A failure is thrown when the query is asked again. */
  constructor(loading: Promise<unknown>) {
    this.loading = loading.then(() => {
      this.isOver = true
    })
  }
}

/**
 * The queries of one turn of the event loop reach `load` together, and so do all that come while it is busy. It returns
 * how to answer each of them.
 */
export function batchedLookup<Query, Answer>(
  keyOf: (query: Query) => string,
  load: (queries: readonly Query[]) => Promise<(query: Query) => Answer>,
): Lookup<Query, Answer> {
  interface Batch {
    readonly queries: Query[]
    answer: (query: Query) => Answer
  }
  const batches = new Map<string, Batch>()
  let open: Batch | undefined
  const inTurn = oneAtATime()

  function openBatch(): Batch {
    const loading = inTurn(async () => {
      await new Promise((resolve) => setImmediate(resolve))
      open = undefined
      batch.answer = await load(batch.queries).catch(thrower)
    })
    const batch: Batch = { queries: [], answer: thrower(new NotLoaded(loading)) }
    return batch
  }

  return (query) => {
    const key = keyOf(query)
    const known = batches.get(key)
    if (known) return known.answer(query)
    open ??= openBatch()
    open.queries.push(query)
    batches.set(key, open)
    return open.answer(query)
  }
}

/** For queries that are loaded one by one, each only once. */
export function lookup<Query, Answer>(
  keyOf: (query: Query) => string,
  load: (query: Query) => Promise<Answer>,
): Lookup<Query, Answer> {
  const answers = new Map<string, () => Answer>()
  return (query) => {
    const key = keyOf(query)
    const known = answers.get(key)
    if (known) return known()
    const loading = load(query)
      .then((answer) => () => answer, thrower)
      .then((answer) => answers.set(key, answer))
    const wait = thrower(new NotLoaded(loading))
    answers.set(key, wait)
    return wait()
  }
}

/** Works an answer out once, where that asks other lookups. */
export function askedOnce<Query, Answer>(ask: Lookup<Query, Answer>): Lookup<Query, Answer> {
  const answers = new Map<Query, { answer: Answer }>()
  return (query) => {
    const known = answers.get(query) ?? { answer: ask(query) }
    answers.set(query, known)
    return known.answer
  }
}

/** Like `map`, but what the items need is loaded side by side, not one after another. */
export function mapTogether<Item, Answer>(items: readonly Item[], ask: (item: Item) => Answer): Answer[] {
  const waits = new Set<NotLoaded>()
  const answers: Answer[] = []
  for (const item of items) {
    try {
      answers.push(ask(item))
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error
      waits.add(error)
    }
  }
  const [first, second] = waits
  if (first) throw second ? new NotLoaded(Promise.all([...waits].map(({ loading }) => loading))) : first
  return answers
}

/** Two different questions, whose evidence is loaded side by side. */
export function bothOf<A, B>(first: () => A, second: () => B): [A, B] {
  return mapTogether<() => unknown, unknown>([first, second], (ask) => ask()) as [A, B]
}

const thrower = (error: unknown) => (): never => {
  throw error
}
