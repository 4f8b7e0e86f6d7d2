// Judges the branch, or its whole stack, and plans what `check --fix` does.
import { type PlannedLayer, planRestack } from '../fix/restack.js'
import type { Judged } from '../fix/result.js'
import { stackAround } from '../fix/stack.js'
import type { Branch } from '../model/branch.js'
import { Refusal } from '../model/refusal.js'
import type { Subject } from '../model/subject.js'
import { chooseParent } from '../parent/choose.js'
import type { Settings } from '../settings/settings.js'
import { judgeFor, readBranchIndex } from './judge.js'
import { subjectOfBranch } from './local-subject.js'
import type { Opened } from './local.js'

export async function planRepair(opened: Opened, settings: Settings, wholeStack: boolean): Promise<PlannedLayer[]> {
  const { repository, view, findSubject } = opened
  const asked = await findSubject()
  const locals = repository.branches.filter(({ remote }) => remote === undefined)
  const isLocal = locals.some(({ name, tip }) => name === asked.branch && tip === asked.head)
  const others = wholeStack && isLocal ? await restOfStack(opened, settings, asked, locals) : []
  // The real rebase is proved, so it needs no trial.
  const files = view.evidence.files && { ...view.evidence.files, alteredBy: undefined }
  const untried = { ...view, evidence: { ...view.evidence, files } }
  const subjects = [asked, ...others]
  const [judge, judgeAsLayer] = await Promise.all([
    judgeFor(subjects, untried, settings),
    judgeFor(subjects, untried, withoutRules(settings)),
  ])
  const judgeOrThrow = async (subject: Subject): Promise<Judged> => {
    const ruled = await judge(subject)
    // A rule such as `trunk` gives every layer the same parent. They still go onto each other, and reach it that way.
    const isLayer =
      ruled.kind === 'judged' &&
      ruled.lineage.choice.source === 'rules' &&
      subjects.some(({ branch }) => branch === ruled.lineage.cutFrom)
    const result = isLayer ? await judgeAsLayer(subject) : ruled
    if (result.kind === 'undetermined') throw result.error
    return result
  }
  const [own, ...rest] = await Promise.all([judgeOrThrow(asked), ...others.map(judgeOrThrow)])
  if (!isLocal && own.fix)
    throw new Refusal(
      'Only a local branch can be mended, and this is none.',
      'Switch to its branch with "git switch", and run this again.',
    )
  if (!isLocal) return []
  return view.history.answer((graph) => planRestack(graph, own, [own, ...rest], view.evidence))
}

const withoutRules = (settings: Settings): Settings => ({
  ...settings,
  rules: [],
  require: settings.require.filter((name) => name !== 'named'),
})

async function restOfStack(
  { repository, view }: Opened,
  settings: Settings,
  asked: Subject,
  locals: readonly Branch[],
): Promise<Subject[]> {
  if (settings.baseBranch !== undefined)
    throw new Refusal(
      'base-branch gives every branch the same parent, so there is no stack to mend.',
      'Leave it out, or record a parent with --set.',
    )
  const subjects = new Map(locals.map((branch) => [branch.name, subjectOfBranch(repository, view, branch)]))
  const index = await readBranchIndex(view, settings, [...subjects.values()])
  const links = await Promise.all(
    [...subjects]
      .filter(([name]) => !index.isLongLived(name))
      .map(([name, subject]) =>
        view.history.answer((graph): [string, string[]][] => {
          const { choice, byHistory, passedOver } = chooseParent(graph, subject, index, withoutRules(settings))
          const bases = [...choice.candidates, ...passedOver.map(({ branch }) => branch)]
          return byHistory.isLongLived ? [] : [[name, bases.map((base) => base.name)]]
        }),
      ),
  )
  const stack = stackAround(asked.branch ?? '', new Map(links.flat()))
  return [...subjects].flatMap(([name, subject]) => (stack.has(name) && name !== asked.branch ? [subject] : []))
}
