// The files, and parts of files, that repeat the one definition of the settings, the outputs and the command's help.
import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { stringify } from 'yaml'
import { type CommandName, OWN_FLAGS, SETTINGS_AS_FLAGS } from '../src/cli/flags.js'
import { CLOSING, entriesFor, type Entry, exitEntries, PAGES, PURPOSE } from '../src/cli/help.js'
import { codeBlock, table } from '../src/render/markdown.js'
import { OUTPUTS } from '../src/report.js'
import { ACTION, type Definition, type Definitions, kebabCase, POLICY, TARGET } from '../src/settings/definitions.js'
import { PRESET_LINES } from '../src/settings/rules.js'

const NOTICE = 'Written by "npm run generate". Change the definitions in src/ instead.'

const mapped = <T, U>(record: Readonly<Record<string, T>>, change: (value: T, key: string) => U): Record<string, U> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [kebabCase(key), change(value, key)]))

const described = ({ description, default: fallback }: Definition): string =>
  fallback === undefined ? description : `${description} Default: \`${fallback}\`.`

function actionManifest(): string {
  const manifest = {
    name: 'git-parent',
    description: "Find a branch's parent, say whether it is rebased on it, and gate merges on that.",
    branding: { icon: 'git-branch', color: 'green' },
    inputs: {
      // The runner would pass a default as if the user had, and so override the settings file.
      ...mapped({ ...POLICY, ...TARGET }, (definition) => ({ description: described(definition) })),
      ...mapped<Definition, object>(ACTION, ({ description, default: fallback }) => ({
        description,
        default: fallback,
      })),
    },
    outputs: mapped(OUTPUTS, (description) => ({ description })),
    runs: { using: 'node24', main: 'dist/action/index.js' },
  }
  return `# ${NOTICE}\n${stringify(manifest, { lineWidth: 0 })}`
}

const settingsSchema = (): string =>
  JSON.stringify({
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTICE,
    title: 'git-parent settings',
    type: ['object', 'null'],
    additionalProperties: false,
    properties: {
      ...mapped<Definition, object>(POLICY, (definition) => ({
        description: described(definition),
        ...definition.kind.schema,
      })),
      ...mapped({ ...TARGET, ...ACTION }, () => ({
        description: 'No effect here. It belongs under `with:` in the workflow.',
        deprecated: true,
      })),
    },
  })

function manPage(): string {
  const roff = (text: string): string =>
    `\\&${text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replaceAll("'", '\\(aq')}`
  const pages = Object.entries(PAGES) as [CommandName, (typeof PAGES)[CommandName]][]
  const titleOf = (command: CommandName): string => (command === 'parent' ? 'git parent' : `git parent ${command}`)
  const contents: [string, readonly Entry[]][] = [
    ['Commands', pages.flatMap(([, { usage }]) => usage)],
    ...pages.map(([command]): [string, Entry[]] => [`Options of ${titleOf(command)}`, entriesFor(command, OWN_FLAGS)]),
    ['Settings', entriesFor('check', SETTINGS_AS_FLAGS)],
    ['Examples', pages.flatMap(([, { examples }]) => examples)],
    [
      'Exit status',
      pages.map(([command, page]) => [
        titleOf(command),
        exitEntries(page)
          .map((entry) => entry.join(': '))
          .join(' '),
      ]),
    ],
  ]
  const sections = contents.flatMap(([title, entries]) => [
    `.SH "${title.toUpperCase()}"`,
    ...entries.flatMap(([term, meaning]) => ['.TP', `\\fB${roff(term)}\\fR`, roff(meaning)]),
  ])
  const heading = [
    `.\\" ${NOTICE}`,
    '.TH GIT\\-PARENT 1 "" "git\\-parent" "Git Manual"',
    '.nh',
    '.ad l',
    '.SH NAME',
    `git\\-parent \\- ${PURPOSE}`,
  ]
  return [...heading, ...sections, '.SH NOTES', roff(CLOSING), ''].join('\n')
}

const settingsTable = (definitions: Definitions): string =>
  table(
    ['Setting', 'Default', 'Meaning'],
    Object.entries(definitions).map(([key, { description, default: fallback }]) => [
      `\`${kebabCase(key)}\``,
      fallback === undefined ? '' : `\`${fallback}\``,
      description,
    ]),
  )

const TABLES: Readonly<Record<string, string>> = {
  policy: settingsTable(POLICY),
  target: settingsTable(TARGET),
  action: settingsTable(ACTION),
  presets: codeBlock(
    'text',
    Object.entries(PRESET_LINES)
      .map(([name, lines]) => [`# ${name}`, ...lines].join('\n'))
      .join('\n\n'),
  ),
  outputs: table(
    ['Output', 'Value'],
    Object.entries(OUTPUTS).map(([key, description]) => [`\`${kebabCase(key)}\``, description]),
  ),
}

const withTables = (path: string): string =>
  readFileSync(path, 'utf8').replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start: string, name: string, end: string) => `${start}\n\n${TABLES[name]}\n\n${end}`,
  )

/** Each path with the text that it should hold. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const formatted = async (filepath: string, text: string): Promise<[string, string]> => [
    filepath,
    await format(text, { ...(await resolveConfig(filepath)), filepath }),
  ]
  return new Map([
    await formatted('action.yml', actionManifest()),
    await formatted('schema/git-parent.schema.json', settingsSchema()),
    await formatted('docs/reference.md', withTables('docs/reference.md')),
    ['man/git-parent.1', manPage()],
  ])
}
