// Git's raw format for a commit: as it is stored, or as `rev-list --header` prints it, with the message indented.
import { COMMENT_CHARS, type Commit, type CommitId } from '../model/commit.js'

const LONGEST_SUBJECT = 1000

/** Some importers wrote broken signatures. The graph is still sound, so only the parents are required. */
const FIELDS =
  /^tree \w+\n((?:parent \w+\n)*)(?:author ([^\n]*>) *(-?\d*)[^\n]*\ncommitter ([^\n]*>) *(-?\d*)[^\n]*\n(?:encoding ([^\n]*)\n)?)?/
const [PARENTS, AUTHOR, AUTHORED_AT, COMMITTER, COMMITTED_AT, ENCODING] = [1, 2, 3, 4, 5, 6]
const [TREE, PARENT] = ['tree '.length, 'parent '.length]
/** Up to the first line that is blank. */
const PARAGRAPH = /[^ \t\r\n][^\n]*(?:\n[ \t\r]*[^ \t\r\n][^\n]*)*/g

const MARKED_LINE = new RegExp(`\\n(?: {4})?([${COMMENT_CHARS}])`, 'g')

/** Each person's name is kept once. */
const people = new Map<string, string>()
const MOST_PEOPLE = 20_000

/** What is kept is decoded anew: a slice of `text` would keep every message and signature in memory. */
export function parseCommit(id: CommitId, buffer: Buffer, start: number, end: number): Commit {
  const text = buffer.toString('latin1', start, end)
  const fields = FIELDS.exec(text)
  const line = PARENT + id.length + 1
  const parents = new Array<CommitId>(Math.floor((fields?.[PARENTS]?.length ?? 0) / line))
  for (let nth = 0; nth < parents.length; nth++) {
    const at = start + TREE + id.length + 1 + nth * line + PARENT
    parents[nth] = buffer.toString('latin1', at, at + id.length)
  }

  const gap = text.indexOf('\n\n')
  PARAGRAPH.lastIndex = gap < 0 ? text.length : gap
  const paragraph = PARAGRAPH.exec(text)
  const from = start + (paragraph?.index ?? 0)
  const author = person(fields?.[AUTHOR] ?? '')
  return {
    id,
    tree: buffer.toString('latin1', start + TREE, start + TREE + id.length),
    parents,
    author,
    authoredAt: Number(fields?.[AUTHORED_AT]) || 0,
    committer: fields?.[COMMITTER] === author ? author : person(fields?.[COMMITTER] ?? ''),
    committedAt: Number(fields?.[COMMITTED_AT]) || 0,
    subject: subjectIn(buffer, from, from + (paragraph?.[0].length ?? 0), fields?.[ENCODING]),
    lineMarks: gap < 0 ? undefined : marksIn(text, gap),
  }
}

function marksIn(text: string, from: number): string | undefined {
  let marks: string | undefined
  MARKED_LINE.lastIndex = from
  for (let match = MARKED_LINE.exec(text); match; match = MARKED_LINE.exec(text))
    if (!marks?.includes(match[1] ?? '')) marks = `${marks ?? ''}${match[1]}`
  return marks
}

function person(slice: string): string {
  const known = people.get(slice)
  if (known !== undefined) return known
  if (people.size >= MOST_PEOPLE) people.clear()
  const copy = Buffer.from(slice, 'latin1').toString('latin1')
  people.set(copy, copy)
  return copy
}

function subjectIn(buffer: Buffer, from: number, to: number, encoding: string | undefined): string {
  const end = Math.min(to, from + 4 * LONGEST_SUBJECT)
  const paragraph = (encoding && decode(buffer.subarray(from, end), encoding)) || buffer.toString('utf8', from, end)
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
