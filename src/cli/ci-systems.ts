// What env-ci leaves out or reads otherwise, for each CI system, from that system's predefined variables.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { CiJob, CiPull } from '../views/ci.js'
import { GitParentError, messageOf } from '../errors.js'
import type { Environment } from '../git/git.js'

/** Names may be long or short. A key that is present overrides env-ci, even with `undefined`. */
export interface JobVariables extends Omit<CiPull, 'number'>, Pick<CiJob, 'before' | 'queue'> {
  readonly commit?: string
  readonly branch?: string
  readonly tag?: string
  readonly defaultBranch?: string
  /** A `target` implies it. */
  readonly isPull?: boolean
  readonly number?: string | number
}

interface GitHubSide {
  readonly ref: string
  readonly sha: string
  readonly repo: { readonly full_name: string } | null
}

interface GitHubEvent {
  readonly deleted?: boolean
  readonly before?: string
  readonly merge_group?: { readonly base_sha?: string }
  readonly repository?: { readonly default_branch?: string }
  readonly pull_request?: {
    readonly number: number
    readonly state?: string
    readonly draft?: boolean
    readonly merged?: boolean
    readonly merged_at?: string | null
    readonly merge_commit_sha?: string | null
    readonly head: GitHubSide
    readonly base: GitHubSide
  }
}

/** The events whose GITHUB_SHA is what they are about. The others run on the default branch, whatever they concern. */
const ABOUT_THEIR_COMMIT = [
  'push',
  'create',
  'release',
  'merge_group',
  'deployment',
  'deployment_status',
  'workflow_dispatch',
  'schedule',
]

const differ = (a: string | undefined, b: string | undefined): boolean | undefined =>
  a === undefined || b === undefined ? undefined : a.toLowerCase() !== b.toLowerCase()

const slugIn = (url: string | undefined): string | undefined => /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url ?? '')?.[1]

const withoutRemote = (name: string | undefined): string | undefined =>
  name?.replace(/^(?:(?:refs\/)?remotes\/[^/]+|origin)\//, '').replace(/^tags\//, 'refs/tags/')

function gitlab(env: Environment): JobVariables {
  const defaultBranch = env.CI_DEFAULT_BRANCH
  if (env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME)
    return {
      defaultBranch,
      number: env.CI_EXTERNAL_PULL_REQUEST_IID,
      branch: env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME,
      target: env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME,
      head: env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_SHA,
      fromFork: differ(env.CI_EXTERNAL_PULL_REQUEST_SOURCE_REPOSITORY, env.CI_EXTERNAL_PULL_REQUEST_TARGET_REPOSITORY),
    }
  if (!env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME)
    return {
      defaultBranch,
      branch: env.CI_COMMIT_BRANCH ?? env.CI_COMMIT_REF_NAME,
      before: env.CI_PIPELINE_SOURCE === 'push' ? env.CI_COMMIT_BEFORE_SHA : undefined,
    }
  const type = env.CI_MERGE_REQUEST_EVENT_TYPE
  const runsInFork = differ(env.CI_PROJECT_ID, env.CI_MERGE_REQUEST_PROJECT_ID)
  return {
    defaultBranch: runsInFork ? undefined : defaultBranch,
    number: env.CI_MERGE_REQUEST_IID,
    branch: env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME,
    target: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
    head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA ?? (type === 'detached' ? env.CI_COMMIT_SHA : undefined),
    isTestMerge: type === 'merged_result' || type === 'merge_train',
    fromFork: differ(env.CI_MERGE_REQUEST_SOURCE_PROJECT_ID, env.CI_MERGE_REQUEST_PROJECT_ID),
    upstreamVariable: runsInFork ? 'CI_MERGE_REQUEST_PROJECT_URL' : undefined,
    draft: env.CI_MERGE_REQUEST_DRAFT === 'true',
    queue: type === 'merge_train' ? {} : undefined,
  }
}

function azurePipelines(env: Environment): JobVariables {
  if (!env.SYSTEM_PULLREQUEST_TARGETBRANCH) return {}
  return {
    number: env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER ?? env.SYSTEM_PULLREQUEST_PULLREQUESTID,
    branch: env.SYSTEM_PULLREQUEST_SOURCEBRANCH,
    target: env.SYSTEM_PULLREQUEST_TARGETBRANCH,
    head: env.SYSTEM_PULLREQUEST_SOURCECOMMITID,
    isTestMerge: /^refs\/pull\/\d+\/merge$/.test(env.BUILD_SOURCEBRANCH ?? ''),
    fromFork: differ(env.SYSTEM_PULLREQUEST_ISFORK, 'False'),
  }
}

function jenkins(env: Environment): JobVariables {
  // Gerrit Trigger. GERRIT_BRANCH is the target, and GIT_BRANCH may name that too.
  if (env.GERRIT_BRANCH && (env.GERRIT_PATCHSET_REVISION ?? env.GERRIT_REFSPEC))
    return {
      number: env.GERRIT_CHANGE_NUMBER,
      branch: undefined,
      hasNoBranch: true,
      target: env.GERRIT_BRANCH,
      head: env.GERRIT_PATCHSET_REVISION,
      closed: ['change-merged', 'change-abandoned'].includes(env.GERRIT_EVENT_TYPE ?? '')
        ? { isMerged: env.GERRIT_EVENT_TYPE === 'change-merged' }
        : undefined,
    }
  if (env.CHANGE_TARGET)
    return {
      number: env.CHANGE_ID,
      branch: env.CHANGE_BRANCH,
      target: env.CHANGE_TARGET,
      fromFork: 'CHANGE_FORK' in env,
    }
  // The GitHub Pull Request Builder and the GitLab plugin.
  if (env.ghprbPullId) return { head: env.ghprbActualCommit }
  if (env.gitlabMergeRequestId)
    return {
      number: env.gitlabMergeRequestIid,
      head: env.gitlabMergeRequestLastCommit,
      fromFork: differ(env.gitlabSourceRepoHttpUrl, env.gitlabTargetRepoHttpUrl),
    }
  const branch = env.BRANCH_NAME ?? env.gitlabBranch ?? withoutRemote(env.GIT_BRANCH) ?? env.GIT_LOCAL_BRANCH
  return { branch, tag: env.TAG_NAME, defaultBranch: env.BRANCH_IS_PRIMARY === 'true' ? branch : undefined }
}

function readEvent(path: string | undefined, cwd: string): GitHubEvent {
  try {
    return path === undefined ? {} : (JSON.parse(readFileSync(resolve(cwd, path), 'utf8')) as GitHubEvent)
  } catch (error) {
    throw new GitParentError(
      `GITHUB_EVENT_PATH could not be read (${messageOf(error)}).`,
      'Use --fetch, and name the branch.',
    )
  }
}

function github(env: Environment, cwd: string): JobVariables {
  const { pull_request: pull, repository, deleted, before, merge_group: group } = readEvent(env.GITHUB_EVENT_PATH, cwd)
  const { GITHUB_EVENT_NAME: event = 'push' } = env
  const defaultBranch = repository?.default_branch
  if (pull) {
    const { number, head, base, draft } = pull
    const isMerged = pull.merged ?? Boolean(pull.merged_at)
    const mergeCommit = (isMerged && pull.merge_commit_sha) || undefined
    const closed = pull.state === 'closed' ? { isMerged, mergeCommit, baseTip: base.sha } : undefined
    const fromFork = head.repo?.full_name !== (base.repo?.full_name ?? env.GITHUB_REPOSITORY)
    return { defaultBranch, number, branch: head.ref, target: base.ref, head: head.sha, fromFork, draft, closed }
  }
  // In a container that lacks the event's file.
  if (event === 'pull_request' && env.GITHUB_BASE_REF)
    return {
      number: env.GITHUB_REF?.split('/')[2],
      branch: env.GITHUB_HEAD_REF,
      target: env.GITHUB_BASE_REF,
      isTestMerge: true,
    }
  if (ABOUT_THEIR_COMMIT.includes(event) && !deleted)
    return {
      defaultBranch,
      before: event === 'push' ? before : undefined,
      queue: event === 'merge_group' ? { base: group?.base_sha } : undefined,
    }
  throw new GitParentError(
    deleted
      ? 'This push deleted its branch, so --ci has nothing to judge.'
      : `--ci cannot tell which commit this ${event} event is about.`,
    'Use the Action, or --fetch with the branch or commit.',
  )
}

function codebuild(env: Environment): JobVariables {
  const [kind, ...rest] = env.CODEBUILD_WEBHOOK_TRIGGER?.split('/') ?? []
  const [commit, branch] = [env.CODEBUILD_RESOLVED_SOURCE_VERSION, env.CODEBUILD_WEBHOOK_HEAD_REF]
  if (kind === 'pr') return { commit, branch, number: rest[0], target: env.CODEBUILD_WEBHOOK_BASE_REF }
  return { commit, branch, tag: kind === 'tag' ? rest.join('/') : undefined }
}

/** On each of its pull request events, CI_COMMIT_BRANCH is the target. env-ci knows only the plain `pull_request`. */
function woodpecker(env: Environment): JobVariables {
  const { CI_PIPELINE_EVENT: event = '', CI_REPO_DEFAULT_BRANCH: defaultBranch } = env
  if (!event.startsWith('pull_request')) return { defaultBranch }
  return {
    defaultBranch,
    number: env.CI_COMMIT_PULL_REQUEST,
    branch: env.CI_COMMIT_SOURCE_BRANCH,
    target: env.CI_COMMIT_TARGET_BRANCH ?? env.CI_COMMIT_BRANCH,
    // It does not say whether a closed one was merged.
    closed: event === 'pull_request_closed' ? { isMerged: false } : undefined,
  }
}

/** By env-ci's name for the system. */
export const SYSTEMS: Readonly<Record<string, (env: Environment, cwd: string) => JobVariables>> = {
  gitlab,
  azurePipelines,
  jenkins,
  github,
  codebuild,
  appveyor: (env) => ({
    head: env.APPVEYOR_PULL_REQUEST_HEAD_COMMIT,
    fromFork: differ(env.APPVEYOR_PULL_REQUEST_HEAD_REPO_NAME, env.APPVEYOR_REPO_NAME),
  }),
  // It merges the target into the checkout, and runs nothing for a fork.
  bitbucket: (env) => ({
    number: env.BITBUCKET_PR_ID,
    target: env.BITBUCKET_PR_DESTINATION_BRANCH,
    head: env.BITBUCKET_COMMIT,
    fromFork: false,
  }),
  buddy: (env) => ({
    branch: env.BUDDY_EXECUTION_PULL_REQUEST_HEAD_BRANCH ?? env.BUDDY_EXECUTION_BRANCH,
    target: env.BUDDY_EXECUTION_PULL_REQUEST_BASE_BRANCH,
  }),
  buildkite: (env) => ({
    // A fork's branch may be given as `owner:branch`.
    branch: env.BUILDKITE_BRANCH?.replace(/^.*:/, ''),
    defaultBranch: env.BUILDKITE_PIPELINE_DEFAULT_BRANCH,
    fromFork: differ(slugIn(env.BUILDKITE_PULL_REQUEST_REPO), slugIn(env.BUILDKITE_REPO)),
  }),
  circleci: (env) => ({ head: env.CIRCLE_SHA1, fromFork: 'CIRCLE_PR_NUMBER' in env }),
  cirrus: (env) => ({ defaultBranch: env.CIRRUS_DEFAULT_BRANCH }),
  drone: (env) => ({ defaultBranch: env.DRONE_REPO_BRANCH }),
  screwdriver: (env) =>
    env.SD_PULL_REQUEST
      ? { branch: env.PR_BRANCH_NAME?.replace(/^(?:origin|upstream)\//, '') }
      : { branch: withoutRemote(env.GIT_BRANCH) },
  semaphore: (env) => ({
    head: env.SEMAPHORE_GIT_PR_SHA,
    fromFork: differ(env.SEMAPHORE_GIT_PR_SLUG, env.SEMAPHORE_GIT_REPO_SLUG),
  }),
  travis: (env) => ({
    head: env.TRAVIS_PULL_REQUEST_SHA,
    fromFork: differ(env.TRAVIS_PULL_REQUEST_SLUG, env.TRAVIS_REPO_SLUG),
  }),
  woodpecker,
}
