import { expect, test } from 'vitest'
import { refusedPush } from '../../src/render/refused-push.js'
import { plain } from '../../src/render/text.js'

const declined = (...lines: string[]) =>
  [
    'remote: Resolving deltas: 100% (2/2)\r',
    ...lines.map((line) => `remote: ${line}        `),
    'To https://example.com/team/project',
    '!\t1234:refs/heads/topic\t[remote rejected] (protected branch hook declined)',
    '!\t5678:refs/heads/upper\t[remote rejected] (atomic transaction failed)',
    "error: failed to push some refs to 'https://example.com/team/project'",
  ].join('\n')
const PROTECTED = 'error: GH006: Protected branch update failed for refs/heads/topic.'
const WORKFLOW =
  'refusing to allow a GitHub App to create or update workflow `.github/workflows/ci.yml` without `workflows` permission'

test.each([
  { said: declined(PROTECTED, '- Cannot force-push to this branch'), remedy: 'fix-by: merge' },
  { said: declined(PROTECTED, 'Branches that are queued for merging cannot be updated.'), remedy: 'merge queue' },
  { said: declined(PROTECTED, '- Commits must have verified signatures.'), remedy: 'commit.gpgSign' },
  { said: declined(PROTECTED, '- Changes must be made through a pull request.'), remedy: 'bypass' },
  { said: declined('- Pushes can not update more than 5 branches or tags.'), remedy: 'Raise the limit' },
  { said: ` ! [remote rejected] 1234 -> topic (${WORKFLOW})`, remedy: 'may write workflows' },
  { said: "fatal: unable to access 'URL': The requested URL returned error: 403", remedy: 'contents: write' },
])('the remedy says "$remedy"', ({ said, remedy }) => {
  const refused = refusedPush(said, 'action')
  expect(plain(refused.remedy!)).toContain(remedy)
  expect(refused.isAboutAccess).toBe(remedy === 'contents: write')
})

test("the reason is the server's, without progress and without what git adds", () => {
  expect(refusedPush(declined(PROTECTED, '', '- Cannot force-push to this branch'), 'command').reason).toBe(
    'GH006: Protected branch update failed for refs/heads/topic; Cannot force-push to this branch',
  )
  expect(refusedPush(`!\t1234:refs/heads/topic\t[remote rejected] (${WORKFLOW})`, 'command').reason).toBe(WORKFLOW)
})

test("a reason that is not known is passed on in git's words, with no remedy", () => {
  expect(refusedPush('fatal: the remote end hung up unexpectedly\nhint: Try again.', 'command')).toEqual({
    reason: 'the remote end hung up unexpectedly',
    isAboutAccess: false,
  })
})

test("the command's user is not sent to a workflow's permissions", () => {
  const { remedy } = refusedPush('remote: Permission to team/project.git denied to someone.', 'command')
  expect(plain(remedy!)).toContain('signed in')
})
