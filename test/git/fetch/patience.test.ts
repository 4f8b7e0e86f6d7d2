import { setTimeout as delay } from 'node:timers/promises'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Remote } from '../../../src/git/fetch/remote.js'
import { routeTo } from '../../../src/git/fetch/route.js'
import { Commits } from '../../../src/graph/commits.js'
import { run } from '../../support/process.js'
import { gitIn, noWait } from '../../support/remote.js'
import { Repo } from '../../support/repo.js'
import { type Exchange, smartHttp } from '../../support/servers.js'

const repo = new Repo('main: A B')
const configOf = (settings: string[]) => settings.map((setting) => setting.split('=') as [string, string])

test.for<[string[], object, number | undefined]>([
  [[], {}, 25],
  [['http.lowSpeedLimit=1k', 'http.lowSpeedTime=600'], {}, undefined],
  [['http.lowSpeedLimit=1k'], { GIT_HTTP_LOW_SPEED_TIME: '600' }, undefined],
  [['http.lowSpeedLimit=0'], {}, undefined],
  [['http.lowSpeedLimit=1k'], {}, 25],
  [[], { GIT_HTTP_LOW_SPEED_TIME: '90' }, 90],
  [['http.https://example.com.lowSpeedTime=90'], {}, 90],
  [['http.https://example.org.lowSpeedLimit=1', 'http.https://example.org.lowSpeedTime=90'], {}, 25],
])('under %j and %j, we bear a silence for %s s', async ([settings, env, seconds]) => {
  const git = gitIn(repo.dir, env).withConfig(configOf(settings))
  const { patience } = await routeTo(git, 'https://dev:hush@example.com/project', () => undefined)
  expect(patience.silentSeconds).toBe(seconds)
})

/** Fetches from a server that does `prepare` between the start of its reply and the pack. */
async function fetchAfter(protocol: 0 | 2, prepare: (exchange: Exchange) => Promise<unknown>, ...settings: string[]) {
  const server = await smartHttp(protocol, async (exchange) => {
    const { reply, response } = exchange
    const pack = reply.indexOf('\x01PACK') - 4
    if (pack < 0) return response.end(reply)
    response.write(reply.subarray(0, pack))
    await prepare(exchange)
    response.end(reply.subarray(pack))
  })
  const said: string[] = []
  const log = (line: string) => void said.push(line)
  const remote = new Remote(gitIn('.').withConfig(configOf(settings)), {
    url: server.urlOf(repo.dir),
    inherited: [],
    log,
    wait: noWait,
  })
  const commits = new Commits()
  await remote.fetchCommits([repo.id('B')], 2, commits).finally(() => remote.close())
  return { commits: commits.size, said }
}

describe.for([2, 0] as const)('under protocol v%i, on a clock that the server moves', (protocol) => {
  const stopClock = () => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const silence = async () => vi.advanceTimersByTime(26_000)
  afterEach(() => void vi.useRealTimers())

  test('keepalives are no silence, and the user is told of the wait', async () => {
    stopClock()
    const keepAlive = async ({ response }: Exchange) => {
      for (let second = 0; second < 32; second++) {
        response.write('0005\x01')
        // Git gets time to pass it on, and more of it on a busy machine.
        await Promise.all([delay(10), run('true', [])])
        vi.advanceTimersByTime(1000)
      }
    }
    expect(await fetchAfter(protocol, keepAlive)).toEqual({
      commits: 2,
      said: [15, 30].map((seconds) => `Still waiting for the server, after ${seconds} s.`),
    })
  })

  test('silence is given up after a second try, unless the user has set limits', async () => {
    stopClock()
    await expect(fetchAfter(protocol, silence)).rejects.toThrow(/25 s without a byte.*http\.lowSpeedTime/)
    const patient = await fetchAfter(protocol, silence, 'http.lowSpeedLimit=1', 'http.lowSpeedTime=600')
    expect(patient.commits).toBe(2)
  })
})

test("the user's own limits end a stall", async () => {
  const forEver = () => new Promise(() => undefined)
  await expect(fetchAfter(2, forEver, 'http.lowSpeedLimit=100k', 'http.lowSpeedTime=1')).rejects.toThrow('too slow')
})
