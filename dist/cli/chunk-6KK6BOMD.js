import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  defaultBranchOf,
  isStale,
  missingDefaultIn,
  renamedTrunk,
  wasMadeOn,
  wasTipOf,
  widening
} from "./chunk-6COEKZNY.js";
import {
  ATTRIBUTE_FILES,
  History,
  MergeFailure,
  StandIns,
  askedOnce,
  batchedLookup,
  borrowing,
  compare,
  contains,
  failure,
  fileEvidence,
  isBackupName,
  isLongLivedName,
  isTrunkName,
  lookup,
  mapTogether,
  mergePairs,
  objectIdOf,
  oncePer,
  oneAtATime,
  preferring,
  promisorSandbox,
  readCommits,
  readConfig,
  reasonIn,
  relocated,
  remembered,
  remoteFor,
  removeFolder,
  requireGit,
  resolveCommit,
  sandboxIn,
  temporaryFolder
} from "./chunk-2WHBQAWS.js";
import {
  isCommitId
} from "./chunk-GDPKVO37.js";
import {
  BRANCH_PREFIX,
  didYouMean,
  isMachineMade,
  quoted,
  spellingsOf
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/fix/stack.js
var isFixable = ({ lineage, ownership, verdict }) => !lineage.isLongLived && !ownership.isMerged && verdict.sparedBecause === void 0;
var isBackupIn = (links, name) => [...links.keys()].some((other) => isBackupName(name, other));
function stackAround(asked, links) {
  const layers = [...links.keys()].filter((name) => name === asked || !isBackupIn(links, name));
  const adjacent = new Map(layers.map((name) => [name, []]));
  for (const [name, bases] of links)
    for (const base of bases.filter((each) => adjacent.has(each) && adjacent.has(name))) {
      adjacent.get(name)?.push(base);
      adjacent.get(base)?.push(name);
    }
  const stack = /* @__PURE__ */ new Set([asked]);
  for (const name of stack)
    for (const other of adjacent.get(name) ?? [])
      stack.add(other);
  return stack;
}
function stackAbove(asked, links) {
  const stack = /* @__PURE__ */ new Set([asked]);
  for (const name of stack)
    for (const [other, [base]] of links)
      if (base === name && !isBackupIn(links, other))
        stack.add(other);
  return stack;
}
function allStacks(links) {
  const stacks = [];
  for (const name of links.keys())
    if (!isBackupIn(links, name) && !stacks.some((stack) => stack.has(name)))
      stacks.push(stackAround(name, links));
  return stacks;
}
function parentsFirst(layers, parentOf) {
  const ordered = /* @__PURE__ */ new Set();
  const visit = (layer, above) => {
    if (layer === void 0 || above.includes(layer))
      return;
    visit(parentOf(layer), [...above, layer]);
    ordered.add(layer);
  };
  for (const layer of layers)
    visit(layer, []);
  return [...ordered];
}

// lib/fix/push.js
function pushTargetOf(graph, repository, view, branch) {
  const { branches, remotes, upstreams, pushRemoteOf, isBare } = repository;
  const twins = branches.filter(({ name: name2 }) => name2 === branch.name);
  const namesakes = twins.filter(({ remote: remote2 }) => remote2 !== void 0);
  const upstream = upstreams.get(branch.name);
  const home = view.ownCopies.get(branch.name) ?? (upstream?.name === branch.name ? upstream : void 0);
  const wasHad = ({ tip }) => tip === branch.tip || wasTipOf(view.evidence.localLogOf?.(branch.name), tip);
  const trunk = view.evidence.branches.find(({ name: name2 }) => name2 === view.evidence.defaultBranch);
  const sharesWork = ({ tip }) => trunk !== void 0 && compare(graph, graph.node(branch.tip), graph.node(tip)).mergeBases.some((base) => !contains(graph, graph.node(trunk.tip), base));
  const copyOn = () => {
    const inOrder = [home?.remote, "origin"].flatMap((remote2) => namesakes.filter((each) => each.remote === remote2));
    if (namesakes.length === inOrder.length && new Set(inOrder).size < 2)
      return inOrder[0]?.remote;
    const [first] = inOrder.filter(({ remote: remote2 }) => remote2 === home?.remote && remote2 !== "upstream");
    return (first ?? [...inOrder.toReversed(), ...namesakes].find((each) => wasHad(each) || sharesWork(each)))?.remote;
  };
  const remote = branch.remote ?? pushRemoteOf(branch.name) ?? (view.ownCopies.has(branch.name) ? void 0 : copyOn()) ?? home?.remote ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  if (remote === void 0 || isBare)
    return "nowhere";
  const name = home?.remote === remote && !namesakes.some((each) => each.remote === remote) ? home.name : branch.name;
  const copy = branches.find((each) => each.name === name && each.remote === remote);
  const isSeenInClone = !twins.some((each) => each.remote === void 0 && each.tip !== branch.tip);
  return { remote, name, tip: copy?.tip, isSeenInClone };
}
function pushOf(subject, { wasHad }, { fixBy }) {
  const branch = subject.localName ?? subject.branch;
  const pushesTo = subject.pushesTo ?? {
    remote: "origin",
    name: subject.branch ?? "",
    tip: subject.head
  };
  if (branch === void 0 || pushesTo === "nowhere")
    return void 0;
  const { remote, name, tip, memory } = pushesTo;
  return {
    branch,
    remote,
    name,
    tip,
    isGone: memory?.isGone,
    lease: fixBy === "merge" ? "plain" : wasHad || tip === void 0 ? "known" : "from-reflog"
  };
}
function stackPushOf(layers) {
  const byName = new Map(layers.map((layer) => [layer.branch, layer]));
  const pushes = [];
  const heldBack = /* @__PURE__ */ new Map();
  const blockedBy = /* @__PURE__ */ new Map();
  for (const layer of parentsFirst(layers, ({ parent }) => byName.get(parent))) {
    const { branch, parent, push } = layer;
    const below = blockedBy.get(parent);
    const blocker = below?.push?.isGone && push?.tip !== void 0 ? void 0 : below;
    const hold = push && holdOf(layer, push, blocker);
    if (push)
      pushes.push(push);
    if (push && hold)
      heldBack.set(push, hold);
    if (blocker || hold)
      blockedBy.set(branch, blocker ?? layer);
  }
  return { pushes, heldBack };
}
function holdOf({ isOthers, mayPublish }, push, blocker) {
  if (push.isGone)
    return { kind: "gone" };
  if (blocker)
    return { kind: "stacked", on: blocker.branch };
  if (isOthers)
    return { kind: "others" };
  return push.tip === void 0 && !mayPublish ? { kind: "unpublished" } : void 0;
}
var layersToPush = ({ members, asked }, { tips, email, mayPublish }) => members.map((judged) => {
  const { subject, copy, settings, lineage, ownership } = judged;
  const { branch = "", head } = subject;
  const push = pushOf(subject, copy, settings);
  const own = lineage.divergences[0]?.own.filter(({ id }) => !isStale(ownership.whose.get(id))) ?? [];
  const isBookmark = !own.length && !tips.has(branch) && judged !== asked;
  const isLeft = lineage.isLongLived || ownership.isMerged || isBookmark || copy.unseen !== void 0;
  return {
    branch,
    parent: lineage.choice.candidates[0]?.name,
    push: isLeft || push?.tip === (tips.get(branch) ?? head) ? void 0 : push,
    isOthers: judged !== asked && email !== void 0 && areAllByOthers(own, email),
    mayPublish
  };
});
var areAllByOthers = (commits, email) => commits.length > 0 && !commits.some(({ author }) => isAddressOf(author, email));
var isAddressOf = (author, email) => author.toLowerCase().endsWith(`<${String.fromCharCode(...new TextEncoder().encode(email))}>`.toLowerCase());

// lib/views/local-subject.js
var UnknownBranchError = class extends GitParentError {
  wanted;
  constructor(wanted, remedy) {
    super(`There is no branch or commit ${quoted(wanted)}.`, remedy);
    this.wanted = wanted;
  }
};
var isLocal = ({ remote }) => remote === void 0;
var meansHead = (wanted) => wanted === void 0 || wanted === "HEAD" || wanted === "@";
function branchNamed(repository, wanted, parents = []) {
  const { branches, currentBranch, rebasing } = repository;
  const byPlainName = (plain) => branches.find((each) => each.name === plain && isLocal(each)) ?? [...parents, ...branches].find(({ name }) => name === plain);
  if (wanted === void 0 || meansHead(wanted)) {
    const current = currentBranch ?? rebasing?.branch;
    return branches.find((each) => each.name === current && isLocal(each));
  }
  const tracked = wanted.replace(/^(?:refs\/)?remotes\//, "");
  return byPlainName(wanted) ?? branches.find(({ name, remote }) => remote !== void 0 && `${remote}/${name}` === tracked) ?? byPlainName(spellingsOf(wanted).at(-1)) ?? byPlainName(repository.aliases.get(wanted));
}
var headNamed = async (repository, wanted) => branchNamed(repository, wanted)?.tip ?? resolveCommit(repository.git, wanted ?? "HEAD");
async function subjectIn(repository, view, wanted) {
  const { branches, copies } = view.evidence;
  const named = branchNamed(repository, wanted, branches);
  if (named)
    return subjectOfBranch(repository, view, named);
  const head = await resolveCommit(repository.git, wanted ?? "HEAD");
  if (head) {
    const here = repository.branches.filter(({ name, tip }) => tip === head && !isMachineMade(name) && !copies?.has(name));
    const branch = here.find(isLocal) ?? here[0];
    const hasName = meansHead(wanted) && branch && here.every(({ name }) => name === branch.name);
    return hasName ? subjectOfBranch(repository, view, branch) : { head };
  }
  if (wanted === void 0)
    throw new GitParentError("The current branch has no commit yet.", "Make one, or name another branch.");
  const hint = didYouMean(wanted, branches.map(({ name }) => name));
  throw new UnknownBranchError(wanted, hint || "See 'git branch --all'.");
}
async function subjectOfBranch(repository, view, branch) {
  const { name, tip } = branch;
  const twins = repository.branches.filter((each) => each.name === name);
  const local = twins.find(isLocal);
  const checkout = {
    isLocal: local?.tip === tip,
    worktree: repository.otherWorktrees.get(name),
    guessRemote: !local && twins.length > 1 ? branch.remote : void 0,
    fastForwardTo: local && local.tip !== tip ? tip : void 0
  };
  const pushesTo = await view.history.answer((graph) => {
    const target = pushTargetOf(graph, repository, view, branch);
    return typeof target === "object" ? { ...target, memory: view.copyMemoryOf?.(name, target) } : target;
  });
  return { branch: name, head: tip, checkout: repository.isBare ? void 0 : checkout, pushesTo };
}

// lib/branches/twins.js
function twinsByName(branches) {
  const twins = /* @__PURE__ */ new Map();
  for (const branch of branches) {
    const others = twins.get(branch.name);
    twins.set(branch.name, others ? [...others, branch] : [branch]);
  }
  return twins;
}
function twinAsParent(graph, twins, isLongLived, logOf = () => void 0) {
  const has = (a, b) => a.tip === b.tip || contains(graph, graph.node(a.tip), graph.node(b.tip));
  const local = twins.find(({ remote: remote2 }) => remote2 === void 0);
  const [trusted = twins[0], ...others] = twins.filter((twin) => twin !== local);
  const isAhead = (twin, best) => !isLongLived && twin.tip !== best.tip && has(twin, best);
  const first = others.reduce((best, twin) => isAhead(twin, best) ? twin : best, trusted);
  const differsOn = [trusted, ...others].find(({ tip }) => tip !== first.tip)?.remote;
  const remote = differsOn === void 0 ? first : { ...first, differsOn };
  if (!local || isLongLived || local.tip === remote.tip)
    return remote;
  if (has(local, remote))
    return local;
  const [ours, theirs] = mapTogether([local, first], logOf);
  const [lastMove, lastPush] = [ours?.updates.at(-1), theirs?.updates.at(-1)];
  const wasTakenBack = lastMove?.kind === "reset" && lastMove.before === remote.tip && lastMove.at >= (lastPush?.at ?? 0);
  if (wasTakenBack || wasTipOf(ours, remote.tip) && !wasTipOf(theirs, local.tip))
    return local;
  if (has(remote, local))
    return wasTipOf(ours, remote.tip) ? local : remote;
  return wasMadeOn(ours, local.tip) && !wasTipOf(theirs, local.tip) ? local : remote;
}

// lib/git/reflog-messages.js
var FIX_MESSAGE = "rebase (git-parent): fix";
var MERGE_MESSAGE = "commit (git-parent): fix";
var SYNC_MESSAGE = "rebase (git-parent): sync";
var FAST_FORWARD_MESSAGE = "merge (git-parent): Fast-forward";
var UNDO_MESSAGE = "reset (git-parent): undo";
var KINDS = [
  [/^branch: (?:Created from|copied) /i, "creation"],
  [/^commit \(amend\)/, "amend"],
  [/^(?:commit|cherry-pick|revert|am)\b(?!: fast-forward$)|^(?:merge|pull)\b.*: Merge made by/, "commit"],
  [/^(?:rebase|rewritten during rebase)|^pull\b.*\(finish\)/, "rebase"],
  [/^reset|^branch: Reset to /, "reset"]
];
function kindOf({ ref, message, after }) {
  if (ref.startsWith("refs/remotes/"))
    return message === "update by push" ? "sent" : "push";
  const kind = KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? "other";
  return kind === "rebase" && message.endsWith(` onto ${after}`) ? "reset" : kind;
}
var sinceCreation = (entries) => entries.slice(Math.max(0, entries.findLastIndex((entry) => kindOf(entry) === "creation")));
var updateOf = (entry) => ({
  kind: kindOf(entry),
  isFastForward: /^(?:fetch|pull|merge)\b.*: fast-forward$/i.test(entry.message),
  ...entry.message === SYNC_MESSAGE && { isSync: true },
  before: entry.before === entry.after ? void 0 : entry.before,
  after: entry.after,
  at: entry.at
});
var formerNamesIn = (entries) => entries.flatMap(({ message }) => /^Branch: renamed refs\/heads\/(\S+) to /i.exec(message)?.[1] ?? []);
var startPointIn = ([first]) => /^branch: (?:Created from|copied) (\S+)/i.exec(first?.message ?? "")?.[1];
function checkedOutBefore(checkouts, name, creation) {
  const moveOf = (entry) => / from (\S+) to (\S+)$/.exec(entry?.message ?? "")?.slice(1) ?? [];
  const at = checkouts.findLastIndex((entry) => entry.after === creation.after && Math.abs(entry.at - creation.at) <= 60 && moveOf(entry)[1] === name);
  const [from] = moveOf(checkouts[at]);
  if (from !== creation.after)
    return from;
  const previous = checkouts.slice(at + 1).find(({ ref }) => ref === checkouts[at]?.ref);
  return previous?.after === creation.after ? moveOf(previous)[1] : void 0;
}

// lib/git/head-log.js
var SWITCH = /^checkout: moving from (\S+) to (\S+)$/;
var REBASE_STEP = /^(?:rebase|pull)\b.*?\((\w+)\): (?:returning to refs\/heads\/(\S+))?/;
function updatesByBranch(entries) {
  const logs = /* @__PURE__ */ new Map();
  const checkedOut = /* @__PURE__ */ new Map();
  const note = (name, update) => {
    const updates = remembered(logs, name, () => []);
    const before = updates.at(-1)?.after;
    if (before !== update.after)
      updates.push({ ...update, before });
  };
  for (const entry of entries.toReversed().sort((a, b) => a.at - b.at)) {
    const [, from, to] = SWITCH.exec(entry.message) ?? [];
    const [, step, returnedTo] = REBASE_STEP.exec(entry.message) ?? [];
    const previous = checkedOut.get(entry.ref);
    if (previous !== void 0 && from !== void 0 && isCommitId(from))
      logs.delete(previous);
    if (to !== void 0 || step !== void 0)
      checkedOut.set(entry.ref, to ?? returnedTo);
    const name = checkedOut.get(entry.ref);
    const kind = to !== void 0 || step === "abort" ? "unlogged" : step === "finish" ? "rebase" : void 0;
    const update = updateOf(entry);
    if (name !== void 0)
      note(name, { ...update, kind: kind ?? update.kind });
  }
  return logs;
}

// lib/git/reflogs.js
var LOG = ["log", "--walk-reflogs", "--no-show-signature", "--encoding=UTF-8", "--date=unix", "--format=%gD %H %gs"];
var ENTRY = /^(\S+)@\{(\d+)\} (\w+) (.*)$/gm;
var LONG_AGO = 100000001;
async function readReflogs(git, args, input) {
  const { code, stdout } = await git.attempt([...LOG, ...args, "--"], input);
  const entries = code === 0 ? [...stdout.toString().matchAll(ENTRY)] : [];
  return entries.map(([, ref = "", at, after = "", message = ""]) => ({ ref, at: Number(at), after, message }));
}
var reflogLookup = (git) => batchedLookup((ref) => ref, async (refs) => {
  const logs = new Map(refs.map((ref) => [ref, []]));
  const entries = await readReflogs(git, ["--stdin"], `${refs.join("\n")}
`);
  const tracked = new Set(entries.map(({ ref }) => ref).filter((ref) => !ref.startsWith(BRANCH_PREFIX)));
  const firstValues = await valuesBeforeLogs(git, [...tracked]);
  for (const entry of entries.reverse()) {
    const log = logs.get(entry.ref);
    log?.push({ ...entry, before: log.at(-1)?.after ?? firstValues.get(entry.ref) });
  }
  return (ref) => logs.get(ref) ?? [];
});
async function valuesBeforeLogs(git, refs) {
  if (!refs.length)
    return /* @__PURE__ */ new Map();
  const input = refs.map((ref) => `${ref}@{${LONG_AGO}} ${ref}
`).join("");
  const { stdout } = await git.attempt(["cat-file", "--batch-check=%(objectname) %(rest)"], input);
  return new Map([...stdout.toString().matchAll(/^([0-9a-f]+) (refs\/\S+)$/gm)].map(([, id = "", ref = ""]) => [ref, id]));
}
var readCheckouts = (git) => readReflogs(git, ["--basic-regexp", "--grep-reflog=^checkout: moving", "--exclude=refs/*", "--all"]);
var MOST_HEAD_ENTRIES = 2e3;
var readHeadLogs = (git) => readReflogs(git, [`--max-count=${MOST_HEAD_ENTRIES}`, "--exclude=refs/*", "--all"]);

// lib/views/clone-memory.js
function cloneMemory(repository, isLongLived) {
  const { git, branches, remotes, upstreams, recordedParents, copyRecords } = repository;
  const twins = twinsByName(branches);
  const entriesAt = reflogLookup(git);
  const checkouts = lookup(() => "", () => readCheckouts(git));
  const entriesOf = (branch) => branch?.ref ? sinceCreation(entriesAt(branch.ref)) : [];
  const localOf = (name) => twins.get(name)?.find(({ remote }) => remote === void 0);
  const plainName = (typed) => {
    const short = typed.replace(/^refs\/(?:heads|remotes)\//, "");
    const remote = twins.has(short) ? void 0 : remotes.find((each) => short.startsWith(`${each}/`));
    return remote === void 0 ? short : short.slice(remote.length + 1);
  };
  const logOf = askedOnce((branch) => {
    const { lastFetched, tip } = branch;
    const entries = entriesOf(lastFetched ?? branch);
    const updates = entries.map(updateOf);
    if (lastFetched)
      updates.push({ kind: "push", before: lastFetched.tip, after: tip, at: Date.now() / 1e3 });
    const isTaken = plainName(startPointIn(entries) ?? "") === (formerNamesIn(entries)[0] ?? branch.name);
    const known = updates.map((update) => isTaken && update.kind === "creation" ? { ...update, kind: "other" } : update);
    return known.length ? { keptBy: "clone", updates: known } : void 0;
  });
  const reflogOf = askedOnce((name) => {
    const all = twins.get(name) ?? [];
    const remote = all.filter((twin) => twin.remote !== void 0);
    const counted = isLongLived(name) && remote.length ? remote : all;
    const updates = mapTogether(counted, logOf).flatMap((log) => log?.updates ?? []);
    return updates.length ? { keptBy: "clone", updates: updates.sort((a, b) => a.at - b.at) } : void 0;
  });
  const locals = branches.filter(({ remote }) => remote === void 0);
  const currentName = (name) => {
    if (localOf(name) || isLongLived(name) || /[~^@]/.test(name) || isCommitId(name))
      return name;
    const logs = mapTogether(locals, entriesOf);
    return locals.find((_, at) => formerNamesIn(logs[at] ?? []).includes(name))?.name ?? name;
  };
  const createdFrom = askedOnce((name) => {
    const entries = entriesOf(localOf(name));
    const [[creation], firstName, typed] = [entries, formerNamesIn(entries)[0] ?? name, startPointIn(entries)];
    const source = creation && (typed === "HEAD" || typed === "@") ? checkedOutBefore(checkouts(), firstName, creation) : typed;
    return source === void 0 || plainName(source) === firstName ? void 0 : currentName(plainName(source));
  });
  const tracksOwnCopy = (name) => {
    const [local, upstream] = [localOf(name), upstreams.get(name)];
    if (!local || !upstream || localOf(upstream.name) || isLongLived(upstream.name))
      return false;
    const copy = twins.get(upstream.name)?.find(({ remote }) => remote === upstream.remote);
    const [ours = [], theirs = []] = mapTogether([local, copy], entriesOf);
    const log = logOf(local);
    const wasPushedFromHere = [copy?.tip ?? "", ...theirs.map(({ after }) => after)].some((id) => wasMadeOn(log, id));
    return wasPushedFromHere || formerNamesIn(ours)[0] === upstream.name;
  };
  const deletedBranches = lookup(() => "", async () => [...updatesByBranch(await readHeadLogs(git))].filter(([name]) => !localOf(name) && !isLongLived(name) && plainName(name) === name).map(([name, updates]) => ({ name, tip: updates.at(-1)?.after ?? "", log: { keptBy: "clone", updates } })));
  const copyAt = ({ remote, name }) => twins.get(name)?.find((twin) => twin.remote === remote);
  const recordOf = (branch, { remote, name }) => copyRecords.get(branch)?.name === `${remote}/${name}` ? copyRecords.get(branch) : void 0;
  const isGone = (branch, copy) => {
    const upstream = upstreams.get(branch);
    const wasPushed = upstream?.remote === copy.remote && upstream.name === copy.name || recordOf(branch, copy) !== void 0;
    return wasPushed && repository.wideRemotes.has(copy.remote) && !copyAt(copy);
  };
  const copyMemoryOf = (branch, copy) => {
    const tracked = copyAt(copy);
    return { log: tracked && logOf(tracked), record: recordOf(branch, copy), isGone: isGone(branch, copy) };
  };
  return {
    evidence: {
      logsKeptBy: "clone",
      localBranches: new Set(locals.map(({ name }) => name)),
      goneUpstream: new Set(locals.map(({ name }) => name).filter((name) => remotes.some((remote) => isGone(name, { remote, name })))),
      reflogOf,
      localLogOf: (name) => {
        const local = localOf(name);
        return local && logOf(local);
      },
      createdFrom,
      deletedBranches
    },
    recordedParents: () => new Map([...recordedParents].map(([name, parents]) => [name, parents.map(currentName)])),
    logOf,
    tracksOwnCopy,
    copyMemoryOf
  };
}

// lib/views/clone.js
var historyOf = oncePer((git) => new History((tips, depth, commits) => readCommits(git, tips, depth, commits)));
async function localView(repository, options) {
  const { git, isShallow, narrowRemote, upstreams } = repository;
  const { branches: all = repository.branches, settings, reads, fetched, pinned } = options;
  if (isShallow && !fetched) {
    throw new HistoryError("This clone is shallow, so it lacks the history that tells the parent, unless --fetch reads that from the remote.", `Run: ${widening(narrowRemote)}git fetch --unshallow`);
  }
  const history = fetched ?? historyOf(git);
  const renamed = options.defaultBranch === void 0 ? await history.answer((graph) => renamedTrunk(graph, repository)) : void 0;
  const defaultBranch = options.defaultBranch ?? renamed ?? defaultBranchOf(repository) ?? defaultBranchOf(repository, all);
  const isLongLived = (name) => name === defaultBranch || isLongLivedName(name) || Boolean(settings?.longLived.matches(name));
  const memory = reads === "clone" ? cloneMemory(repository, isLongLived) : void 0;
  const [chosen, ownCopies, missingDefault, recordedParents] = await Promise.all([
    oneForEachName(history, all, isLongLived, memory?.logOf),
    history.answer(() => new Map(mapTogether([...upstreams], (entry) => memory?.tracksOwnCopy(entry[0]) ? [entry] : []).flat())),
    defaultBranch === void 0 && !options.isServer ? missingDefaultIn(repository) : void 0,
    memory && history.answer(() => memory.recordedParents())
  ]);
  const branches = chosen.map((branch) => {
    const isPinned = ({ name, remote }) => name === branch.name && remote === pinned?.remote;
    return withAliases(repository, branch.name === pinned?.name && all.find(isPinned) || branch);
  });
  const copies = [...ownCopies.values()].map(({ name }) => name).filter((name) => !options.pushed?.has(name));
  const isHosted = branches.some(({ name, remote }) => name === defaultBranch && remote !== void 0);
  const strayTrunks = branches.filter(({ name, remote, ref }) => isHosted && remote === void 0 && ref && isTrunkName(name));
  const oldTrunks = [
    ...strayTrunks.map(({ name }) => name),
    ...renamed === void 0 ? [] : [repository.remoteHead ?? ""]
  ];
  const evidence = {
    ...memory?.evidence,
    branches,
    defaultBranch,
    missingDefault,
    recordedParents,
    hasReplaceRefs: lookup(() => "", async () => await git.text(["for-each-ref", "--count=1", "refs/replace"]) !== ""),
    copies: /* @__PURE__ */ new Set([...copies, ...oldTrunks]),
    ...options.files,
    hasAllTrees: !isShallow,
    // In a shallow clone the search would fetch the trees of all that has landed since the fork.
    seesMergesByContent: reads !== void 0 && !isShallow
  };
  return { evidence, history, ownCopies, copyMemoryOf: memory?.copyMemoryOf };
}
function withAliases({ aliases }, branch) {
  const names = [...aliases].flatMap(([alias, target]) => target === branch.name && alias !== target ? [alias] : []);
  return names.length ? { ...branch, aliases: names } : branch;
}
async function oneForEachName(history, all, isLongLived, logOf) {
  const groups = [...twinsByName(all).values()];
  const differing = groups.filter((twins) => twins.some(({ tip }) => tip !== twins[0].tip));
  const chosen = new Map(await Promise.all(differing.map(async (twins) => [
    twins,
    await history.answer((graph) => twinAsParent(graph, twins, isLongLived(twins[0].name), logOf))
  ])));
  return groups.map((twins) => chosen.get(twins) ?? twins.find(({ remote }) => remote !== void 0) ?? twins[0]);
}

// lib/git/rewrite/replay.js
import { writeFileSync as writeFileSync2 } from "node:fs";
import { join as join2 } from "node:path";

// lib/git/rewrite/merged-trees.js
async function mergedTrees({ git, dir }, jobs) {
  const results = jobs.map(([, { tree }]) => ({ tree, conflicts: [] }));
  for (let round = 0; ; round++) {
    const standIns = new StandIns();
    const open = jobs.flatMap(([{ stretches, onto }, { tip }], at) => {
      const [stretch, soFar] = [stretches[round], results[at]];
      if (!stretch || !soFar || soFar.conflicts.length)
        return [];
      return [{ at, pair: [standIns.add(soFar.tree, tip, onto, ...stretch.after), stretch.upTo] }];
    });
    if (!open.length)
      return results;
    await standIns.write(git, dir);
    const merged = await mergePairs(git, open.map(({ pair }) => pair));
    for (const { at } of open) {
      const result = merged.shift();
      if (!result || result instanceof MergeFailure)
        throw failure(["merge-tree"], { stderr: result?.message ?? "" });
      results[at] = result;
    }
  }
}
async function alteredFiles(git, { isLinear }, expected, actual) {
  if (expected === actual)
    return [];
  const listing = await git.text(["diff-tree", "-r", "--name-only", "--no-renames", "-z", expected, actual]);
  const files = listing.split("\0").filter(Boolean);
  if (!isLinear)
    return files;
  const fields = (await git.text(["check-attr", "-z", "--stdin", "merge"], listing)).split("\0");
  return files.filter((_, at) => ["unspecified", "set", "text"].includes(fields[3 * at + 2] ?? ""));
}

// lib/git/rewrite/workshop.js
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var CARRIED_OVER = "^(user|author|committer|gpg|commit|i18n|merge|diff|filter|hook)\\.|^(core\\.(attributesfile|autocrlf|eol)|pull\\.twohead)$";
var PINNED = [
  ["core.bare", "false"],
  ["core.hooksPath", "/dev/null"],
  ["core.sparseCheckout", "true"],
  ["core.splitIndex", "false"],
  ["core.fsmonitor", "false"],
  ["core.untrackedCache", "false"],
  // Nobody edits these files, though line endings can make one look edited.
  ["core.ignoreStat", "true"],
  ["core.safecrlf", "false"],
  ["core.logAllRefUpdates", "false"],
  // Folding messages strips comments. With this sign, no line of a real message is one.
  ["core.commentChar", ""],
  ["rebase.autoStash", "false"],
  ["rebase.updateRefs", "false"],
  ["rerere.enabled", "false"],
  ["submodule.recurse", "false"],
  // Notes follow once the branches have moved.
  ["notes.rewrite.rebase", "false"],
  ["notes.rewrite.amend", "false"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
var IN_A_CONE = [
  ["core.sparseCheckoutCone", "true"],
  ["index.sparse", "true"]
];
var BY_NAME = [["core.sparseCheckoutCone", "false"]];
async function openWorkshop(git, { commonDir, top, isPartial }, dir, layers) {
  const [config, folders] = await Promise.all([
    readConfig(git, CARRIED_OVER),
    isPartial ? void 0 : foldersWithAttributes(git, layers)
  ]);
  const [gitDir, workTree] = [join(dir, "git"), join(dir, "tree")];
  for (const folder of [workTree, join(gitDir, "info"), join(gitDir, "reftable")])
    mkdirSync(folder, { recursive: true });
  writeFileSync(join(gitDir, "commondir"), `${commonDir}
`);
  writeFileSync(join(gitDir, "HEAD"), `${layers[0].onto}
`);
  writeFileSync(join(gitDir, "info", "sparse-checkout"), folders ? conePatterns(folders) : ".gitattributes\n");
  const isOn = (wanted) => /^(?:true|yes|on|1)$/i.test(config.findLast(([key]) => key === wanted)?.[1] ?? "");
  const sectionsOf = (pattern) => [
    ...new Set(config.flatMap(([key]) => pattern.exec(key)?.[1] ?? []))
  ];
  const hooks = sectionsOf(/^(hook\..+)\.(?:event|command)$/).map((hook) => [`${hook}.enabled`, "false"]);
  const filters = (isOn("merge.renormalize") ? [] : sectionsOf(/^(filter\..+)\.\w+$/)).flatMap((filter) => [
    ...["clean", "smudge", "process"].map((command) => [`${filter}.${command}`, ""]),
    [`${filter}.required`, "false"]
  ]);
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
  const workshop = git.elsewhere(["-C", workTree, `--git-dir=${gitDir}`, "--work-tree=."]).withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES, GIT_LFS_SKIP_SMUDGE: "1" }).withConfig([
    ...config.filter(([key]) => !key.startsWith("hook.")),
    ...relocated(git, config, top ?? commonDir),
    ...hooks,
    ...filters,
    ...PINNED,
    ...folders ? IN_A_CONE : BY_NAME
  ]);
  return { git: workshop, dir, signs: isOn("commit.gpgsign") };
}
async function foldersWithAttributes(git, layers) {
  const tips = [...new Set(layers.filter((layer) => !("beneath" in layer && layer.beneath)).map(({ onto }) => onto))];
  const commits = layers.flatMap(({ todo }) => todo.map(({ commit }) => `${commit}
`));
  const diffTree = ["diff-tree", "-r", "--name-only", "--no-commit-id", "--no-renames", "-z"];
  const listings = await Promise.all([
    git.text([...diffTree, "--stdin", "--", ATTRIBUTE_FILES], commits.join("")),
    ...tips.map((tip) => git.text([...diffTree, objectIdOf("tree", "", tip), tip, "--", ATTRIBUTE_FILES]))
  ]);
  const folders = /* @__PURE__ */ new Set();
  for (const path of listings.flatMap((listing) => listing.split("\0")))
    for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1))
      folders.add(path.slice(0, end));
  return folders;
}
var conePatterns = (folders) => ["", ...[...folders].sort().map((folder) => `/${folder.replace(/[\\*?[]/g, "\\$&")}`)].map((folder) => `${folder ? `${folder}/` : "/*"}
!${folder}/*/
`).join("");
var FOLDER = /^git-parent-fix-(\d+)-/;
function isRunning(pid) {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}
function workshopFolderIn(commonDir) {
  const path = mkdtempSync(join(commonDir, `git-parent-fix-${process.pid}-`));
  return { path, remove: () => removeFolder(path) };
}
function removeAbandonedWorkshops(commonDir) {
  for (const name of readdirSync(commonDir)) {
    const pid = Number(FOLDER.exec(name)?.[1]);
    if (pid && !isRunning(pid))
      removeFolder(join(commonDir, name));
  }
}

// lib/git/rewrite/replay.js
var requireReplay = (git) => requireGit(git, 2, 39, "A fix");
async function replay(git, repository, dir, layers) {
  const roots = [...new Set(layers.filter(({ beneath }) => !beneath).map(({ onto }) => onto))];
  const [workshop, trees] = await Promise.all([
    openWorkshop(git, repository, dir, layers),
    git.text(["rev-parse", ...roots.map((id) => `${id}^{tree}`)])
  ]);
  const checkout = await workshop.git.attempt(["checkout", "--quiet", "--force", "--detach", layers[0].onto]);
  if (checkout.code !== 0)
    return { kind: "failed", reason: reasonIn(checkout.stderr) };
  const built = /* @__PURE__ */ new Map();
  const foundationOf = ({ beneath, onto }) => (beneath && built.get(beneath)) ?? { tip: onto, tree: trees.split("\n")[roots.indexOf(onto)] ?? "" };
  const build = { workshop, layers, built, foundationOf };
  const stopped = layers[0].mergeMessage === void 0 ? await rebase(build) ?? await prove(build) : await merge(build);
  return stopped ?? { kind: "done", built };
}
function groupsOf({ todo }) {
  const groups = [];
  for (const line of todo)
    if (line.action === "pick" || !groups.at(-1)?.push(line))
      groups.push([line]);
  return groups;
}
async function rebase({ workshop, layers, built, foundationOf }) {
  const { git, dir } = workshop;
  const labelFor = (layer, group) => `${layers.indexOf(layer)}-${group}`;
  const endOf = (layer, onto) => !layer ? onto : layer.todo.length ? labelFor(layer, groupsOf(layer).length - 1) : endOf(layer.beneath, layer.onto);
  const todo = layers.flatMap((layer, at) => [
    ...at > 0 && layer.beneath !== layers[at - 1] ? [`reset ${endOf(layer.beneath, layer.onto)}`] : [],
    ...groupsOf(layer).flatMap((group, nth) => [
      ...group.map(({ action, commit }) => `${action} ${commit}`),
      `label ${labelFor(layer, nth)}`
    ])
  ]);
  const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? "keep" : "drop";
  const { stderr } = await withTodo(git, join2(dir, "todo"), [...todo, "break"]).withConfig([["commit.cleanup", todo.some((line) => /^(?:squash|fixup) /.test(line)) ? "strip" : "verbatim"]]).attempt(["rebase", "--quiet", "--interactive", `--empty=${empty}`, "HEAD"]);
  const listing = await git.text([
    "for-each-ref",
    "--format=%(refname:lstrip=2) %(objectname) %(tree)",
    "refs/rewritten"
  ]);
  const labels = new Map(listing.split("\n").map((line) => line.split(" ")).map(([label, tip = "", tree = ""]) => [label, { tip, tree }]));
  for (const layer of layers) {
    let last = foundationOf(layer);
    const rewritten = /* @__PURE__ */ new Map();
    for (const [nth, group] of groupsOf(layer).entries()) {
      const made = labels.get(labelFor(layer, nth));
      if (!made)
        return whyStopped(git, layer, stderr);
      for (const { commit } of group)
        rewritten.set(commit, made.tip === last.tip ? void 0 : made.tip);
      last = made;
    }
    built.set(layer, { tip: last.tip, tree: last.tree, rewritten });
  }
  return void 0;
}
function withTodo(git, file, lines) {
  writeFileSync2(file, `${lines.join("\n")}
`);
  return git.withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: file, GIT_EDITOR: ":" });
}
async function unmergedFiles(git) {
  const entries = (await git.text(["ls-files", "--unmerged", "-z"])).split("\0").filter(Boolean);
  return [...new Set(entries.map((entry) => entry.slice(entry.indexOf("	") + 1)))];
}
async function whyStopped(git, layer, stderr) {
  const files = await unmergedFiles(git);
  return files.length ? { kind: "conflict", layer, files } : { kind: "failed", layer, reason: reasonIn(stderr) };
}
async function prove({ workshop, layers, built, foundationOf }) {
  const merged = await mergedTrees(workshop, layers.map((layer) => [layer, foundationOf(layer)]));
  for (const [at, layer] of layers.entries()) {
    const { tree = "", conflicts = [] } = merged[at] ?? {};
    const altered = await alteredFiles(workshop.git, layer, tree, built.get(layer)?.tree ?? "");
    const files = layer.isLinear && conflicts.length ? [] : altered;
    if (files.length)
      return { kind: "altered", layer, files };
  }
  return void 0;
}
async function merge({ workshop, layers, built, foundationOf }) {
  for (const layer of layers) {
    const foundation = foundationOf(layer);
    const [{ tree, conflicts } = { tree: "", conflicts: [] }] = await mergedTrees(workshop, [[layer, foundation]]);
    if (conflicts.length)
      return { kind: "conflict", layer, files: conflicts };
    if (layer.isContained) {
      built.set(layer, { ...foundation, rewritten: /* @__PURE__ */ new Map() });
      continue;
    }
    const args = ["commit-tree", ...workshop.signs ? ["-S"] : [], "-p", layer.head, "-p", foundation.tip, tree];
    const { code, stdout, stderr } = await workshop.git.attempt(args, `${layer.mergeMessage}
`);
    if (code !== 0)
      return { kind: "failed", layer, reason: reasonIn(stderr) };
    built.set(layer, { tip: stdout.toString().trim(), tree, rewritten: /* @__PURE__ */ new Map() });
  }
  return void 0;
}
var ANONYMOUS = [
  ["user.name", "git-parent"],
  ["user.email", "git-parent@example.invalid"],
  ["commit.gpgSign", "false"]
];
function alteredLookup(repository) {
  const inTurn = oneAtATime();
  const trial = async (layer) => {
    await requireReplay(repository.git);
    const { path, remove } = temporaryFolder();
    const git = (await borrowing(repository.git, path)).withConfig(ANONYMOUS);
    const result = await replay(git, repository, path, [layer]).finally(remove);
    return result.kind === "done" ? [] : result.kind === "altered" ? result.files : void 0;
  };
  return lookup(({ head, onto }) => `${head} ${onto}`, (layer) => inTurn(() => trial(layer)).catch(() => void 0));
}

// lib/views/clone-views.js
function cloneViews(clone, options) {
  const { git, promisor, top } = clone;
  const { isFix, pinned, branchesIn } = options;
  const sandbox = isFix && promisor !== void 0 ? promisorSandbox(git, promisor) : sandboxIn(git);
  const remedy = promisor === void 0 ? "Check the repository with 'git fsck'." : "This is a partial clone. Add --fetch, which gets the files that it lacks.";
  const evidence = fileEvidence(git, sandbox, { hasWorkTree: top !== void 0, remedy });
  const files = isFix ? evidence : withTrial(clone, evidence);
  const views = /* @__PURE__ */ new Map();
  const openedBy = (remote) => remembered(views, remote, async () => {
    const repository = remote === void 0 ? clone : preferring(clone, remote);
    return {
      repository,
      view: await localView(repository, { ...options, branches: branchesIn?.(repository), files })
    };
  });
  return {
    usual: () => openedBy(pinned?.remote),
    openedFor: async (head) => openedBy(pinned?.remote ?? await remoteFor(clone, historyOf(git), head)),
    close: sandbox.close
  };
}
var withTrial = (clone, evidence) => ({
  ...evidence,
  files: { ...evidence.files, alteredBy: alteredLookup(clone) }
});

export {
  isFixable,
  stackAround,
  stackAbove,
  allStacks,
  parentsFirst,
  pushOf,
  stackPushOf,
  layersToPush,
  areAllByOthers,
  UnknownBranchError,
  meansHead,
  branchNamed,
  headNamed,
  subjectIn,
  subjectOfBranch,
  isRunning,
  workshopFolderIn,
  removeAbandonedWorkshops,
  requireReplay,
  replay,
  withTodo,
  unmergedFiles,
  FIX_MESSAGE,
  MERGE_MESSAGE,
  SYNC_MESSAGE,
  FAST_FORWARD_MESSAGE,
  UNDO_MESSAGE,
  updateOf,
  reflogLookup,
  historyOf,
  localView,
  cloneViews,
  withTrial
};
