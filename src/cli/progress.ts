// One line on a terminal that says what is taking long. A quick run, a pipe and a log never see it.
import { printable } from '../render/text.js'

export interface Progress {
  /** Says what is being done now. */
  readonly update: (line: string) => void
  /** The same for work in which git may ask for a passphrase. Each step gets a line that stays, so no prompt is erased. */
  readonly step: (line: string) => void
  /** Clears the line. Call it before anything else is printed; a later `update` starts anew. */
  readonly stop: () => void
}

export type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write: (text: string) => unknown }

const TICK_MS = 1000
const CLEAR_LINE = '\r\x1b[K'

export function progressOn(terminal: Terminal = process.stderr, env: NodeJS.ProcessEnv = process.env): Progress {
  let timer: NodeJS.Timeout | undefined
  let [latest, seconds, isInSteps] = ['', 0, false]
  const isShown = terminal.isTTY && env.TERM !== 'dumb'
  // A line that wraps cannot be cleared.
  const draw = (): unknown =>
    isInSteps
      ? terminal.write(`git-parent: ${latest}\n`)
      : terminal.write(CLEAR_LINE + `git-parent: ${latest} (${seconds} s)`.slice(0, (terminal.columns || 80) - 1))
  const tick = (): void => {
    seconds++
    if (!isInSteps || seconds === 1) draw()
  }
  const stop = (): void => {
    clearInterval(timer)
    if (seconds && !isInSteps) terminal.write(CLEAR_LINE)
    timer = undefined
    seconds = 0
  }
  const show = (line: string, isStep: boolean): void => {
    if (!isShown) return
    if (isStep !== isInSteps) stop()
    const isRepeated = isStep && latest === printable(line)
    isInSteps = isStep
    latest = printable(line)
    timer ??= setInterval(tick, TICK_MS).unref()
    if (seconds && !isRepeated) draw()
  }
  return { update: (line) => show(line, false), step: (line) => show(line, true), stop }
}
