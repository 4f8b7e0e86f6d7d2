// `/rebase` on a three-layer stack in a real repository, beside a full-history checkout, `git rebase` and a push.
import assert from 'node:assert/strict'
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CREDENTIAL, GitHub, REPOSITORY } from '../test/support/github.js'
import { commentOn, type Inputs, Runner } from '../test/support/job.js'
import { git, newDir, run } from '../test/support/process.js'
import { type Cost, costOf, median } from './measure.js'
import { stageFor, stop } from './stage.js'

const ROUNDS = 5
const LAYERS = ['layer-1', 'layer-2', 'layer-3']
const COMMITS_IN_A_LAYER = 3
const BEHIND = 20
/** How many of the newest commits are taken off the trunk, for the stack to be made from. */
const HELD_BACK = 60
/** Milliseconds that every request waits. */
const LATENCIES = [0, 50]

const [path = stop('Usage: npm run bench:action-fix -- MIRROR')] = process.argv.slice(2)
const mirror = resolve(process.env.INIT_CWD ?? '.', path)
const root = newDir()
process.env.TEST_ROOT = root
process.on('exit', () => rmSync(root, { recursive: true, force: true }))

const dir = stageFor(mirror)
const inStage = (...args: string[]): string => git(dir, args)
const trunk = git(mirror, ['symbolic-ref', '--short', 'HEAD'])

/** The stack's commits are the trunk's own later ones, each picked onto an older base where that meets no conflict. */
async function stageStack(): Promise<Map<string, string>> {
  inStage('fetch', '--quiet', mirror, '+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*')
  const line = inStage('rev-list', '--first-parent', `--max-count=${HELD_BACK + BEHIND + 1}`, trunk).split('\n')
  const [tip, base] = [line[HELD_BACK], line[HELD_BACK + BEHIND]]
  inStage('update-ref', `refs/heads/${trunk}`, tip)
  inStage('symbolic-ref', 'HEAD', `refs/heads/${trunk}`)

  const work = join(newDir(), 'work')
  inStage('worktree', 'add', '--quiet', '--detach', work, base)
  const succeeds = async (...args: string[]): Promise<boolean> => (await run('git', args, { cwd: work })).code === 0
  const picked = [base]
  for (const commit of line.slice(0, HELD_BACK).reverse()) {
    if (picked.length > LAYERS.length * COMMITS_IN_A_LAYER) break
    const fits = (await succeeds('cherry-pick', commit)) && (await succeeds('merge-tree', '--write-tree', tip, 'HEAD'))
    if (fits) picked.push(git(work, ['rev-parse', 'HEAD']))
    else git(work, ['reset', '--hard', picked.at(-1)!])
  }
  if (picked.length <= LAYERS.length * COMMITS_IN_A_LAYER) stop('Too few of the newest commits apply to an older base.')
  inStage('worktree', 'remove', '--force', work)
  return new Map(LAYERS.map((name, at) => [name, picked[(at + 1) * COMMITS_IN_A_LAYER]]))
}

const stack = await stageStack()
const putBack = (): void => stack.forEach((tip, name) => inStage('update-ref', `refs/heads/${name}`, tip))
putBack()
// One pack with a bitmap, as a forge keeps it, so that a full fetch costs the server next to nothing.
inStage('repack', '-adbq')
rmSync(join(dir, 'objects/info/alternates'))
for (const key of ['allowFilter', 'allowAnySHA1InWant']) inStage('config', `uploadpack.${key}`, 'true')
inStage('config', 'receive.autogc', 'false')

const repo = { dir, defaultBranch: trunk, git: inStage, id: (name: string) => inStage('rev-parse', name) }
const github = await new GitHub(repo).start()
const [bottom] = LAYERS.map((name, at) => github.open(name, LAYERS[at - 1] ?? trunk))
const runner = new Runner(repo, github)

const byAction = (): Promise<unknown> => runner.run(commentOn(bottom), { 'fix-when': 'asked' }, { checkout: 'none' })

/** What actions/checkout does for `fetch-depth: 0`, and the least that rebases a whole stack. */
async function byCheckout(): Promise<void> {
  const lines = [
    'git init --quiet',
    `git config http.extraheader 'AUTHORIZATION: basic ${CREDENTIAL}'`,
    `git remote add origin ${github.url}/${REPOSITORY.full_name}`,
    "git fetch --quiet origin '+refs/heads/*:refs/remotes/origin/*' '+refs/tags/*:refs/tags/*'",
    ...LAYERS.map((name) => `git branch --quiet ${name} origin/${name}`),
    `git checkout --quiet ${LAYERS.at(-1)}`,
    `git rebase --quiet --update-refs origin/${trunk}`,
    `git push --quiet --atomic --force-with-lease origin ${LAYERS.join(' ')}`,
  ]
  const { code, all } = await run('sh', ['-c', lines.join(' && ')], { cwd: newDir() })
  assert.equal(code, 0, all)
}

const expected = inStage('merge-tree', '--write-tree', trunk, LAYERS.at(-1)!)

async function costOfFixing(fix: () => Promise<unknown>): Promise<Cost> {
  putBack()
  github.followBranches()
  const cost = await costOf(github, fix)
  assert.equal(inStage('branch', '--list', ...LAYERS, '--no-contains', trunk), '')
  assert.equal(inStage('rev-parse', `${LAYERS.at(-1)}^{tree}`), expected)
  return cost
}

const MEASURES = { kB: 'Bytes', ms: 'Time', trips: 'Round trips' } as const

function compare(ours: readonly Cost[], theirs: readonly Cost[]): void {
  for (const key of ['kB', 'ms', 'trips'] as const) {
    const [a, b] = [ours, theirs].map((costs) => median(costs.map((cost) => cost[key])))
    console.log(`  ${MEASURES[key].padEnd(14)}${(a / b).toPrecision(2)}  (${Math.round(a)} / ${Math.round(b)} ${key})`)
  }
}

const files = inStage('ls-tree', '-r', '--name-only', trunk).split('\n').length
const branches = inStage('branch').split('\n').length
console.log(`${inStage('rev-list', '--count', '--all')} commits, ${branches} branches, ${files} files`)
for (const latency of LATENCIES) {
  github.latency = latency
  const [ours, theirs]: Cost[][] = [[], []]
  // They take turns, so that a busy machine slows them alike.
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await costOfFixing(byAction))
    theirs.push(await costOfFixing(byCheckout))
  }
  console.log(`\n/rebase over a full-history checkout and git rebase, ${latency} ms from the server`)
  compare(ours, theirs)
}

// The stack is rebased by now, so these runs have nothing to fix.
const check = (inputs: Inputs): Promise<Cost> =>
  costOf(github, () => runner.pullRequest(bottom, inputs, { checkout: 'none' }))
const [switchedOn, switchedOff]: Cost[][] = [[], []]
for (let round = 0; round < ROUNDS; round++) {
  switchedOn.push(await check({ 'fix-when': 'asked parent-merged always' }))
  switchedOff.push(await check({}))
}
console.log('\nA run with nothing to fix, over the same without fix-when')
compare(switchedOn, switchedOff)
