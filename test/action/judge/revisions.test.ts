import { expect, test } from 'vitest'
import { resolveInCheckout, resolveOnRemote } from '../../../src/action/judge/revisions.js'
import { Remote } from '../../../src/git/remote.js'
import { openRepository } from '../../../src/git/repository.js'
import { apiFor } from '../../support/action.js'
import { GitHub, REFUSAL } from '../../support/github.js'
import { gitIn } from '../../support/remote.js'
import { Repo } from '../../support/repo.js'

const repo = new Repo('main: A B C')
const B = repo.id('B')

test('an abbreviated id is completed by GitHub, or else from all the commits', async () => {
  const github = await new GitHub(repo).start()
  const remote = new Remote(gitIn(repo.dir), { url: `file://${repo.dir}`, inherited: [], log: () => undefined })
  const resolve = (name: string) => resolveOnRemote(remote, apiFor(github), name)
  expect([await resolve(B.slice(0, 7).toUpperCase()), github.seen.length]).toEqual([B, 1])
  github.intercept = () => ({ status: 422 })
  expect(await resolve(B.slice(0, 7))).toBeUndefined()
  github.intercept = () => REFUSAL
  expect(await resolve(B.slice(0, 7))).toBe(B)
  await remote.close()
})

test('a checkout takes tags and ids, and no other revision', async () => {
  repo.git('tag', '-a', '-m', 'Released', 'v2', B)
  const checkout = await openRepository(gitIn(repo.dir))
  const names = ['v2', 'refs/tags/v2', B.slice(0, 7), 'v2~1', 'HEAD']
  expect(await Promise.all(names.map((name) => resolveInCheckout(checkout, name)))).toEqual([
    B,
    B,
    B,
    undefined,
    undefined,
  ])
})
