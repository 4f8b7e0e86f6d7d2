import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  DEEPENING,
  fetchingText
} from "./chunk-UTTENYZA.js";
import {
  shallowDryRun
} from "./chunk-YLKRTWGK.js";
import {
  widening
} from "./chunk-6COEKZNY.js";
import {
  remotesOf,
  remotesToFetch
} from "./chunk-NRPERZE4.js";
import {
  deletedCopies,
  readRefs,
  writeCopyRecord
} from "./chunk-2WHBQAWS.js";

// lib/runs/fix/fetch-first.js
async function fetchFirst(repository, isDryRun, options) {
  const { git, isShallow, wideRemotes, prunableRemotes, narrowRemote } = repository;
  if (isDryRun && isShallow)
    throw shallowDryRun(`${widening(narrowRemote)}git fetch --unshallow`);
  if (isDryRun)
    return true;
  const parents = await remotesToFetch(repository, options);
  const deepening = parents.at(-1);
  const remotes = [...parents, ...await otherPushRemotes(repository, parents, options)];
  for (const remote of remotes.toReversed()) {
    const deepens = isShallow && remote === deepening;
    if (!deepens && !wideRemotes.has(remote.name))
      continue;
    options.onProgress?.(fetchingText(remote.name));
    if (deepens)
      options.onNotice?.(DEEPENING);
    const pruning = prunableRemotes.has(remote.name) ? ["--prune", "--no-prune-tags"] : [];
    await remote.fetch({ flags: [...pruning, ...deepens ? ["--unshallow"] : []] });
  }
  const { branches } = await readRefs(git);
  for (const { name } of remotes)
    for (const [branch, record] of deletedCopies(repository, branches, name))
      await writeCopyRecord(git, branch, record);
  return parents.some(({ name }) => !wideRemotes.has(name) || !prunableRemotes.has(name));
}
async function otherPushRemotes(repository, fetched, options) {
  const { onProgress: log = () => void 0, onNotice: notify } = options;
  const names = repository.branches.flatMap(({ name, remote }) => remote === void 0 ? repository.pushRemoteOf(name) ?? [] : []).filter((name) => !fetched.some((remote) => remote.name === name) && repository.remotes.includes(name));
  const remotes = names.length ? await remotesOf(repository, names, { log, notify }) : [];
  return remotes.filter(({ name }) => names.includes(name));
}
async function fetchTips(repository, git, parents, options) {
  const { onProgress: log = () => void 0, onNotice: notify } = options;
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
  const unfetched = parents.filter(({ remote, ref }) => remote !== void 0 && ref === void 0);
  for (const name of new Set(unfetched.map(({ remote = "" }) => remote))) {
    const [remote] = await remotesOf(repository, [name], { log, notify });
    const commits = unfetched.filter((parent) => parent.remote === name).map(({ tip }) => tip);
    await remote.fetch({ commits, into: { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } });
  }
}

export {
  fetchFirst,
  fetchTips
};
