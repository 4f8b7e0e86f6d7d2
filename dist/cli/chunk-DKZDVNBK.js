import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// lib/terms.js
var HISTORY_REQUIREMENTS = ["rebased", "up-to-date", "linear", "no-fixups", "no-conflicts"];
var REQUIREMENTS = [...HISTORY_REQUIREMENTS, "follows-rules", "named"];
var OCCASIONS = ["asked", "parent-merged", "auto-merge", "always"];
var REBASE_COMMAND = "/rebase";

export {
  HISTORY_REQUIREMENTS,
  REQUIREMENTS,
  OCCASIONS,
  REBASE_COMMAND
};
