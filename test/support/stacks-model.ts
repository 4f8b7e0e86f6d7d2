// Days of work on stacks, done with real git beside a model that knows whose each change is.
// No two branches make edits that conflict, so a fix that knew as much as the model would always finish.
import { Desk } from './desk.js'
import { Repo } from './repo.js'

/** File names with their new text. Null deletes the file. */
type Change = Record<string, string | null>

export interface Topic {
  name: string
  parent?: Topic
  commits: Change[]
  /** Whether it still stands on commits of a parent that has landed. */
  isOrphaned?: boolean
}

export class StacksModel {
  readonly server = new Repo('main: A')
  readonly me = Desk.at(this.server)
  topics: Topic[] = []
  #trunk: Change = { 'A.txt': 'A' }
  #serial = 0

  #fresh = (word: string) => `${word}${++this.#serial}`
  #newFile = (): Change => ({ [this.#fresh('file')]: this.#fresh('text') })

  /** The topic and those beneath it, bottom first. */
  layersOf = (topic?: Topic): Topic[] => (topic ? [...this.layersOf(topic.parent), topic] : [])

  /** What the topic must hold once its stack is fixed, as `git grep` prints it. */
  filesOf(topic: Topic) {
    const files = Object.assign({}, this.#trunk, ...this.layersOf(topic).flatMap(({ commits }) => commits))
    return Object.keys(files)
      .flatMap((name) => (files[name] === null ? [] : `${topic.name}:${name}:${files[name]}`))
      .sort()
  }

  /** A file that the layers made, that is there now, and that no branch above or beside the topic has changed. */
  #freeFile(topic: Topic, changes: Change[]) {
    const others = this.topics.filter((each) => !this.layersOf(topic).includes(each)).flatMap(({ commits }) => commits)
    const wanted = this.filesOf(topic)
    const present = this.me
      .do(`git grep . ${topic.name}`)
      .split('\n')
      .filter((row) => wanted.includes(row))
    return changes
      .flatMap(Object.keys)
      .findLast((name) => !others.some((change) => name in change) && present.some((row) => row.includes(`:${name}:`)))
  }

  #commit(branch: string, change: Change, flags = `-m ${this.#fresh('Change')}`) {
    const edits = Object.entries(change).map(([name, text]) => (text === null ? `rm ${name}` : `echo ${text} >${name}`))
    this.me.do(`git switch -q ${branch}`, ...edits, 'git add -A', `git commit -q ${flags}`)
    return change
  }

  start(parent?: Topic) {
    const topic: Topic = { name: this.#fresh('topic'), parent, commits: [] }
    this.me.do(`git branch -q --no-track ${topic.name} ${parent?.name ?? 'origin/main'}`)
    this.topics.push(topic)
    this.moves.commit(topic)
    this.moves.commit(topic)
    return topic
  }

  /** Each does nothing where it does not apply. */
  readonly moves = {
    stack: (topic: Topic) => void this.start(topic),
    commit: (topic: Topic) => void topic.commits.push(this.#commit(topic.name, this.#newFile())),
    takeBack: (topic: Topic) => {
      const file = this.#freeFile(topic, topic.parent?.commits ?? [])
      if (file) topic.commits.push(this.#commit(topic.name, { [file]: null }))
    },
    amend: (topic: Topic) => {
      const file = this.#freeFile(topic, topic.commits.slice(-1))
      const change = file ? { [file]: this.#fresh('text') } : this.#newFile()
      const flags = `--amend --reset-author -m ${this.#fresh('Reworded')}`
      Object.assign(topic.commits.at(-1)!, this.#commit(topic.name, change, flags))
    },
    fold: (topic: Topic) => {
      const reset = `git reset -q --soft HEAD~${topic.commits.length}`
      this.me.do(`git switch -q ${topic.name}`, reset, `git commit -qm ${this.#fresh('Folded')}`)
      topic.commits = [Object.assign({}, ...topic.commits)]
    },
    push: ({ name }: Topic) => void this.me.do(`git push -qf origin ${name}`),
    news: () => {
      Object.assign(this.#trunk, this.#commit('main', this.#newFile()))
      this.me.do('git push -q origin main')
    },
    squash: (topic: Topic) =>
      this.#land(topic, (name) => `git merge -q --squash ${name} && git commit -qm 'Land it (#7)'`),
    pick: (topic: Topic) => this.#land(topic, (name) => `git cherry-pick main..${name}`),
    merge: (topic: Topic) => this.#land(topic, (name) => `git merge -q --no-ff --no-edit ${name}`),
  }

  #land(topic: Topic, how: (name: string) => string) {
    const [bottom] = this.layersOf(topic)
    const children = this.topics.filter(({ parent }) => parent === bottom)
    if (bottom.isOrphaned || !children.length) return
    this.me.do('git switch -q main', how(bottom.name), 'git push -q origin main')
    Object.assign(this.#trunk, ...bottom.commits)
    this.topics = this.topics.filter((each) => each !== bottom)
    for (const child of children) Object.assign(child, { parent: undefined, isOrphaned: true })
  }
}
