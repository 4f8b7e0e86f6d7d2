// Questions about a local repository that need no verdict.
import { GitParentError } from '../errors.js'
import { type ListRow, listRows, type TreeRow, treeRow } from '../gate/overview.js'
import { byName, isMachineMade } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import { type Choice, chooseParent } from '../parent/choose.js'
import type { Settings } from '../settings/settings.js'
import { readBranchIndex } from './judge.js'
import { localView, withoutTwins } from './local.js'
import { type Session, stage } from './session.js'

export async function parentOf(session: Session, settings: Settings): Promise<{ subject: Subject; choice: Choice }> {
  const { view, subject } = await stage(session)
  const index = await readBranchIndex(view, settings, [subject])
  return { subject, choice: await view.history.answer((graph) => chooseParent(graph, subject, index, settings)) }
}

export async function listOf(session: Session, settings: Settings): Promise<ListRow[]> {
  const { view, subject } = await stage(session)
  const index = await readBranchIndex(view, settings, [subject], Infinity)
  return view.history.answer((graph) => listRows(graph, subject, index, settings))
}

export async function treeOf({ repository }: Session, settings: Settings): Promise<TreeRow[]> {
  const view = await localView(repository)
  const branches = await withoutTwins(view.history, repository.branches, () => true)
  if (!branches.length) throw new GitParentError('No branch has a commit yet.', 'Make one, or fetch.')
  const subjects = branches
    .filter(({ name }) => !isMachineMade(name))
    .sort(byName)
    .map(({ name, tip }) => ({ branch: name, head: tip }))
  const index = await readBranchIndex(view, settings, subjects, Infinity)
  return view.history.answer((graph) => subjects.map((subject) => treeRow(graph, subject, index, settings)))
}
