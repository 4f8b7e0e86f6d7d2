import { availableParallelism } from 'node:os'
import { expect, test, vi } from 'vitest'
import { readAllCommits, readCommits } from '../../src/git/commits.js'
import { Commits } from '../../src/graph/commits.js'
import type { RawCommit } from '../../src/git/raw-commit.js'
import type { Commit } from '../../src/model/commit.js'
import { mapTogether } from '../../src/model/lookup.js'
import { History } from '../../src/views/history.js'
import { git } from '../support/process.js'
import { beforeGit, countingGit, gitIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const repo = new Repo('main: A o*80 B \n side: A S \n main: B M+S C')

async function read(dir: string, tips: string[], depth: number, env = {}, hints = {}) {
  const commits = new Commits()
  await readCommits(gitIn(dir, env), tips, depth, commits, hints)
  return commits
}

const BY_DATE = { isByDate: true, since: 1 }

const onceLoaded = <T>(ask: () => T) => new History(async () => {}).answer(ask)

async function inFull(commits: Commits) {
  const entryOf = (commit: Commit) => {
    const { id, tree, parents, author, authoredAt, committer, committedAt, subject } = commit
    const lineMarks = commit.lineMarks?.() ?? ''
    return [id, { tree, parents, author, authoredAt, committer, committedAt, subject, lineMarks }] as const
  }
  const parsed = commits.values().map((commit) => (commit as RawCommit).parsed())
  return new Map(await onceLoaded(() => mapTogether(parsed, entryOf)))
}

test('a depth gives what a fetch would send, and an unknown tip is left out', async () => {
  const tips = [repo.id('C'), 'a'.repeat(40)]
  expect((await read(repo.dir, tips, 3)).values().map(({ id }) => id)).toEqual(['C', 'M', 'B', 'S'].map(repo.id))
  expect((await read(repo.dir, tips, Infinity)).size).toBe(85)
})

test.each([{}, BY_DATE])('true parents are read past a graft, and named at a shallow boundary: %j', async (hints) => {
  const expected = await inFull(await read(repo.dir, [repo.id('C')], 100))
  for (const graft of [repo.id('M'), `${repo.id('M')} ${repo.id('B')}`]) {
    const clone = repo.clone()
    await clone.sh(`mkdir -p .git/info && echo ${graft} >.git/info/grafts`)
    expect(await inFull(await read(clone.dir, [repo.id('C')], Infinity, {}, hints))).toEqual(expected)
  }
  const shallow = await read(repo.clone('main', '--depth=1').dir, [repo.id('C')], Infinity, {}, hints)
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
    [`${signed}\nMarked\n\n# kept\n`]: 'Marked',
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
  const walked = await Promise.all([{}, BY_DATE].map((hints) => read(odd.dir, [tip], Infinity, {}, hints)))
  for (const other of [all, ...walked]) expect(await inFull(other)).toEqual(await inFull(byName))
})

test('a date is the number after the last address, and 0 in a broken signature', async () => {
  const odd = new Repo('main: A')
  const dates = {
    'author A <a@b> 5 +0000\ncommitter C <c@d> 4102444800 -0800\n\nPlain\n': [5, 4102444800],
    'author A <a@b> 1 <e@f>  7\ncommitter C <c@d> -9 +0000\n\nTwo addresses\n': [7, -9],
    'author A <a@b>\ncommitter nobody\n\nQuoted > 3\n': [0, 0],
    'author A <a@b> 6 +0000\n': [6, 0],
  }
  const header = `tree ${odd.git('rev-parse', 'main^{tree}')}\nparent ${odd.id('A')}\n`
  const tips = Object.keys(dates).map((rest) =>
    git(odd.dir, ['hash-object', '-w', '-t', 'commit', '--literally', '--stdin'], Buffer.from(header + rest)),
  )
  const commits = await read(odd.dir, tips, 1)
  expect(tips.map((id) => [commits.get(id)?.authoredAt, commits.get(id)?.committedAt])).toEqual(Object.values(dates))
})

test('the body of a message that a walk by date left out is read when it is asked about', async () => {
  const marked = new Repo('main: A')
  const commit = (parent: string, message: string) =>
    git(marked.dir, ['commit-tree', '-p', parent, 'main^{tree}'], Buffer.from(message))
  const lower = commit(marked.id('A'), 'Lower\n\n#1 is fixed\n; too\n')
  const upper = commit(lower, 'Upper\n\nPlain\n')
  const { env, starts } = countingGit()
  const commits = await read(marked.dir, [upper], Infinity, env, BY_DATE)
  const before = starts('cat-file')
  const marks = () => mapTogether([lower, upper], (id) => commits.get(id)?.lineMarks?.())
  expect(await onceLoaded(marks)).toEqual(['#;', ''])
  expect(starts('cat-file')).toBe(before + 1)
})

test('a git that dies is an error, not an absent commit', async () => {
  const env = beforeGit('echo "fatal: bad pack" >&2; exit 128')
  for (const depth of [1, Infinity])
    await expect(read(repo.dir, [repo.id('C')], depth, env)).rejects.toThrow('bad pack')
})

test('a git from before --batch-command reads the same', async () => {
  const expected = await read(repo.dir, [repo.id('C')], 40)
  const oldGit = beforeGit('case "$*" in *batch-command*) exit 129;; esac')
  expect(await inFull(await read(repo.dir, [repo.id('C')], 40, oldGit))).toEqual(await inFull(expected))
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

test('many tips are shared by two processes from the start, in whatever order they come', async () => {
  const names = Array.from({ length: 120 }, (_, at) => `topic-${at}`)
  const trunk = names.map((_, at) => `F${at}@${200 - at} o`).join(' ')
  const wide = new Repo([`main: ${trunk}`, ...names.map((name, at) => `${name}: F${at} o o`)].join('\n'))
  const tips = ['main', ...names].map(wide.id)
  for (const order of [tips, tips.toReversed()]) {
    const { env, starts } = countingGit()
    const commits = await read(wide.dir, order, 32, env, BY_DATE)
    expect([...(await inFull(commits)).keys()].sort()).toEqual(wide.git('rev-list', '--branches').split('\n').sort())
    expect(starts('rev-list')).toBe(Math.min(availableParallelism(), 2))
  }
})

test('reading on after a long walk does not stop at a tip that was read alone', async () => {
  const long = new Repo('main: A@900 o*600@500 o*3200@300 \n side: A BENEATH@850 DEAD o*20 N@1')
  const commits = await read(long.dir, [long.id('DEAD')], 1)
  const since = Date.now() / 1000 - 400 * 86_400
  await readCommits(gitIn(long.dir), ['main', 'side'].map(long.id), 1000, commits, { isByDate: true, since })
  expect(commits.has(long.id('BENEATH'))).toBe(true)
})

test('a long round by generations has a walk beside it, which changes nothing that is read', async () => {
  const lines = new Repo('main: A@900 o*500@800 \n newer: A o*900@10')
  const tips = ['main', 'newer'].map(lines.id)
  const { env, starts } = countingGit()
  const [beside, alone] = await Promise.all([
    read(lines.dir, tips, 200, env, { most: 600 }),
    read(lines.dir, tips, 200),
  ])
  expect([beside.size, starts('rev-list')]).toEqual([400, 1])
  expect(await inFull(beside)).toEqual(await inFull(alone))
})
