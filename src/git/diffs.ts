// Diffs between commits, any number of them from one `git diff-tree`.
import type { CommitId } from '../model/commit.js'
import type { Diff, FileChange, Files, Hunk, Range } from '../model/files.js'
import { batchedLookup } from '../model/lookup.js'
import type { Git } from './git.js'

const DIFF_TREE = [
  'diff-tree',
  '--stdin',
  '--no-commit-id',
  '-r',
  '--no-renames',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules=none',
]
/** Git repeats a line that names no commit. No path or line of a patch can hold this one. */
const SEPARATOR = '\n//\n'
/** With more, the paths are left out, so that no command line grows with the repository. */
const MOST_PATH_CHARACTERS = 8000

const keyOf = ({ from, to }: Range): string => `${to} ${from}`

/** What git prints for each range. Those from the first whose objects are missing get nothing. */
async function diffAll(git: Git, ranges: readonly Range[], flags: readonly string[]): Promise<Map<string, string>> {
  const asked = [...new Set(ranges.map(keyOf))]
  const [present, { stdout }] = await Promise.all([
    presentAmong(git, ranges),
    git.attempt([...DIFF_TREE, ...flags], asked.map((key) => `${key}\n${SEPARATOR}`).join('')),
  ])
  const parts = stdout.toString('latin1').split(SEPARATOR).slice(0, -1)
  const printed = parts.map((part, at): [string, string] => [asked[at] ?? '', part])
  return new Map(printed.filter(([key]) => key.split(' ').every((id) => present.has(id))))
}

/** Git would print an empty diff for a commit that it lacks, and so would seem to know. */
async function presentAmong(git: Git, ranges: readonly Range[]): Promise<Set<CommitId>> {
  const ids = new Set(ranges.flatMap(({ from, to }) => [from, to]))
  const { stdout } = await git.attempt(['cat-file', '--batch-check=%(objectname)'], `${[...ids].join('\n')}\n`)
  return new Set(stdout.toString().split('\n'))
}

export const diffLookup = (git: Git): Files['diffOf'] =>
  batchedLookup(keyOf, async (ranges) => {
    const printed = await diffAll(git, ranges, ['--raw', '--no-abbrev', '-z'])
    const diffs = new Map([...printed].map(([key, text]) => [key, parseRaw(text)]))
    return (range) => diffs.get(keyOf(range))
  })

const parseRaw = (text: string): Diff =>
  new Map(
    [...text.matchAll(/:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g)].map(
      ([, oldMode, newMode, oldId, newId, path = '']) => [
        Buffer.from(path, 'latin1').toString(),
        { before: `${oldMode} ${oldId}`, after: `${newMode} ${newId}` },
      ],
    ),
  )

export const hunkLookup = (git: Git): Files['hunksOf'] =>
  batchedLookup(
    ({ change }) => blobsOf(change),
    async (queries) => {
      const paths = [...new Set(queries.map(({ path }) => `:(top,literal)${path}`))]
      const limit = paths.join(' ').length > MOST_PATH_CHARACTERS ? [] : ['--', ...paths]
      const printed = await diffAll(git, queries, ['--patch', '--unified=1', '--full-index', ...limit])
      const hunks = new Map([...printed.values()].flatMap(parsePatch))
      return ({ change }) => hunks.get(blobsOf(change))
    },
  )

const blobsOf = ({ before, after }: FileChange): string => `${before.split(' ')[1]}..${after.split(' ')[1]}`

/** Each file's hunks, by the pair of blobs in its header. */
function parsePatch(text: string): [string, Hunk[]][] {
  return text.split('\ndiff --git ').map((file) => {
    const [header = '', ...hunks] = file.split(/\n@@ [^\n]*/)
    return [/\nindex (\w+\.\.\w+)/.exec(header)?.[1] ?? '', hunks.map((hunk) => hunk.split('\n').filter(Boolean))]
  })
}
