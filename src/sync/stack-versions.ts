// Every version of every layer of a stack, each with its own work, and the parent that each side gives the layer.
import type { BranchIndex } from '../branches/branch-index.js'
import { commitsBeyond } from '../fix/remote-copy.js'
import { contains } from '../graph/compare.js'
import { Graph } from '../graph/graph.js'
import { sidesOf } from '../graph/sides.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { askedOnce, mapTogether } from '../model/lookup.js'
import { whoseCommits } from '../own-commits/ownership.js'
import { isStale } from '../own-commits/whose.js'
import { lowerOf, type PlacedLayer } from './layer.js'
import { type Beneath, type LowerVersion, type OwnWork, ownWorkIn } from './own-work.js'
import { Work } from './work.js'

/** The branches with the topics as this clone has them, and as the last fetch shows them. */
export interface BothSides {
  readonly here: BranchIndex
  readonly there: BranchIndex
}

/** Layers that each stand on the next, in a circle. */
export class Tangled extends Error {
  constructor(readonly layers: readonly PlacedLayer[]) {
    super('tangled')
  }
}

/** Each answer rests on those for the layers beneath, and is worked out once. */
export class StackVersions {
  constructor(
    private readonly graph: Graph,
    private readonly work: Work,
    private readonly sides: BothSides,
    readonly layers: readonly PlacedLayer[],
    /** The layer for which the user has chosen a side. The other side's version is then given up, above it too. */
    private readonly chosen: string | undefined,
  ) {}

  named(name: string | undefined): PlacedLayer | undefined {
    return this.layers.find(({ branch }) => branch === name)
  }

  readonly local = askedOnce((layer: PlacedLayer): OwnWork => this.#hereAt(layer, layer.local))

  readonly shared = askedOnce((layer: PlacedLayer): OwnWork | undefined => {
    const tip = this.#sharedThroughChild(layer) ?? layer.shared
    return tip === undefined ? undefined : tip === layer.local ? this.local(layer) : this.#hereAt(layer, tip)
  })

  readonly remote = askedOnce((layer: PlacedLayer): OwnWork | undefined => {
    if (layer.remote === undefined) return undefined
    if (layer.remote === layer.shared) return this.shared(layer)
    const sharedWork = this.shared(layer)?.own ?? []
    const beneath = this.#beneath(layer, (each) => this.movedTo(each) ?? lowerOf(each))
    const lowerWork = beneath.layers.flatMap((each) => this.remote(each)?.own ?? [])
    return ownWorkIn(
      this.graph,
      this.work,
      { ...layer, tip: layer.remote, sharedWork },
      { ...beneath, work: [...beneath.work, ...lowerWork], except: [...beneath.except, ...sharedWork] },
    )
  })

  /** The parent that the layer has been given on the remote, if somebody has moved it there. */
  readonly movedTo = askedOnce((layer: PlacedLayer): string | undefined => {
    if (layer.remote === undefined || layer.remote === layer.shared) return undefined
    const [was, is] = mapTogether([layer.shared, layer.remote], (tip) => this.standingOf(layer, tip))
    return was !== undefined && is !== was && is !== lowerOf(layer) ? is : undefined
  })

  /** The branch on which that version has the layer's first commit. Nothing where that does not show. */
  standingOf(layer: PlacedLayer, tip: CommitId | undefined): string | undefined {
    const [anchor] = this.shared(layer)?.own ?? []
    if (!anchor || tip === undefined) return undefined
    const isAnchor = (commit: Commit): boolean =>
      this.work.isSame(commit, anchor) || (commit.subject === anchor.subject && isLaterCopy(commit, anchor))
    const foot = commitsBeyond(this.graph, tip, [layer.trunk.tip]).findLast(isAnchor)?.parents[0]
    if (foot === undefined) return undefined
    const hasFoot = (outer: CommitId | undefined): boolean => this.#has(outer, foot)
    if (hasFoot(layer.trunk.tip)) return layer.trunk.name
    const lower = this.chainOf(layer, lowerOf)
    const { topics, longLived } = this.sides.there.kinds
    return (
      lower.findLast(({ remote }) => remote === foot)?.branch ??
      this.layers.find((other) => other !== layer && other.remote === foot && other.remote !== other.shared)?.branch ??
      lower.findLast((each) => [each.local, each.shared, each.remote].some(hasFoot))?.branch ??
      topics.find((topic) => topic.tip === foot && topic.remote !== undefined && !this.named(topic.name))?.name ??
      longLived.find((branch) => hasFoot(branch.tip))?.name
    )
  }

  /** Whether the remote's `upper` still has work of `lower`, in any version, that has not landed further down. */
  remoteStandsOn(upper: PlacedLayer, lower: PlacedLayer): boolean {
    const { graph, work, sides } = this
    const head = upper.remote
    if (head === undefined || this.remote(upper)?.hasLanded) return false
    const bases = [
      lower.trunk,
      ...this.chainOf(lower, lowerOf).flatMap(({ branch, remote }) =>
        remote === undefined ? [] : [{ name: branch, tip: remote }],
      ),
    ]
    const [lowerWork = [], upperWork = []] = [lower, upper].map((layer) => this.shared(layer)?.own)
    const held = commitsBeyond(
      graph,
      head,
      bases.map(({ tip }) => tip),
    ).filter(
      (commit) =>
        lowerWork.some((own) => own.id === commit.id || isLaterCopy(commit, own)) && !work.isAmong(commit, upperWork),
    )
    const ownerships = mapTogether(held.length ? bases : [], (branch) =>
      whoseCommits(graph, sides.there, { head, name: upper.branch }, { branch, isTopic: branch !== lower.trunk }),
    )
    return held.some(({ id }) => !ownerships.some(({ whose }) => isStale(whose.get(id))))
  }

  /** The layers beneath one, the nearest first. Throws `Tangled` where they lead back to it. */
  chainOf(layer: PlacedLayer, parentOf: (layer: PlacedLayer) => string): PlacedLayer[] {
    const chain = [layer]
    for (let next = this.named(parentOf(layer)); next; next = this.named(parentOf(next))) {
      if (chain.includes(next)) throw new Tangled(chain.slice(chain.indexOf(next)))
      chain.push(next)
    }
    return chain.slice(1)
  }

  #has(outer: CommitId | undefined, inner: CommitId): boolean {
    return outer !== undefined && contains(this.graph, this.graph.node(outer), this.graph.node(inner))
  }

  /** A prune takes a deleted copy's log with it. But what was pushed of a layer above shows that this tip was shared. */
  #sharedThroughChild({ isGone, local }: PlacedLayer): CommitId | undefined {
    return isGone && this.layers.some(({ shared }) => this.#has(shared, local)) ? local : undefined
  }

  #hereAt(layer: PlacedLayer, tip: CommitId): OwnWork {
    return ownWorkIn(this.graph, this.work, { ...layer, tip }, this.#beneath(layer, lowerOf))
  }

  #beneath(layer: PlacedLayer, parentOf: (layer: PlacedLayer) => string): Beneath & { layers: PlacedLayer[] } {
    const { here, there } = this.sides
    const layers = this.chainOf(layer, parentOf)
    const versionsOf = (lower: PlacedLayer): LowerVersion[] => [
      { branch: { name: lower.branch, tip: lower.local }, index: here },
      ...(lower.remote === undefined || lower.remote === lower.local || this.#isSwapped(layer, lower)
        ? []
        : [{ branch: { name: lower.branch, tip: lower.remote }, index: there }]),
    ]
    // What it was cut from may have landed further down.
    const standing = layers.findIndex((lower) => !lower.isGone && !this.local(lower).hasLanded)
    const bottom = there.branches.find(({ name }) => name === parentOf(layers.at(-1) ?? layer))
    const bases = [layer.trunk, ...(bottom && bottom.name !== layer.trunk.name ? [bottom] : [])]
    return {
      layers,
      tips: [...layers.flatMap(versionsOf).map(({ branch }) => branch.tip), ...bases.map(({ tip }) => tip)],
      versions: [
        ...(standing < 0 ? layers : layers.slice(0, standing + 1)).flatMap(versionsOf),
        ...bases.map((branch) => ({ branch, index: there })),
      ],
      work: layers.flatMap((lower) => [...this.local(lower).own, ...(this.shared(lower)?.own ?? [])]),
      except: layers.flatMap(this.#dropped),
    }
  }

  /** Whether the remote has the lower layer on top of this one. It then has this one's commits, and not by a landing. */
  #isSwapped({ remote, shared }: PlacedLayer, lower: PlacedLayer): boolean {
    if (remote === undefined || remote === shared || lower.remote === undefined || lower.remote === remote) return false
    return sidesOf(this.graph, this.graph.node(lower.remote), this.graph.node(remote)).fork === remote
  }

  /** The commits that the layer has given up here, as in a split. The layers above that still have them keep them. */
  readonly #dropped = askedOnce((layer: PlacedLayer): Commit[] => {
    const { branch, local, shared } = layer
    if (shared === undefined || shared === local || branch === this.chosen) return []
    const missing = this.work.besides(this.shared(layer)?.own ?? [], this.local(layer).own)
    if (!missing.length) return []
    const parent = { branch: { name: branch, tip: local }, isTopic: true }
    const { whose } = whoseCommits(this.graph, this.sides.here, { head: shared }, parent)
    return missing.filter((commit) => !isMerge(commit) && !isStale(whose.get(commit.id)))
  })
}
