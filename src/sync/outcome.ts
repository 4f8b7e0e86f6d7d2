// What becomes of each layer of a stack: which version it takes and on which parent, or why it leaves the stack.
import { areAllByOthers } from '../fix/push.js'
import { parentsFirst } from '../fix/stack.js'
import { contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import type { Commit, CommitId } from '../model/commit.js'
import { askedOnce, mapTogether } from '../model/lookup.js'
import type { Settings } from '../settings/settings.js'
import { lowerOf, type PlacedLayer } from './layer.js'
import { StackVersions } from './stack-versions.js'
import { type Clash, type Side, threeWay, type Version, type Versions } from './three-way.js'
import { Work } from './work.js'

export interface Choices {
  readonly asked?: string
  /** The side that `--take` names for the asked layer. */
  readonly take?: Side
  readonly fixBy: Settings['fixBy']
  /** The user's address. */
  readonly email: string
}

export interface LayerOutcome {
  readonly layer: PlacedLayer
  readonly parent: string
  /** Whose version it takes. `both` is a merge of the two. */
  readonly side: Side | 'both'
  /** That version's tip. For a merge, the local one. */
  readonly head: CommitId
  /** The layer's own work in that version, or in both. */
  readonly own: readonly Commit[]
  /** The other side's commits, which go on top. */
  readonly added: readonly Commit[]
  /** The other side's commits that the chosen version has in another form, or not at all. */
  readonly givenUp: readonly Commit[]
  /** Whether it is somebody else's, and so is never rewritten or pushed. */
  readonly isFollowed: boolean
}

export interface Departure {
  readonly layer: PlacedLayer
  readonly parent: string
  /** Only a layer that has `landed` is known to hold no work that would be lost with it. */
  readonly why: 'landed' | 'landed-changed' | 'gone'
}

export interface StackOutcome {
  /** Parents first. */
  readonly outcomes: readonly LayerOutcome[]
  readonly departures: readonly Departure[]
}

export class Clashing extends Error {
  constructor(
    readonly branch: string,
    readonly clash: Clash,
  ) {
    super(clash.kind)
  }
}

/** Throws `Clashing` or `Tangled`. */
export function outcomeOf(graph: Graph, work: Work, stack: StackVersions, choices: Choices): StackOutcome {
  const whyLeaves = askedOnce((layer: PlacedLayer) => departureOf(work, stack, layer, choices))
  // Asked first and together, so that the layers share their diffs and merges.
  mapTogether(stack.layers, whyLeaves)
  /** A parent that has landed may have gone on since. The layers above have no part in that. */
  const isDoneWith = (lower: PlacedLayer, upper: PlacedLayer): boolean => {
    if (whyLeaves(lower) !== undefined || stack.local(lower).hasLanded) return true
    const isInUpper = ({ id }: Commit): boolean => contains(graph, graph.node(upper.local), graph.node(id))
    return lower.branch === upper.passedOver && !stack.local(lower).own.some(isInUpper)
  }
  /** A layer whose parent has left goes onto that one's parent. That is no move. */
  const staying = (name: string, upper: PlacedLayer): string => {
    const layer = stack.named(name)
    if (!layer) return name
    const chain = [layer, ...stack.chainOf(layer, lowerOf)]
    return chain.find((each) => !isDoneWith(each, upper))?.branch ?? lowerOf(chain.at(-1) ?? layer)
  }

  const outcomeFor = (layer: PlacedLayer): LayerOutcome => {
    const [local, shared, remote] = [stack.local(layer), stack.shared(layer), stack.remote(layer)]
    const parentHere = staying(lowerOf(layer), layer)
    const kept = {
      layer,
      parent: parentHere,
      side: 'local' as const,
      head: local.tip,
      own: local.own,
      added: [],
      givenUp: [],
    }
    if (!remote) return { ...kept, isFollowed: false }

    const parentBefore = staying(stack.standingOf(layer, shared?.tip) ?? parentHere, layer)
    const parentThere = staying(stack.movedTo(layer) ?? parentBefore, layer)
    const versions = {
      local: { ...local, isMoved: local.tip !== shared?.tip && parentHere !== parentBefore },
      remote: { ...remote, isMoved: parentThere !== parentBefore },
      shared,
    }
    const isFollowed = areAllByOthers([...local.own, ...remote.own], choices.email)
    const { side, added } = takeIn(graph, work, versions, { branch: layer.branch, isFollowed }, choices)
    if (side === 'both') return { ...kept, side, own: [...local.own, ...remote.own], isFollowed }
    const { tip: head, own } = versions[side]
    const takesParent = side === 'remote' && (versions.remote.isMoved || versions.local.isMoved)
    // What the user rewrote here is no news to them. What the remote rewrote, or they overrule, is.
    const otherWork = side === 'remote' ? local.own : work.besides(remote.own, shared?.own ?? [])
    const givenUp = work.besides(otherWork, [...own, ...added])
    return { layer, parent: takesParent ? parentThere : parentHere, side, head, own, added, givenUp, isFollowed }
  }

  const layers = parentsFirst(stack.layers, (layer) => stack.named(lowerOf(layer)))
  const outcomes = mapTogether(
    layers.filter((layer) => !whyLeaves(layer)),
    outcomeFor,
  )
  const outcomeNamed = (name: string): LayerOutcome | undefined => outcomes.find(({ layer }) => layer.branch === name)
  // Each side may have moved another layer, so that together they make a circle.
  for (const { layer } of outcomes) stack.chainOf(layer, (each) => outcomeNamed(each.branch)?.parent ?? '')
  return {
    outcomes: parentsFirst(outcomes, ({ parent }) => outcomeNamed(parent)),
    departures: layers.flatMap((layer): Departure[] => {
      const why = whyLeaves(layer)
      return why ? [{ layer, parent: staying(lowerOf(layer), layer), why }] : []
    }),
  }
}

function takeIn(
  graph: Graph,
  work: Work,
  versions: Versions,
  { branch, isFollowed }: { branch: string; isFollowed: boolean },
  { asked, take, fixBy }: Choices,
): Pick<LayerOutcome, 'side' | 'added'> {
  const { local, remote, shared } = versions
  const has = (outer: Version, inner: Version): boolean => contains(graph, graph.node(outer.tip), graph.node(inner.tip))
  const chosen = branch === asked ? take : undefined
  // Somebody else's layer goes back to their version, if all that was done to it here was to rebase it.
  if (chosen === 'remote' || (isFollowed && !chosen && work.addedTo(local.own, remote.own)?.length === 0))
    return { side: 'remote', added: [] }

  const taken = chosen ? { kind: chosen, added: [] } : threeWay(work, versions)
  if (taken.kind === 'removed') throw new Clashing(branch, taken)
  // Nothing may be forced, so the result must have all that the remote has.
  if (fixBy === 'merge' && (local.tip !== shared?.tip || chosen) && !has(remote, local))
    return { side: has(local, remote) ? 'local' : 'both', added: [] }
  if (taken.kind === 'rewritten') throw new Clashing(branch, taken)
  return { side: taken.kind, added: taken.added }
}

function departureOf(
  work: Work,
  stack: StackVersions,
  layer: PlacedLayer,
  { asked }: Choices,
): Departure['why'] | undefined {
  const [local, shared, remote] = [stack.local(layer), stack.shared(layer), stack.remote(layer)]
  if (local.hasLanded && !remote?.own.length) return 'landed'
  const above = stack.layers.filter((other) => stack.chainOf(other, lowerOf).includes(layer))
  // Its parent may since have amended or folded away what showed the landing. That must not bring the old work back.
  if (layer.hadLanded && layer.branch !== asked && !above.length) return 'landed-changed'
  const isUnchanged = shared !== undefined && work.addedTo(shared.own, local.own)?.length === 0
  if (remote) return remote.hasLanded && isUnchanged ? 'landed-changed' : undefined
  if (!layer.isGone) return undefined

  // With nothing on top it can be left as it is, even where a prune has hidden whether it has changed.
  if (!shared) return above.length || layer.branch === asked ? undefined : 'gone'
  return isUnchanged && !above.some((upper) => stack.remoteStandsOn(upper, layer)) ? 'gone' : undefined
}
