// What git's configuration says about remotes and branches.
import { branchOfRef } from '../model/branch.js'
import type { Config } from './git.js'

export const BRANCH_CONFIG_KEYS =
  '^(core\\.sparsecheckout|remote\\..*\\.(fetch|url)|remote\\.pushdefault|branch\\..*\\.(remote|pushremote|merge|gh-merge-base)|git-town-branch\\..*\\.parent)$'

/** Where `gh pr create` looks for a branch's base. */
export const recordKey = (branch: string): string => `branch.${branch}.gh-merge-base`

export interface Upstream {
  readonly remote: string
  readonly name: string
}

export interface BranchConfig {
  readonly isSparse: boolean
  readonly remotes: readonly string[]
  /** For the local branches that track a remote one. */
  readonly upstreams: ReadonlyMap<string, Upstream>
  /** Ours first, then git-town's. */
  readonly recordedParents: ReadonlyMap<string, readonly string[]>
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
  return {
    isSparse: /^(?:true|yes|on|1)$/i.test(values.get('core.sparsecheckout') ?? ''),
    remotes: namesIn('remote', 'url', 'fetch'),
    upstreams: new Map(upstreams),
    recordedParents: new Map(records),
    pushRemoteOf: (branch) => values.get(`branch.${branch}.pushremote`) ?? values.get('remote.pushdefault'),
  }
}
