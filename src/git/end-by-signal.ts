import { constants } from 'node:os'

/** Ends the process as the signal would have, had nobody listened for it. */
export function endBySignal(signal: NodeJS.Signals): void {
  try {
    process.kill(process.pid, signal)
  } catch {
    // Windows reports a closed console as SIGHUP, but cannot send one.
    process.exit(128 + constants.signals[signal])
  }
}
