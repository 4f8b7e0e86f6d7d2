// The whole wording of each verdict, in each medium. The clock is fixed.
import { expect, test } from 'vitest'
import type { Options } from '../../src/library.js'
import { annotationsOf } from '../../src/render/annotations.js'
import { explain } from '../../src/render/explanation.js'
import { commentOn, commitStatusOf } from '../../src/render/pull-request.js'
import { summaryOf } from '../../src/render/summary.js'
import { NO_PAINT, terminalText } from '../../src/render/terminal.js'
import { type Drawing } from '../support/drawing.js'
import { MemoryRepo } from '../support/memory.js'

test.each<[string, string, Options?, Drawing['commits']?]>([
  ['rebased', 'main: A \n develop: A B \n mine: B X'],
  ['contained', 'main: A B \n mine: A'],
  ['no-parent', 'main: A \n mine: X'],
  ['spared', 'main: A B \n mine: A X', { exempt: 'mine' }],
  ['tolerated', 'main: A B \n mine: A X', { maxBehind: 1 }],
  [
    'behind',
    'main: A o*14 \n mine: A o*5',
    { maxBehind: 3, helpText: 'See [the guide](https://example.com), or ask @team.' },
  ],
  ['in-own-clone', "main: A \n lower: A P \n mine: P X \n lower: A P'"],
  ['merge-instead', 'main: A B \n mine: A X', { require: 'up-to-date', fixBy: 'merge' }],
  ['merged-in', 'main: A B C \n mine: A X M+B Y N+C', { require: 'rebased linear' }],
  [
    'fixups',
    'main: A \n mine: A X F G',
    { require: 'no-fixups' },
    { F: { subject: 'fixup! Change X' }, G: { subject: 'fixup! Change A' } },
  ],
  ['conflicts', 'main: A B \n mine: A X', { require: 'no-conflicts' }],
  ['stale', "main: A \n lower: A P \n mine: P X \n lower: A P'"],
  ['unrelated', 'main: A \n mine: X', { baseBranch: 'main' }],
  ['wrong-cut', 'main: A \n develop: A B \n mine: B X', { rules: 'mine: main' }],
  ['wrong-base', 'main: A \n develop: A B \n mine: B X', { rules: 'mine: develop', baseBranch: 'main' }],
  ['unnamed', 'main: A \n mine: A X', { rules: 'feature/**: main\nfix/*: main', require: 'named' }],
  ['ambiguous-passes', 'main: A \n other: A P Q \n mine: P X'],
  ['ambiguous-fails', 'main: A \n other: A P Q \n mine: P X', { whenAmbiguous: 'fail' }],
  ['ambiguous-behind', 'main: A B \n other: A P Q \n mine: P X'],
  ['subtree', 'main: A B \n -: L \n mine: A M+L'],
  ['undetermined', 'main: A B \n mine: A X'],
])('%s', async (name, graph, options = {}, commits = {}) => {
  const repo = new MemoryRepo(graph, { commits, now: Date.UTC(2026, 0, 1) / 1000 })
  repo.evidence.conflictsIn = () => ['src/cart.ts']
  if (name === 'undetermined') repo.commits.delete(repo.id('A'))
  const result = await repo.judge('mine', options, { checkout: { isLocal: name === 'in-own-clone' } })
  const explanation = explain(result)
  const media = {
    terminal: terminalText(explanation, NO_PAINT),
    annotations: annotationsOf(explanation)
      .map(({ title, message }) => `[${title}]\n${message}`)
      .join('\n\n'),
    status: Object.values(commitStatusOf(result)).join(': '),
    comment: result.kind === 'judged' && explanation.state === 'failed' ? commentOn(result) : '',
    summary: summaryOf(result, explanation, 'https://example.com/team/project'),
  }
  const text = Object.entries(media).flatMap(([medium, words]) => (words ? `==== ${medium}\n${words.trimEnd()}\n` : []))
  await expect(text.join('\n')).toMatchFileSnapshot(`__snapshots__/${name}.txt`)
})

test('where files cannot be read, a clone is told what to do, partial or not', async () => {
  const repo = new MemoryRepo('main: A B \n mine: A X')
  repo.evidence.seesMergesByContent = true
  repo.evidence.files = { diffOf: () => undefined, treeOf: () => undefined, threeWay: () => 'missing-files' }
  const { reasons } = await repo.report('mine', {}, { checkout: { isCurrent: true } })
  expect(reasons.verdict).toContain("In a partial clone, '--fetch' gets them. In any other, run 'git fsck'.")
})
