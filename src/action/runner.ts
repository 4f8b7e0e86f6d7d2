// The runner: its inputs, log, annotations, outputs and summary.
import * as core from '@actions/core'
import { getExecOutput } from '@actions/exec'
import { messageOf } from '../errors.js'
import type { Git, GitResult } from '../git/git.js'
import { clip, firstThatFit } from '../render/phrase.js'
import { inertInLog } from '../render/text.js'
import { type OutputKey, OUTPUTS, type Report } from '../report.js'
import { type Definitions, kebabCase, namesOf } from '../settings/definitions.js'
import { type Layer, layerOf } from '../settings/source.js'

const LONGEST_ANNOTATION = 4000
/** A job's outputs may take 1 MB of UTF-16 in all, and each list stands in two of ours. */
const LONGEST_LIST = 50_000

export const inputsOf = (table: Definitions): Layer =>
  layerOf(namesOf(table).map((name) => [name, core.getInput(name)]))

export const mask = (secret: string): void => core.setSecret(secret)

export const log = (text: string): void => core.info(inertInLog(text))

const annotationText = (message: string): string => clip(inertInLog(message), LONGEST_ANNOTATION)

export const warn = (message: string, title: string = 'git-parent'): void =>
  core.warning(annotationText(message), { title })

export function fail(message: string, title: string = 'git-parent'): void {
  core.error(annotationText(message), { title })
  process.exitCode = core.ExitCode.Failure
}

const capped = (names: readonly string[]): string[] => firstThatFit(names, (name) => name.length + 3, LONGEST_LIST)

export function setOutputs(whole: Report): void {
  const report = { ...whole, candidates: capped(whole.candidates), sharedWith: capped(whole.sharedWith) }
  for (const key of Object.keys(OUTPUTS) as OutputKey[])
    core.setOutput(kebabCase(key), key === 'report' ? report : report[key])
}

export async function addToSummary(markdown: string): Promise<void> {
  try {
    await core.summary.addRaw(markdown, true).write()
  } catch (error) {
    log(`The job summary could not be written: ${messageOf(error)}`)
  }
}

/** Silent, because git's output is strangers' text. The log gets the command, which holds no secret. */
export async function launch(git: Git, args: readonly string[], input: string): Promise<GitResult> {
  core.debug(`git ${args.join(' ')}`)
  const env = Object.fromEntries(
    Object.entries(git.env).filter((entry): entry is [string, string] => entry[1] !== undefined),
  )
  const options = { env, input: Buffer.from(input), silent: true, ignoreReturnCode: true }
  const { exitCode, stdout, stderr } = await getExecOutput('git', [...git.options, ...args], options)
  return { code: exitCode, stdout: Buffer.from(stdout), stderr }
}
