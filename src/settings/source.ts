// A setting as it was written, before it is understood.
import { SettingError } from '../errors.js'

/** A piece of a setting's value, and the place to name if it is wrong. */
export interface Text {
  readonly text: string
  /** `rules`, or `.github/git-parent.yml:3: rules`. */
  readonly where: string
}

/** One setting's value: a piece for each line or list item. */
export type Written = readonly Text[]

/** Setting names, as in the file, with their values. */
export type Layer = ReadonlyMap<string, Written>

export interface FoundFile {
  /** How messages refer to it. */
  readonly name: string
  readonly bytes: Uint8Array
}

export function refuse({ where }: Pick<Text, 'where'>, problem: string, remedy: string): never {
  throw new SettingError(`${where}: ${problem}`, remedy)
}

export const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/)

/** `#` at the start of a line, or after white space, begins a comment. */
export const withoutComment = (line: string): string => line.split(/(?:^|\s)#/, 1)[0]?.trim() ?? ''

/** Splits on white space and commas, but keeps a regular expression's own commas, as in `{1,3}`. */
export function wordsOf({ text, where }: Text): Text[] {
  return withoutComment(text)
    .split(/\s+/)
    .flatMap(splitOnCommas)
    .filter(Boolean)
    .map((word) => ({ text: word, where }))
}

function splitOnCommas(word: string): string[] {
  const parts: string[] = []
  for (let start = 0; start <= word.length;) {
    const comma = /^!?\^/.test(word.slice(start, start + 2))
      ? indexOutsideBrackets(word, ',', start)
      : word.indexOf(',', start)
    const end = comma < 0 ? word.length : comma
    parts.push(word.slice(start, end))
    start = end + 1
  }
  return parts
}

/** The first `wanted` character of a regular expression that no bracket encloses, or -1. */
export function indexOutsideBrackets(expression: string, wanted: string, start: number = 0): number {
  let depth = 0
  for (let at = start; at < expression.length; at++) {
    const character = expression.charAt(at)
    if (character === '\\') at++
    else if (character === wanted && depth <= 0) return at
    else depth += Number('([{'.includes(character)) - Number(')]}'.includes(character))
  }
  return -1
}

/** Inputs, flags and options as a layer. Empty values count as unset. */
export function layerOf(values: Iterable<readonly [name: string, text: string]>): Layer {
  const layer = new Map<string, Written>()
  for (const [name, text] of values) {
    if (!text.trim()) continue
    const lines = linesOf(text.replace(/^\ufeff/, ''))
    layer.set(
      name,
      lines.map((line, at) => ({ text: line, where: lines.length > 1 ? `${name}, line ${at + 1}` : name })),
    )
  }
  return layer
}
