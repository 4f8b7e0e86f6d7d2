/** A text file's content, however it was saved: UTF-8 or UTF-16 with or without a byte-order mark, or Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  // Without a mark, UTF-16 gives itself away by the zero byte in its first character, which is ASCII in any YAML file.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}
