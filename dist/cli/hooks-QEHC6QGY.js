import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  ownPath
} from "./chunk-CMAVAB3H.js";
import {
  explain,
  onlyWarns,
  passes,
  reportOf
} from "./chunk-Q5FDPE4K.js";
import {
  EXIT,
  judgeFor,
  openSession,
  paintFor,
  print,
  printJson,
  printable,
  remark,
  settingsOf,
  terminalText,
  usageError,
  warn
} from "./chunk-MPKVHCLH.js";
import "./chunk-3OC4JUHS.js";
import {
  defaultBranchOf,
  localView,
  shellWord
} from "./chunk-6DYJJVXX.js";
import {
  contains,
  count,
  isCommitId,
  isZeroId,
  settingsFileAt
} from "./chunk-T6KK2P26.js";
import {
  branchOfRef,
  didYouMean,
  layerOf,
  quoted
} from "./chunk-W4E5WAJ3.js";
import {
  GitParentError,
  HistoryError,
  SettingError,
  messageOf
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/hooks.js
import { text } from "node:stream/consumers";

// lib/engine/push.js
function pushOf({ repository }, updates, others, remote) {
  const pushed = updates.flatMap(({ branch, tip }) => tip === void 0 ? [] : [{ name: branch, tip }]);
  const branches = [...pushed, ...others];
  const defaultBranch = defaultBranchOf(repository) ?? defaultBranchOf(repository, pushed);
  const inClone = remote !== void 0;
  const subjects = updates.flatMap(({ branch, tip, localName, before }) => {
    const checkout = inClone ? { worktree: repository.otherWorktrees.get(localName ?? branch) } : void 0;
    const pushesTo = { remote: remote ?? "origin", name: branch, tip: before };
    return tip === void 0 || branch === defaultBranch ? [] : [{ branch, head: tip, localName, checkout, pushesTo }];
  });
  const options = {
    branches,
    // A clone may know better than its remote's stale HEAD.
    defaultBranch: inClone && repository.remoteHead !== void 0 ? void 0 : defaultBranch,
    pushed: new Set(pushed.map(({ name }) => name)),
    reads: inClone ? "clone" : "fix"
  };
  return { subjects, openView: (settings) => localView(repository, { ...options, settings }) };
}
async function judge({ subjects, openView }, settings) {
  try {
    return await Promise.all(subjects.map(await judgeFor(subjects, await openView(settings), settings)));
  } catch (error) {
    if (!(error instanceof HistoryError))
      throw error;
    return subjects.map((subject) => ({ kind: "undetermined", subject, settings, error }));
  }
}
async function judgeOutgoing(session, remote, updates) {
  const { branches } = session.repository;
  const tracked = branches.filter((branch) => branch.remote !== void 0);
  const moved = new Set(updates.map(({ branch }) => branch));
  const isMoved = (branch) => moved.has(branch.name) && (branch.remote ?? remote) === remote;
  const push = pushOf(session, updates, (tracked.length ? tracked : branches).filter((branch) => !isMoved(branch)), remote);
  return push.subjects.length ? judge(push, await settingsOf(session)) : [];
}
async function judgeIncoming(session, updates) {
  const { repository } = session;
  const before = repository.branches.filter(({ remote }) => remote === void 0);
  const moved = new Set(updates.map(({ branch }) => branch));
  const push = pushOf(session, updates, before.filter(({ name }) => !moved.has(name)).map((branch) => ({ ...branch, remote: "origin" })));
  if (!before.length || !push.subjects.length)
    return [];
  const defaultBranch = defaultBranchOf(repository, before);
  const home = before.find(({ name }) => name === defaultBranch);
  const judgeBy = async (branch, subjects) => {
    try {
      const settings = await settingsOf(session, async () => branch && settingsFileAt(repository.git, branch.tip, branch.name));
      return await judge({ ...push, subjects }, settings);
    } catch (error) {
      if (!(error instanceof SettingError))
        throw error;
      return subjects.map((subject) => ({ kind: "undetermined", subject, error }));
    }
  };
  const asRepair = async (subject, home2) => {
    const { history } = await push.openView();
    if (!await history.answer((graph) => contains(graph, graph.node(subject.head), graph.node(home2.tip))))
      return void 0;
    return (await judgeBy({ name: subject.branch ?? "", tip: subject.head }, [subject])).find(passes);
  };
  return Promise.all((await judgeBy(home, push.subjects)).map(async (result) => {
    const subject = push.subjects.find((each) => each === result.subject);
    const isBadSetting = result.kind === "undetermined" && result.error instanceof SettingError;
    return home && subject && isBadSetting && await asRepair(subject, home) || result;
  }));
}

// lib/cli/install.js
import { createHash } from "node:crypto";
import { chmod, lstat, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
var headerFor = (body) => `#!/bin/sh
# git-parent hook, format 1, checksum ${createHash("sha256").update(body).digest("hex").slice(0, 12)}
`;
function isOurs(script) {
  const body = script.split("\n").slice(2).join("\n");
  return script === headerFor(body) + body;
}
var ADVICE = `History alone cannot tell a stack from an old backup of the same branch. For a gate
that holds against its own users, set rules or base-branch.
`;
var hooksDir = ({ repository }) => repository.git.text(["rev-parse", "--path-format=absolute", "--git-path", "hooks"]);
async function ownerOf(path) {
  const existing = await lstat(path).catch(() => void 0);
  if (!existing)
    return "nobody";
  return existing.isFile() && isOurs(await readFile(path, "utf8")) ? "us" : "another";
}
async function uninstallHooks(session, hooks) {
  const dir = await hooksDir(session);
  const found = await Promise.all(hooks.map(async (hook) => ({ path: join(dir, hook), owner: await ownerOf(join(dir, hook)) })));
  const ours = found.filter(({ owner }) => owner === "us");
  const other = found.find(({ owner }) => owner === "another");
  if (other && !ours.length)
    throw new GitParentError(`${other.path} is another hook, or was edited, so it is left as it is.`, "Take the call of git-parent out of it by hand.");
  for (const { path } of ours) {
    await rm(path);
    print(`Removed ${printable(path)}
`);
  }
  if (!ours.length)
    print(`No hook of git-parent is installed in ${printable(dir)}
`);
  return EXIT.yes;
}
async function installHook(session, hook, settings) {
  const { cwd } = session;
  await settingsOf(session, () => Promise.resolve(void 0));
  const flags = [...settings].map(([name, value]) => `--${name}=${shellWord(name === "config" ? resolve(cwd, value) : value)}`);
  const call = ["hook", hook, ...flags, '-- "$@"'].join(" ");
  const body = [
    "# Delete this file to remove the hook.",
    `set -- ${call}`,
    'command -v git-parent >/dev/null 2>&1 && exec git-parent "$@"',
    "# Servers and editors often run hooks with a bare PATH.",
    `exec ${shellWord(process.execPath)} ${shellWord(ownPath())} "$@"
`
  ].join("\n");
  const dir = await hooksDir(session);
  const path = join(dir, hook);
  if (await ownerOf(path) === "another")
    throw new GitParentError(`${path} is another ${hook} hook, or was edited, so it is left as it is.`, `Move it away, or have it pass its input to: git parent ${call}`);
  try {
    await mkdir(dir, { recursive: true });
    await writeFile(path, headerFor(body) + body);
    await chmod(path, 493);
  } catch (error) {
    throw new GitParentError(`The hook could not be written: ${messageOf(error)}.`, "Check the folder's permissions, and git's core.hooksPath.");
  }
  print(`Installed ${printable(path)}
${ADVICE}`);
  return EXIT.yes;
}

// lib/cli/hooks.js
var LINES = {
  "pre-receive": { form: "OLD NEW REF", pattern: /^(?<before>[0-9a-f]+) (?<id>\S+) (?<ref>refs\/[^ ]+)$/ },
  // The local side may be any expression, spaces included.
  "pre-push": {
    form: "LOCAL_REF LOCAL_ID REMOTE_REF REMOTE_ID",
    pattern: /^(?<local>.+) (?<id>\S+) (?<ref>refs\/[^ ]+) (?<before>[0-9a-f]+)$/s
  }
};
var MOST_EXPLAINED = 10;
function hookNamed(name) {
  const names = Object.keys(LINES);
  const hook = names.find((each) => each === name);
  if (hook)
    return hook;
  const problem = name === void 0 ? "No hook is named." : `${quoted(name)} is not a hook of git-parent.`;
  throw usageError(problem, `${didYouMean(name ?? "", [...names, "install", "uninstall"])} The hooks are ${names.join(" and ")}.`.trim());
}
function updatesIn(input, hook, currentBranch) {
  const { form, pattern } = LINES[hook];
  return input.split(/\r?\n/).filter(Boolean).flatMap((line) => {
    const { local = "", id = "", ref = "", before = "" } = pattern.exec(line)?.groups ?? {};
    if (!isCommitId(id))
      throw usageError(`${quoted(line)} is not a line of ${hook}.`, `Git sends "${form}".`);
    const branch = branchOfRef(ref);
    const localName = local === "HEAD" ? currentBranch : branchOfRef(local);
    return branch === void 0 ? [] : [{ branch, tip: isZeroId(id) ? void 0 : id, localName, before: isZeroId(before) ? void 0 : before }];
  });
}
async function runHook({ operands, cwd, settings, json }) {
  const [first, second] = operands;
  if (first === "uninstall")
    return uninstallHooks(await openSession(cwd, layerOf([]), warn), second === void 0 ? Object.keys(LINES) : [hookNamed(second)]);
  const hook = hookNamed(first === "install" ? second : first);
  if (settings.has("branch"))
    throw usageError("A hook judges the pushed branches, and takes no --branch.");
  const session = await openSession(cwd, layerOf(settings), warn);
  if (first === "install")
    return installHook(session, hook, settings);
  if (process.stdin.isTTY)
    throw usageError(`"hook ${hook}" is for git to run.`, `To set it up, run "git parent hook install ${hook}".`);
  const updates = updatesIn(await text(process.stdin), hook, session.repository.currentBranch);
  const results = await (hook === "pre-push" ? judgeOutgoing(session, second ?? "origin", updates) : judgeIncoming(session, updates));
  if (json)
    printJson(results.map((result) => reportOf(result)));
  return announce(results.filter((result) => !passes(result)));
}
function announce(failures) {
  for (const failure of failures.slice(0, MOST_EXPLAINED))
    process.stderr.write(`${terminalText(explain(failure), paintFor(process.stderr), onlyWarns(failure))}
`);
  const refused = failures.filter((failure) => !onlyWarns(failure));
  if (!refused.length)
    return EXIT.yes;
  remark(`The push is refused because of ${count(refused.length, "branch", "branches")}: ${refused.slice(0, 100).map(({ subject }) => subject?.branch).join(", ")}`);
  return refused.some(({ kind }) => kind === "undetermined") ? EXIT.noAnswer : EXIT.no;
}
export {
  runHook
};
