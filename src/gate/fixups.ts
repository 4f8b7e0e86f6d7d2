// Commits that are to be folded into others, matched as `git rebase --autosquash` does.
import type { Commit } from '../model/commit.js'
import type { TodoLine } from '../model/files.js'

const PREFIX = /^(?:(?:fixup|squash|amend)! *)+/

export const isFixup = ({ subject }: Commit): boolean => PREFIX.test(subject)

const actionOf = ({ subject }: Commit): TodoLine['action'] =>
  subject.startsWith('squash') ? 'squash' : subject.startsWith('amend') ? 'fixup -C' : 'fixup'

/** Each fixup that names an earlier one of `commits`, with that one. `commits` run from oldest to newest. */
export function fixupTargets(commits: readonly Commit[]): Map<Commit, Commit> {
  const targets = new Map<Commit, Commit>()
  const earlier: Commit[] = []
  for (const commit of commits) {
    const text = isFixup(commit) ? commit.subject.replace(PREFIX, '') : ''
    const target =
      text &&
      (earlier.find(({ subject }) => subject === text) ??
        earlier.find(({ id }) => text.length >= 4 && id.startsWith(text)) ??
        earlier.find(({ subject }) => subject.startsWith(text)))
    if (target) targets.set(commit, target)
    else if (!isFixup(commit)) earlier.push(commit)
  }
  return targets
}

export function todoList(commits: readonly Commit[], targets: ReadonlyMap<Commit, Commit>): TodoLine[] {
  const folded = new Map(commits.map((commit): [Commit, TodoLine[]] => [commit, []]))
  for (const [fixup, target] of targets) folded.get(target)?.push({ action: actionOf(fixup), commit: fixup.id })
  return commits
    .filter((commit) => !targets.has(commit))
    .flatMap((commit): TodoLine[] => [{ action: 'pick', commit: commit.id }, ...(folded.get(commit) ?? [])])
}
