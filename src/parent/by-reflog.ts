// Holds a ranking by history against the reflogs: a clone's own, or GitHub's record of pushes.
import type { BranchIndex } from '../branches/branch-index.js'
import { wasMadeOn, wasMovedSinceCreation, wasTipOf } from '../branches/reflogs.js'
import { contains } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import type { CommitId } from '../model/commit.js'
import { mapTogether } from '../model/lookup.js'
import { whoseCommits } from '../own-commits/ownership.js'
import { CREATED_FROM, cutOrderOf, type Logged } from './cut-order.js'
import type { Candidate } from './fork-points.js'
import type { Nearest } from './nearest.js'
import type { Ranking } from './rank.js'

/** Each costs a request on GitHub. */
const MOST_ASKED = 6

/** A branch that may be the parent, and the position on the head's line at which the head left it. */
export type Fitting = Pick<Candidate, 'name' | 'branch' | 'tip' | 'isLongLived' | 'leftAt'>

export type ReflogAnswer =
  | { readonly kind: 'parent'; readonly parent: Fitting; readonly because: string }
  | { readonly kind: 'children'; readonly names: readonly string[] }
  | { readonly kind: 'copy' | 'split' }

/** Nothing where the reflogs do not change the ranking. `name` is what they call the head's branch. */
export function askReflogs(graph: Graph, index: BranchIndex, name: string, nearest: Nearest): ReflogAnswer | undefined {
  const { reflogOf } = index
  const areLogsFree = index.logsKeptBy === 'clone'
  const { ranking, near, line } = nearest
  if (!reflogOf || !ranking) return undefined
  const { winner, rivals } = ranking
  const unpublished = line.slice(0, nearest.origin?.leftAt)
  const sharesWork = (topic: Candidate): boolean =>
    !topic.isLongLived && topic.leftAt < unpublished.length && !isDeclaredAbove(index, topic.name, name)
  const isOpenToDoubt = rivals.length > 0 || (winner.tip === winner.fork && !index.basesBelow(winner.name).length)
  const topics = areLogsFree
    ? near.filter(sharesWork)
    : [winner, ...rivals].filter((each) => isOpenToDoubt && sharesWork(each)).slice(0, MOST_ASKED)
  if (!areLogsFree && !topics.length) return undefined

  const [log] = mapTogether([name, ...topics.map((topic) => topic.name)], reflogOf)
  const orders = new Map(
    mapTogether(topics, (topic) => {
      const fork = line[topic.leftAt] ?? topic.fork
      return [topic, cutOrderOf(graph, index, { name, log }, { ...topic, log: reflogOf(topic.name) }, fork)] as const
    }),
  )
  const children = [winner, ...rivals].filter((each) => orders.get(each)?.kind === 'child')
  if (children.length) return { kind: 'children', names: children.map((child) => child.name) }

  const parents = [...orders].flatMap(([parent, order]) => (order?.kind === 'parent' ? [{ ...order, parent }] : []))
  const nearer = unpublished.slice(0, Math.min(...parents.map(({ parent }) => parent.leftAt)))
  const shown = [...parents, ...rewrittenParents(graph, index, { name, log }, nearer)]
  const [best, second] = shown.sort((a, b) => a.parent.leftAt - b.parent.leftAt || a.rank - b.rank)
  if (best && best.parent.leftAt <= winner.leftAt) {
    const isTied = second?.parent.leftAt === best.parent.leftAt && second.rank === best.rank
    // GitHub shows that this topic had the commit before the head did. A third, with no record, may have had it earlier.
    const hasUnknownRival =
      !areLogsFree && [winner, ...rivals].some((each) => each.leftAt === best.parent.leftAt && !orders.get(each))
    const isNews = rivals.length > 0 || best.parent.name !== winner.name
    return isNews && !isTied && !hasUnknownRival ? best : undefined
  }
  const order = orders.get(winner)
  if (order?.kind === 'copy' || order?.kind === 'split') return rivals.length ? undefined : { kind: order.kind }
  return createdFromAmongEquals(index, { name, log }, nearest, ranking)
}

/** A record or a pull request outranks a reflog: after a split, the lower half's commits were made on the upper one. */
const isDeclaredAbove = (index: BranchIndex, topic: string, name: string): boolean =>
  index.basesBelow(topic).includes(name)

function createdFromAmongEquals(
  { createdFrom }: BranchIndex,
  { name, log }: Logged,
  { candidates }: Nearest,
  { winner, rivals }: Ranking,
): ReflogAnswer | undefined {
  const equals = candidates.filter(({ isLongLived, leftAt }) => isLongLived && leftAt === winner.leftAt)
  if (!log || wasMovedSinceCreation(log) || (equals.length < 2 && !rivals.length)) return undefined
  const source = createdFrom?.(name)
  const parent = equals.find((each) => each.name === source)
  return parent && (parent !== winner || rivals.length) ? { kind: 'parent', parent, because: CREATED_FROM } : undefined
}

/** The topics that once had a commit of the head's line, and have replaced it since. History may show no trace of that. */
function rewrittenParents(
  graph: Graph,
  index: BranchIndex,
  head: Logged,
  line: readonly Node[],
): { kind: 'parent'; parent: Fitting; rank: number; because: string }[] {
  const { reflogOf, localBranches, createdFrom } = index
  const ids = line.map((node) => graph.id(node))
  const ownFrom = ids.findLastIndex((id) => wasMadeOn(head.log, id))
  if (!reflogOf || !localBranches || ownFrom === ids.length - 1) return []
  const source = head.log && createdFrom?.(head.name)
  const topics = index.considered.filter(
    ({ name }) =>
      name !== head.name &&
      (localBranches.has(name) || name === source) &&
      !index.isLongLived(name) &&
      !isDeclaredAbove(index, name, head.name),
  )
  return mapTogether(topics, (branch) => {
    const log = reflogOf(branch.name)
    const wasItsOwn = (id: CommitId): boolean => wasMadeOn(log, id) || (branch.name === source && wasTipOf(log, id))
    const leftAt = ids.findIndex((id, at) => at > ownFrom && wasItsOwn(id))
    const [fork, tip] = [line[leftAt], graph.node(branch.tip)]
    if (!log || fork === undefined || contains(graph, tip, fork)) return []
    const wasItsOwnWork = (id: CommitId): boolean =>
      !index.kinds.longLived.some((trunk) => linesOf(graph).has(graph.node(trunk.tip), graph.node(id))) ||
      contains(graph, graph.node(id), tip)
    const asked = { head: ids[0] ?? '', name: head.name }
    const { whose } = whoseCommits(graph, index, asked, { branch, isTopic: true })
    const isReplaced = ids.slice(leftAt).some((id) => {
      const found = whose.get(id)
      return found?.kind === 'replaced' && found.of === branch.name && wasItsOwnWork(found.by)
    })
    if (!isReplaced) return []
    const parent = { name: branch.name, branch, tip, isLongLived: false, leftAt }
    const because = 'the reflog shows that the branch grew from an earlier version of it'
    return [{ kind: 'parent' as const, parent, rank: branch.name === source ? 0.5 : 1.5, because }]
  }).flat()
}
