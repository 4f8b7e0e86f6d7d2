// Rules a witness out without a merge. A mistake here can only keep a commit, so comparing lines is good enough.
import { oncePer, remembered } from '../graph/memo.js'
import { type Diff, type FileChange, type Files, isAbsent } from '../model/files.js'
import { bothOf, mapTogether } from '../model/lookup.js'
import { hasLine, type LineChange, lineChangeOf, sampleOf } from './lines.js'

/** Reading more files than this costs as much as the merge would. */
const MOST_FILES = 20
/** Of all the versions of one file, in characters. Beyond it, a search is mostly quicker. */
const MOST_TEXT = 8_000_000

/** Whether `brought`, a commit's diff, plainly did not bring `change`. */
export const isRefuted = (files: Files | undefined, brought: Diff, change: Diff): boolean =>
  remembered(known(brought), change, () => ({
    isRefuted: lacksAnyOf(files, brought, change) || bringsNoneOf(files, brought, change),
  })).isRefuted

/** Lower branches share their commits, and so their questions. */
const known = oncePer<Diff, WeakMap<Diff, { isRefuted: boolean }>>(() => new WeakMap())

/** One file mostly settles it, so the others are read only if the first does not. */
const someFile = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  items.slice(0, 1).some(test) || mapTogether(items.slice(1, MOST_FILES), test).includes(true)

/** The commit leaves some file without a line that the change adds, or with all those that it only removes. */
function lacksAnyOf(files: Files | undefined, brought: Diff, change: Diff): boolean {
  // A new file may be a renamed one, in which the parent has edited other lines.
  const mayRename = [...change].some(([, { after }]) => isAbsent(after))
  const contested = [...change].flatMap(([path, wanted]) => {
    const found = brought.get(path)?.after ?? wanted.after
    return found === wanted.after || isAbsent(found) || (mayRename && isAbsent(wanted.before))
      ? []
      : [{ wanted, found }]
  })
  if (contested.some(({ wanted }) => isAbsent(wanted.after))) return true
  return someFile(contested, ({ wanted, found }) => {
    const [lines, [after, actual]] = bothOf(
      () => linesChangedBy(files, wanted),
      () => mapTogether([wanted.after, found], (side) => textIn(files, side)),
    )
    if (!lines || !after || !actual) return false
    const has = (line: string): boolean => hasLine(actual, line)
    if (!sampleOf(lines.added).every(has)) return true
    // A sample misses the few lines that set two versions of a large change apart.
    const suspects = linesChangedBy(files, { before: found, after: wanted.after })?.added ?? []
    if (!sampleOf(inBoth(lines.added, suspects)).every(has)) return true
    const gone = lines.added.length ? [] : sampleOf(lines.removed).filter((line) => !hasLine(after, line))
    return gone.length > 0 && gone.every(has)
  })
}

/** The commit adds none of the change's lines, and removes none. If it has the change, an earlier commit brought that. */
function bringsNoneOf(files: Files | undefined, brought: Diff, change: Diff): boolean {
  const pairs = [...change].map(([path, wanted]) => ({ wanted, made: brought.get(path) }))
  const isOpen = ({ wanted, made }: (typeof pairs)[number]): boolean =>
    !made || made.before === wanted.before || [wanted.before, wanted.after, made.before, made.after].some(isAbsent)
  if (pairs.length > MOST_FILES || pairs.some(isOpen)) return false
  return !someFile(pairs, ({ wanted, made = wanted }) => {
    const [ours, theirs] = mapTogether([wanted, made], (each) => linesChangedBy(files, each))
    // Lines show nothing of a change that only moves some, or sets a mode.
    if (!ours || !theirs || ours.added.length + ours.removed.length === 0) return true
    return inBoth(ours.added, theirs.added).length > 0 || inBoth(ours.removed, theirs.removed).length > 0
  })
}

function inBoth(some: readonly string[], others: readonly string[]): string[] {
  const members = new Set(others)
  return some.filter((line) => members.has(line))
}

/** Versions of one file. Those in `lacking` run from oldest to newest. */
export interface Versions {
  readonly change: FileChange
  readonly having: readonly string[]
  readonly lacking: readonly string[]
}

/** Whether the change adds a line that each version in `having` has, and each in `lacking` lacks. */
export function addsLineOnlyIn(files: Files, { change, having, lacking }: Versions): boolean {
  const isUntouched = lacking.every((side) => side === change.before) && change.before !== change.after
  if (isUntouched && having.every((side) => side === change.after)) return true
  // The newest version rules most lines out, and often all of them.
  const [added, notInNewest] = mapTogether(
    [change.before, lacking.at(-1) ?? change.before],
    (before) => linesChangedBy(files, { before, after: change.after })?.added ?? [],
  )
  const lines = sampleOf(inBoth(added ?? [], notInNewest ?? []))
  if (!lines.length || lacking.length * (textIn(files, change.after)?.length ?? 0) > MOST_TEXT) return false
  const texts = mapTogether([...having, change.before, ...lacking], (side) => textIn(files, side))
  return lines.some((line) =>
    texts.every((text, at) => text !== undefined && hasLine(text, line) === at < having.length),
  )
}

const textIn = (files: Files | undefined, side: string): string | undefined =>
  isAbsent(side) ? '\n' : files?.textOf?.(side.split(' ')[1] ?? '')

const knownLines = oncePer<Files, Map<string, { lines?: LineChange }>>(() => new Map())

function linesChangedBy(files: Files | undefined, { before, after }: FileChange): LineChange | undefined {
  if (!files) return undefined
  return remembered(knownLines(files), `${before} ${after}`, () => {
    const [old, made] = mapTogether([before, after], (side) => textIn(files, side))
    return { lines: old && made ? lineChangeOf(old, made) : undefined }
  }).lines
}
