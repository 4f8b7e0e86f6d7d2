import { expect, test } from 'vitest'
import { History, MissingCommitError } from '../../src/views/history.js'
import { OVER_THE_NETWORK } from '../../src/views/pace.js'
import { compare } from '../../src/graph/compare.js'
import { MemoryRepo } from '../support/memory.js'

function watched(repo: MemoryRepo) {
  const depths: number[] = []
  const history = new History(
    (tips, depth, commits) => (depths.push(depth), repo.source(tips, depth, commits)),
    OVER_THE_NETWORK,
  )
  async function behind() {
    await history.readTips([repo.id('topic'), repo.id('main')])
    return history.answer(
      (graph) => compare(graph, graph.node(repo.id('topic')), graph.node(repo.id('main'))).missing.length,
    )
  }
  return { history, depths, behind }
}

test('a far fork takes few rounds', async () => {
  const { behind, depths } = watched(new MemoryRepo('main: A B \n topic: B X \n main: B o*2000'))
  expect([await behind(), depths.length]).toEqual([2000, 3])
})

test('a trunk that ends in a merge is read with short steps, until its shape is known', async () => {
  const repo = new MemoryRepo('main: A B \n topic: B X \n main: B o*30 C \n -: C S \n main: C M+S')
  const { history, behind, depths } = watched(repo)
  history.trunk = repo.id('main')
  expect([await behind(), depths]).toEqual([33, [16, 32]])
})

test('a commit that is gone is asked for once, and is an error only where it is needed', async () => {
  const { history, depths } = watched(new MemoryRepo('main: A'))
  const gone = 'a'.repeat(40)
  for (let times = 0; times < 2; times++) expect(await history.answer((graph) => graph.nodeIfAny(gone))).toBeUndefined()
  await expect(history.answer((graph) => graph.node(gone))).rejects.toThrow(MissingCommitError)
  expect(depths).toHaveLength(1)
})

test('among many tips, those that are sure to be needed come in depth in the same round', async () => {
  const others = Array.from({ length: 40 }, (_, at) => `other-${at}: B o`).join('\n')
  const repo = new MemoryRepo(`main: A B \n${others}\n main: B C o*20`)
  const { history, depths } = watched(repo)
  history.sure = [repo.id('main')]
  await history.readTips([...repo.tips.values()])
  expect([depths, history.has(repo.id('C'))]).toEqual([[1, 32], true])
})
