// The ranking by history, corrected by what else is known: reflogs, and topics that have been merged.
import type { BranchIndex } from '../branches/branch-index.js'
import type { Graph } from '../graph/graph.js'
import { oncePer, remembered } from '../graph/memo.js'
import type { Branch } from '../model/branch.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { ownNameOf, type Subject } from '../model/subject.js'
import { askReflogs, type Fitting } from './by-reflog.js'
import { mergedTopic, type MergedTopic } from './merged-topics.js'
import type { Nearest } from './nearest.js'

export interface Refined {
  /** The last ranking by history, without the branches that were ruled out. */
  readonly nearest: Nearest
  /** The parent, then the others that fit as well. */
  readonly fitting: readonly Fitting[]
  readonly because: string
  readonly runnerUp?: Branch
  readonly passedOver: readonly MergedTopic[]
}

const DOUBTS = {
  copy: 'shows that the nearer branch was created as a copy of this one',
  split: 'shows that it was split off this branch, if it is no copy',
}

/** Rankings are kept for each list of branches, so the same list must come back when the question is asked again. */
const narrowings = oncePer<readonly Branch[], Map<string, Branch[]>>(() => new Map())

/** `rankAmong` ranks by history, and is asked again whenever a branch is ruled out. */
export function refine(
  graph: Graph,
  subject: Subject,
  index: BranchIndex,
  rankAmong: (index: BranchIndex) => Nearest,
): Refined {
  const name = subject.localName ?? ownNameOf(subject)
  const log = index.logsKeptBy === 'clone' ? 'the reflog' : "GitHub's record of pushes"
  const without = (names: readonly string[], passedOver: readonly MergedTopic[] = []): Refined => {
    const considered = remembered(narrowings(index.considered), JSON.stringify(names), () =>
      index.considered.filter((branch) => !names.includes(branch.name)),
    )
    const rest = refine(graph, subject, { ...index, considered }, rankAmong)
    return { ...rest, passedOver: [...passedOver, ...rest.passedOver] }
  }

  const nearest = rankAmong(index)
  const { ranking } = nearest
  if (!ranking) return { nearest, fitting: [], because: '', passedOver: [] }
  const { winner, rivals, because, runnerUp } = ranking
  const byHistory = { nearest, fitting: [winner, ...rivals], because, runnerUp, passedOver: [] }
  if (nearest.isLongLived) return byHistory

  const doneAmong = (topics: readonly Fitting[]): MergedTopic[] =>
    mapTogether(topics, (topic) => mergedTopic(graph, subject, index, nearest, topic) ?? []).flat()
  const [answer] = bothOf(
    () => (name === undefined ? undefined : askReflogs(graph, index, name, nearest)),
    () => doneAmong(byHistory.fitting),
  )
  if (answer?.kind === 'children') {
    const rest = without(answer.names)
    const [child, ...more] = answer.names
    const children = more.length ? `'${child}' and others, which are nearer, were` : `'${child}', which is nearer, was`
    return rest.fitting.length > 1 ? rest : { ...rest, because: `${log} shows that ${children} cut from this branch` }
  }
  const second = answer?.kind === 'parent' && byHistory.fitting.find((each) => each.name !== answer.parent.name)
  const refined: Refined =
    answer?.kind === 'parent'
      ? { ...byHistory, fitting: [answer.parent], because: answer.because, runnerUp: second ? second.branch : runnerUp }
      : byHistory

  const merged = doneAmong(refined.fitting)
  if (merged.length)
    return without(
      merged.map(({ branch }) => branch.name),
      merged,
    )
  if (answer?.kind !== 'copy' && answer?.kind !== 'split') return refined
  const rest = without([winner.name])
  const fitting = answer.kind === 'copy' ? [...rest.fitting, winner] : [winner, ...rest.fitting]
  return { ...rest, fitting, because: `${log} ${DOUBTS[answer.kind]}` }
}
