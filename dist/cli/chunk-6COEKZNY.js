import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  CONVENTIONAL_DEFAULTS,
  Unread,
  compare,
  contains,
  demand,
  isTrunkName,
  resolveCommit
} from "./chunk-2WHBQAWS.js";
import {
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/views/default-branch.js
function defaultBranchOf(repository, branches = repository.branches) {
  const recorded = [repository.isBare ? repository.currentBranch : void 0, repository.remoteHead];
  const fetched = branches.filter(({ remote }) => remote !== void 0);
  const named = fetched.length && !repository.isBare ? fetched : branches;
  const first = repository.remoteOrder.find((remote) => named.some((branch) => branch.remote === remote));
  const conventionalAmong = (some) => CONVENTIONAL_DEFAULTS.find((name) => some.some((branch) => branch.name === name));
  return recorded.find((name) => branches.some((branch) => branch.name === name)) ?? conventionalAmong(named.filter(({ remote }) => remote === first)) ?? conventionalAmong(named);
}
function renamedTrunk(graph, { branches, remoteHead, upstreams }) {
  const old = branches.find(({ name, remote }) => name === remoteHead && remote !== void 0);
  if (!old || !isTrunkName(old.name))
    return void 0;
  const tracked = new Set([...upstreams.values()].map(({ name }) => name));
  return branches.find(({ name, tip, remote }) => {
    if (remote !== old.remote || name === old.name || !isTrunkName(name))
      return false;
    const hasGoneOn = tip !== old.tip && name !== "master";
    const isTrackedInstead = tracked.has(name) && !tracked.has(old.name);
    return (hasGoneOn || isTrackedInstead) && contains(graph, graph.node(tip), graph.node(old.tip));
  })?.name;
}
var widening = (narrowRemote) => narrowRemote === void 0 ? "" : `git remote set-branches ${shellWord(narrowRemote)} '*' && `;
async function missingDefaultIn({ git, remotes, remoteOrder, narrowRemote, currentBranch }) {
  const remote = narrowRemote ?? remoteOrder.find((name) => remotes.includes(name)) ?? remotes[0];
  const problem = "This clone does not have the default branch, or does not know which it is.";
  if (remote === void 0) {
    const standsAlone = currentBranch !== void 0 && await resolveCommit(git, "FETCH_HEAD") === void 0;
    return standsAlone ? void 0 : new HistoryError(problem, "Get it with 'git fetch URL main:main', under its own name, or name the parent with --base-branch.");
  }
  const word = shellWord(remote);
  return new HistoryError(`${problem} It needs that, unless --fetch asks the remote or --base-branch names the parent.`, `Run: ${widening(narrowRemote)}git fetch ${word} && git remote set-head ${word} --auto`);
}

// lib/own-commits/whose.js
var ALL_OWN = { whose: /* @__PURE__ */ new Map(), isMerged: false };
var isStale = (whose) => whose !== void 0 && whose.kind !== "own";
var doubtIn = (whose) => whose?.kind === "own" ? whose.doubt : void 0;
var countStale = ({ whose }) => [...whose.values()].filter((each) => each.kind !== "own" || each.doubt === "removed" && !each.isPick).length;
var isLeftOver = (whose) => isStale(whose) && !(whose.kind === "landed" && whose.isPick);

// lib/branches/reflogs.js
var MOST_UPDATES = 50;
var MAKING = ["commit", "amend", "rebase"];
var wasMadeOn = (log, id) => log?.updates.some(({ kind, after }) => after === id && MAKING.includes(kind)) ?? false;
var wasTipOf = (log, id) => log?.updates.some(({ before, after }) => after === id || before === id) ?? false;
var creationIn = (log) => log?.updates.find(({ kind }) => kind === "creation");
var wasMovedSinceCreation = (log) => log?.updates.some(({ kind }) => kind === "rebase" || kind === "reset") ?? false;
function tipsAt({ updates }, time) {
  const first = updates.findLastIndex(({ at }) => at < time);
  return updates.filter(({ at }, position) => position >= first && at <= time).map(({ after }) => after);
}
function nodesOf(graph, ids) {
  const nodes = /* @__PURE__ */ new Map();
  const wants = [];
  for (const id of new Set(ids)) {
    try {
      const node = id === void 0 ? void 0 : graph.nodeIfAny(id);
      if (node !== void 0)
        nodes.set(id, node);
    } catch (error) {
      if (!(error instanceof Unread))
        throw error;
      wants.push(...error.wants);
    }
  }
  demand(wants);
  return nodes;
}
function firstHeld(graph, log, commit) {
  const updates = log.updates.slice(0, MOST_UPDATES);
  const nodes = nodesOf(graph, updates.map(({ after }) => after));
  let isExact = creationIn(log) !== void 0;
  for (const { after, at } of updates) {
    const tip = nodes.get(after);
    if (tip !== void 0 && contains(graph, tip, commit))
      return { at, isExact };
    isExact = tip !== void 0;
  }
  return void 0;
}
function lossesIn(graph, log, since = -Infinity) {
  const moves = log.updates.filter(({ kind, before, at, isFastForward }) => kind !== "commit" && kind !== "sent" && !isFastForward && before !== void 0 && at >= since);
  const updates = moves.slice(-MOST_UPDATES);
  const nodes = nodesOf(graph, updates.flatMap(({ before, after }) => [before, after]));
  let isComplete = creationIn(log) !== void 0 && updates.length === moves.length;
  const losses = updates.flatMap((update) => {
    const [before, after] = [nodes.get(update.before), nodes.get(update.after)];
    if (before === void 0 || after === void 0) {
      isComplete = false;
      return [];
    }
    const lost = compare(graph, before, after).own;
    return lost.length ? [{ update, lost, before, after }] : [];
  });
  return { losses, isComplete };
}

export {
  wasMadeOn,
  wasTipOf,
  creationIn,
  wasMovedSinceCreation,
  tipsAt,
  nodesOf,
  firstHeld,
  lossesIn,
  ALL_OWN,
  isStale,
  doubtIn,
  countStale,
  isLeftOver,
  defaultBranchOf,
  renamedTrunk,
  widening,
  missingDefaultIn
};
