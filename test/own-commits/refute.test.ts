import { expect, test } from 'vitest'
import type { Files } from '../../src/model/files.js'
import { isRefuted } from '../../src/own-commits/refute.js'

/** A blob's id is its lines, one letter each. */
const files = { textOf: (id: string) => `\n${[...id].join('\n')}\n` } as Files
const diffOf = (change: string) => {
  const [before, after] = change.split(' to ').map((id) => `100644 ${id}`)
  return new Map([['app', { before, after }]])
}

test.each([
  ['has the very change', 'ab to axb', 'ab to axb', false],
  ['has it among other lines', 'ab to axb', 'abc to axbcd', false],
  ['lacks an added line', 'ab to axyb', 'ab to axb', true],
  ['lacks one of many', 'ab to acdefghijklmnopqrstuvwb', 'ab to acefghijklmnopqrstuvwb', true],
  ['keeps all that was only removed', 'axyb to ab', 'axyb to axybc', true],
  ['removes some of that', 'axyb to ab', 'axybc to aybc', false],
  ['had the change already', 'ab to axb', 'axbc to axbd', true],
  ['adds the line a second time', 'ab to axb', 'abx to axbx', false],
  ['may have moved a line as the change does', 'abc to bac', 'abcd to bacd', false],
])('a commit that %s', (_, change, brought, expected) => {
  expect(isRefuted(files, diffOf(brought), diffOf(change))).toBe(expected)
})
