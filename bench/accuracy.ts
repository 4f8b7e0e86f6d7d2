// Scores git-parent, and the usual guesses, on a public repository's pull requests.
import { analyze } from '../src/library.js'
import { git, run } from '../test/support/process.js'
import { type Case, openCasesIn, pastCasesIn } from './cases.js'
import { mirrorNamedIn, setBranches, stageFor, stop } from './stage.js'

const USAGE = `Usage: npm run bench:accuracy -- [--past] MIRROR LONG_LIVED...

MIRROR      A clone made with "git clone --mirror" from GitHub, which has refs/pull/*.
LONG_LIVED  Regular expressions for the whole names of the long-lived branches, those that work lands on first.
            They tell what each pull request's base is. No method that is scored sees them.
--past      Score pull requests of any year among a few branches of their day, instead of the open ones among all.

For example: npm run bench:accuracy -- core.git main 'minor|3\\.4'`

const given = process.argv.slice(2)
const { mirror, longLived } = await mirrorNamedIn(
  given.filter((argument) => argument !== '--past'),
  USAGE,
)
const { defaultBranch, cases } = given.includes('--past')
  ? pastCasesIn(mirror, longLived)
  : openCasesIn(mirror, longLived)
if (!cases.length) stop(`No case could be made. ${mirror} needs refs/pull/*; without open pull requests, try --past.`)
const stage = stageFor(mirror)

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

interface Answer {
  readonly method: string
  readonly kind: Case['kind']
  readonly isRight: boolean
  readonly isSure: boolean
}

const answers: Answer[] = []
for (const each of cases) {
  const { kind, pull, branch, expected } = each
  setBranches(stage, each.branches)
  for (const [method, guess] of Object.entries(METHODS)) {
    const { parent, isSure } = await guess(branch)
    answers.push({ method, kind, isRight: parent === expected, isSure })
    if (parent !== expected && method === 'git-parent')
      console.log(`Missed #${pull} (${kind}): ${expected}, not ${parent}${isSure ? '' : ' (ambiguous)'}`)
  }
}

const percent = (part: readonly Answer[], whole: readonly Answer[]): string =>
  whole.length ? `${((100 * part.length) / whole.length).toFixed(1)}%` : '-'

function figuresOf(all: readonly Answer[]): Record<string, string | number> {
  const right = all.filter(({ isRight }) => isRight)
  const [sure, sureRight] = [all, right].map((some) => some.filter(({ isSure }) => isSure))
  return {
    cases: all.length,
    right: percent(right, all),
    sure: percent(sure, all),
    'right when sure': percent(sureRight, sure),
  }
}

function printBy(key: 'method' | 'kind', some: readonly Answer[]): void {
  const names = [...new Set(some.map((answer) => answer[key]))]
  console.table(
    Object.fromEntries(names.map((name) => [name, figuresOf(some.filter((answer) => answer[key] === name))])),
  )
}

printBy('method', answers)
console.log('git-parent, by where the pull request is aimed:')
printBy(
  'kind',
  answers.filter(({ method }) => method === 'git-parent'),
)
