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
  headsOfCiJob: () => import_chunk_VQYRVEOA.headsOfCiJob,
  queueEntryOf: () => import_chunk_VQYRVEOA.queueEntryOf,
  subjectOfCiJob: () => import_chunk_VQYRVEOA.subjectOfCiJob
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VQYRVEOA = require("./chunk-VQYRVEOA.js");
var import_chunk_K2QGGFE5 = require("./chunk-K2QGGFE5.js");
var import_chunk_DMQA2A2P = require("./chunk-DMQA2A2P.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
