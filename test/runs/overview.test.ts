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
