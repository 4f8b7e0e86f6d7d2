import type { Commit } from '../model/commit.js'
import { clip, code, commitSpan, type Phrase, say } from './phrase.js'

const LONGEST_SUBJECT = 100
const LONGEST_PATH = 200
/** A reader acts on the files, where commits are only background. */
const FEWEST_FILES = 10

export interface Listing {
  readonly commits?: readonly Commit[]
  readonly files?: readonly string[]
  /** How many there are, where only some are given. */
  readonly total?: number
}

/** A line for each of the first `most` commits or files, and one for the rest. */
export function listingFor(
  { commits = [], files = [], total }: Listing,
  most: number,
  quoteSubjects: boolean = false,
): Phrase[] {
  const withRest = (lines: Phrase[], all: number): Phrase[] =>
    all > lines.length ? [...lines, [`and ${all - lines.length} more`]] : lines
  const commitLines = commits.slice(0, most).map(({ id, subject }): Phrase => {
    const text = clip(subject, LONGEST_SUBJECT)
    return [commitSpan(id), ' ', quoteSubjects ? code(text) : text]
  })
  const fileLines = files.slice(0, Math.max(most, FEWEST_FILES)).map((file): Phrase => [code(clip(file, LONGEST_PATH))])
  // With both, the commits are those that changed the files.
  const lead = files.length ? 'changed by ' : ''
  return [
    ...withRest(fileLines, files.length),
    ...withRest(
      commitLines.map((line) => say`${lead}${line}`),
      total ?? commits.length,
    ),
  ]
}
