#!/usr/bin/env node
'use strict';
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
var CACHE = (0, import_node_path.join)(__dirname, "bytecode");
var NAMED_BY_CONTENT = /-[A-Z0-9]{8}\.js$/;
var modules = /* @__PURE__ */ new Map();
function ifPossible(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
function compile(name) {
  const filename = (0, import_node_path.join)(__dirname, name);
  const source = `(function (require, module) {${(0, import_node_fs.readFileSync)(filename, "utf8")}
})`;
  if (!NAMED_BY_CONTENT.test(name))
    return new import_node_vm.Script(source, { filename });
  const file = (0, import_node_path.join)(CACHE, `${name}-${process.version}-${process.arch}`);
  const cachedData = ifPossible(() => (0, import_node_fs.readFileSync)(file));
  if (cachedData)
    return new import_node_vm.Script(source, { filename, cachedData });
  return ifPossible(() => compileInto(file, source, filename)) ?? new import_node_vm.Script(source, { filename });
}
function compileInto(file, source, filename) {
  (0, import_node_fs.mkdirSync)(CACHE, { recursive: true });
  (0, import_node_fs.accessSync)(CACHE, import_node_fs.constants.W_OK);
  (0, import_node_fs.writeFileSync)((0, import_node_path.join)(CACHE, ".gitignore"), "*\n");
  const { setFlagsFromString } = load("node:v8");
  setFlagsFromString("--no-lazy");
  const script = new import_node_vm.Script(source, { filename });
  setFlagsFromString("--lazy");
  (0, import_node_fs.writeFileSync)(`${file}.${process.pid}`, script.createCachedData());
  (0, import_node_fs.renameSync)(`${file}.${process.pid}`, file);
  return script;
}
function load(name) {
  if (!name.startsWith("./"))
    return module.require(name);
  const known = modules.get(name);
  if (known)
    return known.exports;
  const chunk = { exports: {} };
  modules.set(name, chunk);
  compile(name).runInThisContext()(load, chunk);
  return chunk.exports;
}
load("./main.js");
