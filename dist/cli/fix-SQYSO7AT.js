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
  runFix: () => runFix
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FAAKFIKX = require("./chunk-FAAKFIKX.js");
var import_chunk_SQ2EWR4Z = require("./chunk-SQ2EWR4Z.js");
var import_chunk_76IJS5ND = require("./chunk-76IJS5ND.js");
var import_chunk_2XQDQTJB = require("./chunk-2XQDQTJB.js");
var import_chunk_EZDXWLSL = require("./chunk-EZDXWLSL.js");
var import_chunk_K2QGGFE5 = require("./chunk-K2QGGFE5.js");
var import_chunk_DMQA2A2P = require("./chunk-DMQA2A2P.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
async function judgeAfterwards(session, settings, { fixed, pushOutcome, resolving }, dryRunGit) {
  const moves = fixed.flatMap((each) => each.moves);
  const didMore = fixed.some(({ records }) => records.length) || Boolean(pushOutcome?.sent.length);
  const hasChanged = moves.length > 0 || didMore;
  const repository = !hasChanged ? session.repository : dryRunGit ? asIfMoved(session.repository, dryRunGit, moves) : didMore || resolving || session.live ? await reopened(session.repository) : withMoves(session.repository, moves);
  const branch = (hasChanged ? fixed[0]?.stack.asked?.subject.branch : void 0) ?? session.target.branch;
  const after = { ...session, repository, isFix: true, target: { ...session.target, branch } };
  const mayFail = fixed.flatMap(({ stack: { members, asked: asked2 } }) => members.filter((member) => {
    const layer = moves.find((move) => move.layer.judged === member)?.layer;
    const isLeft = (problem) => !layer || !(0, import_chunk_VURKP7R4.fixes)(layer, problem) || problem.kind === "fixups";
    const hasWork = member.lineage.divergences[0]?.own.some(({ id }) => !(0, import_chunk_VURKP7R4.isStale)(member.ownership.whose.get(id)));
    return member !== asked2 && hasWork && member.verdict.problems.some(isLeft);
  }));
  const asked = await (0, import_chunk_VURKP7R4.judgeTarget)(after, settings);
  const failing = [];
  for (const { subject } of mayFail)
    failing.push(await (0, import_chunk_VURKP7R4.judgeTarget)({ ...after, target: { ...after.target, branch: import_chunk_VURKP7R4.BRANCH_PREFIX + subject.branch } }, { ...settings, baseBranch: void 0 }));
  const explained = (result) => dryRunGit && result.kind === "judged" ? withTrueReason(result, moves) : result;
  return { asked: explained(asked), failing: failing.filter((result) => !(0, import_chunk_VURKP7R4.passes)(result)).map(explained) };
}
var reopened = async ({ git }) => ({ ...await (0, import_chunk_VURKP7R4.openRepository)(git), git });
function withTrueReason(result, moves) {
  const { layer } = moves.find(({ branch }) => branch === result.subject.branch) ?? {};
  if (!layer || result.lineage.choice.source !== "recorded")
    return result;
  const before = layer.judged.lineage.choice;
  const { candidates } = result.lineage.choice;
  const choice = layer.parent === before.candidates[0] ? { ...before, candidates } : { ...result.lineage.choice, source: "input", because: "the move names it" };
  return { ...result, lineage: { ...result.lineage, choice } };
}
function withMoves(repository, moves) {
  const branches = repository.branches.map((branch) => {
    const move = branch.remote === void 0 && moves.find((each) => each.branch === branch.name);
    return move ? { ...branch, tip: move.to } : branch;
  });
  return { ...repository, branches };
}
function asIfMoved(repository, git, moves) {
  const records = moves.filter(({ layer }) => !layer.judged.lineage.rule).map(({ branch, layer }) => [branch, [layer.parent.name]]);
  return {
    ...withMoves(repository, moves),
    git: (0, import_chunk_VURKP7R4.offline)(git),
    recordedParents: new Map([...repository.recordedParents, ...records])
  };
}
async function fixStack(site, stack, onto, earlier) {
  const { repository, view } = site.opened;
  const planned = await (0, import_chunk_FAAKFIKX.planOrRefuse)(view.history, { ...stack, onto });
  if (!planned.length)
    return { stack, moves: [], records: [], chores: [] };
  const worktrees = await site.worktrees();
  await (0, import_chunk_76IJS5ND.refuseIfUnmovable)(repository, worktrees, new Set(planned.map(({ branch }) => branch)));
  const parents = planned.map(({ parent }) => parent);
  if (site.live)
    await (0, import_chunk_2XQDQTJB.fetchTips)(repository, site.git, parents, site.live);
  return (0, import_chunk_FAAKFIKX.withBuildSite)(site, async (buildSite) => {
    const { moves, conflicting } = await (0, import_chunk_FAAKFIKX.buildStack)(buildSite, planned, site.request);
    const records = conflicting || !onto ? [] : await (0, import_chunk_FAAKFIKX.recordChangeFor)(repository, stack.asked?.subject.branch ?? "", onto.name);
    if (conflicting)
      await (0, import_chunk_FAAKFIKX.refuseIfUnready)(worktrees, conflicting, (0, import_chunk_FAAKFIKX.foundationOf)(conflicting, moves));
    if (site.signals.isInterrupted())
      throw (0, import_chunk_VURKP7R4.interrupted)();
    const change = { moves: moves.map(({ branch, from, to }) => ({ branch, from, to })), records };
    const message = site.settings.fixBy === "merge" ? import_chunk_VURKP7R4.MERGE_MESSAGE : import_chunk_VURKP7R4.FIX_MESSAGE;
    const chores = await (0, import_chunk_FAAKFIKX.applyChange)(site, { change, earlier, message, built: moves, isCutShort: Boolean(conflicting) }, buildSite.dir);
    return { stack, moves, records, conflicting, chores };
  });
}
var moveUnderMerge = () => new import_chunk_VURKP7R4.Refusal("A move rewrites the branch, and fix-by is 'merge'.", "If a forced push is allowed here, add --fix-by rebase.");
var longLivedMove = (branch) => new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(branch)} is long-lived, and others build on it.`, "Name a topic branch.");
var mergedMove = (branch) => new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(branch)} has been merged, so it has no commits to move.`, "To take them elsewhere, use 'git cherry-pick'.");
var parentlessMove = (branch) => new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(branch)} has no parent, so it is not known which commits are its own.`, "Name its present parent with --base-branch.");
var ownParent = (branch) => new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(branch)} cannot be its own parent.`, "Name the branch that it is to go into.");
var parentAbove = (parent, branch, why = `is stacked on ${(0, import_chunk_VURKP7R4.quoted)(branch)}`) => new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(parent)} ${why}.`, `Move ${(0, import_chunk_VURKP7R4.quoted)(parent)} elsewhere first, or name another parent.`);
var forbiddenParent = (rule, parent, branch) => new import_chunk_VURKP7R4.Refusal(`The rule ${(0, import_chunk_VURKP7R4.quoted)(rule.text)} does not allow ${(0, import_chunk_VURKP7R4.quoted)(parent)} as the parent of ${(0, import_chunk_VURKP7R4.quoted)(branch)}.`, "Name a parent that it allows.");
async function newParentFor({ repository, view }, settings, asked, name, links) {
  const { subject, index, lineage, ownership } = asked;
  const { branch = "", head } = subject;
  const pinned = (0, import_chunk_VURKP7R4.pinnedBy)(repository, name);
  const parent = repository.branches.find((each) => pinned && each.name === pinned.name && each.remote === pinned.remote) ?? (0, import_chunk_VURKP7R4.requireBranch)(index.branches, name, "--onto");
  if (settings.fixBy === "merge")
    throw moveUnderMerge();
  if (lineage.isLongLived)
    throw longLivedMove(branch);
  if (ownership.isMerged)
    throw mergedMove(branch);
  if (!lineage.divergences[0] || lineage.divergences[0].status === "unrelated")
    throw parentlessMove(branch);
  if (parent.name === branch)
    throw ownParent(branch);
  if ((0, import_chunk_VURKP7R4.stackAbove)(branch, links).has(parent.name))
    throw parentAbove(parent.name, branch);
  const why = await view.history.answer((graph) => (0, import_chunk_SQ2EWR4Z.whyNotBeneath)(graph, index, { name: branch, tip: head }, parent));
  if (why !== void 0)
    throw parentAbove(parent.name, branch, why);
  const rule = (0, import_chunk_VURKP7R4.ruleFor)(subject, index, settings);
  const reached = [parent.name, ...index.basesBelow(parent.name).slice(-1)];
  if (rule && !reached.some((each) => (0, import_chunk_VURKP7R4.isAllowedBy)(rule, index, each)))
    throw forbiddenParent(rule, parent.name, branch);
  return parent;
}
async function fixStacks(session, settings, request, git, signals) {
  if (session.repository.rebasing)
    throw (0, import_chunk_VURKP7R4.underWay)("rebase");
  if ((0, import_chunk_VURKP7R4.isMerging)(session.repository))
    throw (0, import_chunk_VURKP7R4.underWay)("merge");
  request.onStep?.("Finding the parents, and looking for work that has landed.");
  const prepared = (0, import_chunk_76IJS5ND.prepare)(session, request.isDryRun);
  prepared.catch(() => void 0);
  return (0, import_chunk_VURKP7R4.withView)({ ...session, isFix: true }, settings, async (opened) => {
    const stacks = new import_chunk_FAAKFIKX.Stacks(opened, settings);
    const found = await stacks.find(request);
    await prepared.catch((error) => {
      if (!(error instanceof import_chunk_76IJS5ND.TooOldError))
        throw error;
    });
    const judged = found.flatMap((each) => "stack" in each ? [each.stack] : []);
    const judgingOthers = stacks.othersBesides(judged).catch(() => []);
    const site = {
      opened,
      settings,
      request,
      git,
      signals,
      live: session.live,
      worktrees: async () => (0, import_chunk_FAAKFIKX.worktreesFor)(git, await prepared)
    };
    try {
      const { fixed, skipped } = await (request.scope === "all" ? fixAll(site, found) : fixAsked(site, stacks, judged));
      const stopped = fixed.find(({ conflicting }) => conflicting);
      const isCutShort2 = signals.isInterrupted();
      const whole = fixed.filter((each) => each !== stopped);
      const pushing = await pushFixed(git, whole, isCutShort2 ? { ...request, pushes: false } : request);
      const resolving = stopped?.conflicting && !request.isDryRun && !isCutShort2 ? await (0, import_chunk_FAAKFIKX.startResolving)(await prepared, stopped.conflicting, (0, import_chunk_FAAKFIKX.foundationOf)(stopped.conflicting, stopped.moves)) : void 0;
      const others = await judgingOthers;
      const landed = [...judged.flatMap(({ members }) => members), ...others].filter(({ ownership }) => ownership.isMerged);
      const moved = new Set(fixed.flatMap(({ moves }) => moves.map(({ branch }) => branch)));
      const leftAbove = others.filter((other) => request.scope === "branch" && (0, import_chunk_VURKP7R4.isFixable)(other) && moved.has(other.lineage.choice.candidates[0]?.name ?? ""));
      return { fixed, skipped, resolving, ...pushing, landed, leftAbove };
    } finally {
      await judgingOthers;
    }
  }).finally(() => prepared.catch(() => void 0));
}
async function pushFixed(git, fixed, request) {
  const { pushes, scope } = request;
  const email = pushes ? await (0, import_chunk_76IJS5ND.userEmail)(git) : void 0;
  const tips = new Map(fixed.flatMap(({ moves }) => moves.map(({ branch, to }) => [branch, to])));
  const unsyncedIn = ({ stack }) => stack.members.filter((member) => pushes && (0, import_chunk_VURKP7R4.isFixable)(member) && member.copy.unseen?.hasDiverged);
  const stacks = fixed.filter((each) => !unsyncedIn(each).length && (pushes || each.moves.length || scope !== "all")).map(({ stack }) => (0, import_chunk_VURKP7R4.layersToPush)(stack, { tips, email, mayPublish: !pushes || scope !== "all" }));
  return { pushOutcome: await (0, import_chunk_76IJS5ND.pushStacks)(git, stacks, tips, request), unsynced: fixed.flatMap(unsyncedIn) };
}
async function fixAsked(site, stacks, [stack]) {
  const { opened, settings, request } = site;
  if (!stack)
    return { fixed: [], skipped: [] };
  const onto = request.onto === void 0 || !stack.asked ? void 0 : await newParentFor(opened, settings, stack.asked, request.onto, await stacks.links());
  return { fixed: [await fixStack(site, stack, onto, import_chunk_FAAKFIKX.NO_CHANGE)], skipped: [] };
}
async function fixAll(site, found) {
  const { done, skipped } = await (0, import_chunk_FAAKFIKX.attemptEach)(site, found, (each, resolves, earlier) => {
    if (!("stack" in each))
      return Promise.reject(each.refusal);
    const moves = earlier.flatMap((fixed) => fixed.moves.map(({ branch, from, to }) => ({ branch, from, to })));
    return fixStack({ ...site, request: { ...site.request, resolves } }, each.stack, void 0, { ...import_chunk_FAAKFIKX.NO_CHANGE, moves });
  });
  return { fixed: done, skipped: [...skipped].map(([{ names }, refusal]) => ({ names, refusal })) };
}
var movesIn = ({ fixed }) => fixed.flatMap(({ moves }) => moves);
var troublesIn = (run) => ({
  ...run,
  conflicting: run.fixed.find(({ conflicting }) => conflicting)?.conflicting,
  hasMoved: movesIn(run).length > 0
});
var orTroublesIn = (outcome) => outcome instanceof import_chunk_VURKP7R4.Refusal ? outcome : troublesIn(outcome);
function staleRemoteLayers(done) {
  const moved = new Set(movesIn(done).map(({ branch }) => branch));
  return done.fixed.flatMap(({ stack }) => stack.remoteOnly.filter((judged) => !(0, import_chunk_VURKP7R4.passes)(judged) || moved.has(judged.lineage.choice.candidates[0]?.name ?? "")).flatMap(({ subject, index }) => index.branches.filter(({ name }) => name === subject.branch)));
}
var isTolerated = (judged) => (0, import_chunk_VURKP7R4.passes)(judged) && (0, import_chunk_VURKP7R4.isFixable)(judged) && judged.lineage.choice.confidence !== "ambiguous" && judged.lineage.divergences[0]?.status === "behind" && judged.settings.require.some((name) => name === "rebased" || name === "up-to-date");
var landedIn = ({ repository }, { landed }) => landed.map(({ subject, lineage }) => (0, import_chunk_VURKP7R4.landedBranch)(repository, subject.branch ?? "", lineage.choice.candidates[0]?.name ?? ""));
function printFixRun(session, done, { isDryRun = false, pushes, scope, again }) {
  const { fixed, pushOutcome } = done;
  const moves = movesIn(done);
  const records = fixed.flatMap((each) => each.records).map(({ branch, to }) => (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`The recorded parent of ${(0, import_chunk_VURKP7R4.code)(branch)} ${isDryRun ? "would be" : "is now"} ${(0, import_chunk_VURKP7R4.code)(to ?? "")}.`));
  const isStopped = fixed.some(({ conflicting }) => conflicting);
  const pushing = pushOutcome && (pushes || moves.length) ? (0, import_chunk_EZDXWLSL.pushesText)(pushOutcome, isDryRun) : [];
  const isIdle = !moves.length && !records.length && !(0, import_chunk_76IJS5ND.isCutShort)(troublesIn(done));
  const sections = [
    [...moves.flatMap((move) => (0, import_chunk_EZDXWLSL.movedText)(move, isDryRun)), ...records],
    isIdle && (scope === "all" || isDryRun && fixed.length) ? [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`No branch ${isDryRun ? "would move" : "had to move"}.`)] : [],
    isIdle && fixed.some(({ stack }) => stack.asked && isTolerated(stack.asked)) ? [
      (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Being this far behind is allowed here, so nothing was moved. To catch up all the same, add ${(0, import_chunk_VURKP7R4.code)("--max-behind 0")}.`)
    ] : [],
    [
      ...pushing,
      ...pushes && fixed.length && !pushing.length && !(0, import_chunk_76IJS5ND.isCutShort)(troublesIn(done)) ? [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`There is nothing to push.`)] : [],
      ...moves.length && !isDryRun && !isStopped ? [import_chunk_76IJS5ND.HOW_TO_UNDO] : []
    ],
    (0, import_chunk_VURKP7R4.choresText)(fixed.flatMap(({ chores }) => chores)),
    isStopped ? [] : (0, import_chunk_EZDXWLSL.leftAboveText)(done.leftAbove.flatMap(({ subject }) => subject.branch ?? []), again),
    (0, import_chunk_EZDXWLSL.remoteOnlyText)(staleRemoteLayers(done)),
    isStopped ? [] : (0, import_chunk_VURKP7R4.landedText)(landedIn(session, done))
  ];
  const words = (0, import_chunk_VURKP7R4.inParagraphs)(sections.map((blocks) => (0, import_chunk_VURKP7R4.terminalLines)(blocks, (0, import_chunk_VURKP7R4.paintFor)(process.stdout))));
  if (words)
    (0, import_chunk_VURKP7R4.printAdvice)(scope === "all" ? words : `${words}
`);
}
function exitCodeAfter(outcome, { asked, failing }, { scope }) {
  if (outcome instanceof import_chunk_VURKP7R4.Refusal || (0, import_chunk_76IJS5ND.isCutShort)(troublesIn(outcome)))
    return import_chunk_VURKP7R4.EXIT.no;
  return [...scope === "all" ? [] : [asked], ...failing].some((result) => (0, import_chunk_VURKP7R4.exitCodeOf)(result) !== import_chunk_VURKP7R4.EXIT.yes) ? import_chunk_VURKP7R4.EXIT.no : import_chunk_VURKP7R4.EXIT.yes;
}
async function reportInWords(outcome, request, judging) {
  const afterwards = outcome instanceof import_chunk_VURKP7R4.Refusal || !(0, import_chunk_76IJS5ND.isCutShort)(troublesIn(outcome)) ? await judging?.() : void 0;
  if (afterwards?.asked.kind === "undetermined" && request.scope !== "all")
    throw afterwards.asked.error;
  (0, import_chunk_VURKP7R4.printError)((0, import_chunk_76IJS5ND.troublesText)(orTroublesIn(outcome), request));
  if (!afterwards || outcome instanceof import_chunk_VURKP7R4.Refusal)
    return import_chunk_VURKP7R4.EXIT.no;
  const results = [...request.scope === "all" ? [] : [afterwards.asked], ...afterwards.failing];
  const hasMoved = movesIn(outcome).length > 0;
  const texts = results.map((result) => (0, import_chunk_VURKP7R4.explanationText)(result, null));
  if (texts.length)
    (0, import_chunk_VURKP7R4.printAdvice)(`${request.isDryRun && hasMoved ? "Afterwards:\n" : ""}${texts.join("\n")}`);
  return exitCodeAfter(outcome, afterwards, request);
}
async function reportAsJson(session, outcome, done, request, judging) {
  const afterwards = await judging();
  const moves = movesIn(done);
  (0, import_chunk_VURKP7R4.printJson)({
    ...(0, import_chunk_VURKP7R4.reportOf)(afterwards.asked),
    moved: moves.map(({ branch, from, to, layer }) => ({
      branch,
      from,
      to,
      leftOut: layer.leftOut.map(({ commit }) => commit.id).reverse(),
      pushCommand: (0, import_chunk_76IJS5ND.pushCommandOf)([(0, import_chunk_VURKP7R4.pushOf)(layer.judged.subject, layer.judged.copy, layer.judged.settings) ?? []].flat())
    })),
    ...(0, import_chunk_76IJS5ND.runJson)(orTroublesIn(outcome), request.isDryRun ? [] : moves),
    failing: afterwards.failing.map(({ subject }) => subject?.branch),
    remoteOnly: staleRemoteLayers(done).map(({ name }) => name),
    landed: landedIn(session, done).map(({ name }) => name)
  });
  if (afterwards.asked.kind === "undetermined" && request.scope !== "all" && !done.resolving)
    throw afterwards.asked.error;
  (0, import_chunk_VURKP7R4.printError)((0, import_chunk_76IJS5ND.troublesText)(orTroublesIn(outcome), request));
  return exitCodeAfter(outcome, afterwards, request);
}
function requestOf(invocation, branch) {
  const { switches } = invocation;
  if (switches.has("all") && branch !== void 0)
    throw (0, import_chunk_VURKP7R4.usageError)("--all fixes every stack, and takes no branch.", "For the stack of one branch, use --stack.");
  return {
    scope: switches.has("all") ? "all" : switches.has("stack") ? "stack" : "branch",
    onto: switches.get("onto"),
    isDryRun: switches.has("dry-run"),
    resolves: switches.has("resolve"),
    pushes: switches.has("push"),
    onStep: import_chunk_VURKP7R4.tellStep,
    again: (0, import_chunk_VURKP7R4.commandLineFor)(invocation, switches.has("onto") ? "move" : "fix", branch, ["stack", "all", "push", "fetch"])
  };
}
async function fetched(invocation, session) {
  const { cwd, switches } = invocation;
  if (!switches.has("fetch"))
    return session;
  const { fetchFirst } = await Promise.resolve().then(() => __toESM(require("./fetch-first-NEB2FNJ4.js")));
  const asksRemote = await fetchFirst(session.repository, switches.has("dry-run"), import_chunk_VURKP7R4.TOLD);
  return { ...await (0, import_chunk_VURKP7R4.openSession)(cwd, (0, import_chunk_VURKP7R4.layerFor)(invocation), import_chunk_VURKP7R4.warn), live: asksRemote ? import_chunk_VURKP7R4.TOLD : void 0 };
}
async function runFix(invocation) {
  const opened = await (0, import_chunk_VURKP7R4.openSession)(invocation.cwd, (0, import_chunk_VURKP7R4.layerFor)(invocation), import_chunk_VURKP7R4.warn, invocation.opening);
  if (!invocation.switches.has("fetch"))
    (0, import_chunk_VURKP7R4.readAhead)(opened);
  (0, import_chunk_VURKP7R4.noteBranchNames)(opened.repository);
  const isMove = invocation.switches.has("onto");
  const request = requestOf(invocation, opened.target.branch ?? (isMove ? opened.repository.currentBranch : void 0));
  return (0, import_chunk_76IJS5ND.changingClone)(opened, request.isDryRun, async (locked, git, signals) => {
    const session = await fetched(invocation, locked);
    (0, import_chunk_VURKP7R4.noteBranchNames)(session.repository);
    const settings = await (0, import_chunk_VURKP7R4.settingsOf)(session);
    const outcome = await (0, import_chunk_VURKP7R4.refusalOr)(fixStacks(session, settings, request, git, signals));
    const done = outcome instanceof import_chunk_VURKP7R4.Refusal ? { fixed: [], skipped: [], landed: [], leftAbove: [] } : outcome;
    if (!invocation.json && done === outcome)
      printFixRun(session, done, request);
    const afterwards = () => judgeAfterwards({ ...session, skipsDiffBase: !invocation.json }, settings, done, request.isDryRun ? git : void 0);
    return invocation.json ? reportAsJson(session, outcome, done, request, afterwards) : reportInWords(outcome, request, signals.isInterrupted() ? void 0 : afterwards);
  });
}
