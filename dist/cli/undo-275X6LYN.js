import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  changedSinceFix,
  changingClone,
  commitGone,
  moveBranches,
  notAMove,
  nothingToUndo,
  planCheckouts,
  prepare,
  switchTo,
  undoneText
} from "./chunk-AEO73HFQ.js";
import "./chunk-UTTENYZA.js";
import {
  readLastFix
} from "./chunk-GZNTNG7O.js";
import {
  EXIT,
  openSession,
  paintFor,
  print,
  warn
} from "./chunk-VUBFSVLH.js";
import {
  inParagraphs,
  terminalLines
} from "./chunk-YLKRTWGK.js";
import {
  UNDO_MESSAGE,
  historyOf,
  reflogLookup,
  updateOf,
  workshopFolderIn
} from "./chunk-6KK6BOMD.js";
import "./chunk-6COEKZNY.js";
import {
  mapTogether,
  readRecord,
  resolveCommit,
  temporaryFolder
} from "./chunk-2WHBQAWS.js";
import {
  isZeroId
} from "./chunk-GDPKVO37.js";
import "./chunk-RVUZN7K6.js";
import "./chunk-7L5BLAKV.js";
import "./chunk-DKZDVNBK.js";
import "./chunk-SHBMXKB2.js";
import {
  layerOf,
  zeroIdLike
} from "./chunk-OCDFYT5J.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/runs/undo.js
function moveIn(word) {
  const [, branch, from, to] = /^(.+):([0-9a-f]{7,}):([0-9a-f]{7,})$/.exec(word) ?? [];
  if (branch && from && to)
    return { branch, from, to };
  throw notAMove(word);
}
async function undo(session, words, signals, isDryRun) {
  const named = words.map(moveIn);
  const worktrees = await prepare(session, isDryRun);
  const { repository } = session;
  const { git, branches, commonDir } = repository;
  const last = words.length ? lastFixIfReadable(commonDir) : readLastFix(commonDir);
  if (!words.length && !last?.moves.length && !last?.records.length)
    throw nothingToUndo();
  const isLast = !words.length || last?.moves.length === named.length && named.every(({ branch, to }) => last.moves.some((move) => move.branch === branch && move.to.startsWith(to)));
  const moves = [];
  for (const { branch, from, to } of words.length ? named : last?.moves ?? []) {
    const tip = branches.find(({ name, remote }) => name === branch && remote === void 0)?.tip;
    if (tip?.startsWith(from) || from === to)
      continue;
    if (tip === void 0 ? !isZeroId(to) : !tip.startsWith(to))
      throw changedSinceFix(branch, from);
    const old = await resolveCommit(git, from);
    if (old === void 0)
      throw commitGone(from);
    moves.push({ branch, from: tip ?? zeroIdLike(old), to: old });
  }
  const records = [];
  for (const { branch, from, to } of isLast ? last?.records ?? [] : [])
    if (await readRecord(git, branch) === to)
      records.push({ branch, from: to, to: from });
  const pushes = await pushesBack(repository, words.length ? named : last?.moves ?? []);
  signals.hold();
  const folder = isDryRun ? temporaryFolder() : workshopFolderIn(commonDir);
  try {
    if (isDryRun) {
      await planCheckouts(repository, worktrees, moves, folder.path);
      return { moves, records, pushes, chores: [] };
    }
    const lastFix = isLast ? null : last ?? null;
    const chores = await moveBranches(repository, { change: { moves, records }, lastFix, message: UNDO_MESSAGE }, folder.path);
    const switched = isLast ? last?.switched : void 0;
    const here = worktrees.find(({ isCurrent }) => isCurrent);
    if (here && switched && here.branch === switched.to)
      await switchTo(here, switched.from);
    return { moves, records, pushes, chores };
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
async function pushesBack({ git, branches }, moves) {
  const entriesAt = reflogLookup(git);
  return historyOf(git).answer(() => mapTogether(branches, ({ name, tip, remote, ref = "" }) => {
    const move = moves.find(({ branch, to }) => branch === name && tip.startsWith(to));
    if (!move || remote === void 0)
      return [];
    const updates = entriesAt(ref).map(updateOf);
    const replaced = updates.slice(updates.findLastIndex(({ kind }) => kind !== "sent") + 1).map(({ before }) => before);
    const source = replaced.find((id) => id !== tip && id?.startsWith(move.from)) ?? replaced.at(-1);
    return source === void 0 ? [] : [{ branch: name, remote, name, tip, source, lease: "known" }];
  }).flat());
}

// lib/cli/undo.js
async function runUndo({ cwd, operands, switches }) {
  const opened = await openSession(cwd, layerOf([]), warn);
  const isDryRun = switches.has("dry-run");
  const words = operands.filter((word) => word !== "HEAD");
  return changingClone(opened, isDryRun, async (session, _, signals) => {
    const undone = await undo(session, words, signals, isDryRun);
    print(inParagraphs([terminalLines(undoneText(undone, isDryRun), paintFor(process.stdout))]));
    return EXIT.yes;
  });
}
export {
  runUndo
};
