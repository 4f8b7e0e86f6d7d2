import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  HistoryError
} from "./chunk-AKDPV3HE.js";

// lib/git/fetch/invocation.js
var SCRATCH_REMOTE = "git-parent";
var FETCH = [
  "fetch",
  "--quiet",
  "--no-tags",
  "--no-prune",
  "--no-recurse-submodules",
  "--no-auto-maintenance",
  "--no-write-fetch-head",
  "--stdin"
];
var QUIETLY = [
  ["fetch.fsckObjects", "false"],
  ["fetch.writeCommitGraph", "false"],
  ["core.hooksPath", "/dev/null"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
var online = (git) => git.withEnv({ SSH_ASKPASS: git.env.SSH_ASKPASS || "false", SSH_ASKPASS_REQUIRE: "force" }).withEnv({ GIT_NO_LAZY_FETCH: void 0 }).withConfig([
  ["protocol.version", "2"],
  // A request that does not fit is sent uncompressed, after a round trip of its own.
  ["http.postBuffer", "16m"]
]);
var basicCredential = (token) => Buffer.from(`x-access-token:${token}`).toString("base64");
function signedInWith(token, url) {
  const header = `http.${url}.extraheader`;
  return [
    [header, ""],
    [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
    ["credential.helper", ""]
  ];
}

// lib/model/commit.js
var COMMENT_CHARS = "#;@!$%^&|:";
var DAY = 86400;
var CLOCK_TOLERANCE = 7 * DAY;
var isMerge = (commit) => commit.parents.length > 1;
var isCommitId = (text) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
var isZeroId = (id) => /^0+$/.test(id);
var emptyTreeLike = (id) => id.length > 40 ? "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321" : "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
function withAncestorsAmong(commits, tips) {
  const found = new Set(tips);
  for (const { id, parents } of commits)
    if (found.has(id))
      for (const parent of parents)
        found.add(parent);
  return found;
}

// lib/git/fetch/transfer.js
import { setTimeout as sleep } from "node:timers/promises";
var BROKE_OFF = "fatal: the reply broke off";
var BACKOFF_SECONDS = [0.5, 1.5, 4];
var STALLED = /operation too slow|timed out/i;
var PASSING = /(?:returned error:|HTTP) (?:5\d\d|408|429)|could not resolve|(?:failed|couldn't) (?:to )?connect|connection (?:reset|refused|was reset|closed)|early EOF|unexpected disconnect|hung up|empty reply|transfer closed|recv failure|RPC failed; curl|expected flush|expected '|invalid index-pack|gnutls_handshake|SSL_ERROR_SYSCALL|reply broke off|are still expected|header were received|bad line length|no route to host|network is unreachable/i;
var REFUSED = /(?:returned error:|HTTP) 40[0134]|could not read (?:Username|Password)|authentication failed|not found|denied|not (?:permitted|authori[sz]ed)|host key verification/i;
var TransferFailure = class extends Error {
  stderr;
  constructor(stderr) {
    super("A transfer failed.");
    this.stderr = stderr;
  }
};
var UnreachableError = class extends HistoryError {
};
function succeeded(result) {
  if (result.code !== 0)
    throw new TransferFailure(result.stderr);
  return result;
}
async function withRetries(run, options) {
  const { secrets, log, signal, wait = (seconds) => sleep(seconds * 1e3, void 0, { signal }) } = options;
  for (let tries = 0, stalls = 0; ; tries++) {
    signal?.throwIfAborted();
    try {
      return await run();
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof TransferFailure))
        throw error;
      const stderr = redacted(error.stderr, secrets);
      const isWorthIt = STALLED.test(stderr) ? ++stalls < 2 : mayPass(stderr);
      const seconds = BACKOFF_SECONDS[tries];
      if (!isWorthIt || seconds === void 0)
        throw unreachable(stderr, options.remedies);
      log(`Trying again in ${seconds} s: ${causeIn(stderr)}.`);
      await wait(seconds);
    }
  }
}
var secretsIn = (url) => /^https?:\/\/([^/]*:.*|[^/]*)@/i.exec(url)?.slice(1) ?? [];
var redacted = (text, secrets) => secrets.filter(Boolean).reduce((shown, secret) => shown.replaceAll(secret, "***"), text).replace(/:\/\/[^\s/]*@/g, "://").replace(/(:\/\/[^\s?']*)\?[^\s']*/g, "$1");
var mayPass = (stderr) => STALLED.test(stderr) || PASSING.test(stderr) && !REFUSED.test(stderr);
var BOILERPLATE = /^(?:hint:|Please make sure you have the correct access rights|and the repository exists\.|error: unable to read askpass response from 'false'|warning: filtering not recognized)/;
var LONGEST_CAUSE = 2e3;
function causeIn(stderr) {
  const lines = stderr.split(/[\r\n]+/).map((line) => line.trim()).filter((line) => line && line !== "remote:" && !BOILERPLATE.test(line)).map((line) => line.replace(/^(?:fatal|error): /, "").replace(/\.$/, ""));
  return [...new Set(lines)].join("; ").slice(-LONGEST_CAUSE) || "it gave no reason";
}
function remedyFor(stderr, { refused, passing, otherwise }) {
  if (STALLED.test(stderr))
    return `${passing} To wait longer for a slow server, set git's http.lowSpeedTime to more seconds.`;
  if (REFUSED.test(stderr))
    return refused;
  if (/certificate/.test(stderr))
    return "Give git the server's certificate authority, in http.sslCAInfo or GIT_SSL_CAINFO.";
  return mayPass(stderr) ? passing : otherwise;
}
var unreachable = (stderr, remedies) => new UnreachableError(`The history could not be fetched: ${causeIn(stderr)}.`, remedyFor(stderr, remedies));

export {
  COMMENT_CHARS,
  DAY,
  CLOCK_TOLERANCE,
  isMerge,
  isCommitId,
  isZeroId,
  emptyTreeLike,
  withAncestorsAmong,
  SCRATCH_REMOTE,
  FETCH,
  QUIETLY,
  online,
  basicCredential,
  signedInWith,
  BROKE_OFF,
  TransferFailure,
  UnreachableError,
  succeeded,
  withRetries,
  secretsIn,
  redacted
};
