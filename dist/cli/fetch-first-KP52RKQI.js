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
  fetchFirst: () => import_chunk_AWW2J3CP.fetchFirst,
  fetchTips: () => import_chunk_AWW2J3CP.fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_AWW2J3CP = require("./chunk-AWW2J3CP.js");
var import_chunk_HYU6BEDB = require("./chunk-HYU6BEDB.js");
var import_chunk_PD27XBIN = require("./chunk-PD27XBIN.js");
var import_chunk_XYDQFU6K = require("./chunk-XYDQFU6K.js");
var import_chunk_DU3QUYFJ = require("./chunk-DU3QUYFJ.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
