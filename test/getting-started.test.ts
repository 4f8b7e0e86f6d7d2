// Plays docs/getting-started.md against real git and the real Action, and holds the page to what they print.
// After a message has changed, `npx vitest run getting-started -u` writes the new output into the page.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Runner } from './support/job.js'

const PAGE = 'docs/getting-started.md'
/** Every command has its own date, counted from here, so that commit ids are the same in every run. */
const START = Date.UTC(2026, 0, 5) / 1000

/** What happens elsewhere, by the page's `replay` comments. */
const COLLEAGUE: Record<string, string> = {
  'a colleague pushes': 'echo cents > prices.txt && git add . && git commit -m "Round prices to cents"',
  'a colleague adds to filters':
    'git switch filters && echo hint > hints.txt && git add . && git commit -m "Explain the filter" && git push && git switch main',
  'search is squashed':
    'git merge --squash origin/search && git commit -m "Add a search box (#1)" && git push origin :search',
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

  async function happen(cue: string) {
    if (cue === 'the check runs') {
      const { errors, log } = await runner.pullRequest(github.open('search', 'main'), {}, { checkout: 'none' })
      message = errors[0] ?? log.slice(log.indexOf("'search'"))
    } else if (cue === 'you paste the commands') await succeed(message.match(/(?<=^ +)git .*/gm) ?? ['false'])
    else await succeed(['git pull --ff-only', COLLEAGUE[cue], 'git push origin main'], colleague)
  }

  /** Resolves to what the block should hold. Only `console` blocks show output, since git's own varies by version. */
  async function play(language: string, body: string) {
    if (language === 'text') return `${message.trimEnd()}\n`
    if (language === 'console') {
      let transcript = ''
      for (const [prompt, line] of body.matchAll(/^\$ (.*)\n/gm)) transcript += prompt + (await type(line)).stdout
      return `${transcript.trimEnd()}\n`
    }
    if (language === 'yaml') {
      mkdirSync(join(you.dir, '.github/workflows'), { recursive: true })
      writeFileSync(join(you.dir, '.github/workflows/parent.yml'), body)
    } else if (!body.startsWith('npm install')) await succeed(body.trimEnd().split('\n'))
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
