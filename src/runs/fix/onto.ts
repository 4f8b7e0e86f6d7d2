// `--onto`: the new parent, once it is known to be a possible one.
import type { Advised } from '../../fix/advice.js'
import { type Links, stackAbove } from '../../fix/stack.js'
import { type Branch, requireBranch } from '../../model/branch.js'
import { Refusal } from '../../model/refusal.js'
import { quoted } from '../../model/suggest.js'
import { isAllowedBy, ruleFor } from '../../parent/eligible.js'
import { whyNotBeneath } from '../../parent/upside-down.js'
import type { Settings } from '../../settings/settings.js'
import { pinnedBy } from '../../views/choose-remote.js'
import type { Opened } from '../../views/clone.js'

export async function newParentFor(
  { repository, view }: Opened,
  settings: Settings,
  asked: Advised,
  name: string,
  links: Links,
): Promise<Branch> {
  const { subject, index, lineage, ownership } = asked
  const { branch = '', head } = subject
  const pinned = pinnedBy(repository, name)
  const parent =
    repository.branches.find((each) => pinned && each.name === pinned.name && each.remote === pinned.remote) ??
    requireBranch(index.branches, name, '--onto')
  const refuse = (problem: string, remedy: string): never => {
    throw new Refusal(problem, remedy)
  }

  if (settings.fixBy === 'merge')
    refuse(
      "--onto rewrites the branch, and fix-by is 'merge'.",
      'If a forced push is allowed here, add --fix-by rebase.',
    )
  if (lineage.isLongLived) refuse(`${quoted(branch)} is long-lived, and others build on it.`, 'Name a topic branch.')
  if (ownership.isMerged)
    refuse(
      `${quoted(branch)} has been merged, so it has no commits to move.`,
      "To take them elsewhere, use 'git cherry-pick'.",
    )
  if (!lineage.divergences[0] || lineage.divergences[0].status === 'unrelated')
    refuse(
      `${quoted(branch)} has no parent, so it is not known which commits are its own.`,
      'Name its present parent with --base-branch.',
    )
  if (parent.name === branch)
    refuse(`${quoted(branch)} cannot be its own parent.`, 'Name the branch that it is to go into.')
  const above = stackAbove(branch, links).has(parent.name)
    ? `is stacked on ${quoted(branch)}`
    : await view.history.answer((graph) => whyNotBeneath(graph, index, { name: branch, tip: head }, parent))
  if (above !== undefined)
    refuse(`${quoted(parent.name)} ${above}.`, `Move ${quoted(parent.name)} elsewhere first, or name another parent.`)

  const rule = ruleFor(subject, index, settings)
  if (rule && ![parent.name, ...index.basesBelow(parent.name).slice(-1)].some((each) => isAllowedBy(rule, index, each)))
    refuse(
      `The rule ${quoted(rule.text)} does not allow ${quoted(parent.name)} as the parent of ${quoted(branch)}.`,
      'Name a parent that it allows.',
    )
  return parent
}
