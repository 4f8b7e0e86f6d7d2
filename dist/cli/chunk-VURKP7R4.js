'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  ACTION: () => ACTION,
  ALL_FLAGS: () => ALL_FLAGS,
  ALL_OWN: () => ALL_OWN,
  BRANCH_PREFIX: () => BRANCH_PREFIX,
  BROKE_OFF: () => BROKE_OFF,
  COMMANDS: () => COMMANDS,
  CONVENTIONAL_DEFAULTS: () => CONVENTIONAL_DEFAULTS,
  Changes: () => Changes,
  Commits: () => Commits,
  DAY: () => DAY,
  EXIT: () => EXIT,
  FAST_FORWARD_MESSAGE: () => FAST_FORWARD_MESSAGE,
  FETCH: () => FETCH,
  FIX_MESSAGE: () => FIX_MESSAGE,
  FROM_DISK: () => FROM_DISK,
  GitParentError: () => GitParentError,
  HOOKS: () => HOOKS,
  History: () => History,
  HistoryError: () => HistoryError,
  MERGE_MESSAGE: () => MERGE_MESSAGE,
  MOST_TIPS_AHEAD: () => MOST_TIPS_AHEAD,
  MergeFailure: () => MergeFailure,
  MissingCommitError: () => MissingCommitError,
  NO_OTHER_REFS: () => NO_OTHER_REFS,
  OVER_THE_NETWORK: () => OVER_THE_NETWORK,
  OWN_FLAGS: () => OWN_FLAGS,
  POLICY: () => POLICY,
  PRESETS: () => PRESETS,
  QUIETLY: () => QUIETLY,
  REQUIREMENTS: () => REQUIREMENTS,
  Refusal: () => Refusal,
  SCRATCH_REMOTE: () => SCRATCH_REMOTE,
  SETTINGS_AS_FLAGS: () => SETTINGS_AS_FLAGS,
  SHELLS: () => SHELLS,
  SKIP_VARIABLE: () => SKIP_VARIABLE,
  SYNC_MESSAGE: () => SYNC_MESSAGE,
  SettingError: () => SettingError,
  StandIns: () => StandIns,
  TARGET: () => TARGET,
  TOLD: () => TOLD,
  TransferFailure: () => TransferFailure,
  UNDO_MESSAGE: () => UNDO_MESSAGE,
  UnknownBranchError: () => UnknownBranchError,
  UnreachableError: () => UnreachableError,
  allOf: () => allOf,
  allStacks: () => allStacks,
  alteredRefusal: () => alteredRefusal,
  alternatesFor: () => alternatesFor,
  anotherRun: () => anotherRun,
  areAllByOthers: () => areAllByOthers,
  asInstalled: () => asInstalled,
  asOurError: () => asOurError,
  asUser: () => asUser,
  askedOnce: () => askedOnce,
  baseInQueueName: () => baseInQueueName,
  basesOn: () => basesOn,
  basicCredential: () => basicCredential,
  batchedLookup: () => batchedLookup,
  blockedRefusal: () => blockedRefusal,
  borrowing: () => borrowing,
  bothOf: () => bothOf,
  branchNamed: () => branchNamed,
  branchOfRef: () => branchOfRef,
  branchToName: () => branchToName,
  branchesNotMoved: () => branchesNotMoved,
  byName: () => byName,
  byRemote: () => byRemote,
  cannotPutAside: () => cannotPutAside,
  chooseParent: () => chooseParent,
  choresText: () => choresText,
  clip: () => clip,
  cloneViews: () => cloneViews,
  code: () => code,
  command: () => command,
  commandLineFor: () => commandLineFor,
  commitSpan: () => commitSpan,
  commitsBeyond: () => commitsBeyond,
  compare: () => compare,
  conflictRefusal: () => conflictRefusal,
  contains: () => contains,
  continueLine: () => continueLine,
  copyRecordKey: () => copyRecordKey,
  count: () => count,
  defaultBranchOf: () => defaultBranchOf,
  deletedCopies: () => deletedCopies,
  didYouMean: () => didYouMean,
  dilemmaIn: () => dilemmaIn,
  doubtIn: () => doubtIn,
  doubtedText: () => doubtedText,
  droppingLines: () => droppingLines,
  earliestContained: () => earliestContained,
  endBySignal: () => endBySignal,
  exitCodeOf: () => exitCodeOf,
  explanationText: () => explanationText,
  failure: () => failure,
  fileEvidence: () => fileEvidence,
  filesHalfMoved: () => filesHalfMoved,
  filesNotUpdated: () => filesNotUpdated,
  filesPutBack: () => filesPutBack,
  findBranch: () => findBranch,
  fixes: () => fixes,
  flagsOf: () => flagsOf,
  forgetBranch: () => forgetBranch,
  gitFailed: () => gitFailed,
  hasJournal: () => hasJournal,
  headNamed: () => headNamed,
  historyOf: () => historyOf,
  inParagraphs: () => inParagraphs,
  indexBranches: () => indexBranches,
  interrupted: () => interrupted,
  isAllowedBy: () => isAllowedBy,
  isCommitId: () => isCommitId,
  isContested: () => isContested,
  isDevelopmentName: () => isDevelopmentName,
  isFixable: () => isFixable,
  isLaterCopy: () => isLaterCopy,
  isLeftOver: () => isLeftOver,
  isLongLivedName: () => isLongLivedName,
  isMachineMade: () => isMachineMade,
  isMerge: () => isMerge,
  isMerging: () => isMerging,
  isQueueEntry: () => isQueueEntry,
  isRunning: () => isRunning,
  isStale: () => isStale,
  isWorthIt: () => isWorthIt,
  isZeroId: () => isZeroId,
  judgeEach: () => judgeEach,
  judgeFor: () => judgeFor,
  judgeTarget: () => judgeTarget,
  labelOf: () => labelOf,
  landedBranch: () => landedBranch,
  landedText: () => landedText,
  lastSharedTip: () => lastSharedTip,
  layerFor: () => layerFor,
  layerOf: () => layerOf,
  layersBeneath: () => layersBeneath,
  layersToPush: () => layersToPush,
  leftOutText: () => leftOutText,
  linesOf: () => linesOf,
  listOf: () => listOf,
  localView: () => localView,
  lossesIn: () => lossesIn,
  managedByJj: () => managedByJj,
  mapTogether: () => mapTogether,
  meansHead: () => meansHead,
  measure: () => measure,
  mergePairs: () => mergePairs,
  mergeSteps: () => mergeSteps,
  messageOf: () => messageOf,
  messageSettings: () => messageSettings,
  namesOf: () => namesOf,
  noSingleMerge: () => noSingleMerge,
  noStackUnderBaseBranch: () => noStackUnderBaseBranch,
  noWorkTree: () => noWorkTree,
  nodesOf: () => nodesOf,
  notALocalBranch: () => notALocalBranch,
  noteBranchNames: () => noteBranchNames,
  offline: () => offline,
  oneAtATime: () => oneAtATime,
  online: () => online,
  onlyWarns: () => onlyWarns,
  openAt: () => openAt,
  openRepository: () => openRepository,
  openScratch: () => openScratch,
  openSession: () => openSession,
  operands: () => operands,
  operationIn: () => operationIn,
  ownPath: () => ownPath,
  ownVersion: () => ownVersion,
  paintFor: () => paintFor,
  parentsFirst: () => parentsFirst,
  parseInvocation: () => parseInvocation,
  passes: () => passes,
  pinnedBy: () => pinnedBy,
  pinnedIn: () => pinnedIn,
  plain: () => plain,
  planOnto: () => planOnto,
  preferring: () => preferring,
  print: () => print,
  printAdvice: () => printAdvice,
  printError: () => printError,
  printJson: () => printJson,
  printable: () => printable,
  printableLines: () => printableLines,
  pushArguments: () => pushArguments,
  pushLines: () => pushLines,
  pushOf: () => pushOf,
  quoted: () => quoted,
  rangeOf: () => rangeOf,
  readAhead: () => readAhead,
  readAllCommits: () => readAllCommits,
  readBranchIndex: () => readBranchIndex,
  readCommits: () => readCommits,
  readCommitsOnce: () => readCommitsOnce,
  readConfig: () => readConfig,
  readJournal: () => readJournal,
  readLastFix: () => readLastFix,
  readRecord: () => readRecord,
  readRefs: () => readRefs,
  reasonIn: () => reasonIn,
  redacted: () => redacted,
  reflogLookup: () => reflogLookup,
  refusalOr: () => refusalOr,
  refuse: () => refuse,
  remark: () => remark,
  remedyFor: () => remedyFor,
  remembered: () => remembered,
  remoteSandbox: () => remoteSandbox,
  removeAbandonedWorkshops: () => removeAbandonedWorkshops,
  removeJournal: () => removeJournal,
  removeScratchOnSignals: () => removeScratchOnSignals,
  replay: () => replay,
  reportOf: () => reportOf,
  requireBranch: () => requireBranch,
  requireReplay: () => requireReplay,
  resolveCommit: () => resolveCommit,
  revertsText: () => revertsText,
  ruleFor: () => ruleFor,
  runCommand: () => runCommand,
  say: () => say,
  secretsIn: () => secretsIn,
  settingsFileAt: () => settingsFileAt,
  settingsOf: () => settingsOf,
  shallowDryRun: () => shallowDryRun,
  shellWord: () => shellWord,
  shortId: () => shortId,
  sidesOf: () => sidesOf,
  signedInWith: () => signedInWith,
  spellingOf: () => spellingOf,
  spellingsOf: () => spellingsOf,
  stackAbove: () => stackAbove,
  stackAround: () => stackAround,
  stackPushOf: () => stackPushOf,
  subjectIn: () => subjectIn,
  subjectOfBranch: () => subjectOfBranch,
  succeeded: () => succeeded,
  syncLine: () => syncLine,
  tellStep: () => tellStep,
  temporaryFolder: () => temporaryFolder,
  terminalLines: () => terminalLines,
  text: () => text,
  tolerateClosedPipes: () => tolerateClosedPipes,
  unaccountedRefusal: () => unaccountedRefusal,
  uncommittedAtConflict: () => uncommittedAtConflict,
  uncommittedChanges: () => uncommittedChanges,
  uncommittedConflict: () => uncommittedConflict,
  underWay: () => underWay,
  unlistedHead: () => unlistedHead,
  unmergedFiles: () => unmergedFiles,
  unseenText: () => unseenText,
  untrackedInTheWay: () => untrackedInTheWay,
  updateOf: () => updateOf,
  usageError: () => usageError,
  warn: () => warn,
  wasMadeOn: () => wasMadeOn,
  whenPrinted: () => whenPrinted,
  whoseCommits: () => whoseCommits,
  widening: () => widening,
  withRetries: () => withRetries,
  withScratch: () => withScratch,
  withTodo: () => withTodo,
  withTrial: () => withTrial,
  withView: () => withView,
  workshopFolderIn: () => workshopFolderIn,
  worktreeMissing: () => worktreeMissing,
  writeCopyRecord: () => writeCopyRecord,
  writeJournal: () => writeJournal,
  writeLastFix: () => writeLastFix,
  writeRecord: () => writeRecord,
  writeUpstream: () => writeUpstream,
  zeroIdLike: () => zeroIdLike
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_os2 = require("node:os");
var import_node_child_process = require("node:child_process");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_util = require("node:util");
var import_node_fs4 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_fs5 = require("node:fs");
var import_node_path6 = require("node:path");
var import_node_fs6 = require("node:fs");
var import_node_path7 = require("node:path");
var import_node_fs7 = require("node:fs");
var import_node_path8 = require("node:path");
var import_node_fs8 = require("node:fs");
var import_node_path9 = require("node:path");
var import_node_fs9 = require("node:fs");
var import_node_path10 = require("node:path");
var import_node_fs10 = require("node:fs");
var import_node_path11 = require("node:path");
var import_node_fs11 = require("node:fs");
var import_node_module = require("node:module");
var import_node_path12 = require("node:path");
var import_node_fs12 = require("node:fs");
var import_node_path13 = require("node:path");
var import_node_os3 = require("node:os");
var import_node_fs13 = require("node:fs");
var import_node_path14 = require("node:path");
var import_node_fs14 = require("node:fs");
var import_node_path15 = require("node:path");
var import_node_fs15 = require("node:fs");
var import_node_path16 = require("node:path");
var import_promises = require("node:timers/promises");
var import_promises2 = require("node:timers/promises");
var import_node_os4 = require("node:os");
var import_promises3 = require("node:timers/promises");
var import_promises4 = require("node:timers/promises");
var require_mod = (0, import_chunk_PIRHQTI4.__commonJS)({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest2;
  }
});
var GitParentError = class extends Error {
  problem;
  remedy;
  name = "GitParentError";
  constructor(problem, remedy = "") {
    super(`${problem} ${remedy}`.trim());
    this.problem = problem;
    this.remedy = remedy;
  }
};
var SettingError = class extends GitParentError {
  name = "SettingError";
};
var HistoryError = class extends GitParentError {
  name = "HistoryError";
};
var asOurError = (error) => error instanceof GitParentError ? error : new GitParentError(`Something unexpected failed: ${messageOf(error)}.`, "Try again, and report it if it stays.");
var messageOf = (error) => error instanceof Error ? error.message : String(error);
function endBySignal(signal) {
  try {
    process.kill(process.pid, signal);
  } catch {
    process.exit(128 + import_node_os2.constants.signals[signal]);
  }
}
var FULLY_QUALIFIED = /^(?:[a-z]:[\\/]|[\\/]{2}[^\\/])/i;
var EXTENSIONS = [".com", ".exe"];
function isFile(path) {
  try {
    return (0, import_node_fs2.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function findOnWindowsPath(program, env, exists = isFile) {
  const name = Object.keys(env).sort().find((each) => each.toUpperCase() === "PATH");
  const entries = env[name ?? "PATH"]?.match(/(?:"[^"]*"|[^;])+/g) ?? [];
  return entries.map((entry) => entry.replaceAll('"', "")).filter((dir) => FULLY_QUALIFIED.test(dir)).flatMap((dir) => EXTENSIONS.map((extension) => import_node_path2.win32.join(dir, program + extension))).find((path) => exists(path));
}
var PINNED = {
  LC_ALL: "C",
  LANGUAGE: "C",
  GIT_TERMINAL_PROMPT: "0",
  GCM_INTERACTIVE: "Never",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_NO_LAZY_FETCH: "1",
  GIT_LITERAL_PATHSPECS: void 0,
  GIT_GLOB_PATHSPECS: void 0,
  GIT_NOGLOB_PATHSPECS: void 0,
  GIT_ICASE_PATHSPECS: void 0
};
var REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|NAMESPACE|SHALLOW_FILE|GRAFT_FILE|PREFIX)$/;
var notStarted = (reason) => new GitParentError(`git could not be started (${reason}).`, "Install git, and put it on the PATH.");
function gitExecutable(env = process.env) {
  if (process.platform !== "win32")
    return "git";
  const found = findOnWindowsPath("git", env);
  if (found === void 0)
    throw notStarted("no folder on the PATH has it");
  return found;
}
var Git = class _Git {
  options;
  env;
  cwd;
  /** `options` go before the subcommand, and say which repository is meant. */
  constructor(options = [], env = { ...process.env, ...PINNED }, cwd) {
    this.options = options;
    this.env = env;
    this.cwd = cwd;
  }
  /** The same settings, for the repository that `options` name, whichever one the environment does. */
  elsewhere(options) {
    return new _Git(options, Object.fromEntries(Object.entries(this.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))), this.cwd);
  }
  /** Naming a repository outright also passes git's ownership check. */
  at(gitDir) {
    return this.elsewhere([`--git-dir=${gitDir}`]);
  }
  /** Started in `dir`, to which the paths in its settings are then relative. */
  from(dir) {
    return new _Git(this.options, this.env, dir);
  }
  withEnv(env) {
    return new _Git(this.options, { ...this.env, ...env }, this.cwd);
  }
  /** Through the environment, after the user's own entries, so that no secret shows in an argument list or a file. */
  withConfig(config) {
    const first = Number(this.env.GIT_CONFIG_COUNT) || 0;
    const env = { GIT_CONFIG_COUNT: String(first + config.length) };
    config.forEach(([key, value], at) => {
      env[`GIT_CONFIG_KEY_${first + at}`] = key;
      env[`GIT_CONFIG_VALUE_${first + at}`] = value;
    });
    return this.withEnv(env);
  }
  /** `ended` never rejects for a failing git, only for one that could not be started. */
  start(args, options = {}) {
    return this.#start(args, options, "pipe");
  }
  #start(args, { detached, hasSidePipe }, stdin) {
    const child = (0, import_node_child_process.spawn)(gitExecutable(this.env), [...this.options, ...args], {
      cwd: this.cwd,
      env: this.env,
      windowsHide: true,
      detached,
      stdio: hasSidePipe ? [stdin, "pipe", "pipe", "pipe"] : [stdin, "pipe", "pipe"]
    });
    child.stdin?.on("error", () => void 0);
    const stderr = [];
    child.stderr?.on("data", (chunk) => stderr.push(chunk));
    const ended = new Promise((resolve5, reject) => {
      child.on("error", (error) => reject(notStarted(error.message)));
      child.on("close", (code2) => resolve5({ code: code2, stderr: Buffer.concat(stderr).toString() }));
    });
    return { child, ended };
  }
  async attempt(args, input = "", options = {}) {
    const { child, ended } = this.#start(args, options, input.length ? "pipe" : "ignore");
    const stdout = [];
    child.stdout?.on("data", (chunk) => stdout.push(chunk));
    child.stdin?.end(input);
    return { ...await ended, stdout: Buffer.concat(stdout) };
  }
  /** What the command prints, less the last line break. A failure is an error. */
  async text(args, input) {
    const result = await this.attempt(args, input);
    if (result.code !== 0)
      throw failure(args, result);
    return result.stdout.toString().replace(/\r?\n$/, "");
  }
  /** The same, for commands whose exit code 1 means "there is none". */
  async textIfAny(args) {
    const result = await this.attempt(args);
    if (result.code !== 0 && result.code !== 1)
      throw failure(args, result);
    return result.code === 0 ? result.stdout.toString().replace(/\r?\n$/, "") : void 0;
  }
};
var asUser = (git) => git.withEnv(Object.fromEntries(["GIT_TERMINAL_PROMPT", "GCM_INTERACTIVE", "GIT_NO_LAZY_FETCH", "GIT_ALLOW_PROTOCOL"].map((name) => [
  name,
  process.env[name]
])));
var offline = (git) => git.withEnv({ GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" });
function reasonIn(stderr) {
  const lines = stderr.split(/[\r\n]+/).map((line2) => line2.trim()).filter(Boolean);
  const errors = lines.filter((line2) => /^(?:fatal|error|remote):/.test(line2));
  const reason = [...new Set(errors.length ? errors : lines)].slice(0, 3).map((line2) => line2.replace(/^(?:fatal|error): /, ""));
  return reason.join("; ").slice(0, 500).replace(/\.$/, "") || "it gave no reason";
}
var failure = (args, { stderr }) => new HistoryError(`git ${args[0] ?? ""} failed: ${reasonIn(stderr)}.`, "Check the repository with 'git fsck'.");
async function readConfig(git, keys, ...scope) {
  const text2 = await git.textIfAny(["config", ...scope, "--null", "--get-regexp", keys]);
  return (text2 ?? "").split("\0").filter(Boolean).map((entry) => {
    const [key = "", ...value] = entry.split("\n");
    return [key, value.length ? value.join("\n") : "true"];
  });
}
var quotedPath = (path) => JSON.stringify(path);
var inUse = /* @__PURE__ */ new Set();
var removeAll = () => inUse.forEach(remove);
var removeFolder = (dir) => (0, import_node_fs.rmSync)(dir, { recursive: true, force: true, maxRetries: 5 });
function remove(dir) {
  removeFolder(dir);
  inUse.delete(dir);
  if (!inUse.size)
    process.off("exit", removeAll);
}
function makeDir() {
  try {
    const dir = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)((0, import_node_path.resolve)(process.env.RUNNER_TEMP || (0, import_node_os.tmpdir)()), "git-parent-"));
    if (!inUse.size)
      process.on("exit", removeAll);
    inUse.add(dir);
    return dir;
  } catch (error) {
    throw new HistoryError(`No temporary folder could be made (${messageOf(error)}).`, "Set TMPDIR, or TEMP on Windows, to a folder that can be written.");
  }
}
function temporaryFolder() {
  const path = makeDir();
  return { path, remove: () => remove(path) };
}
var initBare = (git, sample) => git.text(["init", "--quiet", "--bare", "--template=", `--object-format=${sample.length > 40 ? "sha256" : "sha1"}`]);
async function openScratch(git, sample) {
  const dir = makeDir();
  const scratch = git.at(dir);
  try {
    await initBare(scratch, sample);
  } catch (error) {
    remove(dir);
    throw error;
  }
  return { git: scratch, path: dir, remove: () => remove(dir) };
}
async function withScratch(git, sample, use) {
  const scratch = await openScratch(git, sample);
  try {
    return await use(scratch.git);
  } finally {
    scratch.remove();
  }
}
function alternatesFor({ git, objectsDir }) {
  const apart = git.env.GIT_OBJECT_DIRECTORY;
  return alternatesWith(apart !== void 0 && (0, import_node_path.isAbsolute)(apart) ? apart : objectsDir, git);
}
var alternatesWith = (objects, { env }) => [quotedPath(objects), env.GIT_ALTERNATE_OBJECT_DIRECTORIES].filter(Boolean).join(import_node_path.delimiter);
function removeScratchOnSignals() {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => {
      removeAll();
      endBySignal(signal);
    });
}
var ownPath = () => (0, import_node_fs3.realpathSync)(process.argv[1] ?? "");
function ownVersion() {
  const manifest = (0, import_node_fs3.readFileSync)((0, import_node_path3.join)(ownPath(), "..", "..", "..", "package.json"), "utf8");
  return JSON.parse(manifest).version;
}
var isProjectOnly = () => ownPath().includes(`${import_node_path3.sep}node_modules${import_node_path3.sep}`) && !(process.env.PATH ?? "").split(import_node_path3.delimiter).some((dir) => !dir.includes("node_modules") && (0, import_node_fs3.existsSync)((0, import_node_path3.join)(dir, "git-parent")));
var branchNames = /* @__PURE__ */ new Set();
function noteBranchNames({ branches }) {
  branchNames = new Set(branches.map(({ name }) => name));
}
var isBranchName = (verb) => branchNames.has(verb);
function asInstalled(advice) {
  const unshadowed = advice.replace(/git parent (sync|fix|undo)(?: --fetch)?(?=$|['"])/gm, (line2, verb) => isBranchName(verb) ? `${line2} HEAD` : line2);
  return advice.includes("git parent ") && isProjectOnly() ? unshadowed.replace(/(?<=^\s*|['"]|&& |: )git parent /gm, "npx --no-install git-parent ") : unshadowed;
}
var shellWord = (text2) => /^[\w./][\w./:@+,-]*$/.test(text2) ? text2 : `'${text2.replaceAll("'", "'\\''")}'`;
var shellLine = (words) => words.map((word) => /^--?\w[\w./:=@+,-]*$|^--$|^\w+\.\w+=\w+$/.test(word) ? word : shellWord(word)).join(" ");
var operands = (...names) => `${names.some((name) => name.startsWith("-")) ? "-- " : ""}${names.map(shellWord).join(" ")}`;
var import_fastest_levenshtein = (0, import_chunk_PIRHQTI4.__toESM)(require_mod(), 1);
var LONGEST_COMPARED = 100;
function didYouMean(typed, valid) {
  if (!valid.length)
    return "";
  const word = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  const nearest = valid.find((each) => each.toLowerCase() === word) ?? (0, import_fastest_levenshtein.closest)(word, valid);
  const isClose = (0, import_fastest_levenshtein.distance)(word, nearest.toLowerCase()) <= Math.max(2, word.length / 3);
  return isClose ? `Did you mean '${nearest}'?` : "";
}
var quoted = (value) => `'${value.length > 80 ? `${value.slice(0, 80)}\u2026` : value}'`;
function refuse({ where }, problem, remedy) {
  throw new SettingError(`${where}: ${problem}`, remedy);
}
var linesOf = (text2) => text2.split(/\r\n|\r|\n/);
var withoutComment = (line2) => line2.split(/(?:^|\s)#/, 1)[0]?.trim() ?? "";
function wordsOf({ text: text2, where }) {
  return withoutComment(text2).split(/\s+/).flatMap(splitOnCommas).filter(Boolean).map((word) => ({ text: word, where }));
}
function splitOnCommas(word) {
  const parts = [];
  for (let start = 0; start <= word.length; ) {
    const comma = /^!?\^/.test(word.slice(start, start + 2)) ? indexOutsideBrackets(word, ",", start) : word.indexOf(",", start);
    const end = comma < 0 ? word.length : comma;
    parts.push(word.slice(start, end));
    start = end + 1;
  }
  return parts;
}
function indexOutsideBrackets(expression, wanted, start = 0) {
  let depth = 0;
  for (let at = start; at < expression.length; at++) {
    const character = expression.charAt(at);
    if (character === "\\")
      at++;
    else if (character === wanted && depth <= 0)
      return at;
    else
      depth += Number("([{".includes(character)) - Number(")]}".includes(character));
  }
  return -1;
}
function layerOf(values) {
  const layer = /* @__PURE__ */ new Map();
  for (const [name, text2] of values) {
    if (!text2.trim())
      continue;
    const lines = linesOf(text2.replace(/^\ufeff/, ""));
    layer.set(name, lines.map((line2, at) => ({ text: line2, where: lines.length > 1 ? `${name}, line ${at + 1}` : name })));
  }
  return layer;
}
var HISTORY_REQUIREMENTS = ["rebased", "up-to-date", "linear", "no-fixups", "no-conflicts"];
var REQUIREMENTS = [...HISTORY_REQUIREMENTS, "follows-rules", "named"];
var OCCASIONS = ["asked", "parent-merged", "auto-merge", "always"];
var REBASE_COMMAND = "/rebase";
var zeroIdLike = (sample) => "0".repeat(sample.length);
var BRANCH_PREFIX = "refs/heads/";
var branchOfRef = (ref) => ref.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : void 0;
var byName = (a, b) => a.name < b.name ? -1 : Number(a.name > b.name);
var isQueueEntry = (name) => name.startsWith("gh-readonly-queue/");
var baseInQueueName = (name) => /\/pr-\d+-([0-9a-f]{40}|[0-9a-f]{64})$/.exec(name)?.[1];
var isMachineMade = (name) => isQueueEntry(name) || name.startsWith("graphite-base/");
var spellingsOf = (name) => [
  .../* @__PURE__ */ new Set([name, name.replace(/^(?:refs\/heads\/|(?:refs\/)?remotes\/origin\/|origin\/)/, "")])
];
function requireBranch(branches, name, setting) {
  const branch = findBranch(branches, name);
  if (branch)
    return branch;
  const hint = didYouMean(name, branches.map((each) => each.name));
  throw new SettingError(`${setting}: there is no branch ${quoted(name)}.`, hint || "Name a branch that exists, or leave the setting out.");
}
function findBranch(branches, name) {
  return spellingsOf(name).map((spelling) => branches.find(({ name: name2 }) => name2 === spelling) ?? branches.find(({ aliases }) => aliases?.includes(spelling))).find((branch) => branch !== void 0);
}
var labelOf = ({ name, remote, differsOn }) => differsOn === void 0 ? name : `${remote}/${name}`;
var TOKEN = /(?<=^|\/)\*\*\/|\*\*+|\*|\[[^\]]*\]|\\?[^]/gu;
var CLASS = /^\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d_.]|-(?=\])|(?<=\[)-)+\]$/;
var isPlainName = (glob) => !/[*?+[\\]/.test(glob);
function globToExpression(glob, source, isPath = false) {
  const bad = (problem, remedy) => refuse(source, `the pattern ${quoted(source.text)} ${problem}`, remedy);
  let expression = "";
  let canRepeat = false;
  for (const [token] of glob.matchAll(TOKEN)) {
    const repeats = token === "?" || token === "+";
    if (repeats && !canRepeat)
      bad(`has a '${token}' with no character before it to repeat.`, `Write '\\${token}' for the character itself.`);
    if (token.startsWith("[") && !CLASS.test(token))
      bad("has a bad [list].", "List letters and digits, as in [0-9a-f], and close the bracket.");
    if (token === "\\")
      bad("ends in a backslash.", "Remove it.");
    canRepeat = !repeats && !token.startsWith("*");
    if (token === "**/")
      expression += isPath ? "(?:.*/)?" : ".*/";
    else if (token.startsWith("*"))
      expression += token === "*" ? "[^/]*" : ".*";
    else if (repeats || token.startsWith("["))
      expression += token;
    else
      expression += `\\x{${(token.codePointAt(token.startsWith("\\") ? 1 : 0) ?? 0).toString(16)}}`;
  }
  return `(?s)^${expression}$`;
}
var MOST_PATTERNS = 1e3;
var LONGEST_PATTERN = 500;
var LARGEST_PROGRAM = 2e3;
var DEFAULT_BRANCH = {
  text: "the default branch",
  isLiteral: false,
  isNegated: false,
  matches: (name, defaultBranch) => name === defaultBranch
};
async function compilePattern(source, matched = "branch") {
  const { text: text2 } = source;
  if (text2.length > LONGEST_PATTERN)
    refuse(source, `the pattern ${quoted(text2)} is too long.`, `Keep it to ${LONGEST_PATTERN} characters.`);
  const isNegated = text2.startsWith("!");
  const body = text2.slice(Number(isNegated));
  if (!body)
    refuse(source, "a '!' stands alone.", "Put a pattern straight after it.");
  const isExpression = body.startsWith("^");
  if (matched === "path" && !isExpression)
    checkPath(body, source);
  const spellings = isExpression || matched === "path" ? [body] : spellingsOf(body);
  if (!isExpression && isPlainName(body))
    return { text: text2, isLiteral: true, isNegated, matches: (name) => spellings.includes(name) };
  const tests = await Promise.all(spellings.map((each) => compileExpression(isExpression ? each : globToExpression(each, source, matched === "path"), source)));
  return { text: text2, isLiteral: false, isNegated, matches: (name) => tests.some((test) => test(name)) };
}
function checkPath(glob, source) {
  const meant = glob.replace(/^\.?\//, "").replace(/\/$/, "/**");
  if (meant !== glob)
    refuse(source, `the pattern ${quoted(source.text)} matches no file, since a path is matched whole, from the top.`, `Write ${quoted(meant || "**")}.`);
}
async function compileExpression(expression, source) {
  const { RE2JS } = await Promise.resolve().then(() => __toESM(require("./build-QNZUAZO5.js")));
  let compiled;
  try {
    compiled = RE2JS.compile(expression);
  } catch (error) {
    const reason = messageOf(error).replace(/^error parsing regexp: /, "").replace(/: `[^]*/, "");
    return refuse(source, `the pattern ${quoted(source.text)} is not valid: ${reason}.`, "Regular expressions use RE2 syntax, without look-around or back-references.");
  }
  if (compiled.programSize() > LARGEST_PROGRAM)
    refuse(source, `the pattern ${quoted(source.text)} is too complex.`, "Use smaller repeat counts.");
  const answers = /* @__PURE__ */ new Map();
  return (name) => {
    const answer2 = answers.get(name) ?? compiled.matcher(name).find();
    answers.set(name, answer2);
    return answer2;
  };
}
var PatternList = class _PatternList {
  patterns;
  texts;
  hasAny;
  /** Those that admit one name, spelt out. */
  literals;
  constructor(patterns2 = []) {
    this.patterns = patterns2;
    this.texts = patterns2.map(({ text: text2 }) => text2);
    this.literals = patterns2.filter(({ isLiteral, isNegated }) => isLiteral && !isNegated).map(({ text: text2 }) => text2);
    this.hasAny = patterns2.length > 0;
  }
  static async compile(words, matched) {
    const [first, excess] = [words[0], words[MOST_PATTERNS]];
    if (excess)
      refuse(excess, `there are over ${MOST_PATTERNS} patterns.`, "Cover them with globs.");
    if (first && words.every(({ text: text2 }) => text2.startsWith("!")))
      refuse(first, `${quoted(first.text)} takes back what earlier patterns match, and there are none.`, "Put '**' before it.");
    const patterns2 = [];
    for (const word of words)
      patterns2.push(await compilePattern(word, matched));
    return new _PatternList(patterns2);
  }
  /** The position of the first pattern that admits the name, or -1. */
  positionOf(name, defaultBranch) {
    return this.patterns.reduce((position, pattern, at) => {
      if (!pattern.matches(name, defaultBranch))
        return position;
      return pattern.isNegated ? -1 : position < 0 ? at : position;
    }, -1);
  }
  matches(name, defaultBranch) {
    return this.positionOf(name, defaultBranch) >= 0;
  }
};
var MOST_RULES = 1e3;
var MOST_WORDS = 5 * MOST_RULES;
var PRESET_LINES = {
  "git-flow": [
    "main: -> develop release/**",
    "master: -> develop release/**",
    "develop: main master",
    "support/**: main master",
    "hotfix/**: support/** main master -> develop release/**",
    "release/**: develop -> main master develop",
    "bugfix/**: develop release/**",
    "feature/**: develop"
  ],
  "release-flow": [
    "main:",
    "master:",
    "support/**: main master",
    "hotfix/**: support/** main master",
    "release/**: support/** main master -> support/** main master",
    "bugfix/**: release/**",
    "**: release/** support/** main master"
  ]
};
var PRESETS = ["trunk", ...Object.keys(PRESET_LINES)];
async function parseRules(written) {
  const lines = written.map(({ text: text2, where }) => ({ text: withoutComment(text2), where })).filter(({ text: text2 }) => text2);
  const [first, excess] = [lines[0], lines[MOST_RULES]];
  if (excess)
    refuse(excess, `there are over ${MOST_RULES} rules.`, "Cover them with globs.");
  if (first && lines.length === 1 && !/[:\s]/.test(first.text))
    return parsePreset(first);
  if (first && lines.flatMap(wordsOf).length > MOST_WORDS)
    refuse(first, `the rules hold over ${MOST_WORDS} patterns.`, "Cover them with globs.");
  const rules2 = [];
  for (const line2 of lines)
    rules2.push(await parseRule(line2));
  return rules2;
}
async function parsePreset({ text: text2, where }) {
  const name = text2.toLowerCase();
  if (!PRESETS.includes(name))
    refuse({ where }, `${quoted(text2)} is neither a preset nor a rule.`, `${didYouMean(text2, PRESETS)} The presets are ${PRESETS.join(", ")}; a rule looks like 'feature/**: develop'.`.trim());
  const lines = PRESET_LINES[name];
  if (lines)
    return Promise.all(lines.map((line2) => parseRule({ text: line2, where: `${where} (${name})` })));
  const pattern = { text: "**", isLiteral: false, matches: () => true };
  return [
    {
      text: `**: ${DEFAULT_BRANCH.text}`,
      where: `${where} (${name})`,
      pattern,
      parents: new PatternList([DEFAULT_BRANCH]),
      mergesInto: new PatternList()
    }
  ];
}
async function parseRule(line2) {
  const { text: text2, where } = line2;
  const bad = (problem, remedy) => refuse(line2, `the rule ${quoted(text2)} ${problem}`, remedy);
  const unbracketed = text2.startsWith("^") ? indexOutsideBrackets(text2, ":") : -1;
  const colon = unbracketed < 0 ? text2.indexOf(":") : unbracketed;
  if (colon < 0)
    bad("has no colon.", "Write a pattern, a colon and the parents, as in 'feature/**: develop'. A preset stands alone.");
  const name = unquoted(text2.slice(0, colon).trim());
  if (!name || /\s/.test(name))
    bad("needs exactly one pattern before its colon.", "Give each pattern a line of its own.");
  if (name.startsWith("!"))
    bad("starts with '!'.", "The first matching rule applies, so put the exception on an earlier line.");
  const [parents = "", targets = "", ...more] = text2.slice(colon + 1).split("->");
  if (more.length)
    bad("has more than one '->'.", "List all the branches after a single one.");
  const compileList = (list2) => {
    const words = wordsOf({ text: list2, where }).map((word) => ({ ...word, text: unquoted(word.text) }));
    if (words.some((word) => !/^!?\^/.test(word.text) && word.text.includes(":")))
      bad("has a second colon.", "Put each rule on a line of its own. In YAML, start the value with '|'.");
    return PatternList.compile(words);
  };
  const pattern = await compilePattern({ text: name, where });
  return {
    text: text2.replace(/\s+/g, " "),
    where,
    pattern,
    parents: await compileList(parents),
    mergesInto: await compileList(targets)
  };
}
var unquoted = (text2) => text2.replace(/^(['"])(.+)\1$/, "$2");
var STRING = { type: ["string", "number"] };
var STRINGS = { anyOf: [STRING, { type: "array", items: STRING }] };
function single(written) {
  const [first, second] = written.map(({ text: text2, where }) => ({ text: text2.trim(), where })).filter(({ text: text2 }) => text2);
  if (first && second)
    refuse(second, `${quoted(first.text)} is followed by ${quoted(second.text)}.`, "Give one value.");
  return first;
}
function keywordOf(word, keywords2) {
  const keyword2 = keywords2.find((each) => each === word.text.toLowerCase());
  return keyword2 ?? refuse(word, `${quoted(word.text)} is not known.`, `${didYouMean(word.text, keywords2)} The values are ${keywords2.join(", ")}.`.trim());
}
var line = (placeholder) => ({
  parse: (written) => single(written)?.text,
  placeholder,
  schema: STRING
});
var prose = {
  parse: (written) => written.map(({ text: text2 }) => text2).join("\n").trim() || void 0,
  placeholder: "TEXT",
  schema: { type: "string" }
};
var keyword = (...keywords2) => ({
  parse: (written) => {
    const word = single(written);
    return word ? keywordOf(word, keywords2) : keywords2[0];
  },
  placeholder: keywords2.join("|"),
  schema: { enum: keywords2 }
});
var optionalKeyword = (...keywords2) => ({
  ...keyword(...keywords2),
  parse: (written) => single(written) && keyword(...keywords2).parse(written)
});
var boolean = {
  parse: async (written) => await keyword("false", "true").parse(written) === "true",
  placeholder: "true|false",
  schema: { type: "boolean" }
};
var keywords = (valid) => ({
  parse: (written) => {
    const words = written.flatMap(wordsOf);
    const chosen = words.map((word) => keywordOf(word, [...valid, "none"]));
    const real = valid.filter((each) => chosen.includes(each));
    const where = written[0]?.where ?? "";
    if (!words.length)
      refuse({ where }, "the list is empty.", "Write 'none' to ask for nothing.");
    if (real.length && chosen.includes("none"))
      refuse({ where }, `'none' stands beside '${real.join(" ")}'.`, "Keep one or the other.");
    return real;
  },
  placeholder: "LIST",
  isList: true,
  schema: {
    anyOf: [
      { type: "string", examples: [...valid, "none"] },
      { type: "array", items: { enum: [...valid, "none"] } }
    ]
  }
});
var quantity = (type) => ({
  parse: (written) => {
    const word = single(written);
    if (!word || (type === "integer" ? /^\d+$/ : /^\d+(?:\.\d+)?$/).test(word.text))
      return word && Number(word.text);
    return refuse(word, `${quoted(word.text)} is not a ${type === "integer" ? "whole " : ""}number of 0 or more.`, "Write digits alone, as in '10'.");
  },
  placeholder: "N",
  schema: { type, minimum: 0 }
});
var patterns = {
  parse: (written) => PatternList.compile(written.flatMap(wordsOf)),
  placeholder: "PATTERNS",
  isList: true,
  schema: STRINGS
};
var pathPatterns = {
  ...patterns,
  parse: (written) => PatternList.compile(written.flatMap(wordsOf), "path"),
  placeholder: "PATHS"
};
var RULE_MAP = { type: "object", additionalProperties: { anyOf: [...STRINGS.anyOf, { type: "null" }] } };
var rules = {
  parse: parseRules,
  placeholder: "RULES",
  isList: true,
  schema: {
    anyOf: [
      { type: "string", examples: PRESETS },
      RULE_MAP,
      { type: "array", items: { anyOf: [{ type: "string" }, RULE_MAP] } }
    ]
  }
};
var POLICY = {
  baseBranch: {
    kind: line("BRANCH"),
    description: "Use this branch as the parent, whatever a pull request, the rules or history say."
  },
  rules: {
    kind: rules,
    description: "The parents that each branch may have: `pattern: parents` lines, or `trunk`, `git-flow` or `release-flow`."
  },
  ignore: { kind: patterns, description: "Branches that are never parents." },
  longLived: { kind: patterns, description: "Long-lived branches, besides those that are recognised as such." },
  exempt: { kind: patterns, description: "Branches that always pass." },
  require: {
    kind: keywords(REQUIREMENTS),
    default: "rebased follows-rules",
    description: `What the gate enforces: any of ${REQUIREMENTS.map((name) => `\`${name}\``).join(", ")}; or \`none\`.`
  },
  maxBehind: {
    kind: quantity("integer"),
    description: "How many of the parent's commits a branch may lack and still pass."
  },
  maxBehindDays: {
    kind: quantity("number"),
    description: "How many days old the oldest commit that a branch lacks may be."
  },
  watchPaths: {
    kind: pathPatterns,
    description: "A branch that is behind still passes, unless the parent has changed a file that matches one of these."
  },
  watchOwn: {
    kind: optionalKeyword("files", "folders"),
    description: "A branch that is behind still passes, unless the parent has changed the same `files`, or the same `folders`."
  },
  fixBy: {
    kind: keyword("rebase", "merge"),
    default: "rebase",
    description: "Whether a branch is fixed by a `rebase`, or by a `merge`, which needs no forced push."
  },
  whenAmbiguous: {
    kind: keyword("any", "all", "fail"),
    default: "any",
    description: "With several possible parents: pass against `any` of them, against `all`, or `fail`."
  },
  onViolation: {
    kind: keyword("fail", "warn"),
    default: "fail",
    description: "Whether a violation is to `fail` or only to `warn`."
  },
  helpText: { kind: prose, description: "The project's own words, shown with every failure." }
};
var TARGET = {
  branch: {
    kind: line("BRANCH"),
    description: "Judge this branch's tip, or this tag or commit, instead of the current one."
  },
  config: {
    kind: line("FILE"),
    description: "A settings file in the checkout, to read in place of `.github/git-parent.yml`."
  }
};
var ACTION = {
  pullRequest: {
    kind: quantity("integer"),
    description: "Judge the pull request with this number, whatever the event."
  },
  path: { kind: line("DIR"), default: ".", description: "The checkout's folder, relative to the workspace." },
  token: {
    kind: line("TOKEN"),
    default: "${{ github.token }}",
    description: "For fetching and for the REST API."
  },
  fetch: {
    kind: keyword("auto", "never"),
    default: "auto",
    description: "`auto` asks the remote for its tips and fetches the commits that are missing. `never` uses the checkout alone."
  },
  deepenWorkspace: {
    kind: boolean,
    default: "false",
    description: "Fetch enough into the checkout for later steps to compare the head with `diff-base` or the parent."
  },
  diffSince: {
    kind: keyword("push", "last-success"),
    default: "push",
    description: "On a long-lived branch, whether `diff-base` is the tip before the `push`, or this workflow's `last-success`."
  },
  skipLabel: { kind: line("LABEL"), description: "A pull request with this label always passes." },
  comment: {
    kind: boolean,
    default: "false",
    description: "Keep one comment on a pull request while it fails, unless it is a draft."
  },
  statusContext: {
    kind: line("NAME"),
    description: "Post a commit status of this name on a pull request's head."
  },
  label: { kind: line("LABEL"), description: "Keep this label on a pull request while it fails." },
  recheck: {
    kind: boolean,
    default: "false",
    description: "Also judge the open pull requests into the pushed branch, or all of them on `schedule` and `workflow_dispatch`."
  },
  fixWhen: {
    kind: keywords(OCCASIONS),
    default: "none",
    description: "Fix a pull request and push it: when `asked` by `/rebase`, after `parent-merged`, when it fails with `auto-merge` on, or `always` when it fails. A list."
  },
  fixLabel: { kind: line("LABEL"), description: "Fix and push a pull request that fails and has this label." },
  fixLimit: {
    kind: quantity("integer"),
    default: "10",
    description: "How many stacks one run pushes at most, the oldest first."
  }
};
var kebabCase = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
var namesOf = (table) => Object.keys(table).map(kebabCase);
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
var flagsOf = (command2, flags = [...OWN_FLAGS, ...SETTINGS_AS_FLAGS]) => flags.filter(({ meanings }) => command2 in meanings);
var spellingOf = ({ name, short }) => short === void 0 ? `--${name}` : `-${short}`;
var SKIP_VARIABLE = "GIT_PARENT_SKIP";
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
  const { tokens } = (0, import_node_util.parseArgs)({ args: [...args], options: FLAGS, strict: false, tokens: true });
  const operands2 = [];
  const switches = /* @__PURE__ */ new Map();
  const settings = /* @__PURE__ */ new Map();
  let command2;
  let cwd = ".";
  for (const token of tokens) {
    if (token.kind === "option-terminator")
      command2 ??= "parent";
    else if (token.kind === "positional") {
      const named = command2 ? void 0 : COMMANDS.find((name) => name === token.value);
      command2 ??= named ?? "parent";
      if (!named)
        operands2.push(token.value);
    } else {
      const { name, value = "" } = checked(token);
      const earlier = SETTING_FLAGS[name]?.kind.isList ? settings.get(name) : void 0;
      if (name === "directory")
        cwd = (0, import_node_path4.resolve)(cwd, value);
      else if (name in SETTING_FLAGS)
        settings.set(name, earlier === void 0 ? value : `${earlier}
${value}`);
      else
        switches.set(name, value);
    }
  }
  const typed = { command: command2 ?? "parent", operands: operands2, cwd, json: switches.has("json"), switches, settings };
  return switches.has("help") || switches.has("version") ? inNewSpelling(typed) : meaningOf(typed);
}
function meaningOf(typed) {
  const { command: command2, operands: operands2, switches, settings } = typed;
  const invocation = inNewSpelling(typed);
  const problem = misuseIn(invocation);
  const asBranch = { ...typed, command: "parent", operands: [command2] };
  const mayBeBranch = VERBS.some((verb) => verb === command2) && !operands2.length && !settings.has("branch") && !misuseIn(asBranch);
  if (problem && mayBeBranch)
    return asBranch;
  if (problem)
    throw problem;
  const [parent2, ...rest] = operands2;
  if (command2 !== "move" || parent2 === void 0)
    return mayBeBranch ? { ...invocation, asBranch } : invocation;
  return { ...invocation, operands: rest, switches: new Map([...switches, ["onto", parent2]]) };
}
function inNewSpelling(typed) {
  const { command: command2, switches } = typed;
  if (command2 === "check" && switches.has("fix"))
    return { ...typed, command: "fix" };
  return command2 === "parent" && switches.has("undo") ? { ...typed, command: "undo" } : typed;
}
function rightUseOf({ name, value, meanings }, command2) {
  if (name === "onto")
    return "move PARENT";
  if (name === "fix" || name === "undo")
    return name;
  const home = command2 === "check" && "fix" in meanings ? "fix" : Object.keys(meanings)[0];
  const words = home === "parent" ? [] : home === "hook" ? ["hook install NAME"] : [home];
  return [...words, `--${name}`, ...value ? [value] : []].join(" ");
}
var IMPLIED_BY_SYNC = ["stack", "fetch", "push"];
function misuseIn({ command: command2, switches }) {
  const given = switches;
  const flags = [...OLD_FLAGS, ...OWN_FLAGS];
  const stray = flags.find(({ name, meanings }) => given.has(name) && !(command2 in meanings));
  if (stray) {
    const problem = `--${stray.name} does not go with 'git parent${command2 === "parent" ? "" : ` ${command2}`}'.`;
    if (command2 === "sync" && IMPLIED_BY_SYNC.includes(stray.name))
      return usageError(problem, "A sync does that anyway, so leave it out.");
    if (command2 === "undo")
      return usageError(problem, "Leave it out. 'git parent undo --dry-run' says what an undo would do.");
    const write2 = `Write 'git parent ${rightUseOf(stray, command2)}'.`;
    return usageError(problem, "parent" in stray.meanings ? `${write2} For a branch called ${command2}, put '--' before it.` : write2);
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
  const command2 = didYouMean(wanted, COMMANDS);
  return command2 && !remedy.startsWith("Did you mean") ? new GitParentError(problem, `${command2} The commands are in 'git parent -h'.`) : error;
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
var code = (text2) => ({ code: text2 });
var commitSpan = (id) => ({ commit: id });
var shortId = (id) => id.slice(0, 7);
function say(words, ...values) {
  return words.flatMap((word, at) => [word, values[at] ?? []].flat()).filter((span) => span !== "");
}
var count = (amount, noun, plural = `${noun}s`) => `${amount} ${amount === 1 ? noun : plural}`;
function listOf(names, conjunction, most = 10) {
  const spans = names.slice(0, most).map(code);
  if (names.length > most)
    spans.push(`${names.length - most} more`);
  return joined(spans, conjunction);
}
var joined = (spans, conjunction) => spans.flatMap((span, at) => at === 0 ? [span] : [at === spans.length - 1 ? ` ${conjunction} ` : ", ", span]);
var clip = (text2, most) => text2.length > most ? `${text2.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}\u2026` : text2;
var LONGEST_SUBJECT = 100;
var LONGEST_PATH = 200;
var FEWEST_FILES = 10;
function listingFor({ commits = [], files = [], total }, most, quoteSubjects = false) {
  const withRest = (lines, all) => all > lines.length ? [...lines, [`and ${all - lines.length} more`]] : lines;
  const commitLines = commits.slice(0, most).map(({ id, subject }) => {
    const text2 = clip(subject, LONGEST_SUBJECT);
    return [commitSpan(id), " ", quoteSubjects ? code(text2) : text2];
  });
  const fileLines = files.slice(0, Math.max(most, FEWEST_FILES)).map((file) => [code(clip(file, LONGEST_PATH))]);
  const lead = files.length ? "changed by " : "";
  return [
    ...withRest(fileLines, files.length),
    ...withRest(commitLines.map((line2) => say`${lead}${line2}`), total ?? commits.length)
  ];
}
var UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
var printable = (text2) => text2.replace(/[\t\r\n]+/g, " ").replace(UNPRINTABLE, "\uFFFD");
var printableLines = (text2) => text2.split(/\r\n|\r|\n/).map(printable);
function plain(phrase, emphasise = (text2) => text2) {
  return phrase.map((span) => {
    if (typeof span === "string")
      return printable(span);
    return "code" in span ? `'${emphasise(printable(span.code))}'` : shortId(span.commit);
  }).join("");
}
var text = (phrase) => ({ text: phrase });
var command = (line2) => ({ command: line2 });
var allOf = (commits) => ({ listing: { commits }, isWhole: true });
function blockLines(blocks, most, style = {}) {
  const { words = plain, command: command2 = String } = style;
  return blocks.flatMap((block) => {
    if ("text" in block)
      return [words(block.text)];
    if ("command" in block)
      return [`  ${command2(printable(block.command))}`];
    return listingFor(block.listing, block.isWhole ? most.whole : most.listed).map((line2) => `  ${plain(line2)}`);
  });
}
var PREFIX = /^(?:(?:fixup|squash|amend)! *)+/;
var isFixup = ({ subject }) => PREFIX.test(subject);
var actionOf = ({ subject }) => subject.startsWith("squash") ? "squash" : subject.startsWith("amend") ? "fixup -C" : "fixup";
function fixupTargets(commits) {
  const targets = /* @__PURE__ */ new Map();
  const earlier = [];
  for (const commit of commits) {
    const text2 = isFixup(commit) ? commit.subject.replace(PREFIX, "") : "";
    const target = text2 && (earlier.find(({ subject }) => subject === text2) ?? earlier.find(({ id }) => text2.length >= 4 && id.startsWith(text2)) ?? earlier.find(({ subject }) => subject.startsWith(text2)));
    if (target)
      targets.set(commit, target);
    else if (!isFixup(commit))
      earlier.push(commit);
  }
  return targets;
}
function todoList(commits, targets) {
  const folded = new Map(commits.map((commit) => [commit, []]));
  for (const [fixup, target] of targets)
    folded.get(target)?.push({ action: actionOf(fixup), commit: fixup.id });
  return commits.filter((commit) => !targets.has(commit)).flatMap((commit) => [{ action: "pick", commit: commit.id }, ...folded.get(commit) ?? []]);
}
var COMMENT_CHARS = "#;@!$%^&|:";
var DAY = 86400;
var CLOCK_TOLERANCE = 7 * DAY;
var isMerge = (commit) => commit.parents.length > 1;
var isCommitId = (text2) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text2);
var isZeroId = (id) => /^0+$/.test(id);
var emptyTreeLike = (id) => id.length > 40 ? "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321" : "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
function withAncestorsAmong(commits, tips) {
  const found = new Set(tips);
  for (const { id, parents } of commits)
    if (found.has(id))
      for (const parent2 of parents)
        found.add(parent2);
  return found;
}
var DIGITS = 8;
var FREE = -1;
var GROWTH = 4;
var Positions = class {
  #ids = [];
  /** By slot. Their number is a power of two. */
  #positions = new Int32Array(256).fill(FREE);
  /** By slot. They spare most comparisons of ids. */
  #hashes = new Int32Array(this.#positions.length);
  /** By position. */
  get ids() {
    return this.#ids;
  }
  get(id) {
    const position = this.#positions[this.#slotOf(hashOf(id), id)];
    return position === FREE ? void 0 : position;
  }
  /** Returns the id's position, which for a new one is the next. */
  add(id) {
    const hash = hashOf(id);
    const slot = this.#slotOf(hash, id);
    const known8 = this.#positions[slot] ?? FREE;
    const position = known8 === FREE ? this.#ids.length : known8;
    this.#positions[slot] = position;
    this.#hashes[slot] = hash;
    this.#ids[position] = id;
    if (2 * position > this.#positions.length)
      this.#grow();
    return position;
  }
  /** The slot that has the id, or else the free one where it belongs. */
  #slotOf(hash, id) {
    const mask = this.#positions.length - 1;
    for (let slot = hash & mask; ; slot = slot + 1 & mask) {
      const position = this.#positions[slot] ?? FREE;
      if (position === FREE || this.#hashes[slot] === hash && this.#ids[position] === id)
        return slot;
    }
  }
  #grow() {
    const [positions, hashes] = [this.#positions, this.#hashes];
    this.#positions = new Int32Array(GROWTH * positions.length).fill(FREE);
    this.#hashes = new Int32Array(this.#positions.length);
    positions.forEach((position, from) => {
      if (position === FREE)
        return;
      const hash = hashes[from] ?? 0;
      const slot = this.#slotOf(hash);
      this.#positions[slot] = position;
      this.#hashes[slot] = hash;
    });
  }
};
function hashOf(id) {
  let hash = 0;
  for (let at = Math.max(0, id.length - DIGITS); at < id.length; at++)
    hash = Math.imul(hash, 101) + id.charCodeAt(at) | 0;
  return hash;
}
var Commits = class {
  #positions = new Positions();
  #links = {
    positions: this.#positions,
    ids: this.#positions.ids,
    commits: [],
    parents: [],
    starts: [],
    ends: []
  };
  #inOrder = [];
  constructor(commits = []) {
    for (const commit of commits)
      this.add(commit);
  }
  get links() {
    return this.#links;
  }
  get size() {
    return this.#inOrder.length;
  }
  /** In the order in which they were read. */
  values() {
    return this.#inOrder.flatMap((position) => this.#links.commits[position] ?? []);
  }
  /** Of the commits that were read after the first `count`. */
  positionsFrom(count2) {
    return this.#inOrder.slice(count2);
  }
  get(id) {
    const position = this.#links.positions.get(id);
    return position === void 0 ? void 0 : this.#links.commits[position];
  }
  has(id) {
    return this.get(id) !== void 0;
  }
  /** Returns whether it is new. */
  add(commit, parentIds = commit.parents) {
    const { commits, parents, starts, ends } = this.#links;
    const position = this.#positionOf(commit.id);
    if (commits[position])
      return false;
    commits[position] = commit;
    starts[position] = parents.length;
    for (const id of parentIds)
      parents.push(this.#positionOf(id));
    ends[position] = parents.length;
    this.#inOrder.push(position);
    return true;
  }
  /** The unread commits that are among `tips`, or that those are known to lead to. */
  unreadFrom(tips) {
    const { positions, ids, commits, parents, starts, ends } = this.#links;
    const unread = tips.filter((id) => positions.get(id) === void 0);
    if (ids.length === this.size)
      return unread;
    const seen = new Uint8Array(ids.length);
    const open = tips.flatMap((id) => positions.get(id) ?? []);
    for (let position = open.pop(); position !== void 0; position = open.pop()) {
      if (seen[position])
        continue;
      seen[position] = 1;
      if (!commits[position])
        unread.push(ids[position] ?? "");
      for (let at = starts[position] ?? 0; at < (ends[position] ?? 0); at++)
        open.push(parents[at] ?? 0);
    }
    return unread;
  }
  #positionOf(id) {
    const { commits, starts, ends } = this.#links;
    const position = this.#positions.add(id);
    if (position < commits.length)
      return position;
    commits.push(void 0);
    starts.push(0);
    ends.push(0);
    return position;
  }
};
function positionsByDate(commits) {
  const count2 = commits.length;
  const latest2 = Math.floor(Number.MAX_SAFE_INTEGER / count2) - 1;
  const keys = new Float64Array(count2);
  for (let at = 0; at < count2; at++)
    keys[at] = Math.min(Math.max(Math.floor(commits[at]?.committedAt ?? 0), 0), latest2) * count2 + at;
  keys.sort();
  const positions = new Int32Array(count2);
  for (let at = 0; at < count2; at++)
    positions[at] = (keys[at] ?? 0) % count2;
  return positions;
}
function layOut(links) {
  const size = links.ids.length;
  const nodes = new Int32Array(size).fill(-1);
  const ids = [];
  const commits = [];
  const times = new Float64Array(size);
  const authorTimes = new Float64Array(size);
  const edges = new Int32Array(links.parents.length);
  const edgeStarts = new Int32Array(size + 1);
  function place(position) {
    const commit = links.commits[position];
    const time = commit ? commit.committedAt : Infinity;
    const node = ids.length;
    let edge = edgeStarts[node] ?? 0;
    for (let at = links.starts[position] ?? 0, end = links.ends[position] ?? 0; at < end; at++) {
      const linked = links.parents[at] ?? 0;
      const parent2 = nodes[linked] ?? -1;
      if (parent2 < 0)
        return linked;
      if (!links.commits[linked])
        times[parent2] = Math.min(times[parent2] ?? 0, time);
      edges[edge++] = parent2;
    }
    nodes[position] = node;
    ids.push(links.ids[position] ?? "");
    commits.push(commit);
    times[node] = time;
    authorTimes[node] = commit ? commit.authoredAt : NaN;
    edgeStarts[node + 1] = edge;
    return void 0;
  }
  const waiting = [];
  const byDate = positionsByDate(links.commits);
  for (let at = 0; at < size; at++) {
    if (!links.commits[byDate[at] ?? 0])
      continue;
    for (let position = byDate[at]; position !== void 0; position = waiting.pop()) {
      const unplaced = nodes[position] === -1 ? place(position) : void 0;
      if (unplaced !== void 0)
        waiting.push(position, unplaced);
    }
  }
  const { positions } = links;
  return { nodeOf: (id) => nodes[positions.get(id) ?? size], ids, commits, times, authorTimes, edges, edgeStarts };
}
function oneAtATime() {
  let last = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => void 0);
    return result;
  };
}
var NotLoaded = class {
  isOver = false;
  loading;
  /** `loading` never rejects. A failure is thrown when the query is asked again. */
  constructor(loading) {
    this.loading = loading.then(() => {
      this.isOver = true;
    });
  }
};
function batchedLookup(keyOf2, load) {
  const batches = /* @__PURE__ */ new Map();
  let open;
  const inTurn = oneAtATime();
  function openBatch() {
    const loading = inTurn(async () => {
      await new Promise((resolve5) => setImmediate(resolve5));
      open = void 0;
      batch.answer = await load(batch.queries).catch(thrower);
    });
    const batch = { queries: [], answer: thrower(new NotLoaded(loading)) };
    return batch;
  }
  return (query) => {
    const key = keyOf2(query);
    const known8 = batches.get(key);
    if (known8)
      return known8.answer(query);
    open ??= openBatch();
    open.queries.push(query);
    batches.set(key, open);
    return open.answer(query);
  };
}
function lookup(keyOf2, load) {
  const answers = /* @__PURE__ */ new Map();
  return (query) => {
    const key = keyOf2(query);
    const known8 = answers.get(key);
    if (known8)
      return known8();
    const loading = load(query).then((answer2) => () => answer2, thrower).then((answer2) => answers.set(key, answer2));
    const wait = thrower(new NotLoaded(loading));
    answers.set(key, wait);
    return wait();
  };
}
function askedOnce(ask) {
  const answers = /* @__PURE__ */ new Map();
  return (query) => {
    const known8 = answers.get(query) ?? { answer: ask(query) };
    answers.set(query, known8);
    return known8.answer;
  };
}
function mapTogether(items, ask) {
  const waits = /* @__PURE__ */ new Set();
  const answers = [];
  for (const item of items) {
    try {
      answers.push(ask(item));
    } catch (error) {
      if (!(error instanceof NotLoaded))
        throw error;
      waits.add(error);
    }
  }
  const [first, second] = waits;
  if (first)
    throw second ? new NotLoaded(Promise.all([...waits].map(({ loading }) => loading))) : first;
  return answers;
}
function bothOf(first, second) {
  return mapTogether([first, second], (ask) => ask());
}
var thrower = (error) => () => {
  throw error;
};
function remembered(store, key, compute) {
  const known8 = store.get(key);
  if (known8)
    return known8;
  const value = compute(key);
  store.set(key, value);
  return value;
}
function oncePer(compute) {
  const values = /* @__PURE__ */ new WeakMap();
  return (owner) => remembered(values, owner, compute);
}
function once(compute) {
  let value;
  return () => {
    value ??= compute();
    return value;
  };
}
function newParts() {
  const values = /* @__PURE__ */ new Map();
  const waits = /* @__PURE__ */ new Map();
  return (name, compute) => {
    const wait = waits.get(name);
    if (wait && !wait.isOver)
      throw wait;
    try {
      return remembered(values, name, compute);
    } catch (error) {
      if (error instanceof NotLoaded)
        waits.set(name, error);
      throw error;
    }
  };
}
var Unread = class extends Error {
  wants;
  constructor(wants) {
    super("More history is needed.");
    this.wants = wants;
  }
};
var Graph = class {
  unavailable;
  size;
  isComplete;
  /** All parents in one flat list, for walks over the whole graph. Those of a node start at `edgeStarts[node]`. */
  edges;
  edgeStarts;
  #layout;
  #parents;
  constructor(commits, unavailable = /* @__PURE__ */ new Set()) {
    this.unavailable = unavailable;
    this.#layout = layOut(commits.links);
    this.size = this.#layout.ids.length;
    this.isComplete = this.size === commits.size;
    this.edges = this.#layout.edges;
    this.edgeStarts = this.#layout.edgeStarts;
    this.#parents = new Array(this.size);
  }
  node(id) {
    const node = this.#layout.nodeOf(id);
    if (node === void 0)
      throw new Unread([{ id, depth: Infinity }]);
    return node;
  }
  /** Like `node`, for a commit that may be gone for good, as one that a reflog names. */
  nodeIfAny(id) {
    if (this.unavailable.has(id))
      return void 0;
    const node = this.node(id);
    this.commit(node);
    return node;
  }
  id(node) {
    return this.#layout.ids[node] ?? "";
  }
  isRead(node) {
    return this.#layout.commits[node] !== void 0;
  }
  commit(node) {
    const commit = this.#layout.commits[node];
    if (!commit)
      throw new Unread([this.want(node)]);
    return commit;
  }
  parents(node) {
    const known8 = this.#parents[node];
    if (known8)
      return known8;
    const parents = [];
    for (let at = this.edgeStarts[node] ?? 0; at < (this.edgeStarts[node + 1] ?? 0); at++)
      parents.push(this.edges[at] ?? 0);
    this.#parents[node] = parents;
    return parents;
  }
  isMerge(node) {
    return (this.edgeStarts[node + 1] ?? 0) - (this.edgeStarts[node] ?? 0) > 1;
  }
  firstParent(node) {
    const start = this.edgeStarts[node] ?? 0;
    return start === this.edgeStarts[node + 1] ? void 0 : this.edges[start];
  }
  /** The commit date. For an unread commit it is a guess: that of its oldest known child. */
  time(node) {
    return this.#layout.times[node] ?? 0;
  }
  /** The read commits that were authored in this second. */
  authoredAt(time) {
    const { firsts, next } = byAuthorDate(this.#layout);
    const nodes = [];
    for (let node = firsts[(time >>> 0) % this.size] ?? -1; node >= 0; node = next[node] ?? -1)
      if (this.#layout.authorTimes[node] === time)
        nodes.push(node);
    return nodes;
  }
  want(node, depth = Infinity) {
    return { id: this.id(node), depth };
  }
};
var byAuthorDate = oncePer(({ authorTimes }) => {
  const size = authorTimes.length;
  const firsts = new Int32Array(size).fill(-1);
  const next = new Int32Array(size);
  for (let node = size - 1; node >= 0; node--) {
    const time = authorTimes[node] ?? NaN;
    if (Number.isNaN(time))
      continue;
    const bucket = (time >>> 0) % size;
    next[node] = firsts[bucket] ?? -1;
    firsts[bucket] = node;
  }
  return { firsts, next };
});
function demand(wants) {
  if (wants.length)
    throw new Unread(wants);
}
function ancestorsOf(graph, tips, floor = 0) {
  const found = new Uint8Array(graph.size);
  let top = -1;
  for (const tip of tips) {
    found[tip] = 1;
    top = Math.max(top, tip);
  }
  const { edges, edgeStarts } = graph;
  for (let node = top; node > floor; node--)
    if (found[node])
      for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++)
        found[edges[at] ?? 0] = 1;
  return found;
}
function commonAncestorsOf(graph, targets) {
  const BATCH = 30;
  const { edges, edgeStarts } = graph;
  const common = new Uint8Array(graph.size).fill(1);
  for (let start = 0; start < targets.length; start += BATCH) {
    const batch = targets.slice(start, start + BATCH);
    const bits = new Int32Array(graph.size);
    for (const [bit, target] of batch.entries())
      bits[target] = (bits[target] ?? 0) | 1 << bit;
    for (let node = graph.size - 1; node >= 0; node--) {
      const own = bits[node] ?? 0;
      if (own !== (1 << batch.length) - 1)
        common[node] = 0;
      for (let at = edgeStarts[node] ?? 0; own && at < (edgeStarts[node + 1] ?? 0); at++) {
        const parent2 = edges[at] ?? 0;
        bits[parent2] = (bits[parent2] ?? 0) | own;
      }
    }
  }
  return common;
}
function firstParentLine(graph, tip, limit = Infinity, floor = 0) {
  const line2 = [];
  let node = tip;
  for (; node !== void 0 && node >= floor && line2.length < limit; node = graph.firstParent(node))
    line2.push(node);
  return line2;
}
function earliestContained(graph, targets, firstParentsOnly = false) {
  const floor = targets.reduce((lowest, target) => Math.min(lowest, target), graph.size);
  const scores = new Int32Array(graph.size - floor);
  for (const [position, target] of targets.entries())
    scores[target - floor] = targets.length - position;
  const { edges, edgeStarts, size } = graph;
  for (let node = floor; node < size; node++) {
    const start = edgeStarts[node] ?? 0;
    const end = edgeStarts[node + 1] ?? 0;
    for (let at = start; at < end && (at === start || !firstParentsOnly); at++) {
      const below = (edges[at] ?? 0) - floor;
      const score = below < 0 ? 0 : scores[below] ?? 0;
      if (score > (scores[node - floor] ?? 0))
        scores[node - floor] = score;
    }
  }
  return (node) => {
    const score = node >= floor ? scores[node - floor] : 0;
    return score ? targets.length - score : Infinity;
  };
}
function scanFrom(top, visit) {
  let next = top;
  return (floor) => {
    for (; next >= floor; next--)
      visit(next);
  };
}
function* generations(graph, tip) {
  const seen = /* @__PURE__ */ new Set([tip]);
  for (let level = [tip]; level.length; ) {
    yield level;
    level = level.flatMap((node) => graph.parents(node).filter((parent2) => !seen.has(parent2) && seen.add(parent2)));
  }
}
function bottomsOf(graph, nodes) {
  const members = new Set(nodes);
  return nodes.filter((node) => !graph.parents(node).some((parent2) => members.has(parent2)));
}
var PATIENCE = { generations: 200, commits: 600 };
var horizonOf = (graph, nodes) => nodes.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity) - CLOCK_TOLERANCE;
function settle(graph, tips, targets, horizon = -Infinity) {
  if (graph.isComplete || !targets.length)
    return;
  demand(targets.filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
  const seen = commonAncestorsOf(graph, bottomsOf(graph, targets));
  const recent = [];
  let old = [];
  const reach = (node) => {
    if (!seen[node])
      (graph.time(node) < horizon ? old : recent).push(node);
    seen[node] = 1;
  };
  const doubts = /* @__PURE__ */ new Map();
  const { edges, edgeStarts } = graph;
  const follow = (node, depth) => {
    if (!graph.isRead(node))
      doubts.set(node, depth);
    for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++)
      reach(edges[at] ?? 0);
  };
  tips.forEach(reach);
  for (let left = PATIENCE.commits, generation = 0; ; generation++) {
    for (let node = recent.pop(); node !== void 0; node = recent.pop())
      follow(node, Infinity);
    const level = old;
    const depth = Math.min(Math.ceil(left / level.length), PATIENCE.generations - generation);
    if (!level.length || depth <= 0)
      break;
    old = [];
    for (const node of level)
      follow(node, depth);
    left -= level.length;
  }
  const newestFirst = [...doubts].sort(([a], [b]) => b - a);
  const wants = newestFirst.map(([node, depth]) => ({
    ...graph.want(node, depth),
    since: depth === Infinity && horizon > -Infinity ? horizon : void 0
  }));
  if (wants.length)
    demand([...wants, ...linksTo(graph, [...doubts.keys()], targets, horizon)]);
}
function linksTo(graph, doubts, targets, horizon) {
  const oldest = doubts.reduce((earliest, node) => Math.min(earliest, graph.time(node)), Infinity);
  const since = Math.max(oldest, horizon);
  const below = ancestorsOf(graph, targets);
  const links = [];
  for (let node = 0; node < graph.size; node++)
    if (below[node] && !graph.isRead(node) && graph.time(node) >= since)
      links.push(graph.want(node));
  return links;
}
function lineWhile(graph, tip, passes2, limit = Infinity) {
  const line2 = [];
  let node = tip;
  for (; node !== void 0 && line2.length < limit && passes2(node); node = graph.firstParent(node))
    line2.push(node);
  return line2;
}
function lineWithin(graph, tip, nodes) {
  const members = new Set(nodes);
  return lineWhile(graph, tip, (node) => members.has(node));
}
var FirstParentLines = class {
  /** A root is its own parent here. */
  #parents;
  /** A farther node on the same line, spaced so that any node is a logarithmic number of jumps and steps away. */
  #jumps;
  /** The nodes whose lines pass through a node are numbered from its `starts` on, and there are `counts` of them. */
  #starts;
  #counts;
  constructor({ size, edges, edgeStarts }) {
    const parents = new Int32Array(size);
    const counts = new Int32Array(size);
    for (let node = size - 1; node >= 0; node--) {
      const start = edgeStarts[node] ?? 0;
      const parent2 = start === edgeStarts[node + 1] ? node : edges[start] ?? 0;
      parents[node] = parent2;
      counts[node] = (counts[node] ?? 0) + 1;
      if (parent2 !== node)
        counts[parent2] = (counts[parent2] ?? 0) + (counts[node] ?? 0);
    }
    const jumps = new Int32Array(size);
    const starts = new Int32Array(size);
    const depths = new Int32Array(size);
    const nextFree = new Int32Array(size);
    for (let node = 0, numbered = 0; node < size; node++) {
      const parent2 = parents[node] ?? 0;
      const start = parent2 === node ? numbered : nextFree[parent2] ?? 0;
      starts[node] = start;
      nextFree[node] = start + 1;
      if (parent2 === node) {
        numbered += counts[node] ?? 0;
        jumps[node] = node;
        continue;
      }
      nextFree[parent2] = start + (counts[node] ?? 0);
      const depth = depths[parent2] ?? 0;
      const far = jumps[parent2] ?? 0;
      const farther = jumps[far] ?? 0;
      depths[node] = depth + 1;
      jumps[node] = depth + (depths[farther] ?? 0) === 2 * (depths[far] ?? 0) ? farther : parent2;
    }
    this.#parents = parents;
    this.#jumps = jumps;
    this.#starts = starts;
    this.#counts = counts;
  }
  /** Whether `node` is `tip`, or is known to lie on its first-parent line. */
  has(tip, node) {
    const offset = (this.#starts[tip] ?? 0) - (this.#starts[node] ?? 0);
    return offset >= 0 && offset < (this.#counts[node] ?? 0);
  }
  /** For any commit, those of the branches that have it on their line. */
  indexOf(branches) {
    const startOf = (node) => this.#starts[node] ?? 0;
    const sorted = branches.toSorted((a, b) => startOf(a.tip) - startOf(b.tip));
    const starts = sorted.map(({ tip }) => startOf(tip));
    return (node) => sorted.slice(countBelow(starts, startOf(node)), countBelow(starts, startOf(node) + (this.#counts[node] ?? 0)));
  }
  /** The oldest commit on the line of `tip` that the line of `other` lacks. Nothing where it lacks none. */
  firstApart(tip, other) {
    if (this.has(other, tip))
      return void 0;
    for (let node = tip; ; ) {
      const parent2 = this.#parents[node] ?? node;
      if (parent2 === node || this.has(other, parent2))
        return node;
      const far = this.#jumps[node] ?? node;
      node = this.has(other, far) ? parent2 : far;
    }
  }
  /** The newest commit that is known to lie on both lines. */
  lastShared(tip, other) {
    const apart = this.firstApart(tip, other);
    if (apart === void 0)
      return tip;
    const parent2 = this.#parents[apart];
    return parent2 === apart ? void 0 : parent2;
  }
};
function countBelow(sorted, limit) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = low + high >> 1;
    if ((sorted[middle] ?? 0) < limit)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}
var linesOf2 = oncePer((graph) => new FirstParentLines(graph));
function firstPosition(line2, tip, index) {
  let high = line2.length - 1;
  if (high < 0 || !index.has(tip, line2[high] ?? 0))
    return Infinity;
  for (let low = 0, probe = high - 1; low < high; probe = low + high >> 1) {
    if (index.has(tip, line2[probe] ?? 0))
      high = probe;
    else
      low = probe + 1;
  }
  return high;
}
var LARGEST = 2 ** 24;
var DIGITS2 = 32;
var ReachTable = class _ReachTable {
  columns;
  rows;
  bits;
  width;
  #counts;
  constructor(columns, rows, bits, width) {
    this.columns = columns;
    this.rows = rows;
    this.bits = bits;
    this.width = width;
  }
  /** In one pass over the graph. Nothing where the table would be too large. */
  static of({ size, edges, edgeStarts }, tips) {
    const width = Math.ceil(tips.length / 32);
    const sources = new Int32Array(size);
    for (const parent2 of edges)
      sources[parent2] = (sources[parent2] ?? 0) + 1;
    for (const tip of tips)
      sources[tip] = 2;
    const rows = new Int32Array(size);
    let length = width;
    for (let node = 0; node < size; node++) {
      if ((sources[node] ?? 0) < 2)
        continue;
      rows[node] = length;
      length += width;
      if (length > LARGEST)
        return void 0;
    }
    const columns = new Int32Array(size);
    const bits = new Int32Array(length);
    for (const [column, tip] of tips.entries()) {
      columns[tip] = column;
      bits[(rows[tip] ?? 0) + (column >> 5)] = 1 << column;
    }
    for (let node = size - 1; node >= 0; node--) {
      const row = rows[node] ?? 0;
      for (let at = edgeStarts[node] ?? 0; at < (edgeStarts[node + 1] ?? 0); at++) {
        const parent2 = edges[at] ?? 0;
        if (sources[parent2] === 1)
          rows[parent2] = row;
        else
          addRow(bits, row, rows[parent2] ?? 0, width);
      }
    }
    return new _ReachTable(columns, rows, bits, width);
  }
  has(tip, node) {
    const column = this.columns[tip] ?? 0;
    return ((this.bits[(this.rows[node] ?? 0) + (column >> 5)] ?? 0) & 1 << column) !== 0;
  }
  /** How many commits the tip is known to have. */
  count(tip) {
    this.#counts ??= sumColumns(this.bits, this.rows, this.width);
    const column = this.columns[tip] ?? 0;
    let count2 = 0;
    for (let digit = 0; digit < DIGITS2; digit++)
      if ((this.#counts[(column >> 5) * DIGITS2 + digit] ?? 0) & 1 << column)
        count2 += 2 ** digit;
    return count2;
  }
  heldBy(tips) {
    const masks = /* @__PURE__ */ new Map();
    for (const column of tips.map((tip) => this.columns[tip] ?? 0))
      masks.set(column >> 5, (masks.get(column >> 5) ?? 0) | 1 << column);
    const words = [...masks].map(([word, mask]) => ({ word, mask }));
    return (node) => {
      const row = this.rows[node] ?? 0;
      for (const { word, mask } of words)
        if ((this.bits[row + word] ?? 0) & mask)
          return true;
      return false;
    };
  }
};
function addRow(bits, from, into, width) {
  for (let word = 0; word < width; word++)
    bits[into + word] = (bits[into + word] ?? 0) | (bits[from + word] ?? 0);
}
function sumColumns(bits, rows, width) {
  const weights = new Int32Array(bits.length / width);
  for (let node = 0; node < rows.length; node++) {
    const nth = (rows[node] ?? 0) / width;
    weights[nth] = (weights[nth] ?? 0) + 1;
  }
  const sums = new Int32Array(width * DIGITS2);
  for (let nth = 0; nth < weights.length; nth++) {
    const weight = weights[nth] ?? 0;
    for (let digit = 0; weight >> digit; digit++)
      if (weight >> digit & 1)
        addToSums(sums, digit, bits, nth * width, width);
  }
  return sums;
}
function addToSums(sums, digit, bits, row, width) {
  for (let word = 0; word < width; word++)
    for (let carry = bits[row + word] ?? 0, at = word * DIGITS2 + digit; carry; at++) {
      const digits = sums[at] ?? 0;
      sums[at] = digits ^ carry;
      carry &= digits;
    }
}
var WALKS_BEFORE_TABLE = 24;
var latest = /* @__PURE__ */ new WeakMap();
function reachOf(graph, tips) {
  const known8 = latest.get(graph);
  if (known8 && tips.every((tip) => known8.tips.has(tip)))
    return known8;
  const reach = new Reach(graph, new Set(tips));
  latest.set(graph, reach);
  return reach;
}
function tableFor(graph, tip, other) {
  const reach = latest.get(graph);
  return reach?.tips.has(tip) && reach.tips.has(other) ? reach.table : void 0;
}
var Reach = class {
  graph;
  tips;
  #walks = 0;
  #table;
  #ancestors = /* @__PURE__ */ new Map();
  constructor(graph, tips) {
    this.graph = graph;
    this.tips = tips;
  }
  get table() {
    return this.#table;
  }
  /** For a caller that knows how many heads it will ask about. */
  expect(heads) {
    if (heads >= WALKS_BEFORE_TABLE)
      this.#tabulate();
  }
  #tabulate() {
    this.#walks = Infinity;
    this.#table ??= ReachTable.of(this.graph, [...this.tips]);
  }
  /** For any of the tips, the position of the first commit of a first-parent line that it has, or Infinity. */
  along(line2) {
    this.#walks++;
    if (this.#walks === WALKS_BEFORE_TABLE)
      this.#tabulate();
    const table = this.#table;
    return table ? (tip) => firstPosition(line2, tip, table) : earliestContained(this.graph, line2);
  }
  has(tip, node) {
    return node <= tip && this.along([node])(tip) === 0;
  }
  /** For any commit, whether one of these tips has it. */
  heldBy(branches) {
    const tips = branches.map(({ tip }) => tip);
    if (this.#table)
      return this.#table.heldBy(tips);
    if (this.#ancestors.size > WALKS_BEFORE_TABLE)
      this.#ancestors.clear();
    const held = remembered(this.#ancestors, tips.join(), () => ancestorsOf(this.graph, tips));
    return (node) => held[node] === 1;
  }
};
var HEAD = 1;
var OTHER = 2;
var BOTH = HEAD | OTHER;
var BELOW_SHARED = 4;
var canvasOf = oncePer((graph) => new Uint8Array(graph.size));
var lastCompared = /* @__PURE__ */ new WeakMap();
function compareKnown(graph, head, other) {
  const last = lastCompared.get(graph);
  if (last?.head === head && last.other === other)
    return last.comparison;
  const table = tableFor(graph, head, other);
  const comparison = (table && compareByTable(graph, table, head, other)) ?? compareByPainting(graph, head, other);
  lastCompared.set(graph, { head, other, comparison });
  return comparison;
}
function compareByTable(graph, table, head, other) {
  const own = lackedBy(graph, table, other, head);
  const shared = own.flatMap((node) => graph.parents(node).filter((parent2) => table.has(other, parent2)));
  const newest = shared.reduce((latest2, node) => Math.max(latest2, node), -1);
  if (!shared.every((node) => linesOf2(graph).has(newest, node)))
    return void 0;
  const mergeBases = shared.length ? [newest] : own.length ? [] : [head];
  let missing;
  return {
    own,
    mergeBases,
    get missing() {
      missing ??= lackedBy(graph, table, head, other);
      return missing;
    },
    get behind() {
      return table.count(other) - table.count(head) + own.length;
    },
    get missingLine() {
      return lineWhile(graph, other, (node) => !table.has(head, node));
    }
  };
}
function lackedBy(graph, table, lacking, tip) {
  const { edges, edgeStarts } = graph;
  const found = canvasOf(graph);
  const nodes = [];
  if (table.has(lacking, tip))
    return nodes;
  found[tip] = 1;
  for (let node = tip, open = 1; open > 0; node--) {
    if (!found[node])
      continue;
    found[node] = 0;
    open--;
    nodes.push(node);
    for (let at = edgeStarts[node] ?? 0, end = edgeStarts[node + 1] ?? 0; at < end; at++) {
      const parent2 = edges[at] ?? 0;
      if (found[parent2] || table.has(lacking, parent2))
        continue;
      found[parent2] = 1;
      open++;
    }
  }
  return nodes;
}
function compareByPainting(graph, head, other) {
  const { edges, edgeStarts } = graph;
  const sides = canvasOf(graph);
  const [own, missing, mergeBases] = [[], [], []];
  const top = Math.max(head, other);
  let bottom = Math.min(head, other);
  sides[head] = HEAD;
  sides[other] = head === other ? BOTH : OTHER;
  for (let node = top, open = head === other ? 1 : 2; open > 0; node--) {
    const side = sides[node] ?? 0;
    if (side === 0)
      continue;
    if (side < BELOW_SHARED)
      open--;
    if (side === OTHER)
      missing.push(node);
    else if (side === HEAD)
      own.push(node);
    else if (side === BOTH)
      mergeBases.push(node);
    const passedOn = side === BOTH ? BOTH | BELOW_SHARED : side;
    for (let at = edgeStarts[node] ?? 0, end = edgeStarts[node + 1] ?? 0; at < end; at++) {
      const parent2 = edges[at] ?? 0;
      const before = sides[parent2] ?? 0;
      sides[parent2] = before | passedOn;
      if (parent2 < bottom)
        bottom = parent2;
      if (before === 0 && passedOn < BELOW_SHARED)
        open++;
      else if (before > 0 && before < BELOW_SHARED && passedOn >= BELOW_SHARED)
        open--;
    }
  }
  sides.fill(0, bottom, top + 1);
  mergeBases.sort((a, b) => graph.time(b) - graph.time(a) || (graph.id(a) < graph.id(b) ? -1 : 1));
  return {
    own,
    missing,
    mergeBases,
    behind: missing.length,
    get missingLine() {
      return lineWithin(graph, other, missing);
    }
  };
}
function compare(graph, head, other) {
  if (graph.isComplete)
    return compareKnown(graph, head, other);
  return remembered(settled(graph), head * graph.size + other, () => compareAndSettle(graph, head, other));
}
var settled = oncePer(() => /* @__PURE__ */ new Map());
function compareAndSettle(graph, head, other) {
  const comparison = compareKnown(graph, head, other);
  const { own, missing, mergeBases } = comparison;
  const unshared = [...own, ...missing];
  const unread = unshared.filter((node) => !graph.isRead(node));
  if (unread.length)
    demand([...unread.map((node) => graph.want(node)), ...linksTo(graph, unread, mergeBases, -Infinity)]);
  settle(graph, [head, other], unshared);
  if (mergeBases.length > 1)
    settle(graph, mergeBases, mergeBases);
  return comparison;
}
function compareRoughly(graph, head, other) {
  const comparison = compareKnown(graph, head, other);
  return comparison.own.every((node) => graph.isRead(node)) ? comparison : compare(graph, head, other);
}
function contains(graph, tip, ancestor) {
  const lines = linesOf2(graph);
  if (lines.has(tip, ancestor))
    return true;
  if (lines.has(ancestor, tip))
    return false;
  return remembered(containments(graph), tip * graph.size + ancestor, () => {
    const isContained = !compareKnown(graph, ancestor, tip).own.length;
    if (!isContained)
      settle(graph, [tip], [ancestor]);
    return { isContained };
  }).isContained;
}
var containments = oncePer(() => /* @__PURE__ */ new Map());
var MOST_DROPPED = 50;
var ID_LENGTH = 12;
var gitFor = ({ checkout }) => checkout?.worktree === void 0 ? "git" : `git -C ${shellWord(checkout.worktree)}`;
function switchingTo(subject) {
  const { guessRemote, fastForwardTo } = subject.checkout ?? {};
  const [git, branch] = [gitFor(subject), subject.localName ?? subject.branch];
  const guess = guessRemote === void 0 ? "" : ` -c ${shellWord(`checkout.defaultRemote=${guessRemote}`)}`;
  return [
    branch === void 0 ? `git switch --detach ${subject.head}` : `${git}${guess} switch ${operands(branch)}`,
    ...fastForwardTo === void 0 ? [] : [`${git} merge --ff-only ${fastForwardTo}`]
  ];
}
function lineFor(graph, subject, plan, since) {
  const { parent: parent2 } = plan.divergence;
  const git = gitFor(subject);
  const ref = shellWord(BRANCH_PREFIX + parent2.name);
  const remote = subject.upstreamUrl ?? parent2.remote;
  const target = remote === void 0 ? ref : "FETCH_HEAD";
  const line2 = plan.mergeMessage === void 0 ? rebasing(graph, git, plan, target, since) : merging(git, plan, target);
  const fetching = remote === void 0 ? [] : [`${git} fetch ${shellWord(remote)} ${ref}`];
  return line2 && { ...line2, command: [...switchingTo(subject), ...fetching, line2.command].join(" && ") };
}
function rebasing(graph, git, plan, target, since) {
  const { leftOut, merges, foldsFixups, keepsEmpty, replayed } = plan;
  const through = leftOut.length ? plan.through : since;
  const isRange = !leftOut.length || isOneRange(graph, plan);
  const dropped = isRange ? [] : leftOut.map(({ commit }) => commit).filter((commit) => !isMerge(commit));
  const targets = foldsFixups ? [...fixupTargets([...dropped.toReversed(), ...replayed]).values()] : [];
  if (dropped.length > MOST_DROPPED || targets.some((each) => dropped.includes(each)))
    return void 0;
  const ids = dropped.map(({ id }) => id.slice(0, ID_LENGTH)).join("|");
  const editor = isRange ? ":" : `"sed -i.orig -E 's/^[a-z]+( -C)? (${ids})/drop \\2/'"`;
  const isInteractive = foldsFixups || !isRange;
  const settings = [
    NO_OTHER_REFS,
    ...messageSettings(plan),
    ...isRange ? [] : [["core.abbrev", String(ID_LENGTH)]]
  ];
  const flags = [
    ...isInteractive ? ["--interactive", foldsFixups ? "--autosquash" : "--no-autosquash", `--empty=${keepsEmpty ? "keep" : "drop"}`] : [],
    // Git would skip a commit that the parent once picked, even where that has been reverted.
    "--reapply-cherry-picks",
    // The contributor's rebase.rebaseMerges would otherwise keep them.
    ...merges.length || !isRange ? ["--no-rebase-merges"] : [],
    isRange && through ? `--onto ${target} ${through}` : target
  ];
  const editors = isInteractive ? `GIT_SEQUENCE_EDITOR=${editor} GIT_EDITOR=: ` : "";
  return {
    command: `${editors}${git} ${optionsFor(settings).join(" ")} rebase ${flags.join(" ")}`,
    editsTodo: !isRange
  };
}
var optionsFor = (settings) => settings.map(([key, value]) => shellLine(["-c", `${key}=${value}`]).replace("", `'"$(printf '\\037')"'`));
var NO_OTHER_REFS = ["rebase.updateRefs", "false"];
function messageSettings({ lineMarks: marks, foldsFixups, mergeMessage }) {
  if (mergeMessage !== void 0)
    return [];
  if (!foldsFixups)
    return marks ? [["commit.cleanup", "scissors"]] : [];
  const commentChar = [...COMMENT_CHARS].find((mark) => !marks.includes(mark)) ?? "";
  return [["commit.cleanup", "strip"], ...marks ? [["core.commentChar", commentChar]] : []];
}
var continueLine = (git, plan) => [git, ...optionsFor(messageSettings(plan)), plan.mergeMessage === void 0 ? "rebase" : "merge", "--continue"].join(" ");
function isOneRange(graph, { head, through, replayed, merges }) {
  if (through === void 0)
    return false;
  const kept = new Set([...replayed, ...merges].map(({ id }) => id));
  return compare(graph, graph.node(head), graph.node(through)).own.every((node) => kept.has(graph.id(node)));
}
function merging(git, plan, target) {
  const steps = mergeSteps(plan, "\0");
  const command2 = steps?.map((args) => `${git} ${args.map((arg) => arg === "\0" ? target : shellLine([arg])).join(" ")}`).join(" && ");
  return command2 === void 0 ? void 0 : { command: command2, editsTodo: false };
}
function mergeSteps({ leftOut, stretches, divergence }, target) {
  if (!leftOut.length)
    return [["merge", "--ff", "--no-edit", target]];
  const [only, another] = stretches;
  const [base, second] = only?.after.filter((id) => !divergence.mergeBases.includes(id)) ?? [];
  if (another || base === void 0 || second !== void 0)
    return void 0;
  return [
    ["merge", "--no-ff", "--no-commit", "--strategy=ours", target],
    ["merge-recursive", base, "--", "HEAD", "MERGE_HEAD"],
    ["commit", "--no-edit"]
  ];
}
function byRemote(pushes) {
  const groups = /* @__PURE__ */ new Map();
  for (const push of pushes)
    remembered(groups, push.remote, () => []).push(push);
  return [...groups.values()];
}
function pushArguments(pushes, { isAtomic = pushes.length > 1 } = {}) {
  const leased = pushes.filter(({ lease, tip }) => lease !== "plain" && (tip !== void 0 || pushes.length > 1));
  return [
    ...isAtomic ? ["--atomic"] : [],
    ...leased.map(({ name, tip = "", lease }) => `--force-with-lease=${BRANCH_PREFIX}${name}:${lease === "known" ? tip : ""}`),
    ...pushes[0]?.remote.startsWith("-") ? ["--"] : [],
    pushes[0]?.remote ?? "",
    ...pushes.map((push) => `${push.source ?? BRANCH_PREFIX + push.branch}:${BRANCH_PREFIX}${push.name}`)
  ];
}
var pushLines = (pushes, style) => byRemote(pushes).map((group) => {
  const words = pushArguments(group, style).map((word) => {
    const push = group.find(({ name, lease }) => lease === "from-reflog" && word === `--force-with-lease=${BRANCH_PREFIX}${name}:`);
    return shellLine([word]) + (push ? lastHeld(push) : "");
  });
  return `git push ${words.join(" ")}`;
});
var lastHeld = ({ remote, name, branch }) => `$(git merge-base ${shellWord(`refs/remotes/${remote}/${name}`)} $(git rev-list -g ${shellWord(BRANCH_PREFIX + branch)}))`;
var layersBeneath = ({ beneath }) => beneath ? [...layersBeneath(beneath), beneath] : [];
var Refusal = class extends GitParentError {
  files;
  commits;
  commands;
  alternatives;
  constructor(problem, remedy, { files = [], commits = [], commands = [], alternatives = [] } = {}) {
    super(problem, remedy);
    this.files = files;
    this.commits = commits;
    this.commands = commands;
    this.alternatives = alternatives;
  }
};
var refusalOr = (work) => work.catch((error) => {
  if (error instanceof Refusal)
    return error;
  if (error instanceof HistoryError)
    return new Refusal(error.problem, error.remedy);
  throw error;
});
function excuseText(excuse, parent2, by) {
  const commits = by.length > 3 ? say`${commitSpan(by.at(-1) ?? "")} to ${commitSpan(by[0] ?? "")}` : joined(by.toReversed().map(commitSpan), "and");
  switch (excuse.kind) {
    case "landed":
      return say`${excuse.of === void 0 ? [] : say`of ${code(excuse.of)} `}that landed on ${code(parent2)} as ${commits}`;
    case "replaced":
      return excuse.of === parent2 ? say`that ${code(parent2)} has replaced with ${commits}` : say`that ${code(excuse.of)} replaced before it landed on ${code(parent2)} as ${commits}`;
    case "forbidden":
      return say`of ${code(excuse.of)}, which the branch may not be cut from`;
    case "left-behind":
      return say`that ${code(excuse.of)} keeps`;
    case "chosen":
      return say`that you chose to drop`;
  }
}
function leftOutGroups(leftOut, parent2) {
  const groups = /* @__PURE__ */ new Map();
  for (const each of leftOut)
    remembered(groups, `${each.excuse.kind} ${"of" in each.excuse ? each.excuse.of ?? "" : ""}`, () => []).push(each);
  return [...groups.values()].map((group) => {
    const by = [...new Set(group.flatMap(({ excuse }) => "by" in excuse ? [excuse.by] : []))];
    const why = group[0] ? excuseText(group[0].excuse, parent2, by) : [];
    return { what: say`${count(group.length, "commit")} ${why}`, commits: group.map(({ commit }) => commit) };
  });
}
var leftOutText = (verb, { leftOut, divergence }) => leftOutGroups(leftOut, divergence.parent.name).flatMap(({ what, commits }) => [
  text(say`${verb} ${what}:`),
  allOf(commits)
]);
var revertsText = ({ reverts, divergence }) => reverts.length ? [
  text(say`${code(divergence.parent.name)} has reverted work that the branch stood on, so the branch loses it too:`),
  allOf(reverts)
] : [];
var othersCommitsText = ({ of, isTrunk: isTrunk2 }, parent2) => isTrunk2 ? `The branch has commits of ${quoted(of)} that ${quoted(parent2)} lacks, and a rebase would copy them into it as its own:` : `${quoted(parent2)} no longer has these commits, and ${quoted(of)} does. The order of the layers is unclear, and a rebase would double them:`;
var othersCommitsRemedy = ({ of, isTrunk: isTrunk2 }, parent2) => isTrunk2 ? `Fix ${quoted(parent2)} with it, by fixing the whole stack.` : `If the branch belongs on ${quoted(of)}, make that its parent: 'git parent --set ${shellWord(of)}'.`;
function doubtedText(doubted, dropping) {
  const groups = /* @__PURE__ */ new Map();
  for (const each of doubted)
    remembered(groups, `${each.doubt} ${each.of ?? each.by}`, () => []).push(each);
  return [...groups.values()].flatMap((group) => {
    const [{ doubt, of = "", by = "" } = {}] = group;
    const commits = group.map(({ commit }) => commit);
    const why = {
      dropped: say`that ${code(of)} once had, and dropped with nothing in their place`,
      alike: say`that ${code(of)} seems to have rewritten, but that may hold this branch's changes too`,
      reverted: say`that landed, and that ${commitSpan(by)} has reverted`,
      removed: say`that landed as ${commitSpan(by)}, although later work has taken that change out again`,
      unread: say`that ${code(of)} once had, and may have replaced`,
      "maybe-landed": say`of ${code(of)}, which is gone from the remote and may have been merged with changes`
    }[doubt ?? "dropped"];
    const phrase = commits.length > 1 ? why : why.map((span) => typeof span === "string" ? span.replace("their place", "its place") : span);
    return [text(say`It keeps ${count(commits.length, "commit")} ${phrase}:`), allOf(commits), ...dropping(commits)];
  });
}
function droppingLines(branch, ids) {
  if (branch === void 0 || !ids.length)
    return [];
  const lines = ids.map((id) => `git rebase --onto ${id.slice(0, 12)}~1 ${id.slice(0, 12)} ${shellWord(branch)}`);
  return [
    text(say`If the branch does not need ${ids.length > 1 ? "them" : "it"}, drop ${ids.length > 1 ? "them" : "it"}:`),
    command(lines.join(" && "))
  ];
}
function gapText(gap, isInClone) {
  if (gap === "old-git")
    return [
      say`Some of its commits may have landed already. A newer git (2.38 or later) could tell; this one leaves nothing out on a guess.`
    ];
  if (gap === void 0)
    return [];
  const remedy = isInClone ? say` In a partial clone, ${code("--fetch")} gets them. In any other, run ${code("git fsck")}.` : [];
  return [say`Some of its commits may have landed already, but the files that would show it cannot be read.${remedy}`];
}
function blockedRefusal(blocker) {
  switch (blocker.kind) {
    case "ambiguous":
      return ambiguousRefusal(blocker.branch, blocker.possible);
    case "unseen":
      return unseenRefusal(blocker.branch, blocker.unseen);
    case "behind-copy":
      return behindOwnCopyRefusal(blocker.branch, blocker.upper);
    case "dilemma":
      return dilemmaRefusal(blocker.branch, blocker.remedy);
  }
}
function ambiguousRefusal(branch, possible) {
  return new Refusal(`The parent of ${quoted(branch)} is ambiguous, and a guess could take in another topic's work.`, "Record the right one with one of these, and run this again:", { commands: possible.slice(0, 10).map(({ name }) => `git parent --set ${shellWord(name)} ${operands(branch)}`) });
}
var syncLine = (branch = "HEAD") => `git parent sync ${operands(branch)}`;
var SYNC_FIRST = "A push would undo that. This takes it in, fixes the stack and pushes:";
function unseenProblem({ name, commits, removed }) {
  if (!commits.length)
    return `Somebody has taken commits off ${quoted(name)}:`;
  return removed.length ? `${quoted(name)} has been rebased or rewritten elsewhere, and now has:` : `${quoted(name)} has commits that your branch never had:`;
}
var unseenRefusal = (branch, unseen) => new Refusal(unseenProblem(unseen), SYNC_FIRST, {
  commits: unseen.commits.length ? unseen.commits : unseen.removed,
  commands: [syncLine(branch)]
});
var behindOwnCopyRefusal = (lower, upper) => new Refusal(`The local ${quoted(lower)} lacks commits that the remote has, and ${quoted(upper)} belongs on those.`, "This takes them in, fixes the stack and pushes:", { commands: [syncLine(upper)] });
function dilemmaText({ doubt, of = "", by = "" }) {
  if (doubt === "dropped")
    return `${quoted(of)} once had these commits, and was rewritten without them. They may hold something that was purged on purpose, such as a secret:`;
  return doubt === "unread" ? `${quoted(of)} once had these commits, and the files that would show whether it has replaced them cannot be read:` : `${quoted(of)} is gone from the remote, and ${by.slice(0, 7)} changed the same files, so it was probably merged with changes. These are its commits:`;
}
var UNDOES_PICK = "The parent has cherry-picked this commit, and the branch has since taken it back. A rebase would take it out of the parent too, where a merge would keep it:";
var UNSPELLABLE = "A branch's name is not valid UTF-8, so it cannot be handed to git from here.";
var RENAME = "Rename it: switch to it, and run 'git branch --move NEW-NAME'.";
function dilemmaRefusal(branch, { plan, obstacle, keep, drop }) {
  const step = (text2, line2) => ({
    text: text2,
    commands: [line2?.command ?? `git parent check ${operands(branch)}`]
  });
  if (obstacle?.kind === "undecided" && obstacle.doubted[0])
    return new Refusal(dilemmaText(obstacle.doubted[0]), `Only you can tell whether ${quoted(branch)} needs them.`, {
      commits: obstacle.doubted.map(({ commit }) => commit),
      alternatives: [step("To drop them:", drop), step("To keep them:", keep)]
    });
  if (obstacle?.kind === "others-commits") {
    const parent2 = plan.divergence.parent.name;
    return new Refusal(othersCommitsText(obstacle, parent2), othersCommitsRemedy(obstacle, parent2), {
      commits: obstacle.commits,
      alternatives: keep ? [step(`If ${quoted(branch)} needs copies of its own:`, keep)] : []
    });
  }
  if (obstacle?.kind !== "undoes-pick")
    return new Refusal(UNSPELLABLE, RENAME);
  return new Refusal(UNDOES_PICK, "If it is to stay, take both commits out with 'git rebase --interactive'.", {
    commits: obstacle.commits,
    alternatives: [step("If it is to go:", keep)]
  });
}
var unaccountedRefusal = ({ branch }, commits) => new Refusal(`The rebase of ${quoted(branch)} would leave out commits that are not shown to be another branch's:`, "Rebase it by hand with 'git rebase --interactive', and report this as a fault of git-parent.", { commits });
function alteredRefusal({ branch, parent: parent2, merges }, files) {
  const since = merges.length ? "a change inside a merge commit would be lost" : "it undoes a change that the parent made too";
  return new Refusal(`Rebasing ${quoted(branch)} onto ${quoted(labelOf(parent2))} would leave these files other than a merge does, since ${since}:`, "Rebase it by hand with 'git rebase --interactive', and put those changes back in a commit of their own.", { files });
}
function conflictRefusal(graph, layer, files, again) {
  const verb = layer.mergeMessage === void 0 ? "rebase" : "merge";
  const warning = verb === "rebase" && layer.merges.length ? " What was changed inside a merge commit is not replayed." : "";
  const byHand = linesByHand(graph, layer);
  const [bottom] = layersBeneath(layer);
  const asFixed = bottom ? `, once that has the changes of ${quoted(labelOf(bottom.parent))},` : "";
  return new Refusal(`${quoted(layer.branch)} conflicts with ${quoted(labelOf(layer.parent))}${asFixed} in:`, `To resolve that in git's own ${verb}, add --resolve.${warning}`, {
    files,
    commands: [`${again} --resolve`],
    alternatives: byHand.length ? [{ text: "Or by hand, and then run the fix again:", commands: byHand }] : []
  });
}
function linesByHand(graph, layer) {
  const { beneath, divergence, judged: judged2, merges, parent: parent2 } = layer;
  if (parent2 !== divergence.parent)
    return [];
  if (!beneath)
    return judged2.fix?.command === void 0 ? [] : [judged2.fix.command];
  const flags = layer.mergeMessage === void 0 ? "" : "--fix-by merge --require up-to-date ";
  const fixesBeneath = layersBeneath(layer).map(({ branch }) => `git parent fix ${flags}${operands(branch)}`);
  const onLocal = { ...layer, divergence: { ...divergence, parent: { name: beneath.branch, tip: beneath.head } } };
  const line2 = lineFor(graph, judged2.subject, onLocal, divergence.fork);
  return [
    ...fixesBeneath,
    line2 && !line2.editsTodo && !merges.length ? line2.command : `git parent check ${operands(layer.branch)}`
  ];
}
var noStackUnderBaseBranch = () => new Refusal("base-branch gives every branch the same parent, so there is no stack to fix.", "Leave it out, or record a parent with --set.");
var notALocalBranch = () => new Refusal("Only a local branch can be fixed, and this is none.", "Switch to its branch with 'git switch', and run this again.");
var shallowDryRun = (deepening) => new Refusal("This clone is shallow, and a dry run will not deepen it.", "Run this first:", {
  commands: [deepening]
});
var noWorkTree = () => new Refusal("A conflict can be resolved only in a work tree.", "Add one with 'git worktree add', and run this there.");
var noSingleMerge = (branch) => new Refusal(`No one merge can leave out just the stale commits of ${quoted(branch)}.`, "Merge the parent in by hand, and compare the files.");
var uncommittedAtConflict = (path, files) => new Refusal(`There are uncommitted changes in ${path}, where the conflict would be resolved:`, "Commit them, or put them aside with 'git stash', and run this again.", { files });
var interrupted = () => new Refusal("It was interrupted.", "Run it again.");
var gitFailed = (branch, reason) => new Refusal(`Git failed${branch === void 0 ? "" : ` on ${quoted(branch)}`}: ${reason}.`, "Clear that up and run this again, or do it by hand as 'git parent check' says.");
var NO_FIX = { steps: [], cautions: [], asides: [] };
var ASK_FOR_IT = say`To fix it, comment ${code(REBASE_COMMAND)} on the pull request.`;
var blocksOf = ({ steps, cautions, asides }) => [...steps.flat(), ...cautions, ...asides];
function fixText({ remedies, unplanned, command: safeLine, push }, judged2, fixInvocation, canAsk = false) {
  const { lineage, subject, copy, verdict } = judged2;
  const [first] = remedies;
  if (!first)
    return NO_FIX;
  if (copy.unseen)
    return { ...NO_FIX, steps: [unseenText(subject.branch, copy.unseen)] };
  const pushing = pushText(push);
  const asides = [...explanationsOf(remedies, push), ...wayBack(subject, remedies)];
  if (lineage.choice.confidence === "ambiguous") {
    const choices = remedies.flatMap((remedy) => {
      const parent2 = code(remedy.plan.divergence.parent.name);
      return [
        text(say`If the parent is ${parent2}:`),
        ...remedy.line ? [command(remedy.line.command)] : withoutALine(remedy),
        ...cautionsFor(remedy)
      ];
    });
    return { steps: [choices, ...pushing], cautions: [], asides: [...asides, ...askAgainText(unplanned, subject)] };
  }
  const { line: line2, obstacle, plan } = first;
  const byHand = line2 ? [text(say`To fix it, ${verbOf(plan)}:`), command(line2.command)] : withoutALine(first);
  const cautions = cautionsFor(first);
  if (fixInvocation !== void 0 && (!obstacle || obstacle.kind === "no-line")) {
    const isConflict = verdict.problems.some(({ kind }) => kind === "conflicts");
    const manual = line2 ? [text(say`Or by hand:`), command(line2.command), ...pushing.flat(), ...asides] : [];
    return {
      steps: [[text(say`To fix it, run:`), command(fixInvocation + (isConflict ? " --resolve" : ""))]],
      cautions,
      asides: manual
    };
  }
  if (canAsk && (!obstacle || obstacle.kind === "no-line")) {
    const manual = line2 ? [text(say`Or by hand, ${verbOf(plan)}:`), command(line2.command)] : withoutALine(first);
    return { steps: [[text(ASK_FOR_IT), ...manual, ...pushing.flat()]], cautions, asides };
  }
  const canFix = (safeLine !== void 0 || obstacle?.kind === "no-line") && subject.branch !== void 0 && !subject.pull?.fromFork;
  const hint = say`Where git-parent is installed, ${code(fetchAndFixLine(judged2))} does this for you: it finishes, or changes nothing.`;
  return {
    steps: [byHand, ...pushing],
    cautions,
    asides: [...asides, ...canFix && !subject.checkout ? [text(hint)] : []]
  };
}
var askAgainText = (parents, { branch, head }) => parents.flatMap(({ name }) => [
  text(say`If the parent is ${code(name)}, this says how to fix it:`),
  command(`git parent check --base-branch=${shellWord(name)} ${operands(branch ?? head)}`)
]);
var verbOf = ({ mergeMessage, divergence: { parent: parent2 } }) => mergeMessage === void 0 ? say`rebase the branch onto ${code(labelOf(parent2))}` : say`merge ${code(labelOf(parent2))} into the branch`;
var unseenText = (branch, unseen) => [
  text([unseenProblem(unseen)]),
  { listing: { commits: unseen.commits.length ? unseen.commits : unseen.removed } },
  text([SYNC_FIRST]),
  command(syncLine(branch))
];
var pushText = (push) => push ? [
  [
    text(push.isGone ? say`The remote has deleted the branch. This push would make it again:` : say`Then push:`),
    ...pushLines([push]).map(command)
  ]
] : [];
var LEASE_EXPLAINED = say`The ${code("$(\u2026)")} in the push finds the last remote commit that your branch has had, so the push refuses rather than erase a colleague's newer one. If it refuses, take the rebase back, pull, and start again.`;
function explanationsOf(remedies, push) {
  const lines = remedies.flatMap(({ line: line2, keep, drop }) => [line2, keep, drop]).filter((line2) => line2 !== void 0);
  const uses = (word) => lines.some((line2) => line2.command.includes(word));
  const sentences = [
    uses(" rebase ") && say`The options keep git from moving other branches, and from skipping a commit that the parent once picked and reverted.`,
    lines.some(({ editsTodo }) => editsTodo) && say`The ${code("sed")} marks the commits to leave out as 'drop' in the rebase's todo list.`,
    uses("GIT_EDITOR=:") && say`${code("EDITOR=:")} keeps an editor from opening.`,
    uses("commit.cleanup") && say`${code("commit.cleanup")} keeps git from deleting a line of a message that looks like a comment.`,
    uses(" merge-recursive ") && say`${code("merge-recursive")} merges from where the branch's own commits begin, so the parent's old commits do not conflict with their new form.`,
    push?.lease === "from-reflog" && LEASE_EXPLAINED
  ];
  return sentences.flatMap((sentence) => sentence ? [text(sentence)] : []);
}
function wayBack(subject, remedies) {
  const { plan } = remedies.find(({ line: line2, keep }) => line2 ?? keep) ?? {};
  const [git, operation] = [gitFor(subject), plan?.mergeMessage === void 0 ? "rebase" : "merge"];
  return plan ? [
    text(say`If the ${operation} stops at a conflict, resolve it and run ${code(continueLine(git, plan))}, or give up with ${code(`${git} ${operation} --abort`)}. Once it is done, ${code(`${git} reset --keep ORIG_HEAD`)} takes it back.`)
  ] : [];
}
function cautionsFor({ plan, obstacle, drop }) {
  const { merges, mergeMessage, doubted } = plan;
  const flattening = say`It flattens ${count(merges.length, "merge")}. What was changed inside a merge commit is not replayed, so compare the result with ${code("git diff ORIG_HEAD")}.`;
  const dropping = () => drop ? [text(say`If the branch does not need that, run this line instead:`), command(drop.command)] : [];
  return [
    ...leftOutText("The fix leaves out", plan),
    ...revertsText(plan),
    ...obstacle?.kind === "undecided" ? [] : doubtedText(doubted, dropping),
    ...merges.length && mergeMessage === void 0 && !obstacle ? [text(flattening)] : []
  ];
}
function withoutALine({ plan, obstacle, keep, drop }) {
  const parent2 = code(plan.divergence.parent.name);
  const offer = (words, line2) => line2 ? [text(words), command(line2.command)] : [];
  const orMerge = say`Or merge ${parent2} in, if ${code("require")} allows that.`;
  const byHand = text(say`Rebase it onto ${parent2} by hand with ${code("git rebase --interactive --reapply-cherry-picks")}, and compare the files with those of a merge. ${orMerge}`);
  switch (obstacle?.kind) {
    case "undecided":
      return [
        text(obstacle.doubted[0] ? [dilemmaText(obstacle.doubted[0])] : []),
        allOf(obstacle.doubted.map(({ commit }) => commit)),
        ...offer(say`To drop them:`, drop),
        ...offer(say`To keep them:`, keep),
        ...keep && drop ? [] : [byHand]
      ];
    case "others-commits":
      return [
        text([othersCommitsText(obstacle, plan.divergence.parent.name)]),
        { listing: { commits: obstacle.commits } },
        text([othersCommitsRemedy(obstacle, plan.divergence.parent.name)]),
        ...offer(say`If it needs copies of its own:`, keep)
      ];
    case "undoes-pick":
      return [
        text([UNDOES_PICK]),
        allOf(obstacle.commits),
        ...offer(say`If it is to go:`, keep),
        text(say`If it is to stay, take both commits out with ${code("git rebase --interactive")}.`)
      ];
    case "unspellable":
      return [text([`${UNSPELLABLE} ${RENAME}`])];
    case "foreign-history":
      return [
        text(say`No rebase is safe here. These merge commits bring in another history, as a subtree does, and replaying it would put its files in the wrong place:`),
        { listing: { commits: obstacle.commits } },
        text(say`Cut a new branch from ${parent2}, import it there again, and cherry-pick the rest. ${orMerge}`)
      ];
    case "reverts":
      return [
        text(say`No rebase is safe to run unseen. These commits make and revert a change that arrives by another way too, so replaying them may give other files than a merge:`),
        { listing: { commits: obstacle.commits } },
        byHand
      ];
    case "alters-files":
      return [
        text(say`No rebase is safe to run unseen. It would leave these files other than a merge does, since ${plan.merges.length ? "what was changed inside a merge commit is not replayed" : "the branch undoes a change that the parent made too"}:`),
        { listing: { files: obstacle.files } },
        byHand
      ];
    default:
      return [
        text(plan.mergeMessage === void 0 ? say`No single line can leave out just the right commits. Rebase it onto ${parent2} with ${code("git rebase --interactive --reapply-cherry-picks")}, and delete the lines of the commits named below.` : say`No single line can leave out just the right commits. Merge ${parent2} in, and take its side wherever the commits named below conflict.`)
      ];
  }
}
var fetchAndFixLine = ({ index }) => `git parent fix --fetch${index.branches.some(({ name }) => name === "fix") ? " HEAD" : ""}`;
var TRUNK = "main|master|trunk|mainline|default";
var DEVELOPMENT = "develop|development|devel|dev";
var ENVIRONMENT = "staging|stage|production|prod|preprod|preview|qa|uat|integration";
var CHANNEL = "next|stable|unstable|oldstable|releases?|maint|maintenance|lts|beta|alpha|canary|nightly|edge";
var ROLE = `(?:${TRUNK}|${DEVELOPMENT}|${ENVIRONMENT}|${CHANNEL})`;
var SERIES = "(?:releases?|rel|stable|support|maint|maintenance|lts|branch|branches|series|version|release-branch)";
var SEPARATOR = "[-_/.]";
var VERSION = "v?\\d+(?:[-_.](?:\\d+|x))*";
var whole = (pattern) => new RegExp(`^(?:${pattern})$`, "i");
var ROLE_NAME = whole(ROLE);
var TRUNK_NAME = whole(TRUNK);
var DEVELOPMENT_NAME = whole(DEVELOPMENT);
var ENVIRONMENT_NAME = whole(ENVIRONMENT);
var RELEASE_NAME = whole([
  "(?:releases?|support|stable|maint|maintenance)/.+",
  `${SERIES}${SEPARATOR}?${VERSION}(?:${SEPARATOR}(?:${ROLE}|rc\\d*))?`,
  `${ROLE}${SEPARATOR}(?:v\\d+|\\d|v?\\d+(?:\\.(?:\\d+|x))+)`,
  `${VERSION}${SEPARATOR}(?:${ROLE}|branch|series|fixes)`,
  // A bare number of two digits or more is usually a ticket.
  "\\d|v\\d+|v?\\d+(?:\\.(?:\\d+|x))+|v?\\d+(?:[-_]\\d+)*[-_]?x"
].join("|"));
var isReleaseName = (name) => RELEASE_NAME.test(name);
var isLongLivedName = (name) => ROLE_NAME.test(name) || isReleaseName(name);
var PRODUCT_VERSION = /^([a-z]+(?:[-_][a-z]+)?)[-_/]v?\d+\.(?:\d+|x)(?:\.x)?$/i;
var isProductVersionName = (name) => PRODUCT_VERSION.test(name);
function seriesAmong(names) {
  const versions2 = names.filter(isProductVersionName);
  const products = versions2.map((name) => PRODUCT_VERSION.exec(name)?.[1]);
  return new Set(versions2.filter((_, at) => products.indexOf(products[at]) !== products.lastIndexOf(products[at])));
}
var isDevelopmentName = (name) => DEVELOPMENT_NAME.test(name);
var isTrunkName = (name) => TRUNK_NAME.test(name);
var isEnvironmentName = (name) => ENVIRONMENT_NAME.test(name);
var isHotfixName = (name) => /hot-?fix/i.test(name);
var CONVENTIONAL_DEFAULTS = ["main", "master", "trunk", "default", "develop", "dev"];
var SPARE = "(?:backup|bak|bkp|old|orig|copy|save|saved|(?:before|pre)[-_]?rebase)";
var SPARE_SUFFIX = new RegExp(`^${SEPARATOR}${SPARE}(?:${SEPARATOR}?\\d[-_.\\d]*)?$`, "i");
var SPARE_PREFIX = new RegExp(`^${SPARE}s?${SEPARATOR}$`, "i");
var isBackupName = (name, original) => name.startsWith(original) && SPARE_SUFFIX.test(name.slice(original.length)) || name.endsWith(original) && SPARE_PREFIX.test(name.slice(0, -original.length));
var isLaterVersion = (name, other) => laterVersionTest(other)(name);
function laterVersionTest(other) {
  const theirs = other.match(/\d+/g)?.map(Number) ?? [];
  return (name) => {
    const ours = name.match(/\d+/g) ?? [];
    const differing = ours.findIndex((number, at) => Number(number) !== theirs[at]);
    return theirs.length > 0 && differing >= 0 && Number(ours[differing]) > (theirs[differing] ?? -1);
  };
}
var ownNameOf = (subject) => subject.pull?.fromFork ? void 0 : subject.branch;
var UNLIKELY_NAMES = ["q", "Z-9/\xE9_0/x.7"];
function ruleFor(subject, { branches }, { rules: rules2 }) {
  const { branch, pull } = subject;
  if (branch === void 0)
    return rules2.find(({ pattern }) => UNLIKELY_NAMES.every((name) => pattern.matches(name)));
  const isAboutOurs = (rule) => rule.pattern.isLiteral && branches.some(({ name }) => name === branch);
  return rules2.find((rule) => rule.pattern.matches(branch) && !(pull?.fromFork && isAboutOurs(rule)));
}
function positionIn({ parents }, { defaultBranch, aliasesOf }, name) {
  return [name, ...aliasesOf.get(name) ?? []].map((each) => parents.positionOf(each, defaultBranch)).find((at) => at >= 0) ?? -1;
}
var isAllowedBy = (rule, index, name) => positionIn(rule, index, name) >= 0;
function checkParentsExist(rule, index) {
  const { branches, missingDefault } = index;
  if (!rule.parents.hasAny || branches.some(({ name }) => isAllowedBy(rule, index, name)))
    return;
  if (missingDefault)
    throw missingDefault;
  const hint = didYouMean(rule.parents.texts[0] ?? "", branches.map(({ name }) => name));
  throw new SettingError(`${rule.where}: the rule '${rule.text}' applies, but no branch matches ${rule.parents.texts.join(" or ")}.`, hint || "Correct the rule, or create the branch.");
}
function eligibleFor(graph, subject, index, rule) {
  const ownName = ownNameOf(subject);
  const eligible = [];
  for (const branch of index.considered) {
    const { name } = branch;
    const preference = rule ? positionIn(rule, index, name) : 0;
    if (name === ownName || preference < 0)
      continue;
    const isDefault = name === index.defaultBranch;
    const isLongLived = index.isLongLived(name);
    eligible.push({ name, branch, tip: graph.node(branch.tip), isDefault, isLongLived, preference });
  }
  return eligible;
}
var knownDiffs = oncePer(() => /* @__PURE__ */ new Map());
var Changes = class {
  files;
  gap;
  constructor(files) {
    this.files = files;
  }
  diff(range) {
    const diff = this.files?.diffOf(range);
    if (!diff)
      this.gap ??= "missing-files";
    return diff;
  }
  /** Against its first parent. */
  diffOfCommit(commit) {
    const known8 = this.files && knownDiffs(this.files);
    const diff = known8?.get(commit) ?? (commit.parents.length ? this.diff(rangeOf(commit)) : void 0);
    if (diff)
      known8?.set(commit, diff);
    return diff;
  }
  /** For thousands. Each wait costs a throw, so a commit that another search has asked for is not waited for one by one. */
  diffsOfCommits(commits) {
    const known8 = this.files && knownDiffs(this.files);
    const unasked = commits.filter((commit) => !known8?.has(commit));
    for (const commit of unasked)
      known8?.set(commit, void 0);
    mapTogether(unasked, (commit) => this.diffOfCommit(commit));
    return commits.map((commit) => this.diffOfCommit(commit));
  }
  isEmpty(commit) {
    return commit.parents.length === 1 && this.isNothing(rangeOf(commit));
  }
  isNothing({ from, to }) {
    const [before, after] = mapTogether([from, to], (id) => this.files?.treeOf(id));
    if (!before || !after)
      this.gap ??= "missing-files";
    return before !== void 0 && before === after;
  }
  isSame(one, other) {
    const [ours, theirs] = mapTogether([one, other], (range) => this.diff(range));
    return ours !== void 0 && theirs !== void 0 && isSameDiff(ours, theirs);
  }
  /** The files of the commit that `tip` still has as the commit left them. It takes no merge, so an old git can tell. */
  filesUntouchedSince(commit, tip) {
    const [own, since] = mapTogether([rangeOf(commit), { from: commit.id, to: tip }], (range) => this.diff(range));
    return own && since && [...own.keys()].filter((path) => !since.has(path));
  }
  isUntouchedSince(commit, tip) {
    const untouched = this.filesUntouchedSince(commit, tip);
    return untouched !== void 0 && untouched.length === this.diffOfCommit(commit)?.size;
  }
  /** Whether making the change on `onto` gives just the files of `result`. */
  gives(change, onto, result) {
    const [merged, tree2] = bothOf(() => this.#apply(change, onto), () => this.files?.treeOf(result));
    return merged && !merged.conflicts.length && merged.tree === tree2;
  }
  /** Whether `commit` has all of the change already. */
  isIn(change, commit) {
    return this.gives(change, commit, commit);
  }
  /** Whether `commit` has nothing of the change, and has left its lines alone: reverting it there does nothing. */
  isAbsentFrom(change, commit) {
    return this.isIn(reversed(change), commit);
  }
  /** The files in which `commit` has the change, or has edited it further: reverting it there alters them, or conflicts. */
  filesWith(change, commit) {
    const merged = this.#apply(reversed(change), commit);
    const altered = merged && this.diff({ from: commit, to: merged.tree });
    return merged && altered && [.../* @__PURE__ */ new Set([...altered.keys(), ...merged.conflicts])];
  }
  conflictsOn(change, onto) {
    return this.#apply(change, onto)?.conflicts;
  }
  /** The change, made again on top of `onto`. */
  #apply({ from, to }, onto) {
    const merged = this.files?.threeWay({ base: from, ours: onto, theirs: to }) ?? "missing-files";
    if (typeof merged !== "string")
      return merged;
    this.gap ??= merged;
    return void 0;
  }
};
function isSameDiff(ours, theirs) {
  if (ours.size !== theirs.size)
    return false;
  for (const [path, { before, after }] of ours)
    if (theirs.get(path)?.before !== before || theirs.get(path)?.after !== after)
      return false;
  return true;
}
var rangeOf = ({ id, parents }) => ({ from: parents[0] ?? id, to: id });
var reversed = ({ from, to }) => ({ from: to, to: from });
function bottomOf(own, isOthers) {
  const isOwn = new Set(own.map(({ id }) => id));
  const bottom = /* @__PURE__ */ new Set();
  for (const commit of own.toReversed()) {
    const restsOnBottom = commit.parents.every((id) => bottom.has(id) || !isOwn.has(id));
    if (restsOnBottom && (isOthers(commit.id) || isMerge(commit)))
      bottom.add(commit.id);
  }
  const beneath = withAncestorsAmong(own, [...bottom].filter(isOthers));
  return new Set([...bottom].filter((id) => beneath.has(id)));
}
function tipsAmong(commits) {
  const parents = new Set(commits.flatMap((commit) => commit.parents));
  return commits.map(({ id }) => id).filter((id) => !parents.has(id));
}
function startOfOwn(graph, own, mergeBase, isOthers) {
  const bottom = bottomOf(own, isOthers);
  const tips = tipsAmong(own.filter(({ id }) => bottom.has(id)));
  return tips.find((tip) => contains(graph, graph.node(tip), graph.node(mergeBase))) ?? mergeBase;
}
var ALL_OWN = { whose: /* @__PURE__ */ new Map(), isMerged: false };
var isStale = (whose) => whose !== void 0 && whose.kind !== "own";
var doubtIn = (whose) => whose?.kind === "own" ? whose.doubt : void 0;
var countStale = ({ whose }) => [...whose.values()].filter((each) => each.kind !== "own" || each.doubt === "removed" && !each.isPick).length;
var isLeftOver = (whose) => isStale(whose) && !(whose.kind === "landed" && whose.isPick);
function sidesOf(graph, head, tip, comparing = compare) {
  const comparison = comparing(graph, head, tip);
  const line2 = lineWithin(graph, head, comparison.own);
  const first = line2.at(-1);
  const fork = first === void 0 ? head : graph.parents(first)[0];
  const isOnlyBase = fork === void 0 || comparison.mergeBases.every((base) => base === fork);
  const sinceFork = once(() => isOnlyBase ? comparison : comparing(graph, fork, tip));
  if (!graph.isComplete)
    sinceFork();
  const commits = (nodes) => nodes.map((node) => graph.commit(node));
  const own = once(() => commits(inStableOrder(graph, comparison.own, head)));
  const arrivals = once(() => commits(inStableOrder(graph, sinceFork().missing, tip)));
  const arrivalLine = once(() => commits(sinceFork().missingLine));
  return {
    ownLine: commits(line2),
    fork: fork === void 0 ? void 0 : graph.id(fork),
    get own() {
      return own();
    },
    get arrivals() {
      return arrivals();
    },
    get arrivalLine() {
      return arrivalLine();
    }
  };
}
var knownRoughly = oncePer(() => /* @__PURE__ */ new Map());
var roughSidesOf = (graph, head, tip) => remembered(knownRoughly(graph), `${head} ${tip}`, () => sidesOf(graph, graph.node(head), graph.node(tip), compareRoughly));
function inStableOrder(graph, nodes, head) {
  const members = new Set(nodes);
  const children = /* @__PURE__ */ new Map();
  for (const node of nodes)
    for (const parent2 of graph.parents(node))
      children.set(parent2, (children.get(parent2) ?? 0) + 1);
  const ordered = [];
  for (let ready = [head], node = ready.pop(); node !== void 0; node = ready.pop()) {
    if (!members.has(node))
      continue;
    ordered.push(node);
    for (const parent2 of graph.parents(node)) {
      const left = (children.get(parent2) ?? 0) - 1;
      children.set(parent2, left);
      if (left === 0)
        ready.push(parent2);
    }
  }
  return ordered;
}
var isAbsent = (side) => side.startsWith("000000");
var MOST_ARRIVALS = 2e3;
var MANY_ARRIVALS = 500;
var MOST_CANDIDATES = 20;
var FEW_ADDED = 10;
var FEW_PATHS = 20;
var fileName = (path) => path.slice(path.lastIndexOf("/") + 1);
var additionsIn = oncePer((diff) => {
  const [byContent2, byFileName] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const all = [...diff].filter(([, { before }]) => isAbsent(before));
  for (const [path, { after }] of all) {
    remembered(byContent2, after, () => []).push(path);
    remembered(byFileName, fileName(path), () => []).push(path);
  }
  return { all: all.map(([path]) => path), byContent: byContent2, byFileName };
});
function newNamesIn(diff, path) {
  const { before = "", after = "" } = diff.get(path) ?? {};
  if (!isAbsent(after))
    return [];
  const { all, byContent: byContent2, byFileName } = additionsIn(diff);
  if (all.length <= FEW_ADDED)
    return all;
  return [...byContent2.get(before) ?? [], ...byFileName.get(fileName(path)) ?? []];
}
function recentArrivals({ ownLine, arrivalLine }) {
  const begun = ownLine.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity);
  return arrivalLine.filter(({ committedAt }) => committedAt >= begun - CLOCK_TOLERANCE);
}
var known = oncePer(() => /* @__PURE__ */ new Map());
function arrivalsOf(changes, line2) {
  const key = `${line2[0]?.id} ${line2.at(-1)?.id} ${line2.length}`;
  const arrivals = (changes.files && known(changes.files).get(key)) ?? new Arrivals(changes, line2);
  if (changes.files && !changes.gap)
    known(changes.files).set(key, arrivals);
  return arrivals;
}
var oldestFirst = (line2) => line2.slice(-MOST_ARRIVALS).reverse();
var firstQuestions = /* @__PURE__ */ new WeakMap();
function isFirst(files, question) {
  const key = JSON.stringify(question);
  return remembered(firstQuestions, files, () => ({ key })).key === key;
}
function versionsOf(changes, line2, paths) {
  const { files } = changes;
  const limited = files?.diffsIn && line2.length >= MANY_ARRIVALS && isFirst(files, [line2[0]?.id, line2.length, paths]) ? files.diffsIn({ ranges: oldestFirst(line2).map(rangeOf), paths })?.filter((diff) => diff.size) : void 0;
  return paths.map((path) => {
    const diffs = limited ?? arrivalsOf(changes, line2).touching(path).map(({ diff }) => diff);
    return diffs.flatMap((diff) => diff.get(path)?.after ?? []);
  });
}
var Arrivals = class {
  /** Oldest first. */
  all;
  #touching = /* @__PURE__ */ new Map();
  #byPath = once(() => {
    const byPath = /* @__PURE__ */ new Map();
    for (const arrival of this.all)
      for (const path of arrival.diff.keys())
        remembered(byPath, path, () => []).push(arrival);
    return byPath;
  });
  #touchingAnyName = /* @__PURE__ */ new Map();
  #names = /* @__PURE__ */ new Map();
  #candidates = /* @__PURE__ */ new Map();
  /** `line` runs from newest to oldest. */
  constructor(changes, line2) {
    const commits = oldestFirst(line2);
    const diffs = changes.diffsOfCommits(commits);
    this.all = commits.flatMap((commit, position) => {
      const diff = diffs[position];
      return diff ? [{ commit, diff, position }] : [];
    });
  }
  touches(path) {
    return this.#touchingName(path).length > 0;
  }
  /** The oldest few that touch all of the files. */
  touchingAll(paths) {
    const found = this.#touchingName(paths[0] ?? "").filter(({ diff }) => paths.every((path) => diff.has(path)));
    return found.slice(0, MOST_CANDIDATES).map(({ commit }) => commit);
  }
  /** Those that touch the file, under any name that it may have been given. */
  touching(path) {
    return remembered(this.#touchingAnyName, path, () => [
      ...new Set([...this.#namesOf(path)].flatMap((name) => this.#touchingName(name)))
    ]);
  }
  /** Likeliest first. `last` is the newest of the commits that made the change. */
  candidatesFor(change, last) {
    return remembered(this.#candidates, change, () => this.#rank(change, last));
  }
  #rank(change, last) {
    const paths = [...change.keys()];
    const covered = /* @__PURE__ */ new Map();
    for (const path of paths)
      for (const arrival of this.touching(path))
        covered.set(arrival, (covered.get(arrival) ?? 0) + 1);
    const names = once(() => new Set(paths.flatMap((path) => [...this.#namesOf(path)])));
    const candidacies = [...covered].flatMap(([arrival, count2]) => {
      if (2 * count2 < paths.length)
        return [];
      const { commit, diff, position } = arrival;
      const isExact = [...diff.keys()].every((path) => names().has(path));
      const isAccountedFor = (path) => this.touching(path).some((each) => each.position <= position);
      if (count2 < paths.length && !(isExact && paths.every(isAccountedFor)))
        return [];
      const hasSameFiles = [...change].every(([path, side]) => diff.get(path)?.after === side.after);
      const isNamesake = commit.authoredAt === last.authoredAt || commit.subject.startsWith(last.subject);
      const signs = [hasSameFiles, isNamesake, count2 === paths.length, commit.author === last.author, isExact];
      const promise = signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
      return [{ witness: commit, brought: diff, position, hasSameFiles, isExact, promise }];
    });
    return candidacies.sort((a, b) => b.promise - a.promise || a.position - b.position).slice(0, MOST_CANDIDATES);
  }
  #touchingName(path) {
    if (this.#touching.size < FEW_PATHS)
      return remembered(this.#touching, path, () => this.all.filter(({ diff }) => diff.has(path)));
    return this.#byPath().get(path) ?? [];
  }
  #namesOf(path) {
    return remembered(this.#names, path, () => {
      const names = /* @__PURE__ */ new Set([path]);
      for (const name of names)
        for (const { diff } of this.#touchingName(name))
          for (const other of newNamesIn(diff, name))
            names.add(other);
      return names;
    });
  }
};
var PULL_REQUEST_MERGE = /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/;
var PULL_REQUEST_NUMBER = /\(#\d+\)$/;
var MERGE_REQUEST = /^Merge branch '.+' into '.+'$/;
var BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/;
var SQUASH_DELAY = 5;
function landsPullRequest(commit) {
  if (isMerge(commit))
    return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER.test(commit.subject);
  return commit.committedAt - commit.authoredAt < SQUASH_DELAY && PULL_REQUEST_NUMBER.test(commit.subject);
}
var landsMergeRequest = (commit) => isMerge(commit) && MERGE_REQUEST.test(commit.subject);
function landedTopic(commit) {
  const [, from, into] = isMerge(commit) && BRANCH_MERGE.exec(commit.subject) || [];
  return from && into && from !== into && !isLongLivedName(from) ? { from, into } : void 0;
}
var isLanding = (commit) => landsPullRequest(commit) || landedTopic(commit) !== void 0;
var knownLandings = oncePer((graph) => new Int8Array(graph.size));
function isLandingAt(graph, node) {
  const known8 = knownLandings(graph);
  if (!known8[node])
    known8[node] = isLanding(graph.commit(node)) ? 1 : -1;
  return known8[node] === 1;
}
function landedOn(graph, node, name) {
  if (!isLandingAt(graph, node))
    return void 0;
  const commit = graph.commit(node);
  const topic = landedTopic(commit);
  if (!topic)
    return commit.id;
  return topic.into === name ? topic.from : void 0;
}
function mergeOf(graph, head, tip) {
  if (compare(graph, head, tip).own.length || linesOf2(graph).has(tip, head))
    return void 0;
  const descendants = /* @__PURE__ */ new Set([head]);
  for (let node = head + 1; node <= tip; node++) {
    if (!graph.parents(node).some((parent2) => descendants.has(parent2)))
      continue;
    if (linesOf2(graph).has(tip, node))
      return node;
    descendants.add(node);
  }
  return void 0;
}
var WRAPPED = /^(Revert|Reapply) "(.*)"$/s;
var PULL_REQUEST_NUMBER2 = / \(#\d+\)$/;
function unwrapReverts({ subject }) {
  let [original, reverts] = [subject.replace(PULL_REQUEST_NUMBER2, ""), 0];
  for (let match = WRAPPED.exec(original); match; match = WRAPPED.exec(original)) {
    reverts += match[1] === "Revert" ? 1 : 2;
    original = (match[2] ?? "").replace(PULL_REQUEST_NUMBER2, "");
  }
  return { original, reverts };
}
function revertAmong(commit, later) {
  const { original, reverts } = unwrapReverts(commit);
  const last = later.find((each) => {
    const other = each.subject.includes(original) ? unwrapReverts(each) : void 0;
    return other?.original === original && other.reverts !== reverts;
  });
  return last && (unwrapReverts(last).reverts - reverts) % 2 !== 0 ? last : void 0;
}
function revertsIn(graph, tip) {
  const bySubject = /* @__PURE__ */ new Map();
  const isHeld = ancestorsOf(graph, [tip]);
  const scanTo = scanFrom(tip, (node) => {
    if (!isHeld[node] || !graph.isRead(node) || !graph.commit(node).subject.startsWith("Re"))
      return;
    const { original, reverts } = unwrapReverts(graph.commit(node));
    if (reverts)
      remembered(bySubject, original, () => []).push(node);
  });
  return (subject, floor) => {
    scanTo(floor + 1);
    return bySubject.get(subject)?.filter((node) => node > floor) ?? [];
  };
}
var knownReverts = oncePer(() => /* @__PURE__ */ new Map());
function revertOn(graph, tip, commit, since = commit.id) {
  const [start, end] = [graph.node(since), graph.node(tip)];
  const floor = Math.min(start, graph.node(commit.id));
  const revertsOf = remembered(knownReverts(graph), end, () => revertsIn(graph, end));
  const reverts = revertsOf(unwrapReverts(commit).original, floor);
  if (!reverts.length)
    return void 0;
  const later = new Set(compare(graph, start, end).missing);
  return revertAmong(commit, reverts.filter((node) => later.has(node)).map((node) => graph.commit(node)));
}
function revertsBeneath(graph, { fork, arrivals }, tip) {
  if (fork === void 0 || !arrivals.some(({ subject }) => subject.startsWith("Revert")))
    return [];
  const merge2 = mergeOf(graph, graph.node(fork), graph.node(tip));
  const before = merge2 === void 0 ? void 0 : graph.firstParent(merge2);
  const landed = merge2 === void 0 || before === void 0 ? [] : [merge2, ...compare(graph, graph.node(fork), before).own];
  const stoodOn = [.../* @__PURE__ */ new Set([graph.node(fork), ...landed])].map((node) => graph.commit(node));
  return [...new Set(stoodOn.flatMap((commit) => revertOn(graph, tip, commit, fork) ?? []))];
}
function hasLanded(parent2, claim, beneath) {
  const { changes } = parent2;
  const isShown = claim.isExact ? isRemade(changes, claim) : isIncluded(changes, claim);
  return isShown && !isEarlierEvent(parent2, claim, beneath) && !isRedone(changes, claim, beneath);
}
function isRemade(changes, { change, witness }) {
  const brought = rangeOf(witness);
  return changes.isSame(change, brought) || changes.gives(change, brought.from, brought.to) === true;
}
function isIncluded(changes, { commits, change, witness }) {
  const { from: before, to: after } = rangeOf(witness);
  if (changes.isIn(change, after) !== true || changes.isIn(change, before) !== false)
    return false;
  return mapTogether(commits.slice(0, -1), ({ id }) => changes.isIn({ from: id, to: change.to }, after)).every(Boolean);
}
function isEarlierEvent({ graph, changes }, { change, witness }, beneath) {
  const paths = changes.diff(change);
  const sharesFiles = (commit) => {
    const diff = changes.diffOfCommit(commit);
    return !diff || [...diff.keys()].some((path) => paths?.has(path));
  };
  const builtOn = beneath.flatMap(({ commit, by = witness.id }) => by !== witness.id && sharesFiles(commit) ? [by] : []);
  return [change.to, ...new Set(builtOn)].some((id) => contains(graph, graph.node(id), graph.node(witness.id)));
}
function isRedone(changes, { change }, beneath) {
  const kept = beneath.find(({ commit, by }) => by === void 0 && !isMerge(commit));
  return kept !== void 0 && changes.isAbsentFrom(change, rangeOf(kept.commit).from) !== true;
}
function lossOf({ graph, changes, tip }, claim, later = []) {
  const { change, witness } = claim;
  const revert = revertOn(graph, tip, witness);
  if (revert && !later.some((each) => each.isExact && each.witness.id === revert.id))
    return { kind: "reverted", by: revert.id };
  if (witness.id === tip)
    return void 0;
  const top = later.at(-1)?.change.to;
  const diff = changes.diff(change);
  if (diff?.size === 0)
    return void 0;
  if (!isPick(claim) && changes.filesUntouchedSince(witness, tip)?.some((path) => diff?.has(path)))
    return void 0;
  const [size, left] = [diff?.size, changes.filesWith(change, tip)?.length];
  if (size === void 0 || left === void 0)
    return changes.isUntouchedSince(witness, tip) ? void 0 : { kind: "unknown" };
  const needed = isPick(claim) ? size : 1;
  if (left >= needed)
    return void 0;
  const leftByBranch = top === void 0 ? size : changes.filesWith(change, top)?.length ?? size;
  return left < leftByBranch ? { kind: "removed" } : void 0;
}
var isPick = ({ commits, witness }) => commits.length === 1 && !isLanding(witness);
function filesRewritten(changes, { commit, oldBase, droppedSince, made }) {
  const ranges = [rangeOf(commit), { from: droppedSince, to: commit.id }];
  const [alone, withDropped] = mapTogether(ranges, (range) => changes.filesWith(range, made.to));
  if (!alone || !withDropped)
    return changes.isUntouchedSince(commit, made.to) ? [...changes.diffOfCommit(commit)?.keys() ?? []] : void 0;
  const files = alone.filter((path) => withDropped.includes(path));
  if (!files.length || oldBase === made.from)
    return files;
  const [own, all] = mapTogether([rangeOf(commit), { from: oldBase, to: commit.id }], (range) => changes.conflictsOn(range, made.from));
  return own && all && files.filter((path) => !own.includes(path) || !all.includes(path));
}
function isWholeCopy(changes, original, copy) {
  const [before, after] = mapTogether([original, copy], (commit) => changes.diffOfCommit(commit));
  if (!before || !after || [...before.keys()].some((path) => !after.has(path)))
    return false;
  if ([...before].every(([path, side]) => after.get(path)?.after === side.after))
    return true;
  const [hasCopy, hasOriginal] = bothOf(() => changes.isIn(rangeOf(copy), original.id), () => changes.isIn(rangeOf(original), copy.id));
  return hasCopy === false || hasOriginal === true;
}
var MOST_SOUGHT = 16;
var SMALL_PART = 8e3;
var ANCHOR = 400;
var hasLine = (text2, line2) => text2.includes(`
${line2}
`);
function sampleOf(lines) {
  const step = Math.ceil(lines.length / MOST_SOUGHT);
  return lines.filter((_, at) => at % step === 0);
}
function lineChangeOf(before, after) {
  const gains = /* @__PURE__ */ new Map();
  for (const [old, made] of partsThatDiffer(before, after)) {
    for (const line2 of made.split("\n"))
      gains.set(line2, (gains.get(line2) ?? 0) + 1);
    for (const line2 of old.split("\n"))
      gains.set(line2, (gains.get(line2) ?? 0) - 1);
  }
  const [added, removed] = [[], []];
  for (const [line2, gain] of gains)
    if (line2 && gain)
      (gain > 0 ? added : removed).push(line2);
  return { added, removed };
}
function partsThatDiffer(before, after) {
  const [old, made] = withoutSharedEnds(before, after);
  const middle = old.length > SMALL_PART ? old.indexOf("\n", old.length >> 1) : -1;
  const cut = middle < 0 || old.length - middle < ANCHOR ? -1 : made.indexOf(old.slice(middle, middle + ANCHOR));
  if (cut < 0)
    return [[old, made]];
  return [
    ...partsThatDiffer(old.slice(0, middle), made.slice(0, cut)),
    ...partsThatDiffer(old.slice(middle), made.slice(cut))
  ];
}
function withoutSharedEnds(before, after) {
  const shorter = Math.min(before.length, after.length);
  const fromEnd = (text2, from, to) => text2.slice(text2.length - to, text2.length - from);
  const head = lengthAlike(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = lengthAlike(shorter - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  const start = head ? before.lastIndexOf("\n", head - 1) + 1 : 0;
  const wholeLinesOf = (text2) => {
    const end = text2.indexOf("\n", text2.length - tail);
    return text2.slice(start, end < 0 ? void 0 : end);
  };
  return [wholeLinesOf(before), wholeLinesOf(after)];
}
function lengthAlike(most, areAlike) {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (areAlike(low, middle))
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}
var MOST_FILES = 20;
var MOST_TEXT = 8e6;
var isRefuted = (files, brought, change) => remembered(known2(brought), change, () => ({
  isRefuted: lacksAnyOf(files, brought, change) || bringsNoneOf(files, brought, change)
})).isRefuted;
var known2 = oncePer(() => /* @__PURE__ */ new WeakMap());
var someFile = (items, test) => items.slice(0, 1).some(test) || mapTogether(items.slice(1, MOST_FILES), test).includes(true);
function lacksAnyOf(files, brought, change) {
  const mayRename = [...change].some(([, { after }]) => isAbsent(after));
  const contested = [...change].flatMap(([path, wanted]) => {
    const found = brought.get(path)?.after ?? wanted.after;
    return found === wanted.after || isAbsent(found) || mayRename && isAbsent(wanted.before) ? [] : [{ wanted, found }];
  });
  if (contested.some(({ wanted }) => isAbsent(wanted.after)))
    return true;
  return someFile(contested, ({ wanted, found }) => {
    const [lines, [after, actual]] = bothOf(() => linesChangedBy(files, wanted), () => mapTogether([wanted.after, found], (side) => textIn(files, side)));
    if (!lines || !after || !actual)
      return false;
    const has = (line2) => hasLine(actual, line2);
    if (!sampleOf(lines.added).every(has))
      return true;
    const suspects = linesChangedBy(files, { before: found, after: wanted.after })?.added ?? [];
    if (!sampleOf(inBoth(lines.added, suspects)).every(has))
      return true;
    const gone = lines.added.length ? [] : sampleOf(lines.removed).filter((line2) => !hasLine(after, line2));
    return gone.length > 0 && gone.every(has);
  });
}
function bringsNoneOf(files, brought, change) {
  const pairs = [...change].map(([path, wanted]) => ({ wanted, made: brought.get(path) }));
  const isOpen = ({ wanted, made }) => !made || made.before === wanted.before || [wanted.before, wanted.after, made.before, made.after].some(isAbsent);
  if (pairs.length > MOST_FILES || pairs.some(isOpen))
    return false;
  return !someFile(pairs, ({ wanted, made = wanted }) => {
    const [ours, theirs] = mapTogether([wanted, made], (each) => linesChangedBy(files, each));
    if (!ours || !theirs || ours.added.length + ours.removed.length === 0)
      return true;
    return inBoth(ours.added, theirs.added).length > 0 || inBoth(ours.removed, theirs.removed).length > 0;
  });
}
function inBoth(some, others) {
  const members = new Set(others);
  return some.filter((line2) => members.has(line2));
}
function addsLineOnlyIn(files, { change, having, lacking }) {
  const isUntouched = lacking.every((side) => side === change.before) && change.before !== change.after;
  if (isUntouched && having.every((side) => side === change.after))
    return true;
  const [added, notInNewest] = mapTogether([change.before, lacking.at(-1) ?? change.before], (before) => linesChangedBy(files, { before, after: change.after })?.added ?? []);
  const lines = sampleOf(inBoth(added ?? [], notInNewest ?? []));
  if (!lines.length || lacking.length * (textIn(files, change.after)?.length ?? 0) > MOST_TEXT)
    return false;
  const texts = mapTogether([...having, change.before, ...lacking], (side) => textIn(files, side));
  return lines.some((line2) => texts.every((text2, at) => text2 !== void 0 && hasLine(text2, line2) === at < having.length));
}
var textIn = (files, side) => isAbsent(side) ? "\n" : files?.textOf?.(side.split(" ")[1] ?? "");
var knownLines = oncePer(() => /* @__PURE__ */ new Map());
function linesChangedBy(files, { before, after }) {
  if (!files)
    return void 0;
  return remembered(knownLines(files), `${before} ${after}`, () => {
    const [old, made] = mapTogether([before, after], (side) => textIn(files, side));
    return { lines: old && made ? lineChangeOf(old, made) : void 0 };
  }).lines;
}
var MOST_ENDS = 100;
var endsOf = (line2) => line2.filter((_, at) => at < MOST_ENDS || at === line2.length - 1);
var ownIdsIn = oncePer(({ own }) => new Set(own.map(({ id }) => id)));
var parentMergedBy = ({ parents }, sides) => parents.find((parent2, at) => at > 0 && !ownIdsIn(sides).has(parent2));
var stepsOf = ({ changes, sides }, commits) => mapTogether(endsOf(commits), (commit) => {
  const from = parentMergedBy(commit, sides);
  const diff = from === void 0 ? changes.diffOfCommit(commit) : changes.diff({ from, to: commit.id });
  return { commit, diff, isWhole: from !== void 0 };
});
var mayHaveLanded = (side, commits, arrivals) => stepsOf(side, commits).some(({ diff }) => [...diff?.keys() ?? []].some((path) => arrivals.touches(path)));
function hopefulEnds(side, commits, arrivals) {
  const unlanded = /* @__PURE__ */ new Map();
  const hopeful = stepsOf(side, commits.slice(0, MOST_ENDS)).flatMap(({ commit, diff, isWhole }) => {
    if (isWhole || !diff)
      unlanded.clear();
    for (const [path, { before, after }] of diff ?? []) {
      if (unlanded.get(path) === after)
        unlanded.delete(path);
      else if (!unlanded.has(path) && !arrivals.touches(path))
        unlanded.set(path, before);
    }
    return unlanded.size ? [] : [commit];
  });
  return [...hopeful, ...endsOf(commits).slice(MOST_ENDS)];
}
function runsTo({ changes, sides }, commits, ends) {
  const isEnd = new Set(ends);
  let from = commits[0]?.parents[0];
  const runs = commits.flatMap((last, at) => {
    from = parentMergedBy(last, sides) ?? from;
    if (from === void 0 || !isEnd.has(last))
      return [];
    return [{ change: { from, to: last.id }, last, commits: commits.slice(0, at + 1) }];
  });
  return mapTogether(runs, (run) => {
    const diff = changes.diff(run.change);
    return diff?.size ? [{ ...run, diff }] : [];
  }).flat();
}
var FEW_ENDS = 10;
var MOST_MERGES = 60;
var MOST_MERGES_ABOVE = 8;
var MOST_FOR_A_PICK = 2;
var FILES_IN_A_MERGE = 50;
function searchIn(parent2, sides, recent = recentArrivals(sides), mostMerges = MOST_MERGES) {
  const { graph, changes, tip } = parent2;
  const line2 = sides.ownLine.toReversed();
  const branch = { changes, sides };
  const [arrivals] = bothOf(() => arrivalsOf(changes, recent), () => recent.length && bothOf(() => stepsOf(branch, line2), () => line2.length <= FEW_ENDS && runsTo(branch, line2, line2)));
  return { graph, changes, tip, sides, line: line2, arrivals, mostMerges, part: newParts() };
}
var landedByContent = (search, stale) => whoseByClaims(search, provenRuns(search, stale));
function commitsClaimed({ own }, { commits, change }) {
  const beneath = withAncestorsAmong(own, commits[0]?.parents.slice(0, 1) ?? []);
  const within = withAncestorsAmong(own, [change.to]);
  return own.flatMap(({ id }) => within.has(id) && !beneath.has(id) ? [id] : []);
}
function whoseByClaims(search, claims, of) {
  const losses = mapTogether([...claims.entries()], ([at, claim]) => {
    const loss = lossOf(search, claim, directlyAbove(claims, at));
    const revert = loss?.kind === "removed" && exactRevertOf(search, claim.witness);
    return revert ? { kind: "reverted", by: revert.id } : loss;
  });
  const whose = /* @__PURE__ */ new Map();
  for (const [at, claim] of claims.entries()) {
    const isAboveLoss = losses.slice(0, at).some(Boolean) && !losses[at];
    const found = isAboveLoss ? void 0 : whoseAfter(claim, losses[at], of);
    if (found)
      for (const id of commitsClaimed(search.sides, claim))
        whose.set(id, found);
  }
  return whose;
}
function exactRevertOf({ arrivals, changes }, witness) {
  const { from, to } = rangeOf(witness);
  const paths = [...changes.diffOfCommit(witness)?.keys() ?? []];
  return arrivals.touchingAll(paths).filter((commit) => changes.diffOfCommit(commit)?.size === paths.length && commit.id !== witness.id).find((commit) => changes.gives({ from: to, to: from }, rangeOf(commit).from, commit.id));
}
function directlyAbove(claims, at) {
  const gap = claims.findIndex(({ commits }, each) => each > at && commits[0]?.parents[0] !== claims[each - 1]?.change.to);
  return claims.slice(at + 1, gap < 0 ? void 0 : gap);
}
function whoseAfter(claim, loss, of) {
  const by = claim.witness.id;
  if (!loss)
    return { kind: "landed", by, of, isPick: isPick(claim) };
  if (loss.kind === "unknown")
    return { kind: "own" };
  return { kind: "own", doubt: loss.kind, by: loss.kind === "reverted" ? loss.by : by, isPick: isPick(claim) };
}
function provenRuns(search, stale = /* @__PURE__ */ new Map(), starts = Infinity) {
  const { line: line2, arrivals, mostMerges } = search;
  if (!arrivals.all.length || !mayHaveLanded(search, line2, arrivals))
    return [];
  const picks = new Set(endsOf(line2).slice(0, starts).filter(({ id }) => !stale.has(id)));
  const witnesses = new Map(stale);
  const bestOf = (commits, most) => {
    const start = line2.findIndex((commit) => commit === commits[0]);
    const beneath = line2.slice(0, start).map((commit) => ({ commit, by: witnesses.get(commit.id) }));
    return bestProven(search, proposalsFor(search, commits, most), beneath);
  };
  bothOf(() => mapTogether([...picks], (commit) => bestProven(search, proposalsFor(search, [commit], MOST_FOR_A_PICK), [])), () => stale.has(line2[0]?.id ?? "") || bestOf(line2, mostMerges));
  return mapTogether([...line2.entries()], ([at, commit]) => {
    if (witnesses.has(commit.id) || !picks.has(commit))
      return [];
    const pick = () => bestOf([commit], MOST_FOR_A_PICK);
    const isOnStale = witnesses.has(commit.parents[0] ?? "");
    const claim = at === 0 ? bestOf(line2, mostMerges) ?? pick() : pick() ?? (isOnStale ? bestOf(line2.slice(at), Math.min(mostMerges, MOST_MERGES_ABOVE)) : void 0);
    if (!claim)
      return [];
    for (const { id } of claim.commits)
      witnesses.set(id, claim.witness.id);
    return [claim];
  }).flat();
}
function bestProven(search, proposals, beneath) {
  const proven = (some, isExact) => mapTogether(some, (each) => hasLanded(search, { ...each, isExact }, beneath) ? [{ ...each, isExact }] : []).flat().sort((a, b) => b.commits.length - a.commits.length || b.position - a.position)[0];
  const exact = proposals.filter(({ isExact }) => isExact);
  const plain2 = proven(exact.filter(({ hasSameFiles }) => hasSameFiles), true);
  const longer = exact.filter(({ commits }) => commits.length > (plain2?.commits.length ?? 0));
  const isOpen = (each) => !(each.isExact && isRemade(search.changes, each));
  return proven(longer, true) ?? plain2 ?? proven(proposals.filter(isOpen), false);
}
function proposalsFor(search, commits, mostMerges) {
  const key = `${commits.length} from ${commits[0]?.id}, ${mostMerges}`;
  const affordable = search.part(key, () => {
    const runs = runsTo(search, commits, hopefulEnds(search, commits, search.arrivals));
    const proposals = runs.flatMap((run, at) => {
      const candidacies = search.arrivals.candidatesFor(run.diff, run.last);
      const alike = candidacies.length ? runs.slice(0, at).filter(({ diff }) => isSameDiff(diff, run.diff)) : [];
      return candidacies.filter(({ witness }) => !alike.some((shorter) => isPadded(search.changes, run, shorter, witness))).map((candidacy) => ({ ...run, ...candidacy }));
    });
    let merges = 0;
    return proposals.sort((a, b) => b.promise - a.promise || b.commits.length - a.commits.length).filter(({ hasSameFiles, diff }) => {
      const isAffordable = merges < mostMerges;
      merges += Math.ceil(diff.size / FILES_IN_A_MERGE);
      return hasSameFiles || isAffordable;
    });
  });
  return search.part(`${key}, unrefuted`, () => mapTogether(affordable, (each) => isRefuted(search.changes.files, each.brought, each.diff) ? [] : [each]).flat());
}
function isPadded(changes, run, shorter, witness) {
  const padding = run.commits.slice(shorter.commits.length);
  const isPicked = witness.authoredAt === shorter.last.authoredAt && !padding.every((commit) => changes.isEmpty(commit));
  return isPicked || run.last.authoredAt > witness.committedAt;
}
function likelyLanding(search) {
  const run = runsTo(search, search.line, endsOf(search.line)).at(-1);
  if (!run)
    return void 0;
  return search.arrivals.touchingAll([...run.diff.keys()]).find(({ id, committedAt }) => committedAt >= run.last.committedAt && !search.changes.isAbsentFrom(run.change, id));
}
var tipsAsNodes = oncePer((graph) => oncePer((branches) => branches.map(({ name, tip }) => ({ name, tip, node: graph.node(tip) }))));
function indexBranches(evidence, settings) {
  const considered = evidence.branches.filter(({ name }) => !isMachineMade(name) && !settings.ignore.matches(name) && !evidence.copies?.has(name));
  const known8 = /* @__PURE__ */ new Map();
  const isNamed = (name) => {
    const answer2 = known8.get(name) ?? (name === evidence.defaultBranch || isLongLivedName(name) || settings.longLived.matches(name));
    known8.set(name, answer2);
    return answer2;
  };
  const singledOut = singledOutByProtection(evidence, isNamed);
  const isLongLived = (name) => isNamed(name) || singledOut.has(name);
  const baseOf = new Map(evidence.pulls?.filter((pull) => !pull.fromFork).map((pull) => [pull.branch, pull.base]).reverse());
  const recordedParentOf = (name) => evidence.recordedParents?.get(name)?.map((parent2) => findBranch(evidence.branches, parent2)).find((parent2) => parent2 && parent2.name !== name);
  const basesBelow = (name) => {
    if (!baseOf.size && !evidence.recordedParents?.size)
      return [];
    const bases = /* @__PURE__ */ new Set();
    for (let at = name; !isLongLived(at); ) {
      const base = baseOf.get(at) ?? recordedParentOf(at)?.name;
      if (base === void 0 || bases.has(base))
        break;
      bases.add(base);
      at = base;
    }
    return [...bases];
  };
  const kinds = {
    longLived: considered.filter(({ name }) => isLongLived(name)),
    topics: considered.filter(({ name }) => !isLongLived(name))
  };
  const aliasesOf = new Map(evidence.branches.flatMap(({ name, aliases }) => aliases ? [[name, aliases]] : []));
  return { ...evidence, considered, kinds, aliasesOf, isLongLived, recordedParentOf, basesBelow };
}
function singledOutByProtection(evidence, isNamed) {
  const marked = new Set(evidence.protectedBranches?.filter((name) => !isNamed(name)));
  const others = marked.size ? evidence.branches.filter(({ name }) => !isNamed(name) && !marked.has(name)) : [];
  return marked.size <= others.length ? marked : /* @__PURE__ */ new Set();
}
var isLaterCopy = (copy, original) => copy.author === original.author && copy.authoredAt === original.authoredAt && copy.committedAt > original.committedAt;
function copiesAmong(originals, others, isKnownLater = false) {
  const keyOf2 = ({ author, authoredAt }) => `${authoredAt} ${author}`;
  const groups = new Map(originals.map((commit) => [keyOf2(commit), { ours: [], theirs: [] }]));
  for (const commit of originals)
    groups.get(keyOf2(commit))?.ours.push(commit);
  const seconds = new Set(originals.map(({ authoredAt }) => authoredAt));
  for (const commit of others)
    if (seconds.has(commit.authoredAt))
      groups.get(keyOf2(commit))?.theirs.push(commit);
  const copies = /* @__PURE__ */ new Map();
  for (const { ours, theirs } of groups.values())
    for (const original of ours) {
      const isAlone = ours.length === 1 && theirs.length === 1;
      const isNamesake = ({ subject }) => isAlone || subject === original.subject;
      const [twins, candidates] = [ours.filter(isNamesake), theirs.filter(isNamesake)];
      const copy = candidates.length >= twins.length ? candidates[twins.indexOf(original)] : void 0;
      if (copy && (isLaterCopy(copy, original) || isKnownLater && copy.subject === original.subject))
        copies.set(original, copy);
    }
  return copies;
}
function originalsAmong(others, ours) {
  const originals = /* @__PURE__ */ new Map();
  const subjects = new Set(ours.map(({ subject }) => subject));
  const strangers = others.filter(({ subject }) => !subjects.has(subject));
  for (const copy of others) {
    const peers = ours.filter(({ author }) => author === copy.author);
    const isAlone = peers.length === 1 && !strangers.some(({ author, subject }) => author === copy.author && subject !== copy.subject);
    const [original, twin] = isAlone ? peers : peers.filter(({ subject }) => subject === copy.subject);
    if (original && !twin && isLaterCopy(copy, original))
      originals.set(copy, original);
  }
  return originals;
}
function replacedByCopies({ graph, changes, index, name }, sides, isOpen) {
  const copies = copiesAmong(sides.own, sides.arrivals);
  const open = [...copies].filter(([original, copy]) => original.subject === copy.subject && isOpen(original, copy) && !revertAmong(copy, sides.arrivals) && !revertAmong(original, sides.own));
  const standing = standingInPlace(graph, index, { name, sides, copies }, new Set(open.map(([, copy]) => copy)));
  const inPlace = open.filter(([, copy]) => standing.has(copy));
  return new Map(mapTogether(inPlace, (pair) => !index.files || isWholeCopy(changes, ...pair) ? [pair] : []).flat());
}
function untouchedAmong(own, isOthers) {
  const contributors = new Set(own.filter((commit) => !isOthers(commit)).map(({ committer }) => committer));
  return ({ committedAt, authoredAt, committer, author }) => committedAt === authoredAt || contributors.size > 0 && !contributors.has(committer) && committer === author;
}
function standingInPlace(graph, index, { name, sides, copies }, asked) {
  if (!asked.size)
    return /* @__PURE__ */ new Set();
  const times = new Set([...copies.keys()].map(({ authoredAt }) => authoredAt));
  const line2 = sides.arrivalLine;
  const places = line2.flatMap((copy, at) => {
    if (!asked.has(copy))
      return [];
    return [{ copy, at, baseAt: line2.findIndex(({ authoredAt }, lower) => lower > at && !times.has(authoredAt)) }];
  });
  const telling = new Set(places.flatMap(({ at, baseAt }) => baseAt < 0 ? [] : [at, baseAt]));
  const positions = [...telling].sort((a, b) => a - b);
  const targets = positions.map((at) => graph.node(line2[at]?.id ?? ""));
  const reached = newestInOtherBranches(graph, index, name, targets).map((target) => positions[target] ?? -1);
  const standing = places.filter(({ at, baseAt }) => baseAt < 0 || reached.some((each) => at < each && each <= baseAt));
  return new Set(standing.map(({ copy }) => copy));
}
function newestInOtherBranches(graph, { kinds }, topic, targets) {
  if (!targets.length)
    return [];
  const horizon = horizonOf(graph, targets);
  const tips = [kinds.longLived, kinds.topics].flatMap(tipsAsNodes(graph)).filter(({ name, node }) => name !== topic && graph.time(node) >= horizon).map(({ node }) => node);
  settle(graph, tips, targets, horizon);
  return [...new Set(tips.map(earliestContained(graph, targets)))].filter(Number.isFinite);
}
var MOST_UPDATES = 50;
var MAKING = ["commit", "amend", "rebase"];
var wasMadeOn = (log, id) => log?.updates.some(({ kind, after }) => after === id && MAKING.includes(kind)) ?? false;
var wasTipOf = (log, id) => log?.updates.some(({ before, after }) => after === id || before === id) ?? false;
var creationIn = (log) => log?.updates.find(({ kind }) => kind === "creation");
var wasMovedSinceCreation = (log) => log?.updates.some(({ kind }) => kind === "rebase" || kind === "reset") ?? false;
function tipsAt({ updates }, time) {
  const first = updates.findLastIndex(({ at }) => at < time);
  return updates.filter(({ at }, position) => position >= first && at <= time).map(({ after }) => after);
}
function nodesOf(graph, ids) {
  const nodes = /* @__PURE__ */ new Map();
  const wants = [];
  for (const id of new Set(ids)) {
    try {
      const node = id === void 0 ? void 0 : graph.nodeIfAny(id);
      if (node !== void 0)
        nodes.set(id, node);
    } catch (error) {
      if (!(error instanceof Unread))
        throw error;
      wants.push(...error.wants);
    }
  }
  demand(wants);
  return nodes;
}
function firstHeld(graph, log, commit) {
  const updates = log.updates.slice(0, MOST_UPDATES);
  const nodes = nodesOf(graph, updates.map(({ after }) => after));
  let isExact = creationIn(log) !== void 0;
  for (const { after, at } of updates) {
    const tip = nodes.get(after);
    if (tip !== void 0 && contains(graph, tip, commit))
      return { at, isExact };
    isExact = tip !== void 0;
  }
  return void 0;
}
function lossesIn(graph, log, since = -Infinity) {
  const moves = log.updates.filter(({ kind, before, at, isFastForward }) => kind !== "commit" && kind !== "sent" && !isFastForward && before !== void 0 && at >= since);
  const updates = moves.slice(-MOST_UPDATES);
  const nodes = nodesOf(graph, updates.flatMap(({ before, after }) => [before, after]));
  let isComplete = creationIn(log) !== void 0 && updates.length === moves.length;
  const losses = updates.flatMap((update) => {
    const [before, after] = [nodes.get(update.before), nodes.get(update.after)];
    if (before === void 0 || after === void 0) {
      isComplete = false;
      return [];
    }
    const lost = compare(graph, before, after).own;
    return lost.length ? [{ update, lost, before, after }] : [];
  });
  return { losses, isComplete };
}
var MOST_NEW_COMMITS = 100;
var MOST_LATER_TIPS = 3;
function fatesOn(branch, commits) {
  const { graph, index, name, tip, log } = branch;
  const made = commits.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
  const { losses, isComplete } = lossesIn(graph, log, index.isLongLived(name) ? made - CLOCK_TOLERANCE : void 0);
  const lastLoss = new Map(losses.flatMap(({ lost }, at) => lost.map((node) => [graph.id(node), at])));
  const judged2 = /* @__PURE__ */ new Map();
  const fateOf = (id, earliest) => {
    const at = lastLoss.get(id) ?? -1;
    const loss = losses[at];
    if (!loss || at < earliest)
      return void 0;
    const fate = copiesIn(graph)(loss).get(id) ?? remembered(judged2, at, () => byContent(branch, loss, losses.slice(at + 1))).get(id);
    if (fate?.kind !== "replaced" || contains(graph, tip, graph.node(fate.by)))
      return fate;
    return fateOf(fate.by, at + 1) ?? { kind: "dropped" };
  };
  const found = mapTogether(commits, ({ id }) => [id, fateOf(id, 0)]);
  return { fates: new Map(found.flatMap(([id, fate]) => fate ? [[id, fate]] : [])), isComplete };
}
var copiesIn = oncePer((graph) => oncePer(({ update, lost, before, after }) => {
  if (update.kind === "amend")
    return /* @__PURE__ */ new Map([[graph.id(before), { kind: "replaced", by: graph.id(after) }]]);
  const commits = (nodes) => nodes.map((node) => graph.commit(node));
  const copies = copiesAmong(commits(lost), commits(compare(graph, before, after).missing), true);
  return new Map([...copies].map(([{ id }, copy]) => [id, { kind: "replaced", by: copy.id }]));
}));
function byContent(branch, loss, laterLosses) {
  const { graph } = branch;
  const { kind } = loss.update;
  const isRewind = !compare(graph, loss.before, loss.after).behind;
  const laterTips = [...laterLosses.slice(0, MOST_LATER_TIPS).map(({ before }) => before), branch.tip];
  const isSplit = isRewind && kind === "push";
  const tips = kind === "unlogged" || isSplit ? [] : isRewind ? laterTips : [loss.after];
  const fates = new Map(copiesIn(graph)(loss));
  for (const tip of new Set(tips))
    noteReplaced(branch, loss, tip, fates);
  for (const id of loss.lost.map((node) => graph.id(node)))
    if (!fates.has(id))
      fates.set(id, { kind: "dropped" });
  return fates;
}
function noteReplaced(branch, loss, tip, fates) {
  const { graph, changes } = branch;
  const { missing: gained, own: stillLost } = compare(graph, loss.before, tip);
  const lost = stillLost.map((node) => graph.commit(node)).reverse();
  const open = lost.filter(({ id }) => fates.get(id)?.kind !== "replaced");
  if (!gained.length || !open.length)
    return;
  const newCommits = madeOn(branch, tip, gained);
  const made = { from: newCommits.at(-1)?.parents[0] ?? graph.id(tip), to: graph.id(tip) };
  const oldBase = lost[0]?.parents[0] ?? made.from;
  const fateOf = (commit, droppedSince2) => {
    const [diff, ...newDiffs] = mapTogether([commit, ...newCommits], (each) => changes.diffOfCommit(each));
    const beneath = fates.get(commit.parents[0] ?? "");
    if (isMerge(commit) || diff?.size === 0)
      return beneath?.kind === "replaced" ? beneath : void 0;
    if (!diff || newDiffs.includes(void 0))
      return { kind: "unread" };
    const makerOf = (paths) => newCommits.find((_, at) => paths.some((path) => newDiffs[at]?.has(path)));
    if (!makerOf([...diff.keys()]) && gained.length === newCommits.length)
      return void 0;
    const [files, isIn] = bothOf(() => filesRewritten(changes, { commit, oldBase, droppedSince: droppedSince2, made }), () => changes.isIn(rangeOf(commit), made.to));
    if (!files)
      return { kind: "unread" };
    const by = makerOf(files)?.id ?? (isIn && files.length ? made.to : void 0);
    return by === void 0 ? void 0 : { kind: "replaced", by };
  };
  mapTogether(open, (commit) => fateOf(commit, rangeOf(commit).from));
  const droppedSince = /* @__PURE__ */ new Map();
  for (const commit of open) {
    const { from } = rangeOf(commit);
    const since = droppedSince.get(from) ?? from;
    const fate = fateOf(commit, since);
    if (fate)
      fates.set(commit.id, fate);
    else
      droppedSince.set(commit.id, since);
  }
}
function madeOn({ graph, index, name }, tip, gained) {
  const lines = linesOf2(graph);
  const trunks = index.isLongLived(name) ? [] : index.kinds.longLived.map((trunk) => graph.node(trunk.tip));
  return gained.filter((node) => lines.has(tip, node) && !trunks.some((trunk) => lines.has(trunk, node))).slice(0, MOST_NEW_COMMITS).map((node) => graph.commit(node));
}
function earlierVersionsOn(graph, changes, index, { name, tip, log, isTopic }, sides, own = sides.own) {
  const branch = { graph, changes, index, name, tip: graph.node(tip) };
  const logged = log && fatesOn({ ...branch, log }, own);
  const versions2 = /* @__PURE__ */ new Map();
  for (const commit of own) {
    const fate = logged?.fates.get(commit.id);
    if (fate?.kind === "replaced")
      versions2.set(commit.id, { ...fate, of: name });
    else if (fate && !isMerge(commit))
      versions2.set(commit.id, { kind: "own", doubt: fate.kind, of: name });
  }
  if (!isTopic || logged?.isComplete)
    return versions2;
  const plainPushes = log?.keptBy === "GitHub" ? log.updates.filter(({ isFastForward }) => isFastForward) : [];
  const wasOnlyAdded = (copy) => plainPushes.some(({ before = "", after }) => {
    const [old, next] = [graph.nodeIfAny(before), graph.nodeIfAny(after)];
    return old !== void 0 && next !== void 0 && compare(graph, next, old).own.includes(graph.node(copy.id));
  });
  const unexplained = new Set(own.filter(({ id }) => !logged?.fates.has(id)));
  const isOpen = (original, copy) => unexplained.has(original) && !wasOnlyAdded(copy);
  const alike = replacedByCopies(branch, sides, isOpen);
  const isUntouched = untouchedAmong(own, (commit) => alike.has(commit) || isStale(versions2.get(commit.id)));
  for (const [original, { id: by }] of alike)
    versions2.set(original.id, isUntouched(original) ? { kind: "replaced", by, of: name } : { kind: "own", doubt: "alike", by, of: name });
  return versions2;
}
var MOST_IN_CLONE = 20;
var MOST_PULL_REQUESTS = 5;
var MOST_BY_AUTHOR = 3;
var MOST_SIDE_BRANCHES = 3;
var known3 = oncePer(() => /* @__PURE__ */ new WeakMap());
function lowerBranchesInClone(graph, index, head, parent2) {
  const part = remembered(known3(graph), index.kinds, newParts);
  return part(JSON.stringify([head.head, head.name, parent2.name, parent2.tip, !index.reflogOf]), () => {
    const sides = roughSidesOf(graph, head.head, parent2.tip);
    return [...relatedTopics(graph, index, head, parent2, sides), ...mergedSideBranches(sides)];
  });
}
function relatedTopics(graph, index, { head, name }, parent2, sides) {
  const { ownLine } = sides;
  const { reflogOf, localBranches, deletedBranches, createdFrom } = index;
  const log = name === void 0 ? void 0 : reflogOf?.(name);
  const recorded = index.recordedParents?.get(name ?? "") ?? [];
  const inherited = ownLine.slice(ownLine.findLastIndex(({ id }) => wasMadeOn(log, id)) + 1);
  if (!inherited.length && !recorded.length)
    return [];
  const line2 = ownLine.map(({ id }) => graph.node(id));
  const positionIn2 = earliestContained(graph, line2);
  const hasCopy = copyTest(graph, sides, graph.node(parent2.tip));
  const positions = new Map(ownLine.map(({ id }, at) => [id, at]));
  const source = log && name !== void 0 ? createdFrom?.(name) : void 0;
  const isLogged = (topic) => Boolean(localBranches?.has(topic)) || topic === source || recorded.includes(topic);
  const isAkin = (tip) => positionIn2(tip) < Infinity || hasCopy(tip);
  const existing = tipsAsNodes(graph)(index.kinds.topics).filter((topic) => topic.name !== name && topic.name !== parent2.name && (isLogged(topic.name) || isAkin(topic.node)));
  const [logged, deleted] = bothOf(() => mapTogether(existing, (topic) => ({
    ...topic,
    log: isLogged(topic.name) ? reflogOf?.(topic.name) : void 0
  })), () => (ownLine.length > 1 ? deletedBranches?.() ?? [] : []).map((topic) => ({ ...topic, node: void 0 })));
  const found = [...logged, ...deleted].flatMap(({ node, ...topic }) => {
    const hadAt = (topic.log?.updates ?? []).reduce((least2, { after }) => Math.min(least2, positions.get(after) ?? Infinity), Infinity);
    const leftAt = Math.min(hadAt, node === void 0 ? Infinity : positionIn2(node));
    const isRelated = leftAt < Infinity || node !== void 0 && isAkin(node);
    const isBeneath2 = leftAt >= ownLine.length - inherited.length && (leftAt > 0 || wasMadeOn(topic.log, head));
    return isRelated && (isBeneath2 && inherited.length > 0 || recorded.includes(topic.name)) ? [{ ...topic, leftAt }] : [];
  });
  return found.sort((a, b) => b.leftAt - a.leftAt || byName(a, b)).slice(0, MOST_IN_CLONE).map((topic) => ({ name: topic.name, tip: topic.tip, log: () => topic.log ?? reflogOf?.(topic.name) }));
}
var laterCopiesOf = oncePer((graph) => oncePer((original) => graph.authoredAt(original.authoredAt).filter((node) => isLaterCopy(graph.commit(node), original))));
function copyTest(graph, sides, parentTip) {
  const copies = sides.ownLine.flatMap(laterCopiesOf(graph));
  if (!copies.length)
    return () => false;
  const isInParent = ancestorsOf(graph, [parentTip]);
  const anyIn = earliestContained(graph, copies);
  const unmergedIn = earliestContained(graph, copies.filter((copy) => !isInParent[copy]));
  return (tip) => (isInParent[tip] ? anyIn : unmergedIn)(tip) < Infinity;
}
function mergedSideBranches({ own, ownLine }) {
  const merges = ownLine.filter(isMerge);
  const isOwn = new Set(merges.length ? own.map(({ id }) => id) : []);
  const tips = merges.flatMap(({ parents }) => parents.slice(1).filter((id) => isOwn.has(id)));
  return tips.slice(0, MOST_SIDE_BRANCHES).map((tip) => ({ name: "", tip, log: () => void 0 }));
}
function lowerBranchesOnGitHub(index, { name, isThrifty }, sides) {
  const { mergedPullsWith, mergedPullsFrom, recentTips, reflogOf } = index;
  const oldest = sides.ownLine.at(-1);
  if (!mergedPullsWith || !oldest)
    return [];
  const { own, ownLine, arrivals, arrivalLine } = sides;
  const landedAs = arrivals.map(({ id }) => id);
  const pullsWith = ({ id }) => mergedPullsWith({ commit: id, landedAs });
  const holding = () => {
    const pulls2 = [];
    for (let commit = oldest; commit && pulls2.length < MOST_PULL_REQUESTS; ) {
      const found = pullsWith(commit).filter(({ number }) => !pulls2.some((pull) => pull.number === number));
      if (!found.length)
        break;
      pulls2.push(...found);
      const held = withAncestorsAmong(own, pulls2.flatMap(({ commits }) => commits));
      commit = ownLine.findLast(({ id }) => !held.has(id));
    }
    return pulls2;
  };
  const pushedAtOwnCommit = () => {
    const tips = recentTips?.();
    const names = new Set(ownLine.slice(1).reverse().flatMap(({ id }) => tips?.get(id) ?? []));
    const others = [...names].filter((each) => each !== name && !index.isLongLived(each) && !hasOpenPull(index, each));
    return mapTogether(others.slice(0, MOST_PULL_REQUESTS), (branch) => mergedPullsFrom?.({ branch, landedAs }) ?? []).flat();
  };
  const bySameAuthor = () => {
    const squashes = arrivalLine.filter((commit) => landsPullRequest(commit) && isSamePerson(commit.author, oldest.author));
    const hints = [...[...copiesAmong(own, arrivals).values()].slice(0, 1), ...squashes].slice(0, MOST_BY_AUTHOR);
    return mapTogether(hints, pullsWith).flat();
  };
  const isStacked = ownLine.length > 1;
  const routes = [!isThrifty && holding, isStacked && pushedAtOwnCommit, isStacked && !isThrifty && bySameAuthor];
  const pulls = new Map(mapTogether(routes, (route) => route ? route() : []).flat().map((pull) => [pull.number, pull]));
  return [...pulls.values()].map((pull) => ({
    name: pull.branch ?? `#${pull.number}`,
    tip: pull.head,
    pull,
    log: () => {
      const log = pull.branch === void 0 ? void 0 : reflogOf?.(pull.branch);
      return wasTipOf(log, pull.head) ? log : void 0;
    }
  }));
}
var hasOpenPull = ({ pulls }, name) => pulls?.some(({ branch, fromFork }) => branch === name && !fromFork) ?? false;
function isSamePerson(one, other) {
  const [ours, theirs] = [one, other].map((person) => person.toLowerCase().split(" <"));
  return ours?.[0] === theirs?.[0] || ours?.[1] === theirs?.[1];
}
var MOST_MERGES_FOR_LOWER = 4;
var MOST_BEYOND_HEAD = 250;
function whoseThrough(inquiry, lower) {
  const { graph, changes, index, head, sides } = inquiry;
  const { pull } = lower;
  const found = /* @__PURE__ */ new Map();
  const recorded = pull && whoseByRecord(inquiry, pull, lower.name === head.name ? void 0 : lower.name);
  const listed = withAncestorsAmong(sides.own, pull?.commits ?? []);
  for (const { id } of sides.own)
    if (recorded && listed.has(id))
      found.set(id, recorded);
  if (found.has(lower.tip))
    return found;
  const [tip] = bothOf(() => graph.nodeIfAny(lower.tip), () => pull && lower.log());
  if (tip === void 0)
    return found;
  const landingOf2 = pull ? () => recorded : sharedLandingsOf(inquiry, lower, tip);
  if (!landingOf2)
    return found;
  const apart = sidesOf(graph, graph.node(head.head), tip);
  const isLacked = new Set(apart.own.map(({ id }) => id));
  const asked = sides.own.filter(({ id }) => isLacked.has(id));
  const versions2 = asked.length && apart.arrivals.length ? earlierVersionsOn(graph, changes, index, { ...lower, log: lower.log(), isTopic: true }, apart, asked) : void 0;
  const whoseOf = (id) => {
    if (!isLacked.has(id))
      return landingOf2(id);
    const version = versions2?.get(id);
    const landing = version && landingOf2(version.by ?? lower.tip);
    if (!version || !landing)
      return void 0;
    if (version.by === void 0)
      return version;
    return isStale(landing) ? { ...version, by: landing.by } : landing;
  };
  for (const { id } of sides.own) {
    const whose = whoseOf(id);
    if (whose)
      found.set(id, whose);
  }
  return found;
}
function whoseByRecord(inquiry, { mergeCommit, commits }, of) {
  const { graph, changes, index, tip, sides } = inquiry;
  const witness = graph.commit(graph.node(mergeCommit));
  const claim = wholeOf(witness);
  const revert = [witness, ...sides.own.filter(({ id }) => commits.includes(id))].map((commit) => revertOn(graph, tip, commit, mergeCommit)).find(Boolean);
  if (revert)
    return { kind: "own", doubt: "reverted", by: revert.id };
  return whoseAfter(claim, index.files && lossOf({ graph, changes, tip }, claim), of);
}
var wholeOf = (witness) => ({ commits: [], change: rangeOf(witness), witness, isExact: true });
function sharedLandingsOf(inquiry, lower, tip) {
  const { graph, index, parent: parent2, shared } = inquiry;
  const key = `${lower.name} ${tip} on ${parent2.tip}`;
  const parentTip = graph.node(parent2.tip);
  const comparison = shared(key, () => compare(graph, tip, parentTip));
  if (comparison.own.length > inquiry.sides.own.length + MOST_BEYOND_HEAD)
    return void 0;
  const sides = shared(`${key}, sides`, () => sidesOf(graph, tip, parentTip));
  const recent = inquiry.part(key, () => sides.ownLine.length ? laterThanHead(inquiry, recentArrivals(sides)) : []);
  const apart = shared(`${key}, ${recent.length}`, () => ({ changes: new Changes(index.files), part: newParts() }));
  const { landings } = apart.part("landings", () => ({
    landings: landingsOf({ ...inquiry, ...apart, sides }, lower, recent)
  }));
  const withGap = (answer2) => {
    inquiry.changes.gap ??= apart.changes.gap;
    return answer2;
  };
  return withGap(landings && ((id) => withGap(landings(id))));
}
function laterThanHead({ graph, sides, part }, arrivals) {
  const isBeneath2 = part("beneath", () => {
    const own = sides.own.map(({ id }) => graph.node(id));
    return commonAncestorsOf(graph, bottomsOf(graph, own));
  });
  return arrivals.filter(({ id }) => !isBeneath2[graph.node(id)]);
}
function landingsOf(inquiry, lower, recent) {
  const { graph, changes, index, parent: parent2, part, sides } = inquiry;
  const of = lower.name || void 0;
  const search = sides.ownLine.length ? part("search", () => searchIn({ graph, changes, tip: parent2.tip }, sides, recent, MOST_MERGES_FOR_LOWER)) : void 0;
  const claims = search ? provenRuns(search) : [];
  const isClaimed = new Set(claims.flatMap((claim) => commitsClaimed(sides, claim)));
  const whoseOf = (id) => search && isClaimed.has(id) ? part("whose", () => whoseByClaims(search, claims, of)).get(id) : void 0;
  const likely = search && index.goneUpstream?.has(lower.name) && !whoseOf(lower.tip) && likelyLanding(search);
  const doubt = likely ? { kind: "own", doubt: "maybe-landed", of, by: likely.id } : void 0;
  if (search && !claims.length && !doubt)
    return void 0;
  const isUnmerged = new Set(sides.own.map(({ id }) => id));
  return (id) => {
    if (isUnmerged.has(id))
      return whoseOf(id) ?? doubt;
    const node = graph.node(id);
    const claim = wholeOf(graph.commit(mergeOf(graph, node, graph.node(parent2.tip)) ?? node));
    const loss = lossOf(inquiry, claim, [wholeOf(graph.commit(graph.node(lower.tip)))]);
    return loss ? whoseAfter(claim, loss) : { kind: "landed", by: id, of };
  };
}
function isAllLanded({ changes, index, sides }, whose) {
  const { own, ownLine } = sides;
  if (ownLine.map(({ id }) => whose.get(id)).find(isStale)?.kind !== "landed")
    return false;
  const rest = own.filter(({ id }) => !isStale(whose.get(id)));
  if (rest.length && !index.seesMergesByContent)
    return false;
  const isOwn = new Set(own.map(({ id }) => id));
  return mapTogether(rest, (commit) => {
    const merged = commit.parents.slice(1).find((id) => !isOwn.has(id));
    return merged === void 0 ? changes.isEmpty(commit) : changes.isNothing({ from: merged, to: commit.id });
  }).every(Boolean);
}
function isLandingReversed(graph, whose) {
  const timeOf = (id) => graph.commit(graph.node(id)).committedAt;
  const delays = [...whose].flatMap(([id, each]) => each.kind === "landed" ? [timeOf(each.by) - timeOf(id)] : []);
  return delays.length > 0 && delays.every((delay) => delay < 0);
}
function wasMergedAsItIs(inquiry) {
  const { graph, index, head, parent: parent2 } = inquiry;
  if (head.name === void 0 || merelyPointsAt(index, parent2, head.head))
    return false;
  const log = index.logsKeptBy === "clone" ? index.reflogOf?.(head.name) : void 0;
  const merge2 = mergeOf(graph, graph.node(head.head), graph.node(parent2.tip));
  const hasCommitted = log?.updates.some(({ kind }) => kind === "commit" || kind === "amend") ?? false;
  const hasWork = hasCommitted && wasMadeOn(log, head.head) || merge2 !== void 0 && creationIn(log)?.after !== head.head;
  if (!hasWork)
    return false;
  const landing = graph.commit(merge2 ?? graph.node(head.head));
  if (!index.seesMergesByContent)
    return !revertOn(graph, parent2.tip, landing);
  const loss = lossOf(inquiry, wholeOf(landing));
  return !loss || loss.kind === "unknown";
}
function merelyPointsAt(index, { name, tip }, commit) {
  if (tip !== commit || name === index.defaultBranch)
    return false;
  return !index.isLongLived(name) || index.logsKeptBy === "clone" && creationIn(index.reflogOf?.(name))?.after === tip;
}
var known4 = oncePer(() => /* @__PURE__ */ new WeakMap());
function whoseCommits(graph, index, head, parent2) {
  const { branch, isTopic } = parent2;
  const key = JSON.stringify([
    head,
    branch.name,
    branch.tip,
    isTopic,
    index.seesMergesByContent,
    !index.files,
    !index.reflogOf,
    !index.mergedPullsWith
  ]);
  const { answered, open, shared } = remembered(known4(graph), index.kinds, () => ({
    answered: /* @__PURE__ */ new Map(),
    open: /* @__PURE__ */ new Map(),
    shared: newParts()
  }));
  return remembered(answered, key, () => {
    const inquiry = remembered(open, key, () => {
      const sides = sidesOf(graph, graph.node(head.head), graph.node(branch.tip));
      const changes = new Changes(index.files);
      return { graph, changes, tip: branch.tip, index, head, parent: branch, sides, part: newParts(), shared };
    });
    const ownership = answer(inquiry, isTopic);
    open.delete(key);
    return ownership;
  });
}
function answer(inquiry, isTopic) {
  const { graph, changes, index, sides, part } = inquiry;
  if (!sides.ownLine.length)
    return { ...ALL_OWN, isMerged: wasMergedAsItIs(inquiry) };
  if (sides.fork === void 0)
    return ALL_OWN;
  const whose = part("whose", () => gather(inquiry, isTopic));
  const isMerged = isAllLanded(inquiry, whose) && !(isTopic && isLandingReversed(graph, whose));
  return { whose, isMerged, gap: index.files && changes.gap };
}
function gather(inquiry, isTopic) {
  const { graph, changes, index, head, parent: parent2, sides, part } = inquiry;
  const hasArrivals = sides.arrivalLine.length > 0;
  const searches = hasArrivals && index.files !== void 0 && index.seesMergesByContent === true;
  const lowerBranches = () => {
    if (searches)
      return lowerBranchesInClone(graph, index, head, parent2);
    return hasArrivals ? lowerBranchesOnGitHub(index, head, sides) : [];
  };
  const inParentsLog = () => earlierVersionsOn(graph, changes, index, { ...parent2, log: logOfParent(inquiry, isTopic), isTopic }, sides);
  const throughEach = () => mapTogether([...part("lower branches", lowerBranches).entries()], ([at, lower]) => part(`lower branch ${at}`, () => whoseThrough(inquiry, lower)));
  const [[versions2, throughLower], search] = bothOf(() => bothOf(() => part("versions", inParentsLog), throughEach), () => searches ? part("search", () => searchIn(inquiry, sides)) : void 0);
  const found = /* @__PURE__ */ new Map();
  const note = (more) => {
    for (const [id, whose] of more)
      if (!found.has(id) || !isStale(found.get(id)) && isStale(whose))
        found.set(id, whose);
  };
  note([...versions2].filter(([, whose]) => isStale(whose)));
  const isAllReplaced = throughLower.some((whose) => whose.get(head.head)?.kind === "replaced");
  const direct = search && isAllReplaced ? landedByContent(search) : void 0;
  if (direct?.get(head.head)?.kind === "landed")
    note(direct);
  throughLower.forEach(note);
  const stale = new Map([...found].flatMap(([id, whose]) => isStale(whose) ? [[id, whose.by]] : []));
  if (search)
    note(landedByContent(search, stale));
  note(versions2);
  const isGone = index.goneUpstream?.has(head.name ?? "") && !found.has(head.head);
  const likely = search && isGone && likelyLanding(search);
  if (likely)
    note(sides.own.map(({ id }) => [id, { kind: "own", doubt: "maybe-landed", of: head.name, by: likely.id }]));
  return found;
}
function logOfParent({ index, parent: parent2, sides }, isTopic) {
  if (index.logsKeptBy === "clone")
    return index.reflogOf?.(parent2.name);
  if (!sides.arrivalLine.length)
    return void 0;
  if (isTopic)
    return index.reflogOf?.(parent2.name);
  return sides.ownLine.length > 1 ? (index.forcePushesTo ?? index.reflogOf)?.(parent2.name) : void 0;
}
var NEWEST_COMMITS = 5;
var MOST_PATHS = 20;
var MOST_TRIED = 3;
var known5 = oncePer(() => /* @__PURE__ */ new WeakMap());
var partsOf = (graph, { kinds }) => remembered(known5(graph), kinds, newParts);
function isPlainlyOutstanding(graph, index, work) {
  const { files } = index;
  if (!files?.textOf || !index.seesMergesByContent || !work.shared.length)
    return false;
  const part = partsOf(graph, index);
  const key = JSON.stringify([work.heads, work.shared[0]?.id, work.shared.length, work.parent.name, work.parent.tip]);
  if (!part(key, () => ({ isWorthIt: isWorthATest(graph, index, work) })).isWorthIt)
    return false;
  const tried = part(`${key}, files`, () => filesToTry(graph, index, work));
  if (tried.some((versions2) => addsLineOnlyIn(files, versions2)))
    return true;
  return part(`${key}, oldest`, () => ({ isLeft: isOldestLeft(graph, index, work) })).isLeft;
}
function isWorthATest(graph, index, { heads, parent: parent2 }) {
  const sides = roughSidesOf(graph, heads[0].head, parent2.tip);
  const recent = recentArrivals(sides);
  if (!recent.length || sides.fork === void 0)
    return false;
  if (recent.length >= MANY_ARRIVALS)
    return true;
  const search = searchIn({ graph, changes: new Changes(index.files), tip: parent2.tip }, sides, recent);
  return mayHaveLanded(search, search.line, search.arrivals) && !search.changes.gap;
}
function isOldestLeft(graph, index, work) {
  const { heads, shared, parent: parent2 } = work;
  const [oldest, changes] = [shared.at(-1), new Changes(index.files)];
  if (!oldest || isMerge(oldest) || changes.isEmpty(oldest))
    return false;
  const { tips } = neverReplaced(graph, changes, index, { ...work, shared: [oldest] });
  const isLeftIn = (tip) => {
    const sides = roughSidesOf(graph, tip, parent2.tip);
    const first = sides.ownLine.at(-1);
    if (!first || first.id !== oldest.id && !isLaterCopy(first, oldest))
      return false;
    const mostMerges = heads.some(({ head }) => head === tip) ? void 0 : MOST_MERGES_FOR_LOWER;
    const search = partsOf(graph, index)(`${tip} on ${parent2.tip}, ${mostMerges}`, () => searchIn({ graph, changes: new Changes(index.files), tip: parent2.tip }, sides, void 0, mostMerges));
    return !provenRuns(search, void 0, 1).length && !search.changes.gap;
  };
  return tips.length > 0 && !changes.gap && mapTogether(tips, isLeftIn).every(Boolean);
}
function filesToTry(graph, index, work) {
  const changes = new Changes(index.files);
  const sides = roughSidesOf(graph, work.heads[0].head, work.parent.tip);
  const plain2 = plainRow(work.shared);
  const to = plain2[0]?.id;
  if (to === void 0)
    return [];
  const { commits, tips } = neverReplaced(graph, changes, index, { ...work, shared: plain2 });
  if (!commits.length)
    return [];
  const starts = [commits.slice(0, NEWEST_COMMITS), commits].map((some) => some.at(-1)?.parents[0]);
  const [newest, undone, toFork, ...toTips] = mapTogether([...starts, sides.fork, ...tips], (other = to) => changes.diff({ from: to, to: other }));
  const changed = [...newest ?? []].slice(0, MOST_PATHS);
  if (!changed.length)
    return [];
  const arrived = versionsOf(changes, recentArrivals(sides), changed.map(([path]) => path));
  if (changes.gap)
    return [];
  return changed.flatMap(([path, { before: made }], at) => {
    const sideIn = (diff) => diff?.get(path)?.after ?? made;
    const having = toTips.map(sideIn);
    const versions2 = arrived[at] ?? [];
    if ([made, ...having, ...versions2].some(isAbsent))
      return [];
    return [{ change: { before: sideIn(undone), after: made }, having, lacking: [sideIn(toFork), ...versions2] }];
  }).sort((a, b) => a.lacking.length - b.lacking.length).slice(0, MOST_TRIED);
}
function plainRow(line2) {
  const start = line2.findIndex((commit) => !isMerge(commit));
  const end = line2.findIndex((commit, at) => at > start && isMerge(commit));
  return start < 0 ? [] : line2.slice(start, end < 0 ? void 0 : end);
}
function neverReplaced(graph, changes, index, { heads, shared, parent: parent2 }) {
  const lowers = mapTogether(heads, (head) => lowerBranchesInClone(graph, index, head, parent2)).flat();
  const versions2 = shared.flatMap((commit, position) => [graph.node(commit.id), ...laterCopiesOf(graph)(commit)].map((node) => ({ node, position })));
  const newestIn = earliestContained(graph, versions2.map(({ node }) => node));
  const positionIn2 = (tip) => versions2[newestIn(tip)]?.position ?? Infinity;
  const others = mapTogether([...lowers, { ...parent2, log: () => index.reflogOf?.(parent2.name) }], ({ name, ...other }) => {
    const tip = graph.nodeIfAny(other.tip);
    const position = tip === void 0 ? Infinity : positionIn2(tip);
    const log = tip !== void 0 && newestIn(tip) > 0 && other.log();
    const hasLost = log && fatesOn({ graph, changes, index, name, tip, log }, shared).fates.size > 0;
    return { tip: other.tip, position, hasLost };
  });
  const isGone = [...heads, ...lowers].some(({ name = "" }) => index.goneUpstream?.has(name));
  if (isGone || others.some(({ hasLost }) => hasLost))
    return { commits: [], tips: [] };
  const holders = others.filter(({ position }) => position === 0).map(({ tip }) => tip);
  const copies = shared.slice(0, 1).flatMap(laterCopiesOf(graph));
  return {
    commits: shared.slice(0, Math.min(...others.map(({ position }) => position || Infinity))),
    tips: [.../* @__PURE__ */ new Set([...heads.map(({ head }) => head), ...holders, ...copies.map((node) => graph.id(node))])]
  };
}
var SAME_PUSH_SECONDS = 10;
var CREATED_FROM = "the reflog shows that the branch was created from it";
function cutOrderOf(graph, { createdFrom }, head, other, fork) {
  if (head.log?.keptBy === "GitHub")
    return other.log && byPushes(graph, head.log, other.log, other.tip, fork);
  const [isOurs, isTheirs] = [head, other].map(({ log }) => wasMadeOn(log, graph.id(fork)));
  const hasMoved = wasMovedSinceCreation(head.log);
  if (isTheirs && !isOurs)
    return { kind: "parent", rank: 1, because: "the reflog shows that the branch's first commits were made on it" };
  if (head.log && (!hasMoved || isOurs === isTheirs) && createdFrom?.(head.name) === other.name)
    return { kind: "parent", rank: hasMoved ? 2 : 0, because: CREATED_FROM };
  if (!head.log)
    return void 0;
  if (isOurs && !isTheirs)
    return { kind: wasSplitOff(graph, head.log, other.log, fork) ? "split" : "child" };
  const hasOurEarlierTip = () => compare(graph, other.tip, fork).own.some((node) => wasMadeOn(head.log, graph.id(node)));
  const isCutFromHead = other.log && (isOurs || !wasMovedSinceCreation(other.log)) && createdFrom?.(other.name) === head.name || !isTheirs && hasOurEarlierTip();
  return isCutFromHead ? { kind: "child" } : void 0;
}
function wasSplitOff(graph, older, younger, fork) {
  const creation = creationIn(younger);
  return creation?.after === graph.id(fork) && !tipsAt(older, creation.at).includes(creation.after);
}
function byPushes(graph, ours, theirs, theirTip, fork) {
  const [we, they] = [firstHeld(graph, ours, fork), firstHeld(graph, theirs, fork)];
  if (!we || !they)
    return void 0;
  const cameFirst = (a, b) => b.isExact && a.at + SAME_PUSH_SECONDS < b.at;
  if (cameFirst(they, we) && !wasSplitOff(graph, theirs, ours, fork))
    return {
      kind: "parent",
      rank: they.at,
      because: "GitHub's record of pushes shows that it had the shared commits first"
    };
  if (!cameFirst(we, they))
    return void 0;
  if (wasSplitOff(graph, ours, theirs, fork))
    return { kind: "split" };
  return { kind: theirTip === fork ? "copy" : "child" };
}
var headOfSubject = (subject) => ({
  head: subject.head,
  name: subject.localName ?? ownNameOf(subject),
  isThrifty: subject.isVerdictOnly
});
function mergedTopic(graph, subject, index, { origin, candidates, line: line2 }, topic) {
  if (topic.isLongLived || !origin || origin.name === topic.name || hasOpenPull(index, topic.name))
    return void 0;
  const lower = candidates.filter(({ name, isLongLived, leftAt }) => name !== topic.name && !isLongLived && leftAt < origin.leftAt).sort((a, b) => a.leftAt - b.leftAt || byName(a, b)).find((other) => isBeneath(graph, index, other, topic));
  const found = mapTogether([origin, ...lower ? [lower] : []], (into) => {
    const parent2 = { branch: into.branch, isTopic: !into.isLongLived };
    const shared = line2.slice(topic.leftAt, Math.min(into.leftAt, into.distance));
    const heads = [{ head: topic.branch.tip, name: topic.name }, headOfSubject(subject)];
    const inBoth2 = shared.filter((node) => linesOf2(graph).has(topic.tip, node)).map((node) => graph.commit(node));
    if (isPlainlyOutstanding(graph, index, { heads, shared: inBoth2, parent: into.branch }))
      return [];
    const [ofTopic, ofHead] = bothOf(() => whoseCommits(graph, index, heads[0], parent2), () => shared.length ? whoseCommits(graph, index, heads[1], parent2) : ALL_OWN);
    if (!into.isLongLived && isLandingReversed(graph, ofTopic.whose))
      return [];
    const isDoneWith = (node) => {
      const whose = ofHead.whose.get(graph.id(node));
      const wasTrunks = into.isLongLived && doubtIn(whose) === "dropped" && whose?.of === into.name;
      return isStale(whose) || wasTrunks || doubtIn(whose) === "maybe-landed";
    };
    const isWhole = ofTopic.isMerged;
    const isDone = isWhole || doubtIn(ofTopic.whose.get(topic.branch.tip)) === "maybe-landed";
    const hasLanded2 = into.isLongLived || shared.some((node) => ofTopic.whose.get(graph.id(node))?.kind === "landed");
    return isDone || hasLanded2 && shared.length > 0 && shared.every(isDoneWith) ? [{ branch: topic.branch, into: into.name, isWhole }] : [];
  });
  return found.flat()[0];
}
function isBeneath(graph, index, other, topic) {
  if (index.basesBelow(topic.name).includes(other.name))
    return true;
  if (index.basesBelow(other.name).includes(topic.name))
    return false;
  const merge2 = mergeOf(graph, topic.tip, other.tip);
  if (merge2 !== void 0 && wasRequested(graph.commit(merge2)))
    return true;
  const order = orderByReflogs(graph, index, topic, other);
  if (order === "parent" || order === "child")
    return order === "parent";
  const isCutFromTopic = linesOf2(graph).has(other.tip, topic.tip);
  return merge2 === void 0 && !isCutFromTopic && other.leftAt > topic.leftAt;
}
var wasRequested = (merge2) => landsPullRequest(merge2) || landsMergeRequest(merge2);
function orderByReflogs(graph, index, topic, other) {
  const fork = linesOf2(graph).lastShared(topic.tip, other.tip);
  if (index.logsKeptBy !== "clone" || fork === void 0 || fork === topic.tip)
    return void 0;
  const logged = ({ name }) => ({ name, log: index.reflogOf?.(name) });
  const [ofTopic, ofOther] = bothOf(() => logged(topic), () => logged(other));
  return cutOrderOf(graph, index, ofTopic, { ...ofOther, tip: other.tip }, fork)?.kind;
}
var isTopicIn = ({ index, lineage }, name) => !index.isLongLived(name) && !lineage.longLived.has(name);
function ownershipAgainst(graph, { parent: parent2, status }, traced) {
  const { subject, lineage, index, settings } = traced;
  const closed = subject.pull?.closed;
  if (closed)
    return { ...ALL_OWN, isMerged: closed.isMerged };
  const mayBeMerged = status === "contained" || index.seesMergesByContent === true && status !== "rebased";
  const isWatched = settings.watchOwn !== void 0 && status === "behind";
  if (subject.isVerdictOnly && !mayBeMerged && !isWatched)
    return ALL_OWN;
  if (lineage.isLongLived && !subject.asPullRequest)
    return ALL_OWN;
  const ownership = whoseCommits(graph, index, headOfSubject(subject), {
    branch: parent2,
    isTopic: isTopicIn(traced, parent2.name)
  });
  const isOpen = subject.asPullRequest === true && status !== "contained";
  return lineage.isLongLived || isOpen ? { ...ownership, isMerged: false } : ownership;
}
function ownershipIn(graph, traced) {
  const [divergence] = traced.lineage.divergences;
  return divergence ? ownershipAgainst(graph, divergence, traced) : { ...ALL_OWN, isMerged: Boolean(traced.subject.pull?.closed?.isMerged) };
}
var MOST_SEARCHED = 1e3;
var isWatching = ({ watchPaths, watchOwn }) => watchPaths.hasAny || watchOwn !== void 0;
var folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
function watchedChanges(graph, divergence, traced) {
  const { subject, index, settings } = traced;
  const { parent: parent2, mergeBases } = divergence;
  const pathsIn = (ranges) => [
    ...new Set(mapTogether(ranges, (range) => {
      const diff = index.files?.diffOf(range);
      if (diff)
        return [...diff.keys()];
      throw new HistoryError(`The files that ${quoted(parent2.name)} has changed cannot be read, and ${settings.watchOwn ? "watch-own" : "watch-paths"} needs them.`, subject.checkout ? "In a partial clone, add --fetch." : "Run the job again.");
    }).flat())
  ];
  const { whose } = settings.watchOwn ? ownershipAgainst(graph, divergence, traced) : ALL_OWN;
  const starts = settings.watchOwn ? mergeBases.map((base) => startOfOwn(graph, divergence.own, base, (id) => isStale(whose.get(id)))) : [];
  const [theirs, ours] = bothOf(() => pathsIn(mergeBases.map((from) => ({ from, to: parent2.tip }))), () => new Set(pathsIn(starts.map((from) => ({ from, to: subject.head })))));
  const bareFolder = settings.watchPaths.literals.find((name) => theirs.some((path) => path.startsWith(`${name}/`) && !settings.watchPaths.matches(path)));
  if (bareFolder !== void 0)
    throw new SettingError(`watch-paths: ${quoted(bareFolder)} is a folder, so it matches no file, and would let every branch pass.`, `Write ${quoted(`${bareFolder}/**`)}.`);
  const folders = new Set(settings.watchOwn === "folders" ? [...ours].map(folderOf) : []);
  const isInOwnFolder = (path) => {
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1)))
      if (folders.has(folder))
        return true;
    return !path.includes("/") && folders.has("");
  };
  return theirs.filter((path) => ours.has(path) || isInOwnFolder(path) || settings.watchPaths.matches(path));
}
var matchedIn = oncePer((diff) => {
  const answers = /* @__PURE__ */ new Map();
  return (pattern) => {
    const answer2 = answers.get(pattern) ?? [...diff.keys()].some((path) => pattern.matches(path));
    answers.set(pattern, answer2);
    return answer2;
  };
});
function unmatchedPatterns({ parent: parent2 }, { subject, index, settings }) {
  const everything = { from: emptyTreeLike(parent2.tip), to: parent2.tip };
  let unmatched = settings.watchPaths.patterns.filter(({ isNegated }) => !isNegated);
  for (const range of [everything, { from: parent2.tip, to: subject.head }]) {
    if (!unmatched.length)
      break;
    const diff = index.files?.diffOf(range);
    if (!diff)
      return void 0;
    unmatched = unmatched.filter((pattern) => !matchedIn(diff)(pattern));
  }
  return unmatched.map(({ text: text2 }) => text2);
}
function commitsChanging(paths, { missingLine }, { subject, index }) {
  if (!index.hasAllTrees || subject.isVerdictOnly)
    return [];
  const watched = new Set(paths);
  return mapTogether(missingLine.slice(0, MOST_SEARCHED), (commit) => [...index.files?.diffOf(rangeOf(commit))?.keys() ?? []].some((path) => watched.has(path)) ? [commit] : []).flat();
}
var upToDate = (graph, divergence, subjectCase) => {
  const { settings, now } = subjectCase;
  const { maxBehind, maxBehindDays } = settings;
  if (!divergence.behind)
    return void 0;
  const isTolerant = maxBehind !== void 0 || maxBehindDays !== void 0 || isWatching(settings);
  const isTooOld = maxBehindDays !== void 0 && divergence.missingLine.some(({ committedAt }) => committedAt < now - maxBehindDays * DAY);
  if (!isTolerant || isTooOld || divergence.behind > (maxBehind ?? Infinity))
    return { kind: "behind" };
  const files = isWatching(settings) ? watchedChanges(graph, divergence, subjectCase) : [];
  return files.length ? { kind: "watched", files, commits: commitsChanging(files, divergence, subjectCase) } : void 0;
};
var noneOf = (kind, commits) => commits.length ? { kind, commits } : void 0;
var CHECKS = {
  rebased: (graph, divergence, subjectCase) => upToDate(graph, divergence, subjectCase) ?? (divergence.status === "rebased" ? void 0 : noneOf("merged-in", divergence.mergesOfParent)),
  "up-to-date": upToDate,
  linear: (_, { own }) => noneOf("merges", own.filter(isMerge)),
  "no-fixups": (_, { own }) => noneOf("fixups", own.filter(isFixup)),
  "no-conflicts": (_, { status, parent: parent2, mergeBases }, { subject, index }) => {
    if (status !== "behind")
      return void 0;
    const files = index.conflictsIn({ head: subject.head, tip: parent2.tip, bases: mergeBases });
    return files && { kind: "conflicts", files };
  }
};
function historyProblems(graph, divergence, subjectCase) {
  const required = HISTORY_REQUIREMENTS.filter((name) => subjectCase.settings.require.includes(name));
  if (divergence.status === "contained")
    return [];
  if (subjectCase.lineage.landedParent)
    return required.slice(0, 1).map((violation) => ({ kind: "landed-parent", violation, divergence }));
  return mapTogether(required, (violation) => {
    const problem = divergence.status === "unrelated" ? { kind: "unrelated" } : CHECKS[violation](graph, divergence, subjectCase);
    return problem ? [{ ...problem, violation, divergence }] : [];
  }).flat();
}
function checkBase({ subject, lineage: { rule, choice }, index }) {
  const base = choice.candidates[0]?.name;
  if (!rule || base === void 0 || choice.source === "rules" || choice.source === "history")
    return void 0;
  const bottom = choice.source === "input" ? void 0 : bottomOfStack(index, base, subject.pull?.stackBase);
  return [base, bottom ?? base].some((name) => isAllowedBy(rule, index, name) || isMachineMade(name)) ? void 0 : { kind: "wrong-base", violation: "follows-rules", rule, base: bottom ?? base };
}
function bottomOfStack(index, base, stackBase) {
  const lowest = index.basesBelow(base).at(-1);
  if (stackBase === void 0 || lowest !== void 0 && index.isLongLived(lowest))
    return lowest;
  return index.basesBelow(stackBase).at(-1) ?? stackBase;
}
function checkCut({ lineage: { rule, wrongCut } }) {
  return rule && wrongCut && { kind: "wrong-cut", violation: "follows-rules", rule, cut: wrongCut };
}
function checkName({ subject, lineage, settings }) {
  if (lineage.rule && subject.branch !== void 0)
    return void 0;
  return { kind: "unnamed", violation: "named", patterns: settings.rules.map(({ pattern }) => pattern.text) };
}
function othersCommitsIn(graph, plan, traced) {
  if (plan.mergeMessage !== void 0 || !isTopicIn(traced, plan.divergence.parent.name))
    return void 0;
  return ofTrunk(graph, plan, traced) ?? ofAnotherLayer(graph, plan, traced);
}
function ofTrunk(graph, { head, todo }, { lineage: { origin } }) {
  if (!origin)
    return void 0;
  const lacked = new Set(compare(graph, graph.node(head), graph.node(origin.tip)).own);
  const nodes = todo.map(({ commit }) => graph.node(commit)).filter((node) => !lacked.has(node));
  const commits = nodes.map((node) => graph.commit(node)).reverse();
  return commits.length ? { kind: "others-commits", commits, of: origin.name, isTrunk: true } : void 0;
}
function ofAnotherLayer(graph, plan, { subject, index }) {
  const dropped = plan.doubted.filter(({ doubt }) => doubt === "dropped").map(({ commit }) => commit);
  if (!dropped.length)
    return void 0;
  const known8 = [subject.branch ?? "", plan.divergence.parent.name];
  const others = index.kinds.topics.filter(({ name, tip }) => tip !== plan.head && !known8.some((each) => each === name || isBackupName(name, each)));
  const belongsTo = ({ name, tip }, commit) => {
    const copies = graph.authoredAt(commit.authoredAt).filter((node) => isLaterCopy(graph.commit(node), commit));
    const versions2 = [graph.node(commit.id), ...copies];
    const isMaker = index.logsKeptBy === "clone" && wasMadeOn(index.reflogOf?.(name), commit.id);
    return versions2.some((node) => node === graph.node(tip) || isMaker && contains(graph, graph.node(tip), node));
  };
  return mapTogether(others, (other) => {
    const commits = dropped.filter((commit) => belongsTo(other, commit));
    return { kind: "others-commits", commits, of: other.name, isTrunk: false };
  }).find(({ commits }) => commits.length);
}
var FARTHEST_MEETING = 2e3;
function dilemmaIn(graph, plan, traced) {
  const { subject, index } = traced;
  if ([subject.branch, plan.divergence.parent.name].some((name) => name?.includes("\uFFFD")))
    return { kind: "unspellable" };
  const doubted = plan.doubted.filter(({ doubt, of = "" }) => doubt === "dropped" ? of === plan.divergence.parent.name && !isTopicIn(traced, of) : doubt === "unread" || doubt === "maybe-landed");
  if (doubted.length)
    return { kind: "undecided", doubted };
  const others = othersCommitsIn(graph, plan, traced);
  if (others)
    return others;
  const pick = lonePickIn(plan);
  const isTakenBack = (commit) => revertAmong(commit, plan.replayed.toReversed()) !== void 0 || new Changes(index.files).isAbsentFrom(rangeOf(commit), plan.head);
  return pick && isTakenBack(pick) ? { kind: "undoes-pick", commits: [pick] } : void 0;
}
function lonePickIn({ leftOut }) {
  const [only, another] = leftOut.filter(({ excuse }) => excuse.kind === "landed");
  const isPick2 = only?.excuse.kind === "landed" && only.excuse.isPick && only.excuse.of === void 0;
  return isPick2 && !another ? only.commit : void 0;
}
function obstacleTo(graph, plan, { files, hasAllTrees }) {
  if (plan.mergeMessage !== void 0)
    return void 0;
  const foreign = foreignMerges(graph, plan);
  if (foreign.length)
    return { kind: "foreign-history", commits: foreign };
  const reverts = contestedReverts(plan);
  const isTried = hasAllTrees && files?.alteredBy && mayAlterFiles(plan, files) && (reverts.length > 0 || !(conflictsAsOne(plan, files) || stopsAtOnce(plan, files)));
  const altered = isTried ? files.alteredBy?.(plan) : void 0;
  if (altered)
    return altered.length ? { kind: "alters-files", files: altered } : void 0;
  return reverts.length ? { kind: "reverts", commits: reverts } : void 0;
}
function foreignMerges(graph, { merges, divergence: { own, fork } }) {
  const byId = new Map(own.map((commit) => [commit.id, commit]));
  const startOf = (side) => {
    let id = side;
    for (let commit = byId.get(side); commit; commit = byId.get(id ?? ""))
      id = commit.parents[0];
    return id;
  };
  const isForeign = (side) => {
    const start = startOf(side);
    return start === void 0 || fork === void 0 || !linesMeet(graph, graph.node(start), graph.node(fork));
  };
  return merges.filter(({ parents }) => parents.slice(1).some((side) => byId.has(side) && isForeign(side)));
}
function linesMeet(graph, one, other) {
  const passed = /* @__PURE__ */ new Set();
  let ends = [one, other];
  for (let left = FARTHEST_MEETING; left > 0; left--) {
    const [newer, ...rest] = ends.sort((a, b) => graph.commit(b).committedAt - graph.commit(a).committedAt);
    if (newer === void 0)
      break;
    if (passed.has(newer) || rest.includes(newer))
      return true;
    passed.add(newer);
    ends = [...rest, ...graph.parents(newer).slice(0, 1)];
  }
  return false;
}
function mayAlterFiles({ replayed, merges, divergence: { fork }, onto }, files) {
  if (merges.length)
    return true;
  if (replayed.length < 2 || fork === void 0 || fork === onto)
    return false;
  const [theirs, ...ours] = mapTogether([{ from: fork, to: onto }, ...replayed.map(({ id, parents: [from = id] }) => ({ from, to: id }))], files.diffOf);
  const contested = ours.flatMap((diff) => [...diff?.keys() ?? []].filter((path) => theirs?.has(path)));
  return new Set(contested).size < contested.length;
}
function conflictsAsOne({ isLinear, stretches: [only, another], replayed, onto }, files) {
  const from = replayed[0]?.parents[0];
  if (!isLinear || !only || another || from === void 0)
    return false;
  return Boolean(new Changes(files).conflictsOn({ from, to: only.upTo }, onto)?.length);
}
function stopsAtOnce({ isLinear, replayed: [first], onto }, files) {
  return !isLinear && first !== void 0 && Boolean(new Changes(files).conflictsOn(rangeOf(first), onto)?.length);
}
function contestedReverts({ replayed, leftOut, merges, divergence }) {
  const groups = /* @__PURE__ */ new Map();
  for (const commit of replayed) {
    const { original } = unwrapReverts(commit);
    groups.set(original, { own: [...groups.get(original)?.own ?? [], commit], size: 0, hasRevert: false });
  }
  const suspects = [...groups].filter(([, { own }]) => merges.length > 0 || own.length > 1);
  if (!suspects.length)
    return [];
  const arrivals = divergence.arrivals.map(unwrapReverts);
  const theirs = new Set(arrivals.map(({ original }) => original));
  const merged = merges.length ? leftOut.map(({ commit }) => commit) : [];
  for (const { original, reverts } of [...replayed, ...merged].map(unwrapReverts).concat(arrivals)) {
    const group = groups.get(original);
    if (group)
      Object.assign(group, { size: group.size + 1, hasRevert: group.hasRevert || reverts > 0 });
  }
  return suspects.flatMap(([original, { own, size, hasRevert }]) => hasRevert && size > 2 && (merges.length > 0 || theirs.has(original)) ? own.toReversed() : []);
}
function planOf(head, divergence, needs) {
  const { excuses, whose, reverts, foldsFixups, mergeMessage } = needs;
  const { own, ownLine, mergeBases, parent: parent2 } = divergence;
  const bottom = bottomOf(own, (id) => excuses.has(id));
  const skipped = new Set(ownLine.filter((commit) => excuses.has(commit.id) && !bottom.has(commit.id) && !isMerge(commit)));
  const isLeftOut = (commit) => bottom.has(commit.id) || skipped.has(commit);
  const kept = own.filter((commit) => !isLeftOut(commit));
  const replayed = kept.filter((commit) => !isMerge(commit)).reverse();
  const merges = kept.filter(isMerge);
  const targets = foldsFixups && mergeMessage === void 0 ? fixupTargets(replayed) : /* @__PURE__ */ new Map();
  const targetSubjects = new Set([...targets.values()].map(({ subject }) => subject));
  const stretches = [];
  let after = [...mergeBases, ...tipsAmong(own.filter(({ id }) => bottom.has(id)))];
  const line2 = ownLine.filter(({ id }) => !bottom.has(id)).reverse();
  line2.forEach((commit, at) => {
    const next = line2[at + 1];
    if (skipped.has(commit))
      after = [commit.id];
    else if (!next || skipped.has(next))
      stretches.push({ after, upTo: commit.id });
  });
  let above;
  const leftOut = own.filter(isLeftOut).flatMap((commit) => {
    above = excuses.get(commit.id) ?? above;
    return above ? [{ commit, excuse: above }] : [];
  });
  return {
    head,
    onto: parent2.tip,
    todo: todoList(replayed, targets),
    stretches,
    isLinear: !merges.length,
    isContained: !own.length,
    mergeMessage,
    keepsEmpty: targets.size > 0 && divergence.arrivals.some(({ subject }) => targetSubjects.has(subject)),
    divergence,
    replayed,
    leftOut,
    through: skipped.size ? void 0 : ownLine.find(({ id }) => bottom.has(id))?.id,
    doubted: doubtedAmong(kept, whose),
    reverts,
    merges,
    foldsFixups: targets.size > 0,
    lineMarks: mapTogether(replayed, (commit) => commit.lineMarks?.() ?? "").join("")
  };
}
var doubtedAmong = (commits, whose) => commits.flatMap((commit) => {
  const found = whose.get(commit.id);
  return found?.kind === "own" && found.doubt !== void 0 && !isMerge(commit) ? [{ ...found, commit }] : [];
});
function planOnto(graph, divergence, { whose }, { subject, lineage: { wrongCut }, settings }, more = []) {
  const isMerging2 = settings.fixBy === "merge";
  const isPast = ({ by }) => isMerging2 && contains(graph, graph.node(subject.head), graph.node(by));
  const excuses = new Map(more);
  for (const [id, found] of whose)
    if (isStale(found) && !isPast(found))
      excuses.set(id, found);
  if (wrongCut && !isMerging2 && settings.require.includes("follows-rules"))
    for (const id of wrongCut.commits)
      excuses.set(id, { kind: "forbidden", of: wrongCut.branch });
  const into = subject.localName ?? subject.branch;
  return planOf(subject.head, divergence, {
    excuses,
    whose,
    reverts: revertsBeneath(graph, divergence, divergence.parent.tip),
    foldsFixups: settings.require.includes("no-fixups"),
    mergeMessage: isMerging2 ? `Merge branch '${divergence.parent.name}'${into === void 0 ? "" : ` into ${into}`}` : void 0
  });
}
var FIXED_BY_MERGE = ["behind", "watched", "conflicts"];
var FIXED_BY_REBASE = [...FIXED_BY_MERGE, "merged-in", "merges", "wrong-cut"];
var IN_THE_WAY = ["wrong-base", "unrelated", "landed-parent"];
function fixes({ foldsFixups, mergeMessage }, problem) {
  const { kind } = problem;
  if (mergeMessage !== void 0)
    return FIXED_BY_MERGE.includes(kind);
  return FIXED_BY_REBASE.includes(kind) || kind === "fixups" && foldsFixups;
}
var isWorthIt = (plan, problems) => !problems.some(({ kind }) => IN_THE_WAY.includes(kind)) && problems.some((problem) => fixes(plan, problem));
var MOST_REMEDIES = 5;
var FEW_COMMITS = 20;
var isQuickToPlan = ({ own }) => own.length <= FEW_COMMITS && !own.some(isMerge);
var mustNotBeRebased = ({ subject, lineage, settings }) => settings.fixBy === "rebase" && lineage.isLongLived && ownNameOf(subject) !== void 0;
function remedyFor(graph, plan, ownership, traced) {
  const { subject, index } = traced;
  const obstacle = dilemmaIn(graph, plan, traced) ?? obstacleTo(graph, plan, index);
  const line2 = lineFor(graph, subject, plan);
  if (obstacle?.kind === "undoes-pick" || obstacle?.kind === "others-commits" && !obstacle.isTrunk)
    return { plan, obstacle, keep: line2 };
  if (obstacle?.kind !== "undecided" && (obstacle || !line2))
    return { plan, obstacle: obstacle ?? { kind: "no-line" } };
  const rebasing2 = { ...traced, settings: { ...traced.settings, fixBy: "rebase" } };
  const chosen = (obstacle?.doubted ?? plan.doubted).map(({ commit }) => [commit.id, { kind: "chosen" }]);
  const drop = chosen.length ? lineFor(graph, subject, planOnto(graph, plan.divergence, ownership, rebasing2, chosen)) : void 0;
  return obstacle ? { plan, obstacle, keep: line2, drop } : { plan, line: line2, drop: plan.mergeMessage === void 0 ? drop : void 0 };
}
function fixFor(graph, subjectCase, { problems }, copy, push) {
  const { subject, lineage } = subjectCase;
  if (!problems.length || subject.isVerdictOnly || mustNotBeRebased(subjectCase))
    return void 0;
  const failing = problems.find((problem) => "divergence" in problem)?.divergence;
  const divergences = [...new Set([failing ?? [], lineage.divergences].flat())].slice(0, MOST_REMEDIES);
  const remediesFor = (divergence2) => {
    const ownership = ownershipAgainst(graph, divergence2, subjectCase);
    const plan = planOnto(graph, divergence2, ownership, subjectCase);
    const own = [
      ...historyProblems(graph, divergence2, subjectCase),
      ...problems.filter((problem) => !("divergence" in problem))
    ];
    return isWorthIt(plan, own) ? [remedyFor(graph, plan, ownership, subjectCase)] : [];
  };
  const slow = subject.checkout ? divergences.slice(1).filter((each) => !isQuickToPlan(each)) : [];
  const quick = divergences.filter((each) => !slow.includes(each));
  const quickRemedies = mapTogether(quick, remediesFor).flat();
  const remedies = quickRemedies.length ? quickRemedies : mapTogether(slow, remediesFor).flat();
  const [first] = remedies;
  if (!first)
    return void 0;
  const { divergence, leftOut } = first.plan;
  const takesAnything = leftOut.length > 0 || isTopicIn(subjectCase, divergence.parent.name) && divergence.behind > 0;
  const isGuess = lineage.choice.confidence === "ambiguous" && (takesAnything || divergence !== failing);
  return {
    remedies,
    unplanned: quickRemedies.length ? slow.map(({ parent: parent2 }) => parent2) : [],
    command: isGuess || copy.unseen ? void 0 : first.line?.command,
    push
  };
}
var ownerOf = ({ headRepository }) => headRepository?.split("/")[0];
function nameOf({ branch, head, pull } = {}) {
  if (branch === void 0)
    return head === void 0 ? "the branch" : commitSpan(head);
  const isNamesake = pull?.fromFork && (branch === pull.base || isLongLivedName(branch));
  return code(isNamesake ? `${ownerOf(pull) ?? "fork"}:${branch}` : branch);
}
function violationTextOf(problem, judged2) {
  const words = "divergence" in problem ? aboutHistory(problem, judged2) : aboutPolicy(problem, judged2);
  const { commits = [], files = [] } = "divergence" in problem ? problem : {};
  const listing = problem.kind === "behind" ? { commits: problem.divergence.missingLine, total: problem.divergence.behind } : { commits, files };
  return {
    ...words,
    ...listing,
    violation: problem.violation,
    advice: insteadOfRebase(problem, judged2) ?? words.advice
  };
}
function insteadOfRebase(problem, judged2) {
  const needsRewrite = problem.kind === "wrong-cut" || problem.kind === "fixups";
  if (judged2.settings.fixBy === "merge" && needsRewrite)
    return say`No merge can fix this, since it takes rewriting the branch. Put the work on a new branch${problem.kind === "fixups" ? ", with the fixups folded in" : " cut from an allowed parent"}, and open a pull request for that.`;
  const takesRebase = problem.kind === "wrong-cut" || "divergence" in problem && problem.kind !== "unrelated" && problem.kind !== "landed-parent";
  return takesRebase && mustNotBeRebased(judged2) ? say`${nameOf(judged2.subject)} looks long-lived, and rewriting such a branch does harm. If it is one, list it in the ${code("long-lived")} setting; if not, move the work to a topic branch.` : void 0;
}
var BRIEFS = {
  rebased: (parent2) => say`is not rebased on ${parent2}`,
  "up-to-date": (parent2) => say`is not up to date with ${parent2}`,
  linear: () => say`has merge commits`,
  "no-fixups": () => say`has fixup commits`,
  "no-conflicts": (parent2) => say`conflicts with ${parent2}`
};
function aboutHistory(problem, { settings, lineage }) {
  const { divergence, commits = [], files = [] } = problem;
  const parent2 = code(divergence.parent.name);
  const brief = BRIEFS[problem.violation](parent2);
  switch (problem.kind) {
    case "unrelated":
      return {
        brief: say`shares no history with ${parent2}`,
        why: say`Git cannot merge two branches that have no commit in common.`,
        detail: [],
        advice: say`Check that ${parent2} is the right parent. If it is, cut a new branch from it and cherry-pick the work.`
      };
    case "landed-parent": {
      const into = lineage.landedParent?.into ?? "";
      return {
        brief: say`goes into ${parent2}, which has been merged`,
        why: say`Work that is merged into ${parent2} now will never reach ${code(into)}.`,
        detail: [],
        advice: say`Change ${lineage.choice.source === "input" ? code("base-branch") : "the pull request's base"} to ${code(into)}.`
      };
    }
    case "behind":
      return {
        brief,
        why: say`${parent2} has moved on, so the branch has not been tested with the code that it would be merged into.`,
        detail: say`It is ${count(divergence.behind, "commit")} behind${allowanceFor(divergence.missingLine, settings)}:`
      };
    case "watched":
      return {
        brief,
        why: say`${parent2} has changed files that this repository watches, and the branch has not been tested with those changes.`,
        detail: say`It is ${count(divergence.behind, "commit")} behind, and lacks changes to ${count(files.length, "watched file")}:`
      };
    case "merged-in":
      return {
        brief,
        why: say`This repository wants a branch to sit on top of its parent, with no merge of the parent in it.`,
        detail: say`It took ${parent2} in by ${count(commits.length, "merge")}:`
      };
    case "merges":
      return {
        brief,
        why: say`This repository keeps its history in one straight line.`,
        detail: say`It has ${count(commits.length, "merge")} of its own:`
      };
    case "fixups":
      return {
        brief,
        why: say`A commit that starts with ${code("fixup!")}, ${code("squash!")} or ${code("amend!")} is meant to be folded into another before the merge.`,
        detail: say`It has ${count(commits.length, "commit")} still to be folded in:`,
        advice: commits.length > fixupTargets(divergence.own.toReversed()).size ? say`A fixup that names no commit of this branch cannot be folded in by itself: reword it, or move it by hand, in ${code("git rebase --interactive")}.` : void 0
      };
    case "conflicts":
      return {
        brief,
        why: say`It cannot be merged until somebody has resolved the conflicts.`,
        detail: say`Merging it would stop at ${count(files.length, "file")}:`
      };
  }
}
function allowanceFor(missing, { maxBehind, maxBehindDays }) {
  const limits = maxBehind === void 0 ? [] : [`max-behind is ${maxBehind}`];
  if (maxBehindDays !== void 0) {
    const oldest = missing.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
    const day = new Date(Math.min(oldest, 1e6 * DAY) * 1e3).toISOString().slice(0, 10);
    limits.push(`the oldest is from ${day}, and max-behind-days is ${maxBehindDays}`);
  }
  return limits.length ? ` (${limits.join("; ")})` : "";
}
var allowedBy = ({ pattern, parents }) => say`The rule for ${code(pattern.text)} allows ${parents.hasAny ? listOf(parents.texts, "or") : "no parent"}`;
function aboutPolicy(problem, { subject, lineage: { choice } }) {
  switch (problem.kind) {
    case "wrong-base": {
      const { rule, base } = problem;
      const setting = choice.source === "input" ? code("base-branch") : choice.source === "recorded" ? say`the recorded parent, with ${code("git parent --set")},` : "the pull request's base";
      const place = base === choice.candidates[0]?.name ? setting : "the base at the bottom of its stack";
      return {
        brief: say`may not go into ${code(base)}`,
        why: say`${allowedBy(rule)}.`,
        detail: [],
        advice: rule.parents.hasAny ? say`Change ${place} to ${listOf(rule.parents.texts, "or")}.` : say`If such merges are meant to be, add ${code(`-> ${base}`)} to the rule.`
      };
    }
    case "wrong-cut":
      return {
        brief: say`was cut from ${code(problem.cut.branch)}, against its rule`,
        detail: [],
        why: say`${allowedBy(problem.rule)}. Merged as it stands, it would bring commits of ${code(problem.cut.branch)} along.`
      };
    case "unnamed":
      if (subject.branch === void 0)
        return {
          brief: say`has no name`,
          detail: [],
          why: say`It is judged as a commit, and the rules match ${listOf(problem.patterns, "and", 30)}.`,
          advice: say`Switch to its branch, or name that.`
        };
      return {
        brief: say`has a name that no rule matches`,
        detail: [],
        why: say`This repository asks for a name that matches ${listOf(problem.patterns, "or", 30)}.`,
        advice: say`Rename it with ${code("git branch --move NEW-NAME")}, and push it under the new name.`
      };
    case "ambiguous":
      return {
        brief: say`has no clear parent`,
        detail: [],
        why: say`History fits ${listOf(choice.candidates.map(({ name }) => name), "and")} alike, and ${code("when-ambiguous")} is ${code("fail")}.`,
        advice: subject.checkout ? say`Record the parent with ${code("git parent --set PARENT")}, or settle it with ${code("base-branch")} or ${code("rules")}.` : say`Open a pull request, or settle it with ${code("base-branch")} or ${code("rules")}.`
      };
  }
}
var distinct = (phrases) => [
  ...new Map(phrases.map((phrase) => [JSON.stringify(phrase), phrase])).values()
];
var reasonsOf = (violations) => distinct(violations.map(({ why }) => why));
var adviceOf = (violations) => distinct(violations.flatMap(({ advice }) => advice ? [advice] : []));
var briefsOf = (violations) => distinct(violations.map(({ brief }) => brief));
var STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39]
};
var NO_PAINT = (_, text2) => text2;
var ANSI_PAINT = (style, text2) => `\x1B[${STYLES[style][0]}m${text2}\x1B[${STYLES[style][1]}m`;
var LABELS = {
  passed: ["green", "ok"],
  failed: ["red", "FAILED"],
  undetermined: ["yellow", "UNDETERMINED"],
  skipped: ["green", "ok"]
};
var FEW = 3;
function terminalLines(blocks, paint, listed = 20) {
  const words = (phrase) => plain(phrase, (name) => paint("cyan", name));
  return blockLines(blocks, { listed, whole: Infinity }, { words, command: (line2) => paint("bold", line2) });
}
var inParagraphs = (paragraphs) => paragraphs.filter((lines) => lines.length).map((lines) => `${lines.join("\n")}
`).join("\n");
function terminalText(explanation, paint, onlyWarns2 = false) {
  const { state, headline, parentage, showsParentage, notes, violations, fix, helpText } = explanation;
  const lines = (blocks) => terminalLines(blocks, paint, FEW);
  const [style, label] = onlyWarns2 && state === "failed" ? ["yellow", "WARNING"] : LABELS[state];
  const verdict = `${paint(style, label)}: ${paint("bold", plain(headline))}.`;
  const background = lines([...parentage && showsParentage ? [parentage] : [], ...notes].map(text));
  const help = helpText === void 0 ? [] : printableLines(helpText);
  if (!violations.length)
    return inParagraphs([[verdict, ...background], lines(blocksOf(fix)), help]);
  const particulars = violations.flatMap((violation) => {
    const [detail = "", ...listed] = lines([text(violation.detail), { listing: violation }]);
    return detail ? [`${paint(style, `[${violation.violation}]`)} ${detail}`, ...listed] : [];
  });
  const unexplained = violations.filter(({ detail }) => !detail.length).map(({ violation }) => paint(style, `[${violation}]`));
  return inParagraphs([
    [verdict, ...lines(reasonsOf(violations).map(text))],
    lines([...adviceOf(violations).map(text), ...fix.steps.flat(), ...fix.cautions]),
    help,
    lines(fix.asides),
    [...background, ...particulars, ...unexplained.length ? [`It fails ${unexplained.join(" ")}.`] : []]
  ]);
}
var TICK_MS = 1e3;
var CLEAR_LINE = "\r\x1B[K";
function progressOn(terminal = process.stderr, env = process.env) {
  let timer;
  let [latest2, seconds, isInSteps] = ["", 0, false];
  const isShown = terminal.isTTY && env.TERM !== "dumb";
  const draw = () => isInSteps ? terminal.write(`git-parent: ${latest2}
`) : terminal.write(CLEAR_LINE + `git-parent: ${latest2} (${seconds} s)`.slice(0, (terminal.columns || 80) - 1));
  const tick = () => {
    seconds++;
    if (!isInSteps || seconds === 1)
      draw();
  };
  const stop = () => {
    clearInterval(timer);
    if (seconds && !isInSteps)
      terminal.write(CLEAR_LINE);
    timer = void 0;
    seconds = 0;
  };
  const show = (line2, isStep) => {
    if (!isShown)
      return;
    if (isStep !== isInSteps)
      stop();
    const isRepeated = isStep && latest2 === printable(line2);
    isInSteps = isStep;
    latest2 = printable(line2);
    timer ??= setInterval(tick, TICK_MS).unref();
    if (seconds && !isRepeated)
      draw();
  };
  return { update: (line2) => show(line2, false), step: (line2) => show(line2, true), stop };
}
var EXIT = { yes: 0, no: 1, noAnswer: 2 };
var paintFor = (stream) => stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb" ? ANSI_PAINT : NO_PAINT;
var progress = progressOn();
function print(text2) {
  progress.stop();
  process.stdout.write(text2);
}
function printError(text2) {
  progress.stop();
  process.stderr.write(asInstalled(text2));
}
var printAdvice = (text2) => print(asInstalled(text2));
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
async function whenPrinted() {
  progress.stop();
  const pending = [process.stdout, process.stderr].filter(({ writableLength }) => writableLength > 0);
  await Promise.all(pending.map((stream) => new Promise((resolve5) => stream.write("", resolve5))));
  await new Promise(setImmediate);
}
var tellStep = progress.step;
var TOLD = { onProgress: progress.update, onNotice: remark };
var passes = (result) => result.kind === "skipped" || result.kind === "judged" && !result.verdict.problems.length;
var onlyWarns = (result) => result.settings?.onViolation === "warn" && (result.kind === "judged" || result.error instanceof HistoryError);
var violationsOf = (result) => result.kind === "judged" ? result.verdict.problems.map(({ violation }) => violation) : [];
var FORMAT = 1;
var lastFixFile = (commonDir) => (0, import_node_path5.join)(commonDir, "git-parent-last-fix");
var journalFile = (commonDir) => (0, import_node_path5.join)(commonDir, "git-parent-moving");
function write(file, value) {
  (0, import_node_fs4.writeFileSync)(`${file}.new`, `${JSON.stringify({ format: FORMAT, ...value }, null, 2)}
`);
  (0, import_node_fs4.renameSync)(`${file}.new`, file);
}
function read(file, isSound) {
  if (!(0, import_node_fs4.existsSync)(file))
    return void 0;
  try {
    const value = JSON.parse((0, import_node_fs4.readFileSync)(file, "utf8"));
    if (value.format === FORMAT && isSound(value))
      return value;
  } catch {
  }
  throw new GitParentError(`${file} is damaged, or was written by a later git-parent.`, "Delete it. 'git reflog' still shows where each branch stood.");
}
var isSoundFix = ({ moves, records } = {}) => Array.isArray(records) && Array.isArray(moves) && moves.every(({ from = "", to = "" }) => isCommitId(from) && isCommitId(to));
var readLastFix = (commonDir) => read(lastFixFile(commonDir), isSoundFix);
var writeLastFix = (commonDir, lastFix) => lastFix ? write(lastFixFile(commonDir), lastFix) : (0, import_node_fs4.rmSync)(lastFixFile(commonDir), { force: true });
var readJournal = (commonDir) => read(journalFile(commonDir), ({ change, checkouts }) => isSoundFix(change) && Array.isArray(checkouts));
var hasJournal = (commonDir) => (0, import_node_fs4.existsSync)(journalFile(commonDir));
var writeJournal = (commonDir, journal) => write(journalFile(commonDir), journal);
var removeJournal = (commonDir) => (0, import_node_fs4.rmSync)(journalFile(commonDir), { force: true });
var NAME = `['"\`]?(?:origin/|upstream/)?([^\\s'"\`]+)['"\`]?`;
var MERGE = new RegExp(`^(?:\\S+: )?merge (?:(?:remote-tracking )?branch |(?=\\S+ into ))${NAME}(?: of \\S+)?(?: into ${NAME})?`, "i");
var namesInMerge = (commit) => isMerge(commit) ? namesInSubject(commit.subject) : void 0;
function namesInSubject(subject) {
  const [, from, into] = MERGE.exec(subject) ?? [];
  return from === void 0 ? void 0 : { from, into };
}
var NONE = [];
var mergesByName = oncePer((graph) => {
  const named = { from: /* @__PURE__ */ new Map(), into: /* @__PURE__ */ new Map() };
  const scanTo = scanFrom(graph.size - 1, (node) => {
    const names = graph.isMerge(node) ? namesInSubject(graph.commit(node).subject) : void 0;
    if (names)
      remembered(named.from, names.from, () => []).push(node);
    if (names?.into !== void 0)
      remembered(named.into, names.into, () => []).push(node);
  });
  return (side, name, floor) => {
    scanTo(floor);
    return named[side].get(name) ?? NONE;
  };
});
var mergesOf = (graph, name, floor) => mergesByName(graph)("from", name, floor);
var mergesInto = (graph, name, floor) => mergesByName(graph)("into", name, floor);
var knownOwnLines = oncePer(() => /* @__PURE__ */ new Map());
function ownLinesOf(graph, { name, tip }, floor) {
  const merges = mergesOf(graph, name, floor);
  return remembered(knownOwnLines(graph), `${tip} ${merges.length} ${name}`, () => {
    const lines = linesOf2(graph);
    const tips = [tip];
    for (const merge2 of merges) {
      const earlier = graph.parents(merge2)[1] ?? merge2;
      if (tips.some((each) => lines.has(each, merge2)) && !tips.some((each) => lines.has(each, earlier)))
        tips.push(earlier);
    }
    return tips;
  });
}
var SEARCH_DEPTH = 100;
var FOLLOWER = { commits: 10, landings: 2 };
var TRUNK_LAG = { seconds: 14 * DAY, landings: 10, landingsPerCommit: 5 };
var RETIRED_AFTER = 90 * DAY;
var isTrunk = ({ name, isDefault }) => isDefault || isDevelopmentName(name);
var isEstablished = ({ name }, { index }) => index.isLongLived(name) || isProductVersionName(name);
function isOnOwnLine(graph, branch, node) {
  const lines = linesOf2(graph);
  return lines.has(branch.tip, node) || ownLinesOf(graph, branch, node).some((tip) => lines.has(tip, node));
}
function partingAfter(graph, fork, tip, other) {
  const lines = linesOf2(graph);
  const parting = lines.lastShared(tip, other);
  if (parting === void 0 || lines.has(fork, parting))
    return void 0;
  return lines.has(parting, fork) || graph.time(parting) > graph.time(fork) ? parting : void 0;
}
function activitySince(graph, end, { name, tip }, depth = SEARCH_DEPTH) {
  const activity = { commits: 0, landings: 0 };
  for (let node = tip; node !== end && activity.commits < depth; node = graph.firstParent(node) ?? end) {
    activity.commits++;
    if (landedOn(graph, node, name) !== void 0)
      activity.landings++;
  }
  return activity;
}
var hasLongStoodStill = (graph, trunk, leader) => graph.time(leader.tip) - graph.time(trunk.tip) >= TRUNK_LAG.seconds;
function isOutrun(trunk, leader, context) {
  const { graph } = context;
  if (!isTrunk(trunk))
    return false;
  const isAtFork = trunk.tip === leader.fork && leader.isForkOnOwnLine;
  const parting = isAtFork ? trunk.tip : partingAfter(graph, trunk.fork, trunk.tip, leader.tip);
  if (parting === void 0)
    return false;
  const isChannel = isEstablished(leader, context) && !isReleaseName(leader.name);
  if (!(isChannel && parting === trunk.tip) && !hasLongStoodStill(graph, trunk, leader))
    return false;
  const { landings } = activitySince(graph, parting, leader);
  const { commits } = activitySince(graph, parting, trunk);
  return landings >= Math.max(TRUNK_LAG.landings, TRUNK_LAG.landingsPerCommit * commits);
}
function onlyFollows(branch, leader, context) {
  const { graph, tips } = context;
  const parting = branch.fork === leader.fork ? partingAfter(graph, branch.fork, branch.tip, leader.tip) : void 0;
  if (parting === void 0)
    return false;
  const isMergedBack = () => tips.reach.has(leader.tip, branch.tip);
  if (isTrunk(branch)) {
    const isSettled = isEstablished(leader, context) && hasLongStoodStill(graph, branch, leader);
    return isSettled && isOutrun(branch, leader, context) && isMergedBack();
  }
  const own = activitySince(graph, parting, branch, FOLLOWER.commits + 1);
  if (own.commits > FOLLOWER.commits || own.landings > FOLLOWER.landings)
    return false;
  if (activitySince(graph, parting, leader).landings < Math.max(own.landings, 1))
    return false;
  return own.landings === 0 || !isReleaseName(branch.name) && isMergedBack();
}
function wasCutLater(branch, senior, context) {
  const { graph } = context;
  if (!isTrunk(senior) && (isEstablished(branch, context) || !isEstablished(senior, context)))
    return false;
  const partings = ownLinesOf(graph, senior, senior.fork).map((tip) => partingAfter(graph, senior.fork, tip, branch.tip));
  if (partings.every((parting) => parting === void 0))
    return false;
  const hasAllOfIt = partings[0] === senior.tip;
  if (isTrunk(branch))
    return !branch.isDefault && !hasAllOfIt;
  if (wasTrunkBefore(branch, senior, context) || isOutrun(senior, branch, context))
    return false;
  return !hasAllOfIt || isReleaseName(branch.name) || activitySince(graph, senior.tip, branch).landings === 0;
}
var wasTrunkBefore = (branch, trunk, { graph }) => trunk.isDefault && isReleaseName(trunk.name) && (isTrunkName(branch.name) || isLaterVersion(trunk.name, branch.name)) && partingAfter(graph, trunk.fork, trunk.tip, branch.tip) !== void 0;
var isRetiredInto = (branch, successor, { graph, tips }) => branch.tip !== branch.fork && !isTrunk(branch) && graph.time(successor.tip) - graph.time(branch.tip) > RETIRED_AFTER && tips.reach.has(successor.tip, branch.tip);
var SHAPE_DEPTH = 10;
var FEWEST_LANDINGS = 3;
var SPARSE = { depth: 50, landings: 5 };
var recentCommits = (graph, tip, counts) => lineWhile(graph, tip, counts, SPARSE.depth);
var UNKNOWN = -1;
var NO_LANDING = -2;
var newestLandings = oncePer(() => /* @__PURE__ */ new Map());
function findNewestLanding(graph, tip, isInTrunk) {
  let node = tip;
  for (let left = SPARSE.depth; left > 0 && node !== void 0 && !isInTrunk[node] && graph.isRead(node); left--) {
    if (isLandingAt(graph, node))
      return node;
    node = graph.firstParent(node);
  }
  return NO_LANDING;
}
function newestLandingsBeyond(graph, trunk) {
  return remembered(newestLandings(graph), trunk, () => {
    const isInTrunk = ancestorsOf(graph, trunk === void 0 ? [] : [trunk]);
    const newest = new Int32Array(graph.size).fill(UNKNOWN);
    return (tip) => {
      if (newest[tip] === UNKNOWN)
        newest[tip] = findNewestLanding(graph, tip, isInTrunk);
      return newest[tip] ?? NO_LANDING;
    };
  });
}
function landingsAmong(graph, recent, name) {
  const landings = [];
  for (const [depth, node] of recent.entries()) {
    const source = landedOn(graph, node, name);
    if (source !== void 0 && !landings.some((later) => later.source === source))
      landings.push({ node, depth, source });
  }
  return landings;
}
function takingPullRequests(graph, branches, isUnpublished) {
  const lines = linesOf2(graph);
  const takers = branches.map((branch) => {
    const recent = recentCommits(graph, branch.tip, isUnpublished);
    return { branch, length: recent.length, landings: landingsAmong(graph, recent, branch.name) };
  });
  const tookShared = (taker, other) => {
    const parting = lines.lastShared(taker.branch.tip, other.branch.tip) ?? taker.branch.tip;
    const isNamed = ({ branch }) => mergesInto(graph, branch.name, 0).some((merge2) => lines.has(parting, merge2) && isUnpublished(merge2));
    if (isNamed(taker) !== isNamed(other))
      return isNamed(taker);
    const since = ({ landings }) => landings.filter(({ node }) => node > parting).length;
    return since(taker) > since(other) || taker.branch.tip === parting && !since(other);
  };
  return takers.filter((taker) => {
    const { branch, length, landings } = taker;
    const needed = isProductVersionName(branch.name) ? 1 : FEWEST_LANDINGS;
    const oldestNeeded = landings[needed - 1];
    if (!oldestNeeded)
      return false;
    const latest2 = landings.filter(({ depth }) => depth < SHAPE_DEPTH).length;
    const isMostly = latest2 >= FEWEST_LANDINGS && 2 * latest2 >= Math.min(length, SHAPE_DEPTH);
    if (needed > 1 && !isMostly && landings.length < SPARSE.landings)
      return false;
    return takers.every((other) => other === taker || !lines.has(other.branch.tip, oldestNeeded.node) || tookShared(taker, other));
  }).map(({ branch }) => branch);
}
function isMaintained(graph, { name, tip }, counts) {
  const recent = recentCommits(graph, tip, counts);
  const authors = new Set(recent.map((node) => graph.commit(node).author));
  return Math.max(authors.size, landingsAmong(graph, recent, name).length) >= FEWEST_LANDINGS;
}
var LONGEST_TOPIC = 100;
var MONTH = 30 * DAY;
var isLive = (graph, { tip, isDefault }, horizon) => isDefault || graph.time(tip) >= horizon;
var liveAmong = (graph, branches, horizon) => branches.filter((branch) => isLive(graph, branch, horizon));
var isNear = (graph, branch, { horizon, distanceOf }) => isLive(graph, branch, horizon) && distanceOf(branch.tip) < Infinity;
function findNearby(search) {
  const { graph, head, topics } = search;
  const reached = reachLongLived(search);
  const promoted = new Set(longLivedByHistory(search, reached));
  const headLooksLongLived = promoted.delete(head);
  const lines = promoted.size ? topics.filter((each) => promoted.has(each)) : [];
  const longLived = [...search.longLived, ...lines.map((each) => ({ ...each, isLongLived: true }))];
  const { line: line2, horizon, distanceOf } = reachOwnLine(search, reached, longLived);
  return {
    line: line2,
    horizon,
    distanceOf,
    topics: promoted.size ? topics.without((each) => promoted.has(each)) : topics,
    longLived: liveAmong(graph, longLived, horizon),
    headLooksLongLived
  };
}
function stretchOf({ graph, head, tips }, length) {
  const line2 = firstParentLine(graph, head.tip, length).filter((node) => graph.isRead(node));
  const last = line2.at(-1) ?? head.tip;
  const isWhole = line2.length < length && graph.firstParent(last) === void 0;
  return { line: line2, horizon: isWhole ? -Infinity : horizonOf(graph, line2), distanceOf: tips.reach.along(line2) };
}
var lastOf = ({ head }, { line: line2 }) => line2.at(-1) ?? head.tip;
function settled2({ graph, longLived, topics }, stretch) {
  if (graph.isComplete)
    return stretch;
  const live = [
    ...liveAmong(graph, longLived, stretch.horizon),
    ...topics.filter((each) => isLive(graph, each, stretch.horizon))
  ];
  settle(graph, live.map(({ tip }) => tip), stretch.line, stretch.horizon);
  return stretch;
}
function reachLongLived(search) {
  const { graph, head } = search;
  for (let length = SHAPE_DEPTH; ; length *= 2) {
    const wide = stretchOf(search, length);
    const shortest = shortestReaching(search, wide);
    if (shortest)
      return settled2(search, stretchOf(search, shortest));
    settled2(search, wide);
    if (wide.line.length < length) {
      const unread = graph.parents(lastOf(search, wide)).slice(0, 1);
      demand(unread.map((node) => graph.want(node)));
      return wide;
    }
    if (longLivedByHistory(search, wide).some((each) => each !== head))
      return wide;
  }
}
function shortestReaching({ graph, longLived }, { line: line2, distanceOf }) {
  const nearest = longLived.map(({ tip }) => distanceOf(tip));
  let horizon = Infinity;
  const at = line2.findIndex((node, position) => {
    horizon = Math.min(horizon, horizonOf(graph, [node]));
    return longLived.some((branch, each) => (nearest[each] ?? Infinity) <= position && isLive(graph, branch, horizon));
  });
  return at < 0 ? void 0 : at + 1;
}
function reachOwnLine(search, reached, longLived) {
  const { graph } = search;
  const lines = linesOf2(graph);
  let stretch = reached;
  while (stretch.line.length < reached.line.length + LONGEST_TOPIC) {
    const last = lastOf(search, stretch);
    const next = graph.firstParent(last);
    const isOnALine = liveAmong(graph, longLived, stretch.horizon).some(({ tip }) => lines.has(tip, last));
    if (isOnALine || next === void 0 || isLandingAt(graph, last))
      break;
    graph.commit(next);
    stretch = settled2(search, stretchOf(search, stretch.line.length + 1));
  }
  return stretch;
}
function longLivedByHistory(search, stretch) {
  const { graph, head, tips, longLived, topics } = search;
  const lines = linesOf2(graph);
  const last = lastOf(search, stretch);
  const lackedBy2 = (holders) => {
    const isHeld = tips.reach.heldBy(holders);
    return (node) => (lines.has(node, last) || graph.time(node) > graph.time(last)) && !isHeld(node);
  };
  const isUnpublished = lackedBy2(liveAmong(graph, longLived, stretch.horizon));
  const withHead = (branches) => [
    head,
    ...branches.filter((each) => isNear(graph, each, stretch))
  ];
  const trunk = longLived.find(({ isDefault }) => isDefault)?.tip;
  const landingOf2 = newestLandingsBeyond(graph, trunk);
  const since = Math.floor(stretch.horizon / MONTH) * MONTH;
  const withLanding = topics.ofKind(`landing beyond ${trunk} since ${since}`, ({ tip }) => graph.time(tip) >= since && landingOf2(tip) >= 0).filter(({ tip }) => isUnpublished(landingOf2(tip)));
  const takers = takingPullRequests(graph, withHead(withLanding), isUnpublished);
  if (!tips.inSeries.size)
    return takers;
  const isOffDefault = lackedBy2(longLived.filter(({ isDefault }) => isDefault));
  const isVersion = ({ name }) => tips.inSeries.has(name);
  const versions2 = withHead(topics.ofKind("version", isVersion)).filter(isVersion);
  return [...takers, ...versions2.filter((each) => isMaintained(graph, each, isOffDefault))];
}
var isNoRelease = ({ name, isDefault }) => isDefault || !isReleaseName(name);
function findRewrites(graph, nearby, tips) {
  const { line: line2, topics, longLived, distanceOf } = nearby;
  const rewrites = /* @__PURE__ */ new Map();
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
  const lines = linesOf2(graph);
  const trunks = longLived.filter(isNoRelease);
  const isOnALine = (node) => trunks.some(({ tip }) => lines.has(tip, node)) || topics.through([node]).length > 0;
  const positionOf = copiesOf(graph, line2.slice(0, base), isOnALine);
  if (!positionOf.size)
    return rewrites;
  const allCopies = [...positionOf.keys()].sort((a, b) => b - a);
  const hasCopy = (tip) => allCopies.some((copy) => lines.has(tip, copy));
  const restsOnLowerLayer = askedOnce((copy) => topics.through([graph.firstParent(copy) ?? copy]).some(({ tip }) => !lines.has(tip, copy) && (distanceOf(tip) < base || hasCopy(tip))));
  for (const branch of [...trunks, ...topics.through(allCopies).filter(isNoRelease)]) {
    const { tip, isDefault } = branch;
    if (!hasCopy(tip) || !isNear(graph, branch, nearby))
      continue;
    const shared = distanceOf(tip);
    if (shared > base)
      continue;
    const oldest = allCopies.findLast((copy2) => lines.has(tip, copy2) && (positionOf.get(copy2) ?? Infinity) < shared);
    const start = isDefault ? lines.firstApart(tip, line2[shared] ?? tip) : firstOwnCommit(graph, nearby, tips, branch);
    if (start === void 0)
      continue;
    const first = !branch.isLongLived && oldest !== void 0 && restsOnLowerLayer(oldest) ? oldest : start;
    const copies = allCopies.filter((copy2) => lines.has(tip, copy2) && lines.has(copy2, first) && (positionOf.get(copy2) ?? Infinity) < shared);
    const distance2 = Math.min(...copies.map((node) => positionOf.get(node) ?? Infinity));
    const [copy] = copies;
    if (copy === void 0 || !isDefault && copies.at(-1) !== first)
      continue;
    const beneath = line2.slice(distance2, shared).filter((node) => !graph.isMerge(node));
    if (2 * copies.length > beneath.length)
      rewrites.set(branch, { distance: distance2, copy });
  }
  return rewrites;
}
function copiesOf(graph, line2, counts) {
  const positions = /* @__PURE__ */ new Map();
  const withCopy = /* @__PURE__ */ new Map();
  for (const [position, node] of line2.entries()) {
    const { authoredAt, committedAt } = graph.commit(node);
    if (graph.authoredAt(authoredAt).some((other) => graph.time(other) > committedAt && counts(other)))
      withCopy.set(graph.commit(node), position);
  }
  const onLine = new Set(withCopy.size ? line2 : []);
  for (const second of new Set([...withCopy.keys()].map(({ authoredAt }) => authoredAt))) {
    const sameSecond = graph.authoredAt(second);
    const ours = sameSecond.filter((node) => onLine.has(node)).map((node) => graph.commit(node));
    const others = sameSecond.filter((node) => !onLine.has(node)).map((node) => graph.commit(node));
    for (const [copy, original] of originalsAmong(others, ours)) {
      const position = withCopy.get(original);
      if (position !== void 0)
        positions.set(graph.node(copy.id), position);
    }
  }
  return positions;
}
function firstOwnCommit(graph, nearby, tips, branch) {
  const { line: line2, longLived, distanceOf } = nearby;
  const heldBy = (branches) => tips.reach.heldBy(branches.filter(({ name }) => name !== branch.name));
  const isPublished = heldBy(longLived);
  const fork = line2[distanceOf(branch.tip)] ?? branch.tip;
  let first;
  let foundation = branch.tip;
  while (foundation !== void 0 && foundation > fork && !isPublished(foundation)) {
    first = foundation;
    foundation = graph.firstParent(foundation);
  }
  if (foundation === void 0 || foundation <= fork)
    return first;
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
  const bases = longLived.filter(({ tip }) => distanceOf(tip) === base);
  const trunks = bases.filter(isNoRelease);
  return heldBy(trunks.length ? trunks : bases)(foundation) ? first : void 0;
}
function candidatesOf(context) {
  const { graph, nearby, tips } = context;
  const { line: line2, distanceOf } = nearby;
  const lines = linesOf2(graph);
  const lineDistanceOf = (tip) => firstPosition(line2, tip, lines);
  const rewrites = findRewrites(graph, nearby, tips);
  const longLived = nearby.longLived.filter(({ tip }) => distanceOf(tip) < Infinity);
  const origin = Math.min(...longLived.map(({ tip }) => lineDistanceOf(tip)));
  const beforeTakingIn = (tip, distance2) => {
    if (distance2 >= origin || origin === Infinity)
      return distance2;
    const began = Math.min(origin, lineDistanceOf(tip));
    return line2.slice(distance2, began).some((node) => isLandingAt(graph, node)) ? distance2 : began;
  };
  const landedAt = Math.min(...longLived.filter(({ name, tip }) => beforeTakingIn(tip, distanceOf(tip)) > distanceOf(tip) && !isEnvironmentName(name)).map(({ tip }) => distanceOf(tip)));
  const branches = [...longLived, ...topicsThatMatter(context, longLived, origin, rewrites)].sort(byName);
  return branches.map((each) => {
    const { name, branch, tip, isDefault, isLongLived, preference } = each;
    const distance2 = distanceOf(tip);
    const rewrite = rewrites.get(each);
    const left = beforeTakingIn(tip, distance2);
    const leftAt = rewrite?.distance ?? (left >= landedAt ? Math.max(left, origin) : left);
    const fork = rewrite?.copy ?? line2[leftAt] ?? tip;
    return {
      name,
      branch,
      tip,
      isDefault,
      isLongLived,
      preference,
      distance: distance2,
      leftAt,
      fork,
      isForkOnOwnLine: lines.has(tip, fork),
      wasRewritten: rewrite !== void 0
    };
  });
}
function topicsThatMatter({ graph, nearby, tips, name }, longLived, origin, rewrites) {
  const { line: line2, topics, distanceOf } = nearby;
  const base = Math.min(line2.length, ...longLived.map(({ tip }) => distanceOf(tip)));
  const firstOwn = line2[Math.min(origin, line2.length) - 1];
  const merged = line2.slice(0, origin).flatMap((node) => graph.parents(node).slice(1));
  const isPublished = tips.reach.heldBy(longLived);
  const unpublished = [...firstOwn === void 0 ? [] : [firstOwn], ...merged.filter((node) => !isPublished(node))];
  const preference = Math.max(...longLived.map((each) => each.preference));
  const first = topics.find((each) => distanceOf(each.tip) === Math.max(base, 1) && isNear(graph, each, nearby) && !isBackupName(each.name, name) && !tips.stackedOn.get(name)?.has(each.name));
  const isAhead = ({ tip, preference: own }) => own < preference || distanceOf(tip) < base;
  const found = [
    ...first ? [first] : [],
    // For a head that has been merged, no topic is nearer, and a tree has hundreds of those.
    ...base > 0 || preference > 0 ? topics.filter(isAhead) : [],
    ...topics.through(unpublished),
    ...[...rewrites.keys()].filter(({ isLongLived }) => !isLongLived)
  ];
  return [...new Set(found)].filter((topic) => isNear(graph, topic, nearby));
}
var headSinceFork = ({ leftAt }, { nearby }) => nearby.line.slice(0, leftAt);
function hasLandings(graph, nodes) {
  const topics = nodes.filter((node) => isLandingAt(graph, node)).map((node) => landedTopic(graph.commit(node))?.from);
  return topics.includes(void 0) || new Set(topics).size > 1;
}
var takesLandings = ({ tip, fork, isForkOnOwnLine }, { graph }) => isForkOnOwnLine && hasLandings(graph, firstParentLine(graph, tip, Infinity, fork + 1));
function isStackedOn(topic, lower, { graph, tips }) {
  const lines = linesOf2(graph);
  if (lower.tip !== topic.tip && (lower.tip === topic.fork || lines.has(topic.tip, lower.tip)))
    return true;
  const isShared = (merge2) => lines.has(merge2, lower.fork) && lines.has(topic.tip, merge2) && lines.has(lower.tip, merge2);
  return tips.stackedOn.get(lower.name)?.has(topic.name) || mergesInto(graph, lower.name, lower.fork).some(isShared);
}
function mergesAfter(graph, name, tip, fork) {
  const lines = linesOf2(graph);
  return mergesOf(graph, name, fork).filter((merge2) => merge2 !== fork && lines.has(tip, merge2) && lines.has(merge2, fork));
}
var mergesByHead = ({ name, fork }, { graph, nearby }) => mergesAfter(graph, name, nearby.line[0] ?? fork, fork);
function firstAfterFork(graph, { tip, fork, isForkOnOwnLine }) {
  const first = isForkOnOwnLine ? linesOf2(graph).firstApart(tip, fork) : void 0;
  return first === void 0 ? void 0 : graph.commit(first);
}
function holdsEarlierVersion(topic, context) {
  const { graph } = context;
  const first = topic.wasRewritten ? void 0 : firstAfterFork(graph, topic);
  return first !== void 0 && headSinceFork(topic, context).some((node) => isLaterCopy(graph.commit(node), first));
}
function isBypassed(topic, context) {
  const { graph, nearby, tips } = context;
  const merged = headSinceFork(topic, context).flatMap((node) => graph.parents(node).slice(1));
  const isNewToTopic = (node) => graph.commit(node).committedAt >= nearby.horizon && tips.reach.heldBy(nearby.longLived)(node) && !tips.reach.has(topic.tip, node);
  return !topic.wasRewritten && !mergesByHead(topic, context).length && merged.some(isNewToTopic);
}
function isChild(topic, base, context) {
  const { graph, name, tips } = context;
  if (topic.distance === 0 || topic.leftAt === 0)
    return true;
  if (name !== "" && (isBackupName(topic.name, name) || tips.stackedOn.get(name)?.has(topic.name)))
    return true;
  if (topic.leftAt >= base || topic.tip === topic.fork)
    return false;
  const takesTheWork = hasLandings(graph, headSinceFork(topic, context)) && !takesLandings(topic, context);
  return takesTheWork || holdsEarlierVersion(topic, context);
}
var isKnownBase = (topic, context) => takesLandings(topic, context) || context.index.basesBelow(topic.name).length > 0;
function isProbablyChild(topic, base, context) {
  const { graph, nearby, name } = context;
  if (topic.wasRewritten || isKnownBase(topic, context))
    return false;
  const own = headSinceFork(topic, context);
  const updates = mergesByHead(topic, context);
  if (updates.length)
    return own.length === 1 && graph.parents(own[0] ?? topic.fork)[1] === topic.tip;
  if (mergesAfter(graph, name, topic.tip, topic.fork).length)
    return true;
  const shared = nearby.line.slice(topic.leftAt, base);
  const hasMergeInto = (branch, nodes) => mergesInto(graph, branch, nodes.at(-1) ?? graph.size).some((merge2) => nodes.includes(merge2));
  if (hasMergeInto(name, shared) || hasMergeInto(topic.name, own))
    return true;
  if (hasMergeInto(topic.name, shared))
    return false;
  if (isBypassed(topic, context))
    return true;
  const { author } = graph.commit(topic.fork);
  const theirs = firstAfterFork(graph, topic);
  return theirs !== void 0 && theirs.author !== author && graph.commit(own.at(-1) ?? topic.fork).author === author;
}
function isDoubtfulTopic(topic, context) {
  const { graph, nearby } = context;
  if (topic.isLongLived || isKnownBase(topic, context))
    return false;
  const updates = mergesByHead(topic, context);
  if (updates.length > 1 || updates.some((merge2) => graph.parents(merge2)[1] !== topic.tip))
    return false;
  if (topic.tip !== topic.fork || isBypassed(topic, context))
    return true;
  const first = nearby.line[topic.leftAt - 1];
  return first !== void 0 && isMerge(graph.commit(first));
}
function followedTopics(field, winner, context) {
  const { graph, nearby, tips } = context;
  const merged = headSinceFork(winner, context).flatMap((node) => graph.parents(node).slice(1));
  if (merged.length < 2)
    return [];
  const lines = linesOf2(graph);
  const isPublished = tips.reach.heldBy(nearby.longLived);
  const unpublished = merged.filter((node) => node > winner.fork && !isPublished(node));
  if (unpublished.length < 2)
    return [];
  const isFollowed = (tip) => unpublished.filter((node) => lines.has(tip, node)).length > 1;
  return field.filter(({ isLongLived, leftAt, tip }) => !isLongLived && leftAt === winner.leftAt && isFollowed(tip));
}
function least(field, measure2) {
  const scores = field.map(measure2);
  const best = scores.reduce((lowest, score) => Math.min(lowest, score), Infinity);
  return field.filter((_, at) => scores[at] === best);
}
var unbeaten = (field, beats) => field.filter((each) => !field.some((other) => other !== each && beats(other, each)));
var areLongLived = (field) => field.some(({ isLongLived }) => isLongLived);
var mergesSince = (field, { graph, nearby }) => nearby.line.slice(0, field[0]?.leftAt).filter((node) => isMerge(graph.commit(node)));
function lastMerged(field, context) {
  const { graph } = context;
  for (const merge2 of mergesSince(field, context)) {
    const merged = graph.parents(merge2)[1] ?? merge2;
    if (field.some(({ fork }) => graph.commit(merged).committedAt < graph.time(fork)))
      continue;
    const sources = field.filter((each) => isOnOwnLine(graph, each, merged));
    const from = namesInMerge(graph.commit(merge2))?.from;
    const named = sources.filter(({ name }) => name === from);
    if (named.length)
      return named;
    if (areLongLived(sources))
      return sources;
  }
  return [];
}
function commitsLacked({ tip }, { graph, nearby: { line: line2, horizon } }) {
  const { own } = compareKnown(graph, line2[0] ?? tip, tip);
  settle(graph, [tip], own, Math.min(horizon, horizonOf(graph, own)));
  return own.length;
}
var mayBeDevelopmentWork = (branch, field, { name }) => isDevelopmentName(branch.name) && !isHotfixName(name) && field.some(({ isDefault }) => isDefault);
var NEAREST = {
  name: "nearest",
  because: "the branch forked from it most recently",
  keep: (field) => least(field, ({ leftAt }) => leftAt)
};
var CRITERIA = [
  NEAREST,
  {
    name: "listed-first",
    because: "the rule lists it first among those that are equally near",
    keep: (field) => least(field, ({ preference }) => preference)
  },
  {
    name: "long-lived",
    because: "it is long-lived, and no topic is nearer",
    keep: (field) => field.filter(({ isLongLived }) => isLongLived)
  },
  {
    name: "last-merged",
    because: "the branch was last brought up to date with it",
    keep: (field, context) => {
      const sources = lastMerged(field, context);
      return field.filter((each) => sources.includes(each) || mayBeDevelopmentWork(each, sources, context));
    }
  },
  {
    name: "own-line",
    because: "the fork point is on its own line, not merged into it",
    keep: (field, context) => field.filter((each) => isOnOwnLine(context.graph, each, each.fork) || mayBeDevelopmentWork(each, field, context))
  },
  {
    name: "not-deployed-to",
    because: "the others only took these commits in to deploy them",
    keep: (field) => field.filter((each) => !(isEnvironmentName(each.name) && each.distance < each.leftAt))
  },
  {
    name: "takes-the-work",
    because: "pull requests land on it, and the others only follow it",
    keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => onlyFollows(each, other, context)) : field
  },
  {
    name: "there-first",
    because: "the other lines did not exist yet when this branch was started",
    keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => wasCutLater(each, other, context)) : field
  },
  {
    name: "base-of-the-others",
    because: "the others are stacked on it",
    keep: (field, context) => areLongLived(field) ? field : unbeaten(field, (other, each) => isStackedOn(each, other, context))
  },
  {
    name: "kept-up-with",
    because: "the branch has since merged it in",
    keep: (field, context) => {
      const isComparable = field.every(({ distance: distance2 }) => distance2 === field[0]?.distance);
      return isComparable && mergesSince(field, context).length ? least(field, (each) => commitsLacked(each, context)) : field;
    }
  },
  {
    name: "takes-pull-requests",
    because: "pull requests land on it",
    keep: (field, context) => field.filter((each) => !each.isLongLived && takesLandings(each, context))
  }
];
var LEANINGS = [
  {
    name: "develop-after-release",
    because: "after a release, work other than a hotfix goes on from there",
    keep: (field, context) => field.filter((each) => mayBeDevelopmentWork(each, field, context) && isMerge(context.graph.commit(each.fork)))
  },
  {
    name: "has-more",
    because: "it has more of the branch's commits",
    keep: (field) => least(field, ({ distance: distance2 }) => distance2)
  },
  {
    name: "outruns-the-trunk",
    because: "pull requests land on it, while the trunk stands still",
    keep: (field, context) => field.filter((each) => field.some((other) => isOutrun(other, each, context)))
  },
  {
    name: "former-trunk",
    because: "the default branch did not exist yet when this branch was started",
    keep: (field, context) => field.filter((each) => field.some((other) => wasTrunkBefore(each, other, context)))
  },
  {
    name: "default",
    because: "it is the default branch",
    keep: (field) => field.filter(({ isDefault }) => isDefault)
  },
  {
    name: "development",
    because: "work is usually cut from it",
    keep: (field) => field.filter(({ name }) => isDevelopmentName(name))
  },
  {
    name: "established",
    because: "only their landings make the others long-lived",
    keep: (field, context) => field.filter((each) => isEstablished(each, context))
  },
  {
    name: "earlier-version",
    because: "later versions are cut from earlier ones",
    keep: (field) => field.filter((each) => each.isLongLived && !field.some((other) => isLaterVersion(each.name, other.name)))
  },
  {
    name: "moved-last",
    because: "it has the newest commit",
    keep: (field, { graph }) => least(field, ({ tip }) => -graph.time(tip))
  }
];
function narrow(field, criteria, context) {
  let result = { kept: field };
  for (const criterion of criteria) {
    if (result.kept.length < 2)
      break;
    const kept = criterion.keep(result.kept, context);
    if (kept.length && kept.length < result.kept.length)
      result = { kept, last: { criterion, before: result.kept } };
  }
  return result;
}
function rank(candidates, context, { isDoubtful, unlikely }) {
  const likely = unlikely?.size ? candidates.filter((each) => !unlikely.has(each)) : candidates;
  const field = likely.length ? likely : candidates;
  const { kept, last } = narrow(field, CRITERIA, context);
  const leaning = narrow(kept, LEANINGS, context);
  const [winner] = leaning.kept;
  if (!winner)
    return void 0;
  const passedOver = field === candidates ? [] : narrow(candidates, CRITERIA, context).kept;
  const fitting = [...leaning.kept, ...kept, ...passedOver, ...followedTopics(field, winner, context)];
  for (let best = kept; best[0] && best.every(isDoubtful); fitting.push(...best)) {
    const { leftAt } = best[0];
    best = narrow(field.filter((each) => each.leftAt > leftAt), CRITERIA, context).kept;
  }
  const decider = (leaning.last ?? last)?.criterion ?? NEAREST;
  const because = decider === NEAREST && winner.wasRewritten ? "the branch grew from an earlier version of it" : decider.because;
  const runnerUp = last?.before.filter((each) => !kept.includes(each)).reduce((best, each) => byPromise(each, best) < 0 ? each : best).branch;
  return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp };
}
var byPromise = (a, b) => a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault);
var Topics = class _Topics {
  shared;
  isLeft;
  constructor(shared, isLeft) {
    this.shared = shared;
    this.isLeft = isLeft;
  }
  static of(graph, all) {
    const index = once(() => linesOf2(graph).indexOf(all));
    return new _Topics({ all, through: (node) => index()(node), kinds: /* @__PURE__ */ new Map() }, () => true);
  }
  /** Costs nothing until a topic is looked at. */
  without(isOut) {
    return new _Topics(this.shared, (topic) => this.isLeft(topic) && !isOut(topic));
  }
  /** Like `filter`, for a test that is the same for every head. It is made once, and kept under the name `kind`. */
  ofKind(kind, test) {
    return remembered(this.shared.kinds, kind, () => this.shared.all.filter(test)).filter(this.isLeft);
  }
  filter(test) {
    return this.shared.all.filter((topic) => test(topic) && this.isLeft(topic));
  }
  find(test) {
    return this.shared.all.find((topic) => test(topic) && this.isLeft(topic));
  }
  /** Those that have one of the commits on their first-parent line, in no order. */
  through(nodes) {
    return [...new Set(nodes.flatMap(this.shared.through))].filter(this.isLeft);
  }
};
function byKind(graph, branches) {
  const sorted = branches.toSorted(byName);
  const topics = sorted.filter((each) => !each.isLongLived);
  return { longLived: sorted.filter((each) => each.isLongLived), topics: Topics.of(graph, topics) };
}
var knownNamings = /* @__PURE__ */ new WeakMap();
var namingOf = ({ considered, basesBelow }) => remembered(knownNamings, considered, () => {
  const names = considered.map(({ name }) => name);
  const stackedOn = /* @__PURE__ */ new Map();
  for (const name of names)
    for (const base of basesBelow(name))
      remembered(stackedOn, base, () => /* @__PURE__ */ new Set()).add(name);
  return { inSeries: seriesAmong(names), stackedOn };
});
var known6 = oncePer(() => /* @__PURE__ */ new WeakMap());
function branchTipsOf(graph, index) {
  return remembered(known6(graph), index.considered, () => {
    const all = eligibleFor(graph, { head: "" }, index);
    const named = new Map(all.map((each) => [each.name, each]));
    const tips = all.map(({ tip }) => tip);
    return { ...byKind(graph, all), named, reach: reachOf(graph, tips), ...namingOf(index) };
  });
}
var known7 = oncePer(() => /* @__PURE__ */ new WeakMap());
function nearestByHistory(graph, subject, index) {
  const answers = remembered(known7(graph), index.considered, () => /* @__PURE__ */ new Map());
  return remembered(answers, `${subject.head} ${ownNameOf(subject) ?? ""}`, () => findNearest(graph, subject, index));
}
function findNearest(graph, subject, index) {
  const name = ownNameOf(subject) ?? "";
  if (name === index.defaultBranch)
    return { candidates: [], near: [], line: [], isLongLived: true };
  const isNamedLongLived = name !== "" && index.isLongLived(name);
  const eligible = withoutOwn(branchTipsOf(graph, index), name);
  const context = gather2(graph, subject, index, isNamedLongLived ? withoutJuniors(eligible, name) : eligible);
  const isLongLived = isNamedLongLived || name !== "" && context.nearby.headLooksLongLived;
  const topics = isLongLived ? Topics.of(graph, []) : context.nearby.topics;
  const near = candidatesOf({ ...context, nearby: { ...context.nearby, topics } });
  const longLived = near.filter((each) => each.isLongLived);
  const candidates = isLongLived ? longLived : withoutChildren(near, context);
  const unlikely = unlikelyAmong(candidates, context);
  const isDoubtful = (winner) => isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, context);
  const ranking = rank(candidates, context, { isDoubtful, unlikely });
  const origin = ranking?.winner.isLongLived ? ranking : rank(longLived, context, { isDoubtful: () => false, unlikely });
  return { ranking, origin: origin?.winner, candidates, near, line: context.nearby.line, isLongLived };
}
function nearestByRule(graph, subject, index, rule) {
  const eligible = eligibleFor(graph, subject, index, rule).map((each) => rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each);
  const context = gather2(graph, subject, index, byKind(graph, eligible));
  const all = candidatesOf(context);
  const plausible = index.isLongLived(context.name) ? all.filter((each) => each.isLongLived) : withoutChildren(all, context);
  return rank(plausible.length ? plausible : all, context, {
    isDoubtful: (winner) => isDoubtfulTopic(winner, context),
    unlikely: unlikelyAmong(plausible, context)
  });
}
function gather2(graph, subject, index, { longLived, topics }) {
  const name = ownNameOf(subject) ?? "";
  const tips = branchTipsOf(graph, index);
  const nearby = findNearby({ graph, head: { name, tip: graph.node(subject.head) }, tips, longLived, topics });
  return { graph, index, tips, name, nearby };
}
var baseAmong = (field) => field.reduce((base, { isLongLived, leftAt }) => isLongLived ? Math.min(base, leftAt) : base, Infinity);
function withoutChildren(field, context) {
  const base = baseAmong(field);
  return field.filter((each) => each.isLongLived || !isChild(each, base, context));
}
function unlikelyAmong(field, context) {
  const base = baseAmong(field);
  const lines = field.filter((each) => each.isLongLived && each.leftAt === base);
  const isRetired = (line2) => lines.some((other) => other.preference <= line2.preference && isRetiredInto(line2, other, context));
  return /* @__PURE__ */ new Set([
    ...lines.filter(isRetired),
    ...field.filter((each) => each.leftAt < base && isProbablyChild(each, base, context))
  ]);
}
function withoutOwn({ longLived, topics, named }, name) {
  const own = named.get(name);
  return { longLived: longLived.filter((each) => each !== own), topics: topics.without((each) => each === own) };
}
function withoutJuniors({ longLived, topics }, name) {
  const isTrunk2 = isTrunkName(name) || isDevelopmentName(name);
  const isLater = isReleaseName(name) ? laterVersionTest(name) : () => false;
  const isJunior = (branch) => {
    if (branch.isDefault || isTrunkName(branch.name))
      return false;
    if (isTrunk2)
      return true;
    return isEnvironmentName(branch.name) ? !isEnvironmentName(name) : isLater(branch.name);
  };
  return {
    longLived: longLived.filter((each) => !isJunior(each)),
    topics: topics.without((each) => isTrunk2 || isLater(each.name))
  };
}
var isSenior = (branch, name) => branch.isDefault || isTrunkName(branch.name) || isDevelopmentName(branch.name) || isLaterVersion(name, branch.name);
var MOST_ASKED = 6;
function askReflogs(graph, index, name, nearest) {
  const { reflogOf } = index;
  const areLogsFree = index.logsKeptBy === "clone";
  const { ranking, near, line: line2 } = nearest;
  if (!reflogOf || !ranking)
    return void 0;
  const { winner, rivals } = ranking;
  const unpublished = line2.slice(0, nearest.origin?.leftAt);
  const sharesWork = (topic) => !topic.isLongLived && topic.leftAt < unpublished.length && !isDeclaredAbove(index, topic.name, name);
  const isOpenToDoubt = rivals.length > 0 || winner.tip === winner.fork && !index.basesBelow(winner.name).length;
  const topics = areLogsFree ? near.filter(sharesWork) : [winner, ...rivals].filter((each) => isOpenToDoubt && sharesWork(each)).slice(0, MOST_ASKED);
  if (!areLogsFree && !topics.length)
    return void 0;
  const [log] = mapTogether([name, ...topics.map((topic) => topic.name)], reflogOf);
  const orders = new Map(mapTogether(topics, (topic) => {
    const fork = line2[topic.leftAt] ?? topic.fork;
    return [topic, cutOrderOf(graph, index, { name, log }, { ...topic, log: reflogOf(topic.name) }, fork)];
  }));
  const children = [winner, ...rivals].filter((each) => orders.get(each)?.kind === "child");
  if (children.length)
    return { kind: "children", names: children.map((child) => child.name) };
  const parents = [...orders].flatMap(([parent2, order2]) => order2?.kind === "parent" ? [{ ...order2, parent: parent2 }] : []);
  const nearer = unpublished.slice(0, Math.min(...parents.map(({ parent: parent2 }) => parent2.leftAt)));
  const shown = [...parents, ...rewrittenParents(graph, index, { name, log }, nearer)];
  const [best, second] = shown.sort((a, b) => a.parent.leftAt - b.parent.leftAt || a.rank - b.rank);
  if (best && best.parent.leftAt <= winner.leftAt) {
    const isTied = second?.parent.leftAt === best.parent.leftAt && second.rank === best.rank;
    const hasUnknownRival = !areLogsFree && [winner, ...rivals].some((each) => each.leftAt === best.parent.leftAt && !orders.get(each));
    const isNews = rivals.length > 0 || best.parent.name !== winner.name;
    return isNews && !isTied && !hasUnknownRival ? best : void 0;
  }
  const order = orders.get(winner);
  if (order?.kind === "copy" || order?.kind === "split")
    return rivals.length ? void 0 : { kind: order.kind };
  return createdFromAmongEquals(index, { name, log }, nearest, ranking);
}
var isDeclaredAbove = (index, topic, name) => index.basesBelow(topic).includes(name);
function createdFromAmongEquals({ createdFrom }, { name, log }, { candidates }, { winner, rivals }) {
  const equals = candidates.filter(({ isLongLived, leftAt }) => isLongLived && leftAt === winner.leftAt);
  if (!log || wasMovedSinceCreation(log) || equals.length < 2 && !rivals.length)
    return void 0;
  const source = createdFrom?.(name);
  const parent2 = equals.find((each) => each.name === source);
  return parent2 && (parent2 !== winner || rivals.length) ? { kind: "parent", parent: parent2, because: CREATED_FROM } : void 0;
}
function rewrittenParents(graph, index, head, line2) {
  const { reflogOf, localBranches, createdFrom } = index;
  const ids = line2.map((node) => graph.id(node));
  const ownFrom = ids.findLastIndex((id) => wasMadeOn(head.log, id));
  if (!reflogOf || !localBranches || ownFrom === ids.length - 1)
    return [];
  const source = head.log && createdFrom?.(head.name);
  const topics = index.considered.filter(({ name }) => name !== head.name && (localBranches.has(name) || name === source) && !index.isLongLived(name) && !isDeclaredAbove(index, name, head.name));
  return mapTogether(topics, (branch) => {
    const log = reflogOf(branch.name);
    const wasItsOwn = (id) => wasMadeOn(log, id) || branch.name === source && wasTipOf(log, id);
    const leftAt = ids.findIndex((id, at) => at > ownFrom && wasItsOwn(id));
    const [fork, tip] = [line2[leftAt], graph.node(branch.tip)];
    if (!log || fork === void 0 || contains(graph, tip, fork))
      return [];
    const wasItsOwnWork = (id) => !index.kinds.longLived.some((trunk) => linesOf2(graph).has(graph.node(trunk.tip), graph.node(id))) || contains(graph, graph.node(id), tip);
    const asked = { head: ids[0] ?? "", name: head.name };
    const { whose } = whoseCommits(graph, index, asked, { branch, isTopic: true });
    const isReplaced = ids.slice(leftAt).some((id) => {
      const found = whose.get(id);
      return found?.kind === "replaced" && found.of === branch.name && wasItsOwnWork(found.by);
    });
    if (!isReplaced)
      return [];
    const parent2 = { name: branch.name, branch, tip, isLongLived: false, leftAt };
    const because = "the reflog shows that the branch grew from an earlier version of it";
    return [{ kind: "parent", parent: parent2, rank: branch.name === source ? 0.5 : 1.5, because }];
  }).flat();
}
var DOUBTS = {
  copy: "shows that the nearer branch was created as a copy of this one",
  split: "shows that it was split off this branch, if it is no copy"
};
var narrowings = oncePer(() => /* @__PURE__ */ new Map());
function refine(graph, subject, index, rankAmong) {
  const name = subject.localName ?? ownNameOf(subject);
  const log = index.logsKeptBy === "clone" ? "the reflog" : "GitHub's record of pushes";
  const without = (names, passedOver = []) => {
    const considered = remembered(narrowings(index.considered), JSON.stringify(names), () => index.considered.filter((branch) => !names.includes(branch.name)));
    const rest2 = refine(graph, subject, { ...index, considered }, rankAmong);
    return { ...rest2, passedOver: [...passedOver, ...rest2.passedOver] };
  };
  const nearest = rankAmong(index);
  const { ranking } = nearest;
  if (!ranking)
    return { nearest, fitting: [], because: "", passedOver: [] };
  const { winner, rivals, because, runnerUp } = ranking;
  const byHistory = { nearest, fitting: [winner, ...rivals], because, runnerUp, passedOver: [] };
  if (nearest.isLongLived)
    return byHistory;
  const doneAmong = (topics) => mapTogether(topics, (topic) => mergedTopic(graph, subject, index, nearest, topic) ?? []).flat();
  const [answer2] = bothOf(() => name === void 0 ? void 0 : askReflogs(graph, index, name, nearest), () => doneAmong(byHistory.fitting));
  if (answer2?.kind === "children") {
    const rest2 = without(answer2.names);
    const [child, ...more] = answer2.names;
    const children = more.length ? `'${child}' and others, which are nearer, were` : `'${child}', which is nearer, was`;
    return rest2.fitting.length > 1 ? rest2 : { ...rest2, because: `${log} shows that ${children} cut from this branch` };
  }
  const second = answer2?.kind === "parent" && byHistory.fitting.find((each) => each.name !== answer2.parent.name);
  const refined = answer2?.kind === "parent" ? { ...byHistory, fitting: [answer2.parent], because: answer2.because, runnerUp: second ? second.branch : runnerUp } : byHistory;
  const merged = doneAmong(refined.fitting);
  if (merged.length)
    return without(merged.map(({ branch }) => branch.name), merged);
  if (answer2?.kind !== "copy" && answer2?.kind !== "split")
    return refined;
  const rest = without([winner.name]);
  const fitting = answer2.kind === "copy" ? [...rest.fitting, winner] : [winner, ...rest.fitting];
  return { ...rest, fitting, because: `${log} ${DOUBTS[answer2.kind]}` };
}
var IS_DEFAULT_BRANCH = "it is the default branch";
function chooseParent(graph, subject, index, settings) {
  const rule = ruleFor(subject, index, settings);
  const declared = declaredParent(subject, index, settings);
  if (rule)
    checkParentsExist(rule, index);
  const isFree = index.logsKeptBy !== "GitHub" || !declared && !rule;
  const evidence = isFree ? index : { ...index, reflogOf: void 0, mergedPullsWith: void 0 };
  const isTwin = (branch) => merelyPointsAt(index, branch, subject.head);
  const refined = refine(graph, subject, subject.isMoving ? { ...evidence, considered: index.considered.filter((branch) => !isTwin(branch)) } : evidence, (among) => nearestByHistory(graph, subject, among));
  const recorded = declared ? void 0 : recordedParent(graph, subject, index, refined);
  const whyNone = ownNameOf(subject) === index.defaultBranch ? IS_DEFAULT_BRANCH : "it grew from no eligible branch";
  const found = declared ?? recorded?.choice ?? (rule ? ruledParent(graph, subject, index, rule, whyNone) : byHistoryAlone(refined, index, whyNone));
  const mayBeGrafted = !found.candidates.length && !refined.nearest.isLongLived && index.hasReplaceRefs?.();
  const choice = mayBeGrafted ? none(`${found.because}. This clone has replace refs (see 'git replace'), which are ignored here, since the server does not go by them`) : found;
  const passedOver = [...refined.passedOver, ...recorded?.passedOver ?? []].filter(({ branch }, at, all) => all.findIndex((each) => each.branch.name === branch.name) === at);
  const [named] = subject.pull?.closed ? [] : declared?.candidates ?? [];
  const landed = named && landingOf(graph, subject, index, refined, named);
  const landedParent = landed?.isWhole ? landed : void 0;
  return { choice, rule, byHistory: refined.nearest, cutFrom: refined.fitting[0]?.name, passedOver, landedParent };
}
function requireTrunk({ choice: { source }, byHistory: { origin } }, index) {
  const isTrunk2 = origin && !isReleaseName(origin.name) && !isEnvironmentName(origin.name);
  const isNamed = source !== void 0 && source !== "history";
  if (index.missingDefault && !isNamed && !isTrunk2)
    throw index.missingDefault;
}
var certain = (parent2, source, because) => ({
  candidates: [parent2],
  source,
  confidence: "certain",
  because
});
var none = (because) => ({ candidates: [], because });
function declaredParent(subject, { branches }, { baseBranch }) {
  if (baseBranch !== void 0) {
    const parent3 = requireBranch(branches, baseBranch, "base-branch");
    return parent3.name === ownNameOf(subject) ? none("it is the base-branch itself") : certain(parent3, "input", "base-branch names it");
  }
  if (!subject.pull)
    return void 0;
  const { base, closed } = subject.pull;
  const lastTip = closed?.mergeCommit ?? closed?.baseTip;
  const parent2 = branches.find(({ name }) => name === base) ?? (lastTip && { name: base, tip: lastTip });
  if (parent2)
    return certain(parent2, "pull-request", "it is the base of the pull request");
  if (closed)
    return none("the pull request's base is gone");
  throw new HistoryError(`The pull request's base, '${base}', is not among the branches.`, "Restore that branch, or give the pull request another base.");
}
function asFitting(graph, index, { near }, branch) {
  const { name } = branch;
  const isLongLived = index.isLongLived(name) || near.some((each) => each.name === name && each.isLongLived);
  return { name, branch, tip: graph.node(branch.tip), isLongLived, leftAt: Infinity };
}
function landingOf(graph, subject, index, refined, named) {
  const { nearest, passedOver } = refined;
  const seen = passedOver.find(({ branch, isWhole }) => isWhole && branch.name === named.name);
  return seen ?? mergedTopic(graph, subject, index, nearest, asFitting(graph, index, nearest, named));
}
function recordedParent(graph, subject, index, refined) {
  const branch = index.recordedParentOf(subject.localName ?? subject.branch ?? "");
  if (!branch || branch.name === subject.branch)
    return void 0;
  const { nearest } = refined;
  const topic = asFitting(graph, index, nearest, branch);
  const { name, tip } = topic;
  const { origin } = nearest;
  const merged = landingOf(graph, subject, index, refined, branch);
  if (merged)
    return { passedOver: [merged] };
  const wasMerged = origin && !topic.isLongLived && origin.name !== name && mergeOf(graph, tip, origin.tip) !== void 0;
  return wasMerged ? void 0 : { choice: certain(branch, "recorded", "it is recorded as the parent in this clone") };
}
function ruledParent(graph, subject, index, rule, whyNone) {
  if (!rule.parents.hasAny)
    return none("its rule gives it none");
  const [only, ...others] = eligibleFor(graph, subject, index, rule);
  if (!others.length) {
    const isRelated = only && compare(graph, graph.node(subject.head), only.tip).mergeBases.length > 0;
    return isRelated ? certain(only.branch, "rules", "it is the only branch that the rule allows") : none(whyNone);
  }
  const isAllowed = ({ name }) => isAllowedBy(rule, index, name);
  const byHistory = nearestByHistory(graph, subject, index);
  const allowed = { ...index, considered: index.considered.filter(isAllowed) };
  const refined = refine(graph, subject, allowed, (among) => {
    const isLeft = ({ name }) => among.considered.some((branch) => branch.name === name);
    const ranking = nearestByRule(graph, subject, among, rule);
    return {
      ...byHistory,
      ranking,
      near: byHistory.near.filter(isLeft),
      candidates: byHistory.candidates.filter(isLeft)
    };
  });
  return ranked(refined, "rules", whyNone);
}
function byHistoryAlone(refined, { considered, defaultBranch }, whyNone) {
  const isFarther = refined.fitting.length > 0 && !refined.nearest.candidates.some(({ isDefault }) => isDefault) && considered.some(({ name }) => name === defaultBranch);
  return { ...ranked(refined, "history", whyNone), fartherDefault: isFarther ? defaultBranch : void 0 };
}
function ranked({ fitting, because, runnerUp }, source, whyNone) {
  if (!fitting.length)
    return none(whyNone);
  const candidates = fitting.map(({ branch }) => branch);
  return { candidates, source, confidence: candidates.length > 1 ? "ambiguous" : "likely", because, runnerUp };
}
var isFixable = ({ lineage, ownership, verdict }) => !lineage.isLongLived && !ownership.isMerged && verdict.sparedBecause === void 0;
var isBackupIn = (links, name) => [...links.keys()].some((other) => isBackupName(name, other));
function stackAround(asked, links) {
  const layers = [...links.keys()].filter((name) => name === asked || !isBackupIn(links, name));
  const adjacent = new Map(layers.map((name) => [name, []]));
  for (const [name, bases] of links)
    for (const base of bases.filter((each) => adjacent.has(each) && adjacent.has(name))) {
      adjacent.get(name)?.push(base);
      adjacent.get(base)?.push(name);
    }
  const stack = /* @__PURE__ */ new Set([asked]);
  for (const name of stack)
    for (const other of adjacent.get(name) ?? [])
      stack.add(other);
  return stack;
}
function stackAbove(asked, links) {
  const stack = /* @__PURE__ */ new Set([asked]);
  for (const name of stack)
    for (const [other, [base]] of links)
      if (base === name && !isBackupIn(links, other))
        stack.add(other);
  return stack;
}
function allStacks(links) {
  const stacks = [];
  for (const name of links.keys())
    if (!isBackupIn(links, name) && !stacks.some((stack) => stack.has(name)))
      stacks.push(stackAround(name, links));
  return stacks;
}
function parentsFirst(layers, parentOf2) {
  const ordered = /* @__PURE__ */ new Set();
  const visit = (layer, above) => {
    if (layer === void 0 || above.includes(layer))
      return;
    visit(parentOf2(layer), [...above, layer]);
    ordered.add(layer);
  };
  for (const layer of layers)
    visit(layer, []);
  return [...ordered];
}
function explain(result, { fixInvocation = "git parent fix", canAsk } = {}) {
  if (result.kind === "skipped")
    return {
      state: "skipped",
      name: result.what,
      headline: say`Skipped: ${result.what} has no parent to check`,
      notes: [],
      violations: [],
      fix: NO_FIX
    };
  if (result.kind === "undetermined") {
    const { subject: subject2, settings: settings2, error } = result;
    const name2 = nameOf(subject2);
    const headline = say`Cannot tell where ${name2} stands`;
    return {
      state: "undetermined",
      name: name2,
      headline,
      notes: [[error.message]],
      violations: [],
      fix: NO_FIX,
      helpText: settings2?.helpText
    };
  }
  const { subject, settings, lineage, verdict, fix } = result;
  const violations = verdict.problems.map((problem) => {
    const words = violationTextOf(problem, result);
    const isAsking = canAsk && problem.kind === "landed-parent";
    return isAsking ? { ...words, advice: say`${ASK_FOR_IT} Or by hand: ${words.advice ?? []}` } : words;
  });
  const name = nameOf(subject);
  const ownCommand = subject.checkout?.isLocal ? fixInvocation ?? void 0 : void 0;
  const common = {
    name,
    violations,
    parentage: parentageOf(lineage.choice, subject),
    showsParentage: violations.length > 0 || needsReason(lineage.choice),
    notes: notesOn(result, ownCommand)
  };
  const { unseen } = result.copy;
  const lacks = unseen?.commits.length && !result.ownership.isMerged ? say`, and lacks ${count(unseen.commits.length, "commit")} of ${code(unseen.name)}` : [];
  const advice = fix ? fixText(fix, result, ownCommand, canAsk) : withoutFix(result);
  return violations.length ? {
    ...common,
    state: "failed",
    headline: say`${name} ${allBriefs(violations)}${lacks}`,
    fix: advice,
    helpText: settings.helpText
  } : { ...common, state: "passed", headline: say`${name} ${whyItPasses(result)}${lacks}`, fix: advice };
}
var needsReason = ({ candidates: [parent2, rival] }) => parent2 === void 0 || rival !== void 0 || parent2.differsOn !== void 0;
function withoutFix({ subject, lineage, ownership, copy: { unseen } }) {
  if (ownership.isMerged || lineage.isLongLived)
    return NO_FIX;
  const { own = [], mergesOfParent = [] } = lineage.divergences[0] ?? {};
  const branch = mergesOfParent.length ? void 0 : subject.localName ?? subject.branch;
  const cautions = doubtedText(doubtedAmong(own, ownership.whose), (commits) => droppingLines(branch, commits.map(({ id }) => id)));
  return { ...NO_FIX, steps: unseen ? [unseenText(subject.branch, unseen)] : [], cautions };
}
function allBriefs(violations) {
  const briefs = briefsOf(violations);
  return briefs.flatMap((brief, at) => at === 0 ? brief : say`${at === briefs.length - 1 ? " and " : ", "}${brief}`);
}
function stateOf(divergence) {
  if (!divergence)
    return say`has no parent`;
  const parent2 = code(divergence.parent.name);
  if (divergence.status === "rebased")
    return say`is rebased on ${parent2}`;
  if (divergence.status === "merged-in")
    return say`is up to date with ${parent2} by a merge`;
  if (divergence.status === "behind")
    return say`is ${count(divergence.behind, "commit")} behind ${parent2}`;
  return divergence.status === "contained" ? say`has no commit that ${parent2} lacks` : say`shares no history with ${parent2}`;
}
var howToRecord = ({ checkout, localName, branch = localName }) => checkout && branch !== void 0 ? say` To settle it, run ${code(`git parent --set PARENT ${operands(localName ?? branch)}`)}.` : [];
var remoteUsed = (parent2) => parent2?.differsOn === void 0 ? [] : say` It is taken as ${code(labelOf(parent2))}, and not as ${code(parent2.differsOn)} has it.`;
function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }, subject) {
  const [parent2, ...rivals] = candidates.map(({ name }) => name);
  if (parent2 === void 0)
    return say`There is no parent, because ${because}.`;
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent2)} comes first because ${because}, but ${listOf(rivals, "and")} ${rivals.length > 1 ? "fit" : "fits"} as well.${remoteUsed(candidates[0])}${howToRecord(subject)}`;
  const second = runnerUp ? say`; ${code(runnerUp.name)} came second` : fartherDefault === void 0 ? [] : say`; ${code(fartherDefault)} is further back`;
  return say`The parent is ${confidence === "likely" ? "most likely " : ""}${code(parent2)}, because ${because}${second}.${remoteUsed(candidates[0])}`;
}
function notesOn(judged2, fixInvocation = fetchAndFixLine(judged2)) {
  const { subject, lineage, ownership, fix } = judged2;
  const [divergence] = lineage.divergences;
  if (!divergence || ownership.isMerged)
    return [];
  const stale = divergence.own.flatMap((commit) => {
    const excuse = ownership.whose.get(commit.id);
    return isStale(excuse) ? [{ commit, excuse }] : [];
  });
  const isRisky = passes(judged2) && isFixable(judged2) && divergence.behind > 0 && !divergence.mergesOfParent.length && stale.some(({ excuse }) => isLeftOver(excuse));
  return [
    ...lineage.passedOver.filter(({ isWhole }) => isWhole).slice(0, 3).map(({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`),
    // A fix names them itself.
    ...fix ? [] : leftOutGroups(stale, divergence.parent.name).map(({ what }) => say`It carries ${what}.`),
    ...isRisky ? [
      say`Merged as it stands, it could bring back what has since been changed. To leave those commits out, run ${code(fixInvocation)}.`
    ] : [],
    ...gapText(ownership.gap, subject.checkout !== void 0)
  ];
}
function whyItPasses(judged2) {
  const [divergence] = judged2.lineage.divergences;
  if (divergence && judged2.ownership.isMerged)
    return say`has been merged into ${code(divergence.parent.name)}, so there is nothing to rebase`;
  const excuse = divergence && excuseFor(judged2, divergence);
  return excuse ? say`${stateOf(divergence)}, but passes because ${excuse}` : stateOf(divergence);
}
function excuseFor({ verdict, settings }, { status }) {
  if (verdict.savedBy !== void 0)
    return say`the requirements hold against ${code(verdict.savedBy)}`;
  if (status === "rebased" || status === "contained")
    return void 0;
  if (verdict.sparedBecause !== void 0)
    return [verdict.sparedBecause];
  if (status === "merged-in" && settings.require.includes("up-to-date"))
    return void 0;
  const mindsBehind = settings.require.some((name) => name === "rebased" || name === "up-to-date");
  if (status !== "behind" || !mindsBehind)
    return say`${code("require")} does not ask for more`;
  const { maxBehind, maxBehindDays, watchPaths, watchOwn } = settings;
  const limits = [
    ...maxBehind === void 0 ? [] : ["max-behind"],
    ...maxBehindDays === void 0 ? [] : ["max-behind-days"]
  ];
  const watches = [...watchPaths.hasAny ? ["watch-paths"] : [], ...watchOwn ? ["watch-own"] : []];
  const within = limits.length ? say`that is within ${listOf(limits, "and")}` : [];
  const unchanged = watches.length ? say`the parent has changed no file that is watched under ${listOf(watches, "or")}` : [];
  return say`${within}${limits.length && watches.length ? ", and " : ""}${unchanged}`;
}
var LEGEND = [
  "Each row compares the judged branch with one that could be its parent. * is the parent.",
  "  distance  its commits since it left that branch, following first parents",
  "  ahead     its commits that that branch lacks",
  "  behind    that branch's commits that it lacks",
  "  merges    the merge commits among those ahead"
];
function listText(rows, paint) {
  const columns = (cells) => cells.map((cell) => String(cell).padStart(8)).join("");
  const lines = rows.map(({ branch, isParent, ahead, behind, mergeCommits, firstParentDistance }) => {
    const name = isParent ? paint("green", `* ${printable(branch)}`) : `  ${printable(branch)}`;
    return `${columns([firstParentDistance, ahead, behind, mergeCommits])} ${name}`;
  });
  return [
    paint("dim", `${columns(["distance", "ahead", "behind", "merges"])}   branch`),
    ...lines,
    "",
    ...LEGEND.map((line2) => paint("dim", line2)),
    ""
  ].join("\n");
}
function reportOf(result, explanation = explain(result)) {
  const subject = result.kind === "skipped" ? void 0 : result.subject;
  const judged2 = result.kind === "judged" ? result : void 0;
  const entry = result.kind === "skipped" ? result.queueEntry : void 0;
  const diffBase = judged2?.diffBase ?? baseOfEntry(result);
  const lineage = judged2?.lineage;
  const divergence = lineage?.divergences[0];
  const { headline, parentage, notes, violations, fix } = explanation;
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? entry?.head ?? null,
    parent: divergence?.parent.name ?? null,
    parentSha: divergence?.parent.tip ?? null,
    parentSource: lineage?.choice.source ?? null,
    confidence: lineage?.choice.confidence ?? null,
    candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: lineage?.cutFrom ?? null,
    sharedCommit: lineage?.shared?.id ?? null,
    sharedWith: [...lineage?.shared?.branches ?? []],
    mergeBase: divergence?.mergeBases[0] ?? null,
    diffBase: diffBase.commit ?? null,
    firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
    ahead: divergence?.own.length ?? null,
    behind: divergence?.behind ?? null,
    mergeCommits: divergence?.own.filter(isMerge).length ?? null,
    staleCommits: judged2 && divergence ? countStale(judged2.ownership) : null,
    status: result.kind === "judged" ? divergence?.status ?? "no-parent" : result.kind,
    rebased: divergence?.status === "rebased" || divergence?.status === "contained" && divergence.behind === 0,
    merged: judged2?.ownership.isMerged ?? false,
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: judged2?.fix?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(" "),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, why, detail, advice, files = [] }) => [say`It ${brief}.`, why, files.length ? say`${detail} ${listOf(files, "and")}.` : detail, advice ?? []].map((phrase) => plain(phrase).replace(/:$/, ".")).filter(Boolean).join(" ")),
      fix: blockLines(blocksOf(fix), { listed: 10, whole: Infinity }).join("\n") || null,
      diffBase: plain(diffBaseText(diffBase))
    }
  };
}
var diffBaseText = ({ commit, because }) => commit === void 0 ? say`There is no diff-base, because ${because}.` : say`The diff-base is ${commitSpan(commit)}, because ${because}.`;
function baseOfEntry(result) {
  if (result.kind !== "skipped")
    return { because: "it cannot be told where the branch stands" };
  const commit = result.queueEntry?.base;
  return commit === void 0 ? { because: `this run is for ${result.what}, and names no base` } : { commit, because: "the merge queue built the entry on it" };
}
function landedText(landed) {
  if (!landed.length)
    return [];
  const deletable = landed.filter(({ checkedOut }) => checkedOut !== "elsewhere");
  const current = deletable.find(({ checkedOut }) => checkedOut === "here");
  const line2 = `${current ? `git switch ${operands(current.parent)} && ` : ""}git branch -D ${operands(...deletable.map(({ name }) => name))}`;
  const isOne = landed.length === 1;
  const names = say`${listOf(landed.map(({ name }) => name), "and")} ${isOne ? "has" : "have"} been merged.`;
  if (!deletable.length)
    return [text(say`${names} Remove the worktree before you delete the branch.`)];
  return [
    text(say`${names} To delete ${deletable.length < landed.length ? "those that no other worktree has" : isOne ? "it" : "them"}:`),
    command(line2)
  ];
}
var WIDEST_COLUMN = 56;
var DEEPEST_INDENT = 12;
var SHORTEST_NAME = 16;
var COPY_STATES = {
  same: "",
  ahead: "ahead of remote",
  behind: "behind remote",
  diverged: "diverged from remote",
  gone: "gone from remote",
  none: "not pushed"
};
function arrange(entries, local) {
  const names = new Set(entries.map(({ branch }) => branch));
  const children = /* @__PURE__ */ new Map();
  for (const entry of entries.toSorted((a, b) => Number(local.has(b.branch)) - Number(local.has(a.branch)))) {
    const parent2 = names.has(entry.parent ?? "") ? entry.parent : null;
    if (!children.get(parent2)?.push(entry))
      children.set(parent2, [entry]);
  }
  const places = [];
  const pending = (children.get(null) ?? []).map((entry) => ({ row: entry, depth: 0, lead: "", trail: "" })).reverse();
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place);
    const { row, depth, trail } = place;
    for (const [at, entry] of (children.get(row.branch) ?? []).toReversed().entries()) {
      const [fork, onward] = at ? ["\u251C\u2500 ", "\u2502  "] : ["\u2514\u2500 ", "   "];
      pending.push({
        row: entry,
        depth: depth + 1,
        lead: trail + fork,
        trail: depth < DEEPEST_INDENT ? trail + onward : trail
      });
    }
  }
  return places;
}
function stateOf2(row) {
  const { status, merged, violations } = row;
  if (merged)
    return ["green", "merged"];
  if (status === "undetermined")
    return ["yellow", "cannot tell"];
  if (violations.length)
    return ["red", `${standingOf(row)}: fails [${violations.join(", ")}]`];
  if (status === "behind")
    return ["dim", `${standingOf(row)}: passes`];
  return [status === "rebased" ? "green" : "dim", standingOf(row)];
}
function standingOf({ status, ahead, behind }) {
  if (status === "no-parent")
    return "no parent";
  if (status === "contained")
    return behind ? `nothing of its own, ${behind} behind` : "nothing of its own";
  const relations = {
    rebased: "rebased",
    "merged-in": "parent merged in",
    unrelated: "no shared history"
  };
  return `${ahead} ahead, ${relations[status] ?? `${behind} behind`}`;
}
function totalsOf(rows) {
  const passing = rows.filter(({ passed }) => passed).length;
  const unknown = rows.filter(({ status }) => status === "undetermined").length;
  const failing = rows.length - passing - unknown;
  const parts = [
    `${passing} ${passing === 1 ? "passes" : "pass"}`,
    `${failing} ${failing === 1 ? "fails" : "fail"}`,
    ...unknown ? [`${unknown} cannot be told`] : []
  ];
  return `${count(rows.length, "branch", "branches")}: ${parts.join(", ")}.`;
}
function treeText(entries, { current, local, hidden, dormant = 0, unsearched, landed, columns }, paint) {
  const hasRemote = entries.some(({ branch, remote }) => local.has(branch) && remote !== "none");
  const rows = arrange(entries, local).map((place) => {
    const { row: { branch, parent: parent2, confidence, remote = "same" }, depth, lead } = place;
    const [style, state] = stateOf2(place.row);
    const notes = [
      parent2 !== null && (depth === 0 || depth > DEEPEST_INDENT + 1) && `on ${printable(parent2)}`,
      confidence === "ambiguous" && "parent ambiguous",
      hasRemote && COPY_STATES[remote]
    ].filter(Boolean);
    const sign = branch === current ? " *" : local.size && !local.has(branch) ? " (remote)" : "";
    return { branch, lead, sign, style, state, notes: notes.length ? `, ${notes.join(", ")}` : "" };
  });
  const widest = rows.reduce((most, { lead, branch, sign }) => Math.max(most, lead.length + branch.length + sign.length), 0);
  const lines = rows.map(({ branch, lead, sign, style, state, notes }) => {
    const room = columns - 2 - state.length - notes.length;
    const name = clip(printable(branch), Math.max(SHORTEST_NAME, room - lead.length - sign.length));
    const left = lead.length + name.length + sign.length;
    const gap = " ".repeat(Math.max(0, Math.min(widest, WIDEST_COLUMN, room, columns - 32) - left) + 2);
    const words = clip(state + notes, Math.max(1, columns - left - gap.length));
    const label = branch === current ? paint("bold", name + sign) : sign ? paint("dim", name + sign) : name;
    return `${paint("dim", lead)}${label}${gap}${paint(style, words)}`;
  });
  const hints = [
    hidden > 0 && `${count(hidden, "more remote branch", "more remote branches")}: git parent tree --all`,
    dormant > 0 && `${count(dormant, "dormant branch is", "dormant branches are")} left out.`,
    entries.some(({ confidence }) => confidence === "ambiguous") && "To settle a parent: git parent --set PARENT BRANCH",
    ...terminalLines(landedText(landed), paint)
  ].filter((line2) => line2 !== false);
  const cap = unsearched ? [`The ${unsearched} oldest were not searched for a squash merge, so some that fail may be merged.`] : [];
  return inParagraphs([lines, hints, [totalsOf(entries), ...cap]]);
}
function watchWarning(results) {
  const lists = results.flatMap((result) => result.kind === "judged" && result.verdict.unmatchedPatterns ? [result.verdict.unmatchedPatterns] : []);
  const patterns2 = lists[0]?.filter((pattern) => lists.every((list2) => list2.includes(pattern)));
  if (!patterns2?.length)
    return void 0;
  return plain(say`watch-paths: no file of the parent or the branch matches ${listOf(patterns2, "or")}, so nothing is watched there. Check the spelling.`);
}
var BY_FILE = {
  "rebase-apply/applying": "am",
  "rebase-apply": "rebase",
  "rebase-merge": "rebase",
  MERGE_HEAD: "merge",
  BISECT_LOG: "bisect"
};
async function operationIn(git, gitDir) {
  const textOf = (file) => (0, import_node_fs5.existsSync)((0, import_node_path6.join)(gitDir, file)) ? (0, import_node_fs5.readFileSync)((0, import_node_path6.join)(gitDir, file), "utf8") : "";
  const [, found] = Object.entries(BY_FILE).find(([file]) => (0, import_node_fs5.existsSync)((0, import_node_path6.join)(gitDir, file))) ?? [];
  if (found !== void 0) {
    const refs = ["rebase-merge/head-name", "rebase-apply/head-name", "rebase-merge/update-refs"].flatMap((file) => textOf(file).split("\n"));
    return { name: found, branches: [...refs.flatMap((ref) => branchOfRef(ref) ?? []), textOf("BISECT_START").trim()] };
  }
  const rest = textOf("sequencer/todo");
  if (rest)
    return { name: rest.startsWith("revert") ? "revert" : "cherry-pick", branches: [] };
  const heads = await git.text(["cat-file", "--batch-check=%(objecttype) %(rest)"], "CHERRY_PICK_HEAD cherry-pick\nREVERT_HEAD revert\n");
  const name = /^commit (\S+)$/m.exec(heads)?.[1];
  return name === void 0 ? void 0 : { name, branches: [] };
}
var isMerging = ({ gitDir }) => (0, import_node_fs5.existsSync)((0, import_node_path6.join)(gitDir, "MERGE_HEAD"));
var AGAIN = "Clear that up, and run this again.";
var PUT_ASIDE = "Commit them, or put them aside with 'git stash', and run this again.";
var inWorktree = (place) => !place || place.isCurrent ? "" : ` in the worktree ${place.path}`;
var gitIn = ({ path, isCurrent }) => isCurrent ? "git" : `git -C ${shellWord(path)}`;
var anotherRun = (pid, lockFile) => new Refusal(`Another git-parent (process ${pid}) is moving branches here.`, `Wait for it to end.${lockFile === void 0 ? "" : ` If that process is something else, delete ${lockFile}.`}`);
var managedByJj = () => new Refusal("jj manages this clone, and would not follow branches that git moves.", "Use 'jj rebase -b BOOKMARK -d PARENT' instead. 'git parent BOOKMARK' names the parent.");
var unlistedHead = (named, meant, place) => new Refusal(`HEAD${inWorktree(place)} names ${quoted(named)}, but git lists no such branch${meant === void 0 ? "" : `, only ${quoted(meant)}`}.`, "Switch to the branch by its exact name, and run this again.", { commands: meant === void 0 ? [] : [`${gitIn(place)} switch ${operands(meant)}`] });
var worktreeMissing = (branch, path) => new Refusal(`${quoted(branch)} is checked out in the worktree ${path}, which is missing.`, "Run this there, or if it is gone, run 'git worktree prune'.");
function underWay(operation, place) {
  const where = inWorktree(place);
  if (operation === "bisect")
    return new Refusal(`A bisection is under way${where}.`, "End it with 'git bisect reset'.");
  return new Refusal(`${operation === "am" ? "'git am'" : `A ${operation}`} is under way${where}.`, `Finish it with 'git ${operation} --continue', or give it up with 'git ${operation} --abort'.`);
}
var MERGE_UNDER_WAY = "A merge is under way. Until you commit it, the branch is judged without it.";
var untrackedInTheWay = (branch, path, files) => new Refusal(`Moving ${quoted(branch)} would overwrite untracked files in the worktree ${path}:`, "Move them away, and run this again.", { files });
var uncommittedChanges = (branch, place, files) => new Refusal(`${quoted(branch)} has uncommitted changes${inWorktree(place)}:`, `${PUT_ASIDE} With git's rebase.autoStash set, they come along.`, { files });
var cannotPutAside = (place, reason, files) => new Refusal(`The uncommitted changes${inWorktree(place)} cannot be put aside: ${reason}.`, PUT_ASIDE, { files });
var uncommittedConflict = (branch, place, files) => new Refusal(`The uncommitted changes of ${quoted(branch)}${inWorktree(place)} would conflict afterwards in:`, PUT_ASIDE, {
  files
});
var filesNotUpdated = (path, reason = "it was interrupted") => new Refusal(`The files in ${path} could not be updated: ${reason}.`, AGAIN);
var filesHalfMoved = (path, reason) => new Refusal(`An interrupted run left the files in ${path} half moved, and they cannot be put back: ${reason}.`, AGAIN);
var filesPutBack = (path) => `An interrupted run had begun to move the files in ${path}. They are back as they were.`;
var branchesNotMoved = (reason) => new Refusal(`The branches could not be moved: ${reason}.`, "If something else has moved one meanwhile, run this again.");
var choresText = (chores) => chores.flatMap((chore) => chore.kind === "submodule" ? [
  text(say`A submodule is now to be at another commit. To check that out:`),
  command(`${gitIn(chore.worktree)} submodule update --init --recursive`)
] : [
  text(say`HEAD${inWorktree(chore.worktree)} is detached, and still on an old commit of ${code(chore.branch)}. To follow the branch:`),
  command(`${gitIn(chore.worktree)} switch --detach ${operands(chore.branch)}`)
]);
var twinsByName = oncePer((branches) => {
  const twins = /* @__PURE__ */ new Map();
  for (const branch of branches) {
    const others = twins.get(branch.name);
    twins.set(branch.name, others ? [...others, branch] : [branch]);
  }
  return twins;
});
function twinAsParent(graph, twins, isLongLived, logOf = () => void 0) {
  const has = (a, b) => a.tip === b.tip || contains(graph, graph.node(a.tip), graph.node(b.tip));
  const local = twins.find(({ remote: remote2 }) => remote2 === void 0);
  const [trusted = twins[0], ...others] = twins.filter((twin) => twin !== local);
  const isAhead = (twin, best) => !isLongLived && twin.tip !== best.tip && has(twin, best);
  const first = others.reduce((best, twin) => isAhead(twin, best) ? twin : best, trusted);
  const differsOn = [trusted, ...others].find(({ tip }) => tip !== first.tip)?.remote;
  const remote = differsOn === void 0 ? first : { ...first, differsOn };
  if (!local || isLongLived || local.tip === remote.tip)
    return remote;
  if (has(local, remote))
    return local;
  const [ours, theirs] = mapTogether([local, first], logOf);
  const [lastMove, lastPush] = [ours?.updates.at(-1), theirs?.updates.at(-1)];
  const wasTakenBack = lastMove?.kind === "reset" && lastMove.before === remote.tip && lastMove.at >= (lastPush?.at ?? 0);
  if (wasTakenBack || wasTipOf(ours, remote.tip) && !wasTipOf(theirs, local.tip))
    return local;
  if (has(remote, local))
    return wasTipOf(ours, remote.tip) ? local : remote;
  return wasMadeOn(ours, local.tip) && !wasTipOf(theirs, local.tip) ? local : remote;
}
function pushTargetOf(graph, repository, view, branch) {
  const { branches, remotes, upstreams, pushRemoteOf, isBare } = repository;
  const twins = twinsByName(branches).get(branch.name) ?? [];
  const namesakes = twins.filter(({ remote: remote2 }) => remote2 !== void 0);
  const upstream = upstreams.get(branch.name);
  const home = view.ownCopies.get(branch.name) ?? (upstream?.name === branch.name ? upstream : void 0);
  const wasHad = ({ tip }) => tip === branch.tip || wasTipOf(view.evidence.localLogOf?.(branch.name), tip);
  const [trunk] = twinsByName(view.evidence.branches).get(view.evidence.defaultBranch ?? "") ?? [];
  const sharesWork = ({ tip }) => trunk !== void 0 && compare(graph, graph.node(branch.tip), graph.node(tip)).mergeBases.some((base) => !contains(graph, graph.node(trunk.tip), base));
  const copyOn = () => {
    const inOrder = [home?.remote, "origin"].flatMap((remote2) => namesakes.filter((each) => each.remote === remote2));
    if (namesakes.length === inOrder.length && new Set(inOrder).size < 2)
      return inOrder[0]?.remote;
    const [first] = inOrder.filter(({ remote: remote2 }) => remote2 === home?.remote && remote2 !== "upstream");
    return (first ?? [...inOrder.toReversed(), ...namesakes].find((each) => wasHad(each) || sharesWork(each)))?.remote;
  };
  const remote = branch.remote ?? pushRemoteOf(branch.name) ?? (view.ownCopies.has(branch.name) ? void 0 : copyOn()) ?? home?.remote ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  if (remote === void 0 || isBare)
    return "nowhere";
  const name = home?.remote === remote && !namesakes.some((each) => each.remote === remote) ? home.name : branch.name;
  const copy = twinsByName(branches).get(name)?.find((each) => each.remote === remote);
  const isSeenInClone = !twins.some((each) => each.remote === void 0 && each.tip !== branch.tip);
  return { remote, name, tip: copy?.tip, isSeenInClone };
}
function pushOf(subject, { wasHad }, { fixBy }) {
  const branch = subject.localName ?? subject.branch;
  const pushesTo = subject.pushesTo ?? {
    remote: "origin",
    name: subject.branch ?? "",
    tip: subject.head
  };
  if (branch === void 0 || pushesTo === "nowhere")
    return void 0;
  const { remote, name, tip, memory } = pushesTo;
  return {
    branch,
    remote,
    name,
    tip,
    isGone: memory?.isGone,
    lease: fixBy === "merge" ? "plain" : wasHad || tip === void 0 ? "known" : "from-reflog"
  };
}
function stackPushOf(layers) {
  const byName2 = new Map(layers.map((layer) => [layer.branch, layer]));
  const pushes = [];
  const heldBack = /* @__PURE__ */ new Map();
  const blockedBy = /* @__PURE__ */ new Map();
  for (const layer of parentsFirst(layers, ({ parent: parent2 }) => byName2.get(parent2))) {
    const { branch, parent: parent2, push } = layer;
    const below = blockedBy.get(parent2);
    const blocker = below?.push?.isGone && push?.tip !== void 0 ? void 0 : below;
    const hold = push && holdOf(layer, push, blocker);
    if (push)
      pushes.push(push);
    if (push && hold)
      heldBack.set(push, hold);
    if (blocker || hold)
      blockedBy.set(branch, blocker ?? layer);
  }
  return { pushes, heldBack };
}
function holdOf({ isOthers, mayPublish }, push, blocker) {
  if (push.isGone)
    return { kind: "gone" };
  if (blocker)
    return { kind: "stacked", on: blocker.branch };
  if (isOthers)
    return { kind: "others" };
  return push.tip === void 0 && !mayPublish ? { kind: "unpublished" } : void 0;
}
var layersToPush = ({ members, asked }, { tips, email, mayPublish }) => members.map((judged2) => {
  const { subject, copy, settings, lineage, ownership } = judged2;
  const { branch = "", head } = subject;
  const push = pushOf(subject, copy, settings);
  const own = lineage.divergences[0]?.own.filter(({ id }) => !isStale(ownership.whose.get(id))) ?? [];
  const isBookmark = !own.length && !tips.has(branch) && judged2 !== asked;
  const isLeft = lineage.isLongLived || ownership.isMerged || isBookmark || copy.unseen !== void 0;
  return {
    branch,
    parent: lineage.choice.candidates[0]?.name,
    push: isLeft || push?.tip === (tips.get(branch) ?? head) ? void 0 : push,
    isOthers: judged2 !== asked && email !== void 0 && areAllByOthers(own, email),
    mayPublish
  };
});
var areAllByOthers = (commits, email) => commits.length > 0 && !commits.some(({ author }) => isAddressOf(author, email));
var isAddressOf = (author, email) => author.toLowerCase().endsWith(`<${String.fromCharCode(...new TextEncoder().encode(email))}>`.toLowerCase());
var BRANCH_CONFIG_KEYS = "^(core\\.sparsecheckout|notes\\.rewriteref|extensions\\.partialclone|remote\\..*\\.(fetch|url|promisor|gh-resolved)|remote\\.pushdefault|branch\\..*\\.(remote|pushremote|merge|gh-merge-base|git-parent-copy)|git-town-branch\\..*\\.parent)$";
var recordKey = (branch) => `branch.${branch}.gh-merge-base`;
var copyRecordKey = (branch) => `branch.${branch}.git-parent-copy`;
function branchConfigIn(config) {
  const values = new Map(config);
  const namesIn = (section, ...variables) => [
    ...new Set(config.flatMap(([key]) => {
      const variable = variables.find((each) => key.startsWith(`${section}.`) && key.endsWith(`.${each}`));
      return variable === void 0 ? [] : [key.slice(section.length + 1, -variable.length - 1)];
    }))
  ];
  const upstreams = namesIn("branch", "merge").flatMap((branch) => {
    const [remote, name] = [
      values.get(`branch.${branch}.remote`),
      branchOfRef(values.get(`branch.${branch}.merge`) ?? "")
    ];
    return remote === void 0 || remote === "." || name === void 0 ? [] : [[branch, { remote, name }]];
  });
  const records = [...namesIn("branch", "gh-merge-base"), ...namesIn("git-town-branch", "parent")].map((branch) => [
    branch,
    [recordKey(branch), `git-town-branch.${branch}.parent`].flatMap((key) => values.get(key) || [])
  ]);
  const copyRecords = namesIn("branch", "git-parent-copy").flatMap((branch) => {
    const [name = "", copy = "", tip, mark] = values.get(copyRecordKey(branch))?.split(" ") ?? [];
    return isCommitId(copy) ? [[branch, { name, copy, ...mark === "landed" ? { landedAt: tip } : { takenInto: tip } }]] : [];
  });
  const isOn = (key) => /^(?:true|yes|on|1)$/i.test(values.get(key) ?? "");
  const remotes = namesIn("remote", "url", "fetch");
  const [marked] = namesIn("remote", "gh-resolved");
  const slug = values.get(`remote.${marked}.gh-resolved`)?.toLowerCase();
  const pointsAtSlug = (remote) => /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(values.get(`remote.${remote}.url`) ?? "")?.[1]?.toLowerCase() === slug;
  return {
    isSparse: isOn("core.sparsecheckout"),
    rewritesNotes: values.has("notes.rewriteref"),
    remotes,
    promisor: remotes.find((remote) => isOn(`remote.${remote}.promisor`)) ?? values.get("extensions.partialclone"),
    markedRemote: slug === void 0 || slug === "base" ? marked : remotes.find(pointsAtSlug),
    upstreams: new Map(upstreams),
    recordedParents: new Map(records),
    copyRecords: new Map(copyRecords),
    pushRemoteOf: (branch) => values.get(`branch.${branch}.pushremote`) ?? values.get("remote.pushdefault")
  };
}
async function writeRecord(git, branch, parent2) {
  const args = parent2 === null ? ["--unset-all", "--", recordKey(branch)] : ["--replace-all", "--", recordKey(branch), parent2];
  const { code: code2, stderr } = await git.attempt(["config", "--local", ...args]);
  if (code2 !== 0 && !(code2 === 5 && parent2 === null))
    throw new GitParentError(`The record could not be written: ${reasonIn(stderr)}.`, "Check that the repository's config file can be written.");
}
var readRecord = async (git, branch) => await git.textIfAny(["config", "--local", "--get", "--", recordKey(branch)]) ?? null;
async function writeCopyRecord(git, branch, { name, copy, takenInto, landedAt }) {
  const value = [name, copy, landedAt === void 0 ? takenInto ?? [] : [landedAt, "landed"]].flat().join(" ");
  await git.attempt(["config", "--local", "--replace-all", "--", copyRecordKey(branch), value]);
}
async function forgetBranch(git, branch) {
  await git.attempt(["config", "--local", "--remove-section", "--", `branch.${branch}`]);
}
async function writeUpstream(git, branch, { remote, name }) {
  await git.attempt(["config", "--local", "--replace-all", "--", `branch.${branch}.remote`, remote]);
  await git.attempt(["config", "--local", "--replace-all", "--", `branch.${branch}.merge`, BRANCH_PREFIX + name]);
}
var REMOTES_PREFIX = "refs/remotes/";
async function readRefs(git) {
  const [listing, config] = await Promise.all([listRefs(git), readConfig(git, BRANCH_CONFIG_KEYS)]);
  const refspecs = refspecsIn(config);
  const branches = [];
  const remoteHeads = /* @__PURE__ */ new Map();
  const aliases = /* @__PURE__ */ new Map();
  const otherWorktrees = /* @__PURE__ */ new Map();
  let currentBranch;
  for (const [, tip = "", ref = "", target, star, worktree] of listing.matchAll(/(\w+) ([^ ]+) ([^ ]*) ([* ])([^\0]*)\0/g)) {
    const branch = branchAt(target || ref, refspecs);
    if (branch && !target)
      branches.push({ name: branch.name, remote: branch.remote, tip, ref });
    if (branch && star === "*")
      currentBranch = branch.name;
    else if (branch && worktree && !target)
      otherWorktrees.set(branch.name, worktree);
    if (!branch || !target)
      continue;
    if (ref.endsWith("/HEAD"))
      remoteHeads.set(branch.remote ?? "", branch.name);
    else
      aliases.set(branchAt(ref, refspecs)?.name ?? branch.name, branch.name);
  }
  const wideRemotes = new Set(refspecs.filter(({ source }) => source === `${BRANCH_PREFIX}*` || source === "refs/*").map(({ remote }) => remote));
  const settings = branchConfigIn(config);
  const prunableRemotes = new Set(settings.remotes.filter((name) => refspecs.every(({ remote, destination }) => remote !== name || destination.startsWith(REMOTES_PREFIX))));
  const narrowRemote = wideRemotes.size ? void 0 : refspecs[0]?.remote;
  const refs = {
    ...settings,
    currentBranch,
    otherWorktrees,
    branches,
    remoteHeads,
    wideRemotes,
    prunableRemotes,
    aliases,
    narrowRemote
  };
  return preferring({ ...refs, remoteOrder: ["upstream", "origin"] }, settings.markedRemote);
}
function preferring(refs, remote) {
  const remoteOrder = [.../* @__PURE__ */ new Set([...remote === void 0 ? [] : [remote], ...refs.remoteOrder])];
  const rankOf = (name) => remoteOrder.includes(name) ? remoteOrder.indexOf(name) : remoteOrder.length;
  const inOrder = (a = "", b = "") => a === b ? 0 : rankOf(a) - rankOf(b) || (a < b ? -1 : 1);
  const branches = refs.branches.toSorted((a, b) => inOrder(a.remote, b.remote));
  const [first = ""] = [...refs.remoteHeads.keys()].sort(inOrder);
  const isOfBest = (name) => remote === void 0 || !branches.some((each) => each.remote === remote) || branches.some((each) => each.remote === remote && each.name === name);
  const remoteHead = refs.remoteHeads.get(first);
  return { ...refs, remoteOrder, branches, remoteHead: isOfBest(remoteHead) ? remoteHead : void 0 };
}
async function listRefs(git) {
  const args = [
    "for-each-ref",
    "--format=%(objectname) %(refname) %(symref) %(HEAD)%(worktreepath)%00",
    "refs/heads",
    "refs/remotes"
  ];
  const result = await git.attempt(args);
  if (result.code !== 0)
    throw failure(args, result);
  const broken = /ignoring broken ref (\S+)$(?<!\/HEAD)/m.exec(result.stderr)?.[1];
  if (broken === void 0)
    return result.stdout.toString();
  throw new HistoryError(`The ref ${quoted(broken)} is damaged.`, "Check the repository with 'git fsck', and restore or remove that ref.");
}
function refspecsIn(config) {
  return config.filter(([key]) => key.startsWith("remote.") && key.endsWith(".fetch")).map(([key, value]) => {
    const [source = "", destination = ""] = value.replace(/^\+/, "").split(":");
    return { remote: key.slice("remote.".length, -".fetch".length), source, destination };
  }).filter(({ destination }) => destination).sort((a, b) => b.destination.length - a.destination.length);
}
function branchAt(ref, refspecs) {
  const local = branchOfRef(ref);
  if (local !== void 0)
    return { name: local };
  for (const { remote: remote2, source, destination } of refspecs) {
    const [before = "", after] = destination.split("*");
    if (after === void 0 ? ref !== before : !ref.startsWith(before) || !ref.endsWith(after))
      continue;
    const origin = source.split("*").join(ref.slice(before.length, ref.length - (after?.length ?? 0)));
    const name2 = origin.startsWith("refs/") ? branchOfRef(origin) : origin;
    return name2 === void 0 ? void 0 : { name: name2, remote: remote2 };
  }
  const [remote, ...name] = ref.slice(REMOTES_PREFIX.length).split("/");
  return name.length && remote !== "pull" && name.join("/") !== "HEAD" ? { name: name.join("/"), remote } : void 0;
}
function deletedCopies(earlier, later, remote) {
  const names = new Set(later.filter((branch) => branch.remote === remote).map(({ name }) => name));
  const deleted = earlier.branches.filter((branch) => branch.remote === remote && !names.has(branch.name));
  const locals = new Set(earlier.branches.filter((branch) => branch.remote === void 0).map(({ name }) => name));
  return new Map(deleted.filter(({ name }) => locals.has(name)).map(({ name, tip }) => [name, { name: `${remote}/${name}`, copy: tip }]));
}
var versions = /* @__PURE__ */ new Map();
var versionOf = (git) => remembered(versions, git.env.PATH, async () => {
  const { stdout } = await git.at(".").attempt(["--version"]);
  return /\d+\.\d+[.\d]*/.exec(stdout.toString())?.[0] ?? "unknown";
});
async function hasGit(git, major, minor) {
  const [foundMajor = 0, foundMinor = 0] = (await versionOf(git)).split(".").map(Number);
  return foundMajor > major || foundMajor === major && foundMinor >= minor;
}
async function requireGit(git, major = 2, minor = 31, purpose = "git-parent") {
  if (await hasGit(git, major, minor))
    return;
  throw new GitParentError(`${purpose} needs git ${major}.${minor} or later, and this git's version is ${await versionOf(git)}.`, "Install a newer git.");
}
async function openAt(cwd, git = new Git(["-C", cwd])) {
  try {
    return await openRepository(git);
  } catch (error) {
    await requireGit(git);
    const isNamed = (0, import_node_path7.isAbsolute)(cwd) && git.options.includes("-C");
    const found = /cannot use bare repository '(.*)' \(safe\.bareRepository/s.exec(messageOf(error))?.[1];
    if (!isNamed || found === void 0 || (0, import_node_fs6.realpathSync)(found) !== (0, import_node_fs6.realpathSync)(cwd))
      throw error;
    return openRepository(git.elsewhere(["-C", cwd, `--git-dir=${found}`]));
  }
}
var ABSOLUTE = "--path-format=absolute";
async function openRepository(given) {
  const git = offline(given);
  const details = readRefs(git);
  details.catch(() => void 0);
  const kind = await git.attempt([
    "rev-parse",
    "--is-bare-repository",
    "--is-shallow-repository",
    "--is-inside-work-tree",
    ABSOLUTE,
    "--git-dir",
    "--git-common-dir",
    "--git-path",
    "objects",
    // Outside a work tree this fails, after the rest has been printed.
    "--show-toplevel"
  ]);
  const [bare, shallow, inWorkTree, ...lines] = kind.stdout.toString().replace(/\r?\n$/, "").split(/\r?\n/);
  if (lines[0] === ABSOLUTE)
    await requireGit(git);
  if (inWorkTree === void 0) {
    const remedy = kind.stderr.includes("safe.directory") ? "If you trust it, add it to git's safe.directory." : "Run this inside a repository, or name one with -C.";
    throw new GitParentError(`No git repository can be read here: ${reasonIn(kind.stderr)}.`, remedy);
  }
  const [gitDir = "", commonDir = "", objectsDir = "", top] = lines.join("\n").split(/\n(?=\/|[A-Za-z]:\/)/);
  const refs = await details;
  const isDetached = refs.currentBranch === void 0 && inWorkTree === "true";
  return {
    ...refs,
    git,
    isBare: bare === "true",
    isShallow: shallow === "true",
    gitDir,
    commonDir,
    objectsDir,
    top: inWorkTree === "true" ? top : void 0,
    // A bare repository's HEAD names its default branch, born or not.
    currentBranch: refs.currentBranch ?? (bare === "true" ? branchOfRef(await git.textIfAny(["symbolic-ref", "--quiet", "HEAD"]) ?? "") : void 0),
    rebasing: isDetached ? await rebasingIn(git) : void 0
  };
}
async function rebasingIn(git) {
  const { stdout } = await git.attempt(["branch", "--list", "--no-column", "--points-at=HEAD", "--format=%(refname)"]);
  const what = /^\(no branch, rebasing (.*)\)$/m.exec(stdout.toString())?.[1];
  return what === void 0 ? void 0 : { branch: what.includes(" ") ? void 0 : what };
}
async function resolveCommit(git, revision) {
  const verify = async (name) => {
    const { code: code2, stdout } = await git.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", name]);
    return code2 === 0 ? stdout.toString().trim() : void 0;
  };
  const object = await verify(revision);
  return object && !object.startsWith("^") ? verify(`${object}^{commit}`) : void 0;
}
var UnknownBranchError = class extends GitParentError {
  wanted;
  constructor(wanted, remedy) {
    super(`There is no branch or commit ${quoted(wanted)}.`, remedy);
    this.wanted = wanted;
  }
};
var isLocal = ({ remote }) => remote === void 0;
var meansHead = (wanted) => wanted === void 0 || wanted === "HEAD" || wanted === "@";
function branchNamed(repository, wanted, parents = []) {
  const { branches, currentBranch, rebasing: rebasing2 } = repository;
  const byPlainName = (plain2) => branches.find((each) => each.name === plain2 && isLocal(each)) ?? [...parents, ...branches].find(({ name }) => name === plain2);
  if (wanted === void 0 || meansHead(wanted)) {
    const current = currentBranch ?? rebasing2?.branch;
    return branches.find((each) => each.name === current && isLocal(each));
  }
  const tracked = wanted.replace(/^(?:refs\/)?remotes\//, "");
  return byPlainName(wanted) ?? branches.find(({ name, remote }) => remote !== void 0 && `${remote}/${name}` === tracked) ?? byPlainName(spellingsOf(wanted).at(-1)) ?? byPlainName(repository.aliases.get(wanted));
}
var headNamed = async (repository, wanted) => branchNamed(repository, wanted)?.tip ?? resolveCommit(repository.git, wanted ?? "HEAD");
async function subjectIn(repository, view, wanted) {
  const { branches, copies } = view.evidence;
  const named = branchNamed(repository, wanted, branches);
  if (named)
    return subjectOfBranch(repository, view, named);
  const head = await resolveCommit(repository.git, wanted ?? "HEAD");
  if (head) {
    const here = repository.branches.filter(({ name, tip }) => tip === head && !isMachineMade(name) && !copies?.has(name));
    const branch = here.find(isLocal) ?? here[0];
    const hasName = meansHead(wanted) && branch && here.every(({ name }) => name === branch.name);
    return hasName ? subjectOfBranch(repository, view, branch) : { head };
  }
  if (wanted === void 0)
    throw new GitParentError("The current branch has no commit yet.", "Make one, or name another branch.");
  const hint = didYouMean(wanted, branches.map(({ name }) => name));
  throw new UnknownBranchError(wanted, hint || "See 'git branch --all'.");
}
async function subjectOfBranch(repository, view, branch) {
  const { name, tip } = branch;
  const twins = twinsByName(repository.branches).get(name) ?? [];
  const local = twins.find(isLocal);
  const checkout = {
    isLocal: local?.tip === tip,
    worktree: repository.otherWorktrees.get(name),
    guessRemote: !local && twins.length > 1 ? branch.remote : void 0,
    fastForwardTo: local && local.tip !== tip ? tip : void 0
  };
  const pushesTo = await view.history.answer((graph) => {
    const target = pushTargetOf(graph, repository, view, branch);
    return typeof target === "object" ? { ...target, memory: view.copyMemoryOf?.(name, target) } : target;
  });
  return { branch: name, head: tip, checkout: repository.isBare ? void 0 : checkout, pushesTo };
}
var SETTINGS_PATHS = [".github/git-parent.yml", ".github/git-parent.yaml"];
var LARGEST_FILE = 1e6;
function refuseIfTooLarge(name, size) {
  if (size > LARGEST_FILE)
    refuse({ where: name }, "the settings file is over 1 MB.", "Cover long lists of branches with globs.");
}
function readIfThere(path, name) {
  const orRefuse = (read3, absences = []) => {
    try {
      return read3();
    } catch (error) {
      if (absences.includes(error.code))
        return void 0;
      return refuse({ where: name }, `it cannot be read (${messageOf(error)}).`, "Check that it is there, and its permissions.");
    }
  };
  const entry = orRefuse(() => (0, import_node_fs7.lstatSync)(path), ["ENOENT", "ENOTDIR"]);
  const stats = entry?.isSymbolicLink() ? orRefuse(() => (0, import_node_fs7.statSync)(path)) : entry;
  if (!stats?.isFile())
    return void 0;
  refuseIfTooLarge(name, stats.size);
  return orRefuse(() => ({ name, bytes: (0, import_node_fs7.readFileSync)(path) }));
}
var namedSettingsFile = (dir, config) => readIfThere((0, import_node_path8.resolve)(dir, config), config) ?? refuse({ where: "config" }, `there is no file ${quoted(config)} in the checkout.`, "Correct the path, or leave the setting out.");
function usualSettingsFile(workTree) {
  for (const path of SETTINGS_PATHS) {
    const file = readIfThere((0, import_node_path8.join)(workTree, path), path);
    if (file)
      return file;
  }
  return void 0;
}
async function settingsFileAt(git, commit, label, paths = SETTINGS_PATHS) {
  const listing = await git.text(["ls-tree", "--full-tree", "--long", "-z", commit, "--", ...paths]);
  const entries = listing.split("\0").map((entry) => /^\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? []);
  for (const path of paths) {
    const [, id, size] = entries.find(([, , , found]) => found === path) ?? [];
    if (!id)
      continue;
    const name = `${label}:${path}`;
    refuseIfTooLarge(name, Number(size));
    const result = await git.attempt(["cat-file", "blob", id]);
    if (result.code !== 0)
      throw failure(["cat-file"], result);
    return { name, bytes: result.stdout };
  }
  return void 0;
}
async function resolve4(table, layers) {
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
var resolveSettings = (...layers) => resolve4(POLICY, layers);
function checkConsistency({ require: require2, rules: rules2, fixBy }) {
  if (require2.includes("named") && !rules2.length)
    throw new SettingError("require: 'named' asks that a rule matches the branch, and there are no rules.", "Set rules, or drop 'named'.");
  const unmet = require2.filter((name) => name === "rebased" || name === "linear").map(quoted);
  if (fixBy === "merge" && unmet.length)
    throw new SettingError(`fix-by is 'merge', but require has ${unmet.join(" and ")}, which a branch fails once its parent is merged in.`, "Set require to 'up-to-date follows-rules', or leave fix-by out.");
}
async function loadSettings(given, file, warn2) {
  if (!file)
    return resolveSettings(given);
  const { parseSettingsFile } = await Promise.resolve().then(() => __toESM(require("./yaml-WFN3R2OX.js")));
  const { layer, warnings } = parseSettingsFile(file);
  for (const warning of warnings)
    warn2(warning);
  return resolveSettings(given, layer);
}
function trunkOn({ branches, remoteHeads }, remote) {
  const names = [remoteHeads.get(remote), ...remoteHeads.values(), ...CONVENTIONAL_DEFAULTS];
  const ofRemote = branches.filter((branch) => branch.remote === remote);
  return names.map((wanted) => ofRemote.find(({ name }) => name === wanted)).find(Boolean);
}
var isContested = ({ markedRemote, remotes }) => markedRemote === void 0 && remotes.includes("origin") && remotes.includes("upstream");
var basesOn = (graph, head, trunk) => compare(graph, graph.node(head), graph.node(trunk.tip)).mergeBases.map((node) => graph.id(node));
async function remoteFor(repository, history, head) {
  const [ours, theirs] = isContested(repository) ? ["origin", "upstream"].map((remote) => trunkOn(repository, remote)) : [];
  if (!ours || repository.isShallow)
    return void 0;
  if (!theirs)
    return "origin";
  const bases = await history.answer((graph) => basesOn(graph, head, ours));
  const tips = [
    theirs,
    ...repository.branches.filter(({ name, remote }) => remote === "upstream" && name === ours.name)
  ].map(({ tip }) => tip);
  const isHeld = await Promise.all(bases.map((base) => history.isIn(base, tips)));
  return isHeld.every(Boolean) ? void 0 : "origin";
}
function pinnedBy({ remotes, branches }, baseBranch) {
  if (baseBranch === void 0 || branches.some(({ name }) => name === baseBranch))
    return void 0;
  const short = baseBranch.replace(/^(?:refs\/)?remotes\//, "");
  const [remote] = remotes.filter((each) => short.startsWith(`${each}/`)).sort((a, b) => b.length - a.length);
  return remote === void 0 ? void 0 : { remote, name: short.slice(remote.length + 1) };
}
var LAST_LINE = `end-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`;
var ENDS_ANSWER = new RegExp(`${LAST_LINE}(?: missing)?\\n$`);
var LONGEST_END = `${LAST_LINE} missing
`.length;
var StandingGits = class {
  #idle = /* @__PURE__ */ new Set();
  #hasEnded = false;
  /** Questions that are asked at the same time each get a process. The code is 0 unless git has ended. */
  async ask(git, args, lines) {
    const command2 = JSON.stringify(args);
    const fits = (each) => each.git === git && each.command === command2 && !each.child.signalCode;
    const standing = [...this.#idle].findLast(fits) ?? { git, command: command2, ...unflushed(git).start(args) };
    this.#idle.delete(standing);
    const answer2 = await answerOf(standing, lines);
    if (answer2.code !== 0 || this.#hasEnded)
      standing.child.stdin.end();
    else
      this.#idle.add(standing);
    return answer2;
  }
  /** Those that are busy end once they have answered. */
  end() {
    this.#hasEnded = true;
    for (const { child } of this.#idle)
      child.stdin.end();
    this.#idle.clear();
  }
};
var unflushed = (git) => git.withEnv({ GIT_FLUSH: "0" });
async function answerOf({ child, ended }, lines) {
  const chunks = [];
  let tail = "";
  const answered = new Promise((resolve5) => {
    child.stdout.on("data", (chunk) => {
      chunks.push(chunk);
      tail = (tail + chunk.subarray(-LONGEST_END).toString("latin1")).slice(-LONGEST_END);
      if (ENDS_ANSWER.test(tail))
        resolve5({ code: 0 });
    });
  });
  child.stdin.write(`${lines}${LAST_LINE}
`);
  const { code: code2 } = await Promise.race([answered, ended]);
  child.stdout.removeAllListeners("data");
  const printed = Buffer.concat(chunks);
  return { code: code2, stdout: printed.subarray(0, printed.length - (ENDS_ANSWER.exec(tail)?.[0].length ?? 0)) };
}
function borrowing(clone, dir) {
  const objects = (0, import_node_path10.join)(dir, "objects");
  (0, import_node_fs9.mkdirSync)((0, import_node_path10.join)(objects, "info"), { recursive: true });
  return clone.git.withEnv({ GIT_OBJECT_DIRECTORY: objects, GIT_ALTERNATE_OBJECT_DIRECTORIES: alternatesFor(clone) });
}
var THROWAWAY = [["core.looseCompression", "0"]];
function lazySandbox(furnish, reader) {
  let folder;
  let bench;
  const open = async () => {
    folder = temporaryFolder();
    return { dir: folder.path, git: (await furnish(folder.path)).withConfig(THROWAWAY) };
  };
  const writer = () => {
    bench ??= open();
    return bench;
  };
  return {
    writer,
    reader: async () => reader && !bench ? reader : (await writer()).git,
    close: () => folder?.remove()
  };
}
function sandboxIn(clone) {
  const sandbox = lazySandbox((dir) => borrowing(clone, dir), clone.git);
  const standing = new StandingGits();
  return {
    ...sandbox,
    askReader: async (args, lines) => standing.ask(await sandbox.reader(), args, lines),
    close() {
      standing.end();
      sandbox.close();
    }
  };
}
var NEUTRAL = [
  ["merge.renames", "true"],
  ["merge.renameLimit", "7000"],
  ["merge.directoryRenames", "conflict"],
  ["merge.renormalize", "false"],
  ["merge.default", "text"],
  ["diff.algorithm", "histogram"],
  // Git knows this name on Windows too.
  ["core.attributesFile", "/dev/null"]
];
async function neutralRepository(git, dir, sample, clone) {
  const scratch = git.at(dir);
  await initBare(scratch, sample);
  return scratch.withConfig(NEUTRAL).withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: clone && alternatesFor(clone) });
}
var SCRATCH_REMOTE = "git-parent";
var FETCH = [
  "fetch",
  "--quiet",
  "--no-tags",
  "--no-prune",
  "--no-recurse-submodules",
  "--no-auto-maintenance",
  "--no-write-fetch-head",
  "--stdin"
];
var QUIETLY = [
  ["fetch.fsckObjects", "false"],
  ["fetch.writeCommitGraph", "false"],
  ["core.hooksPath", "/dev/null"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
var online = (git) => git.withEnv({ SSH_ASKPASS: git.env.SSH_ASKPASS || "false", SSH_ASKPASS_REQUIRE: "force" }).withEnv({ GIT_NO_LAZY_FETCH: void 0 }).withConfig([
  ["protocol.version", "2"],
  // A request that does not fit is sent uncompressed, after a round trip of its own.
  ["http.postBuffer", "16m"]
]);
var basicCredential = (token) => Buffer.from(`x-access-token:${token}`).toString("base64");
function signedInWith(token, url) {
  const header = `http.${url}.extraheader`;
  return [
    [header, ""],
    [header, `AUTHORIZATION: basic ${basicCredential(token)}`],
    ["credential.helper", ""]
  ];
}
function remoteSandbox(remote, { clone, isInClone, complete, sample, log }) {
  const sandbox = lazySandbox((dir) => isInClone && clone ? borrowing({ ...clone, git: remote.lazily() }, dir) : neutralRepository(remote.lazily(), dir, sample, clone));
  const stores = [];
  const guarded = (git) => remote.isDumb ? offline(git) : git;
  return {
    reader: async () => guarded(await sandbox.reader()),
    async writer() {
      const { git, dir } = await sandbox.writer();
      return { git: guarded(git), dir };
    },
    async fetch(commits, extent) {
      log(`Fetching the ${extent} of ${count(new Set(commits).size, "commit")}.`);
      const store = await remote.fetchFiles([...new Set(commits)], extent, complete);
      stores.push(store);
      (0, import_node_fs8.appendFileSync)((0, import_node_path9.join)((await sandbox.writer()).dir, "objects", "info", "alternates"), `${quotedPath((0, import_node_path9.join)(store.path, "objects"))}
`);
    },
    close() {
      sandbox.close();
      for (const store of stores)
        store.remove();
    }
  };
}
function promisorSandbox(clone, promisor) {
  const git = asUser(clone.git).withConfig(QUIETLY);
  const sandbox = lazySandbox((dir) => borrowing({ ...clone, git }, dir));
  return {
    ...sandbox,
    // One request for all trees. Git would make one for each.
    async fetch(commits, extent) {
      if (extent !== "trees")
        return;
      const writer = (await sandbox.writer()).git.withConfig([["fetch.negotiationAlgorithm", "noop"]]);
      const listing = await writer.text(["rev-list", "--no-walk", "--format=%T", "--stdin"], `${commits.join("\n")}
`);
      const trees = listing.split("\n").filter(isCommitId);
      await writer.text([...FETCH, "--filter=blob:none", "--", promisor], `${trees.join("\n")}
`);
    }
  };
}
var crypto = () => (0, import_node_module.createRequire)(process.execPath)("node:crypto");
var loadAhead = () => void crypto();
var hashOf2 = (data, sample) => crypto().createHash(sample.length > 40 ? "sha256" : "sha1").update(data).digest();
var commitIdOf = (text2, sample) => hashOf2(`commit ${text2.length}\0${text2}`, sample).toString("hex");
var COMMIT = 1;
var PACK_VERSION = 2;
var BLOCK = 65535;
function uint32(value) {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
function entryOf(text2) {
  const header = [COMMIT << 4 | text2.length & 15];
  for (let rest = text2.length >> 4; rest; rest >>= 7)
    header.push(rest & 127);
  const parts = [
    Buffer.from([...header.map((byte, at) => at < header.length - 1 ? byte | 128 : byte), 120, 1])
  ];
  for (let at = 0; at < text2.length; at += BLOCK) {
    const size = Math.min(BLOCK, text2.length - at);
    const isLast = at + size === text2.length;
    parts.push(Buffer.from([Number(isLast), size, size >> 8, ~size, ~size >> 8]), Buffer.from(text2.slice(at, at + size)));
  }
  return Buffer.concat([...parts, uint32(adler32(text2))]);
}
function adler32(text2) {
  let [low, high] = [1, 0];
  for (let at = 0; at < text2.length; at++) {
    low = (low + text2.charCodeAt(at)) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}
function writePack(objects, texts) {
  const ids = [...texts.keys()].sort();
  const withChecksum = (parts) => {
    const content = Buffer.concat(parts);
    return [content, hashOf2(content, ids[0] ?? "")];
  };
  const header = Buffer.concat([Buffer.from("PACK"), uint32(PACK_VERSION), uint32(ids.length)]);
  const entries = ids.map((id) => entryOf(texts.get(id) ?? ""));
  const pack = withChecksum([header, ...entries]);
  const fanOut = Buffer.alloc(256 * 4);
  let offset = header.length;
  const rows = ids.flatMap((id, at) => {
    const row = [uint32(offset), Buffer.from(id, "hex")];
    fanOut.fill(uint32(at + 1), 4 * parseInt(id.slice(0, 2), 16));
    offset += entries[at]?.length ?? 0;
    return row;
  });
  const index = withChecksum([fanOut, ...rows, pack[1]]);
  (0, import_node_fs11.mkdirSync)((0, import_node_path12.join)(objects, "pack"));
  (0, import_node_fs11.writeFileSync)((0, import_node_path12.join)(objects, "pack", "pack-0.pack"), Buffer.concat(pack));
  (0, import_node_fs11.writeFileSync)((0, import_node_path12.join)(objects, "pack", "pack-0.idx"), Buffer.concat(index));
}
var MOST_PROCESSES = 4;
var processesFor = (items, fewest) => Math.max(1, Math.min(Math.floor(items.length / fewest), MOST_PROCESSES, (0, import_node_os3.availableParallelism)()));
function sharesOf(items, fewest) {
  const count2 = processesFor(items, fewest);
  const size = Math.ceil(items.length / count2);
  return Array.from({ length: count2 }, (_, at) => items.slice(at * size, (at + 1) * size));
}
async function dealtOut(items, fewest, answer2) {
  const count2 = processesFor(items, fewest);
  const shares = Array.from({ length: count2 }, (_, nth) => items.filter((_2, at) => at % count2 === nth));
  const answers = await Promise.all(shares.map(answer2));
  return items.map((_, at) => answers[at % count2]?.[Math.floor(at / count2)]);
}
var MERGE_TREE = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z"];
var UNREADABLE = /^error: (?:could not read|unable to read|invalid object)/im;
var SIGNATURE = "git-parent <git-parent@example.invalid> 4000000000 +0000";
var FEWEST_FOR_A_PROCESS = 3;
var MergeFailure = class extends Error {
};
var StandIns = class {
  #texts = /* @__PURE__ */ new Map();
  /** The id is worked out here, so that all of them, children included, are written in one go. */
  add(tree2, ...parents) {
    const links = [...new Set(parents)].map((id2) => `parent ${id2}
`).join("");
    const text2 = `tree ${tree2}
${links}author ${SIGNATURE}
committer ${SIGNATURE}

A stand-in
`;
    const id = commitIdOf(text2, tree2);
    this.#texts.set(id, text2);
    return id;
  }
  /** Git takes a merge base by name only from 2.40 on. */
  pairOn(base, ours, theirs) {
    const root = this.add(base);
    return [this.add(ours, root), this.add(theirs, root)];
  }
  /** Into `dir`, a temporary folder, which spares a process. Returns a git that reads them there. */
  writeTo(dir, git) {
    if (!this.#texts.size)
      return git;
    const objects = (0, import_node_fs12.mkdtempSync)((0, import_node_path13.join)(dir, "stand-ins-"));
    writePack(objects, this.#texts);
    return git.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: alternatesWith(objects, git) });
  }
};
async function mergePairs(git, pairs) {
  const together = pairs.length > 1 && await hasGit(git, 2, 39) ? await mergeTogether(git, pairs) : void 0;
  return together ?? dealtOut(pairs, 1, (share) => mergeInTurn(git, share));
}
async function mergeInTurn(git, pairs) {
  const results = [];
  for (const pair of pairs)
    results.push(await mergeAlone(git, pair));
  return results;
}
async function mergeTogether(git, pairs) {
  const { code: code2, stdout, stderr } = await git.attempt([...MERGE_TREE, "--stdin"], pairs.map((pair) => `${pair.join(" ")}
`).join(""));
  const records = stdout.toString().split("\0\0").slice(0, -1);
  if (code2 !== 0 || UNREADABLE.test(stderr) || records.length !== pairs.length)
    return void 0;
  return records.map((record) => {
    const [status = "", ...rest] = record.split("\0");
    return mergedTreeIn(rest, status.endsWith("1"));
  });
}
async function mergeAlone(git, pair) {
  const { code: code2, stdout, stderr } = await git.attempt([...MERGE_TREE, ...pair]);
  const merged = mergedTreeIn(stdout.toString().split("\0").filter(Boolean), code2 === 0);
  return (code2 === 0 || code2 === 1) && merged.tree && !UNREADABLE.test(stderr) ? merged : new MergeFailure(stderr);
}
function mergedTreeIn([printed = "", ...conflicts], isClean) {
  const tree2 = /(?:[0-9a-f]{64}|[0-9a-f]{40})$/.exec(printed)?.[0] ?? "";
  return { tree: tree2, conflicts: isClean || conflicts.length ? conflicts : ["."] };
}
async function mergeThreeWays(trees, questions, adapt = (git) => git) {
  const commitsOf = ({ base, ours, theirs }) => [base, ours, theirs];
  const { sandbox } = trees;
  const [treeOf2, { git, dir }] = await Promise.all([trees.load(questions.flatMap(commitsOf)), sandbox.writer()]);
  const standIns = new StandIns();
  const readable = questions.flatMap((question) => {
    const [base, ours, theirs] = commitsOf(question).map(treeOf2);
    return base && ours && theirs ? [{ question, pair: standIns.pairOn(base, ours, theirs) }] : [];
  });
  const merging2 = adapt(standIns.writeTo(dir, git));
  const results = /* @__PURE__ */ new Map();
  const attempt = async (some) => {
    const pairs = some.map(({ pair }) => pair);
    const merge2 = (share) => mergePairs(merging2, share);
    const merged = await (sandbox.fetch ? merge2(pairs) : dealtOut(pairs, FEWEST_FOR_A_PROCESS, merge2));
    some.forEach(({ question }, at) => results.set(question, merged[at]));
    for (const result of merged)
      if (!(result instanceof MergeFailure))
        trees.note(result.tree);
    return some.filter((_, at) => merged[at] instanceof MergeFailure);
  };
  const failed = await attempt(readable);
  if (failed.length && sandbox.fetch)
    await sandbox.fetch(failed.flatMap(({ question }) => commitsOf(question)), "files").then(() => attempt(failed), () => void 0);
  const unreadable = new MergeFailure(trees.failure?.problem ?? "the files of a commit are not here");
  return questions.map((question) => results.get(question) ?? unreadable);
}
var threeWayLookup = (trees, git) => {
  const keyOf2 = ({ base, ours, theirs }) => `${base} ${ours} ${theirs}`;
  return batchedLookup(keyOf2, async (questions) => {
    const canMerge = hasGit(git, 2, 38);
    loadAhead();
    if (!await canMerge)
      return () => "old-git";
    const results = await mergeThreeWays(trees, questions).catch(() => []);
    const answers = new Map(questions.map((question, at) => [keyOf2(question), results[at]]));
    return (question) => {
      const result = answers.get(keyOf2(question));
      return !result || result instanceof MergeFailure ? "missing-files" : result;
    };
  });
};
async function mergedTrees({ git, dir }, jobs) {
  const results = jobs.map(([, { tree: tree2 }]) => ({ tree: tree2, conflicts: [] }));
  for (let round = 0; ; round++) {
    const standIns = new StandIns();
    const open = jobs.flatMap(([{ stretches, onto }, { tip }], at) => {
      const [stretch, soFar] = [stretches[round], results[at]];
      if (!stretch || !soFar || soFar.conflicts.length)
        return [];
      return [{ at, pair: [standIns.add(soFar.tree, tip, onto, ...stretch.after), stretch.upTo] }];
    });
    if (!open.length)
      return results;
    const merged = await mergePairs(standIns.writeTo(dir, git), open.map(({ pair }) => pair));
    for (const { at } of open) {
      const result = merged.shift();
      if (!result || result instanceof MergeFailure)
        throw failure(["merge-tree"], { stderr: result?.message ?? "" });
      results[at] = result;
    }
  }
}
async function alteredFiles(git, { isLinear }, expected, actual) {
  if (expected === actual)
    return [];
  const listing = await git.text(["diff-tree", "-r", "--name-only", "--no-renames", "-z", expected, actual]);
  const files = listing.split("\0").filter(Boolean);
  if (!isLinear)
    return files;
  const fields = (await git.text(["check-attr", "-z", "--stdin", "merge"], listing)).split("\0");
  return files.filter((_, at) => ["unspecified", "set", "text"].includes(fields[3 * at + 2] ?? ""));
}
var RAW_LINE = /:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g;
var BEYOND_ASCII = /[^\0-\x7f]/;
var MOST_SEARCHES = 30;
var RawDiff = class {
  text;
  #files;
  #searches = 0;
  /** `text` has git's bytes as Latin-1. */
  constructor(text2) {
    this.text = text2;
  }
  has(path) {
    const isSearched = !this.#files && this.#searches++ < MOST_SEARCHES && !BEYOND_ASCII.test(path);
    return isSearched && !this.text.includes(`\0${path}\0`) ? false : this.#parsed().has(path);
  }
  get(path) {
    return this.#parsed().get(path);
  }
  get size() {
    return this.#parsed().size;
  }
  keys() {
    return this.#parsed().keys();
  }
  [Symbol.iterator]() {
    return this.#parsed().entries();
  }
  #parsed() {
    if (this.#files)
      return this.#files;
    this.#files = /* @__PURE__ */ new Map();
    for (let line2 = RAW_LINE.exec(this.text); line2; line2 = RAW_LINE.exec(this.text)) {
      const bytes = line2[5] ?? "";
      const path = BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
      this.#files.set(path, { before: `${line2[1]} ${line2[3]}`, after: `${line2[2]} ${line2[4]}` });
    }
    return this.#files;
  }
};
var DIFF_TREE = [
  "diff-tree",
  "--stdin",
  "-r",
  "--raw",
  "--no-abbrev",
  "-z",
  "--no-renames",
  "--ignore-submodules=none"
];
var FEWEST_FOR_A_PROCESS2 = 100;
var NO_CHANGES = /* @__PURE__ */ new Map();
var rangeKey = ({ from, to }) => `${from} ${to}`;
async function readDiffs(trees, ranges, paths = []) {
  const treeOf2 = await trees.load(ranges.flatMap(({ from, to }) => [from, to]));
  const pairs = ranges.map(({ from, to }) => [treeOf2(from), treeOf2(to)]);
  const lines = pairs.map(([before, after]) => before && after && before !== after ? `${before} ${after}
` : "");
  const diffs = lines.some(Boolean) ? await diffInShares(trees, lines, paths) : [];
  return pairs.map(([before, after], at) => before && before === after ? NO_CHANGES : diffs[at]);
}
async function diffInShares(trees, lines, paths) {
  const shares = trees.sandbox.fetch ? [lines] : sharesOf(lines, FEWEST_FOR_A_PROCESS2);
  return (await Promise.all(shares.map((share) => diffTrees(trees.sandbox, share, paths)))).flat();
}
async function diffTrees(sandbox, lines, paths) {
  const [args, input] = [[...DIFF_TREE, "--", ...paths], lines.join("")];
  const { code: code2, stdout } = await (sandbox.askReader?.(args, input) ?? unflushed(await sandbox.reader()).attempt(args, input));
  const text2 = stdout.toString("latin1");
  const pastField = (at) => text2.indexOf("\0", at) + 1 || text2.length;
  let end = 0;
  return lines.map((line2) => {
    if (!line2 || !text2.startsWith(line2, end))
      return void 0;
    const start = end + line2.length;
    for (end = start; text2[end] === ":"; )
      end = pastField(pastField(end));
    if (code2 !== 0 && text2.length - end < line2.length)
      return void 0;
    return end === start ? NO_CHANGES : new RawDiff(text2.slice(start, end));
  });
}
var limitedDiffLookup = (trees) => lookup(({ ranges, paths }) => JSON.stringify([ranges[0], ranges.at(-1), ranges.length, paths]), async ({ ranges, paths }) => {
  if (paths.some((path) => path.includes("\uFFFD")))
    return void 0;
  const diffs = await readDiffs(trees, ranges, paths.map((path) => `:(top,literal)${path}`));
  return diffs.every((diff) => diff !== void 0) ? diffs : void 0;
});
var diffLookup = (trees) => batchedLookup(rangeKey, async (ranges) => {
  const read3 = await readDiffs(trees, ranges);
  const diffs = new Map(ranges.map((range, at) => [rangeKey(range), read3[at]]));
  return (range) => diffs.get(rangeKey(range));
});
var RELOCATED_KEYS = "^(merge\\..*\\.driver|core\\.attributesfile|user\\.signingkey|gpg\\..*)$";
var PATH_KEY = /^(?:core\.attributesfile|user\.signingkey|gpg\.(?:\w+\.)?program)$/;
function relocated(git, config, top) {
  const atTop = `cd ${shellWord(top)} && unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE && export GIT_CONFIG_COUNT=${Number(git.env.GIT_CONFIG_COUNT) || 0}`;
  const literal = (text2) => text2.replaceAll("%", "%%");
  return config.flatMap(([key, value]) => {
    if (/^merge\..*\.driver$/.test(key))
      return [
        [
          key,
          `here=$PWD; cp %O %A %B ${literal(shellWord(top))} && ${literal(atTop)} || exit 129; (${value}
) >&2; code=$?; cp %A "$here"; rm -f %O %A %B; exit $code`
        ]
      ];
    const isPath = PATH_KEY.test(key) && !(0, import_node_path16.isAbsolute)(value) && (!key.endsWith("program") || value.includes("/"));
    if (isPath && value && (0, import_node_fs15.existsSync)((0, import_node_path16.join)(top, value)))
      return [[key, (0, import_node_path16.join)(top, value)]];
    const [, program = "", rest = ""] = key === "gpg.ssh.defaultkeycommand" && /^([\w.][\w.-]*\/\S+)(.*)$/s.exec(value) || [];
    return program ? [[key, shellWord((0, import_node_path16.join)(top, program)) + rest]] : [];
  });
}
var ATTRIBUTE_FILES = ":(glob)**/.gitattributes";
async function withAttributesOf(trees, heads) {
  const ranges = [...new Set(heads)].map((to) => ({ from: "HEAD", to }));
  const [diffs, { git, dir }] = await Promise.all([readDiffs(trees, ranges, [ATTRIBUTE_FILES]), trees.sandbox.writer()]);
  const adapted = /* @__PURE__ */ new Map();
  const byAttributes = /* @__PURE__ */ new Map();
  for (const [at, range] of ranges.entries()) {
    const key = JSON.stringify([...diffs[at] ?? []]);
    if (key === "[]")
      continue;
    const adapt = byAttributes.get(key) ?? await checkOutAttributes(git, (0, import_node_fs14.mkdtempSync)((0, import_node_path15.join)(dir, "attributes-")), range.to);
    byAttributes.set(key, adapt);
    adapted.set(range.to, adapt);
  }
  return adapted;
}
async function checkOutAttributes(git, dir, commit) {
  const [gitDir, top, config] = await Promise.all([
    git.text(["rev-parse", "--absolute-git-dir"]),
    git.text(["rev-parse", "--show-toplevel"]),
    readConfig(git, RELOCATED_KEYS)
  ]);
  const workTree = (0, import_node_path15.join)(dir, "tree");
  (0, import_node_fs14.mkdirSync)(workTree);
  const adapt = (given) => new Git(["-C", workTree, `--git-dir=${gitDir}`, "--work-tree=."], given.env).withEnv({ GIT_INDEX_FILE: (0, import_node_path15.join)(dir, "index") }).withConfig([
    ...relocated(git, config, top),
    ["core.sparseCheckout", "false"],
    ["core.splitIndex", "false"],
    ["core.fsmonitor", "false"]
  ]);
  await adapt(git).text(["read-tree", commit]);
  await adapt(git).text(["checkout-index", "-z", "--stdin"], await adapt(git).text(["ls-files", "-z", "--", ATTRIBUTE_FILES]));
  return adapt;
}
var CARRIED_OVER = "^(user|author|committer|gpg|commit|i18n|merge|diff|filter|hook)\\.|^(core\\.(attributesfile|autocrlf|eol)|pull\\.twohead)$";
var PINNED2 = [
  ["core.bare", "false"],
  ["core.hooksPath", "/dev/null"],
  ["core.sparseCheckout", "true"],
  ["core.splitIndex", "false"],
  ["core.fsmonitor", "false"],
  ["core.untrackedCache", "false"],
  // Nobody edits these files, though line endings can make one look edited.
  ["core.ignoreStat", "true"],
  ["core.safecrlf", "false"],
  ["core.logAllRefUpdates", "false"],
  // A rebase would look for five other refs each time that it reads HEAD.
  ["core.warnAmbiguousRefs", "false"],
  // Folding messages strips comments. With this sign, no line of a real message is one.
  ["core.commentChar", ""],
  ["rebase.autoStash", "false"],
  ["rebase.updateRefs", "false"],
  ["rerere.enabled", "false"],
  ["submodule.recurse", "false"],
  // Notes follow once the branches have moved.
  ["notes.rewrite.rebase", "false"],
  ["notes.rewrite.amend", "false"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"]
];
var IN_A_CONE = [
  ["core.sparseCheckoutCone", "true"],
  ["index.sparse", "true"]
];
var BY_NAME = [["core.sparseCheckoutCone", "false"]];
async function openWorkshop(git, { commonDir, top, isPartial }, dir, layers) {
  const [folders, config] = await Promise.all([
    isPartial ? void 0 : foldersWithAttributes(git, layers),
    readConfig(git, CARRIED_OVER)
  ]);
  const [gitDir, workTree] = [(0, import_node_path14.join)(dir, "git"), (0, import_node_path14.join)(dir, "tree")];
  for (const folder of [workTree, (0, import_node_path14.join)(gitDir, "info"), (0, import_node_path14.join)(gitDir, "reftable")])
    (0, import_node_fs13.mkdirSync)(folder, { recursive: true });
  (0, import_node_fs13.writeFileSync)((0, import_node_path14.join)(gitDir, "commondir"), `${commonDir}
`);
  (0, import_node_fs13.writeFileSync)((0, import_node_path14.join)(gitDir, "HEAD"), `${layers[0].onto}
`);
  (0, import_node_fs13.writeFileSync)((0, import_node_path14.join)(gitDir, "info", "sparse-checkout"), folders ? conePatterns(folders) : ".gitattributes\n");
  const isOn = (wanted) => /^(?:true|yes|on|1)$/i.test(config.findLast(([key]) => key === wanted)?.[1] ?? "");
  const sectionsOf = (pattern) => [
    ...new Set(config.flatMap(([key]) => pattern.exec(key)?.[1] ?? []))
  ];
  const hooks = sectionsOf(/^(hook\..+)\.(?:event|command)$/).map((hook) => [`${hook}.enabled`, "false"]);
  const filters = (isOn("merge.renormalize") ? [] : sectionsOf(/^(filter\..+)\.\w+$/)).flatMap((filter) => [
    ...["clean", "smudge", "process"].map((command2) => [`${filter}.${command2}`, ""]),
    [`${filter}.required`, "false"]
  ]);
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
  const workshop = git.elsewhere(["-C", workTree, `--git-dir=${gitDir}`, "--work-tree=."]).withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES, GIT_LFS_SKIP_SMUDGE: "1" }).withConfig([
    ...config.filter(([key]) => !key.startsWith("hook.")),
    ...relocated(git, config, top ?? commonDir),
    ...hooks,
    ...filters,
    ...PINNED2,
    ...folders ? IN_A_CONE : BY_NAME
  ]);
  return { git: workshop, dir, signs: isOn("commit.gpgsign") };
}
async function foldersWithAttributes(git, layers) {
  const tips = [...new Set(layers.filter((layer) => !("beneath" in layer && layer.beneath)).map(({ onto }) => onto))];
  const commits = layers.flatMap(({ todo }) => todo.map(({ commit }) => `${commit}
`));
  const diffTree = ["diff-tree", "-r", "--name-only", "--no-commit-id", "--no-renames", "-z"];
  const listings = await Promise.all([
    ...tips.map((tip) => git.text([...diffTree, emptyTreeLike(tip), tip, "--", ATTRIBUTE_FILES])),
    git.text([...diffTree, "--stdin", "--", ATTRIBUTE_FILES], commits.join(""))
  ]);
  const folders = /* @__PURE__ */ new Set();
  for (const path of listings.flatMap((listing) => listing.split("\0")))
    for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1))
      folders.add(path.slice(0, end));
  return folders;
}
var conePatterns = (folders) => ["", ...[...folders].sort().map((folder) => `/${folder.replace(/[\\*?[]/g, "\\$&")}`)].map((folder) => `${folder ? `${folder}/` : "/*"}
!${folder}/*/
`).join("");
var FOLDER = /^git-parent-fix-(\d+)-/;
function isRunning(pid) {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}
function workshopFolderIn(commonDir) {
  const path = (0, import_node_fs13.mkdtempSync)((0, import_node_path14.join)(commonDir, `git-parent-fix-${process.pid}-`));
  return { path, remove: () => removeFolder(path) };
}
function removeAbandonedWorkshops(commonDir) {
  for (const name of (0, import_node_fs13.readdirSync)(commonDir)) {
    const pid = Number(FOLDER.exec(name)?.[1]);
    if (pid && !isRunning(pid))
      removeFolder((0, import_node_path14.join)(commonDir, name));
  }
}
var requireReplay = (git) => requireGit(git, 2, 39, "A fix");
async function replay(git, repository, dir, layers) {
  const roots = rootsOf(layers);
  const workshop = await openWorkshop(git, repository, dir, layers);
  const [checkout, trees] = await Promise.all([
    checkOut(workshop, layers[0].onto),
    git.text(["rev-parse", ...roots.map((id) => `${id}^{tree}`)])
  ]);
  if (checkout.code !== 0)
    return { kind: "failed", reason: reasonIn(checkout.stderr) };
  const built = /* @__PURE__ */ new Map();
  const foundationOf = ({ beneath, onto }) => (beneath && built.get(beneath)) ?? { tip: onto, tree: trees.split("\n")[roots.indexOf(onto)] ?? "" };
  const build = { workshop, layers, built, foundationOf };
  const stopped = layers[0].mergeMessage === void 0 ? await rebase(build) ?? await prove(build) : await merge(build);
  return stopped ?? { kind: "done", built };
}
var rootsOf = (layers) => [
  ...new Set(layers.filter(({ beneath }) => !beneath).map(({ onto }) => onto))
];
var checkOut = ({ git }, commit) => git.attempt(["checkout", "--quiet", "--force", "--detach", commit]);
function groupsOf({ todo }) {
  const groups = [];
  for (const line2 of todo)
    if (line2.action === "pick" || !groups.at(-1)?.push(line2))
      groups.push([line2]);
  return groups;
}
async function rebase(build, labelsEach = build.workshop.signs) {
  const { workshop, layers, built, foundationOf } = build;
  const { git, dir } = workshop;
  const stepsOf3 = (layer) => labelsEach || !layer.todo.length ? groupsOf(layer).map((group) => [group]) : [groupsOf(layer)];
  const labelFor = (layer, step) => `${layers.indexOf(layer)}-${step}`;
  const endOf = (layer, onto) => !layer ? onto : layer.todo.length ? labelFor(layer, stepsOf3(layer).length - 1) : endOf(layer.beneath, layer.onto);
  const todo = layers.flatMap((layer, at) => [
    ...at > 0 && layer.beneath !== layers[at - 1] ? [`reset ${endOf(layer.beneath, layer.onto)}`] : [],
    ...stepsOf3(layer).flatMap((step, nth) => [
      ...step.flat().map(({ action, commit }) => `${action} ${commit}`),
      `label ${labelFor(layer, nth)}`
    ])
  ]);
  const empty = layers.some(({ keepsEmpty }) => keepsEmpty) ? "keep" : "drop";
  const rebasing2 = withTodo(git, (0, import_node_path11.join)(dir, "todo"), [...todo, "break"]).withConfig([["commit.cleanup", todo.some((line2) => /^(?:squash|fixup) /.test(line2)) ? "strip" : "verbatim"]]).attempt(["rebase", "--quiet", "--interactive", `--empty=${empty}`, "HEAD"]);
  loadAhead();
  const { code: code2, stderr } = await rebasing2;
  if (code2 !== 0 && layers.length === 1)
    return whyStopped(git, layers[0], stderr);
  const hasLongStep = layers.flatMap(stepsOf3).some((step) => step.length > 1);
  const { labels, parents } = await readLabels(git, hasLongStep ? rootsOf(layers) : void 0);
  for (const layer of layers) {
    let last = foundationOf(layer);
    const rewritten = /* @__PURE__ */ new Map();
    for (const [nth, step] of stepsOf3(layer).entries()) {
      const label = labels.get(labelFor(layer, nth));
      if (!label)
        return whyStopped(git, layer, stderr);
      const made = commitsMade(step.length, last.tip, label.tip, parents);
      if (!made) {
        await git.text(["rebase", "--quit"]);
        const checkout = await checkOut(workshop, layers[0].onto);
        return checkout.code === 0 ? rebase(build, true) : { kind: "failed", reason: reasonIn(checkout.stderr) };
      }
      step.forEach((group, at) => group.forEach(({ commit }) => rewritten.set(commit, made[at])));
      last = label;
    }
    built.set(layer, { ...last, rewritten });
  }
  return void 0;
}
function commitsMade(count2, from, to, parents) {
  if (to === from)
    return [];
  const made = [to];
  while (made.length < count2)
    made.push(parents.get(made.at(-1) ?? "") ?? from);
  const isWhole = count2 === 1 || !made.includes(from) && parents.get(made.at(-1) ?? "") === from;
  return isWhole ? made.reverse() : void 0;
}
async function readLabels(git, roots) {
  const listings = await Promise.all([
    git.text(["for-each-ref", "--format=%(refname:lstrip=2) %(objectname) %(tree)", "refs/rewritten"]),
    roots ? git.text(["rev-list", "--parents", "--glob=refs/rewritten", "--not", ...roots, "--"]) : ""
  ]);
  const [labels = [], parents = []] = listings.map((listing) => listing.split("\n").map((line2) => line2.split(" ")));
  return {
    labels: new Map(labels.map(([label = "", tip = "", tree2 = ""]) => [label, { tip, tree: tree2 }])),
    parents: new Map(parents.map(([id = "", parent2 = ""]) => [id, parent2]))
  };
}
function withTodo(git, file, lines) {
  (0, import_node_fs10.writeFileSync)(file, `${lines.join("\n")}
`);
  return git.withEnv({ GIT_SEQUENCE_EDITOR: 'cp "$GIT_PARENT_TODO"', GIT_PARENT_TODO: file, GIT_EDITOR: ":" });
}
async function unmergedFiles(git) {
  const entries = (await git.text(["ls-files", "--unmerged", "-z"])).split("\0").filter(Boolean);
  return [...new Set(entries.map((entry) => entry.slice(entry.indexOf("	") + 1)))];
}
async function whyStopped(git, layer, stderr) {
  const files = await unmergedFiles(git);
  return files.length ? { kind: "conflict", layer, files } : { kind: "failed", layer, reason: reasonIn(stderr) };
}
async function prove({ workshop, layers, built, foundationOf }) {
  const merged = await mergedTrees(workshop, layers.map((layer) => [layer, foundationOf(layer)]));
  for (const [at, layer] of layers.entries()) {
    const { tree: tree2 = "", conflicts = [] } = merged[at] ?? {};
    const altered = await alteredFiles(workshop.git, layer, tree2, built.get(layer)?.tree ?? "");
    const files = layer.isLinear && conflicts.length ? [] : altered;
    if (files.length)
      return { kind: "altered", layer, files };
  }
  return void 0;
}
async function merge({ workshop, layers, built, foundationOf }) {
  for (const layer of layers) {
    const foundation = foundationOf(layer);
    const [{ tree: tree2, conflicts } = { tree: "", conflicts: [] }] = await mergedTrees(workshop, [[layer, foundation]]);
    if (conflicts.length)
      return { kind: "conflict", layer, files: conflicts };
    if (layer.isContained) {
      built.set(layer, { ...foundation, rewritten: /* @__PURE__ */ new Map() });
      continue;
    }
    const args = ["commit-tree", ...workshop.signs ? ["-S"] : [], "-p", layer.head, "-p", foundation.tip, tree2];
    const { code: code2, stdout, stderr } = await workshop.git.attempt(args, `${layer.mergeMessage}
`);
    if (code2 !== 0)
      return { kind: "failed", layer, reason: reasonIn(stderr) };
    built.set(layer, { tip: stdout.toString().trim(), tree: tree2, rewritten: /* @__PURE__ */ new Map() });
  }
  return void 0;
}
var ANONYMOUS = [
  ["user.name", "git-parent"],
  ["user.email", "git-parent@example.invalid"],
  ["commit.gpgSign", "false"]
];
function alteredLookup(repository) {
  let turns = [oneAtATime(), oneAtATime()];
  const inTurn = (work) => {
    turns = [turns[1], turns[0]];
    return turns[0](work);
  };
  const trial = async (layer) => {
    await requireReplay(repository.git);
    const { path, remove: remove2 } = temporaryFolder();
    const git = borrowing(repository, path).withConfig([...ANONYMOUS, ...THROWAWAY]);
    const result = await replay(git, repository, path, [layer]).finally(remove2);
    return result.kind === "done" ? [] : result.kind === "altered" ? result.files : void 0;
  };
  return lookup(({ head, onto }) => `${head} ${onto}`, (layer) => inTurn(() => trial(layer)).catch(() => void 0));
}
var NEWLINE = 10;
var textLookup = (sandbox) => batchedLookup((id) => id, async (ids) => {
  const [args, lines] = [["cat-file", "--batch"], `${ids.join("\n")}
`];
  const { stdout } = await (sandbox.askReader?.(args, lines) ?? offline(await sandbox.reader()).attempt(args, lines));
  const texts = /* @__PURE__ */ new Map();
  for (let at = 0, end = stdout.indexOf(NEWLINE); end >= 0; end = stdout.indexOf(NEWLINE, at)) {
    const [id = "", type, size] = stdout.toString("latin1", at, end).split(" ");
    at = size === void 0 ? end + 1 : end + Number(size) + 2;
    if (type === "blob")
      texts.set(id, stdout.toString("latin1", end, at).replaceAll("\r", ""));
  }
  return (id) => texts.get(id);
});
var BROKE_OFF = "fatal: the reply broke off";
var BACKOFF_SECONDS = [0.5, 1.5, 4];
var STALLED = /operation too slow|timed out/i;
var PASSING = /(?:returned error:|HTTP) (?:5\d\d|408|429)|could not resolve|(?:failed|couldn't) (?:to )?connect|connection (?:reset|refused|was reset|closed)|early EOF|unexpected disconnect|hung up|empty reply|transfer closed|recv failure|RPC failed; curl|expected flush|expected '|invalid index-pack|gnutls_handshake|SSL_ERROR_SYSCALL|reply broke off|are still expected|header were received|bad line length|no route to host|network is unreachable/i;
var REFUSED = /(?:returned error:|HTTP) 40[0134]|could not read (?:Username|Password)|authentication failed|not found|denied|not (?:permitted|authori[sz]ed)|host key verification/i;
var TransferFailure = class extends Error {
  stderr;
  constructor(stderr) {
    super("A transfer failed.");
    this.stderr = stderr;
  }
};
var UnreachableError = class extends HistoryError {
};
function succeeded(result) {
  if (result.code !== 0)
    throw new TransferFailure(result.stderr);
  return result;
}
async function withRetries(run, options) {
  const { secrets, log, signal, wait = (seconds) => (0, import_promises.setTimeout)(seconds * 1e3, void 0, { signal }) } = options;
  for (let tries = 0, stalls = 0; ; tries++) {
    signal?.throwIfAborted();
    try {
      return await run();
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof TransferFailure))
        throw error;
      const stderr = redacted(error.stderr, secrets);
      const isWorthIt2 = STALLED.test(stderr) ? ++stalls < 2 : mayPass(stderr);
      const seconds = BACKOFF_SECONDS[tries];
      if (!isWorthIt2 || seconds === void 0)
        throw unreachable(stderr, options.remedies);
      log(`Trying again in ${seconds} s: ${causeIn(stderr)}.`);
      await wait(seconds);
    }
  }
}
var secretsIn = (url) => /^https?:\/\/([^/]*:.*|[^/]*)@/i.exec(url)?.slice(1) ?? [];
var redacted = (text2, secrets) => secrets.filter(Boolean).reduce((shown, secret) => shown.replaceAll(secret, "***"), text2).replace(/:\/\/[^\s/]*@/g, "://").replace(/(:\/\/[^\s?']*)\?[^\s']*/g, "$1");
var mayPass = (stderr) => STALLED.test(stderr) || PASSING.test(stderr) && !REFUSED.test(stderr);
var BOILERPLATE = /^(?:hint:|Please make sure you have the correct access rights|and the repository exists\.|error: unable to read askpass response from 'false'|warning: filtering not recognized)/;
var LONGEST_CAUSE = 2e3;
function causeIn(stderr) {
  const lines = stderr.split(/[\r\n]+/).map((line2) => line2.trim()).filter((line2) => line2 && line2 !== "remote:" && !BOILERPLATE.test(line2)).map((line2) => line2.replace(/^(?:fatal|error): /, "").replace(/\.$/, ""));
  return [...new Set(lines)].join("; ").slice(-LONGEST_CAUSE) || "it gave no reason";
}
function remedyFor2(stderr, { refused, passing, otherwise }) {
  if (STALLED.test(stderr))
    return `${passing} To wait longer for a slow server, set git's http.lowSpeedTime to more seconds.`;
  if (REFUSED.test(stderr))
    return refused;
  if (/certificate/.test(stderr))
    return "Give git the server's certificate authority, in http.sslCAInfo or GIT_SSL_CAINFO.";
  return mayPass(stderr) ? passing : otherwise;
}
var unreachable = (stderr, remedies) => new UnreachableError(`The history could not be fetched: ${causeIn(stderr)}.`, remedyFor2(stderr, remedies));
var keyOf = ({ head, tip }) => `${head} ${tip}`;
var conflictLookup = (trees, git, { hasWorkTree, remedy }) => batchedLookup(keyOf, async (merges) => {
  await requireGit(git, 2, 38, "require: 'no-conflicts'");
  await trees.load(merges.flatMap(({ head, tip, bases }) => [head, tip, ...bases]));
  const adapted = hasWorkTree ? await withAttributesOf(trees, merges.map(({ head }) => head)) : void 0;
  const groups = /* @__PURE__ */ new Map();
  for (const merge2 of merges)
    remembered(groups, adapted?.get(merge2.head), () => []).push(merge2);
  const results = /* @__PURE__ */ new Map();
  for (const [adapt, group] of groups)
    for (const [merge2, result] of await tryMerges(trees, group, adapt))
      results.set(keyOf(merge2), result);
  return (merge2) => {
    const result = results.get(keyOf(merge2));
    if (result && !(result instanceof MergeFailure))
      return result.conflicts.length ? result.conflicts : void 0;
    throw new HistoryError(`The trial merge for no-conflicts failed: ${reasonIn(redacted(result?.message ?? "", []))}.`, remedy);
  };
});
async function tryMerges(trees, merges, adapt) {
  const simple = merges.filter(({ bases }) => bases.length === 1);
  const threeWays = simple.map(({ head, tip, bases: [base = ""] }) => ({ base, ours: head, theirs: tip }));
  const results = await mergeThreeWays(trees, threeWays, adapt);
  const others = merges.filter(({ bases }) => bases.length !== 1);
  if (others.length) {
    const pairs = others.map(({ head, tip }) => [head, tip]);
    await trees.sandbox.fetch?.(pairs.flat(), "history");
    const { git } = await trees.sandbox.writer();
    const whole2 = trees.sandbox.fetch ? git.withEnv({ GIT_SHALLOW_FILE: "" }) : git;
    results.push(...await mergePairs(adapt?.(whole2) ?? whole2, pairs));
  }
  return new Map([...simple, ...others].map((merge2, at) => [merge2, results[at]]));
}
var Trees = class {
  sandbox;
  presentTreeOf;
  /** Why the last fetch failed, if one did. */
  failure;
  #known = /* @__PURE__ */ new Map();
  #inTurn = oneAtATime();
  /** `presentTreeOf` names a commit's tree where that is sure to be here, which spares asking git. */
  constructor(sandbox, presentTreeOf) {
    this.sandbox = sandbox;
    this.presentTreeOf = presentTreeOf;
  }
  /** The answer is nothing for a commit or a tree that is not to be had. */
  load(ids) {
    return this.#inTurn(async () => {
      const treeOf2 = (id) => this.presentTreeOf?.(id) ?? this.#known.get(id);
      const missing = await this.#read([...new Set(ids.filter((id) => !treeOf2(id) && !this.#known.has(id)))]);
      if (missing.length && this.sandbox.fetch) {
        await this.sandbox.fetch(missing, "trees").catch((error) => {
          this.failure = asOurError(error);
        });
        await this.#read(missing);
      }
      return treeOf2;
    });
  }
  /** A tree that a merge has just written. */
  note(tree2) {
    this.#known.set(tree2, tree2);
  }
  /** Returns those that are missing. */
  async #read(ids) {
    if (!ids.length)
      return [];
    const git = offline(await this.sandbox.reader());
    const { stdout } = await git.attempt(["cat-file", "--buffer", "--batch-check=%(objectname)"], ids.map((id) => `${id}^{tree}
`).join(""));
    const lines = stdout.toString().split("\n");
    ids.forEach((id, at) => this.#known.set(id, isCommitId(lines[at] ?? "") ? lines[at] : void 0));
    return ids.filter((id) => this.#known.get(id) === void 0);
  }
};
function treeLookup(trees) {
  const loaded = batchedLookup((id) => id, (ids) => trees.load(ids));
  return (id) => trees.presentTreeOf?.(id) ?? loaded(id);
}
function fileEvidence(git, sandbox, merging2, complete) {
  const trees = new Trees(sandbox, complete && ((id) => complete.treeOf(id)));
  return {
    files: {
      diffOf: diffLookup(trees),
      diffsIn: limitedDiffLookup(trees),
      treeOf: treeLookup(trees),
      textOf: textLookup(sandbox),
      threeWay: threeWayLookup(trees, git)
    },
    conflictsIn: conflictLookup(trees, git, merging2)
  };
}
var LONGEST_SUBJECT2 = 1e3;
var [TREE, PARENT] = ["tree ", "parent "];
var END_OF_ADDRESS = ">".charCodeAt(0);
var PEOPLE = /\nauthor ([^\n]*>)[^\n]*\ncommitter ([^\n]*>)/;
var ENCODING = /\ncommitter [^\n]*\nencoding ([^\n]*)/;
var PARAGRAPH = /[^ \t\r\n][^\n]*(?:\n[ \t\r]*[^ \t\r\n][^\n]*)*/;
var MARKED_LINE = new RegExp(`\\n(?: {4})?([${COMMENT_CHARS}])`, "g");
var PLAIN_SUBJECT = new RegExp(`^\\n\\n *([!-~][ -~]{0,${LONGEST_SUBJECT2 - 2}}[!-~])\\n(?: *\\n|$)`);
var RawCommit = class {
  id;
  authoredAt;
  committedAt;
  #text;
  #start;
  #end;
  #parents;
  #subject;
  #people;
  /** `text` is a piece of git's output, with its bytes as Latin-1. */
  constructor(id, text2, start, end) {
    this.id = id;
    this.#text = text2;
    this.#start = start;
    this.#end = end;
    let author = start + TREE.length + id.length + 1;
    while (text2[author] === PARENT[0])
      author = text2.indexOf("\n", author) + 1 || end;
    const committer = text2.indexOf("\n", author) + 1;
    this.authoredAt = dateIn(text2, author, committer);
    this.committedAt = dateIn(text2, committer, text2.indexOf("\n", committer));
  }
  /** Whether git may have printed it other than it is. It has to be read again, by name. */
  get isInDoubt() {
    return false;
  }
  get size() {
    return this.#end - this.#start;
  }
  get parents() {
    this.#parents ??= this.readParents();
    return this.#parents;
  }
  /** Without keeping them, which would double the memory that a commit takes. */
  readParents() {
    const { length } = this.id;
    const parents = [];
    let at = this.#start + TREE.length + length + 1;
    while (this.#text.startsWith(PARENT, at)) {
      at += PARENT.length;
      do {
        parents.push(this.#text.slice(at, at + length));
        at += length + 1;
      } while (this.#text[at - 1] === " ");
    }
    return parents;
  }
  get tree() {
    return this.#text.slice(this.#start + TREE.length, this.#start + TREE.length + this.id.length);
  }
  get author() {
    return this.#person(0);
  }
  get committer() {
    return this.#person(1);
  }
  get subject() {
    this.#subject ??= this.#readSubject();
    return this.#subject;
  }
  lineMarks() {
    const marks = [...this.#text.slice(this.#gap(), this.#end).matchAll(MARKED_LINE)];
    return [...new Set(marks.map(([, mark]) => mark))].join("");
  }
  /** The same commit, which keeps none of git's output in memory. */
  parsed() {
    const { author, authoredAt, committer, committedAt } = this;
    const marks = this.lineMarks();
    const [id, tree2, subject] = [copyOf(this.id), copyOf(this.tree), copyOf(this.subject)];
    return {
      id,
      tree: tree2,
      parents: this.parents.map(copyOf),
      author,
      authoredAt,
      committer,
      committedAt,
      subject,
      lineMarks: marks ? always(marks) : void 0
    };
  }
  #readSubject() {
    const gap = this.#gap();
    const message = this.#text.slice(gap, Math.min(this.#end, gap + 8 * LONGEST_SUBJECT2));
    const plain2 = PLAIN_SUBJECT.exec(message)?.[1];
    return plain2 ?? subjectIn2(message, ENCODING.exec(this.#text.slice(this.#start, gap))?.[1]);
  }
  /** Where the header ends. */
  #gap() {
    const gap = this.#text.indexOf("\n\n", this.#start);
    return gap < 0 ? this.#end : Math.min(gap, this.#end);
  }
  #person(nth) {
    this.#people ??= PEOPLE.exec(this.#text.slice(this.#start, this.#gap()))?.slice(1).map(interned) ?? [];
    return this.#people[nth] ?? "";
  }
};
function dateIn(text2, start, end) {
  for (let at = end - 1; at > start; at--)
    if (text2.charCodeAt(at) === END_OF_ADDRESS)
      return parseInt(text2.slice(at + 1, end), 10) || 0;
  return 0;
}
var always = (text2) => () => text2;
var copyOf = (slice) => Buffer.from(slice).toString();
var people = /* @__PURE__ */ new Map();
var MOST_PEOPLE = 2e4;
function interned(slice) {
  const known8 = people.get(slice);
  if (known8 !== void 0)
    return known8;
  if (people.size >= MOST_PEOPLE)
    people.clear();
  const copy = copyOf(slice);
  people.set(copy, copy);
  return copy;
}
function subjectIn2(message, encoding) {
  const bytes = Buffer.from(message, "latin1");
  const paragraph = PARAGRAPH.exec(encoding && decode(bytes, encoding) || bytes.toString())?.[0] ?? "";
  const line2 = paragraph.includes("\n") ? paragraph.split("\n").map((each) => each.trim()).join(" ") : paragraph.trim();
  return line2.slice(0, LONGEST_SUBJECT2);
}
function decode(bytes, encoding) {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return void 0;
  }
}
var _a;
var HEADER = /([0-9a-f]{40,64}) (\w+) (\d+)\n/y;
var UNKNOWN_OPTION = 129;
var LARGEST_PIECE = 3e5;
function batchParser(found, answered) {
  let parts = [];
  let lacking = 0;
  return (more) => {
    parts.push(more);
    lacking -= more.length;
    if (lacking > 0)
      return;
    const bytes = parts.length > 1 ? Buffer.concat(parts) : more;
    const text2 = bytes.toString("latin1");
    let at = 0;
    for (let lineEnd = text2.indexOf("\n"); lineEnd >= 0; lineEnd = text2.indexOf("\n", at)) {
      HEADER.lastIndex = at;
      const header = HEADER.exec(text2);
      const end = header ? lineEnd + Number(header[3]) + 2 : lineEnd + 1;
      lacking = end - bytes.length;
      if (lacking > 0)
        break;
      if (header?.[2] === "commit")
        found(new RawCommit(header[1] ?? "", text2, lineEnd + 1, end - 1));
      at = end;
      answered?.();
    }
    parts = at < bytes.length ? [bytes.subarray(at)] : [];
  };
}
async function forEachCommit(git, found) {
  const args = ["cat-file", "--batch", "--batch-all-objects", "--unordered", "--buffer"];
  const { child, ended } = git.start(args);
  child.stdin.end();
  child.stdout.on("data", batchParser(found));
  const result = await ended;
  if (result.code !== 0)
    throw failure(args, result);
}
var WHOLE = {
  options: ["--header", "--encoding=none"],
  commitIn: (text2, start, end, idLength) => new RawCommit(text2.slice(start, start + idLength), text2, start + idLength + 1, end)
};
async function forEachAncestor(git, tips, { options, commitIn }, goesOn) {
  if (!tips.length)
    return;
  const { child, ended } = git.withEnv({ GIT_FLUSH: "0", GIT_GRAFT_FILE: "/dev/null" }).start(["rev-list", ...options, "--ignore-missing", "--stdin"]);
  child.stdin.end(`${tips.join("\n")}
`);
  const idLength = tips[0]?.length ?? 0;
  let [parts, waiting, parsed] = [[], 0, 0];
  const parse = () => {
    if (child.stdout.destroyed)
      return;
    const bytes = Buffer.concat(parts);
    const text2 = bytes.toString("latin1");
    let at = 0;
    for (let end = text2.indexOf("\0"); end >= 0; end = text2.indexOf("\0", at)) {
      if (!goesOn(commitIn(text2, at, end, idLength)))
        return void child.stdout.destroy();
      at = end + 1;
    }
    parts = [bytes.subarray(at)];
    parsed += waiting;
    waiting = 0;
  };
  child.stdout.on("end", parse).on("data", (more) => {
    parts.push(more);
    waiting += more.length;
    if (waiting >= Math.min(LARGEST_PIECE, parsed / 32))
      parse();
  });
  await ended;
}
var CommitObjects = class {
  git;
  /** Before 2.36, git cannot be told when to flush, and writes three times for each object. */
  static #canBuffer = true;
  #running;
  #question;
  constructor(git) {
    this.git = git;
  }
  /** Calls back for each of the named commits that exists. */
  async ask(names, found) {
    this.#running ??= this.#start();
    const { stdin, ended, isBuffered } = this.#running;
    const answer2 = new Promise((answered) => {
      this.#question = { left: names.length, found, answered };
    });
    stdin.write(isBuffered ? `contents ${names.join("\ncontents ")}
flush
` : `${names.join("\n")}
`);
    const death = await Promise.race([answer2, ended]);
    if (!death)
      return;
    this.#running = void 0;
    if (!isBuffered || death.code !== UNKNOWN_OPTION)
      throw failure(["cat-file"], death);
    _a.#canBuffer = false;
    return this.ask(names, found);
  }
  async end() {
    const running = this.#running;
    this.#running = void 0;
    running?.stdin.end();
    await running?.ended.catch(() => void 0);
  }
  #start() {
    const isBuffered = _a.#canBuffer;
    const { child, ended } = this.git.start([
      "cat-file",
      ...isBuffered ? ["--batch-command", "--buffer"] : ["--batch"]
    ]);
    const found = (commit) => this.#question?.found(commit);
    child.stdout.on("data", batchParser(found, () => this.#question && --this.#question.left === 0 && this.#question.answered()));
    return { stdin: child.stdin, ended, isBuffered };
  }
};
_a = CommitObjects;
var FORMAT2 = "tree %T%nparent %P%nauthor %an <%ae> %at%ncommitter %cn <%ce> %ct%n%n%s%n%e%x00";
var PLAIN_SUBJECT_AND_NO_ENCODING = /(?:[^ \n]| [^ \t\n])*\n\0/y;
var BriefCommit = class extends RawCommit {
  marksOf;
  #isInDoubt;
  constructor(id, text2, start, end, marksOf) {
    super(id, text2, start, end);
    this.marksOf = marksOf;
    const hasParents = text2[start + "tree \nparent ".length + id.length] !== "\n";
    PLAIN_SUBJECT_AND_NO_ENCODING.lastIndex = text2.indexOf("\n\n", start) + 2;
    this.#isInDoubt = !(hasParents && this.authoredAt && this.committedAt && PLAIN_SUBJECT_AND_NO_ENCODING.test(text2));
  }
  get isInDoubt() {
    return this.#isInDoubt;
  }
  lineMarks() {
    return this.marksOf(this.id);
  }
  parsed() {
    return this;
  }
};
var marksLookup = (git) => batchedLookup((id) => id, async (ids) => {
  const marks = /* @__PURE__ */ new Map();
  const objects = new CommitObjects(git);
  await objects.ask(ids, (commit) => marks.set(commit.id, commit.lineMarks())).finally(() => objects.end());
  return (id) => marks.get(id) ?? "";
});
var briefListing = oncePer((git) => {
  const marksOf = marksLookup(git);
  return {
    options: [`--format=${FORMAT2}`, "--encoding=UTF-8"],
    commitIn(text2, from, end, idLength) {
      const idStart = text2.indexOf(" ", from) + 1;
      const start = idStart + idLength + 1;
      return new BriefCommit(text2.slice(idStart, start - 1), text2, start, end, marksOf);
    }
  };
});
var MOST_KNOWN = 200;
var MOST_KNOWN_WITHOUT_DATE = PATIENCE.commits;
var SAMPLE = 300;
var WORTH_SHARING = 2e4;
var MANY_TIPS = 100;
var FIRST_SHARE = 0.4;
async function walkByDate({ git, objects, tips, listing, add, newEndTest, since }) {
  const mostKnown = since === void 0 ? MOST_KNOWN_WITHOUT_DATE : MOST_KNOWN;
  let [count2, metKnown, newest] = [0, false, 0];
  const mayShare = since !== void 0 && (0, import_node_os4.availableParallelism)() > 1;
  const split = mayShare && since > 0 && tips.length >= MANY_TIPS ? Math.floor(FIRST_SHARE * tips.length) : tips.length;
  const inDoubt = [];
  let second;
  function shareIfLong(reached) {
    if (!mayShare || split < tips.length)
      return;
    if (SAMPLE * (newest - since) < WORTH_SHARING * (newest - reached))
      return;
    second = olderHalf(objects, tips, since, reached).then(walk).catch(() => void 0);
  }
  function walk(from) {
    const isFarEnough = newEndTest();
    let knownInARow = 0;
    return forEachAncestor(git, from, listing, (commit) => {
      if (commit.isInDoubt)
        inDoubt.push(commit.id);
      else
        knownInARow = add(commit) ? 0 : knownInARow + 1;
      metKnown ||= knownInARow > mostKnown;
      newest ||= commit.committedAt;
      if (++count2 === SAMPLE)
        shareIfLong(commit.committedAt);
      return knownInARow <= mostKnown && !isFarEnough(commit);
    });
  }
  await Promise.all([walk(tips.slice(0, split)), walk(tips.slice(split))]).finally(() => second);
  if (inDoubt.length)
    await objects.ask(inDoubt, add);
  return { count: count2, metKnown };
}
async function olderHalf(objects, tips, from, to) {
  const dated = [];
  await objects.ask(tips, (commit) => dated.push(commit));
  const oldest = dated.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
  const halfway = (Math.max(from, oldest) + to) / 2;
  return dated.flatMap(({ id, committedAt }) => committedAt < halfway ? [id] : []);
}
var LOOKAHEAD = { steps: 32, commits: 64 };
var NARROW = 4;
var MARGIN = { commits: 200, share: 0.04 };
var TURNS_KEPT = 3;
var DEEP = 200;
var LONG_WALK = 3e3;
var MOST_RAW_BYTES = 64 * 2 ** 20;
var idle = /* @__PURE__ */ new WeakMap();
async function readCommits(git, tips, depth, commits, hints) {
  const objects = idle.get(git) ?? new CommitObjects(git);
  idle.delete(git);
  try {
    await read2(git, objects, { tips, depth, commits, ...hints });
  } finally {
    void keepBriefly(git, objects);
  }
}
async function readCommitsOnce(git, tips, depth, commits) {
  const objects = new CommitObjects(git);
  await read2(git, objects, { tips, depth, commits }).finally(() => objects.end());
}
var readAllCommits = (git, commits) => forEachCommit(git, adderFor(commits));
var adderFor = oncePer((commits) => {
  let kept = 0;
  return (commit) => {
    if (kept > MOST_RAW_BYTES)
      return commits.add(commit.parsed());
    const isNew = commits.add(commit, commit.readParents());
    if (isNew)
      kept += commit.size;
    return isNew;
  };
});
async function keepBriefly(git, objects) {
  if (!idle.has(git)) {
    idle.set(git, objects);
    for (let turn = 0; turn < TURNS_KEPT; turn++) {
      await (0, import_promises2.setImmediate)();
      if (idle.get(git) !== objects)
        return;
    }
    idle.delete(git);
  }
  await objects.end();
}
async function read2(git, objects, request) {
  const { tips, depth, commits, isByDate, since, most = Infinity } = request;
  const isWorthAWalk = depth === Infinity || isByDate && (tips.length > NARROW || depth > DEEP);
  const isBroad = !isByDate && tips.length > 1 && most >= PATIENCE.commits && most < Infinity;
  if (!isWorthAWalk)
    return isBroad ? readBesideWalk(git, objects, request) : readByGeneration(objects, request);
  const enough = commits.size + most;
  const newEndTest = () => {
    let tooOld = 0;
    return ({ committedAt }) => {
      if (since === void 0)
        return commits.size >= enough;
      if (committedAt < since)
        tooOld++;
      return tooOld >= MARGIN.commits + MARGIN.share * commits.size;
    };
  };
  const end = since ?? (most === Infinity ? 0 : void 0);
  const listing = isByDate ? briefListing(git) : WHOLE;
  const walked = await walkByDate({ git, objects, tips, listing, add: adderFor(commits), newEndTest, since: end });
  const isLong = since !== void 0 && walked.count > LONG_WALK;
  const onward = { depth: PATIENCE.generations, most: 1.5 * PATIENCE.commits, endsAt: isLong ? void 0 : since };
  const beyond = isLong || walked.metKnown ? onward : { depth: 1 };
  const unread = { tips: commits.unreadFrom(tips), commits, endsAtKnown: true };
  await readByGeneration(objects, { ...unread, ...isByDate ? beyond : { depth, most } });
}
async function readBesideWalk(git, objects, request) {
  const { tips, most = 0 } = request;
  const ahead = /* @__PURE__ */ new Map();
  let isNeeded = true;
  const walking = forEachAncestor(git, tips, WHOLE, (commit) => isNeeded && ahead.set(commit.id, commit).size < most);
  const reading = readByGeneration(objects, request, ahead).finally(() => {
    isNeeded = false;
  });
  await Promise.all([reading, walking]);
}
async function readByGeneration(objects, { tips, depth, commits, most = Infinity, endsAt = -Infinity, endsAtKnown }, ahead = /* @__PURE__ */ new Map()) {
  const add = adderFor(commits);
  const keep = (commit) => ahead.set(commit.id, commit);
  const seen = new Set(tips);
  const enough = commits.size + tips.length + most;
  const first = [...seen];
  for (let level = first, left = depth; level.length && left > 0 && commits.size < enough; left--) {
    const unknown = level.filter((id) => !commits.has(id) && !ahead.has(id));
    const steps = level === first ? 1 : Math.min(left, stepsAhead(level.length));
    if (unknown.length)
      await objects.ask(unknown.flatMap((id) => lineFrom(id, steps)), keep);
    const next = [];
    for (const id of level) {
      const found = ahead.get(id);
      const isNew = found !== void 0 && add(found);
      if (left === 1 || found && found.committedAt < endsAt)
        continue;
      for (const parent2 of commits.get(id)?.parents ?? []) {
        if (seen.has(parent2) || endsAtKnown && !isNew && commits.has(parent2))
          continue;
        seen.add(parent2);
        next.push(parent2);
      }
    }
    level = next;
  }
}
var stepsAhead = (lines) => Math.max(1, Math.min(LOOKAHEAD.steps, Math.floor(LOOKAHEAD.commits / lines)));
var lineFrom = (id, length) => Array.from({ length }, (_, steps) => steps ? `${id}~${steps}` : id);
var FIX_MESSAGE = "rebase (git-parent): fix";
var MERGE_MESSAGE = "commit (git-parent): fix";
var SYNC_MESSAGE = "rebase (git-parent): sync";
var FAST_FORWARD_MESSAGE = "merge (git-parent): Fast-forward";
var UNDO_MESSAGE = "reset (git-parent): undo";
var KINDS = [
  [/^branch: (?:Created from|copied) /i, "creation"],
  [/^commit \(amend\)/, "amend"],
  [/^(?:commit|cherry-pick|revert|am)\b(?!: fast-forward$)|^(?:merge|pull)\b.*: Merge made by/, "commit"],
  [/^(?:rebase|rewritten during rebase)|^pull\b.*\(finish\)/, "rebase"],
  [/^reset|^branch: Reset to /, "reset"]
];
function kindOf({ ref, message, after }) {
  if (ref.startsWith("refs/remotes/"))
    return message === "update by push" ? "sent" : "push";
  const kind = KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? "other";
  return kind === "rebase" && message.endsWith(` onto ${after}`) ? "reset" : kind;
}
var sinceCreation = (entries) => entries.slice(Math.max(0, entries.findLastIndex((entry) => kindOf(entry) === "creation")));
var updateOf = (entry) => ({
  kind: kindOf(entry),
  isFastForward: /^(?:fetch|pull|merge)\b.*: fast-forward$/i.test(entry.message),
  ...entry.message === SYNC_MESSAGE && { isSync: true },
  before: entry.before === entry.after ? void 0 : entry.before,
  after: entry.after,
  at: entry.at
});
var formerNamesIn = (entries) => entries.flatMap(({ message }) => /^Branch: renamed refs\/heads\/(\S+) to /i.exec(message)?.[1] ?? []);
var startPointIn = ([first]) => /^branch: (?:Created from|copied) (\S+)/i.exec(first?.message ?? "")?.[1];
function checkedOutBefore(checkouts, name, creation) {
  const moveOf = (entry) => / from (\S+) to (\S+)$/.exec(entry?.message ?? "")?.slice(1) ?? [];
  const at = checkouts.findLastIndex((entry) => entry.after === creation.after && Math.abs(entry.at - creation.at) <= 60 && moveOf(entry)[1] === name);
  const [from] = moveOf(checkouts[at]);
  if (from !== creation.after)
    return from;
  const previous = checkouts.slice(at + 1).find(({ ref }) => ref === checkouts[at]?.ref);
  return previous?.after === creation.after ? moveOf(previous)[1] : void 0;
}
var SWITCH = /^checkout: moving from (\S+) to (\S+)$/;
var REBASE_STEP = /^(?:rebase|pull)\b.*?\((\w+)\): (?:returning to refs\/heads\/(\S+))?/;
function updatesByBranch(entries) {
  const logs = /* @__PURE__ */ new Map();
  const checkedOut = /* @__PURE__ */ new Map();
  const note = (name, update) => {
    const updates = remembered(logs, name, () => []);
    const before = updates.at(-1)?.after;
    if (before !== update.after)
      updates.push({ ...update, before });
  };
  for (const entry of entries.toReversed().sort((a, b) => a.at - b.at)) {
    const [, from, to] = SWITCH.exec(entry.message) ?? [];
    const [, step, returnedTo] = REBASE_STEP.exec(entry.message) ?? [];
    const previous = checkedOut.get(entry.ref);
    if (previous !== void 0 && from !== void 0 && isCommitId(from))
      logs.delete(previous);
    if (to !== void 0 || step !== void 0)
      checkedOut.set(entry.ref, to ?? returnedTo);
    const name = checkedOut.get(entry.ref);
    const kind = to !== void 0 || step === "abort" ? "unlogged" : step === "finish" ? "rebase" : void 0;
    const update = updateOf(entry);
    if (name !== void 0)
      note(name, { ...update, kind: kind ?? update.kind });
  }
  return logs;
}
var LOG = ["log", "--walk-reflogs", "--no-show-signature", "--encoding=UTF-8", "--date=unix", "--format=%gD %H %gs"];
var ENTRY = /^(\S+)@\{(\d+)\} (\w+) (.*)$/gm;
var LONG_AGO = 100000001;
async function readReflogs(git, args, input) {
  const { code: code2, stdout } = await git.attempt([...LOG, ...args, "--"], input);
  const entries = code2 === 0 ? [...stdout.toString().matchAll(ENTRY)] : [];
  return entries.map(([, ref = "", at, after = "", message = ""]) => ({ ref, at: Number(at), after, message }));
}
var reflogLookup = (git) => batchedLookup((ref) => ref, async (refs) => {
  const logs = new Map(refs.map((ref) => [ref, []]));
  const entries = await readReflogs(git, ["--stdin"], `${refs.join("\n")}
`);
  const tracked = new Set(entries.map(({ ref }) => ref).filter((ref) => !ref.startsWith(BRANCH_PREFIX)));
  const firstValues = await valuesBeforeLogs(git, [...tracked]);
  for (const entry of entries.reverse()) {
    const log = logs.get(entry.ref);
    log?.push({ ...entry, before: log.at(-1)?.after ?? firstValues.get(entry.ref) });
  }
  return (ref) => logs.get(ref) ?? [];
});
async function valuesBeforeLogs(git, refs) {
  if (!refs.length)
    return /* @__PURE__ */ new Map();
  const input = refs.map((ref) => `${ref}@{${LONG_AGO}} ${ref}
`).join("");
  const { stdout } = await git.attempt(["cat-file", "--batch-check=%(objectname) %(rest)"], input);
  return new Map([...stdout.toString().matchAll(/^([0-9a-f]+) (refs\/\S+)$/gm)].map(([, id = "", ref = ""]) => [ref, id]));
}
var MOST_HEAD_ENTRIES = 2e3;
var ALL_HEADS = ["--exclude=refs/*", "--all"];
var readHeadLogs = (git) => readReflogs(git, [`--max-count=${MOST_HEAD_ENTRIES}`, ...ALL_HEADS]);
var readCheckouts = async (git, lately) => lately.length < MOST_HEAD_ENTRIES ? lately.filter(({ message }) => message.startsWith("checkout: moving")) : readReflogs(git, ["--basic-regexp", "--grep-reflog=^checkout: moving", ...ALL_HEADS]);
var MOST_AHEAD = 30;
function cloneMemory(repository, isLongLived) {
  const { git, branches, remotes, upstreams, recordedParents, copyRecords } = repository;
  const twins = twinsByName(branches);
  const entriesAt = reflogLookup(git);
  const headLogs = once(() => (0, import_promises3.setImmediate)().then(() => readHeadLogs(git)));
  const checkouts = lookup(() => "", async () => readCheckouts(git, await headLogs()));
  const entriesOf = (branch) => branch?.ref ? sinceCreation(entriesAt(branch.ref)) : [];
  const localOf = (name) => twins.get(name)?.find(({ remote }) => remote === void 0);
  const plainName = (typed) => {
    const short = typed.replace(/^refs\/(?:heads|remotes)\//, "");
    const remote = twins.has(short) ? void 0 : remotes.find((each) => short.startsWith(`${each}/`));
    return remote === void 0 ? short : short.slice(remote.length + 1);
  };
  const logOf = askedOnce((branch) => {
    const { lastFetched, tip } = branch;
    const entries = entriesOf(lastFetched ?? branch);
    const updates = entries.map(updateOf);
    if (lastFetched)
      updates.push({ kind: "push", before: lastFetched.tip, after: tip, at: Date.now() / 1e3 });
    const isTaken = plainName(startPointIn(entries) ?? "") === (formerNamesIn(entries)[0] ?? branch.name);
    const known8 = updates.map((update) => isTaken && update.kind === "creation" ? { ...update, kind: "other" } : update);
    return known8.length ? { keptBy: "clone", updates: known8 } : void 0;
  });
  const reflogOf = askedOnce((name) => {
    const all = twins.get(name) ?? [];
    const remote = all.filter((twin) => twin.remote !== void 0);
    const counted = isLongLived(name) && remote.length ? remote : all;
    const updates = mapTogether(counted, logOf).flatMap((log) => log?.updates ?? []);
    return updates.length ? { keptBy: "clone", updates: updates.sort((a, b) => a.at - b.at) } : void 0;
  });
  const locals = branches.filter(({ remote }) => remote === void 0);
  const currentName = (name) => {
    if (localOf(name) || isLongLived(name) || /[~^@]/.test(name) || isCommitId(name))
      return name;
    const logs = mapTogether(locals, entriesOf);
    return locals.find((_, at) => formerNamesIn(logs[at] ?? []).includes(name))?.name ?? name;
  };
  const createdFrom = askedOnce((name) => {
    const entries = entriesOf(localOf(name));
    const [[creation], firstName, typed] = [entries, formerNamesIn(entries)[0] ?? name, startPointIn(entries)];
    const source = creation && (typed === "HEAD" || typed === "@") ? checkedOutBefore(checkouts(), firstName, creation) : typed;
    return source === void 0 || plainName(source) === firstName ? void 0 : currentName(plainName(source));
  });
  const tracksOwnCopy = (name) => {
    const [local, upstream] = [localOf(name), upstreams.get(name)];
    if (!local || !upstream || localOf(upstream.name) || isLongLived(upstream.name))
      return false;
    const copy = twins.get(upstream.name)?.find(({ remote }) => remote === upstream.remote);
    const [ours = [], theirs = []] = mapTogether([local, copy], entriesOf);
    const log = logOf(local);
    const wasPushedFromHere = [copy?.tip ?? "", ...theirs.map(({ after }) => after)].some((id) => wasMadeOn(log, id));
    return wasPushedFromHere || formerNamesIn(ours)[0] === upstream.name;
  };
  const deletedBranches = lookup(() => "", async () => [...updatesByBranch(await headLogs())].filter(([name]) => !localOf(name) && !isLongLived(name) && plainName(name) === name).map(([name, updates]) => ({ name, tip: updates.at(-1)?.after ?? "", log: { keptBy: "clone", updates } })));
  const copyAt = ({ remote, name }) => twins.get(name)?.find((twin) => twin.remote === remote);
  const recordOf = (branch, { remote, name }) => copyRecords.get(branch)?.name === `${remote}/${name}` ? copyRecords.get(branch) : void 0;
  const isGone = (branch, copy) => {
    const upstream = upstreams.get(branch);
    const wasPushed = upstream?.remote === copy.remote && upstream.name === copy.name || recordOf(branch, copy) !== void 0;
    return wasPushed && repository.wideRemotes.has(copy.remote) && !copyAt(copy);
  };
  const copyMemoryOf = (branch, copy) => {
    const tracked = copyAt(copy);
    return { log: tracked && logOf(tracked), record: recordOf(branch, copy), isGone: isGone(branch, copy) };
  };
  const readAhead2 = (likely) => {
    const names = [
      ...likely,
      ...[...twins.keys()].filter(isDevelopmentName),
      ...locals.length <= MOST_AHEAD ? locals.map(({ name }) => name) : [repository.currentBranch]
    ];
    return bothOf(() => mapTogether(names, (name) => name && reflogOf(name)), deletedBranches);
  };
  return {
    readAhead: readAhead2,
    evidence: {
      logsKeptBy: "clone",
      localBranches: new Set(locals.map(({ name }) => name)),
      goneUpstream: new Set(locals.map(({ name }) => name).filter((name) => remotes.some((remote) => isGone(name, { remote, name })))),
      reflogOf,
      localLogOf: (name) => {
        const local = localOf(name);
        return local && logOf(local);
      },
      createdFrom,
      deletedBranches
    },
    recordedParents: () => new Map([...recordedParents].map(([name, parents]) => [name, parents.map(currentName)])),
    logOf,
    tracksOwnCopy,
    copyMemoryOf
  };
}
function defaultBranchOf(repository, branches = repository.branches) {
  const recorded = [repository.isBare ? repository.currentBranch : void 0, repository.remoteHead];
  const fetched = branches.filter(({ remote }) => remote !== void 0);
  const named = fetched.length && !repository.isBare ? fetched : branches;
  const first = repository.remoteOrder.find((remote) => named.some((branch) => branch.remote === remote));
  const conventionalAmong = (some) => CONVENTIONAL_DEFAULTS.find((name) => some.some((branch) => branch.name === name));
  return recorded.find((name) => branches.some((branch) => branch.name === name)) ?? conventionalAmong(named.filter(({ remote }) => remote === first)) ?? conventionalAmong(named);
}
function renamedTrunk(graph, { branches, remoteHead, upstreams }) {
  const old = branches.find(({ name, remote }) => name === remoteHead && remote !== void 0);
  if (!old || !isTrunkName(old.name))
    return void 0;
  const tracked = new Set([...upstreams.values()].map(({ name }) => name));
  return branches.find(({ name, tip, remote }) => {
    if (remote !== old.remote || name === old.name || !isTrunkName(name))
      return false;
    const hasGoneOn = tip !== old.tip && name !== "master";
    const isTrackedInstead = tracked.has(name) && !tracked.has(old.name);
    return (hasGoneOn || isTrackedInstead) && contains(graph, graph.node(tip), graph.node(old.tip));
  })?.name;
}
var widening = (narrowRemote) => narrowRemote === void 0 ? "" : `git remote set-branches ${shellWord(narrowRemote)} '*' && `;
async function missingDefaultIn({ git, remotes, remoteOrder, narrowRemote, currentBranch }) {
  const remote = narrowRemote ?? remoteOrder.find((name) => remotes.includes(name)) ?? remotes[0];
  const problem = "This clone does not have the default branch, or does not know which it is.";
  if (remote === void 0) {
    const standsAlone = currentBranch !== void 0 && await resolveCommit(git, "FETCH_HEAD") === void 0;
    return standsAlone ? void 0 : new HistoryError(problem, "Get it with 'git fetch URL main:main', under its own name, or name the parent with --base-branch.");
  }
  const word = shellWord(remote);
  return new HistoryError(`${problem} It needs that, unless --fetch asks the remote or --base-branch names the parent.`, `Run: ${widening(narrowRemote)}git fetch ${word} && git remote set-head ${word} --auto`);
}
var MARGIN2 = 16;
var FAR = { generations: 1e4, commits: 2e4 };
var stepAfter = ({ wanted, reached }, growth) => Math.min(wanted + MARGIN2, Math.max(32, growth * reached));
var FROM_DISK = (progress2) => stepAfter(progress2, progress2.isBushy ? 2 : 4);
var BY_COUNT = (progress2) => progress2.wanted < Infinity ? PATIENCE.generations + MARGIN2 : FROM_DISK(progress2);
var OVER_THE_NETWORK = (progress2) => {
  const { wanted, reached, commits, isBushy } = progress2;
  if (wanted === Infinity && reached > 0 && (reached > FAR.generations || commits > FAR.commits))
    return Infinity;
  return isBushy ? stepAfter(progress2, 2) : Math.max(256, stepAfter(progress2, 8));
};
var MissingCommitError = class extends HistoryError {
};
var FIRST_DEPTH = 16;
var SURE_DEPTH = 32;
var BUSHY = 0.15;
var FAIR_SAMPLE = 100;
var FEW_TIPS = 32;
var MOST_TIPS_AHEAD = 2e3;
var History = class {
  source;
  pace;
  /** The default branch's tip, if known. It hints at the shape of the history until enough has been read. */
  trunk;
  /** The tips that are needed whatever their dates. Their history comes beside the other tips, which spares a round. */
  sure = [];
  #commits = new Commits();
  /** For an unread commit, how many generations were read on the way to it. */
  #reached = /* @__PURE__ */ new Map();
  #unavailable = /* @__PURE__ */ new Set();
  #wants = [];
  #nextRound;
  /** One reading at a time, so that none asks for what another is about to bring. */
  #inTurn = oneAtATime();
  /** Tips that were read alone are left out: few of them are merges, whatever lies beneath. */
  #sample = { commits: 0, merges: 0 };
  #graph;
  constructor(source, pace = FROM_DISK) {
    this.source = source;
    this.pace = pace;
  }
  /** Reads the commits that branches point at, whose dates say which of them can matter. */
  async readTips(tips, depth = new Set(tips).size > FEW_TIPS ? 1 : FIRST_DEPTH) {
    await this.#inTurn(async () => {
      const unread = [...new Set(tips)].filter((id) => !this.#unavailable.has(id) && (depth === Infinity || !this.#commits.has(id)));
      const isDeep = (id) => depth === 1 && this.sure.includes(id);
      await this.#read([
        { tips: unread.filter((id) => !isDeep(id)), depth, reached: 0 },
        { tips: unread.filter(isDeep), depth: SURE_DEPTH, reached: 0 }
      ]);
    });
  }
  /** For a source where a round is cheap. The dates of the head's last commits say how far back the next round must go. */
  async readAhead(tips, head) {
    await Promise.all([
      this.readTips(tips),
      this.#inTurn(() => this.#read([{ tips: [head], depth: SHAPE_DEPTH, reached: 0 }]))
    ]);
  }
  /** Takes in commits that the source need not be asked for, such as those that this run has made. */
  async add(read3) {
    await this.#inTurn(() => read3(this.#commits).finally(() => {
      this.#graph = void 0;
    }));
  }
  has(id) {
    return this.#commits.has(id);
  }
  /** Of a commit that has been read. */
  treeOf(id) {
    return this.#commits.get(id)?.tree;
  }
  /** Whether one of the tips has the commit. */
  async isIn(id, tips) {
    if (tips.includes(id))
      return true;
    if (tips.length)
      await this.readTips([id, ...tips]);
    return this.answer((graph) => tips.some((tip) => contains(graph, graph.node(tip), graph.node(id))));
  }
  /** Asks until the commits and the evidence suffice. Questions that wait at the same time share their rounds. */
  async answer(question) {
    for (; ; ) {
      this.#graph ??= new Graph(this.#commits, this.#unavailable);
      try {
        return question(this.#graph);
      } catch (error) {
        if (error instanceof NotLoaded)
          await error.loading;
        else if (error instanceof Unread)
          await this.#joinRound(error.wants);
        else
          throw error;
      }
    }
  }
  #joinRound(wants) {
    const lost = wants.find(({ id }) => this.#unavailable.has(id));
    if (lost)
      return Promise.reject(missingCommit(lost.id));
    for (const want of wants)
      this.#wants.push(want);
    this.#nextRound ??= this.#inTurn(async () => {
      await (0, import_promises4.setImmediate)();
      this.#nextRound = void 0;
      const unread = this.#wants.splice(0).filter(({ id }) => !this.#commits.has(id));
      await this.#read([this.#readingFor(unread)]);
    });
    return this.#nextRound;
  }
  #readingFor(wants) {
    const isBushy = this.#isBushy();
    const { commits } = this.#sample;
    let [depth, reached, since, most] = [1, 0, Infinity, 0];
    for (const want of wants) {
      const before = this.#reached.get(want.id) ?? 0;
      depth = Math.max(depth, this.pace({ wanted: want.depth, reached: before, commits, isBushy }));
      reached = Math.max(reached, before);
      since = Math.min(since, want.since ?? Infinity);
      most += want.depth;
    }
    const isByDate = most === Infinity;
    most = isByDate ? Math.max(PATIENCE.commits, commits) : 1.25 * Math.min(most, PATIENCE.commits);
    const hints = { since: since < Infinity ? since : void 0, most, isByDate };
    return { tips: [...new Set(wants.map(({ id }) => id))], depth, reached, hints };
  }
  #isBushy() {
    const { commits, merges } = this.#sample;
    const trunk = this.#commits.get(this.trunk ?? "");
    return merges > BUSHY * commits || commits < FAIR_SAMPLE && trunk !== void 0 && isMerge(trunk);
  }
  /** Side by side. */
  async #read(all) {
    const readings = all.filter(({ tips }) => tips.length);
    if (!readings.length)
      return;
    const known8 = this.#commits.size;
    const outcomes = await Promise.allSettled(readings.map(({ tips, depth, hints }) => this.source(tips, depth, this.#commits, hints)));
    this.#graph = void 0;
    for (const outcome of outcomes)
      if (outcome.status === "rejected")
        throw outcome.reason;
    for (const id of readings.flatMap(({ tips }) => tips))
      if (!this.#commits.has(id))
        this.#unavailable.add(id);
    const farthest = Math.max(...readings.map(({ reached, depth }) => reached + depth));
    if (farthest === Infinity)
      return;
    const alone = new Set(readings.flatMap(({ tips, depth, reached }) => reached + depth === 1 ? tips : []));
    const { ids, commits, parents, starts, ends } = this.#commits.links;
    for (const position of this.#commits.positionsFrom(known8)) {
      const start = starts[position] ?? 0;
      const end = ends[position] ?? 0;
      const isAlone = alone.size > 0 && alone.has(ids[position] ?? "");
      if (!isAlone)
        this.#sample.commits++;
      if (!isAlone && end - start > 1)
        this.#sample.merges++;
      for (let at = start; at < end; at++) {
        const parent2 = parents[at] ?? 0;
        if (!commits[parent2])
          this.#reached.set(ids[parent2] ?? "", isAlone ? 1 : farthest);
      }
    }
  }
};
var missingCommit = (id) => new MissingCommitError(`The commit ${id} is not to be had.`, "If a force-push replaced it, judge the new commit; in a damaged clone, fetch again.");
var historyOf = oncePer((git) => new History((...reading) => readCommits(git, ...reading), BY_COUNT));
async function localView(repository, options) {
  const { git, isShallow, narrowRemote, upstreams } = repository;
  const { branches: all = repository.branches, settings, reads, fetched, pinned } = options;
  if (isShallow && !fetched) {
    throw new HistoryError("This clone is shallow, so it lacks the history that tells the parent, unless --fetch reads that from the remote.", `Run: ${widening(narrowRemote)}git fetch --unshallow`);
  }
  const history = fetched ?? historyOf(git);
  const renamed = options.defaultBranch === void 0 ? await history.answer((graph) => renamedTrunk(graph, repository)) : void 0;
  const defaultBranch = options.defaultBranch ?? renamed ?? defaultBranchOf(repository) ?? defaultBranchOf(repository, all);
  const isLongLived = (name) => name === defaultBranch || isLongLivedName(name) || Boolean(settings?.longLived.matches(name));
  const memory = reads === "clone" ? cloneMemory(repository, isLongLived) : void 0;
  history.answer(() => memory?.readAhead([defaultBranch, options.asked])).catch(() => void 0);
  const [chosen, ownCopies, missingDefault, recordedParents] = await Promise.all([
    oneForEachName(history, all, isLongLived, memory?.logOf),
    history.answer(() => new Map(mapTogether([...upstreams], (entry) => memory?.tracksOwnCopy(entry[0]) ? [entry] : []).flat())),
    defaultBranch === void 0 && !options.isServer ? missingDefaultIn(repository) : void 0,
    memory && history.answer(() => memory.recordedParents())
  ]);
  const branches = chosen.map((branch) => {
    const isPinned = ({ name, remote }) => name === branch.name && remote === pinned?.remote;
    return withAliases(repository, branch.name === pinned?.name && all.find(isPinned) || branch);
  });
  const copies = [...ownCopies.values()].map(({ name }) => name).filter((name) => !options.pushed?.has(name));
  const isHosted = branches.some(({ name, remote }) => name === defaultBranch && remote !== void 0);
  const strayTrunks = branches.filter(({ name, remote, ref }) => isHosted && remote === void 0 && ref && isTrunkName(name));
  const oldTrunks = [
    ...strayTrunks.map(({ name }) => name),
    ...renamed === void 0 ? [] : [repository.remoteHead ?? ""]
  ];
  const evidence = {
    ...memory?.evidence,
    branches,
    defaultBranch,
    missingDefault,
    recordedParents,
    hasReplaceRefs: lookup(() => "", async () => await git.text(["for-each-ref", "--count=1", "refs/replace"]) !== ""),
    copies: /* @__PURE__ */ new Set([...copies, ...oldTrunks]),
    ...options.files,
    hasAllTrees: !isShallow,
    // In a shallow clone the search would fetch the trees of all that has landed since the fork.
    seesMergesByContent: reads !== void 0 && !isShallow
  };
  return { evidence, history, ownCopies, copyMemoryOf: memory?.copyMemoryOf };
}
function withAliases({ aliases }, branch) {
  const names = [...aliases].flatMap(([alias, target]) => target === branch.name && alias !== target ? [alias] : []);
  return names.length ? { ...branch, aliases: names } : branch;
}
async function oneForEachName(history, all, isLongLived, logOf) {
  const groups = [...twinsByName(all).values()];
  const differing = groups.filter((twins) => twins.some(({ tip }) => tip !== twins[0].tip));
  const chosen = new Map(await Promise.all(differing.map(async (twins) => [
    twins,
    await history.answer((graph) => twinAsParent(graph, twins, isLongLived(twins[0].name), logOf))
  ])));
  return groups.map((twins) => chosen.get(twins) ?? twins.find(({ remote }) => remote !== void 0) ?? twins[0]);
}
function cloneViews(clone, options) {
  const { git, promisor, top } = clone;
  const { isFix, pinned, branchesIn } = options;
  const sandbox = isFix && promisor !== void 0 ? promisorSandbox(clone, promisor) : sandboxIn(clone);
  const remedy = promisor === void 0 ? "Check the repository with 'git fsck'." : "This is a partial clone. Add --fetch, which gets the files that it lacks.";
  const evidence = fileEvidence(git, sandbox, { hasWorkTree: top !== void 0, remedy }, promisor === void 0 ? historyOf(git) : void 0);
  const files = isFix ? evidence : withTrial(clone, evidence);
  const views = /* @__PURE__ */ new Map();
  const openedBy = (remote) => remembered(views, remote, async () => {
    const repository = remote === void 0 ? clone : preferring(clone, remote);
    return {
      repository,
      view: await localView(repository, { ...options, branches: branchesIn?.(repository), files })
    };
  });
  return {
    usual: () => openedBy(pinned?.remote),
    openedFor: async (head) => openedBy(pinned?.remote ?? await remoteFor(clone, historyOf(git), head)),
    close: sandbox.close
  };
}
var withTrial = (clone, evidence) => ({
  ...evidence,
  files: { ...evidence.files, alteredBy: alteredLookup(clone) }
});
async function openSession(cwd, given, warn2, opening = openAt(cwd)) {
  return { cwd, repository: await opening, given, target: await resolve4(TARGET, [given]), warn: warn2 };
}
async function defaultBranchFile(repository) {
  const defaultBranch = defaultBranchOf(repository);
  const branch = repository.branches.find(({ name }) => name === defaultBranch);
  return branch && settingsFileAt(repository.git, branch.tip, branch.name);
}
async function usualFile({ repository, live }) {
  const { git, top, isSparse } = repository;
  const hosted = live?.job && await (await Promise.resolve().then(() => __toESM(require("./live-IOUXHAY3.js")))).settingsFileForFork(repository, live);
  if (hosted)
    return hosted;
  if (top === void 0)
    return defaultBranchFile(repository);
  const file = usualSettingsFile(top);
  const head = !file && isSparse ? await resolveCommit(git, "HEAD") : void 0;
  return head === void 0 ? file : settingsFileAt(git, head, "HEAD");
}
async function settingsOf(session, find = usualFile) {
  const { cwd, target, given, warn: warn2 } = session;
  const file = target.config === void 0 ? await find(session) : namedSettingsFile(cwd, target.config);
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
function readAhead({ repository, target, live }) {
  const { git, branches, isShallow } = repository;
  const head = branchNamed(repository, target.branch)?.tip;
  if (head === void 0 || live || isShallow || branches.length > MOST_TIPS_AHEAD)
    return;
  const tips = branches.map(({ tip }) => tip);
  historyOf(git).readAhead(tips, head).catch(() => void 0);
}
async function withView(session, settings, use) {
  const { repository, target, live, isFix } = session;
  const pinned = pinnedIn(session);
  if (live)
    return (await Promise.resolve().then(() => __toESM(require("./live-IOUXHAY3.js")))).withLiveView(repository, live, { settings, wanted: target.branch, pinned, isFix }, use);
  const asked = branchNamed(repository, target.branch)?.name;
  const views = cloneViews(repository, { settings, pinned, isFix, asked, reads: repository.isBare ? "files" : "clone" });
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
var MOST_UPDATES2 = 100;
function lastSharedTip(graph, { head, log }, { tip, memory }) {
  if (head === tip)
    return tip;
  const updates = memory?.log?.updates.slice(-MOST_UPDATES2) ?? [];
  const tipsIn = (some) => some.flatMap(({ before, after }) => [before ?? after, after]);
  const sent = updates.findLastIndex(({ kind }) => kind === "sent");
  const sinceSent = sent < 0 ? tipsIn(updates) : updates.slice(sent).map(({ after }) => after);
  const steps = stepsOf2(head, log);
  const record = memory?.record;
  const known8 = updates.length || !record ? sinceSent : [record.copy];
  return lastBrought(graph, steps, [...known8, tip], record) ?? (sent < 0 ? void 0 : lastBrought(graph, steps, tipsIn(updates), record));
}
function stepsOf2(head, log) {
  const logged = log?.updates.slice(-MOST_UPDATES2) ?? [];
  const last = logged.at(-1)?.after;
  const updates = last === head ? logged : [...logged, { kind: "unlogged", before: last, after: head }];
  let returnedTo = Infinity;
  return [...updates.entries()].reverse().map(([at, { kind, isSync, after }]) => {
    const isTakenBack = at > returnedTo;
    const earlier = updates.slice(0, at).findLastIndex((update) => update.after === after);
    if (!isTakenBack && earlier >= 0)
      returnedTo = earlier;
    const isOwn = !isSync && (kind === "commit" || kind === "amend" || kind === "rebase");
    return { isOwn, before: updates[at - 1]?.after, after, isTakenBack };
  });
}
function lastBrought(graph, steps, tips, record) {
  const has = (outer, inner) => {
    const nodes = nodesOf(graph, [outer, inner]);
    const [top, bottom] = [nodes.get(outer), nodes.get(inner)];
    return top !== void 0 && bottom !== void 0 && contains(graph, top, bottom);
  };
  for (const { isOwn, before, after, isTakenBack } of steps) {
    if (isTakenBack && isOwn && tips.includes(after))
      return after;
    if (isTakenBack)
      continue;
    if (record?.takenInto === after && tips.includes(record.copy))
      return record.copy;
    if (tips.includes(after))
      return after;
    const brought = [...new Set(tips)].filter((each) => has(after, each) && !has(before, each));
    const largest = brought.findLast((each) => !brought.some((other) => other !== each && has(other, each)));
    if (largest !== void 0)
      return largest;
  }
  return void 0;
}
function remoteCopyOf(graph, { subject, index, lineage }) {
  const { pushesTo, head } = subject;
  const local = subject.localName ?? subject.branch;
  if (pushesTo === void 0 || pushesTo === "nowhere" || !pushesTo.isSeenInClone || local === void 0)
    return { wasHad: false };
  const { remote, name, tip, memory } = pushesTo;
  if (tip === void 0 || tip === head)
    return { wasHad: true };
  const shared = lastSharedTip(graph, { head, log: index.localLogOf?.(local) }, { tip, memory });
  if (shared === tip)
    return { wasHad: true };
  if (graph.nodeIfAny(tip) === void 0)
    return { wasHad: false };
  const parents = lineage.choice.candidates.slice(0, 1).map((parent2) => parent2.tip);
  const known8 = shared !== void 0 && graph.nodeIfAny(shared) !== void 0 ? [shared] : [];
  const commits = commitsBeyond(graph, tip, [head, ...known8, ...parents]);
  const removed = known8.flatMap((id) => commitsBeyond(graph, id, [tip, ...parents]));
  if (!commits.length && !removed.length)
    return { wasHad: true };
  const hasDiverged = !contains(graph, graph.node(tip), graph.node(head));
  return { wasHad: false, unseen: { name: `${remote}/${name}`, commits, removed, hasDiverged } };
}
function commitsBeyond(graph, tip, [first = tip, ...others]) {
  const node = graph.node(tip);
  let commits = [...sidesOf(graph, node, graph.node(first)).own];
  for (const other of others) {
    const lacked = new Set(commits.length ? compare(graph, node, graph.node(other)).own : []);
    commits = commits.filter(({ id }) => lacked.has(graph.node(id)));
  }
  return commits;
}
function statusOf(graph, tip, { own, behind, mergeBases }) {
  if (!mergeBases.length)
    return "unrelated";
  if (!own.length)
    return "contained";
  if (behind)
    return "behind";
  const isOwn = new Set(own);
  const sitsOnTip = (node) => graph.parents(node).every((parent2, at) => isOwn.has(parent2) || parent2 === tip && at === 0);
  return own.every(sitsOnTip) ? "rebased" : "merged-in";
}
function measure(graph, headId, parent2) {
  const [head, tip] = [graph.node(headId), graph.node(parent2.tip)];
  const comparison = compare(graph, head, tip);
  const sides = sidesOf(graph, head, tip);
  const { ownLine, fork } = sides;
  const missingLine = once(() => comparison.missingLine.map((node) => graph.commit(node)));
  const mergesOfParent = once(() => sides.own.filter(bringsInParent(graph, comparison.own, fork === void 0 ? void 0 : graph.node(fork))));
  return {
    parent: parent2,
    status: statusOf(graph, tip, comparison),
    mergeBases: comparison.mergeBases.map((node) => graph.id(node)),
    ahead: comparison.own.length,
    behind: comparison.behind,
    ownLine,
    fork,
    get own() {
      return sides.own;
    },
    get arrivals() {
      return sides.arrivals;
    },
    get arrivalLine() {
      return sides.arrivalLine;
    },
    get missingLine() {
      return missingLine();
    },
    get mergesOfParent() {
      return mergesOfParent();
    }
  };
}
function bringsInParent(graph, own, fork) {
  const isOwn = new Set(own);
  const touchesElsewhere = /* @__PURE__ */ new Set();
  const merges = /* @__PURE__ */ new Set();
  for (const node of own.toReversed()) {
    const [first, ...merged] = graph.parents(node);
    const inherited = first !== void 0 && (isOwn.has(first) ? touchesElsewhere.has(first) : first !== fork);
    const bringsIn = merged.some((parent2) => !isOwn.has(parent2) || !inherited && touchesElsewhere.has(parent2));
    if (bringsIn)
      merges.add(graph.id(node));
    if (bringsIn || inherited)
      touchesElsewhere.add(node);
  }
  return ({ id }) => merges.has(id);
}
function asBeforeMerge(graph, { head, pull }, now) {
  if (!pull?.closed?.isMerged || now.status !== "contained")
    return now;
  const merge2 = mergeOf(graph, graph.node(head), graph.node(now.parent.tip));
  const before = merge2 === void 0 ? pull.closed.baseTip : graph.commit(merge2).parents[0];
  if (before === void 0 || graph.nodeIfAny(before) === void 0)
    return now;
  const { mergeBases, ahead, own, ownLine } = measure(graph, head, { ...now.parent, tip: before });
  return { ...now, mergeBases, ahead, own, ownLine };
}
function lastSuccess(graph, head, successes) {
  for (let page = 0; ; page++) {
    const commits = successes(page);
    if (commits === "unknown")
      return commits;
    if (commits === "no more")
      return "none";
    const newest = commits.length ? newestAmong(graph, graph.node(head), new Set(commits)) : void 0;
    if (newest !== void 0)
      return newest;
  }
}
function newestAmong(graph, head, commits) {
  const isAmong = (node) => commits.has(graph.id(node));
  const reached = /* @__PURE__ */ new Set([head]);
  for (const node of reached) {
    if (isAmong(node))
      return compare(graph, head, node).own.find(isAmong) ?? node;
    for (const parent2 of graph.parents(node))
      reached.add(parent2);
  }
  demand([...reached].filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
  return void 0;
}
function diffBaseOf(graph, traced) {
  const { subject, lineage } = traced;
  const { before, head, successes } = subject;
  if (lineage.isLongLived && !subject.asPullRequest) {
    if (successes)
      return sinceLastSuccess(graph, head, successes);
    if (before === void 0)
      return { because: "it is a long-lived branch, and this run is not for a push to it" };
    if (!isZeroId(before))
      return sincePush(graph, head, before);
  }
  const [likeliest, ...others] = lineage.divergences;
  if (!likeliest)
    return { because: "it has no parent" };
  const first = whereOwnCommitsBegin(graph, likeliest, traced);
  const { commit } = first;
  if (commit === void 0)
    return first;
  const isAgreed = others.every((other) => mayBeginAt(graph, commit, other, traced) && whereOwnCommitsBegin(graph, other, traced).commit === commit);
  return isAgreed ? first : { because: "the parent is ambiguous" };
}
function mayBeginAt(graph, commit, { own, ownLine, parent: parent2 }, traced) {
  const beneath = withAncestorsAmong(own, [commit]);
  const shared = ownLine.filter(({ id }) => beneath.has(id));
  return !isPlainlyOutstanding(graph, traced.index, { heads: [headOfSubject(traced.subject)], shared, parent: parent2 });
}
function sinceLastSuccess(graph, head, successes) {
  const found = lastSuccess(graph, head, successes);
  if (found === "unknown")
    return { because: "this workflow's runs could not be read" };
  if (found === "none")
    return { because: "this workflow has succeeded for no commit that the branch has" };
  return { commit: graph.id(found), because: "that is the newest one for which this workflow succeeded" };
}
function sincePush(graph, head, before) {
  const [node, old] = [graph.node(head), graph.nodeIfAny(before)];
  if (old === void 0)
    return { because: "the tip before the push is no longer to be had" };
  if (contains(graph, node, old))
    return { commit: before, because: "that was the tip before the push" };
  const [base, another] = compare(graph, node, old).mergeBases;
  if (base === node)
    return { because: "the push only took commits away" };
  if (base === void 0 || another !== void 0)
    return { because: "the push was forced, and has no one merge base with the tip before it" };
  return { commit: graph.id(base), because: "the push was forced, and that is its merge base with the tip before it" };
}
function whereOwnCommitsBegin(graph, now, traced) {
  const { subject, lineage, index } = traced;
  const isMerged = ownershipAgainst(graph, now, traced).isMerged;
  const tip = isMerged ? tipBeforeLanding(graph, now, traced) : now.parent.tip;
  if (tip === void 0)
    return { because: "it has been merged, and the parent does not show where it began" };
  const branch = { ...now.parent, tip };
  const { own, mergeBases } = tip === now.parent.tip ? now : measure(graph, subject.head, branch);
  const [mergeBase, another] = mergeBases;
  if (mergeBase === void 0)
    return { because: "it shares no history with its parent" };
  if (another !== void 0)
    return { because: "it has several merge bases with its parent" };
  const parent2 = { branch, isTopic: isTopicIn(traced, branch.name) };
  const { whose } = lineage.isLongLived ? ALL_OWN : whoseCommits(graph, index, headOfSubject(subject), parent2);
  const lowerLayers = landedTogether(graph, own, now, traced);
  const isOthers = (id) => {
    if (lowerLayers.has(id))
      return true;
    const found = whose.get(id);
    return isStale(found) && !(isMerged && found.kind === "landed" && found.isPick && found.of === void 0);
  };
  const bottom = bottomOf(own, isOthers);
  const isInDoubt = ([id, found]) => found.kind === "own" ? found.doubt === "alike" || found.doubt === "unread" || found.doubt === "maybe-landed" : found.kind === "replaced" && !bottom.has(id);
  if ([...whose].some(isInDoubt))
    return { because: "no one commit parts its own commits from its parent's old ones for certain" };
  const commit = startOfOwn(graph, own, mergeBase, isOthers);
  return {
    commit,
    because: commit === mergeBase ? "that is where it left its parent" : "its own commits begin there, above its parent's old ones"
  };
}
function landedTogether(graph, own, { parent: parent2 }, traced) {
  const { subject, index } = traced;
  const closed = subject.pull?.closed;
  const beneath = own.map(({ id }) => id).filter((id) => id !== subject.head);
  if (!closed?.isMerged || !beneath.length)
    return /* @__PURE__ */ new Set();
  const merge2 = mergeOf(graph, graph.node(subject.head), graph.node(parent2.tip));
  const landedAs = [closed.mergeCommit ?? [], merge2 === void 0 ? [] : graph.id(merge2)].flat();
  const tips = beneath.filter((id) => id === closed.baseTip);
  for (; ; ) {
    const lower = withAncestorsAmong(own, tips);
    const commit = beneath.findLast((id) => !lower.has(id));
    const pulls = commit === void 0 ? [] : index.mergedPullsWith?.({ commit, landedAs }) ?? [];
    const heads = pulls.map(({ head }) => head).filter((id) => beneath.includes(id) && !lower.has(id));
    if (!heads.length)
      return lower;
    tips.push(...heads);
  }
}
function tipBeforeLanding(graph, { parent: parent2, status, ownLine }, traced) {
  const { head, pull } = traced.subject;
  const before = (id) => {
    const node = id === void 0 ? void 0 : graph.nodeIfAny(id);
    return node === void 0 ? void 0 : graph.commit(node).parents[0];
  };
  if (status === "contained") {
    const merge2 = mergeOf(graph, graph.node(head), graph.node(parent2.tip));
    const baseTip = pull?.closed?.baseTip;
    return merge2 !== void 0 ? before(graph.id(merge2)) : baseTip !== void 0 && graph.nodeIfAny(baseTip) !== void 0 ? baseTip : void 0;
  }
  if (pull?.closed)
    return before(pull.closed.mergeCommit) ?? parent2.tip;
  const { whose } = whoseCommits(graph, traced.index, headOfSubject(traced.subject), {
    branch: parent2,
    isTopic: isTopicIn(traced, parent2.name)
  });
  return before(ownLine.map(({ id }) => whose.get(id)).find(isStale)?.by);
}
function nearestSharedCommit(graph, head, eligible) {
  if (!eligible.length)
    return void 0;
  const known8 = ancestorsOf(graph, eligible.map(({ tip }) => tip));
  const passed = [];
  const settledSharers = (horizon) => {
    const live = eligible.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon);
    const tips = live.map(({ tip }) => tip);
    settle(graph, tips, passed, horizon);
    const held = ancestorsOf(graph, tips);
    const node = passed.find((each) => held[each]);
    if (node === void 0)
      return void 0;
    const positionIn2 = earliestContained(graph, [node]);
    const sharers = live.filter(({ tip }) => positionIn2(tip) === 0).sort((a, b) => a.preference - b.preference || byName(a, b));
    return { id: graph.id(node), branches: sharers.map(({ name }) => name) };
  };
  for (const generation of generations(graph, head)) {
    const nearer = generation.some((node) => !graph.isRead(node)) && settledSharers(horizonOf(graph, passed));
    if (nearer)
      return nearer;
    for (const node of generation)
      passed.push(node);
    if (!generation.some((node) => known8[node] || !graph.isRead(node)))
      continue;
    const shared = settledSharers(horizonOf(graph, passed));
    if (shared)
      return shared;
  }
  return settledSharers(-Infinity);
}
function traceLineage(graph, subject, index, settings) {
  const parentage = chooseParent(graph, subject, index, settings);
  requireTrunk(parentage, index);
  const { choice, rule, byHistory, cutFrom, passedOver, landedParent } = parentage;
  const head = graph.node(subject.head);
  return {
    choice,
    rule,
    divergences: choice.candidates.map((parent2) => asBeforeMerge(graph, subject, measure(graph, subject.head, parent2))),
    passedOver,
    landedParent,
    origin: byHistory.origin?.branch,
    longLived: new Set(byHistory.candidates.filter(({ isLongLived }) => isLongLived).map(({ name }) => name)),
    isLongLived: byHistory.isLongLived,
    cutFrom,
    wrongCut: wrongCutOf(graph, subject, index, parentage),
    shared: subject.isVerdictOnly ? void 0 : nearestSharedCommit(graph, head, eligibleFor(graph, subject, index, rule))
  };
}
function wrongCutOf(graph, subject, index, parentage) {
  const { rule, byHistory, choice } = parentage;
  const { origin } = byHistory;
  if (!rule?.parents.hasAny || !origin)
    return void 0;
  const isAllowed = (name) => isAllowedBy(rule, index, name);
  if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
    return void 0;
  const allowed = choice.candidates.filter(({ name }) => isAllowed(name));
  if (allowed.some(({ tip }) => contains(graph, graph.node(tip), origin.fork)))
    return void 0;
  const head = graph.node(subject.head);
  const ownWork = [...compare(graph, head, origin.tip).own, ...byHistory.line.slice(0, origin.leftAt)];
  const isOwnWork = new Set(ownWork);
  const [parent2] = choice.candidates;
  const ahead = parent2 ? compare(graph, head, graph.node(parent2.tip)).own : [];
  return { branch: origin.name, commits: ahead.filter((node) => !isOwnWork.has(node)).map((node) => graph.id(node)) };
}
function exemptionFor({ subject, lineage, ownership, index, settings }) {
  const { pull } = subject;
  const name = ownNameOf(subject);
  if (pull?.closed)
    return { because: `the pull request is ${pull.closed.isMerged ? "merged" : "closed"}` };
  if (ownership.isMerged && lineage.divergences[0]?.status !== "contained")
    return { because: "nothing of it is left to merge" };
  if (subject.hasSkipLabel)
    return { because: "the pull request has the skip-label" };
  if (name === void 0)
    return void 0;
  if (settings.exempt.matches(name))
    return { because: "it matches exempt" };
  if (pull && lineage.rule?.mergesInto.matches(pull.base))
    return { because: "its rule lets it be merged there as it stands" };
  if (!subject.asPullRequest)
    return lineage.isLongLived ? { because: "it is a long-lived branch" } : void 0;
  const isDeclared = [index.defaultBranch, "develop", "dev"].includes(name) || settings.longLived.matches(name);
  return isDeclared ? { because: "it is a long-lived branch", baseStillCounts: true } : void 0;
}
function decide(graph, subjectCase) {
  const { settings, lineage } = subjectCase;
  const requires = (name) => settings.require.some((each) => each === name);
  const exemption = exemptionFor(subjectCase);
  if (exemption) {
    const problem = exemption.baseStillCounts && requires("follows-rules") && checkBase(subjectCase);
    return problem ? { problems: [problem] } : { problems: [], sparedBecause: exemption.because };
  }
  if (lineage.choice.confidence === "ambiguous" && settings.whenAmbiguous === "fail")
    return { problems: [{ kind: "ambiguous", violation: "ambiguous" }] };
  const byCandidate = mapTogether(lineage.divergences, (divergence) => historyProblems(graph, divergence, subjectCase));
  const holding = byCandidate.findIndex((problems) => !problems.length);
  const onHistory = settings.whenAmbiguous === "all" ? byCandidate.flat() : holding >= 0 ? [] : byCandidate[0] ?? [];
  const found = [...onHistory, checkBase(subjectCase) ?? checkCut(subjectCase), checkName(subjectCase)];
  const [likeliest] = lineage.divergences;
  const wasWatched = likeliest?.status === "behind" && (requires("rebased") || requires("up-to-date")) && !byCandidate[0]?.some(({ kind }) => kind === "behind" || kind === "landed-parent");
  return {
    unmatchedPatterns: wasWatched ? unmatchedPatterns(likeliest, subjectCase) : void 0,
    problems: REQUIREMENTS.filter(requires).flatMap((name) => found.find((problem) => problem?.violation === name) ?? []),
    savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : void 0
  };
}
var MOST_OWN = 30;
function askAhead(graph, subject, index) {
  if (!index.mergedPullsWith || subject.isVerdictOnly || subject.pull?.closed || index.isLongLived(subject.branch ?? ""))
    return;
  try {
    const branch = likelyParent(graph, subject, index);
    const evidence = { ...index, files: void 0 };
    if (branch)
      whoseCommits(graph, evidence, headOfSubject(subject), { branch, isTopic: !index.isLongLived(branch.name) });
  } catch {
  }
}
function likelyParent(graph, { head, pull }, { considered, defaultBranch }) {
  const isLikely = ({ name }) => pull ? name === pull.base : name === defaultBranch || isDevelopmentName(name);
  const [nearest] = considered.filter(isLikely).map((branch) => ({ branch, own: compareKnown(graph, graph.node(head), graph.node(branch.tip)).own.length })).sort((a, b) => a.own - b.own || Number(b.branch.name === defaultBranch) - Number(a.branch.name === defaultBranch));
  return nearest && nearest.own > 0 && nearest.own <= MOST_OWN ? nearest.branch : void 0;
}
async function judgeFor(subjects, view, settings) {
  checkConsistency(settings);
  const { history } = view;
  const whole2 = await readBranchIndex(view, settings, subjects);
  const now = Date.now() / 1e3;
  return async (subject, evidence) => {
    const index = evidence ? { ...whole2, ...evidence } : whole2;
    try {
      const lineage = await history.answer((graph) => {
        try {
          return traceLineage(graph, subject, index, settings);
        } catch (error) {
          if (error instanceof Unread)
            askAhead(graph, subject, index);
          throw error;
        }
      });
      const traced = { subject, lineage, index, settings };
      const isWhole = !subject.isVerdictOnly;
      const [ownership, copy] = await Promise.all([
        history.answer((graph) => ownershipIn(graph, traced)),
        isWhole ? history.answer((graph) => remoteCopyOf(graph, traced)) : { wasHad: false }
      ]);
      const subjectCase = { ...traced, ownership, now };
      const verdict = await history.answer((graph) => decide(graph, subjectCase));
      const [fix, diffBase] = isWhole ? await Promise.all([
        history.answer((graph) => fixFor(graph, subjectCase, verdict, copy, pushOf(subject, copy, settings))),
        subject.skipsDiffBase ? void 0 : history.answer((graph) => diffBaseOf(graph, traced)).catch(unknownBase)
      ]) : [];
      return { kind: "judged", ...traced, ownership, verdict, copy, diffBase, fix };
    } catch (error) {
      if (!(error instanceof GitParentError) || error instanceof UnreachableError)
        throw error;
      return { kind: "undetermined", subject, settings, error };
    }
  };
}
function unknownBase(error) {
  if (!(error instanceof HistoryError))
    throw error;
  return { because: "the history that shows it could not be read" };
}
var lastIndex = /* @__PURE__ */ new WeakMap();
function indexOf(evidence, settings) {
  const last = lastIndex.get(evidence);
  if (last?.settings.ignore === settings.ignore && last.settings.longLived === settings.longLived)
    return last.index;
  const index = indexBranches(evidence, settings);
  lastIndex.set(evidence, { settings, index });
  return index;
}
async function readBranchIndex({ evidence, history }, settings, subjects, depth) {
  const index = indexOf(evidence, settings);
  const tips = index.considered.map(({ tip }) => tip);
  await history.readTips([...subjects.map(({ head }) => head), ...tips], depth);
  const lost = tips.find((tip) => !history.has(tip));
  if (lost)
    throw missingCommit(lost);
  return index;
}
async function judgeEach(subjects, openedFor, settings) {
  const judges = /* @__PURE__ */ new Map();
  return Promise.all(subjects.map(async (subject) => {
    const { view } = await openedFor(subject.head);
    return (await remembered(judges, view, () => judgeFor(subjects, view, settings)))(subject);
  }));
}
function refuseDuringRebase({ repository, target }) {
  const { rebasing: rebasing2 } = repository;
  const isAsked = meansHead(target.branch) || target.branch === rebasing2?.branch;
  if (rebasing2 && isAsked)
    throw new HistoryError(`A rebase${rebasing2.branch === void 0 ? "" : ` of ${quoted(rebasing2.branch)}`} is under way.`, "Finish it with 'git rebase --continue', or give it up with 'git rebase --abort'.");
}
async function judgeTarget(session, settings, isGate = true) {
  try {
    if (isGate)
      refuseDuringRebase(session);
    if (isGate && meansHead(session.target.branch) && isMerging(session.repository))
      session.warn(MERGE_UNDER_WAY);
    return await withView(session, settings, async ({ view, findSubject }) => {
      const subject = await findSubject();
      const judge = await judgeFor([subject], view, settings);
      const result = await judge({ ...subject, skipsDiffBase: session.skipsDiffBase });
      if (result.kind === "undetermined")
        throw result.error;
      return result;
    });
  } catch (error) {
    if (!(error instanceof HistoryError))
      throw error;
    const branch = branchNamed(session.repository, session.target.branch)?.name;
    return { kind: "undetermined", subject: { branch }, settings, error };
  }
}
function listRows(graph, subject, index, settings) {
  const { rule, choice: { candidates } } = chooseParent(graph, subject, index, settings);
  const head = graph.node(subject.head);
  const line2 = firstParentLine(graph, head);
  const distanceOf = earliestContained(graph, line2);
  return eligibleFor(graph, subject, index, rule).sort(byName).map(({ name, tip }) => {
    const { own, behind } = compare(graph, head, tip);
    return {
      branch: name,
      isParent: name === candidates[0]?.name,
      ahead: own.length,
      behind,
      mergeCommits: own.reduce((count2, node) => count2 + Number(graph.isMerge(node)), 0),
      firstParentDistance: Math.min(distanceOf(tip), line2.length)
    };
  }).sort((a, b) => a.firstParentDistance - b.firstParentDistance || Number(b.isParent) - Number(a.isParent) || a.ahead - b.ahead || a.behind - b.behind);
}
function copyStateOf(graph, { head, pushesTo }) {
  const { tip, memory } = typeof pushesTo === "object" ? pushesTo : {};
  if (tip === void 0)
    return memory?.isGone ? "gone" : "none";
  if (tip === head)
    return "same";
  const [local, copy] = [graph.node(head), graph.node(tip)];
  return contains(graph, local, copy) ? "ahead" : contains(graph, copy, local) ? "behind" : "diverged";
}
function withoutCycles(choices) {
  const byBranch = new Map(choices.map((choice) => [choice.branch, choice]));
  const leadsTo = (start, end) => {
    const passed = /* @__PURE__ */ new Set();
    for (let name = start; name !== void 0 && !passed.has(name); name = byBranch.get(name)?.candidates[0]?.name)
      passed.add(name);
    return passed.has(end);
  };
  const doubtfulFirst = choices.toSorted((a, b) => b.candidates.length - a.candidates.length);
  for (const choice of doubtfulFirst) {
    const { branch, candidates, origin } = choice;
    if (!leadsTo(candidates[0]?.name, branch))
      continue;
    const parent2 = [...candidates, ...origin ? [origin] : []].find(({ name }) => !leadsTo(name, branch));
    byBranch.set(branch, { ...choice, candidates: parent2 ? [parent2] : [], confidence: parent2 && "ambiguous" });
  }
  return [...byBranch.values()];
}
function treeRowOf(graph, choice, { subject, lineage, ownership }, { problems }) {
  const { branch, candidates: [parent2], confidence = null } = choice;
  const divergence = parent2 && (lineage.divergences.find((each) => each.parent === parent2) ?? measure(graph, subject.head, parent2));
  return {
    branch,
    parent: parent2?.name ?? null,
    confidence,
    status: divergence?.status ?? "no-parent",
    ahead: divergence?.ahead ?? null,
    behind: divergence?.behind ?? null,
    merged: ownership.isMerged,
    passed: !problems.length,
    violations: problems.map(({ violation }) => violation)
  };
}
var undeterminedRow = (branch) => ({
  branch,
  parent: null,
  confidence: null,
  status: "undetermined",
  ahead: null,
  behind: null,
  merged: false,
  passed: false,
  violations: []
});
var MOST_REMOTE_BRANCHES = 30;
var MOST_SOUGHT_BY_CONTENT = 100;
async function parentOf({ view, findSubject }, settings) {
  const subject = await findSubject();
  const index = await readBranchIndex(view, settings, [subject]);
  const parentage = await view.history.answer((graph) => chooseParent(graph, subject, index, settings));
  requireTrunk(parentage, index);
  return { subject, choice: parentage.choice };
}
async function listRowsOf({ view, findSubject }, settings) {
  const subject = await findSubject();
  const index = await readBranchIndex(view, settings, [subject], Infinity);
  return view.history.answer((graph) => listRows(graph, subject, index, settings));
}
async function treeOf({ repository, view, openedFor }, settings, { showsAll, activeDays }) {
  const { history, evidence } = view;
  const locals = repository.branches.filter(({ remote }) => remote === void 0);
  const all = [...evidence.branches, ...locals].filter(({ name }) => !isMachineMade(name));
  const subjects = new Map(all.map(({ name, tip }) => [name, { branch: name, head: tip, isVerdictOnly: true }]));
  if (!subjects.size)
    throw new GitParentError("No branch has a commit yet.", "Make one, or fetch.");
  const local = new Set(locals.map(({ name }) => name));
  const isFolded = !showsAll && local.size > 0 && subjects.size - local.size > MOST_REMOTE_BRANCHES;
  const index = await readBranchIndex(view, settings, [...subjects.values()], isFolded ? void 0 : Infinity);
  const since = Date.now() / 1e3 - (activeDays ?? Infinity) * DAY;
  const wanted = [...subjects.values()].filter(({ branch }) => !isFolded || local.has(branch));
  const active = await history.answer((graph) => wanted.filter(({ branch, head }) => branch === evidence.defaultBranch || graph.commit(graph.node(head)).committedAt >= since));
  const shown = isFolded ? [] : active;
  await history.answer((graph) => branchTipsOf(graph, index).reach.expect(shown.length));
  const older = new Set(await history.answer((graph) => byInterest(graph, shown, local).slice(MOST_SOUGHT_BY_CONTENT)));
  const judges = /* @__PURE__ */ new Map();
  const judge = async (subject) => {
    const opened = await openedFor(subject.head);
    const judgeOne = await remembered(judges, opened.view, () => judgeFor([], opened.view, settings));
    const result = await judgeOne(subject, older.has(subject) ? { seesMergesByContent: false } : void 0);
    if (result.kind === "undetermined" && !(result.error instanceof HistoryError))
      throw result.error;
    return result;
  };
  const results = /* @__PURE__ */ new Map();
  for (let names = active.map(({ branch }) => branch); names.length; ) {
    const found = await Promise.all(names.flatMap((name) => subjects.get(name) ?? []).map(judge));
    for (const result of found)
      results.set(result.subject?.branch ?? "", result);
    const beneath = found.flatMap((result) => result.kind === "judged" ? [...result.lineage.choice.candidates, result.lineage.origin ?? []].flat() : []);
    names = [...new Set(beneath.map(({ name }) => name))].filter((name) => subjects.has(name) && !results.has(name));
  }
  const choices = [...results].sort(([a], [b]) => byName({ name: a }, { name: b })).map(([branch, result]) => result.kind === "judged" ? { ...result.lineage.choice, branch, origin: result.lineage.origin } : { branch, candidates: [] });
  const copies = new Map(await Promise.all(locals.map(async (branch) => {
    const subject = await subjectOfBranch(repository, view, branch);
    return [branch.name, await history.answer((graph) => copyStateOf(graph, subject))];
  })));
  const judgedRows = await history.answer((graph) => withoutCycles(choices).map((choice) => {
    const result = results.get(choice.branch);
    return result?.kind === "judged" ? treeRowOf(graph, choice, result, result.verdict) : undeterminedRow(choice.branch);
  }));
  const rows = judgedRows.map((row) => ({ ...row, remote: copies.get(row.branch) ?? "same" }));
  const dormant = wanted.filter(({ branch }) => !results.has(branch)).length;
  return {
    rows,
    local,
    dormant,
    warning: watchWarning([...results.values()]),
    hidden: subjects.size - rows.length - dormant,
    unsearched: evidence.seesMergesByContent ? older.size : 0
  };
}
function byInterest(graph, subjects, local) {
  return subjects.map((subject) => ({
    subject,
    isLocal: local.has(subject.branch ?? ""),
    date: graph.time(graph.node(subject.head))
  })).sort((a, b) => Number(b.isLocal) - Number(a.isLocal) || b.date - a.date).map(({ subject }) => subject);
}
function judged(result, json) {
  if (json)
    printJson(reportOf(result));
  if (result.kind === "undetermined")
    throw result.error;
  return result;
}
var explanationText = (result, fixInvocation, stream = process.stdout) => terminalText(explain(result, { fixInvocation }), paintFor(stream), result.kind !== "skipped" && onlyWarns(result));
var exitCodeOf = (result) => passes(result) || onlyWarns(result) ? EXIT.yes : EXIT.no;
var branchToName = ({ repository }, { branch, localName = branch } = {}) => localName === repository.currentBranch ? void 0 : localName;
var INTRODUCTION = `
git parent finds the branch that a branch was cut from, and checks that it is rebased on that.
The default branch has none, so try it on another:
  git parent tree           every branch under its parent
  git parent check BRANCH   whether one is up to date, and how to fix it
`;
function introduce({ target, live }, { because }) {
  if (target.branch === void 0 && !live?.job && because === IS_DEFAULT_BRANCH)
    printError(INTRODUCTION);
}
var parent = async (session, settings, { json, switches }) => {
  if (json)
    return judged(await judgeTarget(session, settings, false), json).lineage.divergences.length ? EXIT.yes : EXIT.no;
  if (switches.has("diff-base"))
    return printDiffBase(judged(await judgeTarget(session, { ...settings, require: [] }, false), json).diffBase);
  const { subject, choice } = await withView(session, settings, (opened) => parentOf(opened, settings));
  const [found] = choice.candidates;
  if (found)
    print(`${switches.has("ref") ? found.ref ?? found.tip : found.name}
`);
  else
    remark(plain(say`${nameOf(subject)} has no parent, because ${choice.because}.`));
  if (choice.confidence === "ambiguous")
    remark(plain(parentageOf(choice, subject)));
  introduce(session, choice);
  return found ? EXIT.yes : EXIT.no;
};
function printDiffBase(diffBase = { because: "the merge queue names none" }) {
  if (diffBase.commit === void 0)
    remark(plain(diffBaseText(diffBase)));
  else
    print(`${diffBase.commit}
`);
  return diffBase.commit === void 0 ? EXIT.no : EXIT.yes;
}
var check = async (session, settings, invocation) => {
  if (hasJournal(session.repository.commonDir))
    warn("An interrupted fix or sync may have left files half moved. Run it again before you commit.");
  const result = judged(await judgeTarget({ ...session, skipsDiffBase: !invocation.json }, settings), invocation.json);
  const typo = watchWarning([result]);
  if (typo !== void 0)
    warn(typo);
  if (invocation.json)
    return exitCodeOf(result);
  const fixInvocation = session.live?.job ? null : commandLineFor(invocation, "fix", branchToName(session, result.subject), ["fetch"]);
  printAdvice(explanationText(result, fixInvocation));
  introduce(session, result.lineage.choice);
  return exitCodeOf(result);
};
async function passQueueEntry(session, name, { json, switches }) {
  const { repository, live, target } = session;
  if (!live?.job || target.branch !== void 0 || name !== "check" && !switches.has("diff-base"))
    return void 0;
  const queueEntry = await (await Promise.resolve().then(() => __toESM(require("./ci-J5VYQPOX.js")))).queueEntryOf(live.job, repository, live);
  if (!queueEntry)
    return void 0;
  if (name !== "check")
    return printDiffBase(queueEntry.base === void 0 ? void 0 : { commit: queueEntry.base, because: "" });
  const result = { kind: "skipped", what: "a merge queue entry", queueEntry };
  if (json)
    printJson(reportOf(result));
  else
    print(explanationText(result, null));
  return EXIT.yes;
}
var landedBranch = ({ currentBranch, otherWorktrees }, name, parent2) => ({
  name,
  parent: parent2,
  checkedOut: name === currentBranch ? "here" : otherWorktrees.has(name) ? "elsewhere" : void 0
});
var list = async (session, settings, { json }) => {
  const rows = await withView(session, settings, (opened) => listRowsOf(opened, settings));
  if (json)
    printJson(rows);
  else if (rows.length)
    print(listText(rows, paintFor(process.stdout)));
  else
    remark("No other branch is eligible.");
  return EXIT.yes;
};
function daysIn(text2) {
  if (text2 === void 0 || /^[1-9]\d*$/.test(text2))
    return text2 === void 0 ? void 0 : Number(text2);
  throw usageError(`--active takes a number of days, and not ${quoted(text2)}.`, "Write, for example, '--active 30'.");
}
var tree = async (session, settings, { json, switches }) => {
  if (session.target.branch !== void 0)
    throw usageError("'tree' shows all branches, and takes none.", "For one branch, use 'git parent list BRANCH'.");
  const activeDays = daysIn(switches.get("active"));
  const { rows, warning, ...layout } = await withView(session, settings, (opened) => treeOf(opened, settings, { showsAll: json || switches.has("all"), activeDays }));
  if (warning !== void 0)
    warn(warning);
  const { repository } = session;
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || Infinity;
  const landed = rows.filter(({ merged, branch }) => merged && layout.local.has(branch)).map((row) => landedBranch(repository, row.branch, row.parent ?? ""));
  const current = repository.currentBranch ?? repository.rebasing?.branch;
  if (json)
    printJson(rows);
  else
    printAdvice(treeText(rows, { ...layout, current, landed, columns }, paintFor(process.stdout)));
  return EXIT.yes;
};
var RUNNERS = { parent, check, list, tree };
async function runCommand(name, invocation) {
  const { cwd, switches, opening } = invocation;
  const job = switches.has("ci") ? await (await Promise.resolve().then(() => __toESM(require("./ci-Q63TYCMS.js")))).readCiJob(process.env, cwd) : void 0;
  const live = job || switches.has("fetch") ? { job, ...TOLD } : void 0;
  const session = { ...await openSession(cwd, layerFor(invocation), warn, opening), live };
  if (name === "parent" || name === "check")
    readAhead(session);
  noteBranchNames(session.repository);
  const settings = await settingsOf(session);
  const skipped = await passQueueEntry(session, name, invocation);
  if (skipped !== void 0)
    return skipped;
  TOLD.onProgress("Reading the history, and looking for work that has landed.");
  return RUNNERS[name](session, settings, invocation).catch((error) => {
    throw name === "parent" && error instanceof UnknownBranchError ? withCommandHint(error) : error;
  });
}
