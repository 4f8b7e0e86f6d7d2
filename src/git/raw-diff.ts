// A diff as `git diff-tree --raw -z` prints it. Of thousands, most are only asked whether they touch a few files.
import type { Diff, FileChange } from '../model/files.js'

const RAW_LINE = /:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g
const BEYOND_ASCII = /[^\0-\x7f]/
/** After so many searches of the text, parsing it is cheaper. */
const MOST_SEARCHES = 30

export class RawDiff implements Diff {
  #files?: Map<string, FileChange>
  #searches = 0

  /** `text` has git's bytes as Latin-1. */
  constructor(private readonly text: string) {}

  has(path: string): boolean {
    const isSearched = !this.#files && this.#searches++ < MOST_SEARCHES && !BEYOND_ASCII.test(path)
    return isSearched && !this.text.includes(`\0${path}\0`) ? false : this.#parsed().has(path)
  }

  get(path: string): FileChange | undefined {
    return this.#parsed().get(path)
  }

  get size(): number {
    return this.#parsed().size
  }

  keys(): Iterable<string> {
    return this.#parsed().keys()
  }

  [Symbol.iterator](): Iterator<[string, FileChange]> {
    return this.#parsed().entries()
  }

  #parsed(): Map<string, FileChange> {
    if (this.#files) return this.#files
    this.#files = new Map()
    for (let line = RAW_LINE.exec(this.text); line; line = RAW_LINE.exec(this.text)) {
      const bytes = line[5] ?? ''
      const path = BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes
      this.#files.set(path, { before: `${line[1]} ${line[3]}`, after: `${line[2]} ${line[4]}` })
    }
    return this.#files
  }
}
