// Turns the settings file into a layer, keeping each value's line for messages.
import { isAlias, isMap, isScalar, isSeq, LineCounter, type Pair, parseDocument, type Scalar } from 'yaml'
import { didYouMean, quoted } from '../model/suggest.js'
import { decodeText } from './decode.js'
import { ACTION, namesOf, POLICY, TARGET } from './definitions.js'
import { type FoundFile, type Layer, linesOf, refuse, type Text, type Written } from './source.js'

const QUOTE_HINT = 'In YAML, put quotes around a pattern that starts with *, [ or !.'
const MOST_LINES = 20_000

export interface FileSettings {
  readonly layer: Layer
  readonly warnings: readonly string[]
}

export function parseSettingsFile({ name: file, bytes }: FoundFile): FileSettings {
  const { text: content, guessedLine } = decodeText(bytes)
  // YAML forbids tabs as indentation, and no-break spaces come with text pasted from a web page.
  const rows = linesOf(content).map((row) =>
    row.replace(/\u00a0/g, ' ').replace(/^[ \t]+/, (indent) => indent.replaceAll('\t', '    ')),
  )
  const source = rows.join('\n')
  if (source.split(/[\n,[{]|- /).length > MOST_LINES)
    refuse(
      { where: file },
      `it has over ${MOST_LINES} lines or items.`,
      'At most 1000 rules are allowed; cover long lists with globs.',
    )
  const lineCounter = new LineCounter()
  // The failsafe schema reads every value as text, so that the branch 1.10 does not become 1.1.
  const document = parseDocument(source, {
    schema: 'failsafe',
    lineCounter,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  })
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line
  const lineOf = (node: unknown): number => lineAt((node as Partial<Scalar> | null)?.range?.[0] ?? 0)

  const [flaw] = [...document.errors, ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')]
  if (flaw) {
    const line = lineAt(flaw.pos[0])
    const row = rows[line - 1]?.trim() ?? ''
    const remedy = /(?:^|\s)[*[!]/.test(row)
      ? QUOTE_HINT
      : "Check the indentation and the quotes; start a value of several lines with '|'."
    refuse({ where: `${file}:${line}` }, `${quoted(row)} is not valid YAML (${flaw.message.split('\n')[0]}).`, remedy)
  }

  const textsOf = (node: unknown, key: string, depth: number = 0): Text[] => {
    const at = (line: number): string => `${file}:${line}: ${key}`
    const where = at(lineOf(node))
    if (node === null) return []
    if (isScalar(node)) {
      const text = typeof node.value === 'string' ? node.value : ''
      if (node.tag === '!') refuse({ where }, "a '!' stands alone.", QUOTE_HINT)
      if (node.type === 'PLAIN' && /^(?:~|null)$/.test(text)) return []
      const isBlock = node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED'
      return linesOf(text).map((row, index) => ({ text: row, where: isBlock ? at(lineOf(node) + 1 + index) : where }))
    }
    if (isAlias(node)) {
      const target =
        node.resolve(document) ?? refuse({ where }, `${quoted(`*${node.source}`)} is read as a YAML alias.`, QUOTE_HINT)
      return textsOf(target, key, depth)
    }
    if (isSeq(node) && depth < 2) return node.items.flatMap((item) => textsOf(item, key, isMap(item) ? depth + 1 : 2))
    if (isMap(node) && key === 'rules' && depth < 2) return node.items.map((pair) => ruleOf(pair, at(lineOf(pair.key))))
    return refuse(
      { where },
      `a ${isMap(node) ? 'map' : 'list'} does not belong here.`,
      `Give text or a plain list, with quotes around text that holds ': '. ${QUOTE_HINT}`,
    )
  }
  const ruleOf = ({ key, value }: Pair, where: string): Text => {
    const words = (node: unknown): string =>
      textsOf(node, 'rules', isMap(node) ? 2 : 1)
        .map(({ text }) => text)
        .join(' ')
    return { text: `${words(key)}: ${words(value)}`, where }
  }

  const layer = new Map<string, Written>()
  const seen = new Set<string>()
  const warnings: string[] = []
  if (guessedLine !== undefined)
    warnings.push(
      `${file}:${guessedLine}: this line is neither UTF-8 nor UTF-16, so its letters were guessed, and may be garbled. Save the file as UTF-8.`,
    )
  for (const { key, value } of entriesOf(document.contents, file)) {
    const typed = isScalar(key) ? String(key.value) : String(key)
    const name = typed.toLowerCase()
    const where = `${file}:${lineOf(key)}`
    if (seen.has(name)) refuse({ where }, `${quoted(typed)} is set twice.`, 'Keep one of them.')
    seen.add(name)
    if (namesOf(POLICY).includes(name)) {
      const written = textsOf(value, name)
      if (written.some(({ text }) => text.trim())) layer.set(name, written)
    } else if (namesOf({ ...TARGET, ...ACTION }).includes(name))
      warnings.push(`${where}: '${name}' has no effect in this file. It belongs under 'with:' in the workflow.`)
    else
      refuse(
        { where },
        `${quoted(typed)} is not a setting.`,
        didYouMean(typed, namesOf(POLICY)) || `The settings are ${namesOf(POLICY).join(', ')}.`,
      )
  }
  return { layer, warnings }
}

function entriesOf(contents: unknown, file: string): readonly Pair[] {
  if (contents === null || (isScalar(contents) && !contents.value)) return []
  if (!isMap(contents))
    return refuse(
      { where: `${file}:1` },
      'the file holds no settings.',
      "Write lines such as 'rules: git-flow', with a space after the colon.",
    )
  // A block that was pasted from a workflow may still have its heading.
  const [only, more] = contents.items
  return only && !more && isScalar(only.key) && only.key.value === 'with' && isMap(only.value)
    ? only.value.items
    : contents.items
}
