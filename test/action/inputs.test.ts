import { expect, test } from 'vitest'
import { resolveInputs } from '../../src/action/inputs.js'
import { layerOf } from '../../src/settings/source.js'

test.for([
  [{ token: 't', comment: 'yes please' }, /^comment: .*'yes please'/],
  [{ token: 't', 'pull-request': 'refs/pull/7' }, /^pull-request: 'refs\/pull\/7' is not a whole number/],
  [{ token: 't', 'pull-request': '7', branch: 'topic' }, /^pull-request: 'branch' is set too/],
  [{ label: 'rebase' }, /^token: it is empty/],
] as const)('%o is refused', async ([given, message]) => {
  await expect(resolveInputs(layerOf(Object.entries(given)))).rejects.toThrow(message)
})
