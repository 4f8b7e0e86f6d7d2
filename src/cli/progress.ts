// One line on a terminal that says what is taking long. A quick run, a pipe and a log never see it.
import { printable } from '../render/text.js'

export interface Progress {
  /** Says what is being done now. */
  readonly update: (line: string) => void
  /** Clears the line. Call it before anything else is printed; a later `update` starts anew. */
  readonly stop: () => void
}

export type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write: (text: string) => unknown }

const TICK_MS = 1000
const CLEAR_LINE = '\r\x1b[K'

export function progressOn(terminal: Terminal = process.stderr, env: NodeJS.ProcessEnv = process.env): Progress {
  let timer: NodeJS.Timeout | undefined
  let [latest, seconds] = ['', 0]
  // A line that wraps cannot be cleared.
  const draw = (): unknown =>
    terminal.write(CLEAR_LINE + `git-parent: ${latest} (${seconds} s)`.slice(0, (terminal.columns || 80) - 1))
  const tick = (): void => {
    seconds++
    draw()
  }
  return {
    update(line) {
      if (!terminal.isTTY || env.TERM === 'dumb') return
      latest = printable(line)
      timer ??= setInterval(tick, TICK_MS).unref()
      if (seconds) draw()
    },
    stop() {
      clearInterval(timer)
      if (seconds) terminal.write(CLEAR_LINE)
      timer = undefined
      seconds = 0
    },
  }
}
