// `git parent list` and `git parent tree` as text.
import type { ListRow, TreeRow } from '../gate/overview.js'
import type { Status } from '../terms.js'
import type { Paint, Style } from './terminal.js'
import { printable } from './text.js'

/** Names come last, so that a long one disturbs no column. */
export function listText(rows: readonly ListRow[], paint: Paint): string {
  const columns = (cells: readonly (string | number)[]): string =>
    cells.map((cell) => String(cell).padStart(8)).join('')
  const lines = rows.map(({ branch, isParent, ahead, behind, mergeCommits, firstParentDistance }) => {
    const name = isParent ? paint('green', `* ${printable(branch)}`) : `  ${printable(branch)}`
    return `${columns([firstParentDistance, ahead, behind, mergeCommits])} ${name}`
  })
  return [paint('dim', `${columns(['distance', 'ahead', 'behind', 'merges'])}   branch`), ...lines, ''].join('\n')
}

const STATUS_STYLES: Partial<Record<Status, Style>> = {
  rebased: 'green',
  behind: 'red',
  'merged-in': 'yellow',
  unrelated: 'red',
  undetermined: 'red',
}
const WIDEST_COLUMN = 56
/** A taller stack stops being indented, and names its parents. */
const DEEPEST_INDENT = 12

interface Place {
  readonly row: TreeRow
  readonly depth: number
  /** What leads up to the name, and what continues beneath it. */
  readonly lead: string
  readonly trail: string
}

/** Every row once, depth first. Rows that are each other's parents hang from the first of them. */
function arrange(rows: readonly TreeRow[]): Place[] {
  const byName = new Map(rows.map((row) => [row.branch, row]))
  const children = new Map<string | null, TreeRow[]>()
  for (const row of rows) if (!children.get(row.parent)?.push(row)) children.set(row.parent, [row])
  const roots = rows.filter(({ parent }) => parent === null || !byName.has(parent))
  const places = new Map<TreeRow, Place>()
  for (const start of [...roots, ...rows]) {
    let root = start
    for (
      const climbed = new Set<TreeRow>();
      !places.has(root) && !climbed.has(root);
      root = byName.get(root.parent ?? '') ?? root
    )
      climbed.add(root)
    const pending: Place[] = places.has(root) ? [] : [{ row: root, depth: 0, lead: '', trail: '' }]
    for (let place = pending.pop(); place; place = pending.pop()) {
      places.set(place.row, place)
      const { depth, trail } = place
      const below = (children.get(place.row.branch) ?? []).filter((row) => !places.has(row))
      below.reverse().forEach((row, at) => {
        const [branch, onward] = at ? ['├─ ', '│  '] : ['└─ ', '   ']
        pending.push({
          row,
          depth: depth + 1,
          lead: trail + branch,
          trail: depth < DEEPEST_INDENT ? trail + onward : trail,
        })
      })
    }
  }
  return [...places.values()]
}

export function treeText(rows: readonly TreeRow[], current: string | undefined, paint: Paint): string {
  const places = arrange(rows).map((place) => ({
    ...place,
    name: printable(place.row.branch) + (place.row.branch === current ? ' *' : ''),
  }))
  const width = Math.min(
    WIDEST_COLUMN,
    places.reduce((widest, { lead, name }) => Math.max(widest, lead.length + name.length), 0),
  )
  return places
    .map(({ row, depth, lead, name }) => {
      const { parent, status, ahead, behind, confidence } = row
      const details = [
        ahead && `${ahead} ahead`,
        behind && `${behind} behind`,
        parent !== null && (depth === 0 || depth > DEEPEST_INDENT + 1) && `on ${printable(parent)}`,
        confidence === 'ambiguous' && 'parent ambiguous',
      ].filter(Boolean)
      const gap = ' '.repeat(Math.max(0, width - lead.length - name.length) + 2)
      const state = paint(STATUS_STYLES[status] ?? 'dim', details.length ? status.padEnd(10) : status)
      return `${paint('dim', lead)}${row.branch === current ? paint('bold', name) : name}${gap}${state}${details.length ? ` ${details.join(', ')}` : ''}\n`
    })
    .join('')
}
