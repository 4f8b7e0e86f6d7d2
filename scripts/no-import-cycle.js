// An ESLint rule. The published ones let a cycle pass where one of its imports is of types alone.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'

const RELATIVE_IMPORT = /(?:\bfrom |\bimport\()'(\.[^']*)\.js'/g

const importsIn = (file, text) =>
  [...text.matchAll(RELATIVE_IMPORT)].map(({ 1: path, index }) => ({
    file: resolve(dirname(file), `${path}.ts`),
    index,
  }))

/** Every file that `start` leads to, with the shortest way there. */
function waysFrom(start, known) {
  const ways = new Map([[start, [start]]])
  for (const [file, way] of ways) {
    if (!known.has(file)) known.set(file, existsSync(file) ? importsIn(file, readFileSync(file, 'utf8')) : [])
    for (const next of known.get(file)) if (!ways.has(next.file)) ways.set(next.file, [...way, next.file])
  }
  return ways
}

export const noImportCycle = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context
      const known = new Map()
      for (const { file, index } of importsIn(filename, sourceCode.text)) {
        const way = waysFrom(file, known).get(filename)
        const message = `This import leads back here: ${way?.map((each) => basename(each)).join(' → ')}.`
        if (way) context.report({ loc: sourceCode.getLocFromIndex(index), message })
      }
    },
  }),
}
