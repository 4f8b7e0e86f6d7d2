// The clone as a sync finds it: its layers, their copies, and the stacks that they make.
import { indexBranches } from '../../branches/branch-index.js'
import { allStacks, type Links, stackAround } from '../../fix/stack.js'
import { type Branch, BRANCH_PREFIX } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import type { Evidence } from '../../model/evidence.js'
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
  const clone = { index: here, settings: withoutRules(settings), layers }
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
  for (const name of names) for (const layer of layers) if (layer.branch === name) names.add(lowerOf(layer))
  return [named(names)].filter((stack) => stack.length > 0)
}

/** Named as git shortens it: `origin/topic`. */
export function copyOf({ subjects }: Survey, branch: string): Branch | undefined {
  const target = subjects.get(branch)?.pushesTo
  return typeof target === 'object' && target.tip !== undefined
    ? { name: `${target.remote}/${target.name}`, tip: target.tip }
    : undefined
}
