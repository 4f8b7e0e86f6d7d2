import { expect, onTestFinished, test, vi } from 'vitest'
import { Git } from '../../src/git/git.js'
import { StandingGits } from '../../src/git/standing.js'
import { countingGit, gitIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const large = 'a line\n'.repeat(50_000)
const repo = new Repo('main: A', { commits: { A: { files: { small: 'no line break', large } } } })
const CAT_FILE = ['cat-file', '--batch=']

function open() {
  const { env, starts } = countingGit()
  const git = gitIn(repo.dir).withEnv(env)
  const standing = new StandingGits()
  onTestFinished(() => standing.end())
  const ask = async (lines: string, args = CAT_FILE) => {
    const { code, stdout } = await standing.ask(git, args, lines)
    return [code, stdout.toString()]
  }
  return { standing, ask, starts }
}

test('questions in a row go to one process, and each gets just its own answer', async () => {
  const { ask, starts } = open()
  expect(await ask('main:large\n')).toEqual([0, `\n${large}\n`])
  expect(await ask('main:small\nmain:none\n')).toEqual([0, '\nno line break\nmain:none missing\n'])
  expect(starts('cat-file')).toBe(1)
})

test('questions at the same time do not mix', async () => {
  const { ask } = open()
  await ask('main:small\n')
  expect(await Promise.all([ask('main:large\n'), ask('main:small\n')])).toEqual([
    [0, `\n${large}\n`],
    [0, '\nno line break\n'],
  ])
})

test('a git that fails says so, and is not asked again', async () => {
  const { ask, starts } = open()
  const wrong = ['cat-file', '--no-such-option']
  expect([await ask('main\n', wrong), await ask('main\n', wrong), starts('cat-file')]).toEqual([
    [129, ''],
    [129, ''],
    2,
  ])
})

test('after the end, a question is still answered, and no process stays open for the next', async () => {
  const { standing, ask, starts } = open()
  await ask('main:small\n')
  standing.end()
  for (const count of [2, 3])
    expect([await ask('main:small\n'), starts('cat-file')]).toEqual([[0, '\nno line break\n'], count])
})

test('a git that was ended by a signal while it waited is replaced', async () => {
  const git = gitIn(repo.dir)
  const start = vi.spyOn(Git.prototype, 'start')
  const standing = new StandingGits()
  onTestFinished(() => standing.end())
  await standing.ask(git, CAT_FILE, 'main:small\n')
  const { child, ended } = start.mock.results.at(-1)!.value
  start.mockRestore()
  child.kill('SIGINT')
  await ended
  expect((await standing.ask(git, CAT_FILE, 'main:small\n')).stdout.toString()).toBe('\nno line break\n')
})
