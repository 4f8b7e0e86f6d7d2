import { afterEach, expect, test, vi } from 'vitest'
import { endBySignal } from '../../src/git/end-by-signal.js'

afterEach(() => void vi.restoreAllMocks())

test("where a signal cannot be sent, as SIGHUP on Windows, the exit code is a shell's for it", () => {
  vi.spyOn(process, 'kill').mockImplementation(() => {
    throw new Error('kill ENOSYS')
  })
  const exit = vi.spyOn(process, 'exit').mockReturnValue(undefined as never)
  endBySignal('SIGHUP')
  expect(exit).toHaveBeenCalledWith(129)
})
