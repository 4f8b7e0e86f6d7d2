import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// lib/cli/self.js
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
var ownPath = () => realpathSync(process.argv[1] ?? "");
function ownVersion() {
  const manifest = readFileSync(join(ownPath(), "..", "..", "..", "package.json"), "utf8");
  return JSON.parse(manifest).version;
}

export {
  ownPath,
  ownVersion
};
