'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  runRecord: () => runRecord
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SQ2EWR4Z = require("./chunk-SQ2EWR4Z.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
async function runRecord(invocation) {
  const session = await (0, import_chunk_VURKP7R4.openSession)(invocation.cwd, (0, import_chunk_VURKP7R4.layerFor)(invocation), import_chunk_VURKP7R4.warn, invocation.opening);
  const { repository, target } = session;
  const name = (0, import_chunk_VURKP7R4.branchNamed)(repository, target.branch)?.name;
  const isLocal = repository.branches.some((branch) => branch.name === name && branch.remote === void 0);
  if (name === void 0 || !isLocal)
    throw new import_chunk_VURKP7R4.GitParentError(target.branch === void 0 ? "HEAD is on no branch with a commit." : `There is no local branch ${(0, import_chunk_VURKP7R4.quoted)(target.branch)}.`, "A parent is recorded for a local branch: switch to one, or name it.");
  const wanted = invocation.switches.get("set");
  (0, import_chunk_VURKP7R4.print)(`${(0, import_chunk_VURKP7R4.plain)(wanted === void 0 ? await forget(repository, name) : await record(session, name, wanted))}
`);
  return import_chunk_VURKP7R4.EXIT.yes;
}
async function record(session, name, wanted) {
  const { repository } = session;
  const parent = ((0, import_chunk_VURKP7R4.meansHead)(wanted) ? void 0 : (0, import_chunk_VURKP7R4.branchNamed)(repository, wanted)) ?? (0, import_chunk_VURKP7R4.requireBranch)(repository.branches, wanted, "--set");
  if (parent.name === name)
    throw new import_chunk_VURKP7R4.GitParentError(`${(0, import_chunk_VURKP7R4.quoted)(name)} cannot be its own parent.`, "Name the branch that it goes into.");
  const why = await whyUpsideDown(session, name, parent.name);
  if (why !== void 0)
    throw new import_chunk_VURKP7R4.GitParentError(`${(0, import_chunk_VURKP7R4.quoted)(parent.name)} ${why}.`, why.startsWith("is recorded") ? "Forget that first, with --unset." : `Perhaps you meant: git parent --set ${(0, import_chunk_VURKP7R4.shellWord)(name)} ${(0, import_chunk_VURKP7R4.operands)(parent.name)}`);
  await (0, import_chunk_VURKP7R4.writeRecord)(repository.git, name, parent.name);
  return import_chunk_VURKP7R4.say`The parent of ${(0, import_chunk_VURKP7R4.code)(name)} is now ${(0, import_chunk_VURKP7R4.code)(parent.name)}.`;
}
async function whyUpsideDown(session, name, parentName) {
  const settings = await (0, import_chunk_VURKP7R4.settingsOf)(session);
  const views = (0, import_chunk_VURKP7R4.cloneViews)({ ...session.repository, isShallow: false }, { settings, reads: "clone" });
  const { repository, view } = await views.usual().finally(views.close);
  const index = (0, import_chunk_VURKP7R4.indexBranches)(view.evidence, settings);
  const [branch, parent] = [(0, import_chunk_VURKP7R4.branchNamed)(repository, import_chunk_VURKP7R4.BRANCH_PREFIX + name), (0, import_chunk_VURKP7R4.findBranch)(index.branches, parentName)];
  if (!branch || !parent)
    return void 0;
  return view.history.answer((graph) => (0, import_chunk_SQ2EWR4Z.whyNotBeneath)(graph, index, branch, parent)).catch((error) => {
    if (error instanceof import_chunk_VURKP7R4.HistoryError)
      return void 0;
    throw error;
  });
}
async function forget({ git, recordedParents }, name) {
  const wasThere = await (0, import_chunk_VURKP7R4.readRecord)(git, name) !== null;
  if (wasThere)
    await (0, import_chunk_VURKP7R4.writeRecord)(git, name, null);
  const other = recordedParents.get(name)?.[Number(wasThere)];
  const done = wasThere ? import_chunk_VURKP7R4.say`The parent of ${(0, import_chunk_VURKP7R4.code)(name)} is forgotten.` : import_chunk_VURKP7R4.say`git-parent has no record for ${(0, import_chunk_VURKP7R4.code)(name)}.`;
  return other === void 0 ? done : import_chunk_VURKP7R4.say`${done} git-town's still names ${(0, import_chunk_VURKP7R4.code)(other)}, and is left as it is.`;
}
