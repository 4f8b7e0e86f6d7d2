import { expect, test } from 'vitest'
import { isLongLivedName, seriesAmong } from '../../src/branches/names.js'

test('names that look long-lived', () => {
  const names = ['develop', 'release/2', '5.x', '7-1-stable', 'v2', 'support/1.0', 'staging']
  expect([...names, '1234', 'fix-1.2', 'release-notes', 'dev/search', 'main-old'].filter(isLongLivedName)).toEqual(
    names,
  )
})

test('a series is one product in several versions', () => {
  const names = ['widgets-3.6', 'widgets-4.1.x', 'gadgets-1.0', 'widgets-3.6-docs', 'bump-1.2.3', 'bump-1.2.4']
  expect([...seriesAmong(names)]).toEqual(['widgets-3.6', 'widgets-4.1.x'])
})
