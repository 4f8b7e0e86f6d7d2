// The whole wording of each verdict, in each medium. The clock is fixed, so the commit ids are too.
import { expect, test } from 'vitest'
import { judgeTarget, openSession, settingsOf } from '../../src/engine/session.js'
import type { Options } from '../../src/library.js'
import { annotationsOf } from '../../src/render/annotations.js'
import { explain } from '../../src/render/explanation.js'
import { commentOn, commitStatusOf } from '../../src/render/pull-request.js'
import { summaryOf } from '../../src/render/summary.js'
import { NO_PAINT, terminalText } from '../../src/render/terminal.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { type Drawing } from '../support/drawing.js'
import { Repo } from '../support/repo.js'

const edit = (text: string) => ({ files: { 'src/cart.ts': text } })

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
  ['merged-in', 'main: A B C \n mine: A X M+B Y N+C', { require: 'rebased linear' }],
  [
    'fixups',
    'main: A \n mine: A X F G',
    { require: 'no-fixups' },
    { F: { subject: 'fixup! Change X' }, G: { subject: 'fixup! Change A' } },
  ],
  ['conflicts', 'main: A B \n mine: A X', { require: 'no-conflicts' }, { A: edit('a'), B: edit('b'), X: edit('x') }],
  ['stale', "main: A \n lower: A P \n mine: P X \n lower: A P'"],
  ['unrelated', 'main: A \n mine: X', { baseBranch: 'main' }],
  ['wrong-cut', 'main: A \n develop: A B \n mine: B X', { rules: 'mine: main' }],
  ['wrong-base', 'main: A \n develop: A B \n mine: B X', { rules: 'mine: develop', baseBranch: 'main' }],
  ['unnamed', 'main: A \n mine: A X', { rules: 'feature/**: main\nfix/*: main', require: 'named' }],
  ['ambiguous-passes', 'main: A \n other: A P Q \n mine: P X'],
  ['ambiguous-fails', 'main: A \n other: A P Q \n mine: P X', { whenAmbiguous: 'fail' }],
  ['undetermined', 'main: A B \n mine: A X'],
])('%s', async (name, graph, options = {}, commits = {}) => {
  const repo = new Repo(graph, { commits, now: Date.UTC(2026, 0, 1) / 1000 })
  const { dir } = name === 'undetermined' ? repo.clone('mine', '--depth=1') : repo.clone('mine')
  const session = await openSession(dir, layerOfOptions(options), () => undefined)
  const result = await judgeTarget(session, await settingsOf(session))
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
