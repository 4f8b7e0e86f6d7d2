import { endBySignal } from '../end-by-signal.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export interface HeldSignals {
  /** From now on, a signal waits for the end of the work. */
  readonly hold: () => void
  readonly isInterrupted: () => boolean
}

/** For the command alone. Once branches may move, a signal ends the process only after it has said what moved. */
export async function withSignalsHeld<T>(work: (signals: HeldSignals) => Promise<T>): Promise<T> {
  let received: NodeJS.Signals | undefined
  const note = (signal: NodeJS.Signals): void => {
    received = signal
  }
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, note))
  const hold = (): void => {
    release()
    for (const signal of SIGNALS) process.on(signal, note)
  }
  try {
    return await work({ hold, isInterrupted: () => received !== undefined })
  } finally {
    release()
    if (received) endBySignal(received)
  }
}
