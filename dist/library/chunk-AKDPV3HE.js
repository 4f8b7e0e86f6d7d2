import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  __commonJS,
  __toESM
} from "./chunk-BP7GE3UE.js";

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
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

// lib/errors.js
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

// lib/model/suggest.js
var import_fastest_levenshtein = __toESM(require_mod(), 1);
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

// lib/model/branch.js
var BRANCH_PREFIX = "refs/heads/";
var branchOfRef = (ref) => ref.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : void 0;
var byName = (a, b) => a.name < b.name ? -1 : Number(a.name > b.name);
var isQueueEntry = (name) => name.startsWith("gh-readonly-queue/");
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

export {
  GitParentError,
  SettingError,
  HistoryError,
  asOurError,
  messageOf,
  didYouMean,
  quoted,
  BRANCH_PREFIX,
  branchOfRef,
  byName,
  isMachineMade,
  spellingsOf,
  requireBranch,
  findBranch,
  labelOf
};
