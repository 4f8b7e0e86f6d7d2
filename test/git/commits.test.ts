import { availableParallelism } from 'node:os'
import { expect, test, vi } from 'vitest'
import { readAllCommits, readCommits } from '../../src/git/commits.js'
import { Commits } from '../../src/graph/commits.js'
import type { RawCommit } from '../../src/git/raw-commit.js'
import { git } from '../support/process.js'
import { beforeGit, countingGit, gitIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const repo = new Repo('main: A o*80 B \n side: A S \n main: B M+S C')

async function read(dir: string, tips: string[], depth: number, env = {}) {
  const commits = new Commits()
  await readCommits(gitIn(dir, env), tips, depth, commits)
  return commits
}

const inFull = (commits: Commits) =>
  new Map(commits.values().map((commit) => [commit.id, (commit as RawCommit).parsed()]))

test('a depth gives what a fetch would send, and an unknown tip is left out', async () => {
  const tips = [repo.id('C'), 'a'.repeat(40)]
  expect((await read(repo.dir, tips, 3)).values().map(({ id }) => id)).toEqual(['C', 'M', 'B', 'S'].map(repo.id))
  expect((await read(repo.dir, tips, Infinity)).size).toBe(85)
})

test('true parents are read past a graft, and named at a shallow boundary', async () => {
  const clone = repo.clone()
  await clone.sh(`mkdir -p .git/info && echo ${repo.id('M')} >.git/info/grafts`)
  expect(inFull(await read(clone.dir, [repo.id('C')], Infinity))).toEqual(
    inFull(await read(repo.dir, [repo.id('C')], 100)),
  )
  const shallow = await read(repo.clone('main', '--depth=1').dir, [repo.id('C')], Infinity)
  expect([...shallow.values()].map(({ parents }) => parents)).toEqual([[repo.id('M')]])
})

test('every way of reading gives the same commit, whatever its message and the settings', async () => {
  const odd = new Repo('main: A')
  const [tree, who] = [odd.git('rev-parse', 'main^{tree}'), 'Zo\xeb <zoe@example.com> 5 +0000']
  const signed = `author ${who}\ncommitter ${who}\n`
  const subjects = {
    [`${signed}\n\n  Two \r\n\tlines  \n \nBody`]: 'Two lines',
    [`${signed}encoding ISO-8859-1\n\nCaf\xe9\n`]: 'Café',
    [`${signed}gpgsig first\n \n last\n\nSigned \xc3\xa0\n`]: 'Signed à',
    [`${signed}\n${'x'.repeat(70_000)}`]: 'x'.repeat(1000),
    [`${signed}\n`]: '',
    'author nobody\ncommitter nobody\n\nBroken\n': 'Broken',
  }
  let tip = odd.id('A')
  for (const rest of Object.keys(subjects)) {
    const text = Buffer.from(`tree ${tree}\nparent ${tip}\n${rest}`, 'latin1')
    tip = git(odd.dir, ['hash-object', '-w', '-t', 'commit', '--literally', '--stdin'], text)
  }
  for (const setting of [
    'i18n.logOutputEncoding UTF-16',
    'color.ui always',
    'log.showSignature true',
    'format.pretty oneline',
  ])
    odd.git('config', ...setting.split(' '))
  const byName = await read(odd.dir, [tip], 100)
  expect([...byName.values()].map(({ subject }) => subject).reverse()).toEqual(['Change A', ...Object.values(subjects)])
  const all = new Commits()
  await readAllCommits(gitIn(odd.dir), all)
  expect([all, await read(odd.dir, [tip], Infinity)].map(inFull)).toEqual([byName, byName].map(inFull))
})

test('a git that dies is an error, not an absent commit', async () => {
  const env = beforeGit('echo "fatal: bad pack" >&2; exit 128')
  for (const depth of [1, Infinity])
    await expect(read(repo.dir, [repo.id('C')], depth, env)).rejects.toThrow('bad pack')
})

test('a git from before --batch-command reads the same', async () => {
  const expected = await read(repo.dir, [repo.id('C')], 40)
  const oldGit = beforeGit('case "$*" in *batch-command*) exit 129;; esac')
  expect(inFull(await read(repo.dir, [repo.id('C')], 40, oldGit))).toEqual(inFull(expected))
})

test('a walk back to a date reads all since then, a little more, and the dates of the commits where it stopped', async () => {
  const topics = ['a', 'b', 'c', 'd'].map((name) => `${name}: NEW o`).join('\n')
  const long = new Repo(`main: A@900 o*10 OLD o*600@400 NEW@3 o*300\n${topics}\nrevived: OLD R@1`)
  const commits = new Commits()
  const tips = ['main', 'a', 'b', 'c', 'd', 'revived'].map(long.id)
  await readCommits(gitIn(long.dir), tips, 32, commits, { isByDate: true, since: Date.now() / 1000 - 10 * 86_400 })
  expect(['NEW', 'R', 'OLD', 'A'].map((name) => commits.has(long.id(name)))).toEqual([true, true, true, false])
  expect(commits.size).toBeLessThan(600)
})

test('a later walk does not go over the trunk again to reach an old branch', async () => {
  const long = new Repo('main: A@900 OLD o*1000@400 NEW@3\nrecent: NEW R\nstale: OLD S1@800 S2')
  const commits = await read(long.dir, [long.id('main')], Infinity)
  const add = vi.spyOn(commits, 'add')
  await readCommits(gitIn(long.dir), ['recent', 'stale'].map(long.id), 1000, commits, { isByDate: true, since: 0 })
  expect(['R', 'S1', 'S2'].filter((name) => !commits.has(long.id(name)))).toEqual([])
  expect(add.mock.calls.length).toBeLessThan(500)
})

test('a round by generations stops at about as many commits as it is told', async () => {
  const commits = new Commits()
  await readCommits(gitIn(repo.dir), [repo.id('B')], 1000, commits, { most: 40 })
  expect(commits.size).toBe(41)
})

test('a long walk is shared by two processes, which leave out no commit between them', async () => {
  const long = new Repo(
    'main: A@900 o*300 OLD o*300@600 MID o*700@300 o*400@2 \n stale: MID S@550 \n kept: OLD o*250@700 K@1',
  )
  const { env, starts } = countingGit()
  const commits = await read(long.dir, ['main', 'stale', 'kept'].map(long.id), Infinity, env)
  expect(
    commits
      .values()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(long.git('rev-list', '--branches').split('\n').sort())
  expect(starts('rev-list')).toBe(Math.min(availableParallelism(), 2))
})
