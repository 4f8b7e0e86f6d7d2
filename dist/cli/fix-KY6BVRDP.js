import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  NO_CHANGE,
  Stacks,
  applyChange,
  attemptEach,
  buildStack,
  foundationOf,
  planOrRefuse,
  recordChangeFor,
  refuseIfUnready,
  startResolving,
  withBuildSite,
  worktreesFor
} from "./chunk-BRKODB5Q.js";
import {
  fetchTips
} from "./chunk-WQRYVWR4.js";
import {
  HOW_TO_UNDO,
  TooOldError,
  changingClone,
  isCutShort,
  prepare,
  pushCommandOf,
  pushStacks,
  refuseIfUnmovable,
  runJson,
  troublesText,
  userEmail
} from "./chunk-AEO73HFQ.js";
import {
  leftAboveText,
  movedText,
  pushesText,
  remoteOnlyText
} from "./chunk-UTTENYZA.js";
import {
  whyNotBeneath
} from "./chunk-42CEXN6T.js";
import {
  exitCodeOf,
  explanationText,
  judgeTarget,
  landedBranch,
  landedText,
  passes,
  reportOf
} from "./chunk-5KUC7EEV.js";
import {
  choresText,
  isMerging,
  underWay
} from "./chunk-GZNTNG7O.js";
import "./chunk-HIPZGQU2.js";
import {
  EXIT,
  TOLD,
  openSession,
  paintFor,
  printAdvice,
  printError,
  printJson,
  settingsOf,
  warn,
  withView
} from "./chunk-VUBFSVLH.js";
import {
  Refusal,
  fixes,
  inParagraphs,
  interrupted,
  isAllowedBy,
  refusalOr,
  ruleFor,
  terminalLines,
  text
} from "./chunk-YLKRTWGK.js";
import {
  FIX_MESSAGE,
  MERGE_MESSAGE,
  isFixable,
  layersToPush,
  pushOf,
  stackAbove
} from "./chunk-6KK6BOMD.js";
import {
  isStale
} from "./chunk-6COEKZNY.js";
import "./chunk-NRPERZE4.js";
import {
  code,
  offline,
  openRepository,
  pinnedBy,
  say
} from "./chunk-2WHBQAWS.js";
import "./chunk-GDPKVO37.js";
import {
  commandLineFor,
  layerFor,
  usageError
} from "./chunk-7RJ3N4B7.js";
import {
  noteBranchNames
} from "./chunk-RVUZN7K6.js";
import "./chunk-7L5BLAKV.js";
import "./chunk-DKZDVNBK.js";
import "./chunk-SHBMXKB2.js";
import {
  BRANCH_PREFIX,
  quoted,
  requireBranch
} from "./chunk-OCDFYT5J.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/runs/fix/afterwards.js
async function judgeAfterwards(session, settings, { fixed, pushOutcome }, dryRunGit) {
  const moves = fixed.flatMap((each) => each.moves);
  const hasChanged = moves.length > 0 || fixed.some(({ records }) => records.length) || Boolean(pushOutcome?.sent.length);
  const repository = !hasChanged ? session.repository : dryRunGit ? asIfMoved(session.repository, dryRunGit, moves) : await reopened(session.repository);
  const branch = (hasChanged ? fixed[0]?.stack.asked?.subject.branch : void 0) ?? session.target.branch;
  const after = { ...session, repository, isFix: true, target: { ...session.target, branch } };
  const mayFail = fixed.flatMap(({ stack: { members, asked: asked2 } }) => members.filter((member) => {
    const layer = moves.find((move) => move.layer.judged === member)?.layer;
    const isLeft = (problem) => !layer || !fixes(layer, problem) || problem.kind === "fixups";
    const hasWork = member.lineage.divergences[0]?.own.some(({ id }) => !isStale(member.ownership.whose.get(id)));
    return member !== asked2 && hasWork && member.verdict.problems.some(isLeft);
  }));
  const asked = await judgeTarget(after, settings);
  const failing = [];
  for (const { subject } of mayFail)
    failing.push(await judgeTarget({ ...after, target: { ...after.target, branch: BRANCH_PREFIX + subject.branch } }, { ...settings, baseBranch: void 0 }));
  const explained = (result) => dryRunGit && result.kind === "judged" ? withTrueReason(result, moves) : result;
  return { asked: explained(asked), failing: failing.filter((result) => !passes(result)).map(explained) };
}
var reopened = async ({ git }) => ({ ...await openRepository(git), git });
function withTrueReason(result, moves) {
  const { layer } = moves.find(({ branch }) => branch === result.subject.branch) ?? {};
  if (!layer || result.lineage.choice.source !== "recorded")
    return result;
  const before = layer.judged.lineage.choice;
  const { candidates } = result.lineage.choice;
  const choice = layer.parent === before.candidates[0] ? { ...before, candidates } : { ...result.lineage.choice, source: "input", because: "the move names it" };
  return { ...result, lineage: { ...result.lineage, choice } };
}
function asIfMoved(repository, git, moves) {
  const branches = repository.branches.map((branch) => {
    const move = branch.remote === void 0 && moves.find((each) => each.branch === branch.name);
    return move ? { ...branch, tip: move.to } : branch;
  });
  const records = moves.filter(({ layer }) => !layer.judged.lineage.rule).map(({ branch, layer }) => [branch, [layer.parent.name]]);
  return {
    ...repository,
    git: offline(git),
    branches,
    recordedParents: new Map([...repository.recordedParents, ...records])
  };
}

// lib/runs/fix/fix-stack.js
async function fixStack(site, stack, onto, earlier) {
  const { repository, view } = site.opened;
  const planned = await planOrRefuse(view.history, { ...stack, onto });
  if (!planned.length)
    return { stack, moves: [], records: [], chores: [] };
  const worktrees = await site.worktrees();
  await refuseIfUnmovable(repository, worktrees, new Set(planned.map(({ branch }) => branch)));
  const parents = planned.map(({ parent }) => parent);
  if (site.live)
    await fetchTips(repository, site.git, parents, site.live);
  return withBuildSite(site, async (buildSite) => {
    const { moves, conflicting } = await buildStack(buildSite, planned, site.request);
    const records = conflicting || !onto ? [] : await recordChangeFor(repository, stack.asked?.subject.branch ?? "", onto.name);
    if (conflicting)
      await refuseIfUnready(worktrees, conflicting, foundationOf(conflicting, moves));
    if (site.signals.isInterrupted())
      throw interrupted();
    const change = { moves: moves.map(({ branch, from, to }) => ({ branch, from, to })), records };
    const message = site.settings.fixBy === "merge" ? MERGE_MESSAGE : FIX_MESSAGE;
    const chores = await applyChange(site, { change, earlier, message, built: moves, isCutShort: Boolean(conflicting) }, buildSite.dir);
    return { stack, moves, records, conflicting, chores };
  });
}

// lib/render/new-parent.js
var moveUnderMerge = () => new Refusal("A move rewrites the branch, and fix-by is 'merge'.", "If a forced push is allowed here, add --fix-by rebase.");
var longLivedMove = (branch) => new Refusal(`${quoted(branch)} is long-lived, and others build on it.`, "Name a topic branch.");
var mergedMove = (branch) => new Refusal(`${quoted(branch)} has been merged, so it has no commits to move.`, "To take them elsewhere, use 'git cherry-pick'.");
var parentlessMove = (branch) => new Refusal(`${quoted(branch)} has no parent, so it is not known which commits are its own.`, "Name its present parent with --base-branch.");
var ownParent = (branch) => new Refusal(`${quoted(branch)} cannot be its own parent.`, "Name the branch that it is to go into.");
var parentAbove = (parent, branch, why = `is stacked on ${quoted(branch)}`) => new Refusal(`${quoted(parent)} ${why}.`, `Move ${quoted(parent)} elsewhere first, or name another parent.`);
var forbiddenParent = (rule, parent, branch) => new Refusal(`The rule ${quoted(rule.text)} does not allow ${quoted(parent)} as the parent of ${quoted(branch)}.`, "Name a parent that it allows.");

// lib/runs/fix/onto.js
async function newParentFor({ repository, view }, settings, asked, name, links) {
  const { subject, index, lineage, ownership } = asked;
  const { branch = "", head } = subject;
  const pinned = pinnedBy(repository, name);
  const parent = repository.branches.find((each) => pinned && each.name === pinned.name && each.remote === pinned.remote) ?? requireBranch(index.branches, name, "--onto");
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
  if (stackAbove(branch, links).has(parent.name))
    throw parentAbove(parent.name, branch);
  const why = await view.history.answer((graph) => whyNotBeneath(graph, index, { name: branch, tip: head }, parent));
  if (why !== void 0)
    throw parentAbove(parent.name, branch, why);
  const rule = ruleFor(subject, index, settings);
  const reached = [parent.name, ...index.basesBelow(parent.name).slice(-1)];
  if (rule && !reached.some((each) => isAllowedBy(rule, index, each)))
    throw forbiddenParent(rule, parent.name, branch);
  return parent;
}

// lib/runs/fix/run.js
async function fixStacks(session, settings, request, git, signals) {
  if (session.repository.rebasing)
    throw underWay("rebase");
  if (isMerging(session.repository))
    throw underWay("merge");
  const prepared = prepare(session, request.isDryRun);
  prepared.catch(() => void 0);
  return withView({ ...session, isFix: true }, settings, async (opened) => {
    const stacks = new Stacks(opened, settings);
    const found = await stacks.find(request);
    await prepared.catch((error) => {
      if (!(error instanceof TooOldError))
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
      worktrees: async () => worktreesFor(git, await prepared)
    };
    try {
      const { fixed, skipped } = await (request.scope === "all" ? fixAll(site, found) : fixAsked(site, stacks, judged));
      const stopped = fixed.find(({ conflicting }) => conflicting);
      const isCutShort2 = signals.isInterrupted();
      const whole = fixed.filter((each) => each !== stopped);
      const pushing = await pushFixed(git, whole, isCutShort2 ? { ...request, pushes: false } : request);
      const resolving = stopped?.conflicting && !request.isDryRun && !isCutShort2 ? await startResolving(await prepared, stopped.conflicting, foundationOf(stopped.conflicting, stopped.moves)) : void 0;
      const others = await judgingOthers;
      const landed = [...judged.flatMap(({ members }) => members), ...others].filter(({ ownership }) => ownership.isMerged);
      const moved = new Set(fixed.flatMap(({ moves }) => moves.map(({ branch }) => branch)));
      const leftAbove = others.filter((other) => request.scope === "branch" && isFixable(other) && moved.has(other.lineage.choice.candidates[0]?.name ?? ""));
      return { fixed, skipped, resolving, ...pushing, landed, leftAbove };
    } finally {
      await judgingOthers;
    }
  }).finally(() => prepared.catch(() => void 0));
}
async function pushFixed(git, fixed, request) {
  const { pushes, scope } = request;
  const email = pushes ? await userEmail(git) : void 0;
  const tips = new Map(fixed.flatMap(({ moves }) => moves.map(({ branch, to }) => [branch, to])));
  const unsyncedIn = ({ stack }) => stack.members.filter((member) => pushes && isFixable(member) && member.copy.unseen?.hasDiverged);
  const stacks = fixed.filter((each) => !unsyncedIn(each).length && (pushes || each.moves.length || scope !== "all")).map(({ stack }) => layersToPush(stack, { tips, email, mayPublish: !pushes || scope !== "all" }));
  return { pushOutcome: await pushStacks(git, stacks, tips, request), unsynced: fixed.flatMap(unsyncedIn) };
}
async function fixAsked(site, stacks, [stack]) {
  const { opened, settings, request } = site;
  if (!stack)
    return { fixed: [], skipped: [] };
  const onto = request.onto === void 0 || !stack.asked ? void 0 : await newParentFor(opened, settings, stack.asked, request.onto, await stacks.links());
  return { fixed: [await fixStack(site, stack, onto, NO_CHANGE)], skipped: [] };
}
async function fixAll(site, found) {
  const { done, skipped } = await attemptEach(site, found, (each, resolves, earlier) => {
    if (!("stack" in each))
      return Promise.reject(each.refusal);
    const moves = earlier.flatMap((fixed) => fixed.moves.map(({ branch, from, to }) => ({ branch, from, to })));
    return fixStack({ ...site, request: { ...site.request, resolves } }, each.stack, void 0, { ...NO_CHANGE, moves });
  });
  return { fixed: done, skipped: [...skipped].map(([{ names }, refusal]) => ({ names, refusal })) };
}

// lib/cli/fix-report.js
var movesIn = ({ fixed }) => fixed.flatMap(({ moves }) => moves);
var troublesIn = (run) => ({
  ...run,
  conflicting: run.fixed.find(({ conflicting }) => conflicting)?.conflicting,
  hasMoved: movesIn(run).length > 0
});
var orTroublesIn = (outcome) => outcome instanceof Refusal ? outcome : troublesIn(outcome);
function staleRemoteLayers(done) {
  const moved = new Set(movesIn(done).map(({ branch }) => branch));
  return done.fixed.flatMap(({ stack }) => stack.remoteOnly.filter((judged) => !passes(judged) || moved.has(judged.lineage.choice.candidates[0]?.name ?? "")).flatMap(({ subject, index }) => index.branches.filter(({ name }) => name === subject.branch)));
}
var isTolerated = (judged) => passes(judged) && isFixable(judged) && judged.lineage.choice.confidence !== "ambiguous" && judged.lineage.divergences[0]?.status === "behind" && judged.settings.require.some((name) => name === "rebased" || name === "up-to-date");
var landedIn = ({ repository }, { landed }) => landed.map(({ subject, lineage }) => landedBranch(repository, subject.branch ?? "", lineage.choice.candidates[0]?.name ?? ""));
function printFixRun(session, done, { isDryRun = false, pushes, scope, again }) {
  const { fixed, pushOutcome } = done;
  const moves = movesIn(done);
  const records = fixed.flatMap((each) => each.records).map(({ branch, to }) => text(say`The recorded parent of ${code(branch)} ${isDryRun ? "would be" : "is now"} ${code(to ?? "")}.`));
  const isStopped = fixed.some(({ conflicting }) => conflicting);
  const pushing = pushOutcome && (pushes || moves.length) ? pushesText(pushOutcome, isDryRun) : [];
  const isIdle = !moves.length && !records.length && !isCutShort(troublesIn(done));
  const sections = [
    [...moves.flatMap((move) => movedText(move, isDryRun)), ...records],
    isIdle && (scope === "all" || isDryRun && fixed.length) ? [text(say`No branch ${isDryRun ? "would move" : "had to move"}.`)] : [],
    isIdle && fixed.some(({ stack }) => stack.asked && isTolerated(stack.asked)) ? [
      text(say`Being this far behind is allowed here, so nothing was moved. To catch up all the same, add ${code("--max-behind 0")}.`)
    ] : [],
    [
      ...pushing,
      ...pushes && fixed.length && !pushing.length && !isCutShort(troublesIn(done)) ? [text(say`There is nothing to push.`)] : [],
      ...moves.length && !isDryRun && !isStopped ? [HOW_TO_UNDO] : []
    ],
    choresText(fixed.flatMap(({ chores }) => chores)),
    isStopped ? [] : leftAboveText(done.leftAbove.flatMap(({ subject }) => subject.branch ?? []), again),
    remoteOnlyText(staleRemoteLayers(done)),
    isStopped ? [] : landedText(landedIn(session, done))
  ];
  const words = inParagraphs(sections.map((blocks) => terminalLines(blocks, paintFor(process.stdout))));
  if (words)
    printAdvice(scope === "all" ? words : `${words}
`);
}
function exitCodeAfter(outcome, { asked, failing }, { scope }) {
  if (outcome instanceof Refusal || isCutShort(troublesIn(outcome)))
    return EXIT.no;
  return [...scope === "all" ? [] : [asked], ...failing].some((result) => exitCodeOf(result) !== EXIT.yes) ? EXIT.no : EXIT.yes;
}
async function reportInWords(outcome, request, judging) {
  const afterwards = outcome instanceof Refusal || !isCutShort(troublesIn(outcome)) ? await judging?.() : void 0;
  if (afterwards?.asked.kind === "undetermined" && request.scope !== "all")
    throw afterwards.asked.error;
  printError(troublesText(orTroublesIn(outcome), request));
  if (!afterwards || outcome instanceof Refusal)
    return EXIT.no;
  const results = [...request.scope === "all" ? [] : [afterwards.asked], ...afterwards.failing];
  const hasMoved = movesIn(outcome).length > 0;
  const texts = results.map((result) => explanationText(result, null));
  if (texts.length)
    printAdvice(`${request.isDryRun && hasMoved ? "Afterwards:\n" : ""}${texts.join("\n")}`);
  return exitCodeAfter(outcome, afterwards, request);
}
async function reportAsJson(session, outcome, done, request, judging) {
  const afterwards = await judging();
  const moves = movesIn(done);
  printJson({
    ...reportOf(afterwards.asked),
    moved: moves.map(({ branch, from, to, layer }) => ({
      branch,
      from,
      to,
      leftOut: layer.leftOut.map(({ commit }) => commit.id).reverse(),
      pushCommand: pushCommandOf([pushOf(layer.judged.subject, layer.judged.copy, layer.judged.settings) ?? []].flat())
    })),
    ...runJson(orTroublesIn(outcome), request.isDryRun ? [] : moves),
    failing: afterwards.failing.map(({ subject }) => subject?.branch),
    remoteOnly: staleRemoteLayers(done).map(({ name }) => name),
    landed: landedIn(session, done).map(({ name }) => name)
  });
  if (afterwards.asked.kind === "undetermined" && request.scope !== "all" && !done.resolving)
    throw afterwards.asked.error;
  printError(troublesText(orTroublesIn(outcome), request));
  return exitCodeAfter(outcome, afterwards, request);
}

// lib/cli/fix.js
function requestOf(invocation, branch) {
  const { switches } = invocation;
  if (switches.has("all") && branch !== void 0)
    throw usageError("--all fixes every stack, and takes no branch.", "For the stack of one branch, use --stack.");
  return {
    scope: switches.has("all") ? "all" : switches.has("stack") ? "stack" : "branch",
    onto: switches.get("onto"),
    isDryRun: switches.has("dry-run"),
    resolves: switches.has("resolve"),
    pushes: switches.has("push"),
    again: commandLineFor(invocation, switches.has("onto") ? "move" : "fix", branch, ["stack", "all", "push", "fetch"])
  };
}
async function fetched(invocation, session) {
  const { cwd, switches } = invocation;
  if (!switches.has("fetch"))
    return session;
  const { fetchFirst } = await import("./fetch-first-BNJJPMLP.js");
  const asksRemote = await fetchFirst(session.repository, switches.has("dry-run"), TOLD);
  return { ...await openSession(cwd, layerFor(invocation), warn), live: asksRemote ? TOLD : void 0 };
}
async function runFix(invocation) {
  const opened = await openSession(invocation.cwd, layerFor(invocation), warn);
  noteBranchNames(opened.repository);
  const isMove = invocation.switches.has("onto");
  const request = requestOf(invocation, opened.target.branch ?? (isMove ? opened.repository.currentBranch : void 0));
  return changingClone(opened, request.isDryRun, async (locked, git, signals) => {
    const session = await fetched(invocation, locked);
    noteBranchNames(session.repository);
    const settings = await settingsOf(session);
    const outcome = await refusalOr(fixStacks(session, settings, request, git, signals));
    const done = outcome instanceof Refusal ? { fixed: [], skipped: [], landed: [], leftAbove: [] } : outcome;
    if (!invocation.json && done === outcome)
      printFixRun(session, done, request);
    const afterwards = () => judgeAfterwards(session, settings, done, request.isDryRun ? git : void 0);
    return invocation.json ? reportAsJson(session, outcome, done, request, afterwards) : reportInWords(outcome, request, signals.isInterrupted() ? void 0 : afterwards);
  });
}
export {
  runFix
};
