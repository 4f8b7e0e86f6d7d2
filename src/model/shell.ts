/** The text as exactly one word of a POSIX shell line. */
export const shellWord = (text: string): string =>
  /^[\w./][\w./:@+,-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
