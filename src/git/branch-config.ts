// What git's configuration says about remotes and branches.
import { GitParentError } from '../errors.js'
import { BRANCH_PREFIX, branchOfRef, type Upstream } from '../model/branch.js'
import { isCommitId } from '../model/commit.js'
import type { CopyRecord } from '../model/copy.js'
import { type Config, type Git, reasonIn } from './git.js'

export const BRANCH_CONFIG_KEYS =
  '^(core\\.sparsecheckout|notes\\.rewriteref|extensions\\.partialclone|remote\\..*\\.(fetch|url|promisor|gh-resolved)|remote\\.pushdefault|branch\\..*\\.(remote|pushremote|merge|gh-merge-base|git-parent-copy)|git-town-branch\\..*\\.parent)$'

/** Where `gh pr create` looks for a branch's base. */
const recordKey = (branch: string): string => `branch.${branch}.gh-merge-base`

/** Its value is `NAME COPY`, `NAME COPY TIP` or `NAME COPY TIP landed`. */
export const copyRecordKey = (branch: string): string => `branch.${branch}.git-parent-copy`

export interface BranchConfig {
  readonly isSparse: boolean
  /** Whether a rebase is set to take notes along. */
  readonly rewritesNotes: boolean
  readonly remotes: readonly string[]
  /** In a partial clone, the remote that sends what it lacks. */
  readonly promisor?: string
  /** The remote that `gh repo set-default` has marked as the one that pull requests go to. */
  readonly markedRemote?: string
  /** For the local branches that track a remote one. */
  readonly upstreams: ReadonlyMap<string, Upstream>
  /** Ours first, then git-town's. */
  readonly recordedParents: ReadonlyMap<string, readonly string[]>
  readonly copyRecords: ReadonlyMap<string, CopyRecord>
  /** The remote that the user pushes a branch to, where they chose one apart from its upstream. */
  readonly pushRemoteOf: (branch: string) => string | undefined
}

export function branchConfigIn(config: Config): BranchConfig {
  const values = new Map(config)
  const namesIn = (section: string, ...variables: string[]): string[] => [
    ...new Set(
      config.flatMap(([key]) => {
        const variable = variables.find((each) => key.startsWith(`${section}.`) && key.endsWith(`.${each}`))
        return variable === undefined ? [] : [key.slice(section.length + 1, -variable.length - 1)]
      }),
    ),
  ]
  const upstreams = namesIn('branch', 'merge').flatMap((branch): [string, Upstream][] => {
    const [remote, name] = [
      values.get(`branch.${branch}.remote`),
      branchOfRef(values.get(`branch.${branch}.merge`) ?? ''),
    ]
    return remote === undefined || remote === '.' || name === undefined ? [] : [[branch, { remote, name }]]
  })
  const records = [...namesIn('branch', 'gh-merge-base'), ...namesIn('git-town-branch', 'parent')].map(
    (branch): [string, string[]] => [
      branch,
      [recordKey(branch), `git-town-branch.${branch}.parent`].flatMap((key) => values.get(key) || []),
    ],
  )
  const copyRecords = namesIn('branch', 'git-parent-copy').flatMap((branch): [string, CopyRecord][] => {
    const [name = '', copy = '', tip, mark] = values.get(copyRecordKey(branch))?.split(' ') ?? []
    return isCommitId(copy)
      ? [[branch, { name, copy, ...(mark === 'landed' ? { landedAt: tip } : { takenInto: tip }) }]]
      : []
  })
  const isOn = (key: string): boolean => /^(?:true|yes|on|1)$/i.test(values.get(key) ?? '')
  const remotes = namesIn('remote', 'url', 'fetch')
  // gh writes "base" on the remote itself, or the name of another repository, which some remote may point at.
  const [marked] = namesIn('remote', 'gh-resolved')
  const slug = values.get(`remote.${marked}.gh-resolved`)?.toLowerCase()
  const pointsAtSlug = (remote: string): boolean =>
    /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(values.get(`remote.${remote}.url`) ?? '')?.[1]?.toLowerCase() === slug
  return {
    isSparse: isOn('core.sparsecheckout'),
    rewritesNotes: values.has('notes.rewriteref'),
    remotes,
    promisor: remotes.find((remote) => isOn(`remote.${remote}.promisor`)) ?? values.get('extensions.partialclone'),
    markedRemote: slug === undefined || slug === 'base' ? marked : remotes.find(pointsAtSlug),
    upstreams: new Map(upstreams),
    recordedParents: new Map(records),
    copyRecords: new Map(copyRecords),
    pushRemoteOf: (branch) => values.get(`branch.${branch}.pushremote`) ?? values.get('remote.pushdefault'),
  }
}

/** Null removes the record. */
export async function writeRecord(git: Git, branch: string, parent: string | null): Promise<void> {
  const args =
    parent === null ? ['--unset-all', '--', recordKey(branch)] : ['--replace-all', '--', recordKey(branch), parent]
  const { code, stderr } = await git.attempt(['config', '--local', ...args])
  // Git exits 5 where there was nothing to remove.
  if (code !== 0 && !(code === 5 && parent === null))
    throw new GitParentError(
      `The record could not be written: ${reasonIn(stderr)}.`,
      "Check that the repository's config file can be written.",
    )
}

/** Ours alone, and not git-town's. */
export const readRecord = async (git: Git, branch: string): Promise<string | null> =>
  (await git.textIfAny(['config', '--local', '--get', '--', recordKey(branch)])) ?? null

/** Without it, a later sync or push only refuses more often. So a failure to write it is no error. */
export async function writeCopyRecord(
  git: Git,
  branch: string,
  { name, copy, takenInto, landedAt }: CopyRecord,
): Promise<void> {
  const value = [name, copy, landedAt === undefined ? (takenInto ?? []) : [landedAt, 'landed']].flat().join(' ')
  await git.attempt(['config', '--local', '--replace-all', '--', copyRecordKey(branch), value])
}

/** As `git branch --delete` does, so that a later branch of that name starts afresh. */
export async function forgetBranch(git: Git, branch: string): Promise<void> {
  await git.attempt(['config', '--local', '--remove-section', '--', `branch.${branch}`])
}

export async function writeUpstream(git: Git, branch: string, { remote, name }: Upstream): Promise<void> {
  await git.attempt(['config', '--local', '--replace-all', '--', `branch.${branch}.remote`, remote])
  await git.attempt(['config', '--local', '--replace-all', '--', `branch.${branch}.merge`, BRANCH_PREFIX + name])
}
