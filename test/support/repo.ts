// Real repositories, drawn as text. Each line moves one branch, and the first names the default branch.
//
//   main:  A B C      commits, oldest first. X has the subject "Change X" and adds X.txt.
//   topic: B X M+C    starts at B, which exists. M merges C.
//   main:  C o*50 D@9 fifty unnamed commits. From D on, the clock stands nine days back.
//   topic: D X'       X rewritten: the same author, author date, subject and change.
//   -:     A S        commits that no branch holds.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { git, newDir, shellIn } from './process.js'

export interface Details {
  subject?: string
  files?: Record<string, string>
  by?: string
}

export interface Drawing {
  commits?: Record<string, Details>
  objectFormat?: string
  /** Seconds since 1970. Fix it to get the same ids on every run. */
  now?: number
}

interface Drawn {
  ref: string
  author: string
  subject: string
  files: Record<string, string>
  tree: Record<string, string>
}

const DAY = 86_400
const TOKEN = /^(?<name>[^*+@]+)(?:\*(?<times>\d+))?(?<merged>(?:\+[^+@]+)*)(?:@(?<days>[\d.]+))?$/
const blob = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`

export class Repo {
  readonly dir = newDir()
  readonly defaultBranch: string
  readonly #drawn = new Map<string, Drawn>()
  readonly #now: number
  #clock: number
  #serial = 0

  constructor(graph: string, { commits, objectFormat = 'sha1', now = Math.floor(Date.now() / 1000) }: Drawing = {}) {
    this.defaultBranch = graph.trim().split(':')[0]
    this.#now = now
    this.#clock = now - 2 * DAY
    this.git(
      'init',
      '--bare',
      '--template=',
      `--initial-branch=${this.defaultBranch}`,
      `--object-format=${objectFormat}`,
    )
    this.git('config', 'uploadpack.allowFilter', 'true')
    this.draw(graph, commits)
  }

  git = (...args: string[]) => git(this.dir, args)

  /** Of a drawn commit, or of a branch's tip. */
  id = (name: string) => this.#drawn.get(name)?.ref ?? this.git('rev-parse', `refs/heads/${name}`)

  draw(graph: string, details: Record<string, Details> = {}) {
    const script: string[] = []
    const made: Drawn[] = []
    const tips = new Map<string, Drawn>()
    for (const [label, ...tokens] of graph
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/\s+/))) {
      let tip = this.#drawn.get(tokens[0])
      const filler = `filler-${this.#serial}.txt`
      for (const token of tip ? tokens.slice(1) : tokens) {
        const { name, times = '1', merged, days } = TOKEN.exec(token)!.groups!
        if (days) this.#clock = this.#now - Math.round(Number(days) * DAY)
        for (let left = Number(times); left > 0; left--) {
          const parents = [
            ...(tip ? [tip] : []),
            ...merged
              .split('+')
              .slice(1)
              .map((other) => this.#drawn.get(other)!),
          ]
          tip = this.#commit(
            name,
            parents,
            name === 'o' ? { files: { [filler]: `${this.#serial}\n` } } : (details[name] ?? {}),
            script,
          )
          made.push(tip)
        }
      }
      if (tip && label !== '-:') tips.set(label.slice(0, -1), tip)
    }
    const marksFile = join(newDir(), 'marks')
    git(this.dir, ['fast-import', '--quiet', '--force', `--export-marks=${marksFile}`], script.join(''))
    const ids = new Map(
      readFileSync(marksFile, 'utf8')
        .split('\n')
        .map((line) => line.split(' ') as [string, string]),
    )
    for (const commit of made) commit.ref = ids.get(commit.ref)!
    git(
      this.dir,
      ['update-ref', '--stdin', '-z'],
      ['delete refs/drawing\0\0', ...[...tips].map(([name, { ref }]) => `update refs/heads/${name}\0${ref}\0\0`)].join(
        '',
      ),
    )
    return this
  }

  #commit(name: string, parents: Drawn[], { subject, files, by = 'dev' }: Details, script: string[]) {
    if (this.#drawn.has(name)) throw new Error(`${name} is drawn twice.`)
    const original = name.endsWith("'") ? this.#drawn.get(name.slice(0, -1)) : undefined
    const signature = `${by} <${by}@example.com> ${(this.#clock += 60)} +0000`
    const changes = files ?? original?.files ?? (parents.length > 1 ? {} : { [`${name}.txt`]: `${name}\n` })
    const inherited = parents[0]?.tree ?? {}
    const commit = {
      ref: `:${++this.#serial}`,
      author: original?.author ?? signature,
      subject: subject ?? original?.subject ?? `Change ${name === 'o' ? this.#serial : name}`,
      files: changes,
      tree: Object.assign({}, ...parents.toReversed().map(({ tree }) => tree), changes) as Record<string, string>,
    }
    script.push(
      `reset refs/drawing\ncommit refs/drawing\nmark ${commit.ref}\nauthor ${commit.author}\ncommitter ${signature}\n${blob(commit.subject)}`,
      ...parents.map(({ ref }, at) => `${at ? 'merge' : 'from'} ${ref}\n`),
      ...Object.entries(commit.tree).flatMap(([path, text]) =>
        inherited[path] === text ? [] : `M 644 inline ${path}\n${blob(text)}`,
      ),
    )
    if (name !== 'o') this.#drawn.set(name, commit)
    return commit
  }

  /** A contributor's clone. */
  clone(branch = this.defaultBranch, ...flags: string[]) {
    const dir = newDir()
    git(dir, ['clone', '--template=', `--branch=${branch}`, ...flags, `file://${this.dir}`, '.'])
    return shellIn(dir)
  }
}

export const settingsFile = (text: string): Details => ({ files: { '.github/git-parent.yml': text } })
