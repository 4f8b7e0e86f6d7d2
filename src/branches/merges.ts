// Commits do not record their branch, but the subject that git gives a merge names two.
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { oncePer, remembered } from '../graph/memo.js'
import { type Commit, isMerge } from '../model/commit.js'

export interface MergeNames {
  readonly from: string
  /** Git leaves it out on `main` and `master`. */
  readonly into?: string
}

const NAME = `['"\`]?(?:origin/|upstream/)?([^\\s'"\`]+)['"\`]?`
const MERGE = new RegExp(
  `^(?:\\S+: )?merge (?:(?:remote-tracking )?branch |(?=\\S+ into ))${NAME}(?: of \\S+)?(?: into ${NAME})?`,
  'i',
)

export function namesInMerge(commit: Commit): MergeNames | undefined {
  const [, from, into] = (isMerge(commit) && MERGE.exec(commit.subject)) || []
  return from === undefined ? undefined : { from, into }
}

const NONE: readonly Node[] = []

/** The merges read so far, newest first, by the names in their subjects. */
const mergesByName = oncePer((graph: Graph) => {
  const [from, into] = [new Map<string, Node[]>(), new Map<string, Node[]>()]
  for (let node = graph.size - 1; node >= 0; node--) {
    const names = graph.isMerge(node) ? namesInMerge(graph.commit(node)) : undefined
    if (names) remembered(from, names.from, () => []).push(node)
    if (names?.into !== undefined) remembered(into, names.into, () => []).push(node)
  }
  return { from, into }
})

export const mergesOf = (graph: Graph, name: string): readonly Node[] => mergesByName(graph).from.get(name) ?? NONE

export const mergesInto = (graph: Graph, name: string): readonly Node[] => mergesByName(graph).into.get(name) ?? NONE

const knownOwnLines = oncePer<Graph, Map<string, readonly Node[]>>(() => new Map())

/**
 * The tips of the first-parent lines that have been a branch's own. Where `main` was merged into another branch and
 * then moved up to it, as `git pull` does too, its earlier line goes on from the second parent of that merge.
 */
export function ownLinesOf(graph: Graph, { name, tip }: { name: string; tip: Node }): readonly Node[] {
  return remembered(knownOwnLines(graph), `${tip} ${name}`, () => {
    const lines = linesOf(graph)
    const tips = [tip]
    for (const merge of mergesOf(graph, name)) {
      const earlier = graph.parents(merge)[1] ?? merge
      if (tips.some((each) => lines.has(each, merge)) && !tips.some((each) => lines.has(each, earlier)))
        tips.push(earlier)
    }
    return tips
  })
}
