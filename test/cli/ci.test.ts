import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readCiJob } from '../../src/cli/ci.js'
import { newDir } from '../support/process.js'

/** Variables as `NAME=value`, with spaces between them. */
const read = (variables: string, cwd = '.') =>
  readCiJob(Object.fromEntries(variables.split(/\s+/).map((each) => each.split('='))), cwd)

const GITLAB = 'GITLAB_CI=true CI_DEFAULT_BRANCH=trunk CI_COMMIT_SHA=built'
const REQUEST = `${GITLAB} CI_MERGE_REQUEST_ID=904 CI_MERGE_REQUEST_IID=4 CI_MERGE_REQUEST_PROJECT_ID=1
  CI_MERGE_REQUEST_SOURCE_BRANCH_NAME=topic CI_MERGE_REQUEST_TARGET_BRANCH_NAME=develop`
const AZURE = 'BUILD_BUILDURI=vstfs BUILD_SOURCEVERSION=built'
const JENKINS = 'JENKINS_URL=here GIT_COMMIT=built'

test.for([
  `${GITLAB} CI_COMMIT_REF_NAME=fix/a CI_COMMIT_BRANCH=fix/a`,
  `${AZURE} BUILD_SOURCEBRANCH=refs/heads/fix/a`,
  `${JENKINS} BRANCH_NAME=fix/a GIT_BRANCH=fix/a`,
  `${JENKINS} GIT_BRANCH=origin/fix/a`,
  'BITBUCKET_BUILD_NUMBER=1 BITBUCKET_BRANCH=fix/a BITBUCKET_COMMIT=built',
  'CIRCLECI=true CIRCLE_BRANCH=fix/a CIRCLE_SHA1=built CIRCLE_TAG= CIRCLE_PULL_REQUEST=',
  'BUILDKITE=true BUILDKITE_BRANCH=fix/a BUILDKITE_COMMIT=built BUILDKITE_PULL_REQUEST=false BUILDKITE_PULL_REQUEST_BASE_BRANCH=',
  'TRAVIS=true TRAVIS_BRANCH=fix/a TRAVIS_COMMIT=built TRAVIS_PULL_REQUEST=false TRAVIS_TAG=',
  'GITHUB_ACTIONS=true GITHUB_EVENT_NAME=push GITHUB_REF=refs/heads/fix/a GITHUB_SHA=built',
  'CODEBUILD_BUILD_ID=1 CODEBUILD_WEBHOOK_HEAD_REF=refs/heads/fix/a CODEBUILD_RESOLVED_SOURCE_VERSION=built',
  'CF_PAGES=1 CF_PAGES_BRANCH=fix/a CF_PAGES_COMMIT_SHA=built',
])("a branch's pipeline: %s", async (variables) => {
  const { branch, commit, pull } = await read(variables)
  expect({ branch, commit, pull }).toEqual({ branch: 'fix/a', commit: 'built' })
})

test.for([
  `${GITLAB} CI_COMMIT_REF_NAME=v1 CI_COMMIT_TAG=v1`,
  `${AZURE} BUILD_SOURCEBRANCH=refs/tags/v1`,
  `${JENKINS} BRANCH_NAME=v1 TAG_NAME=v1`,
  `${JENKINS} GIT_BRANCH=origin/tags/v1`,
  'BUILDKITE=true BUILDKITE_BRANCH=v1 BUILDKITE_TAG=v1',
  'TRAVIS=true TRAVIS_BRANCH=v1 TRAVIS_TAG=v1 TRAVIS_PULL_REQUEST=false',
  'GITHUB_ACTIONS=true GITHUB_EVENT_NAME=push GITHUB_REF=refs/tags/v1',
])("a tag's pipeline has no branch: %s", async (variables) => {
  const { branch, isTag } = await read(variables)
  expect({ branch, isTag }).toEqual({ isTag: true })
})

test.for<[string, object]>([
  [
    `${REQUEST} CI_MERGE_REQUEST_EVENT_TYPE=merged_result CI_MERGE_REQUEST_SOURCE_BRANCH_SHA=own CI_MERGE_REQUEST_SOURCE_PROJECT_ID=1`,
    { head: 'own', fromFork: false },
  ],
  [
    `${REQUEST} CI_MERGE_REQUEST_EVENT_TYPE=detached CI_MERGE_REQUEST_SOURCE_BRANCH_SHA= CI_MERGE_REQUEST_SOURCE_PROJECT_ID=2 CI_PROJECT_ID=2`,
    { head: 'built', fromFork: true, upstreamVariable: 'CI_MERGE_REQUEST_PROJECT_URL' },
  ],
  [
    `${AZURE} BUILD_SOURCEBRANCH=refs/pull/4/merge SYSTEM_PULLREQUEST_PULLREQUESTID=4 SYSTEM_PULLREQUEST_ISFORK=True
      SYSTEM_PULLREQUEST_SOURCEBRANCH=topic SYSTEM_PULLREQUEST_TARGETBRANCH=refs/heads/develop`,
    { isTestMerge: true, fromFork: true },
  ],
  [
    `${JENKINS} BRANCH_NAME=PR-4 CHANGE_ID=4 CHANGE_BRANCH=topic CHANGE_TARGET=develop`,
    { head: undefined, fromFork: false },
  ],
  [`${JENKINS} CHANGE_ID=4 CHANGE_BRANCH=topic CHANGE_TARGET=develop CHANGE_FORK=visitor`, { fromFork: true }],
  [`${JENKINS} ghprbPullId=4 ghprbSourceBranch=topic ghprbTargetBranch=develop ghprbActualCommit=own`, { head: 'own' }],
  [
    'BITBUCKET_BUILD_NUMBER=1 BITBUCKET_PR_ID=4 BITBUCKET_BRANCH=topic BITBUCKET_PR_DESTINATION_BRANCH=develop BITBUCKET_COMMIT=own',
    { head: 'own' },
  ],
  [
    `BUILDKITE=true BUILDKITE_PULL_REQUEST=4 BUILDKITE_BRANCH=visitor:topic BUILDKITE_PULL_REQUEST_BASE_BRANCH=develop
      BUILDKITE_REPO=git@example.com:team/project.git BUILDKITE_PULL_REQUEST_REPO=https://example.com/visitor/project`,
    { fromFork: true },
  ],
  [
    `TRAVIS=true TRAVIS_PULL_REQUEST=4 TRAVIS_BRANCH=develop TRAVIS_PULL_REQUEST_BRANCH=topic TRAVIS_PULL_REQUEST_SHA=own
      TRAVIS_REPO_SLUG=team/project TRAVIS_PULL_REQUEST_SLUG=team/project`,
    { head: 'own', fromFork: false },
  ],
  [
    `BUDDY_WORKSPACE_ID=1 BUDDY_EXECUTION_PULL_REQUEST_ID=pull/4 BUDDY_EXECUTION_PULL_REQUEST_HEAD_BRANCH=topic
      BUDDY_EXECUTION_PULL_REQUEST_BASE_BRANCH=develop`,
    {},
  ],
  [
    'DRONE=true DRONE_BUILD_EVENT=pull_request DRONE_PULL_REQUEST=4 DRONE_SOURCE_BRANCH=topic DRONE_TARGET_BRANCH=develop',
    { fromFork: undefined },
  ],
  ...['pull_request', 'pull_request_metadata', 'pull_request_closed'].map((event): [string, object] => [
    `CI=woodpecker CI_PIPELINE_EVENT=${event} CI_COMMIT_PULL_REQUEST=4 CI_COMMIT_BRANCH=develop
      CI_COMMIT_SOURCE_BRANCH=topic CI_COMMIT_TARGET_BRANCH=develop`,
    { closed: event.endsWith('closed') ? { isMerged: false } : undefined },
  ]),
  ['CIRCLECI=true CIRCLE_BRANCH=topic CIRCLE_PULL_REQUEST=example.com/pull/4', { target: undefined, fromFork: false }],
])('a pull request: %s', async ([variables, more]) => {
  expect(await read(variables)).toMatchObject({ branch: 'topic', pull: { number: 4, target: 'develop', ...more } })
})

test("a Gerrit change has a target and no branch, whatever Jenkins's own variables say", async () => {
  const change = `${JENKINS} GIT_BRANCH=origin/main GERRIT_BRANCH=main GERRIT_CHANGE_NUMBER=7 GERRIT_PATCHSET_REVISION=own`
  expect(await read(change)).toMatchObject({
    branch: undefined,
    pull: { number: 7, target: 'main', head: 'own', hasNoBranch: true, closed: undefined },
  })
  expect((await read(`${change} GERRIT_EVENT_TYPE=change-merged`)).pull?.closed).toEqual({ isMerged: true })
})

test("a merge train is a queue, and only a push's pipeline has a tip before it", async () => {
  const before = 'a'.repeat(40)
  const queueOf = async (type: string) => (await read(`${REQUEST} CI_MERGE_REQUEST_EVENT_TYPE=${type}`)).queue
  const beforeOf = async (source: string) =>
    (await read(`${GITLAB} CI_COMMIT_BRANCH=trunk CI_COMMIT_BEFORE_SHA=${before} CI_PIPELINE_SOURCE=${source}`)).before
  expect([await queueOf('merge_train'), await queueOf('merged_result')]).toEqual([{}, undefined])
  expect([await beforeOf('push'), await beforeOf('schedule')]).toEqual([before, undefined])
})

test('the default branch comes from the system that names it', async () => {
  expect(await read(GITLAB)).toMatchObject({ defaultBranch: 'trunk' })
})

test("GitHub's event names the head, and an event about another commit is refused", async () => {
  const dir = newDir()
  const side = (ref: string, owner: string) => ({ ref, sha: `${ref}-tip`, repo: { full_name: `${owner}/project` } })
  const on = (name: string, event: object) => {
    writeFileSync(join(dir, 'event'), JSON.stringify(event))
    return read(`GITHUB_ACTIONS=true GITHUB_EVENT_NAME=${name} GITHUB_EVENT_PATH=event GITHUB_REF=refs/heads/main`, dir)
  }
  const pull_request = { number: 4, head: side('main', 'visitor'), base: side('develop', 'team') }
  for (const name of ['pull_request', 'pull_request_review'])
    expect(await on(name, { pull_request })).toMatchObject({
      branch: 'main',
      pull: { number: 4, head: 'main-tip', target: 'develop', fromFork: true },
    })
  expect(await on('merge_group', { merge_group: { base_sha: 'tip' } })).toMatchObject({ queue: { base: 'tip' } })
  await expect(on('issue_comment', {})).rejects.toThrow('issue_comment')
  await expect(on('push', { deleted: true })).rejects.toThrow('deleted')
})

test.for(['HOME=here', 'CI=true', 'NETLIFY=true'])('with %s alone, the error names --fetch', async (variables) => {
  await expect(read(variables)).rejects.toThrow('--fetch')
})
