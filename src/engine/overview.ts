// Questions about a local repository that need no verdict.
import { GitParentError } from '../errors.js'
import { type ListRow, listRows, type TreeRow, treeRow } from '../gate/overview.js'
import { byName, isMachineMade } from '../parent/branch.js'
import { type Choice, chooseParent } from '../parent/choose.js'
import type { Subject } from '../parent/landscape.js'
import type { Settings } from '../settings/settings.js'
import { readLandscape } from './judge.js'
import { localScene, withoutTwins } from './local.js'
import { type Session, stage } from './session.js'

export async function parentOf(session: Session, settings: Settings): Promise<{ subject: Subject; choice: Choice }> {
  const { scene, subject } = await stage(session)
  const landscape = await readLandscape(scene, settings, [subject])
  return { subject, choice: await scene.history.answer((graph) => chooseParent(graph, subject, landscape, settings)) }
}

export async function listOf(session: Session, settings: Settings): Promise<ListRow[]> {
  const { scene, subject } = await stage(session)
  const landscape = await readLandscape(scene, settings, [subject], Infinity)
  return scene.history.answer((graph) => listRows(graph, subject, landscape, settings))
}

export async function treeOf({ repository }: Session, settings: Settings): Promise<TreeRow[]> {
  const scene = await localScene(repository)
  const branches = await withoutTwins(scene.history, repository.branches, () => true)
  if (!branches.length) throw new GitParentError('No branch has a commit yet.', 'Make one, or fetch.')
  const subjects = branches
    .filter(({ name }) => !isMachineMade(name))
    .sort(byName)
    .map(({ name, tip }) => ({ branch: name, head: tip }))
  const landscape = await readLandscape(scene, settings, subjects, Infinity)
  return scene.history.answer((graph) => subjects.map((subject) => treeRow(graph, subject, landscape, settings)))
}
