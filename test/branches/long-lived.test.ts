import { expect, test } from 'vitest'
import { MemoryRepo } from '../support/memory.js'
import { landings, merges, ofMine, type Row, series } from '../support/subjects.js'

test('a long-lived branch with an odd name is known by its landings, and a topic does not inherit that', async () => {
  const repo = new MemoryRepo('main: A Z \n atlas: A B C D \n other: D S \n mine: D X \n atlas: D E', {
    commits: landings('B C D E'),
  })
  expect(await repo.report('mine')).toMatchObject({ parent: 'atlas', confidence: 'likely', passed: false })
  expect(await repo.report('atlas')).toMatchObject({ parent: 'main', status: 'behind', passed: true })
})

const SPARSE = `${series('L', 5).replaceAll(' ', ' o*4 ')}`
const BY_THREE = { S: { by: 'second' }, T: { by: 'third' } }

test.each<Row>([
  [
    'landings among direct pushes',
    `main: A \n minor: A R ${SPARSE} \n other: R S \n mine: R X`,
    ['minor'],
    landings(series('L', 5)),
  ],
  [
    'a merge says whose the shared landings are',
    'main: A B \n minor: A M+B J K L V \n other: L S \n mine: K X',
    ['minor'],
    { ...landings('J K L'), ...merges({ M: 'main into minor' }) },
  ],
  [
    'a topic that merges the line does not inherit its landings',
    'main: A \n minor: A I J K L N \n other: K S M+L \n mine: J X',
    ['minor'],
    { ...landings('I J K L N'), ...merges({ M: 'minor into other' }) },
  ],
  [
    'a product and a version, behind a branch that marks releases',
    'main: A \n widgets-3.6: A R S L \n master: S \n mine: R X',
    ['widgets-3.6'],
    landings('L'),
  ],
  [
    'a series of lines that take only cherry-picks',
    'main: A \n widgets-3.5: A Q \n widgets-3.6: A R S T \n mine: R X',
    ['widgets-3.6'],
    BY_THREE,
  ],
  [
    'a topic that is named for a version',
    'main: A \n node-20.1: A Q \n node-22.1: A R S T \n mine: R X',
    ['node-22.1', 'main'],
  ],
  [
    'a backport that kept its number has not landed',
    "main: A B \n humble: A J K L \n backport: L B' \n mine: K X",
    ['humble'],
    landings('B J K L'),
  ],
])('%s', async (_, graph, candidates, commits) => {
  expect((await ofMine(graph, commits)).candidates).toEqual(candidates)
})
