import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  UnknownBranchError,
  headNamed,
  localView,
  subjectIn,
  withTrial
} from "./chunk-6KK6BOMD.js";
import "./chunk-6COEKZNY.js";
import {
  headsOfCiJob,
  subjectOfCiJob
} from "./chunk-DXOKCUHF.js";
import {
  openFetched,
  openFetchedFor
} from "./chunk-NRPERZE4.js";
import {
  deletedCopies,
  isContested,
  preferring
} from "./chunk-2WHBQAWS.js";
import "./chunk-GDPKVO37.js";
import "./chunk-SHBMXKB2.js";
import "./chunk-OCDFYT5J.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/views/live.js
async function settingsFileForFork(clone, { job, ...told }) {
  if (!job?.pull || job.pull.fromFork === false)
    return void 0;
  const fetched = await openFetched(forForks(clone), { ...told, defaultBranch: job.defaultBranch });
  return fetched.settingsFile().finally(fetched.close);
}
var forForks = (clone) => preferring(clone, clone.markedRemote ?? "upstream");
async function withLiveView(clone, { job, ...told }, { settings, wanted, pinned, isFix }, use) {
  const options = { ...told, defaultBranch: job?.defaultBranch, heads: job && headsOfCiJob(job) };
  const mayBeFork = job?.pull !== void 0 && job.pull.fromFork !== false;
  const fetched = await (pinned || mayBeFork ? openFetched(pinned ? preferring(clone, pinned.remote) : forForks(clone), options) : openFetchedFor(clone, isContested(clone) ? await headNamed(clone, wanted) : void 0, options));
  try {
    const tracked = new Map(clone.branches.filter(({ remote }) => remote === fetched.remote).map((branch) => [branch.name, branch]));
    const live = fetched.branches.map((branch) => {
      const last = tracked.get(branch.name);
      const differsOn = isContested(clone) ? fetched.remote === "origin" ? "upstream" : "origin" : void 0;
      const isSame = clone.branches.some(({ name, remote, tip }) => name === branch.name && remote === differsOn && tip === branch.tip);
      const isDisputed = branch.name === fetched.defaultBranch && !isSame;
      return {
        ...branch,
        ...last?.tip === branch.tip ? { ref: last.ref } : { lastFetched: last },
        differsOn: isDisputed ? differsOn : void 0
      };
    });
    const local = job ? [] : clone.branches.filter(({ remote }) => remote === void 0);
    const copyRecords = new Map([...clone.copyRecords, ...deletedCopies(clone, live, fetched.remote)]);
    const repository = { ...clone, branches: [...live, ...local], wideRemotes: /* @__PURE__ */ new Set([fetched.remote]), copyRecords };
    const others = clone.branches.filter(({ name, remote }) => remote !== void 0 && remote !== fetched.remote && local.some((each) => each.name === name));
    const withCopies = { ...repository, branches: [...repository.branches, ...others] };
    const { defaultBranch } = fetched;
    const view = await localView(repository, {
      settings,
      defaultBranch,
      pinned,
      fetched: fetched.history,
      files: isFix ? fetched.files : withTrial(clone, fetched.files),
      reads: job || clone.isBare ? "files" : "clone"
    });
    const findSubject = async () => {
      if (job && wanted === void 0)
        return subjectOfCiJob(job, clone, fetched, settings);
      return subjectIn(withCopies, view, wanted).catch(async (error) => {
        const head = error instanceof UnknownBranchError ? await fetched.resolve(error.wanted) : void 0;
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
export {
  settingsFileForFork,
  withLiveView
};
