import { expect, test } from 'vitest'
import { behind, fix, refusal } from '../support/fixing.js'

test("a layer that merged the trunk is fixed only with its parent, and gets none of the trunk's commits", async () => {
  const me = behind()
  me.do('stack lower upper', 'git merge -q --no-edit origin/main')
  expect(await me.check()).toMatchObject({ parent: 'lower', fixCommand: null })
  expect(await refusal(me, 'check --fix')).toContain('Change B')
  await fix(me, '--stack')
  expect(me.subjects('origin/main..upper')).toEqual(['lower', 'upper'])
})

test('after a swap of two layers, the one above waits until its parent is recorded', async () => {
  const me = behind()
  me.do('stack one two three', 'git rebase -q --onto main one two', 'git rebase -q two one', 'git switch -q three')
  expect(await refusal(me, 'check --fix --stack')).toContain('order of the layers is unclear')
  me.do('git config branch.three.gh-merge-base one')
  await fix(me, '--stack')
  expect(me.subjects('origin/main..three')).toEqual(['two', 'one', 'three'])
})
