// Rules a witness out without a merge. A mistake here can only keep a commit, so comparing lines is good enough.
import { oncePer, remembered } from '../graph/memo.js'
import { type Diff, type Files, isAbsent } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'

/** Reading more files than this costs as much as the merge would. */
const MOST_FILES = 20
const NO_LINES = new Int32Array()

/** Whether `brought`, a commit's diff, plainly lacks a part of `change`. */
export const plainlyLacks = (files: Files | undefined, brought: Diff, change: Diff): boolean =>
  remembered(known(brought), change, () => ({ lacks: lacksAnyOf(files, brought, change) })).lacks

/** Lower branches share their commits, and so their questions. */
const known = oncePer<Diff, WeakMap<Diff, { lacks: boolean }>>(() => new WeakMap())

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
  const lacks = ({ wanted, found }: (typeof contested)[number]): boolean => {
    const [before, after, actual] = mapTogether([wanted.before, wanted.after, found], (side) => linesIn(files, side))
    if (!before || !after || !actual) return false
    const [added, removed] = [onlyIn(after)(before), onlyIn(before)(after)]
    if (added.length) return added.some((line) => !has(actual, line))
    return removed.length > 0 && removed.every((line) => has(actual, line))
  }
  // One file mostly shows it.
  return contested.slice(0, 1).some(lacks) || mapTogether(contested.slice(1, MOST_FILES), lacks).includes(true)
}

/** Whether some line is in every one of `having`, and in none of `lacking`. All are versions of one file. */
export function hasLineOnlyIn(files: Files, having: readonly string[], lacking: readonly string[]): boolean {
  if (lacking.every(isAbsent) && new Set(having).size === 1) return true
  const [first, ...others] = mapTogether([...having, ...lacking], (side) => linesIn(files, side))
  const original = others[having.length - 1]
  if (!first || !original) return false
  return onlyIn(first)(original).some((line) =>
    others.every((lines, at) => lines !== undefined && has(lines, line) === at < having.length - 1),
  )
}

const linesIn = (files: Files | undefined, side: string): Int32Array | undefined =>
  isAbsent(side) ? NO_LINES : files?.linesIn?.(side.split(' ')[1] ?? '')

const onlyIn = oncePer((one: Int32Array) => oncePer((other: Int32Array) => difference(one, other)))

function difference(sorted: Int32Array, otherSorted: Int32Array): number[] {
  const lines: number[] = []
  for (let at = 0, other = 0; at < sorted.length; at++) {
    const line = sorted[at] ?? 0
    while (other < otherSorted.length && (otherSorted[other] ?? 0) < line) other++
    if (otherSorted[other] !== line) lines.push(line)
  }
  return lines
}

function has(sorted: Int32Array, line: number): boolean {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((sorted[middle] ?? 0) < line) low = middle + 1
    else high = middle
  }
  return sorted[low] === line
}
