import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { progressOn } from '../../src/cli/progress.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function shown(ms: number, { isTTY = true, columns = 80, env = {} } = {}) {
  const written: string[] = []
  const progress = progressOn({ isTTY, columns, write: (text) => written.push(text) }, env)
  progress.update('Asking.')
  vi.advanceTimersByTime(ms)
  progress.update('Fetching.')
  progress.stop()
  vi.advanceTimersByTime(5000)
  return written.map((text) => text.replace('\r\x1b[K', '|'))
}

test('a long wait on a terminal is shown on one line, which is cleared afterwards', () => {
  expect(shown(1500)).toEqual(['|git-parent: Asking. (1 s)', '|git-parent: Fetching. (1 s)', '|'])
  expect(shown(1500, { columns: 16 })[0]).toBe('|git-parent: Ask')
})

test('a quick run, a pipe and a dumb terminal see nothing', () => {
  expect([shown(900), shown(5000, { isTTY: false }), shown(5000, { env: { TERM: 'dumb' } })]).toEqual([[], [], []])
})

test('after a second, each step of a fix gets a line of its own, and nothing is erased', () => {
  const written: string[] = []
  const progress = progressOn({ isTTY: true, columns: 80, write: (text) => written.push(text) }, {})
  for (const line of ['Finding.', 'Building.', 'Building.', 'Moving.']) {
    progress.step(line)
    vi.advanceTimersByTime(line === 'Finding.' ? 500 : 3000)
  }
  progress.stop()
  expect(written).toEqual(['git-parent: Building.\n', 'git-parent: Moving.\n'])
})
