// A local branch and its remote-tracking branches count once as a parent. This says at which tip.
import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { oncePer } from '../graph/memo.js'
import type { Branch } from '../model/branch.js'
import { type Lookup, mapTogether } from '../model/lookup.js'
import type { Reflog } from '../model/reflog.js'
import { wasMadeOn, wasTipOf } from './reflogs.js'

/** One name's local branch and remote-tracking branches, the remotes in order of trust. */
export type Twins = readonly [Branch, ...Branch[]]

export const twinsByName = oncePer((branches: readonly Branch[]): ReadonlyMap<string, Twins> => {
  const twins = new Map<string, Twins>()
  for (const branch of branches) {
    const others = twins.get(branch.name)
    twins.set(branch.name, others ? [...others, branch] : [branch])
  }
  return twins
})

/**
 * A long-lived branch is where the first remote has it: a local trunk may have been left anywhere. A topic stands as it does
 * here, unless the remote has what this branch has not seen yet.
 */
export function twinAsParent(
  graph: Graph,
  twins: Twins,
  isLongLived: boolean,
  logOf: Lookup<Branch, Reflog | undefined> = () => undefined,
): Branch {
  const has = (a: Branch, b: Branch): boolean =>
    a.tip === b.tip || contains(graph, graph.node(a.tip), graph.node(b.tip))
  const local = twins.find(({ remote }) => remote === undefined)
  const [trusted = twins[0], ...others] = twins.filter((twin) => twin !== local)
  const isAhead = (twin: Branch, best: Branch): boolean => !isLongLived && twin.tip !== best.tip && has(twin, best)
  const first = others.reduce((best, twin) => (isAhead(twin, best) ? twin : best), trusted)
  const differsOn = [trusted, ...others].find(({ tip }) => tip !== first.tip)?.remote
  const remote = differsOn === undefined ? first : { ...first, differsOn }
  if (!local || isLongLived || local.tip === remote.tip) return remote
  if (has(local, remote)) return local
  const [ours, theirs] = mapTogether([local, first], logOf)
  // It was amended, rebased or split here, and not pushed yet. Or what was pushed has been undone here since.
  const [lastMove, lastPush] = [ours?.updates.at(-1), theirs?.updates.at(-1)]
  const wasTakenBack =
    lastMove?.kind === 'reset' && lastMove.before === remote.tip && lastMove.at >= (lastPush?.at ?? 0)
  if (wasTakenBack || (wasTipOf(ours, remote.tip) && !wasTipOf(theirs, local.tip))) return local
  if (has(remote, local)) return wasTipOf(ours, remote.tip) ? local : remote
  return wasMadeOn(ours, local.tip) && !wasTipOf(theirs, local.tip) ? local : remote
}
