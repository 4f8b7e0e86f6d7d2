// GitHub's record of pushes, for drawn graphs.
import type { Reflog } from '../../src/model/reflog.js'

interface Named {
  id: (name: string) => string
}

/** One branch's tips, oldest first. `P@5` was pushed in the fifth minute, and the default is one a minute. */
export function pushLog({ id }: Named, tips: string, isFromCreation = true): Reflog {
  const pushes = tips.split(' ').map((tip, at) => [tip.split('@')[0], tip.split('@')[1] ?? at])
  const updates = pushes.map(([name, minute], at) => ({
    kind: at ? ('push' as const) : ('creation' as const),
    before: at ? id(String(pushes[at - 1][0])) : undefined,
    after: id(String(name)),
    at: 60 * Number(minute),
  }))
  return { keptBy: 'GitHub', updates: updates.slice(isFromCreation ? 0 : 1) }
}
