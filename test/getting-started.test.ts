// Plays docs/getting-started.md against real git and the real Action, and holds the page to what they print.
// After a message has changed, `npx vitest run getting-started -u` writes the new output into the page.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { merge } from './support/fixed-pulls.js'
import type { Pull } from './support/github.js'
import { commentOn, type Event, Runner } from './support/job.js'

const PAGE = 'docs/getting-started.md'
/** The Action runs with the inputs of the README's workflow. */
const INPUTS = parse(/^```yaml\n([^]*?)^```/m.exec(readFileSync('README.md', 'utf8'))![1]).jobs.parent.steps[0].with
/** Every command has its own date, counted from here, so that commit ids are the same in every run. */
const START = Date.UTC(2026, 0, 5) / 1000

/** What a colleague does, by the page's `replay` comments. */
const COLLEAGUE: Record<string, string> = {
  'a colleague pushes': 'echo cents > prices.txt && git add . && git commit -m "Round prices to cents"',
  'a colleague adds to filters':
    'git switch filters && echo hint > hints.txt && git add . && git commit -m "Explain the filter" && git push && git switch main',
  'search is squashed': 'git merge --squash origin/search && git commit -m "Add a search box (#1)"',
  'a colleague pushes a conflict':
    'echo "filter by colour" > filters.txt && git add . && git commit -m "Add a colour filter"',
}

test('the story in "Getting started" happens as it is told', async () => {
  const runner = await Runner.on('main: A', { now: START, commits: { A: { subject: 'Open the shop' } } })
  const { repo, github } = runner
  const [you, colleague] = [repo.clone(), repo.clone()]
  let [clock, message] = [START, '']

  const type = (line: string, clone = you) => {
    const date = `${(clock += 600)} +0000`
    return clone.sh(`exec 2>&1; ${line}`, { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date, GIT_EDITOR: 'true' })
  }
  async function succeed(lines: string[], clone = you) {
    const { code, stdout } = await type(lines.join(' && '), clone)
    expect(code, stdout).toBe(0)
  }

  const pullOf = (branch: string) => github.pulls.find(({ head }) => head.ref === branch)!

  async function runAction(event: Event) {
    for (const { head, base } of github.pulls.filter(({ state }) => state === 'open'))
      [head.sha, base.sha] = [repo.id(head.ref), repo.id(base.ref)]
    const env = { GIT_COMMITTER_DATE: `${(clock += 600)} +0000` }
    const { errors, log } = await runner.run(event, INPUTS, { checkout: 'none', env })
    message = errors[0] ?? log.match(/^Fixed .*/gm)?.join('\n') ?? log
    return errors
  }

  const onPull = (action: string, pull: Pull) =>
    runAction({ name: 'pull_request', payload: { action, pull_request: pull } })

  /** What happens on GitHub, by the page's `replay` comments. */
  const ON_GITHUB: Record<string, () => unknown> = {
    'you open a pull request': async () =>
      expect(await onPull('opened', github.open('search', 'main'))).toHaveLength(1),
    'you comment /rebase': async () => {
      expect(await runAction(commentOn(pullOf('search')))).toEqual([])
      expect(github.statuses.at(-1)).toMatchObject({ sha: repo.id('search'), state: 'success' })
    },
    'you open one for filters': () => github.open('filters', 'search'),
    'search is squashed': async () => {
      const pull = pullOf('search')
      pull.head.sha = repo.id('search')
      merge(runner, pull)
      expect(await onPull('closed', pull)).toEqual([])
    },
  }

  async function happen(cue: string) {
    expect([...Object.keys(COLLEAGUE), ...Object.keys(ON_GITHUB)]).toContain(cue)
    if (cue in COLLEAGUE) await succeed(['git pull --ff-only', COLLEAGUE[cue], 'git push origin main'], colleague)
    await ON_GITHUB[cue]?.()
  }

  /** Resolves to what the block should hold. Only `console` blocks show output, since git's own varies by version. */
  async function play(language: string, body: string) {
    if (language === 'text') return `${message.trimEnd()}\n`
    if (language === 'console') {
      let transcript = ''
      for (const [prompt, line] of body.matchAll(/^\$ (.*)\n/gm)) transcript += prompt + (await type(line)).stdout
      return `${transcript.trimEnd()}\n`
    }
    await succeed(body.trimEnd().split('\n'))
    return body
  }

  let played = ''
  for (const part of readFileSync(PAGE, 'utf8').split(/(^<!-- replay: .* -->$|^```\w+\n[^]*?^```$)/m)) {
    const [, cue] = /^<!-- replay: (.*) -->$/.exec(part) ?? []
    const [, language, body] = /^```(\w+)\n([^]*)```$/.exec(part) ?? []
    if (cue) await happen(cue)
    played += language ? `\`\`\`${language}\n${await play(language, body)}\`\`\`` : part
  }

  await expect(played).toMatchFileSnapshot(`../${PAGE}`)
  expect(repo.git('log', '--format=%s', 'main..filters')).toBe('Sort by price\nExplain the filter\nAdd a price filter')
  expect(repo.git('show', 'filters:search.txt', 'filters:filters.txt').split('\n')).toEqual([
    'find by name or brand',
    'filter by colour',
    'filter by price',
  ])
})
