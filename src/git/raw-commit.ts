// Git's raw format for a commit: as it is stored, or as `rev-list --header` prints it, with the message indented.
import { COMMENT_CHARS, type Commit, type CommitId } from '../model/commit.js'

const LONGEST_SUBJECT = 1000
/** Some importers wrote broken signatures. The graph is still sound, so only the parents are required. */
const FIELDS =
  /tree \w+\n((?:parent \w+\n)*)(?:author [^\n]*> *(-?\d*)[^\n]*\ncommitter [^\n]*> *(-?\d*)[^\n]*(?:\nencoding ([^\n]*))?)?/y
const [PARENTS, AUTHORED_AT, COMMITTED_AT, ENCODING] = [1, 2, 3, 4]
const PEOPLE = /\nauthor ([^\n]*>)[^\n]*\ncommitter ([^\n]*>)/
const [TREE, PARENT] = ['tree '.length, 'parent '.length]
/** Up to the first line that is blank. */
const PARAGRAPH = /[^ \t\r\n][^\n]*(?:\n[ \t\r]*[^ \t\r\n][^\n]*)*/
const MARKED_LINE = new RegExp(`\\n(?: {4})?([${COMMENT_CHARS}])`, 'g')

/** A piece of git's output. `text` has the same bytes as Latin-1, to search in. */
export interface Chunk {
  readonly bytes: Buffer
  readonly text: string
}

export const chunkOf = (bytes: Buffer): Chunk => ({ bytes, text: bytes.toString('latin1') })

/** Most commits are only walked over, so all but the parents and the dates is parsed when it is asked for. */
export class RawCommit implements Commit {
  readonly parents: readonly CommitId[]
  readonly authoredAt: number
  readonly committedAt: number
  readonly #bytes: Buffer
  readonly #start: number
  /** Where the header ends. */
  readonly #gap: number
  readonly #end: number
  readonly #encoding?: string
  #subject?: string
  #people?: readonly string[]

  constructor(
    readonly id: CommitId,
    { bytes, text }: Chunk,
    start: number,
    end: number,
  ) {
    FIELDS.lastIndex = start
    const fields = FIELDS.exec(text)
    const line = PARENT + id.length + 1
    const parents = new Array<CommitId>(Math.floor((fields?.[PARENTS]?.length ?? 0) / line))
    for (let nth = 0; nth < parents.length; nth++) {
      const at = start + TREE + id.length + 1 + nth * line + PARENT
      // A slice of `text` would keep all of that in memory.
      parents[nth] = bytes.toString('latin1', at, at + id.length)
    }
    const gap = text.indexOf('\n\n', FIELDS.lastIndex || start)
    this.parents = parents
    this.authoredAt = Number(fields?.[AUTHORED_AT]) || 0
    this.committedAt = Number(fields?.[COMMITTED_AT]) || 0
    this.#bytes = bytes
    this.#start = start
    this.#gap = gap < 0 ? end : Math.min(gap, end)
    this.#end = end
    this.#encoding = fields?.[ENCODING]
  }

  get tree(): string {
    return this.#bytes.toString('latin1', this.#start + TREE, this.#start + TREE + this.id.length)
  }

  get author(): string {
    return this.#person(0)
  }

  get committer(): string {
    return this.#person(1)
  }

  get subject(): string {
    this.#subject ??= subjectIn(this.#bytes, this.#gap, this.#end, this.#encoding)
    return this.#subject
  }

  get lineMarks(): string | undefined {
    const marks = [...this.#bytes.toString('latin1', this.#gap, this.#end).matchAll(MARKED_LINE)]
    return [...new Set(marks.map(([, mark]) => mark))].join('') || undefined
  }

  /** The same commit, which keeps none of git's output in memory. */
  parsed(): Commit {
    const { id, tree, parents, author, authoredAt, committer, committedAt, lineMarks } = this
    return { id, tree, parents, author, authoredAt, committer, committedAt, subject: copyOf(this.subject), lineMarks }
  }

  #person(nth: number): string {
    this.#people ??=
      PEOPLE.exec(this.#bytes.toString('latin1', this.#start, this.#gap))
        ?.slice(1)
        .map(interned) ?? []
    return this.#people[nth] ?? ''
  }
}

const copyOf = (slice: string): string => Buffer.from(slice).toString()

/** Each person's name is kept once. */
const people = new Map<string, string>()
const MOST_PEOPLE = 20_000

function interned(slice: string): string {
  const known = people.get(slice)
  if (known !== undefined) return known
  if (people.size >= MOST_PEOPLE) people.clear()
  const copy = copyOf(slice)
  people.set(copy, copy)
  return copy
}

function subjectIn(buffer: Buffer, from: number, to: number, encoding: string | undefined): string {
  const end = Math.min(to, from + 8 * LONGEST_SUBJECT)
  const message = (encoding && decode(buffer.subarray(from, end), encoding)) || buffer.toString('utf8', from, end)
  const paragraph = PARAGRAPH.exec(message)?.[0] ?? ''
  const line = paragraph.includes('\n')
    ? paragraph
        .split('\n')
        .map((each) => each.trim())
        .join(' ')
    : paragraph.trim()
  return line.slice(0, LONGEST_SUBJECT)
}

/** Nothing for an encoding that Node does not know. Its ASCII part is still readable as UTF-8. */
function decode(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding).decode(bytes)
  } catch {
    return undefined
  }
}
