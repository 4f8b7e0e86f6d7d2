import { describe, expect, test } from 'vitest'
import { judgeOutgoing } from '../../src/runs/judge-push.js'
import { openAt } from '../../src/git/repository.js'
import { openSession } from '../../src/views/session.js'
import { reportOf } from '../../src/render/report.js'
import { layerOf } from '../../src/settings/source.js'
import { gitIn, reportIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

/** With one clock, the commits that two drawings begin with are the same. */
const drawing = { now: Math.floor(Date.now() / 1000) }

/** A clone on `topic`, with both remotes fetched. */
function cloneOf(ours: string, theirs: string) {
  const [origin, upstream] = [new Repo(ours, drawing), new Repo(theirs, drawing)]
  const clone = origin.clone('topic')
  clone.git('remote', 'add', '--fetch', 'upstream', upstream.dir)
  return { ...clone, origin, upstream }
}

/** The report, where `check`, `--fetch` and pre-push agree on the parent's tip. */
async function agreed({ dir, git }: ReturnType<typeof cloneOf>) {
  const session = await openSession(dir, layerOf([]), () => undefined, openAt(dir, gitIn(dir)))
  const pushed = await judgeOutgoing(session, 'origin', [{ branch: 'topic', tip: git('rev-parse', 'topic') }])
  const [local, ...others] = [await reportIn(dir), await reportIn(dir, {}, { live: {} }), reportOf(pushed[0])]
  const { parentSha, passed } = local
  expect(others).toMatchObject([
    { parentSha, passed },
    { parentSha, passed },
  ])
  return local
}

describe('with origin and upstream', () => {
  test('a personal fork goes by upstream, and says so, unless gh has marked origin', async () => {
    const clone = cloneOf('main: A B \n topic: B X', 'main: A B C')
    const report = await agreed(clone)
    expect(report).toMatchObject({ parentSha: clone.upstream.id('C'), passed: false })
    expect(JSON.stringify(report.reasons)).toContain('upstream')
    clone.git('config', 'remote.origin.gh-resolved', 'base')
    expect(await agreed(clone)).toMatchObject({ parentSha: clone.origin.id('B'), passed: true })
  })

  test('a project made from a template goes by origin', async () => {
    const clone = cloneOf('main: A B C \n topic: B X', 'main: T')
    expect(await agreed(clone)).toMatchObject({ parentSha: clone.origin.id('C'), behind: 1, passed: false })
  })

  test("a team's fork goes by origin, unless gh has marked upstream, or a fork's pull request is judged", async () => {
    const clone = cloneOf('main: A B TEAM \n topic: TEAM X', 'main: A B C')
    const { dir, origin, upstream, git } = clone
    expect(await agreed(clone)).toMatchObject({ parentSha: origin.id('TEAM'), ahead: 1, passed: true })
    const byUpstream = { parentSha: upstream.id('C'), ahead: 2 }
    const job = { system: 'CI', branch: 'topic', pull: { number: 1, target: 'main', fromFork: true } }
    expect(await reportIn(dir, {}, { live: { job } })).toMatchObject(byUpstream)
    // gh may also name the repository, on any remote.
    git('remote', 'set-url', 'upstream', 'git@example.com:Makers/Project.git')
    git('config', 'remote.origin.gh-resolved', 'makers/project')
    expect(await reportIn(dir)).toMatchObject(byUpstream)
  })

  test('--base-branch REMOTE/NAME means that remote, while origin/NAME in the file means NAME', async () => {
    const { dir, origin, upstream, git, sh } = cloneOf('main: A B \n topic: B X', 'main: A B C')
    const tipBy = async (baseBranch?: string, live?: object) =>
      (await reportIn(dir, { baseBranch }, { live })).parentSha
    expect([await tipBy('origin/main'), await tipBy('origin/main', {})]).toEqual([origin.id('B'), origin.id('B')])
    await expect(tipBy('upstream/topic')).rejects.toThrow('git fetch upstream')
    await sh('mkdir .github && echo "base-branch: origin/main" >.github/git-parent.yml')
    expect(await tipBy()).toBe(upstream.id('C'))
    git('remote', 'rename', 'upstream', 'a/colleague')
    expect([await tipBy('a/colleague/main'), await tipBy('a/colleague/main', {})]).toEqual(
      Array(2).fill(upstream.id('C')),
    )
  })
})

test('a branch that is a symbolic ref can be named as the parent', async () => {
  const repo = new Repo('main: A B \n topic: A X')
  repo.git('symbolic-ref', 'refs/heads/master', 'refs/heads/main')
  const answer = { parentSha: repo.id('B'), behind: 1 }
  for (const options of [{ baseBranch: 'master' }, { rules: '**: master' }])
    expect(await reportIn(repo.dir, { branch: 'topic', ...options })).toMatchObject(answer)
})

test('replace refs are ignored, and are mentioned where no parent is found', async () => {
  const repo = new Repo('main: A B \n topic: X Y')
  const words = async () => JSON.stringify(await reportIn(repo.dir, { branch: 'topic' }))
  expect(await words()).not.toMatch(/replace/i)
  repo.git('replace', '--graft', repo.id('X'), repo.id('B'))
  expect(await words()).toMatch(/"parent":null.*replace/i)
})
