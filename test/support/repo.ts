// A drawn graph as a real, bare repository.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Canvas, defaultBranchIn, type Details, type Drawing, type Drawn } from './drawing.js'
import { git, newDir, shellIn } from './process.js'

const blob = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`
const nameOf = ({ id, serial }: Drawn) => id || `:${serial}`

function importScript(commit: Drawn) {
  const { serial, author, authoredAt, committer, committedAt, subject, parents, tree } = commit
  const changes = Object.entries(tree).filter(([path, text]) => parents[0]?.tree[path] !== text)
  return [
    `reset refs/drawing\ncommit refs/drawing\nmark :${serial}\n`,
    `author ${author} ${authoredAt} +0000\ncommitter ${committer} ${committedAt} +0000\n${blob(subject)}`,
    ...parents.map((parent, at) => `${at ? 'merge' : 'from'} ${nameOf(parent)}\n`),
    ...changes.map(([path, text]) => (text === null ? `D ${path}\n` : `M 644 inline ${path}\n${blob(text)}`)),
    `\nget-mark :${serial}\n`,
  ].join('')
}

export class Repo {
  readonly dir = newDir()
  readonly defaultBranch: string
  readonly #canvas: Canvas
  readonly #noCommit: string

  constructor(graph: string, { commits, objectFormat = 'sha1', now }: Drawing = {}) {
    this.defaultBranch = defaultBranchIn(graph)
    this.#canvas = new Canvas(now)
    this.#noCommit = '0'.repeat(objectFormat === 'sha1' ? 40 : 64)
    // What `git init --bare` would write, without its process.
    for (const folder of ['objects/pack', 'objects/info', 'refs/heads', 'refs/tags'])
      mkdirSync(join(this.dir, folder), { recursive: true })
    writeFileSync(join(this.dir, 'HEAD'), `ref: refs/heads/${this.defaultBranch}\n`)
    const format = objectFormat === 'sha1' ? 0 : `1\n[extensions]\nobjectFormat = ${objectFormat}`
    const config = [
      `[core]\nbare = true\nfsync = none\nrepositoryFormatVersion = ${format}`,
      '[uploadpack]\nallowFilter = true\n[fastimport]\nunpackLimit = 0\n[receive]\nautoGc = false\n',
    ]
    writeFileSync(join(this.dir, 'config'), config.join('\n'))
    this.draw(graph, commits)
  }

  git = (...args: string[]) => git(this.dir, args)

  /** Of a drawn commit, or of a branch's tip. */
  id = (name: string) => this.#canvas.named.get(name)?.id ?? this.git('rev-parse', `refs/heads/${name}`)

  draw(graph: string, details?: Record<string, Details>) {
    const { made, tips } = this.#canvas.draw(graph, details)
    const moves = [...tips].map(([name, tip]) => `reset refs/heads/${name}\nfrom ${nameOf(tip)}\n`)
    const script = [...made.map(importScript), ...moves, `reset refs/drawing\nfrom ${this.#noCommit}\n`].join('')
    const ids = git(this.dir, ['fast-import', '--quiet', '--force'], script).split('\n')
    made.forEach((commit, at) => (commit.id = ids[at]))
    return this
  }

  /** A contributor's clone. A plain one links the objects, which is quicker. */
  clone(branch = this.defaultBranch, ...flags: string[]) {
    const dir = newDir()
    git(dir, [
      'clone',
      '--template=',
      `--branch=${branch}`,
      ...flags,
      flags.length ? `file://${this.dir}` : this.dir,
      '.',
    ])
    return shellIn(dir)
  }
}
