import { describe, expect, test } from 'vitest'
import { runAction } from '../support/action-with-git.js'
import { MemoryAction } from '../support/action.js'
import { REPOSITORY } from '../support/github.js'
import { hosted } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const [NONE, GONE] = ['0', 'f'].map((digit) => digit.repeat(40))

const pushOf = (branch: string, before: string, after: string) => ({
  name: 'push',
  ref: `refs/heads/${branch}`,
  sha: after,
  payload: { ref: `refs/heads/${branch}`, before, after, repository: { ...REPOSITORY, default_branch: 'main' } },
})

const queued = (head_sha: string, base_sha: string) => ({
  name: 'merge_group',
  ref: `refs/heads/gh-readonly-queue/main/pr-1-${base_sha}`,
  sha: head_sha,
  payload: { merge_group: { head_sha, base_sha } },
})

describe('of a push', () => {
  test.for<[string, string, string, string, string | null]>([
    ['to a topic is the merge base, whatever came before', 'main: A B C \n topic: B X Y', 'topic', 'X', 'B'],
    [
      "to a topic lies above its parent's old commits",
      "main: A \n -: A P \n lower: A P' \n topic: P X",
      'topic',
      NONE,
      'P',
    ],
    ['to the default branch is the tip before it', 'main: A B C D', 'main', 'B', 'B'],
    ['to another long-lived branch too', 'main: A \n develop: A B C', 'develop', 'B', 'B'],
    ['that was forced is the merge base with that tip', 'main: A B C \n -: B OLD', 'main', 'OLD', 'B'],
    ['that only rewinds is empty', 'main: A B \n -: B OLD', 'main', 'OLD', null],
    ['whose tip before has gone is empty', 'main: A B', 'main', GONE, null],
    [
      'that makes a long-lived branch is where it left its parent',
      'main: A B C \n release/1: B R',
      'release/1',
      NONE,
      'B',
    ],
    ['that makes the default branch is empty', 'main: A B', 'main', NONE, null],
    [
      'whose possible parents disagree is empty',
      "main: A \n -: A P \n lower: A P' Q \n topic: P X",
      'topic',
      NONE,
      null,
    ],
    ['with two merge bases is empty', 'main: A B \n topic: A X M+B \n main: B N+X', 'topic', 'X', null],
  ])('%s', async ([, graph, branch, before, base]) => {
    const action = await MemoryAction.on(graph)
    const { id } = action.repo
    const { report } = await action.run(pushOf(branch, id(before) ?? before, id(branch)))
    expect(report).toMatchObject({
      diffBase: base && id(base),
      reasons: { diffBase: expect.stringContaining('because') },
    })
    expect(report.status).not.toBe('undetermined')
  })
})

test.for<[string, string, string?]>([
  ['open', 'main: B C'],
  ['merged', 'main: B C M+Y D', 'M'],
  ['squashed', 'main: B C S D', 'S'],
  ['rebased and merged', "main: B C X' Y' D", "Y'"],
])('of a pull request that is %s is where its own commits begin', async ([, later, mergeCommit]) => {
  const action = await MemoryAction.on('main: A B \n topic: B X Y')
  const { github, repo } = action
  const pull = github.open('topic', 'main')
  repo.draw(later)
  if (mergeCommit) github.edit(pull, { state: 'closed', merged_at: 'then', merge_commit_sha: repo.id(mergeCommit) })
  expect((await action.pullRequest(pull)).report).toMatchObject({ diffBase: repo.id('B'), headSha: repo.id('Y') })
})

test("of a queue's entry is the queue's base, and a schedule has none", async () => {
  const action = await MemoryAction.on('main: A B \n -: B Q')
  const [headSha, diffBase] = ['Q', 'B'].map(action.repo.id)
  const event = queued(headSha, diffBase)
  for (const each of [event, pushOf(event.ref.replace('refs/heads/', ''), NONE, headSha)])
    expect((await action.run(each)).report).toMatchObject({ status: 'skipped', headSha, diffBase })
  expect((await action.run({ name: 'schedule' })).report).toMatchObject({ diffBase: null, passed: true })
})

describe('deepen-workspace makes the diff work in a depth-1 checkout', () => {
  const repo = new Repo("main: A B C D \n -: B OLD \n entry: D Q \n -: D P \n lower: D P' \n topic: P X Y")
  const { id } = repo
  test.for([
    ['after a forced push', 'main', pushOf('main', id('OLD'), id('D')), 'C.txt\nD.txt'],
    ['above an amended parent', 'topic', pushOf('topic', id('X'), id('Y')), 'X.txt\nY.txt'],
    ["for a queue's entry", 'entry', queued(id('Q'), id('D')), 'Q.txt'],
  ] as const)('%s', async ([, branch, event, files]) => {
    const clone = repo.clone(branch, '--depth=1')
    const inputs = { 'deepen-workspace': true }
    const { report } = await runAction(
      repo,
      { remote: (await hosted(repo)).remote },
      { inputs, event, checkout: clone.dir },
    )
    expect(clone.git('diff', '--name-only', report.diffBase!, report.headSha!)).toBe(files)
  })
})
