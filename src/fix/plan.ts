// A fix as data: which own commits go onto the parent, which are left out, and why.
import type { Divergence } from '../gate/divergence.js'
import { fixupTargets, todoList } from '../gate/fixups.js'
import type { Problem } from '../gate/requirements.js'
import type { Traced } from '../gate/traced.js'
import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { type Commit, type CommitId, isMerge } from '../model/commit.js'
import type { Replay, Stretch } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import { revertsBeneath } from '../own-commits/reverts.js'
import { bottomOf, tipsAmong } from '../own-commits/start.js'
import { isStale, type Own, type Ownership, type Stale } from '../own-commits/whose.js'

/** Why a commit may be left out. */
export type Excuse =
  | Stale
  /** It is of a long-lived branch that the rule forbids cutting from. */
  | { readonly kind: 'forbidden'; readonly of: string }
  /** It stays with the old parent under `--onto`. */
  | { readonly kind: 'left-behind'; readonly of: string }
  /** The user would choose to, with the line that drops it. */
  | { readonly kind: 'chosen' }

export interface LeftOut {
  readonly commit: Commit
  readonly excuse: Excuse
}

export interface Doubted extends Own {
  readonly commit: Commit
}

export interface Plan extends Replay {
  readonly divergence: Divergence
  /** The commits of `todo`, oldest first. */
  readonly replayed: readonly Commit[]
  /** Newest first. */
  readonly leftOut: readonly LeftOut[]
  /** Where all that is left out lies beneath the kept commits: the newest of it on the head's first-parent line. */
  readonly through?: CommitId
  /** The kept commits that may be another branch's after all. */
  readonly doubted: readonly Doubted[]
  /** The parent's commits that revert what the branch stood on, so that it loses that work too. */
  readonly reverts: readonly Commit[]
  /** The own merges that a rebase flattens. */
  readonly merges: readonly Commit[]
  readonly foldsFixups: boolean
  /** The signs that start a line in the messages of `replayed`, and that git may take for a comment's. */
  readonly lineMarks: string
}

interface Needs {
  readonly excuses: ReadonlyMap<CommitId, Excuse>
  readonly whose: Ownership['whose']
  readonly reverts: readonly Commit[]
  readonly foldsFixups: boolean
  readonly mergeMessage?: string
}

function planOf(head: CommitId, divergence: Divergence, needs: Needs): Plan {
  const { excuses, whose, reverts, foldsFixups, mergeMessage } = needs
  const { own, ownLine, mergeBases, parent } = divergence
  const bottom = bottomOf(own, (id) => excuses.has(id))
  const skipped = new Set(
    ownLine.filter((commit) => excuses.has(commit.id) && !bottom.has(commit.id) && !isMerge(commit)),
  )
  const isLeftOut = (commit: Commit): boolean => bottom.has(commit.id) || skipped.has(commit)
  const kept = own.filter((commit) => !isLeftOut(commit))
  const replayed = kept.filter((commit) => !isMerge(commit)).reverse()
  const merges = kept.filter(isMerge)
  const targets = foldsFixups && mergeMessage === undefined ? fixupTargets(replayed) : new Map<Commit, Commit>()
  const targetSubjects = new Set([...targets.values()].map(({ subject }) => subject))

  const stretches: Stretch[] = []
  let after = [...mergeBases, ...tipsAmong(own.filter(({ id }) => bottom.has(id)))]
  const line = ownLine.filter(({ id }) => !bottom.has(id)).reverse()
  line.forEach((commit, at) => {
    const next = line[at + 1]
    if (skipped.has(commit)) after = [commit.id]
    else if (!next || skipped.has(next)) stretches.push({ after, upTo: commit.id })
  })

  // A merge between stale commits has no excuse of its own, and goes with the commit above it.
  let above: Excuse | undefined
  const leftOut = own.filter(isLeftOut).flatMap((commit) => {
    above = excuses.get(commit.id) ?? above
    return above ? [{ commit, excuse: above }] : []
  })
  return {
    head,
    onto: parent.tip,
    todo: todoList(replayed, targets),
    stretches,
    isLinear: !merges.length,
    isContained: !own.length,
    mergeMessage,
    keepsEmpty: targets.size > 0 && divergence.arrivals.some(({ subject }) => targetSubjects.has(subject)),
    divergence,
    replayed,
    leftOut,
    through: skipped.size ? undefined : ownLine.find(({ id }) => bottom.has(id))?.id,
    doubted: doubtedAmong(kept, whose),
    reverts,
    merges,
    foldsFixups: targets.size > 0,
    lineMarks: mapTogether(replayed, (commit) => commit.lineMarks?.() ?? '').join(''),
  }
}

export const doubtedAmong = (commits: readonly Commit[], whose: Ownership['whose']): Doubted[] =>
  commits.flatMap((commit) => {
    const found = whose.get(commit.id)
    return found?.kind === 'own' && found.doubt !== undefined && !isMerge(commit) ? [{ ...found, commit }] : []
  })

/** What the requirements ask for, whether or not they fail now. `more` adds excuses that only the caller knows. */
export function planOnto(
  graph: Graph,
  divergence: Divergence,
  { whose }: Ownership,
  { subject, lineage: { wrongCut }, settings }: Pick<Traced, 'subject' | 'lineage' | 'settings'>,
  more: Iterable<readonly [CommitId, Excuse]> = [],
): Plan {
  const isMerging = settings.fixBy === 'merge'
  // Under `fix-by: merge`, old commits stay in the branch. Once it has merged their witness, they need no more care.
  const isPast = ({ by }: Stale): boolean => isMerging && contains(graph, graph.node(subject.head), graph.node(by))
  const excuses = new Map<CommitId, Excuse>(more)
  for (const [id, found] of whose) if (isStale(found) && !isPast(found)) excuses.set(id, found)
  if (wrongCut && !isMerging && settings.require.includes('follows-rules'))
    for (const id of wrongCut.commits) excuses.set(id, { kind: 'forbidden', of: wrongCut.branch })
  const into = subject.localName ?? subject.branch
  return planOf(subject.head, divergence, {
    excuses,
    whose,
    reverts: revertsBeneath(graph, divergence, divergence.parent.tip),
    foldsFixups: settings.require.includes('no-fixups'),
    mergeMessage: isMerging
      ? `Merge branch '${divergence.parent.name}'${into === undefined ? '' : ` into ${into}`}`
      : undefined,
  })
}

const FIXED_BY_MERGE: readonly Problem['kind'][] = ['behind', 'watched', 'conflicts']
const FIXED_BY_REBASE: readonly Problem['kind'][] = [...FIXED_BY_MERGE, 'merged-in', 'merges', 'wrong-cut']
const IN_THE_WAY: readonly Problem['kind'][] = ['wrong-base', 'unrelated', 'landed-parent']

export function fixes({ foldsFixups, mergeMessage }: Plan, problem: Problem): boolean {
  const { kind } = problem
  if (mergeMessage !== undefined) return FIXED_BY_MERGE.includes(kind)
  return FIXED_BY_REBASE.includes(kind) || (kind === 'fixups' && foldsFixups)
}

export const isWorthIt = (plan: Plan, problems: readonly Problem[]): boolean =>
  !problems.some(({ kind }) => IN_THE_WAY.includes(kind)) && problems.some((problem) => fixes(plan, problem))
