import { expect, test } from 'vitest'
import { twinAsParent } from '../../src/branches/twins.js'
import type { RefUpdate } from '../../src/model/reflog.js'
import { MemoryRepo } from '../support/memory.js'

const repo = new MemoryRepo("main: A \n -: A P Q \n -: A P' \n -: P R")

test.each<[string, string, string, string, boolean?]>([
  ['a topic with a commit that is not pushed', 'P Q', 'P', 'local'],
  ['one that was amended here', "P P'", 'P', 'local'],
  ['one that was split here', 'Q P', 'Q', 'local'],
  ['one that has gone on there', 'P', 'P Q', 'remote'],
  ['one that was amended there', 'P', "P P'", 'remote'],
  ['one that has gone on in both places', 'P R', 'P Q', 'local'],
  ['a trunk that is ahead here', 'P Q', 'P', 'remote', true],
])('%s', (_, here, there, expected, isLongLived = false) => {
  const [local, remote] = [here, there].map((tips) => tips.split(' ').map(repo.id))
  const logOf = ({ remote: name }: { remote?: string }) => ({
    keptBy: 'clone' as const,
    updates: (name ? remote : local).map((after, at): RefUpdate => ({ kind: name ? 'push' : 'commit', after, at })),
  })
  const twins = [
    { name: 'lower', tip: remote.at(-1)!, remote: 'remote' },
    { name: 'lower', tip: local.at(-1)! },
  ] as const
  expect(twinAsParent(repo.graph(), twins, isLongLived, logOf).remote ?? 'local').toBe(expected)
})
