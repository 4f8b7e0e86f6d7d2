import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  UnknownBranchError,
  headNamed,
  localView,
  subjectIn,
  withTrial
} from "./chunk-6SJBVJM7.js";
import "./chunk-ZOMBW3TK.js";
import {
  headsOfCiJob,
  subjectOfCiJob
} from "./chunk-N7BSXIK4.js";
import {
  openFetched,
  openFetchedFor
} from "./chunk-XQ5T4YS6.js";
import {
  isContested,
  preferring
} from "./chunk-24LL3YB3.js";
import "./chunk-HW2UXJY6.js";
import "./chunk-SHBMXKB2.js";
import "./chunk-JLXTH2KU.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/engine/live.js
async function settingsFileForFork(clone, { job, ...told }) {
  if (!job?.pull || job.pull.fromFork === false)
    return void 0;
  const fetched = await openFetched(forForks(clone), { ...told, defaultBranch: job.defaultBranch });
  return fetched.settingsFile().finally(fetched.close);
}
var forForks = (clone) => preferring(clone, clone.markedRemote ?? "upstream");
async function withLiveView(clone, { job, ...told }, { settings, wanted, pinned, isRepair }, use) {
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
    const repository = { ...clone, branches: [...live, ...local], wideRemotes: /* @__PURE__ */ new Set([fetched.remote]) };
    const others = clone.branches.filter(({ name, remote }) => remote !== void 0 && remote !== fetched.remote && local.some((each) => each.name === name));
    const withCopies = { ...repository, branches: [...repository.branches, ...others] };
    const { defaultBranch } = fetched;
    const view = await localView(repository, {
      settings,
      defaultBranch,
      pinned,
      fetched: fetched.history,
      files: isRepair ? fetched.files : withTrial(clone, fetched.files),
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
