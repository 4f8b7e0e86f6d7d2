// Which layers of a stack are pushed after a fix.
import type { CommitId } from '../model/commit.js'
import { isStale } from '../own-commits/whose.js'
import type { Advised } from './advice.js'
import { type BranchPush, pushOf } from './push.js'

/** Why `--push` leaves a branch to the user. */
export type Hold = { readonly kind: 'others' | 'unpublished' } | { readonly kind: 'stacked'; readonly on: string }

export interface StackPush {
  /** Every layer that differs from its remote copy, parents first. */
  readonly pushes: readonly BranchPush[]
  readonly heldBack: ReadonlyMap<BranchPush, Hold>
}

export interface Pushing {
  readonly asked?: Advised
  /** The new tips of the branches that moved. */
  readonly tips: ReadonlyMap<string, CommitId>
  /** The user's address. */
  readonly email: string
  /** Whether a branch that the remote does not have yet stays local. */
  readonly isOnlyPublished: boolean
}

export function stackPushOf(members: readonly Advised[], { asked, tips, email, isOnlyPublished }: Pushing): StackPush {
  const byName = new Map(members.map((judged) => [judged.subject.branch, judged]))
  const parentOf = (judged: Advised): Advised | undefined => byName.get(judged.lineage.choice.candidates[0]?.name)
  const ordered = new Set<Advised>()
  const visit = (judged: Advised | undefined, passed: readonly Advised[] = []): void => {
    if (!judged || passed.includes(judged)) return
    visit(parentOf(judged), [...passed, judged])
    ordered.add(judged)
  }
  for (const judged of members) visit(judged)

  const pushes: BranchPush[] = []
  const heldBack = new Map<BranchPush, Hold>()
  const blocked = new Map<Advised | undefined, string>()
  for (const judged of ordered) {
    const { subject, copy, settings, lineage, ownership } = judged
    const below = blocked.get(parentOf(judged))
    if (below !== undefined) blocked.set(judged, below)
    const push = pushOf(subject, copy, settings)
    const own = lineage.divergences[0]?.own.filter(({ id }) => !isStale(ownership.whose.get(id))) ?? []
    const hasMoved = tips.has(subject.branch ?? '')
    const isBookmark = !own.length && !hasMoved && judged !== asked
    if (!push || lineage.isLongLived || ownership.isMerged || isBookmark || copy.unseen) continue
    if (push.tip === (tips.get(push.branch) ?? subject.head)) continue
    pushes.push(push)

    const isOthers = judged !== asked && own.length > 0 && !own.some(({ author }) => isAddressOf(author, email))
    if (below !== undefined) heldBack.set(push, { kind: 'stacked', on: below })
    else if (isOthers) heldBack.set(push, { kind: 'others' })
    else if (isOnlyPublished && push.tip === undefined) heldBack.set(push, { kind: 'unpublished' })
    if (heldBack.has(push) && below === undefined) blocked.set(judged, push.branch)
  }
  return { pushes, heldBack }
}

/** Commits keep their bytes as Latin-1. */
const isAddressOf = (author: string, email: string): boolean =>
  author.toLowerCase().endsWith(`<${String.fromCharCode(...new TextEncoder().encode(email))}>`.toLowerCase())
