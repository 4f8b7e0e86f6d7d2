// Questions about a local repository that need no verdict.
import type { BranchIndex } from '../branches/branch-index.js'
import { GitParentError } from '../errors.js'
import { type ListRow, listRows } from '../gate/list.js'
import { type TreeChoice, treeChoiceOf, type TreeEntry, treeEntryOf, withoutCycles } from '../gate/tree.js'
import type { Graph } from '../graph/graph.js'
import { byName, isMachineMade } from '../model/branch.js'
import type { Subject } from '../model/subject.js'
import { type Choice, chooseParent, requireTrunk } from '../parent/choose.js'
import type { Settings } from '../settings/settings.js'
import { readBranchIndex } from './judge.js'
import type { Opened } from './local.js'

/** With more remote branches than this, a tree for people shows only those that a local one is stacked on. */
const MOST_REMOTE_BRANCHES = 30
/** To find an old branch's content takes a diff of all that has landed since, so a tree looks only for the newest. */
const MOST_SOUGHT_BY_CONTENT = 100

export async function parentOf(
  { view, findSubject }: Opened,
  settings: Settings,
): Promise<{ subject: Subject; choice: Choice }> {
  const subject = await findSubject()
  const index = await readBranchIndex(view, settings, [subject])
  const parentage = await view.history.answer((graph) => chooseParent(graph, subject, index, settings))
  requireTrunk(parentage, index)
  return { subject, choice: parentage.choice }
}

export async function listRowsOf({ view, findSubject }: Opened, settings: Settings): Promise<ListRow[]> {
  const subject = await findSubject()
  const index = await readBranchIndex(view, settings, [subject], Infinity)
  return view.history.answer((graph) => listRows(graph, subject, index, settings))
}

export interface Tree {
  readonly entries: readonly TreeEntry[]
  readonly local: ReadonlySet<string>
  /** How many remote branches are left out. */
  readonly hidden: number
}

export async function treeOf({ repository, view }: Opened, settings: Settings, showsAll: boolean): Promise<Tree> {
  const { history, evidence } = view
  const locals = repository.branches.filter(({ remote }) => remote === undefined)
  // A local branch is judged as it stands here, wherever it counts as a parent.
  const all = [...evidence.branches, ...locals].filter(({ name }) => !isMachineMade(name))
  const subjects = new Map(all.map(({ name, tip }) => [name, { branch: name, head: tip }]))
  if (!subjects.size) throw new GitParentError('No branch has a commit yet.', 'Make one, or fetch.')
  const local = new Set(locals.map(({ name }) => name))
  const isFolded = !showsAll && local.size > 0 && subjects.size - local.size > MOST_REMOTE_BRANCHES
  const index = await readBranchIndex(view, settings, [...subjects.values()], isFolded ? undefined : Infinity)
  const shown = isFolded ? [] : [...subjects.values()]
  const older = new Set(await history.answer((graph) => byInterest(graph, shown, local).slice(MOST_SOUGHT_BY_CONTENT)))
  const withoutContent = { ...index, seesMergesByContent: false }
  const indexFor = (subject: Subject): BranchIndex => (older.has(subject) ? withoutContent : index)

  const choices = new Map<string, TreeChoice>()
  for (let names = isFolded ? [...local] : [...subjects.keys()]; names.length;) {
    const asked = names.flatMap((name) => subjects.get(name) ?? [])
    const found = await Promise.all(
      asked.map((subject) => history.answer((graph) => treeChoiceOf(graph, subject, indexFor(subject), settings))),
    )
    for (const choice of found) choices.set(choice.subject.branch, choice)
    const beneath = found.flatMap(({ candidates, origin }) =>
      [...candidates, origin ?? []].flat().map(({ name }) => name),
    )
    names = [...new Set(beneath)].filter((name) => subjects.has(name) && !choices.has(name))
  }
  const sorted = [...choices].sort(([a], [b]) => byName({ name: a }, { name: b })).map(([, choice]) => choice)
  const now = Date.now() / 1000
  const entries = await Promise.all(
    withoutCycles(sorted).map((choice) =>
      history.answer((graph) => treeEntryOf(graph, choice, indexFor(choice.subject), settings, now)),
    ),
  )
  return { entries, local, hidden: subjects.size - entries.length }
}

/** Local branches first, and the newest first. */
function byInterest(graph: Graph, subjects: readonly TreeChoice['subject'][], local: ReadonlySet<string>): Subject[] {
  const dateOf = ({ head }: Subject): number => graph.time(graph.node(head))
  return subjects.toSorted((a, b) => Number(local.has(b.branch)) - Number(local.has(a.branch)) || dateOf(b) - dateOf(a))
}
