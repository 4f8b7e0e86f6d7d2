/** The text as exactly one word of a POSIX shell line. */
export const shellWord = (text: string): string =>
  /^[\w./][\w./:@+,-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`

export const shellLine = (words: readonly string[]): string =>
  words.map((word) => (/^--?\w[\w./:=@+,-]*$|^--$|^\w+\.\w+=\w+$/.test(word) ? word : shellWord(word))).join(' ')

/** Names as operands, of which none is taken for a flag. */
export const operands = (...names: readonly string[]): string =>
  `${names.some((name) => name.startsWith('-')) ? '-- ' : ''}${names.map(shellWord).join(' ')}`
