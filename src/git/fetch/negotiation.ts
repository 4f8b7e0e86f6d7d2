// Tells a server what is wanted and what is here already, all in one request, so that no commit comes twice.
import { Commits } from '../../graph/commits.js'
import { type Commit, type CommitId, DAY } from '../../model/commit.js'
import type { CommitRequest } from './transport.js'

/** Arguments of protocol v2's `fetch`. Lines about one commit stand together, where they compress best. */
export function wantsAndHaves({ tips, depth, commits, clone }: CommitRequest): string[] {
  // A tip that is declared shallow comes alone. With `deepen 1`, the reply would list each of them once more.
  if (depth === 1) return tips.flatMap((id) => [`want ${id}`, `shallow ${id}`])
  const isBoundary = (commit: Commit): boolean => !clone && commit.parents.some((id) => !commits.has(id))
  const held = mayLieBeneath(tips, commits)
  // The server infers the ancestors of a `have`, down to a boundary. A depth draws new boundaries, who knows where.
  const implied = new Set(
    depth === Infinity ? held.flatMap((commit) => (isBoundary(commit) ? [] : commit.parents)) : [],
  )
  const lines = tips.map((id) => `want ${id}`)
  for (const commit of held) {
    if (!implied.has(commit.id)) lines.push(`have ${commit.id}`)
    if (isBoundary(commit)) lines.push(`shallow ${commit.id}`)
  }
  for (const id of new Set(clone?.tips)) if (!implied.has(id)) lines.push(`have ${id}`)
  return depth === Infinity ? lines : [...lines, `deepen ${depth}`]
}

/**
 * The read commits that unread `tips` may lead to, with their ancestors. Far back, nearly all that has been read is
 * newer than the tips' children, and naming it would cost more than the round brings. A wrong date costs only bytes.
 */
function mayLieBeneath(tips: readonly CommitId[], commits: Commits): Commit[] {
  const latest = new Map(tips.map((id) => [id, Infinity]))
  for (const { parents, committedAt } of commits.values())
    for (const id of parents) if (committedAt < (latest.get(id) ?? -Infinity)) latest.set(id, committedAt)
  const limit = [...latest.values()].reduce((a, b) => Math.max(a, b), -Infinity) + DAY
  const found = new Set(commits.values().filter(({ committedAt }) => committedAt <= limit))
  for (const { parents } of found)
    for (const parent of parents.map((id) => commits.get(id))) if (parent) found.add(parent)
  return [...found]
}
