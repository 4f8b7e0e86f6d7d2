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
  headsOfCiJob: () => import_chunk_TNUMWBCP.headsOfCiJob,
  queueEntryOf: () => import_chunk_TNUMWBCP.queueEntryOf,
  subjectOfCiJob: () => import_chunk_TNUMWBCP.subjectOfCiJob
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNUMWBCP = require("./chunk-TNUMWBCP.js");
var import_chunk_LB6ZV6HU = require("./chunk-LB6ZV6HU.js");
var import_chunk_XR76SITG = require("./chunk-XR76SITG.js");
var import_chunk_WCJTSE4O = require("./chunk-WCJTSE4O.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
