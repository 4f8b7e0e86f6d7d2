// What git's own reflog messages mean. They are never translated.
import type { RefUpdate } from '../model/reflog.js'
import type { ReflogEntry } from './reflogs.js'

/** Our own. Each begins or ends as git's own message for such a step does. */
export const FIX_MESSAGE = 'rebase (git-parent): fix'
export const MERGE_MESSAGE = 'commit (git-parent): fix'
export const SYNC_MESSAGE = 'rebase (git-parent): sync'
export const FAST_FORWARD_MESSAGE = 'merge (git-parent): Fast-forward'
export const UNDO_MESSAGE = 'reset (git-parent): undo'

const KINDS: readonly (readonly [RegExp, RefUpdate['kind']])[] = [
  [/^branch: (?:Created from|copied) /i, 'creation'],
  [/^commit \(amend\)/, 'amend'],
  [/^(?:commit|cherry-pick|revert|am)\b(?!: fast-forward$)|^(?:merge|pull)\b.*: Merge made by/, 'commit'],
  [/^(?:rebase|rewritten during rebase)|^pull\b.*\(finish\)/, 'rebase'],
  [/^reset|^branch: Reset to /, 'reset'],
]

function kindOf({ ref, message, after }: ReflogEntry): RefUpdate['kind'] {
  if (ref.startsWith('refs/remotes/')) return message === 'update by push' ? 'sent' : 'push'
  const kind = KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? 'other'
  // A rebase that replayed nothing only moved the branch.
  return kind === 'rebase' && message.endsWith(` onto ${after}`) ? 'reset' : kind
}

/** `git branch --copy` hands on the whole log. What came before it happened to another branch. */
export const sinceCreation = (entries: readonly ReflogEntry[]): readonly ReflogEntry[] =>
  entries.slice(
    Math.max(
      0,
      entries.findLastIndex((entry) => kindOf(entry) === 'creation'),
    ),
  )

export const updateOf = (entry: ReflogEntry): RefUpdate => ({
  kind: kindOf(entry),
  isFastForward: /^(?:fetch|pull|merge)\b.*: fast-forward$/i.test(entry.message),
  ...(entry.message === SYNC_MESSAGE && { isSync: true }),
  before: entry.before === entry.after ? undefined : entry.before,
  after: entry.after,
  at: entry.at,
})

/** What the branch was called before each `git branch --move`, oldest first. */
export const formerNamesIn = (entries: readonly ReflogEntry[]): string[] =>
  entries.flatMap(({ message }) => /^Branch: renamed refs\/heads\/(\S+) to /i.exec(message)?.[1] ?? [])

/** As the user typed it: `develop`, `origin/develop`, `HEAD~2`, and often just `HEAD`. */
export const startPointIn = ([first]: readonly ReflogEntry[]): string | undefined =>
  /^branch: (?:Created from|copied) (\S+)/i.exec(first?.message ?? '')?.[1]

/** What HEAD stood for when `git switch --create NAME` made this entry. `checkouts` run from newest to oldest. */
export function checkedOutBefore(
  checkouts: readonly ReflogEntry[],
  name: string,
  creation: ReflogEntry,
): string | undefined {
  const moveOf = (entry?: ReflogEntry): string[] => / from (\S+) to (\S+)$/.exec(entry?.message ?? '')?.slice(1) ?? []
  const at = checkouts.findLastIndex(
    (entry) => entry.after === creation.after && Math.abs(entry.at - creation.at) <= 60 && moveOf(entry)[1] === name,
  )
  const [from] = moveOf(checkouts[at])
  if (from !== creation.after) return from
  // HEAD was detached. The switch before says at what.
  const previous = checkouts.slice(at + 1).find(({ ref }) => ref === checkouts[at]?.ref)
  return previous?.after === creation.after ? moveOf(previous)[1] : undefined
}
