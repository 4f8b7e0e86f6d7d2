// Git's raw format for a commit: as it is stored, or as `rev-list --header` prints it, with the message indented.
import { COMMENT_CHARS, type Commit, type CommitId } from '../model/commit.js'

const LONGEST_SUBJECT = 1000
const [TREE, PARENT] = ['tree ', 'parent ']
const END_OF_ADDRESS = '>'.charCodeAt(0)
const PEOPLE = /\nauthor ([^\n]*>)[^\n]*\ncommitter ([^\n]*>)/
const ENCODING = /\ncommitter [^\n]*\nencoding ([^\n]*)/
/** Up to the first line that is blank. */
const PARAGRAPH = /[^ \t\r\n][^\n]*(?:\n[ \t\r]*[^ \t\r\n][^\n]*)*/
const MARKED_LINE = new RegExp(`\\n(?: {4})?([${COMMENT_CHARS}])`, 'g')
/** One line of ASCII, as nearly all are. */
const PLAIN_SUBJECT = new RegExp(`^\\n\\n *([!-~][ -~]{0,${LONGEST_SUBJECT - 2}}[!-~])\\n(?: *\\n|$)`)

/** Most commits are only walked over, so all but the dates is parsed when it is asked for. */
export class RawCommit implements Commit {
  readonly authoredAt: number
  readonly committedAt: number
  readonly #text: string
  readonly #start: number
  readonly #end: number
  #parents?: readonly CommitId[]
  #subject?: string
  #people?: readonly string[]

  /** `text` is a piece of git's output, with its bytes as Latin-1. */
  constructor(
    readonly id: CommitId,
    text: string,
    start: number,
    end: number,
  ) {
    this.#text = text
    this.#start = start
    this.#end = end
    // A long walk gets here for every commit, so it takes no regular expression.
    let author = start + TREE.length + id.length + 1
    while (text[author] === PARENT[0]) author = text.indexOf('\n', author) + 1 || end
    const committer = text.indexOf('\n', author) + 1
    this.authoredAt = dateIn(text, author, committer)
    this.committedAt = dateIn(text, committer, text.indexOf('\n', committer))
  }

  /** Whether git may have printed it other than it is. It has to be read again, by name. */
  get isInDoubt(): boolean {
    return false
  }

  get size(): number {
    return this.#end - this.#start
  }

  get parents(): readonly CommitId[] {
    this.#parents ??= this.readParents()
    return this.#parents
  }

  /** Without keeping them, which would double the memory that a commit takes. */
  readParents(): CommitId[] {
    const { length } = this.id
    const parents: CommitId[] = []
    let at = this.#start + TREE.length + length + 1
    while (this.#text.startsWith(PARENT, at)) {
      at += PARENT.length
      // A format puts all parents on one line.
      do {
        parents.push(this.#text.slice(at, at + length))
        at += length + 1
      } while (this.#text[at - 1] === ' ')
    }
    return parents
  }

  get tree(): string {
    return this.#text.slice(this.#start + TREE.length, this.#start + TREE.length + this.id.length)
  }

  get author(): string {
    return this.#person(0)
  }

  get committer(): string {
    return this.#person(1)
  }

  get subject(): string {
    this.#subject ??= this.#readSubject()
    return this.#subject
  }

  lineMarks(): string {
    const marks = [...this.#text.slice(this.#gap(), this.#end).matchAll(MARKED_LINE)]
    return [...new Set(marks.map(([, mark]) => mark))].join('')
  }

  /** The same commit, which keeps none of git's output in memory. */
  parsed(): Commit {
    const { author, authoredAt, committer, committedAt } = this
    const marks = this.lineMarks()
    const [id, tree, subject] = [copyOf(this.id), copyOf(this.tree), copyOf(this.subject)]
    return {
      id,
      tree,
      parents: this.parents.map(copyOf),
      author,
      authoredAt,
      committer,
      committedAt,
      subject,
      lineMarks: marks ? always(marks) : undefined,
    }
  }

  #readSubject(): string {
    const gap = this.#gap()
    const message = this.#text.slice(gap, Math.min(this.#end, gap + 8 * LONGEST_SUBJECT))
    const plain = PLAIN_SUBJECT.exec(message)?.[1]
    return plain ?? subjectIn(message, ENCODING.exec(this.#text.slice(this.#start, gap))?.[1])
  }

  /** Where the header ends. */
  #gap(): number {
    const gap = this.#text.indexOf('\n\n', this.#start)
    return gap < 0 ? this.#end : Math.min(gap, this.#end)
  }

  #person(nth: number): string {
    this.#people ??= PEOPLE.exec(this.#text.slice(this.#start, this.#gap()))?.slice(1).map(interned) ?? []
    return this.#people[nth] ?? ''
  }
}

/** The number after a line's last address. Some importers wrote broken signatures, whose date is taken to be 0. */
function dateIn(text: string, start: number, end: number): number {
  for (let at = end - 1; at > start; at--)
    if (text.charCodeAt(at) === END_OF_ADDRESS) return parseInt(text.slice(at + 1, end), 10) || 0
  return 0
}

/** A closure made in place would keep the raw commit. */
const always = (text: string) => (): string => text

/** A slice keeps all of its source in memory. */
const copyOf = (slice: string): string => Buffer.from(slice).toString()

/** Each person's name is kept once. */
const people = new Map<string, string>()
const MOST_PEOPLE = 20_000

function interned(slice: string): string {
  const known = people.get(slice)
  if (known !== undefined) return known
  if (people.size >= MOST_PEOPLE) people.clear()
  const copy = copyOf(slice)
  people.set(copy, copy)
  return copy
}

function subjectIn(message: string, encoding: string | undefined): string {
  const bytes = Buffer.from(message, 'latin1')
  const paragraph = PARAGRAPH.exec((encoding && decode(bytes, encoding)) || bytes.toString())?.[0] ?? ''
  const line = paragraph.includes('\n')
    ? paragraph
        .split('\n')
        .map((each) => each.trim())
        .join(' ')
    : paragraph.trim()
  return line.slice(0, LONGEST_SUBJECT)
}

/** Nothing for an encoding that Node does not know. Its ASCII part is still readable as UTF-8. */
function decode(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding).decode(bytes)
  } catch {
    return undefined
  }
}
