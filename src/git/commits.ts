// Reads commits from their raw objects, which name their true parents even at a shallow boundary.
import type { Commit, CommitId } from '../graph/commit.js'
import type { Git } from './git.js'
import { type GitObject, withObjects } from './objects.js'

export type Commits = Map<CommitId, Commit>

/** On a narrow stretch of history, one question asks this far down the first-parent line, to save round trips. */
const LOOKAHEAD = 32
const NARROW = 4

/** Adds to `commits` those that the repository has within `depth` generations of `tips`: what `fetch --depth` would send. */
export function readCommits(git: Git, tips: readonly CommitId[], depth: number, commits: Commits): Promise<void> {
  return withObjects(git, async ({ ask }) => {
    const fetched: Commits = new Map()
    const people = new Map<string, string>()
    const seen = new Set(tips)
    for (let level = [...seen], left = depth; level.length && left > 0; left--) {
      const unknown = level.filter((id) => !commits.has(id) && !fetched.has(id))
      const reach = unknown.length <= NARROW && left < depth ? Math.min(left, LOOKAHEAD) : 1
      const names = unknown.flatMap((id) =>
        Array.from({ length: reach }, (_, steps) => (steps ? `${id}~${steps}` : id)),
      )
      if (names.length)
        await ask(names, (object) => {
          if (object.type === 'commit' && !commits.has(object.id)) fetched.set(object.id, parseCommit(object, people))
        })
      const next: CommitId[] = []
      for (const id of level) {
        const commit = commits.get(id) ?? fetched.get(id)
        if (!commit) continue
        commits.set(commit.id, commit)
        fetched.delete(id)
        for (const parent of commit.parents) if (!seen.has(parent) && seen.add(parent)) next.push(parent)
      }
      level = next
    }
  })
}

const LONGEST_SUBJECT = 1000
const [NEWLINE, CLOSING_BRACKET] = [10, 62]

/** Every string is decoded on its own: a slice of a larger one would keep the whole message in memory. */
function parseCommit({ id, body }: GitObject, people: Map<string, string>): Commit {
  const parents: CommitId[] = []
  let [author, committer] = [NOBODY, NOBODY]
  let encoding: string | undefined
  let at = 0
  for (let end = body.indexOf(NEWLINE); end > at; at = end + 1, end = body.indexOf(NEWLINE, at)) {
    const field = body.toString('latin1', at, at + 7)
    if (field === 'parent ') parents.push(body.toString('latin1', at + 7, end))
    else if (field === 'author ') author = parseSignature(body, at + 7, end, people)
    else if (field === 'committ') committer = parseSignature(body, at + 10, end, people)
    else if (field === 'encodin') encoding = body.toString('latin1', at + 9, end)
  }
  while (body[at] === NEWLINE) at++
  const paragraphEnd = body.indexOf('\n\n', at)
  const paragraph = body.subarray(at, Math.min(paragraphEnd < 0 ? body.length : paragraphEnd, at + LONGEST_SUBJECT))
  const subject = decode(paragraph, encoding).trim().replace(/\r?\n/g, ' ')
  return {
    id,
    parents,
    author: author.who,
    authoredAt: author.when,
    committer: committer.who,
    committedAt: committer.when,
    subject,
  }
}

interface Signature {
  readonly who: string
  readonly when: number
}

const NOBODY: Signature = { who: '', when: 0 }

function parseSignature(body: Buffer, start: number, end: number, people: Map<string, string>): Signature {
  const split = Math.max(start, body.lastIndexOf(CLOSING_BRACKET, end) + 1)
  const who = body.toString('utf8', start, split)
  if (!people.has(who)) people.set(who, who)
  return { who: people.get(who) ?? who, when: Number.parseInt(body.toString('latin1', split, end), 10) || 0 }
}

function decode(bytes: Buffer, encoding: string | undefined): string {
  try {
    return encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString()
  } catch {
    // An encoding that Node does not know still has a readable ASCII part.
    return bytes.toString()
  }
}
