import { expect, test } from 'vitest'
import { firstPosition, linesOf } from '../../src/graph/lines.js'
import { firstParentLine } from '../../src/graph/walks.js'
import { MemoryRepo } from '../support/memory.js'
import { randomGraph, seeded } from '../support/random.js'
import fc from 'fast-check'

test('the index says what walking the lines says, also of lines with different roots', () =>
  fc.assert(
    fc.property(randomGraph(true), fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 20 }), (drawing, pairs) => {
      const graph = new MemoryRepo(`${drawing}\n pages: U o*30`).graph()
      const lines = linesOf(graph)
      const branches = pairs.map(([number]) => ({ tip: number % graph.size }))
      const through = lines.indexOf(branches)
      for (const [tip, other] of pairs.map((pair) => pair.map((number) => number % graph.size))) {
        const [ours, theirs] = [firstParentLine(graph, tip), new Set(firstParentLine(graph, other))]
        const position = ours.findIndex((node) => theirs.has(node))
        expect(new Set(through(other))).toEqual(new Set(branches.filter((each) => lines.has(each.tip, other))))
        expect([
          lines.has(other, tip),
          lines.lastShared(tip, other),
          lines.firstApart(tip, other),
          firstPosition(ours, other, lines),
        ]).toEqual([
          theirs.has(tip),
          ours[position],
          ours.findLast((node) => !theirs.has(node)),
          position < 0 ? Infinity : position,
        ])
      }
    }),
    seeded(30),
  ))
