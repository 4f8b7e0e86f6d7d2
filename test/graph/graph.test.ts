import { expect, test } from 'vitest'
import { Commits } from '../../src/graph/commits.js'
import { Graph, Unread } from '../../src/graph/graph.js'

const graphOf = (...rows: [id: string, time: number, ...parents: string[]][]) =>
  new Graph(
    new Commits(
      rows.map(([id, time, ...parents]) => ({
        id,
        parents,
        author: '',
        committer: '',
        authoredAt: time,
        committedAt: time,
        subject: '',
      })),
    ),
  )

const idsOf = (graph: Graph) => Array.from({ length: graph.size }, (_, node) => graph.id(node))

test('parents come first, and else the oldest, whatever the dates', () => {
  const graph = graphOf(['merge', -5, 'late', 'side'], ['late', 1e18, 'root'], ['other', 20], ['side', 30], ['root', 9])
  expect(idsOf(graph)).toEqual(['root', 'late', 'side', 'merge', 'other'])
  expect([graph.isComplete, graph.parents(3), graph.firstParent(3), graph.firstParent(0)]).toEqual([
    true,
    [1, 2],
    1,
    undefined,
  ])
  expect([-5, 1e18, 30, 31].map((time) => graph.authoredAt(time))).toEqual([[3], [1], [2], []])
})

test('an unread parent is a node, dated as its oldest child', () => {
  const graph = graphOf(['new', 20, 'unread'], ['old', 10, 'unread'])
  const unread = graph.node('unread')
  expect([graph.isComplete, graph.isRead(unread), graph.time(unread), graph.parents(unread)]).toEqual([
    false,
    false,
    10,
    [],
  ])
  expect(() => graph.commit(unread)).toThrow(Unread)
  expect(() => graph.node('unknown')).toThrow(Unread)
})

test('no commits at all', () => {
  expect([graphOf().size, graphOf().authoredAt(1)]).toEqual([0, []])
})
