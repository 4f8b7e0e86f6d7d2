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
  fetchFirst: () => import_chunk_TJV3S5QW.fetchFirst,
  fetchTips: () => import_chunk_TJV3S5QW.fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TJV3S5QW = require("./chunk-TJV3S5QW.js");
var import_chunk_GQANM5UG = require("./chunk-GQANM5UG.js");
var import_chunk_KSO4OTWS = require("./chunk-KSO4OTWS.js");
var import_chunk_SGGTAH6Z = require("./chunk-SGGTAH6Z.js");
var import_chunk_GGRVIEFR = require("./chunk-GGRVIEFR.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
