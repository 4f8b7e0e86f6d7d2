// Finds the stacks that `git parent fix` is about, and judges their layers.
import type { BranchIndex } from '../../branches/branch-index.js'
import { lossesIn } from '../../branches/reflogs.js'
import type { Advised } from '../../fix/advice.js'
import { allStacks, isFixable, type Links, type Stack, stackAbove, stackAround } from '../../fix/stack.js'
import { remembered } from '../../graph/memo.js'
import { earliestContained } from '../../graph/walks.js'
import { type Branch, byName } from '../../model/branch.js'
import { mapTogether } from '../../model/lookup.js'
import { Refusal, refusalOr } from '../../model/refusal.js'
import type { Subject } from '../../model/subject.js'
import { chooseParent } from '../../parent/choose.js'
import { noStackUnderBaseBranch, notALocalBranch } from '../../render/refusals.js'
import type { Settings } from '../../settings/settings.js'
import type { LocalView, Opened } from '../../views/clone.js'
import { subjectOfBranch } from '../../views/local-subject.js'
import { judgeEach, readBranchIndex } from '../judge.js'
import type { FixRequest } from './request.js'

/** Each costs a search by content. */
const MOST_OTHERS = 20

/** A stack, or why it cannot be judged. */
export type FoundStack = { readonly names: readonly string[] } & (
  { readonly stack: Stack } | { readonly refusal: Refusal }
)

export const withoutRules = (settings: Settings): Settings => ({
  ...settings,
  rules: [],
  require: settings.require.filter((name) => name !== 'named'),
})

export class Stacks {
  readonly #locals: readonly Branch[]
  #links?: Promise<Links>

  constructor(
    private readonly opened: Opened,
    private readonly settings: Settings,
  ) {
    this.#locals = opened.repository.branches.filter(({ remote }) => remote === undefined)
  }

  async find({ scope, onto }: FixRequest): Promise<FoundStack[]> {
    if (scope !== 'branch' && this.settings.baseBranch !== undefined) throw noStackUnderBaseBranch()
    if (scope === 'all') {
      const stacks = allStacks(await this.links()).filter((stack) => this.#locals.some(({ name }) => stack.has(name)))
      return Promise.all(
        stacks.map(async (stack): Promise<FoundStack> => {
          const found = await refusalOr(this.#judge(stack))
          return { names: [...stack], ...(found instanceof Refusal ? { refusal: found } : { stack: found }) }
        }),
      )
    }
    const asked = await this.opened.findSubject()
    const { branch = '', head } = asked
    if (!this.#locals.some(({ name, tip }) => name === branch && tip === head)) {
      const [judged] = await this.#judgeAll([asked], this.settings)
      if (!judged?.fix && onto === undefined) return []
      throw notALocalBranch()
    }
    const names =
      scope === 'stack'
        ? stackAround(branch, await this.links())
        : onto === undefined
          ? new Set([branch])
          : stackAbove(branch, await this.links())
    return [
      {
        names: [...names],
        stack: await this.#judge(names, { branch, isMoved: onto !== undefined, isAlone: scope === 'branch' }),
      },
    ]
  }

  /** Of every local topic, and of the remote's topics that those are stacked on. */
  links(): Promise<Links> {
    this.#links ??= (async () => {
      const links = new Map<string, string[]>()
      const settings = { ...withoutRules(this.settings), baseBranch: undefined }
      const indexes = new Map<LocalView, Promise<BranchIndex>>()
      for (let open = this.#locals, seen = new Set(open.map(({ name }) => name)); open.length;) {
        const subjects = open.map(({ name, tip }) => ({ branch: name, head: tip }))
        const bases = await Promise.all(
          subjects.map(async (subject) => {
            const { view } = await this.opened.openedFor(subject.head)
            const index = await remembered(indexes, view, () => readBranchIndex(view, settings, subjects))
            if (index.isLongLived(subject.branch)) return []
            const { choice, byHistory, passedOver } = await view.history.answer((graph) =>
              chooseParent(graph, subject, index, settings),
            )
            const found = [...choice.candidates, ...passedOver.map(({ branch }) => branch)]
            if (!byHistory.isLongLived)
              links.set(
                subject.branch,
                found.map(({ name }) => name),
              )
            return choice.confidence === 'ambiguous' ? [] : choice.candidates
          }),
        )
        open = bases.flat().filter(({ name }) => !seen.has(name) && seen.add(name))
      }
      return new Map([...links].sort(([a], [b]) => byName({ name: a }, { name: b })))
    })()
    return this.#links
  }

  /** Verdicts on the local branches outside `stacks`. Those that may have landed are looked at first. */
  async othersBesides(stacks: readonly Stack[]): Promise<Advised[]> {
    const { goneUpstream, defaultBranch } = this.opened.view.evidence
    const known = stacks.flatMap(({ members }) => members)
    const beneath = new Set(known.flatMap(({ lineage }) => lineage.passedOver.map(({ branch }) => branch.name)))
    const interest = ({ name }: Branch): number =>
      2 * Number(beneath.has(name)) + Number(goneUpstream?.has(name) ?? false)
    const others = this.#locals
      .filter(({ name }) => name !== defaultBranch && !known.some(({ subject }) => subject.branch === name))
      .sort((a, b) => interest(b) - interest(a))
      .slice(0, MOST_OTHERS)
    return this.#verdictsOn(others)
  }

  async #judge(
    names: ReadonlySet<string>,
    asked?: { branch: string; isMoved: boolean; isAlone: boolean },
  ): Promise<Stack> {
    const subjects = await Promise.all(
      this.#locals
        .filter(({ name }) => names.has(name))
        .map(async (branch) => {
          const { repository, view } = await this.opened.openedFor(branch.tip)
          const isMoving = branch.name === asked?.branch && asked.isMoved
          return { ...(await subjectOfBranch(repository, view, branch)), isMoving, skipsDiffBase: true }
        }),
    )
    const members = await Promise.all(
      subjects.map(async (subject) => {
        const isAsked = subject.branch === asked?.branch
        // base-branch is about the asked branch, and not about the layers that follow it.
        const settings = isAsked ? this.settings : { ...this.settings, baseBranch: undefined }
        const [ruled] = await this.#judgeAll([subject], settings)
        // A rule such as `trunk` gives every layer the same parent. They still go onto each other, and reach it that way.
        const isLayer =
          ruled?.lineage.choice.source === 'rules' &&
          (names.has(ruled.lineage.cutFrom ?? '') || (isAsked && asked?.isMoved))
        return isLayer ? this.#judgeAll([subject], withoutRules(settings)) : (ruled ?? [])
      }),
    ).then((each) => each.flat())
    const remoteOnly = asked?.isAlone && !asked.isMoved ? [] : await this.#remoteOnly(names, members)
    return { members, remoteOnly, asked: members.find(({ subject }) => subject.branch === asked?.branch) }
  }

  /** The remote's topics beneath the stack, and those that have a commit which one of its layers has or had. */
  async #remoteOnly(names: ReadonlySet<string>, members: readonly Advised[]): Promise<Advised[]> {
    const topics =
      members[0]?.index.kinds.topics.filter(({ name }) => !this.#locals.some((local) => local.name === name)) ?? []
    if (!topics.length) return []
    const related = await this.opened.view.history.answer((graph) => {
      const commits = mapTogether(members, ({ subject, lineage, index }) => {
        const log = index.reflogOf?.(subject.branch ?? '')
        const lost = log ? lossesIn(graph, log).losses.flatMap((loss) => loss.lost) : []
        return [...lost, ...(lineage.divergences[0]?.ownLine.map(({ id }) => graph.node(id)) ?? [])]
      })
      const positionIn = earliestContained(graph, commits.flat())
      return topics.filter(({ name, tip }) => names.has(name) || positionIn(graph.node(tip)) < Infinity)
    })
    const judged = await this.#verdictsOn(related.slice(0, MOST_OTHERS))
    const stack = new Set(names)
    const basesOf = ({ lineage }: Advised): string[] =>
      [...lineage.choice.candidates.slice(0, 1), ...lineage.passedOver.map(({ branch }) => branch)].map(
        ({ name }) => name,
      )
    for (const name of stack)
      for (const each of judged) if (basesOf(each).includes(name)) stack.add(each.subject.branch ?? '')
    return judged.filter((each) => stack.has(each.subject.branch ?? '') && isFixable(each))
  }

  async #verdictsOn(branches: readonly Branch[]): Promise<Advised[]> {
    const subjects = branches.map(({ name, tip }) => ({ branch: name, head: tip, isVerdictOnly: true }))
    const results = await judgeEach(subjects, this.opened.openedFor, {
      ...withoutRules(this.settings),
      baseBranch: undefined,
    })
    return results.filter((result) => result.kind === 'judged')
  }

  async #judgeAll(subjects: readonly Subject[], settings: Settings): Promise<Advised[]> {
    return (await judgeEach(subjects, this.opened.openedFor, settings)).map((result) => {
      if (result.kind === 'undetermined') throw result.error
      return result
    })
  }
}
