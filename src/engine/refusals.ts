// Why a rebuilt stack was not taken, in words.
import { linesByHand, type PlannedLayer } from '../fix/restack.js'
import type { Replayed } from '../git/rewrite/replay.js'
import { Refusal } from '../model/refusal.js'
import { quoted } from '../model/suggest.js'

export function refusalFor(result: Exclude<Replayed<PlannedLayer>, { kind: 'done' }>): Refusal {
  if (result.kind === 'failed')
    return new Refusal(
      `Rebasing${result.layer ? ` ${quoted(result.layer.branch)}` : ''} failed: ${result.reason}.`,
      'Clear that up and run this again, or rebase by hand as "git parent check" says.',
    )
  const { kind, layer, files } = result
  const [branch, parent] = [quoted(layer.branch), quoted(layer.divergence.parent.name)]
  if (kind === 'altered')
    return new Refusal(
      `Rebasing ${branch} onto ${parent} would leave these files other than a merge does, since ${layer.merges.length ? 'a change inside a merge commit would be lost' : 'it undoes a change that the parent made too'}:`,
      'Rebase it by hand with "git rebase --interactive", and put those changes back in a commit of their own.',
      files,
    )
  const problem =
    kind === 'conflict'
      ? `${branch} conflicts with ${parent}`
      : `The rebase of ${branch} cannot be checked, because merging ${parent} conflicts`
  const lines = linesByHand(layer)
  const lossWarning = layer.merges.length ? ' What was changed inside a merge commit is not replayed.' : ''
  const next = lines.length
    ? 'Run this by hand, resolve what it stops at, and then run the fix again:'
    : 'Rebase it by hand, as "git parent check" says.'
  return new Refusal(`${problem} in:`, `${lossWarning} ${next}`.trim(), files, lines)
}
