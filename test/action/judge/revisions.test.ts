import { expect, test } from 'vitest'
import { resolveInCheckout } from '../../../src/action/judge/revisions.js'
import { openRepository } from '../../../src/git/repository.js'
import { gitIn } from '../../support/remote.js'
import { Repo } from '../../support/repo.js'

const repo = new Repo('main: A B C')
const B = repo.id('B')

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
