// A branch and main edit, rename and delete the same few files, while the branch's first commits may land.
// Git's own merge, started where the branch's own commits truly begin, says what a fix must give.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Desk } from '../support/desk.js'
import { parent } from '../support/fixing.js'
import { cases } from '../support/random.js'
import { Repo } from '../support/repo.js'

const textOf = (word: string) => Array.from({ length: 30 }, (_, line) => `${word} ${line}\n`).join('')

/** Each acts on the file `$f`. `word` is new each time. */
const EDITS = {
  top: (word: string) => `{ echo ${word}; tail -n +2 $f; } >.git/new && cat .git/new >$f`,
  bottom: (word: string) => `echo ${word} >>$f`,
  rename: (word: string) => `git mv $f ${word}`,
  remove: () => 'rm $f',
  add: (word: string) => `printf '${textOf(word).replaceAll('\n', '\\n')}' >${word}`,
}
type Edit = [kind: keyof typeof EDITS, file: number]

const edit = fc.tuple(fc.constantFrom('top', 'top', 'bottom', 'rename', 'rename', 'remove', 'add'), fc.nat(11))
const commits = (minLength: number, maxLength: number) => fc.array(edit, { minLength, maxLength })
const story = fc.record({
  mine: commits(1, 3),
  before: commits(0, 1),
  landing: fc.constantFrom('none', 'squash', 'squash', 'pick', 'pick'),
  landedCount: fc.nat(2),
  isReverted: fc.constantFrom(false, false, false, true),
  after: commits(1, 2),
})

const committing = (who: string, edits: readonly Edit[]) =>
  edits.flatMap(([kind, file], at) => [
    `set -- $(git ls-files) && shift $((${file} % $#)) && f=$1`,
    EDITS[kind](`${who}-${at}`),
    `git add -A && git commit -qm ${who}-${at}`,
  ])

test('property: with renames and deletions on both sides, a fix gives the files of a merge, or stops where git does', async () => {
  const outcomes = new Set<string>()
  const files = Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [name, textOf(name)]))
  const start = Desk.at(new Repo('main: A', { commits: { A: { files } } }))
  start.do('git remote remove origin')
  await fc.assert(
    fc.asyncProperty(story, async ({ mine, before, landing, landedCount, isReverted, after }) => {
      const me = start.copy()
      me.do('git switch -qc mine', ...committing('mine', mine), 'git switch -q main', ...committing('before', before))
      const kept = mine.length - Math.min(landedCount + 1, mine.length)
      const land = {
        none: 'false',
        squash: `git merge -q --squash mine~${kept} && git commit -qm 'Land it (#7)'`,
        pick: `git cherry-pick mine~${mine.length}..mine~${kept}`,
      }[landing]
      const reverting = isReverted ? '&& git revert --no-edit $old..' : ''
      const undoing = 'git cherry-pick --abort; git reset -q --hard $old; false'
      const hasLanded = !me.try(`old=$(git rev-parse HEAD); { ${land} ${reverting}; } || { ${undoing}; }`).code
      me.do(...committing('after', after), 'git switch -q mine')

      // Where main has deleted a file since, the commits that made it may count as landed, or as the branch's own again.
      const mayBeLost = after.some(([kind]) => kind === 'remove')
      const ownCounts = [0, 1, 2, 3].filter((count) => {
        if (!hasLanded || isReverted) return count === mine.length
        return mayBeLost ? count >= kept && count <= mine.length : count === kept
      })
      const readings = ownCounts.map((count) => {
        const merging = `git merge-tree --write-tree $(git commit-tree -m x -p mine~${count} main^{tree}) mine`
        const rebasing = `git rebase -q --onto main mine~${count} mine~0 >&2 && git rev-parse HEAD^{tree}`
        const [merge, rebase] = [me.try(merging), me.try(rebasing)]
        me.try('git rebase --abort; git switch -qf mine')
        if (rebase.code) return merge.code ? ['refused'] : ['refused', merge.stdout.trim()]
        return merge.code || merge.stdout === rebase.stdout ? [rebase.stdout.trim()] : ['refused']
      })

      const { code, stdout, all } = await parent(me, 'check --fix --json')
      const { merged, refusal } = JSON.parse(stdout)
      // Where the branch deletes the file of a commit that main picked, only the user knows whether main is to keep it.
      const mayUndoPick = hasLanded && landing === 'pick' && mine.slice(1).some(([kind]) => kind === 'remove')
      if (mayUndoPick && refusal?.problem.includes('has since taken it back')) return
      const result = code ? 'refused' : me.do(`git rev-parse ${merged ? 'main' : 'mine'}^{tree}`)
      expect(readings.flat(), all).toContain(result)
      outcomes.add(code ? 'refused' : 'finished')
    }),
    cases(2),
  )
  expect(outcomes).toContain('finished')
})
