import { closest, distance } from 'fastest-levenshtein'

const LONGEST_COMPARED = 100

/** 'Did you mean "rebased"?', or '' where nothing is close. */
export function didYouMean(typed: string, valid: readonly string[]): string {
  if (!valid.length) return ''
  const word = typed.slice(0, LONGEST_COMPARED).toLowerCase()
  const nearest = valid.find((each) => each.toLowerCase() === word) ?? closest(word, valid)
  const isClose = distance(word, nearest.toLowerCase()) <= Math.max(2, word.length / 3)
  return isClose ? `Did you mean '${nearest}'?` : ''
}

/** A value as it is shown in a message: quoted, and cut where it is long. */
export const quoted = (value: string): string => `'${value.length > 80 ? `${value.slice(0, 80)}…` : value}'`
