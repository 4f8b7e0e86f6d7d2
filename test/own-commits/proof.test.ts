import { expect, test } from 'vitest'
import { analyze } from '../../src/library.js'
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

const text = (word: string) => Array.from({ length: 20 }, (_, line) => `${word} ${line}\n`).join('')
const limit = (value: number) => ({ files: { limit: `${value}\n` } })

test.each([
  {
    what: 'a deletion has not landed in a rename of the file',
    graph: 'main: A \n mine: A X \n main: A B',
    commits: {
      A: { files: { page: text('a') } },
      X: { files: { page: null } },
      B: { files: { page: null, moved: text('a') } },
    },
    expected: { merged: false, staleCommits: 0 },
  },
  {
    what: 'a picked file that was renamed since is not lost',
    graph: "main: A \n mine: A X Y \n main: A B X' C",
    commits: { X: { files: { page: text('x') } }, C: { files: { page: null, moved: text('x') } } },
    expected: { staleCommits: 1 },
  },
  {
    what: 'a pick that was edited further is not lost',
    graph: "main: A \n mine: A X Y \n main: A B X' C",
    commits: { A: limit(1), X: limit(2), C: limit(3) },
    expected: { staleCommits: 1 },
  },
  {
    what: 'a pick that was taken out is lost, however many commits later',
    graph: "main: A \n mine: A X Y \n main: A B X' o*2010 C",
    commits: { A: limit(1), X: limit(2), C: limit(1) },
    expected: { staleCommits: 0 },
  },
  {
    what: 'a pick that was reverted stays lost when the line is edited again',
    graph: "main: A \n mine: A X Y \n main: A B X' R C",
    commits: { A: limit(1), X: limit(2), R: { ...limit(1), subject: 'Revert "Change X"' }, C: limit(3) },
    expected: { staleCommits: 0 },
  },
  {
    what: 'a change that the branch makes a second time has not landed with the first',
    graph: "main: A \n mine: A X Y Z \n main: A B X' Y' C",
    commits: { A: limit(1), X: limit(2), Y: limit(1), Z: limit(2), C: limit(3) },
    expected: { merged: false, staleCommits: 2 },
  },
  {
    what: 'what the branch took back itself, in a commit that landed too, is no loss',
    graph: "main: A \n mine: A X Y \n main: A B X' Y' C",
    commits: { X: { files: { draft: 'x\n', code: 'x\n' } }, Y: { files: { draft: null } } },
    expected: { merged: true, staleCommits: 2 },
  },
])('$what', async ({ graph, commits, expected }) => {
  expect(await analyze({ cwd: new Repo(graph, { commits }).dir, branch: 'mine' })).toMatchObject(expected)
})

test('a branch at the very same commit is no sign of a landing, but a fast-forward of the trunk is', async () => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack mine', 'git branch next')
  expect(await me.check('mine', { baseBranch: 'next' })).toMatchObject({ merged: false })
  me.do('git push -q origin mine:main')
  expect(await me.check('mine', { baseBranch: 'main' })).toMatchObject({ merged: true })
})

test.each([
  { how: 'merged', landing: 'git merge -q --no-ff --no-edit lower && git revert -m1 --no-edit HEAD' },
  {
    how: 'squashed',
    landing: 'git merge -q --squash lower && git commit -qm "Land it (#7)" && git revert --no-edit HEAD',
  },
])('a fix names the revert of a lower branch that was $how', async ({ landing }) => {
  const me = Desk.at(new Repo('main: A'))
  me.do('stack lower mine', 'git switch -q main', landing, 'git push -q', 'git branch -qD lower', 'git switch -q mine')
  expect(await fix(me)).toContain(me.do('git rev-parse --short=7 main'))
})
