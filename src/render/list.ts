// `git parent list` as text.
import type { ListRow } from '../gate/list.js'
import type { Paint } from './terminal.js'
import { printable } from './text.js'

const LEGEND = [
  'Each row compares the judged branch with one that could be its parent. * is the parent.',
  '  distance  its commits since it left that branch, following first parents',
  '  ahead     its commits that that branch lacks',
  "  behind    that branch's commits that it lacks",
  '  merges    the merge commits among those ahead',
]

/** Names come last, so that a long one disturbs no column. */
export function listText(rows: readonly ListRow[], paint: Paint): string {
  const columns = (cells: readonly (string | number)[]): string =>
    cells.map((cell) => String(cell).padStart(8)).join('')
  const lines = rows.map(({ branch, isParent, ahead, behind, mergeCommits, firstParentDistance }) => {
    const name = isParent ? paint('green', `* ${printable(branch)}`) : `  ${printable(branch)}`
    return `${columns([firstParentDistance, ahead, behind, mergeCommits])} ${name}`
  })
  return [
    paint('dim', `${columns(['distance', 'ahead', 'behind', 'merges'])}   branch`),
    ...lines,
    '',
    ...LEGEND.map((line) => paint('dim', line)),
    '',
  ].join('\n')
}
