import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// lib/cli/self.js
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, join, sep } from "node:path";
var ownPath = () => realpathSync(process.argv[1] ?? "");
function ownVersion() {
  const manifest = readFileSync(join(ownPath(), "..", "..", "..", "package.json"), "utf8");
  return JSON.parse(manifest).version;
}
var isProjectOnly = () => ownPath().includes(`${sep}node_modules${sep}`) && !(process.env.PATH ?? "").split(delimiter).some((dir) => !dir.includes("node_modules") && existsSync(join(dir, "git-parent")));
var branchNames = /* @__PURE__ */ new Set();
function noteBranchNames({ branches }) {
  branchNames = new Set(branches.map(({ name }) => name));
}
var isBranchName = (verb) => branchNames.has(verb);
function asInstalled(advice) {
  const unshadowed = advice.replace(/git parent (sync|fix|undo)(?: --fetch)?(?=$|['"])/gm, (line, verb) => isBranchName(verb) ? `${line} HEAD` : line);
  return advice.includes("git parent ") && isProjectOnly() ? unshadowed.replace(/(?<=^\s*|['"]|&& |: )git parent /gm, "npx --no-install git-parent ") : unshadowed;
}

export {
  ownPath,
  ownVersion,
  noteBranchNames,
  isBranchName,
  asInstalled
};
