// The one definition of the commands and their flags. Parsing, the help, the man page and completion come from it.
import { type Definitions, kebabCase, POLICY, TARGET } from '../settings/definitions.js'

/** The commands that change branches. They came later than the others, so a branch of the same name goes first. */
export const VERBS = ['sync', 'fix', 'move', 'undo'] as const
export const COMMANDS = ['check', ...VERBS, 'list', 'tree', 'hook'] as const
/** `parent` is the command with no word of its own. */
export type CommandName = (typeof COMMANDS)[number] | 'parent'

export const HOOKS = ['pre-push', 'pre-receive'] as const
export const SHELLS = ['bash', 'zsh', 'fish'] as const

export interface Flag {
  readonly name: string
  /** What stands for its value. Absent for a switch. */
  readonly value?: string
  readonly short?: string
  /** What it does under each command that takes it. */
  readonly meanings: Partial<Record<CommandName, string>>
}

const under = (commands: readonly CommandName[], meaning: string): Flag['meanings'] =>
  Object.fromEntries(commands.map((name) => [name, meaning]))
const READING: readonly CommandName[] = ['parent', 'check', 'list', 'tree']
const FIXING: readonly CommandName[] = ['sync', 'fix', 'move']
const JUDGING: readonly CommandName[] = [...READING, ...FIXING, 'hook']
const EVERY: readonly CommandName[] = [...JUDGING, 'undo']

export const OWN_FLAGS = [
  { name: 'ref', meanings: { parent: "Print the parent's full ref, not its name." } },
  { name: 'diff-base', meanings: { parent: "Print the commit where the branch's own work begins." } },
  { name: 'set', value: 'PARENT', meanings: { parent: 'Record the parent. gh pr create aims there too.' } },
  { name: 'unset', meanings: { parent: 'Forget that record.' } },
  { name: 'completion', value: SHELLS.join('|'), meanings: { parent: "Print a shell's completion script." } },
  {
    name: 'stack',
    meanings: { fix: 'Fix the whole stack that the branch is in.', move: 'Fix the rest of its stack too.' },
  },
  {
    name: 'all',
    meanings: {
      sync: 'Sync every local stack.',
      fix: 'Fix every local stack.',
      tree: 'Show every remote branch, however many there are.',
    },
  },
  { name: 'active', value: 'DAYS', meanings: { tree: 'Leave out the branches with no commit in so many days.' } },
  {
    name: 'take',
    value: 'local|remote',
    meanings: { sync: "Keep that side's version of the branch, and give up the other." },
  },
  { name: 'delete-merged', meanings: { sync: "Delete the stack's local branches that have been merged." } },
  { name: 'no-push', meanings: { sync: 'Print the push, and do not make it.' } },
  { name: 'push', meanings: under(['fix', 'move'], 'Then push the layers that differ from the remote.') },
  { name: 'resolve', meanings: under(FIXING, "At a conflict, leave you in git's own rebase or merge.") },
  { name: 'dry-run', meanings: under([...FIXING, 'undo'], 'Say what would happen, and change nothing.') },
  { name: 'chain', meanings: { hook: 'With install, keep the hook that is there, and run both.' } },
  { name: 'json', meanings: under(JUDGING, 'Print the answer as JSON.') },
  {
    name: 'fetch',
    meanings: {
      ...under(READING, "Go by the remote's branches as they are now."),
      ...under(['fix', 'move'], 'Fetch first.'),
    },
  },
  { name: 'ci', meanings: under(READING, 'Take the branch and its target from the CI system.') },
  { name: 'directory', short: 'C', value: 'DIR', meanings: under(EVERY, 'Run as if started in DIR.') },
  { name: 'help', short: 'h', meanings: under(EVERY, 'Print this help.') },
  { name: 'version', meanings: { parent: 'Print the version.' } },
] as const satisfies readonly Flag[]

/** How the verbs were first spelt: `check --fix`, `check --fix --onto PARENT` and `--undo`. No help shows them. */
export const OLD_FLAGS = [
  { name: 'fix', meanings: { fix: '' } },
  { name: 'onto', value: 'PARENT', meanings: { fix: '' } },
  { name: 'undo', meanings: { undo: '' } },
] as const satisfies readonly Flag[]

export type Switch = (typeof OWN_FLAGS | typeof OLD_FLAGS)[number]['name']

export const SETTING_FLAGS: Definitions = Object.fromEntries(
  Object.entries({ ...POLICY, ...TARGET }).map(([key, definition]) => [kebabCase(key), definition]),
)

export const SETTINGS_AS_FLAGS: readonly Flag[] = Object.entries(SETTING_FLAGS).map(
  ([name, { kind, description, default: fallback }]) => ({
    name,
    value: kind.placeholder,
    meanings: under(
      name === 'branch' ? ['parent', 'check', 'list', ...FIXING] : JUDGING,
      `${description}${fallback === undefined ? '' : ` Default: ${fallback}.`}`.replaceAll('`', "'"),
    ),
  }),
)

export const ALL_FLAGS: readonly Flag[] = [...OWN_FLAGS, ...OLD_FLAGS, ...SETTINGS_AS_FLAGS]

export const flagsOf = (command: CommandName, flags: readonly Flag[] = [...OWN_FLAGS, ...SETTINGS_AS_FLAGS]): Flag[] =>
  flags.filter(({ meanings }) => command in meanings)

/** As it is typed: `-C`, `--onto`. */
export const spellingOf = ({ name, short }: Flag): string => (short === undefined ? `--${name}` : `-${short}`)

/** Set, it lets a push past our pre-push hook. `--no-verify` would skip a chained hook too. */
export const SKIP_VARIABLE = 'GIT_PARENT_SKIP'
