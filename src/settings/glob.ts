// GitHub's branch and path filter globs, which differ from a shell's: `?` and `+` repeat the character before them.
import { quoted } from '../model/suggest.js'
import { refuse, type Text } from './source.js'

const TOKEN = /(?<=^|\/)\*\*\/|\*\*+|\*|\[[^\]]*\]|\\?[^]/gu
const CLASS = /^\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d_.]|-(?=\])|(?<=\[)-)+\]$/

export const isPlainName = (glob: string): boolean => !/[*?+[\\]/.test(glob)

/** The RE2 expression that matches what the glob does. */
export function globToExpression(glob: string, source: Text, isPath: boolean = false): string {
  const bad = (problem: string, remedy: string): never =>
    refuse(source, `the pattern ${quoted(source.text)} ${problem}`, remedy)
  let expression = ''
  let canRepeat = false
  for (const [token] of glob.matchAll(TOKEN)) {
    const repeats = token === '?' || token === '+'
    if (repeats && !canRepeat)
      bad(`has a '${token}' with no character before it to repeat.`, `Write '\\${token}' for the character itself.`)
    if (token.startsWith('[') && !CLASS.test(token))
      bad('has a bad [list].', 'List letters and digits, as in [0-9a-f], and close the bracket.')
    if (token === '\\') bad('ends in a backslash.', 'Remove it.')
    canRepeat = !repeats && !token.startsWith('*')
    // In a path, `**/` also matches no folder at all.
    if (token === '**/') expression += isPath ? '(?:.*/)?' : '.*/'
    else if (token.startsWith('*')) expression += token === '*' ? '[^/]*' : '.*'
    else if (repeats || token.startsWith('[')) expression += token
    else expression += `\\x{${(token.codePointAt(token.startsWith('\\') ? 1 : 0) ?? 0).toString(16)}}`
  }
  return `(?s)^${expression}$`
}
