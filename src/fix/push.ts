// The push that follows a fix: where it goes, what it may replace there, and which layers it holds back.
import { wasTipOf } from '../branches/reflogs.js'
import { twinsByName } from '../branches/twins.js'
import { compare, contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import type { Branch, Upstream } from '../model/branch.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { BranchPush } from '../model/copy.js'
import type { Evidence } from '../model/evidence.js'
import type { Subject } from '../model/subject.js'
import { isStale } from '../own-commits/whose.js'
import type { Settings } from '../settings/settings.js'
import type { RemoteCopy } from './remote-copy.js'
import { parentsFirst, type Stack } from './stack.js'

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
  const twins = twinsByName(branches).get(branch.name) ?? []
  const namesakes = twins.filter(({ remote }) => remote !== undefined)
  const upstream = upstreams.get(branch.name)
  const home = view.ownCopies.get(branch.name) ?? (upstream?.name === branch.name ? upstream : undefined)

  // A colleague's remote may have another branch of the same name.
  const wasHad = ({ tip }: Branch): boolean =>
    tip === branch.tip || wasTipOf(view.evidence.localLogOf?.(branch.name), tip)
  const [trunk] = twinsByName(view.evidence.branches).get(view.evidence.defaultBranch ?? '') ?? []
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
  const copy = twinsByName(branches)
    .get(name)
    ?.find((each) => each.remote === remote)
  const isSeenInClone = !twins.some((each) => each.remote === undefined && each.tip !== branch.tip)
  return { remote, name, tip: copy?.tip, isSeenInClone }
}

export function pushOf(
  subject: Subject,
  { wasHad }: RemoteCopy,
  { fixBy }: Pick<Settings, 'fixBy'>,
): BranchPush | undefined {
  const branch = subject.localName ?? subject.branch
  const pushesTo: Subject['pushesTo'] = subject.pushesTo ?? {
    remote: 'origin',
    name: subject.branch ?? '',
    tip: subject.head,
  }
  if (branch === undefined || pushesTo === 'nowhere') return undefined
  const { remote, name, tip, memory } = pushesTo
  return {
    branch,
    remote,
    name,
    tip,
    isGone: memory?.isGone,
    lease: fixBy === 'merge' ? 'plain' : wasHad || tip === undefined ? 'known' : 'from-reflog',
  }
}

/** Why a push leaves a branch to the user. */
export type Hold =
  { readonly kind: 'others' | 'unpublished' | 'gone' } | { readonly kind: 'stacked'; readonly on: string }

export interface StackPush {
  /** Every layer that differs from its remote copy, parents first. */
  readonly pushes: readonly BranchPush[]
  readonly heldBack: ReadonlyMap<BranchPush, Hold>
}

/** A layer as it stands after a fix. */
export interface LayerToPush {
  readonly branch: string
  readonly parent?: string
  /** Absent where there is nothing to push. */
  readonly push?: BranchPush
  /** Whether the user wrote none of its commits. */
  readonly isOthers: boolean
  /** Whether it may be the first push of its name. */
  readonly mayPublish: boolean
}

export function stackPushOf(layers: readonly LayerToPush[]): StackPush {
  const byName = new Map<string | undefined, LayerToPush>(layers.map((layer) => [layer.branch, layer]))
  const pushes: BranchPush[] = []
  const heldBack = new Map<BranchPush, Hold>()
  // A layer has the commits of those beneath it. So what holds one back holds back all above it.
  const blockedBy = new Map<string | undefined, LayerToPush>()
  for (const layer of parentsFirst(layers, ({ parent }) => byName.get(parent))) {
    const { branch, parent, push } = layer
    const below = blockedBy.get(parent)
    // But a layer that the remote has already shows it nothing new of one that it deleted.
    const blocker = below?.push?.isGone && push?.tip !== undefined ? undefined : below
    const hold = push && holdOf(layer, push, blocker)
    if (push) pushes.push(push)
    if (push && hold) heldBack.set(push, hold)
    if (blocker || hold) blockedBy.set(branch, blocker ?? layer)
  }
  return { pushes, heldBack }
}

function holdOf(
  { isOthers, mayPublish }: LayerToPush,
  push: BranchPush,
  blocker: LayerToPush | undefined,
): Hold | undefined {
  if (push.isGone) return { kind: 'gone' }
  if (blocker) return { kind: 'stacked', on: blocker.branch }
  if (isOthers) return { kind: 'others' }
  return push.tip === undefined && !mayPublish ? { kind: 'unpublished' } : undefined
}

export interface Pushing {
  /** The new tips of the branches that moved. */
  readonly tips: ReadonlyMap<string, CommitId>
  /** The user's address. Absent where the push is only printed, and so left to the user anyway. */
  readonly email?: string
  readonly mayPublish: boolean
}

/** After `git parent fix`. A branch with no commit of its own is a bookmark, unless it was asked for or has moved. */
export const layersToPush = ({ members, asked }: Stack, { tips, email, mayPublish }: Pushing): LayerToPush[] =>
  members.map((judged) => {
    const { subject, copy, settings, lineage, ownership } = judged
    const { branch = '', head } = subject
    const push = pushOf(subject, copy, settings)
    const own = lineage.divergences[0]?.own.filter(({ id }) => !isStale(ownership.whose.get(id))) ?? []
    const isBookmark = !own.length && !tips.has(branch) && judged !== asked
    const isLeft = lineage.isLongLived || ownership.isMerged || isBookmark || copy.unseen !== undefined
    return {
      branch,
      parent: lineage.choice.candidates[0]?.name,
      push: isLeft || push?.tip === (tips.get(branch) ?? head) ? undefined : push,
      isOthers: judged !== asked && email !== undefined && areAllByOthers(own, email),
      mayPublish,
    }
  })

export const areAllByOthers = (commits: readonly Commit[], email: string): boolean =>
  commits.length > 0 && !commits.some(({ author }) => isAddressOf(author, email))

/** Commits keep their bytes as Latin-1. */
const isAddressOf = (author: string, email: string): boolean =>
  author.toLowerCase().endsWith(`<${String.fromCharCode(...new TextEncoder().encode(email))}>`.toLowerCase())
