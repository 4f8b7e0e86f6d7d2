// The own commits that the parent had before it was amended, rebased or squashed.
import type { BranchIndex } from '../branches/branch-index.js'
import { tipChanges } from '../branches/reflogs.js'
import { horizonOf, settle } from '../graph/enough.js'
import type { Graph } from '../graph/graph.js'
import type { Sides } from '../graph/sides.js'
import { earliestContained } from '../graph/walks.js'
import type { Branch } from '../model/branch.js'
import { type Commit, type CommitId, isLaterCopy } from '../model/commit.js'
import { mapTogether } from '../model/lookup.js'
import { isRevertedBy } from '../model/reverts.js'
import { changeOf, includesChange, isTakenBack, isTrimmed } from './changes.js'

export interface EarlierVersion {
  /** Those of which the parent has a later copy, with no sign that it only picked them. */
  readonly alike: ReadonlySet<CommitId>
  readonly shown: ReadonlySet<CommitId>
}

export function earlierVersionOf(
  graph: Graph,
  divergence: Sides & { readonly parent: Branch },
  index: BranchIndex,
  isTopic: boolean,
): EarlierVersion {
  const { own, parent } = divergence
  const copies = laterCopies(divergence)
  // Long-lived branches often pick and are seldom rewritten. There a likeness is a reason to ask, and proves nothing.
  const log = isTopic || copies.size ? index.reflogOf?.(parent.name) : undefined
  const changes = log && tipChanges(graph, log)
  const rewritten = own.filter(({ id }) => changes?.rewritten.has(id)).map(({ id }) => id)
  const isPick = (original: Commit, copy: Commit): boolean => {
    if (!changes) return false
    // In a clone, a reset and a new commit may be one amendment. Two pushes are two acts.
    if (log.keptBy === 'GitHub' && (changes.givenUp.has(original.id) || changes.added.has(copy.id))) return true
    return changes.isComplete && !changes.givenUp.has(original.id)
  }
  const doubtful = [...copies].filter(([original, copy]) => !rewritten.includes(original.id) && !isPick(original, copy))
  const alike = isTopic && doubtful.length ? rewrittenAmong(graph, divergence, index, copies, doubtful) : []

  const stale = new Set([...rewritten, ...alike.map(({ id }) => id)])
  const contributors = new Set(own.filter(({ id }) => !stale.has(id)).map(({ committer }) => committer))
  // A commit that was itself amended may hold the contributor's changes, unless somebody else did the amending.
  const isUntouched = ({ committedAt, authoredAt, committer, author }: Commit): boolean =>
    committedAt === authoredAt || (contributors.size > 0 && !contributors.has(committer) && committer === author)
  return {
    alike: stale,
    shown: new Set([...rewritten, ...alike.filter(isUntouched).map(({ id }) => id)]),
  }
}

/** Each own commit with the parent's later copy of it. Commits that look the same count only where all have one. */
function laterCopies({ own, arrivals }: Sides & { readonly parent: Branch }): Map<Commit, Commit> {
  const keyOf = ({ author, authoredAt, subject }: Commit): string => `${authoredAt} ${author} ${subject}`
  const times = new Set(own.map(({ authoredAt }) => authoredAt))
  const groups = new Map(
    own.map((commit): [string, { originals: Commit[]; copies: Commit[] }] => [
      keyOf(commit),
      { originals: [], copies: [] },
    ]),
  )
  for (const commit of own) groups.get(keyOf(commit))?.originals.push(commit)
  for (const commit of arrivals) if (times.has(commit.authoredAt)) groups.get(keyOf(commit))?.copies.push(commit)
  return new Map(
    [...groups.values()].flatMap(({ originals, copies }) =>
      originals.flatMap((original, at) => {
        const copy = copies.length >= originals.length ? copies[at] : undefined
        return copy && isLaterCopy(copy, original) ? [[original, copy] as const] : []
      }),
    ),
  )
}

/** A rewritten commit stands where its original did. A picked one lies on the parent's own new work, and may be trimmed or reverted. */
function rewrittenAmong(
  graph: Graph,
  { own, ownLine, arrivals, arrivalLine, parent }: Sides & { readonly parent: Branch },
  index: BranchIndex,
  copies: ReadonlyMap<Commit, Commit>,
  doubtful: readonly (readonly [Commit, Commit])[],
): Commit[] {
  const { files } = index
  const copyIds = new Set([...copies.values()].map(({ id }) => id))
  const times = new Set([...copies.keys()].map(({ authoredAt }) => authoredAt))
  const standsInPlace = (copy: Commit): boolean => {
    const at = arrivalLine.findIndex(({ id }) => id === copy.id)
    const beneath = arrivalLine.slice(at + 1).find(({ id, authoredAt }) => !copyIds.has(id) && !times.has(authoredAt))
    return (
      at >= 0 &&
      !isRevertedBy(copy, arrivals) &&
      (!beneath || isOfAnotherBranch(graph, index, parent.name, beneath, copy))
    )
  }
  const isSafeToDrop = (original: Commit, copy: Commit): boolean => {
    if (isRevertedBy(original, own)) return false
    const [before, after] = files ? mapTogether([original, copy], (commit) => changeOf(files, commit)) : []
    if (!files || !before || !after) return true
    const goneOn = ownLine
      .slice(0, Math.max(0, ownLine.indexOf(original)))
      .filter((commit) => !copies.has(commit))
      .reverse()
    return (
      !isTrimmed(files, before, after) && !(includesChange(files, after, before) && isTakenBack(files, before, goneOn))
    )
  }
  return mapTogether(doubtful, ([original, copy]) =>
    standsInPlace(copy) && isSafeToDrop(original, copy) ? [original] : [],
  ).flat()
}

/** Whether the parent was rebased onto `base`: some other branch has that, and lacks what the parent put on it. */
function isOfAnotherBranch(
  graph: Graph,
  { considered }: BranchIndex,
  parent: string,
  base: Commit,
  copy: Commit,
): boolean {
  const targets = [graph.node(copy.id), graph.node(base.id)]
  const horizon = horizonOf(graph, targets)
  const tips = considered
    .filter(({ name }) => name !== parent)
    .map(({ tip }) => graph.node(tip))
    .filter((tip) => graph.time(tip) >= horizon)
  settle(graph, tips, targets, horizon)
  const positionIn = earliestContained(graph, targets)
  return tips.some((tip) => positionIn(tip) === 1)
}
