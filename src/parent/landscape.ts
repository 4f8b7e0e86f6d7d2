import type { CommitId } from '../graph/commit.js'
import type { Settings } from '../settings/settings.js'
import { type Branch, isMachineMade } from './branch.js'
import { isLongLivedName } from './names.js'

export interface PullRequest {
  readonly number: number
  readonly branch: string
  readonly head: CommitId
  readonly base: string
  /** The head branch lives in another repository, so its name means nothing here. */
  readonly fromFork: boolean
  readonly labels: readonly string[]
  readonly draft: boolean
  /** The base at the bottom, where GitHub itself tracks the stack. */
  readonly stackBase?: string
}

/** What is judged. */
export interface Subject {
  /** Absent for a commit that is no branch's tip. */
  readonly branch?: string
  readonly head: CommitId
  readonly pull?: PullRequest
  /** Whether it is judged as a pull request, which is stricter about who is spared than a push. */
  readonly asPullRequest?: boolean
  readonly hasSkipLabel?: boolean
  /** What the contributor's clone calls the branch, where that differs. */
  readonly localName?: string
  /** Where a fork's clone can fetch the parent from. */
  readonly upstreamUrl?: string
}

/** What a repository says about itself, apart from its commits. */
export interface Facts {
  readonly branches: readonly Branch[]
  readonly defaultBranch?: string
  /** The open pull requests, oldest first. Absent where GitHub was not asked or would not say. */
  readonly pulls?: readonly PullRequest[]
  readonly protectedBranches?: readonly string[]
}

/** The facts read in the light of the settings. It is the same for every subject of a run. */
export interface Landscape extends Facts {
  /** The branches that may be parents at all. */
  readonly considered: readonly Branch[]
  /** Long-lived for a reason other than the shape of its history. */
  readonly isLongLived: (name: string) => boolean
  /** The bases beneath a branch in its stack of open pull requests, nearest first. */
  readonly basesBelow: (name: string) => string[]
}

export function surveyLandscape(facts: Facts, settings: Settings): Landscape {
  const considered = facts.branches.filter(({ name }) => !isMachineMade(name) && !settings.ignore.matches(name))
  const known = new Map<string, boolean>()
  const isNamed = (name: string): boolean => {
    const answer =
      known.get(name) ?? (name === facts.defaultBranch || isLongLivedName(name) || settings.longLived.matches(name))
    known.set(name, answer)
    return answer
  }
  const singledOut = singledOutByProtection(facts, isNamed)
  const isLongLived = (name: string): boolean => isNamed(name) || singledOut.has(name)

  const baseOf = new Map(
    facts.pulls
      ?.filter((pull) => !pull.fromFork)
      .map((pull) => [pull.branch, pull.base] as const)
      .reverse(),
  )
  const basesBelow = (name: string): string[] => {
    const bases = new Set<string>()
    // A long-lived branch ends a stack, even while a release pull request from it is open.
    for (
      let at = name, base = baseOf.get(at);
      base !== undefined && !bases.has(base) && !isLongLived(at);
      base = baseOf.get(at)
    )
      bases.add((at = base))
    return [...bases]
  }
  return { ...facts, considered, isLongLived, basesBelow }
}

/** Protection marks a branch as long-lived only where most branches go without: one ruleset may cover them all. */
function singledOutByProtection(facts: Facts, isNamed: (name: string) => boolean): Set<string> {
  const marked = new Set(facts.protectedBranches?.filter((name) => !isNamed(name)))
  const others = marked.size ? facts.branches.filter(({ name }) => !isNamed(name) && !marked.has(name)) : []
  return marked.size <= others.length ? marked : new Set()
}

/** The subject's name among this repository's branches. A fork's namesake is another branch. */
export const ownNameOf = (subject: Subject): string | undefined => (subject.pull?.fromFork ? undefined : subject.branch)
