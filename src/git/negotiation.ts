// Tells a server what is wanted and what is here already, all in one request, so that no commit comes twice.
import type { Commit, CommitId } from '../model/commit.js'
import type { CommitRequest } from './transport.js'

/** Arguments of protocol v2's `fetch`. Lines about one commit stand together, where they compress best. */
export function wantsAndHaves({ tips, depth, commits, clone }: CommitRequest): string[] {
  // A tip that is declared shallow comes alone. With `deepen 1`, the reply would list each of them once more.
  if (depth === 1) return tips.flatMap((id) => [`want ${id}`, `shallow ${id}`])
  const isBoundary = (commit: Commit): boolean => !clone && commit.parents.some((id) => !commits.has(id))
  // The server infers the ancestors of a `have`, down to a boundary. A depth draws new boundaries, who knows where.
  const implied = new Set<CommitId>()
  if (depth === Infinity)
    for (const commit of commits.values()) if (!isBoundary(commit)) for (const id of commit.parents) implied.add(id)
  const lines = tips.map((id) => `want ${id}`)
  for (const commit of commits.values()) {
    if (!implied.has(commit.id)) lines.push(`have ${commit.id}`)
    if (isBoundary(commit)) lines.push(`shallow ${commit.id}`)
  }
  for (const id of new Set(clone?.tips)) if (!commits.has(id)) lines.push(`have ${id}`)
  return depth === Infinity ? lines : [...lines, `deepen ${depth}`]
}
