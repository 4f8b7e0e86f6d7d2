import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  EXIT,
  layerFor,
  openSession,
  plain,
  print,
  warn
} from "./chunk-MPKVHCLH.js";
import "./chunk-3OC4JUHS.js";
import {
  branchNamed,
  meansHead,
  recordKey
} from "./chunk-6DYJJVXX.js";
import {
  code,
  reasonIn,
  say
} from "./chunk-T6KK2P26.js";
import {
  quoted,
  requireBranch
} from "./chunk-W4E5WAJ3.js";
import {
  GitParentError
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/record.js
async function runRecord(invocation) {
  const { repository, target } = await openSession(invocation.cwd, layerFor(invocation), warn);
  const name = branchNamed(repository, target.branch)?.name;
  const isLocal = repository.branches.some((branch) => branch.name === name && branch.remote === void 0);
  if (name === void 0 || !isLocal)
    throw new GitParentError(target.branch === void 0 ? "HEAD is on no branch with a commit." : `There is no local branch ${quoted(target.branch)}.`, "A parent is recorded for a local branch: switch to one, or name it.");
  const said = invocation.newParent === void 0 ? await forget(repository, name) : await record(repository, name, invocation.newParent);
  print(`${plain(said)}
`);
  return EXIT.yes;
}
async function record(repository, name, wanted) {
  const { git, branches, recordedParents } = repository;
  const parent = (meansHead(wanted) ? void 0 : branchNamed(repository, wanted)) ?? requireBranch(branches, wanted, "--set");
  const beneath = /* @__PURE__ */ new Set([parent.name]);
  for (const each of beneath)
    for (const next of recordedParents.get(each)?.slice(0, 1) ?? [])
      beneath.add(next);
  if (beneath.has(name))
    throw new GitParentError(parent.name === name ? `${quoted(name)} cannot be its own parent.` : `${quoted(parent.name)} is recorded as stacked on ${quoted(name)}.`, parent.name === name ? "Name the branch that it goes into." : "Forget that first, with --unset.");
  await writeConfig(git, ["--replace-all", "--", recordKey(name), parent.name]);
  return say`The parent of ${code(name)} is now ${code(parent.name)}.`;
}
async function forget({ git, recordedParents }, name) {
  const wasThere = await git.textIfAny(["config", "--local", "--get", "--", recordKey(name)]) !== void 0;
  if (wasThere)
    await writeConfig(git, ["--unset-all", "--", recordKey(name)]);
  const other = recordedParents.get(name)?.[Number(wasThere)];
  const done = wasThere ? say`The parent of ${code(name)} is forgotten.` : say`git-parent has no record for ${code(name)}.`;
  return other === void 0 ? done : say`${done} git-town's still names ${code(other)}, and is left as it is.`;
}
async function writeConfig(git, args) {
  const { code: exit, stderr } = await git.attempt(["config", "--local", ...args]);
  if (exit !== 0)
    throw new GitParentError(`The record could not be written: ${reasonIn(stderr)}.`, "Check that the repository's config file can be written.");
}
export {
  runRecord
};
