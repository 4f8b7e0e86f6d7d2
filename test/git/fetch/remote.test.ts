import { describe, expect, test } from 'vitest'
import { Remote } from '../../../src/git/fetch/remote.js'
import { UnreachableError } from '../../../src/git/fetch/transfer.js'
import { Commits } from '../../../src/graph/commits.js'
import type { Fault } from '../../support/github.js'
import { beforeGit, gitIn, hosted } from '../../support/remote.js'
import { Repo } from '../../support/repo.js'

const repo = new Repo('main: A B C \n topic: B X')
repo.git('tag', '--annotate', '-m', 'Released', 'v1', repo.id('B'))
repo.git('tag', 'v1.1', repo.id('C'))
repo.git('tag', 'a-tree', `${repo.id('C')}^{tree}`)
const GONE = Array.from({ length: 25 }, (_, at) => String(at + 1).padStart(40, 'a'))

async function fetched(remote: Remote, ids: string[], depth: number, commits = new Commits()) {
  await remote.fetchCommits(ids, depth, commits)
  return [...commits.values()]
    .map(({ subject }) => subject.slice(-1))
    .sort()
    .join('')
}

const WAYS = {
  'in a conversation': () => hosted(repo),
  'by path': () => hosted(repo, {}, { url: repo.dir }),
  'with a helper that will not converse': () =>
    hosted(
      repo,
      beforeGit('case "$*" in *remote-http*) printf "stateless-connect\\n\\nfallback\\n"; exec cat >/dev/null;; esac'),
    ),
}

describe.for(Object.entries(WAYS))('%s', ([, connect]) => {
  test('branches, tags and ids', async () => {
    const { remote } = await connect()
    expect(await remote.branches()).toEqual(
      ['main', 'topic'].map((name) => ({ name, tip: repo.id(name), remote: 'origin' })),
    )
    expect(await remote.defaultBranch()).toBe('main')
    const names = ['v1', 'refs/tags/v1', repo.id('B'), repo.id('B').slice(0, 9)]
    expect(await Promise.all(names.map((name) => remote.resolve(name)))).toEqual(names.map(() => repo.id('B')))
    for (const name of ['v', 'main', 'a-tree', 'v1\n', GONE[0]]) expect(await remote.resolve(name)).toBeUndefined()
  })

  test("a tag for a fetched commit's tree names no commit", async () => {
    const { remote } = await connect()
    expect([await fetched(remote, [repo.id('C')], 1), await remote.resolve('a-tree')]).toEqual(['C', undefined])
  })

  test('commits to a depth, and then the rest; one that has gone is left out', async () => {
    const { remote } = await connect()
    const commits = new Commits()
    expect(await fetched(remote, [repo.id('X'), GONE[0]], 1, commits)).toBe('X')
    expect(await fetched(remote, [repo.id('C')], 2, commits)).toBe('BCX')
    expect(await fetched(remote, [repo.id('A')], Infinity, commits)).toBe('ABCX')
  })
})

describe('faults', () => {
  test('any number of commits may have gone, at one request each', async () => {
    const { remote, github, said } = await hosted(repo)
    expect(await fetched(remote, [...GONE, repo.id('A')], 16)).toBe('A')
    expect([github.seen.length, said]).toEqual([GONE.length + 2, []])
  })

  const result = { 'content-type': 'application/x-git-upload-pack-result' }
  test.for<[string, Fault]>([
    ['a bad gateway', { status: 502 }],
    ['a reply that breaks off', { status: 200, breaksOff: true }],
    ['an empty reply', { status: 200, body: '', headers: result }],
    ['a reply without its end', { status: 200, body: `003d${repo.id('C')} refs/heads/main\n`, headers: result }],
    ["a proxy's page", { status: 200, body: '<html>Sign in</html>' }],
  ])('%s is tried again, and never taken for an answer', async ([, fault]) => {
    const { remote, github, said } = await hosted(repo)
    let posts = 0
    github.intercept = ({ path }) => path.endsWith('upload-pack') && ++posts % 2 === 1 && fault
    expect(await remote.branches()).toHaveLength(2)
    expect(await fetched(remote, [repo.id('X')], 16)).toBe('ABX')
    expect(said).toEqual(Array(2).fill(expect.stringContaining('Trying again')))
    github.intercept = ({ path }) => path.endsWith('upload-pack') && fault
    await expect(remote.branches()).rejects.toThrow(UnreachableError)
  })

  test('closing ends what is under way, and the remote can be used again', async () => {
    const { remote, github, said } = await hosted(repo)
    const closed = new Promise((resolve) => {
      github.intercept = () => (resolve(remote.close()), { status: 0, stalls: true })
    })
    await Promise.all([closed, expect(fetched(remote, [repo.id('X')], 16)).rejects.toThrow()])
    github.intercept = () => undefined
    expect([await remote.defaultBranch(), said]).toEqual(['main', []])
  })

  test('a git that cannot be started is named as the cause', async () => {
    const remote = new Remote(gitIn('.', { PATH: '/nowhere' }), { url: repo.dir, inherited: [], log: () => undefined })
    await expect(remote.branches()).rejects.toThrow('git could not be started')
  })
})
