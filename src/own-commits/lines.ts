// Which lines one version of a file has and another lacks. The texts are as `Files.textOf` gives them.

/** Looking for a line takes a pass over the file, so only this many of a change's lines are looked for. */
const MOST_SOUGHT = 16
/** Up to this many characters are simply split into lines. */
const SMALL_PART = 8000
/** So many characters mostly occur only once in a file. */
const ANCHOR = 400

export interface LineChange {
  readonly added: readonly string[]
  readonly removed: readonly string[]
}

export const hasLine = (text: string, line: string): boolean => text.includes(`\n${line}\n`)

/** A few of the lines, from all parts of the list. */
export function sampleOf(lines: readonly string[]): string[] {
  const step = Math.ceil(lines.length / MOST_SOUGHT)
  return lines.filter((_, at) => at % step === 0)
}

/** The lines that occur more often after than before, and those that occur less often. A moved line is neither. */
export function lineChangeOf(before: string, after: string): LineChange {
  const gains = new Map<string, number>()
  for (const [old, made] of partsThatDiffer(before, after)) {
    for (const line of made.split('\n')) gains.set(line, (gains.get(line) ?? 0) + 1)
    for (const line of old.split('\n')) gains.set(line, (gains.get(line) ?? 0) - 1)
  }
  const [added, removed]: [string[], string[]] = [[], []]
  for (const [line, gain] of gains) if (line && gain) (gain > 0 ? added : removed).push(line)
  return { added, removed }
}

type Parts = readonly [before: string, after: string]

/** Leaves out long stretches of lines that both texts have. It need not find them all: those that stay cancel out. */
function partsThatDiffer(before: string, after: string): Parts[] {
  const [old, made] = withoutSharedEnds(before, after)
  const middle = old.length > SMALL_PART ? old.indexOf('\n', old.length >> 1) : -1
  const cut = middle < 0 || old.length - middle < ANCHOR ? -1 : made.indexOf(old.slice(middle, middle + ANCHOR))
  if (cut < 0) return [[old, made]]
  return [
    ...partsThatDiffer(old.slice(0, middle), made.slice(0, cut)),
    ...partsThatDiffer(old.slice(middle), made.slice(cut)),
  ]
}

function withoutSharedEnds(before: string, after: string): Parts {
  const shorter = Math.min(before.length, after.length)
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from)
  const head = lengthAlike(shorter, (from, to) => before.slice(from, to) === after.slice(from, to))
  const tail = lengthAlike(shorter - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to))
  const start = head ? before.lastIndexOf('\n', head - 1) + 1 : 0
  const wholeLinesOf = (text: string): string => {
    const end = text.indexOf('\n', text.length - tail)
    return text.slice(start, end < 0 ? undefined : end)
  }
  return [wholeLinesOf(before), wholeLinesOf(after)]
}

/** How many characters from the start are alike, up to `most`. Comparing halves is far quicker than a loop over them. */
function lengthAlike(most: number, areAlike: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (areAlike(low, middle)) low = middle
    else high = middle - 1
  }
  return low
}
