import { expect, test } from 'vitest'
import { MemoryRepo } from '../support/memory.js'
import { ofMine, type Row } from '../support/subjects.js'

test.each<Row>([
  ['a parent that was rebased', "main: A \n lower: A P Q \n mine: Q X \n main: A B \n lower: B P' Q'", ['lower']],
  ['a parent that was amended', "main: A \n lower: A P \n mine: P X \n lower: A P'", ['lower']],
  ['a backup from before a rebase', "main: A B \n spare: A X Y \n mine: B X' Y' Z", ['main']],
  ['a backport of the branch', "main: A B \n release/1: A R \n mine: B F G H \n backport: R F' G'", ['main']],
  ['the backport itself', "main: A B \n release/1: A R \n fix: B F G \n mine: R F' G'", ['release/1']],
])('%s', async (_, graph, candidates, commits) => {
  expect((await ofMine(graph, commits)).candidates).toEqual(candidates)
})

test("a branch that a script made in the same second is no rewording of the head's commit", async () => {
  const repo = new MemoryRepo('main: A \n mine: A X@1 \n other: A Y@1 Z@1')
  for (const name of ['Y', 'Z']) {
    const commit = repo.commits.get(repo.id(name))!
    const { authoredAt } = repo.commits.get(repo.id('X'))!
    repo.commits.set(commit.id, { ...commit, authoredAt, committedAt: authoredAt + 600 })
  }
  expect(await repo.report('mine')).toMatchObject({ candidates: ['main'] })
})
