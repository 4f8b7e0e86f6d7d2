// Whatever each side did to a shared stack, one sync leaves every layer the work of both, once, here and on the server.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sync } from '../../support/fixing.js'
import { cases } from '../../support/random.js'
import { TeamModel } from '../../support/team-model.js'

const MOVES = [
  'commit',
  'amend',
  'fetch',
  'theyCommit',
  'theyAmend',
  'updateBranch',
  'rebaseStack',
  'news',
  'squash',
] as const
const day = fc.array(fc.tuple(fc.constantFrom(...MOVES), fc.nat()), { minLength: 4, maxLength: 6 })

test('property: after each day on a shared stack, a sync gives every layer its own commits and files, on both sides', () =>
  fc.assert(
    fc.asyncProperty(fc.tuple(day, day), async (days) => {
      const model = new TeamModel()
      const { me, server } = model
      for (const moves of days) {
        for (const [move, at] of moves) model.moves[move](model.layers[at % model.layers.length])
        const trunk = server.id('main')
        await sync(me, model.layers.at(-1)!.name)

        for (const layer of model.layers) {
          const [base, tip] = [model.baseOf(layer), layer.name].map((name) => `refs/heads/${name}`)
          const [counts, id, ...files] = me
            .do(
              `git rev-list --count --left-right ${base}...${tip}`,
              `git rev-parse ${tip}`,
              `git grep . ${layer.name} --`,
            )
            .split('\n')
          expect([counts, id, files.sort()]).toEqual([
            `0\t${layer.commits}`,
            server.id(layer.name),
            model.filesOf(layer),
          ])
        }
        expect(server.git('branch', '--format=%(refname:short)').split('\n')).toEqual(
          ['main', ...model.layers.map(({ name }) => name)].sort(),
        )
        expect(server.id('main')).toBe(trunk)
        model.settle()
      }
    }),
    cases(1),
  ))
