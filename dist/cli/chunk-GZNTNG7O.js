import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  Refusal,
  command,
  text
} from "./chunk-YLKRTWGK.js";
import {
  code,
  say
} from "./chunk-2WHBQAWS.js";
import {
  isCommitId
} from "./chunk-GDPKVO37.js";
import {
  operands,
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  branchOfRef,
  quoted
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError
} from "./chunk-5TU5Y6YZ.js";

// lib/git/rewrite/journal.js
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var FORMAT = 1;
var lastFixFile = (commonDir) => join(commonDir, "git-parent-last-fix");
var journalFile = (commonDir) => join(commonDir, "git-parent-moving");
function write(file, value) {
  writeFileSync(`${file}.new`, `${JSON.stringify({ format: FORMAT, ...value }, null, 2)}
`);
  renameSync(`${file}.new`, file);
}
function read(file, isSound) {
  if (!existsSync(file))
    return void 0;
  try {
    const value = JSON.parse(readFileSync(file, "utf8"));
    if (value.format === FORMAT && isSound(value))
      return value;
  } catch {
  }
  throw new GitParentError(`${file} is damaged, or was written by a later git-parent.`, "Delete it. 'git reflog' still shows where each branch stood.");
}
var isSoundFix = ({ moves, records } = {}) => Array.isArray(records) && Array.isArray(moves) && moves.every(({ from = "", to = "" }) => isCommitId(from) && isCommitId(to));
var readLastFix = (commonDir) => read(lastFixFile(commonDir), isSoundFix);
var writeLastFix = (commonDir, lastFix) => lastFix ? write(lastFixFile(commonDir), lastFix) : rmSync(lastFixFile(commonDir), { force: true });
var readJournal = (commonDir) => read(journalFile(commonDir), ({ change, checkouts }) => isSoundFix(change) && Array.isArray(checkouts));
var hasJournal = (commonDir) => existsSync(journalFile(commonDir));
var writeJournal = (commonDir, journal) => write(journalFile(commonDir), journal);
var removeJournal = (commonDir) => rmSync(journalFile(commonDir), { force: true });

// lib/git/rewrite/operations.js
import { existsSync as existsSync2, readFileSync as readFileSync2 } from "node:fs";
import { join as join2 } from "node:path";
var BY_FILE = {
  "rebase-apply/applying": "am",
  "rebase-apply": "rebase",
  "rebase-merge": "rebase",
  MERGE_HEAD: "merge",
  BISECT_LOG: "bisect"
};
async function operationIn(git, gitDir) {
  const textOf = (file) => existsSync2(join2(gitDir, file)) ? readFileSync2(join2(gitDir, file), "utf8") : "";
  const [, found] = Object.entries(BY_FILE).find(([file]) => existsSync2(join2(gitDir, file))) ?? [];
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
var isMerging = ({ gitDir }) => existsSync2(join2(gitDir, "MERGE_HEAD"));

// lib/render/moving.js
var AGAIN = "Clear that up, and run this again.";
var PUT_ASIDE = "Commit them, or put them aside with 'git stash', and run this again.";
var inWorktree = (place) => !place || place.isCurrent ? "" : ` in the worktree ${place.path}`;
var gitIn = ({ path, isCurrent }) => isCurrent ? "git" : `git -C ${shellWord(path)}`;
var anotherRun = (pid, lockFile) => new Refusal(`Another git-parent (process ${pid}) is moving branches here.`, `Wait for it to end.${lockFile === void 0 ? "" : ` If that process is something else, delete ${lockFile}.`}`);
var managedByJj = () => new Refusal("jj manages this clone, and would not follow branches that git moves.", "Use 'jj rebase -b BOOKMARK -d PARENT' instead. 'git parent BOOKMARK' names the parent.");
var unlistedHead = (named, meant, place) => new Refusal(`HEAD${inWorktree(place)} names ${quoted(named)}, but git lists no such branch${meant === void 0 ? "" : `, only ${quoted(meant)}`}.`, "Switch to the branch by its exact name, and run this again.", { commands: meant === void 0 ? [] : [`${gitIn(place)} switch ${operands(meant)}`] });
var worktreeMissing = (branch, path) => new Refusal(`${quoted(branch)} is checked out in the worktree ${path}, which is missing.`, "Run this there, or if it is gone, run 'git worktree prune'.");
function underWay(operation, place) {
  const where = inWorktree(place);
  if (operation === "bisect")
    return new Refusal(`A bisection is under way${where}.`, "End it with 'git bisect reset'.");
  return new Refusal(`${operation === "am" ? "'git am'" : `A ${operation}`} is under way${where}.`, `Finish it with 'git ${operation} --continue', or give it up with 'git ${operation} --abort'.`);
}
var MERGE_UNDER_WAY = "A merge is under way. Until you commit it, the branch is judged without it.";
var untrackedInTheWay = (branch, path, files) => new Refusal(`Moving ${quoted(branch)} would overwrite untracked files in the worktree ${path}:`, "Move them away, and run this again.", { files });
var uncommittedChanges = (branch, place, files) => new Refusal(`${quoted(branch)} has uncommitted changes${inWorktree(place)}:`, `${PUT_ASIDE} With git's rebase.autoStash set, they come along.`, { files });
var cannotPutAside = (place, reason, files) => new Refusal(`The uncommitted changes${inWorktree(place)} cannot be put aside: ${reason}.`, PUT_ASIDE, { files });
var uncommittedConflict = (branch, place, files) => new Refusal(`The uncommitted changes of ${quoted(branch)}${inWorktree(place)} would conflict afterwards in:`, PUT_ASIDE, {
  files
});
var filesNotUpdated = (path, reason = "it was interrupted") => new Refusal(`The files in ${path} could not be updated: ${reason}.`, AGAIN);
var filesHalfMoved = (path, reason) => new Refusal(`An interrupted run left the files in ${path} half moved, and they cannot be put back: ${reason}.`, AGAIN);
var filesPutBack = (path) => `An interrupted run had begun to move the files in ${path}. They are back as they were.`;
var branchesNotMoved = (reason) => new Refusal(`The branches could not be moved: ${reason}.`, "If something else has moved one meanwhile, run this again.");
var choresText = (chores) => chores.flatMap((chore) => chore.kind === "submodule" ? [
  text(say`A submodule is now to be at another commit. To check that out:`),
  command(`${gitIn(chore.worktree)} submodule update --init --recursive`)
] : [
  text(say`HEAD${inWorktree(chore.worktree)} is detached, and still on an old commit of ${code(chore.branch)}. To follow the branch:`),
  command(`${gitIn(chore.worktree)} switch --detach ${operands(chore.branch)}`)
]);

export {
  readLastFix,
  writeLastFix,
  readJournal,
  hasJournal,
  writeJournal,
  removeJournal,
  operationIn,
  isMerging,
  anotherRun,
  managedByJj,
  unlistedHead,
  worktreeMissing,
  underWay,
  MERGE_UNDER_WAY,
  untrackedInTheWay,
  uncommittedChanges,
  cannotPutAside,
  uncommittedConflict,
  filesNotUpdated,
  filesHalfMoved,
  filesPutBack,
  branchesNotMoved,
  choresText
};
