// `git parent tree` as text.
import type { TreeEntry } from '../gate/tree.js'
import { clip, count } from './phrase.js'
import type { Paint, Style } from './terminal.js'
import { printable } from './text.js'

const WIDEST_COLUMN = 56
/** A taller stack stops being indented, and names its parents. */
const DEEPEST_INDENT = 12

const SHORTEST_NAME = 16

export interface TreeLayout {
  readonly current?: string
  readonly local: ReadonlySet<string>
  /** How many remote branches are left out. */
  readonly hidden: number
  readonly columns: number
}

interface Place extends TreeEntry {
  readonly depth: number
  /** What leads up to the name, and what continues beneath it. */
  readonly lead: string
  readonly trail: string
}

/** Depth first, and among siblings the local ones first. */
function arrange(entries: readonly TreeEntry[], local: ReadonlySet<string>): Place[] {
  const names = new Set(entries.map(({ row }) => row.branch))
  const children = new Map<string | null, TreeEntry[]>()
  for (const entry of entries.toSorted((a, b) => Number(local.has(b.row.branch)) - Number(local.has(a.row.branch)))) {
    const parent = names.has(entry.row.parent ?? '') ? entry.row.parent : null
    if (!children.get(parent)?.push(entry)) children.set(parent, [entry])
  }
  const places: Place[] = []
  const pending = (children.get(null) ?? [])
    .map((entry): Place => ({ ...entry, depth: 0, lead: '', trail: '' }))
    .reverse()
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place)
    const { row, depth, trail } = place
    for (const [at, entry] of (children.get(row.branch) ?? []).toReversed().entries()) {
      const [fork, onward] = at ? ['├─ ', '│  '] : ['└─ ', '   ']
      pending.push({
        ...entry,
        depth: depth + 1,
        lead: trail + fork,
        trail: depth < DEEPEST_INDENT ? trail + onward : trail,
      })
    }
  }
  return places
}

function stateOf({ row: { status, ahead, behind, merged, parent }, fails }: TreeEntry): [Style, string] {
  if (merged) return ['green', 'merged']
  if (status === 'no-parent') return ['dim', 'no parent']
  if (status === 'contained') return ['dim', behind ? `nothing of its own, ${behind} behind` : 'nothing of its own']
  const relation = { rebased: 'rebased', 'merged-in': 'parent merged in', unrelated: 'no shared history' }
  const words = `${ahead} ahead, ${status === 'rebased' || status === 'merged-in' || status === 'unrelated' ? relation[status] : `${behind} behind`}`
  return fails ? ['red', `${words}: fails`] : [status === 'rebased' && parent ? 'green' : 'dim', words]
}

export function treeText(
  entries: readonly TreeEntry[],
  { current, local, hidden, columns }: TreeLayout,
  paint: Paint,
): string {
  const rows = arrange(entries, local).map((place) => {
    const {
      row: { branch, parent, confidence },
      depth,
      lead,
    } = place
    const [style, state] = stateOf(place)
    const notes = [
      parent !== null && (depth === 0 || depth > DEEPEST_INDENT + 1) && `on ${printable(parent)}`,
      confidence === 'ambiguous' && 'parent ambiguous',
    ].filter(Boolean)
    const sign = branch === current ? ' *' : local.size && !local.has(branch) ? ' (remote)' : ''
    return { branch, lead, sign, style, state, notes: notes.length ? `, ${notes.join(', ')}` : '' }
  })
  const widest = rows.reduce(
    (most, { lead, branch, sign }) => Math.max(most, lead.length + branch.length + sign.length),
    0,
  )
  const lines = rows.map(({ branch, lead, sign, style, state, notes }) => {
    // A row never wraps: the name gives way first, and then the words.
    const room = columns - 2 - state.length - notes.length
    const name = clip(printable(branch), Math.max(SHORTEST_NAME, room - lead.length - sign.length))
    const left = lead.length + name.length + sign.length
    const gap = ' '.repeat(Math.max(0, Math.min(widest, WIDEST_COLUMN, room, columns - 32) - left) + 2)
    const words = clip(state + notes, Math.max(1, columns - left - gap.length))
    const label = branch === current ? paint('bold', name + sign) : sign ? paint('dim', name + sign) : name
    return `${paint('dim', lead)}${label}${gap}${paint(style, words)}`
  })
  const footer = [
    hidden > 0 && `${count(hidden, 'more remote branch', 'more remote branches')}: git parent tree --all`,
    entries.some(({ row }) => row.confidence === 'ambiguous') && 'To settle a parent: git parent --set PARENT BRANCH',
  ].filter((line) => line !== false)
  return [...lines, ...(footer.length ? ['', ...footer] : []), ''].join('\n')
}
