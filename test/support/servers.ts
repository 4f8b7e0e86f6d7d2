// Real git servers on loopback. Each serves every repository that the tests make, by its path.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer as createHttpServer, type ServerResponse } from 'node:http'
import { type AddressInfo, createServer, type Server } from 'node:net'
import { userInfo } from 'node:os'
import { delimiter, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { gunzipSync } from 'node:zlib'
import { BARE_ENV, newDir, withSlashes } from './process.js'
import { skipOnWindows } from './systems.js'

export interface GitServer {
  urlOf: (dir: string) => string
  /** What a client needs in its environment. */
  env?: Record<string, string>
}

/** The path of a program. Without it, this says which tests are skipped. */
export function programFor(tests: string, name: string, from = name) {
  const folders = [...process.env.PATH!.split(delimiter), '/usr/sbin']
  const path = folders.map((folder) => join(folder, name)).find((each) => existsSync(each))
  if (path === undefined) process.stderr.write(`Skipped: ${tests}. Install ${from} to run that.\n`)
  return path
}

async function listening(server: Server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** As inetd does it: one process for each connection, which ends with it. */
function inetd(program: string, args: string[]) {
  skipOnWindows('A socket cannot be the standard input of a process there.')
  return listening(
    createServer({ pauseOnConnect: true }, (socket) => {
      spawn(program, args, { env: BARE_ENV, stdio: [socket, socket, 'ignore'] })
      socket.destroy()
    }),
  )
}

/** A drive's letter needs a slash before it in a URL. */
const urlPathOf = (dir: string) => pathToFileURL(dir).pathname
const pathAt = (urlPath: string) => withSlashes(fileURLToPath(`file://${urlPath}`))

export async function gitDaemon(): Promise<GitServer> {
  const host = await inetd('git', [
    'daemon',
    '--inetd',
    '--export-all',
    '--log-destination=none',
    process.env.TEST_ROOT!,
  ])
  return { urlOf: (dir) => `git://${host}${dir}` }
}

/** Git speaks protocol v2 over ssh only where sshd lets GIT_PROTOCOL through. */
export async function openSsh(sshd: string, protocol: 0 | 2): Promise<GitServer> {
  const dir = newDir()
  const { uid, username } = userInfo()
  // Started by root, sshd needs the empty folder that its service would have made.
  if (uid === 0) mkdirSync('/run/sshd', { recursive: true })
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', `${dir}/key`])
  const config = [
    `HostKey ${dir}/key`,
    `AuthorizedKeysFile ${dir}/key.pub`,
    'AuthenticationMethods publickey',
    // The default takes ten times as long.
    'KexAlgorithms curve25519-sha256',
    'StrictModes no',
    'PermitUserRC no',
    `SetEnv "PATH=${process.env.PATH}" HOME=${dir} GIT_CONFIG_NOSYSTEM=1`,
    protocol === 2 ? 'AcceptEnv GIT_PROTOCOL' : '',
  ]
  writeFileSync(`${dir}/config`, `${config.join('\n')}\n`)
  const host = await inetd(sshd, ['-i', '-e', '-f', `${dir}/config`])
  const options = ['IdentitiesOnly=yes', 'IdentityAgent=none', 'StrictHostKeyChecking=accept-new', 'LogLevel=ERROR']
  const flags = [...options, `UserKnownHostsFile=${dir}/known`].map((option) => `-o ${option}`).join(' ')
  return {
    urlOf: (path) => `ssh://${username}@${host}${path}`,
    env: { GIT_SSH_COMMAND: `ssh -F none -i ${dir}/key ${flags}` },
  }
}

export interface Exchange {
  /** As text, one character for each byte. */
  request: string
  /** What git's backend replied. */
  reply: Buffer
  /** Its headers are set. */
  response: ServerResponse
}

/** Git's own backend. `send` may change or hold back its replies. */
export async function smartHttp(
  protocol: 0 | 2 = 2,
  send: (exchange: Exchange) => unknown = ({ reply, response }) => response.end(reply),
): Promise<GitServer> {
  const server = createHttpServer(async (request, response) => {
    const { pathname, search } = new URL(request.url!, 'http://127.0.0.1')
    const sent = await buffer(request)
    const body = request.headers['content-encoding'] ? gunzipSync(sent) : sent
    const env = {
      ...BARE_ENV,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_TRANSLATED: pathAt(pathname),
      REQUEST_METHOD: request.method,
      QUERY_STRING: search.slice(1),
      CONTENT_TYPE: request.headers['content-type'],
      GIT_PROTOCOL: protocol === 2 ? (request.headers['git-protocol'] as string) : undefined,
    }
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] })
    backend.stdin.on('error', () => undefined).end(body)
    const output = await buffer(backend.stdout)
    const end = output.indexOf('\r\n\r\n')
    const field = (name: string) => new RegExp(`^${name}: (.*)`, 'm').exec(output.toString('latin1', 0, end))?.[1]
    response.writeHead(Number.parseInt(field('Status') ?? '200'), {
      'content-type': field('Content-Type') ?? 'text/plain',
    })
    await send({ request: body.toString('latin1'), reply: output.subarray(end + 4), response })
  })
  const host = await listening(server)
  return { urlOf: (dir) => `http://${host}${urlPathOf(dir)}` }
}

/** Plain files. The repository needs `git update-server-info`. */
export async function dumbHttp(): Promise<GitServer> {
  let listings = 0
  const server = createHttpServer(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1')
    // Asked wrongly, git starts one fetch from another without end. This ends that, and fails the test.
    if (pathname.endsWith('/info/refs') && ++listings > 40) return void response.writeHead(403).end()
    const path = pathAt(pathname)
    const file = path.startsWith(`${process.env.TEST_ROOT}/`) && (await readFile(path).catch(() => undefined))
    response.writeHead(file ? 200 : 404).end(file || undefined)
  })
  const host = await listening(server)
  return { urlOf: (dir) => `http://${host}${urlPathOf(dir)}` }
}
