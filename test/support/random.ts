import fc from 'fast-check'
import type { Details } from './drawing.js'

export const seeded = (numRuns: number) => ({ numRuns, seed: 20_260_101, endOnFailure: true })

/** For a test whose name starts with "property: ". `npm test` runs a `few` cases, and CI, which sets RUNS, `many`. */
export const cases = (few: number, many = Number(process.env.RUNS)) => seeded(process.env.RUNS ? many : few)

const step = fc.record({
  branch: fc.nat(3),
  /** Zero goes on from the branch's tip; anything else starts it anew at an earlier commit. */
  restart: fc.oneof({ weight: 9, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: fc.nat() }),
  merges: fc.option(fc.nat(), { nil: undefined, freq: 2 }),
  filler: fc.constantFrom(0, 0, 0, 0, 7, 40),
  daysAgo: fc.nat(400),
})

/** A drawing of main and three topics that merge each other at random. */
export const randomGraph = (scramblesDates: boolean) =>
  fc.array(step, { minLength: 8, maxLength: 40, size: 'max' }).map((steps) => {
    const names = ['main', 'one', 'two', 'three']
    const tips = [0, 0, 0, 0]
    const lines = steps.map(({ branch, restart, merges, filler, daysAgo }, before) => {
      const start = restart ? restart % (before + 1) : tips[branch]
      const merged = merges === undefined ? start : merges % (before + 1)
      tips[branch] = before + 1
      return `${names[branch]}: C${start} ${filler ? `o*${filler} ` : ''}C${before + 1}${merged === start ? '' : `+C${merged}`}${scramblesDates ? `@${daysAgo}` : ''}`
    })
    return ['main: C0', 'one: C0', 'two: C0', 'three: C0', ...lines].join('\n')
  })

const BRANCHES = [
  'main',
  'develop',
  'stable',
  '1.x',
  '2.x',
  'widgets-1.0',
  'widgets-2.0',
  'epic',
  'one',
  'two',
  'three',
]
const anyBranch = fc.constantFrom(...BRANCHES)

const move = fc.record({
  branch: anyBranch,
  other: anyBranch,
  kind: fc.constantFrom('commit', 'commit', 'land', 'land', 'land', 'merge', 'merge', 'cut', 'amend'),
  times: fc.constantFrom(1, 1, 1, 3, 12),
  by: fc.constantFrom('dev', 'second', 'third'),
  days: fc.constantFrom(0, 0, 1, 20),
})

/** A drawing of lines and topics that take pull requests, merge each other by name, and are cut anew and amended. */
export const randomProject = fc.array(move, { minLength: 20, maxLength: 60, size: 'max' }).map((moves) => {
  const tips = new Map([['main', 'C']])
  const parents = new Map<string, string>()
  const commits: Record<string, Details> = {}
  const lines = ['main: C@1500']
  let daysAgo = 1400
  for (const [at, { branch, other, kind, times, by, days }] of moves.entries()) {
    const theirs = tips.get(other) ?? tips.get('main')!
    const tip = (kind === 'cut' ? undefined : tips.get(branch)) ?? theirs
    const amended = kind === 'amend' && !parents.has(`${tip}'`) ? parents.get(tip) : undefined
    const count = kind === 'land' || kind === 'commit' ? times : 1
    const names = amended ? [`${tip}'`] : Array.from({ length: count }, (_, step) => `C${at}.${step}`)
    const isMerge = kind === 'merge' && theirs !== tip
    for (const [step, name] of names.entries()) {
      parents.set(name, names[step - 1] ?? amended ?? tip)
      if (isMerge) commits[name] = { by, subject: `Merge branch '${other}' into ${branch}` }
      else commits[name] = { by, subject: kind === 'land' ? `Land it (#${at}${step})` : undefined }
    }
    daysAgo -= days + 0.1
    const [first, ...rest] = names
    lines.push(`${branch}: ${amended ?? tip} ${first}${isMerge ? `+${theirs}` : ''}@${daysAgo} ${rest.join(' ')}`)
    tips.set(branch, names.at(-1)!)
  }
  return { graph: lines.join('\n'), commits }
})
