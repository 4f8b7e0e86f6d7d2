// A push that the server refused: its own reason, and what to do about that.
import { clip, code, type Phrase, say } from './phrase.js'

/** The Action pushes with the workflow's token, and the command with the user's own credentials. */
export type Pusher = 'action' | 'command'

export interface RefusedPush {
  /** The server's words, or else git's, on one line and with no full stop. They are strangers' text. */
  readonly reason: string
  /** Absent where the reason is none that we know. */
  readonly remedy?: Phrase
  /** Whether it is about who pushes, so that a push of any other branch would be refused too. */
  readonly isAboutAccess: boolean
}

interface KnownReason {
  readonly pattern: RegExp
  readonly remedy: (pusher: Pusher) => Phrase
  readonly isAboutAccess?: boolean
}

/** The first that matches counts. GitHub calls a queued branch protected too, so the narrower ones come first. */
const KNOWN_REASONS: readonly KnownReason[] = [
  {
    pattern: /queued for merging|merge queue/i,
    remedy: () => say`The pull request is in a merge queue. Let it merge, or take it out of the queue first.`,
  },
  {
    pattern: /without .workflows?. (?:permission|scope)/i,
    remedy: (pusher) =>
      pusher === 'action'
        ? say`The push changes a workflow, which ${code('GITHUB_TOKEN')} never may. Set ${code('token')} to an App's token that may write workflows, or fix this one by hand.`
        : say`The push changes a workflow. Use a token that may change workflows: ${code('gh auth refresh --scopes workflow')} gives one.`,
  },
  {
    pattern: /can ?not update more than \d+ branches/i,
    remedy: () =>
      say`A stack goes in one push, and the repository limits how many branches that may update. Raise the limit in its settings, or push the layers by hand.`,
  },
  {
    pattern: /force[- ]push|denying non-fast-forward/i,
    remedy: () =>
      say`Allow forced pushes to topic branches, or set ${code('fix-by: merge')} with ${code('require: up-to-date follows-rules')}, which forces nothing.`,
  },
  {
    pattern: /verified signatures|unverified commit/i,
    remedy: (pusher) =>
      say`The new commits must be signed. Set ${code('commit.gpgSign')} and ${code('user.signingKey')} in ${pusher === 'action' ? "the runner's git" : 'git'}.`,
  },
  {
    pattern: /GH006|GH013|protected branch/i,
    remedy: (pusher) =>
      say`A rule protects the branch. Exempt topic branches from it, or let ${pusher === 'action' ? "the token's owner" : 'your account'} bypass it.`,
  },
  {
    pattern: /does not support --atomic/,
    remedy: () => say`The server cannot take a whole stack in one push. Push the layers by hand, the lowest first.`,
  },
  {
    pattern: /error: 40[13]|HTTP 40[13]|permission.*denied|write access|authentication failed|could not read Username/i,
    isAboutAccess: true,
    remedy: (pusher) =>
      pusher === 'action'
        ? say`The token may not push. Add ${code('contents: write')} under ${code('permissions:')} in the workflow.`
        : say`Check that you are signed in, and may push to this repository.`,
  },
]

const LONGEST_REASON = 600
/** Progress, git's hints, and what git adds to every failure. */
const NOISE =
  /^(?:hint:|To |Done$|failed to push some refs|(?:Resolving deltas|Processing|Processed|Checking connectivity)\b)/

/** `said` is all that `git push` printed. */
export function refusedPush(said: string, pusher: Pusher): RefusedPush {
  const known = KNOWN_REASONS.find(({ pattern }) => pattern.test(said))
  return { reason: reasonIn(said), remedy: known?.remedy(pusher), isAboutAccess: known?.isAboutAccess ?? false }
}

/** A server gives its reason on `remote:` lines, or in brackets after a rejected ref. */
function reasonIn(said: string): string {
  const lines = said.split(/[\r\n]+/).map((line) => line.trim())
  const explained = tidied(lines.filter((line) => line.startsWith('remote:')))
  const rejections = lines
    .flatMap((line) => /^!.*?\[(?:remote )?rejected\].*? \((.*)\)$/.exec(line)?.[1] ?? [])
    .filter((reason) => !/^atomic (?:push|transaction) fail/.test(reason))
  const fromServer = [...explained, ...rejections.filter((reason) => !explained.length || !/declined/.test(reason))]
  const reasons = new Set(fromServer.length ? fromServer : tidied(lines))
  return clip([...reasons].join('; '), LONGEST_REASON) || 'it gave no reason'
}

const tidied = (lines: readonly string[]): string[] =>
  lines
    .map((line) => line.replace(/^(?:remote:\s*)?(?:(?:fatal|error): |- )?/, '').replace(/[.:]$/, ''))
    .filter((line) => /\w/.test(line) && !NOISE.test(line))
