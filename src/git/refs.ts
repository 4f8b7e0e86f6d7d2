// The branches of a local repository, local and remote-tracking.
import { type Branch, BRANCH_PREFIX, branchOfRef } from '../model/branch.js'
import { type Config, type Git, readConfig } from './git.js'

export interface Refs {
  /** One entry for each local branch, and for each remote that has it. Remotes come in order of trust. */
  readonly branches: readonly Branch[]
  /** The branch that the most trusted remote's HEAD names. */
  readonly remoteHead?: string
  /** A remote that is set to fetch some branches only, where no remote fetches all. */
  readonly narrowRemote?: string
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
  const [listing, config] = await Promise.all([
    git.text(['for-each-ref', '--format=%(objectname) %(refname) %(symref)', 'refs/heads', 'refs/remotes']),
    readConfig(git, '^remote\\..*\\.fetch$'),
  ])
  const refspecs = refspecsIn(config)
  const branches: Branch[] = []
  const heads: Omit<Branch, 'tip'>[] = []
  for (const line of listing.split('\n').filter(Boolean)) {
    const [tip = '', ref = '', target] = line.split(' ')
    const branch = branchAt(target || ref, refspecs)
    if (branch && !target) branches.push({ ...branch, tip })
    if (branch && target && ref.endsWith('/HEAD')) heads.push(branch)
  }
  const byTrust = (a: Omit<Branch, 'tip'>, b: Omit<Branch, 'tip'>): number =>
    a.remote === b.remote ? 0 : trustIn(b.remote) - trustIn(a.remote) || ((a.remote ?? '') < (b.remote ?? '') ? -1 : 1)
  const fetchesAll = refspecs.some(({ source }) => source === `${BRANCH_PREFIX}*` || source === 'refs/*')
  return {
    branches: branches.sort(byTrust),
    remoteHead: heads.sort(byTrust)[0]?.name,
    narrowRemote: fetchesAll ? undefined : refspecs[0]?.remote,
  }
}

/** The most specific first: both a remote's name and a branch's may hold slashes. */
function refspecsIn(config: Config): Refspec[] {
  return config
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
