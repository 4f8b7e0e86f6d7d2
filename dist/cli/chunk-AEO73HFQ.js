import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  pushFailureText,
  refusalText,
  resolvingText
} from "./chunk-UTTENYZA.js";
import {
  anotherRun,
  branchesNotMoved,
  cannotPutAside,
  choresText,
  filesHalfMoved,
  filesNotUpdated,
  filesPutBack,
  hasJournal,
  managedByJj,
  operationIn,
  readJournal,
  removeJournal,
  uncommittedChanges,
  uncommittedConflict,
  underWay,
  unlistedHead,
  untrackedInTheWay,
  worktreeMissing,
  writeJournal,
  writeLastFix
} from "./chunk-GZNTNG7O.js";
import {
  EXIT,
  paintFor,
  printError
} from "./chunk-VUBFSVLH.js";
import {
  Refusal,
  byRemote,
  command,
  inParagraphs,
  pushArguments,
  pushLines,
  terminalLines,
  text,
  unseenText
} from "./chunk-YLKRTWGK.js";
import {
  isRunning,
  removeAbandonedWorkshops,
  requireReplay,
  stackPushOf
} from "./chunk-6KK6BOMD.js";
import {
  MergeFailure,
  StandIns,
  asUser,
  borrowing,
  code,
  commitSpan,
  endBySignal,
  failure,
  mergePairs,
  openRepository,
  reasonIn,
  say,
  temporaryFolder,
  writeRecord
} from "./chunk-2WHBQAWS.js";
import {
  asInstalled
} from "./chunk-RVUZN7K6.js";
import {
  operands
} from "./chunk-SHBMXKB2.js";
import {
  BRANCH_PREFIX,
  branchOfRef,
  labelOf,
  quoted,
  zeroIdLike
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError,
  asOurError
} from "./chunk-5TU5Y6YZ.js";

// lib/render/undo.js
var ID_LENGTH = 12;
function undoCommandFor(moves) {
  const words = moves.map(({ branch, from, to }) => [branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(":"));
  return `git parent undo ${operands(...words)}`;
}
var notAMove = (word) => new GitParentError(`${quoted(word)} is not BRANCH:OLD:NEW.`, "Run 'git parent undo' alone, or paste the 'undoCommand' that a fix gave with --json.");
var nothingToUndo = () => new Refusal("There is nothing to undo: no fix has moved a branch here, or the last one has been undone.", "For an earlier fix, or a rebase that you finished yourself, as after --resolve, 'git reflog BRANCH' has the old commit.");
var changedSinceFix = (branch, from) => new Refusal(`${quoted(branch)} has changed since the fix, and undoing that would lose the change.`, `It stood at ${from.slice(0, ID_LENGTH)} before. See 'git reflog' for the way back.`);
var commitGone = (from) => new Refusal(`The commit ${from} is no longer in this clone.`, "If it was pushed, fetch it from the remote first.");
var HOW_TO_UNDO = text(say`To take it back, run ${code("git parent undo")}.`);
function undoneText({ moves, records, pushes, chores }, isDryRun) {
  const is = isDryRun ? "would be" : "is";
  const said = [
    ...moves.map(({ branch, to }) => say`${code(branch)} ${is} back at ${commitSpan(to)}.`),
    ...records.map(({ branch, to }) => to === null ? say`The parent of ${code(branch)} ${is} no longer recorded.` : say`The recorded parent of ${code(branch)} ${is} ${code(to)} again.`)
  ];
  return [
    ...(said.length || pushes.length ? said : [say`Every branch is already where it stood before.`]).map(text),
    ...pushes.length ? [text(say`To take the push back on the remote too:`), ...pushLines(pushes).map(command)] : [],
    ...choresText(chores)
  ];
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
      endBySignal(received);
  }
}

// lib/git/rewrite/push.js
async function runPush(git, args) {
  const { code: code2, stdout, stderr } = await asUser(git).attempt(["push", "--porcelain", "--no-follow-tags", ...args]);
  if (code2 === 0)
    return void 0;
  const lines = stdout.toString().split("\n");
  const stale = lines.flatMap((line) => /^!\t\S*:refs\/heads\/(\S+)\t\[rejected\] \((?:stale info|fetch first|non-fast-forward)\)/.exec(line)?.[1] ?? []);
  const kind = stale.length ? "stale" : stderr.includes("does not support --atomic") ? "no-atomic" : "other";
  const said = [
    ...lines.filter((line) => !/^(?:To |Done$)/.test(line)),
    ...stderr.split("\n").filter((line) => !line.startsWith("hint:"))
  ];
  return { kind, stale, said: said.join("\n").trim() };
}
async function userEmail(git) {
  const { stdout } = await git.attempt(["var", "GIT_AUTHOR_IDENT"]);
  return /<(.*)>/.exec(stdout.toString())?.[1] ?? "";
}

// lib/runs/fix/push.js
async function pushStacks(git, stacks, tips, { pushes, isDryRun }) {
  const planned = stacks.map(stackPushOf);
  const heldBack = new Map(planned.flatMap((each) => [...each.heldBack]));
  const groups = planned.flatMap((each) => byRemote(each.pushes.filter((push) => !heldBack.has(push))));
  if (!pushes)
    return { sent: [], unsent: groups.flat(), heldBack, failures: [] };
  const sent = [];
  const failures = [];
  for (const group of groups) {
    const unmoved = group.map((push) => ({ ...push, source: tips.get(push.branch) }));
    const failure2 = await runPush(git, isDryRun ? ["--dry-run", "--no-verify", ...pushArguments(unmoved)] : pushArguments(group));
    if (failure2)
      failures.push({ ...failure2, pushes: group });
    else
      sent.push(...group);
  }
  return { sent, unsent: [], heldBack, failures };
}
var leftToUser = ({ unsent, heldBack, failures }) => [...unsent, ...heldBack.keys(), ...failures.flatMap(({ pushes }) => pushes)].filter(({ isGone }) => !isGone);

// lib/git/rewrite/lock.js
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var LOCK = /^git-parent-running-(\d+)$/;
async function withLock(commonDir, work) {
  const own = join(commonDir, `git-parent-running-${process.pid}`);
  writeFileSync(own, "");
  try {
    for (const name of readdirSync(commonDir)) {
      const [file, pid] = [join(commonDir, name), Number(LOCK.exec(name)?.[1])];
      if (!pid || file === own)
        continue;
      if (isRunning(pid))
        throw anotherRun(pid, file);
      rmSync(file, { force: true });
    }
    return await work();
  } finally {
    rmSync(own, { force: true });
  }
}

// lib/git/rewrite/recover.js
import { existsSync as existsSync2, lstatSync as lstatSync3, rmSync as rmSync2 } from "node:fs";
import { join as join5 } from "node:path";

// lib/git/rewrite/checkout.js
import { copyFileSync, linkSync, lstatSync as lstatSync2, mkdirSync, readlinkSync, rmdirSync, symlinkSync, unlinkSync } from "node:fs";
import { join as join3 } from "node:path";

// lib/git/rewrite/worktrees.js
import { existsSync, lstatSync } from "node:fs";
import { join as join2, resolve } from "node:path";
async function listWorktrees(repository) {
  return (await Promise.all([currentWorktree(repository), otherWorktrees(repository)])).flat();
}
async function currentWorktree({ git: anywhere, top, gitDir }) {
  if (top === void 0)
    return [];
  const git = anywhere.elsewhere(["-C", top, `--git-dir=${gitDir}`, "--work-tree=."]);
  const [ref, head] = await Promise.all([
    git.textIfAny(["symbolic-ref", "--quiet", "HEAD"]),
    git.textIfAny(["rev-parse", "--verify", "--quiet", "HEAD"])
  ]);
  return [{ path: top, git, branch: branchOfRef(ref ?? ""), head, isCurrent: true }];
}
async function otherWorktrees({ git, top, gitDir, commonDir }) {
  const records = (await git.text(["worktree", "list", "--porcelain", "-z"])).split("\0\0").filter(Boolean);
  const listed = await Promise.all(records.map(async (record, at) => {
    const fields = record.split("\0");
    const valueOf = (label) => fields.find((field) => field.startsWith(`${label} `))?.slice(label.length + 1) ?? "";
    const isCurrent = top !== void 0 && (at === 0 ? gitDir === commonDir : valueOf("worktree") === top);
    if (isCurrent || fields.includes("bare"))
      return [];
    const named = at === 0 && valueOf("worktree") === commonDir ? await git.at(commonDir).textIfAny(["config", "--get", "core.worktree"]) : void 0;
    const path = named === void 0 ? valueOf("worktree") : resolve(commonDir, named);
    const head = /[^0]/.test(valueOf("HEAD")) ? valueOf("HEAD") : void 0;
    return [
      { path, git: git.elsewhere(["-C", path]), branch: branchOfRef(valueOf("branch")), head, isCurrent: false }
    ];
  }));
  return listed.flat();
}
async function refuseIfUnmovable(repository, worktrees, branches) {
  for (const worktree of worktrees) {
    const { path, git, branch, isCurrent } = worktree;
    if (existsSync(join2(path, ".jj", "repo")))
      throw managedByJj();
    refuseIfUnlisted(repository, worktree);
    const isMoved = branch !== void 0 && branches.has(branch);
    const isThere = isCurrent || existsSync(join2(path, ".git"));
    if (isMoved && !isThere)
      throw worktreeMissing(branch, path);
    if (!isThere || !(isCurrent || isMoved || branch === void 0))
      continue;
    const gitDir = isCurrent ? repository.gitDir : await git.text(["rev-parse", "--absolute-git-dir"]);
    const operation = await operationIn(git, gitDir);
    if (operation && (isCurrent || isMoved || operation.branches.some((name) => branches.has(name))))
      throw underWay(operation.name, worktree);
  }
}
function refuseIfUnlisted({ branches }, worktree) {
  const { branch, head } = worktree;
  const names = branches.filter(({ remote }) => remote === void 0).map(({ name }) => name);
  if (branch === void 0 || names.includes(branch))
    return;
  const folded = (name) => name.normalize().toLowerCase();
  const meant = names.find((name) => folded(name) === folded(branch));
  if (meant !== void 0 || head !== void 0)
    throw unlistedHead(branch, meant, worktree);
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
    throw untrackedInTheWay(branch, path, files);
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
async function switchTo({ git }, branch) {
  const { code: code2 } = await asUser(git).attempt(["switch", "--quiet", "--no-overwrite-ignore", "--", branch]);
  return code2 === 0;
}

// lib/git/rewrite/checkout.js
var SUBMODULE = "160000";
var ABSENT = "000000";
async function planCheckout(worktree, move, dir) {
  const plain = (commit) => ({ files: commit, index: commit });
  const [uncommitted, plainChanges] = await Promise.all([
    uncommittedIn(worktree),
    changesBetween(worktree, move.from, move.to)
  ]);
  const [before, after] = uncommitted.length ? await withUncommitted(worktree, move, uncommitted, dir) : [plain(move.from), plain(move.to)];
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
  if (await git.textIfAny(["config", "--type=bool", "--get", "rebase.autoStash"]) !== "true")
    throw uncommittedChanges(branch, worktree, files);
  const stash = await git.attempt(["stash", "create"]);
  const id = stash.stdout.toString().trim();
  if (stash.code !== 0 || !id)
    throw cannotPutAside(worktree, reasonIn(stash.stderr), files);
  const trees = await git.text(["rev-parse", ...[from, to, id, `${id}^2`].map((commit) => `${commit}^{tree}`)]);
  const [base = "", tip = "", work = "", staged = ""] = trees.split("\n");
  const standIns = new StandIns();
  const pairs = [work, staged].map((tree) => standIns.pairOn(base, tip, tree));
  await standIns.write(git, dir);
  const [newWork, newStaged] = (await mergePairs(git, pairs)).map((result) => result instanceof MergeFailure ? void 0 : result);
  const conflicts = new Set([newWork, newStaged].flatMap((result) => result?.conflicts ?? files));
  if (!newWork || !newStaged || conflicts.size)
    throw uncommittedConflict(branch, worktree, [...conflicts]);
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
import { join as join4 } from "node:path";

// lib/git/rewrite/transaction.js
async function transact(git, moves, message, whileLocked) {
  const { child, ended } = git.start(["update-ref", "-m", message, "--create-reflog", "-z", "--stdin"], {
    detached: true
  });
  const updates = moves.map(({ branch, from, to }) => `update ${BRANCH_PREFIX}${branch}\0${to}\0${from}\0`);
  child.stdin.write(["start\0", ...updates, "prepare\0"].join(""));
  try {
    const failed = await Promise.race([ended, untilPrinted(child.stdout, "prepare: ok")]);
    if (failed)
      throw branchesNotMoved(reasonIn(failed.stderr));
    const result = await whileLocked();
    child.stdin.end("commit\0");
    const { code: code2, stderr } = await ended;
    if (code2 !== 0)
      throw branchesNotMoved(reasonIn(stderr));
    return result;
  } finally {
    child.stdin.end();
    await ended;
  }
}
function untilPrinted(output, words) {
  let printed = "";
  return new Promise((resolve2) => output.on("data", (chunk) => {
    printed += String(chunk);
    if (printed.includes(words))
      resolve2();
  }));
}

// lib/git/rewrite/move-branches.js
async function planCheckouts(repository, worktrees, moves, dir) {
  if (moves.length)
    await refuseIfUnmovable(repository, worktrees, new Set(moves.map(({ branch }) => branch)));
  const checkouts = [];
  for (const worktree of worktrees)
    for (const move of moves)
      if (move.branch === worktree.branch)
        checkouts.push(await planCheckout(worktree, move, dir));
  return checkouts;
}
async function moveBranches(repository, moving, dir) {
  const { git, commonDir } = repository;
  const { change, lastFix, message } = moving;
  for (const { branch, from } of change.records)
    await writeRecord(git, branch, from).catch((error) => {
      const { problem, remedy } = asOurError(error);
      throw new Refusal(problem, remedy);
    });
  const restorers = [];
  const moveFiles = async () => {
    const worktrees = await listWorktrees(repository);
    const checkouts = await planCheckouts(repository, worktrees, change.moves, dir);
    const planned = checkouts.map(({ worktree: { branch = "" }, before, after }) => ({ branch, before, after }));
    writeJournal(commonDir, { pid: process.pid, change, lastFix, checkouts: planned });
    for (const [at, checkout] of checkouts.entries()) {
      const { worktree, before, after } = checkout;
      restorers.push(backUp(checkout, join4(dir, `backup-${at}`)));
      const { code: code2, stderr } = await switchContents(worktree, before, after);
      if (code2 !== 0)
        throw filesNotUpdated(worktree.path, code2 === null ? void 0 : reasonIn(stderr));
    }
    return choresAfter(moving, worktrees, checkouts);
  };
  const chores = await transact(git, change.moves, message, moveFiles).catch(async (error) => {
    for (const restore of restorers)
      await restore();
    removeJournal(commonDir);
    throw error;
  });
  await finish(repository, moving);
  return chores;
}
function choresAfter({ change, rewrittenIn }, worktrees, checkouts) {
  const submodules = checkouts.filter(({ movesSubmodule }) => movesSubmodule).map(({ worktree }) => ({ kind: "submodule", worktree }));
  const detached = worktrees.flatMap((worktree) => {
    const { branch, head = "" } = worktree;
    const owner = change.moves.find(({ from }) => from === head)?.branch ?? rewrittenIn?.get(head);
    return branch === void 0 && owner !== void 0 ? [{ kind: "detached", worktree, branch: owner }] : [];
  });
  return [...submodules, ...detached];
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

// lib/git/rewrite/recover.js
async function recoverInterruptedMove(repository, worktrees) {
  const { commonDir, branches } = repository;
  const journal = readJournal(commonDir);
  if (!journal)
    return [];
  if (isRunning(journal.pid))
    throw anotherRun(journal.pid);
  const tipOf = (branch) => branches.find(({ name, remote }) => name === branch && remote === void 0)?.tip;
  const { moves } = journal.change;
  if (moves.every(({ branch, to }) => (tipOf(branch) ?? zeroIdLike(to)) === to)) {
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
  const withIndex = (name) => git.withEnv({ GIT_INDEX_FILE: join5(dir, name) }).withConfig([["core.splitIndex", "false"]]);
  const run = async (on, args, input = "") => {
    const { code: code2, stdout, stderr } = await on.attempt(args, Buffer.from(input, "latin1"));
    if (code2 === 0)
      return stdout.toString("latin1");
    throw filesHalfMoved(worktree.path, reasonIn(stderr));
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
      if (modes[0] === ABSENT && existsSync2(placeOf(path)) && !lstatSync3(placeOf(path)).isDirectory())
        rmSync2(placeOf(path));
    const written = files.filter(({ path, modes: [from, to] }) => from !== ABSENT && (to !== ABSENT || !existsSync2(placeOf(path))));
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

// lib/runs/prepare.js
var TooOldError = class extends Refusal {
};
var exclusively = (session, work) => withLock(session.repository.commonDir, async () => work(await recovered(session)));
async function recovered(session) {
  const { repository, warn } = session;
  if (!hasJournal(repository.commonDir))
    return session;
  for (const { path } of await recoverInterruptedMove(repository, await listWorktrees(repository)))
    warn(filesPutBack(path));
  return { ...session, repository: await openRepository(repository.git) };
}
async function prepare({ repository }, isDryRun = false) {
  const { git, commonDir } = repository;
  await requireReplay(git).catch((error) => {
    const { problem, remedy } = asOurError(error);
    throw new TooOldError(problem, `${remedy} Or paste the line that 'git parent check' prints.`);
  });
  if (!isDryRun)
    removeAbandonedWorkshops(commonDir);
  const worktrees = await listWorktrees(repository);
  for (const worktree of worktrees)
    refuseIfUnlisted(repository, worktree);
  return worktrees;
}

// lib/cli/changing.js
function changingClone(opened, isDryRun, work) {
  return withSignalsHeld(async (signals) => {
    const folder = isDryRun ? temporaryFolder() : void 0;
    try {
      const { git } = opened.repository;
      return await (folder ? work(opened, asUser(await borrowing(git, folder.path)), signals) : exclusively(opened, (session) => work(session, asUser(git), signals)));
    } catch (error) {
      if (!(error instanceof Refusal))
        throw error;
      printError(refusalText(error, paintFor(process.stderr)));
      return EXIT.no;
    } finally {
      folder?.remove();
    }
  });
}
var isCutShort = ({ skipped, conflicting, pushOutcome, unsynced }) => skipped.length > 0 || conflicting !== void 0 || Boolean(pushOutcome?.failures.length) || Boolean(unsynced?.length);
function troublesText(outcome, { again, isDryRun }) {
  const paint = paintFor(process.stderr);
  if (outcome instanceof Refusal)
    return refusalText(outcome, paint);
  const { skipped, pushOutcome, unsynced = [], resolving, conflicting, hasMoved } = outcome;
  const headed = (heading, blocks) => inParagraphs([[heading, ...terminalLines(blocks, paint)]]);
  const notPushed = `${paint("red", "NOT PUSHED")}: ${isDryRun ? "the push would be refused." : "the branches here stay as they are now."}`;
  const place = resolving && {
    ...resolving,
    elsewhere: resolving.worktree.isCurrent ? void 0 : resolving.worktree.path
  };
  return [
    ...skipped.map(({ names, refusal }) => refusalText(refusal, paint, names)),
    ...(pushOutcome?.failures ?? []).map((failure2) => headed(notPushed, pushFailureText(failure2, again))),
    ...unsynced.map(({ subject, copy }) => headed(notPushed, copy.unseen ? unseenText(subject.branch, copy.unseen) : [])),
    ...conflicting ? [
      headed(`${paint("yellow", "CONFLICT")}: the fix ${isDryRun ? "would not finish" : "is not finished"}.`, place ? resolvingText(conflicting, place, again, hasMoved) : [
        text(say`${code(conflicting.branch)} conflicts with ${code(labelOf(conflicting.parent))}, and is where the run would stop.`)
      ])
    ] : []
  ].join("\n");
}
var refusalJson = ({ problem, remedy, files, commands, alternatives }) => ({
  problem,
  remedy,
  files,
  commands: [...commands, ...alternatives.flatMap((step) => step.commands)].map(asInstalled)
});
var pushCommandOf = (pushes) => pushLines(pushes).join(" && ") || null;
function runJson(outcome, moves) {
  const { pushOutcome, skipped = [], conflicting } = outcome instanceof Refusal ? {} : outcome;
  const refusal = outcome instanceof Refusal ? outcome : skipped[0]?.refusal;
  return {
    pushCommand: pushCommandOf(pushOutcome ? leftToUser(pushOutcome) : []),
    pushed: pushOutcome?.sent.map(({ branch }) => branch) ?? [],
    undoCommand: moves.length ? asInstalled(undoCommandFor(moves)) : null,
    refusal: refusal ? refusalJson(refusal) : null,
    skipped: skipped.map(({ names, refusal: why }) => ({ branches: names, refusal: refusalJson(why) })),
    conflict: conflicting?.branch ?? null
  };
}

export {
  userEmail,
  listWorktrees,
  refuseIfUnmovable,
  uncommittedIn,
  refuseIfInTheWay,
  switchTo,
  addedBy,
  changesBetween,
  planCheckouts,
  moveBranches,
  copyNotes,
  TooOldError,
  prepare,
  pushStacks,
  notAMove,
  nothingToUndo,
  changedSinceFix,
  commitGone,
  HOW_TO_UNDO,
  undoneText,
  changingClone,
  isCutShort,
  troublesText,
  pushCommandOf,
  runJson
};
