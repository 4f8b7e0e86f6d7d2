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
  fetchFirst: () => import_chunk_4KL2GTU2.fetchFirst,
  fetchTips: () => import_chunk_4KL2GTU2.fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_4KL2GTU2 = require("./chunk-4KL2GTU2.js");
var import_chunk_FXXEKQRQ = require("./chunk-FXXEKQRQ.js");
var import_chunk_7WKWPOQA = require("./chunk-7WKWPOQA.js");
var import_chunk_HGKCG2QY = require("./chunk-HGKCG2QY.js");
var import_chunk_Z2DFVH6V = require("./chunk-Z2DFVH6V.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
