// The branches of a local repository, local and remote-tracking.
import { HistoryError } from '../errors.js'
import { type Branch, BRANCH_PREFIX, branchOfRef } from '../model/branch.js'
import type { CopyRecord } from '../model/copy.js'
import { quoted } from '../model/suggest.js'
import { BRANCH_CONFIG_KEYS, type BranchConfig, branchConfigIn } from './branch-config.js'
import { type Config, failure, type Git, readConfig } from './git.js'

export interface Refs extends BranchConfig {
  /** One entry for each local branch, and for each remote that has it. Remotes come in the order of `remoteOrder`. */
  readonly branches: readonly Branch[]
  /** The remotes to go by before any other, the first one most. */
  readonly remoteOrder: readonly string[]
  /** For each remote, the branch that its HEAD names. */
  readonly remoteHeads: ReadonlyMap<string, string>
  /** That of the first remote that has one. */
  readonly remoteHead?: string
  /** The remotes from which `git fetch` brings every branch. */
  readonly wideRemotes: ReadonlySet<string>
  /** The remotes for which `git fetch` writes remote-tracking branches alone, so that `--prune` deletes no tag or local branch. */
  readonly prunableRemotes: ReadonlySet<string>
  /** Each branch that is only a symbolic ref, with the branch that it stands for. */
  readonly aliases: ReadonlyMap<string, string>
  /** A remote that is set to fetch some branches only, where no remote fetches all. */
  readonly narrowRemote?: string
  /** The branch that HEAD names, if it has a commit. */
  readonly currentBranch?: string
  /** The branches that are checked out elsewhere, with the path. */
  readonly otherWorktrees: ReadonlyMap<string, string>
}

interface Refspec {
  readonly remote: string
  readonly source: string
  readonly destination: string
}

const REMOTES_PREFIX = 'refs/remotes/'

export async function readRefs(git: Git): Promise<Refs> {
  const [listing, config] = await Promise.all([listRefs(git), readConfig(git, BRANCH_CONFIG_KEYS)])
  const refspecs = refspecsIn(config)
  const branches: Branch[] = []
  const remoteHeads = new Map<string, string>()
  const aliases = new Map<string, string>()
  const otherWorktrees = new Map<string, string>()
  let currentBranch: string | undefined
  for (const [, tip = '', ref = '', target, star, worktree] of listing.matchAll(
    /(\w+) ([^ ]+) ([^ ]*) ([* ])([^\0]*)\0/g,
  )) {
    const branch = branchAt(target || ref, refspecs)
    if (branch && !target) branches.push({ name: branch.name, remote: branch.remote, tip, ref })
    if (branch && star === '*') currentBranch = branch.name
    else if (branch && worktree && !target) otherWorktrees.set(branch.name, worktree)
    if (!branch || !target) continue
    if (ref.endsWith('/HEAD')) remoteHeads.set(branch.remote ?? '', branch.name)
    else aliases.set(branchAt(ref, refspecs)?.name ?? branch.name, branch.name)
  }
  const wideRemotes = new Set(
    refspecs.filter(({ source }) => source === `${BRANCH_PREFIX}*` || source === 'refs/*').map(({ remote }) => remote),
  )
  const settings = branchConfigIn(config)
  const prunableRemotes = new Set(
    settings.remotes.filter((name) =>
      refspecs.every(({ remote, destination }) => remote !== name || destination.startsWith(REMOTES_PREFIX)),
    ),
  )
  const narrowRemote = wideRemotes.size ? undefined : refspecs[0]?.remote
  const refs = {
    ...settings,
    currentBranch,
    otherWorktrees,
    branches,
    remoteHeads,
    wideRemotes,
    prunableRemotes,
    aliases,
    narrowRemote,
  }
  // In a fork's clone, `upstream` is where the real branches are.
  return preferring<Refs>({ ...refs, remoteOrder: ['upstream', 'origin'] }, settings.markedRemote)
}

/** The same refs, going by `remote` before any other. */
export function preferring<T extends Refs>(refs: T, remote: string | undefined): T {
  const remoteOrder = [...new Set([...(remote === undefined ? [] : [remote]), ...refs.remoteOrder])]
  const rankOf = (name: string): number => (remoteOrder.includes(name) ? remoteOrder.indexOf(name) : remoteOrder.length)
  const inOrder = (a: string = '', b: string = ''): number => (a === b ? 0 : rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
  const branches = refs.branches.toSorted((a, b) => inOrder(a.remote, b.remote))
  const [first = ''] = [...refs.remoteHeads.keys()].sort(inOrder)
  // Another remote's HEAD counts only where the first has that branch too, or has none.
  const isOfBest = (name: string | undefined): boolean =>
    remote === undefined ||
    !branches.some((each) => each.remote === remote) ||
    branches.some((each) => each.remote === remote && each.name === name)
  const remoteHead = refs.remoteHeads.get(first)
  return { ...refs, remoteOrder, branches, remoteHead: isOfBest(remoteHead) ? remoteHead : undefined }
}

/** Git passes over a damaged ref with a warning. It may be the parent, so it must not count as absent. */
async function listRefs(git: Git): Promise<string> {
  const args = [
    'for-each-ref',
    '--format=%(objectname) %(refname) %(symref) %(HEAD)%(worktreepath)%00',
    'refs/heads',
    'refs/remotes',
  ]
  const result = await git.attempt(args)
  if (result.code !== 0) throw failure(args, result)
  // A remote's HEAD is left dangling by every prune of a renamed trunk.
  const broken = /ignoring broken ref (\S+)$(?<!\/HEAD)/m.exec(result.stderr)?.[1]
  if (broken === undefined) return result.stdout.toString()
  throw new HistoryError(
    `The ref ${quoted(broken)} is damaged.`,
    "Check the repository with 'git fsck', and restore or remove that ref.",
  )
}

/** The most specific first: both a remote's name and a branch's may hold slashes. */
function refspecsIn(config: Config): Refspec[] {
  return config
    .filter(([key]) => key.startsWith('remote.') && key.endsWith('.fetch'))
    .map(([key, value]) => {
      const [source = '', destination = ''] = value.replace(/^\+/, '').split(':')
      return { remote: key.slice('remote.'.length, -'.fetch'.length), source, destination }
    })
    .filter(({ destination }) => destination)
    .sort((a, b) => b.destination.length - a.destination.length)
}

function branchAt(ref: string, refspecs: readonly Refspec[]): Omit<Branch, 'tip'> | undefined {
  const local = branchOfRef(ref)
  if (local !== undefined) return { name: local }
  for (const { remote, source, destination } of refspecs) {
    const [before = '', after] = destination.split('*')
    if (after === undefined ? ref !== before : !ref.startsWith(before) || !ref.endsWith(after)) continue
    const origin = source.split('*').join(ref.slice(before.length, ref.length - (after?.length ?? 0)))
    // Pull request heads are often fetched under refs/remotes too. They are no branches.
    const name = origin.startsWith('refs/') ? branchOfRef(origin) : origin
    return name === undefined ? undefined : { name, remote }
  }
  const [remote, ...name] = ref.slice(REMOTES_PREFIX.length).split('/')
  return name.length && remote !== 'pull' && name.join('/') !== 'HEAD' ? { name: name.join('/'), remote } : undefined
}

/** For each local branch whose copy is among the `earlier` refs and not among the `later` ones: that copy, as last seen. */
export function deletedCopies(earlier: Refs, later: readonly Branch[], remote: string): Map<string, CopyRecord> {
  const names = new Set(later.filter((branch) => branch.remote === remote).map(({ name }) => name))
  const deleted = earlier.branches.filter((branch) => branch.remote === remote && !names.has(branch.name))
  const locals = new Set(earlier.branches.filter((branch) => branch.remote === undefined).map(({ name }) => name))
  return new Map(
    deleted
      .filter(({ name }) => locals.has(name))
      .map(({ name, tip }) => [name, { name: `${remote}/${name}`, copy: tip }]),
  )
}
