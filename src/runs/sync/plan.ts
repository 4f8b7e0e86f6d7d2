// Plans the sync of one stack: what each layer takes, and the fix of that.
import type { Advised } from '../../fix/advice.js'
import type { PlannedLayer } from '../../fix/layer.js'
import { wordingLookup } from '../../git/wordings.js'
import { requireBranch } from '../../model/branch.js'
import type { Subject } from '../../model/subject.js'
import { ruleFor } from '../../parent/eligible.js'
import { noStackUnderBaseBranch } from '../../render/refusals.js'
import { clashRefusal, tangledRefusal } from '../../render/sync.js'
import type { Settings } from '../../settings/settings.js'
import type { PlacedLayer } from '../../sync/layer.js'
import { Clashing, type LayerOutcome, outcomeOf, type StackOutcome } from '../../sync/outcome.js'
import { StackVersions, Tangled } from '../../sync/stack-versions.js'
import { asMember, mergeOfCopy } from '../../sync/to-fix.js'
import { Work } from '../../sync/work.js'
import { planOrRefuse } from '../fix/plan.js'
import type { Site } from '../fix/site.js'
import { withoutRules } from '../fix/stacks.js'
import { judgeFor } from '../judge.js'
import type { SyncRequest } from './request.js'
import { copyOf, type Survey, viewAt } from './survey.js'

export interface SyncSite extends Site {
  readonly request: SyncRequest
  readonly survey: Survey
  readonly asked?: string
  readonly email: string
}

export async function decideOrRefuse(site: SyncSite, layers: readonly PlacedLayer[]): Promise<StackOutcome> {
  const { opened, survey, settings, asked, email, request } = site
  const { take } = request
  const wordingOf = wordingLookup(opened.repository.git)
  // A stack reaches base-branch through its bottom layer. One that stands on another trunk is for a fix or a move.
  const base =
    settings.baseBranch === undefined
      ? undefined
      : requireBranch(survey.sides.there.branches, settings.baseBranch, 'base-branch')
  if (base && layers.some(({ trunk }) => trunk.name !== base.name)) throw noStackUnderBaseBranch()
  return opened.view.history
    .answer((graph) => {
      const work = new Work(graph, opened.view.evidence.files, wordingOf)
      const versions = new StackVersions(graph, work, survey.sides, layers, take && asked)
      return outcomeOf(graph, work, versions, { asked, take, email, fixBy: settings.fixBy })
    })
    .catch((error: unknown) => {
      if (error instanceof Tangled) throw tangledRefusal(error.layers)
      if (!(error instanceof Clashing)) throw error
      const { branch, clash } = error
      throw clashRefusal(branch, copyOf(survey, branch), clash, request.againFor(branch))
    })
}

/** Each layer at its outcome's head, against its outcome's parent. */
export async function judgeOutcomes<T extends LayerOutcome>(
  site: SyncSite,
  outcomes: readonly T[],
): Promise<Map<T, Advised>> {
  const view = viewAt(site.opened.view, new Map(outcomes.map(({ layer, head }) => [layer.branch, head])))
  const judged = await Promise.all(
    outcomes.map(async (outcome): Promise<[T, Advised]> => {
      const { branch } = outcome.layer
      const { checkout } = site.survey.subjects.get(branch) ?? {}
      const subject = { branch, head: outcome.head, checkout, pushesTo: 'nowhere' as const }
      const result = await (await judgeFor([subject], view, settingsFor(site, subject, outcome)))(subject)
      if (result.kind === 'undetermined') throw result.error
      return [outcome, withReason(result)]
    }),
  )
  return new Map(judged)
}

/** A rule chooses the parent of the bottom layer. Those above go onto each other, and reach it that way. */
function settingsFor({ settings, survey }: SyncSite, subject: Subject, { layer, parent }: LayerOutcome): Settings {
  const isBottom = parent === layer.trunk.name
  if (isBottom && ruleFor(subject, survey.sides.there, settings)) return settings
  const isSettled = layer.parents.length === 1 || parent !== layer.parents[0].name
  return { ...(isBottom ? settings : withoutRules(settings)), baseBranch: isSettled ? parent : undefined }
}

/** The user gave no base-branch, so the words must not cite one. */
function withReason(judged: Advised): Advised {
  const { choice } = judged.lineage
  if (choice.source !== 'input') return judged
  const because = 'the branch is stacked on it'
  return {
    ...judged,
    lineage: { ...judged.lineage, choice: { ...choice, source: 'history', confidence: 'likely', because } },
  }
}

export async function planMergesOfCopies(site: SyncSite, outcomes: readonly LayerOutcome[]): Promise<PlannedLayer[]> {
  if (!outcomes.some(({ side }) => side === 'both')) return []
  const judged = await judgeOutcomes(site, outcomes)
  return site.opened.view.history.answer((graph) =>
    [...judged].flatMap(([{ layer, side }, local]) => {
      const copy = copyOf(site.survey, layer.branch)
      return side === 'both' && copy ? [mergeOfCopy(graph, local, copy)] : []
    }),
  )
}

export async function planFix(site: SyncSite, outcomes: readonly LayerOutcome[]): Promise<PlannedLayer[]> {
  const { history } = site.opened.view
  const judged = [...(await judgeOutcomes(site, outcomes))].filter(([{ isFollowed }]) => !isFollowed)
  const takingIn = new Map(
    await history.answer((graph) => judged.map(([outcome, each]) => asMember(graph, each, outcome))),
  )
  const members = [...takingIn.keys()]
  return planOrRefuse(history, {
    members,
    takingIn,
    asked: members.find(({ subject }) => subject.branch === site.asked),
  })
}
