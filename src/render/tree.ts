// `git parent tree` as text.
import type { CopyState, TreeRow } from '../gate/tree.js'
import type { Status } from '../terms.js'
import { type LandedBranch, landedText } from './landed.js'
import { clip, count } from './phrase.js'
import { inParagraphs, type Paint, type Style, terminalLines } from './terminal.js'
import { printable } from './text.js'

const WIDEST_COLUMN = 56
/** A taller stack stops being indented, and names its parents. */
const DEEPEST_INDENT = 12

const SHORTEST_NAME = 16

const COPY_STATES: Readonly<Record<CopyState, string>> = {
  same: '',
  ahead: 'ahead of remote',
  behind: 'behind remote',
  diverged: 'diverged from remote',
  gone: 'gone from remote',
  none: 'not pushed',
}

export interface TreeLayout {
  readonly current?: string
  readonly local: ReadonlySet<string>
  /** How many remote branches are left out. */
  readonly hidden: number
  /** How many `--active` leaves out. */
  readonly dormant?: number
  /** How many rows were not searched by content. */
  readonly unsearched: number
  readonly landed: readonly LandedBranch[]
  readonly columns: number
}

interface Place {
  readonly row: TreeRow
  readonly depth: number
  /** What leads up to the name, and what continues beneath it. */
  readonly lead: string
  readonly trail: string
}

/** Depth first, and among siblings the local ones first. */
function arrange(entries: readonly TreeRow[], local: ReadonlySet<string>): Place[] {
  const names = new Set(entries.map(({ branch }) => branch))
  const children = new Map<string | null, TreeRow[]>()
  for (const entry of entries.toSorted((a, b) => Number(local.has(b.branch)) - Number(local.has(a.branch)))) {
    const parent = names.has(entry.parent ?? '') ? entry.parent : null
    if (!children.get(parent)?.push(entry)) children.set(parent, [entry])
  }
  const places: Place[] = []
  const pending = (children.get(null) ?? [])
    .map((entry): Place => ({ row: entry, depth: 0, lead: '', trail: '' }))
    .reverse()
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place)
    const { row, depth, trail } = place
    for (const [at, entry] of (children.get(row.branch) ?? []).toReversed().entries()) {
      const [fork, onward] = at ? ['├─ ', '│  '] : ['└─ ', '   ']
      pending.push({
        row: entry,
        depth: depth + 1,
        lead: trail + fork,
        trail: depth < DEEPEST_INDENT ? trail + onward : trail,
      })
    }
  }
  return places
}

function stateOf(row: TreeRow): [Style, string] {
  const { status, merged, violations } = row
  if (merged) return ['green', 'merged']
  if (status === 'undetermined') return ['yellow', 'cannot tell']
  if (violations.length) return ['red', `${standingOf(row)}: fails [${violations.join(', ')}]`]
  if (status === 'behind') return ['dim', `${standingOf(row)}: passes`]
  return [status === 'rebased' ? 'green' : 'dim', standingOf(row)]
}

function standingOf({ status, ahead, behind }: TreeRow): string {
  if (status === 'no-parent') return 'no parent'
  if (status === 'contained') return behind ? `nothing of its own, ${behind} behind` : 'nothing of its own'
  const relations: Partial<Record<Status, string>> = {
    rebased: 'rebased',
    'merged-in': 'parent merged in',
    unrelated: 'no shared history',
  }
  return `${ahead} ahead, ${relations[status] ?? `${behind} behind`}`
}

function totalsOf(rows: readonly TreeRow[]): string {
  const passing = rows.filter(({ passed }) => passed).length
  const unknown = rows.filter(({ status }) => status === 'undetermined').length
  const failing = rows.length - passing - unknown
  const parts = [
    `${passing} ${passing === 1 ? 'passes' : 'pass'}`,
    `${failing} ${failing === 1 ? 'fails' : 'fail'}`,
    ...(unknown ? [`${unknown} cannot be told`] : []),
  ]
  return `${count(rows.length, 'branch', 'branches')}: ${parts.join(', ')}.`
}

export function treeText(
  entries: readonly TreeRow[],
  { current, local, hidden, dormant = 0, unsearched, landed, columns }: TreeLayout,
  paint: Paint,
): string {
  const hasRemote = entries.some(({ branch, remote }) => local.has(branch) && remote !== 'none')
  const rows = arrange(entries, local).map((place) => {
    const {
      row: { branch, parent, confidence, remote = 'same' },
      depth,
      lead,
    } = place
    const [style, state] = stateOf(place.row)
    const notes = [
      parent !== null && (depth === 0 || depth > DEEPEST_INDENT + 1) && `on ${printable(parent)}`,
      confidence === 'ambiguous' && 'parent ambiguous',
      hasRemote && COPY_STATES[remote],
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
  const hints = [
    hidden > 0 && `${count(hidden, 'more remote branch', 'more remote branches')}: git parent tree --all`,
    dormant > 0 && `${count(dormant, 'dormant branch is', 'dormant branches are')} left out.`,
    entries.some(({ confidence }) => confidence === 'ambiguous') &&
      'To settle a parent: git parent --set PARENT BRANCH',
    ...terminalLines(landedText(landed), paint),
  ].filter((line) => line !== false)
  const cap = unsearched
    ? [`The ${unsearched} oldest were not searched for a squash merge, so some that fail may be merged.`]
    : []
  return inParagraphs([lines, hints, [totalsOf(entries), ...cap]])
}
