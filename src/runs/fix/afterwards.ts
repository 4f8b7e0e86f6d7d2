// The verdicts once a fix is done.
import type { Advised } from '../../fix/advice.js'
import { fixes } from '../../fix/plan.js'
import type { Problem } from '../../gate/requirements.js'
import { passes, type Undetermined } from '../../gate/result.js'
import { type Git, offline } from '../../git/git.js'
import { openRepository, type Repository } from '../../git/repository.js'
import { BRANCH_PREFIX } from '../../model/branch.js'
import { isStale } from '../../own-commits/whose.js'
import type { Settings } from '../../settings/settings.js'
import type { Session } from '../../views/session.js'
import { judgeTarget } from '../judge-target.js'
import type { MovedLayer } from './build.js'
import type { FixRun } from './run.js'

export interface Afterwards {
  /** On the branch that was asked for, or under `--all` on the current one. */
  readonly asked: Advised | Undetermined
  /** The other layers that still fail. */
  readonly failing: readonly (Advised | Undetermined)[]
}

/** In a dry run, `git` reads the commits that were built, and the clone is judged as if its branches had moved. */
export async function judgeAfterwards(
  session: Session,
  settings: Settings,
  { fixed, pushOutcome, resolving }: FixRun,
  dryRunGit?: Git,
): Promise<Afterwards> {
  const moves = fixed.flatMap((each) => each.moves)
  const didMore = fixed.some(({ records }) => records.length) || Boolean(pushOutcome?.sent.length)
  const hasChanged = moves.length > 0 || didMore
  const repository = !hasChanged
    ? session.repository
    : dryRunGit
      ? asIfMoved(session.repository, dryRunGit, moves)
      : didMore || resolving || session.live
        ? await reopened(session.repository)
        : withMoves(session.repository, moves)
  // A detached HEAD stays where it was, so the branch that it stood for is named.
  const branch = (hasChanged ? fixed[0]?.stack.asked?.subject.branch : undefined) ?? session.target.branch
  const after = { ...session, repository, isFix: true, target: { ...session.target, branch } }

  // A layer that was fixed of all its problems has been proved to pass.
  const mayFail = fixed.flatMap(({ stack: { members, asked } }) =>
    members.filter((member) => {
      const layer = moves.find((move) => move.layer.judged === member)?.layer
      const isLeft = (problem: Problem): boolean => !layer || !fixes(layer, problem) || problem.kind === 'fixups'
      const hasWork = member.lineage.divergences[0]?.own.some(({ id }) => !isStale(member.ownership.whose.get(id)))
      return member !== asked && hasWork && member.verdict.problems.some(isLeft)
    }),
  )
  const asked = await judgeTarget(after, settings)
  const failing: (Advised | Undetermined)[] = []
  for (const { subject } of mayFail)
    failing.push(
      await judgeTarget(
        { ...after, target: { ...after.target, branch: BRANCH_PREFIX + subject.branch } },
        { ...settings, baseBranch: undefined },
      ),
    )
  const explained = (result: Advised | Undetermined): Advised | Undetermined =>
    dryRunGit && result.kind === 'judged' ? withTrueReason(result, moves) : result
  return { asked: explained(asked), failing: failing.filter((result) => !passes(result)).map(explained) }
}

/** With the same `git`, so that the commits which have been read are not read again. */
const reopened = async ({ git }: Repository): Promise<Repository> => ({ ...(await openRepository(git)), git })

/** The records of `asIfMoved` do not exist, so the words must not cite them. */
function withTrueReason(result: Advised, moves: readonly MovedLayer[]): Advised {
  const { layer } = moves.find(({ branch }) => branch === result.subject.branch) ?? {}
  if (!layer || result.lineage.choice.source !== 'recorded') return result
  const before = layer.judged.lineage.choice
  const { candidates } = result.lineage.choice
  const choice =
    layer.parent === before.candidates[0]
      ? { ...before, candidates }
      : { ...result.lineage.choice, source: 'input' as const, because: 'the move names it' }
  return { ...result, lineage: { ...result.lineage, choice } }
}

function withMoves(repository: Repository, moves: readonly MovedLayer[]): Repository {
  const branches = repository.branches.map((branch) => {
    const move = branch.remote === undefined && moves.find((each) => each.branch === branch.name)
    return move ? { ...branch, tip: move.to } : branch
  })
  return { ...repository, branches }
}

/** No reflog has the new commits, so each moved branch gets its parent as a record. */
function asIfMoved(repository: Repository, git: Git, moves: readonly MovedLayer[]): Repository {
  const records = moves
    .filter(({ layer }) => !layer.judged.lineage.rule)
    .map(({ branch, layer }) => [branch, [layer.parent.name]] as const)
  return {
    ...withMoves(repository, moves),
    git: offline(git),
    recordedParents: new Map([...repository.recordedParents, ...records]),
  }
}
