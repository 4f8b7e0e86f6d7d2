'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  listEarly: () => listEarly
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DMQA2A2P = require("./chunk-DMQA2A2P.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
var import_node_events = require("node:events");
var import_consumers = require("node:stream/consumers");
var import_node_stream = require("node:stream");
var import_promises = require("node:timers/promises");
var import_node_zlib = require("node:zlib");
var SILENCE_MS = 3e3;
var SENDING_MS = 100;
async function listEarly(url, token, signal) {
  const { request } = await (url.startsWith("https:") ? Promise.resolve().then(() => __toESM(require("node:https"))) : Promise.resolve().then(() => __toESM(require("node:http"))));
  const sent = request(`${url}/git-upload-pack`, {
    method: "POST",
    agent: false,
    timeout: SILENCE_MS,
    signal,
    headers: {
      authorization: `basic ${(0, import_chunk_VURKP7R4.basicCredential)(token)}`,
      "accept-encoding": "gzip",
      "content-type": "application/x-git-upload-pack-request",
      "git-protocol": "version=2",
      "user-agent": "git/git-parent"
    }
  });
  sent.on("timeout", () => sent.destroy()).on("error", () => void 0);
  const refs = (0, import_node_events.once)(sent, "response").then(([response]) => refsIn(response)).catch(() => void 0);
  const hasLeft = new Promise((resolve) => sent.end((0, import_chunk_DMQA2A2P.commandOf)("ls-refs", (0, import_chunk_DMQA2A2P.lsRefsArguments)([import_chunk_VURKP7R4.BRANCH_PREFIX])), resolve));
  await Promise.race([hasLeft, refs, (0, import_promises.setTimeout)(SENDING_MS, void 0, { ref: false })]);
  return { refs };
}
async function refsIn(response) {
  const { statusCode, headers } = response;
  const body = await (0, import_consumers.buffer)(response);
  if (statusCode !== 200 || headers["content-type"] !== "application/x-git-upload-pack-result")
    return void 0;
  const reader = new import_chunk_DMQA2A2P.PacketReader(import_node_stream.Readable.from([headers["content-encoding"] === "gzip" ? (0, import_node_zlib.gunzipSync)(body) : body]));
  const refs = [];
  let packet = await reader.packet();
  for (; packet !== void 0 && typeof packet !== "string"; packet = await reader.packet())
    refs.push((0, import_chunk_DMQA2A2P.refIn)(packet));
  return packet === import_chunk_DMQA2A2P.FLUSH && refs.length ? refs : void 0;
}
