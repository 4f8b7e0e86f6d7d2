'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  FLUSH: () => FLUSH,
  PacketReader: () => PacketReader,
  RESPONSE_END: () => RESPONSE_END,
  commandOf: () => commandOf,
  lsRefsArguments: () => lsRefsArguments,
  refIn: () => refIn,
  textOf: () => textOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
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
var lsRefsArguments = (prefixes) => [
  "symrefs",
  "peel",
  ...[.../* @__PURE__ */ new Set(["HEAD", ...prefixes])].map((each) => `ref-prefix ${each}`)
];
function refIn(packet) {
  const [id = "", name, ...attributes] = textOf(packet).split(" ");
  if (!(0, import_chunk_VURKP7R4.isCommitId)(id) || !name)
    throw new import_chunk_VURKP7R4.TransferFailure("fatal: the list of refs is malformed");
  const attribute = (key) => attributes.find((each) => each.startsWith(key))?.slice(key.length);
  return { name, id: attribute("peeled:") ?? id, target: attribute("symref-target:") };
}
