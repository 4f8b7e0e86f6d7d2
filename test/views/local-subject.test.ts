import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { newDir } from '../support/process.js'
import { Repo } from '../support/repo.js'

const repo = new Repo('main: A B \n develop: A D \n hotfix/pay: D X Y \n topic: A P Q')

test('a plain name is the local branch, and origin/NAME the remote one, whose fix catches up first', async () => {
  const me = Desk.at(repo, 'topic')
  me.do('git reset -q --hard HEAD~1')
  const [local, remote] = [await me.check('topic'), await me.check('origin/topic')]
  expect([local.headSha, remote.headSha]).toEqual([repo.id('P'), repo.id('Q')])
  me.do(`${remote.fixCommand} -q`)
  expect(me.subjects('origin/main..topic')).toEqual(['Change P', 'Change Q'])
})

test('a detached HEAD does not escape the rules', async () => {
  const me = Desk.at(repo)
  me.do('git switch -q --detach origin/hotfix/pay')
  expect(await me.check(undefined, { rules: 'git-flow' })).toMatchObject({
    branch: 'hotfix/pay',
    violations: ['rebased', 'follows-rules'],
  })
  me.do('git switch -q --detach HEAD~1')
  expect(await me.check(undefined, { rules: 'trunk', require: 'named' })).toMatchObject({
    branch: null,
    parent: 'main',
    violations: ['named'],
  })
})

test('the fix works where two remotes have the branch, and in another worktree, and moves nothing else', async () => {
  const me = Desk.at(repo)
  me.do(
    `git remote add upstream ${repo.dir}`,
    'git fetch -q upstream',
    'git config rebase.updateRefs true',
    'git branch topic-backup origin/topic',
  )
  me.do(
    (await me.check('topic')).fixCommand!,
    'git reset -q --keep ORIG_HEAD',
    'git switch -q main',
    `git worktree add -q "${newDir()}/it's linked" topic`,
  )
  me.do((await me.check('topic')).fixCommand!)
  expect(me.do('git branch --show-current', 'git rev-parse topic-backup topic~2')).toBe(
    ['main', repo.id('Q'), repo.id('B')].join('\n'),
  )
})

test('during a rebase the parent is that of the branch, and the gate cannot tell', async () => {
  const me = Desk.at(repo, 'hotfix/pay')
  me.do(`GIT_SEQUENCE_EDITOR='echo break >' git rebase -qi origin/main`)
  expect(me.do('git parent')).toBe('develop')
  expect(await me.check()).toMatchObject({
    status: 'undetermined',
    reasons: { verdict: expect.stringContaining('rebase --continue') },
  })
})
