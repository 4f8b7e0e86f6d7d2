import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  Refusal
} from "./chunk-YQUND4JA.js";
import {
  widening
} from "./chunk-ZOMBW3TK.js";
import {
  remotesOf,
  remotesToFetch
} from "./chunk-XQ5T4YS6.js";

// lib/engine/repair/fetch-first.js
async function fetchFirst(repository, isDryRun, options) {
  const { isShallow, wideRemotes, narrowRemote } = repository;
  if (isDryRun && isShallow)
    throw new Refusal("This clone is shallow, and a dry run will not deepen it.", "Run this first:", {
      commands: [`${widening(narrowRemote)}git fetch --unshallow`]
    });
  if (isDryRun)
    return true;
  const remotes = await remotesToFetch(repository, options);
  const deepening = remotes.at(-1);
  for (const remote of remotes.toReversed()) {
    const deepens = isShallow && remote === deepening;
    if (!deepens && !wideRemotes.has(remote.name))
      continue;
    options.onProgress?.(`Fetching ${remote.name}.`);
    if (deepens)
      options.onNotice?.("This clone is shallow, so the rest of its history is fetched.");
    await remote.fetch({ flags: deepens ? ["--unshallow"] : [] });
  }
  return remotes.some(({ name }) => !wideRemotes.has(name));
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
