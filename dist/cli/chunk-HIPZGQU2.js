import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  isLongLivedName
} from "./chunk-2WHBQAWS.js";
import {
  findBranch,
  isMachineMade
} from "./chunk-OCDFYT5J.js";

// lib/branches/branch-index.js
function indexBranches(evidence, settings) {
  const considered = evidence.branches.filter(({ name }) => !isMachineMade(name) && !settings.ignore.matches(name) && !evidence.copies?.has(name));
  const known = /* @__PURE__ */ new Map();
  const isNamed = (name) => {
    const answer = known.get(name) ?? (name === evidence.defaultBranch || isLongLivedName(name) || settings.longLived.matches(name));
    known.set(name, answer);
    return answer;
  };
  const singledOut = singledOutByProtection(evidence, isNamed);
  const isLongLived = (name) => isNamed(name) || singledOut.has(name);
  const baseOf = new Map(evidence.pulls?.filter((pull) => !pull.fromFork).map((pull) => [pull.branch, pull.base]).reverse());
  const recordedParentOf = (name) => evidence.recordedParents?.get(name)?.map((parent) => findBranch(evidence.branches, parent)).find((parent) => parent && parent.name !== name);
  const basesBelow = (name) => {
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

export {
  indexBranches
};
