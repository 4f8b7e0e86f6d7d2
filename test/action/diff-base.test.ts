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

test.for([
  { base: 'lower', isDeleted: false },
  { base: 'lower', isDeleted: true },
  { base: 'main', isDeleted: true },
])(
  'of the upper of two layers in one merge, with the base $base, is the top of the lower',
  async ({ base, isDeleted }) => {
    const action = await MemoryAction.on('main: A \n lower: A P \n upper: P X Y')
    const { github, repo } = action
    const pulls = [github.open('lower', 'main'), github.open('upper', base)]
    const merge = repo.draw('main: A B M+Y').id('M')
    if (isDeleted) repo.tips.delete('lower')
    for (const pull of pulls) github.edit(pull, { state: 'closed', merged_at: 'then', merge_commit_sha: merge })
    const bases = []
    for (const pull of pulls) bases.push((await action.pullRequest(pull)).report.diffBase)
    expect(bases).toEqual([repo.id('A'), repo.id('P')])
  },
)

describe('since the last success', () => {
  const SINCE = { 'diff-since': 'last-success' }

  /** The runs are newest first, each a commit with what differs from a push that succeeded. One fills a page. */
  async function withRuns(graph: string, runs: (string | [string, object])[]) {
    const action = await MemoryAction.on(graph)
    const rows = runs
      .map((run) => [run].flat() as [string, object?])
      .map(([commit, more]) => ({
        head_sha: action.repo.id(commit) ?? GONE,
        head_branch: 'main',
        event: 'push',
        conclusion: 'success',
        ...more,
      }))
    action.github.intercept = ({ path, query }) => {
      if (path.endsWith('/actions/runs/1')) return { status: 200, body: '{"workflow_id":7}' }
      if (!path.endsWith('/actions/workflows/7/runs')) return undefined
      const [page, listed] = [Number(query.get('page')), rows.filter(({ event }) => event === query.get('event'))]
      const headers = listed.length > 3 * page ? { link: '<next>; rel="next"' } : undefined
      return { status: 200, headers, body: JSON.stringify({ workflow_runs: listed.slice(3 * page - 3, 3 * page) }) }
    }
    return action
  }

  test.for<[string, string, (string | [string, object])[], string | null]>([
    ['passes over runs that failed', 'main: A B C D', [['C', { conclusion: 'failure' }], 'B', 'A'], 'B'],
    ['reaches any distance', 'main: A B o*400 D', ['B'], 'B'],
    [
      'passes over commits that the head lacks, page after page',
      'main: A B \n -: A C D E',
      ['gone', 'E', 'D', 'C', 'A'],
      'A',
    ],
    ['is the newest commit, not that of the newest run', 'main: A B C D', ['A', 'C'], 'C'],
    ['nor the nearest', 'main: A \n -: A B C D \n main: A M+D', ['A', 'B'], 'B'],
    ['counts a schedule', 'main: A B C', [['B', { event: 'schedule' }], 'A'], 'B'],
    ['and no pull request', 'main: A B C', [['B', { event: 'pull_request' }], 'A'], 'A'],
    ['is the head where that has succeeded', 'main: A B', ['B', 'A'], 'B'],
    ['is empty with no success', 'main: A B', ['gone'], null],
  ])('%s', async ([, graph, runs, base]) => {
    const action = await withRuns(graph, runs)
    for (const event of [pushOf('main', action.repo.id('A'), action.repo.id('main')), { name: 'schedule' }])
      expect(await action.run(event, SINCE)).toMatchObject({
        warnings: [],
        report: { diffBase: base && action.repo.id(base) },
      })
  })

  test('leaves a topic alone, and asks nothing for it', async () => {
    const action = await withRuns('main: A \n topic: A X Y', [['X', { head_branch: 'topic' }]])
    expect((await action.push('topic', SINCE)).report.diffBase).toBe(action.repo.id('A'))
    expect(action.github.seen.filter(({ path }) => path.includes('/actions/'))).toEqual([])
  })

  test.for([
    { status: 403, warning: 'actions: read' },
    { status: 500, warning: 'could not be read' },
  ])('is empty after a $status, with a warning', async ({ status, warning }) => {
    const action = await MemoryAction.on('main: A B')
    action.github.intercept = ({ path }) => path.includes('/actions/') && { status }
    expect(await action.run(pushOf('main', action.repo.id('A'), action.repo.id('B')), SINCE)).toMatchObject({
      warnings: [expect.stringContaining(warning)],
      report: { diffBase: null, passed: true },
    })
  })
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
