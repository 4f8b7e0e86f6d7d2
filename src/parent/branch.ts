import type { CommitId } from '../graph/commit.js'

export interface Branch {
  /** The plain name: `develop`. */
  readonly name: string
  readonly tip: CommitId
  /** The remote that has this tip. Absent where only the local clone does. */
  readonly remote?: string
}

export const BRANCH_PREFIX = 'refs/heads/'

/** By code unit, so that the user's language cannot change an answer. */
export const byName = (a: { name: string }, b: { name: string }): number =>
  a.name < b.name ? -1 : Number(a.name > b.name)

/** Refs that tools make for themselves. They are never parents. */
export const isMachineMade = (name: string): boolean => /^(?:gh-readonly-queue|graphite-base)\//.test(name)

/** The name as given, and without the prefix that people often write before it. */
export const spellingsOf = (name: string): string[] => [
  ...new Set([name, name.replace(/^(?:refs\/heads\/|(?:refs\/)?remotes\/origin\/|origin\/)/, '')]),
]

export function findBranch(branches: readonly Branch[], name: string): Branch | undefined {
  return spellingsOf(name)
    .map((spelling) => branches.find((branch) => branch.name === spelling))
    .find((branch) => branch !== undefined)
}
