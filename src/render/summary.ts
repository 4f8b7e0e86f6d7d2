// The job summary.
import type { Judged, Result } from '../fix/result.js'
import type { Explanation } from './explanation.js'
import type { Block } from './fix.js'
import { listingFor } from './listing.js'
import { codeBlock, codeSpan, markdown, paragraphs, quotation, table } from './markdown.js'
import { forkDiagram } from './mermaid.js'
import { clip, count, shortId } from './phrase.js'

export const ICONS: Readonly<Record<Explanation['state'], string>> = {
  passed: '✅',
  failed: '❌',
  undetermined: '❓',
  skipped: '⏭️',
}

const MOST_LISTED = 10
/** As many as fit into a comment. */
const MOST_LEFT_OUT = 300
const LONGEST_HELP = 10_000

export function summaryOf(result: Result, explanation: Explanation, repositoryUrl: string): string {
  const { state, headline, parentage, notes, violations, fix, helpText } = explanation
  const judged = result.kind === 'judged' ? result : undefined
  return paragraphs([
    `### ${ICONS[state]} ${markdown(headline, repositoryUrl)}`,
    [...(parentage ? [parentage] : []), ...notes].map((phrase) => markdown(phrase)).join(' '),
    judged && pictureOf(judged),
    ...violations.flatMap((violation) => [
      `**${violation.violation === 'ambiguous' ? 'Ambiguous' : `Fails ${codeSpan(violation.violation)}`}.** ${markdown(violation.detail)}`,
      listingFor(violation, MOST_LISTED, true)
        .map((line) => `- ${markdown(line, repositoryUrl)}`)
        .join('\n'),
      violation.advice && markdown(violation.advice),
    ]),
    ...fixMarkdown(fix, helpText),
    judged && rivalsOf(judged),
  ])
}

function blockMarkdown(block: Block, mostLeftOut: number): string {
  if ('text' in block) return markdown(block.text)
  if ('command' in block) return codeBlock('sh', block.command)
  return listingFor(block.listing, block.isWhole ? mostLeftOut : MOST_LISTED, true)
    .map((line) => `- ${markdown(line)}`)
    .join('\n')
}

export const fixMarkdown = (fix: readonly Block[], helpText: string | undefined): string[] => [
  ...fix.map((block) =>
    blockMarkdown(block, Math.floor(MOST_LEFT_OUT / (fix.filter((each) => 'listing' in each).length || 1))),
  ),
  ...(helpText === undefined ? [] : [quotation(clip(helpText, LONGEST_HELP))]),
]

function pictureOf({ subject, lineage, verdict: { problems } }: Judged): string | undefined {
  const onHistory = problems.filter((problem) => 'divergence' in problem)
  const divergence =
    onHistory[0]?.divergence ?? (problems.some(({ kind }) => kind === 'wrong-cut') ? lineage.divergences[0] : undefined)
  if (!divergence || divergence.status === 'unrelated') return undefined
  const offenders = onHistory.flatMap(({ kind, commits = [] }) => (kind === 'behind' ? [] : commits))
  return codeBlock('mermaid', forkDiagram(subject.branch ?? shortId(subject.head), divergence, offenders))
}

function rivalsOf({ lineage: { divergences } }: Judged): string | undefined {
  if (divergences.length < 2) return undefined
  const rows = divergences
    .slice(0, MOST_LISTED)
    .map(({ parent, status, own, behind }) => [codeSpan(parent.name), status, `${own.length}`, `${behind}`])
  const rest = divergences.length - rows.length
  return `${table(['Candidate', 'Status', 'Ahead', 'Behind'], rows)}${rest ? `\n\nAnd ${count(rest, 'other')}.` : ''}`
}
