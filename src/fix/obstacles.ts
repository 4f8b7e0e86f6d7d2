// The rule for a fix: afterwards the branch has the files that merging the parent would give, less only what is left
// out. These are the cases in which one `git rebase` would run through and break it.
import { isTopicIn, type Traced } from '../gate/traced.js'
import type { Graph, Node } from '../graph/graph.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { Evidence } from '../model/evidence.js'
import type { Files } from '../model/files.js'
import { mapTogether } from '../model/lookup.js'
import { revertAmong, unwrapReverts } from '../model/reverts.js'
import { Changes, rangeOf } from '../own-commits/changes.js'
import { type OthersCommits, othersCommitsIn } from './others-commits.js'
import type { Doubted, Plan } from './plan.js'

/** How far two first-parent lines are followed to find that they meet. */
const FARTHEST_MEETING = 2000

export type Obstacle =
  /** It merges a history with another root, as a subtree does. Replayed, those files would land at the top. */
  | { readonly kind: 'foreign-history'; readonly commits: readonly Commit[] }
  /** A change is made and reverted across both sides, where replaying and merging part ways. */
  | { readonly kind: 'reverts'; readonly commits: readonly Commit[] }
  | { readonly kind: 'alters-files'; readonly files: readonly string[] }
  /** The branch takes back a commit of its own that the parent picked. A rebase would take it from the parent too. */
  | { readonly kind: 'undoes-pick'; readonly commits: readonly Commit[] }
  | OthersCommits
  /** Only the user can say whether these commits stay. */
  | { readonly kind: 'undecided'; readonly doubted: readonly Doubted[] }
  /** No one line can leave out just the right commits. */
  | { readonly kind: 'no-line' }
  /** The branch's name is not UTF-8, so no line that we print would name it. */
  | { readonly kind: 'unspellable' }

export type Dilemma = Extract<Obstacle, { kind: 'undoes-pick' | 'others-commits' | 'undecided' | 'unspellable' }>

/** What stops `--fix` too, since no proof of the files could settle it. */
export function dilemmaIn(graph: Graph, plan: Plan, traced: Traced): Dilemma | undefined {
  const { subject, index } = traced
  if ([subject.branch, plan.divergence.parent.name].some((name) => name?.includes('\ufffd')))
    return { kind: 'unspellable' }
  // What a long-lived branch dropped may hold a purged secret.
  const doubted = plan.doubted.filter(({ doubt, of = '' }) =>
    doubt === 'dropped'
      ? of === plan.divergence.parent.name && !isTopicIn(traced, of)
      : doubt === 'unread' || doubt === 'maybe-landed',
  )
  if (doubted.length) return { kind: 'undecided', doubted }
  const others = othersCommitsIn(graph, plan, traced)
  if (others) return others
  const pick = lonePickIn(plan)
  // The files alone would miss a revert where another file looks like the picked one, renamed.
  const isTakenBack = (commit: Commit): boolean | undefined =>
    revertAmong(commit, plan.replayed.toReversed()) !== undefined ||
    new Changes(index.files).isAbsentFrom(rangeOf(commit), plan.head)
  return pick && isTakenBack(pick) ? { kind: 'undoes-pick', commits: [pick] } : undefined
}

/** The one commit that the parent picked. If more landed, a revert of one is plainly meant to reach the parent too. */
function lonePickIn({ leftOut }: Plan): Commit | undefined {
  const [only, another] = leftOut.filter(({ excuse }) => excuse.kind === 'landed')
  const isPick = only?.excuse.kind === 'landed' && only.excuse.isPick && only.excuse.of === undefined
  return isPick && !another ? only.commit : undefined
}

/** What keeps a rebase that nobody checks from giving the right files. */
export function obstacleTo(graph: Graph, plan: Plan, { files, hasAllTrees }: Evidence): Obstacle | undefined {
  if (plan.mergeMessage !== undefined) return undefined
  const foreign = foreignMerges(graph, plan)
  if (foreign.length) return { kind: 'foreign-history', commits: foreign }
  const reverts = contestedReverts(plan)
  const isTried =
    hasAllTrees &&
    files?.alteredBy &&
    mayAlterFiles(plan, files) &&
    (reverts.length > 0 || !(conflictsAsOne(plan, files) || stopsAtOnce(plan, files)))
  const altered = isTried ? files.alteredBy?.(plan) : undefined
  if (altered) return altered.length ? { kind: 'alters-files', files: altered } : undefined
  return reverts.length ? { kind: 'reverts', commits: reverts } : undefined
}

function foreignMerges(graph: Graph, { merges, divergence: { own, fork } }: Plan): Commit[] {
  const byId = new Map(own.map((commit) => [commit.id, commit]))
  const startOf = (side: CommitId): CommitId | undefined => {
    let id: CommitId | undefined = side
    for (let commit = byId.get(side); commit; commit = byId.get(id ?? '')) id = commit.parents[0]
    return id
  }
  const isForeign = (side: CommitId): boolean => {
    const start = startOf(side)
    return start === undefined || fork === undefined || !linesMeet(graph, graph.node(start), graph.node(fork))
  }
  return merges.filter(({ parents }) => parents.slice(1).some((side) => byId.has(side) && isForeign(side)))
}

function linesMeet(graph: Graph, one: Node, other: Node): boolean {
  const passed = new Set<Node>()
  let ends = [one, other]
  for (let left = FARTHEST_MEETING; left > 0; left--) {
    const [newer, ...rest] = ends.sort((a, b) => graph.commit(b).committedAt - graph.commit(a).committedAt)
    if (newer === undefined) break
    if (passed.has(newer) || rest.includes(newer)) return true
    passed.add(newer)
    ends = [...rest, ...graph.parents(newer).slice(0, 1)]
  }
  return false
}

/** One commit after another gives what their sum gives, unless two of them touch a file that the parent changed too. */
function mayAlterFiles({ replayed, merges, divergence: { fork }, onto }: Plan, files: Files): boolean {
  if (merges.length) return true
  if (replayed.length < 2 || fork === undefined || fork === onto) return false
  const [theirs, ...ours] = mapTogether(
    [{ from: fork, to: onto }, ...replayed.map(({ id, parents: [from = id] }) => ({ from, to: id }))],
    files.diffOf,
  )
  const contested = ours.flatMap((diff) => [...(diff?.keys() ?? [])].filter((path) => theirs?.has(path)))
  return new Set(contested).size < contested.length
}

/** Where one merge of a row of commits stops, a trial has nothing to hold the rebase against. That merge costs far less. */
function conflictsAsOne({ isLinear, stretches: [only, another], replayed, onto }: Plan, files: Files): boolean {
  const from = replayed[0]?.parents[0]
  if (!isLinear || !only || another || from === undefined) return false
  return Boolean(new Changes(files).conflictsOn({ from, to: only.upTo }, onto)?.length)
}

/** A branch mostly merged its parent to settle a conflict. Where the first pick meets that again, so would a trial. */
function stopsAtOnce({ isLinear, replayed: [first], onto }: Plan, files: Files): boolean {
  return !isLinear && first !== undefined && Boolean(new Changes(files).conflictsOn(rangeOf(first), onto)?.length)
}

/**
 * The branch makes a change and reverts it, while the parent has the change too. Replayed, the revert takes it out of the
 * parent, where a merge would keep it. Without the files, only subjects can show that.
 */
function contestedReverts({ replayed, leftOut, merges, divergence }: Plan): Commit[] {
  const groups = new Map<string, { own: Commit[]; size: number; hasRevert: boolean }>()
  for (const commit of replayed) {
    const { original } = unwrapReverts(commit)
    groups.set(original, { own: [...(groups.get(original)?.own ?? []), commit], size: 0, hasRevert: false })
  }
  const suspects = [...groups].filter(([, { own }]) => merges.length > 0 || own.length > 1)
  // The arrivals may be thousands.
  if (!suspects.length) return []
  const arrivals = divergence.arrivals.map(unwrapReverts)
  const theirs = new Set(arrivals.map(({ original }) => original))
  // A merge may have brought back what the branch had reverted, even where the original is left out.
  const merged = merges.length ? leftOut.map(({ commit }) => commit) : []
  for (const { original, reverts } of [...replayed, ...merged].map(unwrapReverts).concat(arrivals)) {
    const group = groups.get(original)
    if (group) Object.assign(group, { size: group.size + 1, hasRevert: group.hasRevert || reverts > 0 })
  }
  return suspects.flatMap(([original, { own, size, hasRevert }]) =>
    hasRevert && size > 2 && (merges.length > 0 || theirs.has(original)) ? own.toReversed() : [],
  )
}
