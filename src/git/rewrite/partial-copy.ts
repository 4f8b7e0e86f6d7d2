// A scratch repository with just enough of a remote to build one stack and push it. It fetches a file when git reads it.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Commit, type CommitId, emptyTreeLike, isZeroId } from '../../model/commit.js'
import type { Range } from '../../model/files.js'
import { ATTRIBUTE_FILES } from '../attributes.js'
import { readDiffs } from '../diffs.js'
import type { Remote } from '../fetch/remote.js'
import { type Git, offline, quotedPath } from '../git.js'
import { type Extent, neutralRepository } from '../sandbox.js'
import { temporaryFolder, type TemporaryFolder } from '../scratch.js'
import { Trees } from '../trees.js'

/** What one layer of the stack is made from. */
export interface Material {
  /** The commits that the head has and the parent lacks. */
  readonly own: readonly Commit[]
  readonly mergeBases: readonly CommitId[]
  readonly head: CommitId
  readonly onto: CommitId
}

export class PartialCopy {
  readonly #stores: TemporaryFolder[] = []
  #own: readonly CommitId[] = []
  /** The commits that are here without their parents. */
  #boundary: readonly CommitId[] = []

  private constructor(
    private readonly remote: Remote,
    private readonly folder: TemporaryFolder,
    readonly git: Git,
  ) {}

  /** `git` must be set to fetch from the remote what it misses. The copy goes when the process does, at the latest. */
  static async open(remote: Remote, git: Git, sample: CommitId): Promise<PartialCopy> {
    const folder = temporaryFolder()
    const copy = await neutralRepository(git, folder.path, sample)
    mkdirSync(join(folder.path, 'objects', 'info'), { recursive: true })
    return new PartialCopy(remote, folder, remote.isDumb ? offline(copy) : copy)
  }

  get dir(): string {
    return this.folder.path
  }

  /** The layers' own commits and those that they stand on, with their folders and none of their files. */
  async fetchCommits(layers: readonly Material[]): Promise<void> {
    const own = new Map(layers.flatMap((layer) => layer.own.map((commit) => [commit.id, commit] as const)))
    const beneath = [...[...own.values()].flatMap(({ parents }) => parents), ...layers.flatMap(endsOf)]
    this.#boundary = [...new Set(beneath)].filter((id) => !own.has(id))
    this.#own = [...own.keys()]
    await this.#add([...this.#own, ...this.#boundary], 'trees')
  }

  /** Git for building. With `isWhole` it sees every commit beneath the layers, as it must to merge two merge bases. */
  async builder(layers: readonly Material[], isWhole: boolean): Promise<Git> {
    const [history] = await Promise.all([
      isWhole ? this.#fetch(layers.flatMap(endsOf), 'history') : undefined,
      this.#fetchContestedFiles(layers),
    ])
    if (history) return this.git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: objectsIn(history) })
    return this.shallow()
  }

  /** Git that looks for no commit beneath those that are here. */
  shallow(): Git {
    writeFileSync(join(this.dir, 'shallow'), this.#boundary.map((id) => `${id}\n`).join(''))
    return this.git
  }

  async hasSignature(commits: readonly CommitId[]): Promise<boolean> {
    if (!commits.length) return false
    // The lines of a message are indented here, so only a header can match.
    const args = ['rev-list', '--no-walk', '--header', '--stdin']
    return /^gpgsig(?:-sha256)? /m.test(await offline(this.git).text(args, `${commits.join('\n')}\n`))
  }

  remove(): void {
    for (const { remove } of [this.folder, ...this.#stores]) remove()
  }

  /**
   * Git merges by ids alone unless both sides changed a file. It would then fetch each version in a request of its own,
   * so those come now in one, and with them the attributes, which say how to merge.
   */
  async #fetchContestedFiles(layers: readonly Material[]): Promise<void> {
    const git = offline(this.git)
    const trees = new Trees({
      reader: () => Promise.resolve(git),
      writer: () => Promise.resolve({ git, dir: this.dir }),
      close: () => undefined,
    })
    const changes = async (ranges: readonly Range[], paths?: readonly string[]): Promise<[string, string[]][]> =>
      (await readDiffs(trees, ranges, paths))
        .flatMap((diff) => [...(diff ?? [])])
        .map(([path, { before, after }]) => [path, [before, after].flatMap(blobIn)])
    const toEach = (from: CommitId, commits: readonly CommitId[]): Range[] => commits.map((to) => ({ from, to }))
    const nothing = emptyTreeLike(this.#boundary[0] ?? '')
    await trees.load([nothing, ...this.#own, ...this.#boundary])
    const [ours, theirs, attributes] = await Promise.all([
      changes(layers.flatMap(({ own }) => own.flatMap(({ id, parents }) => toEach(parents[0] ?? nothing, [id])))),
      changes(layers.flatMap(({ mergeBases, onto }) => mergeBases.flatMap((base) => toEach(base, [onto])))),
      changes(toEach(nothing, layers.flatMap(endsOf)), [ATTRIBUTE_FILES]),
    ])
    const [inOurs, inTheirs] = [new Set(ours.map(([path]) => path)), new Set(theirs.map(([path]) => path))]
    const contested = [...ours, ...theirs].filter(([path]) => inOurs.has(path) && inTheirs.has(path))
    const blobs = await this.#missing([...contested, ...attributes].flatMap(([, ids]) => ids))
    if (!blobs.length) return
    await this.#add(blobs, 'files').catch(() => undefined)
    // Some servers refuse to send a file alone.
    if ((await this.#missing(blobs)).length) await this.#add([...this.#own, ...this.#boundary], 'files')
  }

  async #missing(ids: readonly string[]): Promise<string[]> {
    if (!ids.length) return []
    const present = await offline(this.git).text(['cat-file', '--batch-all-objects', '--batch-check=%(objectname)'])
    const here = new Set(present.split('\n'))
    return [...new Set(ids)].filter((id) => !here.has(id))
  }

  async #add(ids: readonly string[], extent: Extent): Promise<void> {
    const store = await this.#fetch(ids, extent)
    appendFileSync(join(this.dir, 'objects', 'info', 'alternates'), `${objectsIn(store)}\n`)
  }

  async #fetch(ids: readonly string[], extent: Extent): Promise<TemporaryFolder> {
    const store = await this.remote.fetchFiles([...new Set(ids)], extent)
    this.#stores.push(store)
    return store
  }
}

const endsOf = ({ head, onto }: Material): CommitId[] => [head, onto]

const objectsIn = ({ path }: TemporaryFolder): string => quotedPath(join(path, 'objects'))

const SUBMODULE = '160000'

/** `entry` is a mode and an id, as in a diff. */
function blobIn(entry: string): string[] {
  const [mode, id = ''] = entry.split(' ')
  return mode === SUBMODULE || isZeroId(id) ? [] : [id]
}
