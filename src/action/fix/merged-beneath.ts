// Whether a pull request stood on one that has been merged. GitHub may have retargeted it, so history has to tell.
import type { Advised } from '../../fix/advice.js'
import { isTopicIn } from '../../gate/traced.js'
import { recentlyMerged } from '../../github/fixes.js'
import type { HostedPull } from '../../github/payloads.js'
import { compare } from '../../graph/compare.js'
import type { Graph } from '../../graph/graph.js'
import { once } from '../../graph/memo.js'
import { mergeOf } from '../../graph/merge-of.js'
import { isLaterCopy } from '../../model/copies.js'
import { isStale } from '../../own-commits/whose.js'
import { answerTo } from '../judge/listing.js'
import { type Context, judgedInFull, verdictOn } from './context.js'

export class MergedBeneath {
  readonly #merged: () => Promise<readonly HostedPull[]>

  /** `justMerged` is the pull request of a `closed` event. */
  constructor(
    private readonly context: Context,
    private readonly justMerged?: HostedPull,
  ) {
    const { job, api } = context
    this.#merged = once(async () =>
      justMerged
        ? [justMerged]
        : ((await answerTo(job.runner, 'The merged pull requests', recentlyMerged(api))).value ?? []),
    )
  }

  /** The pull request with the base that it should have: where its base has been merged, the branch that took that. */
  async retargeted(pull: HostedPull): Promise<HostedPull> {
    const bases = new Set([pull.base])
    let found = pull
    for (const base of bases) {
      found = { ...pull, base }
      const into = await this.#destinationOfBase(found)
      if (into !== undefined) bases.add(into)
    }
    return found
  }

  /** Whether it has commits of a merged pull request, and lacks the commit by which that landed. */
  async isUnder(pull: HostedPull): Promise<boolean> {
    const { job, results } = this.context
    const judged = await verdictOn(this.context, pull)
    const [divergence] = judged?.lineage.divergences ?? []
    if (!judged || divergence?.status !== 'behind') return false
    if (await this.#forksFromMergedBranch(judged)) return true
    // After a squash or a rebase, it still carries the lower one's commits beneath its own.
    if (divergence.ownLine.length < 2 || (judged.subject.isVerdictOnly && !(await this.#isAkin(judged)))) return false
    const { whose } = (await judgedInFull(job, results, pull)).ownership
    const arrivals = new Set(divergence.arrivals.map(({ id }) => id))
    return [...whose.values()].some(
      (each) => isStale(each) && arrivals.has(each.by) && (each.of ?? pull.base) !== pull.base,
    )
  }

  async #destinationOfBase(pull: HostedPull): Promise<string | undefined> {
    const { tips, open } = this.context
    const merged = this.justMerged
    const isJustMerged = merged && !merged.fromFork && merged.branch === pull.base
    // The branch is deleted first, and those above it are retargeted a moment later.
    if (!tips.has(pull.base)) return isJustMerged ? merged.base : undefined
    const judged = await verdictOn(this.context, pull)
    if (judged?.lineage.choice.candidates[0]?.name !== pull.base) return undefined
    const isStillOpen = open.some(({ branch, fromFork }) => branch === pull.base && !fromFork)
    const isDone = isJustMerged && merged.head === tips.get(pull.base) && !isStillOpen && isTopicIn(judged, pull.base)
    return isDone ? merged.base : judged.lineage.landedParent?.into
  }

  /** After a merge commit, the head leaves its parent's history on the side that was merged in. */
  async #forksFromMergedBranch(judged: Advised): Promise<boolean> {
    const [divergence] = judged.lineage.divergences
    if (!divergence) return false
    const merges = await this.context.history.answer((graph) =>
      divergence.mergeBases
        .flatMap((base) => mergeOf(graph, graph.node(base), graph.node(divergence.parent.tip)) ?? [])
        .map((node) => graph.commit(node)),
    )
    const heads = merges.flatMap(({ parents }) => parents.slice(1))
    // A hotfix does not stand on the pull request that took `main` back into `develop`.
    const isBeneath = ({ head, branch, fromFork }: HostedPull): boolean =>
      heads.includes(head) && (fromFork || isTopicIn(judged, branch))
    return heads.length > 0 && (await this.#merged()).some(isBeneath)
  }

  /**
   * Whether it has a commit of a pull request that was merged lately, or an earlier version of one. This only spares the
   * requests that judging in full would cost for each of hundreds that are merely behind.
   */
  async #isAkin({ lineage, index }: Advised): Promise<boolean> {
    const { history } = this.context
    const [divergence] = lineage.divergences
    if (!divergence) return false
    const { own, arrivals, parent } = divergence
    const merged = await this.#merged()
    const mayHaveArrived = ({ closed }: HostedPull): boolean =>
      closed?.mergeCommit === undefined || arrivals.some(({ id }) => id === closed.mergeCommit)
    const isAkinTo = (graph: Graph, { head, branch }: HostedPull): boolean => {
      const node = graph.nodeIfAny(head)
      const theirs = node === undefined ? [] : compare(graph, node, graph.node(parent.tip)).own
      const commits = [...theirs.map((each) => graph.commit(each)), ...arrivals]
      return (
        own.some((mine) => commits.some((commit) => commit.id === mine.id || isLaterCopy(commit, mine))) ||
        own.some(({ id }) => index.recentTips?.().get(id)?.includes(branch))
      )
    }
    const arrived = merged.filter(mayHaveArrived)
    await history.readTips(arrived.map(({ head }) => head))
    return history.answer((graph) => arrived.some((pull) => isAkinTo(graph, pull)))
  }
}
