import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  hasJournal
} from "./chunk-AVNDZA7F.js";
import {
  EXIT,
  IS_DEFAULT_BRANCH,
  NO_FIX,
  TOLD,
  ambiguousRefusal,
  behindOwnCopyRefusal,
  blockLines,
  blocksOf,
  briefsOf,
  chooseParent,
  command,
  countStale,
  dilemmaIn,
  dilemmaRefusal,
  doubtIn,
  doubtedAmong,
  doubtedText,
  droppingLines,
  eligibleFor,
  fixText,
  gapText,
  inParagraphs,
  isLeftOver,
  isStale,
  isWorthIt,
  judgeFor,
  judgeTarget,
  leftOutGroups,
  measure,
  nameOf,
  openSession,
  paintFor,
  plain,
  planOnto,
  print,
  printAdvice,
  printError,
  printJson,
  printable,
  readBranchIndex,
  remark,
  remedyFor,
  requireTrunk,
  settingsOf,
  terminalLines,
  terminalText,
  text,
  unseenRefusal,
  unseenText,
  violationTextOf,
  warn,
  withView
} from "./chunk-K6W23IZS.js";
import {
  UnknownBranchError
} from "./chunk-6SJBVJM7.js";
import {
  clip,
  code,
  commitSpan,
  compare,
  contains,
  count,
  earliestContained,
  firstParentLine,
  listOf,
  remembered,
  say
} from "./chunk-24LL3YB3.js";
import {
  isMerge
} from "./chunk-HW2UXJY6.js";
import {
  layerFor,
  repairCommandFor,
  usageError,
  withCommandHint
} from "./chunk-FE325EW3.js";
import {
  operands
} from "./chunk-SHBMXKB2.js";
import {
  byName,
  isMachineMade,
  labelOf
} from "./chunk-JLXTH2KU.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/fix/result.js
var passes = (result) => result.kind === "skipped" || result.kind === "judged" && !result.verdict.problems.length;
var onlyWarns = (result) => result.settings?.onViolation === "warn" && (result.kind === "judged" || result.error instanceof HistoryError);
var violationsOf = (result) => result.kind === "judged" ? result.verdict.problems.map(({ violation }) => violation) : [];

// lib/fix/restack.js
function planRestack(graph, restacking) {
  const { members, asked, onto } = restacking;
  const byName2 = new Map(members.map((judged2) => [judged2.subject.branch, judged2]));
  const planned = /* @__PURE__ */ new Map();
  const plan = (judged2) => {
    if (!judged2 || planned.has(judged2))
      return judged2 && planned.get(judged2);
    planned.set(judged2, void 0);
    const parent2 = judged2 === asked && onto || judged2.lineage.choice.candidates[0];
    if (parent2 && !isAmbiguous(judged2))
      planned.set(judged2, layerFor2(graph, restacking, judged2, parent2, plan(byName2.get(parent2.name))));
    return planned.get(judged2);
  };
  const layers = /* @__PURE__ */ new Set();
  const include = (layer) => {
    if (!layer || layers.has(layer))
      return;
    include(layer.above);
    layers.add(layer);
  };
  for (const judged2 of members)
    if (judged2 === asked || plan(judged2)?.replayed.length)
      include(plan(judged2));
  const moving = new Set([...layers].map(({ branch }) => branch));
  for (const judged2 of members.filter(isAmbiguous))
    if (!passes(judged2) || judged2 === asked && onto || judged2.lineage.choice.candidates.some(({ name }) => moving.has(name)))
      throw ambiguousRefusal(graph, judged2);
  for (const { subject, copy: { unseen }, ownership } of layers.size ? members : [])
    if (unseen && !ownership.isMerged && (moving.has(subject.branch ?? "") || unseen.hasDiverged))
      throw unseenRefusal(subject, unseen);
  for (const layer of layers) {
    const { branch, above, parent: parent2, judged: judged2 } = layer;
    if (above && above.head !== parent2.tip)
      throw behindOwnCopyRefusal(above.branch, branch);
    if (dilemmaIn(layer, judged2))
      throw dilemmaRefusal(branch, remedyFor(graph, layer, judged2.ownership, judged2));
  }
  return [...layers];
}
var isAmbiguous = ({ lineage, verdict }) => lineage.choice.confidence === "ambiguous" && verdict.sparedBecause === void 0;
var isMendable = ({ lineage, ownership, verdict }) => !lineage.isLongLived && !ownership.isMerged && verdict.sparedBecause === void 0;
function layerFor2(graph, restacking, judged2, parent2, above) {
  const { subject, lineage, ownership, verdict } = judged2;
  const [divergence] = lineage.divergences;
  const isMoved = judged2 === restacking.asked && restacking.onto !== void 0;
  if (!divergence || subject.branch === void 0 || divergence.status === "unrelated" || !(isMoved || isMendable(judged2)))
    return void 0;
  const hasLeftOvers = divergence.behind > 0 && [...ownership.whose.values()].some(isLeftOver);
  if (!isMoved && !above && !verdict.problems.length && !hasLeftOvers)
    return void 0;
  const plan = planOnto(graph, divergence, ownership, judged2, restacking.onto ? leftBehindIn(graph, restacking, judged2) : []);
  const isNeeded = verdict.problems.length ? isWorthIt(plan, verdict.problems) : plan.leftOut.length > 0;
  if (!isMoved && !above && !isNeeded)
    return void 0;
  const layer = { ...plan, onto: parent2.tip, branch: subject.branch, judged: judged2, parent: parent2, above };
  let bottom = layer;
  while (bottom.above)
    bottom = bottom.above;
  if (!isMoved && !(above && plan.merges.length))
    return layer;
  const own = new Set(compare(graph, graph.node(plan.head), graph.node(bottom.onto)).own.map((node) => graph.id(node)));
  return { ...layer, todo: plan.todo.filter(({ commit }) => own.has(commit)) };
}
function leftBehindIn(graph, { members }, { ownership, index }) {
  const others = [...index.kinds.longLived, ...index.kinds.topics].filter(({ name }) => index.localBranches?.has(name) && !members.some(({ subject }) => subject.branch === name));
  return [...ownership.whose].flatMap(([id, whose]) => {
    const holder = doubtIn(whose) === "dropped" && others.find(({ tip }) => contains(graph, graph.node(tip), graph.node(id)));
    return holder ? [[id, { kind: "left-behind", of: holder.name }]] : [];
  });
}

// lib/render/explanation.js
function explain(result, { repairCommand = "git parent check --fix" } = {}) {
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
  const violations = verdict.problems.map((problem) => violationTextOf(problem, result));
  const name = nameOf(subject);
  const ownCommand = subject.checkout?.isLocal ? repairCommand ?? void 0 : void 0;
  const common = {
    name,
    violations,
    parentage: parentageOf(lineage.choice, subject),
    notes: notesOn(result, ownCommand)
  };
  const { unseen } = result.copy;
  const lacks = unseen && !result.ownership.isMerged ? say`, and lacks ${count(unseen.commits.length, "commit")} of ${code(unseen.name)}` : [];
  const advice = fix ? fixText(fix, result, ownCommand) : withoutFix(result);
  return violations.length ? {
    ...common,
    state: "failed",
    headline: say`${name} ${allBriefs(violations)}${lacks}`,
    fix: advice,
    helpText: settings.helpText
  } : { ...common, state: "passed", headline: say`${name} ${whyItPasses(result)}${lacks}`, fix: advice };
}
function withoutFix({ subject, lineage, ownership, copy: { unseen } }) {
  if (ownership.isMerged || lineage.isLongLived)
    return NO_FIX;
  const { own = [], mergesOfParent = [] } = lineage.divergences[0] ?? {};
  const branch = mergesOfParent.length ? void 0 : subject.localName ?? subject.branch;
  const cautions = doubtedText(doubtedAmong(own, ownership.whose), (commits) => droppingLines(branch, commits.map(({ id }) => id)));
  return { ...NO_FIX, steps: unseen ? [unseenText(unseen)] : [], cautions };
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
function notesOn(judged2, repairCommand = "git parent check --fix --fetch") {
  const { subject, lineage, ownership, fix } = judged2;
  const [divergence] = lineage.divergences;
  if (!divergence || ownership.isMerged)
    return [];
  const stale = divergence.own.flatMap((commit) => {
    const excuse = ownership.whose.get(commit.id);
    return isStale(excuse) ? [{ commit, excuse }] : [];
  });
  const isRisky = passes(judged2) && isMendable(judged2) && divergence.behind > 0 && !divergence.mergesOfParent.length && stale.some(({ excuse }) => isLeftOver(excuse));
  return [
    ...lineage.passedOver.filter(({ isWhole }) => isWhole).slice(0, 3).map(({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`),
    // A fix names them itself.
    ...fix ? [] : leftOutGroups(stale, divergence.parent.name).map(({ what }) => say`It carries ${what}.`),
    ...isRisky ? [
      say`Merged as it stands, it could bring back what has since been changed. To leave those commits out, run ${code(repairCommand)}.`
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

// lib/engine/overview.js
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
async function treeOf({ repository, view, openedFor }, settings, showsAll) {
  const { history, evidence } = view;
  const locals = repository.branches.filter(({ remote }) => remote === void 0);
  const all = [...evidence.branches, ...locals].filter(({ name }) => !isMachineMade(name));
  const subjects = new Map(all.map(({ name, tip }) => [name, { branch: name, head: tip, isVerdictOnly: true }]));
  if (!subjects.size)
    throw new GitParentError("No branch has a commit yet.", "Make one, or fetch.");
  const local = new Set(locals.map(({ name }) => name));
  const isFolded = !showsAll && local.size > 0 && subjects.size - local.size > MOST_REMOTE_BRANCHES;
  await readBranchIndex(view, settings, [...subjects.values()], isFolded ? void 0 : Infinity);
  const shown = isFolded ? [] : [...subjects.values()];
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
  for (let names = isFolded ? [...local] : [...subjects.keys()]; names.length; ) {
    const found = await Promise.all(names.flatMap((name) => subjects.get(name) ?? []).map(judge));
    for (const result of found)
      results.set(result.subject?.branch ?? "", result);
    const beneath = found.flatMap((result) => result.kind === "judged" ? [...result.lineage.choice.candidates, result.lineage.origin ?? []].flat() : []);
    names = [...new Set(beneath.map(({ name }) => name))].filter((name) => subjects.has(name) && !results.has(name));
  }
  const choices = [...results].sort(([a], [b]) => byName({ name: a }, { name: b })).map(([branch, result]) => result.kind === "judged" ? { ...result.lineage.choice, branch, origin: result.lineage.origin } : { branch, candidates: [] });
  const rows = await history.answer((graph) => withoutCycles(choices).map((choice) => {
    const result = results.get(choice.branch);
    return result?.kind === "judged" ? treeRowOf(graph, choice, result, result.verdict) : undeterminedRow(choice.branch);
  }));
  return { rows, local, hidden: subjects.size - rows.length, unsearched: evidence.seesMergesByContent ? older.size : 0 };
}
function byInterest(graph, subjects, local) {
  const dateOf = ({ head }) => graph.time(graph.node(head));
  return subjects.toSorted((a, b) => Number(local.has(b.branch ?? "")) - Number(local.has(a.branch ?? "")) || dateOf(b) - dateOf(a));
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
function treeText(entries, { current, local, hidden, unsearched, landed, columns }, paint) {
  const rows = arrange(entries, local).map((place) => {
    const { row: { branch, parent: parent2, confidence }, depth, lead } = place;
    const [style, state] = stateOf2(place.row);
    const notes = [
      parent2 !== null && (depth === 0 || depth > DEEPEST_INDENT + 1) && `on ${printable(parent2)}`,
      confidence === "ambiguous" && "parent ambiguous"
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
    entries.some(({ confidence }) => confidence === "ambiguous") && "To settle a parent: git parent --set PARENT BRANCH",
    ...terminalLines(landedText(landed), paint)
  ].filter((line) => line !== false);
  const cap = unsearched ? [`The ${unsearched} oldest were not searched for a squash merge, so some that fail may be merged.`] : [];
  return inParagraphs([lines, hints, [totalsOf(entries), ...cap]]);
}

// lib/cli/commands.js
function judged(result, json) {
  if (json)
    printJson(reportOf(result));
  if (result.kind === "undetermined")
    throw result.error;
  return result;
}
var explanationText = (result, repairCommand, stream = process.stdout) => terminalText(explain(result, { repairCommand }), paintFor(stream), result.kind !== "skipped" && onlyWarns(result));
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
    warn('An interrupted "check --fix" may have left files half moved. Run it again before you commit.');
  const result = judged(await judgeTarget(session, settings), invocation.json);
  if (invocation.json)
    return exitCodeOf(result);
  const repairCommand = session.live?.job ? null : repairCommandFor(invocation, branchToName(session, result.subject), ["fetch"]);
  printAdvice(explanationText(result, repairCommand));
  introduce(session, result.lineage.choice);
  return exitCodeOf(result);
};
async function passQueueEntry(session, name, { json, switches }) {
  const { repository, live, target } = session;
  if (!live?.job || target.branch !== void 0 || name !== "check" && !switches.has("diff-base"))
    return void 0;
  const queueEntry = await (await import("./ci-SRAWK6YX.js")).queueEntryOf(live.job, repository, live);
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
var tree = async (session, settings, { json, switches }) => {
  if (session.target.branch !== void 0)
    throw usageError('"tree" shows all branches, and takes none.', 'For one branch, use "git parent list BRANCH".');
  const { rows, ...layout } = await withView(session, settings, (opened) => treeOf(opened, settings, json || switches.has("all")));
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
  const job = switches.has("ci") ? await (await import("./ci-N6F6BUJ6.js")).readCiJob(process.env, cwd) : void 0;
  const live = job || switches.has("fetch") ? { job, ...TOLD } : void 0;
  const session = { ...await openSession(cwd, layerFor(invocation), warn), live };
  const settings = await settingsOf(session);
  const skipped = await passQueueEntry(session, name, invocation);
  if (skipped !== void 0)
    return skipped;
  return RUNNERS[name](session, settings, invocation).catch((error) => {
    throw name === "parent" && error instanceof UnknownBranchError ? withCommandHint(error) : error;
  });
}

export {
  passes,
  onlyWarns,
  planRestack,
  isMendable,
  reportOf,
  landedText,
  explanationText,
  exitCodeOf,
  branchToName,
  landedBranch,
  runCommand
};
