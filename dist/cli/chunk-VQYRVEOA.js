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
  headsOfCiJob: () => headsOfCiJob,
  queueEntryOf: () => queueEntryOf,
  subjectOfCiJob: () => subjectOfCiJob
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_K2QGGFE5 = require("./chunk-K2QGGFE5.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var headsOfCiJob = ({ pull, commit }) => [pull?.head ?? commit ?? ""].filter(import_chunk_VURKP7R4.isCommitId);
async function queueEntryOf(job, repository, options) {
  if (!job.queue && (job.pull || !(0, import_chunk_VURKP7R4.isQueueEntry)(job.branch ?? "")))
    return void 0;
  const head = await (0, import_chunk_VURKP7R4.resolveCommit)(repository.git, job.commit ?? "HEAD") ?? job.commit ?? "";
  if (job.queue)
    return { head, base: job.queue.base };
  const fetched = await (0, import_chunk_K2QGGFE5.openFetched)(repository, options);
  const isHeld = await fetched.history.isIn(head, tipsNamed(job.branch, fetched)).finally(fetched.close);
  return isHeld ? { head, base: (0, import_chunk_VURKP7R4.baseInQueueName)(job.branch ?? "") } : void 0;
}
function spares(name, target, { defaultBranch }, { longLived, exempt, rules, baseBranch = "" }) {
  const rule = rules.find(({ pattern }) => pattern.matches(name));
  const isRuledFree = rule !== void 0 && (!rule.parents.hasAny || target !== void 0 && rule.mergesInto.matches(target));
  return name === defaultBranch || (0, import_chunk_VURKP7R4.isLongLivedName)(name) || longLived.matches(name) || exempt.matches(name) || isRuledFree || (0, import_chunk_VURKP7R4.spellingsOf)(baseBranch).includes(name);
}
async function subjectOfCiJob(job, repository, fetched, settings) {
  const { pull, branch, before } = job;
  const isBorrowed = async (head2) => branch !== void 0 && spares(branch, pull?.target, fetched, settings) && !await fetched.history.isIn(head2, tipsNamed(branch, fetched));
  if (!pull) {
    const head2 = await commitNamed(job.commit ?? "HEAD", job, repository, fetched);
    if (await isBorrowed(head2))
      return { head: head2 };
    return { branch: branch ?? (job.isTag ? void 0 : await branchAt(head2, repository, fetched)), head: head2, before };
  }
  if (pull.upstreamVariable && fetched.remote !== "upstream")
    throw new import_chunk_VURKP7R4.HistoryError("This job runs in a fork, whose copy of the target may be out of date.", `First run: git remote add upstream "$${pull.upstreamVariable}"`);
  const named = await commitNamed(pull.head ?? job.commit ?? "HEAD", job, repository, fetched);
  const head = pull.head === void 0 ? await headBehind(named, branch, pull, fetched) : named;
  const fromFork = pull.fromFork === void 0 ? !await fetched.history.isIn(head, tipsNamed(branch, fetched)) : pull.fromFork || !pull.closed && await isBorrowed(head);
  if (pull.target === void 0)
    return { branch: fromFork ? void 0 : branch, head };
  const { number, target: base, draft = false, closed } = pull;
  const name = branch ?? `pull/${number}`;
  return {
    branch: pull.hasNoBranch ? void 0 : name,
    head,
    pull: { number, branch: name, head, base, fromFork, labels: [], draft, closed },
    asPullRequest: true,
    upstreamUrl: fromFork ? fetched.url : void 0
  };
}
async function commitNamed(name, job, { git }, fetched) {
  const local = await (0, import_chunk_VURKP7R4.resolveCommit)(git, name);
  if (local !== void 0 || (0, import_chunk_VURKP7R4.isCommitId)(name))
    return local ?? name;
  const at = await (0, import_chunk_VURKP7R4.resolveCommit)(git, "HEAD");
  const near = [...at === void 0 ? [] : await parentsOf(at, fetched), ...tipsNamed(job.branch, fetched)];
  const found = /^[0-9a-f]{7,}$/.test(name) ? near.find((id) => id.startsWith(name)) : void 0;
  if (found !== void 0)
    return found;
  throw new import_chunk_VURKP7R4.GitParentError(`${job.system} runs on ${(0, import_chunk_VURKP7R4.quoted)(name)}, which is no commit in this clone.`, "Run this in the job's checkout.");
}
async function branchAt(head, { git, currentBranch }, { branches }) {
  const isPushed = branches.some(({ name }) => name === currentBranch);
  if (isPushed && await (0, import_chunk_VURKP7R4.resolveCommit)(git, "HEAD") === head)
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
    throw new import_chunk_VURKP7R4.HistoryError("The job runs on a test merge, and the pull request's head cannot be told from it.", "Name the head, with --fetch in place of --ci.");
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
