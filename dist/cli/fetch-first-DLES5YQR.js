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
  fetchFirst: () => import_chunk_BZLM7W6F.fetchFirst,
  fetchTips: () => import_chunk_BZLM7W6F.fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BZLM7W6F = require("./chunk-BZLM7W6F.js");
var import_chunk_V22UG4O6 = require("./chunk-V22UG4O6.js");
var import_chunk_EXZIOVR4 = require("./chunk-EXZIOVR4.js");
var import_chunk_SK7ARYCR = require("./chunk-SK7ARYCR.js");
var import_chunk_QDL3ZOTF = require("./chunk-QDL3ZOTF.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
