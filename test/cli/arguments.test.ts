import { expect, test } from 'vitest'
import { parseInvocation } from '../../src/cli/arguments.js'

test.each([
  ['--fix', 'Write "git parent check --fix"'],
  ['check --stack', 'goes with --fix'],
  ['tree --ref', 'does not go with "git parent tree"'],
  ['--set main --unset', 'do not go together'],
  ['check --fix --ci', 'do not go together'],
  ['hook pre-push --fetch', 'does not go with'],
])('%s is refused', (line, words) => expect(() => parseInvocation(line.split(' '))).toThrow(words))

test.each(['set', 'unset', 'fix', 'undo', 'help', 'uninstall'])('%s is still the name of a branch', (name) =>
  expect(parseInvocation([name])).toMatchObject({ command: 'parent', operands: [name] }),
)

test.for([
  ['check --onto main', 'check --fix --onto PARENT'],
  ['--chain', 'hook install NAME --chain'],
  ['check --diff-base', '--diff-base'],
  ['--all', 'check --fix --all'],
])('the flag in "%s" is shown where it belongs', ([line, right]) => {
  expect(() => parseInvocation(line.split(' '))).toThrow(`Write "git parent ${right}".`)
})
