// What a copy is: the commit that an amend, a rebase or a cherry-pick makes of another.
import type { Commit } from './commit.js'

/** Git keeps a commit's author and author date, and renews its commit date. */
export const isLaterCopy = (copy: Commit, original: Commit): boolean =>
  copy.author === original.author && copy.authoredAt === original.authoredAt && copy.committedAt > original.committedAt

/**
 * Pairs each of `originals` with its later copy among `others`. A script can make several commits in one second, and
 * only their subjects tell those apart. `isKnownLater` is for when a log shows the order, so that dates need not.
 */
export function copiesAmong(
  originals: readonly Commit[],
  others: readonly Commit[],
  isKnownLater: boolean = false,
): Map<Commit, Commit> {
  const keyOf = ({ author, authoredAt }: Commit): string => `${authoredAt} ${author}`
  const groups = new Map(originals.map((commit) => [keyOf(commit), { ours: [] as Commit[], theirs: [] as Commit[] }]))
  for (const commit of originals) groups.get(keyOf(commit))?.ours.push(commit)
  const seconds = new Set(originals.map(({ authoredAt }) => authoredAt))
  for (const commit of others) if (seconds.has(commit.authoredAt)) groups.get(keyOf(commit))?.theirs.push(commit)

  const copies = new Map<Commit, Commit>()
  for (const { ours, theirs } of groups.values())
    for (const original of ours) {
      const isAlone = ours.length === 1 && theirs.length === 1
      const isNamesake = ({ subject }: Commit): boolean => isAlone || subject === original.subject
      const [twins, candidates] = [ours.filter(isNamesake), theirs.filter(isNamesake)]
      const copy = candidates.length >= twins.length ? candidates[twins.indexOf(original)] : undefined
      if (copy && (isLaterCopy(copy, original) || (isKnownLater && copy.subject === original.subject)))
        copies.set(original, copy)
    }
  return copies
}

/**
 * Pairs each of `others` with the one of `ours` that it is a later copy of. All were authored in one second. Unlike
 * above, an original may have several copies, since each branch may hold one of its own.
 */
export function originalsAmong(others: readonly Commit[], ours: readonly Commit[]): Map<Commit, Commit> {
  const originals = new Map<Commit, Commit>()
  const subjects = new Set(ours.map(({ subject }) => subject))
  const strangers = others.filter(({ subject }) => !subjects.has(subject))
  for (const copy of others) {
    const peers = ours.filter(({ author }) => author === copy.author)
    const isAlone =
      peers.length === 1 && !strangers.some(({ author, subject }) => author === copy.author && subject !== copy.subject)
    const [original, twin] = isAlone ? peers : peers.filter(({ subject }) => subject === copy.subject)
    if (original && !twin && isLaterCopy(copy, original)) originals.set(copy, original)
  }
  return originals
}
