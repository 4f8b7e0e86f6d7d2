import fc from 'fast-check'
import { expect, test } from 'vitest'
import { type CloneOptions, cloneViews } from '../../src/views/clone-views.js'
import { judgeFor } from '../../src/runs/judge.js'
import { Git } from '../../src/git/git.js'
import { openRepository } from '../../src/git/repository.js'
import { reportOf } from '../../src/render/report.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { Desk } from '../support/desk.js'
import { randomStory } from '../support/histories.js'
import { MemoryRepo } from '../support/memory.js'
import { pushLog } from '../support/pushes.js'
import { cases } from '../support/random.js'
import { reportOn } from '../support/remote.js'
import { Repo } from '../support/repo.js'

/** What each front reads besides the graph. The Action, like a fix, tries no rebase. */
const FRONTS: Record<string, CloneOptions> = {
  action: { reads: 'files', isFix: true },
  'pre-receive': {},
  command: { reads: 'clone' },
}

test("property: each front's fix gives the files of a merge, less only another branch's commits", async () => {
  const seen = { compared: 0, leftOut: 0 }
  await fc.assert(
    fc.asyncProperty(randomStory, async ({ parent, graph, commits, pushes, others }) => {
      const repo = new Repo(graph, { commits })
      const me = Desk.at(repo, 'mine')
      const [head, tip] = [repo.id('mine'), repo.id(parent)]
      const repository = await openRepository(new Git(['-C', me.dir]))
      const settings = await resolveSettings(layerOfOptions({ baseBranch: parent }))
      const lines = new Map<string, readonly string[]>()
      for (const [front, options] of Object.entries(FRONTS)) {
        const views = cloneViews(repository, options)
        const { evidence, history } = (await views.usual()).view
        const record = front === 'action' ? { reflogOf: () => pushLog(repo, pushes.join(' ')) } : {}
        const subject = { branch: 'mine', head }
        const result = await (
          await judgeFor([subject], { history, evidence: { ...evidence, ...record } }, settings)
        )(subject)
        views.close()
        const { fixCommand, passed, reasons } = reportOf(result)
        const plan = result.kind === 'judged' ? result.fix?.remedies[0].plan : undefined
        const leftOut = plan?.leftOut.map(({ commit }) => commit.id) ?? []
        for (const id of fixCommand ? leftOut : []) expect(reasons.fix).toContain(id.slice(0, 7))
        if (fixCommand) lines.set(fixCommand, leftOut)
        else expect(passed || reasons.fix).toBeTruthy()
      }

      for (const [line, leftOut] of lines) {
        const excused = others.map(repo.id).filter((id) => leftOut.includes(id))
        const standIn = `$(git commit-tree -m x ${[tip, ...excused].map((id) => `-p ${id}`).join(' ')} ${tip}^{tree})`
        const { code, stdout } = me.try(`
          git checkout -q -B mine ${head} && merged=$(git merge-tree --write-tree ${standIn} mine) || exit 1
          (${line}) >/dev/null || { git rebase --abort && exit 1; exit 2; }
          git diff --name-status $merged mine && git rev-list mine..${tip}`)
        // A merge that conflicts gives no files to compare, and a line that stops at a conflict keeps the rule.
        if (code === 1) continue
        expect({ code, stdout }, line).toEqual({ code: 0, stdout: '' })
        seen.compared++
        seen.leftOut += leftOut.length
      }
    }),
    cases(10),
  )
  expect(Object.values(seen)).not.toContain(0)
})

const revertOf = (name: string) => ({ subject: `Revert "Change ${name}"`, files: { [`${name}.txt`]: null } })

test.each([
  ['a subtree', 'main: A B \n -: L \n mine: A M+L', {}, 'another history'],
  ['a later pull of a subtree', 'main: A \n -: L K \n main: A V+L B \n mine: V M+K', {}, 'another history'],
  [
    'a revert of what the parent picked',
    "main: A \n mine: A X R \n main: A X'",
    { R: revertOf('X') },
    'make and revert',
  ],
  [
    'a merged pick that the parent reverted',
    "main: A \n mine: A X \n main: A X' R \n mine: X M+X'",
    { R: revertOf('X') },
    'make and revert',
  ],
  [
    'a fixup of a commit that the parent has replaced',
    "main: A \n lower: A P \n mine: P X F G \n lower: A P' Q \n mine: G M+P'",
    { F: { subject: 'fixup! Change P' }, G: { subject: 'fixup! Change X' } },
    'delete the lines',
  ],
])('with %s there is no line, but words', async (_, graph, commits, words) => {
  const baseBranch = graph.includes('lower') ? 'lower' : 'main'
  expect(
    await new MemoryRepo(graph, { commits }).report('mine', { baseBranch, require: 'rebased no-fixups' }),
  ).toMatchObject({
    passed: false,
    fixCommand: null,
    reasons: { fix: expect.stringContaining(words) },
  })
})

test('a side branch of the same history is no obstacle, and its merge is mentioned with the way back', async () => {
  const { fixCommand, reasons } = await new MemoryRepo('main: A B C \n -: A S \n mine: B X M+S').report('mine')
  expect([fixCommand, reasons.fix]).toEqual([
    expect.any(String),
    expect.stringMatching(/inside a merge commit[^]*reset --keep ORIG_HEAD/),
  ])
})

test('a pick that the branch took back is seen beside a replaced commit, and beside a file that looks the same', async () => {
  const commits = { R: revertOf('X'), L: { files: { 'like-x': 'X\n' } } }
  const me = Desk.at(new Repo("main: A \n lower: A P \n mine: P X R L \n lower: A P' X'", { commits }))
  expect(await me.check('mine', { baseBranch: 'lower' })).toMatchObject({
    fixCommand: null,
    reasons: { fix: expect.stringContaining('has since taken it back') },
  })
})

test('without a trial, a revert that a merge of the parent undid gets no line', async () => {
  const graph = "main: A \n lower: A P Q \n mine: Q R \n main: A P' Q' \n mine: R M+Q' \n main: Q' B"
  const me = Desk.at(new Repo(graph, { commits: { R: revertOf('P'), M: { files: { 'P.txt': 'P\n' } } } }))
  const repository = await openRepository(new Git(['-C', me.dir]))
  const views = cloneViews(repository, FRONTS.action)
  const subject = { branch: 'mine', head: me.do('git rev-parse origin/mine') }
  const report = await reportOn((await views.usual()).view, subject, { baseBranch: 'main' }).finally(views.close)
  expect(report).toMatchObject({ fixCommand: null, reasons: { fix: expect.stringContaining('make and revert') } })
})

test('with the files, a change inside a merge and an undoing without a word are seen', async () => {
  const commits = { M: { files: { 'X.txt': 'adapted' } }, U: { files: { 'Y.txt': null } } }
  const me = Desk.at(new Repo("main: A B \n evil: A X M+B \n quiet: B Y U \n main: B Y'", { commits }))
  for (const [branch, words] of [
    ['evil', 'X.txt'],
    ['quiet', 'has since taken it back'],
  ])
    expect(await me.check(branch)).toMatchObject({ fixCommand: null, reasons: { fix: expect.stringContaining(words) } })
})
