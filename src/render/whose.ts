// Whose a commit is, in words: why it is left out of a fix, or why it stays although it may not be the branch's.
import type { OthersCommits } from '../fix/others-commits.js'
import type { Doubted, Excuse, LeftOut, Plan } from '../fix/plan.js'
import { remembered } from '../graph/memo.js'
import type { Commit, CommitId } from '../model/commit.js'
import type { Gap } from '../model/files.js'
import { shellWord } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import { allOf, type Block, command, text } from './blocks.js'
import { code, commitSpan, count, joined, type Phrase, say } from './phrase.js'

/** Finishes "2 commits…". `by` has the parent's commits that stand for them. */
function excuseText(excuse: Excuse, parent: string, by: readonly CommitId[]): Phrase {
  const commits =
    by.length > 3
      ? say`${commitSpan(by.at(-1) ?? '')} to ${commitSpan(by[0] ?? '')}`
      : joined(by.toReversed().map(commitSpan), 'and')
  switch (excuse.kind) {
    case 'landed':
      return say`${excuse.of === undefined ? [] : say`of ${code(excuse.of)} `}that landed on ${code(parent)} as ${commits}`
    case 'replaced':
      return excuse.of === parent
        ? say`that ${code(parent)} has replaced with ${commits}`
        : say`that ${code(excuse.of)} replaced before it landed on ${code(parent)} as ${commits}`
    case 'forbidden':
      return say`of ${code(excuse.of)}, which the branch may not be cut from`
    case 'left-behind':
      return say`that ${code(excuse.of)} keeps`
    case 'chosen':
      return say`that you chose to drop`
  }
}

/** The commits by their reason. */
export function leftOutGroups(leftOut: readonly LeftOut[], parent: string): { what: Phrase; commits: Commit[] }[] {
  const groups = new Map<string, LeftOut[]>()
  for (const each of leftOut)
    remembered(groups, `${each.excuse.kind} ${'of' in each.excuse ? (each.excuse.of ?? '') : ''}`, () => []).push(each)
  return [...groups.values()].map((group) => {
    const by = [...new Set(group.flatMap(({ excuse }) => ('by' in excuse ? [excuse.by] : [])))]
    const why = group[0] ? excuseText(group[0].excuse, parent, by) : []
    return { what: say`${count(group.length, 'commit')} ${why}`, commits: group.map(({ commit }) => commit) }
  })
}

/** `verb` starts the sentence: "It leaves out". */
export const leftOutText = (verb: string, { leftOut, divergence }: Plan): Block[] =>
  leftOutGroups(leftOut, divergence.parent.name).flatMap(({ what, commits }) => [
    text(say`${verb} ${what}:`),
    allOf(commits),
  ])

export const revertsText = ({ reverts, divergence }: Plan): Block[] =>
  reverts.length
    ? [
        text(
          say`${code(divergence.parent.name)} has reverted work that the branch stood on, so the branch loses it too:`,
        ),
        allOf(reverts),
      ]
    : []

/** Leads on to the list of those commits. */
export const othersCommitsText = ({ of, isTrunk }: OthersCommits, parent: string): string =>
  isTrunk
    ? `The branch has commits of ${quoted(of)} that ${quoted(parent)} lacks, and a rebase would copy them into it as its own:`
    : `${quoted(parent)} no longer has these commits, and ${quoted(of)} does. The order of the layers is unclear, and a rebase would double them:`

export const othersCommitsRemedy = ({ of, isTrunk }: OthersCommits, parent: string): string =>
  isTrunk
    ? `Fix ${quoted(parent)} with it, by fixing the whole stack.`
    : `If the branch belongs on ${quoted(of)}, make that its parent: 'git parent --set ${shellWord(of)}'.`

/** The doubtful commits that stay. `dropping` says how to take them out after all. */
export function doubtedText(doubted: readonly Doubted[], dropping: (commits: readonly Commit[]) => Block[]): Block[] {
  const groups = new Map<string, Doubted[]>()
  for (const each of doubted) remembered(groups, `${each.doubt} ${each.of ?? each.by}`, () => []).push(each)
  return [...groups.values()].flatMap((group) => {
    const [{ doubt, of = '', by = '' } = {} as Partial<Doubted>] = group
    const commits = group.map(({ commit }) => commit)
    const why = {
      dropped: say`that ${code(of)} once had, and dropped with nothing in their place`,
      alike: say`that ${code(of)} seems to have rewritten, but that may hold this branch's changes too`,
      reverted: say`that landed, and that ${commitSpan(by)} has reverted`,
      removed: say`that landed as ${commitSpan(by)}, although later work has taken that change out again`,
      unread: say`that ${code(of)} once had, and may have replaced`,
      'maybe-landed': say`of ${code(of)}, which is gone from the remote and may have been merged with changes`,
    }[doubt ?? 'dropped']
    const phrase =
      commits.length > 1
        ? why
        : why.map((span) => (typeof span === 'string' ? span.replace('their place', 'its place') : span))
    return [text(say`It keeps ${count(commits.length, 'commit')} ${phrase}:`), allOf(commits), ...dropping(commits)]
  })
}

/** For commits that are in the branch as it stands. `ids` run from newest to oldest, so each line leaves the next valid. */
export function droppingLines(branch: string | undefined, ids: readonly CommitId[]): Block[] {
  if (branch === undefined || !ids.length) return []
  const lines = ids.map((id) => `git rebase --onto ${id.slice(0, 12)}~1 ${id.slice(0, 12)} ${shellWord(branch)}`)
  return [
    text(say`If the branch does not need ${ids.length > 1 ? 'them' : 'it'}, drop ${ids.length > 1 ? 'them' : 'it'}:`),
    command(lines.join(' && ')),
  ]
}

export function gapText(gap: Gap | undefined, isInClone: boolean): Phrase[] {
  if (gap === 'old-git')
    return [
      say`Some of its commits may have landed already. A newer git (2.38 or later) could tell; this one leaves nothing out on a guess.`,
    ]
  if (gap === undefined) return []
  const remedy = isInClone
    ? say` In a partial clone, ${code('--fetch')} gets them. In any other, run ${code('git fsck')}.`
    : []
  return [say`Some of its commits may have landed already, but the files that would show it cannot be read.${remedy}`]
}
