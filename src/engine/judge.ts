// From subjects to judgements. Every front comes through here.
import { GitParentError, SettingError } from '../errors.js'
import { examine, type Finding } from '../gate/finding.js'
import type { Outcome } from '../gate/judgement.js'
import { reprieveFor } from '../gate/spared.js'
import type { Standing } from '../gate/standing.js'
import { decide } from '../gate/verdict.js'
import type { MergeResult, MergeTrial } from '../git/conflicts.js'
import { type Facts, type Landscape, type Subject, surveyLandscape } from '../parent/landscape.js'
import type { Settings } from '../settings/settings.js'
import { type History, missingCommit } from './history.js'

/** A repository as the engine sees it, wherever its commits come from. */
export interface Scene {
  readonly facts: Facts
  readonly history: History
  readonly tryMerges: MergeTrial
}

export async function judgeAll(subjects: readonly Subject[], scene: Scene, settings: Settings): Promise<Outcome[]> {
  if (settings.require.includes('named') && !settings.rules.length)
    throw new SettingError(
      'require: "named" asks that a rule matches the branch, and there are no rules.',
      'Set rules, or drop "named".',
    )
  const landscape = await readLandscape(scene, settings, subjects)
  const findings = await scene.history.answerAll(
    subjects.map((subject) => (graph) => examine(graph, subject, landscape, settings)),
  )
  const cases = subjects.map((subject, at) => ({
    subject,
    finding: findings[at] as Finding | GitParentError,
    landscape,
    settings,
  }))

  const trials = cases.flatMap(({ finding, ...rest }) =>
    finding instanceof GitParentError || !settings.require.includes('no-conflicts') || reprieveFor({ finding, ...rest })
      ? []
      : finding.standings
          .filter(({ status }) => status === 'behind')
          .map((standing) => ({ standing, head: rest.subject.head })),
  )
  const merges = trials.map(({ standing, head }) => ({ head, tip: standing.parent.tip, bases: standing.mergeBases }))
  const results = merges.length ? await scene.tryMerges(merges) : []
  const merged = new Map<Standing, MergeResult>(trials.map(({ standing }, at) => [standing, results[at]]))

  const now = Date.now() / 1000
  return cases.map(({ subject, finding }) => {
    if (finding instanceof GitParentError) return { kind: 'undetermined', subject, settings, error: finding }
    const conflicts = new Map<Standing, readonly string[]>()
    for (const standing of finding.standings) {
      const result = merged.get(standing)
      if (result instanceof GitParentError) return { kind: 'undetermined', subject, settings, error: result }
      if (result) conflicts.set(standing, result)
    }
    return {
      kind: 'judged',
      subject,
      settings,
      finding,
      verdict: decide({ subject, finding, landscape, settings, conflicts, now }),
    }
  })
}

/** Reads every tip that can matter, and the subjects' heads, in one round. */
export async function readLandscape(
  { facts, history }: Scene,
  settings: Settings,
  subjects: readonly Subject[],
  depth?: number,
): Promise<Landscape> {
  const landscape = surveyLandscape(facts, settings)
  const tips = landscape.considered.map(({ tip }) => tip)
  await history.readTips([...subjects.map(({ head }) => head), ...tips], depth)
  const lost = tips.find((tip) => !history.has(tip))
  if (lost) throw missingCommit(lost)
  return landscape
}
