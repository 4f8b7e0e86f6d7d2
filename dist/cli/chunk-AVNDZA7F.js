import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isCommitId
} from "./chunk-HW2UXJY6.js";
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
  throw new GitParentError(`${file} is damaged, or was written by a later git-parent.`, 'Delete it. "git reflog" still shows where each branch stood.');
}
var isSoundFix = ({ moves, records } = {}) => Array.isArray(records) && Array.isArray(moves) && moves.every(({ from = "", to = "" }) => isCommitId(from) && isCommitId(to));
var readLastFix = (commonDir) => read(lastFixFile(commonDir), isSoundFix);
var writeLastFix = (commonDir, lastFix) => lastFix ? write(lastFixFile(commonDir), lastFix) : rmSync(lastFixFile(commonDir), { force: true });
var readJournal = (commonDir) => read(journalFile(commonDir), ({ change, checkouts }) => isSoundFix(change) && Array.isArray(checkouts));
var hasJournal = (commonDir) => existsSync(journalFile(commonDir));
var writeJournal = (commonDir, journal) => write(journalFile(commonDir), journal);
var removeJournal = (commonDir) => rmSync(journalFile(commonDir), { force: true });

export {
  readLastFix,
  writeLastFix,
  readJournal,
  hasJournal,
  writeJournal,
  removeJournal
};
