import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// lib/model/shell.js
var shellWord = (text) => /^[\w./][\w./:@+,-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
var shellLine = (words) => words.map((word) => /^--?\w[\w./:=@+,-]*$|^--$|^\w+\.\w+=\w+$/.test(word) ? word : shellWord(word)).join(" ");
var operands = (...names) => `${names.some((name) => name.startsWith("-")) ? "-- " : ""}${names.map(shellWord).join(" ")}`;

export {
  shellWord,
  shellLine,
  operands
};
