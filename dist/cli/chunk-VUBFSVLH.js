import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  ANSI_PAINT,
  NO_PAINT,
  printable
} from "./chunk-YLKRTWGK.js";
import {
  cloneViews,
  headNamed,
  subjectIn
} from "./chunk-6KK6BOMD.js";
import {
  defaultBranchOf
} from "./chunk-6COEKZNY.js";
import {
  Git,
  isContested,
  namedSettingsFile,
  openRepository,
  pinnedBy,
  requireGit,
  resolveCommit,
  settingsFileAt,
  usualSettingsFile
} from "./chunk-2WHBQAWS.js";
import {
  asInstalled
} from "./chunk-RVUZN7K6.js";
import {
  POLICY,
  TARGET,
  kebabCase
} from "./chunk-7L5BLAKV.js";
import {
  quoted
} from "./chunk-OCDFYT5J.js";
import {
  SettingError,
  messageOf
} from "./chunk-5TU5Y6YZ.js";

// lib/views/session.js
import { realpathSync } from "node:fs";
import { isAbsolute } from "node:path";

// lib/settings/settings.js
async function resolve(table, layers) {
  const values = {};
  for (const [key, { kind, default: fallback }] of Object.entries(table)) {
    const name = kebabCase(key);
    const written = layers.map((layer) => layer.get(name)).filter((value) => value !== void 0);
    const byDefault = fallback === void 0 || fallback.startsWith("${{") ? [] : [{ text: fallback, where: name }];
    values[key] = await kind.parse(written[0] ?? byDefault);
    for (const overridden of written.slice(1))
      await kind.parse(overridden);
  }
  return values;
}
var resolveSettings = (...layers) => resolve(POLICY, layers);
function checkConsistency({ require: require2, rules, fixBy }) {
  if (require2.includes("named") && !rules.length)
    throw new SettingError("require: 'named' asks that a rule matches the branch, and there are no rules.", "Set rules, or drop 'named'.");
  const unmet = require2.filter((name) => name === "rebased" || name === "linear").map(quoted);
  if (fixBy === "merge" && unmet.length)
    throw new SettingError(`fix-by is 'merge', but require has ${unmet.join(" and ")}, which a branch fails once its parent is merged in.`, "Set require to 'up-to-date follows-rules', or leave fix-by out.");
}

// lib/settings/load.js
async function loadSettings(given, file, warn2) {
  if (!file)
    return resolveSettings(given);
  const { parseSettingsFile } = await import("./yaml-JAQIQH45.js");
  const { layer, warnings } = parseSettingsFile(file);
  for (const warning of warnings)
    warn2(warning);
  return resolveSettings(given, layer);
}

// lib/views/session.js
async function openSession(cwd, given, warn2, git = new Git(["-C", cwd])) {
  const [version, opened] = await Promise.allSettled([requireGit(git), openRepository(git)]);
  if (version.status === "rejected")
    throw version.reason;
  const repository = opened.status === "fulfilled" ? opened.value : await openNamedBare(git, cwd, opened.reason);
  return { cwd, repository, given, target: await resolve(TARGET, [given]), warn: warn2 };
}
async function openNamedBare(git, cwd, error) {
  const isNamed = isAbsolute(cwd) && git.options.includes("-C");
  const found = /cannot use bare repository '(.*)' \(safe\.bareRepository/s.exec(messageOf(error))?.[1];
  if (!isNamed || found === void 0 || realpathSync(found) !== realpathSync(cwd))
    throw error;
  return openRepository(git.elsewhere(["-C", cwd, `--git-dir=${found}`]));
}
async function defaultBranchFile(repository) {
  const defaultBranch = defaultBranchOf(repository);
  const branch = repository.branches.find(({ name }) => name === defaultBranch);
  return branch && settingsFileAt(repository.git, branch.tip, branch.name);
}
async function usualFile({ repository, live }) {
  const { git, top, isSparse } = repository;
  const hosted = live?.job && await (await import("./live-WH6DHHZJ.js")).settingsFileForFork(repository, live);
  if (hosted)
    return hosted;
  if (top === void 0)
    return defaultBranchFile(repository);
  const file = await usualSettingsFile(top);
  const head = !file && isSparse ? await resolveCommit(git, "HEAD") : void 0;
  return head === void 0 ? file : settingsFileAt(git, head, "HEAD");
}
async function settingsOf(session, find = usualFile) {
  const { cwd, target, given, warn: warn2 } = session;
  const file = await (target.config === void 0 ? find(session) : namedSettingsFile(cwd, target.config));
  const settings = await loadSettings(given, file, warn2);
  const pinned = pinnedIn(session);
  return pinned ? { ...settings, baseBranch: pinned.name } : settings;
}
function pinnedIn({ repository, given, live }) {
  const typed = given.get("base-branch")?.[0]?.text.trim();
  const pinned = pinnedBy(repository, typed);
  const isThere = repository.branches.some(({ name, remote }) => remote === pinned?.remote && [pinned?.name, repository.aliases.get(pinned?.name ?? "")].includes(name));
  if (!pinned || isThere || live)
    return pinned;
  if (pinned.remote === "origin")
    return void 0;
  throw new SettingError(`base-branch: there is no branch ${quoted(typed ?? "")}.`, `Run 'git fetch ${pinned.remote}', or name a branch that it has.`);
}
async function withView(session, settings, use) {
  const { repository, target, live, isFix } = session;
  const pinned = pinnedIn(session);
  if (live)
    return (await import("./live-WH6DHHZJ.js")).withLiveView(repository, live, { settings, wanted: target.branch, pinned, isFix }, use);
  const views = cloneViews(repository, { settings, pinned, isFix, reads: repository.isBare ? "files" : "clone" });
  try {
    const head = isContested(repository) ? await headNamed(repository, target.branch) : void 0;
    const opened = await (head === void 0 ? views.usual() : views.openedFor(head));
    return await use({
      ...opened,
      openedFor: views.openedFor,
      findSubject: () => subjectIn(opened.repository, opened.view, target.branch)
    });
  } finally {
    views.close();
  }
}

// lib/cli/progress.js
var TICK_MS = 1e3;
var CLEAR_LINE = "\r\x1B[K";
function progressOn(terminal = process.stderr, env = process.env) {
  let timer;
  let [latest, seconds] = ["", 0];
  const draw = () => terminal.write(CLEAR_LINE + `git-parent: ${latest} (${seconds} s)`.slice(0, (terminal.columns || 80) - 1));
  const tick = () => {
    seconds++;
    draw();
  };
  return {
    update(line) {
      if (!terminal.isTTY || env.TERM === "dumb")
        return;
      latest = printable(line);
      timer ??= setInterval(tick, TICK_MS).unref();
      if (seconds)
        draw();
    },
    stop() {
      clearInterval(timer);
      if (seconds)
        terminal.write(CLEAR_LINE);
      timer = void 0;
      seconds = 0;
    }
  };
}

// lib/cli/output.js
var EXIT = { yes: 0, no: 1, noAnswer: 2 };
var paintFor = (stream) => stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb" ? ANSI_PAINT : NO_PAINT;
var progress = progressOn();
function print(text) {
  progress.stop();
  process.stdout.write(text);
}
function printError(text) {
  progress.stop();
  process.stderr.write(asInstalled(text));
}
var printAdvice = (text) => print(asInstalled(text));
var printJson = (value) => print(`${JSON.stringify(value, null, 2)}
`);
var remark = (message) => printError(`git-parent: ${printable(message)}
`);
var warn = (message) => remark(`warning: ${message}`);
function tolerateClosedPipes() {
  process.stderr.on("error", () => void 0);
  process.stdout.on("error", (error) => {
    if (error.code === "EPIPE")
      return;
    remark(`The answer could not be written: ${error.message}.`);
    process.exit(EXIT.noAnswer);
  });
}
var TOLD = { onProgress: progress.update, onNotice: remark };

export {
  checkConsistency,
  openSession,
  settingsOf,
  pinnedIn,
  withView,
  EXIT,
  paintFor,
  print,
  printError,
  printAdvice,
  printJson,
  remark,
  warn,
  tolerateClosedPipes,
  TOLD
};
