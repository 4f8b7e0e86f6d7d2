// The built Action, under a real runner and against a real forge. `.ci/run` installs both.
import { afterAll, beforeAll, test as base, describe, expect } from 'vitest'
import { Gitea, PAGE_SIZE, until } from './gitea.js'
import { fromManual, linesIn, Project } from './project.js'

const gitea = new Gitea()
beforeAll(() => gitea.start())
afterAll(() => gitea.stop())

const test = base.extend<{ projectWith: (workflow: string) => Promise<Project> }>({
  projectWith: ({ onTestFailed }, use) =>
    use(async (workflow) => {
      const project = await Project.on(gitea, workflow)
      onTestFailed(() => console.log(project.runner.log))
      return project
    }),
})

const WITH_FIXES = fromManual('README.md', 'Parent')
const GREEN = { statuses: ['success'], labels: [], comments: [] }
const PASSES = { code: 0, warnings: [] }

/** For what the manual shows only beside actions/checkout, which is not to be had without the network. */
const onPush = (inputs = '{}') => `
on: push
jobs:
  parent:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/git-parent@v1
        with: ${inputs}
`

describe.concurrent('on Gitea', () => {
  test('a recheck turns a pull request red, and the lines in the comment turn it green', async ({ projectWith }) => {
    const project = await projectWith(fromManual('docs/teams.md', 'Parent'))
    const { runner } = project
    project.commit('topic:main', { 'topic.txt': '1\n' })
    await project.push('main', 'topic')
    await runner.cancel('push main')
    const pull = await project.open('topic', 'main')
    expect(await runner.run('pull_request opened #1')).toMatchObject(PASSES)
    expect(await project.shownOn(pull)).toEqual(GREEN)

    const red = {
      statuses: ['success', 'failure'],
      labels: ['needs rebase'],
      comments: [expect.stringContaining('not rebased')],
    }
    // The second time, nothing has changed that a pull request shows.
    for (const text of ['1\n', '2\n']) {
      project.commit('main', { 'main.txt': text })
      await project.push('main')
      expect(await runner.run('push main')).toMatchObject(PASSES)
      expect(await project.shownOn(pull)).toEqual(red)
    }

    for (const line of linesIn((await project.shownOn(pull)).comments[0])) await project.sh(line)
    expect(await runner.run('pull_request synchronized #1')).toMatchObject(PASSES)
    expect(await project.shownOn(pull)).toEqual(GREEN)
  })

  test("after the parent is squashed and deleted, the line to paste leaves the parent's commits out", async ({
    projectWith,
  }) => {
    const project = await projectWith(fromManual('docs/teams.md', 'Parent'))
    project.commit('lower:main', { 'shared.txt': '1\n' })
    project.commit('upper:lower', { 'upper.txt': '1\n' })
    // The squash holds another version of the file, so only the pull request shows that the first commit has landed.
    project.commit('lower', { 'shared.txt': '2\n' })
    await project.push('main', 'lower', 'upper')
    await project.runner.cancel('push main')
    const [lower, upper] = [await project.open('lower', 'main'), await project.open('upper', 'lower')]
    await project.squash(lower)

    const recheck = await project.runner.run('push main')
    expect(recheck).toMatchObject(PASSES)
    expect(recheck.log).not.toContain('closed to this token')
    for (const line of linesIn((await project.shownOn(upper)).comments[0])) await project.sh(line)
    expect(await project.commitsOf('upper', 'main')).toEqual(['Write upper.txt on upper'])
    expect(await project.commitsOf('main', 'upper')).toEqual([])
  })

  /** `upper` stands on `lower`, and both have a pull request. */
  async function stackIn(project: Project) {
    project.commit('lower:main', { 'lower.txt': '1\n' })
    project.commit('lower', { 'lower.txt': '2\n' })
    project.commit('upper:lower', { 'upper.txt': '1\n' })
    await project.push('main', 'lower', 'upper')
    await project.runner.cancel('push main')
    return { project, lower: await project.open('lower', 'main'), upper: await project.open('upper', 'lower') }
  }

  test('/rebase fixes a stack, and a sync takes it as it is', async ({ projectWith }) => {
    // The manual says that Gitea needs this token for it.
    const { project, lower, upper } = await stackIn(
      await projectWith(`${WITH_FIXES}          token: \${{ secrets.ADMIN_TOKEN }}\n`),
    )
    project.commit('main', { 'main.txt': '1\n' })
    await project.push('main')
    const request = await project.comment(lower, '/rebase')
    const job = await project.runner.run('issue_comment created')
    expect(job).toMatchObject(PASSES)
    expect(JSON.parse(job.outputs.fixed)).toMatchObject([{ branch: 'lower' }, { branch: 'upper' }])
    expect(await project.api('GET', `/issues/comments/${request.id}/reactions`)).toMatchObject([{ content: 'rocket' }])
    await until(async () => {
      expect(await project.commitsOf('main', 'lower')).toEqual([])
      expect(await project.commitsOf('upper', 'lower')).toEqual(['Write upper.txt on upper'])
      for (const pull of [lower, upper]) expect(await project.shownOn(pull)).toEqual(GREEN)
    })

    await project.parent('sync', 'upper')
    for (const { branch, to } of JSON.parse(job.outputs.fixed))
      expect(project.clone.git('rev-parse', branch, `origin/${branch}`)).toBe(`${to}\n${to}`)
  })

  test("a job's own token cannot serve /rebase, but it fixes and retargets after a merge", async ({ projectWith }) => {
    const { project, lower, upper } = await stackIn(await projectWith(WITH_FIXES))
    project.commit('main', { 'main.txt': '1\n' })
    await project.push('main')
    await project.comment(lower, '/rebase')
    expect((await project.runner.run('issue_comment created')).outputs.fixed).toBe('[]')
    expect(await project.commitsOf('main', 'lower')).toEqual(['Write main.txt on main'])
    expect(await project.commentsOn(lower)).toContainEqual(expect.stringContaining('token'))

    await project.squash(lower, { deleteBranch: false })
    expect((await project.runner.run('pull_request closed #1')).code).toBe(0)
    expect(await project.pull(upper)).toMatchObject({ state: 'open', base: { ref: 'main' } })
    expect(await project.commitsOf('upper', 'main')).toEqual(['Write upper.txt on upper'])
  })

  test('a squash merge fixes the layer above, and a sync puts unpushed work on top', async ({ projectWith }) => {
    const { project, lower, upper } = await stackIn(await projectWith(WITH_FIXES))
    project.commit('upper', { 'unpushed.txt': '1\n' })
    await project.squash(lower)
    const job = await project.runner.run('pull_request closed #1')
    expect(job.code).toBe(0)
    expect(JSON.parse(job.outputs.fixed)).toMatchObject([{ pullRequest: upper }])
    await until(async () => expect(await project.shownOn(upper)).toEqual(GREEN))
    expect(await project.pull(upper)).toMatchObject({ state: 'open', base: { ref: 'main' } })
    expect(await project.commitsOf('upper', 'main')).toEqual(['Write upper.txt on upper'])
    expect(await project.commitsOf('main', 'upper')).toEqual([])

    // The push to main has started a job too, which finds nothing left to do.
    expect(await project.runner.run('push main')).toMatchObject({ ...PASSES, outputs: { fixed: '[]' } })
    expect(await project.shownOn(upper)).toEqual(GREEN)

    await project.parent('sync', '--delete-merged')
    const [{ to }] = JSON.parse(job.outputs.fixed)
    expect(project.clone.git('rev-parse', 'upper~1')).toBe(to)
    expect(project.clone.git('branch', '--format=%(refname:short)')).toBe('main\nupper')
    expect(await project.commitsOf('upper', 'main')).toEqual([
      'Write upper.txt on upper',
      'Write unpushed.txt on upper',
    ])
  })

  test('a push finds its own pull request behind many newer ones', async ({ projectWith }) => {
    const project = await projectWith(onPush())
    // By history alone, topic would pass against main.
    project.commit('develop:main', { 'develop.txt': '1\n' })
    project.commit('topic:main', { 'topic.txt': '1\n' })
    const others = Array.from({ length: 4 * PAGE_SIZE }, (_, at) => `other-${at}`)
    for (const name of others) project.clone.git('branch', name, 'develop')
    await project.push('main', 'develop', 'topic', ...others)
    await project.open('topic', 'develop')
    for (const name of others) await project.open(name, 'main')
    expect(await project.runner.run('push topic')).toMatchObject({ code: 1, outputs: { parent: 'develop' } })
  })

  test('diff-base reaches back past a cancelled run', async ({ projectWith }) => {
    const project = await projectWith(onPush('{ diff-since: last-success, token: "${{ secrets.ADMIN_TOKEN }}" }'))
    const { runner } = project
    const first = project.clone.git('rev-parse', 'main')
    await project.push('main')
    expect(await runner.run('push main')).toMatchObject({ ...PASSES, outputs: { 'diff-base': '' } })
    project.commit('main', { 'unbuilt.txt': '1\n' })
    await project.push('main')
    await runner.cancel('push main')
    project.commit('main', { 'later.txt': '1\n' })
    await project.push('main')
    expect(await runner.run('push main')).toMatchObject({ ...PASSES, outputs: { 'diff-base': first } })
  })
})
