'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  runVerb: () => runVerb
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
async function isBranch({ cwd, opening }, word) {
  const { repository } = await (0, import_chunk_VURKP7R4.openSession)(cwd, (0, import_chunk_VURKP7R4.layerOf)([]), import_chunk_VURKP7R4.warn, opening);
  (0, import_chunk_VURKP7R4.noteBranchNames)(repository);
  return await (0, import_chunk_VURKP7R4.headNamed)(repository, word) !== void 0;
}
async function runVerb(given) {
  const { command, switches, asBranch, cwd } = given;
  const invocation = { ...given, opening: (0, import_chunk_VURKP7R4.openAt)(cwd) };
  invocation.opening.catch(() => void 0);
  if (asBranch && await isBranch(invocation, command)) {
    const line = `git parent ${command} ${command === "move" ? "PARENT" : "HEAD"}`;
    (0, import_chunk_VURKP7R4.remark)(`${(0, import_chunk_VURKP7R4.quoted)(command)} is a branch here, so this is about its parent. For the command, run '${line}'.`);
    return (0, import_chunk_VURKP7R4.runCommand)("parent", { ...asBranch, opening: invocation.opening });
  }
  if (command === "move" && !switches.has("onto"))
    throw (0, import_chunk_VURKP7R4.usageError)("'move' needs the new parent.", "Write 'git parent move PARENT [BRANCH]'.");
  if (command === "sync")
    return (await Promise.resolve().then(() => __toESM(require("./sync-J2JQNC7B.js")))).runSync(invocation);
  if (command === "undo")
    return (await Promise.resolve().then(() => __toESM(require("./undo-SHAPVRY6.js")))).runUndo(invocation);
  return (await Promise.resolve().then(() => __toESM(require("./fix-SQYSO7AT.js")))).runFix(invocation);
}
