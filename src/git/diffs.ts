// Diffs between commits, any number of them from one `git diff-tree`.
import type { Diff, Files, Range } from '../model/files.js'
import { batchedLookup } from '../model/lookup.js'
import { RawDiff } from './raw-diff.js'
import { sharesOf } from './shares.js'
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
/** Git repeats a line that names no object. No path can hold this one. */
const SEPARATOR = '\n//\n'

const FEWEST_FOR_A_PROCESS = 100

export const rangeKey = ({ from, to }: Range): string => `${from} ${to}`

/** Git stops at the first range with a folder that it cannot read. That one and the rest get no answer. */
export async function readDiffs(
  trees: Trees,
  ranges: readonly Range[],
  paths: readonly string[] = [],
): Promise<Map<string, Diff>> {
  const treeOf = await trees.load(ranges.flatMap(({ from, to }) => [from, to]))
  const readable = ranges.filter(({ from, to }) => treeOf(from) && treeOf(to))
  if (!readable.length) return new Map()
  const input = readable.map(({ from, to }) => `${treeOf(from)} ${treeOf(to)}\n${SEPARATOR}`).join('')
  const { stdout } = await (await trees.sandbox.reader()).attempt([...DIFF_TREE, '--', ...paths], input)
  const parts = stdout.toString('latin1').split(SEPARATOR).slice(0, -1)
  // Git names the two trees first. Where it cannot read one, it prints nothing.
  return new Map(readable.flatMap((range, at) => (parts[at] ? [[rangeKey(range), new RawDiff(parts[at])]] : [])))
}

export const diffLookup = (trees: Trees): Files['diffOf'] =>
  batchedLookup(rangeKey, async (ranges) => {
    // What is missing is fetched in one round, and only a sandbox with nothing to fetch can share the work.
    const shares = trees.sandbox.fetch ? [ranges] : sharesOf(ranges, FEWEST_FOR_A_PROCESS)
    const read = await Promise.all(shares.map((share) => readDiffs(trees, share)))
    const diffs = new Map(read.flatMap((each) => [...each]))
    return (range) => diffs.get(rangeKey(range))
  })
