'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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
var import_chunk_EFW3LN6R = require("./chunk-EFW3LN6R.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
var import_node_v8 = require("node:v8");
function answer(text) {
  (0, import_chunk_VURKP7R4.print)(text);
  return import_chunk_VURKP7R4.EXIT.yes;
}
async function run() {
  const invocation = (0, import_chunk_VURKP7R4.parseInvocation)(process.argv.slice(2));
  const { command, switches } = invocation;
  const shell = switches.get("completion");
  if (switches.has("help"))
    return answer((0, import_chunk_EFW3LN6R.helpText)(command));
  if (switches.has("version"))
    return answer(`git-parent ${(0, import_chunk_VURKP7R4.ownVersion)()}
`);
  if (shell !== void 0)
    return answer((await Promise.resolve().then(() => __toESM(require("./completion-EB22S5G5.js")))).completionScript(shell));
  if (command === "hook")
    return (await Promise.resolve().then(() => __toESM(require("./hooks-CUAEJ4CF.js")))).runHook(invocation);
  if (command === "sync" || command === "fix" || command === "move" || command === "undo")
    return (await Promise.resolve().then(() => __toESM(require("./verbs-WQTJEJVK.js")))).runVerb(invocation);
  if (switches.has("unset") || switches.has("set"))
    return (await Promise.resolve().then(() => __toESM(require("./record-E4I3WMXW.js")))).runRecord(invocation);
  return (0, import_chunk_VURKP7R4.runCommand)(command, invocation);
}
(0, import_chunk_VURKP7R4.tolerateClosedPipes)();
(0, import_chunk_VURKP7R4.removeScratchOnSignals)();
process.exitCode = import_chunk_VURKP7R4.EXIT.noAnswer;
void run().catch((error) => {
  (0, import_chunk_VURKP7R4.remark)((0, import_chunk_VURKP7R4.asOurError)(error).message);
  return import_chunk_VURKP7R4.EXIT.noAnswer;
}).then(async (code) => {
  await (0, import_chunk_VURKP7R4.whenPrinted)();
  process.exit(code);
});
if (process.versions.v8.startsWith("11."))
  (0, import_node_v8.setFlagsFromString)("--interrupt-budget=300000 --no-turbo-inlining");
