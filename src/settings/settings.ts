import { type Definitions, kebabCase, POLICY, type Values } from './definitions.js'
import type { Layer } from './source.js'

export type Settings = Values<typeof POLICY>

/** Each setting of the table from the first layer that has it. The other layers' values are checked as well. */
export async function resolve<Table extends Definitions>(
  table: Table,
  layers: readonly Layer[],
): Promise<Values<Table>> {
  const values: Record<string, unknown> = {}
  for (const [key, { kind, default: fallback }] of Object.entries(table)) {
    const name = kebabCase(key)
    const written = layers.map((layer) => layer.get(name)).filter((value) => value !== undefined)
    // An expression is a default that only the runner can fill in.
    const byDefault = fallback === undefined || fallback.startsWith('${{') ? [] : [{ text: fallback, where: name }]
    values[key] = await kind.parse(written[0] ?? byDefault)
    for (const overridden of written.slice(1)) await kind.parse(overridden)
  }
  return values as Values<Table>
}

export const resolveSettings = (...layers: readonly Layer[]): Promise<Settings> => resolve(POLICY, layers)
