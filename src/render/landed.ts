// Local branches that have landed, with the line that deletes them. We never delete one.
import { operands } from '../model/shell.js'
import { type Block, command, text } from './blocks.js'
import { listOf, say } from './phrase.js'

export interface LandedBranch {
  readonly name: string
  readonly parent: string
  /** Git deletes no branch that is checked out. */
  readonly checkedOut?: 'here' | 'elsewhere'
}

export function landedText(landed: readonly LandedBranch[]): Block[] {
  if (!landed.length) return []
  const deletable = landed.filter(({ checkedOut }) => checkedOut !== 'elsewhere')
  const current = deletable.find(({ checkedOut }) => checkedOut === 'here')
  const line = `${current ? `git switch ${operands(current.parent)} && ` : ''}git branch -D ${operands(...deletable.map(({ name }) => name))}`
  const isOne = landed.length === 1
  const names = say`${listOf(
    landed.map(({ name }) => name),
    'and',
  )} ${isOne ? 'has' : 'have'} been merged.`
  if (!deletable.length) return [text(say`${names} Remove the worktree before you delete the branch.`)]
  return [
    text(
      say`${names} To delete ${deletable.length < landed.length ? 'those that no other worktree has' : isOne ? 'it' : 'them'}:`,
    ),
    command(line),
  ]
}
