import fc from 'fast-check'

export const seeded = (numRuns: number) => ({ numRuns, seed: 20_260_101, endOnFailure: true })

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
