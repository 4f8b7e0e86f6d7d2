import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hasLine, lineChangeOf, sampleOf } from '../../src/own-commits/lines.js'
import { cases } from '../support/random.js'

const textOf = (lines: string[]) => `\n${lines.join('\n')}\n`

test('a line counts whole, and a moved one is neither added nor removed', () => {
  const [before, after] = [textOf(['limit = 1', 'a', 'b', '}']), textOf(['limit = 10', 'b', 'a', '}', '}'])]
  expect(lineChangeOf(before, after)).toEqual({ added: ['limit = 10', '}'], removed: ['limit = 1'] })
  expect([hasLine(after, 'limit = 1'), hasLine(after, 'limit = 10')]).toEqual([false, true])
})

test('a sample has lines from both ends of a long list, and all of a short one', () => {
  const lines = Array.from({ length: 1000 }, (_, at) => String(at))
  expect([sampleOf(lines).length, sampleOf(lines)[0], Number(sampleOf(lines).at(-1)) > 900]).toEqual([16, '0', true])
  expect([sampleOf(['a', 'b']), sampleOf([])]).toEqual([['a', 'b'], []])
})

test('property: passing over what long files share gives the same as counting every line', () => {
  const edit = fc.record({ at: fc.nat(3000), removed: fc.nat(30), added: fc.array(fc.nat(9), { maxLength: 4 }) })
  const lacked = (some: string[], others: string[]) => {
    const countIn = (lines: string[], line: string) => lines.filter((each) => each === line).length
    return [...new Set(some)].filter((line) => countIn(some, line) > countIn(others, line)).sort()
  }
  fc.assert(
    fc.property(fc.constantFrom(0, 5, 3000), fc.constantFrom(3, 200), fc.array(edit), (length, period, edits) => {
      const before = Array.from({ length }, (_, at) => `line ${at % period}`)
      const after = [...before]
      for (const { at, removed, added } of edits) after.splice(at, removed, ...added.map((n) => `line ${n}1`))
      const { added, removed } = lineChangeOf(textOf(before), textOf(after))
      expect([added.toSorted(), removed.toSorted()]).toEqual([lacked(after, before), lacked(before, after)])
    }),
    cases(15),
  )
})
