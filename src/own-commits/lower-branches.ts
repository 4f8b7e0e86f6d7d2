// The topics that a head may have been stacked on. If one has landed, so have the head's commits that were that topic's.
import { type BranchIndex, tipsAsNodes } from '../branches/branch-index.js'
import { landsPullRequest } from '../branches/landings.js'
import { wasMadeOn, wasTipOf } from '../branches/reflogs.js'
import type { Graph, Node } from '../graph/graph.js'
import { newParts, oncePer, type Parts, remembered } from '../graph/memo.js'
import { roughSidesOf, type Sides } from '../graph/sides.js'
import { ancestorsOf, earliestContained } from '../graph/walks.js'
import { type Branch, byName } from '../model/branch.js'
import { type Commit, type CommitId, isMerge, withAncestorsAmong } from '../model/commit.js'
import { copiesAmong, isLaterCopy } from '../model/copies.js'
import { bothOf, type Lookup, mapTogether } from '../model/lookup.js'
import type { MergedPull } from '../model/pull-request.js'
import type { Reflog } from '../model/reflog.js'

/** Each costs a search of the parent, or requests. */
const MOST_IN_CLONE = 20
const MOST_PULL_REQUESTS = 5
const MOST_BY_AUTHOR = 3
const MOST_SIDE_BRANCHES = 3

export interface LowerBranch {
  /** Empty where it is not known. */
  readonly name: string
  readonly tip: CommitId
  readonly log: Lookup<void, Reflog | undefined>
  /** Where GitHub says that it was merged. */
  readonly pull?: MergedPull
}

export interface Head {
  readonly head: CommitId
  /** What the logs call its branch. */
  readonly name?: string
  /** Whether to spend no request on this head alone, as in a recheck of hundreds. */
  readonly isThrifty?: boolean
}

const known = oncePer<Graph, WeakMap<object, Parts>>(() => new WeakMap())

/** The branches that may have carried the head's older commits to the parent. Each layer of a stack asks for all beneath. */
export function lowerBranchesInClone(graph: Graph, index: BranchIndex, head: Head, parent: Branch): LowerBranch[] {
  const part = remembered(known(graph), index.kinds, newParts)
  return part(JSON.stringify([head.head, head.name, parent.name, parent.tip, !index.reflogOf]), () => {
    const sides = roughSidesOf(graph, head.head, parent.tip)
    return [...relatedTopics(graph, index, head, parent, sides), ...mergedSideBranches(sides)]
  })
}

/** The topics that have, or once had, one of the head's older commits. Deleted ones count too. The lowest come first. */
function relatedTopics(
  graph: Graph,
  index: BranchIndex,
  { head, name }: Head,
  parent: Branch,
  sides: Sides,
): LowerBranch[] {
  const { ownLine } = sides
  const { reflogOf, localBranches, deletedBranches, createdFrom } = index
  const log = name === undefined ? undefined : reflogOf?.(name)
  const recorded = index.recordedParents?.get(name ?? '') ?? []
  // Only commits beneath those made on this branch can be a lower one's, unless a record says so, as after a split.
  const inherited = ownLine.slice(ownLine.findLastIndex(({ id }) => wasMadeOn(log, id)) + 1)
  if (!inherited.length && !recorded.length) return []

  const line = ownLine.map(({ id }) => graph.node(id))
  const positionIn = earliestContained(graph, line)
  const hasCopy = copyTest(graph, sides, graph.node(parent.tip))
  const positions = new Map(ownLine.map(({ id }, at) => [id, at]))
  const source = log && name !== undefined ? createdFrom?.(name) : undefined

  const isLogged = (topic: string): boolean =>
    Boolean(localBranches?.has(topic)) || topic === source || recorded.includes(topic)
  const isAkin = (tip: Node): boolean => positionIn(tip) < Infinity || hasCopy(tip)
  const existing = tipsAsNodes(graph)(index.kinds.topics).filter(
    (topic) => topic.name !== name && topic.name !== parent.name && (isLogged(topic.name) || isAkin(topic.node)),
  )
  const [logged, deleted] = bothOf(
    () =>
      mapTogether(existing, (topic) => ({
        ...topic,
        log: isLogged(topic.name) ? reflogOf?.(topic.name) : undefined,
      })),
    () => (ownLine.length > 1 ? (deletedBranches?.() ?? []) : []).map((topic) => ({ ...topic, node: undefined })),
  )
  const found = [...logged, ...deleted].flatMap(({ node, ...topic }) => {
    const hadAt = (topic.log?.updates ?? []).reduce(
      (least, { after }) => Math.min(least, positions.get(after) ?? Infinity),
      Infinity,
    )
    const leftAt = Math.min(hadAt, node === undefined ? Infinity : positionIn(node))
    const isRelated = leftAt < Infinity || (node !== undefined && isAkin(node))
    const isBeneath = leftAt >= ownLine.length - inherited.length && (leftAt > 0 || wasMadeOn(topic.log, head))
    return isRelated && ((isBeneath && inherited.length > 0) || recorded.includes(topic.name))
      ? [{ ...topic, leftAt }]
      : []
  })
  return found
    .sort((a, b) => b.leftAt - a.leftAt || byName(a, b))
    .slice(0, MOST_IN_CLONE)
    .map((topic) => ({ name: topic.name, tip: topic.tip, log: () => topic.log ?? reflogOf?.(topic.name) }))
}

/** Among the commits read so far. */
export const laterCopiesOf = oncePer((graph: Graph) =>
  oncePer((original: Commit) =>
    graph.authoredAt(original.authoredAt).filter((node) => isLaterCopy(graph.commit(node), original)),
  ),
)

/** Whether a topic holds a later copy of one of the head's commits as its own work. */
function copyTest(graph: Graph, sides: Sides, parentTip: Node): (tip: Node) => boolean {
  const copies = sides.ownLine.flatMap(laterCopiesOf(graph))
  if (!copies.length) return () => false
  // If main picked the commit, every topic cut from main since has that copy. It counts only for a topic that main merged.
  const isInParent = ancestorsOf(graph, [parentTip])
  const anyIn = earliestContained(graph, copies)
  const unmergedIn = earliestContained(
    graph,
    copies.filter((copy) => !isInParent[copy]),
  )
  return (tip) => (isInParent[tip] ? anyIn : unmergedIn)(tip) < Infinity
}

/** A team that merges, and does not rebase, takes in a lower branch's later commits that way. */
function mergedSideBranches({ own, ownLine }: Sides): LowerBranch[] {
  const merges = ownLine.filter(isMerge)
  const isOwn = new Set(merges.length ? own.map(({ id }) => id) : [])
  const tips = merges.flatMap(({ parents }) => parents.slice(1).filter((id) => isOwn.has(id)))
  return tips.slice(0, MOST_SIDE_BRANCHES).map((tip) => ({ name: '', tip, log: () => undefined }))
}

/** The pull requests that were merged into the parent, and hold a commit of the head or a later version of one. */
export function lowerBranchesOnGitHub(index: BranchIndex, { name, isThrifty }: Head, sides: Sides): LowerBranch[] {
  const { mergedPullsWith, mergedPullsFrom, recentTips, reflogOf } = index
  const oldest = sides.ownLine.at(-1)
  if (!mergedPullsWith || !oldest) return []
  const { own, ownLine, arrivals, arrivalLine } = sides
  const landedAs = arrivals.map(({ id }) => id)
  const pullsWith = ({ id }: Commit): readonly MergedPull[] => mergedPullsWith({ commit: id, landedAs })

  const holding = (): MergedPull[] => {
    const pulls: MergedPull[] = []
    for (let commit: Commit | undefined = oldest; commit && pulls.length < MOST_PULL_REQUESTS;) {
      const found: readonly MergedPull[] = pullsWith(commit).filter(
        ({ number }) => !pulls.some((pull) => pull.number === number),
      )
      if (!found.length) break
      pulls.push(...found)
      const held = withAncestorsAmong(
        own,
        pulls.flatMap(({ commits }) => commits),
      )
      commit = ownLine.findLast(({ id }) => !held.has(id))
    }
    return pulls
  }
  // A pull request that was rebased before it landed holds none of the head's commits. It is still found by a push that
  // once put its branch at one of them, or by its author's squash.
  const pushedAtOwnCommit = (): MergedPull[] => {
    const tips = recentTips?.()
    const names = new Set(
      ownLine
        .slice(1)
        .reverse()
        .flatMap(({ id }) => tips?.get(id) ?? []),
    )
    const others = [...names].filter((each) => each !== name && !index.isLongLived(each) && !hasOpenPull(index, each))
    return mapTogether(
      others.slice(0, MOST_PULL_REQUESTS),
      (branch) => mergedPullsFrom?.({ branch, landedAs }) ?? [],
    ).flat()
  }
  const bySameAuthor = (): MergedPull[] => {
    const squashes = arrivalLine.filter(
      (commit) => landsPullRequest(commit) && isSamePerson(commit.author, oldest.author),
    )
    const hints = [...[...copiesAmong(own, arrivals).values()].slice(0, 1), ...squashes].slice(0, MOST_BY_AUTHOR)
    return mapTogether(hints, pullsWith).flat()
  }
  const isStacked = ownLine.length > 1
  const routes = [!isThrifty && holding, isStacked && pushedAtOwnCommit, isStacked && !isThrifty && bySameAuthor]
  const pulls = new Map(
    mapTogether(routes, (route) => (route ? route() : []))
      .flat()
      .map((pull) => [pull.number, pull]),
  )
  return [...pulls.values()].map((pull) => ({
    name: pull.branch ?? `#${pull.number}`,
    tip: pull.head,
    pull,
    log: () => {
      const log = pull.branch === undefined ? undefined : reflogOf?.(pull.branch)
      // The name may have been used again since.
      return wasTipOf(log, pull.head) ? log : undefined
    },
  }))
}

export const hasOpenPull = ({ pulls }: BranchIndex, name: string): boolean =>
  pulls?.some(({ branch, fromFork }) => branch === name && !fromFork) ?? false

/** GitHub writes a squash with the name or the address that its author has there. */
function isSamePerson(one: string, other: string): boolean {
  const [ours, theirs] = [one, other].map((person) => person.toLowerCase().split(' <'))
  return ours?.[0] === theirs?.[0] || ours?.[1] === theirs?.[1]
}
