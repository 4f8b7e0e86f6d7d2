import { afterEach, expect, test, vi } from 'vitest'
import { analyze, GitParentError, SettingError } from '../src/library.js'
import { newDir } from './support/process.js'
import { Repo } from './support/repo.js'

afterEach(() => vi.unstubAllEnvs())

test('it keeps nothing from one call to the next', async () => {
  const repo = new Repo('main: A \n topic: A X')
  expect(await analyze({ cwd: repo.dir, branch: 'topic' })).toMatchObject({ behind: 0 })
  repo.draw('main: A B')
  expect(await analyze({ cwd: repo.dir, branch: 'topic' })).toMatchObject({ behind: 1 })
})

test("cwd wins over a hook's GIT_DIR", async () => {
  const [asked, hooked] = [new Repo('main: A \n topic: A X'), new Repo('trunk: A \n topic: A X')]
  vi.stubEnv('GIT_DIR', hooked.dir)
  expect(await analyze({ cwd: asked.dir, branch: 'topic' })).toMatchObject({ parent: 'main' })
  expect(await analyze({ branch: 'topic' })).toMatchObject({ parent: 'trunk' })
})

test('bad input rejects with a problem and a remedy', async () => {
  const { dir: cwd } = new Repo('main: A')
  await expect(analyze({ cwd, maxbehind: 1 } as object)).rejects.toMatchObject({ remedy: "Did you mean 'maxBehind'?" })
  await expect(analyze({ cwd, ignore: true } as object)).rejects.toThrow(SettingError)
  await expect(analyze({ cwd, branch: '--all' })).rejects.toThrow(GitParentError)
  await expect(analyze({ cwd: newDir() })).rejects.toThrow('No git repository')
})
