// The command line as data.
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { GitParentError } from '../errors.js'
import { didYouMean, quoted } from '../model/suggest.js'
import { type Definitions, kebabCase, POLICY, TARGET } from '../settings/definitions.js'
import { type Layer, layerOf } from '../settings/source.js'

export const SETTING_FLAGS: Definitions = Object.fromEntries(
  Object.entries({ ...POLICY, ...TARGET }).map(([key, definition]) => [kebabCase(key), definition]),
)

interface Flag {
  readonly type: 'boolean' | 'string'
  readonly short?: string
}

const READING = ['parent', 'check', 'list', 'tree']

/** Each with the commands that take it. */
const SWITCHES = {
  ref: ['parent'],
  unset: ['parent'],
  undo: ['parent'],
  fix: ['check'],
  stack: ['check'],
  all: ['tree'],
  fetch: READING,
  ci: READING,
}

export type Switch = keyof typeof SWITCHES

/** Flags that cannot stand together. */
const EXCLUSIVE = [
  ['set', 'unset', 'undo', 'ref', 'json'],
  ['set', 'unset', 'undo', 'fetch'],
  ['set', 'unset', 'undo', 'fix', 'ci'],
]

const FLAGS: Readonly<Record<string, Flag>> = {
  ...Object.fromEntries(Object.keys(SETTING_FLAGS).map((name) => [name, { type: 'string' }])),
  directory: { type: 'string', short: 'C' },
  set: { type: 'string' },
  ...Object.fromEntries(['json', ...Object.keys(SWITCHES)].map((name) => [name, { type: 'boolean' }])),
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
}

const COMMANDS = ['check', 'list', 'tree', 'hook'] as const

export interface Invocation {
  readonly command: (typeof COMMANDS)[number] | 'parent' | 'help' | 'version'
  readonly operands: readonly string[]
  readonly cwd: string
  readonly json: boolean
  readonly switches: ReadonlySet<Switch>
  /** The value of `--set`. */
  readonly newParent?: string
  /** The settings among the flags, as they were typed. */
  readonly settings: ReadonlyMap<string, string>
}

export const usageError = (problem: string, hint: string = ''): GitParentError =>
  new GitParentError(problem, hint || 'See "git parent -h".')

export function parseInvocation(args: readonly string[]): Invocation {
  const { tokens } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true })
  const operands: string[] = []
  const switches = new Set<string>()
  const settings = new Map<string, string>()
  let command: Invocation['command'] | undefined
  let cwd = '.'
  let newParent: string | undefined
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
      else switches.add(name)
      if (name === 'set') newParent = value
    }
  }
  const overriding = (['help', 'version'] as const).find((name) => switches.has(name))
  const own = (Object.keys(SWITCHES) as Switch[]).filter((name) => switches.has(name))
  if (!overriding) checkSwitches(command ?? 'parent', switches)
  return {
    command: overriding ?? command ?? 'parent',
    operands,
    cwd,
    json: switches.has('json'),
    switches: new Set(own),
    newParent,
    settings,
  }
}

function checkSwitches(command: string, given: ReadonlySet<string>): void {
  for (const [name, commands] of Object.entries({ ...SWITCHES, set: ['parent'] })) {
    if (!given.has(name) || commands.includes(command)) continue
    const [home] = commands
    const hint =
      home === 'parent' && commands.length === 1
        ? `For a branch called ${command}, put "--" before it.`
        : `Write "git parent ${home === 'parent' ? 'check' : home} --${name}".`
    throw usageError(`--${name} does not go with "git parent${command === 'parent' ? '' : ` ${command}`}".`, hint)
  }
  if (given.has('stack') && !given.has('fix'))
    throw usageError('--stack goes with --fix.', 'To see the stack, use "git parent tree".')
  const [first, second] =
    EXCLUSIVE.map((names) => names.filter((name) => given.has(name))).find(({ length }) => length > 1) ?? []
  if (second) throw usageError(`--${first} and --${second} do not go together.`, 'Keep one of them.')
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
