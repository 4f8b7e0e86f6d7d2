// How many of a public repository's open pull requests fail under each tolerance, and what watching costs the Action.
import { rmSync } from 'node:fs'
import { mock } from 'node:test'
import { analyze, type Options } from '../src/library.js'
import { GitHub } from '../test/support/github.js'
import { Runner } from '../test/support/job.js'
import { git, newDir } from '../test/support/process.js'
import { type Case, openCasesIn } from './cases.js'
import { type Cost, costOf, median } from './measure.js'
import { mirrorNamedIn, setBranches, stageFor, stop } from './stage.js'

const USAGE = `Usage: npm run bench:tolerance -- MIRROR LONG_LIVED...

MIRROR      A clone made with "git clone --mirror" from GitHub, which has refs/pull/*.
LONG_LIVED  Regular expressions for the whole names of the long-lived branches, those that work lands on first.

For example: npm run bench:tolerance -- core.git main 'minor|3\\.4'`

const TOLERANCES: Record<string, Options> = {
  default: {},
  'max-behind-days: 7': { maxBehindDays: 7 },
  'max-behind-days: 30': { maxBehindDays: 30 },
  'watch-own: folders': { watchOwn: 'folders' },
  'watch-own: files': { watchOwn: 'files' },
}
const RECENT = 14 * 86_400
const ACTION_RUNS = 20
const LATENCY = 150

const root = (process.env.TEST_ROOT = newDir())
process.on('exit', () => rmSync(root, { recursive: true, force: true }))

const { mirror, longLived } = await mirrorNamedIn(process.argv.slice(2), USAGE)
const { defaultBranch, cases } = openCasesIn(mirror, longLived, Infinity)
if (!cases.length) stop(`${mirror} has no open pull requests under refs/pull/*.`)
const stage = stageFor(mirror)
git(stage, ['symbolic-ref', 'HEAD', `refs/heads/${defaultBranch}`])
const timeOf = (revision: string): number => Number(git(mirror, ['log', '-1', '--format=%ct', revision]))

async function printFailures(): Promise<Case[]> {
  // Days are counted to the mirror's newest commit, however long ago the mirror was made.
  const now = timeOf('--branches')
  mock.method(Date, 'now', () => 1000 * now)
  const failing = new Map(Object.keys(TOLERANCES).map((name) => [name, new Set<Case>()]))
  for (const each of cases) {
    setBranches(stage, each.branches)
    for (const [name, options] of Object.entries(TOLERANCES)) {
      const { passed } = await analyze({ cwd: stage, branch: each.branch, baseBranch: each.expected, ...options })
      if (!passed) failing.get(name)?.add(each)
    }
  }
  mock.reset()

  const recent = cases.filter(({ branch, branches }) => timeOf(branches.get(branch) ?? '') > now - RECENT)
  const share = (some: readonly Case[], failed: ReadonlySet<Case>): string =>
    `${Math.round((100 * some.filter((each) => failed.has(each)).length) / some.length)}%`
  const rowOf = (failed: ReadonlySet<Case>): Record<string, string> => ({
    [`of all ${cases.length}`]: share(cases, failed),
    [`of the ${recent.length} with a commit in the last 14 days`]: share(recent, failed),
  })
  console.log('Open pull requests that fail:')
  console.table(Object.fromEntries([...failing].map(([name, failed]) => [name, rowOf(failed)])))
  return [...(failing.get('default') ?? [])]
}

/** A watched path that never changes, so that the trees are compared and no fix is worked out. */
async function printCostOfWatching(behind: readonly Case[]): Promise<void> {
  git(stage, ['config', 'uploadpack.allowFilter', 'true'])
  const inStage = (...args: string[]): string => git(stage, args)
  const repo = {
    dir: stage,
    defaultBranch,
    git: inStage,
    id: (name: string) => inStage('rev-parse', `refs/heads/${name}`),
  }
  const github = await new GitHub(repo).start()
  github.latency = LATENCY
  const runner = new Runner(repo, github)
  const [plain, watching]: Cost[][] = [[], []]
  for (const { branch, branches, expected } of behind.slice(0, ACTION_RUNS)) {
    setBranches(stage, branches)
    github.pulls = []
    const pull = github.open(branch, expected)
    const costWith = (inputs: Record<string, string | number>): Promise<Cost> =>
      costOf(github, () => runner.pullRequest(pull, inputs, { checkout: 'none' }))
    plain.push(await costWith({ 'max-behind': 1_000_000 }))
    watching.push(await costWith({ 'watch-paths': '**/no-such-file' }))
  }
  const added = (key: keyof Cost): Record<string, number> => {
    const extras = watching.map((cost, at) => Math.round(cost[key] - plain[at][key]))
    return {
      without: Math.round(median(plain.map((cost) => cost[key]))),
      'added, median': median(extras),
      'added, most': Math.max(...extras),
    }
  }
  console.log(`What watch-paths adds to the Action, on ${plain.length} pull requests that are behind:`)
  console.table({ 'round trips': added('trips'), kB: added('kB') })
}

await printCostOfWatching(await printFailures())
