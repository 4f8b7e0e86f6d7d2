// The job summary.
import type { Advised } from '../fix/advice.js'
import type { Result } from '../gate/result.js'
import { blocksOf } from './advice.js'
import { type Block, text } from './blocks.js'
import type { Explanation } from './explanation.js'
import { listingFor } from './listing.js'
import { codeBlock, codeSpan, markdown, paragraphs, quotation, table } from './markdown.js'
import { forkDiagram } from './mermaid.js'
import { clip, count, shortId } from './phrase.js'
import { FEW } from './terminal.js'
import { adviceOf, reasonsOf } from './violations.js'

export const ICONS: Readonly<Record<Explanation['state'], string>> = {
  passed: '✅',
  failed: '❌',
  undetermined: '❓',
  skipped: '⏭️',
}

const MOST_LISTED = 10
/** As many as fit into a comment. */
const MOST_LEFT_OUT = 200
const LONGEST_HELP = 10_000

export function summaryOf(result: Result<Advised>, explanation: Explanation, repositoryUrl: string): string {
  const { state, headline, parentage, showsParentage, notes, violations, fix, helpText } = explanation
  const judged = result.kind === 'judged' ? result : undefined
  const heading = `### ${ICONS[state]} ${markdown(headline, repositoryUrl)}`
  const background = [...(parentage && showsParentage ? [parentage] : []), ...notes]
    .map((phrase) => markdown(phrase))
    .join(' ')
  if (!judged || !violations.length)
    return paragraphs([
      heading,
      background,
      ...blocksMarkdown(blocksOf(fix)),
      helpMarkdown(helpText),
      judged && rivalsOf(judged),
    ])

  const particulars = violations.flatMap((violation) => [
    `**${violation.violation === 'ambiguous' ? 'Ambiguous' : `Fails ${codeSpan(violation.violation)}`}.** ${markdown(violation.detail)}`.trim(),
    listingFor(violation, FEW, true)
      .map((line) => `- ${markdown(line, repositoryUrl)}`)
      .join('\n'),
  ])
  return paragraphs([
    heading,
    ...failureMarkdown(explanation),
    folded('Why this parent, and what the branch lacks', [
      background,
      pictureOf(judged),
      ...particulars,
      rivalsOf(judged),
    ]),
  ])
}

/** Why it matters, then numbered steps. All else is folded away. */
export function failureMarkdown({ violations, fix, helpText }: Explanation): (string | undefined)[] {
  const steps = [...adviceOf(violations).map((advice) => [text(advice)]), ...fix.steps]
  const numbered = steps.map((step, at) => {
    const paragraphs = blocksMarkdown(step).join('\n\n')
    return steps.length > 1 ? `${at + 1}. ${paragraphs.replace(/\n(?=.)/g, '\n   ')}` : paragraphs
  })
  const title = fix.cautions.length ? 'Before you run it: what happens to which commits' : undefined
  return [
    reasonsOf(violations)
      .map((why) => markdown(why))
      .join(' '),
    ...numbered,
    helpMarkdown(helpText),
    title && folded(title, blocksMarkdown(fix.cautions)),
    folded('What these commands do, and how to undo them', blocksMarkdown(fix.asides)),
  ]
}

const folded = (title: string, parts: readonly (string | undefined)[]): string | undefined =>
  parts.some(Boolean) ? `<details><summary>${title}</summary>\n\n${paragraphs(parts)}\n</details>` : undefined

function blockMarkdown(block: Block, mostLeftOut: number): string {
  if ('text' in block) return markdown(block.text)
  if ('command' in block) return codeBlock('sh', block.command)
  return listingFor(block.listing, block.isWhole ? mostLeftOut : MOST_LISTED, true)
    .map((line) => `- ${markdown(line)}`)
    .join('\n')
}

const blocksMarkdown = (blocks: readonly Block[]): string[] =>
  blocks.map((block) =>
    blockMarkdown(block, Math.floor(MOST_LEFT_OUT / (blocks.filter((each) => 'listing' in each).length || 1))),
  )

const helpMarkdown = (helpText: string | undefined): string | undefined =>
  helpText === undefined ? undefined : quotation(clip(helpText, LONGEST_HELP))

function pictureOf({ subject, lineage, verdict: { problems } }: Advised): string | undefined {
  const onHistory = problems.filter((problem) => 'divergence' in problem)
  const divergence =
    onHistory[0]?.divergence ?? (problems.some(({ kind }) => kind === 'wrong-cut') ? lineage.divergences[0] : undefined)
  if (!divergence || divergence.status === 'unrelated') return undefined
  const offenders = onHistory.flatMap(({ kind, commits = [] }) => (kind === 'watched' ? [] : commits))
  return codeBlock('mermaid', forkDiagram(subject.branch ?? shortId(subject.head), divergence, offenders))
}

function rivalsOf({ lineage: { divergences } }: Advised): string | undefined {
  if (divergences.length < 2) return undefined
  const rows = divergences
    .slice(0, MOST_LISTED)
    .map(({ parent, status, own, behind }) => [codeSpan(parent.name), status, `${own.length}`, `${behind}`])
  const rest = divergences.length - rows.length
  return `${table(['Candidate', 'Status', 'Ahead', 'Behind'], rows)}${rest ? `\n\nAnd ${count(rest, 'other')}.` : ''}`
}
