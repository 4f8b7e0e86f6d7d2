// A remote over HTTP: protocol v2's commands, put through git's own helper, with git to unpack the replies.
import { readAllCommits } from '../commits.js'
import type { Git } from '../git.js'
import { withScratch } from '../scratch.js'
import { Conversation } from './conversation.js'
import { type Filter, FILTER_FOR, type Filters } from './filters.js'
import { lsRefsArguments, refIn } from './ls-refs.js'
import { wantsAndHaves } from './negotiation.js'
import type { Patience } from './patience.js'
import { textOf } from './pkt-line.js'
import { BROKE_OFF, TransferFailure } from './transfer.js'
import type { CommitRequest, FileRequest, RemoteRef, Transport } from './transport.js'

const [PACK_BAND, ERROR_BAND] = [1, 3]

export class HttpTransport implements Transport {
  readonly #open = new Set<Conversation>()
  readonly #idle: Conversation[] = []
  #isRefused = false

  /** `git` must know the remote by `name`. `older` takes over where the server does not speak protocol v2. */
  constructor(
    private readonly remote: { git: Git; scheme: string; name: string; patience: Patience },
    private readonly older: Transport,
    private readonly filters: Filters,
  ) {}

  greet(calls: number): void {
    while (this.#open.size < calls) this.#idle.unshift(this.#begin())
  }

  async listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    return (await this.#converse((conversation) => listRefs(conversation, prefixes))) ?? this.older.listRefs(prefixes)
  }

  async fetchCommits(request: CommitRequest): Promise<void> {
    const isDone = await this.#fetch('tree:0', wantsAndHaves(request), (conversation) =>
      // The request has gone out, so git's processes start while it travels.
      withScratch(this.remote.git, request.tips[0] ?? '', async (scratch) => {
        await receivePack(conversation, scratch)
        await readAllCommits(scratch, request.commits)
      }),
    )
    if (!isDone) return this.older.fetchCommits(request)
    // Git sends a tip that is declared shallow. Another server may take it for one that is here already.
    const withheld =
      request.depth === 1 && request.tips.length > 1 ? request.tips.filter((id) => !request.commits.has(id)) : []
    if (withheld.length) await this.older.fetchCommits({ ...request, tips: withheld })
  }

  async fetchFiles(request: FileRequest): Promise<void> {
    const { commits, extent, into, clone, isWhole } = request
    const limits = clone ? [...new Set(clone.tips)].map((id) => `have ${id}`) : isWhole ? [] : ['deepen 1']
    const args = [...commits.map((id) => `want ${id}`), ...limits]
    if (!(await this.#fetch(FILTER_FOR[extent], args, (conversation) => receivePack(conversation, into))))
      return this.older.fetchFiles(request)
  }

  /** False where the server will have no conversation. */
  async #fetch(
    wanted: Filter | undefined,
    args: readonly string[],
    receive: (conversation: Conversation) => Promise<void>,
  ): Promise<boolean> {
    await this.filters.using(wanted, (filter) =>
      this.#converse((conversation) => {
        const isOffered = conversation.canFetchWith('filter')
        if (filter && !isOffered) this.filters.noteUnfiltered()
        conversation.send('fetch', [
          'no-progress',
          'ofs-delta',
          ...(filter && isOffered ? [`filter ${filter}`] : []),
          ...args,
          'done',
        ])
        return receive(conversation)
      }),
    )
    return !this.#isRefused
  }

  async close(): Promise<void> {
    await Promise.all([...this.#open].map((conversation) => this.#end(conversation)))
    await this.older.close()
  }

  /** Commands that run side by side each get a conversation. Nothing where the server will have none. */
  async #converse<T>(use: (conversation: Conversation) => Promise<T>): Promise<T | undefined> {
    if (this.#isRefused) return undefined
    const conversation = this.#idle.pop() ?? this.#begin()
    try {
      if (!(await conversation.greeted)) {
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

  #begin(): Conversation {
    const { git, scheme, name, patience } = this.remote
    const conversation = new Conversation(git, scheme, name, patience)
    this.#open.add(conversation)
    return conversation
  }

  async #end(conversation: Conversation): Promise<void> {
    this.#open.delete(conversation)
    await conversation.end()
  }
}

async function listRefs(conversation: Conversation, prefixes: readonly string[]): Promise<RemoteRef[]> {
  const refs: RemoteRef[] = []
  conversation.send('ls-refs', lsRefsArguments(prefixes))
  await conversation.receive((packet) => void refs.push(refIn(packet)))
  return refs
}

async function receivePack(conversation: Conversation, into: Git): Promise<void> {
  const { child, ended } = into.withConfig([['core.fsync', 'none']]).start(['index-pack', '--stdin'])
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
}
