import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  explain,
  nameOf,
  onlyWarns,
  parentageOf,
  passes,
  reportOf
} from "./chunk-Q5FDPE4K.js";
import {
  EXIT,
  chooseParent,
  eligibleFor,
  isOnlyEarlierVersion,
  isTooFarBehind,
  judgeTarget,
  layerFor,
  mergedByContent,
  openSession,
  paintFor,
  plain,
  print,
  printJson,
  printable,
  readBranchIndex,
  remark,
  requireTrunk,
  settingsOf,
  showProgress,
  statusOf,
  terminalText,
  usageError,
  warn,
  wasMergedAsItIs,
  withCommandHint,
  withView
} from "./chunk-MPKVHCLH.js";
import {
  FIX_MESSAGE,
  UNDO_MESSAGE,
  UnknownBranchError,
  readReflogs,
  rebasingIn
} from "./chunk-6DYJJVXX.js";
import {
  clip,
  compare,
  count,
  earliestContained,
  firstParentLine,
  reasonIn,
  say
} from "./chunk-T6KK2P26.js";
import {
  BRANCH_PREFIX,
  branchOfRef,
  byName,
  isMachineMade,
  quoted
} from "./chunk-W4E5WAJ3.js";
import {
  GitParentError
} from "./chunk-5TU5Y6YZ.js";

// lib/model/refusal.js
var Refusal = class extends GitParentError {
  files;
  commands;
  constructor(problem, remedy, files = [], commands = []) {
    super(problem, remedy);
    this.files = files;
    this.commands = commands;
  }
};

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
function treeChoiceOf(graph, subject, index, settings) {
  const { choice: { candidates, confidence }, byHistory } = chooseParent(graph, subject, index, settings);
  return { subject, candidates, confidence, isLongLived: byHistory.isLongLived, origin: byHistory.origin?.branch };
}
function withoutCycles(choices) {
  const byBranch = new Map(choices.map((choice) => [choice.subject.branch, choice]));
  const leadsTo = (start, end) => {
    const passed = /* @__PURE__ */ new Set();
    for (let name = start; name !== void 0 && !passed.has(name); name = byBranch.get(name)?.candidates[0]?.name)
      passed.add(name);
    return passed.has(end);
  };
  const doubtfulFirst = choices.toSorted((a, b) => b.candidates.length - a.candidates.length);
  for (const choice of doubtfulFirst) {
    const { subject: { branch }, candidates, origin } = choice;
    if (!leadsTo(candidates[0]?.name, branch))
      continue;
    const parent2 = [...candidates, ...origin ? [origin] : []].find(({ name }) => !leadsTo(name, branch));
    byBranch.set(branch, { ...choice, candidates: parent2 ? [parent2] : [], confidence: parent2 && "ambiguous" });
  }
  return [...byBranch.values()];
}
function treeEntryOf(graph, choice, index, settings, now) {
  const { subject, candidates: [parent2], confidence = null, isLongLived } = choice;
  const { branch } = subject;
  if (!parent2)
    return {
      row: { branch, parent: null, confidence, status: "no-parent", ahead: null, behind: null, merged: false },
      fails: false
    };
  const [head, tip] = [graph.node(subject.head), graph.node(parent2.tip)];
  const comparison = compare(graph, head, tip);
  const status = statusOf(graph, tip, comparison);
  const merged = !isLongLived && isMerged(graph, subject, parent2, status, index);
  const [ahead, behind] = [comparison.own.length, comparison.behind];
  const { require: require2, exempt, maxBehindDays } = settings;
  const missingLine = maxBehindDays === void 0 ? [] : comparison.missingLine.map((node) => graph.commit(node));
  const isLate = status === "unrelated" || status === "behind" && isTooFarBehind({ behind, missingLine }, { settings, now });
  const isViolated = require2.includes("rebased") ? isLate || status === "merged-in" : require2.includes("up-to-date") && isLate;
  const fails = isViolated && !isLongLived && !merged && !exempt.matches(branch) && confidence !== "ambiguous";
  return { row: { branch, parent: parent2.name, confidence, status, ahead, behind, merged }, fails };
}
function isMerged(graph, subject, parent2, status, index) {
  if (status === "contained")
    return wasMergedAsItIs(graph, subject, parent2, index);
  const { files, seesMergesByContent } = index;
  if (status === "rebased" || !files || !seesMergesByContent)
    return false;
  if (!mergedByContent(graph, files, graph.node(subject.head), graph.node(parent2.tip))?.isWhole)
    return false;
  return !isOnlyEarlierVersion(graph, subject, parent2, index);
}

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
async function treeOf({ repository, view }, settings, showsAll) {
  const { history, evidence } = view;
  const locals = repository.branches.filter(({ remote }) => remote === void 0);
  const all = [...evidence.branches, ...locals].filter(({ name }) => !isMachineMade(name));
  const subjects = new Map(all.map(({ name, tip }) => [name, { branch: name, head: tip }]));
  if (!subjects.size)
    throw new GitParentError("No branch has a commit yet.", "Make one, or fetch.");
  const local = new Set(locals.map(({ name }) => name));
  const isFolded = !showsAll && local.size > 0 && subjects.size - local.size > MOST_REMOTE_BRANCHES;
  const index = await readBranchIndex(view, settings, [...subjects.values()], isFolded ? void 0 : Infinity);
  const shown = isFolded ? [] : [...subjects.values()];
  const older = new Set(await history.answer((graph) => byInterest(graph, shown, local).slice(MOST_SOUGHT_BY_CONTENT)));
  const withoutContent = { ...index, seesMergesByContent: false };
  const indexFor = (subject) => older.has(subject) ? withoutContent : index;
  const choices = /* @__PURE__ */ new Map();
  for (let names = isFolded ? [...local] : [...subjects.keys()]; names.length; ) {
    const asked = names.flatMap((name) => subjects.get(name) ?? []);
    const found = await Promise.all(asked.map((subject) => history.answer((graph) => treeChoiceOf(graph, subject, indexFor(subject), settings))));
    for (const choice of found)
      choices.set(choice.subject.branch, choice);
    const beneath = found.flatMap(({ candidates, origin }) => [...candidates, origin ?? []].flat().map(({ name }) => name));
    names = [...new Set(beneath)].filter((name) => subjects.has(name) && !choices.has(name));
  }
  const sorted = [...choices].sort(([a], [b]) => byName({ name: a }, { name: b })).map(([, choice]) => choice);
  const now = Date.now() / 1e3;
  const entries = await Promise.all(withoutCycles(sorted).map((choice) => history.answer((graph) => treeEntryOf(graph, choice, indexFor(choice.subject), settings, now))));
  return { entries, local, hidden: subjects.size - entries.length };
}
function byInterest(graph, subjects, local) {
  const dateOf = ({ head }) => graph.time(graph.node(head));
  return subjects.toSorted((a, b) => Number(local.has(b.branch)) - Number(local.has(a.branch)) || dateOf(b) - dateOf(a));
}

// lib/git/worktrees.js
import { existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
async function listWorktrees(git) {
  const listing = await git.text(["worktree", "list", "--porcelain", "-z"]);
  return listing.split("\0\0").filter(Boolean).map((record) => {
    const fields = record.split("\0");
    const valueOf = (label) => fields.find((field) => field.startsWith(`${label} `))?.slice(label.length + 1) ?? "";
    const path = valueOf("worktree");
    return {
      path,
      git: git.elsewhere(["-C", path]),
      branch: branchOfRef(valueOf("branch")),
      isDetached: fields.includes("detached")
    };
  });
}
var OPERATIONS = { MERGE_HEAD: "merge", CHERRY_PICK_HEAD: "cherry-pick", REVERT_HEAD: "revert" };
var underWay = (operation, where = "") => new Refusal(`A ${operation} is under way${where}.`, `Finish it with "git ${operation} --continue", or give it up with "git ${operation} --abort".`);
async function refuseIfMerging(git, where = "") {
  const input = Object.entries(OPERATIONS).map(([ref, operation2]) => `${ref} ${operation2}
`);
  const found = await git.text(["cat-file", "--batch-check=%(objecttype) %(rest)"], input.join(""));
  const operation = /^commit (\S+)$/m.exec(found)?.[1];
  if (operation !== void 0)
    throw underWay(operation, where);
}
async function refuseIfBusy(worktrees, branches) {
  for (const { path, git, branch, isDetached } of worktrees) {
    const where = ` in the worktree ${path}`;
    const isThere = existsSync(join(path, ".git"));
    if (isDetached && isThere && branches.has((await rebasingIn(git))?.branch ?? ""))
      throw underWay("rebase", where);
    if (branch === void 0 || !branches.has(branch))
      continue;
    if (!isThere)
      throw new Refusal(`${quoted(branch)} is checked out${where}, which is missing.`, 'Bring it back, or run "git worktree prune".');
    const [changes] = await Promise.all([
      git.text(["status", "--porcelain", "-z", "--no-renames", "--untracked-files=no", "--ignore-submodules=dirty"]),
      refuseIfMerging(git, where)
    ]);
    const files = changes.split("\0").filter(Boolean).map((entry) => entry.slice(3));
    if (files.length)
      throw new Refusal(`${quoted(branch)} has uncommitted changes${where}:`, 'Commit them, or put them aside with "git stash", and run this again.', files);
  }
}
async function refuseIfInTheWay({ path, git }, { branch, from, to }) {
  const added = await git.text(["diff-tree", "-r", "--name-only", "--no-renames", "--diff-filter=A", "-z", from, to]);
  const taken = new Set(added.split("\0").filter(Boolean).flatMap((file) => takenAlong(path, file)));
  const files = [];
  for (let rest = [...taken]; rest.length; rest = rest.slice(100)) {
    const untracked = await git.text(["--literal-pathspecs", "ls-files", "--others", "-z", "--", ...rest.slice(0, 100)]);
    files.push(...untracked.split("\0").filter(Boolean));
  }
  if (files.length)
    throw new Refusal(`Moving ${quoted(branch)} would overwrite untracked files in the worktree ${path}:`, "Move them away, and run this again.", files);
}
function takenAlong(top, file) {
  const parts = file.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const place = parts.slice(0, depth).join("/");
    const stats = lstatSync(join(top, place), { throwIfNoEntry: false });
    if (!stats)
      break;
    if (depth === parts.length || !stats.isDirectory())
      return [place];
  }
  return [];
}
async function checkOutMove({ git }, from, to) {
  await git.attempt(["update-index", "-q", "--refresh"], "", { detached: true });
  return git.attempt(["read-tree", "-u", "-m", "--no-recurse-submodules", from, to], "", { detached: true });
}

// lib/git/move-branches.js
var reversed = ({ branch, from, to }) => ({ branch, from: to, to: from });
function transact(git, moves, message) {
  const updates = moves.map(({ branch, from, to }) => `update ${BRANCH_PREFIX}${branch}\0${to}\0${from}\0`);
  const input = ["start\0", ...updates, "prepare\0commit\0"].join("");
  return git.attempt(["update-ref", "-m", message, "--create-reflog", "-z", "--stdin"], input, { detached: true });
}
async function moveBranches(git, worktrees, moves, message) {
  const affected = worktrees.flatMap((worktree) => moves.filter(({ branch }) => branch === worktree.branch).map((move) => ({ worktree, move })));
  for (const { worktree, move } of affected)
    await refuseIfInTheWay(worktree, move);
  const transaction = await transact(git, moves, message);
  if (transaction.code !== 0)
    throw new Refusal(`The branches could not be moved: ${reasonIn(transaction.stderr)}.`, "If something else has moved one meanwhile, run this again.");
  const done = [];
  for (const { worktree, move } of affected) {
    const checkout = await checkOutMove(worktree, move.from, move.to);
    if (checkout.code === 0) {
      done.push({ worktree, move });
      continue;
    }
    const problem = `The files in the worktree ${worktree.path} could not be updated: ${reasonIn(checkout.stderr)}.`;
    if ((await transact(git, moves.map(reversed), UNDO_MESSAGE)).code !== 0)
      throw new GitParentError(`${problem} The branches have moved.`, 'Clear that up, and run "git parent check --fix" to finish.');
    for (const each of done)
      await checkOutMove(each.worktree, each.move.to, each.move.from);
    throw new Refusal(problem, "Clear that up, and run this again.");
  }
}
async function worktreesLeftBehind(git, worktrees) {
  const refs = worktrees.flatMap(({ branch }) => branch === void 0 ? [] : [BRANCH_PREFIX + branch]);
  const entries = refs.length ? await readReflogs(git, ["--ignore-missing", "--stdin"], `${refs.join("\n")}
`) : [];
  const found = await Promise.all(worktrees.map(async (worktree) => {
    const ref = BRANCH_PREFIX + worktree.branch;
    const message = entries.find((entry) => entry.ref === ref)?.message;
    if (message !== FIX_MESSAGE && message !== UNDO_MESSAGE)
      return [];
    const compareTo = async (commit) => (await worktree.git.attempt(["diff-index", "--cached", "--quiet", commit, "--"])).code;
    return await compareTo(ref) === 1 && await compareTo(`${ref}@{1}`) === 0 ? [worktree] : [];
  }));
  return found.flat();
}
async function finishInterruptedMove(git, worktrees) {
  const leftBehind = await worktreesLeftBehind(git, worktrees);
  for (const worktree of leftBehind) {
    const { branch = "", path } = worktree;
    const move = { branch, from: `${BRANCH_PREFIX}${branch}@{1}`, to: BRANCH_PREFIX + branch };
    await refuseIfInTheWay(worktree, move);
    const { code, stderr } = await checkOutMove(worktree, move.from, move.to);
    if (code !== 0)
      throw new Refusal(`An interrupted run moved ${quoted(branch)}, but not its files in ${path}, and they cannot follow now: ${reasonIn(stderr)}.`, 'Put your changes aside with "git stash --keep-index", and run this again.');
  }
  return leftBehind;
}

// lib/render/list.js
function listText(rows, paint) {
  const columns = (cells) => cells.map((cell) => String(cell).padStart(8)).join("");
  const lines = rows.map(({ branch, isParent, ahead, behind, mergeCommits, firstParentDistance }) => {
    const name = isParent ? paint("green", `* ${printable(branch)}`) : `  ${printable(branch)}`;
    return `${columns([firstParentDistance, ahead, behind, mergeCommits])} ${name}`;
  });
  return [paint("dim", `${columns(["distance", "ahead", "behind", "merges"])}   branch`), ...lines, ""].join("\n");
}

// lib/render/tree.js
var WIDEST_COLUMN = 56;
var DEEPEST_INDENT = 12;
var SHORTEST_NAME = 16;
function arrange(entries, local) {
  const names = new Set(entries.map(({ row }) => row.branch));
  const children = /* @__PURE__ */ new Map();
  for (const entry of entries.toSorted((a, b) => Number(local.has(b.row.branch)) - Number(local.has(a.row.branch)))) {
    const parent2 = names.has(entry.row.parent ?? "") ? entry.row.parent : null;
    if (!children.get(parent2)?.push(entry))
      children.set(parent2, [entry]);
  }
  const places = [];
  const pending = (children.get(null) ?? []).map((entry) => ({ ...entry, depth: 0, lead: "", trail: "" })).reverse();
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place);
    const { row, depth, trail } = place;
    for (const [at, entry] of (children.get(row.branch) ?? []).toReversed().entries()) {
      const [fork, onward] = at ? ["\u251C\u2500 ", "\u2502  "] : ["\u2514\u2500 ", "   "];
      pending.push({
        ...entry,
        depth: depth + 1,
        lead: trail + fork,
        trail: depth < DEEPEST_INDENT ? trail + onward : trail
      });
    }
  }
  return places;
}
function stateOf({ row: { status, ahead, behind, merged, parent: parent2 }, fails }) {
  if (merged)
    return ["green", "merged"];
  if (status === "no-parent")
    return ["dim", "no parent"];
  if (status === "contained")
    return ["dim", behind ? `nothing of its own, ${behind} behind` : "nothing of its own"];
  const relation = { rebased: "rebased", "merged-in": "parent merged in", unrelated: "no shared history" };
  const words = `${ahead} ahead, ${status === "rebased" || status === "merged-in" || status === "unrelated" ? relation[status] : `${behind} behind`}`;
  return fails ? ["red", `${words}: fails`] : [status === "rebased" && parent2 ? "green" : "dim", words];
}
function treeText(entries, { current, local, hidden, columns }, paint) {
  const rows = arrange(entries, local).map((place) => {
    const { row: { branch, parent: parent2, confidence }, depth, lead } = place;
    const [style, state] = stateOf(place);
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
  const footer = [
    hidden > 0 && `${count(hidden, "more remote branch", "more remote branches")}: git parent tree --all`,
    entries.some(({ row }) => row.confidence === "ambiguous") && "To settle a parent: git parent --set PARENT BRANCH"
  ].filter((line) => line !== false);
  return [...lines, ...footer.length ? ["", ...footer] : [], ""].join("\n");
}

// lib/cli/commands.js
function judged(result, json) {
  if (json)
    printJson(reportOf(result));
  if (result.kind === "undetermined")
    throw result.error;
  return result;
}
var printExplanation = (result) => print(terminalText(explain(result), paintFor(process.stdout), onlyWarns(result)));
var exitCodeOf = (result) => passes(result) || onlyWarns(result) ? EXIT.yes : EXIT.no;
var parent = async (session, settings, { json, switches }) => {
  if (json)
    return judged(await judgeTarget(session, settings, false), json).lineage.divergences.length ? EXIT.yes : EXIT.no;
  const { subject, choice } = await withView(session, settings, (opened) => parentOf(opened, settings));
  const [found] = choice.candidates;
  if (found)
    print(`${switches.has("ref") ? found.ref ?? found.tip : found.name}
`);
  else
    remark(plain(say`${nameOf(subject)} has no parent, because ${choice.because}.`));
  if (choice.confidence === "ambiguous")
    remark(plain(parentageOf(choice, subject)));
  return found ? EXIT.yes : EXIT.no;
};
var check = async (session, settings, { json }) => {
  const [tried] = await Promise.all([judgeTarget(session, settings), warnOfInterruptedFix(session)]);
  const result = judged(tried, json);
  if (!json)
    printExplanation(result);
  return exitCodeOf(result);
};
async function warnOfInterruptedFix({ repository: { git, currentBranch: branch, wayToTop } }) {
  if (wayToTop === void 0)
    return;
  const leftBehind = await worktreesLeftBehind(git, [{ path: ".", git, branch, isDetached: false }]);
  if (leftBehind.length)
    warn('An interrupted "check --fix" moved this branch, but not its files. Run it again to finish, before you commit.');
}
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
  const { entries, local, hidden } = await withView(session, settings, (opened) => treeOf(opened, settings, json || switches.has("all")));
  const { currentBranch, rebasing } = session.repository;
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || Infinity;
  if (json)
    printJson(entries.map(({ row }) => row));
  else
    print(treeText(entries, { current: currentBranch ?? rebasing?.branch, local, hidden, columns }, paintFor(process.stdout)));
  return EXIT.yes;
};
var COMMANDS = { parent, check, list, tree };
async function runCommand(name, invocation) {
  const { cwd, switches } = invocation;
  const job = switches.has("ci") ? await (await import("./ci-M7JJC6NU.js")).readCiJob(process.env, cwd) : void 0;
  const live = job || switches.has("fetch") ? { job, onProgress: showProgress } : void 0;
  const session = { ...await openSession(cwd, layerFor(invocation), warn), live };
  return COMMANDS[name](session, await settingsOf(session), invocation).catch((error) => {
    throw name === "parent" && error instanceof UnknownBranchError ? withCommandHint(error) : error;
  });
}

export {
  Refusal,
  listWorktrees,
  underWay,
  refuseIfMerging,
  refuseIfBusy,
  moveBranches,
  finishInterruptedMove,
  printExplanation,
  exitCodeOf,
  runCommand
};
