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
  runHook: () => runHook
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
var import_consumers = require("node:stream/consumers");
var import_node_crypto = require("node:crypto");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
function pushedBranches(session, updates, othersIn, remote) {
  const { repository } = session;
  const pushed = updates.flatMap(({ branch, tip }) => tip === void 0 ? [] : [{ name: branch, tip }]);
  const defaultBranch = (0, import_chunk_VURKP7R4.defaultBranchOf)(repository) ?? (0, import_chunk_VURKP7R4.defaultBranchOf)(repository, pushed);
  const inClone = remote !== void 0;
  const isTrunk = (branch) => branch === defaultBranch || branch === repository.remoteHeads.get(remote ?? "");
  const subjects = updates.flatMap(({ branch, tip, localName, before }) => {
    const checkout = inClone ? { isLocal: localName !== void 0, worktree: repository.otherWorktrees.get(localName ?? branch) } : void 0;
    const pushesTo = { remote: remote ?? "origin", name: branch, tip: before };
    return tip === void 0 || isTrunk(branch) ? [] : [{ branch, head: tip, localName, checkout, pushesTo, before: before ?? "0".repeat(tip.length) }];
  });
  const options = {
    branchesIn: (ordered) => [...pushed, ...othersIn(ordered)],
    // A clone may know better than its remote's stale HEAD.
    defaultBranch: inClone && repository.remoteHead !== void 0 ? void 0 : defaultBranch,
    pushed: new Set(pushed.map(({ name }) => name)),
    pinned: inClone ? (0, import_chunk_VURKP7R4.pinnedIn)(session) : void 0,
    reads: inClone ? "clone" : void 0,
    isServer: !inClone
  };
  return { subjects, openViews: (settings) => (0, import_chunk_VURKP7R4.cloneViews)(repository, { ...options, settings }) };
}
async function judge({ subjects, openViews }, settings) {
  const views = openViews(settings);
  try {
    return await (0, import_chunk_VURKP7R4.judgeEach)(subjects, views.openedFor, settings);
  } catch (error) {
    if (!(error instanceof import_chunk_VURKP7R4.HistoryError))
      throw error;
    return subjects.map((subject) => ({ kind: "undetermined", subject, settings, error }));
  } finally {
    views.close();
  }
}
async function judgeOutgoing(session, remote, updates) {
  const moved = new Set(updates.map(({ branch }) => branch));
  const isMoved = (branch) => moved.has(branch.name) && (branch.remote ?? remote) === remote;
  const othersIn = ({ branches }) => {
    const tracked = branches.filter((branch) => branch.remote !== void 0);
    return (tracked.length ? tracked : branches).filter((branch) => !isMoved(branch));
  };
  const push = pushedBranches(session, updates, othersIn, remote);
  return push.subjects.length ? judge(push, await (0, import_chunk_VURKP7R4.settingsOf)(session)) : [];
}
async function judgeIncoming(session, updates) {
  const { repository } = session;
  const before = repository.branches.filter(({ remote }) => remote === void 0);
  const moved = new Set(updates.map(({ branch }) => branch));
  const push = pushedBranches(session, updates, () => before.filter(({ name }) => !moved.has(name)).map((branch) => ({ ...branch, remote: "origin" })));
  if (!before.length || !push.subjects.length)
    return [];
  const defaultBranch = (0, import_chunk_VURKP7R4.defaultBranchOf)(repository, before);
  const home = before.find(({ name }) => name === defaultBranch);
  const judgeBy = async (branch, subjects) => {
    try {
      const settings = await (0, import_chunk_VURKP7R4.settingsOf)(session, async () => branch && (0, import_chunk_VURKP7R4.settingsFileAt)(repository.git, branch.tip, branch.name));
      return await judge({ ...push, subjects }, settings);
    } catch (error) {
      if (!(error instanceof import_chunk_VURKP7R4.SettingError))
        throw error;
      return subjects.map((subject) => ({ kind: "undetermined", subject, error }));
    }
  };
  const asCorrection = async (subject, home2) => {
    const history = (0, import_chunk_VURKP7R4.historyOf)(repository.git);
    if (!await history.answer((graph) => (0, import_chunk_VURKP7R4.contains)(graph, graph.node(subject.head), graph.node(home2.tip))))
      return void 0;
    return (await judgeBy({ name: subject.branch ?? "", tip: subject.head }, [subject])).find(import_chunk_VURKP7R4.passes);
  };
  return Promise.all((await judgeBy(home, push.subjects)).map(async (result) => {
    const subject = push.subjects.find((each) => each === result.subject);
    const isBadSetting = result.kind === "undetermined" && result.error instanceof import_chunk_VURKP7R4.SettingError;
    return home && subject && isBadSetting && await asCorrection(subject, home) || result;
  }));
}
var headerFor = (body) => `#!/bin/sh
# git-parent hook, format 1, checksum ${(0, import_node_crypto.createHash)("sha256").update(body).digest("hex").slice(0, 12)}
`;
function isOurs(script) {
  const body = script.split("\n").slice(2).join("\n");
  return script === headerFor(body) + body;
}
var ADVICE = `History alone cannot tell a stack from an old backup of the same branch. For a gate
that holds against its own users, set rules or base-branch, unless the settings file does.
`;
var hooksDir = ({ repository }) => repository.git.text(["rev-parse", "--path-format=absolute", "--git-path", "hooks"]);
async function ownerOf(path) {
  const existing = await (0, import_promises.lstat)(path).catch(() => void 0);
  if (!existing)
    return "nobody";
  return existing.isFile() && isOurs(await (0, import_promises.readFile)(path, "utf8")) ? "us" : "another";
}
var chainedAt = (path) => `${path}.chained`;
async function uninstallHooks(session, hooks) {
  const dir = await hooksDir(session);
  const found = await Promise.all(hooks.map(async (hook) => ({ path: (0, import_node_path.join)(dir, hook), owner: await ownerOf((0, import_node_path.join)(dir, hook)) })));
  const ours = found.filter(({ owner }) => owner === "us");
  const other = found.find(({ owner }) => owner === "another");
  if (other && !ours.length)
    throw new import_chunk_VURKP7R4.GitParentError(`${other.path} is another hook, or was edited, so it is left as it is.`, "Take the call of git-parent out of it by hand.");
  for (const { path } of ours) {
    const isChained = await ownerOf(chainedAt(path)) !== "nobody";
    await (isChained ? (0, import_promises.rename)(chainedAt(path), path) : (0, import_promises.rm)(path));
    (0, import_chunk_VURKP7R4.print)(isChained ? `Removed our hook, and put the other back at ${(0, import_chunk_VURKP7R4.printable)(path)}
` : `Removed ${(0, import_chunk_VURKP7R4.printable)(path)}
`);
  }
  if (!ours.length)
    (0, import_chunk_VURKP7R4.print)(`No hook of git-parent is installed in ${(0, import_chunk_VURKP7R4.printable)(dir)}
`);
  return import_chunk_VURKP7R4.EXIT.yes;
}
async function installHook(session, hook, settings, chains) {
  const { cwd } = session;
  await (0, import_chunk_VURKP7R4.settingsOf)(session, () => Promise.resolve(void 0));
  const flags = [...settings].map(([name, value]) => `--${name}=${(0, import_chunk_VURKP7R4.shellWord)(name === "config" ? (0, import_node_path.resolve)(cwd, value) : value)}`);
  const call = ["hook", hook, ...flags, '-- "$@"'].join(" ");
  const dir = await hooksDir(session);
  const path = (0, import_node_path.join)(dir, hook);
  const [isTaken, isChained] = [await ownerOf(path) === "another", await ownerOf(chainedAt(path)) !== "nobody"];
  if (isTaken && !chains)
    throw new import_chunk_VURKP7R4.GitParentError(`${path} is another ${hook} hook, or was edited, so it is left as it is.`, `To keep it and run both, each with git's input: git parent hook install ${[hook, "--chain", ...flags].join(" ")}`);
  if (isTaken && isChained)
    throw new import_chunk_VURKP7R4.GitParentError(`${path} is another hook, and ${chainedAt(path)} holds one that was chained earlier.`, "Join the two into one, or remove one of them.");
  const other = isTaken || isChained ? await (0, import_promises.readFile)(isTaken ? path : chainedAt(path), "latin1").catch(() => "") : void 0;
  const body = other === void 0 ? aloneScript(call) : chainScript(call, hook, other);
  try {
    await (0, import_promises.mkdir)(dir, { recursive: true });
    await (0, import_promises.writeFile)(`${path}.new`, headerFor(body) + body);
    await (0, import_promises.chmod)(`${path}.new`, 493);
    if (isTaken)
      await (0, import_promises.rename)(path, chainedAt(path));
    await (0, import_promises.rename)(`${path}.new`, path);
  } catch (error) {
    throw new import_chunk_VURKP7R4.GitParentError(`The hook could not be written: ${(0, import_chunk_VURKP7R4.messageOf)(error)}.`, "Check the folder's permissions, and git's core.hooksPath.");
  }
  const chained = other === void 0 ? "" : `The other hook is now ${(0, import_chunk_VURKP7R4.printable)(chainedAt(path))}, and runs after ours.
`;
  const goesByHistory = hook === "pre-receive" && !settings.has("rules") && !settings.has("base-branch");
  (0, import_chunk_VURKP7R4.print)(`Installed ${(0, import_chunk_VURKP7R4.printable)(path)}
${chained}${goesByHistory ? ADVICE : ""}`);
  return import_chunk_VURKP7R4.EXIT.yes;
}
var startingUs = () => [
  'command -v git-parent >/dev/null 2>&1 && exec git-parent "$@"',
  "# Servers and editors often run hooks with a bare PATH.",
  `exec ${(0, import_chunk_VURKP7R4.shellWord)(process.execPath)} ${(0, import_chunk_VURKP7R4.shellWord)((0, import_chunk_VURKP7R4.ownPath)())} "$@"`
];
var aloneScript = (call) => ["# Delete this file to remove the hook.", `set -- ${call}`, ...startingUs(), ""].join("\n");
function chainScript(call, hook, other) {
  const shell = /^#! *(\S*\/(?:env +)?(?:ba|da|z)?sh\b[ \w-]*)\n/.exec(other)?.[1];
  const goesByName = shell !== void 0 && /\$\{?0/.test(other) && !other.includes("BASH_SOURCE");
  return [
    '# "git parent hook uninstall" removes this hook, and puts the other one back.',
    `other="$(dirname "$0")/${chainedAt(hook)}"`,
    "# Git sends its lines once, and both hooks read them.",
    "lines=$(cat)",
    `give() { [ -z "$lines" ] || printf '%s\\n' "$lines"; }`,
    "give | (",
    ...[`set -- ${call}`, ...startingUs()].map((line) => `  ${line}`),
    ") || exit",
    '[ -x "$other" ] || exit 0',
    goesByName ? `give | GIT_PARENT_CHAINED="$other" ${shell} -c '. "$GIT_PARENT_CHAINED"' "$0" "$@"` : 'give | "$other" "$@"',
    ""
  ].join("\n");
}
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
  const problem = name === void 0 ? "No hook is named." : `${(0, import_chunk_VURKP7R4.quoted)(name)} is not a hook of git-parent.`;
  throw (0, import_chunk_VURKP7R4.usageError)(problem, `${(0, import_chunk_VURKP7R4.didYouMean)(name ?? "", [...names, "install", "uninstall"])} The hooks are ${names.join(" and ")}.`.trim());
}
function updatesIn(input, hook, currentBranch) {
  const { form, pattern } = LINES[hook];
  return input.split(/\r?\n/).filter(Boolean).flatMap((line) => {
    const { local = "", id = "", ref = "", before = "" } = pattern.exec(line)?.groups ?? {};
    if (!(0, import_chunk_VURKP7R4.isCommitId)(id))
      throw (0, import_chunk_VURKP7R4.usageError)(`${(0, import_chunk_VURKP7R4.quoted)(line)} is not a line of ${hook}.`, `Git sends '${form}'.`);
    const branch = (0, import_chunk_VURKP7R4.branchOfRef)(ref);
    const localName = local === "HEAD" ? currentBranch : (0, import_chunk_VURKP7R4.branchOfRef)(local);
    return branch === void 0 ? [] : [{ branch, tip: (0, import_chunk_VURKP7R4.isZeroId)(id) ? void 0 : id, localName, before: (0, import_chunk_VURKP7R4.isZeroId)(before) ? void 0 : before }];
  });
}
async function runHook(invocation) {
  const { operands, cwd, settings, json, switches } = invocation;
  const [first, second] = operands;
  if (first === "uninstall")
    return uninstallHooks(await (0, import_chunk_VURKP7R4.openSession)(cwd, (0, import_chunk_VURKP7R4.layerOf)([]), import_chunk_VURKP7R4.warn), second === void 0 ? Object.keys(LINES) : [hookNamed(second)]);
  const hook = hookNamed(first === "install" ? second : first);
  if (settings.has("branch"))
    throw (0, import_chunk_VURKP7R4.usageError)("A hook judges the pushed branches, and takes no --branch.");
  if (switches.has("chain") && first !== "install")
    throw (0, import_chunk_VURKP7R4.usageError)("--chain goes with 'hook install'.");
  if (first === "pre-push" && !/^(?:0|false|)$/i.test(process.env[import_chunk_VURKP7R4.SKIP_VARIABLE] ?? "")) {
    await (0, import_consumers.text)(process.stdin);
    (0, import_chunk_VURKP7R4.remark)(`${import_chunk_VURKP7R4.SKIP_VARIABLE} is set, so this push is not checked.`);
    return import_chunk_VURKP7R4.EXIT.yes;
  }
  const session = await (0, import_chunk_VURKP7R4.openSession)(cwd, (0, import_chunk_VURKP7R4.layerOf)(settings), import_chunk_VURKP7R4.warn);
  if (first === "install")
    return installHook(session, hook, settings, switches.has("chain"));
  if (process.stdin.isTTY)
    throw (0, import_chunk_VURKP7R4.usageError)(`'hook ${hook}' is for git to run.`, `To set it up, run 'git parent hook install ${hook}'.`);
  const updates = updatesIn(await (0, import_consumers.text)(process.stdin), hook, session.repository.currentBranch);
  const results = await (hook === "pre-push" ? judgeOutgoing(session, second ?? "origin", updates) : judgeIncoming(session, updates));
  if (json)
    (0, import_chunk_VURKP7R4.printJson)(results.map((result) => (0, import_chunk_VURKP7R4.reportOf)(result)));
  (0, import_chunk_VURKP7R4.noteBranchNames)(session.repository);
  const fixInvocationOf = ({ subject }) => hook === "pre-push" ? (0, import_chunk_VURKP7R4.commandLineFor)(invocation, "fix", (0, import_chunk_VURKP7R4.branchToName)(session, subject), []) : null;
  const failures = results.filter((result) => !(0, import_chunk_VURKP7R4.passes)(result));
  for (const failure of failures.slice(0, MOST_EXPLAINED))
    (0, import_chunk_VURKP7R4.printError)(`${(0, import_chunk_VURKP7R4.explanationText)(failure, fixInvocationOf(failure), process.stderr)}
`);
  const exit = announce(failures);
  if (exit !== import_chunk_VURKP7R4.EXIT.yes && hook === "pre-push")
    (0, import_chunk_VURKP7R4.remark)(`To push anyway, and skip only this check: ${import_chunk_VURKP7R4.SKIP_VARIABLE}=1 git push \u2026`);
  return exit;
}
function announce(failures) {
  const refused = failures.filter((failure) => !(0, import_chunk_VURKP7R4.onlyWarns)(failure));
  if (!refused.length)
    return import_chunk_VURKP7R4.EXIT.yes;
  (0, import_chunk_VURKP7R4.remark)(`The push is refused because of ${(0, import_chunk_VURKP7R4.count)(refused.length, "branch", "branches")}: ${refused.slice(0, 100).map(({ subject }) => subject?.branch).join(", ")}`);
  return refused.some(({ kind }) => kind === "undetermined") ? import_chunk_VURKP7R4.EXIT.noAnswer : import_chunk_VURKP7R4.EXIT.no;
}
