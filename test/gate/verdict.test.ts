import { describe, expect, test } from 'vitest'
import { analyze, type Options } from '../../src/library.js'
import { type Drawing } from '../support/drawing.js'
import { MemoryRepo } from '../support/memory.js'
import { Repo } from '../support/repo.js'

function judgeIn(graph: string, commits?: Drawing['commits']) {
  const repo = new MemoryRepo(graph, { commits })
  return (branch: string, options?: Options) => repo.report(branch, options)
}

describe('status, and the requirements on history', () => {
  const judge = judgeIn(
    `main:      A B C
     plain:     C P
     side:      C S
     tangled:   C T M1+S
     late:      B L
     merged:    L M2+C
     tip-again: C U M3+C
     sideways:  C V M4+L
     fresh:     C
     landed:    B
     untidy:    C F
     island:    Z`,
    { F: { subject: 'squash! Change B' } },
  )
  test.each([
    ['plain', 'rebased', true, []],
    ['tangled', 'rebased', true, ['linear']],
    ['untidy', 'rebased', true, ['no-fixups']],
    ['late', 'behind', false, ['rebased', 'up-to-date']],
    ['merged', 'merged-in', false, ['rebased', 'linear']],
    ['tip-again', 'merged-in', false, ['rebased', 'linear']],
    ['sideways', 'merged-in', false, ['rebased', 'linear']],
    ['fresh', 'contained', true, []],
    ['landed', 'contained', false, []],
    ['island', 'unrelated', false, ['rebased', 'up-to-date', 'linear', 'no-fixups', 'no-conflicts']],
    ['main', 'no-parent', false, []],
  ])('%s is %s', async (branch, status, rebased, violations) => {
    const report = await judge(branch, {
      baseBranch: 'main',
      require: 'no-conflicts no-fixups linear up-to-date rebased',
    })
    expect(report).toMatchObject({ status, rebased, violations, passed: !violations.length })
  })
})

describe('a little behind', () => {
  const judge = judgeIn('main: A@30 \n topic: A X \n main: A B@10 C@1 D \n merged: X M+B')
  test.each<[string, Options, boolean]>([
    ['topic', { maxBehind: 3 }, true],
    ['topic', { maxBehind: 2 }, false],
    ['topic', { maxBehindDays: 11 }, true],
    ['topic', { maxBehindDays: 9, maxBehind: 3 }, false],
    ['merged', { maxBehind: 9 }, false],
    ['merged', { maxBehind: 9, require: 'up-to-date' }, true],
  ])('%s with %o passes: %s', async (branch, options, passed) => {
    expect(await judge(branch, { baseBranch: 'main', ...options })).toMatchObject({ status: 'behind', passed })
  })
})

test('when-ambiguous changes the verdict, and nothing else', async () => {
  const judge = judgeIn('main: A \n release/1: A B \n fix: B X \n release/2: B C')
  for (const [whenAmbiguous, violations] of [
    ['any', []],
    ['all', ['rebased']],
    ['fail', ['ambiguous']],
  ] as const)
    expect(await judge('fix', { whenAmbiguous })).toMatchObject({ parent: 'release/1', status: 'rebased', violations })
})

test('rules: the cut, the declared parent, the name, and who is spared', async () => {
  const judge = judgeIn(
    'main: A B \n develop: A C D \n hotfix/good: B X \n hotfix/bad: C Y \n feature/z: D Z \n stuff: C S',
  )
  const rules = 'git-flow'
  expect(await judge('hotfix/good', { rules })).toMatchObject({ parent: 'main', confidence: 'certain', passed: true })
  expect(await judge('hotfix/bad', { rules })).toMatchObject({
    cutFrom: 'develop',
    violations: ['rebased', 'follows-rules'],
  })
  expect(await judge('feature/z', { rules, baseBranch: 'main', require: 'follows-rules' })).toMatchObject({
    passed: false,
    fixCommand: null,
  })
  expect(await judge('stuff', { rules, require: 'named' })).toMatchObject({ violations: ['named'] })
  expect(await judge('stuff', { exempt: 'st*' })).toMatchObject({ status: 'behind', passed: true })
  expect(await judge('develop')).toMatchObject({ status: 'behind', passed: true })
  expect(await judge('stuff', { rules: 'stuff: devlop' })).toMatchObject({
    passed: false,
    reasons: { verdict: expect.stringContaining("Did you mean 'develop'?") },
  })
  await expect(judge('stuff', { require: 'named' })).rejects.toThrow('there are no rules')
})

test('no-conflicts names the files, and leaves the repository alone', async () => {
  const edit = (text: string) => ({ files: { 'src/a b.txt': text } })
  const repo = new Repo('main: A B \n clash: A X \n calm: A Y', {
    commits: { A: edit('a'), B: edit('b'), X: edit('x') },
  })
  const objects = repo.git('count-objects', '-v')
  expect(await analyze({ cwd: repo.dir, branch: 'calm', require: 'no-conflicts' })).toMatchObject({ passed: true })
  expect((await repo.clone('clash').parent('check', '--require=no-conflicts')).stdout).toContain("'src/a b.txt'")
  expect(repo.git('count-objects', '-v')).toBe(objects)
})
