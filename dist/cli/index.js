#!/usr/bin/env node
import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  runCommand
} from "./chunk-5KUC7EEV.js";
import "./chunk-GZNTNG7O.js";
import "./chunk-HIPZGQU2.js";
import {
  EXIT,
  print,
  remark,
  tolerateClosedPipes
} from "./chunk-VUBFSVLH.js";
import "./chunk-YLKRTWGK.js";
import "./chunk-6KK6BOMD.js";
import "./chunk-6COEKZNY.js";
import {
  removeScratchOnSignals
} from "./chunk-2WHBQAWS.js";
import "./chunk-GDPKVO37.js";
import {
  helpText
} from "./chunk-7HSSQQ4V.js";
import {
  parseInvocation
} from "./chunk-7RJ3N4B7.js";
import {
  ownVersion
} from "./chunk-RVUZN7K6.js";
import "./chunk-7L5BLAKV.js";
import "./chunk-DKZDVNBK.js";
import "./chunk-SHBMXKB2.js";
import "./chunk-OCDFYT5J.js";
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
    return answer((await import("./completion-QW22AZVQ.js")).completionScript(shell));
  if (command === "hook")
    return (await import("./hooks-UOIKOCLV.js")).runHook(invocation);
  if (command === "sync" || command === "fix" || command === "move" || command === "undo")
    return (await import("./verbs-7JX24IPA.js")).runVerb(invocation);
  if (switches.has("unset") || switches.has("set"))
    return (await import("./record-PD5QJ5RM.js")).runRecord(invocation);
  return runCommand(command, invocation);
}
tolerateClosedPipes();
removeScratchOnSignals();
process.exitCode = await run().catch((error) => {
  remark(asOurError(error).message);
  return EXIT.noAnswer;
});
