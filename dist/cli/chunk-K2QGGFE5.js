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
  EmptyRemoteError: () => EmptyRemoteError,
  openFetched: () => openFetched,
  openFetchedFor: () => openFetchedFor,
  remotesOf: () => remotesOf,
  remotesToFetch: () => remotesToFetch
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DMQA2A2P = require("./chunk-DMQA2A2P.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var NOTICE_EVERY = 15;
var stallAfter = ({ silentSeconds }) => `fatal: timed out, after ${silentSeconds} s without a byte from the server`;
function watch({ silentSeconds = Infinity, notify }, giveUp) {
  let [waited, silent2] = [0, 0];
  const timer = setInterval(() => {
    if (++waited % NOTICE_EVERY === 0)
      notify(`Still waiting for the server, after ${waited} s.`);
    if (++silent2 > silentSeconds)
      giveUp();
  }, 1e3).unref();
  return {
    heard() {
      silent2 = 0;
    },
    stop: () => clearInterval(timer)
  };
}
async function attemptPatiently(git, args, input, patience) {
  const traces = { GIT_TRACE_PACKET: "3", GIT_TRACE_PACKFILE: "3" };
  const endsSilence = patience.silentSeconds !== void 0 && process.platform !== "win32";
  const { child, ended } = (endsSilence ? git.withEnv(traces) : git).start(args, { hasSidePipe: endsSilence });
  let isStalled = false;
  const { heard, stop } = watch(endsSilence ? patience : { notify: patience.notify }, () => {
    isStalled = true;
    child.kill();
    for (const stream of child.stdio)
      stream?.destroy();
  });
  const stdout = [];
  child.stdout.on("data", (chunk) => stdout.push(chunk));
  child.stdio[3]?.on("data", heard);
  child.on("exit", () => child.stdio[3]?.destroy());
  child.stdin.end(input);
  const result = await ended.finally(stop);
  return { ...result, stdout: Buffer.concat(stdout), stderr: isStalled ? stallAfter(patience) : result.stderr };
}
var REFUSED_FILTER = /filter.*(?:not supported|not allowed|exceeds|not negotiated)|(?:invalid|unsupported|unexpected).*filter/i;
var FILTERS = ["tree:0", "blob:none"];
var FILTER_FOR = {
  trees: "blob:none",
  files: void 0,
  history: "tree:0"
};
var Filters = class {
  notify;
  #refused = /* @__PURE__ */ new Set();
  #said = /* @__PURE__ */ new Set();
  constructor(notify) {
    this.notify = notify;
  }
  /** Fetches with the filter `wanted`, or else with the next that the server takes, or else with none. */
  async using(wanted, fetch) {
    for (const filter of wanted ? FILTERS.slice(FILTERS.indexOf(wanted)) : []) {
      if (this.#refused.has(filter))
        continue;
      try {
        await fetch(filter);
        if (filter !== wanted)
          this.#sayOnce("The server will not send commits without their folders, so more is fetched than is needed.");
        return;
      } catch (error) {
        if (!(error instanceof import_chunk_VURKP7R4.TransferFailure && REFUSED_FILTER.test(error.stderr)))
          throw error;
        this.#refused.add(filter);
      }
    }
    if (wanted)
      this.noteUnfiltered();
    return fetch();
  }
  noteUnfiltered() {
    this.#sayOnce("The server takes no filter, so files are fetched with the commits. That can be much more.");
  }
  #sayOnce(line) {
    if (!this.#said.has(line))
      this.notify(line);
    this.#said.add(line);
  }
};
var FetchTransport = class {
  remote;
  git;
  fetch;
  filters;
  /** One for all fetches, so that git can tell the server what it has. */
  #scratch;
  #inTurn = (0, import_chunk_VURKP7R4.oneAtATime)();
  #alternates;
  #hasBoundary = false;
  /** `remote.git` must know the remote by `remote.name`, and so must `git` in any scratch repository. */
  constructor(remote, git, fetch, filters) {
    this.remote = remote;
    this.git = git;
    this.fetch = fetch;
    this.filters = filters;
  }
  async listRefs(prefixes) {
    const { git, name, patience } = this.remote;
    const isUnder = (folder) => prefixes.every((prefix) => prefix.startsWith(folder));
    const scope = isUnder(import_chunk_VURKP7R4.BRANCH_PREFIX) ? "--heads" : isUnder("refs/tags/") ? "--tags" : "--symref";
    const patterns = scope === "--symref" ? prefixes.filter((prefix) => !prefix.endsWith("/")) : [];
    const { stdout } = (0, import_chunk_VURKP7R4.succeeded)(await attemptPatiently(git, ["ls-remote", scope, "--", name, ...patterns], "", patience));
    const refs = /* @__PURE__ */ new Map();
    let target;
    for (const line of stdout.toString().split(/\r?\n/).filter(Boolean)) {
      const [id = "", ref = ""] = line.replace(/\^\{\}$/, "").split("	");
      if (!id.startsWith("ref: "))
        refs.set(ref, { name: ref, id, target });
      target = id.startsWith("ref: ") ? id.slice("ref: ".length) : void 0;
    }
    return [...refs.values()];
  }
  /** One at a time, since each locks the scratch repository's boundary. */
  fetchCommits(request) {
    return this.#inTurn(() => this.#fetchAndRead(request));
  }
  fetchFiles({ commits, extent, into, clone, isWhole }) {
    const scratch = into.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: clone?.alternates });
    return this.#fetchInto(scratch, commits, FILTER_FOR[extent], clone || isWhole ? void 0 : 1);
  }
  async close() {
    const scratch = await this.#inTurn(async () => this.#scratch).catch(() => void 0);
    scratch?.remove();
  }
  async #fetchAndRead({ tips, depth, commits, clone }) {
    this.#alternates ??= clone?.alternates;
    this.#scratch ??= (0, import_chunk_VURKP7R4.openScratch)(this.git, tips[0] ?? "");
    const scratch = (await this.#scratch).git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: this.#alternates });
    this.#hasBoundary ||= depth < Infinity;
    await this.#fetchInto(scratch, tips, "tree:0", this.#hasBoundary ? depth : void 0);
    await (0, import_chunk_VURKP7R4.readCommitsOnce)((0, import_chunk_VURKP7R4.offline)(scratch), tips, depth, commits);
  }
  /** Refs are named by id: branches' names may differ in case alone, and clash on a file system that folds case. */
  #fetchInto(scratch, ids, wanted, depth) {
    const refspecs = ids.map((id) => `${id}:refs/fetched/${id}`);
    return this.filters.using(wanted, async (filter) => {
      const { stderr } = (0, import_chunk_VURKP7R4.succeeded)(await this.fetch(scratch, refspecs, { filter, depth }));
      if (stderr.includes("filtering not recognized"))
        this.filters.noteUnfiltered();
    });
  }
};
var Conversation = class {
  patience;
  /** Whether both git and the server speak protocol v2 in this way. */
  greeted;
  #helper;
  #reader;
  #capabilities = /* @__PURE__ */ new Map();
  #isBetweenCommands = false;
  #watch;
  #isStalled = false;
  /** The remote goes by its name, since its URL may hold a password. */
  constructor(git, scheme, remote, patience) {
    this.patience = patience;
    this.#helper = git.start([`remote-${scheme}`, remote]);
    this.#helper.ended.catch(() => void 0);
    this.#reader = new import_chunk_DMQA2A2P.PacketReader(this.#helper.child.stdout, () => this.#watch?.heard());
    this.greeted = this.#greet();
    this.greeted.catch(() => void 0);
  }
  async #greet() {
    const { stdin } = this.#helper.child;
    this.#startWatching();
    stdin.write("capabilities\nstateless-connect git-upload-pack\n");
    const offers = [];
    for (let line = await this.#line(); line; line = await this.#line())
      offers.push(line);
    if (!offers.includes("stateless-connect"))
      return false;
    if (await this.#line())
      return false;
    for (let packet = await this.#packet(); typeof packet !== "string"; packet = await this.#packet()) {
      const [name = "", ...value] = (0, import_chunk_DMQA2A2P.textOf)(packet).split("=");
      this.#capabilities.set(name, value.join("="));
    }
    this.#setBusy(false);
    return this.#capabilities.has("ls-refs") && this.canFetchWith("shallow");
  }
  canFetchWith(feature) {
    return this.#capabilities.get("fetch")?.split(" ").includes(feature) ?? false;
  }
  /** Whether the last reply was read to its end, so that another command can follow. */
  get isBetweenCommands() {
    return this.#isBetweenCommands;
  }
  send(command, args) {
    this.#setBusy(true);
    this.#startWatching();
    this.#helper.child.stdin.write((0, import_chunk_DMQA2A2P.commandOf)(command, args, this.#capabilities.get("object-format")));
  }
  /** Hands over each packet of the reply. A reply that is not whole is a failure, and so is the server's `ERR`. */
  async receive(take) {
    let last;
    let refusal;
    for (let packet = await this.#packet(); packet !== import_chunk_DMQA2A2P.RESPONSE_END; packet = await this.#packet()) {
      last = packet;
      if (typeof packet === "string")
        continue;
      if (packet.toString("latin1", 0, 4) === "ERR ")
        refusal = (0, import_chunk_DMQA2A2P.textOf)(packet.subarray(4));
      else
        await take(packet);
    }
    if (refusal === void 0 && last !== import_chunk_DMQA2A2P.FLUSH)
      await this.#brokenOff();
    this.#setBusy(false);
    if (refusal !== void 0)
      throw new import_chunk_VURKP7R4.TransferFailure(`fatal: remote error: ${refusal}`);
  }
  /** Whatever it is waiting for. Resolves to what git had to say. */
  async end() {
    const { child, ended } = this.#helper;
    this.#setBusy(true);
    child.stdin.destroy();
    child.stdout.destroy();
    child.kill();
    return (await ended.catch(() => void 0))?.stderr ?? "";
  }
  async #line() {
    let line = "";
    while (!line.endsWith("\n"))
      line += (await this.#reader.bytes(1) ?? await this.#brokenOff()).toString();
    return line.trim();
  }
  async #packet() {
    return await this.#reader.packet() ?? this.#brokenOff();
  }
  async #brokenOff() {
    const said = await this.end();
    throw new import_chunk_VURKP7R4.TransferFailure(this.#isStalled ? stallAfter(this.patience) : said.trim() ? said : import_chunk_VURKP7R4.BROKE_OFF);
  }
  #startWatching() {
    this.#watch = watch(this.patience, () => {
      this.#isStalled = true;
      void this.end();
    });
  }
  /** An idle helper must not hold the process, should nobody end it. It leaves when its input closes. */
  #setBusy(isBusy) {
    this.#isBetweenCommands = !isBusy;
    this.#watch?.stop();
    const { child } = this.#helper;
    for (const handle of [child, child.stdin, child.stdout, child.stderr])
      if (isBusy)
        handle.ref();
      else
        handle.unref();
  }
};
function wantsAndHaves({ tips, depth, commits, clone }) {
  if (depth === 1)
    return tips.flatMap((id) => [`want ${id}`, `shallow ${id}`]);
  const isBoundary = (commit) => !clone && commit.parents.some((id) => !commits.has(id));
  const held = mayLieBeneath(tips, commits);
  const implied = new Set(depth === Infinity ? held.flatMap((commit) => isBoundary(commit) ? [] : commit.parents) : []);
  const lines = tips.map((id) => `want ${id}`);
  for (const commit of held) {
    if (!implied.has(commit.id))
      lines.push(`have ${commit.id}`);
    if (isBoundary(commit))
      lines.push(`shallow ${commit.id}`);
  }
  for (const id of new Set(clone?.tips))
    if (!implied.has(id))
      lines.push(`have ${id}`);
  return depth === Infinity ? lines : [...lines, `deepen ${depth}`];
}
function mayLieBeneath(tips, commits) {
  const latest = new Map(tips.map((id) => [id, Infinity]));
  for (const { parents, committedAt } of commits.values())
    for (const id of parents)
      if (committedAt < (latest.get(id) ?? -Infinity))
        latest.set(id, committedAt);
  const limit = [...latest.values()].reduce((a, b) => Math.max(a, b), -Infinity) + import_chunk_VURKP7R4.DAY;
  const found = new Set(commits.values().filter(({ committedAt }) => committedAt <= limit));
  for (const { parents } of found)
    for (const parent of parents.map((id) => commits.get(id)))
      if (parent)
        found.add(parent);
  return [...found];
}
var [PACK_BAND, ERROR_BAND] = [1, 3];
var HttpTransport = class {
  remote;
  older;
  filters;
  #open = /* @__PURE__ */ new Set();
  #idle = [];
  #isRefused = false;
  /** `git` must know the remote by `name`. `older` takes over where the server does not speak protocol v2. */
  constructor(remote, older, filters) {
    this.remote = remote;
    this.older = older;
    this.filters = filters;
  }
  greet(calls) {
    while (this.#open.size < calls)
      this.#idle.unshift(this.#begin());
  }
  async listRefs(prefixes) {
    return await this.#converse((conversation) => listRefs(conversation, prefixes)) ?? this.older.listRefs(prefixes);
  }
  async fetchCommits(request) {
    const isDone = await this.#fetch("tree:0", wantsAndHaves(request), (conversation) => (
      // The request has gone out, so git's processes start while it travels.
      (0, import_chunk_VURKP7R4.withScratch)(this.remote.git, request.tips[0] ?? "", async (scratch) => {
        await receivePack(conversation, scratch);
        await (0, import_chunk_VURKP7R4.readAllCommits)(scratch, request.commits);
      })
    ));
    if (!isDone)
      return this.older.fetchCommits(request);
    const withheld = request.depth === 1 && request.tips.length > 1 ? request.tips.filter((id) => !request.commits.has(id)) : [];
    if (withheld.length)
      await this.older.fetchCommits({ ...request, tips: withheld });
  }
  async fetchFiles(request) {
    const { commits, extent, into, clone, isWhole } = request;
    const limits = clone ? [...new Set(clone.tips)].map((id) => `have ${id}`) : isWhole ? [] : ["deepen 1"];
    const args = [...commits.map((id) => `want ${id}`), ...limits];
    if (!await this.#fetch(FILTER_FOR[extent], args, (conversation) => receivePack(conversation, into)))
      return this.older.fetchFiles(request);
  }
  /** False where the server will have no conversation. */
  async #fetch(wanted, args, receive) {
    await this.filters.using(wanted, (filter) => this.#converse((conversation) => {
      const isOffered = conversation.canFetchWith("filter");
      if (filter && !isOffered)
        this.filters.noteUnfiltered();
      conversation.send("fetch", [
        "no-progress",
        "ofs-delta",
        ...filter && isOffered ? [`filter ${filter}`] : [],
        ...args,
        "done"
      ]);
      return receive(conversation);
    }));
    return !this.#isRefused;
  }
  async close() {
    await Promise.all([...this.#open].map((conversation) => this.#end(conversation)));
    await this.older.close();
  }
  /** Commands that run side by side each get a conversation. Nothing where the server will have none. */
  async #converse(use) {
    if (this.#isRefused)
      return void 0;
    const conversation = this.#idle.pop() ?? this.#begin();
    try {
      if (!await conversation.greeted) {
        this.#isRefused = true;
        await this.#end(conversation);
        return void 0;
      }
      const result = await use(conversation);
      this.#idle.push(conversation);
      return result;
    } catch (error) {
      if (error instanceof import_chunk_VURKP7R4.TransferFailure && conversation.isBetweenCommands)
        this.#idle.push(conversation);
      else
        await this.#end(conversation);
      throw error;
    }
  }
  #begin() {
    const { git, scheme, name, patience } = this.remote;
    const conversation = new Conversation(git, scheme, name, patience);
    this.#open.add(conversation);
    return conversation;
  }
  async #end(conversation) {
    this.#open.delete(conversation);
    await conversation.end();
  }
};
async function listRefs(conversation, prefixes) {
  const refs = [];
  conversation.send("ls-refs", (0, import_chunk_DMQA2A2P.lsRefsArguments)(prefixes));
  await conversation.receive((packet) => void refs.push((0, import_chunk_DMQA2A2P.refIn)(packet)));
  return refs;
}
async function receivePack(conversation, into) {
  const { child, ended } = into.withConfig([["core.fsync", "none"]]).start(["index-pack", "--stdin"]);
  ended.catch(() => void 0);
  child.stdout.resume();
  let isPack = false;
  try {
    await conversation.receive(async (packet) => {
      if (!isPack)
        isPack = (0, import_chunk_DMQA2A2P.textOf)(packet) === "packfile";
      else if (packet[0] === ERROR_BAND)
        throw new import_chunk_VURKP7R4.TransferFailure(`remote: ${(0, import_chunk_DMQA2A2P.textOf)(packet.subarray(1))}`);
      else if (packet[0] === PACK_BAND)
        await new Promise((resolve) => child.stdin.write(packet.subarray(1), resolve));
    });
  } finally {
    child.stdin.end();
    await ended;
  }
  if (!isPack)
    throw new import_chunk_VURKP7R4.TransferFailure(import_chunk_VURKP7R4.BROKE_OFF);
  const indexed = await ended;
  if (indexed.code !== 0)
    throw new import_chunk_VURKP7R4.TransferFailure(`${indexed.stderr}
fatal: invalid index-pack output`);
}
var SILENT_SECONDS = 25;
var USUAL_KEYS = /\.(?:extraheader|postbuffer)$/;
var UNUSUAL_VARIABLES = /^(?:(?:https?|all)_proxy$|GIT_(?:SSL|PROXY|HTTP|CURL)|CURL_|SSL_CERT)/i;
async function routeTo(git, name, notify) {
  const [url, config] = await Promise.all([
    git.text(["ls-remote", "--get-url", "--", name]),
    (0, import_chunk_VURKP7R4.readConfig)(git, "^http\\.")
  ]);
  const scheme = /^(https?):\/\//.exec(url)?.[1];
  if (scheme === void 0)
    return { patience: { notify } };
  const hasLimits = config.some(([key]) => /\.lowspeed(?:limit|time)$/.test(key));
  const setting = async (key, variable) => {
    const args = ["config", "--type=int", "--get-urlmatch", key, (0, import_chunk_VURKP7R4.redacted)(url, (0, import_chunk_VURKP7R4.secretsIn)(url))];
    const text = git.env[variable] ?? (hasLimits ? await git.textIfAny(args) : void 0);
    return text === void 0 ? void 0 : Number.parseInt(text) || 0;
  };
  const [limit, time] = await Promise.all([
    setting("http.lowSpeedLimit", "GIT_HTTP_LOW_SPEED_LIMIT"),
    setting("http.lowSpeedTime", "GIT_HTTP_LOW_SPEED_TIME")
  ]);
  const isLeftToGit = limit !== void 0 && time !== void 0 || limit === 0 || time === 0;
  const isPlain = config.every(([key]) => USUAL_KEYS.test(key)) && !Object.entries(git.env).some(([name2, value]) => value && UNUSUAL_VARIABLES.test(name2));
  return {
    scheme,
    patience: { notify, silentSeconds: isLeftToGit ? void 0 : time ?? SILENT_SECONDS },
    plainUrl: isPlain ? url : void 0
  };
}
var WHOLE_DEPTH = 2 ** 31 - 1;
var DUMB = /dumb http transport/;
function scratchFetch({ scheme, patience }, onDumb) {
  let isDumb = false;
  return async (into, refspecs, { filter, depth }) => {
    const run = (git, flags, how) => attemptPatiently(git, [...import_chunk_VURKP7R4.FETCH, ...flags, import_chunk_VURKP7R4.SCRATCH_REMOTE], `${refspecs.join("\n")}
`, how);
    if (!isDumb || depth !== void 0) {
      const hasDepth = depth !== void 0 || scheme !== void 0;
      const flags = [
        // Git would otherwise take the filter of an earlier fetch, which the server may have refused.
        filter ? `--filter=${filter}` : "--no-filter",
        ...hasDepth ? [`--depth=${Math.min(depth ?? Infinity, WHOLE_DEPTH)}`] : []
      ];
      const result = await run(into, flags, patience);
      if (!DUMB.test(result.stderr))
        return result;
      isDumb = true;
      onDumb();
      if (filter)
        await into.text(["config", "--local", "--remove-section", `remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}`]);
      if (depth !== void 0)
        return result;
    }
    return run(into.withConfig(speedLimitFor(patience)), ["--no-filter"], { notify: patience.notify });
  };
}
var speedLimitFor = ({ silentSeconds }) => silentSeconds === void 0 ? [] : [
  ["http.lowSpeedLimit", "1"],
  ["http.lowSpeedTime", String(silentSeconds)]
];
var TIPS_ONLY = /unadvertised object|does not support shallow/i;
var mustExist = (id, read) => read.values().some(({ parents }) => parents.includes(id));
var WholeBranches = class {
  git;
  transport;
  notify;
  /** Whether the server is known to need this. */
  isNeeded = false;
  #stores = /* @__PURE__ */ new Map();
  #inTurn = (0, import_chunk_VURKP7R4.oneAtATime)();
  constructor(git, transport, notify) {
    this.git = git;
    this.transport = transport;
    this.notify = notify;
  }
  /**
   * A repository with the history of every branch, and of each other ref that is at a known commit, as a pull
   * request's is. Where that lacks one of `wanted` that must exist, with the history of every ref.
   */
  fetch(extent, wanted, read) {
    return this.#inTurn(async () => {
      if (!this.isNeeded)
        this.notify("The server sends only whole branches, so all of their history is fetched. That can be much more.");
      this.isNeeded = true;
      const store = this.#stores.get(extent) ?? {
        scratch: await (0, import_chunk_VURKP7R4.openScratch)(this.git, wanted[0] ?? ""),
        tips: /* @__PURE__ */ new Set()
      };
      this.#stores.set(extent, store);
      const { scratch, tips } = store;
      const lacksAny = async (ids) => ids.length > 0 && (await (0, import_chunk_VURKP7R4.offline)(scratch.git).attempt(["rev-list", "--no-walk", "--stdin"], `${ids.join("\n")}
`)).code !== 0;
      if (tips.size && !await lacksAny(wanted))
        return scratch;
      const refs = (await this.transport.listRefs(["refs/"])).filter(({ name }) => !name.startsWith("refs/tags/"));
      const take = async (some) => {
        const commits = [...new Set(some.map(({ id }) => id))].filter((id) => !tips.has(id));
        if (commits.length)
          await this.transport.fetchFiles({ commits, extent, into: scratch.git, isWhole: true });
        for (const id of commits)
          tips.add(id);
      };
      await take(refs.filter(({ name, id }) => name.startsWith(import_chunk_VURKP7R4.BRANCH_PREFIX) || read.has(id) || wanted.includes(id)));
      if (await lacksAny(wanted.filter((id) => mustExist(id, read))))
        await take(refs);
      return scratch;
    });
  }
  async close() {
    await this.#inTurn(() => Promise.resolve(this.#stores.forEach(({ scratch }) => scratch.remove())));
  }
};
async function connect({ asking, fetching, hasOwnHelper, notify, onDumb }) {
  const { scheme, patience, plainUrl } = await routeTo(asking.git, asking.name, notify);
  const filters = new Filters(notify);
  const fetch = scratchFetch({ scheme, patience }, () => {
    filters.noteUnfiltered();
    onDumb();
  });
  const general = new FetchTransport({ ...asking, patience }, fetching, fetch, filters);
  const transport = scheme && !hasOwnHelper ? new HttpTransport({ ...asking, scheme, patience }, general, filters) : general;
  return { transport, whole: new WholeBranches(fetching, transport, notify), plainUrl };
}
var LACKED = /not our ref ([0-9a-f]{40,})|want ([0-9a-f]{40,}) not valid|object ([0-9a-f]{40,}) does not exist|Unable to find ([0-9a-f]{40,})/;
async function fetchWhatIsThere({ transport, whole }, wanted, { byId, byBranch, read }) {
  while (wanted.size && !whole.isNeeded) {
    try {
      await byId(transport, [...wanted]);
      return [...wanted];
    } catch (error) {
      if (!(error instanceof import_chunk_VURKP7R4.TransferFailure))
        throw error;
      const named = LACKED.exec(error.stderr)?.slice(1).find(Boolean) ?? "";
      if (TIPS_ONLY.test(error.stderr) || wanted.has(named) && mustExist(named, read))
        break;
      if (!wanted.delete(named))
        throw error;
    }
  }
  if (wanted.size)
    await byBranch(whole);
  return [];
}
var LONGEST_NAME = 4096;
var IN_A_WORKFLOW = {
  refused: "Check the token: it needs 'contents: read' for this repository.",
  passing: "Run the job again, or check out with 'fetch-depth: 0', which can stand in for the remote.",
  otherwise: "Check out with 'fetch-depth: 0', which can stand in for the remote."
};
var Remote = class {
  options;
  git;
  /** Whether the server has turned out to speak only dumb HTTP. */
  isDumb = false;
  #config;
  #connection;
  #closing = new AbortController();
  #defaultBranch;
  #early;
  /** The commits that have been read, from here or from the clone. */
  #read = new import_chunk_VURKP7R4.Commits();
  constructor(git, options) {
    this.options = options;
    const { url, token, inherited } = options;
    this.#config = [...token ? (0, import_chunk_VURKP7R4.signedInWith)(token, url) : [], [`remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}.url`, url], ...import_chunk_VURKP7R4.QUIETLY];
    this.git = (0, import_chunk_VURKP7R4.online)(git.withConfig(inherited)).withEnv({ GIT_ASKPASS: token ? "" : git.env.GIT_ASKPASS }).withConfig(this.#config);
  }
  /**
   * Resolves once the first requests are on their way: the greetings of so many conversations, and the listing of branches
   * where that need not wait for them. A failure shows when they are used.
   */
  async greet(conversations) {
    const { url, token } = this.options;
    this.#connection ??= this.#connect();
    const connection = await this.#connection.catch(() => void 0);
    connection?.transport.greet?.(conversations);
    if (!token || connection?.plainUrl !== url)
      return;
    this.#early = await (await Promise.resolve().then(() => __toESM(require("./early-listing-BKDJOCIP.js")))).listEarly(url, token, this.#closing.signal);
  }
  get isListedEarly() {
    return this.#early !== void 0;
  }
  async branches() {
    const early = this.#early;
    this.#early = void 0;
    const refs = await early?.refs ?? await this.#persist(({ transport }) => transport.listRefs([import_chunk_VURKP7R4.BRANCH_PREFIX]));
    this.#defaultBranch = (0, import_chunk_VURKP7R4.branchOfRef)(refs.find(({ name }) => name === "HEAD")?.target ?? "");
    const remote = this.options.clone?.name ?? "origin";
    return refs.flatMap((ref) => {
      const name = (0, import_chunk_VURKP7R4.branchOfRef)(ref.name);
      return name === void 0 ? [] : [{ name, tip: ref.id, remote }];
    });
  }
  /** It costs nothing where it came with the branches. */
  async defaultBranch() {
    if (this.#defaultBranch !== void 0)
      return this.#defaultBranch;
    const refs = await this.#persist(({ transport }) => transport.listRefs(["HEAD"]));
    return (0, import_chunk_VURKP7R4.branchOfRef)(refs.find(({ name }) => name === "HEAD")?.target ?? "");
  }
  /** What those of these refs that exist point at. */
  async tipsOf(names) {
    const refs = await this.#persist(({ transport }) => transport.listRefs(names));
    return refs.filter(({ name }) => names.includes(name)).map(({ id }) => id);
  }
  /** The commit that a tag or a commit id names. */
  async resolve(name) {
    if (/[\s\0]/.test(name) || name.length > LONGEST_NAME)
      return void 0;
    const hex = name.toLowerCase();
    const [id] = (0, import_chunk_VURKP7R4.isCommitId)(hex) ? [hex] : await this.tipsOf([`refs/tags/${name.replace(/^refs\/tags\//, "")}`]);
    if (id === void 0)
      return /^[0-9a-f]{7,}$/.test(hex) ? this.#expand(hex) : void 0;
    const commits = new import_chunk_VURKP7R4.Commits();
    await this.#fetchCommits({ tips: [id], depth: 2, commits }).catch((error) => {
      if (!new RegExp(`bad (?:revision|object) '?${id}`).test((0, import_chunk_VURKP7R4.messageOf)(error)))
        throw error;
    });
    return commits.has(id) ? id : void 0;
  }
  /** A server cannot be asked for an abbreviated id, so it is looked for among all commits of the branches. */
  async #expand(prefix) {
    const tips = (await this.branches()).map(({ tip }) => tip);
    const commits = new import_chunk_VURKP7R4.Commits();
    await this.fetchCommits(tips, Infinity, commits);
    const [only, another] = commits.values().filter(({ id }) => id.startsWith(prefix));
    return another === void 0 ? only?.id : void 0;
  }
  /** Adds the commits within `depth` generations of `ids`. One that the server no longer has is left out. */
  async fetchCommits(ids, depth, commits, clone) {
    this.#read = commits;
    const present = await this.#fetchCommits({ tips: ids, depth, commits, clone });
    const withheld = present.filter((id) => !commits.has(id));
    const more = new import_chunk_VURKP7R4.Commits();
    await this.#fetchCommits({ tips: withheld, depth: Math.max(depth, 2), commits: more });
    for (const commit of more.values())
      commits.add(commit);
  }
  /** Resolves to a repository that has that much of these commits, and that the caller must remove. */
  async fetchFiles(commits, extent, clone) {
    const scratch = await (0, import_chunk_VURKP7R4.openScratch)(this.git, commits[0] ?? "");
    let store = scratch;
    await this.#fetchWhatIsThere(commits, {
      read: this.#read,
      byId: (transport, wanted) => transport.fetchFiles({ commits: wanted, extent, into: scratch.git, clone, isWhole: extent === "history" }),
      // Such a server would not send a missing file later, so the files come now.
      byBranch: async (whole) => {
        const { path } = await whole.fetch("files", commits, this.#read);
        store = { path, remove: scratch.remove };
      }
    }).catch((error) => {
      scratch.remove();
      throw error;
    });
    return store;
  }
  /** Git in the clone, or else outside any, set to fetch from this remote each file that it misses. */
  lazily() {
    const { clone, inherited } = this.options;
    const own = inherited.filter(([key]) => key.startsWith(`remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}.`));
    return (clone ? (0, import_chunk_VURKP7R4.online)(clone.git).withConfig([...own, ...this.#config]) : this.git).withConfig([
      [`remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}.promisor`, "true"],
      // Were this unset, git would write it into the repository's settings.
      [`remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}.partialCloneFilter`, "blob:none"]
    ]);
  }
  /** Fetches into a repository of the user's, with no filter: one would stay in its settings for good. */
  async fetchInto({ options }, refspecs, flags) {
    const { launch = (git, args2, input) => git.attempt(args2, input) } = this.options;
    const args = [...import_chunk_VURKP7R4.FETCH, ...flags, import_chunk_VURKP7R4.SCRATCH_REMOTE];
    await this.#persist(async () => (0, import_chunk_VURKP7R4.succeeded)(await launch(this.git.elsewhere(options), args, `${refspecs.join("\n")}
`)));
  }
  /** What git said, fit to be shown. */
  withoutSecrets(text) {
    return (0, import_chunk_VURKP7R4.redacted)(text, this.#secrets());
  }
  /** Ends what is under way, and removes what was fetched. A later call starts anew. */
  async close() {
    const connection = this.#connection;
    this.#connection = void 0;
    this.#closing.abort();
    this.#closing = new AbortController();
    await connection?.then(({ transport, whole }) => transport.close().finally(() => whole.close())).catch(() => void 0);
  }
  #fetchCommits(request) {
    const { tips, depth, commits } = request;
    return this.#fetchWhatIsThere(tips, {
      read: commits,
      byId: (transport, wanted) => transport.fetchCommits({ ...request, tips: wanted }),
      byBranch: async (whole) => {
        const scratch = await whole.fetch("history", tips, commits);
        await (0, import_chunk_VURKP7R4.readCommitsOnce)((0, import_chunk_VURKP7R4.offline)(scratch.git), tips, depth, commits);
      }
    });
  }
  async #fetchWhatIsThere(ids, ways) {
    const wanted = new Set(ids);
    return wanted.size ? this.#persist((connection) => fetchWhatIsThere(connection, wanted, ways)) : [];
  }
  async #persist(run) {
    const { log, wait, remedies = IN_A_WORKFLOW } = this.options;
    const { signal } = this.#closing;
    this.#connection ??= this.#connect();
    const connection = await this.#connection;
    return (0, import_chunk_VURKP7R4.withRetries)(() => run(connection), { remedies, secrets: this.#secrets(), log, wait, signal });
  }
  #secrets() {
    const { url, token } = this.options;
    return [...token ? [(0, import_chunk_VURKP7R4.basicCredential)(token), token] : [], ...(0, import_chunk_VURKP7R4.secretsIn)(url)];
  }
  #connect() {
    const { clone, inherited, log, notify = log } = this.options;
    return connect({
      // Without a clone, in no repository at all, so that none around the current directory has a say.
      asking: clone ? { ...clone, git: (0, import_chunk_VURKP7R4.online)(clone.git) } : { git: this.git.at("/dev/null"), name: import_chunk_VURKP7R4.SCRATCH_REMOTE },
      fetching: this.git,
      hasOwnHelper: inherited.some(([key]) => key === `remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}.vcs`),
      notify,
      onDumb: () => {
        this.isDumb = true;
      }
    });
  }
};
var TRANSFER_KEYS = "^(http|credential|url|ssh|protocol|remote)\\.|^core\\.(sshcommand|gitproxy|askpass)$|^transfer\\.credentialsinurl$";
var REMOTE_KEYS = ["proxy", "proxyauthmethod", "uploadpack", "vcs", "serveroption"];
var remediesFor = (name) => ({
  refused: `Make 'git fetch ${name}' work without a prompt: with a credential helper, or with ssh-agent and a known host.`,
  passing: `Try again, and see whether 'git fetch ${name}' works here.`,
  otherwise: `See whether 'git fetch ${name}' works here, and check the remote's URL.`
});
async function remotesOf({ git: local, currentBranch, gitDir, top }, preferred, options) {
  const git = local.withEnv({ GIT_ALLOW_PROTOCOL: process.env.GIT_ALLOW_PROTOCOL });
  const config = await (0, import_chunk_VURKP7R4.readConfig)(git, `${TRANSFER_KEYS}|^branch\\..*\\.remote$`);
  const urls = /* @__PURE__ */ new Map();
  for (const [key, url] of config) {
    const name = /^remote\.(.+)\.url$/.exec(key)?.[1];
    if (name !== void 0 && !urls.has(name))
      urls.set(name, url);
  }
  const tracked = config.findLast(([key]) => key === `branch.${currentBranch}.remote`)?.[1];
  const names = /* @__PURE__ */ new Set([...preferred, tracked ?? "", ...urls.size === 1 ? urls.keys() : []]);
  const remoteNamed = (name, url) => {
    const remedies = remediesFor(name);
    const secrets = (0, import_chunk_VURKP7R4.secretsIn)(url);
    return {
      name,
      url: /^https?:/i.test(url) ? (0, import_chunk_VURKP7R4.redacted)(url, secrets) : url.replace(/(:\/\/[^/:@]*):[^/]*@/, "$1@"),
      async open() {
        const inherited = [...await forScratch(git, config, name, url), ...credentialBridge(git, config, gitDir)];
        return new Remote(git.elsewhere([]).from(top ?? gitDir), {
          ...options,
          url,
          inherited,
          clone: { git, name },
          remedies
        });
      },
      async fetch({ flags = [], commits, into = {} } = {}) {
        const args = commits ? [...import_chunk_VURKP7R4.FETCH, ...flags, "--", name] : ["fetch", "--quiet", "--no-recurse-submodules", "--no-auto-maintenance", ...flags, "--", name];
        const { patience } = await routeTo(git, name, options.notify ?? options.log);
        const input = commits?.map((id) => `${id}
`).join("") ?? "";
        const fetch = () => attemptPatiently((0, import_chunk_VURKP7R4.online)(git).withEnv(into), args, input, patience);
        await (0, import_chunk_VURKP7R4.withRetries)(async () => (0, import_chunk_VURKP7R4.succeeded)(await fetch()), { ...options, remedies, secrets });
      }
    };
  };
  const [first, ...others] = [...names].filter((name) => urls.has(name)).map((name) => remoteNamed(name, urls.get(name) ?? ""));
  if (first)
    return [first, ...others];
  throw urls.size ? new import_chunk_VURKP7R4.GitParentError(`It is not clear which remote to ask: ${[...urls.keys()].join(", ")}.`, "Name one of them 'origin' or 'upstream', or have the current branch track one.") : new import_chunk_VURKP7R4.GitParentError("This repository has no remote to ask.", "Run 'git remote add origin URL', or leave --fetch out.");
}
async function forScratch(git, config, name, url) {
  const isHeader = (key) => key.endsWith(".extraheader");
  const outside = config.some(([key]) => isHeader(key)) ? await (0, import_chunk_VURKP7R4.readConfig)(git.at("/dev/null").withConfig([[`remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}.url`, url]]), "\\.extraheader$") : [];
  const appliesAlready = (key, value) => outside.some(([k, v]) => k === key && v === value);
  const isEmptied = (key) => config.some(([k, v]) => k === key && !v && !appliesAlready(k, v));
  return config.flatMap(([key, value]) => {
    const own = REMOTE_KEYS.find((each) => key === `remote.${name}.${each}`);
    if (own)
      return [[`remote.${import_chunk_VURKP7R4.SCRATCH_REMOTE}.${own}`, value]];
    const isLeftOut = /^(?:remote|branch)\./.test(key) || appliesAlready(key, value) && !isEmptied(key);
    return isLeftOut ? [] : [[key, value]];
  });
}
function credentialBridge(git, config, gitDir) {
  if (!config.some(([key]) => /^credential\.(.*\.)?helper$/.test(key)))
    return [];
  const inClone = `GIT_CONFIG_COUNT=${Number(git.env.GIT_CONFIG_COUNT) || 0} git --git-dir=${(0, import_chunk_VURKP7R4.shellWord)(gitDir)} credential`;
  const helper = `!ask() { case $1 in get) set fill;; store) set approve;; *) set reject;; esac; ${inClone} $1; }; ask`;
  return [
    ["credential.helper", ""],
    ["credential.helper", helper]
  ];
}
var EmptyRemoteError = class extends import_chunk_VURKP7R4.HistoryError {
};
var SMALL_KB = 1e4;
var comesAtOnce = (clone, sizeInKb = 0) => isComplete(clone) || sizeInKb > 0 && sizeInKb <= SMALL_KB;
async function remoteView(remote, options) {
  const { clone, sizeInKb, heads = [], log } = options;
  const isAtOnce = comesAtOnce(clone, sizeInKb);
  const history = new import_chunk_VURKP7R4.History(commitSource(remote, options, isAtOnce), isAtOnce ? import_chunk_VURKP7R4.FROM_DISK : import_chunk_VURKP7R4.OVER_THE_NETWORK);
  const readAhead = (tips) => isAtOnce ? void 0 : history.readTips(tips).catch(() => void 0);
  const { isListedEarly } = remote;
  let early = isListedEarly ? void 0 : readAhead(heads);
  let sandbox;
  const close = async () => {
    await Promise.all([remote.close(), options.second?.close(), early]);
    sandbox?.close();
  };
  try {
    const branches = await remote.branches();
    log(`The remote has ${(0, import_chunk_VURKP7R4.count)(branches.length, "branch", "branches")}.`);
    if (!branches.length)
      throw new EmptyRemoteError("The remote lists no branch.", "Check its URL, or push the default branch first.");
    const isListed = branches.some(({ name }) => name === options.defaultBranch);
    const defaultBranch = isListed ? options.defaultBranch : await remote.defaultBranch();
    history.trunk = branches.find(({ name }) => name === defaultBranch)?.tip;
    const trunks = branches.filter(({ name }) => name === defaultBranch || (0, import_chunk_VURKP7R4.isDevelopmentName)(name));
    if (!isAtOnce)
      history.sure = [...heads, ...trunks.map(({ tip }) => tip)];
    const tips = branches.filter(({ name }) => !(0, import_chunk_VURKP7R4.isMachineMade)(name)).map(({ tip }) => tip);
    if (isListedEarly)
      early = readAhead([...heads, ...tips.length <= import_chunk_VURKP7R4.MOST_TIPS_AHEAD ? tips : []]);
    const { isInClone = false } = options;
    const complete = isComplete(clone) && clone.promisor === void 0 ? completeCloneOf(clone) : void 0;
    const opened = (0, import_chunk_VURKP7R4.remoteSandbox)(remote, {
      clone,
      isInClone,
      complete,
      sample: branches[0]?.tip ?? "",
      log
    });
    sandbox = opened;
    const merging = {
      hasWorkTree: isInClone && clone?.top !== void 0,
      remedy: "The server must send the files of both branches."
    };
    return {
      evidence: {
        branches,
        defaultBranch,
        hasAllTrees: isComplete(clone) && clone.promisor === void 0,
        ...(0, import_chunk_VURKP7R4.fileEvidence)(remote.git, opened, merging)
      },
      history,
      async settingsFileOn({ name, tip }, paths) {
        const read = async (extent) => {
          await opened.fetch?.([tip], extent);
          return (0, import_chunk_VURKP7R4.settingsFileAt)(await opened.reader(), tip, name, paths);
        };
        return read("trees").catch((error) => {
          if (error instanceof import_chunk_VURKP7R4.UnreachableError || error instanceof import_chunk_VURKP7R4.SettingError)
            throw error;
          return read("files");
        });
      },
      close
    };
  } catch (error) {
    await close();
    throw error;
  }
}
var isComplete = (clone) => Boolean(clone?.branches.length && !clone.isShallow);
function commitSource(remote, { clone, second, log }, isAtOnce) {
  let round = 0;
  let held;
  const local = async (tips, depth, commits) => void await (clone && (0, import_chunk_VURKP7R4.readCommits)(clone.git, tips, depth, commits).catch(() => void 0));
  return async (tips, asked, commits) => {
    await local(tips, asked, commits);
    const missing = unreadWithin(tips, asked, commits);
    if (!missing.length)
      return;
    if (isComplete(clone))
      held ??= completeCloneOf(clone);
    const depth = isAtOnce ? Infinity : asked;
    const reach = depth < Infinity ? `to depth ${depth}` : "with all their history";
    log(`Fetch ${++round}: ${(0, import_chunk_VURKP7R4.count)(missing.length, "tip")} ${reach}, with ${(0, import_chunk_VURKP7R4.count)(commits.size, "commit")} read so far.`);
    await remote.fetchCommits(missing, depth, commits, held);
    if (second)
      await second.fetchCommits(lackedParents(missing, commits), depth, commits);
  };
}
function unreadWithin(tips, depth, commits) {
  const unread = [];
  const seen = new Set(tips);
  for (let level = [...seen], left = depth; level.length && left > 0; left--) {
    const next = [];
    for (const id of level) {
      const commit = commits.get(id);
      if (!commit)
        unread.push(id);
      for (const parent of commit?.parents ?? [])
        if (!seen.has(parent) && seen.add(parent))
          next.push(parent);
    }
    level = next;
  }
  return unread;
}
function lackedParents(ids, commits) {
  const lacked = ids.filter((id) => !commits.has(id));
  const parents = new Set(lacked.length ? commits.values().flatMap((commit) => commit.parents) : []);
  return lacked.filter((id) => parents.has(id));
}
var completeCloneOf = (clone) => ({
  tips: clone.branches.map(({ tip }) => tip),
  alternates: (0, import_chunk_VURKP7R4.alternatesFor)(clone)
});
var silent = () => void 0;
async function openFetched(repository, options = {}) {
  const { onProgress: log = silent, onNotice: notify, heads, wait } = options;
  const [trusted, next] = await remotesOf(repository, repository.remoteOrder, { log, notify, wait });
  const [remote, second] = await Promise.all([trusted.open(), repository.isShallow ? next?.open() : void 0]);
  log(`Asking ${trusted.name} for its branches.`);
  const { evidence, history, settingsFileOn, close } = await remoteView(remote, {
    isInClone: true,
    clone: repository,
    defaultBranch: options.defaultBranch,
    heads,
    second,
    log
  });
  const branches = [...evidence.branches];
  const defaultBranch = [evidence.defaultBranch, repository.remoteHead, ...import_chunk_VURKP7R4.CONVENTIONAL_DEFAULTS].find((wanted) => branches.some(({ name }) => name === wanted));
  const home = branches.find(({ name }) => name === defaultBranch);
  return {
    remote: trusted.name,
    url: trusted.url,
    branches,
    defaultBranch,
    history,
    files: { files: evidence.files, conflictsIn: evidence.conflictsIn },
    resolve: (name) => remote.resolve(name),
    tipsOf: (refs) => remote.tipsOf(refs),
    settingsFile: async () => home && settingsFileOn(home),
    close
  };
}
async function openFetchedFor(repository, head, options) {
  if (head === void 0 || !(0, import_chunk_VURKP7R4.isContested)(repository))
    return openFetched(repository, options);
  const attempts = await Promise.allSettled([
    openFetched(repository, options),
    openFetched((0, import_chunk_VURKP7R4.preferring)(repository, "origin"), options)
  ]);
  const opened = attempts.flatMap((attempt) => attempt.status === "fulfilled" ? [attempt.value] : []);
  let chosen;
  try {
    const [upstream, origin] = attempts;
    if (upstream.status === "rejected")
      throw upstream.reason;
    if (origin.status === "rejected" && !(origin.reason instanceof EmptyRemoteError))
      throw origin.reason;
    chosen = origin.status === "fulfilled" && await standsOn(origin.value, upstream.value, head) ? origin.value : upstream.value;
    return chosen;
  } finally {
    await Promise.all(opened.filter((each) => each !== chosen).map((each) => each.close()));
  }
}
async function standsOn(origin, upstream, head) {
  const trunk = origin.branches.find(({ name }) => name === origin.defaultBranch);
  if (!trunk)
    return false;
  await origin.history.readTips([head, trunk.tip]);
  const bases = await origin.history.answer((graph) => (0, import_chunk_VURKP7R4.basesOn)(graph, head, trunk));
  const tips = upstream.branches.filter(({ name }) => name === upstream.defaultBranch || name === trunk.name).map(({ tip }) => tip);
  const isHeld = (base) => upstream.history.isIn(base, tips).catch((error) => {
    if (error instanceof import_chunk_VURKP7R4.MissingCommitError)
      return false;
    throw error;
  });
  return !(await Promise.all(bases.map(isHeld))).every(Boolean);
}
async function remotesToFetch(repository, options) {
  const { onProgress: log = silent, onNotice: notify, wait } = options;
  const [first, ...others] = await remotesOf(repository, repository.remoteOrder, { log, notify, wait });
  return [first, ...others.filter(({ name }) => name === "origin")];
}
