// `--ci`: reads a job from its CI system's variables. env-ci knows the systems; ci-systems.ts has what it leaves out.
import { devNull } from 'node:os'
import type { Detected } from 'env-ci'
import type { CiJob } from '../views/ci.js'
import { GitParentError, messageOf } from '../errors.js'
import type { Environment } from '../git/git.js'
import { isCommitId } from '../model/commit.js'
import { type JobVariables, SYSTEMS } from './ci-systems.js'

const USE_FETCH = 'Use --fetch, and name the branch or commit.'
const PULL_REF = /^(?:refs\/)?(?:pull|merge-requests|pull-requests)\/(\d+)\/(merge|head|from)$/

export async function readCiJob(given: Environment, cwd: string): Promise<CiJob> {
  // Many systems set a variable that does not apply to the empty string.
  const env = Object.fromEntries(Object.entries(given).filter(([, value]) => value))
  const { isCi, service, name: system = '', commit, tag, branch, isPr, pr, prBranch } = await detect(env)
  if (service === undefined)
    throw new GitParentError(isCi ? '--ci does not know this CI system.' : '--ci found no CI system here.', USE_FETCH)
  const usual: JobVariables = isPr
    ? { commit, isPull: true, number: pr, branch: prBranch, target: branch }
    : { commit, tag, branch }
  return jobOf(system, { ...usual, ...SYSTEMS[service]?.(env, cwd) })
}

async function detect(env: Environment): Promise<Detected> {
  const { default: envCi } = await import('env-ci')
  try {
    // It would start git to guess a branch, and on Windows a git.exe in the checkout. Nothing can start in this `cwd`.
    return envCi({ env, cwd: devNull })
  } catch (error) {
    throw new GitParentError(`The CI system's variables could not be read (${messageOf(error)}).`, USE_FETCH)
  }
}

function jobOf(system: string, variables: JobVariables): CiJob {
  const { commit, head, fromFork, upstreamVariable, hasNoBranch, draft, closed, queue, before = '' } = variables
  const job = {
    system,
    commit,
    queue,
    before: isCommitId(before) ? before : undefined,
    defaultBranch: plainName(variables.defaultBranch),
  }
  const [pullRef, numberInRef, kind] = PULL_REF.exec(variables.branch ?? '') ?? []
  const branch = pullRef ? undefined : plainName(variables.branch)
  const target = plainName(variables.target)
  if (!variables.isPull && !pullRef && target === undefined)
    return variables.tag !== undefined || variables.branch?.startsWith('refs/tags/')
      ? { ...job, isTag: true }
      : { ...job, branch }
  const number = Number(variables.number ?? numberInRef) || 0
  const isTestMerge = variables.isTestMerge ?? kind === 'merge'
  return {
    ...job,
    branch,
    pull: { number, target, head, fromFork, isTestMerge, upstreamVariable, hasNoBranch, draft, closed },
  }
}

/** Nothing for a ref that is no branch, or for TeamCity's stand-in for a name. */
const plainName = (name: string | undefined): string | undefined =>
  name === undefined || /^refs\/(?!heads\/)|^<default>$/.test(name) ? undefined : name.replace(/^refs\/heads\//, '')
