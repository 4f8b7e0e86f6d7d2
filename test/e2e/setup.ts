// Checks that the two programs are there, and keeps every file that the tests make in one folder.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export default function setup() {
  const env = { ...process.env, ACT_DISABLE_VERSION_CHECK: '1' }
  const missing = ['gitea', 'act'].filter((program) => spawnSync(program, ['--version'], { env }).error)
  if (missing.length)
    throw new Error(`The PATH lacks ${missing.join(' and ')}. Run .ci/e2e, which installs them for one run.`)
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'git-parent-e2e-')))
  process.env.TEST_ROOT = root
  return () => rmSync(root, { recursive: true, force: true })
}
