// The branches of a local repository, local and remote-tracking.
import { HistoryError } from '../errors.js'
import { type Branch, BRANCH_PREFIX, branchOfRef } from '../model/branch.js'
import { quoted } from '../model/suggest.js'
import { BRANCH_CONFIG_KEYS, type BranchConfig, branchConfigIn } from './branch-config.js'
import { type Config, failure, type Git, readConfig } from './git.js'

export interface Refs extends BranchConfig {
  /** One entry for each local branch, and for each remote that has it. Remotes come in order of trust. */
  readonly branches: readonly Branch[]
  /** The branch that the most trusted remote's HEAD names. */
  readonly remoteHead?: string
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

/** In a fork's clone, `upstream` is where the real branches are. */
const trustIn = (remote: string | undefined): number => ['origin', 'upstream'].indexOf(remote ?? '')

export async function readRefs(git: Git): Promise<Refs> {
  const [listing, config] = await Promise.all([listRefs(git), readConfig(git, BRANCH_CONFIG_KEYS)])
  const refspecs = refspecsIn(config)
  const branches: Branch[] = []
  const heads: Omit<Branch, 'tip'>[] = []
  const otherWorktrees = new Map<string, string>()
  let currentBranch: string | undefined
  for (const [, tip = '', ref = '', target, star, worktree] of listing.matchAll(
    /(\w+) ([^ ]+) ([^ ]*) ([* ])([^\0]*)\0/g,
  )) {
    const branch = branchAt(target || ref, refspecs)
    if (branch && !target) branches.push({ name: branch.name, remote: branch.remote, tip, ref })
    if (branch && star === '*') currentBranch = branch.name
    else if (branch && worktree && !target) otherWorktrees.set(branch.name, worktree)
    if (branch && target && ref.endsWith('/HEAD')) heads.push(branch)
  }
  const byTrust = (a: Omit<Branch, 'tip'>, b: Omit<Branch, 'tip'>): number =>
    a.remote === b.remote ? 0 : trustIn(b.remote) - trustIn(a.remote) || ((a.remote ?? '') < (b.remote ?? '') ? -1 : 1)
  const fetchesAll = refspecs.some(({ source }) => source === `${BRANCH_PREFIX}*` || source === 'refs/*')
  return {
    ...branchConfigIn(config),
    currentBranch,
    otherWorktrees,
    branches: branches.sort(byTrust),
    remoteHead: heads.sort(byTrust)[0]?.name,
    narrowRemote: fetchesAll ? undefined : refspecs[0]?.remote,
  }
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
    'Check the repository with "git fsck", and restore or remove that ref.',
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
