// Builds dist/: the Action, the command and the library, each with its licences. With --check, only compares.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, sep } from 'node:path'
import { buildSync } from 'esbuild'
import { bundleCommand, declareType } from './bundle-command.js'
import { filesInNccStats, licencesOf } from './licences.js'

/** Some packages in the bundles are CommonJS, and require Node's own modules. */
const WITH_REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);"
/** The modules whose types a user of the library sees. */
const PUBLIC_TYPES = ['library', 'options', 'report', 'terms', 'errors']

function runTool(tool: string, ...args: string[]): void {
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve(tool), ...args], { stdio: 'inherit' })
}

/**
 * @actions/core imports a megabyte of HTTP client, for ID tokens alone. ncc leaves that out of a copy which says that it
 * has no side effects, and the Action can then greet the server before Octokit has loaded.
 */
function trimToolkit(): void {
  const copy = join('lib', 'node_modules', '@actions', 'core')
  cpSync(join('node_modules', '@actions', 'core'), copy, { recursive: true })
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8')) as object
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, sideEffects: false }))
}

/** This and the next return the files that went into the bundle. */
function bundleWithNcc(entry: string, outdir: string): string[] {
  const stats = join(work, 'stats.json')
  trimToolkit()
  // With no type named here, ncc writes CommonJS, which Node loads sooner.
  writeFileSync(join('lib', 'package.json'), '{}')
  runTool('@vercel/ncc/dist/ncc/cli.js', 'build', entry, '--out', outdir, '--stats-out', stats, '--no-cache', '--quiet')
  rmSync(join('lib', 'package.json'))
  declareType(outdir, 'commonjs')
  return filesInNccStats(stats)
}

/** ncc wraps modules that lazy chunks share, and reaches them through getters. A short run pays for that. */
function bundleWithEsbuild(entry: string, outdir: string): string[] {
  const { metafile } = buildSync({
    entryPoints: { index: entry },
    outdir,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: WITH_REQUIRE },
    preserveSymlinks: true,
    metafile: true,
  })
  declareType(outdir, 'module')
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))
}

const contentsOf = (dir: string): Map<string, string> =>
  new Map(
    readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => !file.split(sep).includes('bytecode') && statSync(join(dir, file)).isFile())
      .map((file) => [file, readFileSync(join(dir, file), 'latin1')]),
  )

const work = mkdtempSync(join(tmpdir(), 'git-parent-bundle-'))
const built = join(work, 'dist')
try {
  // Compiled once, and inside the project, so that the bundles hold no path of this machine.
  rmSync('lib', { recursive: true, force: true })
  runTool('typescript/bin/tsc', '--declaration')
  const sources = {
    action: bundleWithNcc('lib/action/main.js', join(built, 'action')),
    cli: await bundleCommand('lib/cli', join(built, 'cli')),
    library: bundleWithEsbuild('lib/library.js', join(built, 'library')),
  }
  for (const [name, files] of Object.entries(sources))
    writeFileSync(join(built, name, 'licenses.txt'), licencesOf(files))
  for (const name of PUBLIC_TYPES) cpSync(join('lib', `${name}.d.ts`), join(built, 'library', 'types', `${name}.d.ts`))
  chmodSync(join(built, 'cli', 'index.js'), 0o755)

  if (process.argv.includes('--check')) {
    const [fresh, committed] = [contentsOf(built), contentsOf('dist')]
    const stale = [...new Set([...fresh.keys(), ...committed.keys()])].filter(
      (file) => fresh.get(file) !== committed.get(file),
    )
    if (stale.length) console.error(`dist/ is stale: ${stale.join(', ')}. Run "npm run bundle", and commit the result.`)
    process.exitCode = Number(stale.length > 0)
  } else {
    rmSync('dist', { recursive: true, force: true })
    cpSync(built, 'dist', { recursive: true })
  }
} finally {
  rmSync('lib', { recursive: true, force: true })
  rmSync(work, { recursive: true, force: true })
}
