// The clone as a sync finds it: its layers, their copies, and the stacks that they make.
import { indexBranches } from '../../branches/branch-index.js'
import { nodesOf } from '../../branches/reflogs.js'
import { allStacks, type Links, stackAround } from '../../fix/stack.js'
import { contains } from '../../graph/compare.js'
import { type Branch, BRANCH_PREFIX } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import type { Evidence } from '../../model/evidence.js'
import { mapTogether } from '../../model/lookup.js'
import type { Subject } from '../../model/subject.js'
import type { Settings } from '../../settings/settings.js'
import { footingOf } from '../../sync/footing.js'
import { lowerOf, type PlacedLayer, syncLayerOf } from '../../sync/layer.js'
import type { BothSides } from '../../sync/stack-versions.js'
import type { LocalView, Opened } from '../../views/clone.js'
import { subjectOfBranch } from '../../views/local-subject.js'
import { withoutRules } from '../fix/stacks.js'
import { readBranchIndex } from '../judge.js'

/** The view with some topics at other tips. */
export function viewAt(view: LocalView, tips: ReadonlyMap<string, CommitId>): LocalView {
  const branches = view.evidence.branches.map((branch): Branch => {
    const { name, aliases } = branch
    const tip = tips.get(name)
    return tip === undefined ? branch : { name, tip, aliases, ref: BRANCH_PREFIX + name }
  })
  return { ...view, evidence: { ...view.evidence, branches } }
}

export interface Survey {
  readonly sides: BothSides
  /** The local topics, by name. */
  readonly subjects: ReadonlyMap<string, Subject>
  /** Those of them that have a parent. */
  readonly layers: readonly PlacedLayer[]
}

export async function surveyOf({ repository, view }: Opened, settings: Settings): Promise<Survey> {
  const { history, evidence } = view
  const locals = repository.branches.filter(({ remote }) => remote === undefined)
  const heads = locals.map(({ name, tip }) => ({ branch: name, head: tip }))
  const there = await readBranchIndex(view, settings, heads)
  const topics = locals.filter(({ name }) => !there.isLongLived(name))
  const tips = new Map(topics.map(({ name, tip }) => [name, tip]))
  const reflogOf: Evidence['reflogOf'] = (name) => (tips.has(name) ? evidence.localLogOf : evidence.reflogOf)?.(name)
  const here = indexBranches({ ...viewAt(view, tips).evidence, reflogOf }, settings)

  const subjects = await Promise.all(topics.map((topic) => subjectOfBranch(repository, view, topic)))
  const layers = await Promise.all(
    subjects.map((subject) => history.answer((graph) => syncLayerOf(graph, subject, evidence))),
  )
  const clone = { index: here, settings: { ...withoutRules(settings), baseBranch: undefined }, layers }
  const placed = await Promise.all(
    layers.map(async (layer) => {
      const footing = await history.answer((graph) => footingOf(graph, clone, layer))
      return footing ? [{ ...layer, ...footing }] : []
    }),
  )
  return {
    sides: { here, there },
    subjects: new Map(subjects.map((subject) => [subject.branch ?? '', subject])),
    layers: placed.flat(),
  }
}

/** The stack of `asked`, or else every stack. */
export function stacksAmong(layers: readonly PlacedLayer[], asked: string | undefined): PlacedLayer[][] {
  const linksThrough = (isLink: (passedOver: string) => boolean): Links =>
    new Map(
      layers.map(({ branch, parents, passedOver }) => [
        branch,
        [...parents.map(({ name }) => name), ...(passedOver !== undefined && isLink(passedOver) ? [passedOver] : [])],
      ]),
    )
  const named = (names: ReadonlySet<string>): PlacedLayer[] => layers.filter(({ branch }) => names.has(branch))
  if (asked === undefined) return allStacks(linksThrough(() => true)).map(named)
  // Two stacks that stood on one landed layer have nothing to do with each other any more. Each still names that layer.
  const names = stackAround(
    asked,
    linksThrough((passedOver) => passedOver === asked),
  )
  return [withLowerLayers(layers, named(names))].filter((stack) => stack.length > 0)
}

export function withLowerLayers(all: readonly PlacedLayer[], some: readonly PlacedLayer[]): PlacedLayer[] {
  const found = new Set(some)
  for (const layer of found) for (const lower of all) if (lower.branch === lowerOf(layer)) found.add(lower)
  return all.filter((layer) => found.has(layer))
}

/** The other local topics that a layer of the stack once stood on, going by its reflog. */
export function formerLayersOf(
  { view }: Opened,
  { layers }: Survey,
  stack: readonly PlacedLayer[],
): Promise<PlacedLayer[]> {
  const { localLogOf, createdFrom } = view.evidence
  return view.history.answer((graph) => {
    const sources = mapTogether(stack, ({ branch }) => createdFrom?.(branch))
    const tips = mapTogether(stack, ({ branch }) => localLogOf?.(branch)?.updates.map(({ after }) => after) ?? [])
    const earlier = [...nodesOf(graph, tips.flat()).values()]
    // Once the trunk has a branch's tip, every later stack has it too.
    const wasBeneath = ({ local, trunk }: PlacedLayer): boolean =>
      !contains(graph, graph.node(trunk.tip), graph.node(local)) &&
      earlier.some((tip) => contains(graph, tip, graph.node(local)))
    return layers.filter((layer) => !stack.includes(layer) && (sources.includes(layer.branch) || wasBeneath(layer)))
  })
}

/** Named as git shortens it: `origin/topic`. */
export function copyOf({ subjects }: Survey, branch: string): Branch | undefined {
  const target = subjects.get(branch)?.pushesTo
  return typeof target === 'object' && target.tip !== undefined
    ? { name: `${target.remote}/${target.name}`, tip: target.tip }
    : undefined
}
