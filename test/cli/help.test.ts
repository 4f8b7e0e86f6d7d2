import { expect, test } from 'vitest'
import { parseInvocation } from '../../src/cli/arguments.js'
import { COMMANDS, flagsOf, spellingOf } from '../../src/cli/flags.js'
import { helpText } from '../../src/cli/help.js'
import { newDir, shellIn } from '../support/process.js'

test('-h fits in 50 lines, and names every command', async () => {
  const { code, stdout } = await shellIn(newDir()).parent('-h')
  expect([code, stdout]).toEqual([0, helpText('parent')])
  expect(stdout.trimEnd().split('\n').length).toBeLessThanOrEqual(50)
  for (const command of COMMANDS) expect(stdout).toContain(`git parent ${command}`)
})

test.for(['parent', ...COMMANDS] as const)('the help of %s has each of its flags, within 80 columns', (command) => {
  const text = helpText(parseInvocation([...(command === 'parent' ? [] : [command]), '-h']).command)
  expect(text.split(/\s+/)).toEqual(expect.arrayContaining(flagsOf(command).map(spellingOf)))
  expect(text.split('\n').filter(({ length }) => length > 80)).toEqual([])
})
