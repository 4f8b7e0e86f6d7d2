import { expect, test } from 'vitest'
import { landings, ofMine, type Row, series } from '../support/subjects.js'

const TWELVE = series('U', 12)

test.each<Row>([
  [
    'a default branch that catches up at releases',
    `stable: A@90 B C \n mine: B X \n unstable: C V@9 ${TWELVE}`,
    ['unstable'],
    landings(TWELVE),
  ],
  [
    'the same, with a hotfix that was not merged back',
    `stable: A@90 B C H \n mine: B X \n unstable: C V@9 ${TWELVE}`,
    ['unstable', 'stable'],
    landings(`H ${TWELVE}`),
  ],
  [
    'a default branch just after a release',
    'stable: A B C \n mine: B X \n unstable: C L',
    ['stable', 'unstable'],
    landings('L'),
  ],
  [
    'a quiet trunk beside a large feature',
    `main: A@90 B C \n mine: B X \n epic: C V@9 ${TWELVE}`,
    ['epic', 'main'],
    landings(TWELVE),
  ],
  [
    'a busy trunk beside a large feature',
    `main: A@90 B C \n mine: B X \n epic: C V@9 ${TWELVE} \n main: C D`,
    ['main'],
    landings(TWELVE),
  ],
  [
    'a default branch left behind within days',
    `stable: A B C \n mine: B X \n unstable: C ${TWELVE}`,
    ['unstable', 'stable'],
    landings(TWELVE),
  ],
  ['a busy week on a release', `main: A B C \n mine: B X \n release/2: C ${TWELVE}`, ['main'], landings(TWELVE)],
  ['a release cut at the tip of the trunk', 'main: A B C \n mine: B X \n release/2: C L', ['main'], landings('L')],
  [
    'a branch that marks releases, and is merged back',
    'main: A \n 3.x: A R S \n master: S V \n 3.x: S M+V L \n mine: R X',
    ['3.x'],
    landings('V L'),
  ],
  [
    'a release line with fixes of its own is no follower',
    'main: A \n 1.x: A R S F \n 2.x: S M+F K L \n mine: R X',
    ['1.x', '2.x'],
    landings('F K L'),
  ],
  [
    'nor is a line that takes no pull requests',
    'main: A \n 1.x: A R S o*20 \n epic: S J K L \n mine: R X',
    ['1.x'],
    landings('J K L'),
  ],
  ['a default branch that was cut from main', 'version-3: A B C V \n main: C D \n mine: B X', ['main', 'version-3']],
  [
    'a line that ended after the head left it',
    'main: A@300 \n 1.x: A R S \n mine: R X \n 2.x: A M+S T@5',
    ['2.x', '1.x'],
    landings('R'),
  ],
  ['a line that had ended before', 'main: A@300 \n 1.x: A R \n 2.x: A M+R T@5 \n mine: R X', ['1.x'], landings('R')],
])('%s', async (_, graph, candidates, commits) => {
  expect((await ofMine(graph, commits)).candidates).toEqual(candidates)
})
