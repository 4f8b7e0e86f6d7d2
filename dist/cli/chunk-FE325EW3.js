import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  POLICY,
  TARGET,
  kebabCase
} from "./chunk-MSI2R2L5.js";
import {
  shellLine
} from "./chunk-SHBMXKB2.js";
import {
  didYouMean,
  layerOf,
  quoted
} from "./chunk-JLXTH2KU.js";
import {
  GitParentError
} from "./chunk-5TU5Y6YZ.js";

// lib/cli/flags.js
var COMMANDS = ["check", "list", "tree", "hook"];
var HOOKS = ["pre-push", "pre-receive"];
var SHELLS = ["bash", "zsh", "fish"];
var under = (commands, meaning) => Object.fromEntries(commands.map((name) => [name, meaning]));
var READING = ["parent", "check", "list", "tree"];
var EVERY = [...READING, "hook"];
var withFix = (name, meaning) => ({
  name,
  meanings: { check: meaning },
  needsFix: true
});
var OWN_FLAGS = [
  { name: "ref", meanings: { parent: "Print the parent's full ref, not its name." } },
  { name: "diff-base", meanings: { parent: "Print the commit where the branch's own work begins." } },
  { name: "set", value: "PARENT", meanings: { parent: "Record the parent. gh pr create aims there too." } },
  { name: "unset", meanings: { parent: "Forget that record." } },
  { name: "undo", meanings: { parent: "Take back the last fix." } },
  { name: "completion", value: SHELLS.join("|"), meanings: { parent: "Print a shell's completion script." } },
  { name: "fix", meanings: { check: "Mend the branch, or change nothing." } },
  withFix("stack", "Mend the whole stack that the branch is in."),
  {
    name: "all",
    meanings: { check: "Mend every local stack.", tree: "Show every remote branch, however many there are." },
    needsFix: true
  },
  { ...withFix("onto", "Move the branch to another parent. The layers above it follow."), value: "PARENT" },
  withFix("resolve", "At a conflict, leave you in git's own rebase or merge."),
  withFix("push", "Then push the layers that differ from the remote."),
  withFix("dry-run", "Say what would happen, and change nothing."),
  { name: "chain", meanings: { hook: "With install, keep the hook that is there, and run both." } },
  { name: "json", meanings: under(EVERY, "Print the answer as JSON.") },
  {
    name: "fetch",
    meanings: {
      ...under(READING, "Go by the remote's branches as they are now."),
      check: "Go by the remote's branches as they are now. With --fix, fetch them."
    }
  },
  { name: "ci", meanings: under(READING, "Take the branch and its target from the CI system.") },
  { name: "directory", short: "C", value: "DIR", meanings: under(EVERY, "Run as if started in DIR.") },
  { name: "help", short: "h", meanings: under(EVERY, "Print this help.") },
  { name: "version", meanings: { parent: "Print the version." } }
];
var SETTING_FLAGS = Object.fromEntries(Object.entries({ ...POLICY, ...TARGET }).map(([key, definition]) => [kebabCase(key), definition]));
var SETTINGS_AS_FLAGS = Object.entries(SETTING_FLAGS).map(([name, { kind, description, default: fallback }]) => ({
  name,
  value: kind.placeholder,
  meanings: under(name === "branch" ? ["parent", "check", "list"] : EVERY, `${description}${fallback === void 0 ? "" : ` Default: ${fallback}.`}`.replaceAll("`", '"'))
}));
var ALL_FLAGS = [...OWN_FLAGS, ...SETTINGS_AS_FLAGS];
var flagsOf = (command, flags = ALL_FLAGS) => flags.filter(({ meanings }) => command in meanings);
var spellingOf = ({ name, short }) => short === void 0 ? `--${name}` : `-${short}`;
var SKIP_VARIABLE = "GIT_PARENT_SKIP";

// lib/cli/arguments.js
import { resolve } from "node:path";
import { parseArgs } from "node:util";
var EXCLUSIVE = [
  ["set", "unset", "undo", "completion", "ref", "diff-base", "json"],
  ["set", "unset", "undo", "fetch"],
  ["set", "unset", "undo", "fix", "ci"],
  ["all", "onto"]
];
var FLAGS = Object.fromEntries(ALL_FLAGS.map(({ name, value, short }) => [
  name,
  { type: value === void 0 ? "boolean" : "string", ...short && { short } }
]));
var usageError = (problem, hint = "") => new GitParentError(problem, hint || 'See "git parent -h".');
function parseInvocation(args) {
  const { tokens } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true });
  const operands = [];
  const switches = /* @__PURE__ */ new Map();
  const settings = /* @__PURE__ */ new Map();
  let command;
  let cwd = ".";
  for (const token of tokens) {
    if (token.kind === "option-terminator")
      command ??= "parent";
    else if (token.kind === "positional") {
      const named = command ? void 0 : COMMANDS.find((name) => name === token.value);
      command ??= named ?? "parent";
      if (!named)
        operands.push(token.value);
    } else {
      const { name, value = "" } = checked(token);
      const earlier = SETTING_FLAGS[name]?.kind.isList ? settings.get(name) : void 0;
      if (name === "directory")
        cwd = resolve(cwd, value);
      else if (name in SETTING_FLAGS)
        settings.set(name, earlier === void 0 ? value : `${earlier}
${value}`);
      else
        switches.set(name, value);
    }
  }
  if (!switches.has("help") && !switches.has("version"))
    checkSwitches(command ?? "parent", switches);
  return { command: command ?? "parent", operands, cwd, json: switches.has("json"), switches, settings };
}
function rightUseOf({ name, value, meanings, needsFix }) {
  const [home] = Object.keys(meanings);
  const command = home === "parent" ? [] : home === "hook" ? ["hook install NAME"] : [home];
  return [...command, ...needsFix ? ["--fix"] : [], `--${name}`, ...value ? [value] : []].join(" ");
}
function checkSwitches(command, given) {
  const flags = OWN_FLAGS;
  for (const flag of flags.filter(({ name }) => given.has(name))) {
    const { name, meanings, needsFix } = flag;
    const write = `Write "git parent ${rightUseOf(flag)}".`;
    if (!(command in meanings))
      throw usageError(`--${name} does not go with "git parent${command === "parent" ? "" : ` ${command}`}".`, "parent" in meanings ? `${write} For a branch called ${command}, put "--" before it.` : write);
    if (needsFix && command === "check" && !given.has("fix"))
      throw usageError(`--${name} goes with --fix.`, write);
  }
  const [first, second] = EXCLUSIVE.map((names) => names.filter((name) => given.has(name))).find(({ length }) => length > 1) ?? [];
  if (second)
    throw usageError(`--${first} and --${second} do not go together.`, "Keep one of them.");
}
function repairCommandFor({ cwd, settings, switches }, branch, kept) {
  const words = [
    ...kept.flatMap((name) => switches.has(name) ? [`--${name}`, switches.get(name) || []].flat() : []),
    ...[...settings].flatMap(([name, value]) => name === "branch" || name === "help-text" ? [] : (SETTING_FLAGS[name]?.kind.isList ? value.split("\n") : [value]).filter(Boolean).flatMap((each) => [`--${name}`, each])),
    // Flags may still be added at the end, so the branch is no operand after a "--".
    ...branch === void 0 ? [] : [branch.startsWith("-") ? `--branch=${branch}` : branch]
  ];
  return `git parent ${shellLine([...cwd === "." ? [] : ["-C", cwd], "check", "--fix", ...words])}`;
}
function withCommandHint(error) {
  const { wanted, problem, remedy } = error;
  const flag = ["help", "version", "set", "unset", "fix"].find((name) => name === wanted);
  if (flag)
    return new GitParentError(problem, `Did you mean "git parent ${{ help: "-h", fix: "check --fix" }[flag] ?? `--${flag}`}"?`);
  const command = didYouMean(wanted, COMMANDS);
  return command && !remedy.startsWith("Did you mean") ? new GitParentError(problem, `${command} The commands are in "git parent -h".`) : error;
}
function checked(option) {
  const { name, rawName, value, inlineValue } = option;
  const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : void 0;
  if (!flag)
    throw usageError(`${quoted(rawName)} is not a flag.`, rawName.length > 2 ? didYouMean(rawName, Object.keys(FLAGS).map((each) => `--${each}`)) : "");
  if (flag.type === "boolean" && value !== void 0)
    throw usageError(`${rawName} takes no value.`);
  if (flag.type === "string" && (value === void 0 || !inlineValue && value.startsWith("--")))
    throw usageError(`${rawName} needs a value.`);
  return option;
}
function layerFor({ operands: [branch, ...extra], settings }) {
  if (branch !== void 0 && (extra.length || settings.has("branch")))
    throw usageError(`One branch can be judged at a time, and there are ${quoted(branch)} and ${quoted(extra[0] ?? settings.get("branch") ?? "")}.`, didYouMean(branch, COMMANDS));
  if (branch?.trim() === "")
    throw usageError("The branch name is empty.", "Name a branch, or leave it out for the current one.");
  return layerOf(branch === void 0 ? settings : [...settings, ["branch", branch]]);
}

export {
  COMMANDS,
  HOOKS,
  SHELLS,
  OWN_FLAGS,
  SETTINGS_AS_FLAGS,
  ALL_FLAGS,
  flagsOf,
  spellingOf,
  SKIP_VARIABLE,
  usageError,
  parseInvocation,
  repairCommandFor,
  withCommandHint,
  layerFor
};
