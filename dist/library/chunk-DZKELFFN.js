import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  SettingError
} from "./chunk-AKDPV3HE.js";

// lib/settings/source.js
function refuse({ where }, problem, remedy) {
  throw new SettingError(`${where}: ${problem}`, remedy);
}
var linesOf = (text) => text.split(/\r\n|\r|\n/);
var withoutComment = (line) => line.split(/(?:^|\s)#/, 1)[0]?.trim() ?? "";
function wordsOf({ text, where }) {
  return withoutComment(text).split(/\s+/).flatMap(splitOnCommas).filter(Boolean).map((word) => ({ text: word, where }));
}
function splitOnCommas(word) {
  const parts = [];
  for (let start = 0; start <= word.length; ) {
    const comma = /^!?\^/.test(word.slice(start, start + 2)) ? indexOutsideBrackets(word, ",", start) : word.indexOf(",", start);
    const end = comma < 0 ? word.length : comma;
    parts.push(word.slice(start, end));
    start = end + 1;
  }
  return parts;
}
function indexOutsideBrackets(expression, wanted, start = 0) {
  let depth = 0;
  for (let at = start; at < expression.length; at++) {
    const character = expression.charAt(at);
    if (character === "\\")
      at++;
    else if (character === wanted && depth <= 0)
      return at;
    else
      depth += Number("([{".includes(character)) - Number(")]}".includes(character));
  }
  return -1;
}
function layerOf(values) {
  const layer = /* @__PURE__ */ new Map();
  for (const [name, text] of values) {
    if (!text.trim())
      continue;
    const lines = linesOf(text.replace(/^\ufeff/, ""));
    layer.set(name, lines.map((line, at) => ({ text: line, where: lines.length > 1 ? `${name}, line ${at + 1}` : name })));
  }
  return layer;
}

export {
  refuse,
  linesOf,
  withoutComment,
  wordsOf,
  indexOutsideBrackets,
  layerOf
};
