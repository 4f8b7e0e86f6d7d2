import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  refusalText,
  submoduleText,
  undo,
  withSignalsHeld
} from "./chunk-7Z4TZ7WK.js";
import "./chunk-AVNDZA7F.js";
import {
  EXIT,
  inParagraphs,
  openSession,
  paintFor,
  print,
  printError,
  terminalLines,
  text,
  warn
} from "./chunk-ATRJLZEZ.js";
import {
  Refusal,
  refusalOr
} from "./chunk-YQUND4JA.js";
import "./chunk-3OJXA25T.js";
import "./chunk-2YEL22JV.js";
import {
  code,
  commitSpan,
  say
} from "./chunk-M2JCG5MA.js";
import "./chunk-HW2UXJY6.js";
import "./chunk-VFQYGXER.js";
import "./chunk-SHBMXKB2.js";
import {
  layerOf
} from "./chunk-JLXTH2KU.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/cli/undo.js
async function runUndo({ cwd, operands: words }) {
  const session = await openSession(cwd, layerOf([]), warn);
  return withSignalsHeld(async (signals) => {
    const undone = await refusalOr(undo(session, words, signals));
    if (undone instanceof Refusal) {
      printError(refusalText(undone, paintFor(process.stderr)));
      return EXIT.no;
    }
    const { moves, records, submodulesIn } = undone;
    const said = [
      ...moves.map(({ branch, to }) => say`${code(branch)} is back at ${commitSpan(to)}.`),
      ...records.map(({ branch, to }) => to === null ? say`The parent of ${code(branch)} is no longer recorded.` : say`The recorded parent of ${code(branch)} is ${code(to)} again.`)
    ];
    const blocks = [
      ...(said.length ? said : [say`It has been undone already.`]).map(text),
      ...submoduleText(submodulesIn)
    ];
    print(inParagraphs([terminalLines(blocks, paintFor(process.stdout))]));
    return EXIT.yes;
  });
}
export {
  runUndo
};
