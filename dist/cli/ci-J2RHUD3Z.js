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
  headsOfCiJob: () => import_chunk_DHGYNEMQ.headsOfCiJob,
  queueEntryOf: () => import_chunk_DHGYNEMQ.queueEntryOf,
  subjectOfCiJob: () => import_chunk_DHGYNEMQ.subjectOfCiJob
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DHGYNEMQ = require("./chunk-DHGYNEMQ.js");
var import_chunk_ZRRLN43O = require("./chunk-ZRRLN43O.js");
var import_chunk_5UZGAAW5 = require("./chunk-5UZGAAW5.js");
var import_chunk_I2R32RXU = require("./chunk-I2R32RXU.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
