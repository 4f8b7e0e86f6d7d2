// Whatever was amended, folded or merged beneath a branch, a fix leaves it just its own work.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cases } from '../support/random.js'
import { StacksModel } from '../support/stacks-model.js'

const MOVES = [
  'stack',
  'commit',
  'takeBack',
  'amend',
  'amend',
  'fold',
  'push',
  'news',
  'squash',
  'squash',
  'pick',
  'merge',
] as const
const day = fc.array(fc.tuple(fc.constantFrom(...MOVES), fc.nat()), { minLength: 4, maxLength: 6 })

test('property: after each day of work, a fix gives every layer its own commits and files, and the push sends them', () =>
  fc.assert(
    fc.property(fc.tuple(day, day), (days) => {
      const model = new StacksModel()
      const { me, server } = model
      model.start(model.start(model.start()))
      for (const moves of days) {
        for (const [move, at] of moves) model.moves[move](model.topics[at % model.topics.length])
        const trunk = server.id('main')
        const { code, all } = me.try('git parent check --fix --all --push')
        expect(code, all).toBe(0)

        const published = server.git('branch', '--format=%(refname:short)').split('\n')
        for (const topic of model.topics) {
          const base = topic.parent?.name ?? 'origin/main'
          const [counts, ...files] = me
            .do(`git rev-list --count --left-right ${base}...${topic.name}`, `git grep . ${topic.name}`)
            .split('\n')
          expect([counts, files.sort()]).toEqual([`0\t${topic.commits.length}`, model.filesOf(topic)])
          // Under --all no new branch is published, and a layer that stands on one waits for it.
          const isPushed = model.layersOf(topic).every(({ name }) => published.includes(name))
          if (isPushed) expect(server.id(topic.name)).toBe(me.do(`git rev-parse ${topic.name}`))
          topic.isOrphaned = false
        }
        expect(server.id('main')).toBe(trunk)
      }
    }),
    cases(1),
  ))
