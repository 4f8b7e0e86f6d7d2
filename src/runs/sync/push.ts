// The push that ends a sync.
import { type LayerToPush, pushOf } from '../../fix/push.js'
import { writeUpstream } from '../../git/branch-config.js'
import { type LastFix, writeLastFix } from '../../git/rewrite/journal.js'
import type { BranchPush } from '../../model/copy.js'
import { type PushOutcome, pushStacks } from '../fix/push.js'
import { allOfChanges } from '../fix/site.js'
import type { SyncSite } from './plan.js'
import type { SyncedLayer, SyncedStack } from './sync-stack.js'

/** `change` is all that the run has changed in the clone. */
export async function pushSynced(
  site: SyncSite,
  stacks: readonly SyncedStack[],
  change: LastFix,
): Promise<PushOutcome> {
  const { opened, request, asked } = site
  const { git, commonDir } = opened.repository
  const layers = stacks.flatMap((stack) => stack.layers)
  const wanted = new Set([asked])
  for (const name of wanted) for (const { layer, parent } of layers) if (layer.branch === name) wanted.add(parent)

  const toPush = ({ layer: { branch, remote }, parent, tip, own, isFollowed }: SyncedLayer): LayerToPush => {
    const isBookmark = remote === undefined && !own.length && branch !== asked
    const push = tip === remote || isBookmark ? undefined : pushAfterSync(site, branch)
    return { branch, parent, push, isOthers: isFollowed, mayPublish: wanted.has(branch) }
  }
  const tips = new Map(layers.map(({ layer, tip }) => [layer.branch, tip]))
  const outcome = await pushStacks(
    site.git,
    stacks.map((stack) => stack.layers.map(toPush)),
    tips,
    request,
  )
  if (request.isDryRun) return outcome

  for (const push of outcome.sent) if (push.tip === undefined) await writeUpstream(git, push.branch, push)
  // A layer that was pushed as it stood is listed too, so that an undo can give the push that takes that back.
  const unmoved = layers
    .filter(({ layer, tip }) => tip === layer.local && outcome.sent.some(({ branch }) => branch === layer.branch))
    .map(({ layer, tip }) => ({ branch: layer.branch, from: tip, to: tip }))
  if (unmoved.length) writeLastFix(commonDir, allOfChanges([change, { moves: unmoved, records: [] }]))
  return outcome
}

/** The branch has now had its copy as it was fetched, so that is the lease. */
export function pushAfterSync({ survey, settings }: SyncSite, branch: string): BranchPush | undefined {
  const subject = survey.subjects.get(branch)
  return subject && pushOf(subject, { wasHad: true }, settings)
}
