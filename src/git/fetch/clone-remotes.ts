// A clone's remotes, reached with the clone's own credentials and transport settings.
import { GitParentError } from '../../errors.js'
import type { CommitId } from '../../model/commit.js'
import { shellWord } from '../../model/shell.js'
import { type Config, type Environment, type Git, type GitResult, readConfig } from '../git.js'
import type { Repository } from '../repository.js'
import { FETCH, online, SCRATCH_REMOTE } from './invocation.js'
import { attemptPatiently } from './patience.js'
import { Remote, type RemoteOptions } from './remote.js'
import { routeTo } from './route.js'
import { redacted, type Remedies, secretsIn, succeeded, withRetries } from './transfer.js'

export interface CloneRemote {
  readonly name: string
  /** Without its secrets. */
  readonly url: string
  readonly open: () => Promise<Remote>
  /** An ordinary `git fetch`, into the clone or into the repository that `into` makes of it. */
  readonly fetch: (how?: {
    flags?: readonly string[]
    commits?: readonly CommitId[]
    into?: Environment
  }) => Promise<void>
}

const TRANSFER_KEYS =
  '^(http|credential|url|ssh|protocol|remote)\\.|^core\\.(sshcommand|gitproxy|askpass)$|^transfer\\.credentialsinurl$'
const REMOTE_KEYS = ['proxy', 'proxyauthmethod', 'uploadpack', 'vcs', 'serveroption']

const remediesFor = (name: string): Remedies => ({
  refused: `Make 'git fetch ${name}' work without a prompt: with a credential helper, or with ssh-agent and a known host.`,
  passing: `Try again, and see whether 'git fetch ${name}' works here.`,
  otherwise: `See whether 'git fetch ${name}' works here, and check the remote's URL.`,
})

/** Those that `preferred` names, then the one that the current branch tracks. Or else the only one. */
export async function remotesOf(
  { git: local, currentBranch, gitDir, top }: Repository,
  preferred: readonly string[],
  options: Pick<RemoteOptions, 'log' | 'wait' | 'notify'>,
): Promise<[CloneRemote, ...CloneRemote[]]> {
  const git = local.withEnv({ GIT_ALLOW_PROTOCOL: process.env.GIT_ALLOW_PROTOCOL })
  const config = await readConfig(git, `${TRANSFER_KEYS}|^branch\\..*\\.remote$`)
  const urls = new Map<string, string>()
  for (const [key, url] of config) {
    const name = /^remote\.(.+)\.url$/.exec(key)?.[1]
    if (name !== undefined && !urls.has(name)) urls.set(name, url)
  }
  const tracked = config.findLast(([key]) => key === `branch.${currentBranch}.remote`)?.[1]
  const names = new Set([...preferred, tracked ?? '', ...(urls.size === 1 ? urls.keys() : [])])

  const remoteNamed = (name: string, url: string): CloneRemote => {
    const remedies = remediesFor(name)
    const secrets = secretsIn(url)
    return {
      name,
      url: /^https?:/i.test(url) ? redacted(url, secrets) : url.replace(/(:\/\/[^/:@]*):[^/]*@/, '$1@'),
      async open() {
        const inherited = [...(await forScratch(git, config, name, url)), ...credentialBridge(git, config, gitDir)]
        return new Remote(git.elsewhere([]).from(top ?? gitDir), {
          ...options,
          url,
          inherited,
          clone: { git, name },
          remedies,
        })
      },
      async fetch({ flags = [], commits, into = {} } = {}) {
        const args = commits
          ? [...FETCH, ...flags, '--', name]
          : ['fetch', '--quiet', '--no-recurse-submodules', '--no-auto-maintenance', ...flags, '--', name]
        const { patience } = await routeTo(git, name, options.notify ?? options.log)
        const input = commits?.map((id) => `${id}\n`).join('') ?? ''
        const fetch = (): Promise<GitResult> => attemptPatiently(online(git).withEnv(into), args, input, patience)
        await withRetries(async () => succeeded(await fetch()), { ...options, remedies, secrets })
      },
    }
  }
  const [first, ...others] = [...names]
    .filter((name) => urls.has(name))
    .map((name) => remoteNamed(name, urls.get(name) ?? ''))
  if (first) return [first, ...others]
  throw urls.size
    ? new GitParentError(
        `It is not clear which remote to ask: ${[...urls.keys()].join(', ')}.`,
        "Name one of them 'origin' or 'upstream', or have the current branch track one.",
      )
    : new GitParentError(
        'This repository has no remote to ask.',
        "Run 'git remote add origin URL', or leave --fetch out.",
      )
}

/** The settings with which a scratch repository reaches the remote as the clone does. */
async function forScratch(git: Git, config: Config, name: string, url: string): Promise<Config> {
  const isHeader = (key: string): boolean => key.endsWith('.extraheader')
  // A setting may be given twice, but headers add up. Those from outside the clone apply as it is.
  const outside = config.some(([key]) => isHeader(key))
    ? await readConfig(git.at('/dev/null').withConfig([[`remote.${SCRATCH_REMOTE}.url`, url]]), '\\.extraheader$')
    : []
  const appliesAlready = (key: string, value: string): boolean => outside.some(([k, v]) => k === key && v === value)
  const isEmptied = (key: string): boolean => config.some(([k, v]) => k === key && !v && !appliesAlready(k, v))
  return config.flatMap(([key, value]): Config => {
    const own = REMOTE_KEYS.find((each) => key === `remote.${name}.${each}`)
    if (own) return [[`remote.${SCRATCH_REMOTE}.${own}`, value]]
    const isLeftOut = /^(?:remote|branch)\./.test(key) || (appliesAlready(key, value) && !isEmptied(key))
    return isLeftOut ? [] : [[key, value]]
  })
}

/** A helper may read the clone's own settings. So a scratch repository gets one helper, which asks git in the clone. */
function credentialBridge(git: Git, config: Config, gitDir: string): Config {
  if (!config.some(([key]) => /^credential\.(.*\.)?helper$/.test(key))) return []
  const inClone = `GIT_CONFIG_COUNT=${Number(git.env.GIT_CONFIG_COUNT) || 0} git --git-dir=${shellWord(gitDir)} credential`
  const helper = `!ask() { case $1 in get) set fill;; store) set approve;; *) set reject;; esac; ${inClone} $1; }; ask`
  return [
    ['credential.helper', ''],
    ['credential.helper', helper],
  ]
}
