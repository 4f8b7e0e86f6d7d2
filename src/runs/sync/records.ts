// What a sync writes down about each copy. No reflog shows that a rebuilt layer has all that its copy has, a prune
// takes the copy's reflog away, and a single-branch clone never had one.
import { copyRecordKey, writeCopyRecord } from '../../git/branch-config.js'
import type { BranchPush } from '../../model/copy.js'
import { shellWord } from '../../model/shell.js'
import type { Departure } from '../../sync/outcome.js'
import type { SyncSite } from './plan.js'
import { copyOf } from './survey.js'
import type { SyncedLayer } from './sync-stack.js'

export async function recordCopies(
  { opened, survey }: SyncSite,
  layers: readonly SyncedLayer[],
  sent: readonly BranchPush[],
): Promise<void> {
  const { git, copyRecords } = opened.repository
  for (const { layer, tip } of layers) {
    const push = sent.find(({ branch }) => branch === layer.branch)
    const copy = push ? { name: `${push.remote}/${push.name}`, tip } : copyOf(survey, layer.branch)
    const known = copyRecords.get(layer.branch)
    if (copy && (known?.copy !== copy.tip || known.takenInto !== tip))
      await writeCopyRecord(git, layer.branch, { name: copy.name, copy: copy.tip, takenInto: tip })
  }
}

/** The same as a line of a todo list, for a layer that the user finishes in git's own rebase. An abort never runs it. */
export function recordingCopy({ survey }: SyncSite, branch: string): string[] {
  const copy = copyOf(survey, branch)
  const value = copy && `${shellWord(`${copy.name} ${copy.tip} `)}"$(git rev-parse HEAD)"`
  return value === undefined ? [] : [`exec git config --local ${shellWord(copyRecordKey(branch))} ${value}`]
}

export async function recordLandings({ opened, survey }: SyncSite, departures: readonly Departure[]): Promise<void> {
  for (const { layer } of departures) {
    const copy = copyOf(survey, layer.branch)
    if (copy && !layer.hadLanded)
      await writeCopyRecord(opened.repository.git, layer.branch, {
        name: copy.name,
        copy: copy.tip,
        landedAt: layer.local,
      })
  }
}
