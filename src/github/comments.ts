import type { Api, Change } from './api.js'
import { statusCodeOf, undefinedIfMissing, undefinedIfRefused } from './failures.js'
import { allPages, PER_PAGE } from './pages.js'

const ACTIONS_BOT = 'github-actions[bot]'
const POST_TRIES = 3

interface Comment {
  readonly id: number
  readonly body: string
}

interface Author {
  readonly login: string
  readonly type?: string
}

/** Our one comment on each pull request. It starts with the marker, and this token wrote it. */
export class Comments {
  readonly #known = new Map<number, Comment[]>()
  readonly #logins = new Map<boolean, string | undefined>()

  constructor(
    private readonly api: Api,
    private readonly marker: string,
  ) {}

  /** Unknown until the comments have been read. It costs no request. */
  hasAny(number: number): boolean | undefined {
    const known = this.#known.get(number)
    return known && known.length > 0
  }

  /** No `body` means no comment. An answer replaces the old comment, where any other is edited into it. */
  async change(number: number, body: string | undefined, { isAnswer = false } = {}): Promise<Change | undefined> {
    const [first, second] = this.#known.get(number) ?? (await this.#read(number))
    return first?.body === body && !second ? undefined : () => this.#write(number, body, isAnswer)
  }

  async #write(number: number, body: string | undefined, isAnswer: boolean): Promise<void> {
    const { octokit, repo } = this.api
    const existing = this.#known.get(number) ?? []
    const [kept] = body === undefined || (isAnswer && existing[0]?.body !== body) ? [] : existing
    for (const { id } of existing.slice(kept ? 1 : 0))
      await octokit.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(undefinedIfMissing)
    if (body === undefined || kept?.body === body) return
    const isUpdated =
      kept &&
      (await octokit.rest.issues.updateComment({ ...repo, comment_id: kept.id, body }).catch(undefinedIfMissing))
    if (!isUpdated) await this.#post(number, body)
  }

  /** A reply can fail although the comment was made, so each further try looks first. */
  async #post(number: number, body: string): Promise<void> {
    const { octokit, repo } = this.api
    for (let tries = 1; ; tries++) {
      try {
        await octokit.rest.issues.createComment({ ...repo, issue_number: number, body, request: { retries: 0 } })
        return
      } catch (error) {
        if ((statusCodeOf(error) ?? 0) < 500) throw error
        if ((await this.#read(number)).length) return
        if (tries >= POST_TRIES) throw error
      }
    }
  }

  async #read(number: number): Promise<Comment[]> {
    const { octokit, repo } = this.api
    const ours: Comment[] = []
    const query = { ...repo, issue_number: number, per_page: PER_PAGE }
    for (const { id, body, user } of await allPages(this.api, octokit.rest.issues.listComments(query)))
      if (body?.startsWith(this.marker) && user && (await this.#isUs(user)))
        ours.push({ id, body: body.replaceAll('\r\n', '\n').trimEnd() })
    this.#known.set(number, ours)
    return ours
  }

  async #isUs({ login, type }: Author): Promise<boolean> {
    if (login === ACTIONS_BOT) return true
    const isApp = type === 'Bot'
    if (!this.#logins.has(isApp)) this.#logins.set(isApp, await this.#ownLogin(isApp))
    const withoutSuffix = (name: string | undefined): string | undefined => name?.replace(/\[bot\]$/, '')
    return withoutSuffix(this.#logins.get(isApp)) === withoutSuffix(login)
  }

  /** A person's token can ask the REST API who it is. An app's can only ask GraphQL. */
  async #ownLogin(isApp: boolean): Promise<string | undefined> {
    const { octokit } = this.api
    if (isApp)
      return (await octokit.graphql<{ viewer: Author }>('{ viewer { login } }').catch(undefinedIfRefused))?.viewer.login
    return (await octokit.rest.users.getAuthenticated().catch(undefinedIfRefused))?.data.login
  }
}
