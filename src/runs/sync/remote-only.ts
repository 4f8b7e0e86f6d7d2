// The layers of a stack that have no local branch. A sync cannot fix those, so it names the ones that need it.
import { passes } from '../../gate/result.js'
import { earliestContained } from '../../graph/walks.js'
import type { Branch } from '../../model/branch.js'
import { withoutRules } from '../fix/stacks.js'
import { judgeEach } from '../judge.js'
import type { SyncSite } from './plan.js'
import type { SyncedLayer } from './sync-stack.js'

export async function staleRemoteLayers(site: SyncSite, layers: readonly SyncedLayer[]): Promise<Branch[]> {
  const { topics } = site.survey.sides.there.kinds
  const remoteOnly = topics.filter(({ name }) => !site.survey.subjects.has(name))
  const [beneath, above] = await Promise.all([
    failingBeneath(site, layers, remoteOnly),
    leftAbove(site, layers, remoteOnly),
  ])
  return [...new Set([...beneath, ...above])]
}

async function failingBeneath(
  { opened, settings }: SyncSite,
  layers: readonly SyncedLayer[],
  topics: readonly Branch[],
): Promise<Branch[]> {
  const failing: Branch[] = []
  const lower = new Set(
    topics.filter(({ name }) => layers.some(({ parent, layer }) => parent === name && name !== layer.trunk.name)),
  )
  for (const topic of lower) {
    const subject = { branch: topic.name, head: topic.tip, isVerdictOnly: true }
    const [judged] = await judgeEach([subject], opened.openedFor, { ...withoutRules(settings), baseBranch: undefined })
    if (judged?.kind !== 'judged') continue
    if (!passes(judged)) failing.unshift(topic)
    for (const next of topics) if (next.name === judged.lineage.choice.candidates[0]?.name) lower.add(next)
  }
  return failing
}

/** Those that stand on a layer's copy as it was, and lack what the sync has made of it. */
function leftAbove({ opened }: SyncSite, layers: readonly SyncedLayer[], topics: readonly Branch[]): Promise<Branch[]> {
  const changed = layers.flatMap(({ layer: { remote }, own, tip }) =>
    remote !== undefined && remote !== tip && own.length ? [{ remote }] : [],
  )
  return opened.view.history.answer((graph) => {
    const positionIn = earliestContained(
      graph,
      changed.map(({ remote }) => graph.node(remote)),
    )
    const isCopy = ({ tip }: Branch): boolean => changed.some(({ remote }) => remote === tip)
    return changed.length
      ? topics.filter((topic) => positionIn(graph.node(topic.tip)) < Infinity && !isCopy(topic))
      : []
  })
}
