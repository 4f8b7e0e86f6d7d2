// A clone's remotes, reached with the clone's own credentials and transport settings.
import { GitParentError } from '../../errors.js'
import { type Config, type Git, readConfig } from '../git.js'
import type { Repository } from '../repository.js'
import { online, Remote, SCRATCH_REMOTE, secretsIn } from './remote.js'
import { redacted, type Remedies, type RetryOptions, succeeded, withRetries } from './transfer.js'

export interface CloneRemote {
  readonly name: string
  /** Without its secrets. */
  readonly url: string
  readonly open: () => Promise<Remote>
  /** An ordinary `git fetch`, into the clone. */
  readonly fetch: () => Promise<void>
}

const TRANSFER_KEYS =
  '^(http|credential|url|ssh|protocol|remote)\\.|^core\\.(sshcommand|gitproxy|askpass)$|^transfer\\.credentialsinurl$'
const REMOTE_KEYS = ['proxy', 'proxyauthmethod', 'uploadpack', 'vcs', 'serveroption']

const remediesFor = (name: string): Remedies => ({
  refused: `Make "git fetch ${name}" work without a prompt: with a credential helper, or with ssh-agent and a known host.`,
  otherwise: `Try again, and see whether "git fetch ${name}" works here.`,
})

/** In order of trust: upstream, origin, the one that the current branch tracks. Or else the only one. */
export async function remotesOf(
  { git: offline, currentBranch, wayToTop }: Repository,
  options: Pick<RetryOptions, 'log' | 'wait'>,
): Promise<[CloneRemote, ...CloneRemote[]]> {
  const git = offline.withEnv({ GIT_ALLOW_PROTOCOL: process.env.GIT_ALLOW_PROTOCOL })
  const config = await readConfig(git, `${TRANSFER_KEYS}|^branch\\..*\\.remote$`)
  const urls = new Map<string, string>()
  for (const [key, url] of config) {
    const name = /^remote\.(.+)\.url$/.exec(key)?.[1]
    if (name !== undefined && !urls.has(name)) urls.set(name, url)
  }
  const tracked = config.findLast(([key]) => key === `branch.${currentBranch}.remote`)?.[1]
  const names = new Set(['upstream', 'origin', tracked ?? '', ...(urls.size === 1 ? urls.keys() : [])])

  const remoteNamed = (name: string, url: string): CloneRemote => {
    const remedies = remediesFor(name)
    const secrets = secretsIn(url)
    return {
      name,
      url: /^https?:/i.test(url) ? redacted(url, secrets) : url.replace(/(:\/\/[^/:@]*):[^/]*@/, '$1@'),
      async open() {
        const [top, inherited] = await Promise.all([
          git.text(['rev-parse', wayToTop === undefined ? '--absolute-git-dir' : '--show-toplevel']),
          forScratch(git, config, name, url),
        ])
        return new Remote(git.elsewhere([]).from(top), { ...options, url, inherited, clone: { git, name }, remedies })
      },
      async fetch() {
        const args = ['fetch', '--quiet', '--no-recurse-submodules', '--no-auto-maintenance', '--', name]
        await withRetries(async () => succeeded(await online(git).attempt(args)), { ...options, remedies, secrets })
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
        'Name one of them "origin" or "upstream", or have the current branch track one.',
      )
    : new GitParentError(
        'This repository has no remote to ask.',
        'Run "git remote add origin URL", or leave --fetch out.',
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
