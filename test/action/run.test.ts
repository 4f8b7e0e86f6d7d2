import { describe, expect, test } from 'vitest'
import { MemoryAction } from '../support/action.js'

test('a push fails while behind, and passes once rebased', async () => {
  const action = await MemoryAction.on('main: A \n develop: A B C \n topic: B X Y')
  expect(await action.push('topic')).toMatchObject({ code: 1, report: { parent: 'develop', status: 'behind' } })
  action.repo.draw("topic: C X' Y'")
  expect(await action.push('topic')).toMatchObject({
    code: 0,
    report: { status: 'rebased', fixCommand: null, violations: [] },
  })
  expect(action.github.writes).toEqual([])
})

test("a pull request's head is judged against the base's live tip", async () => {
  const action = await MemoryAction.on('main: A \n develop: A \n topic: A X')
  const pull = action.github.open('topic', 'main')
  action.repo.draw('main: A B C')
  expect((await action.pullRequest(pull)).report).toMatchObject({
    headSha: pull.head.sha,
    parentSource: 'pull-request',
    behind: 2,
  })
  const declared = await action.pullRequest(pull, { 'base-branch': 'develop' })
  expect(declared).toMatchObject({ code: 0, warnings: [expect.stringMatching(/'main'.*'develop'/)] })
  expect((await action.pullRequest(pull, { 'base-branch': 'topic' })).warnings).toHaveLength(1)
})

test.for([
  { name: 'push', payload: { ref: 'refs/tags/v1' } },
  { name: 'push', payload: { ref: 'refs/heads/gone', after: '0'.repeat(40), deleted: true } },
  { name: 'push', payload: { ref: 'refs/heads/gh-readonly-queue/main/pr-1' } },
  { name: 'issue_comment', payload: { issue: { number: 1 } } },
])('$name of $payload is skipped without a request', async (event) => {
  const action = await MemoryAction.on('main: A')
  expect(await action.run(event)).toMatchObject({ code: 0, report: { status: 'skipped', passed: true, parent: null } })
  expect([action.github.seen, action.fetches]).toEqual([[], 0])
  expect((await action.run(event, { require: 'rebsed' })).code).toBe(1)
})

test('warn softens a violation, but not a bad setting', async () => {
  const action = await MemoryAction.on('main: A B \n topic: A X')
  expect(await action.push('topic', { 'on-violation': 'warn' })).toMatchObject({
    code: 0,
    report: { passed: false },
    warnings: [expect.any(String)],
  })
  for (const [name, value] of Object.entries({ 'base-branch': 'mian', config: 'none.yml' })) {
    const { errors, report } = await action.push('topic', { 'on-violation': 'warn', [name]: value })
    expect([errors, report.passed]).toEqual([[expect.stringMatching(`${name}: .*'${value}'`)], false])
  }
})

test('the first requests go out side by side, and are all that a plain run needs', async () => {
  const action = await MemoryAction.on('main: A \n topic: A X')
  const { github } = action
  // No reply leaves before the last request has come, so a run that asked in turn would never end.
  const arrivals: (() => void)[] = []
  github.hold = () =>
    new Promise((resolve) => {
      if (arrivals.push(resolve) >= 4) for (const release of arrivals) release()
    })
  expect((await action.push('topic')).warnings).toEqual([])
  expect(github.seen.map(({ path }) => path.split(/\/|%2F/).at(-1)).sort()).toEqual([
    'branches',
    'git-parent.yaml',
    'git-parent.yml',
    'pulls',
  ])
})

describe('who is spared', () => {
  test('no proper pull request of a git-flow cycle goes red', async () => {
    const action = await MemoryAction.on(`
      main:      A
      develop:   A B C
      main:      A M+B
      release/2: C R
      hotfix/1:  M H
      develop:   C D
      feature/a: D X
      feature/b: X Y`)
    const cycle =
      'feature/a>develop feature/b>feature/a release/2>main release/2>develop hotfix/1>main hotfix/1>release/2 hotfix/1>develop main>develop develop>main'
    for (const [branch, base] of cycle.split(' ').map((pair) => pair.split('>'))) action.github.open(branch, base)
    const { summary } = await action.run({ name: 'schedule' }, { rules: 'git-flow', recheck: true })
    expect(summary).toContain('9 passing, 0 not')
  })

  test('nobody gets past the gate by picking a name', async () => {
    const action = await MemoryAction.on('main: A B \n release/9: A X \n bot/x: A Y')
    const { github } = action
    const inputs = { exempt: 'bot/*', 'skip-label': 'As Is' }
    expect(await action.pullRequest(github.open('release/9', 'main'), inputs)).toMatchObject({
      report: { fixCommand: null },
      errors: [expect.stringContaining("'long-lived' setting")],
    })
    for (const name of ['main', 'develop', 'bot/x']) github.open(name, 'main', { forkAt: 'X' })
    github.open('bot/x', 'main')
    github.open('patch', 'main', { forkAt: 'X', labels: ['as is'] })
    const { summary } = await action.run({ name: 'schedule' }, { ...inputs, recheck: true })
    expect(summary.match(/(?<=\[#)\d(?=.*passes)/g)).toEqual(['5', '6'])
  })
})
