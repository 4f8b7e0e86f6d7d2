import type { Commit } from '../model/commit.js'
import { clip, code, commitSpan, type Phrase } from './phrase.js'

const LONGEST_SUBJECT = 100
const LONGEST_PATH = 200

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
  const lines = [
    ...commits.slice(0, most).map(({ id, subject }): Phrase => {
      const text = clip(subject, LONGEST_SUBJECT)
      return [commitSpan(id), ' ', quoteSubjects ? code(text) : text]
    }),
    ...files.slice(0, most).map((file): Phrase => [code(clip(file, LONGEST_PATH))]),
  ]
  const rest = (total ?? commits.length + files.length) - lines.length
  return rest ? [...lines, [`and ${rest} more`]] : lines
}
