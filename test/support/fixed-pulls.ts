// A hosted repository whose pull requests the Action fixes, in this process and with real git.
import { runAction } from './action-with-git.js'
import type { Drawing } from './drawing.js'
import { type GitHub, type Pull, REPOSITORY, TOKEN } from './github.js'
import { commentOn, type Event, type Inputs } from './job.js'
import { hosted } from './remote.js'
import { Repo } from './repo.js'

export const STACK = 'main: A \n one: A P Q \n two: Q X \n three: X Y'

/** `pulls` are pairs of a branch and its base: 'one main', 'two one'. `env` is the runner's. */
export async function withPulls(graph: string, pulls: string[], drawing?: Drawing, env: object = {}) {
  const repo = new Repo(graph, drawing)
  const { github, remote } = await hosted(repo, env)
  const opened = pulls.map((pair) => github.open(...(pair.split(' ') as [string, string])))
  const run = ({ name, payload }: Event, inputs: Inputs, checkout?: string) => {
    const repository = { ...REPOSITORY, default_branch: 'main' }
    const event = {
      name,
      ref: 'refs/heads/main',
      sha: repo.id('main'),
      payload: structuredClone({ repository, ...payload }),
    }
    return runAction(repo, { remote, github }, { inputs: { token: TOKEN, ...inputs }, event, checkout })
  }
  return {
    repo,
    github,
    pulls: opened,
    run,
    ask: (pull: Pull, inputs: Inputs = {}) => run(commentOn(pull), { 'fix-when': 'asked', ...inputs }),
    pushMain: (inputs: Inputs) => run({ name: 'push' }, { recheck: true, ...inputs }),
    close: (pull: Pull, inputs: Inputs = {}) =>
      run(
        { name: 'pull_request', payload: { action: 'closed', pull_request: pull } },
        { 'fix-when': 'parent-merged', ...inputs },
      ),
    /** The commits of a branch that stands on the tip of `base`, by name, or else 'behind'. */
    above: (base: string, branch: string) => {
      const lines = repo.git('log', '--reverse', '--left-right', '--format=%m%s', `${base}...${branch}`)
      return lines.includes('<') ? 'behind' : lines.replaceAll('>Change ', '').replaceAll('\n', ' ')
    },
  }
}

export const commentsOn = (github: GitHub, { number }: Pull) =>
  github.comments.filter((each) => each.number === number).map(({ body }) => body)

/** As GitHub does where the branch is deleted: it retargets those above, and does not rebase them. */
export function merge({ repo, github }: { repo: Repo; github: GitHub }, pull: Pull, { deletes = true } = {}) {
  github.edit(pull, { state: 'closed', merged_at: new Date().toISOString(), merge_commit_sha: repo.id(pull.base.ref) })
  repo.git('update-ref', `refs/pull/${pull.number}/head`, pull.head.sha)
  if (!deletes) return
  repo.git('update-ref', '-d', `refs/heads/${pull.head.ref}`)
  for (const { base } of github.pulls) if (base.ref === pull.head.ref) base.ref = pull.base.ref
}

export const SQUASH = { subject: 'Land it (#1)', files: { 'P.txt': 'P\n', 'Q.txt': 'Q\n' } }

/** A file whose two ends can change without a conflict. */
export const ends = (first: string, last: string) => ({ files: { shared: `${first}\n${'same\n'.repeat(9)}${last}\n` } })
