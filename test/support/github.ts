// GitHub on loopback: git's own HTTP backend, and the REST routes that the Action uses.
import { spawn } from 'node:child_process'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { BARE_ENV } from './process.js'
import { type Call, ROUTES } from './routes.js'

export const TOKEN = 'token-for-tests-5f2c'
export const CREDENTIAL = Buffer.from(`x-access-token:${TOKEN}`).toString('base64')
export const REPOSITORY = { full_name: 'team/project' }

export interface Served {
  dir: string
  defaultBranch: string
  git: (...args: string[]) => string
  id: (name: string) => string
}

export interface Seen {
  /** A key of ROUTES, or "git". */
  route: string
  path: string
  isWrite: boolean
}

export interface Fault {
  status: number
  message?: string
  headers?: Record<string, string>
  /** Do what was asked, and fail the reply only. */
  afterwards?: boolean
  /** Never reply. */
  stalls?: boolean
}

export const REFUSAL: Fault = { status: 403, message: 'Resource not accessible by integration' }

export class GitHub {
  url = ''
  pulls: ReturnType<GitHub['open']>[] = []
  comments: { id: number; number: number; body: string; user: { login: string; type: string } }[] = []
  statuses: { sha: string; state: string; context: string; description: string }[] = []
  protectedBranches: string[] = []
  user = { login: 'github-actions[bot]', type: 'Bot' }
  seen: Seen[] = []
  gitBytes = 0
  intercept: (request: Seen) => Fault | false | undefined | void = () => undefined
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
    const pull = {
      number: this.pulls.length + 1,
      state: 'open',
      draft,
      merged_at: null as string | null,
      merge_commit_sha: null as string | null,
      labels: labels.map((name) => ({ name })),
      head: {
        ref: branch,
        sha: this.repo.id(forkAt || branch),
        repo: forkAt ? { full_name: 'visitor/project' } : REPOSITORY,
      },
      base: { ref: base, sha: this.repo.id(base), repo: REPOSITORY },
    }
    if (forkAt) this.repo.git('update-ref', `refs/pull/${pull.number}/head`, pull.head.sha)
    this.pulls.push(pull)
    return pull
  }

  /** What a pull request shows: its status, its labels and how many comments. */
  shownOn({ number, head, labels }: GitHub['pulls'][number]) {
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
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(json))
    const isApi = url.pathname.startsWith('/api/')
    const { route, params } = isApi
      ? findRoute(request.method!, url.pathname.replace(/^\/api\/v3/, ''))
      : { route: 'git', params: {} }
    const seen = { route, path: url.pathname, isWrite: isApi && request.method !== 'GET' }
    this.seen.push(seen)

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
    if (fault) return reply(fault.status, { message: fault.message ?? 'Failed' }, fault.headers)
    if (!isApi) return this.#serveGit(request, response, url, body)
    if (result === undefined) return reply(404, { message: 'Not Found' })
    if (!Array.isArray(result) || seen.isWrite) return reply(200, result)
    const [page, size] = [Number(call.page ?? 1), Number(call.per_page ?? 30)]
    url.searchParams.set('page', String(page + 1))
    reply(
      200,
      result.slice((page - 1) * size, page * size),
      result.length > page * size ? { link: `<${url}>; rel="next"` } : {},
    )
  }

  async #serveGit({ method, headers }: IncomingMessage, response: ServerResponse, url: URL, body: Buffer) {
    const env = {
      ...BARE_ENV,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_TRANSLATED: url.pathname.replace(`/${REPOSITORY.full_name}`, this.repo.dir),
      REQUEST_METHOD: method,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
      GIT_PROTOCOL: headers['git-protocol'] as string,
    }
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] })
    backend.stdin.on('error', () => undefined).end(body)
    const output = await buffer(backend.stdout)
    const end = output.indexOf('\r\n\r\n')
    const field = (name: string) => new RegExp(`^${name}: (.*)`, 'm').exec(output.toString('latin1', 0, end))?.[1]
    this.gitBytes += body.length + output.length
    response
      .writeHead(Number.parseInt(field('Status') ?? '200'), { 'content-type': field('Content-Type') ?? 'text/plain' })
      .end(output.subarray(end + 4))
  }
}

function findRoute(method: string, path: string) {
  for (const route of Object.keys(ROUTES)) {
    const match = new RegExp(`^${route.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(`${method} ${path}`)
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
