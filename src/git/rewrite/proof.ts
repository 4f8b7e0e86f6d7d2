// Proves that a rebased branch has the files that merging its parent would give, less only what was left out.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CommitId } from '../../model/commit.js'
import type { Replay } from '../../model/files.js'
import type { Git } from '../git.js'

export interface Rebased {
  readonly tip: CommitId
  readonly tree: string
}

export interface Unproved<T> {
  readonly kind: 'altered' | 'unproved'
  readonly layer: T
  readonly files: readonly string[]
}

const SIGNATURE = 'git-parent <git-parent@example.invalid> 2000000000 +0000'

/**
 * The branch is merged with a stand-in for its parent: the same files, but a descendant of the commits that were left
 * out, and of the parent's old tip. Their changes then count as the parent's to keep or to drop.
 */
export async function firstUnproved<T extends Replay & { readonly above?: Replay }>(
  git: Git,
  dir: string,
  results: ReadonlyMap<T, Rebased>,
): Promise<Unproved<T> | undefined> {
  const roots = [...new Set([...results.keys()].map(({ onto }) => onto))]
  const trees = await git.text(
    ['cat-file', '--batch-check=%(rest) %(objectname)'],
    roots.map((id) => `${id}^{tree} ${id}\n`).join(''),
  )
  const treeOf = new Map(trees.split('\n').map((line) => [line.split(' ')[0], line.split(' ')[1]]))
  const rebased: ReadonlyMap<Replay, Rebased> = results
  const paths = [...results.keys()].map(({ onto, above, leftOut }, at) => {
    const base = (above && rebased.get(above)) ?? { tip: onto, tree: treeOf.get(onto) }
    const parents = [...new Set([base.tip, onto, ...leftOut])].map((id) => `parent ${id}\n`).join('')
    const path = join(dir, `stand-in-${at}`)
    writeFileSync(path, `tree ${base.tree}\n${parents}author ${SIGNATURE}\ncommitter ${SIGNATURE}\n\nA stand-in\n`)
    return `../stand-in-${at}\n`
  })
  // Git answers line by line, in the order of the questions.
  const standIns = (
    await git.text(['hash-object', '-t', 'commit', '-w', '--no-filters', '--stdin-paths'], paths.join(''))
  ).split('\n')
  const questions = [...results.keys()].map(({ head }) => `${standIns.shift()} ${head}\n`).join('')
  const merges = (
    await git.text(['merge-tree', '--write-tree', '--name-only', '--no-messages', '-z', '--stdin'], questions)
  ).split('\0\0')

  for (const [layer, { tree }] of results) {
    const [isClean, expected = '', ...conflicts] = merges.shift()?.split('\0') ?? []
    if (isClean !== '1') return { kind: 'unproved', layer, files: conflicts }
    if (expected === tree) continue
    const altered = await git.text(['diff-tree', '-r', '--name-only', '--no-renames', '-z', expected, tree])
    return { kind: 'altered', layer, files: altered.split('\0').filter(Boolean) }
  }
  return undefined
}
