import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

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

export {
  GitParentError,
  SettingError,
  HistoryError,
  asOurError,
  messageOf
};
