// Random histories with real files: a branch, and a parent that picks, trims, reverts, amends and squashes its work.
import fc from 'fast-check'
import type { Details } from './drawing.js'

type Tree = Record<string, string | null>

interface Step {
  name: string
  subject: string
  parents: Step[]
  tree: Tree
  /** The files that it changed, as they were and as it left them. */
  before: Tree
  after: Tree
}

const ACTS = [
  'work',
  'work',
  'work',
  'edit',
  'revert',
  'merge',
  'news',
  'pick',
  'trim',
  'unpick',
  'amend',
  'squash',
] as const

const ancestorsOf = (step: Step) => {
  const found = new Set([step])
  for (const each of found) for (const parent of each.parents) found.add(parent)
  return found
}

class Story {
  readonly lines: string[] = []
  readonly commits: Record<string, Details> = {}
  /** The tips that the parent has had. */
  readonly pushes: string[] = []
  /** The commits that a fix may leave out: those that the parent replaced, or squashed and kept. */
  readonly others = new Set<string>()
  readonly #tips: Record<string, Step> = {}
  readonly #steps: Step[] = []
  readonly #own: Step[] = []
  readonly #picked: Step[] = []

  constructor(readonly parent: 'main' | 'lower') {
    this.#commit('main', 'Start', { shared: 'start' })
    if (parent === 'lower') {
      this.#tips.lower = this.#tips.main
      this.#commit('lower', 'Begin below', { below: 'one' })
    }
    this.#tips.mine = this.#tips[parent]
    this.act('work', 0, false)
  }

  act(act: (typeof ACTS)[number], choice: number, isSameSecond: boolean) {
    const { parent } = this
    const [ours, theirs, serial] = [this.#tips.mine, this.#tips[parent], this.#steps.length]
    const chosen = this.#own[choice % this.#own.length]
    const applies = (tip: Step, files: Tree) =>
      Object.entries(files).every(([path, text]) => (tip.tree[path] ?? null) === text)
    const copyOf = ({ name }: Step) => `${name}'`
    const isUncopied = (step: Step) => !(copyOf(step) in this.commits)

    if (act === 'work')
      this.#own.push(
        this.#commit(
          'mine',
          isSameSecond ? 'Work' : `Work ${serial}`,
          { [`code${serial}`]: 'code', [`test${serial}`]: 'test' },
          { isSameSecond },
        ),
      )
    if (act === 'edit')
      this.#own.push(this.#commit('mine', `Edit ${serial}`, { [Object.keys(chosen.after)[0]]: `edit ${serial}` }))
    if (act === 'revert' && applies(ours, chosen.after))
      this.#own.push(this.#commit('mine', `Revert "${chosen.subject}"`, chosen.before))
    if (act === 'news') this.#commit(parent, `News ${serial}`, { [`news${serial}`]: 'news' })
    if ((act === 'pick' || act === 'trim') && isUncopied(chosen) && applies(theirs, chosen.before)) {
      const files = Object.fromEntries(Object.entries(chosen.after).slice(0, act === 'trim' ? 1 : undefined))
      this.#picked.push(this.#commit(parent, chosen.subject, files, { name: copyOf(chosen) }))
    }
    const picked = this.#picked[choice % this.#picked.length]
    if (act === 'unpick' && picked && ancestorsOf(theirs).has(picked) && applies(theirs, picked.after)) {
      this.#commit(parent, `Revert "${picked.subject}"`, picked.before)
      if (picked.subject.startsWith('Land')) this.others.clear()
    }
    if (act === 'amend' && parent === 'lower' && isUncopied(theirs) && !this.#picked.includes(theirs)) {
      this.others.add(theirs.name)
      this.#tips.lower = theirs.parents[0]
      this.#commit('lower', theirs.subject, { ...theirs.after, [`more${serial}`]: 'more' }, { name: copyOf(theirs) })
    }
    const merged = act === 'merge' || act === 'squash' ? this.#merge(ours, theirs) : undefined
    if (act === 'merge' && merged) this.#commit('mine', `Merge ${serial}`, merged, { merges: theirs })
    if (act === 'squash' && merged && parent === 'main' && !this.#picked.length) {
      for (const { name } of ancestorsOf(ours)) this.others.add(name)
      const files = Object.fromEntries(
        Object.entries(merged).filter(([path, text]) => (theirs.tree[path] ?? null) !== text),
      )
      this.#picked.push(this.#commit('main', `Land it (#${serial})`, files))
    }
  }

  /** File by file. Nothing for a conflict, or where there is nothing to merge. */
  #merge(ours: Step, theirs: Step) {
    const [mine, others] = [ancestorsOf(ours), ancestorsOf(theirs)]
    const base = this.#steps.findLast((step) => mine.has(step) && others.has(step))!
    const tree: Tree = {}
    for (const path of Object.keys({ ...base.tree, ...ours.tree, ...theirs.tree })) {
      const [old, a, b] = [base, ours, theirs].map((step) => step.tree[path] ?? null)
      if (a !== b && a !== old && b !== old) return undefined
      tree[path] = a === old ? b : a
    }
    return base === theirs ? undefined : tree
  }

  #commit(
    branch: string,
    subject: string,
    files: Tree,
    {
      name = `C${this.#steps.length}`,
      isSameSecond = false,
      merges,
    }: { name?: string; isSameSecond?: boolean; merges?: Step } = {},
  ) {
    const tip: Step | undefined = this.#tips[branch]
    const before = Object.fromEntries(Object.keys(files).map((path) => [path, tip?.tree[path] ?? null]))
    const step = {
      name,
      subject,
      parents: [tip ?? [], merges ?? []].flat(),
      tree: { ...tip?.tree, ...files },
      before,
      after: files,
    }
    const daysAgo = isSameSecond ? 3 : 2 - this.#steps.length / 100
    this.lines.push(`${branch}: ${tip?.name ?? ''} ${name}${merges ? `+${merges.name}` : ''}@${daysAgo}`)
    this.commits[name] = { subject, files }
    if (branch === this.parent) this.pushes.push(name)
    this.#steps.push(step)
    this.#tips[branch] = step
    return step
  }
}

export const randomStory = fc
  .tuple(
    fc.constantFrom('main' as const, 'lower' as const),
    fc.array(fc.tuple(fc.constantFrom(...ACTS), fc.nat(5), fc.boolean()), { minLength: 3, maxLength: 10 }),
  )
  .map(([parent, acts]) => {
    const story = new Story(parent)
    for (const act of acts) story.act(...act)
    story.act('news', 0, false)
    const { lines, commits, pushes, others } = story
    return { parent, graph: lines.join('\n'), commits, pushes, others: [...others] }
  })
