import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Positions } from '../../src/graph/positions.js'
import { cases } from '../support/random.js'

// The few endings make many ids share a hash.
const anyId = fc
  .tuple(fc.nat(400), fc.oneof(fc.nat(3), fc.nat()))
  .map((parts) => parts.map((part) => part.toString(16).padStart(20, '0')).join(''))

test('property: ids are numbered as they first come, however many there are and however alike they end', () =>
  fc.assert(
    fc.property(fc.array(anyId, { maxLength: 3000, size: 'max' }), fc.array(anyId), (added, others) => {
      const positions = new Positions()
      const expected = new Map([...new Set(added)].map((id, position) => [id, position]))
      expect(added.map((id) => positions.add(id))).toEqual(added.map((id) => expected.get(id)))
      expect(positions.ids).toEqual([...expected.keys()])
      const asked = [...added, ...others, '']
      expect(asked.map((id) => positions.get(id))).toEqual(asked.map((id) => expected.get(id)))
    }),
    cases(10),
  ))
