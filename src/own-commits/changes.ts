// Compares what commits did to files.
import type { Commit, CommitId } from '../model/commit.js'
import type { Diff, FileChange, Files, Hunk, Range } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'

/** A range with what changed in it. */
export interface Change extends Range {
  readonly diff: Diff
}

export function changeIn(files: Files, from: CommitId, to: CommitId): Change | undefined {
  const diff = files.diffOf({ from, to })
  return diff && { from, to, diff }
}

/** Against its first parent. */
export const changeOf = (files: Files, { id, parents: [first] }: Commit): Change | undefined =>
  first === undefined ? undefined : changeIn(files, first, id)

/** Nothing for a file that has no lines to compare. */
function hunksAt(files: Files, { from, to, diff }: Change, path: string): readonly Hunk[] | undefined {
  const change = diff.get(path)
  const hunks = change && files.hunksOf({ from, to, path, change })
  return hunks?.length ? hunks : undefined
}

const bothHunksAt = (files: Files, pair: readonly [Change, Change], path: string): (readonly Hunk[] | undefined)[] =>
  mapTogether(pair, (change) => hunksAt(files, change, path))

const modeOf = (side: string): string => side.slice(0, side.indexOf(' '))

/**
 * Whether `other` does to each of the files of `change` just what that does. A clean merge changes no line next to a
 * hunk, so one line of context both survives it and ties the hunk to its place.
 */
export function includesChange(files: Files, other: Change, change: Change): boolean {
  const isSameAt = ([path, { before, after }]: [string, FileChange]): boolean => {
    const theirs = other.diff.get(path)
    if (theirs?.after === after) return true
    if (!theirs || theirs.before === before || modeOf(theirs.after) !== modeOf(after)) return false
    const [ours, others] = bothHunksAt(files, [change, other], path)
    return ours !== undefined && JSON.stringify(ours) === JSON.stringify(others)
  }
  return mapTogether([...change.diff], isSameAt).every(Boolean)
}

const linesOf = (hunks: readonly Hunk[], sign: string): string[] =>
  hunks.flatMap((hunk) => hunk.filter((line) => line.startsWith(sign)).map((line) => line.slice(1)))

const editOf = (hunk: Hunk, removing: string, adding: string): string =>
  JSON.stringify([linesOf([hunk], removing), linesOf([hunk], adding)])

/** How much of what `change` did to a file the `later` changes take back, from 0 to 1. */
export function shareUndone(files: Files, change: Change, later: readonly Change[], path: string): number {
  if (!later.length) return 0
  const [hunks, ...others] = mapTogether([change, ...later], (each) => hunksAt(files, each, path))
  if (!hunks) return 0
  const undoings = new Set(others.flatMap((each) => each?.map((hunk) => editOf(hunk, '+', '-')) ?? []))
  return hunks.filter((hunk) => undoings.has(editOf(hunk, '-', '+'))).length / hunks.length
}

/** Whether a copy leaves out a part of its original, as a trimmed cherry-pick does. */
export function isTrimmed(files: Files, original: Change, copy: Change): boolean {
  const lacksPartAt = ([path, { after }]: [string, FileChange]): boolean => {
    const theirs = copy.diff.get(path)
    if (!theirs || theirs.after === after) return !theirs
    const [ours = [], others = []] = bothHunksAt(files, [original, copy], path).map((hunks) =>
      (hunks ?? []).flat().filter((line) => !line.startsWith(' ')),
    )
    const known = new Set(ours)
    return others.length < ours.length && others.every((line) => known.has(line))
  }
  return mapTogether([...original.diff], lacksPartAt).some(Boolean)
}

/** Where the branch itself undoes a picked commit, a merge keeps the pick, and a rebase without the commit would not. */
export function isTakenBack(files: Files, change: Change, goneOn: readonly Commit[]): boolean {
  const head = goneOn.at(-1)
  if (!head) return false
  const net = files.diffOf({ from: change.from, to: head.id })
  const later = mapTogether(goneOn, (commit) => changeOf(files, commit) ?? []).flat()
  return mapTogether([...change.diff.keys()], (path) => {
    const touching = later.filter(({ diff }) => diff.has(path))
    return touching.length > 0 && (!net?.has(path) || shareUndone(files, change, touching, path) > 0)
  }).some(Boolean)
}
