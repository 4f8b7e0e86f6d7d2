import { expect, test } from 'vitest'
import { Repo } from '../support/repo.js'

test('among very many branches, a tree compares the content of the local and the newest ones', async () => {
  const between = Array.from({ length: 100 }, (_, at) => `topic-${at}: A T${at}`).join('\n')
  const repo = new Repo(`main: A \n mine: A X \n old: A Y \n ${between} \n new: A Z \n main: A X' Y' Z'`)
  const { parent } = repo.clone('mine')
  const rows: { branch: string; merged: boolean }[] = JSON.parse((await parent('tree', '--json')).stdout)
  expect(rows.filter(({ merged }) => merged).map(({ branch }) => branch)).toEqual(['mine', 'new'])
  expect(JSON.parse((await parent('check', 'old', '--json')).stdout).merged).toBe(true)
})

test('a tree says how each branch stands to its copy, and can leave out dormant branches', async () => {
  const repo = new Repo('main: A@400 \n dormant: A X \n base: A Y \n main: A B@3 \n active: Y Z \n gone: B G')
  const { sh, parent } = repo.clone('active')
  await sh(
    'git branch -q gone origin/gone && git branch -q --no-track new origin/main && git reset -q --hard HEAD~ && git branch -qdr origin/gone',
  )
  const states = async (...flags: string[]) =>
    JSON.parse((await parent('tree', '--json', ...flags)).stdout).map(
      ({ branch, remote }: Record<string, string>) => `${branch} ${remote}`,
    )
  expect(await states()).toEqual(['active behind', 'base same', 'dormant same', 'gone gone', 'main same', 'new none'])
  await sh('git merge -q --ff-only origin/active')
  expect(await states('--active', '30')).toEqual(['active same', 'base same', 'gone gone', 'main same', 'new none'])
  expect((await parent('tree', '--active', 'soon')).code).toBe(2)
})
