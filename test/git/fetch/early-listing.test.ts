// The branches are listed beside git's greeting, by a request that git does not make.
import { expect, test } from 'vitest'
import type { Fault } from '../../support/github.js'
import { hosted } from '../../support/remote.js'
import { Repo } from '../../support/repo.js'

const repo = new Repo('main: A \n topic: A X')
const BRANCHES = ['main', 'topic'].map((name) => ({ name, tip: repo.id(name), remote: 'origin' }))
const RESULT = { 'content-type': 'application/x-git-upload-pack-result' }

test('it needs no answer to the greeting, and a second listing is a fresh one', async () => {
  const moving = new Repo('main: A')
  const { remote, github } = await hosted(moving)
  github.intercept = ({ path }) => path.endsWith('/info/refs') && { status: 200, stalls: true }
  await remote.greet(1)
  expect([await remote.branches(), await remote.defaultBranch()]).toMatchObject([[{ tip: moving.id('A') }], 'main'])
  await remote.close()
  github.intercept = () => false
  moving.draw('main: A B')
  expect(await remote.branches()).toMatchObject([{ tip: moving.id('B') }])
})

test.each<[string, Fault]>([
  ['an error', { status: 502 }],
  ['a redirect', { status: 301, headers: { location: '/elsewhere' } }],
  ['a page', { status: 200, body: '<html>' }],
  ['a list that ends too soon', { status: 200, headers: RESULT, body: `003d${repo.id('A')} refs/heads/main\n` }],
  ['a reply that breaks off', { status: 200, headers: RESULT, breaksOff: true }],
])('after %s, git asks again', async (_, fault) => {
  const { remote, github } = await hosted(repo)
  let posts = 0
  github.intercept = ({ path }) => path.endsWith('upload-pack') && ++posts === 1 && fault
  await remote.greet(1)
  expect([await remote.branches(), posts]).toEqual([BRANCHES, 2])
})

test.each([
  ['a proxy', { no_proxy: '127.0.0.1', https_proxy: 'http://127.0.0.1:1' }, []],
  ['a certificate', {}, [['http.sslCAInfo', '/nowhere']]],
  ['another address', {}, [['url.http://localhost:.insteadOf', 'http://127.0.0.1:']]],
] as const)('where git has %s, it is left to git', async (_, env, inherited) => {
  const { remote } = await hosted(repo, env, { inherited })
  await remote.greet(0)
  expect(remote.isListedEarly).toBe(false)
})
