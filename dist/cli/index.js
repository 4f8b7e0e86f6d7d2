#!/usr/bin/env node
import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  runCommand
} from "./chunk-QC2QNKVW.js";
import {
  ownVersion
} from "./chunk-CMAVAB3H.js";
import "./chunk-Q5FDPE4K.js";
import {
  EXIT,
  SETTING_FLAGS,
  parseInvocation,
  print,
  remark,
  tolerateClosedPipes
} from "./chunk-MPKVHCLH.js";
import "./chunk-3OC4JUHS.js";
import "./chunk-6DYJJVXX.js";
import {
  removeScratchOnSignals
} from "./chunk-T6KK2P26.js";
import "./chunk-W4E5WAJ3.js";
import {
  asOurError
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/help.js
var PURPOSE = "find a branch's parent, and say whether the branch is rebased on it";
var settingEntries = Object.entries(SETTING_FLAGS).map(([name, { kind, description, default: fallback }]) => [
  `--${name} ${kind.placeholder}`,
  `${description}${fallback === void 0 ? "" : ` Default: ${fallback}.`}`.replaceAll("`", '"')
]);
var SECTIONS = {
  Commands: [
    ["git parent [BRANCH]", "Print the parent's name. BRANCH may be any commit."],
    ["git parent check [BRANCH]", "Run the gate, and explain."],
    ["git parent check --fix [BRANCH]", "Rebase the branch as the gate asks, or change nothing. It never pushes."],
    ["git parent list [BRANCH]", "List every eligible branch, nearest first."],
    ["git parent tree", "Show the branches under their parents."],
    ["git parent --set PARENT [BRANCH]", "Record a branch's parent. gh pr create aims there too."],
    ["git parent --unset [BRANCH]", "Forget that record."],
    ["git parent --undo MOVES", "Undo a fix. check --fix prints the whole line."],
    ["git parent hook install NAME", "Install the hook pre-push or pre-receive, with the settings given here."],
    ["git parent hook uninstall [NAME]", "Remove it."],
    ["git parent hook NAME", "Run as that hook, reading git's lines on standard input."]
  ],
  Options: [
    ["--json", "Print the report, or the rows of list and tree, as JSON."],
    ["--ref", "Print the parent's full ref, local or remote, in place of its name."],
    ["--stack", "With --fix, mend the whole stack that the branch is in."],
    ["--all", "With tree, show every remote branch, however many there are."],
    [
      "--fetch",
      "Ask the remote for its tips and the missing commits, and leave the clone as it is. With --fix, run git fetch first."
    ],
    ["--ci", "Take the branch, its head and its target from the CI system. It implies --fetch."],
    ["-C DIR", "Run as if started in DIR."],
    ["-h", "Print the help."],
    ["--version", "Print the version."]
  ],
  Settings: settingEntries,
  Examples: [
    ['git diff "$(git parent --ref)..."', "See what this branch changes."],
    ["git parent check --require rebased,no-fixups", "Ask for a rebased branch with its fixups folded in."],
    ["git parent check --fix --stack", "Restack after amending a lower branch."],
    ["git parent tree --rules git-flow", "See every branch by git-flow's rules."],
    ["git parent hook install pre-push", "Hear of a problem before pushing."]
  ],
  "Exit status": [
    ["0", "There is a parent, or the gate passed."],
    ["1", "There is no parent, a requirement is violated, or a fix was refused."],
    ["2", "No answer could be given."]
  ]
};
var CLOSING = "Settings override those in .github/git-parent.yml. Without --fetch or --ci, the command does not use the network.";
var WIDTH = 80;
var INDENT = 32;
var wrap = (text, width) => text.match(new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?= |$)|\\S+`, "g")) ?? [];
function entryText([term, meaning], indent) {
  const margin = " ".repeat(indent);
  const lead = term.length + 4 > indent ? `  ${term}
${margin}` : `  ${term}`.padEnd(indent);
  return lead + wrap(meaning, WIDTH - indent).join(`
${margin}`);
}
function helpText() {
  const sections = Object.entries(SECTIONS).map(([title, entries]) => {
    const indent = Math.min(INDENT, 4 + Math.max(...entries.map(([term]) => term.length)));
    return [`${title}:`, ...entries.map((entry) => entryText(entry, indent))].join("\n");
  });
  return `${[`git parent: ${PURPOSE}`, ...sections, wrap(CLOSING, WIDTH).join("\n")].join("\n\n")}
`;
}

// lib/cli/main.js
async function run() {
  const invocation = parseInvocation(process.argv.slice(2));
  const { command, switches, newParent } = invocation;
  if (command === "help" || command === "version") {
    print(command === "help" ? helpText() : `git-parent ${ownVersion()}
`);
    return EXIT.yes;
  }
  if (command === "hook")
    return (await import("./hooks-QEHC6QGY.js")).runHook(invocation);
  if (switches.has("fix"))
    return (await import("./repair-HFVLUGC5.js")).runFix(invocation);
  if (switches.has("undo"))
    return (await import("./repair-HFVLUGC5.js")).runUndo(invocation);
  if (switches.has("unset") || newParent !== void 0)
    return (await import("./record-6CZB7ZSU.js")).runRecord(invocation);
  return runCommand(command, invocation);
}
tolerateClosedPipes();
removeScratchOnSignals();
process.exitCode = await run().catch((error) => {
  remark(asOurError(error).message);
  return EXIT.noAnswer;
});
