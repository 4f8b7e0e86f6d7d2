// Commits do not record their branch, but the subject that git gives a merge names two.
import type { Graph, Node } from '../graph/graph.js'
import { linesOf } from '../graph/lines.js'
import { oncePer, remembered } from '../graph/memo.js'
import { scanFrom } from '../graph/walks.js'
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

export const namesInMerge = (commit: Commit): MergeNames | undefined =>
  isMerge(commit) ? namesInSubject(commit.subject) : undefined

function namesInSubject(subject: string): MergeNames | undefined {
  const [, from, into] = MERGE.exec(subject) ?? []
  return from === undefined ? undefined : { from, into }
}

const NONE: readonly Node[] = []

/** The merges read so far, newest first, by the names in their subjects. Older ones are looked at only on demand. */
const mergesByName = oncePer((graph: Graph) => {
  const named = { from: new Map<string, Node[]>(), into: new Map<string, Node[]>() }
  const scanTo = scanFrom(graph.size - 1, (node) => {
    const names = graph.isMerge(node) ? namesInSubject(graph.commit(node).subject) : undefined
    if (names) remembered(named.from, names.from, () => []).push(node)
    if (names?.into !== undefined) remembered(named.into, names.into, () => []).push(node)
  })
  return (side: keyof MergeNames, name: string, floor: Node): readonly Node[] => {
    scanTo(floor)
    return named[side].get(name) ?? NONE
  }
})

/** These two may leave out the merges before `floor`. */
export const mergesOf = (graph: Graph, name: string, floor: Node): readonly Node[] =>
  mergesByName(graph)('from', name, floor)

export const mergesInto = (graph: Graph, name: string, floor: Node): readonly Node[] =>
  mergesByName(graph)('into', name, floor)

const knownOwnLines = oncePer<Graph, Map<string, readonly Node[]>>(() => new Map())

/**
 * The tips of the first-parent lines that have been a branch's own. Where `main` was merged into another branch and
 * then moved up to it, as `git pull` does too, its earlier line goes on from the second parent of that merge. Lines
 * that end before `floor` may be left out.
 */
export function ownLinesOf(graph: Graph, { name, tip }: { name: string; tip: Node }, floor: Node): readonly Node[] {
  const merges = mergesOf(graph, name, floor)
  return remembered(knownOwnLines(graph), `${tip} ${merges.length} ${name}`, () => {
    const lines = linesOf(graph)
    const tips = [tip]
    for (const merge of merges) {
      const earlier = graph.parents(merge)[1] ?? merge
      if (tips.some((each) => lines.has(each, merge)) && !tips.some((each) => lines.has(each, earlier)))
        tips.push(earlier)
    }
    return tips
  })
}
