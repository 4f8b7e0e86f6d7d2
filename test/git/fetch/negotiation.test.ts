import { expect, test } from 'vitest'
import { wantsAndHaves } from '../../../src/git/fetch/negotiation.js'
import { Commits } from '../../../src/graph/commits.js'
import { MemoryRepo } from '../../support/memory.js'

const repo = new MemoryRepo('main: A@90 B@60 C@30 D@20 E@10 \n old: A O@80')
const NAMES = [...'ABCDEO']

function request(wanted: string, depth: number, read: string, cloneTips?: string) {
  const idsOf = (names: string) => [...names].map(repo.id)
  const commits = new Commits(idsOf(read).map((id) => repo.commits.get(id)!))
  const clone = cloneTips === undefined ? undefined : { tips: idsOf(cloneTips), alternates: '' }
  const lines = wantsAndHaves({ tips: idsOf(wanted), depth, commits, clone }).join(', ')
  return NAMES.reduce((text, name) => text.replaceAll(repo.id(name), name), lines)
}

test('tips alone are asked for as boundaries', () => {
  expect(request('EO', 1, '')).toBe('want E, shallow E, want O, shallow O')
})

test('under a depth every commit is named; without one, its descendants vouch for it', () => {
  expect(request('E', 16, 'CB')).toBe('want E, have C, have B, shallow B, deepen 16')
  expect(request('E', Infinity, 'CB')).toBe('want E, have C, shallow B')
})

test('what is newer than the wanted commits can be is left unsaid', () => {
  expect(request('B', 16, 'EDCO')).toBe('want B, have C, shallow C, have O, shallow O, deepen 16')
})

test('a complete clone has no boundary', () => {
  expect(request('E', Infinity, 'C', 'O')).toBe('want E, have C, have O')
})
