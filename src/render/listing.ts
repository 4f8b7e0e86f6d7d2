import { clip, code, commitSpan, type Phrase } from './phrase.js'
import type { ViolationText } from './violations.js'

const LONGEST_SUBJECT = 100
const LONGEST_PATH = 200

/** A line for each of the first `most` commits or files of a violation, and one for the rest. */
export function listingFor({ commits, files }: ViolationText, most: number, quoteSubjects: boolean = false): Phrase[] {
  const lines = [
    ...commits.slice(0, most).map(({ id, subject }): Phrase => {
      const text = clip(subject, LONGEST_SUBJECT)
      return [commitSpan(id), ' ', quoteSubjects ? code(text) : text]
    }),
    ...files.slice(0, most).map((file): Phrase => [code(clip(file, LONGEST_PATH))]),
  ]
  const rest = commits.length + files.length - lines.length
  return rest ? [...lines, [`and ${rest} more`]] : lines
}
