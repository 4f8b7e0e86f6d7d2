import { expect, test } from 'vitest'
import { landings, merges, ofMine, type Row } from '../support/subjects.js'

test.each<Row>([
  ['a stack', 'main: A \n one: A P \n two: P Q \n mine: Q X', ['two']],
  ['a child and a copy', 'main: A B \n mine: A X Y \n child: Y Z \n copy: Y', ['main']],
  ['a backup of an earlier commit', 'main: A \n mine: A X Y \n mine-backup: X', ['main']],
  ['a sibling that was merged in', 'main: A B \n theirs: B S1 S2 S3 \n mine: B X M+S3', ['main']],
  ['a sibling that is merged again and again', 'main: A \n theirs: A S T \n mine: A X M+S N+T', ['main', 'theirs']],
  ['two topics that have both moved on', 'main: A \n other: A P Q \n mine: P X', ['other', 'main']],
  [
    'the same, where somebody else went on',
    'main: A \n other: A P Q \n mine: P X',
    ['main', 'other'],
    { Q: { by: 'other' } },
  ],
  ['the amended bottom of a stack', "main: A \n mine: A P Q \n two: Q R \n three: R S \n mine: P Q'", ['main']],
  ['a topic cut from a head that takes pull requests', 'main: A \n mine: A P L \n other: P Q', ['main'], landings('L')],
  [
    'a parent that is merged twice',
    'main: A \n lower: A P Q R \n mine: P X M+Q N+R',
    ['lower'],
    merges({ M: 'lower into mine', N: 'lower into mine' }),
  ],
  [
    'a parent that went on after it was merged',
    'main: A \n lower: A P Q R \n mine: P X M+Q',
    ['lower'],
    merges({ M: 'lower into mine' }),
  ],
  [
    'a topic that was merged once',
    'main: A \n lower: A P Q \n mine: P X M+Q',
    ['lower', 'main'],
    merges({ M: 'lower into mine' }),
  ],
  [
    'a topic that landed on the head',
    'main: A \n done: A P Q \n mine: P M+Q',
    ['main', 'done'],
    merges({ M: 'done into mine' }),
  ],
  [
    'two layers on one parent',
    'main: A \n lower: A P Q R \n beside: P S N+Q \n mine: P X M+Q',
    ['lower'],
    merges({ M: 'lower into mine', N: 'lower into beside' }),
  ],
  [
    'a topic that keeps up with the head',
    'main: A \n mine: A P X Y \n other: P Q M+X',
    ['main', 'other'],
    merges({ M: 'mine into other' }),
  ],
  [
    'shared commits that were made on the head',
    'main: A B \n mine: A P M+B X \n split: M',
    ['main', 'split'],
    merges({ M: 'main into mine' }),
  ],
  [
    'the head under its former name',
    'main: A \n before: A P \n -: A S \n mine: P X M+S',
    ['main', 'before'],
    merges({ M: 'side into before' }),
  ],
  ['a head that keeps up with main by itself', 'main: A B \n other: A P \n mine: P X M+B', ['main', 'other']],
  [
    'a topic cut from the parent later on',
    'main: A B \n lower: A P M+B Q \n zeal: M Z \n mine: P X',
    ['lower', 'main'],
    merges({ M: 'main into lower' }),
  ],
  [
    'one merge of another topic is no sign of a base',
    'main: A \n -: A S \n other: A P M+S \n mine: P X',
    ['other', 'main'],
    merges({ M: 'side into other' }),
  ],
])('%s', async (_, graph, candidates, commits) => {
  expect((await ofMine(graph, commits)).candidates).toEqual(candidates)
})
