import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  TransferFailure,
  isCommitId
} from "./chunk-FLAAB2ZN.js";

// lib/git/fetch/pkt-line.js
var FLUSH = "0000";
var DELIMITER = "0001";
var RESPONSE_END = "0002";
var HEADER = 4;
var pktLine = (text) => `${(Buffer.byteLength(text) + HEADER + 1).toString(16).padStart(HEADER, "0")}${text}
`;
function commandOf(command, args, objectFormat) {
  const opening = [`command=${command}`, ...objectFormat ? [`object-format=${objectFormat}`] : []];
  return opening.map(pktLine).join("") + DELIMITER + args.map(pktLine).join("") + FLUSH;
}
var textOf = (packet) => packet.toString().replace(/\n$/, "");
var PacketReader = class {
  onData;
  #chunks;
  #buffer = Buffer.alloc(0);
  constructor(stream, onData) {
    this.onData = onData;
    this.#chunks = stream[Symbol.asyncIterator]();
  }
  /** Nothing where the stream ends first. */
  async bytes(length) {
    while (this.#buffer.length < length) {
      const chunk = await this.#chunks.next().catch(() => void 0);
      if (!chunk || chunk.done)
        return void 0;
      this.onData?.();
      this.#buffer = this.#buffer.length ? Buffer.concat([this.#buffer, chunk.value]) : chunk.value;
    }
    const taken = this.#buffer.subarray(0, length);
    this.#buffer = this.#buffer.subarray(length);
    return taken;
  }
  /** Nothing where the stream ends, or holds something other than a packet. */
  async packet() {
    const header = (await this.bytes(HEADER))?.toString("latin1") ?? "";
    if (header === FLUSH || header === DELIMITER || header === RESPONSE_END)
      return header;
    const length = /^[0-9a-f]{4}$/i.test(header) ? Number.parseInt(header, 16) : 0;
    return length < HEADER ? void 0 : this.bytes(length - HEADER);
  }
};

// lib/git/fetch/ls-refs.js
var lsRefsArguments = (prefixes) => [
  "symrefs",
  "peel",
  ...[.../* @__PURE__ */ new Set(["HEAD", ...prefixes])].map((each) => `ref-prefix ${each}`)
];
function refIn(packet) {
  const [id = "", name, ...attributes] = textOf(packet).split(" ");
  if (!isCommitId(id) || !name)
    throw new TransferFailure("fatal: the list of refs is malformed");
  const attribute = (key) => attributes.find((each) => each.startsWith(key))?.slice(key.length);
  return { name, id: attribute("peeled:") ?? id, target: attribute("symref-target:") };
}

export {
  FLUSH,
  RESPONSE_END,
  commandOf,
  textOf,
  PacketReader,
  lsRefsArguments,
  refIn
};
