// One `git remote-https`, held open. Git does the HTTP, with its credentials, proxies and certificates, and passes
// protocol v2 through. A command then takes one round trip, where a `git fetch` takes two or more.
import type { Socket } from 'node:net'
import type { Git } from '../git.js'
import { type Patience, stallAfter, watch, type Watch } from './patience.js'
import { commandOf, FLUSH, type Packet, PacketReader, RESPONSE_END, textOf } from './pkt-line.js'
import { BROKE_OFF, TransferFailure } from './transfer.js'

export class Conversation {
  /** Whether both git and the server speak protocol v2 in this way. */
  readonly greeted: Promise<boolean>
  readonly #helper: ReturnType<Git['start']>
  readonly #reader: PacketReader
  readonly #capabilities = new Map<string, string>()
  #isBetweenCommands = false
  #watch?: Watch
  #isStalled = false

  /** The remote goes by its name, since its URL may hold a password. */
  constructor(
    git: Git,
    scheme: string,
    remote: string,
    private readonly patience: Patience,
  ) {
    this.#helper = git.start([`remote-${scheme}`, remote])
    this.#helper.ended.catch(() => undefined)
    this.#reader = new PacketReader(this.#helper.child.stdout, () => this.#watch?.heard())
    this.greeted = this.#greet()
    this.greeted.catch(() => undefined)
  }

  async #greet(): Promise<boolean> {
    const { stdin } = this.#helper.child
    this.#startWatching()
    // Both at once, so that the request goes out while this process is busy. A helper that lacks the second just leaves.
    stdin.write('capabilities\nstateless-connect git-upload-pack\n')
    const offers: string[] = []
    for (let line = await this.#line(); line; line = await this.#line()) offers.push(line)
    if (!offers.includes('stateless-connect')) return false
    if (await this.#line()) return false
    for (let packet = await this.#packet(); typeof packet !== 'string'; packet = await this.#packet()) {
      const [name = '', ...value] = textOf(packet).split('=')
      this.#capabilities.set(name, value.join('='))
    }
    this.#setBusy(false)
    return this.#capabilities.has('ls-refs') && this.canFetchWith('shallow')
  }

  canFetchWith(feature: string): boolean {
    return this.#capabilities.get('fetch')?.split(' ').includes(feature) ?? false
  }

  /** Whether the last reply was read to its end, so that another command can follow. */
  get isBetweenCommands(): boolean {
    return this.#isBetweenCommands
  }

  send(command: string, args: readonly string[]): void {
    this.#setBusy(true)
    this.#startWatching()
    this.#helper.child.stdin.write(commandOf(command, args, this.#capabilities.get('object-format')))
  }

  /** Hands over each packet of the reply. A reply that is not whole is a failure, and so is the server's `ERR`. */
  async receive(take: (packet: Buffer) => Promise<void> | void): Promise<void> {
    let last: Packet | undefined
    let refusal: string | undefined
    for (let packet = await this.#packet(); packet !== RESPONSE_END; packet = await this.#packet()) {
      last = packet
      if (typeof packet === 'string') continue
      if (packet.toString('latin1', 0, 4) === 'ERR ') refusal = textOf(packet.subarray(4))
      else await take(packet)
    }
    // The helper marks the end of a failed request too, just before it leaves.
    if (refusal === undefined && last !== FLUSH) await this.#brokenOff()
    this.#setBusy(false)
    if (refusal !== undefined) throw new TransferFailure(`fatal: remote error: ${refusal}`)
  }

  /** Whatever it is waiting for. Resolves to what git had to say. */
  async end(): Promise<string> {
    const { child, ended } = this.#helper
    this.#setBusy(true)
    child.stdin.destroy()
    child.stdout.destroy()
    child.kill()
    return (await ended.catch(() => undefined))?.stderr ?? ''
  }

  async #line(): Promise<string> {
    let line = ''
    while (!line.endsWith('\n')) line += ((await this.#reader.bytes(1)) ?? (await this.#brokenOff())).toString()
    return line.trim()
  }

  async #packet(): Promise<Packet> {
    return (await this.#reader.packet()) ?? this.#brokenOff()
  }

  async #brokenOff(): Promise<never> {
    const said = await this.end()
    throw new TransferFailure(this.#isStalled ? stallAfter(this.patience) : said.trim() ? said : BROKE_OFF)
  }

  #startWatching(): void {
    this.#watch = watch(this.patience, () => {
      this.#isStalled = true
      void this.end()
    })
  }

  /** An idle helper must not hold the process, should nobody end it. It leaves when its input closes. */
  #setBusy(isBusy: boolean): void {
    this.#isBetweenCommands = !isBusy
    this.#watch?.stop()
    const { child } = this.#helper
    for (const handle of [child, child.stdin as Socket, child.stdout as Socket, child.stderr as Socket])
      if (isBusy) handle.ref()
      else handle.unref()
  }
}
