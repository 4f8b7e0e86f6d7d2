// The trees of commits. Whatever compares files starts here, so that a tree which cannot be read is never an empty one.
import { asOurError, type GitParentError } from '../errors.js'
import { type CommitId, isCommitId } from '../model/commit.js'
import type { Files } from '../model/files.js'
import { batchedLookup } from '../model/lookup.js'
import { oneAtATime } from '../model/turns.js'
import { offline } from './git.js'
import type { Sandbox } from './sandbox.js'

export class Trees {
  /** Why the last fetch failed, if one did. */
  failure?: GitParentError
  readonly #known = new Map<CommitId, string | undefined>()
  readonly #inTurn = oneAtATime()

  /** `presentTreeOf` names a commit's tree where that is sure to be here, which spares asking git. */
  constructor(
    readonly sandbox: Sandbox,
    readonly presentTreeOf?: (id: CommitId) => string | undefined,
  ) {}

  /** The answer is nothing for a commit or a tree that is not to be had. */
  load(ids: readonly CommitId[]): Promise<(id: CommitId) => string | undefined> {
    return this.#inTurn(async () => {
      const treeOf = (id: CommitId): string | undefined => this.presentTreeOf?.(id) ?? this.#known.get(id)
      const missing = await this.#read([...new Set(ids.filter((id) => !treeOf(id) && !this.#known.has(id)))])
      if (missing.length && this.sandbox.fetch) {
        await this.sandbox.fetch(missing, 'trees').catch((error: unknown) => {
          this.failure = asOurError(error)
        })
        await this.#read(missing)
      }
      return treeOf
    })
  }

  /** A tree that a merge has just written. */
  note(tree: string): void {
    this.#known.set(tree, tree)
  }

  /** Returns those that are missing. */
  async #read(ids: readonly CommitId[]): Promise<CommitId[]> {
    if (!ids.length) return []
    // Left to itself, git would fetch each missing tree in a round trip of its own.
    const git = offline(await this.sandbox.reader())
    const { stdout } = await git.attempt(
      ['cat-file', '--buffer', '--batch-check=%(objectname)'],
      ids.map((id) => `${id}^{tree}\n`).join(''),
    )
    const lines = stdout.toString().split('\n')
    ids.forEach((id, at) => this.#known.set(id, isCommitId(lines[at] ?? '') ? lines[at] : undefined))
    return ids.filter((id) => this.#known.get(id) === undefined)
  }
}

export function treeLookup(trees: Trees): Files['treeOf'] {
  const loaded = batchedLookup<CommitId, string | undefined>(
    (id) => id,
    (ids) => trees.load(ids),
  )
  return (id) => trees.presentTreeOf?.(id) ?? loaded(id)
}
