// Diffs between commits, any number of them from one `git diff-tree`.
import type { Diff, Files, Range } from '../model/files.js'
import { batchedLookup, lookup } from '../model/lookup.js'
import { RawDiff } from './raw-diff.js'
import type { Sandbox } from './sandbox.js'
import { sharesOf } from './shares.js'
import { unflushed } from './standing.js'
import type { Trees } from './trees.js'

const DIFF_TREE = [
  'diff-tree',
  '--stdin',
  '-r',
  '--raw',
  '--no-abbrev',
  '-z',
  '--no-renames',
  '--ignore-submodules=none',
]

const FEWEST_FOR_A_PROCESS = 100
const NO_CHANGES: Diff = new Map()

const rangeKey = ({ from, to }: Range): string => `${from} ${to}`

/** One for each range. Git stops at the first with a folder that it cannot read: that one and the rest get no answer. */
export async function readDiffs(
  trees: Trees,
  ranges: readonly Range[],
  paths: readonly string[] = [],
): Promise<(Diff | undefined)[]> {
  const treeOf = await trees.load(ranges.flatMap(({ from, to }) => [from, to]))
  const pairs = ranges.map(({ from, to }) => [treeOf(from), treeOf(to)])
  const lines = pairs.map(([before, after]) => (before && after && before !== after ? `${before} ${after}\n` : ''))
  const diffs = lines.some(Boolean) ? await diffInShares(trees, lines, paths) : []
  return pairs.map(([before, after], at) => (before && before === after ? NO_CHANGES : diffs[at]))
}

async function diffInShares(
  trees: Trees,
  lines: readonly string[],
  paths: readonly string[],
): Promise<(Diff | undefined)[]> {
  // Only a sandbox with nothing to fetch can share the work.
  const shares = trees.sandbox.fetch ? [lines] : sharesOf(lines, FEWEST_FOR_A_PROCESS)
  return (await Promise.all(shares.map((share) => diffTrees(trees.sandbox, share, paths)))).flat()
}

/** Git repeats each line before its diff. Where it cannot read one of the two trees, it prints nothing. */
async function diffTrees(
  sandbox: Sandbox,
  lines: readonly string[],
  paths: readonly string[],
): Promise<(Diff | undefined)[]> {
  const [args, input] = [[...DIFF_TREE, '--', ...paths], lines.join('')]
  const { code, stdout } = await (sandbox.askReader?.(args, input) ??
    unflushed(await sandbox.reader()).attempt(args, input))
  const text = stdout.toString('latin1')
  const pastField = (at: number): number => text.indexOf('\0', at) + 1 || text.length
  let end = 0
  return lines.map((line) => {
    if (!line || !text.startsWith(line, end)) return undefined
    const start = end + line.length
    // Each file has its modes and ids, and then its path.
    for (end = start; text[end] === ':';) end = pastField(pastField(end))
    // The diff that git was at when it failed is not whole.
    if (code !== 0 && text.length - end < line.length) return undefined
    return end === start ? NO_CHANGES : new RawDiff(text.slice(start, end))
  })
}

export const limitedDiffLookup = (trees: Trees): Files['diffsIn'] =>
  lookup(
    ({ ranges, paths }) => JSON.stringify([ranges[0], ranges.at(-1), ranges.length, paths]),
    async ({ ranges, paths }) => {
      // Bytes that are no UTF-8 cannot be passed as an argument.
      if (paths.some((path) => path.includes('\ufffd'))) return undefined
      const diffs = await readDiffs(
        trees,
        ranges,
        paths.map((path) => `:(top,literal)${path}`),
      )
      return diffs.every((diff) => diff !== undefined) ? diffs : undefined
    },
  )

export const diffLookup = (trees: Trees): Files['diffOf'] =>
  batchedLookup(rangeKey, async (ranges) => {
    const read = await readDiffs(trees, ranges)
    const diffs = new Map(ranges.map((range, at) => [rangeKey(range), read[at]]))
    return (range) => diffs.get(rangeKey(range))
  })
