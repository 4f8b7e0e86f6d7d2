'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  runUndo: () => runUndo
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_76IJS5ND = require("./chunk-76IJS5ND.js");
var import_chunk_EZDXWLSL = require("./chunk-EZDXWLSL.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
function moveIn(word) {
  const [, branch, from, to] = /^(.+):([0-9a-f]{7,}):([0-9a-f]{7,})$/.exec(word) ?? [];
  if (branch && from && to)
    return { branch, from, to };
  throw (0, import_chunk_76IJS5ND.notAMove)(word);
}
async function undo(session, words, signals, isDryRun) {
  const named = words.map(moveIn);
  const worktrees = await (0, import_chunk_76IJS5ND.prepare)(session, isDryRun);
  const { repository } = session;
  const { git, branches, commonDir } = repository;
  const last = words.length ? lastFixIfReadable(commonDir) : (0, import_chunk_VURKP7R4.readLastFix)(commonDir);
  if (!words.length && !last?.moves.length && !last?.records.length)
    throw (0, import_chunk_76IJS5ND.nothingToUndo)();
  const isLast = !words.length || last?.moves.length === named.length && named.every(({ branch, to }) => last.moves.some((move) => move.branch === branch && move.to.startsWith(to)));
  const moves = [];
  for (const { branch, from, to } of words.length ? named : last?.moves ?? []) {
    const tip = branches.find(({ name, remote }) => name === branch && remote === void 0)?.tip;
    if (tip?.startsWith(from) || from === to)
      continue;
    if (tip === void 0 ? !(0, import_chunk_VURKP7R4.isZeroId)(to) : !tip.startsWith(to))
      throw (0, import_chunk_76IJS5ND.changedSinceFix)(branch, from);
    const old = await (0, import_chunk_VURKP7R4.resolveCommit)(git, from);
    if (old === void 0)
      throw (0, import_chunk_76IJS5ND.commitGone)(from);
    moves.push({ branch, from: tip ?? (0, import_chunk_VURKP7R4.zeroIdLike)(old), to: old });
  }
  const records = [];
  for (const { branch, from, to } of isLast ? last?.records ?? [] : [])
    if (await (0, import_chunk_VURKP7R4.readRecord)(git, branch) === to)
      records.push({ branch, from: to, to: from });
  const pushes = await pushesBack(repository, words.length ? named : last?.moves ?? []);
  signals.hold();
  const folder = isDryRun ? (0, import_chunk_VURKP7R4.temporaryFolder)() : (0, import_chunk_VURKP7R4.workshopFolderIn)(commonDir);
  try {
    if (isDryRun) {
      await (0, import_chunk_76IJS5ND.planCheckouts)(repository, worktrees, moves, folder.path);
      return { moves, records, pushes, chores: [] };
    }
    const lastFix = isLast ? null : last ?? null;
    const chores = await (0, import_chunk_76IJS5ND.moveBranches)(repository, { change: { moves, records }, lastFix, message: import_chunk_VURKP7R4.UNDO_MESSAGE }, folder.path);
    const switched = isLast ? last?.switched : void 0;
    const here = worktrees.find(({ isCurrent }) => isCurrent);
    if (here && switched && here.branch === switched.to)
      await (0, import_chunk_76IJS5ND.switchTo)(here, switched.from);
    return { moves, records, pushes, chores };
  } finally {
    folder.remove();
  }
}
function lastFixIfReadable(commonDir) {
  try {
    return (0, import_chunk_VURKP7R4.readLastFix)(commonDir);
  } catch {
    return void 0;
  }
}
async function pushesBack({ git, branches }, moves) {
  const entriesAt = (0, import_chunk_VURKP7R4.reflogLookup)(git);
  return (0, import_chunk_VURKP7R4.historyOf)(git).answer(() => (0, import_chunk_VURKP7R4.mapTogether)(branches, ({ name, tip, remote, ref = "" }) => {
    const move = moves.find(({ branch, to }) => branch === name && tip.startsWith(to));
    if (!move || remote === void 0)
      return [];
    const updates = entriesAt(ref).map(import_chunk_VURKP7R4.updateOf);
    const replaced = updates.slice(updates.findLastIndex(({ kind }) => kind !== "sent") + 1).map(({ before }) => before);
    const source = replaced.find((id) => id !== tip && id?.startsWith(move.from)) ?? replaced.at(-1);
    return source === void 0 ? [] : [{ branch: name, remote, name, tip, source, lease: "known" }];
  }).flat());
}
async function runUndo({ cwd, operands, switches, opening }) {
  const opened = await (0, import_chunk_VURKP7R4.openSession)(cwd, (0, import_chunk_VURKP7R4.layerOf)([]), import_chunk_VURKP7R4.warn, opening);
  const isDryRun = switches.has("dry-run");
  const words = operands.filter((word) => word !== "HEAD");
  return (0, import_chunk_76IJS5ND.changingClone)(opened, isDryRun, async (session, _, signals) => {
    const undone = await undo(session, words, signals, isDryRun);
    (0, import_chunk_VURKP7R4.print)((0, import_chunk_VURKP7R4.inParagraphs)([(0, import_chunk_VURKP7R4.terminalLines)((0, import_chunk_76IJS5ND.undoneText)(undone, isDryRun), (0, import_chunk_VURKP7R4.paintFor)(process.stdout))]));
    return import_chunk_VURKP7R4.EXIT.yes;
  });
}
