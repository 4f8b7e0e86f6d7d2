import { describe, expect, test } from 'vitest'
import { MemoryAction } from '../../support/action.js'

const DISPATCH = { name: 'workflow_dispatch' }

describe('the branch input', () => {
  test('names another branch, which must exist', async () => {
    const action = await MemoryAction.on('main: A B \n topic: A X')
    expect((await action.run(DISPATCH, { branch: 'origin/topic' })).report).toMatchObject({
      branch: 'topic',
      behind: 1,
    })
    expect((await action.run({ name: 'schedule' }, { branch: 'topci' })).errors[0]).toContain("Did you mean 'topic'?")
  })

  test('or a commit, which has no name to be spared by', async () => {
    const action = await MemoryAction.on('main: A B \n -: A X')
    const headSha = action.repo.id('X')
    const { report } = await action.run(DISPATCH, { branch: headSha })
    expect(report).toMatchObject({ branch: null, headSha, parent: 'main', passed: false })
  })
})

describe("a check's commit", () => {
  const GRAPH = 'main: A B \n topic: A X Y \n -: A F \n gh-readonly-queue/main/pr-1: B Q'

  async function reportFor(commit: string, head_branch: string | null, pull_requests: object[] = []) {
    const action = await MemoryAction.on(GRAPH)
    const check_suite = { head_sha: action.repo.id(commit), head_branch, pull_requests }
    const { report } = await action.run(
      { name: 'check_suite', payload: { check_suite } },
      { 'status-context': 'parent' },
    )
    expect(action.github.writes).toEqual([])
    return report
  }

  test('takes the name of the branch that holds it', async () => {
    expect(await reportFor('X', 'topic')).toMatchObject({ branch: 'topic', ahead: 1, passed: false })
    expect(await reportFor('A', 'main')).toMatchObject({ branch: 'main', passed: true })
    expect(await reportFor('Y', null)).toMatchObject({ branch: 'topic', passed: false })
  })

  test('or held it before a force-push, where the event shows that it is ours', async () => {
    expect(await reportFor('F', 'topic', [{ number: 1 }])).toMatchObject({ branch: 'topic', passed: false })
  })

  test.each(['main', 'gh-readonly-queue/main/pr-1', 'gone', null])(
    "is not spared by a fork's name for it: %s",
    async (name) => {
      expect(await reportFor('F', name)).toMatchObject({ branch: null, parent: 'main', passed: false })
    },
  )

  test('is skipped in the merge queue', async () => {
    expect(await reportFor('Q', 'gh-readonly-queue/main/pr-1')).toMatchObject({ status: 'skipped' })
  })
})
