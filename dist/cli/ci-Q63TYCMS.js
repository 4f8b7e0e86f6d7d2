'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  readCiJob: () => readCiJob
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
var import_node_os = require("node:os");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var ABOUT_THEIR_COMMIT = [
  "push",
  "create",
  "release",
  "merge_group",
  "deployment",
  "deployment_status",
  "workflow_dispatch",
  "schedule"
];
var differ = (a, b) => a === void 0 || b === void 0 ? void 0 : a.toLowerCase() !== b.toLowerCase();
var slugIn = (url) => /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url ?? "")?.[1];
var withoutRemote = (name) => name?.replace(/^(?:(?:refs\/)?remotes\/[^/]+|origin)\//, "").replace(/^tags\//, "refs/tags/");
function gitlab(env) {
  const defaultBranch = env.CI_DEFAULT_BRANCH;
  if (env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME)
    return {
      defaultBranch,
      number: env.CI_EXTERNAL_PULL_REQUEST_IID,
      branch: env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME,
      target: env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME,
      head: env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_SHA,
      fromFork: differ(env.CI_EXTERNAL_PULL_REQUEST_SOURCE_REPOSITORY, env.CI_EXTERNAL_PULL_REQUEST_TARGET_REPOSITORY)
    };
  if (!env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME)
    return {
      defaultBranch,
      branch: env.CI_COMMIT_BRANCH ?? env.CI_COMMIT_REF_NAME,
      before: env.CI_PIPELINE_SOURCE === "push" ? env.CI_COMMIT_BEFORE_SHA : void 0
    };
  const type = env.CI_MERGE_REQUEST_EVENT_TYPE;
  const runsInFork = differ(env.CI_PROJECT_ID, env.CI_MERGE_REQUEST_PROJECT_ID);
  return {
    defaultBranch: runsInFork ? void 0 : defaultBranch,
    number: env.CI_MERGE_REQUEST_IID,
    branch: env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME,
    target: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
    head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA ?? (type === "detached" ? env.CI_COMMIT_SHA : void 0),
    isTestMerge: type === "merged_result" || type === "merge_train",
    fromFork: differ(env.CI_MERGE_REQUEST_SOURCE_PROJECT_ID, env.CI_MERGE_REQUEST_PROJECT_ID),
    upstreamVariable: runsInFork ? "CI_MERGE_REQUEST_PROJECT_URL" : void 0,
    draft: env.CI_MERGE_REQUEST_DRAFT === "true",
    queue: type === "merge_train" ? {} : void 0
  };
}
function azurePipelines(env) {
  if (!env.SYSTEM_PULLREQUEST_TARGETBRANCH)
    return {};
  return {
    number: env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER ?? env.SYSTEM_PULLREQUEST_PULLREQUESTID,
    branch: env.SYSTEM_PULLREQUEST_SOURCEBRANCH,
    target: env.SYSTEM_PULLREQUEST_TARGETBRANCH,
    head: env.SYSTEM_PULLREQUEST_SOURCECOMMITID,
    isTestMerge: /^refs\/pull\/\d+\/merge$/.test(env.BUILD_SOURCEBRANCH ?? ""),
    fromFork: differ(env.SYSTEM_PULLREQUEST_ISFORK, "False")
  };
}
function jenkins(env) {
  if (env.GERRIT_BRANCH && (env.GERRIT_PATCHSET_REVISION ?? env.GERRIT_REFSPEC))
    return {
      number: env.GERRIT_CHANGE_NUMBER,
      branch: void 0,
      hasNoBranch: true,
      target: env.GERRIT_BRANCH,
      head: env.GERRIT_PATCHSET_REVISION,
      closed: ["change-merged", "change-abandoned"].includes(env.GERRIT_EVENT_TYPE ?? "") ? { isMerged: env.GERRIT_EVENT_TYPE === "change-merged" } : void 0
    };
  if (env.CHANGE_TARGET)
    return {
      number: env.CHANGE_ID,
      branch: env.CHANGE_BRANCH,
      target: env.CHANGE_TARGET,
      fromFork: "CHANGE_FORK" in env
    };
  if (env.ghprbPullId)
    return { head: env.ghprbActualCommit };
  if (env.gitlabMergeRequestId)
    return {
      number: env.gitlabMergeRequestIid,
      head: env.gitlabMergeRequestLastCommit,
      fromFork: differ(env.gitlabSourceRepoHttpUrl, env.gitlabTargetRepoHttpUrl)
    };
  const branch = env.BRANCH_NAME ?? env.gitlabBranch ?? withoutRemote(env.GIT_BRANCH) ?? env.GIT_LOCAL_BRANCH;
  return { branch, tag: env.TAG_NAME, defaultBranch: env.BRANCH_IS_PRIMARY === "true" ? branch : void 0 };
}
function readEvent(path, cwd) {
  try {
    return path === void 0 ? {} : JSON.parse((0, import_node_fs.readFileSync)((0, import_node_path.resolve)(cwd, path), "utf8"));
  } catch (error) {
    throw new import_chunk_VURKP7R4.GitParentError(`GITHUB_EVENT_PATH could not be read (${(0, import_chunk_VURKP7R4.messageOf)(error)}).`, "Use --fetch, and name the branch.");
  }
}
function github(env, cwd) {
  const { pull_request: pull, repository, deleted, before, merge_group: group } = readEvent(env.GITHUB_EVENT_PATH, cwd);
  const { GITHUB_EVENT_NAME: event = "push" } = env;
  const defaultBranch = repository?.default_branch;
  if (pull) {
    const { number, head, base, draft } = pull;
    const isMerged = pull.merged ?? Boolean(pull.merged_at);
    const mergeCommit = isMerged && pull.merge_commit_sha || void 0;
    const closed = pull.state === "closed" ? { isMerged, mergeCommit, baseTip: base.sha } : void 0;
    const fromFork = head.repo?.full_name !== (base.repo?.full_name ?? env.GITHUB_REPOSITORY);
    return { defaultBranch, number, branch: head.ref, target: base.ref, head: head.sha, fromFork, draft, closed };
  }
  if (event === "pull_request" && env.GITHUB_BASE_REF)
    return {
      number: env.GITHUB_REF?.split("/")[2],
      branch: env.GITHUB_HEAD_REF,
      target: env.GITHUB_BASE_REF,
      isTestMerge: true
    };
  if (ABOUT_THEIR_COMMIT.includes(event) && !deleted)
    return {
      defaultBranch,
      before: event === "push" ? before : void 0,
      queue: event === "merge_group" ? { base: group?.base_sha } : void 0
    };
  throw new import_chunk_VURKP7R4.GitParentError(deleted ? "This push deleted its branch, so --ci has nothing to judge." : `--ci cannot tell which commit this ${event} event is about.`, "Use the Action, or --fetch with the branch or commit.");
}
function codebuild(env) {
  const [kind, ...rest] = env.CODEBUILD_WEBHOOK_TRIGGER?.split("/") ?? [];
  const [commit, branch] = [env.CODEBUILD_RESOLVED_SOURCE_VERSION, env.CODEBUILD_WEBHOOK_HEAD_REF];
  if (kind === "pr")
    return { commit, branch, number: rest[0], target: env.CODEBUILD_WEBHOOK_BASE_REF };
  return { commit, branch, tag: kind === "tag" ? rest.join("/") : void 0 };
}
function woodpecker(env) {
  const { CI_PIPELINE_EVENT: event = "", CI_REPO_DEFAULT_BRANCH: defaultBranch } = env;
  if (!event.startsWith("pull_request"))
    return { defaultBranch };
  return {
    defaultBranch,
    number: env.CI_COMMIT_PULL_REQUEST,
    branch: env.CI_COMMIT_SOURCE_BRANCH,
    target: env.CI_COMMIT_TARGET_BRANCH ?? env.CI_COMMIT_BRANCH,
    // It does not say whether a closed one was merged.
    closed: event === "pull_request_closed" ? { isMerged: false } : void 0
  };
}
var SYSTEMS = {
  gitlab,
  azurePipelines,
  jenkins,
  github,
  codebuild,
  appveyor: (env) => ({
    head: env.APPVEYOR_PULL_REQUEST_HEAD_COMMIT,
    fromFork: differ(env.APPVEYOR_PULL_REQUEST_HEAD_REPO_NAME, env.APPVEYOR_REPO_NAME)
  }),
  // It merges the target into the checkout, and runs nothing for a fork.
  bitbucket: (env) => ({
    number: env.BITBUCKET_PR_ID,
    target: env.BITBUCKET_PR_DESTINATION_BRANCH,
    head: env.BITBUCKET_COMMIT,
    fromFork: false
  }),
  buddy: (env) => ({
    branch: env.BUDDY_EXECUTION_PULL_REQUEST_HEAD_BRANCH ?? env.BUDDY_EXECUTION_BRANCH,
    target: env.BUDDY_EXECUTION_PULL_REQUEST_BASE_BRANCH
  }),
  buildkite: (env) => ({
    // A fork's branch may be given as `owner:branch`.
    branch: env.BUILDKITE_BRANCH?.replace(/^.*:/, ""),
    defaultBranch: env.BUILDKITE_PIPELINE_DEFAULT_BRANCH,
    fromFork: differ(slugIn(env.BUILDKITE_PULL_REQUEST_REPO), slugIn(env.BUILDKITE_REPO))
  }),
  circleci: (env) => ({ head: env.CIRCLE_SHA1, fromFork: "CIRCLE_PR_NUMBER" in env }),
  cirrus: (env) => ({ defaultBranch: env.CIRRUS_DEFAULT_BRANCH }),
  drone: (env) => ({ defaultBranch: env.DRONE_REPO_BRANCH }),
  screwdriver: (env) => env.SD_PULL_REQUEST ? { branch: env.PR_BRANCH_NAME?.replace(/^(?:origin|upstream)\//, "") } : { branch: withoutRemote(env.GIT_BRANCH) },
  semaphore: (env) => ({
    head: env.SEMAPHORE_GIT_PR_SHA,
    fromFork: differ(env.SEMAPHORE_GIT_PR_SLUG, env.SEMAPHORE_GIT_REPO_SLUG)
  }),
  travis: (env) => ({
    head: env.TRAVIS_PULL_REQUEST_SHA,
    fromFork: differ(env.TRAVIS_PULL_REQUEST_SLUG, env.TRAVIS_REPO_SLUG)
  }),
  woodpecker
};
var USE_FETCH = "Use --fetch, and name the branch or commit.";
var PULL_REF = /^(?:refs\/)?(?:pull|merge-requests|pull-requests)\/(\d+)\/(merge|head|from)$/;
async function readCiJob(given, cwd) {
  const env = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  const { isCi, service, name: system = "", commit, tag, branch, isPr, pr, prBranch } = await detect(env);
  if (service === void 0)
    throw new import_chunk_VURKP7R4.GitParentError(isCi ? "--ci does not know this CI system." : "--ci found no CI system here.", USE_FETCH);
  const usual = isPr ? { commit, isPull: true, number: pr, branch: prBranch, target: branch } : { commit, tag, branch };
  return jobOf(system, { ...usual, ...SYSTEMS[service]?.(env, cwd) });
}
async function detect(env) {
  const { default: envCi } = await Promise.resolve().then(() => __toESM(require("./env-ci-JOKXONQW.js")));
  try {
    return envCi({ env, cwd: import_node_os.devNull });
  } catch (error) {
    throw new import_chunk_VURKP7R4.GitParentError(`The CI system's variables could not be read (${(0, import_chunk_VURKP7R4.messageOf)(error)}).`, USE_FETCH);
  }
}
function jobOf(system, variables) {
  const { commit, head, fromFork, upstreamVariable, hasNoBranch, draft, closed, queue, before = "" } = variables;
  const job = {
    system,
    commit,
    queue,
    before: (0, import_chunk_VURKP7R4.isCommitId)(before) ? before : void 0,
    defaultBranch: plainName(variables.defaultBranch)
  };
  const [pullRef, numberInRef, kind] = PULL_REF.exec(variables.branch ?? "") ?? [];
  const branch = pullRef ? void 0 : plainName(variables.branch);
  const target = plainName(variables.target);
  if (!variables.isPull && !pullRef && target === void 0)
    return variables.tag !== void 0 || variables.branch?.startsWith("refs/tags/") ? { ...job, isTag: true } : { ...job, branch };
  const number = Number(variables.number ?? numberInRef) || 0;
  const isTestMerge = variables.isTestMerge ?? kind === "merge";
  return {
    ...job,
    branch,
    pull: { number, target, head, fromFork, isTestMerge, upstreamVariable, hasNoBranch, draft, closed }
  };
}
var plainName = (name) => name === void 0 || /^refs\/(?!heads\/)|^<default>$/.test(name) ? void 0 : name.replace(/^refs\/heads\//, "");
