// Git's framing on the wire, as gitprotocol-common describes it: four hex digits of length, then the payload.

export const FLUSH = '0000'
export const DELIMITER = '0001'
export const RESPONSE_END = '0002'

export type Packet = Buffer | typeof FLUSH | typeof DELIMITER | typeof RESPONSE_END

const HEADER = 4

export const pktLine = (text: string): string =>
  `${(Buffer.byteLength(text) + HEADER + 1).toString(16).padStart(HEADER, '0')}${text}\n`

/** One command of protocol v2. Without an object format, the server takes it to be SHA-1. */
export function commandOf(command: string, args: readonly string[], objectFormat?: string): string {
  const opening = [`command=${command}`, ...(objectFormat ? [`object-format=${objectFormat}`] : [])]
  return opening.map(pktLine).join('') + DELIMITER + args.map(pktLine).join('') + FLUSH
}

export const textOf = (packet: Buffer): string => packet.toString().replace(/\n$/, '')

export class PacketReader {
  readonly #chunks: AsyncIterator<Buffer, unknown>
  #buffer: Buffer = Buffer.alloc(0)

  constructor(
    stream: AsyncIterable<Buffer>,
    private readonly onData?: () => void,
  ) {
    this.#chunks = stream[Symbol.asyncIterator]()
  }

  /** Nothing where the stream ends first. */
  async bytes(length: number): Promise<Buffer | undefined> {
    while (this.#buffer.length < length) {
      const chunk = await this.#chunks.next().catch(() => undefined)
      if (!chunk || chunk.done) return undefined
      this.onData?.()
      this.#buffer = this.#buffer.length ? Buffer.concat([this.#buffer, chunk.value]) : chunk.value
    }
    const taken = this.#buffer.subarray(0, length)
    this.#buffer = this.#buffer.subarray(length)
    return taken
  }

  /** Nothing where the stream ends, or holds something other than a packet. */
  async packet(): Promise<Packet | undefined> {
    const header = (await this.bytes(HEADER))?.toString('latin1') ?? ''
    if (header === FLUSH || header === DELIMITER || header === RESPONSE_END) return header
    const length = /^[0-9a-f]{4}$/i.test(header) ? Number.parseInt(header, 16) : 0
    return length < HEADER ? undefined : this.bytes(length - HEADER)
  }
}
