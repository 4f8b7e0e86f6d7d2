// The library's options as a layer.
import { didYouMean, quoted } from '../model/suggest.js'
import { kebabCase, POLICY, TARGET } from './definitions.js'
import { type Layer, layerOf, refuse } from './source.js'

const KEYS = Object.keys({ ...POLICY, ...TARGET })

export function layerOfOptions(
  options: Readonly<Partial<Record<keyof typeof POLICY | keyof typeof TARGET, unknown>>>,
): Layer {
  return layerOf(
    Object.entries(options).map(([key, value]) => {
      if (!KEYS.includes(key))
        refuse(
          { where: 'analyze' },
          `${quoted(key)} is not an option.`,
          didYouMean(key, [...KEYS, 'cwd', 'fetch']) || `The options are cwd, fetch, ${KEYS.join(', ')}.`,
        )
      return [kebabCase(key), textOf(value, key, '\n')]
    }),
  )
}

function textOf(value: unknown, key: string, separator: string): string {
  if (value === undefined || value === null) return ''
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  if (Array.isArray(value)) return value.map((item) => textOf(item, key, separator)).join(separator)
  if (key === 'rules' && typeof value === 'object' && separator === '\n')
    return Object.entries(value)
      .map(([pattern, parents]) => `${pattern}: ${textOf(parents, key, ' ')}`)
      .join('\n')
  return refuse(
    { where: key },
    `a value of type ${typeof value} does not belong here.`,
    'Give text, a number or an array of text.',
  )
}
