// Git's raw format for a commit.
import type { Commit, CommitId } from '../model/commit.js'

const LONGEST_SUBJECT = 1000

const FIELDS =
  /^tree \w+\n((?:parent \w+\n)*)author ([^\n]*>) *(-?\d*).*\ncommitter ([^\n]*>) *(-?\d*).*\n(?:encoding (.*)\n)?/
/** Some importers wrote broken signatures. The graph is still sound. */
const PARENTS_ALONE = /^tree \w+\n((?:parent \w+\n)*)/
const [PARENTS, AUTHOR, AUTHORED_AT, COMMITTER, COMMITTED_AT, ENCODING] = [1, 2, 3, 4, 5, 6]

/** The fields and the subject are decoded anew: a slice of `text` would keep every message and signature in memory. */
export function parseCommit(id: CommitId, buffer: Buffer, start: number, end: number): Commit {
  const text = buffer.toString('latin1', start, end)
  const gap = text.indexOf('\n\n')
  const fieldsEnd = gap < 0 ? text.length : gap + 1
  const signed = text.indexOf('\ngpgsig')
  const header = buffer.toString('latin1', start, start + (signed >= 0 && signed < fieldsEnd ? signed + 1 : fieldsEnd))
  const fields = FIELDS.exec(header) ?? PARENTS_ALONE.exec(header)
  let from = fieldsEnd
  while (text[from] === '\n') from++
  const paragraphEnd = text.indexOf('\n\n', from)
  const to = Math.min(paragraphEnd < 0 ? text.length : paragraphEnd, from + LONGEST_SUBJECT)
  const encoding = fields?.[ENCODING]
  const paragraph =
    (encoding && decode(buffer.subarray(start + from, start + to), encoding)) ||
    buffer.toString('utf8', start + from, start + to)
  return {
    id,
    parents: fields?.[PARENTS]?.match(/\w{40,}/g) ?? [],
    author: fields?.[AUTHOR] ?? '',
    authoredAt: Number(fields?.[AUTHORED_AT]) || 0,
    committer: fields?.[COMMITTER] ?? '',
    committedAt: Number(fields?.[COMMITTED_AT]) || 0,
    subject: paragraph.trim().replace(/\r?\n/g, ' '),
  }
}

/** Nothing for an encoding that Node does not know. Its ASCII part is still readable as UTF-8. */
function decode(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding).decode(bytes)
  } catch {
    return undefined
  }
}
