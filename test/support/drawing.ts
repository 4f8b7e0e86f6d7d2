// Commit graphs, drawn as text. Each line moves one branch, and the first names the default branch.
//
//   main:  A B C      commits, oldest first. X has the subject "Change X" and adds X.txt.
//   topic: B X M+C    starts at B, which exists. M merges C.
//   main:  C o*50 D@9 fifty unnamed commits. From D on, the clock stands nine days back.
//   topic: D X'       X rewritten: the same author, author date, subject and change.
//   -:     A S        commits that no branch holds.
export interface Details {
  subject?: string
  /** Null deletes the file. */
  files?: Record<string, string | null>
  by?: string
}

export interface Drawing {
  commits?: Record<string, Details>
  objectFormat?: string
  /** Seconds since 1970. Fix it to get the same ids on every run. */
  now?: number
}

export interface Drawn {
  serial: number
  /** Set by whoever stores the commit. */
  id: string
  parents: Drawn[]
  author: string
  authoredAt: number
  committer: string
  committedAt: number
  subject: string
  files: Record<string, string | null>
  tree: Record<string, string | null>
}

const DAY = 86_400
const TOKEN = /^(?<name>[^*+@]+)(?:\*(?<times>\d+))?(?<merged>(?:\+[^+@]+)*)(?:@(?<days>[\d.]+))?$/

export const defaultBranchIn = (graph: string) => graph.trim().split(':')[0]

export class Canvas {
  readonly named = new Map<string, Drawn>()
  #clock: number
  #serial = 0

  constructor(private readonly now = Math.floor(Date.now() / 1000)) {
    this.#clock = now - 2 * DAY
  }

  /** The new commits, parents first, and the branches that moved. */
  draw(graph: string, details: Record<string, Details> = {}) {
    const made: Drawn[] = []
    const tips = new Map<string, Drawn>()
    for (const line of graph.trim().split('\n')) {
      const [label, ...tokens] = line.trim().split(/\s+/)
      let tip = this.named.get(tokens[0])
      const filler = `filler-${this.#serial}.txt`
      for (const token of tip ? tokens.slice(1) : tokens) {
        const { name, times = '1', merged, days } = TOKEN.exec(token)!.groups!
        if (days) this.#clock = this.now - Math.round(Number(days) * DAY)
        const others = merged.split('+').slice(1)
        for (let left = Number(times); left > 0; left--) {
          const parents = [...(tip ? [tip] : []), ...others.map((other) => this.named.get(other)!)]
          const detail = name === 'o' ? { files: { [filler]: `${this.#serial}\n` } } : details[name]
          tip = this.#commit(name, parents, detail)
          made.push(tip)
        }
      }
      if (tip && label !== '-:') tips.set(label.slice(0, -1), tip)
    }
    return { made, tips }
  }

  #commit(name: string, parents: Drawn[], { subject, files, by = 'dev' }: Details = {}) {
    if (this.named.has(name)) throw new Error(`${name} is drawn twice.`)
    const original = name.endsWith("'") ? this.named.get(name.slice(0, -1)) : undefined
    this.#clock += 60
    this.#serial++
    const committer = `${by} <${by}@example.com>`
    const changes = files ?? original?.files ?? (parents.length > 1 ? {} : { [`${name}.txt`]: `${name}\n` })
    const commit: Drawn = {
      serial: this.#serial,
      id: '',
      parents,
      author: original?.author ?? committer,
      authoredAt: original?.authoredAt ?? this.#clock,
      committer,
      committedAt: this.#clock,
      subject: subject ?? original?.subject ?? `Change ${name === 'o' ? this.#serial : name}`,
      files: changes,
      tree: Object.assign({}, ...parents.toReversed().map(({ tree }) => tree), changes),
    }
    if (name !== 'o') this.named.set(name, commit)
    return commit
  }
}

export const settingsFile = (text: string): Details => ({ files: { '.github/git-parent.yml': text } })
