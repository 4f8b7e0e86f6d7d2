import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { MemoryRepo } from '../support/memory.js'
import { Repo } from '../support/repo.js'

const GRAPH = 'main: A \n develop: A D \n other: D P \n mine: D X'

test('--set records where gh reads it, --unset forgets, and a bad parent changes nothing', async () => {
  const me = Desk.at(new Repo(GRAPH), 'mine')
  expect(me.do('git parent --set origin/main >&2', 'git config branch.mine.gh-merge-base')).toBe('main')
  expect(await me.check()).toMatchObject({
    parent: 'main',
    parentSource: 'recorded',
    confidence: 'certain',
    cutFrom: 'develop',
  })
  for (const parent of ['nowhere', 'mine']) expect(me.try(`git parent --set ${parent}`).code).toBe(2)
  expect(me.do('git config git-town-branch.mine.parent other', 'git parent --unset')).toContain(
    "git-town's still names 'other'",
  )
  expect(await me.check()).toMatchObject({ parent: 'other', parentSource: 'recorded' })
})

test('a record yields to base-branch, obeys the rules, and is passed over once its branch is gone or merged', async () => {
  const repo = new MemoryRepo(`${GRAPH} \n done: D L \n develop: D N M+L`)
  const recorded = (parent: string, options = {}) => {
    repo.evidence.recordedParents = new Map([
      ['mine', [parent]],
      ['other', ['develop']],
    ])
    return repo.report('mine', { require: 'follows-rules', ...options })
  }
  expect(await recorded('main', { baseBranch: 'other' })).toMatchObject({ parent: 'other' })
  expect(await recorded('main', { rules: 'mine: develop' })).toMatchObject({ violations: ['follows-rules'] })
  expect(await recorded('other', { rules: 'mine: develop' })).toMatchObject({ parent: 'other', passed: true })
  for (const parent of ['gone', 'done'])
    expect(await recorded(parent)).toMatchObject({ parent: 'develop', parentSource: 'history' })
})
