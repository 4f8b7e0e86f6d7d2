import { expect, test } from 'vitest'
import { analyze, type Options } from '../../src/library.js'
import type { Drawing } from '../support/drawing.js'
import { GitHub } from '../support/github.js'
import { Runner } from '../support/job.js'
import { Repo } from '../support/repo.js'

type Clone = ReturnType<Repo['clone']>

/** Runs a fix from another branch, and returns the subjects that then lie on the parent. */
async function afterFix(clone: Clone, command: string | null, branch: string, parentTip: string) {
  clone.git('switch', '--create', 'elsewhere')
  expect(await clone.sh(command!)).toMatchObject({ code: 0 })
  expect(clone.git('symbolic-ref', 'HEAD')).toBe(`refs/heads/${branch}`)
  expect([clone.git('rev-list', `HEAD..${parentTip}`), clone.git('status', '--porcelain')]).toEqual(['', ''])
  return clone.git('log', '--reverse', '--format=%s', `${parentTip}..HEAD`).split('\n')
}

const file = (name: string, text: string) => ({ files: { [name]: text } })

test.each<[string, string, string[], Options?, Drawing['commits']?]>([
  ['behind', 'main: A B \n mine: A X Y', ['Change X', 'Change Y']],
  ['merged in', 'main: A B \n mine: A X M+B Y', ['Change X', 'Change Y']],
  ['merges of its own', 'main: A \n -: A S \n mine: A X M+S', ['Change X', 'Change S'], { require: 'linear' }],
  [
    'fixups',
    'main: A \n mine: A X Y F S',
    ['Change X', 'Change Y'],
    { require: 'no-fixups' },
    { F: { subject: 'fixup! Change X' }, S: { subject: 'squash! Change Y' } },
  ],
  ['cut from the wrong branch', 'main: A B \n develop: A C D \n mine: C X', ['Change X'], { rules: 'mine: main' }],
  [
    'an amended parent',
    "main: A \n lower: A P Q \n mine: Q X \n lower: P Q'",
    ['Change X'],
    {},
    { "Q'": file('Q.txt', 'better') },
  ],
  [
    'a rebased parent',
    "main: A \n lower: A P Q \n mine: Q X \n main: A B \n lower: B P' Q'",
    ['Change X'],
    {},
    { "P'": file('P.txt', 'resolved') },
  ],
  [
    'old commits beneath a merge of the parent',
    "main: A \n lower: A P \n mine: P X \n lower: A P' Q \n mine: X M+P'",
    ['Change X'],
    { baseBranch: 'lower' },
  ],
  [
    "the contributor's own amendment",
    "main: A \n lower: A P \n mine: A P' X",
    ['Change P', 'Change X'],
    { baseBranch: 'lower' },
    { "P'": { files: { 'P.txt': 'P\n', 'mine.txt': 'mine' } } },
  ],
  [
    'a parent whose name is shell syntax',
    "main: A \n $(id)`id`';|: A B C \n mine: B X",
    ['Change X'],
    { baseBranch: "$(id)`id`';|" },
  ],
])('%s', async (_, graph, subjects, options, commits) => {
  const repo = new Repo(graph, { commits })
  const clone = repo.clone('mine')
  const { fixCommand, parentSha } = await analyze({ cwd: clone.dir, ...options })
  expect(await afterFix(clone, fixCommand, 'mine', parentSha!)).toEqual(subjects)
  expect(await analyze({ cwd: clone.dir, ...options })).toMatchObject({ passed: true })
  clone.git('reset', '--keep', 'ORIG_HEAD')
  expect(clone.git('rev-parse', 'HEAD')).toBe(repo.id('mine'))
})

test('a squash-merged parent', async () => {
  const runner = await Runner.on('main: A \n lower: A P Q \n mine: Q X', {
    commits: { P: file('p', 'one'), Q: file('p', 'two') },
  })
  const { repo, github } = runner
  const lower = github.open('lower', 'main')
  repo.draw('main: A S', { S: file('p', 'two') })
  Object.assign(lower, { state: 'closed', merged_at: '2026-01-01T00:00:00Z', merge_commit_sha: repo.id('S') })
  const { report } = await runner.pullRequest(github.open('mine', 'main'))
  expect(report.staleCommits).toBe(2)
  expect(await afterFix(repo.clone('mine'), report.fixCommand, 'mine', repo.id('S'))).toEqual(['Change X'])
})

test("a fork's clone, whose own main is out of date", async () => {
  const runner = await Runner.on('main: A \n patch: A X')
  const { repo, github } = runner
  const clone = repo.clone('patch')
  clone.git('remote', 'set-url', 'origin', clone.dir)
  clone.git('config', `url.${repo.dir}.insteadOf`, `${github.url}/team/project`)
  repo.draw('main: A B')
  const { report } = await runner.pullRequest(github.open('patch', 'main', { forkAt: 'X' }))
  expect(await afterFix(clone, report.fixCommand, 'patch', repo.id('B'))).toEqual(['Change X'])
})

test('a single-branch clone, and a branch whose name starts with a dash', async () => {
  const repo = new Repo('main: A B \n -mine: A X')
  const { report } = await new Runner(repo, await new GitHub(repo).start()).push('main', { branch: '-mine' })
  expect(await afterFix(repo.clone('-mine', '--single-branch'), report.fixCommand, '-mine', repo.id('B'))).toEqual([
    'Change X',
  ])
})

test('a fixup with nothing to fold into gets advice, not a command that changes nothing', async () => {
  const { dir } = new Repo('main: A \n mine: A F', { commits: { F: { subject: 'fixup! Change A' } } })
  const { fixCommand, reasons } = await analyze({ cwd: dir, branch: 'mine', require: 'no-fixups' })
  expect([fixCommand, reasons.violations]).toEqual([null, [expect.stringContaining('reword it')]])
})

const linesFor = (text: string) => [...text.matchAll(/git fetch origin refs\/heads\/(\S+)/g)].map(([, name]) => name)

test('in a clone, a second candidate gets its line where the branch is a short row of commits on it', async () => {
  const { parent } = new Repo('main: A B \n other: A P Q \n mine: P X').clone('mine')
  expect(linesFor((await parent('check')).stdout)).toEqual(['other', 'main'])
})

test('and otherwise the command that gives its line', async () => {
  const { parent, sh } = new Repo('main: A B \n other: A o*30 P Q \n mine: P X').clone('mine')
  const { stdout } = await parent('check')
  expect(linesFor(stdout)).toEqual(['other'])
  const command = /If the parent is 'main'.*\n +(.*)/.exec(stdout)![1]
  expect(linesFor((await sh(command)).stdout)).toEqual(['main'])
})
