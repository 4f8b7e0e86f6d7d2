// The job summary.
import type { Judged, Judgement } from '../gate/judgement.js'
import { evidenceFor } from './evidence.js'
import { explain, type Explanation, type Remedy } from './explanation.js'
import { codeBlock, codeSpan, markdown, paragraphs, quotation, table } from './markdown.js'
import { forkDiagram } from './mermaid.js'
import { clip, count, shortId } from './phrase.js'

export const ICONS: Readonly<Record<Explanation['outcome'], string>> = {
  passed: '✅',
  failed: '❌',
  undetermined: '❓',
  skipped: '⏭️',
}

const MOST_LISTED = 10
const LONGEST_HELP = 10_000

export function summaryOf(judgement: Judgement, repositoryUrl: string): string {
  const { outcome, headline, parentage, notes, complaints, remedy, helpText } = explain(judgement)
  const judged = judgement.kind === 'judged' ? judgement : undefined
  return paragraphs([
    `### ${ICONS[outcome]} ${markdown(headline, repositoryUrl)}`,
    [...(parentage ? [parentage] : []), ...notes].map((phrase) => markdown(phrase)).join(' '),
    judged && pictureOf(judged),
    ...complaints.flatMap((complaint) => [
      `**${complaint.violation === 'ambiguous' ? 'Ambiguous' : `Fails ${codeSpan(complaint.violation)}`}.** ${markdown(complaint.detail)}`,
      evidenceFor(complaint, MOST_LISTED, true)
        .map((line) => `- ${markdown(line, repositoryUrl)}`)
        .join('\n'),
      complaint.advice && markdown(complaint.advice),
    ]),
    ...remedyBlocks(remedy, helpText),
    judged && rivalsOf(judged),
  ])
}

export const remedyBlocks = (remedy: Remedy | undefined, helpText: string | undefined): string[] => [
  ...(remedy
    ? [
        '**To fix it**, run this in your clone:',
        codeBlock('sh', remedy.command),
        remedy.notes.map((note) => markdown(note)).join(' '),
      ]
    : []),
  ...(helpText === undefined ? [] : [quotation(clip(helpText, LONGEST_HELP))]),
]

function pictureOf({ subject, finding, verdict: { problems } }: Judged): string | undefined {
  const onHistory = problems.filter((problem) => 'standing' in problem)
  const standing =
    onHistory[0]?.standing ?? (problems.some(({ kind }) => kind === 'wrong-cut') ? finding.standings[0] : undefined)
  if (!standing || standing.status === 'unrelated') return undefined
  const offenders = onHistory.flatMap(({ kind, commits = [] }) => (kind === 'behind' ? [] : commits))
  return codeBlock('mermaid', forkDiagram(subject.branch ?? shortId(subject.head), standing, offenders))
}

function rivalsOf({ finding: { standings } }: Judged): string | undefined {
  if (standings.length < 2) return undefined
  const rows = standings
    .slice(0, MOST_LISTED)
    .map(({ parent, status, own, behind }) => [codeSpan(parent.name), status, `${own.length}`, `${behind}`])
  const rest = standings.length - rows.length
  return `${table(['Candidate', 'Status', 'Ahead', 'Behind'], rows)}${rest ? `\n\nAnd ${count(rest, 'other')}.` : ''}`
}
