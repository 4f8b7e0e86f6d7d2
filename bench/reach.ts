// Time, memory, bytes, requests and round trips of the committed bundles. Times mean something only as ratios within one run.
import assert from 'node:assert/strict'
import { rmSync } from 'node:fs'
import { CREDENTIAL, GitHub } from '../test/support/github.js'
import { Runner } from '../test/support/job.js'
import { entryOf, newDir, run } from '../test/support/process.js'
import { costOf, median } from './measure.js'
import { busyProject, distantFork, type Generated } from './repositories.js'

const root = (process.env.TEST_ROOT = newDir())
process.on('exit', () => rmSync(root, { recursive: true, force: true }))

type Command = (repo: Generated) => ReturnType<typeof run>

/** The loop over all branches takes minutes, so it is timed on one in so many, and scaled up. */
const SAMPLED = 20
const LATENCY = 150
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'
const gitParent =
  (args: string[], input?: string): Command =>
  ({ dir }) =>
    run(process.execPath, [entryOf('cli'), ...args], { cwd: dir, input })
const shell =
  (line: string): Command =>
  ({ dir }) =>
    run('sh', ['-c', line], { cwd: dir })

/** The median of each, in ms. They take turns, so that a busy machine slows them alike. */
async function timesOf(rounds: number, ...racers: [Command, Generated][]): Promise<number[]> {
  const times = racers.map((): number[] => [])
  for (let round = 0; round < rounds; round++)
    for (const [at, [command, repo]] of racers.entries()) {
      const start = performance.now()
      const { code, all } = await command(repo)
      assert.ok(code === 0 || code === 1, all)
      times[at].push(performance.now() - start)
    }
  return times.map(median)
}

async function peakMegabytes({ dir }: Generated): Promise<string> {
  const { stdout, stderr } = await run(process.execPath, ['--import', REPORT_PEAK, entryOf('cli'), 'mine', '--json'], {
    cwd: dir,
  })
  assert.equal(JSON.parse(stdout).parent, 'main')
  return `${Math.round(Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024)} MB`
}

const show = (measure: string, value: string): void => console.log(`${measure.padEnd(58)}${value}`)
const ratio = (ours: number, theirs: number, unit: string = 'ms'): string =>
  `${(ours / theirs).toPrecision(2)}  (${Math.round(ours)} / ${Math.round(theirs)} ${unit})`

async function timeAndMemory(large: Generated): Promise<void> {
  const parent = gitParent(['mine'])
  const hook = gitParent(['hook', 'pre-receive'], `${'0'.repeat(40)} ${large.id('mine')} refs/heads/mine\n`)
  const walk = shell('git rev-list --count --branches --not main')
  const [ours, oneWalk, received, small, tree] = await timesOf(
    7,
    [parent, large],
    [walk, large],
    [hook, large],
    [parent, busyProject(1)],
    [gitParent(['tree']), large],
  )
  const loop = shell(
    `git for-each-ref --format='%(refname)' refs/heads | awk 'NR % ${SAMPLED} == 0' | while read ref; do git rev-list --count --first-parent $ref..mine; done`,
  )
  const [looped] = await timesOf(1, [loop, large])
  show('git parent, over one walk of the unmerged commits', ratio(ours, oneWalk))
  show('git parent, over a rev-list for each branch (sampled)', ratio(ours, looped * SAMPLED))
  show('git parent, over the same with a tenth of the old history', ratio(ours, small))
  show('pre-receive, over one walk', ratio(received, oneWalk))
  show('git parent tree, over one walk', ratio(tree, oneWalk))
  show('Peak memory', await peakMegabytes(large))

  const [far, near] = [distantFork(100_000), distantFork(10_000)]
  const report = gitParent(['mine', '--json'])
  const [farTime, nearTime] = await timesOf(3, [report, far], [report, near])
  show('A fork 100,000 commits back, over one 10,000 back', ratio(farTime, nearTime))
  show('Peak memory for that fork', await peakMegabytes(far))
}

/** One push with no checkout, beside a commits-only clone of every branch. */
async function overASlowLink(what: string, repo: Generated): Promise<void> {
  const github = await new GitHub(repo).start()
  github.latency = LATENCY
  const runner = new Runner(repo, github)
  const expected = repo.git('rev-list', '--count', '--left-right', 'main...mine')
  const ours = await costOf(github, async () => {
    const { report } = await runner.push('mine', {}, { checkout: 'none' })
    assert.equal(`${report.behind}\t${report.ahead}`, expected)
  })
  const clone = await costOf(github, async () => {
    const header = `http.extraheader=AUTHORIZATION: basic ${CREDENTIAL}`
    const url = `${github.url}/team/project`
    assert.equal((await run('git', ['-c', header, 'clone', '--bare', '--filter=tree:0', url, newDir()])).code, 0)
  })
  console.log(`\nThe Action on ${what}, ${LATENCY} ms from the server, over a commits-only clone`)
  show('  Round trips', ratio(ours.trips, clone.trips, 'trips'))
  show('  Bytes', ratio(ours.kB, clone.kB, 'kB'))
  show('  Time', ratio(ours.ms, clone.ms))
}

async function requests(): Promise<void> {
  const repo = busyProject(1, 500)
  const github = await new GitHub(repo).start()
  const runner = new Runner(repo, github)
  const pulls = Array.from({ length: 500 }, (_, at) => github.open(`topic-${at}`, 'main', { labels: ['behind'] }))
  const inputs = { label: 'behind', 'status-context': 'parent' }
  await runner.pullRequest(pulls[0], inputs)
  const [red] = github.statuses
  for (const greens of [0, 10]) {
    github.statuses = pulls.map(({ head }, at) => ({
      ...red,
      sha: head.sha,
      state: at < greens ? 'success' : red.state,
    }))
    for (const pull of pulls.slice(0, greens)) pull.labels = []
    github.seen = []
    const { log } = await runner.push('main', { ...inputs, recheck: true })
    const sent = github.seen.filter(({ route }) => route !== 'git').length
    show(
      `Recheck of 500 pull requests, ${greens} of them newly red`,
      `${sent} requests, ${github.writes.length} writes, ${log.match(/^Fetch \d/gm)?.length} fetches`,
    )
  }
}

const large = busyProject(10)
console.log(
  `${large.git('rev-list', '--count', '--branches')} commits, ${large.git('branch').split('\n').length} branches; Node ${process.version}, ${large.git('version')}\n`,
)
await timeAndMemory(large)
await requests()
await overASlowLink('a near fork', large)
await overASlowLink('a fork 10,000 commits back', distantFork(10_000))
