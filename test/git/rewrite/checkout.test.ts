import { expect, test } from 'vitest'
import { Desk } from '../../support/desk.js'
import { behind, fix, lineIn, refusal, undo } from '../../support/fixing.js'
import { Repo } from '../../support/repo.js'

const LINES = '1\n2\n3\n4\n5\n6\n7\n'

/** Main changes the first line of `list`. */
function autoStashing() {
  const me = behind({
    A: { files: { list: LINES, gone: 'gone\n' } },
    B: { files: { list: LINES.replace('1', 'one') } },
  })
  me.do('stack topic', 'git config rebase.autoStash true')
  return me
}

test('under rebase.autoStash, staged and unstaged work comes along, and back', async () => {
  const me = autoStashing()
  me.do('echo staged >>list && echo new >new && git add list new', 'echo unstaged >>list && rm gone')
  const [before, status] = [me.state(), me.do('git status --porcelain')]
  await fix(me)
  expect(me.do('git status --porcelain', 'git stash list')).toBe(status)
  expect(me.do('git show :list', 'cat list')).toMatch(/^one\n[\d\n]+staged\none\n[\d\n]+staged\nunstaged$/)
  await undo(me)
  expect(me.state()).toBe(before)
})

test.each([
  ['in the files', 'echo mine >list'],
  ['in the index alone', 'echo mine >list && git add list && git show HEAD:list >list && echo more >>list'],
])('work %s that would conflict is refused beforehand', async (_, script) => {
  const me = autoStashing()
  me.do(script)
  expect(await refusal(me, 'check --fix')).toMatch(/would conflict afterwards in:\s+'list'/)
})

test('a filter that fails halfway leaves every worktree as it was, with its uncommitted work', async () => {
  const me = behind({
    A: { files: { '.gitattributes': '*.bin filter=store\n', 'a.bin': 'old\n', gone: 'gone\n', edited: LINES } },
    B: { files: { 'a.bin': 'new\n', gone: null, 'new/file': 'new\n', edited: `0\n${LINES}` } },
  })
  me.do(
    'stack lower upper',
    'git worktree add -q .git/w lower',
    'echo mine >>edited',
    'git config rebase.autoStash true',
  )
  // It works in the first worktree, and fails in the second.
  me.do("git config filter.store.smudge 'test -d .git && cat'", 'git config filter.store.clean cat')
  me.do('git config filter.store.required true')
  expect(await refusal(me, 'check --fix --stack')).toContain('could not be updated')
  expect(me.do('git -C .git/w status --porcelain', 'cat .git/w/a.bin', 'ls')).toBe(
    'old\na.bin\nedited\ngone\nlower\nupper',
  )
})

test('a submodule that lags behind is no uncommitted work, and the line that updates it is given', async () => {
  const inner = new Repo('main: I J')
  const me = Desk.at(new Repo('main: A'))
  me.do(
    `git -c protocol.file.allow=always submodule -q add file://${inner.dir} lib && git commit -qm Add`,
    'git branch topic && git -C lib switch -qd HEAD~1 && git commit -qam Move && git push -q',
    'git switch -q topic && git submodule -q update && add topic',
  )
  await fix(me)
  await undo(me)
  me.do(lineIn(await fix(me), 'git submodule update'))
  expect(me.do('git status --porcelain', 'git -C lib rev-parse HEAD')).toBe(inner.id('I'))
})

test('a file that was only touched does not keep the branch from moving', async () => {
  const me = autoStashing()
  me.do('git config rebase.autoStash false', 'touch -t 203001010000 list')
  await fix(me)
  expect(me.do('head -n 1 list', 'git status --porcelain')).toBe('one')
})
