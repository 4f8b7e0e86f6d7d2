import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  refusalText,
  submoduleText,
  undo,
  withSignalsHeld
} from "./chunk-3FR44MJ5.js";
import "./chunk-AVNDZA7F.js";
import {
  EXIT,
  command,
  inParagraphs,
  openSession,
  paintFor,
  print,
  printError,
  pushLines,
  terminalLines,
  text,
  warn
} from "./chunk-K6W23IZS.js";
import {
  Refusal,
  refusalOr
} from "./chunk-YQUND4JA.js";
import "./chunk-6SJBVJM7.js";
import "./chunk-ZOMBW3TK.js";
import {
  code,
  commitSpan,
  say
} from "./chunk-24LL3YB3.js";
import "./chunk-HW2UXJY6.js";
import "./chunk-MSI2R2L5.js";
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
    const { moves, records, submodulesIn, pushes } = undone;
    const said = [
      ...moves.map(({ branch, to }) => say`${code(branch)} is back at ${commitSpan(to)}.`),
      ...records.map(({ branch, to }) => to === null ? say`The parent of ${code(branch)} is no longer recorded.` : say`The recorded parent of ${code(branch)} is ${code(to)} again.`)
    ];
    const blocks = [
      ...(said.length ? said : [say`It has been undone already.`]).map(text),
      ...pushes.length ? [text(say`The remote still has the fix. To take it back there too:`), ...pushLines(pushes).map(command)] : [],
      ...submoduleText(submodulesIn)
    ];
    print(inParagraphs([terminalLines(blocks, paintFor(process.stdout))]));
    return EXIT.yes;
  });
}
export {
  runUndo
};
