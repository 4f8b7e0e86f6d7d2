// What `git parent sync` did, or why it did nothing. Under `--dry-run`, what it would do.
import { pushLines } from '../fix/push-line.js'
import { type Branch, BRANCH_PREFIX } from '../model/branch.js'
import type { Commit } from '../model/commit.js'
import type { BranchPush } from '../model/copy.js'
import { Refusal } from '../model/refusal.js'
import { shellWord } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import type { PlacedLayer } from '../sync/layer.js'
import type { Departure, LayerOutcome } from '../sync/outcome.js'
import type { Clash } from '../sync/three-way.js'
import { allOf, type Block, command, text } from './blocks.js'
import { movedText, type MovedText } from './fix-run.js'
import { clip, code, count, listOf, say, shortId } from './phrase.js'

const MOST_NAMED = 5

/** `again` is the command for that branch, without `--take`. */
export function clashRefusal(branch: string, copy: Branch | undefined, clash: Clash, again: string): Refusal {
  const theirs = quoted(copy?.name ?? branch)
  const keeping = { text: "To keep your version, and push it over the remote's:", commands: [`${again} --take local`] }
  const taking = { text: "To take the remote's version, and give up yours:", commands: [`${again} --take remote`] }
  if (clash.kind === 'removed')
    return new Refusal(
      `Somebody has taken these commits off ${theirs}, and your ${quoted(branch)} still has them:`,
      keeping.text,
      {
        commits: clash.commits.toReversed(),
        commands: keeping.commands,
        alternatives: [taking],
      },
    )
  const only = (side: string, commits: readonly Commit[]): string => {
    const named = commits.slice(0, MOST_NAMED).map(({ id, subject }) => `${shortId(id)} ${quoted(clip(subject, 60))}`)
    const more = commits.length > MOST_NAMED ? ` and ${commits.length - MOST_NAMED} more` : ''
    return commits.length ? ` Only ${side} has ${named.join(', ')}${more}.` : ''
  }
  return new Refusal(
    `${quoted(branch)} has been rewritten here, and in another way on ${theirs}.${only('yours', clash.local)}${only("the remote's", clash.remote)}`,
    'To compare the two:',
    {
      commands: [`git range-diff ${shellWord(`${copy?.tip.slice(0, 12)}...${BRANCH_PREFIX}${branch}`)}`],
      alternatives: [keeping, taking],
    },
  )
}

export const noRemote = (): Refusal =>
  new Refusal(
    'This repository has no remote to sync with.',
    "Add one, or run 'git parent fix --stack', which needs none.",
  )

export const noSideToTake = (branch: string): Refusal =>
  new Refusal(
    `${quoted(branch)} is no topic with a copy on the remote, so there is no side to take.`,
    'Name the layer that the refusal was about, or leave --take out.',
  )

export function tangledRefusal(layers: readonly PlacedLayer[]): Refusal {
  const names = layers.map(({ branch }) => quoted(branch)).join(' and ')
  return new Refusal(
    `It is not clear which of ${names} is stacked on which.`,
    "Record the parent of the lowest with 'git parent --set PARENT BRANCH', and run this again.",
  )
}

export interface SyncedText extends LayerOutcome {
  readonly built?: MovedText
}

export function syncedText({ layer, side, head, added, givenUp, built }: SyncedText, isDryRun: boolean): Block[] {
  const name = code(layer.branch)
  const took = isDryRun ? 'Would take' : 'Took'
  const commits = count(added.length, 'commit')
  const taking =
    side === 'both'
      ? say`${isDryRun ? 'Would merge' : 'Merged'} the remote's version into ${name}.`
      : side === 'remote' && head !== layer.local
        ? say`${took} the remote's ${name}${added.length ? `, with your ${commits} on top` : ''}.`
        : added.length
          ? say`${took} ${commits} from the remote into ${name}.`
          : undefined
  // Where only the added commits were built, the layer stays on what it stood on.
  const isFixed = built && built.layer.onto !== head && built.rewritten.get(head) !== head
  const replacing =
    side === 'remote'
      ? say`The remote's ${name} has changed or dropped what you had in:`
      : say`Your ${name} ${isDryRun ? 'would take' : 'takes'} the place of what the remote had in:`
  const replaced = givenUp.length ? [text(replacing), allOf(givenUp.toReversed())] : []
  return [...(taking ? [text(taking)] : []), ...replaced, ...(isFixed ? movedText(built, isDryRun) : [])]
}

export interface TrunkText {
  readonly trunk: Branch
  readonly obstacle?: Refusal | 'diverged'
}

export function trunkText({ trunk, obstacle }: TrunkText, isDryRun: boolean): Block[] {
  const name = code(trunk.name)
  if (!obstacle) return [text(say`${isDryRun ? 'Would fast-forward' : 'Fast-forwarded'} ${name}.`)]
  const why = obstacle === 'diverged' ? 'It has commits that the remote lacks.' : obstacle.problem.replace(/:$/, '.')
  return [text(say`Your ${name} stays behind the remote's. ${why}`)]
}

export const aloneText = (branch: string): Block[] => [
  text(say`${code(branch)} is in no stack. To sync all of yours:`),
  command('git parent sync --all'),
]

/** `deleting` is the command that deletes the landed ones. It is absent where that has just been run. */
export function departuresText(departures: readonly Departure[], deleting: string | undefined): Block[] {
  const namesOf = (why: Departure['why']): string[] =>
    departures.filter((each) => each.why === why).map(({ layer }) => layer.branch)
  const landed = namesOf('landed')
  const merged = say`${listOf(landed, 'and')} ${landed.length > 1 ? 'have' : 'has'} been merged.`
  const them = landed.length > 1 ? 'them' : 'it'
  const deletion =
    deleting === undefined
      ? [text(say`${merged} A worktree has ${them} checked out, which keeps ${them} from being deleted.`)]
      : [text(say`${merged} To delete ${them}:`), command(deleting)]
  return [
    ...(landed.length ? deletion : []),
    ...namesOf('landed-changed').map((name) =>
      text(
        say`${code(name)} has been merged, though not as it stands here, or its work has been changed since. It has left the stack, and is kept.`,
      ),
    ),
    ...namesOf('gone').map((name) =>
      text(say`${code(name)} is gone from the remote. It has left the stack, and is kept.`),
    ),
  ]
}

export const remakingText = (push: BranchPush | undefined): Block[] =>
  push ? [text(say`To make ${code(push.name)} again on the remote:`), ...pushLines([push]).map(command)] : []

export function deletedText(names: readonly string[], switchedTo: string | undefined, isDryRun: boolean): Block[] {
  const switching =
    switchedTo === undefined ? [] : say`, and ${isDryRun ? 'switch' : 'switched'} to ${code(switchedTo)}`
  const deleted = say`${isDryRun ? 'Would delete' : 'Deleted'} the merged ${listOf(names, 'and', Infinity)}${switching}.`
  return names.length ? [text(deleted)] : []
}

export const followedText = (branch: string): Block =>
  text(say`${code(branch)} fails the check. You wrote none of its commits, so it is left to its author.`)

export const IN_SYNC = text(say`Everything is in sync.`)
