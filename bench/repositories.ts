// The large repositories that the benchmark makes. Their commits hold no files.
import { git, newDir } from '../test/support/process.js'

const NOW = Math.floor(Date.now() / 1000)
const HOUR = 3600

export class Generated {
  readonly dir = newDir()
  readonly defaultBranch = 'main'
  readonly #script: string[] = []
  #count = 0

  git = (...args: string[]): string => git(this.dir, args)
  id = (name: string): string => this.git('rev-parse', name)

  commit(hoursAgo: number, subject: string, ...parents: number[]): number {
    const mark = ++this.#count
    const text = `${subject}\n\nCommit ${mark}\n`
    const links = parents.map((parent, at) => `${at ? 'merge' : 'from'} :${parent}\n`).join('')
    this.#script.push(
      `commit refs/heads/main\nmark :${mark}\ncommitter dev <dev${mark % 97}@example.com> ${Math.round(NOW - hoursAgo * HOUR)} +0000\ndata ${text.length}\n${text}${links}`,
    )
    return mark
  }

  run(from: number, length: number, hoursAgo: number): number {
    let tip = from
    for (let left = length; left > 0; left--) tip = this.commit(hoursAgo + left / 1000, 'Work', tip)
    return tip
  }

  point(name: string, mark: number): void {
    this.#script.push(`reset refs/heads/${name}\nfrom :${mark}\n`)
  }

  write(main: number): this {
    this.point('main', main)
    this.git('init', '--bare', '--initial-branch=main')
    this.git('config', 'uploadpack.allowFilter', 'true')
    git(this.dir, ['fast-import', '--quiet', '--force'], this.#script.splice(0).join(''))
    this.git('pack-refs', '--all')
    return this
  }
}

/**
 * A trunk that lands a two-commit pull request every two hours, with a release line and stale topics along the way.
 * The last fortnight is the same at any `scale`: 40 live topics, and `mine`, which is ten landings behind.
 */
export function busyProject(scale: number, openTopics: number = 40): Generated {
  const repo = new Generated()
  const [landings, recent] = [3000 * scale, 170]
  const trunk = [repo.commit(2 * (landings + recent), 'Start')]
  for (let left = landings + recent - 1; left > 0; left--) {
    const [tip, hoursAgo] = [trunk[trunk.length - 1], 2 * left]
    const topic = repo.run(trunk[Math.max(0, trunk.length - 1 - (left % 7))], 2, hoursAgo)
    trunk.push(repo.commit(hoursAgo, `Merge pull request #${trunk.length} from team/topic`, tip, topic))
    if (left > recent && left % 30 === 0) repo.point(`stale-${left}`, repo.run(tip, 5, hoursAgo))
    // The three newest release lines still get fixes.
    if (left % 1000 === 0)
      repo.point(`release/${trunk.length}`, repo.run(repo.run(tip, 500, hoursAgo), 3, left <= 3000 ? 5 : hoursAgo))
  }
  for (let at = 0; at < openTopics; at++)
    repo.point(`topic-${at}`, repo.run(trunk[trunk.length - 2 - (at % 160)], 2, 1))
  repo.point('mine', repo.run(trunk[trunk.length - 11], 3, 1))
  return repo.write(trunk[trunk.length - 1])
}

export function distantFork(behind: number): Generated {
  const repo = new Generated()
  const fork = repo.commit(9000, 'Start')
  repo.point('mine', repo.run(fork, 3, 1))
  return repo.write(repo.run(fork, behind, 1))
}
