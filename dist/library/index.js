import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  HISTORY_REQUIREMENTS,
  POLICY,
  REQUIREMENTS,
  TARGET,
  kebabCase
} from "./chunk-2R2TMRFJ.js";
import {
  DAY,
  Git,
  UnreachableError,
  ancestorsOf,
  branchNamed,
  clip,
  code,
  commitSpan,
  compare,
  compareKnown,
  contains,
  count,
  creationIn,
  defaultBranchOf,
  demand,
  earliestContained,
  firstHeld,
  firstParentLine,
  firstPosition,
  generations,
  horizonOf,
  isBackupName,
  isDevelopmentName,
  isEnvironmentName,
  isHotfixName,
  isLaterCopy,
  isLaterVersion,
  isLongLivedName,
  isMerge,
  isProductVersionName,
  isReleaseName,
  isTrunkName,
  lineWhile,
  lineWithin,
  linesOf,
  listOf,
  localView,
  mapTogether,
  meansHead,
  missingCommit,
  namedSettingsFile,
  oncePer,
  openRepository,
  reachOf,
  remembered,
  requireGit,
  resolveCommit,
  say,
  seriesAmong,
  settingsFileAt,
  settle,
  shellWord,
  shortId,
  subjectIn,
  tipChanges,
  tipsAt,
  usualSettingsFile,
  wasMadeOn,
  wasMovedSinceCreation,
  wasTipOf,
  withAncestorsAmong
} from "./chunk-W7MIRS4P.js";
import {
  BRANCH_PREFIX,
  GitParentError,
  HistoryError,
  SettingError,
  byName,
  didYouMean,
  findBranch,
  isMachineMade,
  layerOf,
  quoted,
  refuse,
  requireBranch
} from "./chunk-U2CWAV5O.js";
import "./chunk-BP7GE3UE.js";

// lib/library.js
import { resolve as resolve2 } from "node:path";

// lib/engine/session.js
import { realpathSync } from "node:fs";
import { resolve as resolvePath } from "node:path";

// lib/settings/settings.js
async function resolve(table, layers) {
  const values = {};
  for (const [key, { kind, default: fallback }] of Object.entries(table)) {
    const name = kebabCase(key);
    const written = layers.map((layer) => layer.get(name)).filter((value) => value !== void 0);
    const byDefault = fallback === void 0 || fallback.startsWith("${{") ? [] : [{ text: fallback, where: name }];
    values[key] = await kind.parse(written[0] ?? byDefault);
    for (const overridden of written.slice(1))
      await kind.parse(overridden);
  }
  return values;
}
var resolveSettings = (...layers) => resolve(POLICY, layers);

// lib/settings/load.js
async function loadSettings(given, file, warn) {
  if (!file)
    return resolveSettings(given);
  const { parseSettingsFile } = await import("./yaml-GSPQRGBW.js");
  const { layer, warnings } = parseSettingsFile(file);
  for (const warning of warnings)
    warn(warning);
  return resolveSettings(given, layer);
}

// lib/model/subject.js
var ownNameOf = (subject) => subject.pull?.fromFork ? void 0 : subject.branch;

// lib/model/reverts.js
var WRAPPED = /^(Revert|Reapply) "(.*)"$/s;
var PULL_REQUEST_NUMBER = / \(#\d+\)$/;
function unwrapReverts({ subject }) {
  let [original, reverts] = [subject.replace(PULL_REQUEST_NUMBER, ""), 0];
  for (let match = WRAPPED.exec(original); match; match = WRAPPED.exec(original)) {
    reverts += match[1] === "Revert" ? 1 : 2;
    original = (match[2] ?? "").replace(PULL_REQUEST_NUMBER, "");
  }
  return { original, reverts };
}
function isRevertedBy(commit, later) {
  const { original, reverts } = unwrapReverts(commit);
  const last = later.map(unwrapReverts).find((each) => each.original === original && each.reverts !== reverts);
  return last !== void 0 && (last.reverts - reverts) % 2 !== 0;
}

// lib/gate/obstacles.js
var FARTHEST_MEETING = 2e3;
function obstacleTo(graph, rebase, files) {
  const foreign = foreignMerges(graph, rebase);
  if (foreign.length)
    return { kind: "foreign-history", commits: foreign };
  if (!isOneRange(graph, rebase))
    return { kind: "no-range" };
  const altered = files?.alteredBy && mayAlterFiles(rebase, files) ? files.alteredBy(rebase) : void 0;
  if (altered)
    return altered.length ? { kind: "alters-files", files: altered } : void 0;
  const reverts = contestedReverts(rebase);
  return reverts.length ? { kind: "reverts", commits: reverts } : void 0;
}
function foreignMerges(graph, { merges, divergence: { own, fork } }) {
  const byId = new Map(own.map((commit) => [commit.id, commit]));
  const startOf = (side) => {
    let id = side;
    for (let commit = byId.get(side); commit; commit = byId.get(id ?? ""))
      id = commit.parents[0];
    return id;
  };
  const isForeign = (side) => {
    const start = startOf(side);
    return start === void 0 || fork === void 0 || !linesMeet(graph, graph.node(start), graph.node(fork));
  };
  return merges.filter(({ parents }) => parents.slice(1).some((side) => byId.has(side) && isForeign(side)));
}
function linesMeet(graph, one, other) {
  const passed = /* @__PURE__ */ new Set();
  let ends = [one, other];
  for (let left = FARTHEST_MEETING; left > 0; left--) {
    const [newer, ...rest] = ends.sort((a, b) => graph.commit(b).committedAt - graph.commit(a).committedAt);
    if (newer === void 0)
      break;
    if (passed.has(newer) || rest.includes(newer))
      return true;
    passed.add(newer);
    ends = [...rest, ...graph.parents(newer).slice(0, 1)];
  }
  return false;
}
function isOneRange(graph, { head, through, leftOut, replayed, merges }) {
  if (through === void 0)
    return !leftOut.length;
  const range = compare(graph, graph.node(head), graph.node(through)).own.map((node) => graph.id(node));
  const kept = new Set([...replayed, ...merges].map(({ id }) => id));
  return range.every((id) => kept.has(id));
}
function mayAlterFiles({ replayed, merges, divergence: { fork }, onto }, files) {
  if (merges.length)
    return true;
  if (replayed.length < 2 || fork === void 0 || fork === onto)
    return false;
  const [theirs, ...ours] = mapTogether([{ from: fork, to: onto }, ...replayed.map(({ id, parents: [from = id] }) => ({ from, to: id }))], files.diffOf);
  const contested = ours.flatMap((diff) => [...diff?.keys() ?? []].filter((path) => theirs?.has(path)));
  return new Set(contested).size < contested.length;
}
function contestedReverts({ replayed, merges, divergence: { arrivals } }) {
  const groups = /* @__PURE__ */ new Map();
  for (const commit of replayed) {
    const { original } = unwrapReverts(commit);
    groups.set(original, { own: [...groups.get(original)?.own ?? [], commit], size: 0, hasRevert: false });
  }
  const theirs = new Set(arrivals.map((commit) => unwrapReverts(commit).original));
  for (const { original, reverts } of [...replayed, ...arrivals].map(unwrapReverts)) {
    const group = groups.get(original);
    if (group)
      Object.assign(group, { size: group.size + 1, hasRevert: group.hasRevert || reverts > 0 });
  }
  const isContested = (original, own) => merges.length > 0 || own > 1 && theirs.has(original);
  return [...groups].flatMap(([original, { own, size, hasRevert }]) => hasRevert && size > 2 && isContested(original, own.length) ? own.toReversed() : []);
}

// lib/gate/push-line.js
function pushFor(graph, subject, { reflogOf } = {}) {
  const local = subject.localName ?? subject.branch;
  const pushesTo = subject.pushesTo ?? { remote: "origin", name: subject.branch ?? "", tip: subject.head };
  if (local === void 0 || pushesTo === "nowhere")
    return void 0;
  const { remote, name, tip, isSeenInClone } = pushesTo;
  const source = /^[-+]/.test(local) ? BRANCH_PREFIX + local : local;
  const destination = `${shellWord(remote)} ${shellWord(local === name ? source : `${source}:${name}`)}`;
  if (tip === void 0)
    return { command: `git push ${destination}`, mayRefuse: false };
  const pushed = isSeenInClone ? graph.nodeIfAny(tip) : void 0;
  const isKnown = pushed !== void 0 && (contains(graph, graph.node(subject.head), pushed) || wasMadeOn(reflogOf?.(local), tip));
  const lastHeld = `$(git merge-base ${shellWord(`refs/remotes/${remote}/${name}`)} $(git rev-list -g ${shellWord(BRANCH_PREFIX + local)}))`;
  return {
    command: `git push --force-with-lease=${shellWord(name)}:${isKnown ? tip : lastHeld} ${destination}`,
    mayRefuse: !isKnown
  };
}

// lib/gate/rebase-line.js
var gitFor = ({ checkout }) => checkout?.worktree === void 0 ? "git" : `git -C ${shellWord(checkout.worktree)}`;
function rebaseLine(subject, rebase) {
  const { divergence, through, merges, foldsFixups, keepsEmpty } = rebase;
  const { guessRemote, fastForwardTo } = subject.checkout ?? {};
  const git = gitFor(subject);
  const ref = shellWord(BRANCH_PREFIX + divergence.parent.name);
  const remote = subject.upstreamUrl ?? divergence.parent.remote;
  const target = remote === void 0 ? ref : "FETCH_HEAD";
  const branch = subject.localName ?? subject.branch;
  const guess = guessRemote === void 0 ? "" : ` -c ${shellWord(`checkout.defaultRemote=${guessRemote}`)}`;
  const flags = [
    ...foldsFixups ? ["--interactive", "--autosquash", `--empty=${keepsEmpty ? "keep" : "drop"}`] : [],
    // Git would skip a commit that the parent once picked, even where that has been reverted.
    "--reapply-cherry-picks",
    // The contributor's rebase.rebaseMerges would otherwise keep them.
    ...merges.length ? ["--no-rebase-merges"] : [],
    through ? `--onto ${target} ${through}` : target
  ];
  return [
    branch === void 0 ? `git switch --detach ${subject.head}` : `${git}${guess} switch ${branch.startsWith("-") ? "-- " : ""}${shellWord(branch)}`,
    ...fastForwardTo === void 0 ? [] : [`${git} merge --ff-only ${fastForwardTo}`],
    // FETCH_HEAD works in a fork's clone and in a single-branch one.
    ...remote === void 0 ? [] : [`${git} fetch ${shellWord(remote)} ${ref}`],
    // As a setting, since git before 2.38 rejects the flag.
    `${foldsFixups ? "GIT_SEQUENCE_EDITOR=: GIT_EDITOR=: " : ""}${git} -c rebase.updateRefs=false rebase ${flags.join(" ")}`
  ].join(" && ");
}

// lib/gate/fixups.js
var PREFIX = /^(?:(?:fixup|squash|amend)! *)+/;
var isFixup = ({ subject }) => PREFIX.test(subject);
var actionOf = ({ subject }) => subject.startsWith("squash") ? "squash" : subject.startsWith("amend") ? "fixup -C" : "fixup";
function fixupTargets(commits) {
  const targets = /* @__PURE__ */ new Map();
  const earlier = [];
  for (const commit of commits) {
    const text = isFixup(commit) ? commit.subject.replace(PREFIX, "") : "";
    const target = text && (earlier.find(({ subject }) => subject === text) ?? earlier.find(({ id }) => text.length >= 4 && id.startsWith(text)) ?? earlier.find(({ subject }) => subject.startsWith(text)));
    if (target)
      targets.set(commit, target);
    else if (!isFixup(commit))
      earlier.push(commit);
  }
  return targets;
}
function todoList(commits, targets) {
  const folded = new Map(commits.map((commit) => [commit, []]));
  for (const [fixup, target] of targets)
    folded.get(target)?.push({ action: actionOf(fixup), commit: fixup.id });
  return commits.filter((commit) => !targets.has(commit)).flatMap((commit) => [{ action: "pick", commit: commit.id }, ...folded.get(commit) ?? []]);
}

// lib/gate/rebase.js
function planRebase(head, divergence, needs) {
  const { own, ownLine, arrivals, parent } = divergence;
  const forbidden = new Set(needs.forbidden);
  const leftOut = bottomOf(own, /* @__PURE__ */ new Set([...needs.stale, ...forbidden]));
  const kept = own.filter(({ id }) => !leftOut.has(id));
  const replayed = kept.filter((commit) => !isMerge(commit)).reverse();
  const targets = needs.foldsFixups ? fixupTargets(replayed) : /* @__PURE__ */ new Map();
  const targetSubjects = new Set([...targets.values()].map(({ subject }) => subject));
  return {
    head,
    onto: parent.tip,
    todo: todoList(replayed, targets),
    leftOut: [...leftOut],
    keepsEmpty: arrivals.some(({ subject }) => targetSubjects.has(subject)),
    divergence,
    replayed,
    dropped: own.filter(({ id }) => leftOut.has(id)),
    droppedAs: [...leftOut].some((id) => forbidden.has(id)) ? "forbidden" : "stale",
    through: ownLine.find(({ id }) => leftOut.has(id))?.id,
    merges: kept.filter(isMerge),
    foldsFixups: targets.size > 0
  };
}
function bottomOf(own, others) {
  const isOwn = new Set(own.map(({ id }) => id));
  const bottom = /* @__PURE__ */ new Set();
  for (const commit of own.toReversed()) {
    const restsOnBottom = commit.parents.every((id) => bottom.has(id) || !isOwn.has(id));
    if (restsOnBottom && (others.has(commit.id) || isMerge(commit)))
      bottom.add(commit.id);
  }
  const beneath = withAncestorsAmong(own, [...bottom].filter((id) => others.has(id)));
  return new Set([...bottom].filter((id) => beneath.has(id)));
}

// lib/gate/requirements.js
function isTooFarBehind({ behind, missingLine }, { settings, now }) {
  const { maxBehind, maxBehindDays } = settings;
  if (maxBehind === void 0 && maxBehindDays === void 0)
    return behind > 0;
  const cutoff = now - (maxBehindDays ?? Infinity) * DAY;
  return behind > (maxBehind ?? Infinity) || missingLine.some(({ committedAt }) => committedAt < cutoff);
}
var upToDate = (divergence, facts) => isTooFarBehind(divergence, facts) ? { kind: "behind", commits: divergence.missingLine } : void 0;
var noneOf = (kind, commits) => commits.length ? { kind, commits } : void 0;
var CHECKS = {
  rebased: (divergence, facts) => upToDate(divergence, facts) ?? noneOf("merged-in", divergence.mergesOfParent),
  "up-to-date": upToDate,
  linear: ({ own }) => noneOf("merges", own.filter(isMerge)),
  "no-fixups": ({ own }) => noneOf("fixups", own.filter(isFixup)),
  "no-conflicts": ({ status, parent, mergeBases }, { subject, index }) => {
    if (status !== "behind")
      return void 0;
    const files = index.conflictsIn({ head: subject.head, tip: parent.tip, bases: mergeBases });
    return files && { kind: "conflicts", files };
  }
};
var historyProblems = (divergence, facts) => HISTORY_REQUIREMENTS.filter((name) => facts.settings.require.includes(name)).flatMap((name) => checkHistory(name, divergence, facts) ?? []);
function checkHistory(violation, divergence, facts) {
  if (divergence.status === "contained")
    return void 0;
  const problem = divergence.status === "unrelated" ? { kind: "unrelated" } : CHECKS[violation](divergence, facts);
  return problem && { ...problem, violation, divergence };
}
function checkBase({ subject, lineage: { rule, choice }, index }) {
  const base = choice.candidates[0]?.name;
  if (!rule || base === void 0 || choice.source === "rules" || choice.source === "history")
    return void 0;
  const bottom = choice.source === "input" ? void 0 : index.basesBelow(base).at(-1) ?? subject.pull?.stackBase;
  const isAllowed = [base, bottom ?? base].some((name) => rule.parents.matches(name, index.defaultBranch));
  return isAllowed ? void 0 : { kind: "wrong-base", violation: "follows-rules", rule, base: bottom ?? base };
}
function checkCut({ lineage: { rule, wrongCut } }) {
  return rule && wrongCut && { kind: "wrong-cut", violation: "follows-rules", rule, cut: wrongCut };
}
function checkName({ subject, lineage, settings }) {
  if (lineage.rule && subject.branch !== void 0)
    return void 0;
  return { kind: "unnamed", violation: "named", patterns: settings.rules.map(({ pattern }) => pattern.text) };
}

// lib/parent/changes.js
function changeIn(files, from, to) {
  const diff = files.diffOf({ from, to });
  return diff && { from, to, diff };
}
var changeOf = (files, { id, parents: [first] }) => first === void 0 ? void 0 : changeIn(files, first, id);
function hunksAt(files, { from, to, diff }, path) {
  const change = diff.get(path);
  const hunks = change && files.hunksOf({ from, to, path, change });
  return hunks?.length ? hunks : void 0;
}
var bothHunksAt = (files, pair, path) => mapTogether(pair, (change) => hunksAt(files, change, path));
var modeOf = (side) => side.slice(0, side.indexOf(" "));
function includesChange(files, other, change) {
  const isSameAt = ([path, { before, after }]) => {
    const theirs = other.diff.get(path);
    if (theirs?.after === after)
      return true;
    if (!theirs || theirs.before === before || modeOf(theirs.after) !== modeOf(after))
      return false;
    const [ours, others] = bothHunksAt(files, [change, other], path);
    return ours !== void 0 && JSON.stringify(ours) === JSON.stringify(others);
  };
  return mapTogether([...change.diff], isSameAt).every(Boolean);
}
var linesOf2 = (hunks, sign) => hunks.flatMap((hunk) => hunk.filter((line) => line.startsWith(sign)).map((line) => line.slice(1)));
var editOf = (hunk, removing, adding) => JSON.stringify([linesOf2([hunk], removing), linesOf2([hunk], adding)]);
function shareUndone(files, change, later, path) {
  if (!later.length)
    return 0;
  const [hunks, ...others] = mapTogether([change, ...later], (each) => hunksAt(files, each, path));
  if (!hunks)
    return 0;
  const undoings = new Set(others.flatMap((each) => each?.map((hunk) => editOf(hunk, "+", "-")) ?? []));
  return hunks.filter((hunk) => undoings.has(editOf(hunk, "-", "+"))).length / hunks.length;
}
function isTrimmed(files, original, copy) {
  const lacksPartAt = ([path, { after }]) => {
    const theirs = copy.diff.get(path);
    if (!theirs || theirs.after === after)
      return !theirs;
    const [ours = [], others = []] = bothHunksAt(files, [original, copy], path).map((hunks) => (hunks ?? []).flat().filter((line) => !line.startsWith(" ")));
    const known2 = new Set(ours);
    return others.length < ours.length && others.every((line) => known2.has(line));
  };
  return mapTogether([...original.diff], lacksPartAt).some(Boolean);
}
function isTakenBack(files, change, goneOn) {
  const head = goneOn.at(-1);
  if (!head)
    return false;
  const net = files.diffOf({ from: change.from, to: head.id });
  const later = mapTogether(goneOn, (commit) => changeOf(files, commit) ?? []).flat();
  return mapTogether([...change.diff.keys()], (path) => {
    const touching = later.filter(({ diff }) => diff.has(path));
    return touching.length > 0 && (!net?.has(path) || shareUndone(files, change, touching, path) > 0);
  }).some(Boolean);
}

// lib/parent/arrivals.js
var MOST_ARRIVALS = 2e3;
var MOST_COMPARISONS = 40;
function arrivalsAmong(graph, files, nodes) {
  const commits = nodes.slice(-MOST_ARRIVALS).map((node) => graph.commit(node));
  return mapTogether(commits.reverse(), (commit) => {
    const change = changeOf(files, commit);
    return change ? [{ commit, change }] : [];
  }).flat();
}
function matchesOf(files, line, sinceFork, arrivals) {
  const touching = new Map(sinceFork.flatMap((change) => [...change?.diff.keys() ?? []].map((path) => [path, []])));
  for (const arrival of arrivals)
    for (const path of arrival.change.diff.keys())
      touching.get(path)?.push(arrival);
  if (![...touching.values()].some(({ length }) => length))
    return [];
  const singles = mapTogether(line, (commit) => changeOf(files, commit));
  const longestFrom = (start, changes) => mapTogether([...changes.entries()], ([at, change]) => {
    const [end, commit] = [start + at, line[start + at]];
    if (!commit || !change?.diff.size || !isMerge(commit) && !singles[end]?.diff.size)
      return [];
    const [path = ""] = change.diff.keys();
    const arrival = lastMatch(files, commit, change, touching.get(path) ?? []);
    return arrival ? [{ end, change, arrival, isSeveralCommits: at > 0 }] : [];
  }).flat().at(-1);
  const matches = [];
  for (let match = longestFrom(0, sinceFork); match; ) {
    matches.push(match);
    const [start, from] = [match.end + 1, match.change.to];
    match = longestFrom(start, singles.slice(start, start + 1)) ?? longestFrom(start, mapTogether(line.slice(start), ({ id }) => changeIn(files, from, id)));
  }
  return matches;
}
function lastMatch(files, own, change, arrivals) {
  const paths = [...change.diff.keys()];
  const possible = arrivals.filter(({ change: { diff } }) => paths.every((path) => diff.has(path)));
  const promise = ({ commit, change: { diff } }) => 4 * Number([...change.diff].every(([path, { after }]) => diff.get(path)?.after === after)) + 2 * Number(commit.author === own.author || commit.subject.startsWith(own.subject)) + Number(diff.size === paths.length);
  const compared = new Set(possible.toSorted((a, b) => promise(b) - promise(a)).slice(0, MOST_COMPARISONS));
  return mapTogether(possible, (arrival) => compared.has(arrival) && includesChange(files, arrival.change, change) ? [arrival] : []).flat().at(-1);
}

// lib/parent/landings.js
var PULL_REQUEST_MERGE = /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/;
var PULL_REQUEST_NUMBER2 = /\(#\d+\)$/;
var BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/;
var SQUASH_DELAY = 5;
var looksSquashed = (commit) => !isMerge(commit) && PULL_REQUEST_NUMBER2.test(commit.subject);
function landsPullRequest(commit) {
  if (isMerge(commit))
    return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER2.test(commit.subject);
  return looksSquashed(commit) && commit.committedAt - commit.authoredAt < SQUASH_DELAY;
}
function landedTopic(commit) {
  const [, from, into] = isMerge(commit) && BRANCH_MERGE.exec(commit.subject) || [];
  return from && into && from !== into && !isLongLivedName(from) ? { from, into } : void 0;
}
var isLanding = (commit) => landsPullRequest(commit) || landedTopic(commit) !== void 0;
var knownLandings = oncePer((graph) => new Int8Array(graph.size));
function isLandingAt(graph, node) {
  const known2 = knownLandings(graph);
  if (!known2[node])
    known2[node] = isLanding(graph.commit(node)) ? 1 : -1;
  return known2[node] === 1;
}
function landedOn(graph, node, name) {
  if (!isLandingAt(graph, node))
    return void 0;
  const commit = graph.commit(node);
  const topic = landedTopic(commit);
  if (!topic)
    return commit.id;
  return topic.into === name ? topic.from : void 0;
}

// lib/parent/undone.js
function isMergeReverted(graph, files, tip, merge) {
  const commit = graph.commit(merge);
  const change = files && changeOf(files, commit);
  if (!change)
    return isRevertedOn(graph, tip, commit);
  if (!change.diff.size)
    return false;
  const arrivals = arrivalsAmong(graph, files, compare(graph, merge, tip).missingLine);
  const match = { end: 0, change, arrival: { commit, change }, isSeveralCommits: true };
  return isUndone(graph, files, tip, match, [], [match.arrival, ...arrivals]);
}
var revertsIn = oncePer((graph) => {
  const reverts = /* @__PURE__ */ new Map();
  for (let node = graph.size - 1; node >= 0; node--) {
    const { original, reverts: times } = graph.isRead(node) ? unwrapReverts(graph.commit(node)) : { original: "", reverts: 0 };
    if (times)
      remembered(reverts, original, () => []).push(node);
  }
  return reverts;
});
function isRevertedOn(graph, tip, commit) {
  const node = graph.node(commit.id);
  const reverts = revertsIn(graph).get(unwrapReverts(commit).original)?.filter((revert) => revert > node) ?? [];
  const later = new Set(reverts.length ? compare(graph, node, tip).missing : []);
  return isRevertedBy(commit, reverts.filter((revert) => later.has(revert)).map((revert) => graph.commit(revert)));
}
var wasMerged = ({ arrival, isSeveralCommits }) => isSeveralCommits || isLanding(arrival.commit);
function isUndone(graph, files, tip, match, following, arrivals) {
  const { change, arrival } = match;
  const ownLater = new Set(following.map((match2) => match2.arrival));
  const later = arrivals.slice(arrivals.indexOf(arrival) + 1).filter((each) => !ownLater.has(each));
  const isOwnRevert = isRevertedBy(arrival.commit, [...ownLater].map(({ commit }) => commit).reverse());
  if (!isOwnRevert && isRevertedOn(graph, tip, arrival.commit))
    return true;
  const lasting = [...change.diff].filter(([path]) => !following.some((match2) => match2.change.diff.has(path)));
  if (wasMerged(match) && lasting.some(([path]) => !later.some((each) => each.change.diff.has(path))))
    return false;
  const net = files.diffOf({ from: arrival.change.from, to: graph.id(tip) });
  if (!net)
    return true;
  const shares = mapTogether(lasting, ([path, { after }]) => {
    const touching = later.map((each) => each.change).filter(({ diff }) => diff.has(path));
    const wasMoved = touching.some(({ diff }) => {
      const last = diff.get(path)?.before ?? after;
      return [...diff].some(([other, side]) => other !== path && side.after === last && !/^0+ /.test(last));
    });
    if (wasMoved || net.get(path)?.after === after)
      return 0;
    return net.has(path) ? shareUndone(files, arrival.change, touching.slice(0, MOST_COMPARISONS), path) : 1;
  });
  return wasMerged(match) ? shares.length > 0 && shares.every((share) => share === 1) : shares.some((share) => share > 0);
}

// lib/parent/merged.js
var MOST_OWN_COMMITS = 100;
var CLOCK_TOLERANCE = 7 * DAY;
function mergedByContent(graph, files, head, tip) {
  const comparison = compare(graph, head, tip);
  const { own, mergeBases } = comparison;
  const whole = lineWithin(graph, head, own).reverse();
  const [fork] = graph.parents(whole[0] ?? head);
  if (!own.length || fork === void 0)
    return void 0;
  const line = [...whole.slice(0, -1).slice(0, MOST_OWN_COMMITS), head].map((node) => graph.commit(node));
  const begun = line.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity);
  const arrived = mergeBases.every((base2) => base2 === fork) ? comparison : compare(graph, fork, tip);
  if (!arrived.behind)
    return void 0;
  const ownIds = new Set(own.map((node) => graph.id(node)));
  let base = graph.id(fork);
  const ranges = line.map(({ id, parents }) => {
    base = parents.slice(1).find((parent) => !ownIds.has(parent)) ?? base;
    return { from: base, to: id };
  });
  const sinceFork = mapTogether(ranges, ({ from, to }) => changeIn(files, from, to));
  if (!sinceFork.some((change) => change?.diff.size))
    return void 0;
  const recent = arrived.missingLine.filter((node) => graph.time(node) >= begun - CLOCK_TOLERANCE);
  const arrivals = arrivalsAmong(graph, files, recent);
  const matches = matchesOf(files, line, sinceFork, arrivals);
  const goneOn = line.slice((matches.at(-1)?.end ?? 0) + 1);
  const undone = matches.findIndex((match, at) => isUndone(graph, files, tip, match, matches.slice(at + 1), arrivals) || !wasMerged(match) && isTakenBack(files, match.change, goneOn));
  const last = (undone < 0 ? matches : matches.slice(0, undone)).at(-1);
  const through = last && line[last.end];
  if (!through)
    return void 0;
  const onlyTookItIn = line.slice(last.end + 1).every(isMerge) && sinceFork.at(-1)?.diff.size === 0;
  return { through: through.id, isWhole: through === line.at(-1) || onlyTookItIn };
}
function mergeOf(graph, head, tip) {
  if (compare(graph, head, tip).own.length || linesOf(graph).has(tip, head))
    return void 0;
  const descendants = /* @__PURE__ */ new Set([head]);
  for (let node = head + 1; node <= tip; node++) {
    if (!graph.parents(node).some((parent) => descendants.has(parent)))
      continue;
    if (linesOf(graph).has(tip, node))
      return node;
    descendants.add(node);
  }
  return void 0;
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
  const sitsOnTip = (node) => graph.parents(node).every((parent, at) => isOwn.has(parent) || parent === tip && at === 0);
  return own.every(sitsOnTip) ? "rebased" : "merged-in";
}
function measure(graph, headId, parent) {
  const [head, tip] = [graph.node(headId), graph.node(parent.tip)];
  const comparison = compare(graph, head, tip);
  const { own, behind, missingLine, mergeBases } = comparison;
  const ownLine = lineWithin(graph, head, own);
  const first = ownLine.at(-1);
  const fork = first === void 0 ? head : graph.parents(first)[0];
  const sinceFork = fork === void 0 || mergeBases.every((base) => base === fork) ? comparison : compare(graph, fork, tip);
  const commits = (nodes) => nodes.map((node) => graph.commit(node));
  const ownCommits = inStableOrder(commits(own), headId);
  return {
    parent,
    status: statusOf(graph, tip, comparison),
    mergeBases: mergeBases.map((node) => graph.id(node)),
    own: ownCommits,
    ownLine: commits(ownLine),
    mergesOfParent: ownCommits.filter(bringsInParent(graph, own, fork)),
    behind,
    missingLine: commits(missingLine),
    fork: fork === void 0 ? void 0 : graph.id(fork),
    arrivals: inStableOrder(commits(sinceFork.missing), parent.tip),
    arrivalLine: commits(sinceFork.missingLine)
  };
}
function inStableOrder(commits, head) {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const children = /* @__PURE__ */ new Map();
  for (const id of commits.flatMap(({ parents }) => parents))
    children.set(id, (children.get(id) ?? 0) + 1);
  const ordered = [];
  for (let ready = [head], id = ready.pop(); id !== void 0; id = ready.pop()) {
    const commit = byId.get(id);
    if (!commit)
      continue;
    ordered.push(commit);
    for (const parent of commit.parents)
      if (children.set(parent, (children.get(parent) ?? 0) - 1).get(parent) === 0)
        ready.push(parent);
  }
  return ordered;
}
function bringsInParent(graph, own, fork) {
  const isOwn = new Set(own);
  const touchesElsewhere = /* @__PURE__ */ new Set();
  const merges = /* @__PURE__ */ new Set();
  for (const node of own.toReversed()) {
    const [first, ...merged] = graph.parents(node);
    const inherited = first !== void 0 && (isOwn.has(first) ? touchesElsewhere.has(first) : first !== fork);
    const bringsIn = merged.some((parent) => !isOwn.has(parent) || !inherited && touchesElsewhere.has(parent));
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
  const { mergeBases, own, ownLine } = measure(graph, head, { ...now.parent, tip: before });
  return { ...now, mergeBases, own, ownLine };
}

// lib/gate/earlier-version.js
function earlierVersionOf(graph, divergence, index, isTopic) {
  const { own, parent } = divergence;
  const copies = laterCopies(divergence);
  const log = isTopic || copies.size ? index.reflogOf?.(parent.name) : void 0;
  const changes = log && tipChanges(graph, log);
  const rewritten = own.filter(({ id }) => changes?.rewritten.has(id)).map(({ id }) => id);
  const isPick = (original, copy) => {
    if (!changes)
      return false;
    if (log.keptBy === "GitHub" && (changes.givenUp.has(original.id) || changes.added.has(copy.id)))
      return true;
    return changes.isComplete && !changes.givenUp.has(original.id);
  };
  const doubtful = [...copies].filter(([original, copy]) => !rewritten.includes(original.id) && !isPick(original, copy));
  const alike = isTopic && doubtful.length ? rewrittenAmong(graph, divergence, index, copies, doubtful) : [];
  const stale = /* @__PURE__ */ new Set([...rewritten, ...alike.map(({ id }) => id)]);
  const contributors = new Set(own.filter(({ id }) => !stale.has(id)).map(({ committer }) => committer));
  const isUntouched = ({ committedAt, authoredAt, committer, author }) => committedAt === authoredAt || contributors.size > 0 && !contributors.has(committer) && committer === author;
  return {
    alike: stale,
    shown: /* @__PURE__ */ new Set([...rewritten, ...alike.filter(isUntouched).map(({ id }) => id)])
  };
}
function laterCopies({ own, arrivals }) {
  const keyOf = ({ author, authoredAt, subject }) => `${authoredAt} ${author} ${subject}`;
  const times = new Set(own.map(({ authoredAt }) => authoredAt));
  const groups = new Map(own.map((commit) => [
    keyOf(commit),
    { originals: [], copies: [] }
  ]));
  for (const commit of own)
    groups.get(keyOf(commit))?.originals.push(commit);
  for (const commit of arrivals)
    if (times.has(commit.authoredAt))
      groups.get(keyOf(commit))?.copies.push(commit);
  return new Map([...groups.values()].flatMap(({ originals, copies }) => originals.flatMap((original, at) => {
    const copy = copies.length >= originals.length ? copies[at] : void 0;
    return copy && isLaterCopy(copy, original) ? [[original, copy]] : [];
  })));
}
function rewrittenAmong(graph, { own, ownLine, arrivals, arrivalLine, parent }, index, copies, doubtful) {
  const { files } = index;
  const copyIds = new Set([...copies.values()].map(({ id }) => id));
  const times = new Set([...copies.keys()].map(({ authoredAt }) => authoredAt));
  const standsInPlace = (copy) => {
    const at = arrivalLine.findIndex(({ id }) => id === copy.id);
    const beneath = arrivalLine.slice(at + 1).find(({ id, authoredAt }) => !copyIds.has(id) && !times.has(authoredAt));
    return at >= 0 && !isRevertedBy(copy, arrivals) && (!beneath || isOfAnotherBranch(graph, index, parent.name, beneath, copy));
  };
  const isSafeToDrop = (original, copy) => {
    if (isRevertedBy(original, own))
      return false;
    const [before, after] = files ? mapTogether([original, copy], (commit) => changeOf(files, commit)) : [];
    if (!files || !before || !after)
      return true;
    const goneOn = ownLine.slice(0, Math.max(0, ownLine.indexOf(original))).filter((commit) => !copies.has(commit)).reverse();
    return !isTrimmed(files, before, after) && !(includesChange(files, after, before) && isTakenBack(files, before, goneOn));
  };
  return mapTogether(doubtful, ([original, copy]) => standsInPlace(copy) && isSafeToDrop(original, copy) ? [original] : []).flat();
}
function isOfAnotherBranch(graph, { considered }, parent, base, copy) {
  const targets = [graph.node(copy.id), graph.node(base.id)];
  const horizon = horizonOf(graph, targets);
  const tips = considered.filter(({ name }) => name !== parent).map(({ tip }) => graph.node(tip)).filter((tip) => graph.time(tip) >= horizon);
  settle(graph, tips, targets, horizon);
  const positionIn = earliestContained(graph, targets);
  return tips.some((tip) => positionIn(tip) === 1);
}

// lib/gate/merged-branch.js
function wasMergedAsItIs(graph, subject, parent, index) {
  const name = subject.localName ?? subject.branch;
  if (name === void 0)
    return false;
  const [head, tip] = [graph.node(subject.head), graph.node(parent.tip)];
  const log = index.localBranches && index.reflogOf?.(name);
  const hasWork = wasMadeOn(log, subject.head);
  const merge = mergeOf(graph, head, tip);
  if (merge === void 0)
    return hasWork && !isMergeReverted(graph, index.files, tip, head);
  return (hasWork || creationIn(log)?.after !== subject.head) && !isMergeReverted(graph, index.files, tip, merge);
}
function isOnlyEarlierVersion(graph, { head }, { name }, index) {
  const log = index.isLongLived(name) ? void 0 : index.reflogOf?.(name);
  return log !== void 0 && tipChanges(graph, log).rewritten.has(head);
}

// lib/gate/squashes.js
var MOST_SQUASHED_BRANCHES = 5;
function squashedCommits({ own, ownLine, arrivals }, { mergedPullsWith }) {
  let squashed = /* @__PURE__ */ new Set();
  const landedAs = arrivals.map(({ id }) => id);
  const stands = ({ mergeCommit, commits }) => {
    const at = landedAs.indexOf(mergeCommit);
    const landed = [...arrivals.slice(at, at + 1), ...own.filter(({ id }) => commits.includes(id))];
    return !landed.some((commit) => isRevertedBy(commit, arrivals.slice(0, at)));
  };
  for (let round = 0; mergedPullsWith && landedAs.length && round < MOST_SQUASHED_BRANCHES; round++) {
    const oldest = ownLine.findLast(({ id }) => !squashed.has(id));
    if (!oldest)
      break;
    const pulls = mergedPullsWith({ commit: oldest.id, landedAs }).filter(stands);
    squashed = withAncestorsAmong(own, [...squashed, ...pulls.flatMap(({ commits }) => commits)]);
    if (!squashed.has(oldest.id))
      break;
  }
  return squashed;
}

// lib/gate/stale.js
var NOTHING_STALE = { commits: [], shown: /* @__PURE__ */ new Set(), isMerged: false };
function staleIn(graph, facts) {
  const [divergence] = facts.lineage.divergences;
  const closed = facts.subject.pull?.closed;
  if (closed || !divergence)
    return { ...NOTHING_STALE, isMerged: Boolean(closed?.isMerged) };
  if (divergence.status === "contained")
    return {
      ...NOTHING_STALE,
      isMerged: !facts.lineage.isLongLived && wasMergedAsItIs(graph, facts.subject, divergence.parent, facts.index)
    };
  return staleAgainst(graph, divergence, facts);
}
function staleAgainst(graph, divergence, { subject, index, lineage }) {
  const { own, parent, arrivals } = divergence;
  if (!own.length || !arrivals.length || subject.isVerdictOnly)
    return NOTHING_STALE;
  const { files, seesMergesByContent } = index;
  const lower = lineage.passedOver.filter(({ into, isWhole }) => isWhole && into === parent.name);
  const isTopic = !index.isLongLived(parent.name) && !lineage.longLived.has(parent.name);
  const beneath = lower.map(({ branch }) => measure(graph, subject.head, branch));
  const byContent = () => files && seesMergesByContent && !lineage.isLongLived ? mergedByContent(graph, files, graph.node(subject.head), graph.node(parent.tip)) : void 0;
  const ownVersions = () => earlierVersionOf(graph, divergence, index, isTopic);
  const squashes = () => squashedCommits(divergence, index);
  mapTogether([byContent, ownVersions, squashes], (ask) => ask());
  const merged = byContent();
  const earlier = [ownVersions(), ...beneath.map((each) => earlierVersionOf(graph, each, index, true))];
  const ofLower = beneath.flatMap((each) => {
    const lacks = new Set(each.own.map(({ id }) => id));
    return own.filter(({ id }) => !lacks.has(id)).map(({ id }) => id);
  });
  const landed = withAncestorsAmong(own, [...squashes(), ...ofLower, ...merged ? [merged.through] : []]);
  const shown = /* @__PURE__ */ new Set([...landed, ...earlier.flatMap((version) => [...version.shown])]);
  const commits = own.filter(({ id }) => shown.has(id) || earlier.some(({ alike }) => alike.has(id)));
  return {
    commits,
    shown,
    isMerged: Boolean(merged?.isWhole) && !subject.asPullRequest && !isOnlyEarlierVersion(graph, subject, parent, index)
  };
}

// lib/gate/fix.js
var MOST_REMEDIES = 5;
var MENDED_BY_REBASE = ["behind", "merged-in", "merges", "conflicts", "wrong-cut"];
var mustNotBeRebased = ({ subject, lineage }) => lineage.isLongLived && ownNameOf(subject) !== void 0;
function rebaseOnto(divergence, stale, { subject, lineage, settings }) {
  return planRebase(subject.head, divergence, {
    stale: stale.shown,
    forbidden: settings.require.includes("follows-rules") ? lineage.wrongCut?.commits ?? [] : [],
    foldsFixups: settings.require.includes("no-fixups")
  });
}
function isMendedBy({ foldsFixups }, problems) {
  const kinds = problems.map(({ kind }) => kind);
  if (kinds.includes("wrong-base") || kinds.includes("unrelated"))
    return false;
  return kinds.some((kind) => MENDED_BY_REBASE.includes(kind) || kind === "fixups" && foldsFixups);
}
function fixFor(graph, facts, { problems }) {
  const { subject, lineage, index } = facts;
  if (!problems.length || subject.isVerdictOnly || mustNotBeRebased(facts))
    return void 0;
  const failing = problems.find((problem) => "divergence" in problem)?.divergence;
  const divergences = [...new Set([failing ?? [], lineage.divergences].flat())].slice(0, MOST_REMEDIES);
  const remedies = mapTogether(divergences, (divergence2) => {
    const stale = divergence2 === lineage.divergences[0] ? facts.stale : staleAgainst(graph, divergence2, facts);
    const rebase = rebaseOnto(divergence2, stale, facts);
    const own = [...historyProblems(divergence2, facts), ...problems.filter((problem) => !("divergence" in problem))];
    if (!isMendedBy(rebase, own))
      return [];
    const obstacle = obstacleTo(graph, rebase, index.files);
    return [obstacle ? { rebase, obstacle } : { rebase, command: rebaseLine(subject, rebase) }];
  }).flat();
  const [first] = remedies;
  if (!first)
    return void 0;
  const { divergence, leftOut } = first.rebase;
  const { name } = divergence.parent;
  const isTopic = !index.isLongLived(name) && !lineage.longLived.has(name);
  const takesAnything = leftOut.length > 0 || isTopic && divergence.behind > 0;
  const isGuess = lineage.choice.confidence === "ambiguous" && (takesAnything || divergence !== failing);
  return { remedies, command: isGuess ? void 0 : first.command, push: pushFor(graph, subject, index) };
}

// lib/parent/eligible.js
var UNLIKELY_NAMES = ["q", "Z-9/\xE9_0/x.7"];
function ruleFor(subject, { branches }, { rules }) {
  const { branch, pull } = subject;
  if (branch === void 0)
    return rules.find(({ pattern }) => UNLIKELY_NAMES.every((name) => pattern.matches(name)));
  const isAboutOurs = (rule) => rule.pattern.isLiteral && branches.some(({ name }) => name === branch);
  return rules.find((rule) => rule.pattern.matches(branch) && !(pull?.fromFork && isAboutOurs(rule)));
}
function checkParentsExist(rule, { branches, defaultBranch, missingDefault }) {
  if (!rule.parents.hasAny || branches.some(({ name }) => rule.parents.matches(name, defaultBranch)))
    return;
  if (missingDefault)
    throw missingDefault;
  const hint = didYouMean(rule.parents.texts[0] ?? "", branches.map(({ name }) => name));
  throw new SettingError(`${rule.where}: the rule "${rule.text}" applies, but no branch matches ${rule.parents.texts.join(" or ")}.`, hint || "Correct the rule, or create the branch.");
}
function eligibleFor(graph, subject, index, rule) {
  const ownName = ownNameOf(subject);
  const eligible = [];
  for (const branch of index.considered) {
    const { name } = branch;
    const preference = rule ? rule.parents.positionOf(name, index.defaultBranch) : 0;
    if (name === ownName || preference < 0)
      continue;
    const isDefault = name === index.defaultBranch;
    const isLongLived = index.isLongLived(name);
    eligible.push({ name, branch, tip: graph.node(branch.tip), isDefault, isLongLived, preference });
  }
  return eligible;
}

// lib/parent/merges.js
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

// lib/parent/long-lived.js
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
  for (const branch of [...longLived, ...topics]) {
    const { name, tip, isDefault } = branch;
    if (!allCopies.some((copy2) => lines.has(tip, copy2)) || !isNear(graph, branch, nearby))
      continue;
    const shared = distanceOf(tip);
    if (shared > base || isReleaseName(name) && !isDefault)
      continue;
    const first = isDefault ? lines.firstApart(tip, line[shared] ?? tip) : firstOwnCommit(graph, nearby, tips, branch);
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
  const onLine = new Set(line);
  line.forEach((node, position) => {
    const original = graph.commit(node);
    const sameSecond = graph.authoredAt(original.authoredAt);
    const isAlone = !sameSecond.some((other) => other !== node && onLine.has(other));
    for (const other of sameSecond) {
      const copy = graph.commit(other);
      if (isLaterCopy(copy, original) && (isAlone || copy.subject === original.subject))
        positions.set(other, position);
    }
  });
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
    const { tip } = each;
    const distance = distanceOf(tip);
    const rewrite = rewrites.get(each);
    const left = beforeTakingIn(tip, distance);
    const leftAt = rewrite?.distance ?? (left >= landedAt ? Math.max(left, origin) : left);
    const fork = rewrite?.copy ?? line[leftAt] ?? tip;
    return {
      ...each,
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

// lib/parent/cut-order.js
var SAME_PUSH_SECONDS = 10;
var CREATED_FROM = "the reflog shows that the branch was created from it";
function cutOrderOf(graph, { createdFrom }, head, other, fork) {
  if (head.log?.keptBy === "GitHub")
    return other.log && byPushes(graph, head.log, other.log, other.tip, fork);
  const [isOurs, isTheirs] = [head, other].map(({ log }) => wasMadeOn(log, graph.id(fork)));
  const hasMoved = wasMovedSinceCreation(head.log);
  if (isTheirs && !isOurs)
    return { kind: "parent", rank: 1, because: "the reflog shows that the branch's first commits were made on it" };
  if (head.log && (!hasMoved || isOurs === isTheirs) && createdFrom?.(head.name) === other.name)
    return { kind: "parent", rank: hasMoved ? 2 : 0, because: CREATED_FROM };
  if (!head.log)
    return void 0;
  if (isOurs && !isTheirs)
    return { kind: wasSplitOff(graph, head.log, other.log, fork) ? "split" : "child" };
  const isCutFromHead = other.log && (isOurs || !wasMovedSinceCreation(other.log)) && createdFrom?.(other.name) === head.name;
  return isCutFromHead ? { kind: "child" } : void 0;
}
function wasSplitOff(graph, older, younger, fork) {
  const creation = creationIn(younger);
  return creation?.after === graph.id(fork) && !tipsAt(older, creation.at).includes(creation.after);
}
function byPushes(graph, ours, theirs, theirTip, fork) {
  const [we, they] = [firstHeld(graph, ours, fork), firstHeld(graph, theirs, fork)];
  if (!we || !they)
    return void 0;
  const cameFirst = (a, b) => b.isExact && a.at + SAME_PUSH_SECONDS < b.at;
  if (cameFirst(they, we) && !wasSplitOff(graph, theirs, ours, fork))
    return {
      kind: "parent",
      rank: they.at,
      because: "GitHub's record of pushes shows that it had the shared commits first"
    };
  if (!cameFirst(we, they))
    return void 0;
  if (wasSplitOff(graph, ours, theirs, fork))
    return { kind: "split" };
  return { kind: theirTip === fork ? "copy" : "child" };
}

// lib/parent/by-reflog.js
var MOST_ASKED = 6;
function askReflogs(graph, index, name, nearest) {
  const { reflogOf, localBranches } = index;
  const { ranking, near, line } = nearest;
  if (!reflogOf || !ranking)
    return void 0;
  const { winner, rivals } = ranking;
  const unpublished = line.slice(0, nearest.origin?.leftAt);
  const sharesWork = (topic) => !topic.isLongLived && topic.leftAt < unpublished.length;
  const isOpenToDoubt = rivals.length > 0 || winner.tip === winner.fork && !index.basesBelow(winner.name).length;
  const topics = localBranches ? near.filter(sharesWork) : [winner, ...rivals].filter((each) => isOpenToDoubt && sharesWork(each)).slice(0, MOST_ASKED);
  if (!localBranches && !topics.length)
    return void 0;
  const [log] = mapTogether([name, ...topics.map((topic) => topic.name)], reflogOf);
  const orders = new Map(mapTogether(topics, (topic) => {
    const fork = line[topic.leftAt] ?? topic.fork;
    return [topic, cutOrderOf(graph, index, { name, log }, { ...topic, log: reflogOf(topic.name) }, fork)];
  }));
  const children = [winner, ...rivals].filter((each) => orders.get(each)?.kind === "child");
  if (children.length)
    return { kind: "children", names: children.map((child) => child.name) };
  const parents = [...orders].flatMap(([parent, order2]) => order2?.kind === "parent" ? [{ ...order2, parent }] : []);
  const nearer = unpublished.slice(0, Math.min(...parents.map(({ parent }) => parent.leftAt)));
  const shown = [...parents, ...rewrittenParents(graph, index, { name, log }, nearer)];
  const [best, second] = shown.sort((a, b) => a.parent.leftAt - b.parent.leftAt || a.rank - b.rank);
  if (best && best.parent.leftAt <= winner.leftAt) {
    const isTied = second?.parent.leftAt === best.parent.leftAt && second.rank === best.rank;
    const hasUnknownRival = !localBranches && [winner, ...rivals].some((each) => each.leftAt === best.parent.leftAt && !orders.get(each));
    const isNews = rivals.length > 0 || best.parent.name !== winner.name;
    return isNews && !isTied && !hasUnknownRival ? best : void 0;
  }
  const order = orders.get(winner);
  if (order?.kind === "copy" || order?.kind === "split")
    return rivals.length ? void 0 : { kind: order.kind };
  return createdFromAmongEquals(index, { name, log }, nearest, ranking);
}
function createdFromAmongEquals({ createdFrom }, { name, log }, { candidates }, { winner, rivals }) {
  const equals = candidates.filter(({ isLongLived, leftAt }) => isLongLived && leftAt === winner.leftAt);
  if (!log || wasMovedSinceCreation(log) || equals.length < 2 && !rivals.length)
    return void 0;
  const source = createdFrom?.(name);
  const parent = equals.find((each) => each.name === source);
  return parent && (parent !== winner || rivals.length) ? { kind: "parent", parent, because: CREATED_FROM } : void 0;
}
function rewrittenParents(graph, index, head, line) {
  const { reflogOf, localBranches, createdFrom, files } = index;
  const ids = line.map((node) => graph.id(node));
  const ownFrom = ids.findLastIndex((id) => wasMadeOn(head.log, id));
  if (!reflogOf || !localBranches || ownFrom === ids.length - 1)
    return [];
  const source = head.log && createdFrom?.(head.name);
  const topics = index.considered.filter(({ name }) => name !== head.name && (localBranches.has(name) || name === source) && !index.isLongLived(name));
  return mapTogether(topics, (branch) => {
    const log = reflogOf(branch.name);
    const wasItsOwn = (id) => wasMadeOn(log, id) || branch.name === source && wasTipOf(log, id);
    const leftAt = ids.findIndex((id, at) => at > ownFrom && wasItsOwn(id));
    const [fork, tip] = [line[leftAt], graph.node(branch.tip)];
    if (!log || fork === void 0 || contains(graph, tip, fork))
      return [];
    const isReplaced = tipChanges(graph, log).rewritten.has(graph.id(fork)) || files && mergedByContent(graph, files, fork, tip)?.isWhole;
    if (!isReplaced)
      return [];
    const parent = { name: branch.name, branch, tip, isLongLived: false, leftAt };
    const because = "the reflog shows that the branch grew from an earlier version of it";
    return [{ kind: "parent", parent, rank: branch.name === source ? 0.5 : 1.5, because }];
  }).flat();
}

// lib/parent/refine.js
var DOUBTS = {
  copy: "shows that the nearer branch was created as a copy of this one",
  split: "shows that it was split off this branch, if it is no copy"
};
function refine(graph, subject, index, rankAmong) {
  const name = subject.localName ?? ownNameOf(subject);
  const log = index.localBranches ? "the reflog" : "GitHub's record of pushes";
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
  const answer = name === void 0 ? void 0 : askReflogs(graph, index, name, nearest);
  if (answer?.kind === "children") {
    const rest2 = without(answer.names);
    const [child, ...more] = answer.names;
    const children = more.length ? `'${child}' and others were` : `'${child}' was`;
    return rest2.fitting.length > 1 ? rest2 : { ...rest2, because: `${log} shows that ${children} cut from the branch` };
  }
  const second = answer?.kind === "parent" && byHistory.fitting.find((each) => each.name !== answer.parent.name);
  const refined = answer?.kind === "parent" ? { ...byHistory, fitting: [answer.parent], because: answer.because, runnerUp: second ? second.branch : runnerUp } : byHistory;
  const merged = mapTogether(refined.fitting, (topic) => mergedTopic(graph, index, nearest, topic) ?? []).flat();
  if (merged.length)
    return without(merged.map(({ branch }) => branch.name), merged);
  if (answer?.kind !== "copy" && answer?.kind !== "split")
    return refined;
  const rest = without([winner.name]);
  const fitting = answer.kind === "copy" ? [...rest.fitting, winner] : [winner, ...rest.fitting];
  return { ...rest, fitting, because: `${log} ${DOUBTS[answer.kind]}` };
}
function mergedTopic(graph, { files, seesMergesByContent }, { origin, candidates, line }, topic) {
  if (!files || !seesMergesByContent || topic.isLongLived || !origin)
    return void 0;
  const [lower] = candidates.filter(({ isLongLived, leftAt }) => !isLongLived && leftAt > topic.leftAt && leftAt < origin.leftAt).sort((a, b) => a.leftAt - b.leftAt || byName(a, b));
  const fork = line[topic.leftAt] ?? topic.tip;
  const questions = [origin, ...lower ? [lower] : []].flatMap((into) => [.../* @__PURE__ */ new Set([topic.tip, fork])].map((tip) => ({ into, tip })));
  const found = mapTogether(questions, ({ into, tip }) => mergedByContent(graph, files, tip, into.tip)?.isWhole ? [{ branch: topic.branch, into: into.name, isWhole: tip === topic.tip }] : []);
  return found.flat()[0];
}

// lib/parent/choose.js
function chooseParent(graph, subject, index, settings) {
  const rule = ruleFor(subject, index, settings);
  const declared = declaredParent(subject, index, settings);
  if (rule)
    checkParentsExist(rule, index);
  const isFree = index.localBranches !== void 0 || !declared && !rule || !index.reflogOf;
  const refined = refine(graph, subject, isFree ? index : { ...index, reflogOf: void 0 }, (among) => nearestByHistory(graph, subject, among));
  const recorded = declared ? void 0 : recordedParent(graph, subject, index, refined.nearest);
  const whyNone = ownNameOf(subject) === index.defaultBranch ? "it is the default branch" : "it grew from no eligible branch";
  const choice = declared ?? recorded?.choice ?? (rule ? ruledParent(graph, subject, index, rule, whyNone) : byHistoryAlone(refined, index, whyNone));
  const passedOver = [...refined.passedOver, ...recorded?.passedOver ?? []];
  return { choice, rule, byHistory: refined.nearest, cutFrom: refined.fitting[0]?.name, passedOver };
}
function requireTrunk({ choice: { source }, byHistory: { origin } }, index) {
  const isTrunk2 = origin && !isReleaseName(origin.name) && !isEnvironmentName(origin.name);
  const isNamed = source !== void 0 && source !== "history";
  if (index.missingDefault && !isNamed && !isTrunk2)
    throw index.missingDefault;
}
var certain = (parent, source, because) => ({
  candidates: [parent],
  source,
  confidence: "certain",
  because
});
var none = (because) => ({ candidates: [], because });
function declaredParent(subject, { branches }, { baseBranch }) {
  if (baseBranch !== void 0) {
    const parent2 = requireBranch(branches, baseBranch, "base-branch");
    return parent2.name === ownNameOf(subject) ? none("it is the base-branch itself") : certain(parent2, "input", "base-branch names it");
  }
  if (!subject.pull)
    return void 0;
  const { base, closed } = subject.pull;
  const lastTip = closed?.mergeCommit ?? closed?.baseTip;
  const parent = branches.find(({ name }) => name === base) ?? (lastTip && { name: base, tip: lastTip });
  if (parent)
    return certain(parent, "pull-request", "it is the base of the pull request");
  if (closed)
    return none("the pull request's base is gone");
  throw new HistoryError(`The pull request's base, "${base}", is not among the branches.`, "Restore that branch, or give the pull request another base.");
}
function recordedParent(graph, subject, index, nearest) {
  const branch = index.recordedParentOf(subject.localName ?? subject.branch ?? "");
  if (!branch || branch.name === subject.branch)
    return void 0;
  const { name } = branch;
  const tip = graph.node(branch.tip);
  const topic = { name, branch, tip, isLongLived: index.isLongLived(name), leftAt: Infinity };
  const { origin } = nearest;
  const merged = mergedTopic(graph, index, nearest, topic);
  if (merged)
    return { passedOver: [merged] };
  const wasMerged2 = origin && !topic.isLongLived && origin.name !== name && mergeOf(graph, tip, origin.tip) !== void 0;
  return wasMerged2 ? void 0 : { choice: certain(branch, "recorded", "it is recorded as the parent in this clone") };
}
function ruledParent(graph, subject, index, rule, whyNone) {
  if (!rule.parents.hasAny)
    return none("its rule gives it none");
  const [only, ...others] = eligibleFor(graph, subject, index, rule);
  if (!others.length) {
    const isRelated = only && compare(graph, graph.node(subject.head), only.tip).mergeBases.length > 0;
    return isRelated ? certain(only.branch, "rules", "it is the only branch that the rule allows") : none(whyNone);
  }
  const isAllowed = ({ name }) => rule.parents.matches(name, index.defaultBranch);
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
  const { choice, rule, byHistory, cutFrom, passedOver } = parentage;
  const head = graph.node(subject.head);
  return {
    choice,
    rule,
    divergences: choice.candidates.map((parent) => asBeforeMerge(graph, subject, measure(graph, subject.head, parent))),
    passedOver,
    longLived: new Set(byHistory.candidates.filter(({ isLongLived }) => isLongLived).map(({ name }) => name)),
    isLongLived: byHistory.isLongLived,
    cutFrom,
    wrongCut: wrongCutOf(graph, subject, index, parentage),
    shared: subject.isVerdictOnly ? void 0 : nearestSharedCommit(graph, head, eligibleFor(graph, subject, index, rule))
  };
}
function wrongCutOf(graph, subject, { defaultBranch }, parentage) {
  const { rule, byHistory, choice } = parentage;
  const { origin } = byHistory;
  if (!rule?.parents.hasAny || !origin)
    return void 0;
  const isAllowed = (name) => rule.parents.matches(name, defaultBranch);
  if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
    return void 0;
  const allowed = choice.candidates.filter(({ name }) => isAllowed(name));
  if (allowed.some(({ tip }) => contains(graph, graph.node(tip), origin.fork)))
    return void 0;
  const head = graph.node(subject.head);
  const ownWork = [...compare(graph, head, origin.tip).own, ...byHistory.line.slice(0, origin.leftAt)];
  const isOwnWork = new Set(ownWork);
  const [parent] = choice.candidates;
  const ahead = parent ? compare(graph, head, graph.node(parent.tip)).own : [];
  return { branch: origin.name, commits: ahead.filter((node) => !isOwnWork.has(node)).map((node) => graph.id(node)) };
}

// lib/gate/exemptions.js
function exemptionFor({ subject, lineage, stale, index, settings }) {
  const { pull } = subject;
  const name = ownNameOf(subject);
  if (pull?.closed)
    return { because: `the pull request is ${pull.closed.isMerged ? "merged" : "closed"}` };
  if (stale.isMerged && lineage.divergences[0]?.status !== "contained")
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
function decide(facts) {
  const { settings, lineage } = facts;
  const requires = (name) => settings.require.some((each) => each === name);
  const exemption = exemptionFor(facts);
  if (exemption) {
    const problem = exemption.baseStillCounts && requires("follows-rules") && checkBase(facts);
    return problem ? { problems: [problem] } : { problems: [], sparedBecause: exemption.because };
  }
  if (lineage.choice.confidence === "ambiguous" && settings.whenAmbiguous === "fail")
    return { problems: [{ kind: "ambiguous", violation: "ambiguous" }] };
  const byCandidate = lineage.divergences.map((divergence) => historyProblems(divergence, facts));
  const holding = byCandidate.findIndex((problems) => !problems.length);
  const onHistory = settings.whenAmbiguous === "all" ? byCandidate.flat() : holding >= 0 ? [] : byCandidate[0] ?? [];
  const found = [...onHistory, checkBase(facts) ?? checkCut(facts), checkName(facts)];
  return {
    problems: REQUIREMENTS.filter(requires).flatMap((name) => found.find((problem) => problem?.violation === name) ?? []),
    savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : void 0
  };
}

// lib/parent/branch-index.js
function indexBranches(evidence, settings) {
  const considered = evidence.branches.filter(({ name }) => !isMachineMade(name) && !settings.ignore.matches(name) && !evidence.copies?.has(name));
  const known2 = /* @__PURE__ */ new Map();
  const isNamed = (name) => {
    const answer = known2.get(name) ?? (name === evidence.defaultBranch || isLongLivedName(name) || settings.longLived.matches(name));
    known2.set(name, answer);
    return answer;
  };
  const singledOut = singledOutByProtection(evidence, isNamed);
  const isLongLived = (name) => isNamed(name) || singledOut.has(name);
  const baseOf = new Map(evidence.pulls?.filter((pull) => !pull.fromFork).map((pull) => [pull.branch, pull.base]).reverse());
  const recordedParentOf = (name) => evidence.recordedParents?.get(name)?.map((parent) => findBranch(evidence.branches, parent)).find((parent) => parent && parent.name !== name);
  const basesBelow = (name) => {
    const bases = /* @__PURE__ */ new Set();
    for (let at = name; !isLongLived(at); ) {
      const base = baseOf.get(at) ?? recordedParentOf(at)?.name;
      if (base === void 0 || bases.has(base))
        break;
      bases.add(base);
      at = base;
    }
    return [...bases];
  };
  return { ...evidence, considered, isLongLived, recordedParentOf, basesBelow };
}
function singledOutByProtection(evidence, isNamed) {
  const marked = new Set(evidence.protectedBranches?.filter((name) => !isNamed(name)));
  const others = marked.size ? evidence.branches.filter(({ name }) => !isNamed(name) && !marked.has(name)) : [];
  return marked.size <= others.length ? marked : /* @__PURE__ */ new Set();
}

// lib/engine/judge.js
async function judgeFor(subjects, view, settings) {
  if (settings.require.includes("named") && !settings.rules.length)
    throw new SettingError('require: "named" asks that a rule matches the branch, and there are no rules.', 'Set rules, or drop "named".');
  const { history } = view;
  const index = await readBranchIndex(view, settings, subjects);
  const now = Date.now() / 1e3;
  return async (subject) => {
    try {
      const lineage = await history.answer((graph) => traceLineage(graph, subject, index, settings));
      const stale = await history.answer((graph) => staleIn(graph, { subject, lineage, index }));
      const facts = { subject, lineage, stale, index, settings, now };
      const verdict = await history.answer(() => decide(facts));
      const fix = await history.answer((graph) => fixFor(graph, facts, verdict));
      return { kind: "judged", subject, settings, lineage, stale, verdict, fix };
    } catch (error) {
      if (!(error instanceof GitParentError) || error instanceof UnreachableError)
        throw error;
      return { kind: "undetermined", subject, settings, error };
    }
  };
}
async function readBranchIndex({ evidence, history }, settings, subjects, depth) {
  const index = indexBranches(evidence, settings);
  const tips = index.considered.map(({ tip }) => tip);
  await history.readTips([...subjects.map(({ head }) => head), ...tips], depth);
  const lost = tips.find((tip) => !history.has(tip));
  if (lost)
    throw missingCommit(lost);
  return index;
}

// lib/engine/session.js
async function openSession(cwd, given, warn, git = new Git(["-C", cwd])) {
  const [version, opened] = await Promise.allSettled([requireGit(git), openRepository(git)]);
  if (version.status === "rejected")
    throw version.reason;
  if (opened.status === "rejected")
    throw opened.reason;
  return { cwd, repository: opened.value, given, target: await resolve(TARGET, [given]), warn };
}
async function defaultBranchFile(repository) {
  const defaultBranch = defaultBranchOf(repository);
  const branch = repository.branches.find(({ name }) => name === defaultBranch);
  return branch && settingsFileAt(repository.git, branch.tip, branch.name);
}
async function usualFile({ cwd, repository, live }) {
  const { git, wayToTop, isSparse } = repository;
  const hosted = live?.job && await (await import("./live-V53G5LNM.js")).settingsFileForFork(repository, live);
  if (hosted)
    return hosted;
  if (wayToTop === void 0)
    return defaultBranchFile(repository);
  const file = await usualSettingsFile(resolvePath(realpathSync(cwd), wayToTop));
  const head = !file && isSparse ? await resolveCommit(git, "HEAD") : void 0;
  return head === void 0 ? file : settingsFileAt(git, head, "HEAD");
}
async function settingsOf(session, find = usualFile) {
  const { cwd, target, given, warn } = session;
  const file = await (target.config === void 0 ? find(session) : namedSettingsFile(cwd, target.config));
  return loadSettings(given, file, warn);
}
async function withView(session, settings, use) {
  const { repository, target, live } = session;
  if (live)
    return (await import("./live-V53G5LNM.js")).withLiveView(repository, live, { settings, wanted: target.branch }, use);
  const view = await localView(repository, { settings, reads: repository.isBare ? "files" : "clone" });
  return use({ repository, view, findSubject: () => subjectIn(repository, view, target.branch) });
}
function refuseDuringRebase({ repository, target }) {
  const { rebasing } = repository;
  const isAsked = meansHead(target.branch) || target.branch === rebasing?.branch;
  if (rebasing && isAsked)
    throw new HistoryError(`A rebase${rebasing.branch === void 0 ? "" : ` of ${quoted(rebasing.branch)}`} is under way.`, 'Finish it with "git rebase --continue", or give it up with "git rebase --abort".');
}
async function judgeTarget(session, settings, isGate = true) {
  try {
    if (isGate)
      refuseDuringRebase(session);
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

// lib/gate/result.js
var passes = (result) => result.kind === "skipped" || result.kind === "judged" && !result.verdict.problems.length;
var violationsOf = (result) => result.kind === "judged" ? result.verdict.problems.map(({ violation }) => violation) : [];

// lib/render/listing.js
var LONGEST_SUBJECT = 100;
var LONGEST_PATH = 200;
function listingFor({ commits = [], files = [], total }, most, quoteSubjects = false) {
  const lines = [
    ...commits.slice(0, most).map(({ id, subject }) => {
      const text = clip(subject, LONGEST_SUBJECT);
      return [commitSpan(id), " ", quoteSubjects ? code(text) : text];
    }),
    ...files.slice(0, most).map((file) => [code(clip(file, LONGEST_PATH))])
  ];
  const rest = (total ?? commits.length + files.length) - lines.length;
  return rest ? [...lines, [`and ${rest} more`]] : lines;
}

// lib/render/text.js
var UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
var printable = (text) => text.replace(/[\t\r\n]+/g, " ").replace(UNPRINTABLE, "\uFFFD");
function plain(phrase, emphasise = (text) => text) {
  return phrase.map((span) => {
    if (typeof span === "string")
      return printable(span);
    return "code" in span ? `'${emphasise(printable(span.code))}'` : shortId(span.commit);
  }).join("");
}

// lib/render/fix.js
function fixText({ remedies, command, push }, { lineage, subject }) {
  const isAmbiguous = lineage.choice.confidence === "ambiguous";
  const shown = isAmbiguous ? remedies : remedies.slice(0, 1);
  const blocks = shown.flatMap((remedy) => {
    const parent = code(remedy.rebase.divergence.parent.name);
    const intro = isAmbiguous ? say`If the parent is ${parent}:` : say`To fix it:`;
    if (remedy.command !== void 0)
      return [{ text: intro }, { command: remedy.command }, ...caveatsOf(remedy.rebase, lineage)];
    return [...isAmbiguous ? [{ text: intro }] : [], ...withoutALine(remedy, parent, lineage)];
  });
  const canRepair = command !== void 0 && !isAmbiguous && subject.branch !== void 0 && !subject.pull?.fromFork;
  return [
    ...blocks,
    ...pushText(push),
    ...shown.some((remedy) => remedy.command !== void 0) ? [{ text: wayBack(subject) }] : [],
    ...canRepair ? [{ text: repairHint(subject) }] : []
  ];
}
function wayBack(subject) {
  const git = gitFor(subject);
  return say`To undo the rebase, run ${code(`${git} rebase --abort`)} while it is under way, or ${code(`${git} reset --keep ORIG_HEAD`)} right after.`;
}
var repairHint = ({ checkout }) => say`${checkout ? "Or let" : "Where git-parent is installed,"} ${code("git parent check --fix")} ${checkout ? "do" : "does"} the rebase: it finishes, or changes nothing.`;
var pushText = (push) => push ? [
  {
    text: push.mayRefuse ? say`Then push. This refuses if the remote has a commit that your branch never had, which you would have to pull first:` : say`Then push:`
  },
  { command: push.command }
] : [];
function whoseCommits({ droppedAs, divergence, dropped }, { wrongCut }) {
  const parent = code(divergence.parent.name);
  return droppedAs === "forbidden" && wrongCut ? say`${count(dropped.length, "commit")} of ${code(wrongCut.branch)}` : say`${count(dropped.length, "commit")} that ${parent} has since replaced, or has in another form`;
}
function caveatsOf(rebase, lineage) {
  const { dropped, merges } = rebase;
  return [
    ...dropped.length ? [
      { text: say`It leaves out ${whoseCommits(rebase, lineage)}:` },
      { listing: { commits: dropped }, isWhole: true }
    ] : [],
    ...merges.length ? [
      {
        text: say`It flattens ${count(merges.length, "merge")}. What was changed inside a merge commit is not replayed, so compare the result with ${code("git diff ORIG_HEAD")}.`
      }
    ] : []
  ];
}
function withoutALine({ rebase, obstacle }, parent, lineage) {
  const byHand = say`Rebase it onto ${parent} by hand with ${code("git rebase --interactive --reapply-cherry-picks")}, and compare the files with those of a merge. Or merge ${parent} in, if ${code("require")} allows that.`;
  switch (obstacle?.kind) {
    case "foreign-history":
      return [
        {
          text: say`No rebase is safe here. These merge commits bring in another history, as a subtree does, and replaying it would put its files in the wrong place:`
        },
        { listing: { commits: obstacle.commits } },
        {
          text: say`Cut a new branch from ${parent}, import it there again, and cherry-pick the rest. Or merge ${parent} in, if ${code("require")} allows that.`
        }
      ];
    case "reverts":
      return [
        {
          text: say`No rebase is safe to run unseen. These commits make and revert a change that arrives by another way too, so replaying them may give other files than a merge:`
        },
        { listing: { commits: obstacle.commits } },
        { text: byHand }
      ];
    case "alters-files":
      return [
        {
          text: say`No rebase is safe to run unseen. It would leave these files other than a merge does, since ${rebase.merges.length ? "what was changed inside a merge commit is not replayed" : "the branch undoes a change that the parent made too"}:`
        },
        { listing: { files: obstacle.files } },
        { text: byHand }
      ];
    default:
      return [
        {
          text: say`No single line can leave out just the right commits. Rebase it onto ${parent} with ${code("git rebase --interactive --reapply-cherry-picks")}, and delete the lines of the ${whoseCommits(rebase, lineage)}:`
        },
        { listing: { commits: rebase.dropped }, isWhole: true },
        {
          text: say`What was changed inside a merge commit is not replayed. ${code("git parent check --fix")} does all this, and checks the files.`
        }
      ];
  }
}
function blockLines(blocks, most, style = {}) {
  const { words = plain, command = String } = style;
  return blocks.flatMap((block) => {
    if ("text" in block)
      return [words(block.text)];
    if ("command" in block)
      return [`  ${command(printable(block.command))}`];
    return listingFor(block.listing, block.isWhole ? most.whole : most.listed).map((line) => `  ${plain(line)}`);
  });
}

// lib/render/violations.js
var nameOf = ({ branch, head } = {}) => branch !== void 0 ? code(branch) : head !== void 0 ? commitSpan(head) : "the branch";
function violationTextOf(problem, judged) {
  const { commits = [], files = [] } = "divergence" in problem ? problem : {};
  const words = "divergence" in problem ? aboutHistory(problem, judged) : aboutPolicy(problem, judged);
  const takesRebase = problem.kind === "wrong-cut" || "divergence" in problem && problem.kind !== "unrelated";
  const advice = takesRebase && mustNotBeRebased(judged) ? say`${nameOf(judged.subject)} looks long-lived, and rewriting such a branch does harm. If it is one, list it in the ${code("long-lived")} setting; if not, move the work to a topic branch.` : words.advice;
  return {
    ...words,
    violation: problem.violation,
    commits,
    files,
    total: problem.kind === "behind" ? problem.divergence.behind : void 0,
    advice
  };
}
var BRIEFS = {
  rebased: (parent) => say`is not rebased on ${parent}`,
  "up-to-date": (parent) => say`is not up to date with ${parent}`,
  linear: () => say`has merge commits`,
  "no-fixups": () => say`has fixup commits`,
  "no-conflicts": (parent) => say`conflicts with ${parent}`
};
function aboutHistory(problem, { settings }) {
  const { divergence, commits = [], files = [] } = problem;
  const parent = code(divergence.parent.name);
  const brief = BRIEFS[problem.violation](parent);
  switch (problem.kind) {
    case "unrelated":
      return {
        brief: say`shares no history with ${parent}`,
        detail: say`The two have no commit in common.`,
        advice: say`Check that ${parent} is the right parent. If it is, cut a new branch from it and cherry-pick the work.`
      };
    case "behind":
      return {
        brief,
        detail: say`It is ${count(divergence.behind, "commit")} behind${allowanceFor(commits, settings)}:`
      };
    case "merged-in":
      return { brief, detail: say`It took ${parent} in by ${count(commits.length, "merge")}:` };
    case "merges":
      return { brief, detail: say`It has ${count(commits.length, "merge")} of its own:` };
    case "fixups":
      return {
        brief,
        detail: say`It has ${count(commits.length, "commit")} still to be folded in:`,
        advice: commits.length > fixupTargets(divergence.own.toReversed()).size ? say`A fixup that names no commit of this branch cannot be folded in by itself: reword it, or move it by hand, in ${code("git rebase --interactive")}.` : void 0
      };
    case "conflicts":
      return {
        brief,
        detail: say`Merging it would stop at ${count(files.length, "file")}:`,
        advice: say`Resolve each conflict when the rebase stops at it, and go on with ${code("git rebase --continue")}.`
      };
  }
}
function allowanceFor(missing, { maxBehind, maxBehindDays }) {
  const limits = maxBehind === void 0 ? [] : [`max-behind is ${maxBehind}`];
  if (maxBehindDays !== void 0) {
    const oldest = missing.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
    const day = new Date(Math.min(oldest, 1e6 * DAY) * 1e3).toISOString().slice(0, 10);
    limits.push(`the oldest is from ${day}, and max-behind-days is ${maxBehindDays}`);
  }
  return limits.length ? ` (${limits.join("; ")})` : "";
}
var allowedBy = ({ pattern, parents }) => say`The rule for ${code(pattern.text)} allows ${parents.hasAny ? listOf(parents.texts, "or") : "no parent"}`;
function aboutPolicy(problem, { subject, lineage: { choice } }) {
  switch (problem.kind) {
    case "wrong-base": {
      const { rule, base } = problem;
      const setting = choice.source === "input" ? code("base-branch") : choice.source === "recorded" ? say`the recorded parent, with ${code("git parent --set")},` : "the pull request's base";
      const place = base === choice.candidates[0]?.name ? setting : "the base at the bottom of its stack";
      return {
        brief: say`may not go into ${code(base)}`,
        detail: say`${allowedBy(rule)}.`,
        advice: rule.parents.hasAny ? say`Change ${place} to ${listOf(rule.parents.texts, "or")}.` : say`If such merges are meant to be, add ${code(`-> ${base}`)} to the rule.`
      };
    }
    case "wrong-cut":
      return {
        brief: say`was cut from ${code(problem.cut.branch)}, against its rule`,
        detail: say`${allowedBy(problem.rule)}. Merged as it stands, it would bring commits of ${code(problem.cut.branch)} along.`
      };
    case "unnamed":
      if (subject.branch === void 0)
        return {
          brief: say`has no name`,
          detail: say`It is judged as a commit, and the rules match ${listOf(problem.patterns, "and", 30)}.`,
          advice: say`Switch to its branch, or name that.`
        };
      return {
        brief: say`has a name that no rule matches`,
        detail: say`The rules match ${listOf(problem.patterns, "and", 30)}.`,
        advice: say`Rename it with ${code("git branch --move NEW-NAME")}, and push it under the new name.`
      };
    case "ambiguous":
      return {
        brief: say`has no clear parent`,
        detail: say`History fits ${listOf(choice.candidates.map(({ name }) => name), "and")} alike, and ${code("when-ambiguous")} is ${code("fail")}.`,
        advice: subject.checkout ? say`Record the parent with ${code("git parent --set PARENT")}, or settle it with ${code("base-branch")} or ${code("rules")}.` : say`Open a pull request, or settle it with ${code("base-branch")} or ${code("rules")}.`
      };
  }
}

// lib/render/explanation.js
function explain(result) {
  if (result.kind === "skipped")
    return {
      state: "skipped",
      name: result.what,
      headline: say`Skipped: ${result.what} has no parent to check`,
      notes: [],
      violations: [],
      fix: []
    };
  if (result.kind === "undetermined") {
    const { subject: subject2, settings: settings2, error } = result;
    const name2 = nameOf(subject2);
    const headline2 = say`Cannot tell where ${name2} stands`;
    return {
      state: "undetermined",
      name: name2,
      headline: headline2,
      notes: [[error.message]],
      violations: [],
      fix: [],
      helpText: settings2?.helpText
    };
  }
  const { subject, settings, lineage, verdict, fix } = result;
  const violations = verdict.problems.map((problem) => violationTextOf(problem, result));
  const name = nameOf(subject);
  const common = { name, violations, parentage: parentageOf(lineage.choice, subject), notes: notesOn(result) };
  if (!violations.length)
    return { ...common, state: "passed", headline: say`${name} ${whyItPasses(result)}`, fix: [] };
  const headline = say`${name} ${allBriefs(violations)}`;
  return { ...common, state: "failed", headline, fix: fix ? fixText(fix, result) : [], helpText: settings.helpText };
}
function allBriefs(violations) {
  const briefs = [...new Map(violations.map(({ brief }) => [JSON.stringify(brief), brief])).values()];
  return briefs.flatMap((brief, at) => at === 0 ? brief : say`${at === briefs.length - 1 ? " and " : ", "}${brief}`);
}
function stateOf(divergence) {
  if (!divergence)
    return say`has no parent`;
  const parent = code(divergence.parent.name);
  if (divergence.status === "rebased")
    return say`is rebased on ${parent}`;
  if (divergence.status === "merged-in")
    return say`is up to date with ${parent} by a merge`;
  if (divergence.status === "behind")
    return say`is ${count(divergence.behind, "commit")} behind ${parent}`;
  return divergence.status === "contained" ? say`has no commit that ${parent} lacks` : say`shares no history with ${parent}`;
}
var howToRecord = ({ checkout, localName, branch = localName }) => checkout && branch !== void 0 ? say` To settle it, run ${code(`git parent --set PARENT ${shellWord(localName ?? branch)}`)}.` : [];
function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }, subject) {
  const [parent, ...rivals] = candidates.map(({ name }) => name);
  if (parent === void 0)
    return say`There is no parent, because ${because}.`;
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent)} comes first because ${because}, but ${listOf(rivals, "and")} ${rivals.length > 1 ? "fit" : "fits"} as well.${howToRecord(subject)}`;
  const second = runnerUp ? say`; ${code(runnerUp.name)} came second` : fartherDefault === void 0 ? [] : say`; ${code(fartherDefault)} is further back`;
  return say`The parent is ${confidence === "likely" ? "most likely " : ""}${code(parent)}, because ${because}${second}.`;
}
function notesOn({ lineage, stale }) {
  const [divergence] = lineage.divergences;
  if (!divergence || stale.isMerged)
    return [];
  const parent = code(divergence.parent.name);
  return [
    ...lineage.passedOver.filter(({ isWhole }) => isWhole).slice(0, 3).map(({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`),
    ...stale.commits.length ? [
      say`It carries ${count(stale.commits.length, "commit")} that ${parent} now has in a rewritten or squashed form.`
    ] : []
  ];
}
function whyItPasses(judged) {
  const [divergence] = judged.lineage.divergences;
  if (divergence && judged.stale.isMerged)
    return say`has been merged into ${code(divergence.parent.name)}, so there is nothing to rebase`;
  const excuse = divergence && excuseFor(judged, divergence);
  return excuse ? say`${stateOf(divergence)}, but passes because ${excuse}` : stateOf(divergence);
}
function excuseFor({ verdict, settings }, { status }) {
  if (verdict.savedBy !== void 0)
    return say`the requirements hold against ${code(verdict.savedBy)}`;
  if (status === "rebased" || status === "contained")
    return void 0;
  if (verdict.sparedBecause !== void 0)
    return [verdict.sparedBecause];
  const mindsBehind = settings.require.some((name) => name === "rebased" || name === "up-to-date");
  if (status === "behind" && mindsBehind)
    return say`that is within ${code(settings.maxBehind === void 0 ? "max-behind-days" : "max-behind")}`;
  return say`${code("require")} does not ask for more`;
}

// lib/render/report.js
function reportOf(result, explanation = explain(result)) {
  const subject = result.kind === "skipped" ? void 0 : result.subject;
  const judged = result.kind === "judged" ? result : void 0;
  const lineage = judged?.lineage;
  const divergence = lineage?.divergences[0];
  const { headline, parentage, notes, violations, fix } = explanation;
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? null,
    parent: divergence?.parent.name ?? null,
    parentSha: divergence?.parent.tip ?? null,
    parentSource: lineage?.choice.source ?? null,
    confidence: lineage?.choice.confidence ?? null,
    candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: lineage?.cutFrom ?? null,
    sharedCommit: lineage?.shared?.id ?? null,
    sharedWith: [...lineage?.shared?.branches ?? []],
    mergeBase: divergence?.mergeBases[0] ?? null,
    firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
    ahead: divergence?.own.length ?? null,
    behind: divergence?.behind ?? null,
    mergeCommits: divergence?.own.filter(isMerge).length ?? null,
    staleCommits: judged && divergence ? judged.stale.commits.length : null,
    status: result.kind === "judged" ? divergence?.status ?? "no-parent" : result.kind,
    rebased: divergence?.status === "rebased" || divergence?.status === "contained" && divergence.behind === 0,
    merged: judged?.stale.isMerged ?? false,
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: judged?.fix?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(" "),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, detail, advice }) => [plain(say`It ${brief}.`), plain(detail).replace(/:$/, "."), plain(advice ?? [])].join(" ").trim()),
      fix: blockLines(fix, { listed: 10, whole: Infinity }).join("\n") || null
    }
  };
}

// lib/settings/options.js
var KEYS = Object.keys({ ...POLICY, ...TARGET });
function layerOfOptions(options) {
  return layerOf(Object.entries(options).map(([key, value]) => {
    if (!KEYS.includes(key))
      refuse({ where: "analyze" }, `${quoted(key)} is not an option.`, didYouMean(key, [...KEYS, "cwd", "fetch"]) || `The options are cwd, fetch, ${KEYS.join(", ")}.`);
    return [kebabCase(key), textOf(value, key, "\n")];
  }));
}
function textOf(value, key, separator) {
  if (value === void 0 || value === null)
    return "";
  if (typeof value === "string" || typeof value === "number")
    return String(value);
  if (Array.isArray(value))
    return value.map((item) => textOf(item, key, separator)).join(separator);
  if (key === "rules" && typeof value === "object" && separator === "\n")
    return Object.entries(value).map(([pattern, parents]) => `${pattern}: ${textOf(parents, key, " ")}`).join("\n");
  return refuse({ where: key }, `a value of type ${typeof value} does not belong here.`, "Give text, a number or an array of text.");
}

// lib/library.js
async function analyze({ cwd = process.cwd(), fetch = false, ...options } = {}) {
  if (typeof fetch !== "boolean")
    refuse({ where: "fetch" }, `a value of type ${typeof fetch} does not belong here.`, "Give true or false.");
  const git = resolve2(cwd) === process.cwd() ? new Git() : new Git().elsewhere(["-C", cwd]);
  const session = await openSession(cwd, layerOfOptions(options), () => void 0, git);
  return reportOf(await judgeTarget({ ...session, live: fetch ? {} : void 0 }, await settingsOf(session)));
}
export {
  GitParentError,
  SettingError,
  analyze
};
