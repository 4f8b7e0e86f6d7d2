// Scores git-parent, and the usual guesses, on a public repository's pull requests.
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { analyze } from '../src/library.js'
import { git, newDir, run } from '../test/support/process.js'
import { type Case, casesIn } from './cases.js'

const [mirror, longLived] = process.argv.slice(2)
if (!mirror || !longLived) {
  console.error(
    "Usage: npm run bench:accuracy -- MIRROR LONG_LIVED\nFor example: git clone --mirror URL flask.git, then flask.git '^(main|stable)$'",
  )
  process.exit(2)
}
const { defaultBranch, cases } = casesIn(mirror, new RegExp(longLived))
if (!cases.length) {
  console.error(`No case could be made. ${mirror} needs refs/pull/*, and the expression must match ${defaultBranch}.`)
  process.exit(2)
}

// Each case is staged in a repository that borrows the mirror's objects, so the mirror stays as it is.
const stage = newDir()
process.on('exit', () => rmSync(stage, { recursive: true, force: true }))
git(stage, ['init', '--bare', `--object-format=${git(mirror, ['rev-parse', '--show-object-format'])}`])
writeFileSync(
  join(stage, 'objects/info/alternates'),
  git(mirror, ['rev-parse', '--path-format=absolute', '--git-path', 'objects']),
)

function setStage({ branches }: Case): void {
  const gone = git(stage, ['for-each-ref', '--format=%(refname:lstrip=2)'])
    .split('\n')
    .filter((name) => name && !branches.has(name))
  const lines = [
    ...gone.map((name) => `delete refs/heads/${name}\n`),
    ...[...branches].map(([name, tip]) => `update refs/heads/${name} ${tip}\n`),
  ]
  git(stage, ['update-ref', '--stdin'], lines.join(''))
}

const ONE_LINER = `git show-branch -a | grep '\\*' | grep -v "$(git rev-parse --abbrev-ref HEAD)" | head -n1 | sed 's/^[^[]*\\[//; s/[]^~].*//'`

type Method = (branch: string) => Promise<{ parent: string | null | undefined; isSure: boolean }>

const METHODS: Record<string, Method> = {
  'git-parent': async (branch) => {
    git(stage, ['symbolic-ref', 'HEAD', `refs/heads/${defaultBranch}`])
    const { parent, confidence } = await analyze({ cwd: stage, branch })
    return { parent, isSure: confidence !== 'ambiguous' }
  },
  'the show-branch one-liner': async (branch) => {
    git(stage, ['symbolic-ref', 'HEAD', `refs/heads/${branch}`])
    return { parent: (await run('sh', ['-c', ONE_LINER], { cwd: stage })).stdout.trim(), isSure: true }
  },
  'always the default branch': async () => ({ parent: defaultBranch, isSure: true }),
}
if ((await run('git', ['for-each-ref', '--count=1', '--format=%(is-base:HEAD)'], { cwd: mirror })).code === 0)
  METHODS['%(is-base)'] = async (branch) => {
    const rows = git(stage, [
      'for-each-ref',
      `--exclude=refs/heads/${branch}`,
      `--format=%(refname:lstrip=2) %(is-base:${branch})`,
    ])
    return { parent: /^(\S+) \(/m.exec(rows)?.[1], isSure: true }
  }
else console.log('This git has no %(is-base), which came with 2.47.')

const tallies = Object.keys(METHODS).map((name) => ({ name, right: 0, sure: 0, sureRight: 0 }))
for (const each of cases) {
  setStage(each)
  for (const tally of tallies) {
    const { parent, isSure } = await METHODS[tally.name](each.branch)
    const isRight = parent === each.expected
    tally.right += Number(isRight)
    tally.sure += Number(isSure)
    tally.sureRight += Number(isSure && isRight)
    if (!isRight && tally.name === 'git-parent')
      console.log(`Missed #${each.pull} (${each.kind}): ${each.expected}, not ${parent}`)
  }
}

const percent = (part: number, whole: number): string => `${((100 * part) / (whole || 1)).toFixed(1)}%`
console.log(`${cases.length} cases`)
console.table(
  Object.fromEntries(
    tallies.map(({ name, right, sure, sureRight }) => [
      name,
      {
        right: percent(right, cases.length),
        sure: percent(sure, cases.length),
        'right when sure': percent(sureRight, sure),
      },
    ]),
  ),
)
