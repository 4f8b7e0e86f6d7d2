// The topics that a head may have as its parent. A thousand heads each leave out a few, and share one list and its index.
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { once } from '../graph/memo.js'
import type { EligibleBranch } from './eligible.js'

type Test = (topic: EligibleBranch) => boolean

export class Topics {
  private constructor(
    private readonly all: readonly EligibleBranch[],
    private readonly allThrough: (node: Node) => EligibleBranch[],
    private readonly isLeft: Test,
  ) {}

  static of(graph: Graph, all: readonly EligibleBranch[]): Topics {
    const index = once(() => linesOf(graph).indexOf(all))
    return new Topics(
      all,
      (node) => index()(node),
      () => true,
    )
  }

  /** Costs nothing until a topic is looked at. */
  without(isOut: Test): Topics {
    return new Topics(this.all, this.allThrough, (topic) => this.isLeft(topic) && !isOut(topic))
  }

  filter(test: Test): EligibleBranch[] {
    return this.all.filter((topic) => test(topic) && this.isLeft(topic))
  }

  find(test: Test): EligibleBranch | undefined {
    return this.all.find((topic) => test(topic) && this.isLeft(topic))
  }

  some(test: Test): boolean {
    return this.find(test) !== undefined
  }

  /** Those that have one of the commits on their first-parent line, in no order. */
  through(nodes: readonly Node[]): EligibleBranch[] {
    return [...new Set(nodes.flatMap(this.allThrough))].filter(this.isLeft)
  }
}
