// Builds dist/: the Action, the command and the library, each with its licences. With --check, only compares.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { licencesIn } from './licences.js'

const ENTRIES = { action: 'lib/action/main.js', cli: 'lib/cli/main.js', library: 'lib/library.js' }
/** Node starts a CommonJS script sooner than a module, which only the command is short enough to notice. */
const typeOf = (name: string): string => (name === 'cli' ? 'commonjs' : 'module')
/** The modules whose types a user of the library sees. */
const PUBLIC_TYPES = ['library', 'options', 'report', 'terms', 'errors']

function runTool(tool: string, ...args: string[]): void {
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve(tool), ...args], { stdio: 'inherit' })
}

const contentsOf = (dir: string): Map<string, string> =>
  new Map(
    readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => statSync(join(dir, file)).isFile())
      .map((file) => [file, readFileSync(join(dir, file), 'latin1')]),
  )

const work = mkdtempSync(join(tmpdir(), 'git-parent-bundle-'))
const built = join(work, 'dist')
try {
  // Compiled once, and inside the project, so that the bundles hold no path of this machine.
  rmSync('lib', { recursive: true, force: true })
  runTool('typescript/bin/tsc', '--declaration')
  const stats = join(work, 'stats.json')
  for (const [name, entry] of Object.entries(ENTRIES)) {
    // ncc takes the format from the nearest manifest. Under one that names none, it reads modules and writes CommonJS.
    const type = typeOf(name)
    writeFileSync(join('lib', 'package.json'), JSON.stringify(type === 'module' ? { type } : {}))
    runTool(
      '@vercel/ncc/dist/ncc/cli.js',
      'build',
      entry,
      '--out',
      join(built, name),
      '--stats-out',
      stats,
      '--no-cache',
      '--quiet',
    )
    writeFileSync(join(built, name, 'package.json'), `${JSON.stringify({ type }, null, 2)}\n`)
    writeFileSync(join(built, name, 'licenses.txt'), licencesIn(stats))
  }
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
