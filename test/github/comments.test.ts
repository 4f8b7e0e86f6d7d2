import { expect, test } from 'vitest'
import { Comments } from '../../src/github/comments.js'
import { COMMENT_MARKER } from '../../src/render/pull-request.js'
import { apiFor, MemoryAction } from '../support/action.js'
import { BROKEN_OFF, type Fault, type GitHub } from '../support/github.js'

const BODY = `${COMMENT_MARKER}\nNew words`

const newGitHub = async () => (await MemoryAction.on('main: A')).github
const comment = async (github: GitHub) => (await new Comments(apiFor(github), COMMENT_MARKER).change(1, BODY))?.()

test.for(['Bot', 'User'])("a %s finds its comment on a later page, and leaves others' copies alone", async (type) => {
  const github = await newGitHub()
  if (type === 'User') github.user = { login: 'release-account', type }
  const marked = (id: number, user: GitHub['user']) => ({ id: -id, number: 1, body: '<!-- git-parent -->\nOld', user })
  const others = Array.from({ length: 220 }, (_, at) => marked(at + 3, { login: 'visitor', type: 'User' }))
  github.comments = [...structuredClone(others), marked(1, github.user), marked(2, github.user)]
  await comment(github)
  expect(github.comments).toEqual([...others, expect.objectContaining({ id: -1, body: BODY })])
})

test.for<Fault>([{ status: 502 }, { status: 502, afterwards: true }, { ...BROKEN_OFF, afterwards: true }])(
  'a failed reply gives one comment, whether or not it was posted (%o)',
  async (fault) => {
    const github = await newGitHub()
    const faults = [fault]
    github.intercept = ({ isWrite }) => isWrite && faults.shift()
    await comment(github)
    expect(github.comments).toHaveLength(1)
  },
)

test('comments that cannot be read are not added to', async () => {
  const github = await newGitHub()
  github.intercept = ({ isWrite }) => !isWrite && BROKEN_OFF
  await expect(comment(github)).rejects.toThrow('broke off')
  expect(github.writes).toEqual([])
})
