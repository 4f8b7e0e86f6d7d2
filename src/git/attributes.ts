// Where `.gitattributes` files are. Git reads them from the work tree, so a merge elsewhere needs them put there.
import { mkdirSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import type { CommitId } from '../model/commit.js'
import { readDiffs } from './diffs.js'
import { Git, readConfig } from './git.js'
import { relocated, RELOCATED_KEYS } from './relocation.js'
import type { Trees } from './trees.js'

export const ATTRIBUTE_FILES = ':(glob)**/.gitattributes'

/** Git for merging into each of `heads` as if that were checked out. Mostly its attributes are those of HEAD. */
export async function withAttributesOf(
  trees: Trees,
  heads: readonly CommitId[],
): Promise<Map<CommitId, (git: Git) => Git>> {
  const ranges = [...new Set(heads)].map((to) => ({ from: 'HEAD', to }))
  const [diffs, { git, dir }] = await Promise.all([readDiffs(trees, ranges, [ATTRIBUTE_FILES]), trees.sandbox.writer()])
  const adapted = new Map<CommitId, (git: Git) => Git>()
  const byAttributes = new Map<string, (git: Git) => Git>()
  for (const [at, range] of ranges.entries()) {
    const key = JSON.stringify([...(diffs[at] ?? [])])
    if (key === '[]') continue
    const adapt =
      byAttributes.get(key) ?? (await checkOutAttributes(git, mkdtempSync(join(dir, 'attributes-')), range.to))
    byAttributes.set(key, adapt)
    adapted.set(range.to, adapt)
  }
  return adapted
}

async function checkOutAttributes(git: Git, dir: string, commit: CommitId): Promise<(git: Git) => Git> {
  const [gitDir, top, config] = await Promise.all([
    git.text(['rev-parse', '--absolute-git-dir']),
    git.text(['rev-parse', '--show-toplevel']),
    readConfig(git, RELOCATED_KEYS),
  ])
  const workTree = join(dir, 'tree')
  mkdirSync(workTree)
  const adapt = (given: Git): Git =>
    new Git(['-C', workTree, `--git-dir=${gitDir}`, '--work-tree=.'], given.env)
      .withEnv({ GIT_INDEX_FILE: join(dir, 'index') })
      .withConfig([
        ...relocated(git, config, top),
        ['core.sparseCheckout', 'false'],
        ['core.splitIndex', 'false'],
        ['core.fsmonitor', 'false'],
      ])
  await adapt(git).text(['read-tree', commit])
  await adapt(git).text(
    ['checkout-index', '-z', '--stdin'],
    await adapt(git).text(['ls-files', '-z', '--', ATTRIBUTE_FILES]),
  )
  return adapt
}
