// Rebases, merges and the like that are under way in a worktree.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { branchOfRef } from '../../model/branch.js'
import type { Git } from '../git.js'
import type { Repository } from '../repository.js'

/** No plumbing tells most of these. Each shows by a file in the worktree's git directory; the first that is there counts. */
const BY_FILE = {
  'rebase-apply/applying': 'am',
  'rebase-apply': 'rebase',
  'rebase-merge': 'rebase',
  MERGE_HEAD: 'merge',
  BISECT_LOG: 'bisect',
}

export interface Operation {
  readonly name: string
  /** The branches that it will return to or move, besides the one that is checked out. */
  readonly branches: readonly string[]
}

export async function operationIn(git: Git, gitDir: string): Promise<Operation | undefined> {
  const textOf = (file: string): string =>
    existsSync(join(gitDir, file)) ? readFileSync(join(gitDir, file), 'utf8') : ''
  const [, found] = Object.entries(BY_FILE).find(([file]) => existsSync(join(gitDir, file))) ?? []
  if (found !== undefined) {
    const refs = ['rebase-merge/head-name', 'rebase-apply/head-name', 'rebase-merge/update-refs'].flatMap((file) =>
      textOf(file).split('\n'),
    )
    return { name: found, branches: [...refs.flatMap((ref) => branchOfRef(ref) ?? []), textOf('BISECT_START').trim()] }
  }
  // Between two commits of a longer one, only the list of the rest is there.
  const rest = textOf('sequencer/todo')
  if (rest) return { name: rest.startsWith('revert') ? 'revert' : 'cherry-pick', branches: [] }
  const heads = await git.text(
    ['cat-file', '--batch-check=%(objecttype) %(rest)'],
    'CHERRY_PICK_HEAD cherry-pick\nREVERT_HEAD revert\n',
  )
  const name = /^commit (\S+)$/m.exec(heads)?.[1]
  return name === undefined ? undefined : { name, branches: [] }
}

export const isMerging = ({ gitDir }: Repository): boolean => existsSync(join(gitDir, 'MERGE_HEAD'))
