// The push that follows a fix: where it goes, what it may replace there, and which layers it holds back.
import { wasTipOf } from '../branches/reflogs.js'
import { compare, contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import type { Branch, Upstream } from '../model/branch.js'
import type { CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import type { Subject } from '../model/subject.js'
import { isStale } from '../own-commits/whose.js'
import type { Settings } from '../settings/settings.js'
import type { Advised } from './advice.js'
import type { RemoteCopy } from './remote-copy.js'
import { parentsFirst } from './stack.js'

export interface BranchPush {
  readonly branch: string
  readonly remote: string
  /** The branch's name on the remote. */
  readonly name: string
  /** The remote's tip, as last seen. Absent where it was never pushed. */
  readonly tip?: CommitId
  /** A `plain` push forces nothing. A `known` lease is `tip`. Any other has to be worked out in the contributor's clone. */
  readonly lease: 'plain' | 'known' | 'from-reflog'
}

/** What a clone knows of its remotes. */
export interface Remotes {
  /** Local and remote-tracking. */
  readonly branches: readonly Branch[]
  readonly remotes: readonly string[]
  readonly upstreams: ReadonlyMap<string, Upstream>
  readonly pushRemoteOf: (branch: string) => string | undefined
  readonly isBare: boolean
}

/** The remote that the user chose for pushing, or else the one that has the branch's copy, whichever it tracks. */
export function pushTargetOf(
  graph: Graph,
  repository: Remotes,
  view: { readonly evidence: Evidence; readonly ownCopies: ReadonlyMap<string, Upstream> },
  branch: Branch,
): Subject['pushesTo'] {
  const { branches, remotes, upstreams, pushRemoteOf, isBare } = repository
  const twins = branches.filter(({ name }) => name === branch.name)
  const namesakes = twins.filter(({ remote }) => remote !== undefined)
  const upstream = upstreams.get(branch.name)
  const home = view.ownCopies.get(branch.name) ?? (upstream?.name === branch.name ? upstream : undefined)

  // A colleague's remote may have another branch of the same name.
  const wasHad = ({ tip }: Branch): boolean =>
    tip === branch.tip || wasTipOf(view.evidence.localLogOf?.(branch.name), tip)
  const trunk = view.evidence.branches.find(({ name }) => name === view.evidence.defaultBranch)
  const sharesWork = ({ tip }: Branch): boolean =>
    trunk !== undefined &&
    compare(graph, graph.node(branch.tip), graph.node(tip)).mergeBases.some(
      (base) => !contains(graph, graph.node(trunk.tip), base),
    )
  const copyOn = (): string | undefined => {
    const inOrder = [home?.remote, 'origin'].flatMap((remote) => namesakes.filter((each) => each.remote === remote))
    if (namesakes.length === inOrder.length && new Set(inOrder).size < 2) return inOrder[0]?.remote
    const [first] = inOrder.filter(({ remote }) => remote === home?.remote && remote !== 'upstream')
    return (first ?? [...inOrder.toReversed(), ...namesakes].find((each) => wasHad(each) || sharesWork(each)))?.remote
  }
  const remote =
    branch.remote ??
    pushRemoteOf(branch.name) ??
    (view.ownCopies.has(branch.name) ? undefined : copyOn()) ??
    home?.remote ??
    (remotes.includes('origin') ? 'origin' : remotes[0])
  if (remote === undefined || isBare) return 'nowhere'
  const name = home?.remote === remote && !namesakes.some((each) => each.remote === remote) ? home.name : branch.name
  const copy = branches.find((each) => each.name === name && each.remote === remote)
  const isSeenInClone = !twins.some((each) => each.remote === undefined && each.tip !== branch.tip)
  return { remote, name, tip: copy?.tip, ref: copy?.ref, isSeenInClone }
}

export function pushOf(
  subject: Subject,
  { wasHad }: RemoteCopy,
  { fixBy }: Pick<Settings, 'fixBy'>,
): BranchPush | undefined {
  const branch = subject.localName ?? subject.branch
  const pushesTo = subject.pushesTo ?? { remote: 'origin', name: subject.branch ?? '', tip: subject.head }
  if (branch === undefined || pushesTo === 'nowhere') return undefined
  const { remote, name, tip } = pushesTo
  return {
    branch,
    remote,
    name,
    tip,
    lease: fixBy === 'merge' ? 'plain' : wasHad || tip === undefined ? 'known' : 'from-reflog',
  }
}

/** Why `--push` leaves a branch to the user. */
export type Hold = { readonly kind: 'others' | 'unpublished' } | { readonly kind: 'stacked'; readonly on: string }

export interface StackPush {
  /** Every layer that differs from its remote copy, parents first. */
  readonly pushes: readonly BranchPush[]
  readonly heldBack: ReadonlyMap<BranchPush, Hold>
}

export interface Pushing {
  readonly asked?: Advised
  /** The new tips of the branches that moved. */
  readonly tips: ReadonlyMap<string, CommitId>
  /** The user's address. */
  readonly email: string
  /** Whether a branch that the remote does not have yet stays local. */
  readonly isOnlyPublished: boolean
}

export function stackPushOf(members: readonly Advised[], { asked, tips, email, isOnlyPublished }: Pushing): StackPush {
  const byName = new Map(members.map((judged) => [judged.subject.branch, judged]))
  const parentOf = (judged: Advised): Advised | undefined => byName.get(judged.lineage.choice.candidates[0]?.name)

  const pushes: BranchPush[] = []
  const heldBack = new Map<BranchPush, Hold>()
  const blocked = new Map<Advised | undefined, string>()
  for (const judged of parentsFirst(members, parentOf)) {
    const { subject, copy, settings, lineage, ownership } = judged
    const below = blocked.get(parentOf(judged))
    if (below !== undefined) blocked.set(judged, below)
    const push = pushOf(subject, copy, settings)
    const own = lineage.divergences[0]?.own.filter(({ id }) => !isStale(ownership.whose.get(id))) ?? []
    const hasMoved = tips.has(subject.branch ?? '')
    const isBookmark = !own.length && !hasMoved && judged !== asked
    if (!push || lineage.isLongLived || ownership.isMerged || isBookmark || copy.unseen) continue
    if (push.tip === (tips.get(push.branch) ?? subject.head)) continue
    pushes.push(push)

    const isOthers = judged !== asked && own.length > 0 && !own.some(({ author }) => isAddressOf(author, email))
    if (below !== undefined) heldBack.set(push, { kind: 'stacked', on: below })
    else if (isOthers) heldBack.set(push, { kind: 'others' })
    else if (isOnlyPublished && push.tip === undefined) heldBack.set(push, { kind: 'unpublished' })
    if (heldBack.has(push) && below === undefined) blocked.set(judged, push.branch)
  }
  return { pushes, heldBack }
}

/** Commits keep their bytes as Latin-1. */
const isAddressOf = (author: string, email: string): boolean =>
  author.toLowerCase().endsWith(`<${String.fromCharCode(...new TextEncoder().encode(email))}>`.toLowerCase())
