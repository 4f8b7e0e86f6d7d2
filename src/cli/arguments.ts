// The command line as data.
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { GitParentError } from '../errors.js'
import type { Repository } from '../git/repository.js'
import { shellLine } from '../model/shell.js'
import { didYouMean, quoted } from '../model/suggest.js'
import { type Layer, layerOf } from '../settings/source.js'
import {
  ALL_FLAGS,
  type CommandName,
  COMMANDS,
  type Flag,
  OLD_FLAGS,
  OWN_FLAGS,
  SETTING_FLAGS,
  type Switch,
  VERBS,
} from './flags.js'
import { isBranchName } from './self.js'

/** Flags that cannot stand together. */
const EXCLUSIVE: readonly (readonly Switch[])[] = [
  ['set', 'unset', 'completion', 'ref', 'diff-base', 'json'],
  ['set', 'unset', 'fetch'],
  ['set', 'unset', 'ci'],
  ['all', 'onto'],
  ['all', 'take'],
]

const FLAGS: Readonly<Record<string, { type: 'boolean' | 'string'; short?: string }>> = Object.fromEntries(
  ALL_FLAGS.map(({ name, value, short }) => [
    name,
    { type: value === undefined ? 'boolean' : 'string', ...(short && { short }) },
  ]),
)

export interface Invocation {
  readonly command: CommandName
  readonly operands: readonly string[]
  /** Absolute where `-C` gave it. */
  readonly cwd: string
  readonly json: boolean
  /** The command's own flags, each with its value or ''. */
  readonly switches: ReadonlyMap<Switch, string>
  /** The settings among the flags, as they were typed. */
  readonly settings: ReadonlyMap<string, string>
  /** How the line reads if a branch has the command's name, where it can be read so. */
  readonly asBranch?: Invocation
  /** The repository at `cwd`, where git has been asked about that already. */
  readonly opening?: Promise<Repository>
}

export const usageError = (problem: string, hint: string = ''): GitParentError =>
  new GitParentError(problem, hint || "See 'git parent -h'.")

export function parseInvocation(args: readonly string[]): Invocation {
  const { tokens } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true })
  const operands: string[] = []
  const switches = new Map<Switch, string>()
  const settings = new Map<string, string>()
  let command: Invocation['command'] | undefined
  let cwd = '.'
  for (const token of tokens) {
    // After "--", a word such as "check" is a branch.
    if (token.kind === 'option-terminator') command ??= 'parent'
    else if (token.kind === 'positional') {
      const named = command ? undefined : COMMANDS.find((name) => name === token.value)
      command ??= named ?? 'parent'
      if (!named) operands.push(token.value)
    } else {
      const { name, value = '' } = checked(token)
      const earlier = SETTING_FLAGS[name]?.kind.isList ? settings.get(name) : undefined
      if (name === 'directory') cwd = resolve(cwd, value)
      else if (name in SETTING_FLAGS) settings.set(name, earlier === undefined ? value : `${earlier}\n${value}`)
      else switches.set(name as Switch, value)
    }
  }
  const typed = { command: command ?? 'parent', operands, cwd, json: switches.has('json'), switches, settings }
  return switches.has('help') || switches.has('version') ? inNewSpelling(typed) : meaningOf(typed)
}

function meaningOf(typed: Invocation): Invocation {
  const { command, operands, switches, settings } = typed
  const invocation = inNewSpelling(typed)
  const problem = misuseIn(invocation)
  const asBranch: Invocation = { ...typed, command: 'parent', operands: [command] }
  const mayBeBranch =
    VERBS.some((verb) => verb === command) && !operands.length && !settings.has('branch') && !misuseIn(asBranch)
  // Such as `git parent --ref fix`.
  if (problem && mayBeBranch) return asBranch
  if (problem) throw problem
  const [parent, ...rest] = operands
  if (command !== 'move' || parent === undefined) return mayBeBranch ? { ...invocation, asBranch } : invocation
  return { ...invocation, operands: rest, switches: new Map([...switches, ['onto', parent]]) }
}

function inNewSpelling(typed: Invocation): Invocation {
  const { command, switches } = typed
  if (command === 'check' && switches.has('fix')) return { ...typed, command: 'fix' }
  return command === 'parent' && switches.has('undo') ? { ...typed, command: 'undo' } : typed
}

/** The shortest command line that does what the flag is for, after "git parent". */
function rightUseOf({ name, value, meanings }: Flag, command: CommandName): string {
  if (name === 'onto') return 'move PARENT'
  if (name === 'fix' || name === 'undo') return name
  const home = command === 'check' && 'fix' in meanings ? 'fix' : Object.keys(meanings)[0]
  const words = home === 'parent' ? [] : home === 'hook' ? ['hook install NAME'] : [home]
  return [...words, `--${name}`, ...(value ? [value] : [])].join(' ')
}

/** What `sync` does unasked. */
const IMPLIED_BY_SYNC: readonly string[] = ['stack', 'fetch', 'push']

function misuseIn({ command, switches }: Invocation): GitParentError | undefined {
  const given: ReadonlyMap<string, string> = switches
  const flags: readonly Flag[] = [...OLD_FLAGS, ...OWN_FLAGS]
  const stray = flags.find(({ name, meanings }) => given.has(name) && !(command in meanings))
  if (stray) {
    const problem = `--${stray.name} does not go with 'git parent${command === 'parent' ? '' : ` ${command}`}'.`
    if (command === 'sync' && IMPLIED_BY_SYNC.includes(stray.name))
      return usageError(problem, 'A sync does that anyway, so leave it out.')
    if (command === 'undo')
      return usageError(problem, "Leave it out. 'git parent undo --dry-run' says what an undo would do.")
    const write = `Write 'git parent ${rightUseOf(stray, command)}'.`
    return usageError(
      problem,
      'parent' in stray.meanings ? `${write} For a branch called ${command}, put '--' before it.` : write,
    )
  }
  const [first, second] =
    EXCLUSIVE.map((names) => names.filter((name) => given.has(name))).find(({ length }) => length > 1) ?? []
  return second && usageError(`--${first} and --${second} do not go together.`, 'Keep one of them.')
}

/** A verb with this run's settings, for advice. `kept` are the run's own flags that go into it. */
export function commandLineFor(
  { cwd, settings, switches }: Invocation,
  verb: 'sync' | 'fix' | 'move',
  branch: string | undefined,
  kept: readonly Switch[],
): string {
  const named = branch ?? (isBranchName(verb) && !switches.has('all') ? 'HEAD' : undefined)
  const words = [
    ...(verb === 'move' ? [switches.get('onto') ?? ''] : []),
    ...kept.flatMap((name) => (switches.has(name) ? [`--${name}`, switches.get(name) || []].flat() : [])),
    ...[...settings].flatMap(([name, value]) =>
      name === 'branch' || name === 'help-text'
        ? []
        : (SETTING_FLAGS[name]?.kind.isList ? value.split('\n') : [value])
            .filter(Boolean)
            .flatMap((each) => [`--${name}`, each]),
    ),
    // Flags may still be added at the end, so the branch is no operand after a "--".
    ...(named === undefined ? [] : [named.startsWith('-') ? `--branch=${named}` : named]),
  ]
  return `git parent ${shellLine([...(cwd === '.' ? [] : ['-C', cwd]), verb, ...words])}`
}

/** A word that is no branch may have been meant as a command. */
export function withCommandHint(error: GitParentError & { readonly wanted: string }): GitParentError {
  const { wanted, problem, remedy } = error
  const flag = ['help', 'version', 'set', 'unset'].find((name) => name === wanted)
  if (flag) return new GitParentError(problem, `Did you mean 'git parent ${flag === 'help' ? '-h' : `--${flag}`}'?`)
  const command = didYouMean(wanted, COMMANDS)
  return command && !remedy.startsWith('Did you mean')
    ? new GitParentError(problem, `${command} The commands are in 'git parent -h'.`)
    : error
}

interface Option {
  readonly name: string
  readonly rawName: string
  readonly value?: string
  readonly inlineValue?: boolean
}

function checked(option: Option): Option {
  const { name, rawName, value, inlineValue } = option
  const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined
  if (!flag)
    throw usageError(
      `${quoted(rawName)} is not a flag.`,
      rawName.length > 2
        ? didYouMean(
            rawName,
            Object.keys(FLAGS).map((each) => `--${each}`),
          )
        : '',
    )
  if (flag.type === 'boolean' && value !== undefined) throw usageError(`${rawName} takes no value.`)
  if (flag.type === 'string' && (value === undefined || (!inlineValue && value.startsWith('--'))))
    throw usageError(`${rawName} needs a value.`)
  return option
}

/** The flags as a layer, with the operand as `branch`. */
export function layerFor({ operands: [branch, ...extra], settings }: Invocation): Layer {
  if (branch !== undefined && (extra.length || settings.has('branch')))
    throw usageError(
      `One branch can be judged at a time, and there are ${quoted(branch)} and ${quoted(extra[0] ?? settings.get('branch') ?? '')}.`,
      didYouMean(branch, COMMANDS),
    )
  // An unset shell variable must not turn into a verdict on the current branch.
  if (branch?.trim() === '')
    throw usageError('The branch name is empty.', 'Name a branch, or leave it out for the current one.')
  return layerOf(branch === undefined ? settings : [...settings, ['branch', branch]])
}
