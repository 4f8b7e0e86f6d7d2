// The Action as a runner starts it, with real git. Whatever needs neither is tested in memory.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { settingsFile } from '../support/drawing.js'
import { REFUSAL, REPOSITORY } from '../support/github.js'
import { Runner } from '../support/job.js'
import { git, newDir } from '../support/process.js'

describe.concurrent('the runner', () => {
  test('a push with no inputs sets every output, and fails while behind', async () => {
    const runner = await Runner.on('main: A \n develop: A B C \n topic: B X Y')
    const { id } = runner.repo
    const { outputs, errors, summary } = await runner.push('topic')
    expect(outputs).toMatchObject({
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
      'fix-command': expect.stringMatching(/topic.*develop.*rebase/),
    })
    expect(errors).toEqual([expect.stringContaining(outputs['fix-command'])])
    expect(summary).toContain('```mermaid')
    expect(runner.github.writes).toEqual([])
  })

  test('a subject cannot give it a command, and a pull request gets its status', async () => {
    const commits = { X: { subject: 'fixup! ##[group]x\r::notice::y' } }
    const runner = await Runner.on('main: A \n topic: A X', { commits })
    const inputs = { require: 'no-fixups', 'status-context': 'parent' }
    const { log, errors } = await runner.pullRequest(runner.github.open('topic', 'main'), inputs)
    expect(errors[0]).toContain('group]x')
    expect(log).not.toMatch(/##\[|^::notice/m)
    expect(runner.github.statuses).toMatchObject([{ state: 'failure' }])
  })

  test('a tag is skipped, with empty outputs', async () => {
    const runner = await Runner.on('main: A')
    expect(
      await runner.run({ name: 'push', payload: { ref: 'refs/tags/v1' } }, {}, { checkout: 'none' }),
    ).toMatchObject({
      code: 0,
      outputs: { status: 'skipped', passed: 'true', parent: '', 'fix-command': '', violations: '[]' },
    })
  })

  test('a path that is not there fails whatever on-violation says', async () => {
    const runner = await Runner.on('main: A')
    const run = await runner.push('main', { 'on-violation': 'warn', path: 'nowhere' }, { checkout: 'none' })
    expect([run.errors, run.outputs.passed]).toEqual([[expect.stringMatching("path: .*'nowhere'")], 'false'])
  })

  test('a payload that cannot be read is an error, and no stack trace', async () => {
    const runner = await Runner.on('main: A')
    const file = join(newDir(), 'event.json')
    writeFileSync(file, '{"pull_request":')
    const run = await runner.run(
      { name: 'pull_request_target' },
      {},
      { checkout: 'none', env: { GITHUB_EVENT_PATH: file } },
    )
    expect([run.errors, run.outputs.passed]).toEqual([[expect.stringContaining('payload cannot be read')], 'false'])
  })

  test('the branch input takes a tag, from the remote or from the checkout', async () => {
    const runner = await Runner.on('main: A B \n release/2: A R S')
    runner.repo.git('tag', '-a', '-m', 'Released', 'v2', runner.repo.id('R'))
    const expected = { branch: null, headSha: runner.repo.id('R'), parent: 'release/2', status: 'contained' }
    const event = { name: 'workflow_dispatch' }
    expect((await runner.run(event, { branch: 'v2' }, { checkout: 'none' })).report).toMatchObject(expected)
    const offline = await runner.run(event, { branch: 'v2', fetch: 'never' }, { checkout: 'full' })
    expect(offline.report).toMatchObject(expected)
  })
})

describe.concurrent('the settings file', () => {
  const commits = { B: settingsFile('help-text: Ask the team\nlabel: x'), X: settingsFile('require: none') }

  test.for([
    ['auto', 'shallow'],
    ['never', 'full'],
  ] as const)(
    "the default branch's is read through git where the API refuses (fetch: %s)",
    async ([fetch, checkout]) => {
      const runner = await Runner.on('main: A B \n loose: A X', { commits })
      runner.github.intercept = ({ route }) => route !== 'git' && REFUSAL
      expect(await runner.push('loose', { fetch }, { checkout })).toMatchObject({
        errors: [expect.stringContaining('Ask the team')],
        warnings: [expect.stringContaining("'label'")],
      })
    },
  )

  test("workflow_run reads the checkout's only while that is at the event's own commit", async () => {
    const runner = await Runner.on('main: A C \n loose: A X', { commits })
    const { head } = runner.github.open('loose', 'main')
    const workflow_run = {
      event: 'pull_request',
      head_sha: head.sha,
      head_branch: 'loose',
      head_repository: REPOSITORY,
    }
    const violationsAfter = async (prepare: (dir: string) => unknown) =>
      (await runner.run({ name: 'workflow_run', payload: { workflow_run } }, {}, { checkout: 'full', prepare })).report
        .violations
    expect(await violationsAfter((dir) => git(dir, ['checkout', head.sha]))).toEqual(['rebased'])
    const generate = (dir: string) => {
      mkdirSync(`${dir}/.github`)
      writeFileSync(`${dir}/.github/git-parent.yml`, 'require: none')
    }
    expect(await violationsAfter(generate)).toEqual([])
  })

  test("a review never reads a fork's, although the test merge is the event's own commit", async () => {
    const runner = await Runner.on('main: A C \n -: A X', { commits })
    const pull = runner.github.open('patch', 'main', { forkAt: 'X' })
    const event = {
      name: 'pull_request_review',
      ref: 'refs/pull/1/merge',
      sha: pull.head.sha,
      payload: { pull_request: pull },
    }
    expect((await runner.run(event)).report.violations).toEqual(['rebased'])
  })
})
