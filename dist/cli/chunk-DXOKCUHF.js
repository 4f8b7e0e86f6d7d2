import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  openFetched
} from "./chunk-NRPERZE4.js";
import {
  isLongLivedName,
  resolveCommit
} from "./chunk-2WHBQAWS.js";
import {
  isCommitId
} from "./chunk-GDPKVO37.js";
import {
  baseInQueueName,
  isQueueEntry,
  quoted,
  spellingsOf
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/views/ci.js
var headsOfCiJob = ({ pull, commit }) => [pull?.head ?? commit ?? ""].filter(isCommitId);
async function queueEntryOf(job, repository, options) {
  if (!job.queue && (job.pull || !isQueueEntry(job.branch ?? "")))
    return void 0;
  const head = await resolveCommit(repository.git, job.commit ?? "HEAD") ?? job.commit ?? "";
  if (job.queue)
    return { head, base: job.queue.base };
  const fetched = await openFetched(repository, options);
  const isHeld = await fetched.history.isIn(head, tipsNamed(job.branch, fetched)).finally(fetched.close);
  return isHeld ? { head, base: baseInQueueName(job.branch ?? "") } : void 0;
}
function spares(name, target, { defaultBranch }, { longLived, exempt, rules, baseBranch = "" }) {
  const rule = rules.find(({ pattern }) => pattern.matches(name));
  const isRuledFree = rule !== void 0 && (!rule.parents.hasAny || target !== void 0 && rule.mergesInto.matches(target));
  return name === defaultBranch || isLongLivedName(name) || longLived.matches(name) || exempt.matches(name) || isRuledFree || spellingsOf(baseBranch).includes(name);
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
    throw new HistoryError("This job runs in a fork, whose copy of the target may be out of date.", `First run: git remote add upstream "$${pull.upstreamVariable}"`);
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

export {
  headsOfCiJob,
  queueEntryOf,
  subjectOfCiJob
};
