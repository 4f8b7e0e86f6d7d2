#!/usr/bin/env node
import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  runCommand
} from "./chunk-4GPALX7X.js";
import "./chunk-AVNDZA7F.js";
import {
  EXIT,
  ownVersion,
  print,
  remark,
  tolerateClosedPipes
} from "./chunk-K6W23IZS.js";
import "./chunk-YQUND4JA.js";
import "./chunk-6SJBVJM7.js";
import "./chunk-ZOMBW3TK.js";
import {
  removeScratchOnSignals
} from "./chunk-24LL3YB3.js";
import "./chunk-HW2UXJY6.js";
import {
  helpText
} from "./chunk-A4S4OI36.js";
import {
  parseInvocation
} from "./chunk-FE325EW3.js";
import "./chunk-MSI2R2L5.js";
import "./chunk-SHBMXKB2.js";
import "./chunk-JLXTH2KU.js";
import {
  asOurError
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/main.js
function answer(text) {
  print(text);
  return EXIT.yes;
}
async function run() {
  const invocation = parseInvocation(process.argv.slice(2));
  const { command, switches } = invocation;
  const shell = switches.get("completion");
  if (switches.has("help"))
    return answer(helpText(command));
  if (switches.has("version"))
    return answer(`git-parent ${ownVersion()}
`);
  if (shell !== void 0)
    return answer((await import("./completion-IRZXPGQQ.js")).completionScript(shell));
  if (command === "hook")
    return (await import("./hooks-63BDUJWS.js")).runHook(invocation);
  if (switches.has("fix"))
    return (await import("./repair-KVXMSMKF.js")).runFix(invocation);
  if (switches.has("undo"))
    return (await import("./undo-SXO6PKRQ.js")).runUndo(invocation);
  if (switches.has("unset") || switches.has("set"))
    return (await import("./record-4Z4TUODL.js")).runRecord(invocation);
  return runCommand(command, invocation);
}
tolerateClosedPipes();
removeScratchOnSignals();
process.exitCode = await run().catch((error) => {
  remark(asOurError(error).message);
  return EXIT.noAnswer;
});
