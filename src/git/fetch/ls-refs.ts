// Protocol v2's `ls-refs`: what is sent, and what comes back.
import { isCommitId } from '../../model/commit.js'
import { textOf } from './pkt-line.js'
import { TransferFailure } from './transfer.js'
import type { RemoteRef } from './transport.js'

/** HEAD costs one line here, and a round trip of its own later. */
export const lsRefsArguments = (prefixes: readonly string[]): string[] => [
  'symrefs',
  'peel',
  ...[...new Set(['HEAD', ...prefixes])].map((each) => `ref-prefix ${each}`),
]

export function refIn(packet: Buffer): RemoteRef {
  const [id = '', name, ...attributes] = textOf(packet).split(' ')
  if (!isCommitId(id) || !name) throw new TransferFailure('fatal: the list of refs is malformed')
  const attribute = (key: string): string | undefined =>
    attributes.find((each) => each.startsWith(key))?.slice(key.length)
  return { name, id: attribute('peeled:') ?? id, target: attribute('symref-target:') }
}
