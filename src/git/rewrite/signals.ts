const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** For the command alone. A signal ends the process only after `work`, which can look for one to stop early. */
export async function withSignalsHeld<T>(work: (isInterrupted: () => boolean) => Promise<T>): Promise<T> {
  let received: NodeJS.Signals | undefined
  const hold = (signal: NodeJS.Signals): void => {
    received = signal
  }
  for (const signal of SIGNALS) process.on(signal, hold)
  try {
    return await work(() => received !== undefined)
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold)
    if (received) process.kill(process.pid, received)
  }
}
