import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  MERGE_UNDER_WAY,
  hasJournal,
  isMerging
} from "./chunk-GZNTNG7O.js";
import {
  indexBranches
} from "./chunk-HIPZGQU2.js";
import {
  EXIT,
  TOLD,
  checkConsistency,
  openSession,
  paintFor,
  print,
  printAdvice,
  printError,
  printJson,
  remark,
  settingsOf,
  warn,
  withView
} from "./chunk-VUBFSVLH.js";
import {
  ASK_FOR_IT,
  CREATED_FROM,
  NO_FIX,
  blockLines,
  blocksOf,
  bottomOf,
  briefsOf,
  checkBase,
  checkCut,
  checkName,
  checkParentsExist,
  command,
  copiesAmong,
  cutOrderOf,
  doubtedAmong,
  doubtedText,
  droppingLines,
  eligibleFor,
  fetchAndFixLine,
  fixFor,
  fixText,
  gapText,
  headOfSubject,
  historyProblems,
  inParagraphs,
  isAllowedBy,
  isLandingAt,
  isLaterCopy,
  isTopicIn,
  landedOn,
  landedTopic,
  leftOutGroups,
  merelyPointsAt,
  mergeOf,
  mergedTopic,
  nameOf,
  ownNameOf,
  ownershipAgainst,
  ownershipIn,
  plain,
  printable,
  ruleFor,
  sidesOf,
  startOfOwn,
  terminalLines,
  terminalText,
  text,
  unmatchedPatterns,
  unseenText,
  violationTextOf,
  whoseCommits
} from "./chunk-YLKRTWGK.js";
import {
  UnknownBranchError,
  branchNamed,
  isFixable,
  meansHead,
  pushOf,
  subjectOfBranch
} from "./chunk-6KK6BOMD.js";
import {
  ALL_OWN,
  countStale,
  isLeftOver,
  isStale,
  nodesOf,
  wasMadeOn,
  wasMovedSinceCreation,
  wasTipOf
} from "./chunk-6COEKZNY.js";
import {
  UnreachableError,
  ancestorsOf,
  bothOf,
  clip,
  code,
  commitSpan,
  compare,
  compareKnown,
  contains,
  count,
  demand,
  earliestContained,
  firstParentLine,
  firstPosition,
  generations,
  horizonOf,
  isBackupName,
  isDevelopmentName,
  isEnvironmentName,
  isHotfixName,
  isLaterVersion,
  isProductVersionName,
  isReleaseName,
  isTrunkName,
  lineWhile,
  linesOf,
  listOf,
  mapTogether,
  missingCommit,
  once,
  oncePer,
  reachOf,
  remembered,
  say,
  seriesAmong,
  settle
} from "./chunk-2WHBQAWS.js";
import {
  DAY,
  isMerge,
  isZeroId,
  withAncestorsAmong
} from "./chunk-GDPKVO37.js";
import {
  commandLineFor,
  layerFor,
  usageError,
  withCommandHint
} from "./chunk-7RJ3N4B7.js";
import {
  noteBranchNames
} from "./chunk-RVUZN7K6.js";
import {
  REQUIREMENTS
} from "./chunk-DKZDVNBK.js";
import {
  operands
} from "./chunk-SHBMXKB2.js";
import {
  byName,
  isMachineMade,
  labelOf,
  quoted,
  requireBranch
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/gate/result.js
var passes = (result) => result.kind === "skipped" || result.kind === "judged" && !result.verdict.problems.length;
var onlyWarns = (result) => result.settings?.onViolation === "warn" && (result.kind === "judged" || result.error instanceof HistoryError);
var violationsOf = (result) => result.kind === "judged" ? result.verdict.problems.map(({ violation }) => violation) : [];

// lib/render/explanation.js
function explain(result, { fixInvocation = "git parent fix", canAsk } = {}) {
  if (result.kind === "skipped")
    return {
      state: "skipped",
      name: result.what,
      headline: say`Skipped: ${result.what} has no parent to check`,
      notes: [],
      violations: [],
      fix: NO_FIX
    };
  if (result.kind === "undetermined") {
    const { subject: subject2, settings: settings2, error } = result;
    const name2 = nameOf(subject2);
    const headline = say`Cannot tell where ${name2} stands`;
    return {
      state: "undetermined",
      name: name2,
      headline,
      notes: [[error.message]],
      violations: [],
      fix: NO_FIX,
      helpText: settings2?.helpText
    };
  }
  const { subject, settings, lineage, verdict, fix } = result;
  const violations = verdict.problems.map((problem) => {
    const words = violationTextOf(problem, result);
    const isAsking = canAsk && problem.kind === "landed-parent";
    return isAsking ? { ...words, advice: say`${ASK_FOR_IT} Or by hand: ${words.advice ?? []}` } : words;
  });
  const name = nameOf(subject);
  const ownCommand = subject.checkout?.isLocal ? fixInvocation ?? void 0 : void 0;
  const common = {
    name,
    violations,
    parentage: parentageOf(lineage.choice, subject),
    showsParentage: violations.length > 0 || needsReason(lineage.choice),
    notes: notesOn(result, ownCommand)
  };
  const { unseen } = result.copy;
  const lacks = unseen?.commits.length && !result.ownership.isMerged ? say`, and lacks ${count(unseen.commits.length, "commit")} of ${code(unseen.name)}` : [];
  const advice = fix ? fixText(fix, result, ownCommand, canAsk) : withoutFix(result);
  return violations.length ? {
    ...common,
    state: "failed",
    headline: say`${name} ${allBriefs(violations)}${lacks}`,
    fix: advice,
    helpText: settings.helpText
  } : { ...common, state: "passed", headline: say`${name} ${whyItPasses(result)}${lacks}`, fix: advice };
}
var needsReason = ({ candidates: [parent2, rival] }) => parent2 === void 0 || rival !== void 0 || parent2.differsOn !== void 0;
function withoutFix({ subject, lineage, ownership, copy: { unseen } }) {
  if (ownership.isMerged || lineage.isLongLived)
    return NO_FIX;
  const { own = [], mergesOfParent = [] } = lineage.divergences[0] ?? {};
  const branch = mergesOfParent.length ? void 0 : subject.localName ?? subject.branch;
  const cautions = doubtedText(doubtedAmong(own, ownership.whose), (commits) => droppingLines(branch, commits.map(({ id }) => id)));
  return { ...NO_FIX, steps: unseen ? [unseenText(subject.branch, unseen)] : [], cautions };
}
function allBriefs(violations) {
  const briefs = briefsOf(violations);
  return briefs.flatMap((brief, at) => at === 0 ? brief : say`${at === briefs.length - 1 ? " and " : ", "}${brief}`);
}
function stateOf(divergence) {
  if (!divergence)
    return say`has no parent`;
  const parent2 = code(divergence.parent.name);
  if (divergence.status === "rebased")
    return say`is rebased on ${parent2}`;
  if (divergence.status === "merged-in")
    return say`is up to date with ${parent2} by a merge`;
  if (divergence.status === "behind")
    return say`is ${count(divergence.behind, "commit")} behind ${parent2}`;
  return divergence.status === "contained" ? say`has no commit that ${parent2} lacks` : say`shares no history with ${parent2}`;
}
var howToRecord = ({ checkout, localName, branch = localName }) => checkout && branch !== void 0 ? say` To settle it, run ${code(`git parent --set PARENT ${operands(localName ?? branch)}`)}.` : [];
var remoteUsed = (parent2) => parent2?.differsOn === void 0 ? [] : say` It is taken as ${code(labelOf(parent2))}, and not as ${code(parent2.differsOn)} has it.`;
function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }, subject) {
  const [parent2, ...rivals] = candidates.map(({ name }) => name);
  if (parent2 === void 0)
    return say`There is no parent, because ${because}.`;
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent2)} comes first because ${because}, but ${listOf(rivals, "and")} ${rivals.length > 1 ? "fit" : "fits"} as well.${remoteUsed(candidates[0])}${howToRecord(subject)}`;
  const second = runnerUp ? say`; ${code(runnerUp.name)} came second` : fartherDefault === void 0 ? [] : say`; ${code(fartherDefault)} is further back`;
  return say`The parent is ${confidence === "likely" ? "most likely " : ""}${code(parent2)}, because ${because}${second}.${remoteUsed(candidates[0])}`;
}
function notesOn(judged2, fixInvocation = fetchAndFixLine(judged2)) {
  const { subject, lineage, ownership, fix } = judged2;
  const [divergence] = lineage.divergences;
  if (!divergence || ownership.isMerged)
    return [];
  const stale = divergence.own.flatMap((commit) => {
    const excuse = ownership.whose.get(commit.id);
    return isStale(excuse) ? [{ commit, excuse }] : [];
  });
  const isRisky = passes(judged2) && isFixable(judged2) && divergence.behind > 0 && !divergence.mergesOfParent.length && stale.some(({ excuse }) => isLeftOver(excuse));
  return [
    ...lineage.passedOver.filter(({ isWhole }) => isWhole).slice(0, 3).map(({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`),
    // A fix names them itself.
    ...fix ? [] : leftOutGroups(stale, divergence.parent.name).map(({ what }) => say`It carries ${what}.`),
    ...isRisky ? [
      say`Merged as it stands, it could bring back what has since been changed. To leave those commits out, run ${code(fixInvocation)}.`
    ] : [],
    ...gapText(ownership.gap, subject.checkout !== void 0)
  ];
}
function whyItPasses(judged2) {
  const [divergence] = judged2.lineage.divergences;
  if (divergence && judged2.ownership.isMerged)
    return say`has been merged into ${code(divergence.parent.name)}, so there is nothing to rebase`;
  const excuse = divergence && excuseFor(judged2, divergence);
  return excuse ? say`${stateOf(divergence)}, but passes because ${excuse}` : stateOf(divergence);
}
function excuseFor({ verdict, settings }, { status }) {
  if (verdict.savedBy !== void 0)
    return say`the requirements hold against ${code(verdict.savedBy)}`;
  if (status === "rebased" || status === "contained")
    return void 0;
  if (verdict.sparedBecause !== void 0)
    return [verdict.sparedBecause];
  if (status === "merged-in" && settings.require.includes("up-to-date"))
    return void 0;
  const mindsBehind = settings.require.some((name) => name === "rebased" || name === "up-to-date");
  if (status !== "behind" || !mindsBehind)
    return say`${code("require")} does not ask for more`;
  const { maxBehind, maxBehindDays, watchPaths, watchOwn } = settings;
  const limits = [
    ...maxBehind === void 0 ? [] : ["max-behind"],
    ...maxBehindDays === void 0 ? [] : ["max-behind-days"]
  ];
  const watches = [...watchPaths.hasAny ? ["watch-paths"] : [], ...watchOwn ? ["watch-own"] : []];
  const within = limits.length ? say`that is within ${listOf(limits, "and")}` : [];
  const unchanged = watches.length ? say`the parent has changed no file that is watched under ${listOf(watches, "or")}` : [];
  return say`${within}${limits.length && watches.length ? ", and " : ""}${unchanged}`;
}

// lib/render/report.js
function reportOf(result, explanation = explain(result)) {
  const subject = result.kind === "skipped" ? void 0 : result.subject;
  const judged2 = result.kind === "judged" ? result : void 0;
  const entry = result.kind === "skipped" ? result.queueEntry : void 0;
  const diffBase = judged2?.diffBase ?? baseOfEntry(result);
  const lineage = judged2?.lineage;
  const divergence = lineage?.divergences[0];
  const { headline, parentage, notes, violations, fix } = explanation;
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? entry?.head ?? null,
    parent: divergence?.parent.name ?? null,
    parentSha: divergence?.parent.tip ?? null,
    parentSource: lineage?.choice.source ?? null,
    confidence: lineage?.choice.confidence ?? null,
    candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: lineage?.cutFrom ?? null,
    sharedCommit: lineage?.shared?.id ?? null,
    sharedWith: [...lineage?.shared?.branches ?? []],
    mergeBase: divergence?.mergeBases[0] ?? null,
    diffBase: diffBase.commit ?? null,
    firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
    ahead: divergence?.own.length ?? null,
    behind: divergence?.behind ?? null,
    mergeCommits: divergence?.own.filter(isMerge).length ?? null,
    staleCommits: judged2 && divergence ? countStale(judged2.ownership) : null,
    status: result.kind === "judged" ? divergence?.status ?? "no-parent" : result.kind,
    rebased: divergence?.status === "rebased" || divergence?.status === "contained" && divergence.behind === 0,
    merged: judged2?.ownership.isMerged ?? false,
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: judged2?.fix?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(" "),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, why, detail, advice, files = [] }) => [say`It ${brief}.`, why, files.length ? say`${detail} ${listOf(files, "and")}.` : detail, advice ?? []].map((phrase) => plain(phrase).replace(/:$/, ".")).filter(Boolean).join(" ")),
      fix: blockLines(blocksOf(fix), { listed: 10, whole: Infinity }).join("\n") || null,
      diffBase: plain(diffBaseText(diffBase))
    }
  };
}
var diffBaseText = ({ commit, because }) => commit === void 0 ? say`There is no diff-base, because ${because}.` : say`The diff-base is ${commitSpan(commit)}, because ${because}.`;
function baseOfEntry(result) {
  if (result.kind !== "skipped")
    return { because: "it cannot be told where the branch stands" };
  const commit = result.queueEntry?.base;
  return commit === void 0 ? { because: `this run is for ${result.what}, and names no base` } : { commit, because: "the merge queue built the entry on it" };
}

// lib/branches/merges.js
var NAME = `['"\`]?(?:origin/|upstream/)?([^\\s'"\`]+)['"\`]?`;
var MERGE = new RegExp(`^(?:\\S+: )?merge (?:(?:remote-tracking )?branch |(?=\\S+ into ))${NAME}(?: of \\S+)?(?: into ${NAME})?`, "i");
function namesInMerge(commit) {
  const [, from, into] = isMerge(commit) && MERGE.exec(commit.subject) || [];
  return from === void 0 ? void 0 : { from, into };
}
var NONE = [];
var mergesByName = oncePer((graph) => {
  const [from, into] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (let node = graph.size - 1; node >= 0; node--) {
    const names = graph.parents(node).length > 1 ? namesInMerge(graph.commit(node)) : void 0;
    if (names)
      remembered(from, names.from, () => []).push(node);
    if (names?.into !== void 0)
      remembered(into, names.into, () => []).push(node);
  }
  return { from, into };
});
var mergesOf = (graph, name) => mergesByName(graph).from.get(name) ?? NONE;
var mergesInto = (graph, name) => mergesByName(graph).into.get(name) ?? NONE;
var knownOwnLines = oncePer(() => /* @__PURE__ */ new Map());
function ownLinesOf(graph, { name, tip }) {
  return remembered(knownOwnLines(graph), `${tip} ${name}`, () => {
    const lines = linesOf(graph);
    const tips = [tip];
    for (const merge of mergesOf(graph, name)) {
      const earlier = graph.parents(merge)[1] ?? merge;
      if (tips.some((each) => lines.has(each, merge)) && !tips.some((each) => lines.has(each, earlier)))
        tips.push(earlier);
    }
    return tips;
  });
}

// lib/parent/flow.js
var SEARCH_DEPTH = 100;
var FOLLOWER = { commits: 10, landings: 2 };
var TRUNK_LAG = { seconds: 14 * DAY, landings: 10, landingsPerCommit: 5 };
var RETIRED_AFTER = 90 * DAY;
var isTrunk = ({ name, isDefault }) => isDefault || isDevelopmentName(name);
var isEstablished = ({ name }, { index }) => index.isLongLived(name) || isProductVersionName(name);
function isOnOwnLine(graph, branch, node) {
  const lines = linesOf(graph);
  return lines.has(branch.tip, node) || ownLinesOf(graph, branch).some((tip) => lines.has(tip, node));
}
function partingAfter(graph, fork, tip, other) {
  const lines = linesOf(graph);
  const parting = lines.lastShared(tip, other);
  if (parting === void 0 || lines.has(fork, parting))
    return void 0;
  return lines.has(parting, fork) || graph.time(parting) > graph.time(fork) ? parting : void 0;
}
function activitySince(graph, end, { name, tip }, depth = SEARCH_DEPTH) {
  const activity = { commits: 0, landings: 0 };
  for (let node = tip; node !== end && activity.commits < depth; node = graph.firstParent(node) ?? end) {
    activity.commits++;
    if (landedOn(graph, node, name) !== void 0)
      activity.landings++;
  }
  return activity;
}
var hasLongStoodStill = (graph, trunk, leader) => graph.time(leader.tip) - graph.time(trunk.tip) >= TRUNK_LAG.seconds;
function isOutrun(trunk, leader, context) {
  const { graph } = context;
  if (!isTrunk(trunk))
    return false;
  const isAtFork = trunk.tip === leader.fork && leader.isForkOnOwnLine;
  const parting = isAtFork ? trunk.tip : partingAfter(graph, trunk.fork, trunk.tip, leader.tip);
  if (parting === void 0)
    return false;
  const isChannel = isEstablished(leader, context) && !isReleaseName(leader.name);
  if (!(isChannel && parting === trunk.tip) && !hasLongStoodStill(graph, trunk, leader))
    return false;
  const { landings } = activitySince(graph, parting, leader);
  const { commits } = activitySince(graph, parting, trunk);
  return landings >= Math.max(TRUNK_LAG.landings, TRUNK_LAG.landingsPerCommit * commits);
}
function onlyFollows(branch, leader, context) {
  const { graph, tips } = context;
  const parting = branch.fork === leader.fork ? partingAfter(graph, branch.fork, branch.tip, leader.tip) : void 0;
  if (parting === void 0)
    return false;
  const isMergedBack = () => tips.reach.has(leader.tip, branch.tip);
  if (isTrunk(branch)) {
    const isSettled = isEstablished(leader, context) && hasLongStoodStill(graph, branch, leader);
    return isSettled && isOutrun(branch, leader, context) && isMergedBack();
  }
  const own = activitySince(graph, parting, branch, FOLLOWER.commits + 1);
  if (own.commits > FOLLOWER.commits || own.landings > FOLLOWER.landings)
    return false;
  if (activitySince(graph, parting, leader).landings < Math.max(own.landings, 1))
    return false;
  return own.landings === 0 || !isReleaseName(branch.name) && isMergedBack();
}
function wasCutLater(branch, senior, context) {
  const { graph } = context;
  if (!isTrunk(senior) && (isEstablished(branch, context) || !isEstablished(senior, context)))
    return false;
  const partings = ownLinesOf(graph, senior).map((tip) => partingAfter(graph, senior.fork, tip, branch.tip));
  if (partings.every((parting) => parting === void 0))
    return false;
  const hasAllOfIt = partings[0] === senior.tip;
  if (isTrunk(branch))
    return !branch.isDefault && !hasAllOfIt;
  if (wasTrunkBefore(branch, senior, context) || isOutrun(senior, branch, context))
    return false;
  return !hasAllOfIt || isReleaseName(branch.name) || activitySince(graph, senior.tip, branch).landings === 0;
}
var wasTrunkBefore = (branch, trunk, { graph }) => trunk.isDefault && isReleaseName(trunk.name) && (isTrunkName(branch.name) || isLaterVersion(trunk.name, branch.name)) && partingAfter(graph, trunk.fork, trunk.tip, branch.tip) !== void 0;
var isRetiredInto = (branch, successor, { graph, tips }) => branch.tip !== branch.fork && !isTrunk(branch) && graph.time(successor.tip) - graph.time(branch.tip) > RETIRED_AFTER && tips.reach.has(successor.tip, branch.tip);

// lib/branches/long-lived.js
var SHAPE_DEPTH = 10;
var FEWEST_LANDINGS = 3;
var SPARSE = { depth: 50, landings: 5 };
var recentCommits = (graph, tip, counts) => lineWhile(graph, tip, counts, SPARSE.depth);
var UNKNOWN = -1;
var NO_LANDING = -2;
var newestLandings = oncePer((graph) => new Int32Array(graph.size).fill(UNKNOWN));
function findNewestLanding(graph, tip) {
  let node = tip;
  for (let left = SPARSE.depth; left > 0 && node !== void 0 && graph.isRead(node); left--) {
    if (isLandingAt(graph, node))
      return node;
    node = graph.firstParent(node);
  }
  return NO_LANDING;
}
function withLanding(graph, branches, isUnpublished) {
  const newest = newestLandings(graph);
  return branches.filter(({ tip }) => {
    if (newest[tip] === UNKNOWN)
      newest[tip] = findNewestLanding(graph, tip);
    const landing = newest[tip] ?? NO_LANDING;
    return landing >= 0 && isUnpublished(landing);
  });
}
function landingsAmong(graph, recent, name) {
  const landings = [];
  for (const [depth, node] of recent.entries()) {
    const source = landedOn(graph, node, name);
    if (source !== void 0 && !landings.some((later) => later.source === source))
      landings.push({ node, depth, source });
  }
  return landings;
}
function takingPullRequests(graph, branches, isUnpublished) {
  const lines = linesOf(graph);
  const takers = branches.map((branch) => {
    const recent = recentCommits(graph, branch.tip, isUnpublished);
    return { branch, length: recent.length, landings: landingsAmong(graph, recent, branch.name) };
  });
  const tookShared = (taker, other) => {
    const parting = lines.lastShared(taker.branch.tip, other.branch.tip) ?? taker.branch.tip;
    const isNamed = ({ branch }) => mergesInto(graph, branch.name).some((merge) => lines.has(parting, merge) && isUnpublished(merge));
    if (isNamed(taker) !== isNamed(other))
      return isNamed(taker);
    const since = ({ landings }) => landings.filter(({ node }) => node > parting).length;
    return since(taker) > since(other) || taker.branch.tip === parting && !since(other);
  };
  return takers.filter((taker) => {
    const { branch, length, landings } = taker;
    const needed = isProductVersionName(branch.name) ? 1 : FEWEST_LANDINGS;
    const oldestNeeded = landings[needed - 1];
    if (!oldestNeeded)
      return false;
    const latest = landings.filter(({ depth }) => depth < SHAPE_DEPTH).length;
    const isMostly = latest >= FEWEST_LANDINGS && 2 * latest >= Math.min(length, SHAPE_DEPTH);
    if (needed > 1 && !isMostly && landings.length < SPARSE.landings)
      return false;
    return takers.every((other) => other === taker || !lines.has(other.branch.tip, oldestNeeded.node) || tookShared(taker, other));
  }).map(({ branch }) => branch);
}
function isMaintained(graph, { name, tip }, counts) {
  const recent = recentCommits(graph, tip, counts);
  const authors = new Set(recent.map((node) => graph.commit(node).author));
  return Math.max(authors.size, landingsAmong(graph, recent, name).length) >= FEWEST_LANDINGS;
}

// lib/parent/nearby.js
var LONGEST_TOPIC = 100;
var isLive = (graph, { tip, isDefault }, horizon) => isDefault || graph.time(tip) >= horizon;
var liveAmong = (graph, branches, horizon) => branches.filter((branch) => isLive(graph, branch, horizon));
var isNear = (graph, branch, { horizon, distanceOf }) => isLive(graph, branch, horizon) && distanceOf(branch.tip) < Infinity;
function findNearby(search) {
  const { graph, head, topics } = search;
  const reached = reachLongLived(search);
  const promoted = new Set(longLivedByHistory(search, reached));
  const headLooksLongLived = promoted.delete(head);
  const lines = promoted.size ? topics.filter((each) => promoted.has(each)) : [];
  const longLived = [...search.longLived, ...lines.map((each) => ({ ...each, isLongLived: true }))];
  const { line, horizon, distanceOf } = reachOwnLine(search, reached, longLived);
  return {
    line,
    horizon,
    distanceOf,
    topics: promoted.size ? topics.filter((each) => !promoted.has(each)) : topics,
    longLived: liveAmong(graph, longLived, horizon),
    headLooksLongLived
  };
}
function stretchOf({ graph, head, tips }, length) {
  const line = firstParentLine(graph, head.tip, length).filter((node) => graph.isRead(node));
  const last = line.at(-1) ?? head.tip;
  const isWhole = line.length < length && graph.firstParent(last) === void 0;
  return { line, horizon: isWhole ? -Infinity : horizonOf(graph, line), distanceOf: tips.reach.along(line) };
}
var lastOf = ({ head }, { line }) => line.at(-1) ?? head.tip;
function settled({ graph, longLived, topics }, stretch) {
  if (graph.isComplete)
    return stretch;
  const live = liveAmong(graph, [...longLived, ...topics], stretch.horizon).map(({ tip }) => tip);
  settle(graph, live, stretch.line, stretch.horizon);
  return stretch;
}
function reachLongLived(search) {
  const { graph, head } = search;
  for (let length = SHAPE_DEPTH; ; length *= 2) {
    const wide = stretchOf(search, length);
    const shortest = shortestReaching(search, wide);
    if (shortest)
      return settled(search, stretchOf(search, shortest));
    settled(search, wide);
    if (wide.line.length < length) {
      const unread = graph.parents(lastOf(search, wide)).slice(0, 1);
      demand(unread.map((node) => graph.want(node)));
      return wide;
    }
    if (longLivedByHistory(search, wide).some((each) => each !== head))
      return wide;
  }
}
function shortestReaching({ graph, longLived }, { line, distanceOf }) {
  const nearest = longLived.map(({ tip }) => distanceOf(tip));
  let horizon = Infinity;
  const at = line.findIndex((node, position) => {
    horizon = Math.min(horizon, horizonOf(graph, [node]));
    return longLived.some((branch, each) => (nearest[each] ?? Infinity) <= position && isLive(graph, branch, horizon));
  });
  return at < 0 ? void 0 : at + 1;
}
function reachOwnLine(search, reached, longLived) {
  const { graph } = search;
  const lines = linesOf(graph);
  let stretch = reached;
  while (stretch.line.length < reached.line.length + LONGEST_TOPIC) {
    const last = lastOf(search, stretch);
    const next = graph.firstParent(last);
    const isOnALine = liveAmong(graph, longLived, stretch.horizon).some(({ tip }) => lines.has(tip, last));
    if (isOnALine || next === void 0 || isLandingAt(graph, last))
      break;
    graph.commit(next);
    stretch = settled(search, stretchOf(search, stretch.line.length + 1));
  }
  return stretch;
}
function longLivedByHistory(search, stretch) {
  const { graph, head, tips, longLived, topics } = search;
  const lines = linesOf(graph);
  const last = lastOf(search, stretch);
  const lackedBy = (holders) => {
    const isHeld = tips.reach.heldBy(holders);
    return (node) => (lines.has(node, last) || graph.time(node) > graph.time(last)) && !isHeld(node);
  };
  const isUnpublished = lackedBy(liveAmong(graph, longLived, stretch.horizon));
  const withHead = (branches) => [
    head,
    ...branches.filter((each) => isNear(graph, each, stretch))
  ];
  const takers = takingPullRequests(graph, withHead(withLanding(graph, topics, isUnpublished)), isUnpublished);
  if (!tips.inSeries.size)
    return takers;
  const isOffDefault = lackedBy(longLived.filter(({ isDefault }) => isDefault));
  const versions = withHead(topics).filter(({ name }) => tips.inSeries.has(name));
  return [...takers, ...versions.filter((each) => isMaintained(graph, each, isOffDefault))];
}

// lib/parent/rewrites.js
function findRewrites(graph, nearby, tips) {
  const { line, topics, longLived, distanceOf } = nearby;
  const rewrites = /* @__PURE__ */ new Map();
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
  const positionOf = copiesOf(graph, line.slice(0, base));
  if (!positionOf.size)
    return rewrites;
  const lines = linesOf(graph);
  const allCopies = [...positionOf.keys()].sort((a, b) => b - a);
  const restsOnLowerLayer = (copy, branch) => {
    const foundation = graph.firstParent(copy) ?? copy;
    const isOfStack = ({ tip }) => distanceOf(tip) < base || allCopies.some((each) => lines.has(tip, each));
    return !branch.isLongLived && topics.some((other) => lines.has(other.tip, foundation) && !lines.has(other.tip, copy) && isOfStack(other));
  };
  for (const branch of [...longLived, ...topics]) {
    const { name, tip, isDefault } = branch;
    if (!allCopies.some((copy2) => lines.has(tip, copy2)) || !isNear(graph, branch, nearby))
      continue;
    const shared = distanceOf(tip);
    if (shared > base || isReleaseName(name) && !isDefault)
      continue;
    const oldest = allCopies.findLast((copy2) => lines.has(tip, copy2) && (positionOf.get(copy2) ?? Infinity) < shared);
    const start = isDefault ? lines.firstApart(tip, line[shared] ?? tip) : firstOwnCommit(graph, nearby, tips, branch);
    const first = start !== void 0 && oldest !== void 0 && restsOnLowerLayer(oldest, branch) ? oldest : start;
    if (first === void 0)
      continue;
    const copies = allCopies.filter((copy2) => lines.has(tip, copy2) && lines.has(copy2, first) && (positionOf.get(copy2) ?? Infinity) < shared);
    const distance = Math.min(...copies.map((node) => positionOf.get(node) ?? Infinity));
    const [copy] = copies;
    if (copy === void 0 || !isDefault && copies.at(-1) !== first)
      continue;
    const beneath = line.slice(distance, shared).filter((node) => !isMerge(graph.commit(node)));
    if (2 * copies.length > beneath.length)
      rewrites.set(branch, { distance, copy });
  }
  return rewrites;
}
function copiesOf(graph, line) {
  const positions = /* @__PURE__ */ new Map();
  const originals = line.map((node) => graph.commit(node));
  const positionOf = new Map(originals.map((commit, position) => [commit, position]));
  const onLine = new Set(line);
  for (const second of new Set(originals.map(({ authoredAt }) => authoredAt))) {
    const sameSecond = graph.authoredAt(second);
    const ours = sameSecond.filter((node) => onLine.has(node)).map((node) => graph.commit(node));
    const others = sameSecond.filter((node) => !onLine.has(node)).map((node) => graph.commit(node));
    for (const other of others) {
      const besides = others.filter(({ subject }) => subject !== other.subject && !ours.some((own) => own.subject === subject));
      for (const [original, copy] of copiesAmong(ours, [other, ...besides.slice(0, 1)]))
        if (copy === other)
          positions.set(graph.node(other.id), positionOf.get(original) ?? 0);
    }
  }
  return positions;
}
function firstOwnCommit(graph, nearby, tips, branch) {
  const { line, longLived, distanceOf } = nearby;
  const heldBy = (branches) => tips.reach.heldBy(branches.filter(({ name }) => name !== branch.name));
  const isPublished = heldBy(longLived);
  const fork = line[distanceOf(branch.tip)] ?? branch.tip;
  let first;
  let foundation = branch.tip;
  while (foundation !== void 0 && foundation > fork && !isPublished(foundation)) {
    first = foundation;
    foundation = graph.firstParent(foundation);
  }
  if (foundation === void 0 || foundation <= fork)
    return first;
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
  const bases = longLived.filter(({ tip }) => distanceOf(tip) === base);
  const trunks = bases.filter(({ name, isDefault }) => isDefault || !isReleaseName(name));
  return heldBy(trunks.length ? trunks : bases)(foundation) ? first : void 0;
}

// lib/parent/fork-points.js
function candidatesOf(context) {
  const { graph, nearby, tips } = context;
  const { line, distanceOf } = nearby;
  const lines = linesOf(graph);
  const lineDistanceOf = (tip) => firstPosition(line, tip, lines);
  const rewrites = findRewrites(graph, nearby, tips);
  const longLived = nearby.longLived.filter(({ tip }) => distanceOf(tip) < Infinity);
  const origin = Math.min(...longLived.map(({ tip }) => lineDistanceOf(tip)));
  const landings = line.flatMap((node, position) => isLandingAt(graph, node) ? [position] : []);
  const beforeTakingIn = (tip, distance) => {
    if (distance >= origin || origin === Infinity)
      return distance;
    const began = Math.min(origin, lineDistanceOf(tip));
    return landings.some((position) => position >= distance && position < began) ? distance : began;
  };
  const landedAt = Math.min(...longLived.filter(({ name, tip }) => beforeTakingIn(tip, distanceOf(tip)) > distanceOf(tip) && !isEnvironmentName(name)).map(({ tip }) => distanceOf(tip)));
  const branches = [...longLived, ...topicsThatMatter(context, longLived, origin, rewrites)].sort(byName);
  return branches.map((each) => {
    const { name, branch, tip, isDefault, isLongLived, preference } = each;
    const distance = distanceOf(tip);
    const rewrite = rewrites.get(each);
    const left = beforeTakingIn(tip, distance);
    const leftAt = rewrite?.distance ?? (left >= landedAt ? Math.max(left, origin) : left);
    const fork = rewrite?.copy ?? line[leftAt] ?? tip;
    return {
      name,
      branch,
      tip,
      isDefault,
      isLongLived,
      preference,
      distance,
      leftAt,
      fork,
      isForkOnOwnLine: lines.has(tip, fork),
      wasRewritten: rewrite !== void 0
    };
  });
}
function topicsThatMatter({ graph, nearby, tips, name }, longLived, origin, rewrites) {
  const { line, topics, distanceOf } = nearby;
  const lines = linesOf(graph);
  const base = Math.min(line.length, ...longLived.map(({ tip }) => distanceOf(tip)));
  const firstOwn = line[Math.min(origin, line.length) - 1];
  const merged = line.slice(0, origin).flatMap((node) => graph.parents(node).slice(1));
  const isPublished = tips.reach.heldBy(longLived);
  const unpublished = [...firstOwn === void 0 ? [] : [firstOwn], ...merged.filter((node) => !isPublished(node))];
  const preference = Math.max(...longLived.map((each) => each.preference));
  const first = topics.find((each) => isNear(graph, each, nearby) && distanceOf(each.tip) === Math.max(base, 1) && !isBackupName(each.name, name) && !tips.stackedOn.get(name)?.has(each.name));
  const matters = (topic) => topic === first || topic.preference < preference || base > 0 && distanceOf(topic.tip) < base || unpublished.some((node) => lines.has(topic.tip, node)) || rewrites.size > 0 && rewrites.has(topic);
  return topics.filter((topic) => graph.time(topic.tip) >= nearby.horizon && matters(topic) && isNear(graph, topic, nearby));
}

// lib/parent/stacks.js
var headSinceFork = ({ leftAt }, { nearby }) => nearby.line.slice(0, leftAt);
function hasLandings(graph, nodes) {
  const topics = nodes.filter((node) => isLandingAt(graph, node)).map((node) => landedTopic(graph.commit(node))?.from);
  return topics.includes(void 0) || new Set(topics).size > 1;
}
var takesLandings = ({ tip, fork, isForkOnOwnLine }, { graph }) => isForkOnOwnLine && hasLandings(graph, firstParentLine(graph, tip, Infinity, fork + 1));
function isStackedOn(topic, lower, { graph, tips }) {
  const lines = linesOf(graph);
  if (lower.tip !== topic.tip && (lower.tip === topic.fork || lines.has(topic.tip, lower.tip)))
    return true;
  const isShared = (merge) => lines.has(merge, lower.fork) && lines.has(topic.tip, merge) && lines.has(lower.tip, merge);
  return tips.stackedOn.get(lower.name)?.has(topic.name) || mergesInto(graph, lower.name).some(isShared);
}
function mergesAfter(graph, name, tip, fork) {
  const lines = linesOf(graph);
  return mergesOf(graph, name).filter((merge) => merge !== fork && lines.has(tip, merge) && lines.has(merge, fork));
}
var mergesByHead = ({ name, fork }, { graph, nearby }) => mergesAfter(graph, name, nearby.line[0] ?? fork, fork);
function firstAfterFork(graph, { tip, fork, isForkOnOwnLine }) {
  const first = isForkOnOwnLine ? linesOf(graph).firstApart(tip, fork) : void 0;
  return first === void 0 ? void 0 : graph.commit(first);
}
function holdsEarlierVersion(topic, context) {
  const { graph } = context;
  const first = topic.wasRewritten ? void 0 : firstAfterFork(graph, topic);
  return first !== void 0 && headSinceFork(topic, context).some((node) => isLaterCopy(graph.commit(node), first));
}
function isBypassed(topic, context) {
  const { graph, nearby, tips } = context;
  const merged = headSinceFork(topic, context).flatMap((node) => graph.parents(node).slice(1));
  const isNewToTopic = (node) => graph.commit(node).committedAt >= nearby.horizon && tips.reach.heldBy(nearby.longLived)(node) && !tips.reach.has(topic.tip, node);
  return !topic.wasRewritten && !mergesByHead(topic, context).length && merged.some(isNewToTopic);
}
function isChild(topic, base, context) {
  const { graph, name, tips } = context;
  if (topic.distance === 0 || topic.leftAt === 0)
    return true;
  if (name !== "" && (isBackupName(topic.name, name) || tips.stackedOn.get(name)?.has(topic.name)))
    return true;
  if (topic.leftAt >= base || topic.tip === topic.fork)
    return false;
  const takesTheWork = hasLandings(graph, headSinceFork(topic, context)) && !takesLandings(topic, context);
  return takesTheWork || holdsEarlierVersion(topic, context);
}
var isKnownBase = (topic, context) => takesLandings(topic, context) || context.index.basesBelow(topic.name).length > 0;
function isProbablyChild(topic, base, context) {
  const { graph, nearby, name } = context;
  if (topic.wasRewritten || isKnownBase(topic, context))
    return false;
  const own = headSinceFork(topic, context);
  const updates = mergesByHead(topic, context);
  if (updates.length)
    return own.length === 1 && graph.parents(own[0] ?? topic.fork)[1] === topic.tip;
  if (mergesAfter(graph, name, topic.tip, topic.fork).length)
    return true;
  const shared = nearby.line.slice(topic.leftAt, base);
  const hasMergeInto = (branch, nodes) => mergesInto(graph, branch).some((merge) => nodes.includes(merge));
  if (hasMergeInto(name, shared) || hasMergeInto(topic.name, own))
    return true;
  if (hasMergeInto(topic.name, shared))
    return false;
  if (isBypassed(topic, context))
    return true;
  const { author } = graph.commit(topic.fork);
  const theirs = firstAfterFork(graph, topic);
  return theirs !== void 0 && theirs.author !== author && graph.commit(own.at(-1) ?? topic.fork).author === author;
}
function isDoubtfulTopic(topic, context) {
  const { graph, nearby } = context;
  if (topic.isLongLived || isKnownBase(topic, context))
    return false;
  const updates = mergesByHead(topic, context);
  if (updates.length > 1 || updates.some((merge) => graph.parents(merge)[1] !== topic.tip))
    return false;
  if (topic.tip !== topic.fork || isBypassed(topic, context))
    return true;
  const first = nearby.line[topic.leftAt - 1];
  return first !== void 0 && isMerge(graph.commit(first));
}
function followedTopics(field, winner, context) {
  const { graph, nearby, tips } = context;
  const merged = headSinceFork(winner, context).flatMap((node) => graph.parents(node).slice(1));
  if (merged.length < 2)
    return [];
  const lines = linesOf(graph);
  const isPublished = tips.reach.heldBy(nearby.longLived);
  const unpublished = merged.filter((node) => node > winner.fork && !isPublished(node));
  if (unpublished.length < 2)
    return [];
  const isFollowed = (tip) => unpublished.filter((node) => lines.has(tip, node)).length > 1;
  return field.filter(({ isLongLived, leftAt, tip }) => !isLongLived && leftAt === winner.leftAt && isFollowed(tip));
}

// lib/parent/criteria.js
function least(field, measure2) {
  const scores = field.map(measure2);
  const best = scores.reduce((lowest, score) => Math.min(lowest, score), Infinity);
  return field.filter((_, at) => scores[at] === best);
}
var unbeaten = (field, beats) => field.filter((each) => !field.some((other) => other !== each && beats(other, each)));
var areLongLived = (field) => field.some(({ isLongLived }) => isLongLived);
var mergesSince = (field, { graph, nearby }) => nearby.line.slice(0, field[0]?.leftAt).filter((node) => isMerge(graph.commit(node)));
function lastMerged(field, context) {
  const { graph } = context;
  for (const merge of mergesSince(field, context)) {
    const merged = graph.parents(merge)[1] ?? merge;
    if (field.some(({ fork }) => graph.commit(merged).committedAt < graph.time(fork)))
      continue;
    const sources = field.filter((each) => isOnOwnLine(graph, each, merged));
    const from = namesInMerge(graph.commit(merge))?.from;
    const named = sources.filter(({ name }) => name === from);
    if (named.length)
      return named;
    if (areLongLived(sources))
      return sources;
  }
  return [];
}
function commitsLacked({ tip }, { graph, nearby: { line, horizon } }) {
  const { own } = compareKnown(graph, line[0] ?? tip, tip);
  settle(graph, [tip], own, Math.min(horizon, horizonOf(graph, own)));
  return own.length;
}
var mayBeDevelopmentWork = (branch, field, { name }) => isDevelopmentName(branch.name) && !isHotfixName(name) && field.some(({ isDefault }) => isDefault);
var NEAREST = {
  name: "nearest",
  because: "the branch forked from it most recently",
  keep: (field) => least(field, ({ leftAt }) => leftAt)
};
var CRITERIA = [
  NEAREST,
  {
    name: "listed-first",
    because: "the rule lists it first among those that are equally near",
    keep: (field) => least(field, ({ preference }) => preference)
  },
  {
    name: "long-lived",
    because: "it is long-lived, and no topic is nearer",
    keep: (field) => field.filter(({ isLongLived }) => isLongLived)
  },
  {
    name: "last-merged",
    because: "the branch was last brought up to date with it",
    keep: (field, context) => {
      const sources = lastMerged(field, context);
      return field.filter((each) => sources.includes(each) || mayBeDevelopmentWork(each, sources, context));
    }
  },
  {
    name: "own-line",
    because: "the fork point is on its own line, not merged into it",
    keep: (field, context) => field.filter((each) => isOnOwnLine(context.graph, each, each.fork) || mayBeDevelopmentWork(each, field, context))
  },
  {
    name: "not-deployed-to",
    because: "the others only took these commits in to deploy them",
    keep: (field) => field.filter((each) => !(isEnvironmentName(each.name) && each.distance < each.leftAt))
  },
  {
    name: "takes-the-work",
    because: "pull requests land on it, and the others only follow it",
    keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => onlyFollows(each, other, context)) : field
  },
  {
    name: "there-first",
    because: "the other lines did not exist yet when this branch was started",
    keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => wasCutLater(each, other, context)) : field
  },
  {
    name: "base-of-the-others",
    because: "the others are stacked on it",
    keep: (field, context) => areLongLived(field) ? field : unbeaten(field, (other, each) => isStackedOn(each, other, context))
  },
  {
    name: "kept-up-with",
    because: "the branch has since merged it in",
    keep: (field, context) => {
      const isComparable = field.every(({ distance }) => distance === field[0]?.distance);
      return isComparable && mergesSince(field, context).length ? least(field, (each) => commitsLacked(each, context)) : field;
    }
  },
  {
    name: "takes-pull-requests",
    because: "pull requests land on it",
    keep: (field, context) => field.filter((each) => !each.isLongLived && takesLandings(each, context))
  }
];
var LEANINGS = [
  {
    name: "develop-after-release",
    because: "after a release, work other than a hotfix goes on from there",
    keep: (field, context) => field.filter((each) => mayBeDevelopmentWork(each, field, context) && isMerge(context.graph.commit(each.fork)))
  },
  {
    name: "has-more",
    because: "it has more of the branch's commits",
    keep: (field) => least(field, ({ distance }) => distance)
  },
  {
    name: "outruns-the-trunk",
    because: "pull requests land on it, while the trunk stands still",
    keep: (field, context) => field.filter((each) => field.some((other) => isOutrun(other, each, context)))
  },
  {
    name: "former-trunk",
    because: "the default branch did not exist yet when this branch was started",
    keep: (field, context) => field.filter((each) => field.some((other) => wasTrunkBefore(each, other, context)))
  },
  {
    name: "default",
    because: "it is the default branch",
    keep: (field) => field.filter(({ isDefault }) => isDefault)
  },
  {
    name: "development",
    because: "work is usually cut from it",
    keep: (field) => field.filter(({ name }) => isDevelopmentName(name))
  },
  {
    name: "established",
    because: "only their landings make the others long-lived",
    keep: (field, context) => field.filter((each) => isEstablished(each, context))
  },
  {
    name: "earlier-version",
    because: "later versions are cut from earlier ones",
    keep: (field) => field.filter((each) => each.isLongLived && !field.some((other) => isLaterVersion(each.name, other.name)))
  },
  {
    name: "moved-last",
    because: "it has the newest commit",
    keep: (field, { graph }) => least(field, ({ tip }) => -graph.time(tip))
  }
];

// lib/parent/rank.js
function narrow(field, criteria, context) {
  let result = { kept: field };
  for (const criterion of criteria) {
    if (result.kept.length < 2)
      break;
    const kept = criterion.keep(result.kept, context);
    if (kept.length && kept.length < result.kept.length)
      result = { kept, last: { criterion, before: result.kept } };
  }
  return result;
}
function rank(candidates, context, { isDoubtful, unlikely }) {
  const likely = unlikely?.size ? candidates.filter((each) => !unlikely.has(each)) : candidates;
  const field = likely.length ? likely : candidates;
  const { kept, last } = narrow(field, CRITERIA, context);
  const leaning = narrow(kept, LEANINGS, context);
  const [winner] = leaning.kept;
  if (!winner)
    return void 0;
  const passedOver = field === candidates ? [] : narrow(candidates, CRITERIA, context).kept;
  const fitting = [...leaning.kept, ...kept, ...passedOver, ...followedTopics(field, winner, context)];
  for (let best = kept; best[0] && best.every(isDoubtful); fitting.push(...best)) {
    const { leftAt } = best[0];
    best = narrow(field.filter((each) => each.leftAt > leftAt), CRITERIA, context).kept;
  }
  const decider = (leaning.last ?? last)?.criterion ?? NEAREST;
  const because = decider === NEAREST && winner.wasRewritten ? "the branch grew from an earlier version of it" : decider.because;
  const runnerUp = last?.before.filter((each) => !kept.includes(each)).reduce((best, each) => byPromise(each, best) < 0 ? each : best).branch;
  return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp };
}
var byPromise = (a, b) => a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault);

// lib/parent/tips.js
function byKind(branches) {
  const sorted = branches.toSorted(byName);
  return { longLived: sorted.filter((each) => each.isLongLived), topics: sorted.filter((each) => !each.isLongLived) };
}
var known = oncePer(() => /* @__PURE__ */ new WeakMap());
function branchTipsOf(graph, index) {
  return remembered(known(graph), index.considered, () => {
    const all = eligibleFor(graph, { head: "" }, index);
    const named = new Map(all.map((each) => [each.name, each]));
    const names = [...named.keys()];
    const stackedOn = /* @__PURE__ */ new Map();
    for (const name of names)
      for (const base of index.basesBelow(name))
        remembered(stackedOn, base, () => /* @__PURE__ */ new Set()).add(name);
    const tips = all.map(({ tip }) => tip);
    return { ...byKind(all), named, reach: reachOf(graph, tips), inSeries: seriesAmong(names), stackedOn };
  });
}

// lib/parent/nearest.js
function nearestByHistory(graph, subject, index) {
  const name = ownNameOf(subject) ?? "";
  if (name === index.defaultBranch)
    return { candidates: [], near: [], line: [], isLongLived: true };
  const isNamedLongLived = name !== "" && index.isLongLived(name);
  const eligible = withoutOwn(branchTipsOf(graph, index), name);
  const context = gather(graph, subject, index, isNamedLongLived ? withoutJuniors(eligible, name) : eligible);
  const isLongLived = isNamedLongLived || name !== "" && context.nearby.headLooksLongLived;
  const near = candidatesOf(context);
  const longLived = near.filter((each) => each.isLongLived);
  const candidates = isLongLived ? longLived : withoutChildren(near, context);
  const unlikely = unlikelyAmong(candidates, context);
  const isDoubtful = (winner) => isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, context);
  const ranking = rank(candidates, context, { isDoubtful, unlikely });
  const origin = ranking?.winner.isLongLived ? ranking : rank(longLived, context, { isDoubtful: () => false, unlikely });
  return { ranking, origin: origin?.winner, candidates, near, line: context.nearby.line, isLongLived };
}
function nearestByRule(graph, subject, index, rule) {
  const eligible = eligibleFor(graph, subject, index, rule).map((each) => rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each);
  const context = gather(graph, subject, index, byKind(eligible));
  const all = candidatesOf(context);
  const plausible = index.isLongLived(context.name) ? all.filter((each) => each.isLongLived) : withoutChildren(all, context);
  return rank(plausible.length ? plausible : all, context, {
    isDoubtful: (winner) => isDoubtfulTopic(winner, context),
    unlikely: unlikelyAmong(plausible, context)
  });
}
function gather(graph, subject, index, { longLived, topics }) {
  const name = ownNameOf(subject) ?? "";
  const tips = branchTipsOf(graph, index);
  const nearby = findNearby({ graph, head: { name, tip: graph.node(subject.head) }, tips, longLived, topics });
  return { graph, index, tips, name, nearby };
}
var baseAmong = (field) => field.reduce((base, { isLongLived, leftAt }) => isLongLived ? Math.min(base, leftAt) : base, Infinity);
function withoutChildren(field, context) {
  const base = baseAmong(field);
  return field.filter((each) => each.isLongLived || !isChild(each, base, context));
}
function unlikelyAmong(field, context) {
  const base = baseAmong(field);
  const lines = field.filter((each) => each.isLongLived && each.leftAt === base);
  const isRetired = (line) => lines.some((other) => other.preference <= line.preference && isRetiredInto(line, other, context));
  return /* @__PURE__ */ new Set([
    ...lines.filter(isRetired),
    ...field.filter((each) => each.leftAt < base && isProbablyChild(each, base, context))
  ]);
}
function withoutOwn({ longLived, topics, named }, name) {
  const own = named.get(name);
  const others = (branches) => {
    const position = own ? branches.indexOf(own) : -1;
    return position < 0 ? branches : branches.toSpliced(position, 1);
  };
  return { longLived: others(longLived), topics: others(topics) };
}
var withoutJuniors = ({ longLived, topics }, name) => ({
  longLived: longLived.filter((each) => !isJunior(each, name)),
  topics: topics.filter((each) => !isJunior(each, name))
});
function isJunior(branch, name) {
  if (branch.isDefault || isTrunkName(branch.name))
    return false;
  if (isTrunkName(name) || isDevelopmentName(name))
    return true;
  if (isEnvironmentName(branch.name))
    return !isEnvironmentName(name);
  return isReleaseName(name) && isLaterVersion(branch.name, name);
}
var isSenior = (branch, name) => branch.isDefault || isTrunkName(branch.name) || isDevelopmentName(branch.name) || isLaterVersion(name, branch.name);

// lib/parent/by-reflog.js
var MOST_ASKED = 6;
function askReflogs(graph, index, name, nearest) {
  const { reflogOf } = index;
  const areLogsFree = index.logsKeptBy === "clone";
  const { ranking, near, line } = nearest;
  if (!reflogOf || !ranking)
    return void 0;
  const { winner, rivals } = ranking;
  const unpublished = line.slice(0, nearest.origin?.leftAt);
  const sharesWork = (topic) => !topic.isLongLived && topic.leftAt < unpublished.length && !isDeclaredAbove(index, topic.name, name);
  const isOpenToDoubt = rivals.length > 0 || winner.tip === winner.fork && !index.basesBelow(winner.name).length;
  const topics = areLogsFree ? near.filter(sharesWork) : [winner, ...rivals].filter((each) => isOpenToDoubt && sharesWork(each)).slice(0, MOST_ASKED);
  if (!areLogsFree && !topics.length)
    return void 0;
  const [log] = mapTogether([name, ...topics.map((topic) => topic.name)], reflogOf);
  const orders = new Map(mapTogether(topics, (topic) => {
    const fork = line[topic.leftAt] ?? topic.fork;
    return [topic, cutOrderOf(graph, index, { name, log }, { ...topic, log: reflogOf(topic.name) }, fork)];
  }));
  const children = [winner, ...rivals].filter((each) => orders.get(each)?.kind === "child");
  if (children.length)
    return { kind: "children", names: children.map((child) => child.name) };
  const parents = [...orders].flatMap(([parent2, order2]) => order2?.kind === "parent" ? [{ ...order2, parent: parent2 }] : []);
  const nearer = unpublished.slice(0, Math.min(...parents.map(({ parent: parent2 }) => parent2.leftAt)));
  const shown = [...parents, ...rewrittenParents(graph, index, { name, log }, nearer)];
  const [best, second] = shown.sort((a, b) => a.parent.leftAt - b.parent.leftAt || a.rank - b.rank);
  if (best && best.parent.leftAt <= winner.leftAt) {
    const isTied = second?.parent.leftAt === best.parent.leftAt && second.rank === best.rank;
    const hasUnknownRival = !areLogsFree && [winner, ...rivals].some((each) => each.leftAt === best.parent.leftAt && !orders.get(each));
    const isNews = rivals.length > 0 || best.parent.name !== winner.name;
    return isNews && !isTied && !hasUnknownRival ? best : void 0;
  }
  const order = orders.get(winner);
  if (order?.kind === "copy" || order?.kind === "split")
    return rivals.length ? void 0 : { kind: order.kind };
  return createdFromAmongEquals(index, { name, log }, nearest, ranking);
}
var isDeclaredAbove = (index, topic, name) => index.basesBelow(topic).includes(name);
function createdFromAmongEquals({ createdFrom }, { name, log }, { candidates }, { winner, rivals }) {
  const equals = candidates.filter(({ isLongLived, leftAt }) => isLongLived && leftAt === winner.leftAt);
  if (!log || wasMovedSinceCreation(log) || equals.length < 2 && !rivals.length)
    return void 0;
  const source = createdFrom?.(name);
  const parent2 = equals.find((each) => each.name === source);
  return parent2 && (parent2 !== winner || rivals.length) ? { kind: "parent", parent: parent2, because: CREATED_FROM } : void 0;
}
function rewrittenParents(graph, index, head, line) {
  const { reflogOf, localBranches, createdFrom } = index;
  const ids = line.map((node) => graph.id(node));
  const ownFrom = ids.findLastIndex((id) => wasMadeOn(head.log, id));
  if (!reflogOf || !localBranches || ownFrom === ids.length - 1)
    return [];
  const source = head.log && createdFrom?.(head.name);
  const topics = index.considered.filter(({ name }) => name !== head.name && (localBranches.has(name) || name === source) && !index.isLongLived(name) && !isDeclaredAbove(index, name, head.name));
  return mapTogether(topics, (branch) => {
    const log = reflogOf(branch.name);
    const wasItsOwn = (id) => wasMadeOn(log, id) || branch.name === source && wasTipOf(log, id);
    const leftAt = ids.findIndex((id, at) => at > ownFrom && wasItsOwn(id));
    const [fork, tip] = [line[leftAt], graph.node(branch.tip)];
    if (!log || fork === void 0 || contains(graph, tip, fork))
      return [];
    const wasItsOwnWork = (id) => !index.kinds.longLived.some((trunk) => linesOf(graph).has(graph.node(trunk.tip), graph.node(id))) || contains(graph, graph.node(id), tip);
    const asked = { head: ids[0] ?? "", name: head.name };
    const { whose } = whoseCommits(graph, index, asked, { branch, isTopic: true });
    const isReplaced = ids.slice(leftAt).some((id) => {
      const found = whose.get(id);
      return found?.kind === "replaced" && found.of === branch.name && wasItsOwnWork(found.by);
    });
    if (!isReplaced)
      return [];
    const parent2 = { name: branch.name, branch, tip, isLongLived: false, leftAt };
    const because = "the reflog shows that the branch grew from an earlier version of it";
    return [{ kind: "parent", parent: parent2, rank: branch.name === source ? 0.5 : 1.5, because }];
  }).flat();
}

// lib/parent/refine.js
var DOUBTS = {
  copy: "shows that the nearer branch was created as a copy of this one",
  split: "shows that it was split off this branch, if it is no copy"
};
function refine(graph, subject, index, rankAmong) {
  const name = subject.localName ?? ownNameOf(subject);
  const log = index.logsKeptBy === "clone" ? "the reflog" : "GitHub's record of pushes";
  const without = (names, passedOver = []) => {
    const considered = index.considered.filter((branch) => !names.includes(branch.name));
    const rest2 = refine(graph, subject, { ...index, considered }, rankAmong);
    return { ...rest2, passedOver: [...passedOver, ...rest2.passedOver] };
  };
  const nearest = rankAmong(index);
  const { ranking } = nearest;
  if (!ranking)
    return { nearest, fitting: [], because: "", passedOver: [] };
  const { winner, rivals, because, runnerUp } = ranking;
  const byHistory = { nearest, fitting: [winner, ...rivals], because, runnerUp, passedOver: [] };
  if (nearest.isLongLived)
    return byHistory;
  const doneAmong = (topics) => mapTogether(topics, (topic) => mergedTopic(graph, subject, index, nearest, topic) ?? []).flat();
  const [answer] = bothOf(() => name === void 0 ? void 0 : askReflogs(graph, index, name, nearest), () => doneAmong(byHistory.fitting));
  if (answer?.kind === "children") {
    const rest2 = without(answer.names);
    const [child, ...more] = answer.names;
    const children = more.length ? `'${child}' and others, which are nearer, were` : `'${child}', which is nearer, was`;
    return rest2.fitting.length > 1 ? rest2 : { ...rest2, because: `${log} shows that ${children} cut from this branch` };
  }
  const second = answer?.kind === "parent" && byHistory.fitting.find((each) => each.name !== answer.parent.name);
  const refined = answer?.kind === "parent" ? { ...byHistory, fitting: [answer.parent], because: answer.because, runnerUp: second ? second.branch : runnerUp } : byHistory;
  const merged = doneAmong(refined.fitting);
  if (merged.length)
    return without(merged.map(({ branch }) => branch.name), merged);
  if (answer?.kind !== "copy" && answer?.kind !== "split")
    return refined;
  const rest = without([winner.name]);
  const fitting = answer.kind === "copy" ? [...rest.fitting, winner] : [winner, ...rest.fitting];
  return { ...rest, fitting, because: `${log} ${DOUBTS[answer.kind]}` };
}

// lib/parent/choose.js
var IS_DEFAULT_BRANCH = "it is the default branch";
function chooseParent(graph, subject, index, settings) {
  const rule = ruleFor(subject, index, settings);
  const declared = declaredParent(subject, index, settings);
  if (rule)
    checkParentsExist(rule, index);
  const isFree = index.logsKeptBy !== "GitHub" || !declared && !rule;
  const evidence = isFree ? index : { ...index, reflogOf: void 0, mergedPullsWith: void 0 };
  const isTwin = (branch) => merelyPointsAt(index, branch, subject.head);
  const refined = refine(graph, subject, subject.isMoving ? { ...evidence, considered: index.considered.filter((branch) => !isTwin(branch)) } : evidence, (among) => nearestByHistory(graph, subject, among));
  const recorded = declared ? void 0 : recordedParent(graph, subject, index, refined);
  const whyNone = ownNameOf(subject) === index.defaultBranch ? IS_DEFAULT_BRANCH : "it grew from no eligible branch";
  const found = declared ?? recorded?.choice ?? (rule ? ruledParent(graph, subject, index, rule, whyNone) : byHistoryAlone(refined, index, whyNone));
  const mayBeGrafted = !found.candidates.length && !refined.nearest.isLongLived && index.hasReplaceRefs?.();
  const choice = mayBeGrafted ? none(`${found.because}. This clone has replace refs (see 'git replace'), which are ignored here, since the server does not go by them`) : found;
  const passedOver = [...refined.passedOver, ...recorded?.passedOver ?? []].filter(({ branch }, at, all) => all.findIndex((each) => each.branch.name === branch.name) === at);
  const [named] = subject.pull?.closed ? [] : declared?.candidates ?? [];
  const landed = named && landingOf(graph, subject, index, refined, named);
  const landedParent = landed?.isWhole ? landed : void 0;
  return { choice, rule, byHistory: refined.nearest, cutFrom: refined.fitting[0]?.name, passedOver, landedParent };
}
function requireTrunk({ choice: { source }, byHistory: { origin } }, index) {
  const isTrunk2 = origin && !isReleaseName(origin.name) && !isEnvironmentName(origin.name);
  const isNamed = source !== void 0 && source !== "history";
  if (index.missingDefault && !isNamed && !isTrunk2)
    throw index.missingDefault;
}
var certain = (parent2, source, because) => ({
  candidates: [parent2],
  source,
  confidence: "certain",
  because
});
var none = (because) => ({ candidates: [], because });
function declaredParent(subject, { branches }, { baseBranch }) {
  if (baseBranch !== void 0) {
    const parent3 = requireBranch(branches, baseBranch, "base-branch");
    return parent3.name === ownNameOf(subject) ? none("it is the base-branch itself") : certain(parent3, "input", "base-branch names it");
  }
  if (!subject.pull)
    return void 0;
  const { base, closed } = subject.pull;
  const lastTip = closed?.mergeCommit ?? closed?.baseTip;
  const parent2 = branches.find(({ name }) => name === base) ?? (lastTip && { name: base, tip: lastTip });
  if (parent2)
    return certain(parent2, "pull-request", "it is the base of the pull request");
  if (closed)
    return none("the pull request's base is gone");
  throw new HistoryError(`The pull request's base, '${base}', is not among the branches.`, "Restore that branch, or give the pull request another base.");
}
function asFitting(graph, index, { near }, branch) {
  const { name } = branch;
  const isLongLived = index.isLongLived(name) || near.some((each) => each.name === name && each.isLongLived);
  return { name, branch, tip: graph.node(branch.tip), isLongLived, leftAt: Infinity };
}
function landingOf(graph, subject, index, refined, named) {
  const { nearest, passedOver } = refined;
  const seen = passedOver.find(({ branch, isWhole }) => isWhole && branch.name === named.name);
  return seen ?? mergedTopic(graph, subject, index, nearest, asFitting(graph, index, nearest, named));
}
function recordedParent(graph, subject, index, refined) {
  const branch = index.recordedParentOf(subject.localName ?? subject.branch ?? "");
  if (!branch || branch.name === subject.branch)
    return void 0;
  const { nearest } = refined;
  const topic = asFitting(graph, index, nearest, branch);
  const { name, tip } = topic;
  const { origin } = nearest;
  const merged = landingOf(graph, subject, index, refined, branch);
  if (merged)
    return { passedOver: [merged] };
  const wasMerged = origin && !topic.isLongLived && origin.name !== name && mergeOf(graph, tip, origin.tip) !== void 0;
  return wasMerged ? void 0 : { choice: certain(branch, "recorded", "it is recorded as the parent in this clone") };
}
function ruledParent(graph, subject, index, rule, whyNone) {
  if (!rule.parents.hasAny)
    return none("its rule gives it none");
  const [only, ...others] = eligibleFor(graph, subject, index, rule);
  if (!others.length) {
    const isRelated = only && compare(graph, graph.node(subject.head), only.tip).mergeBases.length > 0;
    return isRelated ? certain(only.branch, "rules", "it is the only branch that the rule allows") : none(whyNone);
  }
  const isAllowed = ({ name }) => isAllowedBy(rule, index, name);
  const byHistory = nearestByHistory(graph, subject, index);
  const allowed = { ...index, considered: index.considered.filter(isAllowed) };
  const refined = refine(graph, subject, allowed, (among) => {
    const isLeft = ({ name }) => among.considered.some((branch) => branch.name === name);
    const ranking = nearestByRule(graph, subject, among, rule);
    return {
      ...byHistory,
      ranking,
      near: byHistory.near.filter(isLeft),
      candidates: byHistory.candidates.filter(isLeft)
    };
  });
  return ranked(refined, "rules", whyNone);
}
function byHistoryAlone(refined, { considered, defaultBranch }, whyNone) {
  const isFarther = refined.fitting.length > 0 && !refined.nearest.candidates.some(({ isDefault }) => isDefault) && considered.some(({ name }) => name === defaultBranch);
  return { ...ranked(refined, "history", whyNone), fartherDefault: isFarther ? defaultBranch : void 0 };
}
function ranked({ fitting, because, runnerUp }, source, whyNone) {
  if (!fitting.length)
    return none(whyNone);
  const candidates = fitting.map(({ branch }) => branch);
  return { candidates, source, confidence: candidates.length > 1 ? "ambiguous" : "likely", because, runnerUp };
}

// lib/render/list.js
var LEGEND = [
  "Each row compares the judged branch with one that could be its parent. * is the parent.",
  "  distance  its commits since it left that branch, following first parents",
  "  ahead     its commits that that branch lacks",
  "  behind    that branch's commits that it lacks",
  "  merges    the merge commits among those ahead"
];
function listText(rows, paint) {
  const columns = (cells) => cells.map((cell) => String(cell).padStart(8)).join("");
  const lines = rows.map(({ branch, isParent, ahead, behind, mergeCommits, firstParentDistance }) => {
    const name = isParent ? paint("green", `* ${printable(branch)}`) : `  ${printable(branch)}`;
    return `${columns([firstParentDistance, ahead, behind, mergeCommits])} ${name}`;
  });
  return [
    paint("dim", `${columns(["distance", "ahead", "behind", "merges"])}   branch`),
    ...lines,
    "",
    ...LEGEND.map((line) => paint("dim", line)),
    ""
  ].join("\n");
}

// lib/render/landed.js
function landedText(landed) {
  if (!landed.length)
    return [];
  const deletable = landed.filter(({ checkedOut }) => checkedOut !== "elsewhere");
  const current = deletable.find(({ checkedOut }) => checkedOut === "here");
  const line = `${current ? `git switch ${operands(current.parent)} && ` : ""}git branch -D ${operands(...deletable.map(({ name }) => name))}`;
  const isOne = landed.length === 1;
  const names = say`${listOf(landed.map(({ name }) => name), "and")} ${isOne ? "has" : "have"} been merged.`;
  if (!deletable.length)
    return [text(say`${names} Remove the worktree before you delete the branch.`)];
  return [
    text(say`${names} To delete ${deletable.length < landed.length ? "those that no other worktree has" : isOne ? "it" : "them"}:`),
    command(line)
  ];
}

// lib/render/tree.js
var WIDEST_COLUMN = 56;
var DEEPEST_INDENT = 12;
var SHORTEST_NAME = 16;
var COPY_STATES = {
  same: "",
  ahead: "ahead of remote",
  behind: "behind remote",
  diverged: "diverged from remote",
  gone: "gone from remote",
  none: "not pushed"
};
function arrange(entries, local) {
  const names = new Set(entries.map(({ branch }) => branch));
  const children = /* @__PURE__ */ new Map();
  for (const entry of entries.toSorted((a, b) => Number(local.has(b.branch)) - Number(local.has(a.branch)))) {
    const parent2 = names.has(entry.parent ?? "") ? entry.parent : null;
    if (!children.get(parent2)?.push(entry))
      children.set(parent2, [entry]);
  }
  const places = [];
  const pending = (children.get(null) ?? []).map((entry) => ({ row: entry, depth: 0, lead: "", trail: "" })).reverse();
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place);
    const { row, depth, trail } = place;
    for (const [at, entry] of (children.get(row.branch) ?? []).toReversed().entries()) {
      const [fork, onward] = at ? ["\u251C\u2500 ", "\u2502  "] : ["\u2514\u2500 ", "   "];
      pending.push({
        row: entry,
        depth: depth + 1,
        lead: trail + fork,
        trail: depth < DEEPEST_INDENT ? trail + onward : trail
      });
    }
  }
  return places;
}
function stateOf2(row) {
  const { status, merged, violations } = row;
  if (merged)
    return ["green", "merged"];
  if (status === "undetermined")
    return ["yellow", "cannot tell"];
  if (violations.length)
    return ["red", `${standingOf(row)}: fails [${violations.join(", ")}]`];
  if (status === "behind")
    return ["dim", `${standingOf(row)}: passes`];
  return [status === "rebased" ? "green" : "dim", standingOf(row)];
}
function standingOf({ status, ahead, behind }) {
  if (status === "no-parent")
    return "no parent";
  if (status === "contained")
    return behind ? `nothing of its own, ${behind} behind` : "nothing of its own";
  const relations = {
    rebased: "rebased",
    "merged-in": "parent merged in",
    unrelated: "no shared history"
  };
  return `${ahead} ahead, ${relations[status] ?? `${behind} behind`}`;
}
function totalsOf(rows) {
  const passing = rows.filter(({ passed }) => passed).length;
  const unknown = rows.filter(({ status }) => status === "undetermined").length;
  const failing = rows.length - passing - unknown;
  const parts = [
    `${passing} ${passing === 1 ? "passes" : "pass"}`,
    `${failing} ${failing === 1 ? "fails" : "fail"}`,
    ...unknown ? [`${unknown} cannot be told`] : []
  ];
  return `${count(rows.length, "branch", "branches")}: ${parts.join(", ")}.`;
}
function treeText(entries, { current, local, hidden, dormant = 0, unsearched, landed, columns }, paint) {
  const hasRemote = entries.some(({ branch, remote }) => local.has(branch) && remote !== "none");
  const rows = arrange(entries, local).map((place) => {
    const { row: { branch, parent: parent2, confidence, remote = "same" }, depth, lead } = place;
    const [style, state] = stateOf2(place.row);
    const notes = [
      parent2 !== null && (depth === 0 || depth > DEEPEST_INDENT + 1) && `on ${printable(parent2)}`,
      confidence === "ambiguous" && "parent ambiguous",
      hasRemote && COPY_STATES[remote]
    ].filter(Boolean);
    const sign = branch === current ? " *" : local.size && !local.has(branch) ? " (remote)" : "";
    return { branch, lead, sign, style, state, notes: notes.length ? `, ${notes.join(", ")}` : "" };
  });
  const widest = rows.reduce((most, { lead, branch, sign }) => Math.max(most, lead.length + branch.length + sign.length), 0);
  const lines = rows.map(({ branch, lead, sign, style, state, notes }) => {
    const room = columns - 2 - state.length - notes.length;
    const name = clip(printable(branch), Math.max(SHORTEST_NAME, room - lead.length - sign.length));
    const left = lead.length + name.length + sign.length;
    const gap = " ".repeat(Math.max(0, Math.min(widest, WIDEST_COLUMN, room, columns - 32) - left) + 2);
    const words = clip(state + notes, Math.max(1, columns - left - gap.length));
    const label = branch === current ? paint("bold", name + sign) : sign ? paint("dim", name + sign) : name;
    return `${paint("dim", lead)}${label}${gap}${paint(style, words)}`;
  });
  const hints = [
    hidden > 0 && `${count(hidden, "more remote branch", "more remote branches")}: git parent tree --all`,
    dormant > 0 && `${count(dormant, "dormant branch is", "dormant branches are")} left out.`,
    entries.some(({ confidence }) => confidence === "ambiguous") && "To settle a parent: git parent --set PARENT BRANCH",
    ...terminalLines(landedText(landed), paint)
  ].filter((line) => line !== false);
  const cap = unsearched ? [`The ${unsearched} oldest were not searched for a squash merge, so some that fail may be merged.`] : [];
  return inParagraphs([lines, hints, [totalsOf(entries), ...cap]]);
}

// lib/render/warnings.js
function watchWarning(results) {
  const lists = results.flatMap((result) => result.kind === "judged" && result.verdict.unmatchedPatterns ? [result.verdict.unmatchedPatterns] : []);
  const patterns = lists[0]?.filter((pattern) => lists.every((list2) => list2.includes(pattern)));
  if (!patterns?.length)
    return void 0;
  return plain(say`watch-paths: no file of the parent or the branch matches ${listOf(patterns, "or")}, so nothing is watched there. Check the spelling.`);
}

// lib/runs/judge.js
import { setImmediate as nextTurn } from "node:timers/promises";

// lib/fix/last-shared.js
var MOST_UPDATES = 100;
function lastSharedTip(graph, { head, log }, { tip, memory }) {
  if (head === tip)
    return tip;
  const updates = memory?.log?.updates.slice(-MOST_UPDATES) ?? [];
  const tipsIn = (some) => some.flatMap(({ before, after }) => [before ?? after, after]);
  const sent = updates.findLastIndex(({ kind }) => kind === "sent");
  const sinceSent = sent < 0 ? tipsIn(updates) : updates.slice(sent).map(({ after }) => after);
  const steps = stepsOf(head, log);
  const record = memory?.record;
  const known2 = updates.length || !record ? sinceSent : [record.copy];
  return lastBrought(graph, steps, [...known2, tip], record) ?? (sent < 0 ? void 0 : lastBrought(graph, steps, tipsIn(updates), record));
}
function stepsOf(head, log) {
  const logged = log?.updates.slice(-MOST_UPDATES) ?? [];
  const last = logged.at(-1)?.after;
  const updates = last === head ? logged : [...logged, { kind: "unlogged", before: last, after: head }];
  let returnedTo = Infinity;
  return [...updates.entries()].reverse().map(([at, { kind, isSync, after }]) => {
    const isTakenBack = at > returnedTo;
    const earlier = updates.slice(0, at).findLastIndex((update) => update.after === after);
    if (!isTakenBack && earlier >= 0)
      returnedTo = earlier;
    const isOwn = !isSync && (kind === "commit" || kind === "amend" || kind === "rebase");
    return { isOwn, before: updates[at - 1]?.after, after, isTakenBack };
  });
}
function lastBrought(graph, steps, tips, record) {
  const has = (outer, inner) => {
    const nodes = nodesOf(graph, [outer, inner]);
    const [top, bottom] = [nodes.get(outer), nodes.get(inner)];
    return top !== void 0 && bottom !== void 0 && contains(graph, top, bottom);
  };
  for (const { isOwn, before, after, isTakenBack } of steps) {
    if (isTakenBack && isOwn && tips.includes(after))
      return after;
    if (isTakenBack)
      continue;
    if (record?.takenInto === after && tips.includes(record.copy))
      return record.copy;
    if (tips.includes(after))
      return after;
    const brought = [...new Set(tips)].filter((each) => has(after, each) && !has(before, each));
    const largest = brought.findLast((each) => !brought.some((other) => other !== each && has(other, each)));
    if (largest !== void 0)
      return largest;
  }
  return void 0;
}

// lib/fix/remote-copy.js
function remoteCopyOf(graph, { subject, index, lineage }) {
  const { pushesTo, head } = subject;
  const local = subject.localName ?? subject.branch;
  if (pushesTo === void 0 || pushesTo === "nowhere" || !pushesTo.isSeenInClone || local === void 0)
    return { wasHad: false };
  const { remote, name, tip, memory } = pushesTo;
  if (tip === void 0 || tip === head)
    return { wasHad: true };
  const shared = lastSharedTip(graph, { head, log: index.localLogOf?.(local) }, { tip, memory });
  if (shared === tip)
    return { wasHad: true };
  if (graph.nodeIfAny(tip) === void 0)
    return { wasHad: false };
  const parents = lineage.choice.candidates.slice(0, 1).map((parent2) => parent2.tip);
  const known2 = shared !== void 0 && graph.nodeIfAny(shared) !== void 0 ? [shared] : [];
  const commits = commitsBeyond(graph, tip, [head, ...known2, ...parents]);
  const removed = known2.flatMap((id) => commitsBeyond(graph, id, [tip, ...parents]));
  if (!commits.length && !removed.length)
    return { wasHad: true };
  const hasDiverged = !contains(graph, graph.node(tip), graph.node(head));
  return { wasHad: false, unseen: { name: `${remote}/${name}`, commits, removed, hasDiverged } };
}
function commitsBeyond(graph, tip, [first = tip, ...others]) {
  const node = graph.node(tip);
  let commits = [...sidesOf(graph, node, graph.node(first)).own];
  for (const other of others) {
    const lacked = new Set(commits.length ? compare(graph, node, graph.node(other)).own : []);
    commits = commits.filter(({ id }) => lacked.has(graph.node(id)));
  }
  return commits;
}

// lib/gate/divergence.js
function statusOf(graph, tip, { own, behind, mergeBases }) {
  if (!mergeBases.length)
    return "unrelated";
  if (!own.length)
    return "contained";
  if (behind)
    return "behind";
  const isOwn = new Set(own);
  const sitsOnTip = (node) => graph.parents(node).every((parent2, at) => isOwn.has(parent2) || parent2 === tip && at === 0);
  return own.every(sitsOnTip) ? "rebased" : "merged-in";
}
function measure(graph, headId, parent2) {
  const [head, tip] = [graph.node(headId), graph.node(parent2.tip)];
  const comparison = compare(graph, head, tip);
  const sides = sidesOf(graph, head, tip, comparison);
  const { ownLine, fork } = sides;
  const missingLine = once(() => comparison.missingLine.map((node) => graph.commit(node)));
  const mergesOfParent = once(() => sides.own.filter(bringsInParent(graph, comparison.own, fork === void 0 ? void 0 : graph.node(fork))));
  return {
    parent: parent2,
    status: statusOf(graph, tip, comparison),
    mergeBases: comparison.mergeBases.map((node) => graph.id(node)),
    ahead: comparison.own.length,
    behind: comparison.behind,
    ownLine,
    fork,
    get own() {
      return sides.own;
    },
    get arrivals() {
      return sides.arrivals;
    },
    get arrivalLine() {
      return sides.arrivalLine;
    },
    get missingLine() {
      return missingLine();
    },
    get mergesOfParent() {
      return mergesOfParent();
    }
  };
}
function bringsInParent(graph, own, fork) {
  const isOwn = new Set(own);
  const touchesElsewhere = /* @__PURE__ */ new Set();
  const merges = /* @__PURE__ */ new Set();
  for (const node of own.toReversed()) {
    const [first, ...merged] = graph.parents(node);
    const inherited = first !== void 0 && (isOwn.has(first) ? touchesElsewhere.has(first) : first !== fork);
    const bringsIn = merged.some((parent2) => !isOwn.has(parent2) || !inherited && touchesElsewhere.has(parent2));
    if (bringsIn)
      merges.add(graph.id(node));
    if (bringsIn || inherited)
      touchesElsewhere.add(node);
  }
  return ({ id }) => merges.has(id);
}
function asBeforeMerge(graph, { head, pull }, now) {
  if (!pull?.closed?.isMerged || now.status !== "contained")
    return now;
  const merge = mergeOf(graph, graph.node(head), graph.node(now.parent.tip));
  const before = merge === void 0 ? pull.closed.baseTip : graph.commit(merge).parents[0];
  if (before === void 0 || graph.nodeIfAny(before) === void 0)
    return now;
  const { mergeBases, ahead, own, ownLine } = measure(graph, head, { ...now.parent, tip: before });
  return { ...now, mergeBases, ahead, own, ownLine };
}

// lib/gate/last-success.js
function lastSuccess(graph, head, successes) {
  for (let page = 0; ; page++) {
    const commits = successes(page);
    if (commits === "unknown")
      return commits;
    if (commits === "no more")
      return "none";
    const newest = commits.length ? newestAmong(graph, graph.node(head), new Set(commits)) : void 0;
    if (newest !== void 0)
      return newest;
  }
}
function newestAmong(graph, head, commits) {
  const isAmong = (node) => commits.has(graph.id(node));
  const reached = /* @__PURE__ */ new Set([head]);
  for (const node of reached) {
    if (isAmong(node))
      return compare(graph, head, node).own.find(isAmong) ?? node;
    for (const parent2 of graph.parents(node))
      reached.add(parent2);
  }
  demand([...reached].filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
  return void 0;
}

// lib/gate/diff-base.js
function diffBaseOf(graph, traced) {
  const { subject, lineage } = traced;
  const { before, head, successes } = subject;
  if (lineage.isLongLived && !subject.asPullRequest) {
    if (successes)
      return sinceLastSuccess(graph, head, successes);
    if (before === void 0)
      return { because: "it is a long-lived branch, and this run is not for a push to it" };
    if (!isZeroId(before))
      return sincePush(graph, head, before);
  }
  const [likeliest, ...others] = lineage.divergences;
  if (!likeliest)
    return { because: "it has no parent" };
  const first = whereOwnCommitsBegin(graph, likeliest, traced);
  const isAgreed = others.every((other) => whereOwnCommitsBegin(graph, other, traced).commit === first.commit);
  return isAgreed ? first : { because: "the parent is ambiguous" };
}
function sinceLastSuccess(graph, head, successes) {
  const found = lastSuccess(graph, head, successes);
  if (found === "unknown")
    return { because: "this workflow's runs could not be read" };
  if (found === "none")
    return { because: "this workflow has succeeded for no commit that the branch has" };
  return { commit: graph.id(found), because: "that is the newest one for which this workflow succeeded" };
}
function sincePush(graph, head, before) {
  const [node, old] = [graph.node(head), graph.nodeIfAny(before)];
  if (old === void 0)
    return { because: "the tip before the push is no longer to be had" };
  if (contains(graph, node, old))
    return { commit: before, because: "that was the tip before the push" };
  const [base, another] = compare(graph, node, old).mergeBases;
  if (base === node)
    return { because: "the push only took commits away" };
  if (base === void 0 || another !== void 0)
    return { because: "the push was forced, and has no one merge base with the tip before it" };
  return { commit: graph.id(base), because: "the push was forced, and that is its merge base with the tip before it" };
}
function whereOwnCommitsBegin(graph, now, traced) {
  const { subject, lineage, index } = traced;
  const isMerged = ownershipAgainst(graph, now, traced).isMerged;
  const tip = isMerged ? tipBeforeLanding(graph, now, traced) : now.parent.tip;
  if (tip === void 0)
    return { because: "it has been merged, and the parent does not show where it began" };
  const branch = { ...now.parent, tip };
  const { own, mergeBases } = tip === now.parent.tip ? now : measure(graph, subject.head, branch);
  const [mergeBase, another] = mergeBases;
  if (mergeBase === void 0)
    return { because: "it shares no history with its parent" };
  if (another !== void 0)
    return { because: "it has several merge bases with its parent" };
  const parent2 = { branch, isTopic: isTopicIn(traced, branch.name) };
  const { whose } = lineage.isLongLived ? ALL_OWN : whoseCommits(graph, index, headOfSubject(subject), parent2);
  const lowerLayers = landedTogether(graph, own, now, traced);
  const isOthers = (id) => {
    if (lowerLayers.has(id))
      return true;
    const found = whose.get(id);
    return isStale(found) && !(isMerged && found.kind === "landed" && found.isPick && found.of === void 0);
  };
  const bottom = bottomOf(own, isOthers);
  const isInDoubt = ([id, found]) => found.kind === "own" ? found.doubt === "alike" || found.doubt === "unread" || found.doubt === "maybe-landed" : found.kind === "replaced" && !bottom.has(id);
  if ([...whose].some(isInDoubt))
    return { because: "no one commit parts its own commits from its parent's old ones for certain" };
  const commit = startOfOwn(graph, own, mergeBase, isOthers);
  return {
    commit,
    because: commit === mergeBase ? "that is where it left its parent" : "its own commits begin there, above its parent's old ones"
  };
}
function landedTogether(graph, own, { parent: parent2 }, traced) {
  const { subject, index } = traced;
  const closed = subject.pull?.closed;
  const beneath = own.map(({ id }) => id).filter((id) => id !== subject.head);
  if (!closed?.isMerged || !beneath.length)
    return /* @__PURE__ */ new Set();
  const merge = mergeOf(graph, graph.node(subject.head), graph.node(parent2.tip));
  const landedAs = [closed.mergeCommit ?? [], merge === void 0 ? [] : graph.id(merge)].flat();
  const tips = beneath.filter((id) => id === closed.baseTip);
  for (; ; ) {
    const lower = withAncestorsAmong(own, tips);
    const commit = beneath.findLast((id) => !lower.has(id));
    const pulls = commit === void 0 ? [] : index.mergedPullsWith?.({ commit, landedAs }) ?? [];
    const heads = pulls.map(({ head }) => head).filter((id) => beneath.includes(id) && !lower.has(id));
    if (!heads.length)
      return lower;
    tips.push(...heads);
  }
}
function tipBeforeLanding(graph, { parent: parent2, status, ownLine }, traced) {
  const { head, pull } = traced.subject;
  const before = (id) => {
    const node = id === void 0 ? void 0 : graph.nodeIfAny(id);
    return node === void 0 ? void 0 : graph.commit(node).parents[0];
  };
  if (status === "contained") {
    const merge = mergeOf(graph, graph.node(head), graph.node(parent2.tip));
    const baseTip = pull?.closed?.baseTip;
    return merge !== void 0 ? before(graph.id(merge)) : baseTip !== void 0 && graph.nodeIfAny(baseTip) !== void 0 ? baseTip : void 0;
  }
  if (pull?.closed)
    return before(pull.closed.mergeCommit) ?? parent2.tip;
  const { whose } = whoseCommits(graph, traced.index, headOfSubject(traced.subject), {
    branch: parent2,
    isTopic: isTopicIn(traced, parent2.name)
  });
  return before(ownLine.map(({ id }) => whose.get(id)).find(isStale)?.by);
}

// lib/parent/shared-commit.js
function nearestSharedCommit(graph, head, eligible) {
  if (!eligible.length)
    return void 0;
  const known2 = ancestorsOf(graph, eligible.map(({ tip }) => tip));
  const passed = [];
  const settledSharers = (horizon) => {
    const live = eligible.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon);
    const tips = live.map(({ tip }) => tip);
    settle(graph, tips, passed, horizon);
    const held = ancestorsOf(graph, tips);
    const node = passed.find((each) => held[each]);
    if (node === void 0)
      return void 0;
    const positionIn = earliestContained(graph, [node]);
    const sharers = live.filter(({ tip }) => positionIn(tip) === 0).sort((a, b) => a.preference - b.preference || byName(a, b));
    return { id: graph.id(node), branches: sharers.map(({ name }) => name) };
  };
  for (const generation of generations(graph, head)) {
    const nearer = generation.some((node) => !graph.isRead(node)) && settledSharers(horizonOf(graph, passed));
    if (nearer)
      return nearer;
    for (const node of generation)
      passed.push(node);
    if (!generation.some((node) => known2[node] || !graph.isRead(node)))
      continue;
    const shared = settledSharers(horizonOf(graph, passed));
    if (shared)
      return shared;
  }
  return settledSharers(-Infinity);
}

// lib/gate/lineage.js
function traceLineage(graph, subject, index, settings) {
  const parentage = chooseParent(graph, subject, index, settings);
  requireTrunk(parentage, index);
  const { choice, rule, byHistory, cutFrom, passedOver, landedParent } = parentage;
  const head = graph.node(subject.head);
  return {
    choice,
    rule,
    divergences: choice.candidates.map((parent2) => asBeforeMerge(graph, subject, measure(graph, subject.head, parent2))),
    passedOver,
    landedParent,
    origin: byHistory.origin?.branch,
    longLived: new Set(byHistory.candidates.filter(({ isLongLived }) => isLongLived).map(({ name }) => name)),
    isLongLived: byHistory.isLongLived,
    cutFrom,
    wrongCut: wrongCutOf(graph, subject, index, parentage),
    shared: subject.isVerdictOnly ? void 0 : nearestSharedCommit(graph, head, eligibleFor(graph, subject, index, rule))
  };
}
function wrongCutOf(graph, subject, index, parentage) {
  const { rule, byHistory, choice } = parentage;
  const { origin } = byHistory;
  if (!rule?.parents.hasAny || !origin)
    return void 0;
  const isAllowed = (name) => isAllowedBy(rule, index, name);
  if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
    return void 0;
  const allowed = choice.candidates.filter(({ name }) => isAllowed(name));
  if (allowed.some(({ tip }) => contains(graph, graph.node(tip), origin.fork)))
    return void 0;
  const head = graph.node(subject.head);
  const ownWork = [...compare(graph, head, origin.tip).own, ...byHistory.line.slice(0, origin.leftAt)];
  const isOwnWork = new Set(ownWork);
  const [parent2] = choice.candidates;
  const ahead = parent2 ? compare(graph, head, graph.node(parent2.tip)).own : [];
  return { branch: origin.name, commits: ahead.filter((node) => !isOwnWork.has(node)).map((node) => graph.id(node)) };
}

// lib/gate/exemptions.js
function exemptionFor({ subject, lineage, ownership, index, settings }) {
  const { pull } = subject;
  const name = ownNameOf(subject);
  if (pull?.closed)
    return { because: `the pull request is ${pull.closed.isMerged ? "merged" : "closed"}` };
  if (ownership.isMerged && lineage.divergences[0]?.status !== "contained")
    return { because: "nothing of it is left to merge" };
  if (subject.hasSkipLabel)
    return { because: "the pull request has the skip-label" };
  if (name === void 0)
    return void 0;
  if (settings.exempt.matches(name))
    return { because: "it matches exempt" };
  if (pull && lineage.rule?.mergesInto.matches(pull.base))
    return { because: "its rule lets it be merged there as it stands" };
  if (!subject.asPullRequest)
    return lineage.isLongLived ? { because: "it is a long-lived branch" } : void 0;
  const isDeclared = [index.defaultBranch, "develop", "dev"].includes(name) || settings.longLived.matches(name);
  return isDeclared ? { because: "it is a long-lived branch", baseStillCounts: true } : void 0;
}

// lib/gate/verdict.js
function decide(graph, subjectCase) {
  const { settings, lineage } = subjectCase;
  const requires = (name) => settings.require.some((each) => each === name);
  const exemption = exemptionFor(subjectCase);
  if (exemption) {
    const problem = exemption.baseStillCounts && requires("follows-rules") && checkBase(subjectCase);
    return problem ? { problems: [problem] } : { problems: [], sparedBecause: exemption.because };
  }
  if (lineage.choice.confidence === "ambiguous" && settings.whenAmbiguous === "fail")
    return { problems: [{ kind: "ambiguous", violation: "ambiguous" }] };
  const byCandidate = mapTogether(lineage.divergences, (divergence) => historyProblems(graph, divergence, subjectCase));
  const holding = byCandidate.findIndex((problems) => !problems.length);
  const onHistory = settings.whenAmbiguous === "all" ? byCandidate.flat() : holding >= 0 ? [] : byCandidate[0] ?? [];
  const found = [...onHistory, checkBase(subjectCase) ?? checkCut(subjectCase), checkName(subjectCase)];
  const [likeliest] = lineage.divergences;
  const wasWatched = likeliest?.status === "behind" && (requires("rebased") || requires("up-to-date")) && !byCandidate[0]?.some(({ kind }) => kind === "behind" || kind === "landed-parent");
  return {
    unmatchedPatterns: wasWatched ? unmatchedPatterns(likeliest, subjectCase) : void 0,
    problems: REQUIREMENTS.filter(requires).flatMap((name) => found.find((problem) => problem?.violation === name) ?? []),
    savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : void 0
  };
}

// lib/runs/judge.js
async function judgeFor(subjects, view, settings) {
  checkConsistency(settings);
  const { history } = view;
  if (subjects.length === 1)
    void readLogsAhead(view, subjects);
  const whole = await readBranchIndex(view, settings, subjects);
  const now = Date.now() / 1e3;
  return async (subject, evidence) => {
    const index = evidence ? { ...whole, ...evidence } : whole;
    try {
      const lineage = await history.answer((graph) => traceLineage(graph, subject, index, settings));
      const traced = { subject, lineage, index, settings };
      const isWhole = !subject.isVerdictOnly;
      const [ownership, copy] = await Promise.all([
        history.answer((graph) => ownershipIn(graph, traced)),
        isWhole ? history.answer((graph) => remoteCopyOf(graph, traced)) : { wasHad: false }
      ]);
      const subjectCase = { ...traced, ownership, now };
      const verdict = await history.answer((graph) => decide(graph, subjectCase));
      const [fix, diffBase] = isWhole ? await Promise.all([
        history.answer((graph) => fixFor(graph, subjectCase, verdict, copy, pushOf(subject, copy, settings))),
        history.answer((graph) => diffBaseOf(graph, traced)).catch(unknownBase)
      ]) : [];
      return { kind: "judged", ...traced, ownership, verdict, copy, diffBase, fix };
    } catch (error) {
      if (!(error instanceof GitParentError) || error instanceof UnreachableError)
        throw error;
      return { kind: "undetermined", subject, settings, error };
    }
  };
}
async function readLogsAhead({ evidence, history }, subjects) {
  const { logsKeptBy, reflogOf, deletedBranches, defaultBranch } = evidence;
  if (logsKeptBy !== "clone" || !reflogOf)
    return;
  await nextTurn();
  const names = [...subjects.map(({ localName, branch }) => localName ?? branch), defaultBranch];
  const logs = () => mapTogether(names, (name) => name && reflogOf(name));
  await history.answer(() => bothOf(logs, () => deletedBranches?.())).catch(() => void 0);
}
function unknownBase(error) {
  if (!(error instanceof HistoryError))
    throw error;
  return { because: "the history that shows it could not be read" };
}
var lastIndex = /* @__PURE__ */ new WeakMap();
function indexOf(evidence, settings) {
  const last = lastIndex.get(evidence);
  if (last?.settings.ignore === settings.ignore && last.settings.longLived === settings.longLived)
    return last.index;
  const index = indexBranches(evidence, settings);
  lastIndex.set(evidence, { settings, index });
  return index;
}
async function readBranchIndex({ evidence, history }, settings, subjects, depth) {
  const index = indexOf(evidence, settings);
  const tips = index.considered.map(({ tip }) => tip);
  await history.readTips([...subjects.map(({ head }) => head), ...tips], depth);
  const lost = tips.find((tip) => !history.has(tip));
  if (lost)
    throw missingCommit(lost);
  return index;
}
async function judgeEach(subjects, openedFor, settings) {
  const judges = /* @__PURE__ */ new Map();
  return Promise.all(subjects.map(async (subject) => {
    const { view } = await openedFor(subject.head);
    return (await remembered(judges, view, () => judgeFor(subjects, view, settings)))(subject);
  }));
}

// lib/runs/judge-target.js
function refuseDuringRebase({ repository, target }) {
  const { rebasing } = repository;
  const isAsked = meansHead(target.branch) || target.branch === rebasing?.branch;
  if (rebasing && isAsked)
    throw new HistoryError(`A rebase${rebasing.branch === void 0 ? "" : ` of ${quoted(rebasing.branch)}`} is under way.`, "Finish it with 'git rebase --continue', or give it up with 'git rebase --abort'.");
}
async function judgeTarget(session, settings, isGate = true) {
  try {
    if (isGate)
      refuseDuringRebase(session);
    if (isGate && meansHead(session.target.branch) && isMerging(session.repository))
      session.warn(MERGE_UNDER_WAY);
    return await withView(session, settings, async ({ view, findSubject }) => {
      const subject = await findSubject();
      const judge = await judgeFor([subject], view, settings);
      const result = await judge(subject);
      if (result.kind === "undetermined")
        throw result.error;
      return result;
    });
  } catch (error) {
    if (!(error instanceof HistoryError))
      throw error;
    const branch = branchNamed(session.repository, session.target.branch)?.name;
    return { kind: "undetermined", subject: { branch }, settings, error };
  }
}

// lib/gate/list.js
function listRows(graph, subject, index, settings) {
  const { rule, choice: { candidates } } = chooseParent(graph, subject, index, settings);
  const head = graph.node(subject.head);
  const line = firstParentLine(graph, head);
  const distanceOf = earliestContained(graph, line);
  return eligibleFor(graph, subject, index, rule).sort(byName).map(({ name, tip }) => {
    const { own, behind } = compare(graph, head, tip);
    return {
      branch: name,
      isParent: name === candidates[0]?.name,
      ahead: own.length,
      behind,
      mergeCommits: own.reduce((count2, node) => count2 + Number(graph.parents(node).length > 1), 0),
      firstParentDistance: Math.min(distanceOf(tip), line.length)
    };
  }).sort((a, b) => a.firstParentDistance - b.firstParentDistance || Number(b.isParent) - Number(a.isParent) || a.ahead - b.ahead || a.behind - b.behind);
}

// lib/gate/tree.js
function copyStateOf(graph, { head, pushesTo }) {
  const { tip, memory } = typeof pushesTo === "object" ? pushesTo : {};
  if (tip === void 0)
    return memory?.isGone ? "gone" : "none";
  if (tip === head)
    return "same";
  const [local, copy] = [graph.node(head), graph.node(tip)];
  return contains(graph, local, copy) ? "ahead" : contains(graph, copy, local) ? "behind" : "diverged";
}
function withoutCycles(choices) {
  const byBranch = new Map(choices.map((choice) => [choice.branch, choice]));
  const leadsTo = (start, end) => {
    const passed = /* @__PURE__ */ new Set();
    for (let name = start; name !== void 0 && !passed.has(name); name = byBranch.get(name)?.candidates[0]?.name)
      passed.add(name);
    return passed.has(end);
  };
  const doubtfulFirst = choices.toSorted((a, b) => b.candidates.length - a.candidates.length);
  for (const choice of doubtfulFirst) {
    const { branch, candidates, origin } = choice;
    if (!leadsTo(candidates[0]?.name, branch))
      continue;
    const parent2 = [...candidates, ...origin ? [origin] : []].find(({ name }) => !leadsTo(name, branch));
    byBranch.set(branch, { ...choice, candidates: parent2 ? [parent2] : [], confidence: parent2 && "ambiguous" });
  }
  return [...byBranch.values()];
}
function treeRowOf(graph, choice, { subject, lineage, ownership }, { problems }) {
  const { branch, candidates: [parent2], confidence = null } = choice;
  const divergence = parent2 && (lineage.divergences.find((each) => each.parent === parent2) ?? measure(graph, subject.head, parent2));
  return {
    branch,
    parent: parent2?.name ?? null,
    confidence,
    status: divergence?.status ?? "no-parent",
    ahead: divergence?.ahead ?? null,
    behind: divergence?.behind ?? null,
    merged: ownership.isMerged,
    passed: !problems.length,
    violations: problems.map(({ violation }) => violation)
  };
}
var undeterminedRow = (branch) => ({
  branch,
  parent: null,
  confidence: null,
  status: "undetermined",
  ahead: null,
  behind: null,
  merged: false,
  passed: false,
  violations: []
});

// lib/runs/overview.js
var MOST_REMOTE_BRANCHES = 30;
var MOST_SOUGHT_BY_CONTENT = 100;
async function parentOf({ view, findSubject }, settings) {
  const subject = await findSubject();
  const index = await readBranchIndex(view, settings, [subject]);
  const parentage = await view.history.answer((graph) => chooseParent(graph, subject, index, settings));
  requireTrunk(parentage, index);
  return { subject, choice: parentage.choice };
}
async function listRowsOf({ view, findSubject }, settings) {
  const subject = await findSubject();
  const index = await readBranchIndex(view, settings, [subject], Infinity);
  return view.history.answer((graph) => listRows(graph, subject, index, settings));
}
async function treeOf({ repository, view, openedFor }, settings, { showsAll, activeDays }) {
  const { history, evidence } = view;
  const locals = repository.branches.filter(({ remote }) => remote === void 0);
  const all = [...evidence.branches, ...locals].filter(({ name }) => !isMachineMade(name));
  const subjects = new Map(all.map(({ name, tip }) => [name, { branch: name, head: tip, isVerdictOnly: true }]));
  if (!subjects.size)
    throw new GitParentError("No branch has a commit yet.", "Make one, or fetch.");
  const local = new Set(locals.map(({ name }) => name));
  const isFolded = !showsAll && local.size > 0 && subjects.size - local.size > MOST_REMOTE_BRANCHES;
  await readBranchIndex(view, settings, [...subjects.values()], isFolded ? void 0 : Infinity);
  const since = Date.now() / 1e3 - (activeDays ?? Infinity) * DAY;
  const wanted = [...subjects.values()].filter(({ branch }) => !isFolded || local.has(branch));
  const active = await history.answer((graph) => wanted.filter(({ branch, head }) => branch === evidence.defaultBranch || graph.commit(graph.node(head)).committedAt >= since));
  const shown = isFolded ? [] : active;
  const older = new Set(await history.answer((graph) => byInterest(graph, shown, local).slice(MOST_SOUGHT_BY_CONTENT)));
  const judges = /* @__PURE__ */ new Map();
  const judge = async (subject) => {
    const opened = await openedFor(subject.head);
    const judgeOne = await remembered(judges, opened.view, () => judgeFor([], opened.view, settings));
    const result = await judgeOne(subject, older.has(subject) ? { seesMergesByContent: false } : void 0);
    if (result.kind === "undetermined" && !(result.error instanceof HistoryError))
      throw result.error;
    return result;
  };
  const results = /* @__PURE__ */ new Map();
  for (let names = active.map(({ branch }) => branch); names.length; ) {
    const found = await Promise.all(names.flatMap((name) => subjects.get(name) ?? []).map(judge));
    for (const result of found)
      results.set(result.subject?.branch ?? "", result);
    const beneath = found.flatMap((result) => result.kind === "judged" ? [...result.lineage.choice.candidates, result.lineage.origin ?? []].flat() : []);
    names = [...new Set(beneath.map(({ name }) => name))].filter((name) => subjects.has(name) && !results.has(name));
  }
  const choices = [...results].sort(([a], [b]) => byName({ name: a }, { name: b })).map(([branch, result]) => result.kind === "judged" ? { ...result.lineage.choice, branch, origin: result.lineage.origin } : { branch, candidates: [] });
  const copies = new Map(await Promise.all(locals.map(async (branch) => {
    const subject = await subjectOfBranch(repository, view, branch);
    return [branch.name, await history.answer((graph) => copyStateOf(graph, subject))];
  })));
  const judgedRows = await history.answer((graph) => withoutCycles(choices).map((choice) => {
    const result = results.get(choice.branch);
    return result?.kind === "judged" ? treeRowOf(graph, choice, result, result.verdict) : undeterminedRow(choice.branch);
  }));
  const rows = judgedRows.map((row) => ({ ...row, remote: copies.get(row.branch) ?? "same" }));
  const dormant = wanted.filter(({ branch }) => !results.has(branch)).length;
  return {
    rows,
    local,
    dormant,
    warning: watchWarning([...results.values()]),
    hidden: subjects.size - rows.length - dormant,
    unsearched: evidence.seesMergesByContent ? older.size : 0
  };
}
function byInterest(graph, subjects, local) {
  const dateOf = ({ head }) => graph.time(graph.node(head));
  return subjects.toSorted((a, b) => Number(local.has(b.branch ?? "")) - Number(local.has(a.branch ?? "")) || dateOf(b) - dateOf(a));
}

// lib/cli/commands.js
function judged(result, json) {
  if (json)
    printJson(reportOf(result));
  if (result.kind === "undetermined")
    throw result.error;
  return result;
}
var explanationText = (result, fixInvocation, stream = process.stdout) => terminalText(explain(result, { fixInvocation }), paintFor(stream), result.kind !== "skipped" && onlyWarns(result));
var exitCodeOf = (result) => passes(result) || onlyWarns(result) ? EXIT.yes : EXIT.no;
var branchToName = ({ repository }, { branch, localName = branch } = {}) => localName === repository.currentBranch ? void 0 : localName;
var INTRODUCTION = `
git parent finds the branch that a branch was cut from, and checks that it is rebased on that.
The default branch has none, so try it on another:
  git parent tree           every branch under its parent
  git parent check BRANCH   whether one is up to date, and how to fix it
`;
function introduce({ target, live }, { because }) {
  if (target.branch === void 0 && !live?.job && because === IS_DEFAULT_BRANCH)
    printError(INTRODUCTION);
}
var parent = async (session, settings, { json, switches }) => {
  if (json)
    return judged(await judgeTarget(session, settings, false), json).lineage.divergences.length ? EXIT.yes : EXIT.no;
  if (switches.has("diff-base"))
    return printDiffBase(judged(await judgeTarget(session, { ...settings, require: [] }, false), json).diffBase);
  const { subject, choice } = await withView(session, settings, (opened) => parentOf(opened, settings));
  const [found] = choice.candidates;
  if (found)
    print(`${switches.has("ref") ? found.ref ?? found.tip : found.name}
`);
  else
    remark(plain(say`${nameOf(subject)} has no parent, because ${choice.because}.`));
  if (choice.confidence === "ambiguous")
    remark(plain(parentageOf(choice, subject)));
  introduce(session, choice);
  return found ? EXIT.yes : EXIT.no;
};
function printDiffBase(diffBase = { because: "the merge queue names none" }) {
  if (diffBase.commit === void 0)
    remark(plain(diffBaseText(diffBase)));
  else
    print(`${diffBase.commit}
`);
  return diffBase.commit === void 0 ? EXIT.no : EXIT.yes;
}
var check = async (session, settings, invocation) => {
  if (hasJournal(session.repository.commonDir))
    warn("An interrupted fix or sync may have left files half moved. Run it again before you commit.");
  const result = judged(await judgeTarget(session, settings), invocation.json);
  const typo = watchWarning([result]);
  if (typo !== void 0)
    warn(typo);
  if (invocation.json)
    return exitCodeOf(result);
  const fixInvocation = session.live?.job ? null : commandLineFor(invocation, "fix", branchToName(session, result.subject), ["fetch"]);
  printAdvice(explanationText(result, fixInvocation));
  introduce(session, result.lineage.choice);
  return exitCodeOf(result);
};
async function passQueueEntry(session, name, { json, switches }) {
  const { repository, live, target } = session;
  if (!live?.job || target.branch !== void 0 || name !== "check" && !switches.has("diff-base"))
    return void 0;
  const queueEntry = await (await import("./ci-4SBUISC7.js")).queueEntryOf(live.job, repository, live);
  if (!queueEntry)
    return void 0;
  if (name !== "check")
    return printDiffBase(queueEntry.base === void 0 ? void 0 : { commit: queueEntry.base, because: "" });
  const result = { kind: "skipped", what: "a merge queue entry", queueEntry };
  if (json)
    printJson(reportOf(result));
  else
    print(explanationText(result, null));
  return EXIT.yes;
}
var landedBranch = ({ currentBranch, otherWorktrees }, name, parent2) => ({
  name,
  parent: parent2,
  checkedOut: name === currentBranch ? "here" : otherWorktrees.has(name) ? "elsewhere" : void 0
});
var list = async (session, settings, { json }) => {
  const rows = await withView(session, settings, (opened) => listRowsOf(opened, settings));
  if (json)
    printJson(rows);
  else if (rows.length)
    print(listText(rows, paintFor(process.stdout)));
  else
    remark("No other branch is eligible.");
  return EXIT.yes;
};
function daysIn(text2) {
  if (text2 === void 0 || /^[1-9]\d*$/.test(text2))
    return text2 === void 0 ? void 0 : Number(text2);
  throw usageError(`--active takes a number of days, and not ${quoted(text2)}.`, "Write, for example, '--active 30'.");
}
var tree = async (session, settings, { json, switches }) => {
  if (session.target.branch !== void 0)
    throw usageError("'tree' shows all branches, and takes none.", "For one branch, use 'git parent list BRANCH'.");
  const activeDays = daysIn(switches.get("active"));
  const { rows, warning, ...layout } = await withView(session, settings, (opened) => treeOf(opened, settings, { showsAll: json || switches.has("all"), activeDays }));
  if (warning !== void 0)
    warn(warning);
  const { repository } = session;
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || Infinity;
  const landed = rows.filter(({ merged, branch }) => merged && layout.local.has(branch)).map((row) => landedBranch(repository, row.branch, row.parent ?? ""));
  const current = repository.currentBranch ?? repository.rebasing?.branch;
  if (json)
    printJson(rows);
  else
    printAdvice(treeText(rows, { ...layout, current, landed, columns }, paintFor(process.stdout)));
  return EXIT.yes;
};
var RUNNERS = { parent, check, list, tree };
async function runCommand(name, invocation) {
  const { cwd, switches } = invocation;
  const job = switches.has("ci") ? await (await import("./ci-KRRPXBPO.js")).readCiJob(process.env, cwd) : void 0;
  const live = job || switches.has("fetch") ? { job, ...TOLD } : void 0;
  const session = { ...await openSession(cwd, layerFor(invocation), warn), live };
  noteBranchNames(session.repository);
  const settings = await settingsOf(session);
  const skipped = await passQueueEntry(session, name, invocation);
  if (skipped !== void 0)
    return skipped;
  TOLD.onProgress("Reading the history, and looking for work that has landed.");
  return RUNNERS[name](session, settings, invocation).catch((error) => {
    throw name === "parent" && error instanceof UnknownBranchError ? withCommandHint(error) : error;
  });
}

export {
  passes,
  onlyWarns,
  chooseParent,
  reportOf,
  landedText,
  lastSharedTip,
  commitsBeyond,
  measure,
  judgeFor,
  readLogsAhead,
  readBranchIndex,
  judgeEach,
  judgeTarget,
  explanationText,
  exitCodeOf,
  branchToName,
  landedBranch,
  runCommand
};
