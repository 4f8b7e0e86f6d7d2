import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { parseAction } from '@actions/workflow-parser/actions/action-parser'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { generatedFiles } from '../scripts/generated.js'
import { ALL_FLAGS, OWN_FLAGS, spellingOf } from '../src/cli/flags.js'
import { CRITERIA } from '../src/parent/criteria.js'
import { ACTION, POLICY, TARGET } from '../src/settings/definitions.js'
import { parseSettingsFile } from '../src/settings/yaml.js'
import { resolve } from '../src/settings/settings.js'
import { layerOf } from '../src/settings/source.js'
import { REQUIREMENTS, STATUSES } from '../src/terms.js'

const read = (path: string) => readFileSync(path, 'utf8')
const inFolder = (dir: string, ending: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(dir, name))
const yamlIn = (page: string) => [...read(page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text)

const PAGES = ['README.md', ...inFolder('docs', '.md')]
const WORKFLOWS = [
  ...PAGES.flatMap((page) =>
    yamlIn(page)
      .filter((text) => /^jobs:/m.test(text))
      .map((content, at) => ({ name: `${page} ${at + 1}.yml`, content })),
  ),
  ...inFolder('.github/workflows', '.yml').map((name) => ({ name, content: read(name) })),
]
const manifest = parse(read('action.yml'))

test('what is generated from the definitions is fresh', async () => {
  for (const [path, text] of await generatedFiles())
    expect(read(path), `Run "npm run generate" for ${path}.`).toBe(text)
})

test('action.yml is valid, and gives no default that would override the settings file', () => {
  expect(
    parseAction(
      { name: 'action.yml', content: read('action.yml') },
      new NoOperationTraceWriter(),
    ).context.errors.getErrors(),
  ).toEqual([])
  expect(Object.keys(manifest.inputs).filter((name) => 'default' in manifest.inputs[name])).toEqual([
    'path',
    'token',
    'fetch',
    'deepen-workspace',
    'diff-since',
    'comment',
    'recheck',
    'fix-when',
    'fix-limit',
  ])
})

test.each(WORKFLOWS)('$name is valid, and uses the Action as it is', async (file) => {
  expect(parseWorkflow(file, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([])
  const { jobs, permissions } = parse(file.content)
  const steps = Object.values<{ steps: { id?: string; uses?: string; with?: object }[] }>(jobs).flatMap(
    (job) => job.steps,
  )
  const ours = steps.filter(({ uses }) => uses === './' || uses?.includes('git-parent'))
  for (const { with: inputs = {} } of ours) {
    expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)))
    const values = await resolve({ ...POLICY, ...TARGET, ...ACTION }, [
      layerOf(Object.entries(inputs).map(([name, value]) => [name, String(value)])),
    ])
    const fixes = values.fixWhen.length > 0 || values.fixLabel !== undefined
    const writesOnPulls = fixes || values.comment || values.label !== undefined
    expect(permissions).toEqual({
      contents: fixes ? 'write' : 'read',
      actions: values.diffSince === 'last-success' ? 'read' : undefined,
      'pull-requests': writesOnPulls ? 'write' : 'read',
      statuses: values.statusContext && 'write',
    })
  }
  for (const [, id, output] of file.content.matchAll(/steps\.(\w+)\.outputs\.([\w-]+)/g))
    if (ours.some((step) => step.id === id)) expect(manifest.outputs).toHaveProperty([output])
    else expect(steps.map((step) => step.id)).toContain(id)
})

test.each(WORKFLOWS)('$name loses no run that a required status waits for', ({ content }) => {
  const { on, concurrency, jobs } = parse(content)
  // GitHub disables the whole file of a schedule after 60 quiet days.
  if (on.schedule) expect(Object.keys(on).filter((event) => event !== 'workflow_dispatch')).toEqual(['schedule'])
  // A run whose job is skipped still displaces the one that waits in the workflow's group.
  if (concurrency) expect(Object.values<{ if?: string }>(jobs).filter((job) => job.if)).toEqual([])
})

const SETTINGS_FILES = ['docs/reference.md', 'docs/teams.md'].flatMap(yamlIn).filter((text) => !/^jobs:/m.test(text))

test.each(SETTINGS_FILES)('the settings file %# is valid, and sets something', async (text) => {
  const { layer, warnings } = parseSettingsFile({ name: 'example', bytes: Buffer.from(text) })
  expect(warnings).toEqual([])
  expect(JSON.stringify(await resolve(POLICY, [layer]))).not.toBe(JSON.stringify(await resolve(POLICY, [])))
})

/** A test plays this page, and writes what the command and the Action print into it. */
const REPLAYED = join('docs', 'getting-started.md')
const USERS_PAGES = PAGES.filter((page) => !/architecture|benchmarks/.test(page))
const GITHUBS_WORDS = ['Update branch', 'Require branches to be up to date before merging']

test('every message that the manual quotes is in the source', () => {
  const source = inFolder('src', '.ts').map(read).join('\n')
  const prose = USERS_PAGES.map((page) => read(page).replace(/^```[^]*?^```|`.*?`|<img .*>/gm, '')).join('\n')
  const quoted = [...prose.matchAll(/"(.+?)"/g)].map(([, words]) => words)
  expect(quoted.length).toBeGreaterThan(15)
  expect(quoted.filter((words) => !source.includes(words) && !GITHUBS_WORDS.includes(words))).toEqual([])
})

test('only the page that is replayed shows what a command prints', () => {
  expect(USERS_PAGES.filter((page) => /^```console/m.test(read(page)))).toEqual([REPLAYED])
})

test('every flag is in the manual, and the manual gives the command no other', () => {
  const manual = PAGES.map(read).join('\n')
  const typed = [...manual.matchAll(/git parent ((?:[\w-]+ )*--[\w -]+)/g)].flatMap(([, words]) =>
    words.split(' ').filter((word) => /^--\w/.test(word)),
  )
  expect(typed.filter((word) => !ALL_FLAGS.some(({ name }) => word === `--${name}`))).toEqual([])
  expect(OWN_FLAGS.map(spellingOf).filter((flag) => !manual.includes(flag))).toEqual([])
})

test('every status, requirement and criterion has its row', () => {
  for (const name of [...STATUSES, ...REQUIREMENTS]) expect(read('docs/reference.md')).toContain(`| \`${name}\``)
  for (const { name } of CRITERIA) expect(read('docs/ranking.md')).toContain(`| \`${name}\``)
})

test('every link to a page, a heading or a picture leads somewhere', () => {
  const fromPages = PAGES.flatMap((page) =>
    [...read(page).matchAll(/(?:\]\(|src=")(?!http)([^)#"]*)(?:#([^)]+))?[)"]/g)].map(([, path, anchor]) => [
      path ? join(dirname(page), path) : page,
      anchor,
    ]),
  )
  const fromCode = [
    'action.yml',
    'eslint.config.js',
    ...inFolder('man', '.1'),
    ...inFolder('src', '.ts'),
    ...inFolder('bench', '.ts'),
  ].flatMap((file) =>
    [...read(file).matchAll(/(docs\/[\w-]+\.md)(?:#([\w-]+))?/g)].map(([, path, anchor]) => [path, anchor]),
  )
  const links = [...fromPages, ...fromCode]
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  expect(links.filter(([path, anchor]) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor)))).toEqual(
    [],
  )
})
