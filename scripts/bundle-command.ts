// Bundles the command so that it starts quickly. The tests run it bundled in the same way.
import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { build, type Plugin, transform } from 'esbuild'

/**
 * esbuild makes a chunk of the files that each set of lazy modules shares, and a short run would load a dozen. Where
 * every lazy module imports `core`, all that a run needs at once is one chunk.
 */
const sharingAllOf = (core: string): Plugin => ({
  name: 'one-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, async ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined
      const real = await bundler.resolve(path, { kind: 'import-statement', resolveDir })
      return { path: relative(dirname(core), real.path).replaceAll(sep, '/'), namespace: 'lazy' }
    })
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `import './${basename(core)}'; export * from './${path}'`,
      resolveDir: dirname(core),
    }))
  },
})

/** Tells Node how to load a bundle, whatever package it lies in. */
export const declareType = (outdir: string, type: 'commonjs' | 'module'): void =>
  writeFileSync(join(outdir, 'package.json'), `${JSON.stringify({ type }, null, 2)}\n`)

/** `folder` has the command's `start`, `main` and `commands` modules. Returns the files that went into the bundle. */
export async function bundleCommand(folder: string, outdir: string): Promise<string[]> {
  const { metafile, outputFiles } = await build({
    entryPoints: { index: `./${folder}/start.js`, main: `./${folder}/main.js` },
    outdir,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    plugins: [sharingAllOf(resolve(folder, 'commands.js'))],
    preserveSymlinks: true,
    metafile: true,
    write: false,
  })
  mkdirSync(outdir, { recursive: true })
  // Only ES modules can be split, but Node loads CommonJS sooner.
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      format: 'cjs',
      banner: "'use strict';",
      supported: { 'dynamic-import': false },
    })
    writeFileSync(path, code)
  }
  declareType(outdir, 'commonjs')
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))
}
