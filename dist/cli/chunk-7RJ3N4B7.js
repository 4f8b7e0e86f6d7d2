import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isBranchName
} from "./chunk-RVUZN7K6.js";
import {
  POLICY,
  TARGET,
  kebabCase
} from "./chunk-7L5BLAKV.js";
import {
  shellLine
} from "./chunk-SHBMXKB2.js";
import {
  didYouMean,
  layerOf,
  quoted
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError
} from "./chunk-5TU5Y6YZ.js";

// lib/cli/flags.js
var VERBS = ["sync", "fix", "move", "undo"];
var COMMANDS = ["check", ...VERBS, "list", "tree", "hook"];
var HOOKS = ["pre-push", "pre-receive"];
var SHELLS = ["bash", "zsh", "fish"];
var under = (commands, meaning) => Object.fromEntries(commands.map((name) => [name, meaning]));
var READING = ["parent", "check", "list", "tree"];
var FIXING = ["sync", "fix", "move"];
var JUDGING = [...READING, ...FIXING, "hook"];
var EVERY = [...JUDGING, "undo"];
var OWN_FLAGS = [
  { name: "ref", meanings: { parent: "Print the parent's full ref, not its name." } },
  { name: "diff-base", meanings: { parent: "Print the commit where the branch's own work begins." } },
  { name: "set", value: "PARENT", meanings: { parent: "Record the parent. gh pr create aims there too." } },
  { name: "unset", meanings: { parent: "Forget that record." } },
  { name: "completion", value: SHELLS.join("|"), meanings: { parent: "Print a shell's completion script." } },
  {
    name: "stack",
    meanings: { fix: "Fix the whole stack that the branch is in.", move: "Fix the rest of its stack too." }
  },
  {
    name: "all",
    meanings: {
      sync: "Sync every local stack.",
      fix: "Fix every local stack.",
      tree: "Show every remote branch, however many there are."
    }
  },
  { name: "active", value: "DAYS", meanings: { tree: "Leave out the branches with no commit in so many days." } },
  {
    name: "take",
    value: "local|remote",
    meanings: { sync: "Keep that side's version of the branch, and give up the other." }
  },
  { name: "delete-merged", meanings: { sync: "Delete the stack's local branches that have been merged." } },
  { name: "no-push", meanings: { sync: "Print the push, and do not make it." } },
  { name: "push", meanings: under(["fix", "move"], "Then push the layers that differ from the remote.") },
  { name: "resolve", meanings: under(FIXING, "At a conflict, leave you in git's own rebase or merge.") },
  { name: "dry-run", meanings: under([...FIXING, "undo"], "Say what would happen, and change nothing.") },
  { name: "chain", meanings: { hook: "With install, keep the hook that is there, and run both." } },
  { name: "json", meanings: under(JUDGING, "Print the answer as JSON.") },
  {
    name: "fetch",
    meanings: {
      ...under(READING, "Go by the remote's branches as they are now."),
      ...under(["fix", "move"], "Fetch first.")
    }
  },
  { name: "ci", meanings: under(READING, "Take the branch and its target from the CI system.") },
  { name: "directory", short: "C", value: "DIR", meanings: under(EVERY, "Run as if started in DIR.") },
  { name: "help", short: "h", meanings: under(EVERY, "Print this help.") },
  { name: "version", meanings: { parent: "Print the version." } }
];
var OLD_FLAGS = [
  { name: "fix", meanings: { fix: "" } },
  { name: "onto", value: "PARENT", meanings: { fix: "" } },
  { name: "undo", meanings: { undo: "" } }
];
var SETTING_FLAGS = Object.fromEntries(Object.entries({ ...POLICY, ...TARGET }).map(([key, definition]) => [kebabCase(key), definition]));
var SETTINGS_AS_FLAGS = Object.entries(SETTING_FLAGS).map(([name, { kind, description, default: fallback }]) => ({
  name,
  value: kind.placeholder,
  meanings: under(name === "branch" ? ["parent", "check", "list", ...FIXING] : JUDGING, `${description}${fallback === void 0 ? "" : ` Default: ${fallback}.`}`.replaceAll("`", "'"))
}));
var ALL_FLAGS = [...OWN_FLAGS, ...OLD_FLAGS, ...SETTINGS_AS_FLAGS];
var flagsOf = (command, flags = [...OWN_FLAGS, ...SETTINGS_AS_FLAGS]) => flags.filter(({ meanings }) => command in meanings);
var spellingOf = ({ name, short }) => short === void 0 ? `--${name}` : `-${short}`;
var SKIP_VARIABLE = "GIT_PARENT_SKIP";

// lib/cli/arguments.js
import { resolve } from "node:path";
import { parseArgs } from "node:util";
var EXCLUSIVE = [
  ["set", "unset", "completion", "ref", "diff-base", "json"],
  ["set", "unset", "fetch"],
  ["set", "unset", "ci"],
  ["all", "onto"],
  ["all", "take"]
];
var FLAGS = Object.fromEntries(ALL_FLAGS.map(({ name, value, short }) => [
  name,
  { type: value === void 0 ? "boolean" : "string", ...short && { short } }
]));
var usageError = (problem, hint = "") => new GitParentError(problem, hint || "See 'git parent -h'.");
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
  const typed = { command: command ?? "parent", operands, cwd, json: switches.has("json"), switches, settings };
  return switches.has("help") || switches.has("version") ? inNewSpelling(typed) : meaningOf(typed);
}
function meaningOf(typed) {
  const { command, operands, switches, settings } = typed;
  const invocation = inNewSpelling(typed);
  const problem = misuseIn(invocation);
  const asBranch = { ...typed, command: "parent", operands: [command] };
  const mayBeBranch = VERBS.some((verb) => verb === command) && !operands.length && !settings.has("branch") && !misuseIn(asBranch);
  if (problem && mayBeBranch)
    return asBranch;
  if (problem)
    throw problem;
  const [parent, ...rest] = operands;
  if (command !== "move" || parent === void 0)
    return mayBeBranch ? { ...invocation, asBranch } : invocation;
  return { ...invocation, operands: rest, switches: new Map([...switches, ["onto", parent]]) };
}
function inNewSpelling(typed) {
  const { command, switches } = typed;
  if (command === "check" && switches.has("fix"))
    return { ...typed, command: "fix" };
  return command === "parent" && switches.has("undo") ? { ...typed, command: "undo" } : typed;
}
function rightUseOf({ name, value, meanings }, command) {
  if (name === "onto")
    return "move PARENT";
  if (name === "fix" || name === "undo")
    return name;
  const home = command === "check" && "fix" in meanings ? "fix" : Object.keys(meanings)[0];
  const words = home === "parent" ? [] : home === "hook" ? ["hook install NAME"] : [home];
  return [...words, `--${name}`, ...value ? [value] : []].join(" ");
}
var IMPLIED_BY_SYNC = ["stack", "fetch", "push"];
function misuseIn({ command, switches }) {
  const given = switches;
  const flags = [...OLD_FLAGS, ...OWN_FLAGS];
  const stray = flags.find(({ name, meanings }) => given.has(name) && !(command in meanings));
  if (stray) {
    const problem = `--${stray.name} does not go with 'git parent${command === "parent" ? "" : ` ${command}`}'.`;
    if (command === "sync" && IMPLIED_BY_SYNC.includes(stray.name))
      return usageError(problem, "A sync does that anyway, so leave it out.");
    if (command === "undo")
      return usageError(problem, "Leave it out. 'git parent undo --dry-run' says what an undo would do.");
    const write = `Write 'git parent ${rightUseOf(stray, command)}'.`;
    return usageError(problem, "parent" in stray.meanings ? `${write} For a branch called ${command}, put '--' before it.` : write);
  }
  const [first, second] = EXCLUSIVE.map((names) => names.filter((name) => given.has(name))).find(({ length }) => length > 1) ?? [];
  return second && usageError(`--${first} and --${second} do not go together.`, "Keep one of them.");
}
function commandLineFor({ cwd, settings, switches }, verb, branch, kept) {
  const named = branch ?? (isBranchName(verb) && !switches.has("all") ? "HEAD" : void 0);
  const words = [
    ...verb === "move" ? [switches.get("onto") ?? ""] : [],
    ...kept.flatMap((name) => switches.has(name) ? [`--${name}`, switches.get(name) || []].flat() : []),
    ...[...settings].flatMap(([name, value]) => name === "branch" || name === "help-text" ? [] : (SETTING_FLAGS[name]?.kind.isList ? value.split("\n") : [value]).filter(Boolean).flatMap((each) => [`--${name}`, each])),
    // Flags may still be added at the end, so the branch is no operand after a "--".
    ...named === void 0 ? [] : [named.startsWith("-") ? `--branch=${named}` : named]
  ];
  return `git parent ${shellLine([...cwd === "." ? [] : ["-C", cwd], verb, ...words])}`;
}
function withCommandHint(error) {
  const { wanted, problem, remedy } = error;
  const flag = ["help", "version", "set", "unset"].find((name) => name === wanted);
  if (flag)
    return new GitParentError(problem, `Did you mean 'git parent ${flag === "help" ? "-h" : `--${flag}`}'?`);
  const command = didYouMean(wanted, COMMANDS);
  return command && !remedy.startsWith("Did you mean") ? new GitParentError(problem, `${command} The commands are in 'git parent -h'.`) : error;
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
  commandLineFor,
  withCommandHint,
  layerFor
};
