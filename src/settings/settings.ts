import { SettingError } from '../errors.js'
import { quoted } from '../model/suggest.js'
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

/** Refuses settings that are each fine, and cannot hold together. */
export function checkConsistency({ require, rules, fixBy }: Settings): void {
  if (require.includes('named') && !rules.length)
    throw new SettingError(
      "require: 'named' asks that a rule matches the branch, and there are no rules.",
      "Set rules, or drop 'named'.",
    )
  const unmet = require.filter((name) => name === 'rebased' || name === 'linear').map(quoted)
  if (fixBy === 'merge' && unmet.length)
    throw new SettingError(
      `fix-by is 'merge', but require has ${unmet.join(' and ')}, which a branch fails once its parent is merged in.`,
      "Set require to 'up-to-date follows-rules', or leave fix-by out.",
    )
}
