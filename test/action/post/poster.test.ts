import { describe, expect, test } from 'vitest'
import { MemoryAction } from '../../support/action.js'
import { BROKEN_OFF, type Pull, REFUSAL } from '../../support/github.js'

const STATUS = { 'status-context': 'parent' }
const RECHECK = { ...STATUS, recheck: true }

/** So many pull requests, all behind main and all green. */
async function staleGreens(count: number) {
  const names = Array.from({ length: count }, (_, at) => `t${at}`)
  const action = await MemoryAction.on(`main: A B\n${names.map((name) => `${name}: A o`).join('\n')}`)
  const { github } = action
  const pulls = names.map((name) => github.open(name, 'main'))
  github.statuses = pulls.map(({ head }) => ({ sha: head.sha, state: 'success', context: 'parent', description: '' }))
  const inState = (state: string) => pulls.filter((pull) => github.shownOn(pull)[0] === state)
  return { action, github, pulls, inState }
}

const numbered = (pulls: Pull[]) => pulls.map(({ number }) => `#${number}`).join(' ')

describe('the allowance', () => {
  test('at a tenth of its size, 50 stale greens take two runs, and the first names just those that it left', async () => {
    const { action, github, inState } = await staleGreens(50)
    action.allowance = { requests: 80, writes: 40 }
    const { warnings } = await action.push('main', RECHECK)
    expect(warnings).toEqual([
      `Stopped, because one run stops at 80 requests. Left for the next run: ${numbered(inState('success'))}`,
    ])
    expect(github.seen.length).toBeLessThanOrEqual(80)
    expect(action.fetches).toBeLessThan(5)
    expect((await action.push('main', RECHECK)).warnings).toEqual([])
    expect(inState('failure')).toHaveLength(50)
  })

  test("a recheck stops at the last tenth of the hour's limit, and a run's own status does not", async () => {
    const { action, github, pulls, inState } = await staleGreens(20)
    let remaining = 130
    github.intercept = () =>
      void (github.headers = { 'x-ratelimit-limit': '1000', 'x-ratelimit-remaining': `${--remaining}` })
    const { warnings } = await action.push('main', RECHECK)
    expect(warnings).toEqual([
      expect.stringContaining(`other workflows. Left for the next run: ${numbered(inState('success'))}`),
    ])
    expect(remaining).toBeGreaterThanOrEqual(100)
    expect(remaining).toBeLessThan(105)

    remaining = 20
    const left = pulls.find((pull) => github.shownOn(pull)[0] === 'success')!
    expect((await action.pullRequest(left, STATUS)).warnings).toEqual([])
    expect(github.shownOn(left)[0]).toBe('failure')
  })

  test('a larger limit in the replies takes the place of the allowance', async () => {
    const { action, github, inState } = await staleGreens(10)
    action.allowance = { requests: 10, writes: 10 }
    github.headers = { 'x-ratelimit-limit': '15000', 'x-ratelimit-remaining': '9000' }
    await action.push('main', RECHECK)
    expect(inState('failure')).toHaveLength(10)
  })

  test('a pull request that was read and is right is not named', async () => {
    const { action, github } = await staleGreens(6)
    await action.push('main', RECHECK)
    action.allowance = { requests: 8, writes: 8 }
    github.seen = []
    const { warnings } = await action.push('main', RECHECK)
    const read = github.seen.filter(({ route }) => route.endsWith('/status'))
    expect([read.length, warnings[0].match(/#/g)?.length]).toEqual([4, 2])
  })

  test('under a long rate limit the false greens go first, and the next run goes on', async () => {
    const { action, github, inState } = await staleGreens(5)
    github.statuses = [github.statuses[1], github.statuses[3]]
    github.intercept = ({ isWrite }) =>
      isWrite && github.writes.length > 2 && { status: 403, headers: { 'retry-after': '3600' } }
    expect(await action.push('main', RECHECK)).toMatchObject({
      code: 0,
      warnings: [expect.stringMatching(/next run: #1 #3 #5$/)],
    })
    github.intercept = () => undefined
    await action.push('main', RECHECK)
    expect(inState('failure')).toHaveLength(5)
  })
})

describe('a slow run does not overwrite a newer verdict', () => {
  test('a base that moves during the run is judged again', async () => {
    const action = await MemoryAction.on('main: A \n topic: A X')
    const { github, repo } = action
    github.intercept = ({ route }) => void (route.endsWith('/status') && repo.draw('main: A B'))
    await action.pullRequest(github.open('topic', 'main'), STATUS)
    expect(github.statuses).toMatchObject([{ state: 'failure' }])
  })

  test('so is a head that moves during a recheck, since not every push starts a run', async () => {
    const action = await MemoryAction.on("main: A B \n topic: A X \n -: B X'")
    const { github, repo } = action
    const pull = github.open('topic', 'main')
    github.intercept = ({ route }) => void (route.endsWith('/status') && (pull.head.sha = repo.id("X'")))
    await action.push('main', RECHECK)
    expect(github.statuses).toMatchObject([{ sha: repo.id("X'"), state: 'success' }])
  })

  test('so is a new base, even one that is younger than the run', async () => {
    const action = await MemoryAction.on('main: A B \n topic: A X')
    const { github, repo } = action
    const pull = github.open('topic', 'main')
    github.intercept = ({ route }) => {
      if (route.endsWith('/status')) pull.base = { ...pull.base, ref: '1.x', sha: repo.draw('1.x: A').id('1.x') }
    }
    await action.pullRequest(pull, STATUS)
    expect(github.statuses).toMatchObject([{ state: 'success' }])
  })

  test.for([
    ['one by one', 800, 0],
    // The list is read anew after ten pull requests, which take a real run as many seconds.
    ['from a list, where requests are short', 60, 9],
  ] as const)('it sees a skip-label, a push and a closing %s', async ([, requests, unnoticed]) => {
    const { action, github, pulls } = await staleGreens(18)
    action.allowance = { requests, writes: requests }
    const changes = [
      { labels: [{ name: 'as is' }] },
      { state: 'closed' },
      { head: { ...pulls[0].head, sha: action.repo.id('B') } },
    ]
    github.intercept = ({ isWrite }) => {
      if (isWrite && github.writes.length === 1) pulls.forEach((pull, at) => github.edit(pull, changes[at % 3]))
    }
    await action.push('main', { ...RECHECK, 'skip-label': 'as is' })
    expect(github.statuses.filter(({ state }) => state === 'failure').length).toBeLessThanOrEqual(1 + unnoticed)
  })

  test('where looking again fails, only a status that blocks is written', async () => {
    const action = await MemoryAction.on('main: A B \n topic: A X \n fresh: B Y')
    const { github } = action
    const pulls = [github.open('topic', 'main'), github.open('fresh', 'main', { labels: ['rebase'] })]
    const inputs = { ...RECHECK, label: 'rebase' }
    const shown = () => pulls.map((pull) => github.shownOn(pull).slice(0, 2))
    github.intercept = ({ route }) => route.endsWith('{pull_number}') && BROKEN_OFF
    expect((await action.push('main', inputs)).warnings).toEqual([expect.stringContaining('status of #2')])
    expect(shown()).toEqual([
      ['failure', []],
      [undefined, ['rebase']],
    ])
    // A token may be allowed to write, and not to look.
    github.intercept = ({ route }) => /\{pull_number\}$|\{branch\}$/.test(route) && REFUSAL
    expect((await action.push('main', inputs)).warnings).toEqual([])
    expect(shown()).toEqual([
      ['failure', ['rebase']],
      ['success', []],
    ])
  })
})
