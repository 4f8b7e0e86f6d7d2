import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  FLUSH,
  PacketReader,
  commandOf,
  lsRefsArguments,
  refIn
} from "./chunk-BTOX3IFJ.js";
import {
  basicCredential
} from "./chunk-FLAAB2ZN.js";
import {
  BRANCH_PREFIX
} from "./chunk-AKDPV3HE.js";
import "./chunk-BP7GE3UE.js";

// lib/git/fetch/early-listing.js
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
var SILENCE_MS = 3e3;
var SENDING_MS = 100;
async function listEarly(url, token, signal) {
  const { request } = await (url.startsWith("https:") ? import("node:https") : import("node:http"));
  const sent = request(`${url}/git-upload-pack`, {
    method: "POST",
    agent: false,
    timeout: SILENCE_MS,
    signal,
    headers: {
      authorization: `basic ${basicCredential(token)}`,
      "accept-encoding": "gzip",
      "content-type": "application/x-git-upload-pack-request",
      "git-protocol": "version=2",
      "user-agent": "git/git-parent"
    }
  });
  sent.on("timeout", () => sent.destroy()).on("error", () => void 0);
  const refs = once(sent, "response").then(([response]) => refsIn(response)).catch(() => void 0);
  const hasLeft = new Promise((resolve) => sent.end(commandOf("ls-refs", lsRefsArguments([BRANCH_PREFIX])), resolve));
  await Promise.race([hasLeft, refs, delay(SENDING_MS, void 0, { ref: false })]);
  return { refs };
}
async function refsIn(response) {
  const { statusCode, headers } = response;
  const body = await buffer(response);
  if (statusCode !== 200 || headers["content-type"] !== "application/x-git-upload-pack-result")
    return void 0;
  const reader = new PacketReader(Readable.from([headers["content-encoding"] === "gzip" ? gunzipSync(body) : body]));
  const refs = [];
  let packet = await reader.packet();
  for (; packet !== void 0 && typeof packet !== "string"; packet = await reader.packet())
    refs.push(refIn(packet));
  return packet === FLUSH && refs.length ? refs : void 0;
}
export {
  listEarly
};
