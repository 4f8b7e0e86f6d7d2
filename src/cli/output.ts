// The terminal.
import { ANSI_PAINT, NO_PAINT, type Paint } from '../render/terminal.js'
import { printable } from '../render/text.js'
import { progressOn } from './progress.js'
import { asInstalled } from './self.js'

export const EXIT = { yes: 0, no: 1, noAnswer: 2 } as const
export type ExitCode = (typeof EXIT)[keyof typeof EXIT]

export const paintFor = (stream: NodeJS.WriteStream): Paint =>
  stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb' ? ANSI_PAINT : NO_PAINT

const progress = progressOn()

export function print(text: string): void {
  progress.stop()
  process.stdout.write(text)
}

export function printError(text: string): void {
  progress.stop()
  process.stderr.write(asInstalled(text))
}

/** For words, as against an answer that a script reads. */
export const printAdvice = (text: string): void => print(asInstalled(text))

export const printJson = (value: unknown): void => print(`${JSON.stringify(value, null, 2)}\n`)

/** One line beside the answer. */
export const remark = (message: string): void => printError(`git-parent: ${printable(message)}\n`)

export const warn = (message: string): void => remark(`warning: ${message}`)

/** `git parent list | head` closes the pipe early. That changes neither the answer nor the exit code. */
export function tolerateClosedPipes(): void {
  process.stderr.on('error', () => undefined)
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return
    remark(`The answer could not be written: ${error.message}.`)
    process.exit(EXIT.noAnswer)
  })
}

/** Resolves once all that was printed has been written, or has failed and said so. */
export async function whenPrinted(): Promise<void> {
  progress.stop()
  const pending = [process.stdout, process.stderr].filter(({ writableLength }) => writableLength > 0)
  await Promise.all(pending.map((stream) => new Promise((resolve) => stream.write('', resolve))))
  await new Promise(setImmediate)
}

export const tellStep = progress.step

/** How the command tells of its use of the network. Progress is cleared before anything else is printed. */
export const TOLD = { onProgress: progress.update, onNotice: remark }
