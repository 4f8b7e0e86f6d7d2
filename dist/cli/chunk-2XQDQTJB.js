'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  fetchFirst: () => fetchFirst,
  fetchTips: () => fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EZDXWLSL = require("./chunk-EZDXWLSL.js");
var import_chunk_K2QGGFE5 = require("./chunk-K2QGGFE5.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
async function fetchFirst(repository, isDryRun, options) {
  const { git, isShallow, wideRemotes, prunableRemotes, narrowRemote } = repository;
  if (isDryRun && isShallow)
    throw (0, import_chunk_VURKP7R4.shallowDryRun)(`${(0, import_chunk_VURKP7R4.widening)(narrowRemote)}git fetch --unshallow`);
  if (isDryRun)
    return true;
  const parents = await (0, import_chunk_K2QGGFE5.remotesToFetch)(repository, options);
  const deepening = parents.at(-1);
  const remotes = [...parents, ...await otherPushRemotes(repository, parents, options)];
  for (const remote of remotes.toReversed()) {
    const deepens = isShallow && remote === deepening;
    if (!deepens && !wideRemotes.has(remote.name))
      continue;
    options.onProgress?.((0, import_chunk_EZDXWLSL.fetchingText)(remote.name));
    if (deepens)
      options.onNotice?.(import_chunk_EZDXWLSL.DEEPENING);
    const pruning = prunableRemotes.has(remote.name) ? ["--prune", "--no-prune-tags"] : [];
    await remote.fetch({ flags: [...pruning, ...deepens ? ["--unshallow"] : []] });
  }
  const { branches } = await (0, import_chunk_VURKP7R4.readRefs)(git);
  for (const { name } of remotes)
    for (const [branch, record] of (0, import_chunk_VURKP7R4.deletedCopies)(repository, branches, name))
      await (0, import_chunk_VURKP7R4.writeCopyRecord)(git, branch, record);
  return parents.some(({ name }) => !wideRemotes.has(name) || !prunableRemotes.has(name));
}
async function otherPushRemotes(repository, fetched, options) {
  const { onProgress: log = () => void 0, onNotice: notify } = options;
  const names = repository.branches.flatMap(({ name, remote }) => remote === void 0 ? repository.pushRemoteOf(name) ?? [] : []).filter((name) => !fetched.some((remote) => remote.name === name) && repository.remotes.includes(name));
  const remotes = names.length ? await (0, import_chunk_K2QGGFE5.remotesOf)(repository, names, { log, notify }) : [];
  return remotes.filter(({ name }) => names.includes(name));
}
async function fetchTips(repository, git, parents, options) {
  const { onProgress: log = () => void 0, onNotice: notify } = options;
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
  const unfetched = parents.filter(({ remote, ref }) => remote !== void 0 && ref === void 0);
  for (const name of new Set(unfetched.map(({ remote = "" }) => remote))) {
    const [remote] = await (0, import_chunk_K2QGGFE5.remotesOf)(repository, [name], { log, notify });
    const commits = unfetched.filter((parent) => parent.remote === name).map(({ tip }) => tip);
    await remote.fetch({ commits, into: { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } });
  }
}
