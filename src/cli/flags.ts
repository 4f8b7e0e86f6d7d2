// The one definition of the commands and their flags. Parsing, the help, the man page and completion come from it.
import { type Definitions, kebabCase, POLICY, TARGET } from '../settings/definitions.js'

export const COMMANDS = ['check', 'list', 'tree', 'hook'] as const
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
  /** Whether it goes only with `--fix`. */
  readonly needsFix?: boolean
}

const under = (commands: readonly CommandName[], meaning: string): Flag['meanings'] =>
  Object.fromEntries(commands.map((name) => [name, meaning]))
const READING: readonly CommandName[] = ['parent', 'check', 'list', 'tree']
const EVERY: readonly CommandName[] = [...READING, 'hook']
const withFix = <const Name extends string>(name: Name, meaning: string): Flag & { name: Name } => ({
  name,
  meanings: { check: meaning },
  needsFix: true,
})

export const OWN_FLAGS = [
  { name: 'ref', meanings: { parent: "Print the parent's full ref, not its name." } },
  { name: 'diff-base', meanings: { parent: "Print the commit where the branch's own work begins." } },
  { name: 'set', value: 'PARENT', meanings: { parent: 'Record the parent. gh pr create aims there too.' } },
  { name: 'unset', meanings: { parent: 'Forget that record.' } },
  { name: 'undo', meanings: { parent: 'Take back the last fix.' } },
  { name: 'completion', value: SHELLS.join('|'), meanings: { parent: "Print a shell's completion script." } },
  { name: 'fix', meanings: { check: 'Fix the branch, or change nothing.' } },
  withFix('stack', 'Fix the whole stack that the branch is in.'),
  {
    name: 'all',
    meanings: { check: 'Fix every local stack.', tree: 'Show every remote branch, however many there are.' },
    needsFix: true,
  },
  { ...withFix('onto', 'Move the branch to another parent. The layers above it follow.'), value: 'PARENT' },
  withFix('resolve', "At a conflict, leave you in git's own rebase or merge."),
  withFix('push', 'Then push the layers that differ from the remote.'),
  withFix('dry-run', 'Say what would happen, and change nothing.'),
  { name: 'chain', meanings: { hook: 'With install, keep the hook that is there, and run both.' } },
  { name: 'json', meanings: under(EVERY, 'Print the answer as JSON.') },
  {
    name: 'fetch',
    meanings: {
      ...under(READING, "Go by the remote's branches as they are now."),
      check: "Go by the remote's branches as they are now. With --fix, fetch them.",
    },
  },
  { name: 'ci', meanings: under(READING, 'Take the branch and its target from the CI system.') },
  { name: 'directory', short: 'C', value: 'DIR', meanings: under(EVERY, 'Run as if started in DIR.') },
  { name: 'help', short: 'h', meanings: under(EVERY, 'Print this help.') },
  { name: 'version', meanings: { parent: 'Print the version.' } },
] as const satisfies readonly Flag[]

export type Switch = (typeof OWN_FLAGS)[number]['name']

export const SETTING_FLAGS: Definitions = Object.fromEntries(
  Object.entries({ ...POLICY, ...TARGET }).map(([key, definition]) => [kebabCase(key), definition]),
)

export const SETTINGS_AS_FLAGS: readonly Flag[] = Object.entries(SETTING_FLAGS).map(
  ([name, { kind, description, default: fallback }]) => ({
    name,
    value: kind.placeholder,
    meanings: under(
      name === 'branch' ? ['parent', 'check', 'list'] : EVERY,
      `${description}${fallback === undefined ? '' : ` Default: ${fallback}.`}`.replaceAll('`', '"'),
    ),
  }),
)

export const ALL_FLAGS: readonly Flag[] = [...OWN_FLAGS, ...SETTINGS_AS_FLAGS]

export const flagsOf = (command: CommandName, flags: readonly Flag[] = ALL_FLAGS): Flag[] =>
  flags.filter(({ meanings }) => command in meanings)

/** As it is typed: `-C`, `--onto`. */
export const spellingOf = ({ name, short }: Flag): string => (short === undefined ? `--${name}` : `-${short}`)

/** Set, it lets a push past our pre-push hook. `--no-verify` would skip a chained hook too. */
export const SKIP_VARIABLE = 'GIT_PARENT_SKIP'
