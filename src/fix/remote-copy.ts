// A branch's own copy on the remote, which a forced push would replace.
import { nodesOf, wasTipOf } from '../branches/reflogs.js'
import type { Traced } from '../gate/traced.js'
import { compare } from '../graph/compare.js'
import type { Graph, Node } from '../graph/graph.js'
import { sidesOf } from '../graph/sides.js'
import { BRANCH_PREFIX } from '../model/branch.js'
import { type Commit, isMerge } from '../model/commit.js'
import { isLaterCopy } from '../model/copies.js'
import { shellWord } from '../model/shell.js'
import { gitFor, switchingTo } from './line.js'

/** Each may have to be read. */
const MOST_EARLIER_TIPS = 50
/** A line that names more is too long to read. */
const MOST_PICKS = 50

/** Commits of the remote copy that the local branch never had. */
export interface Unseen {
  /** As git shortens it: `origin/topic`. */
  readonly name: string
  readonly commits: readonly Commit[]
  /** Whether they are the branch's own commits, which somebody has rebased there. */
  readonly isRebase: boolean
  /** Whether the local branch has commits that the remote lacks, too. */
  readonly hasDiverged: boolean
  /** The line that takes them in. */
  readonly command: string
}

export interface RemoteCopy {
  /** Whether the local branch has had all that it holds, so that replacing it loses nobody's work. */
  readonly wasHad: boolean
  readonly unseen?: Unseen
}

export function remoteCopyOf(graph: Graph, { subject, index, lineage }: Traced): RemoteCopy {
  const { pushesTo, head } = subject
  const local = subject.localName ?? subject.branch
  if (pushesTo === undefined || pushesTo === 'nowhere' || !pushesTo.isSeenInClone || local === undefined)
    return { wasHad: false }
  const { remote, name, tip, ref } = pushesTo
  if (tip === undefined || tip === head) return { wasHad: true }
  const log = index.localLogOf?.(local)
  if (wasTipOf(log, tip)) return { wasHad: true }
  const [node, pushed] = [graph.node(head), graph.nodeIfAny(tip)]
  if (pushed === undefined) return { wasHad: false }

  const earlier = nodesOf(graph, log?.updates.slice(-MOST_EARLIER_TIPS).map(({ after }) => after) ?? [])
  const bases = lineage.choice.candidates.slice(0, 1).map((parent) => graph.node(parent.tip))
  const lackedBy = (others: Iterable<Node>, nodes: readonly Node[]): readonly Node[] =>
    [...others].reduce((rest, other) => {
      const lacked = new Set(rest.length ? compare(graph, pushed, other).own : [])
      return rest.filter((each) => lacked.has(each))
    }, nodes)
  const lacking = lackedBy(bases, compare(graph, pushed, node).own)
  const committedHere = (log?.updates ?? []).flatMap(({ kind, after }) =>
    kind === 'commit' ? (earlier.get(after) ?? []) : [],
  )
  const wasPicked = (commit: Commit): boolean => committedHere.some((each) => isLaterCopy(graph.commit(each), commit))
  const commits = lackedBy(earlier.values(), lacking)
    .map((each) => graph.commit(each))
    .filter((commit) => !wasPicked(commit))
  if (!commits.length) return { wasHad: true }

  const ours = sidesOf(graph, node, pushed)
  // Where the log does not reach back to a commit, a later copy here is all that shows the branch to have had it.
  const since = log?.updates[0]?.at ?? Infinity
  if (commits.every((commit) => commit.committedAt < since && ours.own.some((copy) => isLaterCopy(copy, commit))))
    return { wasHad: false }

  const mine = new Set(lineage.divergences[0]?.own.map(({ id }) => id))
  const line = ours.ownLine.filter(({ id }) => mine.has(id))
  const hasCopy = (original: Commit): boolean =>
    isMerge(original) || commits.some((copy) => isLaterCopy(copy, original))
  // Only what was pushed can have been rebased there. A commit that was amended here since must not be given up.
  const pushes = index.reflogOf?.(local)?.updates.filter(({ kind }) => kind === 'push' || kind === 'sent') ?? []
  const through = line.find(
    ({ id }, at) => pushes.some(({ before, after }) => before === id || after === id) && line.slice(at).every(hasCopy),
  )
  const git = gitFor(subject)
  const source = `${shellWord(remote)} ${shellWord(BRANCH_PREFIX + name)}`
  const target = ref === undefined ? 'FETCH_HEAD' : shellWord(ref)
  const fetching = ref === undefined ? [`${git} fetch ${source}`] : []
  // A merge would also bring back the commits that the branch has since amended, rebased or dropped.
  const picks = lacking.length > commits.length && commits.length <= MOST_PICKS && !commits.some(isMerge)
  const ids = commits.toReversed().map(({ id }) => id.slice(0, 12))
  const taking = through
    ? [
        ...fetching,
        through.id === head
          ? `${git} reset --keep ${target}`
          : `${git} -c rebase.updateRefs=false rebase --onto ${target} ${through.id}`,
      ]
    : picks
      ? [...fetching, `${git} cherry-pick --allow-empty ${ids.join(' ')}`]
      : [`${git} pull --no-rebase --ff --no-edit ${source}`]
  const command = [...switchingTo(subject), ...taking].join(' && ')
  return {
    wasHad: false,
    unseen: {
      name: `${remote}/${name}`,
      commits,
      isRebase: through !== undefined,
      hasDiverged: ours.ownLine.length > 0,
      command,
    },
  }
}
