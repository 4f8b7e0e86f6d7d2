// The pieces that advice is made of, and how they look as plain text.
import type { Commit } from '../model/commit.js'
import { type Listing, listingFor } from './listing.js'
import type { Phrase } from './phrase.js'
import { plain, printable } from './text.js'

/** A paragraph, a line to paste, or a list. A list that `isWhole` is cut only where a medium has no room for it. */
export type Block =
  { readonly text: Phrase } | { readonly command: string } | { readonly listing: Listing; readonly isWhole?: boolean }

export const text = (phrase: Phrase): Block => ({ text: phrase })
export const command = (line: string): Block => ({ command: line })
export const allOf = (commits: readonly Commit[]): Block => ({ listing: { commits }, isWhole: true })

export interface BlockStyle {
  readonly words?: (phrase: Phrase) => string
  readonly command?: (line: string) => string
}

/** `most` bounds the ordinary lists, and those that should be whole. */
export function blockLines(
  blocks: readonly Block[],
  most: { readonly listed: number; readonly whole: number },
  style: BlockStyle = {},
): string[] {
  const { words = plain, command = String } = style
  return blocks.flatMap((block) => {
    if ('text' in block) return [words(block.text)]
    if ('command' in block) return [`  ${command(printable(block.command))}`]
    return listingFor(block.listing, block.isWhole ? most.whole : most.listed).map((line) => `  ${plain(line)}`)
  })
}
