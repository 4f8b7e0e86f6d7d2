// How a remote is reached, and how long its silence is borne.
import { type Git, readConfig } from '../git.js'
import type { Patience } from './patience.js'
import { redacted, secretsIn } from './transfer.js'

const SILENT_SECONDS = 25

export interface Route {
  /** Present where it is HTTP, once `insteadOf` has had its say. */
  readonly scheme?: string
  readonly patience: Patience
  /** The URL, where git would reach it as any HTTP client does: with no proxy, certificate or the like of its own. */
  readonly plainUrl?: string
}

/** What we set ourselves, and actions/checkout's token. */
const USUAL_KEYS = /\.(?:extraheader|postbuffer)$/
const UNUSUAL_VARIABLES = /^(?:(?:https?|all)_proxy$|GIT_(?:SSL|PROXY|HTTP|CURL)|CURL_|SSL_CERT)/i

export async function routeTo(git: Git, name: string, notify: Patience['notify']): Promise<Route> {
  const [url, config] = await Promise.all([
    git.text(['ls-remote', '--get-url', '--', name]),
    readConfig(git, '^http\\.'),
  ])
  const scheme = /^(https?):\/\//.exec(url)?.[1]
  // Ssh may be waiting for the user to touch a key, and has a timeout of its own.
  if (scheme === undefined) return { patience: { notify } }

  const hasLimits = config.some(([key]) => /\.lowspeed(?:limit|time)$/.test(key))
  const setting = async (key: string, variable: string): Promise<number | undefined> => {
    const args = ['config', '--type=int', '--get-urlmatch', key, redacted(url, secretsIn(url))]
    const text = git.env[variable] ?? (hasLimits ? await git.textIfAny(args) : undefined)
    return text === undefined ? undefined : Number.parseInt(text) || 0
  }
  const [limit, time] = await Promise.all([
    setting('http.lowSpeedLimit', 'GIT_HTTP_LOW_SPEED_LIMIT'),
    setting('http.lowSpeedTime', 'GIT_HTTP_LOW_SPEED_TIME'),
  ])
  // With both settings git gives up by itself, and a zero says never to. With only one, git would wait for ever.
  const isLeftToGit = (limit !== undefined && time !== undefined) || limit === 0 || time === 0
  const isPlain =
    config.every(([key]) => USUAL_KEYS.test(key)) &&
    !Object.entries(git.env).some(([name, value]) => value && UNUSUAL_VARIABLES.test(name))
  return {
    scheme,
    patience: { notify, silentSeconds: isLeftToGit ? undefined : (time ?? SILENT_SECONDS) },
    plainUrl: isPlain ? url : undefined,
  }
}
