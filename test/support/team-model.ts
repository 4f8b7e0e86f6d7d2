// A stack that two machines work on, with real git, beside a model of what each layer must hold in the end.
// Every git command runs a minute after the last. Between two syncs no layer is rewritten on both sides. Nor does the
// server amend away a version that the clone never saw: a sync refuses then, since that may hold somebody's work.
import { Desk } from './desk.js'
import { Repo } from './repo.js'

export interface SharedLayer {
  name: string
  /** The files that the layer adds, with their text. */
  files: Record<string, string>
  commits: number
}

/** One side's copy of a layer, since the last sync. */
interface SideState {
  /** How many commits of its own it has, and the file of the last. */
  commits: number
  lastFile: string
  hasChanged?: boolean
  hasRewritten?: boolean
  hasMerged?: boolean
  /** Whether a layer above has been built on a version that only the server has. */
  isBuiltOn?: boolean
}

export class TeamModel {
  readonly server = new Repo('main: A')
  readonly me = Desk.at(this.server)
  readonly #mate = Desk.at(this.server)
  /** Bottom first. */
  layers: SharedLayer[] = ['one', 'two', 'three'].map((name) => ({ name, files: { [name]: name }, commits: 1 }))
  readonly #trunk: Record<string, string> = { 'A.txt': 'A' }
  #here = new Map<SharedLayer, SideState>()
  #there = new Map<SharedLayer, SideState>()
  /** Whether each of the server's layers stands on a version of its base that has only grown since. */
  #isTidy = true
  #serial = 0

  constructor() {
    this.me.do('stack one two three', 'git push -qu origin one two three')
    this.settle()
  }

  /** After a sync, both sides have the same. */
  settle() {
    this.#here = new Map(
      this.layers.map((layer) => {
        const [lastFile] = this.server.git('show', '--format=', '--name-only', `refs/heads/${layer.name}`).split('\n')
        return [layer, { commits: layer.commits, lastFile }]
      }),
    )
    this.#there = new Map([...this.#here].map(([layer, state]) => [layer, { ...state }]))
    this.#isTidy = true
  }

  baseOf = (layer: SharedLayer) => this.layers[this.layers.indexOf(layer) - 1]?.name ?? 'main'

  /** What the layer must hold after a sync, as `git grep` prints it. */
  filesOf(layer: SharedLayer) {
    const stack = this.layers.slice(0, this.layers.indexOf(layer) + 1)
    const files: Record<string, string> = Object.assign({}, this.#trunk, ...stack.map((each) => each.files))
    return Object.entries(files)
      .map(([name, text]) => `${layer.name}:${name}:${text}`)
      .sort()
  }

  #fresh = (word: string) => `${word}${++this.#serial}`

  #onServer(name: string, ...lines: string[]) {
    this.#mate.do(
      'git fetch -qp',
      `git switch -q --detach origin/${name}`,
      ...lines,
      `git push -qf origin HEAD:refs/heads/${name}`,
    )
  }

  #noteBuiltOn() {
    for (const there of this.#there.values()) there.isBuiltOn ||= there.hasChanged
  }

  #add(layer: SharedLayer, side: SideState) {
    const file = this.#fresh('file')
    Object.assign(side, { commits: side.commits + 1, lastFile: file, hasChanged: true })
    layer.files[file] = file
    layer.commits++
    return `add ${file}`
  }

  #amend(layer: SharedLayer, side: SideState) {
    Object.assign(side, { hasChanged: true, hasRewritten: true })
    layer.files[side.lastFile] = this.#fresh('text')
    return `amend ${side.lastFile} ${layer.files[side.lastFile]}`
  }

  #rebaseOnServer(layer: SharedLayer) {
    const there = this.#there.get(layer)!
    const listing = `own=$(git rev-list --first-parent --no-merges --reverse -${there.commits} HEAD)`
    this.#onServer(layer.name, listing, `git switch -q --detach origin/${this.baseOf(layer)}`, 'git cherry-pick $own')
    there.hasMerged = false
  }

  /** Each does nothing where it does not apply. */
  readonly moves = {
    commit: (layer: SharedLayer) =>
      void this.me.do(`git switch -q ${layer.name}`, this.#add(layer, this.#here.get(layer)!)),
    amend: (layer: SharedLayer) => {
      if (!this.#there.get(layer)!.hasRewritten)
        this.me.do(`git switch -q ${layer.name}`, this.#amend(layer, this.#here.get(layer)!))
    },
    fetch: () => void this.me.do('git fetch -qp'),
    theyCommit: (layer: SharedLayer) => this.#onServer(layer.name, this.#add(layer, this.#there.get(layer)!)),
    theyAmend: (layer: SharedLayer) => {
      const there = this.#there.get(layer)!
      if (this.#here.get(layer)!.hasRewritten || there.hasRewritten || there.isBuiltOn || there.hasMerged) return
      this.#onServer(layer.name, this.#amend(layer, there))
      this.#isTidy = false
    },
    updateBranch: (layer: SharedLayer) => {
      if (!this.#isTidy) return
      this.#onServer(layer.name, `git merge -q --no-edit origin/${this.baseOf(layer)}`)
      this.#there.get(layer)!.hasMerged = true
      this.#noteBuiltOn()
    },
    rebaseStack: () => {
      for (const layer of this.layers) this.#rebaseOnServer(layer)
      this.#isTidy = true
      this.#noteBuiltOn()
    },
    news: () => {
      const file = this.#fresh('news')
      this.#trunk[file] = file
      this.#onServer('main', `add ${file}`)
    },
    squash: () => {
      const [bottom, next] = this.layers
      if (!next || !this.#isTidy || this.#here.get(bottom)!.hasChanged) return
      this.#onServer('main', `git merge -q --squash origin/${bottom.name}`, "git commit -qm 'Land it (#7)'")
      this.server.git('branch', '-D', bottom.name)
      Object.assign(this.#trunk, bottom.files)
      this.layers.shift()
      this.#isTidy = false
    },
  }
}
