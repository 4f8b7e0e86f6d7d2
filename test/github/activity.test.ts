import { expect, test } from 'vitest'
import { pushRecordOf } from '../../src/github/activity.js'
import { apiFor, MemoryAction } from '../support/action.js'
import { BROKEN_OFF, REFUSAL } from '../support/github.js'

const id = (digit: number) => String(digit).repeat(40)

/** Each row is a type, and the digits of the ids before and after. They are a second apart. */
async function recorded(...rows: [string, number, number][]) {
  const { github } = await MemoryAction.on('main: A')
  github.activity = rows.map(([activity_type, before, after], at) => {
    const timestamp = new Date(at * 1000).toISOString()
    return { ref: 'refs/heads/topic', activity_type, before: id(before), after: id(after), timestamp }
  })
  return { github, ...pushRecordOf(apiFor(github)) }
}

test('the record runs from the last creation of the name, oldest first', async () => {
  const { reflogOf } = await recorded(
    ['branch_creation', 0, 1],
    ['branch_deletion', 1, 0],
    ['branch_creation', 0, 2],
    ['force_push', 2, 3],
    ['pr_merge', 3, 4],
  )
  expect(await reflogOf('topic')).toEqual({
    keptBy: 'GitHub',
    updates: [
      { kind: 'creation', after: id(2), at: 2 },
      { kind: 'push', before: id(2), after: id(3), at: 3, isFastForward: false },
      { kind: 'push', before: id(3), after: id(4), at: 4, isFastForward: true },
    ],
  })
})

test('forced pushes are asked for alone, and the recent tips of every branch at once', async () => {
  const { github, forcePushesTo, recentTips } = await recorded(['push', 1, 2], ['force_push', 2, 3], ['push', 3, 4])
  github.activity.push({ ...github.activity[0], ref: 'refs/heads/other', before: id(4), after: id(5) })
  expect((await forcePushesTo('topic'))?.updates).toMatchObject([{ before: id(2), after: id(3) }])
  const tips = await recentTips()
  expect([tips.get(id(1)), tips.get(id(4)), github.seen.length]).toEqual([['topic'], ['other', 'topic'], 2])
})

test('a deletion ends it even where the creation is missing', async () => {
  const { reflogOf } = await recorded(['push', 1, 2], ['branch_deletion', 2, 0], ['push', 3, 4])
  expect((await reflogOf('topic'))?.updates).toMatchObject([{ after: id(4) }])
})

test('one that is empty, refused, broken or garbled is absent', async () => {
  const { github, reflogOf } = await recorded(['branch_creation', 0, 1])
  expect(await reflogOf('other')).toBeUndefined()
  const garbled = { status: 200, body: '[{"ref":"refs/heads/topic"}]' }
  for (const fault of [REFUSAL, BROKEN_OFF, garbled]) {
    github.intercept = () => fault
    expect(await reflogOf('topic')).toBeUndefined()
  }
})

test('a branch takes two pages at most, and a run twenty requests', async () => {
  const { github, reflogOf } = await recorded(
    ...Array.from({ length: 250 }, (): [string, number, number] => ['push', 1, 2]),
  )
  expect((await reflogOf('topic'))?.updates).toHaveLength(200)
  await Promise.all(Array.from({ length: 30 }, (_, at) => reflogOf(`other-${at}`)))
  expect(github.seen).toHaveLength(20)
})
