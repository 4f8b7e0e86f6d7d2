// Which object filter a server takes. Each refusal is remembered, and the next best is tried.
import type { Extent } from '../sandbox.js'
import { TransferFailure } from './transfer.js'

/** How git and JGit refuse one. */
const REFUSED_FILTER =
  /filter.*(?:not supported|not allowed|exceeds|not negotiated)|(?:invalid|unsupported|unexpected).*filter/i

/** From the least that is sent to the most. */
const FILTERS = ['tree:0', 'blob:none'] as const
export type Filter = (typeof FILTERS)[number]

export const FILTER_FOR: Readonly<Record<Extent, Filter | undefined>> = {
  trees: 'blob:none',
  files: undefined,
  history: 'tree:0',
}

export class Filters {
  readonly #refused = new Set<Filter>()
  readonly #said = new Set<string>()

  constructor(private readonly notify: (line: string) => void) {}

  /** Fetches with the filter `wanted`, or else with the next that the server takes, or else with none. */
  async using(wanted: Filter | undefined, fetch: (filter?: Filter) => Promise<void>): Promise<void> {
    for (const filter of wanted ? FILTERS.slice(FILTERS.indexOf(wanted)) : []) {
      if (this.#refused.has(filter)) continue
      try {
        await fetch(filter)
        if (filter !== wanted)
          this.#sayOnce('The server will not send commits without their folders, so more is fetched than is needed.')
        return
      } catch (error) {
        if (!(error instanceof TransferFailure && REFUSED_FILTER.test(error.stderr))) throw error
        this.#refused.add(filter)
      }
    }
    if (wanted) this.noteUnfiltered()
    return fetch()
  }

  noteUnfiltered(): void {
    this.#sayOnce('The server takes no filter, so files are fetched with the commits. That can be much more.')
  }

  #sayOnce(line: string): void {
    if (!this.#said.has(line)) this.notify(line)
    this.#said.add(line)
  }
}
