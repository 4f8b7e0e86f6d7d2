import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  contains
} from "./chunk-2WHBQAWS.js";
import {
  quoted
} from "./chunk-OCDFYT5J.js";

// lib/parent/upside-down.js
function whyNotBeneath(graph, index, branch, parent) {
  const beneath = /* @__PURE__ */ new Set([parent.name]);
  for (const each of beneath)
    for (const next of index.recordedParents?.get(each)?.slice(0, 1) ?? [])
      beneath.add(next);
  if (beneath.has(branch.name))
    return `is recorded as stacked on ${quoted(branch.name)}`;
  const node = graph.node(branch.tip);
  const has = ({ tip }) => contains(graph, graph.node(tip), node);
  if (index.isLongLived(parent.name) || parent.tip === branch.tip || !has(parent))
    return void 0;
  const isEmpty = index.kinds.longLived.some((each) => each.name === index.defaultBranch && has(each));
  return isEmpty ? void 0 : `has all of ${quoted(branch.name)} and more, so it is stacked on that`;
}

export {
  whyNotBeneath
};
