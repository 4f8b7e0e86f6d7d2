// A branch's own copy on the remote, which a forced push would replace.
import type { Traced } from '../gate/traced.js'
import { compare, contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import { sidesOf } from '../graph/sides.js'
import type { Commit, CommitId } from '../model/commit.js'
import { lastSharedTip } from './last-shared.js'

/** What others have done to the copy since the local branch last had it. A push would undo that, so a sync must come first. */
export interface Unseen {
  /** As git shortens it: `origin/topic`. */
  readonly name: string
  /** What the copy has gained. */
  readonly commits: readonly Commit[]
  /** What it has lost. */
  readonly removed: readonly Commit[]
  /** Whether the local branch has commits that the copy lacks. */
  readonly hasDiverged: boolean
}

export interface RemoteCopy {
  /** Whether the local branch has had it as it is now, so that replacing it loses nobody's work. */
  readonly wasHad: boolean
  readonly unseen?: Unseen
}

export function remoteCopyOf(graph: Graph, { subject, index, lineage }: Traced): RemoteCopy {
  const { pushesTo, head } = subject
  const local = subject.localName ?? subject.branch
  if (pushesTo === undefined || pushesTo === 'nowhere' || !pushesTo.isSeenInClone || local === undefined)
    return { wasHad: false }
  const { remote, name, tip, memory } = pushesTo
  if (tip === undefined || tip === head) return { wasHad: true }
  const shared = lastSharedTip(graph, { head, log: index.localLogOf?.(local) }, { tip, memory })
  if (shared === tip) return { wasHad: true }
  if (graph.nodeIfAny(tip) === undefined) return { wasHad: false }

  const parents = lineage.choice.candidates.slice(0, 1).map((parent) => parent.tip)
  const known = shared !== undefined && graph.nodeIfAny(shared) !== undefined ? [shared] : []
  const commits = commitsBeyond(graph, tip, [head, ...known, ...parents])
  const removed = known.flatMap((id) => commitsBeyond(graph, id, [tip, ...parents]))
  if (!commits.length && !removed.length) return { wasHad: true }
  const hasDiverged = !contains(graph, graph.node(tip), graph.node(head))
  return { wasHad: false, unseen: { name: `${remote}/${name}`, commits, removed, hasDiverged } }
}

/** What `tip` has and all of `others` lack, newest first. */
export function commitsBeyond(graph: Graph, tip: CommitId, [first = tip, ...others]: readonly CommitId[]): Commit[] {
  const node = graph.node(tip)
  let commits = [...sidesOf(graph, node, graph.node(first)).own]
  for (const other of others) {
    const lacked = new Set(commits.length ? compare(graph, node, graph.node(other)).own : [])
    commits = commits.filter(({ id }) => lacked.has(graph.node(id)))
  }
  return commits
}
