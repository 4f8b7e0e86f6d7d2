import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  whyNotBeneath
} from "./chunk-42CEXN6T.js";
import {
  indexBranches
} from "./chunk-HIPZGQU2.js";
import {
  EXIT,
  openSession,
  print,
  settingsOf,
  warn
} from "./chunk-VUBFSVLH.js";
import {
  plain
} from "./chunk-YLKRTWGK.js";
import {
  branchNamed,
  cloneViews,
  meansHead
} from "./chunk-6KK6BOMD.js";
import "./chunk-6COEKZNY.js";
import {
  code,
  readRecord,
  say,
  writeRecord
} from "./chunk-2WHBQAWS.js";
import "./chunk-GDPKVO37.js";
import {
  layerFor
} from "./chunk-7RJ3N4B7.js";
import "./chunk-RVUZN7K6.js";
import "./chunk-7L5BLAKV.js";
import "./chunk-DKZDVNBK.js";
import {
  operands,
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  BRANCH_PREFIX,
  findBranch,
  quoted,
  requireBranch
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError,
  HistoryError
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/record.js
async function runRecord(invocation) {
  const session = await openSession(invocation.cwd, layerFor(invocation), warn);
  const { repository, target } = session;
  const name = branchNamed(repository, target.branch)?.name;
  const isLocal = repository.branches.some((branch) => branch.name === name && branch.remote === void 0);
  if (name === void 0 || !isLocal)
    throw new GitParentError(target.branch === void 0 ? "HEAD is on no branch with a commit." : `There is no local branch ${quoted(target.branch)}.`, "A parent is recorded for a local branch: switch to one, or name it.");
  const wanted = invocation.switches.get("set");
  print(`${plain(wanted === void 0 ? await forget(repository, name) : await record(session, name, wanted))}
`);
  return EXIT.yes;
}
async function record(session, name, wanted) {
  const { repository } = session;
  const parent = (meansHead(wanted) ? void 0 : branchNamed(repository, wanted)) ?? requireBranch(repository.branches, wanted, "--set");
  if (parent.name === name)
    throw new GitParentError(`${quoted(name)} cannot be its own parent.`, "Name the branch that it goes into.");
  const why = await whyUpsideDown(session, name, parent.name);
  if (why !== void 0)
    throw new GitParentError(`${quoted(parent.name)} ${why}.`, why.startsWith("is recorded") ? "Forget that first, with --unset." : `Perhaps you meant: git parent --set ${shellWord(name)} ${operands(parent.name)}`);
  await writeRecord(repository.git, name, parent.name);
  return say`The parent of ${code(name)} is now ${code(parent.name)}.`;
}
async function whyUpsideDown(session, name, parentName) {
  const settings = await settingsOf(session);
  const views = cloneViews({ ...session.repository, isShallow: false }, { settings, reads: "clone" });
  const { repository, view } = await views.usual().finally(views.close);
  const index = indexBranches(view.evidence, settings);
  const [branch, parent] = [branchNamed(repository, BRANCH_PREFIX + name), findBranch(index.branches, parentName)];
  if (!branch || !parent)
    return void 0;
  return view.history.answer((graph) => whyNotBeneath(graph, index, branch, parent)).catch((error) => {
    if (error instanceof HistoryError)
      return void 0;
    throw error;
  });
}
async function forget({ git, recordedParents }, name) {
  const wasThere = await readRecord(git, name) !== null;
  if (wasThere)
    await writeRecord(git, name, null);
  const other = recordedParents.get(name)?.[Number(wasThere)];
  const done = wasThere ? say`The parent of ${code(name)} is forgotten.` : say`git-parent has no record for ${code(name)}.`;
  return other === void 0 ? done : say`${done} git-town's still names ${code(other)}, and is left as it is.`;
}
export {
  runRecord
};
