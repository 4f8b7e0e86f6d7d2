// The runner: its inputs, log, annotations, outputs and summary.
import { getExecOutput } from '@actions/exec'
import { messageOf } from '../errors.js'
import { type Git, gitExecutable, type GitResult } from '../git/git.js'
import { clip, firstThatFit } from '../render/phrase.js'
import { inertInLog } from '../render/text.js'
import { type FixedPull, type OutputKey, OUTPUTS, type Report } from '../report.js'
import { type Definitions, kebabCase, namesOf } from '../settings/definitions.js'
import { type Layer, layerOf } from '../settings/source.js'
import * as core from '@actions/core'

/** Where a run says what it found. Any text may be a stranger's. */
export interface Runner {
  readonly log: (text: string) => void
  readonly warn: (message: string, title?: string) => void
  /** Also fails the step. */
  readonly fail: (message: string, title?: string) => void
  readonly setOutputs: (report: Report, fixed?: readonly FixedPull[]) => void
  readonly addToSummary: (markdown: string) => Promise<void>
}

const LONGEST_ANNOTATION = 4000
/** A job's outputs may take 1 MB of UTF-16 in all, and each list stands in two of ours. */
const LONGEST_LIST = 50_000

const annotationText = (message: string): string => clip(inertInLog(message), LONGEST_ANNOTATION)

const capped = (names: readonly string[]): string[] => firstThatFit(names, (name) => name.length + 3, LONGEST_LIST)

export const runner: Runner = {
  log: (text) => core.info(inertInLog(text)),

  warn: (message, title = 'git-parent') => core.warning(annotationText(message), { title }),

  fail(message, title = 'git-parent') {
    core.error(annotationText(message), { title })
    process.exitCode = core.ExitCode.Failure
  },

  setOutputs(whole, fixed = []) {
    const report = { ...whole, candidates: capped(whole.candidates), sharedWith: capped(whole.sharedWith), fixed }
    for (const key of Object.keys(OUTPUTS) as OutputKey[])
      core.setOutput(kebabCase(key), key === 'report' ? report : report[key])
  },

  async addToSummary(markdown) {
    try {
      await core.summary.addRaw(markdown, true).write()
    } catch (error) {
      runner.log(`The job summary could not be written: ${messageOf(error)}`)
    }
  },
}

export const inputsOf = (table: Definitions): Layer =>
  layerOf(namesOf(table).map((name) => [name, core.getInput(name)]))

export const mask = (secret: string): void => core.setSecret(secret)

/** Silent, because git's output is strangers' text. The log gets the command, which holds no secret. */
export async function launch(git: Git, args: readonly string[], input: string): Promise<GitResult> {
  core.debug(`git ${args.join(' ')}`)
  const env = Object.fromEntries(
    Object.entries(git.env).filter((entry): entry is [string, string] => entry[1] !== undefined),
  )
  const options = { env, input: Buffer.from(input), silent: true, ignoreReturnCode: true }
  // The toolkit splits its first argument at spaces.
  const command = `"${gitExecutable(git.env)}"`
  const { exitCode, stdout, stderr } = await getExecOutput(command, [...git.options, ...args], options)
  return { code: exitCode, stdout: Buffer.from(stdout), stderr }
}
