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
  fetchFirst: () => import_chunk_LYQ45YTM.fetchFirst,
  fetchTips: () => import_chunk_LYQ45YTM.fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LYQ45YTM = require("./chunk-LYQ45YTM.js");
var import_chunk_J6226564 = require("./chunk-J6226564.js");
var import_chunk_XDAC745D = require("./chunk-XDAC745D.js");
var import_chunk_NH5TQ6TU = require("./chunk-NH5TQ6TU.js");
var import_chunk_B2OG27O4 = require("./chunk-B2OG27O4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
