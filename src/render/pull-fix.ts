// The Action's fixes in words. A comment holds no count or commit of the base, so a moving base does not change it.
import type { GitParentError } from '../errors.js'
import type { Hindrance, LeftPull, Outcome, Permission } from '../fix/pull-outcome.js'
import { REBASE_COMMAND } from '../terms.js'
import { text } from './blocks.js'
import type { Explanation } from './explanation.js'
import { type Listing, listingFor } from './listing.js'
import { markdown, paragraphs } from './markdown.js'
import { code, commitSpan, type Phrase, say } from './phrase.js'
import { refusedPush } from './refused-push.js'
import { failureMarkdown } from './summary.js'
import { plain } from './text.js'

/** The starts of our comments, by which later runs find them. They must never change. */
export const FIX_MARKER = '<!-- git-parent: not fixed -->'
export const DENIAL_MARKER = '<!-- git-parent: not allowed -->'

const MOST_LISTED = 10
const MOST_IN_SUMMARY = 300
const ASK = code(REBASE_COMMAND)
const BY_HAND = code('git rebase --interactive')

interface Words {
  /** A sentence. Where there is a listing, it leads on to that. */
  readonly why: Phrase
  readonly listing?: Listing
  readonly remedy?: Phrase
}

function wordsFor(hindrance: Hindrance): Words {
  switch (hindrance.kind) {
    case 'closed':
      return { why: say`It is closed.`, remedy: say`Reopen it, or open a new one.` }
    case 'fork':
      return { why: say`Its branch is in a fork, and git-parent never pushes to one.` }
    case 'long-lived':
      return {
        why: say`Its branch is long-lived, and others build on it.`,
        remedy: say`If it needs its base's commits, merge them in by hand.`,
      }
    case 'draft':
      return { why: say`It is a draft.` }
    case 'bot':
      return { why: say`It is a bot's, which may stop looking after a branch that somebody else has pushed to.` }
    case 'signed':
      return { why: say`Its commits are signed, and the runner's git is not set up to sign them again.` }
    case 'github-stack':
      return { why: say`It is in one of GitHub's own stacks, which GitHub rebases after a merge.` }
    case 'circular':
      return { why: say`Its base is stacked on it.`, remedy: say`Give one of these pull requests another base.` }
    case 'spared':
      return { why: say`It passes because ${hindrance.because}.`, remedy: say`To rebase it anyway, do that by hand.` }
    case 'shared-branch':
      return {
        why: say`${pull(hindrance.other)} has the same branch, and would get the commits of this one's base.`,
        remedy: say`Give each pull request a branch of its own.`,
      }
    case 'other-parent':
      return {
        why: say`${code('base-branch')} makes ${code(hindrance.parent)} its parent, and it goes into another branch.`,
        remedy: say`Change its base, or leave that setting out.`,
      }
    case 'conflict':
      return { why: say`It conflicts with its base in:`, listing: hindrance }
    case 'altered':
      return {
        why: say`A rebase would leave these files other than a merge does, as when something was changed inside a merge commit:`,
        listing: hindrance,
        remedy: say`Rebase it with ${BY_HAND}, and put those changes back in a commit of their own.`,
      }
    case 'unaccounted':
      return {
        why: say`A rebase would leave out commits that are not shown to be another branch's:`,
        listing: hindrance,
        remedy: say`Rebase it with ${BY_HAND}, and report this as a fault of git-parent.`,
      }
    case 'dilemma':
      return { why: say`That takes a choice which only its author can make.` }
    case 'unfixable':
      return { why: say`It fails for a reason that bringing it up to date does not cure.` }
    case 'empty':
      return {
        why: say`Its base has all of its changes, and GitHub closes a pull request for good once a push leaves it empty.`,
        remedy: say`Close it if it is done with, and give any that are stacked on it its base.`,
      }
    case 'closes':
      return {
        why: say`The branch would then have all commits of ${pull(hindrance.other)}, which GitHub would close for good.`,
        remedy: say`Merge or close that one first.`,
      }
    case 'overtaken':
      return {
        why: say`Somebody changed ${code(hindrance.branch)} meanwhile, so nothing was pushed.`,
        remedy: say`Try again.`,
      }
    case 'refused': {
      const { reason, remedy = say`Try again, or push it by hand.` } = refusedPush(hindrance.said, 'action')
      return { why: say`The server refused the push: ${reason}.`, remedy }
    }
    case 'git-failed':
      return {
        why: say`Git failed: ${hindrance.reason}.`,
        remedy: say`Clear that up on the runner, or fix it by hand.`,
      }
    case 'not-retargeted':
      return {
        why: say`Its base could not be changed: ${hindrance.reason.replace(/\.$/, '')}.`,
        remedy: say`Change it to ${code(hindrance.base)} by hand. The token needs ${code('pull-requests: write')} for that.`,
      }
    case 'failed':
      return { why: [hindrance.problem], remedy: [hindrance.remedy] }
  }
}

const pull = (number: number): string => `#${number}`

function leftLine({ number, why: hindrance }: LeftPull): Phrase {
  const { why, listing = {}, remedy } = wordsFor(hindrance)
  const items = listingFor(listing, MOST_LISTED).flatMap((item, at) => say`${at ? ',' : ''} ${item}`)
  return say`${pull(number)} is not fixed. ${why}${items}${items.length ? '.' : ''}${remedy ? say` ${remedy}` : []}`
}

export const leftText = (left: LeftPull): string => plain(leftLine(left))

/** `advice` is the check's, as the pull request now stands. `newBase` is the base that it is yet to be given. */
export function leftComment(hindrance: Hindrance, advice?: Explanation, newBase?: string): string {
  const { why, listing = {}, remedy } = wordsFor(hindrance)
  const retargeting = newBase === undefined ? [] : [[text(say`Then change the base to ${code(newBase)}.`)]]
  const steps = advice && {
    ...advice,
    violations: hindrance.kind === 'unfixable' ? advice.violations : [],
    fix: { ...advice.fix, steps: [...advice.fix.steps, ...retargeting] },
  }
  return paragraphs([
    FIX_MARKER,
    `**git-parent could not fix this pull request.** ${markdown(why)}`,
    listingFor(listing, MOST_LISTED, true)
      .map((item) => `- ${markdown(item)}`)
      .join('\n'),
    remedy && markdown(remedy),
    ...(steps ? failureMarkdown(steps) : []),
  ]).trimEnd()
}

export const denialLine = (permission: Exclude<Permission, 'granted'>): Phrase =>
  permission === 'denied'
    ? say`Only somebody who may push to this repository can ask for ${ASK}. Ask a maintainer to, or rebase the branch by hand.`
    : say`${ASK} was not followed, because it could not be read whether you may push to this repository. Try again. If it stays so, the workflow needs a ${code('token')} that may read that: on Gitea, an admin's.`

export const denialComment = (permission: Exclude<Permission, 'granted'>): string =>
  paragraphs([DENIAL_MARKER, markdown(denialLine(permission))]).trimEnd()

export const RUNS_WAIT = say`After a push with ${code('GITHUB_TOKEN')}, the other checks wait until somebody approves them. With a GitHub App's token in ${code('token')}, they start by themselves.`

export const doneLines = ({ fixed, retargeted }: Outcome): Phrase[] => [
  ...fixed.map(
    ({ pullRequest, branch, from, to }) =>
      say`Fixed ${pull(pullRequest)}: ${code(branch)} went from ${commitSpan(from)} to ${commitSpan(to)}.`,
  ),
  ...retargeted.map(({ number, base }) => say`Changed the base of ${pull(number)} to ${code(base)}.`),
]

export const waitingLine = ({ numbers, because }: NonNullable<Outcome['waiting']>): Phrase =>
  say`Stopped fixing, because ${because}. Left for the next run: ${numbers.map(pull).join(' ')}`

export function fixSummary(outcome: Outcome, repositoryUrl: string, runsWait: boolean): string {
  const { left, waiting } = outcome
  const lines = [...doneLines(outcome), ...(waiting ? [waitingLine(waiting)] : []), ...left.map(leftLine)]
  const items = lines.slice(0, MOST_IN_SUMMARY).map((line) => `- ${markdown(line, repositoryUrl)}`)
  return paragraphs(['### Fixes', items.join('\n'), runsWait && markdown(RUNS_WAIT)])
}

export const nothingFixedText = ({ message }: GitParentError): string => `No pull request is fixed. ${message}`

export const unansweredText = (reason: string, isRefused: boolean): string =>
  isRefused
    ? "The token may not comment on a fix. Add 'pull-requests: write' under 'permissions:' in the workflow."
    : `A comment on a fix could not be posted: ${reason}`
