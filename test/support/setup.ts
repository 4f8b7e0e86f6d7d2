// Bundles today's source for the tests that start a process, and keeps every file that tests make in one folder.
import {
  copyFileSync,
  existsSync,
  readFileSync,
  statfsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, join } from 'node:path'
import { buildSync } from 'esbuild'
import { bundleCommand } from '../../scripts/bundle-command.js'
import { withSlashes } from './process.js'

/** Tests write and remove very many small files, which a file system in memory does sooner. A container's is too small. */
function temporaryRoot() {
  const isFit = (dir: string) => {
    const mount = readFileSync('/proc/mounts', 'utf8')
      .split('\n')
      .findLast((line) => line.includes(` ${dir} tmpfs `))
    const { bavail, bsize } = statfsSync(dir)
    return mount !== undefined && !mount.includes('noexec') && bavail * bsize > 4e9
  }
  return process.platform === 'linux' && !process.env.TMPDIR && existsSync('/dev/shm') && isFit('/dev/shm')
    ? '/dev/shm'
    : tmpdir()
}

/** It is started hundreds of times, so it gets the command's loader, which keeps bytecode. */
function bundleAction(dist: string) {
  const outdir = join(dist, 'action')
  const { metafile } = buildSync({
    entryPoints: { action: 'src/action/main.ts' },
    entryNames: '[name]-[hash]',
    outdir,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    metafile: true,
  })
  writeFileSync(join(outdir, 'main.js'), `require('./${basename(Object.keys(metafile.outputs)[0])}')`)
  for (const file of ['index.js', 'package.json']) copyFileSync(join(dist, 'cli', file), join(outdir, file))
}

export default async function setup() {
  // Git prints real paths: no link, as macOS has for this folder, and no short name, as Windows has.
  const root = withSlashes(realpathSync.native(mkdtempSync(join(temporaryRoot(), 'git-parent-test-'))))
  const product = `${root}/product`
  await bundleCommand('src/cli', join(product, 'dist', 'cli'))
  bundleAction(join(product, 'dist'))
  copyFileSync('package.json', join(product, 'package.json'))
  const bin = join(root, 'bin')
  mkdirSync(bin)
  writeFileSync(
    join(bin, 'git-parent'),
    `#!/bin/sh\nexec '${withSlashes(process.execPath)}' '${product}/dist/cli/index.js' "$@"\n`,
    { mode: 0o755 },
  )
  Object.assign(process.env, {
    TEST_ROOT: root,
    TMPDIR: root,
    TEST_PRODUCT: product,
    PATH: `${bin}${delimiter}${process.env.PATH}`,
  })
  return () => rmSync(root, { recursive: true, force: true, maxRetries: 5 })
}
