import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/model/refusal.js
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

export {
  Refusal,
  refusalOr
};
