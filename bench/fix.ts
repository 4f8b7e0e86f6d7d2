// `check --fix --stack` beside `git rebase --update-refs`, which moves the same commits but finds and proves nothing.
import assert from 'node:assert/strict'
import { rmSync } from 'node:fs'
import { entryOf, git, newDir, run } from '../test/support/process.js'
import { Repo } from '../test/support/repo.js'
import { median } from './measure.js'

const root = newDir()
process.env.TEST_ROOT = root
process.on('exit', () => rmSync(root, { recursive: true, force: true }))

const ROUNDS = 5
const COMMITS_IN_A_LAYER = 3

const pathOf = (file: number): string => `src/part-${file % 40}/module-${file % 7}/file-${file}.txt`

/** A clone of `files` files, on the top of a stack that was made in it, and that main has left 20 commits behind. */
async function stackOf(layers: number, files: number): Promise<string> {
  const tree = Object.fromEntries(Array.from({ length: files }, (_, file) => [pathOf(file), `${file}\n`]))
  const repo = new Repo('main: A', { commits: { A: { files: tree } } })
  const { dir, sh } = repo.clone()
  const steps = Array.from({ length: layers * COMMITS_IN_A_LAYER }, (_, at) => [
    ...(at % COMMITS_IN_A_LAYER ? [] : [`git switch -qc layer-${at / COMMITS_IN_A_LAYER}`]),
    `echo more >>${pathOf(at % files)} && git commit -qm 'Step ${at}' ${pathOf(at % files)}`,
  ])
  assert.equal((await sh(steps.flat().join(' && '))).code, 0)
  repo.draw('main: A o*20')
  git(dir, ['fetch'])
  return dir
}

/** Each run starts from the same refs and reflogs. */
async function timeIn(dir: string, command: string, args: string[]): Promise<number> {
  const copy = newDir()
  await run('cp', ['-a', `${dir}/.`, copy])
  git(copy, ['status'])
  const start = performance.now()
  const { code, all } = await run(command, args, { cwd: copy })
  const time = performance.now() - start
  assert.equal(code, 0, all)
  assert.equal(git(copy, ['branch', '--list', 'layer-*', '--no-contains', 'origin/main']), '')
  rmSync(copy, { recursive: true })
  return time
}

for (const [layers, files] of [
  [10, 5000],
  [100, 5000],
  [10, 100],
]) {
  const dir = await stackOf(layers, files)
  const [ours, theirs]: number[][] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await timeIn(dir, process.execPath, [entryOf('cli'), 'check', '--fix', '--stack']))
    theirs.push(await timeIn(dir, 'git', ['rebase', '--update-refs', 'origin/main']))
  }
  const [a, b] = [ours, theirs].map((times) => Math.round(median(times)))
  console.log(
    `--fix --stack on ${layers} layers and ${files} files, over git rebase`.padEnd(58),
    `${(a / b).toPrecision(2)}  (${a} / ${b} ms)`,
  )
}
