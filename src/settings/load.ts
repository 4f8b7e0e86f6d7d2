// The one place where what was given and the settings file become settings.
import { resolveSettings, type Settings } from './settings.js'
import type { FoundFile, Layer } from './source.js'

/** `given` are the inputs, flags or options. They override the file. */
export async function loadSettings(
  given: Layer,
  file: FoundFile | undefined,
  warn: (message: string) => void,
): Promise<Settings> {
  if (!file) return resolveSettings(given)
  // The YAML library is slow to load, and many repositories have no file.
  const { parseSettingsFile } = await import('./yaml.js')
  const { layer, warnings } = parseSettingsFile(file)
  for (const warning of warnings) warn(warning)
  return resolveSettings(given, layer)
}
