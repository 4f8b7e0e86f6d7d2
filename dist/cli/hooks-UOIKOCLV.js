import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  branchToName,
  explanationText,
  judgeEach,
  onlyWarns,
  passes,
  reportOf
} from "./chunk-5KUC7EEV.js";
import "./chunk-GZNTNG7O.js";
import "./chunk-HIPZGQU2.js";
import {
  EXIT,
  openSession,
  pinnedIn,
  print,
  printError,
  printJson,
  remark,
  settingsOf,
  warn
} from "./chunk-VUBFSVLH.js";
import {
  printable
} from "./chunk-YLKRTWGK.js";
import {
  cloneViews,
  historyOf
} from "./chunk-6KK6BOMD.js";
import {
  defaultBranchOf
} from "./chunk-6COEKZNY.js";
import {
  contains,
  count,
  settingsFileAt
} from "./chunk-2WHBQAWS.js";
import {
  isCommitId,
  isZeroId
} from "./chunk-GDPKVO37.js";
import {
  SKIP_VARIABLE,
  commandLineFor,
  usageError
} from "./chunk-7RJ3N4B7.js";
import {
  noteBranchNames,
  ownPath
} from "./chunk-RVUZN7K6.js";
import "./chunk-7L5BLAKV.js";
import "./chunk-DKZDVNBK.js";
import {
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  branchOfRef,
  didYouMean,
  layerOf,
  quoted
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError,
  HistoryError,
  SettingError,
  messageOf
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/hooks.js
import { text } from "node:stream/consumers";

// lib/views/pushed-branches.js
function pushedBranches(session, updates, othersIn, remote) {
  const { repository } = session;
  const pushed = updates.flatMap(({ branch, tip }) => tip === void 0 ? [] : [{ name: branch, tip }]);
  const defaultBranch = defaultBranchOf(repository) ?? defaultBranchOf(repository, pushed);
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
    pinned: inClone ? pinnedIn(session) : void 0,
    reads: inClone ? "clone" : void 0,
    isServer: !inClone
  };
  return { subjects, openViews: (settings) => cloneViews(repository, { ...options, settings }) };
}

// lib/runs/judge-push.js
async function judge({ subjects, openViews }, settings) {
  const views = openViews(settings);
  try {
    return await judgeEach(subjects, views.openedFor, settings);
  } catch (error) {
    if (!(error instanceof HistoryError))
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
  return push.subjects.length ? judge(push, await settingsOf(session)) : [];
}
async function judgeIncoming(session, updates) {
  const { repository } = session;
  const before = repository.branches.filter(({ remote }) => remote === void 0);
  const moved = new Set(updates.map(({ branch }) => branch));
  const push = pushedBranches(session, updates, () => before.filter(({ name }) => !moved.has(name)).map((branch) => ({ ...branch, remote: "origin" })));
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
  const asCorrection = async (subject, home2) => {
    const history = historyOf(repository.git);
    if (!await history.answer((graph) => contains(graph, graph.node(subject.head), graph.node(home2.tip))))
      return void 0;
    return (await judgeBy({ name: subject.branch ?? "", tip: subject.head }, [subject])).find(passes);
  };
  return Promise.all((await judgeBy(home, push.subjects)).map(async (result) => {
    const subject = push.subjects.find((each) => each === result.subject);
    const isBadSetting = result.kind === "undetermined" && result.error instanceof SettingError;
    return home && subject && isBadSetting && await asCorrection(subject, home) || result;
  }));
}

// lib/cli/install.js
import { createHash } from "node:crypto";
import { chmod, lstat, mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
var headerFor = (body) => `#!/bin/sh
# git-parent hook, format 1, checksum ${createHash("sha256").update(body).digest("hex").slice(0, 12)}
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
  const existing = await lstat(path).catch(() => void 0);
  if (!existing)
    return "nobody";
  return existing.isFile() && isOurs(await readFile(path, "utf8")) ? "us" : "another";
}
var chainedAt = (path) => `${path}.chained`;
async function uninstallHooks(session, hooks) {
  const dir = await hooksDir(session);
  const found = await Promise.all(hooks.map(async (hook) => ({ path: join(dir, hook), owner: await ownerOf(join(dir, hook)) })));
  const ours = found.filter(({ owner }) => owner === "us");
  const other = found.find(({ owner }) => owner === "another");
  if (other && !ours.length)
    throw new GitParentError(`${other.path} is another hook, or was edited, so it is left as it is.`, "Take the call of git-parent out of it by hand.");
  for (const { path } of ours) {
    const isChained = await ownerOf(chainedAt(path)) !== "nobody";
    await (isChained ? rename(chainedAt(path), path) : rm(path));
    print(isChained ? `Removed our hook, and put the other back at ${printable(path)}
` : `Removed ${printable(path)}
`);
  }
  if (!ours.length)
    print(`No hook of git-parent is installed in ${printable(dir)}
`);
  return EXIT.yes;
}
async function installHook(session, hook, settings, chains) {
  const { cwd } = session;
  await settingsOf(session, () => Promise.resolve(void 0));
  const flags = [...settings].map(([name, value]) => `--${name}=${shellWord(name === "config" ? resolve(cwd, value) : value)}`);
  const call = ["hook", hook, ...flags, '-- "$@"'].join(" ");
  const dir = await hooksDir(session);
  const path = join(dir, hook);
  const [isTaken, isChained] = [await ownerOf(path) === "another", await ownerOf(chainedAt(path)) !== "nobody"];
  if (isTaken && !chains)
    throw new GitParentError(`${path} is another ${hook} hook, or was edited, so it is left as it is.`, `To keep it and run both, each with git's input: git parent hook install ${[hook, "--chain", ...flags].join(" ")}`);
  if (isTaken && isChained)
    throw new GitParentError(`${path} is another hook, and ${chainedAt(path)} holds one that was chained earlier.`, "Join the two into one, or remove one of them.");
  const other = isTaken || isChained ? await readFile(isTaken ? path : chainedAt(path), "latin1").catch(() => "") : void 0;
  const body = other === void 0 ? aloneScript(call) : chainScript(call, hook, other);
  try {
    await mkdir(dir, { recursive: true });
    await writeFile(`${path}.new`, headerFor(body) + body);
    await chmod(`${path}.new`, 493);
    if (isTaken)
      await rename(path, chainedAt(path));
    await rename(`${path}.new`, path);
  } catch (error) {
    throw new GitParentError(`The hook could not be written: ${messageOf(error)}.`, "Check the folder's permissions, and git's core.hooksPath.");
  }
  const chained = other === void 0 ? "" : `The other hook is now ${printable(chainedAt(path))}, and runs after ours.
`;
  const goesByHistory = hook === "pre-receive" && !settings.has("rules") && !settings.has("base-branch");
  print(`Installed ${printable(path)}
${chained}${goesByHistory ? ADVICE : ""}`);
  return EXIT.yes;
}
var startingUs = () => [
  'command -v git-parent >/dev/null 2>&1 && exec git-parent "$@"',
  "# Servers and editors often run hooks with a bare PATH.",
  `exec ${shellWord(process.execPath)} ${shellWord(ownPath())} "$@"`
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
      throw usageError(`${quoted(line)} is not a line of ${hook}.`, `Git sends '${form}'.`);
    const branch = branchOfRef(ref);
    const localName = local === "HEAD" ? currentBranch : branchOfRef(local);
    return branch === void 0 ? [] : [{ branch, tip: isZeroId(id) ? void 0 : id, localName, before: isZeroId(before) ? void 0 : before }];
  });
}
async function runHook(invocation) {
  const { operands, cwd, settings, json, switches } = invocation;
  const [first, second] = operands;
  if (first === "uninstall")
    return uninstallHooks(await openSession(cwd, layerOf([]), warn), second === void 0 ? Object.keys(LINES) : [hookNamed(second)]);
  const hook = hookNamed(first === "install" ? second : first);
  if (settings.has("branch"))
    throw usageError("A hook judges the pushed branches, and takes no --branch.");
  if (switches.has("chain") && first !== "install")
    throw usageError("--chain goes with 'hook install'.");
  if (first === "pre-push" && !/^(?:0|false|)$/i.test(process.env[SKIP_VARIABLE] ?? "")) {
    await text(process.stdin);
    remark(`${SKIP_VARIABLE} is set, so this push is not checked.`);
    return EXIT.yes;
  }
  const session = await openSession(cwd, layerOf(settings), warn);
  if (first === "install")
    return installHook(session, hook, settings, switches.has("chain"));
  if (process.stdin.isTTY)
    throw usageError(`'hook ${hook}' is for git to run.`, `To set it up, run 'git parent hook install ${hook}'.`);
  const updates = updatesIn(await text(process.stdin), hook, session.repository.currentBranch);
  const results = await (hook === "pre-push" ? judgeOutgoing(session, second ?? "origin", updates) : judgeIncoming(session, updates));
  if (json)
    printJson(results.map((result) => reportOf(result)));
  noteBranchNames(session.repository);
  const fixInvocationOf = ({ subject }) => hook === "pre-push" ? commandLineFor(invocation, "fix", branchToName(session, subject), []) : null;
  const failures = results.filter((result) => !passes(result));
  for (const failure of failures.slice(0, MOST_EXPLAINED))
    printError(`${explanationText(failure, fixInvocationOf(failure), process.stderr)}
`);
  const exit = announce(failures);
  if (exit !== EXIT.yes && hook === "pre-push")
    remark(`To push anyway, and skip only this check: ${SKIP_VARIABLE}=1 git push \u2026`);
  return exit;
}
function announce(failures) {
  const refused = failures.filter((failure) => !onlyWarns(failure));
  if (!refused.length)
    return EXIT.yes;
  remark(`The push is refused because of ${count(refused.length, "branch", "branches")}: ${refused.slice(0, 100).map(({ subject }) => subject?.branch).join(", ")}`);
  return refused.some(({ kind }) => kind === "undetermined") ? EXIT.noAnswer : EXIT.no;
}
export {
  runHook
};
