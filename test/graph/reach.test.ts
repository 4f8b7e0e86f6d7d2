import { expect, test } from 'vitest'
import { reachOf } from '../../src/graph/reach.js'
import { ancestorsOf, firstParentLine } from '../../src/graph/walks.js'
import { MemoryRepo } from '../support/memory.js'
import { randomGraph, seeded } from '../support/random.js'
import fc from 'fast-check'

test('the table gives the answers of the walks, with more tips than one word holds', () =>
  fc.assert(
    fc.property(randomGraph(true), fc.array(fc.nat(), { minLength: 70, maxLength: 70 }), (drawing, numbers) => {
      const graph = new MemoryRepo(drawing).graph()
      const tips = numbers.map((number) => number % graph.size)
      const reach = reachOf(graph, tips)
      const nodes = Array.from({ length: graph.size }, (_, node) => node)
      const ask = () => [
        ...tips.slice(0, 5).map((head) => tips.map(reach.along(firstParentLine(graph, head)))),
        nodes.filter(reach.heldBy([tips[0], tips[40], tips[69]].map((tip) => ({ tip })))),
      ]
      const walked = ask()
      expect(reach.table).toBeUndefined()
      while (!reach.table) reach.along([])
      expect(ask()).toEqual(walked)
      expect(tips.map((tip) => reach.table?.count(tip))).toEqual(
        tips.map((tip) => ancestorsOf(graph, [tip]).filter(Boolean).length),
      )
    }),
    seeded(30),
  ))

test('fewer tips share the work, and other tips do not', () => {
  const graph = new MemoryRepo('main: A B C').graph()
  const reach = reachOf(graph, [1, 2])
  expect([reachOf(graph, [2]) === reach, reachOf(graph, [0, 2]) === reach]).toEqual([true, false])
})
