// Sentences are kept in pieces, so that each medium can keep strangers' text from meaning anything in it.
import type { CommitId } from '../model/commit.js'

export type Span = string | { readonly code: string } | { readonly commit: CommitId }
export type Phrase = readonly Span[]

export const code = (text: string): Span => ({ code: text })

export const commitSpan = (id: CommitId): Span => ({ commit: id })

export const shortId = (id: CommitId): string => id.slice(0, 7)

export function say(words: TemplateStringsArray, ...values: readonly (Span | Phrase)[]): Phrase {
  return words.flatMap((word, at) => [word, values[at] ?? []].flat()).filter((span) => span !== '')
}

export const count = (amount: number, noun: string, plural: string = `${noun}s`): string =>
  `${amount} ${amount === 1 ? noun : plural}`

/** "a, b and c", or "a, b and 7 more". */
export function listOf(names: readonly string[], conjunction: 'and' | 'or', most: number = 10): Phrase {
  const spans = names.slice(0, most).map(code)
  if (names.length > most) spans.push(`${names.length - most} more`)
  return joined(spans, conjunction)
}

export const joined = (spans: readonly Span[], conjunction: 'and' | 'or'): Phrase =>
  spans.flatMap((span, at) => (at === 0 ? [span] : [at === spans.length - 1 ? ` ${conjunction} ` : ', ', span]))

/** At most `most` UTF-16 units, and never half a character. */
export const clip = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text

/** The first of `items` whose lengths add up to `most` or less. */
export function firstThatFit<T>(items: readonly T[], lengthOf: (item: T) => number, most: number): T[] {
  let length = 0
  return items.filter((item) => {
    length += lengthOf(item)
    return length <= most
  })
}
