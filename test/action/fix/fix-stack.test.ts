import { randomBytes } from 'node:crypto'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { commentsOn, ends, merge, SQUASH, STACK, withPulls } from '../../support/fixed-pulls.js'
import type { Fault, GitHub } from '../../support/github.js'
import { git, newDir } from '../../support/process.js'
import { programFor } from '../../support/servers.js'

const THREE = ['one main', 'two one', 'three two']

/** Once, after everything has been judged and built. */
function beforeThePush(github: GitHub, work: () => unknown, fault?: Fault) {
  github.intercept = ({ query }) => {
    if (query.get('service') !== 'git-receive-pack') return
    github.intercept = () => undefined
    work()
    return fault
  }
}

test('a stack goes in one push, with its authors, and without the files that nobody reads', async () => {
  const large = (name: string) => ({ [name]: randomBytes(150_000).toString('base64') })
  const commits = {
    A: { files: { ...ends('a', 'b').files, ...large('lock') } },
    P: ends('mine', 'b'),
    X: { by: 'other', files: large('picture') },
  }
  const { repo, github, pulls, ask, above } = await withPulls(`${STACK} \n lower: A L`, THREE, { commits })
  repo.draw('main: A B', { B: { files: { ...ends('a', 'theirs').files, ...large('lock') } } })
  const inputs = { 'status-context': 'rebased', label: 'behind' }

  const { fixed, report, log, warnings } = await ask(pulls[0], inputs)
  expect([above('main', 'one'), above('one', 'two'), above('two', 'three')]).toEqual(['P Q', 'X', 'Y'])
  expect(repo.git('show', 'three:shared')).toMatch(/^mine[^]*theirs$/)
  expect(repo.git('log', '-1', '--format=%an %cn', 'two')).toBe('other github-actions[bot]')
  expect(fixed.map(({ pullRequest }) => pullRequest)).toEqual([1, 2, 3])
  expect(fixed[0]).toEqual({ pullRequest: 1, branch: 'one', from: repo.id('Q'), to: repo.id('one') })
  expect(report).toMatchObject({ passed: true, headSha: repo.id('one') })
  expect(pulls.map((pull) => github.shownOn(pull))).toEqual(Array(3).fill(['success', [], 0]))
  expect([log.match(/wait until somebody approves/g)?.length, warnings]).toEqual([1, []])
  expect(github.gitBytes).toBeLessThan(50_000)

  expect((await ask(pulls[0], inputs)).fixed).toEqual([])
  expect([github.pushes.length, github.reactions]).toEqual([1, ['rocket', '+1']])
})

test('a conflict holds its layer and those above, but neither those beneath nor a sibling', async () => {
  const commits = { X: { files: { contested: 'mine\n' } } }
  const graph = `${STACK} \n beside: Q Z`
  const { repo, github, pulls, ask, above } = await withPulls(graph, [...THREE, 'beside one'], { commits })
  repo.draw('main: A B', { B: { files: { contested: 'theirs\n' } } })
  await ask(pulls[0])
  expect([above('main', 'beside'), repo.id('three')]).toEqual(['P Q Z', repo.id('Y')])

  const [comment] = commentsOn(github, pulls[1])
  expect(comment).toContain('- `contested`')
  const clone = repo.clone()
  expect((await clone.sh(/git switch .*/.exec(comment)![0])).all).toContain('CONFLICT')
  await clone.sh('echo both >contested && git add contested && git rebase --continue', { GIT_EDITOR: 'true' })
  expect(clone.git('log', '--format=%s', 'origin/one..two')).toBe('Change X')

  // It is said once, however far the trunk moves.
  repo.draw('main: B C')
  expect((await ask(pulls[1])).errors.join()).not.toContain('/rebase')
  expect([github.comments.map(({ body }) => body), github.reactions]).toEqual([[comment], ['rocket', 'confused']])
})

test("somebody's push to one layer keeps the whole stack as it is", async () => {
  const { repo, github, pulls, ask } = await withPulls(`${STACK} \n main: A B`, THREE)
  beforeThePush(github, () => repo.draw('three: Y Z'))
  expect((await ask(pulls[0])).report.passed).toBe(false)
  expect([repo.id('one'), repo.id('three')]).toEqual([repo.id('Q'), repo.id('Z')])
  expect(commentsOn(github, pulls[0])).toEqual([expect.stringContaining('Somebody changed `three` meanwhile')])
})

test('the push goes through after a server error, although the trunk has moved past all that was fetched', async () => {
  const { repo, github, pulls, ask, above } = await withPulls('main: A B C \n topic: A X', ['topic main'])
  beforeThePush(github, () => repo.draw('main: C D'), { status: 502 })
  await ask(pulls[0])
  expect(above(repo.id('C'), 'topic')).toBe('X')
})

test.each(['rebase', 'merge'])('by a %s, it fixes what stood on a squash and has merged the trunk', async (fixBy) => {
  const commits = {
    A: ends('a', 'b'),
    B: ends('a', 'theirs'),
    M: ends('a', 'theirs'),
    X: { files: { 'P.txt': 'edited\n' } },
    S: SQUASH,
  }
  const hosted = await withPulls('main: A o*3 B \n one: A P Q \n two: Q X M+B', THREE.slice(0, 2), { commits })
  const { repo, pulls, close } = hosted
  repo.draw('main: B S', commits)
  merge(hosted, pulls[0])
  repo.git('config', 'receive.denyNonFastForwards', String(fixBy === 'merge'))
  const { warnings } = await close(pulls[0], { 'fix-by': fixBy, require: 'up-to-date' })
  expect([warnings, repo.git('rev-list', 'two..main')]).toEqual([[], ''])
  expect(repo.git('diff', '--name-only', 'main', 'two')).toBe('P.txt')
})

test.each([
  { it: 'would be left empty', graph: "main: A \n topic: A X \n main: A B X'", said: 'leaves it empty' },
  { it: 'would take in all of another', graph: 'main: A B \n topic: A X', other: 'main topic', said: 'all commits of' },
  { it: 'has a change inside a merge', graph: 'main: A B C \n topic: A X M+B', said: '`adapted`' },
  { it: 'shares its branch', graph: 'main: A B \n topic: A X \n next: A', other: 'topic next', said: 'same branch' },
  { it: 'is long-lived', graph: 'main: A B \n topic: A X', inputs: { 'long-lived': 'topic' }, said: 'long-lived' },
  {
    it: 'has another parent',
    graph: 'main: A \n topic: A X \n next: A B',
    inputs: { 'base-branch': 'next' },
    said: '`next`',
  },
])('one that $it is declined, with the reason', async ({ graph, other, inputs, said }) => {
  const commits = { M: { files: { adapted: 'by hand\n' } } }
  const { github, pulls, ask } = await withPulls(graph, ['topic main', ...(other ? [other] : [])], { commits })
  await ask(pulls[0], inputs as Record<string, string>)
  expect([github.pushes, github.reactions]).toEqual([[], ['confused']])
  expect(commentsOn(github, pulls[0])).toEqual([expect.stringContaining(said)])
})

test("a fork's pull request gets the line to paste, and its namesake here is left alone", async () => {
  const { github, ask } = await withPulls('main: A B \n topic: A X \n -: A F', [])
  const pull = github.open('topic', 'main', { forkAt: 'F' })
  await ask(pull)
  expect([github.pushes, commentsOn(github, pull)]).toEqual([[], [expect.stringMatching(/in a fork[^]*git switch/)]])
})

test("no hook, filter or merge driver of the runner's runs, though git's own attributes count", async () => {
  const [home, marks] = [newDir(), newDir()]
  mkdirSync(join(home, 'hooks'))
  for (const hook of ['pre-rebase', 'post-checkout', 'post-commit', 'pre-push', 'reference-transaction'])
    writeFileSync(join(home, 'hooks', hook), `#!/bin/sh\ntouch '${marks}/${hook}'\n`, { mode: 0o755 })
  const config = {
    'core.hooksPath': join(home, 'hooks'),
    'merge.renormalize': 'true',
    'merge.theirs.driver': `touch '${marks}/driver'`,
    'filter.theirs.smudge': `touch '${marks}/filter'; cat`,
    'filter.theirs.clean': `touch '${marks}/filter'; cat`,
  }
  for (const entry of Object.entries(config)) git(home, ['config', '--file', '.gitconfig', ...entry])
  const attributes = { '.gitattributes': '* merge=theirs filter=theirs\n', 'docs/.gitattributes': 'news merge=union\n' }
  const commits = {
    A: { files: { ...ends('a', 'b').files, 'docs/news': 'old\n' } },
    X: { files: attributes },
    Y: { files: { ...ends('mine', 'b').files, 'docs/news': 'old\nmine\n' } },
    B: { files: { ...ends('a', 'theirs').files, 'docs/news': 'old\ntheirs\n' } },
  }
  const hosted = await withPulls('main: A B \n topic: A X Y', ['topic main'], { commits }, { HOME: home })
  await hosted.ask(hosted.pulls[0])
  expect(hosted.repo.git('show', 'topic:docs/news')).toBe('old\ntheirs\nmine')
  expect(readdirSync(marks)).toEqual([])
})

const keygen = programFor('signing on a runner', 'ssh-keygen', 'OpenSSH')

test.skipIf(!keygen)('unasked, signed commits are rebased only where the runner can sign them again', async () => {
  const home = newDir()
  const { repo, github, pushMain, above } = await withPulls(
    'main: A B \n topic: A X',
    ['topic main'],
    {},
    { HOME: home },
  )
  execFileSync(keygen!, ['-q', '-t', 'ed25519', '-N', '', '-f', join(home, 'key')])
  const signing = { 'gpg.format': 'ssh', 'user.signingKey': join(home, 'key'), 'commit.gpgSign': 'true' }
  const options = Object.entries(signing).flatMap((entry) => ['-c', entry.join('=')])
  const signed = repo.git(...options, 'commit-tree', '-S', '-m', 'Change X', '-p', repo.id('A'), 'topic^{tree}')
  repo.git('update-ref', 'refs/heads/topic', signed)
  github.followBranches()

  expect((await pushMain({ 'fix-when': 'always' })).log).toContain('Its commits are signed')
  expect(repo.id('topic')).toBe(signed)
  for (const entry of Object.entries(signing)) git(home, ['config', '--file', '.gitconfig', ...entry])
  await pushMain({ 'fix-when': 'always' })
  expect(above('main', 'topic')).toBe('X')
  expect(repo.git('cat-file', 'commit', 'topic')).toMatch(/\ncommitter dev [^]*\ngpgsig /)
})
