import { readFileSync } from 'node:fs'
import { Ajv } from 'ajv'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { SettingError } from '../../src/errors.js'
import { parseSettingsFile } from '../../src/settings/yaml.js'
import { layerOfOptions } from '../../src/settings/options.js'
import { compilePattern } from '../../src/settings/patterns.js'
import { resolveSettings, type Settings } from '../../src/settings/settings.js'
import { layerOf } from '../../src/settings/source.js'
import { cases } from '../support/random.js'

const fromInputs = (inputs: Record<string, string>) => resolveSettings(layerOf(Object.entries(inputs)))
const fromFile = async (content: string | Buffer) =>
  resolveSettings(parseSettingsFile({ name: 'parent.yml', bytes: Buffer.from(content) }).layer)
const gist = ({ rules, require, baseBranch, helpText }: Settings) => [
  rules.map(({ pattern, parents }) => [pattern.text, ...parents.texts]),
  require,
  baseBranch,
  helpText,
]

describe('a file gives the same settings however it was saved', () => {
  const clean = 'rules: |\n  fix/*: main 1.10\nrequire: rebased linear\nbase-branch: 1.10\nhelp-text: Voilà\n'
  const structured =
    'rules:\n  fix/*: [main, 1.10]\nrequire:\n  - linear\n  - rebased\nbase-branch: 1.10\nhelp-text: Voilà\n'
  const expected = [[['fix/*', 'main', '1.10']], ['rebased', 'linear'], '1.10', 'Voilà']
  test.each<[string, string | Buffer]>([
    ['clean', clean],
    ['as maps and lists', structured],
    ['with a byte-order mark and CRLF', `\ufeff${clean.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['as big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['as Latin-1', Buffer.from(clean, 'latin1')],
    ['as UTF-8 with one line of Latin-1', Buffer.concat([Buffer.from('# règles\n', 'latin1'), Buffer.from(clean)])],
    ['with tabs', structured.replaceAll('  ', '\t')],
    ['in other letter case', clean.replace('require: rebased', 'Require: REBASED,')],
  ])('%s', async (_, content) => expect(gist(await fromFile(content))).toEqual(expected))

  test('and so do options', async () => {
    const options = {
      rules: { 'fix/*': ['main', '1.10'] },
      require: ['linear', 'rebased'],
      baseBranch: '1.10',
      helpText: 'Voilà',
    }
    expect(gist(await resolveSettings(layerOfOptions(options)))).toEqual(expected)
  })

  test('the schema takes what the reader takes, and no unknown key', () => {
    const isValid = new Ajv({ allowUnionTypes: true }).compile(
      JSON.parse(readFileSync('schema/git-parent.schema.json', 'utf8')),
    )
    expect([clean, structured, 'requires: linear', 'max-behind: -1'].map((text) => isValid(parse(text)))).toEqual([
      true,
      true,
      false,
      false,
    ])
  })
})

test.each([
  ['requires: linear', "parent.yml:1: 'requires' is not a setting. Did you mean 'require'?"],
  ['\nrequire:\n  - rebsed', "parent.yml:3: require: 'rebsed' is not known. Did you mean 'rebased'?"],
  ['rules: gitflow', "Did you mean 'git-flow'?"],
  ['rules: |\n  a: b\n  ^(c: d', "parent.yml:3: rules: the pattern '^(c' is not valid"],
  ['ignore: **/x', 'put quotes around a pattern'],
  ['max-behind: 1.5', "'1.5' is not a whole number"],
  ['require: none linear', "'none' stands beside 'linear'"],
  ['exempt: a\nexempt: b', "parent.yml:2: 'exempt' is set twice"],
  [`rules: |\n${'  a: b\n'.repeat(1001)}`, 'over 1000 rules'],
])('a mistake is named: %#', (content, message) => expect(fromFile(content)).rejects.toThrow(message))

test("an Action's input in the file gets a warning", async () => {
  const { warnings } = parseSettingsFile({ name: 'parent.yml', bytes: Buffer.from('comment: true') })
  expect(warnings).toEqual([expect.stringContaining("belongs under 'with:'")])
})

test('a line in an old code page gets a warning, and UTF-16 none', () => {
  const warningsFor = (bytes: Buffer) => parseSettingsFile({ name: 'parent.yml', bytes }).warnings
  expect(warningsFor(Buffer.from('require: linear\nhelp-text: \xcf\xf0\xe8', 'latin1'))).toEqual([
    expect.stringMatching(/^parent.yml:2: .*Save the file as UTF-8/),
  ])
  expect(warningsFor(Buffer.from('\ufeffhelp-text: При', 'utf16le'))).toEqual([])
})

test('an input overrides the file, unless it is empty', async () => {
  const settings = await resolveSettings(
    layerOf([
      ['require', 'linear'],
      ['max-behind', ' '],
    ]),
    layerOf([
      ['require', 'named'],
      ['max-behind', '2'],
    ]),
  )
  expect(settings).toMatchObject({ require: ['linear'], maxBehind: 2 })
})

test.each([
  ['feature/*', 'feature/a', 'feature/a/b'],
  ['feature/**', 'feature/a/b', 'features/a'],
  ['releases?/1', 'release/1', 'releasex/1'],
  ['v[12].[0-9]+', 'v1.10', 'v1x10'],
  ['c\\+\\+', 'c++', 'cc'],
  ['origin/main', 'main', 'mainline'],
  ['^[A-Z]{2,}-\\d+', 'AB-1-fix', 'x/AB-1'],
  ['^(a+)+$', 'a'.repeat(200), `${'a'.repeat(200)}!`],
])('the pattern %s', async (text, matching, other) => {
  const { matches } = await compilePattern({ text, where: 'ignore' })
  expect([matches(matching), matches(other)]).toEqual([true, false])
})

test('the last matching pattern wins', async () => {
  const { ignore } = await fromInputs({ ignore: 'wip/**, !wip/keep/* wip/keep/not' })
  expect(['wip/a', 'wip/keep/a', 'wip/keep/not'].map((name) => ignore.matches(name))).toEqual([true, false, true])
})

test('property: any text gives settings or a clear error', () => {
  const pieces = [
    'rules: ',
    'ignore: ',
    '|',
    '\n',
    '  ',
    '- ',
    ': ',
    '->',
    '*',
    '^',
    '(',
    '[',
    ']',
    '{',
    '}',
    '!',
    '&a ',
    '*a',
    '#',
    '\\',
    '+',
    '?',
    '"',
    'main',
    ',',
  ]
  const text = fc.array(
    fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...pieces) },
      { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
    ),
    { maxLength: 14 },
  )
  return fc.assert(
    fc.asyncProperty(text, async (parts) => {
      for (const read of [
        () => fromInputs({ rules: parts.join('') }),
        () => fromFile(parts.join('')),
        () => fromFile(`rules: ${parts.join('')}`),
      ])
        expect(
          await read().then(
            () => true,
            (error) => error instanceof SettingError && error.remedy !== '',
          ),
        ).toBe(true)
    }),
    cases(150, 1500),
  )
})
