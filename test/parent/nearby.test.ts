import { expect, test } from 'vitest'
import { ofMine, type Row } from '../support/subjects.js'

test.each<Row>([
  ['merging the parent in changes nothing', 'main: A \n develop: A B C \n mine: B X M+C Y', ['develop']],
  [
    'refs that tools make',
    'main: A \n mine: A X Y \n gh-readonly-queue/main/pr-1: X Q \n graphite-base/1: X',
    ['main'],
  ],
  ['a quiet parent behind a fresh copy', 'main: A@90 o*99 B \n 1.x: B R@60 o*99 \n mine: R X@1 \n copy: X', ['1.x']],
  [
    'a parent whose commits are dated years back',
    'main: A@9 \n 1.x: A R@8 \n mine: R X \n 1.x: R S@900 o*150 T@1',
    ['1.x'],
  ],
  ['no shared history', 'main: A \n mine: X', []],
])('%s', async (_, graph, candidates, commits) => {
  expect((await ofMine(graph, commits)).candidates).toEqual(candidates)
})
