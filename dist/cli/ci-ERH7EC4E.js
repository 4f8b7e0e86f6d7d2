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
  headsOfCiJob: () => import_chunk_KE4L4RA5.headsOfCiJob,
  queueEntryOf: () => import_chunk_KE4L4RA5.queueEntryOf,
  subjectOfCiJob: () => import_chunk_KE4L4RA5.subjectOfCiJob
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KE4L4RA5 = require("./chunk-KE4L4RA5.js");
var import_chunk_G5BET2WV = require("./chunk-G5BET2WV.js");
var import_chunk_OEZ5HDAB = require("./chunk-OEZ5HDAB.js");
var import_chunk_LLRX4GOU = require("./chunk-LLRX4GOU.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
