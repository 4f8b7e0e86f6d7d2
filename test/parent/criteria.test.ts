import { describe, expect, test } from 'vitest'
import type { Options } from '../../src/options.js'
import { CRITERIA, LEANINGS } from '../../src/parent/criteria.js'
import { type Commits, landings, merges, ofMine, series } from '../support/subjects.js'

const TWELVE = series('U', 12)

describe('each criterion decides a case', () => {
  const cases: Record<string, [graph: string, candidates: string[], commits?: Commits, options?: Options]> = {
    nearest: ['main: A \n develop: A B C \n mine: B X', ['develop']],
    'listed-first': ['main: A \n 1.x: A B \n 2.x: B \n mine: B X', ['2.x'], {}, { rules: 'mine: 2.x 1.x' }],
    'long-lived': ['main: A B \n idle: B I \n mine: B X \n main: B o*50', ['main']],
    'last-merged': ['main: A B \n 1.x: A R \n 2.x: R S \n 1.x: R T \n mine: R X M+S', ['2.x']],
    'own-line': ['main: A B \n 5.x: A R \n mine: R X \n main: B M+R', ['5.x'], landings('R')],
    'not-deployed-to': ['main: A B \n mine: B X Y \n staging: B M+X', ['main']],
    'takes-the-work': ['main: A \n 3.x: A R S L \n stable: S \n mine: R X', ['3.x'], landings('L')],
    'there-first': ['main: A B \n mine: B X \n main: B C D \n release/2: C R', ['main']],
    'base-of-the-others': ['main: A \n lower: A P \n beside: P S \n mine: P X', ['lower']],
    'kept-up-with': ['main: A \n 1.x: A R T \n -: R S \n 2.x: R N+S \n mine: R X M+S', ['2.x']],
    'takes-pull-requests': ['main: A \n epic: A P L \n beside: P S \n mine: P X', ['epic'], landings('L')],
    'develop-after-release': ['main: A \n develop: A B \n main: A M+B \n develop: M \n mine: M X', ['develop', 'main']],
    'has-more': ['main: A B \n 1.x: B R \n mine: B X Y \n 1.x: R M+X', ['1.x', 'main']],
    'outruns-the-trunk': [`main: A@60 B \n mine: B X \n next: B V@9 ${TWELVE}`, ['next', 'main'], landings(TWELVE)],
    'former-trunk': ['2.x: A B C D \n 1.x: C R \n mine: B X', ['1.x', '2.x']],
    default: ['main: A B \n 1.x: B \n mine: B X', ['main', '1.x']],
    development: ['main: A \n develop: A B \n beta: B \n mine: B X', ['develop', 'beta']],
    established: ['main: A \n 1.x: A R S \n epic: R J K L \n mine: R X', ['1.x', 'epic'], landings('J K L')],
    'earlier-version': ['main: A \n 9.x: A B \n 10.x: B \n mine: B X', ['9.x', '10.x']],
    'moved-last': ['main: A \n alpha: A B \n beta: B C \n mine: B X', ['beta', 'alpha']],
  }
  test.each([...CRITERIA, ...LEANINGS])('$name', async ({ name, because }) => {
    const [graph, candidates, commits, options] = cases[name]
    const report = await ofMine(graph, commits, options)
    expect(report).toMatchObject({ candidates, confidence: candidates.length > 1 ? 'ambiguous' : 'likely' })
    expect(report.reasons.parent).toContain(because)
  })
})

describe('what the head merged last', () => {
  test('outweighs what it merged before', async () => {
    const graph = 'main: A B C \n next: B N \n mine: A X M1+C M2+N'
    expect((await ofMine(graph)).candidates).toEqual(['next'])
  })

  test('is told by its name where two lines have the commit', async () => {
    const graph = 'main: A B C D \n next: C N \n mine: A X M+B'
    expect((await ofMine(graph, merges({ M: 'next into mine' }))).candidates).toEqual(['next'])
    expect((await ofMine(graph)).candidates).toEqual(['main'])
  })

  test('does not rule out develop where it is a release', async () => {
    const graph = 'main: A \n develop: A B \n main: A R+B \n develop: B S+R \n mine: A X M+R'
    expect((await ofMine(graph)).candidates).toContain('develop')
  })
})
