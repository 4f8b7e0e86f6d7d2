// The command keeps its bytecode beside it, and runs as well without.
import { cpSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { newDir, run } from '../support/process.js'
import { Repo } from '../support/repo.js'

const { dir } = new Repo('main: A \n topic: A X')

function installed() {
  const folder = newDir()
  cpSync(join(process.env.TEST_PRODUCT!, 'dist', 'cli'), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('bytecode'),
  })
  const ask = () => run(process.execPath, [join(folder, 'index.js'), '-C', dir, 'topic'])
  const cache = join(folder, 'bytecode')
  const files = () =>
    readdirSync(cache)
      .filter((name) => name !== '.gitignore')
      .map((name) => join(cache, name))
  return { ask, cache, files }
}

const ANSWER = { code: 0, all: 'main\n' }

test('the first run writes it, and the next only reads it', async () => {
  const { ask, files } = installed()
  expect(await ask()).toMatchObject(ANSWER)
  const written = files().map((file) => statSync(file).mtimeMs)
  expect(written.length).toBeGreaterThan(0)
  expect(await ask()).toMatchObject(ANSWER)
  expect(files().map((file) => statSync(file).mtimeMs)).toEqual(written)
})

test('bytecode that does not fit, or has no place, changes nothing', async () => {
  const { ask, cache, files } = installed()
  await ask()
  for (const file of files()) writeFileSync(file, 'of another Node')
  expect(await ask()).toMatchObject(ANSWER)
  rmSync(cache, { recursive: true })
  writeFileSync(cache, '')
  expect(await ask()).toMatchObject(ANSWER)
})
