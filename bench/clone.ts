// `git parent check` on the branches of a real clone, beside git's own answers for a parent that it is told.
// Usage: npm run bench -- CLONE [COUNT]
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { entryOf } from '../test/support/process.js'
import { median } from './measure.js'

const SHOWN = 5
const [clone, count = '40'] = process.argv.slice(2)
if (clone === undefined || !existsSync(clone)) throw new Error('Name a clone: npm run bench -- CLONE [COUNT]')

function timed(command: string, ...args: string[]): { ms: number; stdout: string } {
  const start = performance.now()
  const { stdout } = spawnSync(command, args, { cwd: clone, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return { ms: performance.now() - start, stdout }
}

const listing = ['for-each-ref', '--sort=-committerdate', '--format=%(refname:lstrip=2)', 'refs/remotes']
const all = execFileSync('git', listing, { cwd: clone, encoding: 'utf8' })
  .split('\n')
  .filter((name) => name && !name.endsWith('/HEAD'))
const step = Math.ceil(all.length / Number(count))

const rows = all
  .filter((_, at) => at % step === 0)
  .flatMap((branch) => {
    const { ms, stdout } = timed(process.execPath, entryOf('cli'), 'check', '--json', branch)
    const { parentSha } = JSON.parse(stdout || '{}') as { parentSha?: string }
    if (!parentSha) return []
    const yardstick = [
      timed(process.execPath, '-e', ''),
      timed('git', 'cherry', parentSha, branch),
      timed('git', 'merge-tree', '--write-tree', parentSha, branch),
    ]
    return [{ branch, ms, ratio: ms / yardstick.reduce((sum, each) => sum + each.ms, 0) }]
  })
  .sort((a, b) => b.ratio - a.ratio)

const [ms, ratio] = [median(rows.map((row) => row.ms)), median(rows.map((row) => row.ratio))]
console.log(`${rows.length} branches: median ${ms.toFixed(0)} ms, ${ratio.toFixed(1)} times git's. The slowest:`)
for (const row of rows.slice(0, SHOWN))
  console.log(`${row.ratio.toFixed(1).padStart(7)} ${row.ms.toFixed(0).padStart(7)} ms  ${row.branch}`)
