// Plans `git parent fix`: which branches move, in which order, and onto what.
import { measure } from '../gate/divergence.js'
import { passes } from '../gate/result.js'
import { compare, contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import type { Branch } from '../model/branch.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { TodoLine } from '../model/files.js'
import { askedOnce } from '../model/lookup.js'
import { ALL_OWN, doubtIn, isLeftOver } from '../own-commits/whose.js'
import { whyNotBeneath } from '../parent/upside-down.js'
import { type Advised, type Remedy, remedyFor } from './advice.js'
import type { PlannedLayer } from './layer.js'
import { dilemmaIn } from './obstacles.js'
import { type Excuse, isWorthIt, planOnto } from './plan.js'
import type { Unseen } from './remote-copy.js'
import { isFixable } from './stack.js'

export interface StackToPlan {
  readonly members: readonly Advised[]
  /** It moves even if it has no commit of its own. */
  readonly asked?: Advised
  /** The new parent of the asked branch. */
  readonly onto?: Branch
  readonly takingIn?: ReadonlyMap<Advised, TakingIn>
}

/** What a sync asks of a layer, whether or not it passes. */
export interface TakingIn {
  /** Commits of the layer's other version, which go on top. Oldest first. */
  readonly added: readonly Commit[]
  /** Whether it carries commits of a lower layer that the check cannot see to be stale. */
  readonly mustMove: boolean
}

/** Why a stack cannot be planned. */
export type Blocker =
  /** `possible` are the candidates that would not turn the stack upside down. */
  | { readonly kind: 'ambiguous'; readonly branch: string; readonly possible: readonly Branch[] }
  | { readonly kind: 'unseen'; readonly branch: string; readonly unseen: Unseen }
  | { readonly kind: 'behind-copy'; readonly branch: string; readonly upper: string }
  | { readonly kind: 'dilemma'; readonly branch: string; readonly remedy: Remedy }

export class Blocked extends Error {
  constructor(readonly blocker: Blocker) {
    super(blocker.kind)
  }
}

/** Parents come first. Throws `Blocked`. */
export function planStack(graph: Graph, stack: StackToPlan): PlannedLayer[] {
  const { members, asked, onto } = stack
  const byName = new Map(members.map((judged) => [judged.subject.branch, judged]))
  const planned = new Map<Advised, PlannedLayer | undefined>()
  const addedTo = (judged: Advised): readonly Commit[] => stack.takingIn?.get(judged)?.added ?? []
  const plan = (judged: Advised | undefined): PlannedLayer | undefined => {
    if (!judged || planned.has(judged)) return judged && planned.get(judged)
    // Recorded parents can form a cycle.
    planned.set(judged, undefined)
    const parent = (judged === asked && onto) || judged.lineage.choice.candidates[0]
    if (!parent || isAmbiguous(judged)) return undefined
    const layer = layerFor(graph, stack, judged, parent, plan(byName.get(parent.name)))
    planned.set(judged, layer ?? (addedTo(judged).length ? inPlace(graph, judged, parent) : undefined))
    return planned.get(judged)
  }

  // A branch with no commit of its own may be a bookmark or a spare copy. It moves only if it was asked for, or is built on.
  const layers = new Set<PlannedLayer>()
  const include = (layer: PlannedLayer | undefined): void => {
    if (!layer || layers.has(layer)) return
    include(layer.beneath)
    layers.add(layer)
  }
  for (const judged of members)
    if (judged === asked || plan(judged)?.replayed.length || addedTo(judged).length) include(plan(judged))

  const moving = new Set([...layers].map(({ branch }) => branch))
  for (const judged of members.filter(isAmbiguous))
    if (
      !passes(judged) ||
      addedTo(judged).length ||
      (judged === asked && onto) ||
      judged.lineage.choice.candidates.some(({ name }) => moving.has(name))
    )
      throw new Blocked(ambiguityOf(graph, judged))
  // A layer that stays where it is must still be pushed with the others, unless it is only behind its remote copy.
  for (const {
    subject,
    copy: { unseen },
    ownership,
  } of layers.size ? members : [])
    if (unseen && !ownership.isMerged && (moving.has(subject.branch ?? '') || unseen.hasDiverged))
      throw new Blocked({ kind: 'unseen', branch: subject.branch ?? '', unseen })
  for (const layer of layers) {
    const { branch, beneath, parent, judged } = layer
    if (beneath && beneath.head !== parent.tip)
      throw new Blocked({ kind: 'behind-copy', branch: beneath.branch, upper: branch })
    if (dilemmaIn(graph, layer, judged))
      throw new Blocked({ kind: 'dilemma', branch, remedy: remedyFor(graph, layer, judged.ownership, judged) })
  }
  const whole: (layer: PlannedLayer) => PlannedLayer = askedOnce((layer: PlannedLayer): PlannedLayer => ({
    ...withAdded(layer, addedTo(layer.judged)),
    beneath: layer.beneath && whole(layer.beneath),
  }))
  return [...layers].map(whole)
}

const isAmbiguous = ({ lineage, verdict }: Advised): boolean =>
  lineage.choice.confidence === 'ambiguous' && verdict.sparedBecause === undefined

function ambiguityOf(graph: Graph, { subject: { branch = '', head }, lineage, index }: Advised): Blocker {
  const isPossible = (parent: Branch): boolean =>
    whyNotBeneath(graph, index, { name: branch, tip: head }, parent) === undefined
  return { kind: 'ambiguous', branch, possible: lineage.choice.candidates.filter(isPossible) }
}

function layerFor(
  graph: Graph,
  stack: StackToPlan,
  judged: Advised,
  parent: Branch,
  beneath: PlannedLayer | undefined,
): PlannedLayer | undefined {
  const { subject, lineage, ownership, verdict } = judged
  const [divergence] = lineage.divergences
  const isMoved = judged === stack.asked && stack.onto !== undefined
  if (
    !divergence ||
    subject.branch === undefined ||
    divergence.status === 'unrelated' ||
    !(isMoved || isFixable(judged))
  )
    return undefined
  // A tolerance excuses being behind. It is no reason to leave a branch on its parent's old commits.
  const hasLeftOvers = divergence.behind > 0 && [...ownership.whose.values()].some(isLeftOver)
  const isForced = isMoved || beneath !== undefined || stack.takingIn?.get(judged)?.mustMove === true
  if (!isForced && !verdict.problems.length && !hasLeftOvers) return undefined
  const plan = planOnto(graph, divergence, ownership, judged, stack.onto ? leftBehindIn(graph, stack, judged) : [])
  const isNeeded = verdict.problems.length ? isWorthIt(plan, verdict.problems) : plan.leftOut.length > 0
  if (!isForced && !isNeeded) return undefined

  const layer = { ...plan, onto: parent.tip, branch: subject.branch, judged, parent, beneath }
  let bottom: PlannedLayer = layer
  while (bottom.beneath) bottom = bottom.beneath
  if (!isMoved && !beneath) return layer
  // The branch may have merged the trunk past its parent, or have commits of its new parent. Those now come from below.
  const own = new Set(compare(graph, graph.node(plan.head), graph.node(bottom.onto)).own.map((node) => graph.id(node)))
  return { ...layer, todo: plan.todo.filter(({ commit }) => own.has(commit)) }
}

/** Where `--onto` was finished by hand, the layers above still have the old parent's commits, which the moved one dropped. */
function leftBehindIn(graph: Graph, { members }: StackToPlan, { ownership, index }: Advised): [CommitId, Excuse][] {
  const others = [...index.kinds.longLived, ...index.kinds.topics].filter(
    ({ name }) => index.localBranches?.has(name) && !members.some(({ subject }) => subject.branch === name),
  )
  return [...ownership.whose].flatMap(([id, whose]) => {
    const holder =
      doubtIn(whose) === 'dropped' && others.find(({ tip }) => contains(graph, graph.node(tip), graph.node(id)))
    return holder ? [[id, { kind: 'left-behind', of: holder.name }]] : []
  })
}

/** A layer that stays on what it stands on, with nothing to replay. */
function inPlace(graph: Graph, judged: Advised, parent: Branch): PlannedLayer {
  const { branch = '', head } = judged.subject
  const plan = planOnto(graph, measure(graph, head, { ...parent, tip: head }), ALL_OWN, judged)
  return { ...plan, branch, judged, parent }
}

const withAdded = (layer: PlannedLayer, added: readonly Commit[]): PlannedLayer => ({
  ...layer,
  replayed: [...layer.replayed, ...added],
  todo: [...layer.todo, ...added.map(({ id }): TodoLine => ({ action: 'pick', commit: id }))],
  stretches: [...layer.stretches, ...added.map(({ id, parents }) => ({ after: parents, upTo: id }))],
})
