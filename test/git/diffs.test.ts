import { expect, test } from 'vitest'
import { readDiffs } from '../../src/git/diffs.js'
import { openRepository } from '../../src/git/repository.js'
import { sandboxIn } from '../../src/git/sandbox.js'
import { Trees } from '../../src/git/trees.js'
import type { Diff } from '../../src/model/files.js'
import { gitIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

const repo = new Repo('main: A B', { commits: { B: { files: { 'src/app.ts': 'app\n', café: 'menu\n' } } } })
const range = { from: repo.id('A'), to: repo.id('B') }

async function diffsWith(presentTreeOf?: (id: string) => string | undefined) {
  const sandbox = sandboxIn(await openRepository(gitIn(repo.dir)))
  const ranges = [range, { from: range.to, to: range.to }]
  return (await readDiffs(new Trees(sandbox, presentTreeOf), ranges).finally(sandbox.close)) as Diff[]
}

test('a diff knows its files by their whole paths', async () => {
  const asked = { 'src/app': false, 'app.ts': false, src: false, 'src/app.ts': true, café: true }
  for (const [path, isThere] of Object.entries(asked)) expect((await diffsWith())[0].has(path), path).toBe(isThere)
  const [diff, empty] = await diffsWith()
  expect([[...diff.keys()], diff.get('café')?.before, empty.size]).toEqual([
    ['café', 'src/app.ts'],
    `000000 ${'0'.repeat(40)}`,
    0,
  ])
})

test('a tree that a damaged clone has lost gives no diff, and not an empty one', async () => {
  const diffs = await diffsWith((id) => (id === range.from ? 'a'.repeat(40) : undefined))
  expect(diffs.map((diff) => diff?.size)).toEqual([undefined, 0])
})
