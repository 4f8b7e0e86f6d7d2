// A real Gitea on loopback, with one user. All that it stores is in one temporary folder.
import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { vi } from 'vitest'

export const USER = 'team'

/** Gitea's own is 30. This way a few pull requests, commits or statuses fill several pages. */
export const PAGE_SIZE = 2

/** Gitea refuses to run as root. */
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined

/** Asks until there is no error. */
export const until = <T>(ask: () => Promise<T>) => vi.waitFor(ask, { timeout: 60_000, interval: 250 })

const configuration = (port: number) => `
RUN_USER = ${NOBODY ? 'nobody' : userInfo().username}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 30000
[api]
MAX_RESPONSE_ITEMS = ${PAGE_SIZE}
DEFAULT_PAGING_NUM = ${PAGE_SIZE}
[queue]
TYPE = channel
[security]
INSTALL_LOCK = true
[picture]
DISABLE_GRAVATAR = true
[cron.update_checker]
ENABLED = false
[log]
LEVEL = warn
MODE = file
`

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await promisify(server.close).call(server)
  return port
}

export class Gitea {
  url = ''
  token = ''
  readonly #dir = mkdtempSync(join(tmpdir(), 'git-parent-gitea-'))
  #server?: ChildProcess

  async start() {
    const [dir, port] = [this.#dir, await freePort()]
    const file = join(dir, 'app.ini')
    writeFileSync(file, configuration(port))
    if (NOBODY) for (const path of [dir, file]) chownSync(path, NOBODY.uid, NOBODY.gid)
    const env = { PATH: process.env.PATH, HOME: dir, USER: NOBODY ? 'nobody' : userInfo().username }
    const options = { ...NOBODY, cwd: dir, env }
    const place = ['--work-path', dir, '--config', file]
    const gitea = (...args: string[]) => promisify(execFile)('gitea', [...place, ...args], options)

    await gitea('migrate')
    const account = ['--username', USER, '--email', 'team@example.com', '--random-password']
    await gitea('admin', 'user', 'create', ...account, '--must-change-password=false')
    const { stdout } = await gitea(
      'admin',
      'user',
      'generate-access-token',
      '--username',
      USER,
      '--scopes',
      'all',
      '--raw',
    )
    this.token = stdout.trim()
    this.url = `http://127.0.0.1:${port}`
    this.#server = spawn('gitea', [...place, 'web'], { ...options, stdio: 'ignore' })
    process.once('exit', () => this.#server?.kill('SIGKILL'))
    await until(() => this.api('GET', '/user')).catch((cause) => {
      throw new Error(`Gitea did not start:\n${readFileSync(join(dir, 'log/gitea.log'), 'utf8')}`, { cause })
    })
  }

  async stop() {
    if (this.#server?.kill('SIGKILL')) await once(this.#server, 'exit')
    rmSync(this.#dir, { recursive: true, force: true, maxRetries: 5 })
  }

  api<T>(method: string, path: string, body?: object) {
    return this.request<T>(method, `/api/v1${path}`, { authorization: `token ${this.token}` }, body)
  }

  async request<T>(method: string, path: string, headers: Record<string, string>, body?: object) {
    const response = await fetch(this.url + path, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })
    const text = await response.text()
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`)
    return JSON.parse(text || 'null') as T
  }
}
