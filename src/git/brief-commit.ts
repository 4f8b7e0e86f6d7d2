// Commits without their signatures and the bodies of their messages, which are often three quarters of the bytes.
import { oncePer } from '../graph/memo.js'
import type { Commit, CommitId } from '../model/commit.js'
import { batchedLookup, type Lookup } from '../model/lookup.js'
import type { Git } from './git.js'
import { CommitObjects, type Listing } from './objects.js'
import { RawCommit } from './raw-commit.js'

/** Laid out as the raw object is. The name of its encoding comes last, and mostly is empty. */
const FORMAT = 'tree %T%nparent %P%nauthor %an <%ae> %at%ncommitter %cn <%ce> %ct%n%n%s%n%e%x00'
/** Two blanks in a subject may be a line break and an indent, which the raw object would show. */
const PLAIN_SUBJECT_AND_NO_ENCODING = /(?:[^ \n]| [^ \t\n])*\n\0/y

class BriefCommit extends RawCommit {
  readonly #isInDoubt: boolean

  constructor(
    id: CommitId,
    text: string,
    start: number,
    end: number,
    private readonly marksOf: Lookup<CommitId, string>,
  ) {
    super(id, text, start, end)
    // A commit with no parents may lie at a shallow boundary.
    const hasParents = text[start + 'tree \nparent '.length + id.length] !== '\n'
    PLAIN_SUBJECT_AND_NO_ENCODING.lastIndex = text.indexOf('\n\n', start) + 2
    this.#isInDoubt = !(hasParents && this.authoredAt && this.committedAt && PLAIN_SUBJECT_AND_NO_ENCODING.test(text))
  }

  override get isInDoubt(): boolean {
    return this.#isInDoubt
  }

  override lineMarks(): string {
    return this.marksOf(this.id)
  }

  override parsed(): Commit {
    return this
  }
}

const marksLookup = (git: Git): Lookup<CommitId, string> =>
  batchedLookup(
    (id) => id,
    async (ids) => {
      const marks = new Map<CommitId, string>()
      const objects = new CommitObjects(git)
      await objects.ask(ids, (commit) => marks.set(commit.id, commit.lineMarks())).finally(() => objects.end())
      return (id) => marks.get(id) ?? ''
    },
  )

/** For a repository that stays, where the rest of a message can be read later. */
export const briefListing = oncePer((git: Git): Listing => {
  const marksOf = marksLookup(git)
  return {
    options: [`--format=${FORMAT}`, '--encoding=UTF-8'],
    commitIn(text, from, end, idLength) {
      const idStart = text.indexOf(' ', from) + 1
      const start = idStart + idLength + 1
      return new BriefCommit(text.slice(idStart, start - 1), text, start, end, marksOf)
    },
  }
})
