// Where a branch is pushed to.
import { wasTipOf } from '../branches/reflogs.js'
import type { Repository } from '../git/repository.js'
import { compare, contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import type { LocalView } from './clone.js'

/** The remote that the user chose for pushing, or else the one that has the branch's copy, whichever it tracks. */
export function pushTargetOf(
  graph: Graph,
  repository: Repository,
  view: LocalView,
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
