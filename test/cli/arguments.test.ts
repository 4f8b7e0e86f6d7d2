import { expect, test } from 'vitest'
import { parseInvocation } from '../../src/cli/arguments.js'

const parse = (line: string) => parseInvocation(line.split(' '))

test.for([
  { line: 'tree --ref', words: "does not go with 'git parent tree'" },
  { line: '--set main --unset', words: 'do not go together' },
  { line: 'check --fix --ci', words: "does not go with 'git parent fix'" },
  { line: 'sync --all --take local', words: 'do not go together' },
  { line: 'sync --push', words: 'does that anyway' },
  { line: 'hook pre-push --fetch', words: 'does not go with' },
])('$line is refused', ({ line, words }) => expect(() => parse(line)).toThrow(words))

test.each(['set', 'unset', 'help', 'uninstall'])('%s is still the name of a branch', (name) =>
  expect(parseInvocation([name])).toMatchObject({ command: 'parent', operands: [name] }),
)

test('a verb may be a branch wherever the line was once a question about that branch', () => {
  expect(parse('fix --fetch')).toMatchObject({ command: 'fix', asBranch: { command: 'parent', operands: ['fix'] } })
  expect(parse('--ref fix')).toMatchObject({ command: 'parent', operands: ['fix'] })
  expect(['fix --stack', 'sync HEAD', '--undo'].map((line) => parse(line).asBranch)).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

test.for([
  { old: 'check --fix --stack', command: 'fix' },
  { old: 'check --fix --onto main', command: 'fix' },
  { old: '--undo topic:1234567:89abcde', command: 'undo' },
])('$old still works', ({ old, command }) => expect(parse(old).command).toBe(command))

test.for([
  { line: '--fix', right: 'fix' },
  { line: 'check --stack', right: 'fix --stack' },
  { line: 'check --all', right: 'fix --all' },
  { line: 'check --onto main', right: 'move PARENT' },
  { line: '--chain', right: 'hook install NAME --chain' },
  { line: 'check --diff-base', right: '--diff-base' },
])('the flag in $line is shown where it belongs', ({ line, right }) => {
  expect(() => parse(line)).toThrow(`Write 'git parent ${right}'.`)
})
