// Rebases branches in a scratch repository that borrows the user's objects, and holds each result to the rule for fixes.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CommitId } from '../../model/commit.js'
import type { Files, Replay } from '../../model/files.js'
import { lookup } from '../../model/lookup.js'
import { oneAtATime } from '../../model/turns.js'
import { type Config, type Git, reasonIn } from '../git.js'
import { alternatesFor, objectFormatFlag, withScratch } from '../scratch.js'
import { requireGit } from '../version.js'
import { firstUnproved, type Rebased } from './proof.js'

/** One branch of a stack. */
export interface Layer extends Replay {
  /** An earlier layer, whose new tip stands in for `onto`. */
  readonly above?: Layer
}

export type Replayed<T extends Layer> =
  | { readonly kind: 'done'; readonly tips: ReadonlyMap<T, CommitId>; readonly scratch: Git }
  /** It stopped at a `conflict`; or it ran through, and `altered` files; or a merge conflicts, so it is `unproved`. */
  | { readonly kind: 'conflict' | 'altered' | 'unproved'; readonly layer: T; readonly files: readonly string[] }
  | { readonly kind: 'failed'; readonly layer?: T; readonly reason: string }

/** Only the top folder's files are checked out, so the cost does not grow with the tree. */
const SCRATCH_CONFIG: Config = [
  ['core.sparseCheckout', 'true'],
  ['core.sparseCheckoutCone', 'true'],
  ['index.sparse', 'true'],
  ['core.attributesFile', '/dev/null'],
  ['core.logAllRefUpdates', 'false'],
  ['core.fsync', 'none'],
  // Folding messages strips comments. With this sign, no line of a real message is one.
  ['core.commentChar', '\x1f'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
]
const NO_CONVERSION = '* -text -filter -ident -working-tree-encoding\n'

export const requireReplay = (git: Git): Promise<void> => requireGit(git, 2, 39, 'check --fix')

/** `dir` is an empty folder. `config` is all of the user's that applies: their hooks and `rebase.*` must not. */
export async function replay<T extends Layer>(
  git: Git,
  dir: string,
  config: Config,
  layers: readonly [T, ...T[]],
): Promise<Replayed<T>> {
  const scratch = await openWorkTree(git, dir, config, layers[0].head)
  const checkout = await scratch.attempt(['checkout', '--quiet', '--detach', layers[0].onto])
  if (checkout.code !== 0) return { kind: 'failed', reason: reasonIn(checkout.stderr) }

  const labels = new Map<Layer, string>(layers.map((layer, at) => [layer, `layer-${at}`]))
  const todo = layers.flatMap((layer) => [
    `reset ${layer.above ? labels.get(layer.above) : layer.onto}`,
    ...layer.todo.map(({ action, commit }) => `${action} ${commit}`),
    `label ${labels.get(layer)}`,
  ])
  // Git forgets its labels when it finishes, so it stops just before.
  writeFileSync(join(dir, 'todo'), [...todo, 'break', ''].join('\n'))
  const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? 'keep' : 'drop'
  const rebase = await scratch
    .withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: join(dir, 'todo'), GIT_EDITOR: ':' })
    .attempt(['rebase', '--quiet', '--interactive', `--empty=${empty}`, 'HEAD'])
  const listing = await scratch.text([
    'for-each-ref',
    '--format=%(refname:lstrip=2) %(objectname) %(tree)',
    'refs/rewritten',
  ])
  const made = new Map(
    listing
      .split('\n')
      .map((line) => line.split(' '))
      .map(([label, tip = '', tree = '']) => [label, { tip, tree }]),
  )

  const results = new Map<T, Rebased>()
  for (const layer of layers) {
    const result = made.get(labels.get(layer))
    if (!result) return whyStopped(scratch, layer, rebase.stderr)
    results.set(layer, result)
  }
  const tips = new Map([...results].map(([layer, { tip }]) => [layer, tip]))
  return (await firstUnproved(scratch, dir, results)) ?? { kind: 'done', tips, scratch }
}

async function openWorkTree(git: Git, dir: string, config: Config, sample: CommitId): Promise<Git> {
  const top = join(dir, 'tree')
  const isolated = git
    .elsewhere([])
    .withEnv({
      GIT_CONFIG_GLOBAL: '/dev/null',
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CONFIG_COUNT: '0',
      GIT_CONFIG_PARAMETERS: undefined,
    })
    .withConfig([...config, ...SCRATCH_CONFIG])
  const [alternates] = await Promise.all([
    alternatesFor(git),
    isolated.text(['init', '--quiet', '--template=', objectFormatFlag(sample), top]),
  ])
  const info = join(top, '.git', 'info')
  mkdirSync(info)
  writeFileSync(join(info, 'sparse-checkout'), '/*\n!/*/\n')
  writeFileSync(join(info, 'attributes'), NO_CONVERSION)
  return isolated.elsewhere(['-C', top]).withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternates })
}

async function whyStopped<T extends Layer>(scratch: Git, layer: T, stderr: string): Promise<Replayed<T>> {
  const unmerged = await scratch.text(['ls-files', '--unmerged', '-z'])
  const files = new Set(
    unmerged
      .split('\0')
      .filter(Boolean)
      .map((entry) => entry.slice(entry.indexOf('\t') + 1)),
  )
  return files.size
    ? { kind: 'conflict', layer, files: [...files] }
    : { kind: 'failed', layer, reason: reasonIn(stderr) }
}

const NOBODY: Config = [
  ['user.name', 'git-parent'],
  ['user.email', 'git-parent@example.invalid'],
]

/** A trial, which keeps nothing. Where git is too old for one, or lacks the files, there is no answer. */
export const alteredLookup = (git: Git): Files['alteredBy'] => {
  // One at a time, since a push can hold hundreds of branches.
  const inTurn = oneAtATime()
  const trial = async (layer: Layer): Promise<readonly string[] | undefined> => {
    await requireReplay(git)
    const result = await withScratch(git, layer.head, async (bare) =>
      replay(git, await bare.text(['rev-parse', '--absolute-git-dir']), NOBODY, [layer]),
    )
    return result.kind === 'done' ? [] : result.kind === 'altered' ? result.files : undefined
  }
  return lookup(
    ({ head, onto }) => `${head} ${onto}`,
    (layer) => inTurn(() => trial(layer)).catch(() => undefined),
  )
}
