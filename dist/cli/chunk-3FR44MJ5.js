import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  hasJournal,
  readJournal,
  readLastFix,
  removeJournal,
  writeJournal,
  writeLastFix
} from "./chunk-AVNDZA7F.js";
import {
  LEASE_EXPLAINED,
  allOf,
  byRemote,
  command,
  continueLine,
  doubtedText,
  droppingLines,
  inParagraphs,
  leftOutText,
  plain,
  printableLines,
  pushLines,
  terminalLines,
  text
} from "./chunk-K6W23IZS.js";
import {
  Refusal
} from "./chunk-YQUND4JA.js";
import {
  UNDO_MESSAGE,
  isRunning,
  removeAbandonedWorkshops,
  requireReplay,
  workshopFolderIn
} from "./chunk-6SJBVJM7.js";
import {
  MergeFailure,
  StandIns,
  asUser,
  code,
  count,
  failure,
  listOf,
  mergePairs,
  openRepository,
  readRecord,
  reasonIn,
  resolveCommit,
  say,
  temporaryFolder,
  writeRecord
} from "./chunk-24LL3YB3.js";
import {
  operands,
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  BRANCH_PREFIX,
  branchOfRef,
  labelOf,
  quoted
} from "./chunk-JLXTH2KU.js";
import {
  GitParentError,
  asOurError
} from "./chunk-5TU5Y6YZ.js";

// lib/git/rewrite/move-branches.js
import { existsSync as existsSync3, lstatSync as lstatSync3, rmSync } from "node:fs";
import { join as join4 } from "node:path";

// lib/git/rewrite/checkout.js
import { copyFileSync, linkSync, lstatSync as lstatSync2, mkdirSync, readlinkSync, rmdirSync, symlinkSync, unlinkSync } from "node:fs";
import { join as join3 } from "node:path";

// lib/git/rewrite/worktrees.js
import { existsSync as existsSync2, lstatSync } from "node:fs";
import { join as join2, resolve } from "node:path";

// lib/git/rewrite/operations.js
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
var BY_FILE = {
  "rebase-apply/applying": "am",
  "rebase-apply": "rebase",
  "rebase-merge": "rebase",
  MERGE_HEAD: "merge",
  BISECT_LOG: "bisect"
};
function underWay(operation, where = "") {
  if (operation === "bisect")
    return new Refusal(`A bisection is under way${where}.`, 'End it with "git bisect reset".');
  return new Refusal(`${operation === "am" ? '"git am"' : `A ${operation}`} is under way${where}.`, `Finish it with "git ${operation} --continue", or give it up with "git ${operation} --abort".`);
}
async function operationIn(git, gitDir) {
  const textOf = (file) => existsSync(join(gitDir, file)) ? readFileSync(join(gitDir, file), "utf8") : "";
  const [, found] = Object.entries(BY_FILE).find(([file]) => existsSync(join(gitDir, file))) ?? [];
  if (found !== void 0) {
    const refs = ["rebase-merge/head-name", "rebase-apply/head-name", "rebase-merge/update-refs"].flatMap((file) => textOf(file).split("\n"));
    return { name: found, branches: [...refs.flatMap((ref) => branchOfRef(ref) ?? []), textOf("BISECT_START").trim()] };
  }
  const rest = textOf("sequencer/todo");
  if (rest)
    return { name: rest.startsWith("revert") ? "revert" : "cherry-pick", branches: [] };
  const heads = await git.text(["cat-file", "--batch-check=%(objecttype) %(rest)"], "CHERRY_PICK_HEAD cherry-pick\nREVERT_HEAD revert\n");
  const name = /^commit (\S+)$/m.exec(heads)?.[1];
  return name === void 0 ? void 0 : { name, branches: [] };
}

// lib/git/rewrite/worktrees.js
async function listWorktrees({ git, top, gitDir, commonDir, currentBranch }) {
  const records = (await git.text(["worktree", "list", "--porcelain", "-z"])).split("\0\0").filter(Boolean);
  const listed = await Promise.all(records.map(async (record, at) => {
    const fields = record.split("\0");
    const valueOf = (label) => fields.find((field) => field.startsWith(`${label} `))?.slice(label.length + 1) ?? "";
    const isCurrent = top !== void 0 && (at === 0 ? gitDir === commonDir : valueOf("worktree") === top);
    if (isCurrent || fields.includes("bare"))
      return [];
    const named = at === 0 && valueOf("worktree") === commonDir ? await git.at(commonDir).textIfAny(["config", "--get", "core.worktree"]) : void 0;
    const path = named === void 0 ? valueOf("worktree") : resolve(commonDir, named);
    return [{ path, git: git.elsewhere(["-C", path]), branch: branchOfRef(valueOf("branch")), isCurrent: false }];
  }));
  if (top === void 0)
    return listed.flat();
  const current = git.elsewhere(["-C", top, `--git-dir=${gitDir}`, "--work-tree=."]);
  return [{ path: top, git: current, branch: currentBranch, isCurrent: true }, ...listed.flat()];
}
async function refuseIfBusy({ gitDir }, worktrees, branches) {
  for (const { path, git, branch, isCurrent } of worktrees) {
    const where = isCurrent ? "" : ` in the worktree ${path}`;
    const isMoved = branch !== void 0 && branches.has(branch);
    const isThere = isCurrent || existsSync2(join2(path, ".git"));
    if (isMoved && !isThere)
      throw new Refusal(`${quoted(branch)} is checked out${where}, which is missing.`, 'Run this there, or if it is gone, run "git worktree prune".');
    if (!isThere || !(isCurrent || isMoved || branch === void 0))
      continue;
    const operation = await operationIn(git, isCurrent ? gitDir : await git.text(["rev-parse", "--absolute-git-dir"]));
    if (operation && (isCurrent || isMoved || operation.branches.some((name) => branches.has(name))))
      throw underWay(operation.name, where);
  }
}
async function uncommittedIn({ git }) {
  const status = await asUser(git).text([
    "status",
    "--porcelain=v2",
    "-z",
    "--no-renames",
    "--untracked-files=no",
    "--ignore-submodules=dirty"
  ]);
  return status.split("\0").filter((entry) => /^[1u] /.test(entry) && !/^1 \.M S/.test(entry)).map((entry) => entry.split(" ").slice(entry.startsWith("u") ? 10 : 8).join(" "));
}
async function refuseIfInTheWay({ path, git, branch = "" }, added) {
  const taken = new Set(added.flatMap((file) => takenAlong(path, file)));
  const files = [];
  for (let rest = [...taken]; rest.length; rest = rest.slice(100)) {
    const untracked = await git.text(["--literal-pathspecs", "ls-files", "--others", "-z", "--", ...rest.slice(0, 100)]);
    files.push(...untracked.split("\0").filter(Boolean));
  }
  if (files.length)
    throw new Refusal(`Moving ${quoted(branch)} would overwrite untracked files in the worktree ${path}:`, "Move them away, and run this again.", { files });
}
function takenAlong(top, file) {
  const parts = file.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const place = parts.slice(0, depth).join("/");
    const stats = lstatSync(join2(top, place), { throwIfNoEntry: false });
    if (!stats)
      break;
    if (depth === parts.length || !stats.isDirectory())
      return [place];
  }
  return [];
}

// lib/git/rewrite/checkout.js
var SUBMODULE = "160000";
var ABSENT = "000000";
async function planCheckout(worktree, move, dir) {
  const plain2 = (commit) => ({ files: commit, index: commit });
  const [uncommitted, plainChanges] = await Promise.all([
    uncommittedIn(worktree),
    changesBetween(worktree, move.from, move.to)
  ]);
  const [before, after] = uncommitted.length ? await withUncommitted(worktree, move, uncommitted, dir) : [plain2(move.from), plain2(move.to)];
  const changes = uncommitted.length ? await changesBetween(worktree, before.files, after.files) : plainChanges;
  const isFile = ({ modes }) => modes.some((mode) => mode !== SUBMODULE && mode !== ABSENT);
  await refuseIfInTheWay(worktree, addedBy(changes));
  return {
    worktree,
    before,
    after,
    paths: changes.filter(isFile).map(({ path }) => path),
    movesSubmodule: changes.some(({ modes }) => modes[1] === SUBMODULE)
  };
}
var addedBy = (changes) => changes.filter(({ modes }) => modes[0] === ABSENT).map(({ path }) => Buffer.from(path, "latin1").toString());
async function changesBetween({ git }, from, to) {
  const args = ["diff-tree", "-r", "--raw", "--no-renames", "--ignore-submodules=none", "-z", from, to];
  const result = await asUser(git).attempt(args);
  if (result.code !== 0)
    throw failure(args, result);
  const entries = result.stdout.toString("latin1").matchAll(/:(\d+) (\d+) [^\0]*\0([^\0]*)\0/g);
  return [...entries].map(([, oldMode = "", newMode = "", path = ""]) => ({ path, modes: [oldMode, newMode] }));
}
async function withUncommitted(worktree, { branch, from, to }, files, dir) {
  const git = asUser(worktree.git);
  const where = worktree.isCurrent ? "" : ` in the worktree ${worktree.path}`;
  const remedy = 'Commit them, or put them aside with "git stash", and run this again.';
  if (await git.textIfAny(["config", "--type=bool", "--get", "rebase.autoStash"]) !== "true")
    throw new Refusal(`${quoted(branch)} has uncommitted changes${where}:`, `${remedy} With git's rebase.autoStash set, they come along.`, { files });
  const stash = await git.attempt(["stash", "create"]);
  const id = stash.stdout.toString().trim();
  if (stash.code !== 0 || !id)
    throw new Refusal(`The uncommitted changes${where} cannot be put aside: ${reasonIn(stash.stderr)}.`, remedy, {
      files
    });
  const trees = await git.text(["rev-parse", ...[from, to, id, `${id}^2`].map((commit) => `${commit}^{tree}`)]);
  const [base = "", tip = "", work = "", staged = ""] = trees.split("\n");
  const standIns = new StandIns();
  const pairs = [work, staged].map((tree) => standIns.pairOn(base, tip, tree));
  await standIns.write(git, dir);
  const [newWork, newStaged] = (await mergePairs(git, pairs)).map((result) => result instanceof MergeFailure ? void 0 : result);
  const conflicts = new Set([newWork, newStaged].flatMap((result) => result?.conflicts ?? files));
  if (!newWork || !newStaged || conflicts.size)
    throw new Refusal(`The uncommitted changes of ${quoted(branch)}${where} would conflict afterwards in:`, remedy, {
      files: [...conflicts]
    });
  return [
    { files: work, index: staged },
    { files: newWork.tree, index: newStaged.tree }
  ];
}
var refresh = (git) => git.attempt(["update-index", "-q", "--ignore-submodules", "--refresh"]);
async function setIndex(git, tree) {
  const result = await git.attempt(["read-tree", "-i", "-m", "--no-recurse-submodules", tree], "", { detached: true });
  await refresh(git);
  return result;
}
async function switchContents(worktree, from, to) {
  const git = asUser(worktree.git);
  await (from.files === from.index ? refresh(git) : setIndex(git, from.files));
  const result = await git.attempt(["read-tree", "-u", "-m", "--no-recurse-submodules", from.files, to.files]);
  return result.code !== 0 || to.files === to.index ? result : setIndex(git, to.index);
}
function backUp({ worktree, paths, before }, dir) {
  const placeOf = (path) => Buffer.concat([Buffer.from(`${worktree.path}/`), Buffer.from(path, "latin1")]);
  const isFileAt = (path) => {
    try {
      return !lstatSync2(placeOf(path)).isDirectory();
    } catch {
      return false;
    }
  };
  const foldersOf = (path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  const isOurs = (path) => isFileAt(path) && !foldersOf(path).some(isFileAt);
  mkdirSync(dir, { recursive: true });
  const kept = paths.filter(isOurs);
  kept.forEach((path, at) => duplicate(placeOf(path), join3(dir, String(at))));
  return async () => {
    for (const path of paths) {
      if (isOurs(path))
        unlinkSync(placeOf(path));
      for (const folder of foldersOf(path).reverse())
        removeIfEmpty(placeOf(folder));
    }
    kept.forEach((path, at) => {
      mkdirSync(placeOf(foldersOf(path).at(-1) ?? ""), { recursive: true });
      duplicate(join3(dir, String(at)), placeOf(path));
    });
    await setIndex(asUser(worktree.git), before.index);
  };
}
function duplicate(from, to) {
  if (lstatSync2(from).isSymbolicLink())
    return symlinkSync(readlinkSync(from, "buffer"), to);
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}
function removeIfEmpty(folder) {
  try {
    rmdirSync(folder);
  } catch {
  }
}

// lib/git/rewrite/move-branches.js
async function planCheckouts(worktrees, moves, dir) {
  const checkouts = [];
  for (const worktree of worktrees)
    for (const move of moves)
      if (move.branch === worktree.branch)
        checkouts.push(await planCheckout(worktree, move, dir));
  return checkouts;
}
async function moveBranches(repository, checkouts, moving, dir) {
  const { git, commonDir } = repository;
  const { change, lastFix, message } = moving;
  const planned = checkouts.map(({ worktree: { branch = "" }, before, after }) => ({ branch, before, after }));
  for (const { branch, from } of change.records)
    await writeRecord(git, branch, from).catch((error) => {
      const { problem, remedy } = asOurError(error);
      throw new Refusal(problem, remedy);
    });
  writeJournal(commonDir, { pid: process.pid, change, lastFix, checkouts: planned });
  const restorers = [];
  try {
    for (const [at, checkout] of checkouts.entries()) {
      const { worktree, before, after } = checkout;
      restorers.push(backUp(checkout, join4(dir, `backup-${at}`)));
      const { code: code3, stderr: stderr2 } = await switchContents(worktree, before, after);
      if (code3 !== 0)
        throw new Refusal(`The files in ${worktree.path} could not be updated: ${code3 === null ? "it was interrupted" : reasonIn(stderr2)}.`, "Clear that up, and run this again.");
    }
    const { code: code2, stderr } = await transact(git, change.moves, message);
    if (code2 !== 0)
      throw new Refusal(`The branches could not be moved: ${reasonIn(stderr)}.`, "If something else has moved one meanwhile, run this again.");
  } catch (error) {
    for (const restore of restorers)
      await restore();
    removeJournal(commonDir);
    throw error;
  }
  await finish(repository, moving);
}
function transact(git, moves, message) {
  const updates = moves.map(({ branch, from, to }) => `update ${BRANCH_PREFIX}${branch}\0${to}\0${from}\0`);
  const input = ["start\0", ...updates, "prepare\0commit\0"].join("");
  return git.attempt(["update-ref", "-m", message, "--create-reflog", "-z", "--stdin"], input, { detached: true });
}
async function finish({ git, commonDir }, { change, lastFix }) {
  writeLastFix(commonDir, lastFix);
  for (const { branch, to } of change.records)
    await writeRecord(git, branch, to);
  removeJournal(commonDir);
}
async function copyNotes(git, rewritten) {
  const pairs = [...rewritten].filter(([old, made]) => made !== void 0 && made !== old).map((pair) => `${pair.join(" ")}
`);
  if (pairs.length)
    await git.attempt(["notes", "copy", "--for-rewrite=rebase"], pairs.join(""), { detached: true });
}
async function recoverInterruptedMove(repository, worktrees) {
  const { commonDir, branches } = repository;
  const journal = readJournal(commonDir);
  if (!journal)
    return [];
  if (isRunning(journal.pid))
    throw new Refusal(`Another git-parent (process ${journal.pid}) is moving branches here.`, "Wait for it to end.");
  const tipOf = (branch) => branches.find(({ name, remote }) => name === branch && remote === void 0)?.tip;
  const { moves } = journal.change;
  if (moves.every(({ branch, to }) => tipOf(branch) === to)) {
    await finish(repository, journal);
    return [];
  }
  const restored = [];
  for (const { branch, before, after } of journal.checkouts) {
    const worktree = worktrees.find((each) => each.branch === branch);
    if (!worktree || !moves.some((move) => move.branch === branch && move.from === tipOf(branch)))
      continue;
    await putBack(worktree, before, after);
    restored.push(worktree);
  }
  removeJournal(commonDir);
  return restored;
}
async function putBack(worktree, before, after) {
  const { path: dir, remove } = temporaryFolder();
  const git = asUser(worktree.git);
  const withIndex = (name) => git.withEnv({ GIT_INDEX_FILE: join4(dir, name) }).withConfig([["core.splitIndex", "false"]]);
  const run = async (on, args, input = "") => {
    const { code: code2, stdout, stderr } = await on.attempt(args, Buffer.from(input, "latin1"));
    if (code2 === 0)
      return stdout.toString("latin1");
    throw new Refusal(`An interrupted run left the files in ${worktree.path} half moved, and they cannot be put back: ${reasonIn(stderr)}.`, "Clear that up, and run this again.");
  };
  try {
    const [moved, old] = [withIndex("after"), withIndex("before")];
    const [changes] = await Promise.all([
      changesBetween(worktree, before.files, after.files),
      run(moved, ["read-tree", after.files]),
      run(old, ["read-tree", before.files])
    ]);
    await moved.attempt(["update-index", "-q", "--refresh"]);
    const edited = new Set((await run(moved, ["diff-files", "--name-only", "--diff-filter=MT", "-z"])).split("\0"));
    const sparse = new Set((await run(git, ["ls-files", "-t", "-z"])).split("\0").filter((entry) => entry.startsWith("S ")).map((entry) => entry.slice(2)));
    const placeOf = (path) => Buffer.concat([Buffer.from(`${worktree.path}/`), Buffer.from(path, "latin1")]);
    const files = changes.filter(({ path, modes }) => !modes.includes(SUBMODULE) && !edited.has(path) && !sparse.has(path));
    for (const { path, modes } of files)
      if (modes[0] === ABSENT && existsSync3(placeOf(path)) && !lstatSync3(placeOf(path)).isDirectory())
        rmSync(placeOf(path));
    const written = files.filter(({ path, modes: [from, to] }) => from !== ABSENT && (to !== ABSENT || !existsSync3(placeOf(path))));
    await run(old, ["checkout-index", "--force", "-z", "--stdin"], written.map(({ path }) => `${path}\0`).join(""));
    const current = await run(git, ["write-tree"]);
    const known = await run(git, [
      "rev-parse",
      ...[after.index, after.files, before.files].map((each) => `${each}^{tree}`)
    ]);
    if (known.includes(current.trim()))
      await setIndex(git, before.index);
    else
      await git.attempt(["read-tree", "-i", "-m", after.index, before.index]);
  } finally {
    remove();
  }
}

// lib/engine/repair/clone.js
var TooOldError = class extends Refusal {
};
async function recovered(session) {
  const { repository, warn } = session;
  if (!hasJournal(repository.commonDir))
    return session;
  for (const { path } of await recoverInterruptedMove(repository, await listWorktrees(repository)))
    warn(`An interrupted run had begun to move the files in ${path}. They are back as they were.`);
  return { ...session, repository: await openRepository(repository.git) };
}
async function prepare({ repository }, isDryRun = false) {
  const { git, commonDir } = repository;
  await requireReplay(git).catch((error) => {
    const { problem, remedy } = asOurError(error);
    throw new TooOldError(problem, `${remedy} Or paste the line that "git parent check" prints.`);
  });
  if (!isDryRun)
    removeAbandonedWorkshops(commonDir);
  return listWorktrees(repository);
}

// lib/engine/repair/undo.js
var ID_LENGTH = 12;
function undoCommandFor(moves) {
  const words = moves.map(({ branch, from, to }) => [branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(":"));
  return `git parent --undo ${operands(...words)}`;
}
function moveIn(word) {
  const [, branch, from, to] = /^(.+):([0-9a-f]{7,}):([0-9a-f]{7,})$/.exec(word) ?? [];
  if (branch && from && to)
    return { branch, from, to };
  throw new GitParentError(`${quoted(word)} is not BRANCH:OLD:NEW.`, 'Run "git parent --undo" alone, or paste the line that "check --fix" printed.');
}
async function undo(session, words, signals) {
  const named = words.map(moveIn);
  const worktrees = await prepare(session);
  const { repository } = await recovered(session);
  const { git, branches, commonDir } = repository;
  const last = words.length ? lastFixIfReadable(commonDir) : readLastFix(commonDir);
  if (!words.length && !last?.moves.length && !last?.records.length)
    throw new Refusal("There is nothing to undo: no fix has moved a branch here, or the last one has been undone.", 'For an earlier fix, paste the line that it printed. For a rebase that you finished yourself, as after --resolve, "git reflog BRANCH" has the old commit.');
  const isLast = !words.length || last?.moves.length === named.length && named.every(({ branch, to }) => last.moves.some((move) => move.branch === branch && move.to.startsWith(to)));
  const moves = [];
  for (const { branch, from, to } of words.length ? named : last?.moves ?? []) {
    const tip = branches.find(({ name, remote }) => name === branch && remote === void 0)?.tip;
    if (tip?.startsWith(from))
      continue;
    if (!tip?.startsWith(to))
      throw new Refusal(`${quoted(branch)} has changed since the fix, and undoing that would lose the change.`, `It stood at ${from.slice(0, ID_LENGTH)} before. See "git reflog" for the way back.`);
    const old = await resolveCommit(git, from);
    if (old === void 0)
      throw new Refusal(`The commit ${from} is no longer in this clone.`, "If it was pushed, fetch it from the remote first.");
    moves.push({ branch, from: tip, to: old });
  }
  const records = [];
  for (const { branch, from, to } of isLast ? last?.records ?? [] : [])
    if (await readRecord(git, branch) === to)
      records.push({ branch, from: to, to: from });
  if (moves.length)
    await refuseIfBusy(repository, worktrees, new Set(moves.map(({ branch }) => branch)));
  signals.hold();
  const folder = workshopFolderIn(commonDir);
  try {
    const checkouts = await planCheckouts(worktrees, moves, folder.path);
    await moveBranches(repository, checkouts, { change: { moves, records }, lastFix: isLast ? null : last ?? null, message: UNDO_MESSAGE }, folder.path);
    return {
      moves,
      records,
      pushes: moves.flatMap(({ branch, from }) => branches.flatMap(({ name, remote, tip }) => name === branch && tip === from && remote !== void 0 ? [{ branch, remote, name, tip, lease: "known" }] : [])),
      submodulesIn: checkouts.filter((each) => each.movesSubmodule).map(({ worktree }) => worktree)
    };
  } finally {
    folder.remove();
  }
}
function lastFixIfReadable(commonDir) {
  try {
    return readLastFix(commonDir);
  } catch {
    return void 0;
  }
}

// lib/git/rewrite/signals.js
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
async function withSignalsHeld(work) {
  let received;
  const note = (signal) => {
    received = signal;
  };
  const release = () => SIGNALS.forEach((signal) => process.off(signal, note));
  const hold = () => {
    release();
    for (const signal of SIGNALS)
      process.on(signal, note);
  };
  try {
    return await work({ hold, isInterrupted: () => received !== void 0 });
  } finally {
    release();
    if (received)
      process.kill(process.pid, received);
  }
}

// lib/render/repair.js
function movedText({ layer, rewritten }, isDryRun) {
  const { branch, parent, merges, foldsFixups, mergeMessage, doubted, replayed } = layer;
  const [name, onto] = [code(branch), code(labelOf(parent))];
  const extras = [
    foldsFixups && "its fixups folded in",
    merges.length > 0 && `${count(merges.length, "merge")} flattened`
  ].filter(Boolean);
  const done = mergeMessage === void 0 ? say`${isDryRun ? "Would rebase" : "Rebased"} ${name} onto ${onto}${extras.length ? `, with ${extras.join(" and ")}` : ""}.` : say`${isDryRun ? "Would merge" : "Merged"} ${onto} into ${name}.`;
  const verb = mergeMessage === void 0 ? isDryRun ? "It would leave out" : "It left out" : `It ${isDryRun ? "would take" : "took"} no changes from`;
  const emptied = replayed.filter(({ id }) => rewritten.has(id) && rewritten.get(id) === void 0).reverse();
  const stayed = doubted.filter(({ commit }) => !emptied.includes(commit));
  return [
    text(done),
    ...leftOutText(verb, layer),
    ...emptied.length ? [
      text(say`${verb} ${count(emptied.length, "commit")} whose change has landed on ${onto}, or was in the branch twice:`),
      allOf(emptied)
    ] : [],
    ...doubtedText(stayed, (commits) => isDryRun ? [] : droppingLines(branch, commits.flatMap(({ id }) => rewritten.get(id) ?? [])))
  ];
}
var leftAboveText = (names, again) => names.length ? [
  text(say`That leaves ${listOf(names, "and")} on the old commits. To mend the whole stack:`),
  command(`${again} --stack`)
] : [];
function remoteOnlyText({ name, remote }) {
  const tracked = `${remote}/${name}`;
  return [
    text(say`${code(name)} is part of this stack and out of date, but only the remote has it. To mend it too, make it local and run this again:`),
    command(`git branch --track ${operands(name, `refs/remotes/${tracked}`)}`)
  ];
}
var submoduleText = (worktrees) => worktrees.flatMap(({ path, isCurrent }) => [
  text(say`A submodule is now to be at another commit. To check that out:`),
  command(`git ${isCurrent ? "" : `-C ${shellWord(path)} `}submodule update --init --recursive`)
]);
function holdText(hold) {
  if (hold.kind === "stacked")
    return say`it is stacked on ${code(hold.on)}`;
  return hold.kind === "others" ? say`you wrote none of its commits` : say`the remote does not have it yet`;
}
function pushesText({ sent, unsent, heldBack }, isDryRun) {
  const namesOf = (pushes) => listOf(pushes.map(({ branch }) => branch), "and", Infinity);
  const intro = heldBack.size ? "To push all the same:" : isDryRun ? "The push would then be:" : "Nothing was pushed. To push:";
  return [
    ...byRemote(sent).map((group) => text(say`${isDryRun ? "Would push" : "Pushed"} ${namesOf(group)} to ${code(group[0]?.remote ?? "")}.`)),
    ...[...heldBack].map(([{ branch }, hold]) => text(say`${code(branch)} is not pushed, because ${holdText(hold)}.`)),
    ...unsent.length ? [text([intro]), ...pushLines(unsent).map(command)] : [],
    ...unsent.some(({ lease }) => lease === "from-reflog") ? [text(LEASE_EXPLAINED)] : []
  ];
}
function pushFailureText({ kind, stale, gone, said, pushes, isFetched, undoCommand }, again) {
  const remote = pushes[0]?.remote ?? "";
  if (kind === "no-atomic")
    return [
      text(say`${code(remote)} declines ${code("--atomic")}, so nothing was pushed. This pushes the same branches, though it may get only some of them through:`),
      ...pushLines(pushes, { isAtomic: false }).map(command)
    ];
  const withFetch = `${again.replace(" --fetch", "")} --fetch`;
  const fetching = isFetched ? `git fetch ${gone.length ? "--prune " : ""}${operands(remote)} && ${again}` : withFetch;
  if (gone.length)
    return [
      text(say`${code(remote)} no longer has ${listOf(gone, "and")}, so nothing was pushed. This finds out what has been merged, and pushes the rest anew:`),
      command(fetching)
    ];
  if (kind === "stale")
    return [
      text(say`On ${code(remote)}, ${listOf(stale, "and")} ${stale.length > 1 ? "are" : "is"} not where this clone expected, so nothing was pushed. ${undoCommand === void 0 ? "Look again, and the fix" : "Take the fix back and look again, and it"} will say how to take in any new commits:`),
      command(undoCommand === void 0 ? fetching : `${undoCommand} && ${fetching}`)
    ];
  return [
    text(say`${code(remote)} took nothing. Git said:`),
    ...printableLines(said).filter(Boolean).map((line) => text([`  ${line}`])),
    text(say`Clear that up, and run this again:`),
    command(withFetch)
  ];
}
function resolvingText(layer, place, again, hasMoved) {
  const { branch, parent, mergeMessage } = layer;
  const operation = mergeMessage === void 0 ? "rebase" : "merge";
  const { files, failure: failure2, elsewhere } = place;
  const git = elsewhere === void 0 ? "git" : `git -C ${shellWord(elsewhere)}`;
  if (failure2 !== void 0)
    return [
      text(say`Git's ${operation} of ${code(branch)} stopped: ${failure2}. Clear that up, and run this again:`),
      command(again)
    ];
  if (!files.length)
    return [
      text(say`Git's ${operation} of ${code(branch)} met no conflict after all. To finish the rest:`),
      command(again)
    ];
  return [
    text(say`${code(branch)} conflicts with ${layer.above ? "the mended " : ""}${code(labelOf(parent))}. You are now in git's own ${operation} of it${elsewhere === void 0 ? "" : `, in ${elsewhere}`}, stopped at:`),
    { listing: { files } },
    text(say`Edit those files, and go on. The last line finishes the rest:`),
    ...[`${git} add FILE`, continueLine(git, layer), again].map(command),
    text(say`Or give up${hasMoved ? ", and take back what has moved" : ""}:`),
    ...[`${git} ${operation} --abort`, ...hasMoved ? ["git parent --undo"] : []].map(command)
  ];
}
var refusalBlocks = ({ problem, remedy, files, commits, commands, alternatives }) => [
  text([problem]),
  { listing: { files } },
  allOf(commits),
  text([remedy]),
  ...commands.map(command),
  ...alternatives.flatMap((step) => [text([step.text]), ...step.commands.map(command)])
];
function refusalText(refusal, paint, names) {
  const heading = names ? `${paint("red", "SKIPPED")}: ${plain(listOf(names, "and"))}.` : `${paint("red", "REFUSED")}: nothing was changed.`;
  return inParagraphs([[heading, ...terminalLines(refusalBlocks(refusal), paint)]]);
}

export {
  underWay,
  refuseIfBusy,
  uncommittedIn,
  refuseIfInTheWay,
  addedBy,
  changesBetween,
  planCheckouts,
  moveBranches,
  copyNotes,
  TooOldError,
  recovered,
  prepare,
  undoCommandFor,
  undo,
  withSignalsHeld,
  movedText,
  leftAboveText,
  remoteOnlyText,
  submoduleText,
  pushesText,
  pushFailureText,
  resolvingText,
  refusalText
};
