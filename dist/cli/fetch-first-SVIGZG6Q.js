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
  fetchFirst: () => import_chunk_QXPSZPCO.fetchFirst,
  fetchTips: () => import_chunk_QXPSZPCO.fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QXPSZPCO = require("./chunk-QXPSZPCO.js");
var import_chunk_2CKDVY4C = require("./chunk-2CKDVY4C.js");
var import_chunk_CKODB45W = require("./chunk-CKODB45W.js");
var import_chunk_TCZ2OQZG = require("./chunk-TCZ2OQZG.js");
var import_chunk_XYQLEKFD = require("./chunk-XYQLEKFD.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
