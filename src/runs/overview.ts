// Questions about a local repository that need no fix: a parent, a list, the tree.
import { GitParentError, HistoryError } from '../errors.js'
import type { Advised } from '../fix/advice.js'
import { type ListRow, listRows } from '../gate/list.js'
import type { Undetermined } from '../gate/result.js'
import { copyStateOf, type TreeChoice, type TreeRow, treeRowOf, undeterminedRow, withoutCycles } from '../gate/tree.js'
import type { Graph } from '../graph/graph.js'
import { remembered } from '../graph/memo.js'
import { byName, isMachineMade } from '../model/branch.js'
import { DAY } from '../model/commit.js'
import type { Subject } from '../model/subject.js'
import { type Choice, chooseParent, requireTrunk } from '../parent/choose.js'
import { branchTipsOf } from '../parent/tips.js'
import { watchWarning } from '../render/warnings.js'
import type { Settings } from '../settings/settings.js'
import type { Opened } from '../views/clone.js'
import { subjectOfBranch } from '../views/local-subject.js'
import type { RepositoryView } from '../views/view.js'
import { type Judge, judgeFor, readBranchIndex } from './judge.js'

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
  readonly rows: readonly TreeRow[]
  readonly local: ReadonlySet<string>
  /** How many remote branches are left out. */
  readonly hidden: number
  /** How many are left out because they have no recent commit. */
  readonly dormant: number
  /** How many of the rows were not searched by content, and may have been merged unseen. */
  readonly unsearched: number
  readonly warning?: string
}

export interface TreeOptions {
  readonly showsAll: boolean
  /** A branch with no commit in so many days is shown only if another is stacked on it. */
  readonly activeDays?: number
}

export async function treeOf(
  { repository, view, openedFor }: Opened,
  settings: Settings,
  { showsAll, activeDays }: TreeOptions,
): Promise<Tree> {
  const { history, evidence } = view
  const locals = repository.branches.filter(({ remote }) => remote === undefined)
  // A local branch is judged as it stands here, wherever it counts as a parent.
  const all = [...evidence.branches, ...locals].filter(({ name }) => !isMachineMade(name))
  const subjects = new Map(all.map(({ name, tip }) => [name, { branch: name, head: tip, isVerdictOnly: true }]))
  if (!subjects.size) throw new GitParentError('No branch has a commit yet.', 'Make one, or fetch.')
  const local = new Set(locals.map(({ name }) => name))
  const isFolded = !showsAll && local.size > 0 && subjects.size - local.size > MOST_REMOTE_BRANCHES
  const index = await readBranchIndex(view, settings, [...subjects.values()], isFolded ? undefined : Infinity)
  const since = Date.now() / 1000 - (activeDays ?? Infinity) * DAY
  const wanted = [...subjects.values()].filter(({ branch }) => !isFolded || local.has(branch))
  const active = await history.answer((graph) =>
    wanted.filter(
      ({ branch, head }) => branch === evidence.defaultBranch || graph.commit(graph.node(head)).committedAt >= since,
    ),
  )
  const shown = isFolded ? [] : active
  await history.answer((graph) => branchTipsOf(graph, index).reach.expect(shown.length))
  const older = new Set(await history.answer((graph) => byInterest(graph, shown, local).slice(MOST_SOUGHT_BY_CONTENT)))
  const judges = new Map<RepositoryView, Promise<Judge>>()
  const judge = async (subject: Subject): Promise<Advised | Undetermined> => {
    const opened = await openedFor(subject.head)
    const judgeOne = await remembered(judges, opened.view, () => judgeFor([], opened.view, settings))
    const result = await judgeOne(subject, older.has(subject) ? { seesMergesByContent: false } : undefined)
    if (result.kind === 'undetermined' && !(result.error instanceof HistoryError)) throw result.error
    return result
  }

  const results = new Map<string, Advised | Undetermined>()
  for (let names = active.map(({ branch }) => branch); names.length;) {
    const found = await Promise.all(names.flatMap((name) => subjects.get(name) ?? []).map(judge))
    for (const result of found) results.set(result.subject?.branch ?? '', result)
    const beneath = found.flatMap((result) =>
      result.kind === 'judged' ? [...result.lineage.choice.candidates, result.lineage.origin ?? []].flat() : [],
    )
    names = [...new Set(beneath.map(({ name }) => name))].filter((name) => subjects.has(name) && !results.has(name))
  }

  const choices = [...results]
    .sort(([a], [b]) => byName({ name: a }, { name: b }))
    .map(([branch, result]): TreeChoice =>
      result.kind === 'judged'
        ? { ...result.lineage.choice, branch, origin: result.lineage.origin }
        : { branch, candidates: [] },
    )
  const copies = new Map(
    await Promise.all(
      locals.map(async (branch) => {
        const subject = await subjectOfBranch(repository, view, branch)
        return [branch.name, await history.answer((graph) => copyStateOf(graph, subject))] as const
      }),
    ),
  )
  const judgedRows = await history.answer((graph) =>
    withoutCycles(choices).map((choice) => {
      const result = results.get(choice.branch)
      return result?.kind === 'judged'
        ? treeRowOf(graph, choice, result, result.verdict)
        : undeterminedRow(choice.branch)
    }),
  )
  // A branch that only the remote has is its own copy.
  const rows = judgedRows.map((row): TreeRow => ({ ...row, remote: copies.get(row.branch) ?? 'same' }))
  const dormant = wanted.filter(({ branch }) => !results.has(branch)).length
  return {
    rows,
    local,
    dormant,
    warning: watchWarning([...results.values()]),
    hidden: subjects.size - rows.length - dormant,
    unsearched: evidence.seesMergesByContent ? older.size : 0,
  }
}

/** Local branches first, and the newest first. */
function byInterest(graph: Graph, subjects: readonly Subject[], local: ReadonlySet<string>): Subject[] {
  return subjects
    .map((subject) => ({
      subject,
      isLocal: local.has(subject.branch ?? ''),
      date: graph.time(graph.node(subject.head)),
    }))
    .sort((a, b) => Number(b.isLocal) - Number(a.isLocal) || b.date - a.date)
    .map(({ subject }) => subject)
}
