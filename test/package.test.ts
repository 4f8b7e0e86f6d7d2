// The committed bundles, as users get them.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { git, newDir, run } from './support/process.js'
import { Repo } from './support/repo.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** Through a shell, since on Windows npm and what it installs are scripts. */
const script = (command: string, args: string[], options = {}) =>
  run('sh', ['-c', '"$0" "$@"', command, ...args], options)

async function npm(cwd: string, ...args: string[]) {
  // Offline and with an empty cache, so that anything else that an install pulled in would fail it.
  const result = await script('npm', [...args, '--offline', '--no-audit', '--no-fund'], {
    cwd,
    env: { HOME: newDir(), npm_config_cache: newDir() },
  })
  expect(result.code, result.all).toBe(0)
  return result.stdout.trim()
}

let packed: Promise<string> | undefined

const SOURCES = {
  'npm pack': (dir: string) =>
    (packed ??= npm('.', 'pack', '--silent', `--pack-destination=${dir}`).then((file) => join(dir, file))),
  'a git URL': async (dir: string) => {
    for (const part of ['package.json', 'package-lock.json', ...manifest.files])
      cpSync(part, join(dir, part), { recursive: true })
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Release']]) git(dir, args)
    return `git+file://${dir}`
  },
}

test.each(Object.entries(SOURCES))(
  'installs from %s, with the command, the typed library and the man page',
  async (_, source) => {
    const app = newDir()
    writeFileSync(join(app, 'package.json'), '{"type":"module"}')
    await npm(app, 'install', await source(newDir()))
    expect(readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['git-parent'])
    expect(existsSync(join(app, 'node_modules/git-parent/man/git-parent.1'))).toBe(true)

    const { dir } = new Repo('main: A \n develop: A B \n feature/x: B X')
    const command = `${app}/node_modules/.bin/git-parent`
    expect((await script(command, ['-C', dir, '--rules=git-flow', 'feature/x'])).stdout).toBe('develop\n')
    expect((await script(command, ['--version'])).stdout).toBe(`git-parent ${manifest.version}\n`)

    const program = `
    import { analyze, type Status } from 'git-parent'
    declare const console: { log: (...words: unknown[]) => void }
    const report = await analyze({ cwd: ${JSON.stringify(dir)}, branch: 'feature/x', require: ['linear'] })
    const status: Status = report.status
    // @ts-expect-error The types know the keywords.
    void (() => analyze({ whenAmbiguous: 'maybe' }))
    console.log(report.parent, status)`
    writeFileSync(join(app, 'use.ts'), program)
    const compile = [
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--skipDefaultLibCheck',
      '--lib',
      'es2022',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    ]
    expect(await run(process.execPath, compile, { cwd: app })).toMatchObject({ code: 0, all: '' })
    expect((await run(process.execPath, ['use.js'], { cwd: app })).stdout).toBe('develop rebased\n')
  },
)

test('a global install puts the man page where git parent --help looks', async () => {
  const prefix = newDir()
  await npm(prefix, 'install', '--global', `--prefix=${prefix}`, await SOURCES['npm pack'](newDir()))
  expect(readFileSync(join(prefix, 'share/man/man1/git-parent.1'), 'utf8')).toContain('.SH "COMMANDS"')
})

test('npm start shows the bundled Action fail, and then pass', async () => {
  expect((await run(process.execPath, ['scripts/demo.js'])).stdout).toMatch(
    /status +behind[^]*step fails[^]*status +rebased[^]*step passes/,
  )
})
