import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  BROKE_OFF,
  CONVENTIONAL_DEFAULTS,
  DAY,
  FROM_DISK,
  History,
  OVER_THE_NETWORK,
  TransferFailure,
  alternatesFor,
  conflictLookup,
  count,
  isCommitId,
  mergeLocally,
  mergeRemotely,
  oneAtATime,
  openScratch,
  readAllCommits,
  readCommits,
  readCommitsOnce,
  readConfig,
  redacted,
  settingsFileAt,
  succeeded,
  withRetries,
  withScratch
} from "./chunk-T6KK2P26.js";
import {
  BRANCH_PREFIX,
  branchOfRef
} from "./chunk-W4E5WAJ3.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/git/fetch-transport.js
var WHOLE_DEPTH = 2 ** 31 - 1;
var TIPS_ONLY = /unadvertised object|does not support shallow/i;
var FetchTransport = class {
  remote;
  git;
  fetch;
  /** One for all fetches, so that git can tell the server what it has. */
  #scratch;
  #inTurn = oneAtATime();
  #alternates;
  #hasBoundary = false;
  #hasAllBranches = false;
  /** `remote.git` must know the remote by `remote.name`, and so must `git` in any scratch repository. */
  constructor(remote, git, fetch) {
    this.remote = remote;
    this.git = git;
    this.fetch = fetch;
  }
  async listRefs(prefixes) {
    const { git, name } = this.remote;
    const isUnder = (folder) => prefixes.every((prefix) => prefix.startsWith(folder));
    const scope = isUnder(BRANCH_PREFIX) ? "--heads" : isUnder("refs/tags/") ? "--tags" : "--symref";
    const patterns = scope === "--symref" ? prefixes : [];
    const { stdout } = succeeded(await git.attempt(["ls-remote", scope, "--", name, ...patterns]));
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
  async close() {
    const scratch = await this.#inTurn(async () => this.#scratch).catch(() => void 0);
    scratch?.remove();
  }
  async #fetchAndRead({ tips, depth, commits, clone }) {
    this.#alternates ??= clone?.alternates;
    this.#scratch ??= openScratch(this.git, tips[0] ?? "");
    const scratch = (await this.#scratch).git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: this.#alternates });
    if (!this.#hasAllBranches)
      await this.#fetchInto(scratch, tips, depth).catch(async (error) => {
        if (!(error instanceof TransferFailure && TIPS_ONLY.test(error.stderr)))
          throw error;
        const branches = await this.listRefs([BRANCH_PREFIX]);
        await this.#fetchInto(scratch, [...new Set(branches.map(({ id }) => id))], Infinity);
        this.#hasAllBranches = true;
      });
    await readCommitsOnce(scratch.withEnv({ GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" }), tips, depth, commits);
  }
  /** Refs are named by id: branches' names may differ in case alone, and clash on a file system that folds case. */
  async #fetchInto(scratch, ids, depth) {
    this.#hasBoundary ||= depth < Infinity;
    const limit = this.#hasBoundary ? [`--depth=${Math.min(depth, WHOLE_DEPTH)}`] : [];
    const refspecs = ids.map((id) => `${id}:refs/fetched/${id}`);
    succeeded(await this.fetch(scratch, refspecs, ["--filter=tree:0", ...limit]));
  }
};

// lib/git/pkt-line.js
var FLUSH = "0000";
var DELIMITER = "0001";
var RESPONSE_END = "0002";
var HEADER = 4;
var pktLine = (text) => `${(Buffer.byteLength(text) + HEADER + 1).toString(16).padStart(HEADER, "0")}${text}
`;
var textOf = (packet) => packet.toString().replace(/\n$/, "");
var PacketReader = class {
  #chunks;
  #buffer = Buffer.alloc(0);
  constructor(stream) {
    this.#chunks = stream[Symbol.asyncIterator]();
  }
  /** Nothing where the stream ends first. */
  async bytes(length) {
    while (this.#buffer.length < length) {
      const chunk = await this.#chunks.next();
      if (chunk.done)
        return void 0;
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

// lib/git/conversation.js
var Conversation = class {
  #helper;
  #reader;
  #capabilities = /* @__PURE__ */ new Map();
  #isBetweenCommands = false;
  /** The remote goes by its name, since its URL may hold a password. */
  constructor(git, scheme, remote) {
    this.#helper = git.start([`remote-${scheme}`, remote]);
    this.#helper.ended.catch(() => void 0);
    this.#reader = new PacketReader(this.#helper.child.stdout);
  }
  /** Whether both git and the server speak protocol v2 in this way. */
  async greet() {
    const { stdin } = this.#helper.child;
    stdin.write("capabilities\n");
    const offers = [];
    for (let line = await this.#line(); line; line = await this.#line())
      offers.push(line);
    if (!offers.includes("stateless-connect"))
      return false;
    stdin.write("stateless-connect git-upload-pack\n");
    if (await this.#line())
      return false;
    for (let packet = await this.#packet(); typeof packet !== "string"; packet = await this.#packet()) {
      const [name = "", ...value] = textOf(packet).split("=");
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
    const format = this.#capabilities.get("object-format");
    const opening = [`command=${command}`, ...format ? [`object-format=${format}`] : []];
    this.#setBusy(true);
    this.#helper.child.stdin.write(opening.map(pktLine).join("") + DELIMITER + args.map(pktLine).join("") + FLUSH);
  }
  /** Hands over each packet of the reply. A reply that is not whole is a failure, and so is the server's `ERR`. */
  async receive(take) {
    let last;
    let refusal;
    for (let packet = await this.#packet(); packet !== RESPONSE_END; packet = await this.#packet()) {
      last = packet;
      if (typeof packet === "string")
        continue;
      if (packet.toString("latin1", 0, 4) === "ERR ")
        refusal = textOf(packet.subarray(4));
      else
        await take(packet);
    }
    if (refusal === void 0 && last !== FLUSH)
      await this.#brokenOff();
    this.#setBusy(false);
    if (refusal !== void 0)
      throw new TransferFailure(`fatal: remote error: ${refusal}`);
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
    throw new TransferFailure(said.trim() ? said : BROKE_OFF);
  }
  /** An idle helper must not hold the process, should nobody end it. It leaves when its input closes. */
  #setBusy(isBusy) {
    this.#isBetweenCommands = !isBusy;
    const { child } = this.#helper;
    for (const handle of [child, child.stdin, child.stdout, child.stderr])
      if (isBusy)
        handle.ref();
      else
        handle.unref();
  }
};

// lib/git/negotiation.js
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
  const limit = [...latest.values()].reduce((a, b) => Math.max(a, b), -Infinity) + DAY;
  const found = new Set([...commits.values()].filter(({ committedAt }) => committedAt <= limit));
  for (const { parents } of found)
    for (const parent of parents.map((id) => commits.get(id)))
      if (parent)
        found.add(parent);
  return [...found];
}

// lib/git/http-transport.js
var [PACK_BAND, ERROR_BAND] = [1, 3];
var HttpTransport = class {
  remote;
  older;
  #open = /* @__PURE__ */ new Set();
  #idle = [];
  #isRefused = false;
  /** `git` must know the remote by `name`. `older` takes over where the server does not speak protocol v2. */
  constructor(remote, older) {
    this.remote = remote;
    this.older = older;
  }
  async listRefs(prefixes) {
    return await this.#converse((conversation) => listRefs(conversation, prefixes)) ?? this.older.listRefs(prefixes);
  }
  async fetchCommits(request) {
    const isDone = await this.#converse(async (conversation) => {
      await fetchCommits(conversation, this.remote.git, request);
      return true;
    });
    if (!isDone)
      return this.older.fetchCommits(request);
    const withheld = request.depth === 1 && request.tips.length > 1 ? request.tips.filter((id) => !request.commits.has(id)) : [];
    if (withheld.length)
      await this.older.fetchCommits({ ...request, tips: withheld });
  }
  async close() {
    await Promise.all([...this.#open].map((conversation) => this.#end(conversation)));
    await this.older.close();
  }
  /** Commands that run side by side each get a conversation. Nothing where the server will have none. */
  async #converse(use) {
    if (this.#isRefused)
      return void 0;
    const { git, scheme, name } = this.remote;
    const idle = this.#idle.pop();
    const conversation = idle ?? new Conversation(git, scheme, name);
    this.#open.add(conversation);
    try {
      if (!idle && !await conversation.greet()) {
        this.#isRefused = true;
        await this.#end(conversation);
        return void 0;
      }
      const result = await use(conversation);
      this.#idle.push(conversation);
      return result;
    } catch (error) {
      if (error instanceof TransferFailure && conversation.isBetweenCommands)
        this.#idle.push(conversation);
      else
        await this.#end(conversation);
      throw error;
    }
  }
  async #end(conversation) {
    this.#open.delete(conversation);
    await conversation.end();
  }
};
async function listRefs(conversation, prefixes) {
  const refs = [];
  conversation.send("ls-refs", [
    "symrefs",
    "peel",
    ...[.../* @__PURE__ */ new Set(["HEAD", ...prefixes])].map((each) => `ref-prefix ${each}`)
  ]);
  await conversation.receive((packet) => {
    const [id = "", name, ...attributes] = textOf(packet).split(" ");
    if (!isCommitId(id) || !name)
      throw new TransferFailure("fatal: the list of refs is malformed");
    const attribute = (key) => attributes.find((each) => each.startsWith(key))?.slice(key.length);
    refs.push({ name, id: attribute("peeled:") ?? id, target: attribute("symref-target:") });
  });
  return refs;
}
function fetchCommits(conversation, git, request) {
  const filter = conversation.canFetchWith("filter") ? ["filter tree:0"] : [];
  const args = ["no-progress", "ofs-delta", ...filter, ...wantsAndHaves(request), "done"];
  conversation.send("fetch", args);
  return withScratch(git, request.tips[0] ?? "", async (scratch) => {
    const { child, ended } = scratch.withConfig([["core.fsync", "none"]]).start(["index-pack", "--stdin"]);
    ended.catch(() => void 0);
    child.stdout.resume();
    let isPack = false;
    try {
      await conversation.receive(async (packet) => {
        if (!isPack)
          isPack = textOf(packet) === "packfile";
        else if (packet[0] === ERROR_BAND)
          throw new TransferFailure(`remote: ${textOf(packet.subarray(1))}`);
        else if (packet[0] === PACK_BAND)
          await new Promise((resolve) => child.stdin.write(packet.subarray(1), resolve));
      });
    } finally {
      child.stdin.end();
      await ended;
    }
    if (!isPack)
      throw new TransferFailure(BROKE_OFF);
    const indexed = await ended;
    if (indexed.code !== 0)
      throw new TransferFailure(`${indexed.stderr}
fatal: invalid index-pack output`);
    await readAllCommits(scratch, request.commits);
  });
}

// lib/git/remote.js
var SCRATCH_REMOTE = "git-parent";
var LONGEST_NAME = 4096;
var STALL_SECONDS = 25;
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
var IN_A_WORKFLOW = {
  refused: 'Check the token: it needs "contents: read" for this repository.',
  otherwise: 'Run the job again, or check out with "fetch-depth: 0", which can stand in for the remote.'
};
var LACKED = /not our ref ([0-9a-f]{40,})|want ([0-9a-f]{40,}) not valid|object ([0-9a-f]{40,}) does not exist/;
var basicCredential = (token) => Buffer.from(`x-access-token:${token}`).toString("base64");
var online = (git) => git.withEnv({ SSH_ASKPASS: git.env.SSH_ASKPASS || "false", SSH_ASKPASS_REQUIRE: "force" }).withEnv({ GIT_NO_LAZY_FETCH: void 0 }).withConfig([
  ["protocol.version", "2"],
  // A request that does not fit is sent uncompressed, after a round trip of its own.
  ["http.postBuffer", "16m"],
  ["http.lowSpeedLimit", "1"],
  ["http.lowSpeedTime", String(STALL_SECONDS)]
]);
var secretsIn = (url) => /^https?:\/\/([^/]*:.*|[^/]*)@/i.exec(url)?.slice(1) ?? [];
var Remote = class {
  options;
  git;
  #transport;
  #closing = new AbortController();
  #defaultBranch;
  constructor(git, options) {
    this.options = options;
    const { url, token, inherited } = options;
    const header = `http.${url}.extraheader`;
    const credentials = token ? [
      [header, ""],
      [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
      ["credential.helper", ""]
    ] : [];
    this.git = online(git.withConfig(inherited)).withEnv({ GIT_ASKPASS: token ? "" : git.env.GIT_ASKPASS }).withConfig([
      ...credentials,
      [`remote.${SCRATCH_REMOTE}.url`, url],
      ["fetch.fsckObjects", "false"],
      ["fetch.writeCommitGraph", "false"],
      ["core.hooksPath", "/dev/null"],
      ["gc.auto", "0"],
      ["maintenance.auto", "false"]
    ]);
  }
  async branches() {
    const refs = await this.#persist((transport) => transport.listRefs([BRANCH_PREFIX]));
    this.#defaultBranch = branchOfRef(refs.find(({ name }) => name === "HEAD")?.target ?? "");
    const remote = this.options.clone?.name ?? "origin";
    return refs.flatMap((ref) => {
      const name = branchOfRef(ref.name);
      return name === void 0 ? [] : [{ name, tip: ref.id, remote }];
    });
  }
  /** It costs nothing where it came with the branches. */
  async defaultBranch() {
    if (this.#defaultBranch !== void 0)
      return this.#defaultBranch;
    const refs = await this.#persist((transport) => transport.listRefs(["HEAD"]));
    return branchOfRef(refs.find(({ name }) => name === "HEAD")?.target ?? "");
  }
  /** What those of these refs that exist point at. */
  async tipsOf(names) {
    const refs = await this.#persist((transport) => transport.listRefs(names));
    return refs.filter(({ name }) => names.includes(name)).map(({ id }) => id);
  }
  /** The commit that a tag or a commit id names. */
  async resolve(name) {
    if (/[\s\0]/.test(name) || name.length > LONGEST_NAME)
      return void 0;
    const hex = name.toLowerCase();
    const [id] = isCommitId(hex) ? [hex] : await this.tipsOf([`refs/tags/${name.replace(/^refs\/tags\//, "")}`]);
    if (id === void 0)
      return /^[0-9a-f]{7,}$/.test(hex) ? this.#expand(hex) : void 0;
    const commits = /* @__PURE__ */ new Map();
    await this.#fetchWhatIsThere([id], (transport, tips) => transport.fetchCommits({ tips, depth: 2, commits }));
    return commits.has(id) ? id : void 0;
  }
  /** A server cannot be asked for an abbreviated id, so it is looked for among all commits of the branches. */
  async #expand(prefix) {
    const tips = (await this.branches()).map(({ tip }) => tip);
    const commits = /* @__PURE__ */ new Map();
    await this.fetchCommits(tips, Infinity, commits);
    const [only, another] = [...commits.keys()].filter((id) => id.startsWith(prefix));
    return another === void 0 ? only : void 0;
  }
  /** Adds the commits within `depth` generations of `ids`. One that the server no longer has is left out. */
  async fetchCommits(ids, depth, commits, clone) {
    const present = await this.#fetchWhatIsThere(ids, (transport, tips) => transport.fetchCommits({ tips, depth, commits, clone }));
    const withheld = present.filter((id) => !commits.has(id));
    const more = /* @__PURE__ */ new Map();
    await this.#fetchWhatIsThere(withheld, (transport, tips) => transport.fetchCommits({ tips, depth: Math.max(depth, 2), commits: more }));
    for (const [id, commit] of more)
      commits.set(id, commit);
  }
  /** Lends a repository with these commits and their trees. Git fetches a file when it is first read. */
  withSnapshots(ids, use) {
    return this.#withFetched(ids, ["--filter=blob:none", "--depth=1"], use);
  }
  withWholeHistory(ids, use) {
    return this.#withFetched(ids, ["--filter=tree:0"], use);
  }
  /** Fetches into a repository of the user's, with no filter: one would stay in its settings for good. */
  async fetchInto({ options }, refspecs, flags) {
    await this.#persist(async () => succeeded(await this.#fetch(this.git.elsewhere(options), refspecs, flags)));
  }
  /** Ends what is under way, and removes what was fetched. A later call starts anew. */
  async close() {
    const transport = this.#transport;
    this.#transport = void 0;
    this.#closing.abort();
    this.#closing = new AbortController();
    await transport?.then((open) => open.close()).catch(() => void 0);
  }
  #withFetched(ids, flags, use) {
    return withScratch(this.git, ids[0] ?? "", async (scratch) => {
      await this.#fetchWhatIsThere(ids, async (_, wanted) => succeeded(await this.#fetch(scratch, wanted, flags)));
      return use(scratch);
    });
  }
  /** One commit that has gone fails the whole fetch, so it is made again without. Resolves to the others. */
  async #fetchWhatIsThere(ids, fetch) {
    const wanted = new Set(ids);
    if (!wanted.size)
      return [];
    return this.#persist(async (transport) => {
      while (wanted.size) {
        try {
          await fetch(transport, [...wanted]);
          break;
        } catch (error) {
          const named = error instanceof TransferFailure ? LACKED.exec(error.stderr) : void 0;
          if (!wanted.delete(named?.slice(1).find(Boolean) ?? ""))
            throw error;
        }
      }
      return [...wanted];
    });
  }
  #fetch = (into, refspecs, flags) => {
    const { launch = (git, args, input) => git.attempt(args, input) } = this.options;
    return launch(into, [...FETCH, ...flags, SCRATCH_REMOTE], `${refspecs.join("\n")}
`);
  };
  async #persist(run) {
    const { url, token, log, wait, remedies = IN_A_WORKFLOW } = this.options;
    const { signal } = this.#closing;
    this.#transport ??= this.#connect();
    const transport = await this.#transport;
    const secrets = [...token ? [basicCredential(token), token] : [], ...secretsIn(url)];
    return withRetries(() => run(transport), { remedies, secrets, log, wait, signal });
  }
  async #connect() {
    const { clone, inherited } = this.options;
    const { git, name } = clone ? { ...clone, git: online(clone.git) } : { git: this.git.at("/dev/null"), name: SCRATCH_REMOTE };
    const general = new FetchTransport({ git, name }, this.git, this.#fetch);
    const scheme = /^(https?):\/\//.exec(await git.text(["ls-remote", "--get-url", "--", name]))?.[1];
    const hasOwnHelper = inherited.some(([key]) => key === `remote.${SCRATCH_REMOTE}.vcs`);
    return scheme && !hasOwnHelper ? new HttpTransport({ git, scheme, name }, general) : general;
  }
};

// lib/git/clone-remotes.js
var TRANSFER_KEYS = "^(http|credential|url|ssh|protocol|remote)\\.|^core\\.(sshcommand|gitproxy|askpass)$|^transfer\\.credentialsinurl$";
var REMOTE_KEYS = ["proxy", "proxyauthmethod", "uploadpack", "vcs", "serveroption"];
var remediesFor = (name) => ({
  refused: `Make "git fetch ${name}" work without a prompt: with a credential helper, or with ssh-agent and a known host.`,
  otherwise: `Try again, and see whether "git fetch ${name}" works here.`
});
async function remotesOf({ git: offline, currentBranch, wayToTop }, options) {
  const git = offline.withEnv({ GIT_ALLOW_PROTOCOL: process.env.GIT_ALLOW_PROTOCOL });
  const config = await readConfig(git, `${TRANSFER_KEYS}|^branch\\..*\\.remote$`);
  const urls = /* @__PURE__ */ new Map();
  for (const [key, url] of config) {
    const name = /^remote\.(.+)\.url$/.exec(key)?.[1];
    if (name !== void 0 && !urls.has(name))
      urls.set(name, url);
  }
  const tracked = config.findLast(([key]) => key === `branch.${currentBranch}.remote`)?.[1];
  const names = /* @__PURE__ */ new Set(["upstream", "origin", tracked ?? "", ...urls.size === 1 ? urls.keys() : []]);
  const remoteNamed = (name, url) => {
    const remedies = remediesFor(name);
    const secrets = secretsIn(url);
    return {
      name,
      url: /^https?:/i.test(url) ? redacted(url, secrets) : url.replace(/(:\/\/[^/:@]*):[^/]*@/, "$1@"),
      async open() {
        const [top, inherited] = await Promise.all([
          git.text(["rev-parse", wayToTop === void 0 ? "--absolute-git-dir" : "--show-toplevel"]),
          forScratch(git, config, name, url)
        ]);
        return new Remote(git.elsewhere([]).from(top), { ...options, url, inherited, clone: { git, name }, remedies });
      },
      async fetch() {
        const args = ["fetch", "--quiet", "--no-recurse-submodules", "--no-auto-maintenance", "--", name];
        await withRetries(async () => succeeded(await online(git).attempt(args)), { ...options, remedies, secrets });
      }
    };
  };
  const [first, ...others] = [...names].filter((name) => urls.has(name)).map((name) => remoteNamed(name, urls.get(name) ?? ""));
  if (first)
    return [first, ...others];
  throw urls.size ? new GitParentError(`It is not clear which remote to ask: ${[...urls.keys()].join(", ")}.`, 'Name one of them "origin" or "upstream", or have the current branch track one.') : new GitParentError("This repository has no remote to ask.", 'Run "git remote add origin URL", or leave --fetch out.');
}
async function forScratch(git, config, name, url) {
  const isHeader = (key) => key.endsWith(".extraheader");
  const outside = config.some(([key]) => isHeader(key)) ? await readConfig(git.at("/dev/null").withConfig([[`remote.${SCRATCH_REMOTE}.url`, url]]), "\\.extraheader$") : [];
  const appliesAlready = (key, value) => outside.some(([k, v]) => k === key && v === value);
  const isEmptied = (key) => config.some(([k, v]) => k === key && !v && !appliesAlready(k, v));
  return config.flatMap(([key, value]) => {
    const own = REMOTE_KEYS.find((each) => key === `remote.${name}.${each}`);
    if (own)
      return [[`remote.${SCRATCH_REMOTE}.${own}`, value]];
    const isLeftOut = /^(?:remote|branch)\./.test(key) || appliesAlready(key, value) && !isEmptied(key);
    return isLeftOut ? [] : [[key, value]];
  });
}

// lib/engine/remote.js
var SMALL_KB = 1e4;
async function remoteView(remote, options) {
  const { clone, sizeInKb, heads = [], log } = options;
  const isAtOnce = isComplete(clone) || sizeInKb !== void 0 && sizeInKb > 0 && sizeInKb <= SMALL_KB;
  const history = new History(commitSource(remote, options, isAtOnce), isAtOnce ? FROM_DISK : OVER_THE_NETWORK);
  const early = isAtOnce ? void 0 : history.readTips(heads).catch(() => void 0);
  const close = async () => void await Promise.all([remote.close(), options.second?.close(), early]);
  try {
    const branches = await remote.branches();
    log(`The remote has ${count(branches.length, "branch", "branches")}.`);
    if (!branches.length)
      throw new HistoryError("The remote lists no branch.", "Check its URL, or push the default branch first.");
    const isListed = branches.some(({ name }) => name === options.defaultBranch);
    const defaultBranch = isListed ? options.defaultBranch : await remote.defaultBranch();
    history.trunk = branches.find(({ name }) => name === defaultBranch)?.tip;
    return {
      evidence: { branches, defaultBranch, conflictsIn: conflictLookup(mergeTrial(remote, options)) },
      history,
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
  const local = async (...request) => void await (clone && readCommits(clone.git, ...request).catch(() => void 0));
  return async (tips, asked, commits) => {
    await local(tips, asked, commits);
    const missing = unreadWithin(tips, asked, commits);
    if (!missing.length)
      return;
    if (isComplete(clone))
      held ??= { tips: clone.branches.map(({ tip }) => tip), alternates: await alternatesFor(clone.git) };
    const depth = isAtOnce ? Infinity : asked;
    const reach = depth < Infinity ? `to depth ${depth}` : "with all their history";
    log(`Fetch ${++round}: ${count(missing.length, "tip")} ${reach}, with ${count(commits.size, "commit")} read so far.`);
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
  const parents = new Set(lacked.length ? [...commits.values()].flatMap((commit) => commit.parents) : []);
  return lacked.filter((id) => parents.has(id));
}
var mergeTrial = (remote, { clone, log }) => async (merges) => {
  const local = clone && !clone.isShallow ? await mergeLocally(clone.git)(merges) : void 0;
  if (local && ![...local.values()].some((result) => result instanceof HistoryError))
    return local;
  log("Fetching files, for no-conflicts.");
  return mergeRemotely(remote, clone?.git)(merges);
};

// lib/engine/fetch.js
var silent = () => void 0;
async function openFetched(repository, options = {}) {
  const { onProgress: log = silent, heads, wait } = options;
  const [trusted, next] = await remotesOf(repository, { log, wait });
  const [remote, second] = await Promise.all([trusted.open(), repository.isShallow ? next?.open() : void 0]);
  log(`Asking ${trusted.name} for its branches.`);
  const { evidence, history, close } = await remoteView(remote, {
    clone: repository,
    defaultBranch: options.defaultBranch,
    heads,
    second,
    log
  });
  const branches = [...evidence.branches];
  const defaultBranch = [evidence.defaultBranch, repository.remoteHead, ...CONVENTIONAL_DEFAULTS].find((wanted) => branches.some(({ name }) => name === wanted));
  const home = branches.find(({ name }) => name === defaultBranch);
  return {
    remote: trusted.name,
    url: trusted.url,
    branches,
    defaultBranch,
    history,
    conflictsIn: evidence.conflictsIn,
    resolve: (name) => remote.resolve(name),
    tipsOf: (refs) => remote.tipsOf(refs),
    settingsFile: async () => home && remote.withSnapshots([home.tip], (git) => settingsFileAt(git, home.tip, home.name)),
    close
  };
}
async function fetchOrdinarily(repository, { onProgress: log = silent, wait } = {}) {
  const [trusted] = await remotesOf(repository, { log, wait });
  log(`Fetching ${trusted.name}.`);
  await trusted.fetch();
}

export {
  openFetched,
  fetchOrdinarily
};
