// The topics that a head may have as its parent. A thousand heads each leave out a few, and share one list and its index.
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { once, remembered } from '../graph/memo.js'
import type { EligibleBranch } from './eligible.js'

type Test = (topic: EligibleBranch) => boolean

interface Shared {
  readonly all: readonly EligibleBranch[]
  readonly through: (node: Node) => EligibleBranch[]
  readonly kinds: Map<string, EligibleBranch[]>
}

export class Topics {
  private constructor(
    private readonly shared: Shared,
    private readonly isLeft: Test,
  ) {}

  static of(graph: Graph, all: readonly EligibleBranch[]): Topics {
    const index = once(() => linesOf(graph).indexOf(all))
    return new Topics({ all, through: (node) => index()(node), kinds: new Map() }, () => true)
  }

  /** Costs nothing until a topic is looked at. */
  without(isOut: Test): Topics {
    return new Topics(this.shared, (topic) => this.isLeft(topic) && !isOut(topic))
  }

  /** Like `filter`, for a test that is the same for every head. It is made once, and kept under the name `kind`. */
  ofKind(kind: string, test: Test): EligibleBranch[] {
    return remembered(this.shared.kinds, kind, () => this.shared.all.filter(test)).filter(this.isLeft)
  }

  filter(test: Test): EligibleBranch[] {
    return this.shared.all.filter((topic) => test(topic) && this.isLeft(topic))
  }

  find(test: Test): EligibleBranch | undefined {
    return this.shared.all.find((topic) => test(topic) && this.isLeft(topic))
  }

  /** Those that have one of the commits on their first-parent line, in no order. */
  through(nodes: readonly Node[]): EligibleBranch[] {
    return [...new Set(nodes.flatMap(this.shared.through))].filter(this.isLeft)
  }
}
