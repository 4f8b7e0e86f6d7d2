import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { newDir } from '../support/process.js'
import { Repo } from '../support/repo.js'

test.each([
  ['fetched one branch', 'git fetch -q origin topic && git switch -q topic'],
  ['pulled it into a branch called master', 'git pull -q origin topic'],
])('a job that %s cannot tell, and its remedy works', async (_, checkout) => {
  const job = new Desk(newDir())
  job.do('git init -qb master', `git remote add origin ${new Repo('rolling: A B \n topic: A X').dir}`, checkout)
  for (const options of [{}, { rules: 'trunk' }])
    expect(await job.check(undefined, options)).toMatchObject({ status: 'undetermined' })
  const push = job.try('echo "HEAD $(git rev-parse HEAD) refs/heads/new 0000" | git parent hook pre-push origin')
  expect(push.code).toBe(2)
  job.do(/Run: (.*)/.exec(push.stderr)![1])
  expect(await job.check('topic')).toMatchObject({ parent: 'rolling', passed: false })
})

test('a repository that stands alone just has no parent', async () => {
  const me = new Desk(newDir())
  me.do('git init -qb work', 'add first')
  expect(await me.check()).toMatchObject({ status: 'no-parent' })
})

test("the remote's HEAD is not believed once the trunk has gone on under a new name", async () => {
  const repo = new Repo('master: A B \n topic: B X')
  const me = Desk.at(repo, 'topic')
  repo.git('branch', '--move', 'master', 'main')
  repo.draw('main: B C')
  me.do('git fetch -q')
  expect(await me.check()).toMatchObject({ candidates: ['main'], status: 'behind' })
})

test('but a push to master out of habit changes nothing', async () => {
  const me = Desk.at(new Repo('main: A B \n master: B Z \n topic: B X'), 'topic')
  expect(await me.check()).toMatchObject({ parent: 'main', status: 'rebased' })
})
