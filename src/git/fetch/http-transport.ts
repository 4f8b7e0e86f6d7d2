// A remote over HTTP: protocol v2's commands, put through git's own helper, with git to unpack the replies.
import { isCommitId } from '../../model/commit.js'
import { readAllCommits } from '../commits.js'
import type { Git } from '../git.js'
import { withScratch } from '../scratch.js'
import { Conversation } from './conversation.js'
import { wantsAndHaves } from './negotiation.js'
import { textOf } from './pkt-line.js'
import { BROKE_OFF, TransferFailure } from './transfer.js'
import type { CommitRequest, RemoteRef, Transport } from './transport.js'

const [PACK_BAND, ERROR_BAND] = [1, 3]

export class HttpTransport implements Transport {
  readonly #open = new Set<Conversation>()
  readonly #idle: Conversation[] = []
  #isRefused = false

  /** `git` must know the remote by `name`. `older` takes over where the server does not speak protocol v2. */
  constructor(
    private readonly remote: { git: Git; scheme: string; name: string },
    private readonly older: Transport,
  ) {}

  async listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    return (await this.#converse((conversation) => listRefs(conversation, prefixes))) ?? this.older.listRefs(prefixes)
  }

  async fetchCommits(request: CommitRequest): Promise<void> {
    const isDone = await this.#converse(async (conversation) => {
      await fetchCommits(conversation, this.remote.git, request)
      return true
    })
    if (!isDone) return this.older.fetchCommits(request)
    // Git sends a tip that is declared shallow. Another server may take it for one that is here already.
    const withheld =
      request.depth === 1 && request.tips.length > 1 ? request.tips.filter((id) => !request.commits.has(id)) : []
    if (withheld.length) await this.older.fetchCommits({ ...request, tips: withheld })
  }

  async close(): Promise<void> {
    await Promise.all([...this.#open].map((conversation) => this.#end(conversation)))
    await this.older.close()
  }

  /** Commands that run side by side each get a conversation. Nothing where the server will have none. */
  async #converse<T>(use: (conversation: Conversation) => Promise<T>): Promise<T | undefined> {
    if (this.#isRefused) return undefined
    const { git, scheme, name } = this.remote
    const idle = this.#idle.pop()
    const conversation = idle ?? new Conversation(git, scheme, name)
    this.#open.add(conversation)
    try {
      if (!idle && !(await conversation.greet())) {
        this.#isRefused = true
        await this.#end(conversation)
        return undefined
      }
      const result = await use(conversation)
      this.#idle.push(conversation)
      return result
    } catch (error) {
      if (error instanceof TransferFailure && conversation.isBetweenCommands) this.#idle.push(conversation)
      else await this.#end(conversation)
      throw error
    }
  }

  async #end(conversation: Conversation): Promise<void> {
    this.#open.delete(conversation)
    await conversation.end()
  }
}

async function listRefs(conversation: Conversation, prefixes: readonly string[]): Promise<RemoteRef[]> {
  const refs: RemoteRef[] = []
  // HEAD costs one line here, and a round trip of its own later.
  conversation.send('ls-refs', [
    'symrefs',
    'peel',
    ...[...new Set(['HEAD', ...prefixes])].map((each) => `ref-prefix ${each}`),
  ])
  await conversation.receive((packet) => {
    const [id = '', name, ...attributes] = textOf(packet).split(' ')
    if (!isCommitId(id) || !name) throw new TransferFailure('fatal: the list of refs is malformed')
    const attribute = (key: string): string | undefined =>
      attributes.find((each) => each.startsWith(key))?.slice(key.length)
    refs.push({ name, id: attribute('peeled:') ?? id, target: attribute('symref-target:') })
  })
  return refs
}

function fetchCommits(conversation: Conversation, git: Git, request: CommitRequest): Promise<void> {
  const filter = conversation.canFetchWith('filter') ? ['filter tree:0'] : []
  const args = ['no-progress', 'ofs-delta', ...filter, ...wantsAndHaves(request), 'done']
  // The request goes out first, so that git's processes start while it travels.
  conversation.send('fetch', args)
  return withScratch(git, request.tips[0] ?? '', async (scratch) => {
    const { child, ended } = scratch.withConfig([['core.fsync', 'none']]).start(['index-pack', '--stdin'])
    ended.catch(() => undefined)
    child.stdout.resume()
    let isPack = false
    try {
      await conversation.receive(async (packet) => {
        if (!isPack) isPack = textOf(packet) === 'packfile'
        else if (packet[0] === ERROR_BAND) throw new TransferFailure(`remote: ${textOf(packet.subarray(1))}`)
        else if (packet[0] === PACK_BAND) await new Promise((resolve) => child.stdin.write(packet.subarray(1), resolve))
      })
    } finally {
      child.stdin.end()
      await ended
    }
    if (!isPack) throw new TransferFailure(BROKE_OFF)
    const indexed = await ended
    if (indexed.code !== 0) throw new TransferFailure(`${indexed.stderr}\nfatal: invalid index-pack output`)
    await readAllCommits(scratch, request.commits)
  })
}
