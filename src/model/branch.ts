import { SettingError } from '../errors.js'
import type { CommitId } from './commit.js'
import { didYouMean, quoted } from './suggest.js'

export interface Branch {
  /** The plain name: `develop`. */
  readonly name: string
  readonly tip: CommitId
  /** The remote that has this tip. Absent where only the local clone does. */
  readonly remote?: string
  /** Its full name in the clone, if it has one: `refs/remotes/origin/develop`. */
  readonly ref?: string
  /** Where only `--fetch` has seen this tip: the remote-tracking branch, which is still at an earlier one. */
  readonly lastFetched?: Branch
  /** The symbolic refs that stand for it, as `master` often does for `main`. */
  readonly aliases?: readonly string[]
  /** Another remote, which has a branch of this name at another commit. */
  readonly differsOn?: string
}

/** The remote branch that a local one tracks. */
export interface Upstream {
  readonly remote: string
  readonly name: string
}

/** A local branch that goes from one commit to another. A zero id stands for no branch. */
export interface Move {
  readonly branch: string
  readonly from: CommitId
  readonly to: CommitId
}

export const zeroIdLike = (sample: CommitId): CommitId => '0'.repeat(sample.length)

export const BRANCH_PREFIX = 'refs/heads/'

/** The branch that a full ref name means, if it means one. */
export const branchOfRef = (ref: string): string | undefined =>
  ref.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : undefined

/** By code unit, so that the user's language cannot change an answer. */
export const byName = (a: { name: string }, b: { name: string }): number =>
  a.name < b.name ? -1 : Number(a.name > b.name)

export const isQueueEntry = (name: string): boolean => name.startsWith('gh-readonly-queue/')

/** GitHub ends the name with the commit that it built the entry on. */
export const baseInQueueName = (name: string): CommitId | undefined =>
  /\/pr-\d+-([0-9a-f]{40}|[0-9a-f]{64})$/.exec(name)?.[1]

/** Refs that tools make for themselves. They are never parents. */
export const isMachineMade = (name: string): boolean => isQueueEntry(name) || name.startsWith('graphite-base/')

/** The name as given, and without the prefix that people often write before it. */
export const spellingsOf = (name: string): string[] => [
  ...new Set([name, name.replace(/^(?:refs\/heads\/|(?:refs\/)?remotes\/origin\/|origin\/)/, '')]),
]

/** The branch that a setting names. */
export function requireBranch(branches: readonly Branch[], name: string, setting: string): Branch {
  const branch = findBranch(branches, name)
  if (branch) return branch
  const hint = didYouMean(
    name,
    branches.map((each) => each.name),
  )
  throw new SettingError(
    `${setting}: there is no branch ${quoted(name)}.`,
    hint || 'Name a branch that exists, or leave the setting out.',
  )
}

export function findBranch(branches: readonly Branch[], name: string): Branch | undefined {
  return spellingsOf(name)
    .map(
      (spelling) =>
        branches.find(({ name }) => name === spelling) ?? branches.find(({ aliases }) => aliases?.includes(spelling)),
    )
    .find((branch) => branch !== undefined)
}

/** With the remote's name, where two remotes disagree about the branch. */
export const labelOf = ({ name, remote, differsOn }: Branch): string =>
  differsOn === undefined ? name : `${remote}/${name}`
