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
  whyNotBeneath: () => whyNotBeneath
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
function whyNotBeneath(graph, index, branch, parent) {
  const beneath = /* @__PURE__ */ new Set([parent.name]);
  for (const each of beneath)
    for (const next of index.recordedParents?.get(each)?.slice(0, 1) ?? [])
      beneath.add(next);
  if (beneath.has(branch.name))
    return `is recorded as stacked on ${(0, import_chunk_VURKP7R4.quoted)(branch.name)}`;
  const node = graph.node(branch.tip);
  const has = ({ tip }) => (0, import_chunk_VURKP7R4.contains)(graph, graph.node(tip), node);
  if (index.isLongLived(parent.name) || parent.tip === branch.tip || !has(parent))
    return void 0;
  const isEmpty = index.kinds.longLived.some((each) => each.name === index.defaultBranch && has(each));
  return isEmpty ? void 0 : `has all of ${(0, import_chunk_VURKP7R4.quoted)(branch.name)} and more, so it is stacked on that`;
}
