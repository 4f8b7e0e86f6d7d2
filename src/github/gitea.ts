// Gitea and Forgejo, made to answer as GitHub does. Their API is modelled on GitHub's, and this is where it differs.
import { jsonReply, type Reply, type Send } from './reply.js'

export const isGitea = (baseUrl: string): boolean => /\/api\/v1\/?$/.test(baseUrl)

/** Gitea refuses to create a label with no colour. This is the one that GitHub gives. */
const LABEL_COLOUR = 'ededed'

interface Request {
  readonly url: URL
  readonly init: RequestInit
}

type Translation = (request: Request, send: Send) => Promise<Reply>

interface Label {
  readonly id: number
  readonly name: string
}

interface Pull {
  readonly state: string
  readonly head: { readonly ref: string; readonly label: string }
}

interface Run {
  /** `FILE@REF`. */
  readonly path: string
}

const bodyOf = async <T>(reply: Reply): Promise<T> => JSON.parse(await reply.text()) as T
const inputOf = <T>({ init }: Request): T => JSON.parse(init.body as string) as T
const withInput = (init: RequestInit, method: string, input: object): RequestInit => ({
  ...init,
  method,
  headers: { ...init.headers, 'content-type': 'application/json' },
  body: JSON.stringify(input),
})
const isSuccess = ({ status }: Reply): boolean => status < 300
const notFound = (reply: Reply): Reply => jsonReply({ ...reply, status: 404 }, { message: 'Not Found' })

/** Sends the request as it is, and changes the body of a reply that succeeds. */
const reshaping =
  <T>(reshape: (body: T, reply: Reply) => unknown): Translation =>
  async ({ url, init }, send) => {
    const reply = await send(url.href, init)
    return isSuccess(reply) ? jsonReply(reply, reshape(await bodyOf<T>(reply), reply)) : reply
  }

/** Once a closed pull request's branch is deleted, only the label has its name. */
const withBranchName = (pull: Pull): Pull =>
  pull.state === 'closed' && pull.head.ref.startsWith('refs/pull/')
    ? { ...pull, head: { ...pull.head, ref: pull.head.label } }
    : pull

const listPulls: Translation = (request, send) => {
  const query = request.url.searchParams
  if (query.get('sort') === 'updated') query.set('sort', 'recentupdate')
  return reshaping<Pull[]>((pulls) => pulls.map(withBranchName))(request, send)
}

/** Unless told not to, Gitea works out every commit's diff and signature. */
const listCommits: Translation = ({ url, init }, send) => {
  for (const name of ['files', 'verification']) url.searchParams.set(name, 'false')
  return send(url.href, init)
}

/** The count in the body is only that of the page. */
const combinedStatus = reshaping<{ statuses: { status: string }[] | null }>(({ statuses }, { headers }) => ({
  statuses: (statuses ?? []).map((each) => ({ ...each, state: each.status })),
  total_count: Number(headers.get('x-total-count') ?? Number.MAX_SAFE_INTEGER),
}))

/** A label that the repository lacks is passed over, with no error. */
const addLabels: Translation = async (request, send) => {
  const reply = await send(request.url.href, request.init)
  if (!isSuccess(reply)) return reply
  const names = (await bodyOf<Label[]>(reply)).map(({ name }) => name.toLowerCase())
  const { labels } = inputOf<{ labels: string[] }>(request)
  return labels.every((name) => names.includes(name.toLowerCase())) ? reply : notFound(reply)
}

const createLabel: Translation = (request, send) =>
  send(request.url.href, withInput(request.init, 'POST', { color: LABEL_COLOUR, ...inputOf<object>(request) }))

/** A label is removed by its id. With a job's token that ends in a server error, and setting the others works. */
const removeLabel: Translation = async ({ url, init }, send) => {
  const [, labelsUrl = '', name = ''] = /^(.*)\/([^/]+)$/.exec(url.href) ?? []
  const listed = await send(labelsUrl, { ...init, method: 'GET' })
  if (!isSuccess(listed)) return listed
  const labels = await bodyOf<Label[]>(listed)
  const label = labels.find((each) => each.name === decodeURIComponent(name))
  if (!label) return notFound(listed)
  const reply = await send(`${labelsUrl}/${label.id}`, init)
  const others = labels.filter((each) => each !== label).map(({ id }) => id)
  return reply.status === 500 ? send(labelsUrl, withInput(init, 'PUT', { labels: others })) : reply
}

/** A workflow has no number, and is known by its file. */
const workflowOf = ({ path }: Run): string => path.replace(/@refs\/.*/, '')

/** There is only the list of all workflows' runs. */
const listRuns: Translation = ({ url, init }, send) => {
  const [, actions = '', workflow = ''] = /^(.*)\/workflows\/([^/]+)\/runs$/.exec(url.pathname) ?? []
  return reshaping<{ workflow_runs: Run[] }>(({ workflow_runs: runs }) => ({
    workflow_runs: runs.filter((run) => workflowOf(run) === decodeURIComponent(workflow)),
  }))({ url: new URL(`${actions}/runs${url.search}`, url), init }, send)
}

/** By the method and the path after `/repos/OWNER/NAME`. */
const TRANSLATIONS: readonly (readonly [RegExp, Translation])[] = [
  [/^GET \/pulls$/, listPulls],
  [/^GET \/pulls\/\d+$/, reshaping(withBranchName)],
  [/^GET \/pulls\/\d+\/commits$/, listCommits],
  [/^GET \/branches\/./, reshaping<{ commit: { id: string } }>(({ commit }) => ({ commit: { sha: commit.id } }))],
  [/^GET \/commits\/\w+\/status$/, combinedStatus],
  [/^POST \/issues\/\d+\/labels$/, addLabels],
  [/^DELETE \/issues\/\d+\/labels\/./, removeLabel],
  [/^POST \/labels$/, createLabel],
  [
    /^GET \/collaborators\/[^/]+\/permission$/,
    reshaping<{ permission: string }>(({ permission }) => ({
      permission: permission === 'owner' ? 'admin' : permission,
    })),
  ],
  [/^GET \/actions\/runs\/\d+$/, reshaping<Run>((run) => ({ ...run, workflow_id: workflowOf(run) }))],
  [/^GET \/actions\/workflows\/[^/]+\/runs$/, listRuns],
]

/** Some lists have no `Link`, and the others give the server's public address, which a runner may not reach. */
function withLinks(reply: Reply, url: URL): Reply {
  const headers = new Headers(reply.headers)
  const link = headers.get('link') ?? ''
  if (!link.includes('rel="next"') && headers.get('x-hasmore') !== 'true') return reply
  const linkTo = (page: string | number, rel: string): string => {
    const target = new URL(url)
    target.searchParams.set('page', String(page))
    return `<${target.href}>; rel="${rel}"`
  }
  const next = Number(url.searchParams.get('page') ?? 1) + 1
  const last = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(link)?.[1] ?? next
  headers.set('link', `${linkTo(next, 'next')}, ${linkTo(last, 'last')}`)
  return { ...reply, headers }
}

export const asGitHub =
  (send: Send): Send =>
  async (address, init) => {
    const url = new URL(address)
    const perPage = url.searchParams.get('per_page')
    if (perPage !== null) url.searchParams.set('limit', perPage)
    const route = `${init.method} ${url.pathname.replace(/^.*?\/api\/v1\/repos\/[^/]+\/[^/]+/, '')}`
    const [, translate] = TRANSLATIONS.find(([pattern]) => pattern.test(route)) ?? []
    return withLinks(await (translate ? translate({ url, init }, send) : send(url.href, init)), url)
  }
