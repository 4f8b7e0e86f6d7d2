// `--fetch` from a depth-1 clone against real servers, held against what a full clone says.
import { cpSync, readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { pktLine } from '../../src/git/fetch/pkt-line.js'
import { git, newDir } from '../support/process.js'
import { reportIn } from '../support/remote.js'
import { Repo } from '../support/repo.js'
import { dumbHttp, gitDaemon, type GitServer, openSsh, programFor, smartHttp } from '../support/servers.js'

/** Sets the first and the last line of one file. */
const edit = (first: string, last: string) => ({ files: { 'src/deep/a.txt': `${first}\n\n\n\n${last}\n` } })
const repo = new Repo(
  `main:    A B C
   develop: B D E F
   topic:   D X Y
   -:       D P Q R`,
  { commits: { A: edit('a', 'a'), E: edit('e', 'a'), X: edit('x', 'a'), P: edit('a', 'p') } },
)
repo.git('update-ref', 'refs/pull/1/head', repo.id('R'))
repo.git('update-server-info')

const copyOf = (dir: string, copy = newDir()) => (cpSync(dir, copy, { recursive: true }), copy)

function servedWith(...settings: string[]) {
  const dir = copyOf(repo.dir)
  git(dir, ['config', '--remove-section', 'uploadpack'])
  for (const setting of settings) git(dir, ['config', ...setting.split('=')])
  return dir
}
const [DEFAULTS, FILTERS] = [servedWith(), servedWith('uploadpack.allowFilter=true')]

const [full, shallow] = [repo.clone('topic'), repo.clone('topic', '--depth=1')]
full.git('fetch', 'origin', 'refs/pull/1/head')
shallow.git('fetch', '--depth=1', 'origin', 'refs/pull/1/head')

/** Both need the files. The pull request is on no branch, so a server that sends only tips has to be asked for its ref. */
const QUESTIONS = {
  branch: { require: 'no-conflicts' },
  pull: { require: 'no-conflicts', branch: repo.id('R') },
}
/** The words and the fix differ, since they name the clone's own refs. */
const factsOf = (report: object) => ({ ...report, reasons: undefined, fixCommand: undefined })
const expected = {
  branch: factsOf(await reportIn(full.dir, QUESTIONS.branch)),
  pull: factsOf(await reportIn(full.dir, QUESTIONS.pull)),
}

/** Resolves to what the user was told on the way. */
async function compare({ urlOf, env }: GitServer, served: string, asked: keyof typeof QUESTIONS) {
  const dir = copyOf(shallow.dir)
  git(dir, ['remote', 'set-url', 'origin', urlOf(served)])
  const files = () => readdirSync(dir, { recursive: true }).sort()
  const [before, notices] = [files(), new Set<string>()]
  const live = { onNotice: (line: string) => void notices.add(line) }
  const report = await reportIn(dir, QUESTIONS[asked], { env, live })
  expect(factsOf(report), report.reasons.verdict).toEqual(expected[asked])
  expect(files()).toEqual(before)
  return [...notices].join('\n')
}

test('the full clone has an answer to hold the others against', () => {
  expect(expected).toMatchObject({
    branch: { parent: 'develop', ahead: 2, behind: 2, violations: ['no-conflicts'] },
    pull: { parent: 'develop', ahead: 3, behind: 2, passed: true },
  })
})

const sshd = programFor('the comparison with OpenSSH', 'sshd', 'openssh-server')

describe.for<[string, (() => Promise<GitServer>) | undefined, boolean]>([
  ['OpenSSH with protocol v2', sshd === undefined ? undefined : () => openSsh(sshd, 2), true],
  ['OpenSSH with protocol v0', sshd === undefined ? undefined : () => openSsh(sshd, 0), false],
  ['git daemon', gitDaemon, true],
  ['smart HTTP with protocol v2', () => smartHttp(2), true],
  ['smart HTTP with protocol v0', () => smartHttp(0), false],
  ['dumb HTTP', dumbHttp, false],
])('%s', ([, start, sendsAnyCommit]) => {
  let server: Promise<GitServer> | undefined
  const told = async (served: string, asked: 'branch' | 'pull') => compare(await (server ??= start!()), served, asked)
  test.skipIf(!start)("with git's defaults", async () => {
    expect(await told(DEFAULTS, 'pull')).toMatch(sendsAnyCommit ? /takes no filter/ : /only whole branches/)
  })
  test.skipIf(!start)('with filters', async () => {
    expect(await told(FILTERS, 'branch')).toMatch(sendsAnyCommit ? /^$/ : /only whole branches/)
  })
})

describe.for([
  ['in a conversation', () => smartHttp()],
  ['under git fetch', gitDaemon],
] as const)('a filter that is offered and then refused, %s', ([, start]) => {
  test.for([
    ['uploadpackfilter.tree.allow=false', /without their folders/],
    ['uploadpackfilter.allow=false', /^The server takes no filter.*$/],
  ] as const)('%s', async ([setting, told]) => {
    expect(await compare(await start(), servedWith('uploadpack.allowFilter=true', setting), 'branch')).toMatch(told)
  })
})

test('a complete clone gets what is new from a dumb server, which it asks with no depth', async () => {
  const origin = new Repo('main: A \n topic: A X')
  const clone = origin.clone('topic')
  origin.draw('main: A B C').git('update-server-info')
  clone.git('remote', 'set-url', 'origin', (await dumbHttp()).urlOf(origin.dir))
  const report = await reportIn(clone.dir, { require: 'no-conflicts' }, { live: {} })
  expect(report).toMatchObject({ parent: 'main', behind: 2, passed: true })
})

test('a clone without files gets them from a dumb server with the commits, and never one by one', async () => {
  const origin = new Repo('main: A \n topic: A X', { commits: { A: edit('a', 'a'), X: edit('x', 'a') } })
  const clone = origin.clone('topic', '--filter=blob:none')
  origin.draw('main: A B', { B: edit('b', 'a') }).git('update-server-info')
  clone.git('remote', 'set-url', 'origin', (await dumbHttp()).urlOf(origin.dir))
  const report = await reportIn(clone.dir, { require: 'no-conflicts' }, { live: {} })
  expect(report).toMatchObject({ violations: ['no-conflicts'] })
})

test("JGit's words for a filter that it refuses, and for a commit that no ref points at", async () => {
  const tips = repo.git('for-each-ref', '--format=%(objectname)')
  const server = await smartHttp(2, ({ request, reply, response }) => {
    const hidden = [...request.matchAll(/want (\w+)/g)].find(([, id]) => !tips.includes(id))?.[1]
    const refusal = hidden ? `want ${hidden} not valid` : /filter tree/.test(request) && 'Invalid filter: tree:0'
    response.end(refusal ? pktLine(`ERR ${refusal}`) : reply)
  })
  expect(await compare(server, FILTERS, 'pull')).toMatch(/only whole branches/)
})
