// The push that follows a rebase. It must never erase a commit that the contributor's branch has not had.
import { wasMadeOn } from '../branches/reflogs.js'
import { contains } from '../graph/compare.js'
import type { Graph } from '../graph/graph.js'
import { BRANCH_PREFIX } from '../model/branch.js'
import type { Evidence } from '../model/evidence.js'
import { shellWord } from '../model/shell.js'
import type { Subject } from '../model/subject.js'

export interface Push {
  readonly command: string
  /** Whether the remote may have such a commit, so that the push may refuse. */
  readonly mayRefuse: boolean
}

export function pushFor(
  graph: Graph,
  subject: Subject,
  { reflogOf }: Pick<Evidence, 'reflogOf'> = {},
): Push | undefined {
  const local = subject.localName ?? subject.branch
  const pushesTo = subject.pushesTo ?? { remote: 'origin', name: subject.branch ?? '', tip: subject.head }
  if (local === undefined || pushesTo === 'nowhere') return undefined
  const { remote, name, tip, isSeenInClone } = pushesTo
  // A leading "+" would force the push, and a "-" would be a flag.
  const source = /^[-+]/.test(local) ? BRANCH_PREFIX + local : local
  const destination = `${shellWord(remote)} ${shellWord(local === name ? source : `${source}:${name}`)}`
  if (tip === undefined) return { command: `git push ${destination}`, mayRefuse: false }

  const pushed = isSeenInClone ? graph.nodeIfAny(tip) : undefined
  const isKnown =
    pushed !== undefined && (contains(graph, graph.node(subject.head), pushed) || wasMadeOn(reflogOf?.(local), tip))
  // A bare --force-with-lease trusts whatever was last fetched, and --force-if-includes refuses in a fresh clone. This
  // is the remote's tip where the branch ever had that, and else an older commit, which makes the push refuse.
  const lastHeld = `$(git merge-base ${shellWord(`refs/remotes/${remote}/${name}`)} $(git rev-list -g ${shellWord(BRANCH_PREFIX + local)}))`
  return {
    command: `git push --force-with-lease=${shellWord(name)}:${isKnown ? tip : lastHeld} ${destination}`,
    mayRefuse: !isKnown,
  }
}
