// Merges that touch no file, any number of them from one `git merge-tree`.
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import type { CommitId } from '../model/commit.js'
import type { Files, Gap, MergedTree, ThreeWay } from '../model/files.js'
import { batchedLookup } from '../model/lookup.js'
import type { Git } from './git.js'
import { commitIdOf, loadAhead, writePack } from './pack.js'
import { alternatesWith } from './scratch.js'
import { dealtOut } from './shares.js'
import type { Trees } from './trees.js'
import { hasGit } from './version.js'

const MERGE_TREE = ['merge-tree', '--write-tree', '--name-only', '--no-messages', '-z']
/** Git 2.39 says this, takes the tree for an empty one, and exits 0. */
const UNREADABLE = /^error: (?:could not read|unable to read|invalid object)/im
/** So late, that git's walk by date meets these commits first. */
const SIGNATURE = 'git-parent <git-parent@example.invalid> 4000000000 +0000'

const FEWEST_FOR_A_PROCESS = 3

export type Pair = readonly [ours: CommitId, theirs: CommitId]

/** Why one merge gave no result, in git's words. */
export class MergeFailure extends Error {}

/** Commits that exist only to give a merge its sides and its base. */
export class StandIns {
  readonly #texts = new Map<CommitId, string>()

  /** The id is worked out here, so that all of them, children included, are written in one go. */
  add(tree: string, ...parents: readonly CommitId[]): CommitId {
    const links = [...new Set(parents)].map((id) => `parent ${id}\n`).join('')
    const text = `tree ${tree}\n${links}author ${SIGNATURE}\ncommitter ${SIGNATURE}\n\nA stand-in\n`
    const id = commitIdOf(text, tree)
    this.#texts.set(id, text)
    return id
  }

  /** Git takes a merge base by name only from 2.40 on. */
  pairOn(base: string, ours: string, theirs: string): Pair {
    const root = this.add(base)
    return [this.add(ours, root), this.add(theirs, root)]
  }

  /** Into `dir`, a temporary folder, which spares a process. Returns a git that reads them there. */
  writeTo(dir: string, git: Git): Git {
    if (!this.#texts.size) return git
    const objects = mkdtempSync(join(dir, 'stand-ins-'))
    writePack(objects, this.#texts)
    return git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternatesWith(objects, git) })
  }
}

export async function mergePairs(git: Git, pairs: readonly Pair[]): Promise<(MergedTree | MergeFailure)[]> {
  const together = pairs.length > 1 && (await hasGit(git, 2, 39)) ? await mergeTogether(git, pairs) : undefined
  return together ?? dealtOut(pairs, 1, (share) => mergeInTurn(git, share))
}

/** A process for each, which tells the merges that fail from the others. */
async function mergeInTurn(git: Git, pairs: readonly Pair[]): Promise<(MergedTree | MergeFailure)[]> {
  const results: (MergedTree | MergeFailure)[] = []
  for (const pair of pairs) results.push(await mergeAlone(git, pair))
  return results
}

/** Nothing where any of them fails, since git does not say which. */
async function mergeTogether(git: Git, pairs: readonly Pair[]): Promise<MergedTree[] | undefined> {
  const { code, stdout, stderr } = await git.attempt(
    [...MERGE_TREE, '--stdin'],
    pairs.map((pair) => `${pair.join(' ')}\n`).join(''),
  )
  const records = stdout.toString().split('\0\0').slice(0, -1)
  if (code !== 0 || UNREADABLE.test(stderr) || records.length !== pairs.length) return undefined
  return records.map((record) => {
    const [status = '', ...rest] = record.split('\0')
    return mergedTreeIn(rest, status.endsWith('1'))
  })
}

async function mergeAlone(git: Git, pair: Pair): Promise<MergedTree | MergeFailure> {
  const { code, stdout, stderr } = await git.attempt([...MERGE_TREE, ...pair])
  const merged = mergedTreeIn(stdout.toString().split('\0').filter(Boolean), code === 0)
  return (code === 0 || code === 1) && merged.tree && !UNREADABLE.test(stderr) ? merged : new MergeFailure(stderr)
}

function mergedTreeIn([printed = '', ...conflicts]: readonly string[], isClean: boolean): MergedTree {
  // A merge driver may print something before it. Some conflicts between folders name no file.
  const tree = /(?:[0-9a-f]{64}|[0-9a-f]{40})$/.exec(printed)?.[0] ?? ''
  return { tree, conflicts: isClean || conflicts.length ? conflicts : ['.'] }
}

/** Merges the three trees of each question, whatever history lies between the commits. */
export async function mergeThreeWays(
  trees: Trees,
  questions: readonly ThreeWay[],
  adapt: (git: Git) => Git = (git) => git,
): Promise<(MergedTree | MergeFailure)[]> {
  const commitsOf = ({ base, ours, theirs }: ThreeWay): CommitId[] => [base, ours, theirs]
  const { sandbox } = trees
  const [treeOf, { git, dir }] = await Promise.all([trees.load(questions.flatMap(commitsOf)), sandbox.writer()])
  const standIns = new StandIns()
  const readable = questions.flatMap((question) => {
    const [base, ours, theirs] = commitsOf(question).map(treeOf)
    return base && ours && theirs ? [{ question, pair: standIns.pairOn(base, ours, theirs) }] : []
  })
  const merging = adapt(standIns.writeTo(dir, git))

  const results = new Map<ThreeWay, MergedTree | MergeFailure | undefined>()
  const attempt = async (some: typeof readable): Promise<typeof readable> => {
    const pairs = some.map(({ pair }) => pair)
    const merge = (share: readonly Pair[]): ReturnType<typeof mergePairs> => mergePairs(merging, share)
    const merged = await (sandbox.fetch ? merge(pairs) : dealtOut(pairs, FEWEST_FOR_A_PROCESS, merge))
    some.forEach(({ question }, at) => results.set(question, merged[at]))
    for (const result of merged) if (!(result instanceof MergeFailure)) trees.note(result.tree)
    return some.filter((_, at) => merged[at] instanceof MergeFailure)
  }
  const failed = await attempt(readable)
  // Some servers send a commit without its files, and then refuse to send a file alone.
  if (failed.length && sandbox.fetch)
    await sandbox
      .fetch(
        failed.flatMap(({ question }) => commitsOf(question)),
        'files',
      )
      .then(
        () => attempt(failed),
        () => undefined,
      )
  const unreadable = new MergeFailure(trees.failure?.problem ?? 'the files of a commit are not here')
  return questions.map((question) => results.get(question) ?? unreadable)
}

export const threeWayLookup = (trees: Trees, git: Git): Files['threeWay'] => {
  const keyOf = ({ base, ours, theirs }: ThreeWay): string => `${base} ${ours} ${theirs}`
  return batchedLookup<ThreeWay, MergedTree | Gap>(keyOf, async (questions) => {
    const canMerge = hasGit(git, 2, 38)
    loadAhead()
    if (!(await canMerge)) return () => 'old-git'
    const results = await mergeThreeWays(trees, questions).catch(() => [])
    const answers = new Map(questions.map((question, at) => [keyOf(question), results[at]]))
    return (question) => {
      const result = answers.get(keyOf(question))
      return !result || result instanceof MergeFailure ? 'missing-files' : result
    }
  })
}
