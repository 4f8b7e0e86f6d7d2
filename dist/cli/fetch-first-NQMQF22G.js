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
  fetchFirst: () => import_chunk_LV4LRI6K.fetchFirst,
  fetchTips: () => import_chunk_LV4LRI6K.fetchTips
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LV4LRI6K = require("./chunk-LV4LRI6K.js");
var import_chunk_GRLJYCHV = require("./chunk-GRLJYCHV.js");
var import_chunk_LB6ZV6HU = require("./chunk-LB6ZV6HU.js");
var import_chunk_XR76SITG = require("./chunk-XR76SITG.js");
var import_chunk_WCJTSE4O = require("./chunk-WCJTSE4O.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
