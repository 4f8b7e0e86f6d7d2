// Commit subjects as GitHub and git write them, and the question that these tests ask.
import type { Options } from '../../src/options.js'
import type { Details } from './drawing.js'
import { MemoryRepo } from './memory.js'

export type Commits = Record<string, Details>

/** `R1 R2 R3` */
export const series = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, at) => `${prefix}${at + 1}`).join(' ')

/** Each of these commits squashed a pull request. */
export const landings = (names: string): Commits =>
  Object.fromEntries(names.split(' ').map((name, at) => [name, { subject: `Land a change (#${at + 1})` }]))

/** From `{ M: 'lower into mine' }`. */
export const merges = (texts: Record<string, string>): Commits =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, { subject: text.replace(/^\S+/, "Merge branch '$&'") }]),
  )

export const ofMine = (graph: string, commits?: Commits, options?: Options) =>
  new MemoryRepo(graph, { commits }).report('mine', options)

/** A drawing, and the branches that fit as the parent of `mine`, best first. More than one means `ambiguous`. */
export type Row = [title: string, graph: string, candidates: string[], commits?: Commits]
