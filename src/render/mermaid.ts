// The fork as a Mermaid flowchart. A gitGraph cannot fold commits, and takes few of the names that git does.
import type { Divergence } from '../gate/divergence.js'
import type { Commit, CommitId } from '../model/commit.js'
import { clip, count, shortId } from './phrase.js'
import { printable } from './text.js'

const LONGEST_NAME = 40
const MOST_MARKED = 2

/** Text for between the quotes of a label. Anything but letters and digits may be syntax, Markdown or HTML there. */
export const mermaidLabel = (text: string): string =>
  printable(text).replace(/[^\p{L}\p{N}/]/gu, (mark) => `#${mark.codePointAt(0)};`)

/** A commit on its own, or a folded run of them. */
type Stop = readonly Commit[]

function fold(newestFirst: readonly Commit[], keeps: ReadonlySet<CommitId>): Stop[] {
  const stops: Commit[][] = []
  let run: Commit[] | undefined
  newestFirst.toReversed().forEach((commit, at) => {
    const isKept = keeps.has(commit.id) || at === newestFirst.length - 1
    if (isKept || !run) {
      run = []
      stops.push(run)
    }
    run.push(commit)
    if (isKept) run = undefined
  })
  return stops
}

/** `offenders` are drawn in red, and what the branch lacks is dashed. */
export function forkDiagram(branch: string, divergence: Divergence, offenders: readonly Commit[]): string {
  const { fork, parent, ownLine, arrivalLine, missingLine, mergesOfParent } = divergence
  const idsOf = (commits: readonly Commit[]): Set<CommitId> => new Set(commits.map(({ id }) => id))
  const [offending, missing] = [idsOf(offenders), idsOf(missingLine)]
  const merges = mergesOfParent.slice(0, MOST_MARKED)
  const marked = ownLine.filter(({ id }) => offending.has(id)).slice(0, MOST_MARKED)
  const keeps = new Set([...idsOf([...marked, ...merges]), ...merges.flatMap(({ parents }) => parents.slice(1))])

  const lines = ['flowchart LR', ...(fork === undefined ? [] : [`  fork(["${shortId(fork)}"])`])]
  const nodes = new Map<CommitId, string>()
  const draw = (prefix: string, name: string, commits: readonly Commit[], styleOf: (stop: Stop) => string): void => {
    let previous = fork === undefined ? undefined : 'fork'
    fold(commits, keeps).forEach((stop, at) => {
      const [node, only] = [`${prefix}${at}`, stop.length === 1 ? stop[0] : undefined]
      if (only) nodes.set(only.id, node)
      lines.push(
        `  ${previous ? `${previous} --> ` : ''}${node}(["${only ? shortId(only.id) : count(stop.length, 'commit')}"])${styleOf(stop)}`,
      )
      previous = node
    })
    lines.push(
      `  ${previous ? `${previous} -.- ` : ''}${prefix}Name["${mermaidLabel(clip(name, LONGEST_NAME))}"]:::name`,
    )
  }
  draw('parent', parent.name, arrivalLine, (stop) => (stop.some(({ id }) => missing.has(id)) ? ':::missing' : ''))
  draw('own', branch, ownLine, (stop) => (stop.some(({ id }) => offending.has(id)) ? ':::offending' : ''))
  for (const { id, parents } of merges)
    for (const merged of parents.slice(1))
      if (nodes.has(id) && nodes.has(merged)) lines.push(`  ${nodes.get(merged)} -->|merged| ${nodes.get(id)}`)
  return [
    ...lines,
    '  classDef name fill:none,stroke:none,font-weight:bold',
    '  classDef missing stroke:#bf8700,stroke-width:2px,stroke-dasharray:4 3',
    '  classDef offending stroke:#d1242f,stroke-width:3px',
  ].join('\n')
}
