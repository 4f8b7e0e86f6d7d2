import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Opened } from '../../src/views/clone.js'
import { treeOf } from '../../src/runs/overview.js'
import type { Options } from '../../src/options.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { resolveSettings } from '../../src/settings/settings.js'
import { MemoryRepo } from '../support/memory.js'
import { cases, randomProject } from '../support/random.js'

const settings = fc.constantFrom<Options>(
  {},
  { maxBehind: 3 },
  { require: 'up-to-date linear', whenAmbiguous: 'fail' },
  { rules: 'one: develop', exempt: 'two' },
)

test("property: each row has check's verdict, under any settings", () =>
  fc.assert(
    fc.asyncProperty(randomProject, settings, async ({ graph, commits }, options) => {
      const repo = new MemoryRepo(graph, { commits })
      // A rule that names no branch is an error, and gives no rows.
      fc.pre(!options.rules || repo.tips.has('develop'))
      const opened = { repository: { branches: [] }, view: repo.view(), openedFor: async () => opened }
      const { rows } = await treeOf(opened as unknown as Opened, await resolveSettings(layerOfOptions(options)), true)
      expect(rows).toHaveLength(repo.tips.size)
      for (const { branch, passed, violations } of rows)
        expect(await repo.report(branch, options)).toMatchObject({ passed, violations })
    }),
    cases(5),
  ))
