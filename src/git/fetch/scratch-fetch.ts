// One `git fetch` into a scratch repository. Over HTTP the server may turn out to be a dumb one, which only serves files.
import type { Config, Git, GitResult } from '../git.js'
import { FETCH, SCRATCH_REMOTE } from './invocation.js'
import { attemptPatiently, type Patience } from './patience.js'
import type { Route } from './route.js'

/** Without a `depth`, all history comes. */
export type Fetch = (
  into: Git,
  refspecs: readonly string[],
  limits: { readonly filter?: string; readonly depth?: number },
) => Promise<GitResult>

/** Git's own number for "no limit", which a repository that is not shallow takes too. */
const WHOLE_DEPTH = 2 ** 31 - 1
const DUMB = /dumb http transport/

/**
 * A dumb server must never be asked with a filter alone: git would start a fetch for each object that it misses, and
 * that one another, without end. It refuses any depth at once, so over HTTP a depth is always named first.
 */
export function scratchFetch({ scheme, patience }: Route, onDumb: () => void): Fetch {
  let isDumb = false
  return async (into, refspecs, { filter, depth }) => {
    const run = (git: Git, flags: readonly string[], how: Patience): Promise<GitResult> =>
      attemptPatiently(git, [...FETCH, ...flags, SCRATCH_REMOTE], `${refspecs.join('\n')}\n`, how)
    if (!isDumb || depth !== undefined) {
      const hasDepth = depth !== undefined || scheme !== undefined
      const flags = [
        // Git would otherwise take the filter of an earlier fetch, which the server may have refused.
        filter ? `--filter=${filter}` : '--no-filter',
        ...(hasDepth ? [`--depth=${Math.min(depth ?? Infinity, WHOLE_DEPTH)}`] : []),
      ]
      const result = await run(into, flags, patience)
      if (!DUMB.test(result.stderr)) return result
      isDumb = true
      onDumb()
      // Git has recorded the filter already.
      if (filter) await into.text(['config', '--local', '--remove-section', `remote.${SCRATCH_REMOTE}`])
      if (depth !== undefined) return result
    }
    return run(into.withConfig(speedLimitFor(patience)), ['--no-filter'], { notify: patience.notify })
  }
}

/** A dumb server's downloads do not show in git's trace. It never pauses to make a pack, so git's own limit will do. */
const speedLimitFor = ({ silentSeconds }: Patience): Config =>
  silentSeconds === undefined
    ? []
    : [
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', String(silentSeconds)],
      ]
