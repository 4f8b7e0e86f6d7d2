// The last resort, for a server that sends only what its refs point at, or knows no depth: whole branches.
import { Commits } from '../../graph/commits.js'
import { BRANCH_PREFIX } from '../../model/branch.js'
import type { CommitId } from '../../model/commit.js'
import { oneAtATime } from '../../model/turns.js'
import { type Git, offline } from '../git.js'
import type { Extent } from '../sandbox.js'
import { openScratch, type Scratch } from '../scratch.js'
import type { RemoteRef, Transport } from './transport.js'

/** How git says so. JGit, and git with some settings, only call the commit unknown. */
export const TIPS_ONLY = /unadvertised object|does not support shallow/i

/** A server that calls such a commit unknown has not lost it, since another that was read rests on it. */
export const mustExist = (id: CommitId, read: Commits): boolean =>
  read.values().some(({ parents }) => parents.includes(id))

export class WholeBranches {
  /** Whether the server is known to need this. */
  isNeeded = false
  readonly #stores = new Map<Extent, { scratch: Scratch; tips: Set<string> }>()
  readonly #inTurn = oneAtATime()

  constructor(
    private readonly git: Git,
    private readonly transport: Transport,
    private readonly notify: (line: string) => void,
  ) {}

  /**
   * A repository with the history of every branch, and of each other ref that is at a known commit, as a pull
   * request's is. Where that lacks one of `wanted` that must exist, with the history of every ref.
   */
  fetch(extent: 'history' | 'files', wanted: readonly CommitId[], read: Commits): Promise<Scratch> {
    return this.#inTurn(async () => {
      if (!this.isNeeded)
        this.notify('The server sends only whole branches, so all of their history is fetched. That can be much more.')
      this.isNeeded = true
      const store = this.#stores.get(extent) ?? {
        scratch: await openScratch(this.git, wanted[0] ?? ''),
        tips: new Set<string>(),
      }
      this.#stores.set(extent, store)
      const { scratch, tips } = store
      const lacksAny = async (ids: readonly CommitId[]): Promise<boolean> =>
        ids.length > 0 &&
        (await offline(scratch.git).attempt(['rev-list', '--no-walk', '--stdin'], `${ids.join('\n')}\n`)).code !== 0
      if (tips.size && !(await lacksAny(wanted))) return scratch

      const refs = (await this.transport.listRefs(['refs/'])).filter(({ name }) => !name.startsWith('refs/tags/'))
      const take = async (some: readonly RemoteRef[]): Promise<void> => {
        const commits = [...new Set(some.map(({ id }) => id))].filter((id) => !tips.has(id))
        if (commits.length) await this.transport.fetchFiles({ commits, extent, into: scratch.git, isWhole: true })
        for (const id of commits) tips.add(id)
      }
      await take(refs.filter(({ name, id }) => name.startsWith(BRANCH_PREFIX) || read.has(id) || wanted.includes(id)))
      if (await lacksAny(wanted.filter((id) => mustExist(id, read)))) await take(refs)
      return scratch
    })
  }

  async close(): Promise<void> {
    await this.#inTurn(() => Promise.resolve(this.#stores.forEach(({ scratch }) => scratch.remove())))
  }
}
