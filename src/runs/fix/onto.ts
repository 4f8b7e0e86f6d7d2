// `--onto`: the new parent, once it is known to be a possible one.
import type { Advised } from '../../fix/advice.js'
import { type Links, stackAbove } from '../../fix/stack.js'
import { type Branch, requireBranch } from '../../model/branch.js'
import { isAllowedBy, ruleFor } from '../../parent/eligible.js'
import { whyNotBeneath } from '../../parent/upside-down.js'
import {
  forbiddenParent,
  longLivedMove,
  mergedMove,
  moveUnderMerge,
  ownParent,
  parentAbove,
  parentlessMove,
} from '../../render/new-parent.js'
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

  if (settings.fixBy === 'merge') throw moveUnderMerge()
  if (lineage.isLongLived) throw longLivedMove(branch)
  if (ownership.isMerged) throw mergedMove(branch)
  if (!lineage.divergences[0] || lineage.divergences[0].status === 'unrelated') throw parentlessMove(branch)
  if (parent.name === branch) throw ownParent(branch)
  if (stackAbove(branch, links).has(parent.name)) throw parentAbove(parent.name, branch)
  const why = await view.history.answer((graph) => whyNotBeneath(graph, index, { name: branch, tip: head }, parent))
  if (why !== undefined) throw parentAbove(parent.name, branch, why)

  const rule = ruleFor(subject, index, settings)
  const reached = [parent.name, ...index.basesBelow(parent.name).slice(-1)]
  if (rule && !reached.some((each) => isAllowedBy(rule, index, each))) throw forbiddenParent(rule, parent.name, branch)
  return parent
}
