import { mkdirSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { REFUSAL, REPOSITORY } from '../support/github.js'
import { Runner } from '../support/job.js'
import { settingsFile } from '../support/drawing.js'

describe.concurrent('events', () => {
  test('a push with no inputs fails while behind, and passes once rebased', async () => {
    const runner = await Runner.on('main: A \n develop: A B C \n topic: B X Y')
    const { id } = runner.repo
    const { outputs, errors, summary } = await runner.push('topic')
    expect({ ...outputs, report: undefined }).toEqual({
      branch: 'topic',
      'head-sha': id('Y'),
      parent: 'develop',
      'parent-sha': id('C'),
      'parent-source': 'history',
      confidence: 'likely',
      candidates: '["develop"]',
      'cut-from': 'develop',
      'shared-commit': id('B'),
      'shared-with': '["develop"]',
      'merge-base': id('B'),
      'first-commit': id('X'),
      ahead: '2',
      behind: '1',
      'merge-commits': '0',
      'stale-commits': '0',
      status: 'behind',
      rebased: 'false',
      passed: 'false',
      violations: '["rebased"]',
      'fix-command': 'git switch topic && git fetch origin refs/heads/develop && git rebase FETCH_HEAD',
    })
    expect(errors).toEqual([expect.stringContaining(outputs['fix-command'])])
    expect(summary).toContain('```mermaid')
    runner.repo.draw("topic: C X' Y'")
    expect(await runner.push('topic')).toMatchObject({
      code: 0,
      outputs: { status: 'rebased', 'fix-command': '', violations: '[]' },
    })
    expect(runner.github.writes).toEqual([])
  })

  test("a pull request's head is judged against the base's live tip", async () => {
    const runner = await Runner.on('main: A \n develop: A \n topic: A X')
    const pull = runner.github.open('topic', 'main')
    runner.repo.draw('main: A B C')
    expect((await runner.pullRequest(pull)).report).toMatchObject({
      headSha: pull.head.sha,
      parentSource: 'pull-request',
      behind: 2,
    })
    const declared = await runner.pullRequest(pull, { 'base-branch': 'develop' })
    expect(declared).toMatchObject({ code: 0, warnings: [expect.stringMatching(/'main'.*'develop'/)] })
    expect((await runner.pullRequest(pull, { 'base-branch': 'topic' })).warnings).toHaveLength(1)
  })

  test.for([
    { name: 'push', payload: { ref: 'refs/tags/v1' } },
    { name: 'push', payload: { ref: 'refs/heads/gone', after: '0'.repeat(40), deleted: true } },
    { name: 'push', payload: { ref: 'refs/heads/gh-readonly-queue/main/pr-1' } },
  ])('$payload.ref is skipped without a request', async (event) => {
    const runner = await Runner.on('main: A')
    expect(await runner.run(event)).toMatchObject({
      code: 0,
      outputs: { status: 'skipped', passed: 'true', parent: '' },
    })
    expect(runner.github.seen).toEqual([])
  })

  test('the branch input names another branch, which must exist', async () => {
    const runner = await Runner.on('main: A B \n topic: A X')
    expect((await runner.run({ name: 'workflow_dispatch' }, { branch: 'origin/topic' })).report).toMatchObject({
      branch: 'topic',
      behind: 1,
    })
    expect((await runner.run({ name: 'schedule' }, { branch: 'topci' })).errors[0]).toContain('Did you mean "topic"?')
  })

  test('warn softens a violation, but not a bad setting', async () => {
    const runner = await Runner.on('main: A B \n topic: A X')
    expect(await runner.push('topic', { 'on-violation': 'warn' })).toMatchObject({
      code: 0,
      outputs: { passed: 'false' },
      warnings: [expect.any(String)],
    })
    for (const bad of [
      { 'base-branch': 'mian' },
      { comment: 'yes please' },
      { path: 'nowhere' },
      { config: 'none.yml' },
    ]) {
      const [[name, value]] = Object.entries(bad)
      const { errors, outputs } = await runner.push('topic', { 'on-violation': 'warn', [name]: value })
      expect([errors, outputs.passed]).toEqual([[expect.stringMatching(`${name}: .*"${value}"`)], 'false'])
    }
  })

  test('a subject cannot give the runner a command', async () => {
    const runner = await Runner.on('main: A \n topic: A X', {
      commits: { X: { subject: 'fixup! ##[group]x\r::notice::y' } },
    })
    const { log, errors } = await runner.push('topic', { require: 'no-fixups' })
    expect(errors[0]).toContain('group]x')
    expect(log).not.toMatch(/##\[|^::notice/m)
  })
})

describe.concurrent('who is spared', () => {
  test('no proper pull request of a git-flow cycle goes red', async () => {
    const runner = await Runner.on(`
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
    for (const [branch, base] of cycle.split(' ').map((pair) => pair.split('>'))) runner.github.open(branch, base)
    expect((await runner.run({ name: 'schedule' }, { rules: 'git-flow', recheck: true })).summary).toContain(
      '9 passing, 0 not',
    )
  })

  test('nobody gets past the gate by picking a name', async () => {
    const runner = await Runner.on('main: A B \n release/9: A X \n bot/x: A Y')
    const { github } = runner
    const inputs = { exempt: 'bot/*', 'skip-label': 'As Is' }
    const release = await runner.pullRequest(github.open('release/9', 'main'), inputs)
    expect(release).toMatchObject({
      outputs: { 'fix-command': '' },
      errors: [expect.stringContaining("'long-lived' setting")],
    })
    for (const name of ['main', 'develop', 'bot/x']) github.open(name, 'main', { forkAt: 'X' })
    github.open('bot/x', 'main')
    github.open('patch', 'main', { forkAt: 'X', labels: ['as is'] })
    const { summary } = await runner.run({ name: 'schedule' }, { ...inputs, recheck: true })
    expect(summary.match(/(?<=\[#)\d(?=.*passes)/g)).toEqual(['5', '6'])
  })
})

describe.concurrent("GitHub's evidence", () => {
  test('a pull request settles what history cannot, and a token without it goes on quietly', async () => {
    const runner = await Runner.on('main: A \n lower: A P Q \n upper: P X')
    runner.github.open('lower', 'main', { forkAt: 'X' })
    runner.github.open('upper', 'lower')
    expect((await runner.push('lower')).report).toMatchObject({ candidates: ['main'], parentSource: 'history' })
    expect((await runner.push('upper')).report).toMatchObject({ candidates: ['lower'], parentSource: 'pull-request' })
    runner.github.intercept = ({ route }) => route !== 'git' && REFUSAL
    expect(await runner.push('upper')).toMatchObject({ warnings: [], outputs: { confidence: 'ambiguous' } })
  })

  test("the branch's pull request is found among more than are listed", async () => {
    const runner = await Runner.on('main: A \n develop: A \n topic: A X \n other: A Y')
    const { github } = runner
    github.open('topic', 'develop')
    const filler = github.open('other', 'main')
    for (let number = 3; number < 900; number++) github.pulls.push({ ...filler, number })
    expect((await runner.push('topic')).report.parent).toBe('develop')
    expect(github.seen.filter(({ route }) => route.endsWith('/pulls')).length).toBeLessThan(7)
  })

  test('protection marks a branch as long-lived, unless it covers them all', async () => {
    const runner = await Runner.on('main: A Z \n atlas: A B C \n other: B S \n mine: B X')
    runner.github.protectedBranches = ['main', 'atlas']
    expect((await runner.push('mine')).report.candidates).toEqual(['atlas'])
    runner.github.protectedBranches.push('other', 'mine')
    expect((await runner.push('mine', { 'base-branch': 'main' })).report.passed).toBe(false)
  })
})

describe.concurrent('the settings file', () => {
  const commits = { B: settingsFile('help-text: Ask the team\nlabel: x'), X: settingsFile('require: none') }

  test("the default branch's wins, by the API or by git", async () => {
    const runner = await Runner.on('main: A B \n loose: A X', { commits })
    const expected = {
      errors: [expect.stringContaining('Ask the team')],
      warnings: [expect.stringContaining('"label"')],
    }
    expect(await runner.push('loose')).toMatchObject(expected)
    runner.github.intercept = ({ route }) => route !== 'git' && REFUSAL
    expect(await runner.push('loose')).toMatchObject(expected)
    expect(await runner.push('loose', { fetch: 'never' }, { checkout: 'full' })).toMatchObject(expected)
  })

  test("the checkout's counts where that has none, but never a fork's under workflow_run", async () => {
    const runner = await Runner.on('main: A C \n loose: A X', { commits })
    expect((await runner.push('loose')).code).toBe(0)
    const { head } = runner.github.open('loose', 'main')
    const workflow_run = {
      event: 'pull_request',
      head_sha: head.sha,
      head_branch: 'loose',
      head_repository: REPOSITORY,
    }
    const prepare = (dir: string) => runner.repo.git('-C', dir, 'checkout', head.sha)
    expect(
      (await runner.run({ name: 'workflow_run', payload: { workflow_run } }, {}, { checkout: 'full', prepare })).report
        .violations,
    ).toEqual(['rebased'])
  })

  test('config names another, and a large one is refused', async () => {
    const runner = await Runner.on('main: A B \n topic: A Y', { commits })
    const saved = (text: string) => ({
      prepare: (dir: string) => (mkdirSync(`${dir}/ci`), writeFileSync(`${dir}/ci/p.yml`, text)),
    })
    expect((await runner.push('topic', { config: 'ci/p.yml' }, saved('max-behind: 1'))).code).toBe(0)
    expect((await runner.push('topic', { config: 'ci/p.yml' }, saved('#'.repeat(1_000_001)))).errors[0]).toContain(
      'over 1 MB',
    )
  })
})
