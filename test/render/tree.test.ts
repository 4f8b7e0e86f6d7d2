import { expect, test } from 'vitest'
import type { Opened } from '../../src/views/clone.js'
import { treeOf } from '../../src/runs/overview.js'
import { ANSI_PAINT, NO_PAINT } from '../../src/render/terminal.js'
import { treeText } from '../../src/render/tree.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { MemoryRepo } from '../support/memory.js'

async function draw(graph: string, { mine = [] as string[], columns = Infinity, paint = NO_PAINT } = {}) {
  const repo = new MemoryRepo(graph)
  const branches = mine.map((name) => ({ name, tip: repo.id(name) }))
  const repository = {
    branches,
    remotes: [],
    upstreams: new Map(),
    otherWorktrees: new Map(),
    pushRemoteOf: () => undefined,
  }
  const opened = { repository, view: { ...repo.view(), ownCopies: new Map() } }
  const everywhere = { ...opened, openedFor: async () => opened } as unknown as Opened
  const { rows, ...rest } = await treeOf(everywhere, await resolveSettings(), { showsAll: false })
  return treeText(rows, { ...rest, landed: [], columns }, paint).trimEnd()
}

test('branches that could each be the parent of the other make no cycle', async () => {
  expect(`\n${await draw('main: A \n one: A P Q \n two: P R')}`).toMatchInlineSnapshot(`
    "
    main       no parent
    └─ one     2 ahead, rebased, parent ambiguous
       └─ two  1 ahead, 1 behind: passes, parent ambiguous

    To settle a parent: git parent --set PARENT BRANCH

    3 branches: 3 pass, 0 fail."
  `)
})

test('a tall stack stops being indented, and names its parents', async () => {
  const stack = Array.from({ length: 30 }, (_, at) => `s${at}: ${at ? `S${at - 1}` : 'A'} S${at}`).join('\n')
  const text = await draw(`main: A \n ${stack}`)
  expect(text.split('\n')[30]).toMatch(/^ {1,40}\S+ s29 +1 ahead, rebased, on s28/)
})

test('only what fails is red', async () => {
  const lines = (await draw('main: A B \n develop: A D E \n late: D X', { paint: ANSI_PAINT })).split('\n')
  expect(lines.filter((line) => line.includes('\x1b[31m'))).toEqual([expect.stringContaining('late')])
})

test("no row wraps, and hundreds of remote branches do not bury the user's own", async () => {
  const others = Array.from({ length: 200 }, (_, at) => `theirs-${at}: A o`).join('\n')
  const name = `mine-${'long-'.repeat(20)}name`
  const text = await draw(`main: A \n ${others} \n lower: A P \n ${name}: P X`, { mine: [name], columns: 60 })
  expect(`\n${text}`).toMatchInlineSnapshot(`
    "
    main (remote)                 no parent
    └─ lower (remote)             1 ahead, rebased
       └─ mine-long-long-long-long-long-long-…  1 ahead, rebased

    200 more remote branches: git parent tree --all

    3 branches: 3 pass, 0 fail."
  `)
  expect(text.split('\n').filter(({ length }) => length > 60)).toEqual([])
})
