// The command line as data.
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { GitParentError } from '../errors.js'
import { shellLine } from '../model/shell.js'
import { didYouMean, quoted } from '../model/suggest.js'
import { type Layer, layerOf } from '../settings/source.js'
import { ALL_FLAGS, type CommandName, COMMANDS, type Flag, OWN_FLAGS, SETTING_FLAGS, type Switch } from './flags.js'

/** Flags that cannot stand together. */
const EXCLUSIVE: readonly (readonly Switch[])[] = [
  ['set', 'unset', 'undo', 'completion', 'ref', 'diff-base', 'json'],
  ['set', 'unset', 'undo', 'fetch'],
  ['set', 'unset', 'undo', 'fix', 'ci'],
  ['all', 'onto'],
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
}

export const usageError = (problem: string, hint: string = ''): GitParentError =>
  new GitParentError(problem, hint || 'See "git parent -h".')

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
  if (!switches.has('help') && !switches.has('version')) checkSwitches(command ?? 'parent', switches)
  return { command: command ?? 'parent', operands, cwd, json: switches.has('json'), switches, settings }
}

/** The shortest command line that takes the flag, after "git parent". */
function rightUseOf({ name, value, meanings, needsFix }: Flag): string {
  const [home] = Object.keys(meanings)
  const command = home === 'parent' ? [] : home === 'hook' ? ['hook install NAME'] : [home]
  return [...command, ...(needsFix ? ['--fix'] : []), `--${name}`, ...(value ? [value] : [])].join(' ')
}

function checkSwitches(command: CommandName, given: ReadonlyMap<string, string>): void {
  const flags: readonly Flag[] = OWN_FLAGS
  for (const flag of flags.filter(({ name }) => given.has(name))) {
    const { name, meanings, needsFix } = flag
    const write = `Write "git parent ${rightUseOf(flag)}".`
    if (!(command in meanings))
      throw usageError(
        `--${name} does not go with "git parent${command === 'parent' ? '' : ` ${command}`}".`,
        'parent' in meanings ? `${write} For a branch called ${command}, put "--" before it.` : write,
      )
    if (needsFix && command === 'check' && !given.has('fix')) throw usageError(`--${name} goes with --fix.`, write)
  }
  const [first, second] =
    EXCLUSIVE.map((names) => names.filter((name) => given.has(name))).find(({ length }) => length > 1) ?? []
  if (second) throw usageError(`--${first} and --${second} do not go together.`, 'Keep one of them.')
}

/** `check --fix` with this run's settings, for advice. `kept` are the run's own flags that go into it. */
export function fixInvocationFor(
  { cwd, settings, switches }: Invocation,
  branch: string | undefined,
  kept: readonly Switch[],
): string {
  const words = [
    ...kept.flatMap((name) => (switches.has(name) ? [`--${name}`, switches.get(name) || []].flat() : [])),
    ...[...settings].flatMap(([name, value]) =>
      name === 'branch' || name === 'help-text'
        ? []
        : (SETTING_FLAGS[name]?.kind.isList ? value.split('\n') : [value])
            .filter(Boolean)
            .flatMap((each) => [`--${name}`, each]),
    ),
    // Flags may still be added at the end, so the branch is no operand after a "--".
    ...(branch === undefined ? [] : [branch.startsWith('-') ? `--branch=${branch}` : branch]),
  ]
  return `git parent ${shellLine([...(cwd === '.' ? [] : ['-C', cwd]), 'check', '--fix', ...words])}`
}

/** A word that is no branch may have been meant as a command. */
export function withCommandHint(error: GitParentError & { readonly wanted: string }): GitParentError {
  const { wanted, problem, remedy } = error
  const flag = ['help', 'version', 'set', 'unset', 'fix'].find((name) => name === wanted)
  if (flag)
    return new GitParentError(
      problem,
      `Did you mean "git parent ${{ help: '-h', fix: 'check --fix' }[flag] ?? `--${flag}`}"?`,
    )
  const command = didYouMean(wanted, COMMANDS)
  return command && !remedy.startsWith('Did you mean')
    ? new GitParentError(problem, `${command} The commands are in "git parent -h".`)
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
