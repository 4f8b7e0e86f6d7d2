import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  openFetched
} from "./chunk-TR5THVT3.js";
import {
  UnknownBranchError,
  localView,
  resolveCommit,
  subjectIn
} from "./chunk-6DYJJVXX.js";
import {
  isCommitId
} from "./chunk-T6KK2P26.js";
import {
  quoted
} from "./chunk-W4E5WAJ3.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/engine/ci.js
var headsOfCiJob = ({ pull, commit }) => [pull?.head ?? commit ?? ""].filter(isCommitId);
async function subjectOfCiJob(job, repository, fetched) {
  const { pull, branch } = job;
  if (!pull) {
    const head2 = await commitNamed(job.commit ?? "HEAD", job, repository, fetched);
    return { branch: branch ?? (job.isTag ? void 0 : await branchAt(head2, repository, fetched)), head: head2 };
  }
  if (pull.upstreamVariable && fetched.remote !== "upstream")
    throw new HistoryError("This job runs in a fork, whose copy of the target may be out of date.", `First run: git remote add upstream "$${pull.upstreamVariable}"`);
  const named = await commitNamed(pull.head ?? job.commit ?? "HEAD", job, repository, fetched);
  const head = pull.head === void 0 ? await headBehind(named, branch, pull, fetched) : named;
  const fromFork = pull.fromFork ?? !await fetched.history.isIn(head, tipsNamed(branch, fetched));
  if (pull.target === void 0)
    return { branch: fromFork ? void 0 : branch, head };
  const { number, target: base, draft = false, closed } = pull;
  const name = branch ?? `pull/${number}`;
  return {
    branch: name,
    head,
    pull: { number, branch: name, head, base, fromFork, labels: [], draft, closed },
    asPullRequest: true,
    upstreamUrl: fromFork ? fetched.url : void 0
  };
}
async function commitNamed(name, job, { git }, fetched) {
  const local = await resolveCommit(git, name);
  if (local !== void 0 || isCommitId(name))
    return local ?? name;
  const at = await resolveCommit(git, "HEAD");
  const near = [...at === void 0 ? [] : await parentsOf(at, fetched), ...tipsNamed(job.branch, fetched)];
  const found = /^[0-9a-f]{7,}$/.test(name) ? near.find((id) => id.startsWith(name)) : void 0;
  if (found !== void 0)
    return found;
  throw new GitParentError(`${job.system} runs on ${quoted(name)}, which is no commit in this clone.`, "Run this in the job's checkout.");
}
async function branchAt(head, { git, currentBranch }, { branches }) {
  const isPushed = branches.some(({ name }) => name === currentBranch);
  if (isPushed && await resolveCommit(git, "HEAD") === head)
    return currentBranch;
  const [only, another] = branches.filter(({ tip }) => tip === head);
  return another ? void 0 : only?.name;
}
async function headBehind(commit, branch, pull, fetched) {
  const parents = await parentsOf(commit, fetched);
  const [first, second] = parents.length === 2 ? parents : [];
  if (pull.isTestMerge) {
    if (second !== void 0)
      return second;
    throw new HistoryError("The job runs on a test merge, and the pull request's head cannot be told from it.", "Name the head, with --fetch in place of --ci.");
  }
  const target = tipsNamed(pull.target, fetched);
  if (second === void 0 && !await fetched.history.isIn(commit, target))
    return commit;
  const own = pull.fromFork ? [] : tipsNamed(branch, fetched);
  if (await fetched.history.isIn(commit, own))
    return commit;
  const { number } = pull;
  const refs = [`refs/pull/${number}/head`, `refs/merge-requests/${number}/head`, `refs/pull-requests/${number}/from`];
  const sources = [...await fetched.tipsOf(refs), ...own];
  if (await fetched.history.isIn(commit, sources))
    return commit;
  if (first === void 0 || second === void 0 || await fetched.history.isIn(commit, target))
    return sources[0] ?? commit;
  for (const [side, other] of [
    [first, second],
    [second, first]
  ])
    if (await fetched.history.isIn(side, sources) && await fetched.history.isIn(other, target))
      return side;
  return await fetched.resolve(commit) ?? first;
}
var tipsNamed = (branch, { branches }) => branches.filter(({ name }) => name === branch).map(({ tip }) => tip);
var parentsOf = (id, { history }) => history.answer((graph) => graph.commit(graph.node(id)).parents);

// lib/engine/live.js
async function settingsFileForFork(clone, { job, onProgress }) {
  if (!job?.pull || job.pull.fromFork === false)
    return void 0;
  const fetched = await openFetched(clone, { defaultBranch: job.defaultBranch, onProgress });
  return fetched.settingsFile().finally(fetched.close);
}
async function withLiveView(clone, { job, onProgress }, { settings, wanted }, use) {
  const fetched = await openFetched(clone, {
    defaultBranch: job?.defaultBranch,
    heads: job && headsOfCiJob(job),
    onProgress
  });
  try {
    const tracked = new Map(clone.branches.filter(({ remote }) => remote === fetched.remote).map((branch) => [branch.name, branch]));
    const live = fetched.branches.map((branch) => tracked.get(branch.name)?.tip === branch.tip ? { ...branch, ref: tracked.get(branch.name)?.ref } : branch);
    const local = job ? [] : clone.branches.filter(({ remote }) => remote === void 0);
    const repository = { ...clone, branches: [...live, ...local] };
    const { defaultBranch } = fetched;
    const view = await localView(repository, {
      settings,
      defaultBranch,
      fetched,
      reads: job || clone.isBare ? "files" : "clone"
    });
    const findSubject = async () => {
      if (job && wanted === void 0)
        return subjectOfCiJob(job, clone, fetched);
      return subjectIn(repository, view, wanted).catch(async (error) => {
        const head = error instanceof UnknownBranchError ? await fetched.resolve(error.wanted) : void 0;
        if (head === void 0)
          throw error;
        return { head };
      });
    };
    return await use({ repository, view, findSubject });
  } finally {
    await fetched.close();
  }
}
export {
  settingsFileForFork,
  withLiveView
};
