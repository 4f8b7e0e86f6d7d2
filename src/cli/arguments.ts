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

const FLAGS: Readonly<Record<string, Flag>> = {
  ...Object.fromEntries(Object.keys(SETTING_FLAGS).map((name) => [name, { type: 'string' }])),
  directory: { type: 'string', short: 'C' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
}

const COMMANDS = ['check', 'list', 'tree', 'hook'] as const

export interface Invocation {
  readonly command: (typeof COMMANDS)[number] | 'parent' | 'help' | 'version'
  readonly operands: readonly string[]
  readonly cwd: string
  readonly json: boolean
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
    }
  }
  const overriding = (['help', 'version'] as const).find((name) => switches.has(name))
  return { command: overriding ?? command ?? 'parent', operands, cwd, json: switches.has('json'), settings }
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
