import { expect, test } from 'vitest'
import { MemoryRepo } from '../support/memory.js'

test.each([
  ['a squash merge', '', 2],
  ['one that was reverted', 'R', 0],
  ['one that was reverted and reapplied', 'R T', 2],
])('%s', async (_, later, staleCommits) => {
  const commits = {
    S: { subject: 'Add it (#1)' },
    R: { subject: 'Revert "Add it" (#2)' },
    T: { subject: 'Reapply "Add it (#1)"' },
  }
  const repo = new MemoryRepo(`main: A S ${later} \n mine: A P Q X`, { commits })
  repo.evidence.mergedPullsWith = ({ commit }) =>
    commit === repo.id('P')
      ? [{ number: 1, head: repo.id('Q'), mergeCommit: repo.id('S'), commits: [repo.id('Q')] }]
      : []
  expect(await repo.report('mine')).toMatchObject({ staleCommits })
})
