// A repository on Gitea, with its runner and a developer's clone.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { entryOf, newDir, run, shellIn } from '../support/process.js'
import { type Gitea, PAGE_SIZE, until, USER } from './gitea.js'
import { Runner } from './runner.js'

interface Pull {
  number: number
  state: string
  labels: { name: string }[]
  head: { ref: string; sha: string }
  base: { ref: string }
}

interface Status {
  id: number
  context: string
  status: string
}

let projects = 0

/** The workflow with that `name:`, exactly as the manual prints it. */
export function fromManual(page: string, name: string) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text)
  const found = blocks.filter((text) => text.startsWith(`name: ${name}\n`))
  expect(found, `The workflows named "${name}" in ${page}`).toHaveLength(1)
  return found[0]
}

export class Project {
  readonly #name = `project-${++projects}`
  readonly #path = `/repos/${USER}/${this.#name}`
  readonly clone = shellIn(newDir())
  readonly #workflows = newDir()
  readonly runner: Runner

  private constructor(private readonly gitea: Gitea) {
    this.runner = new Runner(gitea, this.#workflows)
  }

  /** `main` has one commit, which holds the workflow. It is not pushed yet. */
  static async on(gitea: Gitea, workflow: string) {
    const project = new Project(gitea)
    const { clone } = project
    await gitea.api('POST', '/user/repos', { name: project.#name, private: true, default_branch: 'main' })
    await project.api('PUT', '/actions/secrets/ADMIN_TOKEN', { data: gitea.token })
    await project.runner.register(project.#path)
    clone.git('init', '--initial-branch=main')
    clone.git('remote', 'add', 'origin', `${gitea.url}${project.#path.replace('/repos', '')}`)
    clone.git('config', 'http.extraHeader', `Authorization: token ${gitea.token}`)
    mkdirSync(join(clone.dir, '.github/workflows'), { recursive: true })
    writeFileSync(join(project.#workflows, 'parent.yml'), workflow)
    project.commit('main', { '.github/workflows/parent.yml': workflow })
    return project
  }

  api<T>(method: string, path: string, body?: object) {
    return this.gitea.api<T>(method, this.#path + path, body)
  }

  /** `topic:main` starts a branch there. Returns the new commit. */
  commit(where: string, files: Record<string, string>) {
    const { git, dir } = this.clone
    const [branch, start] = where.split(':')
    if (start) git('switch', '--no-track', '--create', branch, start)
    else if (git('branch', '--show-current') !== branch) git('switch', branch)
    for (const [path, text] of Object.entries(files)) writeFileSync(join(dir, path), text)
    git('add', '--all')
    git('commit', '--message', `Write ${Object.keys(files).join(' and ')} on ${branch}`)
    return git('rev-parse', 'HEAD')
  }

  /** It must succeed. */
  async sh(line: string) {
    const { code, all } = await this.clone.sh(line)
    expect(code, `${line}\n${all}`).toBe(0)
  }

  push = (...branches: string[]) => this.sh(`git push --set-upstream origin ${branches.join(' ')}`)

  /** The built command. It must succeed. */
  async parent(...args: string[]) {
    const { code, all } = await run(process.execPath, [entryOf('cli'), ...args], { cwd: this.clone.dir })
    expect(code, all).toBe(0)
  }

  /** Gitea learns of a branch a moment after its push. */
  async open(head: string, base: string) {
    return (await until(() => this.api<Pull>('POST', '/pulls', { head, base, title: `Add ${head}` }))).number
  }

  pull = (number: number) => this.api<Pull>('GET', `/pulls/${number}`)

  /** Gitea refuses until it has tried the merge, and gives the layer above its new base a moment after the deletion. */
  async squash(number: number, { deleteBranch = true } = {}) {
    const { head } = await this.pull(number)
    await until(() =>
      this.api('POST', `/pulls/${number}/merge`, { Do: 'squash', delete_branch_after_merge: deleteBranch }),
    )
    if (deleteBranch)
      await until(async () => expect(await this.api('GET', `/pulls?state=open&base_branch=${head.ref}`)).toEqual([]))
  }

  comment = (number: number, body: string) => this.api<{ id: number }>('POST', `/issues/${number}/comments`, { body })

  async commentsOn(number: number) {
    return (await this.api<{ body: string }[]>('GET', `/issues/${number}/comments`)).map(({ body }) => body)
  }

  /** What a reader of the pull request sees of ours. `statuses` are all that were posted on its head, oldest first. */
  async shownOn(number: number, context = 'branch/rebased') {
    const { head, labels } = await this.pull(number)
    const statuses: Status[] = []
    for (let page = 1; statuses.length === (page - 1) * PAGE_SIZE; page++)
      statuses.push(...(await this.api<Status[]>('GET', `/statuses/${head.sha}?page=${page}`)))
    return {
      statuses: statuses
        .filter((each) => each.context === context)
        .sort((a, b) => a.id - b.id)
        .map(({ status }) => status),
      labels: labels.map(({ name }) => name),
      comments: (await this.commentsOn(number)).filter((body) => body.startsWith('<!-- git-parent')),
    }
  }

  /** The subjects of the commits that the server's branch has and its base lacks, oldest first. */
  async commitsOf(branch: string, base: string) {
    type Comparison = { commits: { commit: { message: string } }[] }
    const { commits } = await this.api<Comparison>('GET', `/compare/${base}...${branch}`)
    return commits.map(({ commit }) => commit.message.trim()).reverse()
  }
}

/** The lines that a comment gives to paste: the fix, and the push. */
export const linesIn = (comment: string) =>
  [...comment.replace(/<details>[^]*/, '').matchAll(/^ *```sh\n([^]*?)\n *```/gm)].map(([, line]) => line.trim())
