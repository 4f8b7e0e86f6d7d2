import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { UNFIT } from './systems.js'

test('every test that is skipped on some system still has that name', () => {
  const files = readdirSync('test', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.test.ts'))
  const tests = files.map((file) => readFileSync(join('test', file), 'utf8')).join('\n')
  expect(UNFIT.filter(({ name }) => !tests.includes(name))).toEqual([])
})
