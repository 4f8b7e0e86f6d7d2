// Where a fix or a sync does its work in a clone, and the step that changes the clone.
import { readRecord } from '../../git/branch-config.js'
import { Git } from '../../git/git.js'
import type { Repository } from '../../git/repository.js'
import type { LastFix, RecordChange } from '../../git/rewrite/journal.js'
import { copyNotes, moveBranches, planCheckouts } from '../../git/rewrite/move-branches.js'
import type { HeldSignals } from '../../git/rewrite/signals.js'
import { workshopFolderIn } from '../../git/rewrite/workshop.js'
import type { Worktree } from '../../git/rewrite/worktrees.js'
import { temporaryFolder } from '../../git/scratch.js'
import { Refusal, refusalOr } from '../../model/refusal.js'
import type { Chore } from '../../model/worktree.js'
import type { Settings } from '../../settings/settings.js'
import type { Opened } from '../../views/clone.js'
import type { Live } from '../../views/live.js'
import { type BuildSite, ConflictRefusal, type MovedLayer } from './build.js'
import type { FixRequest } from './request.js'

export interface Site {
  readonly opened: Opened
  readonly settings: Settings
  readonly request: FixRequest
  readonly live?: Live
  readonly worktrees: () => Promise<Worktree[]>
  /** Git for building. In a dry run, its new objects go to a temporary folder. */
  readonly git: Git
  readonly signals: HeldSignals
}

/** The worktrees, with a git that reads what `git` has built. */
export function worktreesFor(git: Git, worktrees: readonly Worktree[]): Worktree[] {
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env
  return worktrees.map((each) => ({
    ...each,
    git: each.git.withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES }),
  }))
}

/** Lends a folder to build in. From here on, an interrupt waits for a safe place to stop. */
export async function withBuildSite<T>(
  { opened, request, git, signals }: Site,
  work: (site: BuildSite) => Promise<T>,
): Promise<T> {
  const { repository, view } = opened
  signals.hold()
  const folder = request.isDryRun ? temporaryFolder() : workshopFolderIn(repository.commonDir)
  try {
    return await work({
      git,
      repository,
      history: view.history,
      dir: folder.path,
      isInterrupted: () => signals.isInterrupted(),
    })
  } finally {
    folder.remove()
  }
}

export const NO_CHANGE: LastFix = { moves: [], records: [] }

export const allOfChanges = (changes: readonly LastFix[]): LastFix => ({
  moves: changes.flatMap(({ moves }) => moves),
  records: changes.flatMap(({ records }) => records),
  switched: changes.find(({ switched }) => switched)?.switched,
})

export interface ChangeToApply {
  readonly change: LastFix
  /** What the same run has changed before, which one undo takes back too. */
  readonly earlier: LastFix
  readonly message: string
  readonly built?: readonly MovedLayer[]
  /** Whether the user is left in a conflict. An undo must then not take back some older fix, even if nothing moved. */
  readonly isCutShort?: boolean
}

/** Moves the branches and their files. A dry run only finds out whether that would be refused. */
export async function applyChange(
  site: Site,
  { change, earlier, message, built = [], isCutShort }: ChangeToApply,
  dir: string,
): Promise<Chore[]> {
  const { repository } = site.opened
  if (!change.moves.length && !change.records.length && !isCutShort) return []
  if (site.request.isDryRun) {
    await planCheckouts(repository, await site.worktrees(), change.moves, dir)
    return []
  }
  site.request.onStep?.('Moving the branches and their files.')
  const rewrittenIn = new Map(built.flatMap(({ branch, rewritten }) => [...rewritten.keys()].map((id) => [id, branch])))
  const chores = await moveBranches(
    repository,
    { change, lastFix: allOfChanges([earlier, change]), message, rewrittenIn },
    dir,
  )
  const rewritten = built.flatMap((each) => [...each.rewritten])
  if (repository.rewritesNotes || site.git.env.GIT_NOTES_REWRITE_REF) await copyNotes(site.git, rewritten)
  return chores
}

/** A record that names the old parent would send the next fix back there. */
export async function recordChangeFor(
  { git, recordedParents }: Repository,
  branch: string,
  parent: string,
): Promise<RecordChange[]> {
  const [recorded] = recordedParents.get(branch) ?? []
  return recorded === undefined || recorded === parent
    ? []
    : [{ branch, from: await readRecord(git, branch), to: parent }]
}

/**
 * For `--all`: a stack that is refused does not stop the others. Git can be in one rebase at a time, so `--resolve`
 * takes the first conflict once all other stacks are done.
 */
export async function attemptEach<Item, Done>(
  { request, signals }: Site,
  stacks: readonly Item[],
  work: (stack: Item, resolves: boolean, done: readonly Done[]) => Promise<Done>,
): Promise<{ done: Done[]; skipped: ReadonlyMap<Item, Refusal> }> {
  const done: Done[] = []
  const skipped = new Map<Item, Refusal>()
  const attempt = async (stack: Item, resolves: boolean): Promise<void> => {
    const result = await refusalOr(work(stack, resolves, done))
    skipped.delete(stack)
    if (result instanceof Refusal) skipped.set(stack, result)
    else done.push(result)
  }
  for (const stack of stacks) if (!signals.isInterrupted()) await attempt(stack, false)
  const [conflicting] = [...skipped].find(([, refusal]) => refusal instanceof ConflictRefusal) ?? []
  if (conflicting !== undefined && request.resolves) await attempt(conflicting, true)
  return { done, skipped }
}
