// Turns a mirror's pull requests into questions with known answers. docs/benchmarks.md describes the method.
import { isMachineMade } from '../src/model/branch.js'
import { git } from '../test/support/process.js'

const KINDS = { default: 80, 'other-line': 80, stacked: 30, 'has-child': 30 }

export interface Cases {
  readonly defaultBranch: string
  readonly cases: readonly Case[]
}

export interface Case {
  readonly kind: keyof typeof KINDS
  readonly pull: number
  readonly branch: string
  readonly expected: string
  /** Every branch of that moment with its tip, the one under test included. */
  readonly branches: ReadonlyMap<string, string>
}

interface Commit {
  readonly id: string
  readonly parents: readonly string[]
  readonly time: number
  readonly subject: string
}

interface Draft extends Omit<Case, 'branch' | 'branches'> {
  readonly head: string
  readonly time: number
  /** The branch whose tip at that moment is known exactly. */
  readonly pinned: readonly [name: string, tip: string]
  /** For a stack, the tip of its other half. */
  readonly partner?: string
}

const EARLIEST = Date.UTC(2017, 0, 1) / 1000
const NEIGHBOURS = { most: 30, seconds: 45 * 86_400 }
const MOST_OWN_COMMITS = 60
const LONGEST_TOPIC = 200

const scrambled = (pull: number): number => Math.imul(pull, 0x9e3779b1) >>> 0
/** A mirror does not know the branches' real names. These say nothing, not even by their order. */
const topicName = (pull: number): string => `${'afmtw'[scrambled(pull) % 5]}-topic-${scrambled(pull).toString(36)}`

class Mirror {
  readonly commits = new Map<string, Commit>()
  readonly defaultBranch: string
  readonly branches: Map<string, string>
  /** For each long-lived branch, the first-parent commits that are its own, newest first. */
  readonly lines = new Map<string, Commit[]>()
  readonly lineOf = new Map<string, string>()
  readonly heads: Map<number, string>
  readonly testMerges: Map<number, string>

  constructor(dir: string, longLived: readonly RegExp[]) {
    for (const row of git(dir, [
      'rev-list',
      '--branches',
      '--glob=refs/pull/*',
      '--format=%H%x00%P%x00%ct%x00%s',
    ]).split('\n')) {
      const [id = '', parents, time, subject = ''] = row.split('\0')
      if (parents !== undefined)
        this.commits.set(id, { id, parents: parents.split(' ').filter(Boolean), time: Number(time), subject })
    }
    const refs = git(dir, ['for-each-ref', '--format=%(refname) %(objectname)']).split('\n')
    const matching = (pattern: RegExp): [string, string][] =>
      refs
        .map((line) => pattern.exec(line))
        .flatMap((match) => (match ? [[match[1], match[2]] as [string, string]] : []))
    const pullRefs = (end: string): Map<number, string> =>
      new Map(
        matching(new RegExp(`^refs/pull/(\\d+)/${end} (.*)`))
          .map(([pull, id]) => [Number(pull), id] as const)
          .sort(([a], [b]) => a - b),
      )
    this.heads = pullRefs('head')
    this.testMerges = pullRefs('merge')
    this.defaultBranch = git(dir, ['symbolic-ref', '--short', 'HEAD'])

    // A commit on several lines is the default branch's, or else the newest line's.
    const isDefault = (name: string): number => Number(name === this.defaultBranch)
    this.branches = new Map(matching(/^refs\/heads\/(\S+) (.*)/))
    const named = [...this.branches].filter(([name]) => longLived.some((pattern) => pattern.test(name)))
    for (const [name, tip] of named.sort(
      ([a], [b]) => isDefault(b) - isDefault(a) || b.localeCompare(a, 'en', { numeric: true }),
    )) {
      const line = this.firstParents(tip, (id) => this.lineOf.has(id))
      this.lines.set(name, line)
      for (const { id } of line) this.lineOf.set(id, name)
    }
  }

  commit = (id: string): Commit => this.commits.get(id) as Commit

  firstParents(tip: string, stopsAt: (id: string) => boolean): Commit[] {
    const line: Commit[] = []
    for (let id: string | undefined = tip; id && !stopsAt(id); id = this.commit(id).parents[0])
      line.push(this.commit(id))
    return line
  }

  ancestors(tips: Iterable<string>, except?: ReadonlySet<string>): Set<string> {
    const found = new Set([...tips].filter((id) => !except?.has(id)))
    for (const id of found) for (const parent of this.commit(id).parents) if (!except?.has(parent)) found.add(parent)
    return found
  }

  /** For each pull request, the earliest commit that merged or squashed it. */
  landings(): Map<number, Commit> {
    const pullAt = new Map([...this.heads].map(([pull, id]) => [id, pull]))
    const landings = new Map<number, Commit>()
    for (const commit of [...this.commits.values()].sort((a, b) => b.time - a.time)) {
      const { id, parents, subject } = commit
      const pull =
        parents.length === 2 ? pullAt.get(parents[1]) : Number(this.lineOf.has(id) && /\(#(\d+)\)$/.exec(subject)?.[1])
      if (pull && this.heads.has(pull) && (parents.length === 1 || subject.includes(`#${pull} `)))
        landings.set(pull, commit)
    }
    return landings
  }
}

function* draftsIn(mirror: Mirror): Generator<Draft> {
  const { heads, lineOf } = mirror
  const landings = mirror.landings()
  const topicOf = new Map<string, number>()
  for (const [pull, tip] of heads)
    for (const { id } of mirror
      .firstParents(tip, (each) => lineOf.has(each) || topicOf.has(each))
      .slice(0, LONGEST_TOPIC))
      topicOf.set(id, pull)

  for (const [pull, head] of heads) {
    // The first parent of either commit was the tip of the base that the author chose.
    const event = landings.get(pull) ?? mirror.commits.get(mirror.testMerges.get(pull) ?? '')
    if (!event || event.time < EARLIEST || lineOf.has(head)) continue
    const {
      time,
      parents: [base],
    } = event
    const line = landings.has(pull) ? lineOf.get(event.id) : undefined
    const lower = topicOf.get(base)
    if (line)
      yield {
        kind: line === mirror.defaultBranch ? 'default' : 'other-line',
        pull,
        head,
        time,
        expected: line,
        pinned: [line, base],
      }
    else if (lower !== undefined && lower !== pull) {
      yield {
        kind: 'stacked',
        pull,
        head,
        time,
        expected: topicName(lower),
        pinned: [topicName(lower), base],
        partner: base,
      }
      const expected = lineOf.get(landings.get(lower)?.id ?? '')
      if (expected)
        yield {
          kind: 'has-child',
          pull: lower,
          head: base,
          time,
          expected,
          pinned: [topicName(pull), head],
          partner: head,
        }
    }
  }
}

function caseFrom(mirror: Mirror, { kind, pull, head, time, expected, pinned, partner }: Draft): Case | undefined {
  const rewound = [...mirror.lines].flatMap(([name, line]) =>
    line
      .filter((commit) => commit.time < time)
      .slice(0, 1)
      .map(({ id }) => [name, id] as const),
  )
  const branches = new Map([...rewound, pinned])
  if (!branches.has(expected) || !branches.has(mirror.defaultBranch)) return undefined
  const published = mirror.ancestors([...branches].filter(([name]) => mirror.lines.has(name)).map(([, tip]) => tip))
  const own = mirror.ancestors([head], published)
  const sharesWork = (tip: string): boolean => [...mirror.ancestors([tip], published)].some((id) => own.has(id))
  if (!own.size || own.size > MOST_OWN_COMMITS || (partner && !sharesWork(partner))) return undefined

  const ageOf = (tip: string): number => time - mirror.commit(tip).time
  const recent = [...mirror.heads].filter(
    ([other, tip]) => other !== pull && !mirror.lineOf.has(tip) && ageOf(tip) >= 0 && ageOf(tip) < NEIGHBOURS.seconds,
  )
  // Nothing says which of two topics with shared work is the other's parent, so those are left out.
  for (const [other, tip] of recent.sort(([, a], [, b]) => ageOf(a) - ageOf(b)).slice(0, NEIGHBOURS.most))
    if (!sharesWork(tip) && !branches.has(topicName(other))) branches.set(topicName(other), tip)
  return { kind, pull, branch: topicName(pull), expected, branches: branches.set(topicName(pull), head) }
}

/** Pull requests of any year, each among a few branches of its day. `longLived` serves the labels alone. */
export function pastCasesIn(dir: string, longLived: readonly RegExp[]): Cases {
  const mirror = new Mirror(dir, longLived)
  const cases: Case[] = []
  for (const draft of [...draftsIn(mirror)].sort((a, b) => scrambled(a.pull) - scrambled(b.pull))) {
    const peers = cases.filter(({ kind }) => kind === draft.kind)
    const made =
      peers.length < KINDS[draft.kind] && !peers.some(({ pull }) => pull === draft.pull) && caseFrom(mirror, draft)
    if (made) cases.push(made)
  }
  return { defaultBranch: mirror.defaultBranch, cases }
}

const DAY = 86_400
const OPEN = { seconds: 120 * DAY, mostOfAKind: 40 }

interface Line {
  readonly name: string
  /** The position of the first pattern that matches it. */
  readonly rank: number
  /** For each first-parent commit, when the next one took its place as the tip. */
  readonly replacedAt: ReadonlyMap<string, number>
}

function wholeLines(mirror: Mirror, longLived: readonly RegExp[]): Line[] {
  return [...mirror.lines.keys()].map((name) => {
    const commits = mirror.firstParents(mirror.branches.get(name) ?? '', () => false)
    const replacedAt = new Map(commits.map(({ id }, at) => [id, commits[at - 1]?.time ?? Infinity]))
    return { name, rank: longLived.findIndex((pattern) => pattern.test(name)), replacedAt }
  })
}

/**
 * The recent open pull requests, each among all of today's branches under their real names.
 * `longLived` serves the labels alone: where several lines stood at a base's tip, the first pattern has it.
 */
export function openCasesIn(dir: string, longLived: readonly RegExp[], mostOfAKind: number = OPEN.mostOfAKind): Cases {
  const mirror = new Mirror(dir, longLived)
  const { branches, defaultBranch } = mirror
  const lines = wholeLines(mirror, longLived)
  const linesWith = (id: string): Line[] => lines.filter(({ replacedAt }) => replacedAt.has(id))
  const branchesAt = (id: string): string[] => [...branches.keys()].filter((name) => branches.get(name) === id)

  /** GitHub makes a test merge on the tip of the base, so these are the branches that it may have been made for. */
  const basesOf = ({ parents: [tip], time }: Commit): string[] => {
    if (!linesWith(tip).length) return branchesAt(tip)
    const stoodThere = linesWith(tip).filter(({ replacedAt }) => (replacedAt.get(tip) ?? 0) > time - DAY)
    const best = Math.min(...stoodThere.map(({ rank }) => rank))
    return stoodThere.filter(({ rank }) => rank === best).map(({ name }) => name)
  }

  const since = mirror.commit(branches.get(defaultBranch) ?? '').time - OPEN.seconds
  const recent = [...mirror.testMerges]
    .map(([pull, id]) => ({ pull, merge: mirror.commit(id) }))
    .filter(({ pull, merge }) => merge.time >= since && merge.parents[1] === mirror.heads.get(pull))
    .sort((a, b) => b.merge.time - a.merge.time)
  const cases: Case[] = []
  for (const { pull, merge } of recent) {
    const head = merge.parents[1]
    const bases = basesOf(merge)
    if (bases.length !== 1 || isMachineMade(bases[0]) || linesWith(head).length) continue
    const [expected] = bases
    const kind = expected === defaultBranch ? 'default' : mirror.lines.has(expected) ? 'other-line' : 'stacked'
    // A fork's branch has no name here. Forks and the repository's own branches each get their share of the cases.
    const branch = branchesAt(head)[0] ?? topicName(pull)
    const peers = cases.filter((each) => each.kind === kind && branches.has(each.branch) === branches.has(branch))
    if (peers.length < mostOfAKind)
      cases.push({ kind, pull, branch, expected, branches: new Map(branches).set(branch, head) })
  }
  return { defaultBranch, cases }
}
