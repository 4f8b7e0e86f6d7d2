import { isUtf8 } from 'node:buffer'

const UTF8 = new TextDecoder('utf-8')
const LATIN1 = new TextDecoder('windows-1252')

export interface Decoded {
  readonly text: string
  /** The first line whose encoding could only be guessed. */
  readonly guessedLine?: number
}

/** A text file's content, however it was saved: UTF-8 or UTF-16 with or without a byte-order mark, or Latin-1. */
export function decodeText(bytes: Uint8Array): Decoded {
  const [first, second] = bytes
  // Without a mark, UTF-16 gives itself away by the zero byte in its first character, which is ASCII in any YAML file.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return decodeUtf16(bytes, 'utf-16le')
  if ((first === 0xfe && second === 0xff) || first === 0) return decodeUtf16(bytes, 'utf-16be')
  // Line by line, so that one line pasted in as Latin-1 does not garble the UTF-8 of the others.
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'))
  return {
    text: lines.map((line) => (isUtf8(line) ? UTF8 : LATIN1).decode(line)).join('\n'),
    guessedLine: lines.findIndex((line) => !isUtf8(line)) + 1 || undefined,
  }
}

function decodeUtf16(bytes: Uint8Array, encoding: string): Decoded {
  const text = new TextDecoder(encoding).decode(bytes)
  return { text, guessedLine: text.split('\n').findIndex((line) => line.includes('\ufffd')) + 1 || undefined }
}
