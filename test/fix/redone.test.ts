import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { fix } from '../support/fixing.js'
import { Repo } from '../support/repo.js'

test('a change that the parent picked, and that the branch took back and made again, is kept', async () => {
  const commits = {
    R: { subject: 'Revert "Change X"', files: { 'X.txt': null } },
    S: { subject: 'Revert "Revert "Change X""', files: { 'X.txt': 'X\n' } },
  }
  const me = Desk.at(
    new Repo("main: A \n mine: A X R \n main: A B X' \n mine: R S Y \n main: X' C", { commits }),
    'mine',
  )
  const pasting = me.copy()
  pasting.do((await pasting.check()).fixCommand!)
  await fix(me)
  for (const each of [me, pasting]) expect(each.do('git diff --name-status origin/main mine')).toBe('A\tY.txt')
})
