// GitHub on loopback: git's own HTTP backend, and the REST routes that the Action uses.
import { spawn } from 'node:child_process'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { setTimeout as delay } from 'node:timers/promises'
import { BARE_ENV } from './process.js'
import { type Call, ROUTES } from './routes.js'

export const TOKEN = 'token-for-tests-5f2c'
export const CREDENTIAL = Buffer.from(`x-access-token:${TOKEN}`).toString('base64')
export const REPOSITORY = { full_name: 'team/project' }

export interface Served {
  defaultBranch: string
  id: (name: string) => string
  /** A graph in memory has neither, and only the REST routes serve it. */
  dir?: string
  git?: (...args: string[]) => string
}

export interface Seen {
  /** A key of ROUTES, or "git". */
  route: string
  path: string
  isWrite: boolean
  query: URLSearchParams
  apiVersion?: string | string[]
  /** From `performance.now()`. */
  started: number
  ended?: number
}

export interface Fault {
  status: number
  message?: string
  headers?: Record<string, string>
  /** Do what was asked, and fail the reply only. */
  afterwards?: boolean
  /** Never reply. */
  stalls?: boolean
  /** Drop the connection in the middle of the body. */
  breaksOff?: boolean
  /** In place of GitHub's JSON. */
  body?: string
}

export const REFUSAL: Fault = { status: 403, message: 'Resource not accessible by integration' }
export const BROKEN_OFF: Fault = { status: 200, breaksOff: true }

export interface Pull {
  number: number
  state: string
  draft: boolean
  updated_at: string
  merged_at: string | null
  merge_commit_sha: string | null
  labels: { name: string }[]
  auto_merge?: object
  user?: { type: string }
  stack?: { base: { ref: string } }
  head: { ref: string; sha: string; repo: { full_name: string } }
  base: { ref: string; sha: string; repo: { full_name: string } }
}

export class GitHub {
  url = ''
  pulls: Pull[] = []
  comments: { id: number; number: number; body: string; user: { login: string; type: string } }[] = []
  statuses: { sha: string; state: string; context: string; description: string }[] = []
  reactions: string[] = []
  /** Everybody else may only read. */
  writers = ['dev']
  protectedBranches: string[] = []
  /** The record of pushes, oldest first. */
  activity: { ref: string; before: string; after: string; timestamp: string; activity_type: string }[] = []
  /** The default branch's files, for a graph in memory. */
  files: Record<string, string> = {}
  /** Sent with every reply of the API. */
  headers: Record<string, string> = {}
  /** Milliseconds that every request waits. */
  latency = 0
  user = { login: 'github-actions[bot]', type: 'Bot' }
  seen: Seen[] = []
  gitBytes = 0
  intercept: (request: Seen) => Fault | false | undefined | void = () => undefined
  #clock = 0
  /** Awaited before each reply. */
  hold?: () => Promise<void>
  readonly #server = createServer((request, response) => {
    this.#serve(request, response).catch((error) => response.writeHead(500).end(String(error)))
  })

  constructor(readonly repo: Served) {}

  async start() {
    await new Promise<void>((resolve) => this.#server.listen(0, '127.0.0.1', resolve))
    this.#server.unref()
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`
    return this
  }

  get writes() {
    return this.seen.filter(({ isWrite }) => isWrite)
  }

  /** With `forkAt`, the branch lives in a fork, at that commit. */
  open(branch: string, base: string, { forkAt = '', labels = [] as string[], draft = false } = {}) {
    const pull: Pull = {
      number: this.pulls.length + 1,
      state: 'open',
      draft,
      updated_at: this.#tick(),
      merged_at: null,
      merge_commit_sha: null,
      labels: labels.map((name) => ({ name })),
      head: {
        ref: branch,
        sha: this.repo.id(forkAt || branch),
        repo: forkAt ? { full_name: 'visitor/project' } : REPOSITORY,
      },
      base: { ref: base, sha: this.repo.id(base), repo: REPOSITORY },
    }
    if (forkAt) this.repo.git?.('update-ref', `refs/pull/${pull.number}/head`, pull.head.sha)
    this.pulls.push(pull)
    return pull
  }

  get pushes() {
    return this.seen.filter(({ path }) => path.endsWith('/git-receive-pack'))
  }

  /** Gives each open pull request its branch's tip. */
  followBranches() {
    for (const { state, head } of this.pulls)
      if (state === 'open' && head.repo === REPOSITORY) head.sha = this.repo.git!('rev-parse', `refs/heads/${head.ref}`)
  }

  /** Changes a pull request as a person would, so that it counts as updated. */
  edit(pull: Pull, change: Partial<Pull>) {
    Object.assign(pull, change, { updated_at: this.#tick() })
  }

  #tick() {
    return new Date(++this.#clock * 1000).toISOString()
  }

  /** What a pull request shows: its status, its labels and how many comments. */
  shownOn({ number, head, labels }: Pull) {
    const status = this.statuses.findLast(({ sha }) => sha === head.sha)
    return [
      status?.state,
      labels.map(({ name }) => name),
      this.comments.filter((each) => each.number === number).length,
    ]
  }

  async #serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url!, this.url)
    const body = await buffer(request)
    const reply = (status: number, json?: unknown, headers = {}) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...this.headers, ...headers })
        .end(JSON.stringify(json))
    const isApi = url.pathname.startsWith('/api/')
    const { route, params } = isApi
      ? findRoute(request.method!, url.pathname.replace(/^\/api\/v3/, ''))
      : { route: 'git', params: {} }
    const seen: Seen = {
      route,
      path: url.pathname,
      isWrite: isApi && request.method !== 'GET',
      query: new URLSearchParams(url.search),
      apiVersion: request.headers['x-github-api-version'],
      started: performance.now(),
    }
    this.seen.push(seen)
    response.on('close', () => (seen.ended = performance.now()))
    if (this.latency) await delay(this.latency)
    await this.hold?.()

    const [credential, second] = request.headersDistinct.authorization ?? []
    if (second) return reply(400, { message: 'Duplicate header' })
    if (![TOKEN, CREDENTIAL].includes(credential?.split(' ')[1]))
      return reply(401, { message: 'Bad credentials' }, { 'www-authenticate': 'Basic' })
    const fault = this.intercept(seen)
    const call: Call = {
      ...Object.fromEntries(url.searchParams),
      ...params,
      ...(isApi && body.length ? JSON.parse(body.toString()) : {}),
    }
    const result = !fault || fault.afterwards ? ROUTES[route]?.(this, call) : undefined
    if (fault && fault.stalls) return
    const json = { 'content-type': 'application/json' }
    if (fault && fault.breaksOff)
      return response.writeHead(fault.status, { ...json, 'content-length': 99 }).write('[', () => response.destroy())
    if (fault && fault.body !== undefined)
      return response.writeHead(fault.status, { ...json, ...fault.headers }).end(fault.body)
    if (fault) return reply(fault.status, { message: fault.message ?? 'Failed' }, fault.headers)
    if (!isApi) return this.#serveGit(request, response, url, body)
    if (result === undefined) return reply(404, { message: 'Not Found' })
    if (!Array.isArray(result) || seen.isWrite) return reply(200, result)
    const [page, size] = [Number(call.page ?? 1), Number(call.per_page ?? 30)]
    const link = (number: number, rel: string) => (
      url.searchParams.set('page', String(number)),
      `<${url}>; rel="${rel}"`
    )
    const last = Math.ceil(result.length / size)
    const headers = page < last ? { link: `${link(page + 1, 'next')}, ${link(last, 'last')}` } : {}
    reply(200, result.slice((page - 1) * size, page * size), headers)
  }

  async #serveGit({ method, headers }: IncomingMessage, response: ServerResponse, url: URL, body: Buffer) {
    const env = {
      ...BARE_ENV,
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: this.user.login,
      PATH_TRANSLATED: url.pathname.replace(`/${REPOSITORY.full_name}`, this.repo.dir!),
      REQUEST_METHOD: method,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
      GIT_PROTOCOL: headers['git-protocol'] as string,
    }
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] })
    backend.stdin.on('error', () => undefined).end(body)
    const output = await buffer(backend.stdout)
    if (url.pathname.endsWith('/git-receive-pack')) this.followBranches()
    const end = output.indexOf('\r\n\r\n')
    const field = (name: string) => new RegExp(`^${name}: (.*)`, 'm').exec(output.toString('latin1', 0, end))?.[1]
    this.gitBytes += body.length + output.length
    response
      .writeHead(Number.parseInt(field('Status') ?? '200'), { 'content-type': field('Content-Type') ?? 'text/plain' })
      .end(output.subarray(end + 4))
  }
}

const PATTERNS = Object.keys(ROUTES).map(
  (route) => [route, new RegExp(`^${route.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`)] as const,
)

function findRoute(method: string, path: string) {
  for (const [route, pattern] of PATTERNS) {
    const match = pattern.exec(`${method} ${path}`)
    if (match)
      return {
        route,
        params: Object.fromEntries(
          Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]),
        ),
      }
  }
  return { route: `${method} ${path}`, params: {} }
}
