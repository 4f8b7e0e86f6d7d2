import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  CONVENTIONAL_DEFAULTS,
  contains,
  isTrunkName,
  resolveCommit
} from "./chunk-24LL3YB3.js";
import {
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/engine/default-branch.js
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
    return standsAlone ? void 0 : new HistoryError(problem, 'Get it with "git fetch URL main:main", under its own name, or name the parent with --base-branch.');
  }
  const word = shellWord(remote);
  return new HistoryError(`${problem} It needs that, unless --fetch asks the remote or --base-branch names the parent.`, `Run: ${widening(narrowRemote)}git fetch ${word} && git remote set-head ${word} --auto`);
}

export {
  defaultBranchOf,
  renamedTrunk,
  widening,
  missingDefaultIn
};
