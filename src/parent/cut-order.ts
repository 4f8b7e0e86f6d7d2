// Which of two topics that share a commit was cut from the other, by their reflogs.
import { creationIn, firstHeld, type FirstHeld, tipsAt, wasMadeOn, wasMovedSinceCreation } from '../branches/reflogs.js'
import { compare } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import type { Evidence } from '../model/evidence.js'
import type { Reflog } from '../model/reflog.js'

/** One `git push` of several branches is recorded over a moment, in any order. */
const SAME_PUSH_SECONDS = 10

export interface Logged {
  readonly name: string
  readonly log: Reflog | undefined
}

export type CutOrder =
  /** Among several, the one with the lowest `rank` is the parent. */
  | { readonly kind: 'parent'; readonly rank: number; readonly because: string }
  | { readonly kind: 'child' }
  /** It was created at a commit that the head's branch had already: as its copy, or to split it in two. */
  | { readonly kind: 'copy' | 'split' }

export const CREATED_FROM = 'the reflog shows that the branch was created from it'

/** What `other` is to the head's branch. `fork` is the newest commit that they share. */
export function cutOrderOf(
  graph: Graph,
  { createdFrom }: Evidence,
  head: Logged,
  other: Logged & { readonly tip: Node },
  fork: Node,
): CutOrder | undefined {
  if (head.log?.keptBy === 'GitHub') return other.log && byPushes(graph, head.log, other.log, other.tip, fork)
  const [isOurs, isTheirs] = [head, other].map(({ log }) => wasMadeOn(log, graph.id(fork)))
  const hasMoved = wasMovedSinceCreation(head.log)
  if (isTheirs && !isOurs)
    return { kind: 'parent', rank: 1, because: "the reflog shows that the branch's first commits were made on it" }
  if (head.log && (!hasMoved || isOurs === isTheirs) && createdFrom?.(head.name) === other.name)
    return { kind: 'parent', rank: hasMoved ? 2 : 0, because: CREATED_FROM }
  if (!head.log) return undefined
  if (isOurs && !isTheirs) return { kind: wasSplitOff(graph, head.log, other.log, fork) ? 'split' : 'child' }
  // A rebase logs only its last commit. Where the head has amended that since, the other branch still has it.
  const hasOurEarlierTip = (): boolean =>
    compare(graph, other.tip, fork).own.some((node) => wasMadeOn(head.log, graph.id(node)))
  const isCutFromHead =
    (other.log && (isOurs || !wasMovedSinceCreation(other.log)) && createdFrom?.(other.name) === head.name) ||
    (!isTheirs && hasOurEarlierTip())
  return isCutFromHead ? { kind: 'child' } : undefined
}

/** Whether `younger` was made at an earlier commit of `older`, as `git branch lower upper~2` does to split a branch. */
function wasSplitOff(graph: Graph, older: Reflog, younger: Reflog | undefined, fork: Node): boolean {
  const creation = creationIn(younger)
  return creation?.after === graph.id(fork) && !tipsAt(older, creation.at).includes(creation.after)
}

function byPushes(graph: Graph, ours: Reflog, theirs: Reflog, theirTip: Node, fork: Node): CutOrder | undefined {
  const [we, they] = [firstHeld(graph, ours, fork), firstHeld(graph, theirs, fork)]
  if (!we || !they) return undefined
  const cameFirst = (a: FirstHeld, b: FirstHeld): boolean => b.isExact && a.at + SAME_PUSH_SECONDS < b.at
  if (cameFirst(they, we) && !wasSplitOff(graph, theirs, ours, fork))
    return {
      kind: 'parent',
      rank: they.at,
      because: "GitHub's record of pushes shows that it had the shared commits first",
    }
  if (!cameFirst(we, they)) return undefined
  if (wasSplitOff(graph, ours, theirs, fork)) return { kind: 'split' }
  return { kind: theirTip === fork ? 'copy' : 'child' }
}
