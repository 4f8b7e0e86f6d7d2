// Builds the new tips of a stack in a workshop, and holds each to the rule for fixes. No branch moves here.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CommitId } from '../../model/commit.js'
import type { Files, Replay, TodoLine } from '../../model/files.js'
import { lookup } from '../../model/lookup.js'
import { oneAtATime } from '../../model/turns.js'
import { type Config, type Git, type GitResult, reasonIn } from '../git.js'
import { loadAhead } from '../pack.js'
import type { Repository } from '../repository.js'
import { borrowing, THROWAWAY } from '../sandbox.js'
import { temporaryFolder } from '../scratch.js'
import { requireGit } from '../version.js'
import { alteredFiles, type Foundation, mergedTrees } from './merged-trees.js'
import { type Host, openWorkshop, type Workshop } from './workshop.js'

/** One branch of a stack. */
export interface Layer extends Replay {
  /** An earlier layer, whose new tip stands in for `onto`. */
  readonly beneath?: Layer
}

export interface Built extends Foundation {
  /** Each replayed commit with what it became. Nothing for one that changed nothing on the new parent. */
  readonly rewritten: ReadonlyMap<CommitId, CommitId | undefined>
}

export type Replayed<T extends Layer> =
  | { readonly kind: 'done'; readonly built: ReadonlyMap<T, Built> }
  /** It stopped at a `conflict`, or it ran through and `altered` files. */
  | { readonly kind: 'conflict' | 'altered'; readonly layer: T; readonly files: readonly string[] }
  | { readonly kind: 'failed'; readonly layer?: T; readonly reason: string }

export const requireReplay = (git: Git): Promise<void> => requireGit(git, 2, 39, 'A fix')

export async function replay<T extends Layer>(
  git: Git,
  repository: Host,
  dir: string,
  layers: readonly [T, ...T[]],
): Promise<Replayed<T>> {
  const roots = rootsOf(layers)
  const workshop = await openWorkshop(git, repository, dir, layers)
  const [checkout, trees] = await Promise.all([
    checkOut(workshop, layers[0].onto),
    git.text(['rev-parse', ...roots.map((id) => `${id}^{tree}`)]),
  ])
  if (checkout.code !== 0) return { kind: 'failed', reason: reasonIn(checkout.stderr) }
  const built = new Map<Layer, Built>()
  const foundationOf = ({ beneath, onto }: Layer): Foundation =>
    (beneath && built.get(beneath)) ?? { tip: onto, tree: trees.split('\n')[roots.indexOf(onto)] ?? '' }
  const build = { workshop, layers, built, foundationOf }
  const stopped =
    layers[0].mergeMessage === undefined ? ((await rebase(build)) ?? (await prove(build))) : await merge(build)
  return stopped ?? { kind: 'done', built: built as Map<T, Built> }
}

const rootsOf = (layers: readonly Layer[]): CommitId[] => [
  ...new Set(layers.filter(({ beneath }) => !beneath).map(({ onto }) => onto)),
]

const checkOut = ({ git }: Workshop, commit: CommitId): Promise<GitResult> =>
  git.attempt(['checkout', '--quiet', '--force', '--detach', commit])

interface Build<T extends Layer> {
  readonly workshop: Workshop
  readonly layers: readonly [T, ...T[]]
  readonly built: Map<Layer, Built>
  readonly foundationOf: (layer: Layer) => Foundation
}

/** A pick with the fixups that fold into it. */
type Group = readonly TodoLine[]

function groupsOf({ todo }: Replay): Group[] {
  const groups: TodoLine[][] = []
  for (const line of todo) if (line.action === 'pick' || !groups.at(-1)?.push(line)) groups.push([line])
  return groups
}

/**
 * All layers in one `git rebase`. A label after each step shows what it became. A label costs half as much as a pick, so
 * a step is a whole layer, unless that leaves open which commit became empty. Nobody is asked to sign twice for that.
 */
async function rebase<T extends Layer>(
  build: Build<T>,
  labelsEach: boolean = build.workshop.signs,
): Promise<Replayed<T> | undefined> {
  const { workshop, layers, built, foundationOf } = build
  const { git, dir } = workshop
  const stepsOf = (layer: Layer): Group[][] =>
    labelsEach || !layer.todo.length ? groupsOf(layer).map((group) => [group]) : [groupsOf(layer)]
  const labelFor = (layer: Layer, step: number): string => `${layers.indexOf(layer as T)}-${step}`
  const endOf = (layer: Layer | undefined, onto: CommitId): string =>
    !layer ? onto : layer.todo.length ? labelFor(layer, stepsOf(layer).length - 1) : endOf(layer.beneath, layer.onto)
  const todo = layers.flatMap((layer, at) => [
    ...(at > 0 && layer.beneath !== layers[at - 1] ? [`reset ${endOf(layer.beneath, layer.onto)}`] : []),
    ...stepsOf(layer).flatMap((step, nth) => [
      ...step.flat().map(({ action, commit }) => `${action} ${commit}`),
      `label ${labelFor(layer, nth)}`,
    ]),
  ])
  // Git forgets its labels when it finishes, so it stops just before.
  const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? 'keep' : 'drop'
  const rebasing = withTodo(git, join(dir, 'todo'), [...todo, 'break'])
    // Under any other mode, git would keep the comments that it writes when it folds messages.
    .withConfig([['commit.cleanup', todo.some((line) => /^(?:squash|fixup) /.test(line)) ? 'strip' : 'verbatim']])
    .attempt(['rebase', '--quiet', '--interactive', `--empty=${empty}`, 'HEAD'])
  loadAhead()
  const { code, stderr } = await rebasing
  // Most trials end here. The labels would only tell in which layer.
  if (code !== 0 && layers.length === 1) return whyStopped(git, layers[0], stderr)

  const hasLongStep = layers.flatMap(stepsOf).some((step) => step.length > 1)
  const { labels, parents } = await readLabels(git, hasLongStep ? rootsOf(layers) : undefined)
  for (const layer of layers) {
    let last = foundationOf(layer)
    const rewritten = new Map<CommitId, CommitId | undefined>()
    for (const [nth, step] of stepsOf(layer).entries()) {
      const label = labels.get(labelFor(layer, nth))
      if (!label) return whyStopped(git, layer, stderr)
      const made = commitsMade(step.length, last.tip, label.tip, parents)
      if (!made) {
        await git.text(['rebase', '--quit'])
        const checkout = await checkOut(workshop, layers[0].onto)
        return checkout.code === 0 ? rebase(build, true) : { kind: 'failed', reason: reasonIn(checkout.stderr) }
      }
      step.forEach((group, at) => group.forEach(({ commit }) => rewritten.set(commit, made[at])))
      last = label
    }
    built.set(layer, { ...last, rewritten })
  }
  return undefined
}

/** What `count` picks on top of `from` became, oldest first. Nothing where only some of them became a commit. */
function commitsMade(
  count: number,
  from: CommitId,
  to: CommitId,
  parents: Labelled['parents'],
): CommitId[] | undefined {
  if (to === from) return []
  const made = [to]
  while (made.length < count) made.push(parents.get(made.at(-1) ?? '') ?? from)
  const isWhole = count === 1 || (!made.includes(from) && parents.get(made.at(-1) ?? '') === from)
  return isWhole ? made.reverse() : undefined
}

interface Labelled {
  readonly labels: ReadonlyMap<string, Foundation>
  /** The first parent of each commit between the labels and the roots. */
  readonly parents: ReadonlyMap<CommitId, CommitId>
}

async function readLabels(git: Git, roots?: readonly CommitId[]): Promise<Labelled> {
  const listings = await Promise.all([
    git.text(['for-each-ref', '--format=%(refname:lstrip=2) %(objectname) %(tree)', 'refs/rewritten']),
    roots ? git.text(['rev-list', '--parents', '--glob=refs/rewritten', '--not', ...roots, '--']) : '',
  ])
  const [labels = [], parents = []] = listings.map((listing) => listing.split('\n').map((line) => line.split(' ')))
  return {
    labels: new Map(labels.map(([label = '', tip = '', tree = '']) => [label, { tip, tree }])),
    parents: new Map(parents.map(([id = '', parent = '']) => [id, parent])),
  }
}

/** Git whose next `rebase --interactive` follows these lines, and opens no editor. */
export function withTodo(git: Git, file: string, lines: readonly string[]): Git {
  writeFileSync(file, `${lines.join('\n')}\n`)
  return git.withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: file, GIT_EDITOR: ':' })
}

export async function unmergedFiles(git: Git): Promise<string[]> {
  const entries = (await git.text(['ls-files', '--unmerged', '-z'])).split('\0').filter(Boolean)
  return [...new Set(entries.map((entry) => entry.slice(entry.indexOf('\t') + 1)))]
}

async function whyStopped<T extends Layer>(git: Git, layer: T, stderr: string): Promise<Replayed<T>> {
  const files = await unmergedFiles(git)
  return files.length ? { kind: 'conflict', layer, files } : { kind: 'failed', layer, reason: reasonIn(stderr) }
}

async function prove<T extends Layer>({
  workshop,
  layers,
  built,
  foundationOf,
}: Build<T>): Promise<Replayed<T> | undefined> {
  const merged = await mergedTrees(
    workshop,
    layers.map((layer) => [layer, foundationOf(layer)] as const),
  )
  for (const [at, layer] of layers.entries()) {
    const { tree = '', conflicts = [] } = merged[at] ?? {}
    // A rebase that replayed every commit without a conflict has lost nothing, even where one merge of them all stops.
    const altered = await alteredFiles(workshop.git, layer, tree, built.get(layer)?.tree ?? '')
    const files = layer.isLinear && conflicts.length ? [] : altered
    if (files.length) return { kind: 'altered', layer, files }
  }
  return undefined
}

/** Each merge commit rests on the one beneath, and may have to be signed, so they are made one by one. */
async function merge<T extends Layer>({
  workshop,
  layers,
  built,
  foundationOf,
}: Build<T>): Promise<Replayed<T> | undefined> {
  for (const layer of layers) {
    const foundation = foundationOf(layer)
    const [{ tree, conflicts } = { tree: '', conflicts: [] }] = await mergedTrees(workshop, [[layer, foundation]])
    if (conflicts.length) return { kind: 'conflict', layer, files: conflicts }
    if (layer.isContained) {
      built.set(layer, { ...foundation, rewritten: new Map() })
      continue
    }
    const args = ['commit-tree', ...(workshop.signs ? ['-S'] : []), '-p', layer.head, '-p', foundation.tip, tree]
    const { code, stdout, stderr } = await workshop.git.attempt(args, `${layer.mergeMessage}\n`)
    if (code !== 0) return { kind: 'failed', layer, reason: reasonIn(stderr) }
    built.set(layer, { tip: stdout.toString().trim(), tree, rewritten: new Map() })
  }
  return undefined
}

const ANONYMOUS: Config = [
  ['user.name', 'git-parent'],
  ['user.email', 'git-parent@example.invalid'],
  ['commit.gpgSign', 'false'],
]

/** A trial, which keeps nothing. Where git is too old for one, or lacks the files, there is no answer. */
export function alteredLookup(repository: Repository): Files['alteredBy'] {
  // Two at a time, since a push can hold hundreds of branches.
  let turns = [oneAtATime(), oneAtATime()] as const
  const inTurn: (typeof turns)[0] = (work) => {
    turns = [turns[1], turns[0]]
    return turns[0](work)
  }
  const trial = async (layer: Layer): Promise<readonly string[] | undefined> => {
    await requireReplay(repository.git)
    const { path, remove } = temporaryFolder()
    const git = borrowing(repository, path).withConfig([...ANONYMOUS, ...THROWAWAY])
    const result = await replay(git, repository, path, [layer]).finally(remove)
    return result.kind === 'done' ? [] : result.kind === 'altered' ? result.files : undefined
  }
  return lookup(
    ({ head, onto }) => `${head} ${onto}`,
    (layer) => inTurn(() => trial(layer)).catch(() => undefined),
  )
}
