import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  runCommand
} from "./chunk-5KUC7EEV.js";
import "./chunk-GZNTNG7O.js";
import "./chunk-HIPZGQU2.js";
import {
  openSession,
  remark,
  warn
} from "./chunk-VUBFSVLH.js";
import "./chunk-YLKRTWGK.js";
import {
  headNamed
} from "./chunk-6KK6BOMD.js";
import "./chunk-6COEKZNY.js";
import "./chunk-2WHBQAWS.js";
import "./chunk-GDPKVO37.js";
import {
  usageError
} from "./chunk-7RJ3N4B7.js";
import {
  noteBranchNames
} from "./chunk-RVUZN7K6.js";
import "./chunk-7L5BLAKV.js";
import "./chunk-DKZDVNBK.js";
import "./chunk-SHBMXKB2.js";
import {
  layerOf,
  quoted
} from "./chunk-OCDFYT5J.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/verbs.js
async function isBranch({ cwd }, word) {
  const { repository } = await openSession(cwd, layerOf([]), warn);
  noteBranchNames(repository);
  return await headNamed(repository, word) !== void 0;
}
async function runVerb(invocation) {
  const { command, switches, asBranch } = invocation;
  if (asBranch && await isBranch(invocation, command)) {
    const line = `git parent ${command} ${command === "move" ? "PARENT" : "HEAD"}`;
    remark(`${quoted(command)} is a branch here, so this is about its parent. For the command, run '${line}'.`);
    return runCommand("parent", asBranch);
  }
  if (command === "move" && !switches.has("onto"))
    throw usageError("'move' needs the new parent.", "Write 'git parent move PARENT [BRANCH]'.");
  if (command === "sync")
    return (await import("./sync-TERBDLU6.js")).runSync(invocation);
  if (command === "undo")
    return (await import("./undo-275X6LYN.js")).runUndo(invocation);
  return (await import("./fix-KY6BVRDP.js")).runFix(invocation);
}
export {
  runVerb
};
