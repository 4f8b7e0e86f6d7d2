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
  settingsFileForFork: () => settingsFileForFork,
  withLiveView: () => withLiveView
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VQYRVEOA = require("./chunk-VQYRVEOA.js");
var import_chunk_K2QGGFE5 = require("./chunk-K2QGGFE5.js");
var import_chunk_DMQA2A2P = require("./chunk-DMQA2A2P.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
async function settingsFileForFork(clone, { job, ...told }) {
  if (!job?.pull || job.pull.fromFork === false)
    return void 0;
  const fetched = await (0, import_chunk_K2QGGFE5.openFetched)(forForks(clone), { ...told, defaultBranch: job.defaultBranch });
  return fetched.settingsFile().finally(fetched.close);
}
var forForks = (clone) => (0, import_chunk_VURKP7R4.preferring)(clone, clone.markedRemote ?? "upstream");
async function withLiveView(clone, { job, ...told }, { settings, wanted, pinned, isFix }, use) {
  const options = { ...told, defaultBranch: job?.defaultBranch, heads: job && (0, import_chunk_VQYRVEOA.headsOfCiJob)(job) };
  const mayBeFork = job?.pull !== void 0 && job.pull.fromFork !== false;
  const fetched = await (pinned || mayBeFork ? (0, import_chunk_K2QGGFE5.openFetched)(pinned ? (0, import_chunk_VURKP7R4.preferring)(clone, pinned.remote) : forForks(clone), options) : (0, import_chunk_K2QGGFE5.openFetchedFor)(clone, (0, import_chunk_VURKP7R4.isContested)(clone) ? await (0, import_chunk_VURKP7R4.headNamed)(clone, wanted) : void 0, options));
  try {
    const tracked = new Map(clone.branches.filter(({ remote }) => remote === fetched.remote).map((branch) => [branch.name, branch]));
    const live = fetched.branches.map((branch) => {
      const last = tracked.get(branch.name);
      const differsOn = (0, import_chunk_VURKP7R4.isContested)(clone) ? fetched.remote === "origin" ? "upstream" : "origin" : void 0;
      const isSame = clone.branches.some(({ name, remote, tip }) => name === branch.name && remote === differsOn && tip === branch.tip);
      const isDisputed = branch.name === fetched.defaultBranch && !isSame;
      return {
        ...branch,
        ...last?.tip === branch.tip ? { ref: last.ref } : { lastFetched: last },
        differsOn: isDisputed ? differsOn : void 0
      };
    });
    const local = job ? [] : clone.branches.filter(({ remote }) => remote === void 0);
    const copyRecords = new Map([...clone.copyRecords, ...(0, import_chunk_VURKP7R4.deletedCopies)(clone, live, fetched.remote)]);
    const repository = { ...clone, branches: [...live, ...local], wideRemotes: /* @__PURE__ */ new Set([fetched.remote]), copyRecords };
    const others = clone.branches.filter(({ name, remote }) => remote !== void 0 && remote !== fetched.remote && local.some((each) => each.name === name));
    const withCopies = { ...repository, branches: [...repository.branches, ...others] };
    const { defaultBranch } = fetched;
    const view = await (0, import_chunk_VURKP7R4.localView)(repository, {
      settings,
      defaultBranch,
      pinned,
      fetched: fetched.history,
      files: isFix ? fetched.files : (0, import_chunk_VURKP7R4.withTrial)(clone, fetched.files),
      reads: job || clone.isBare ? "files" : "clone"
    });
    const findSubject = async () => {
      if (job && wanted === void 0)
        return (0, import_chunk_VQYRVEOA.subjectOfCiJob)(job, clone, fetched, settings);
      return (0, import_chunk_VURKP7R4.subjectIn)(withCopies, view, wanted).catch(async (error) => {
        const head = error instanceof import_chunk_VURKP7R4.UnknownBranchError ? await fetched.resolve(error.wanted) : void 0;
        if (head === void 0)
          throw error;
        return { head };
      });
    };
    return await use({
      repository: withCopies,
      view,
      findSubject,
      openedFor: () => Promise.resolve({ repository: withCopies, view })
    });
  } finally {
    await fetched.close();
  }
}
