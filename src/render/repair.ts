// What `check --fix` did, or why it did nothing.
import type { PlannedLayer } from '../fix/restack.js'
import type { Refusal } from '../model/refusal.js'
import { type Block, blockLines, whoseCommits } from './fix.js'
import { code, count, say } from './phrase.js'
import type { Paint } from './terminal.js'

const MOST_LISTED = 20

const lines = (blocks: readonly Block[], paint: Paint): string =>
  blockLines(blocks, { listed: MOST_LISTED, whole: Infinity }, { command: (line) => paint('bold', line) }).join('\n')

export function repairText(layers: readonly PlannedLayer[], undoCommand: string, paint: Paint): string {
  const moved = layers.flatMap((layer): Block[] => {
    const { branch, divergence, dropped, merges, foldsFixups, judged } = layer
    const extras = [
      foldsFixups && 'its fixups folded in',
      merges.length > 0 && `${count(merges.length, 'merge')} flattened`,
    ].filter(Boolean)
    const done = say`Rebased ${code(branch)} onto ${code(divergence.parent.name)}${extras.length ? `, with ${extras.join(' and ')}` : ''}`
    return dropped.length
      ? [
          { text: say`${done}, without ${whoseCommits(layer, judged.lineage)}:` },
          { listing: { commits: dropped }, isWhole: true },
        ]
      : [{ text: say`${done}.` }]
  })
  const pushes = layers.flatMap(({ push }) => push ?? [])
  const caution = pushes.some(({ mayRefuse }) => mayRefuse)
    ? ' (a push refuses if the remote has a commit that your branch never had)'
    : ''
  const next: Block[] = [
    ...(pushes.length
      ? [{ text: say`Nothing was pushed. To push${caution}:` }, ...pushes.map(({ command }) => ({ command }))]
      : []),
    { text: say`To undo it:` },
    { command: undoCommand },
  ]
  return `${lines(moved, paint)}\n\n${lines(next, paint)}\n\n`
}

export function refusalText({ problem, remedy, files, commands }: Refusal, paint: Paint): string {
  const blocks = [
    { text: [problem] },
    { listing: { files } },
    { text: [remedy] },
    ...commands.map((command) => ({ command })),
  ]
  return `${paint('red', 'REFUSED')}: nothing was changed.\n${lines(blocks, paint)}\n`
}
