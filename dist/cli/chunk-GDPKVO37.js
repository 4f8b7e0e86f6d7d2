import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// lib/model/commit.js
var COMMENT_CHARS = "#;@!$%^&|:";
var DAY = 86400;
var CLOCK_TOLERANCE = 7 * DAY;
var isMerge = (commit) => commit.parents.length > 1;
var isCommitId = (text) => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
var isZeroId = (id) => /^0+$/.test(id);
function withAncestorsAmong(commits, tips) {
  const found = new Set(tips);
  for (const { id, parents } of commits)
    if (found.has(id))
      for (const parent of parents)
        found.add(parent);
  return found;
}

export {
  COMMENT_CHARS,
  DAY,
  CLOCK_TOLERANCE,
  isMerge,
  isCommitId,
  isZeroId,
  withAncestorsAmong
};
