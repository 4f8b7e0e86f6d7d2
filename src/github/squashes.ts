// A squash merge leaves no trace in git of the commits that went into it. Only GitHub knows them.
import type { Judged } from '../gate/judgement.js'
import type { Standing } from '../gate/standing.js'
import type { CommitId } from '../graph/commit.js'
import { type Api, undefinedIfRefused } from './api.js'

const MOST_SQUASHED_BRANCHES = 5

export class Squashes {
  readonly #known = new Map<string, ReadonlySet<CommitId>>()

  constructor(private readonly api: Api) {}

  /** It costs a request, so ask only where the fix is shown. A token that may not ask adds nothing. */
  async addTo(judged: Judged): Promise<Judged> {
    const [standing] = judged.finding.standings
    if (!standing) return judged
    const key = `${judged.subject.head} ${standing.parent.tip}`
    const squashed =
      this.#known.get(key) ?? (await squashedCommits(this.api, standing).catch(undefinedIfRefused)) ?? new Set()
    this.#known.set(key, squashed)
    return { ...judged, squashed }
  }
}

/** The own commits that belong to pull requests which have since landed on the parent. */
async function squashedCommits({ octokit, repo }: Api, { own, ownLine, arrivals }: Standing): Promise<Set<CommitId>> {
  const squashed = new Set<CommitId>()
  const arrived = new Set(arrivals.map(({ id }) => id))
  for (let round = 0; arrived.size && round < MOST_SQUASHED_BRANCHES; round++) {
    // A branch that this one was stacked on holds its oldest commits.
    const oldest = ownLine.findLast(({ id }) => !squashed.has(id))
    if (!oldest) break
    const { data } = await octokit.rest.repos.listPullRequestsAssociatedWithCommit({
      ...repo,
      commit_sha: oldest.id,
      per_page: 100,
    })
    for (const pull of data.filter(
      ({ merged_at, merge_commit_sha }) => merged_at && arrived.has(merge_commit_sha ?? ''),
    )) {
      const commits = await octokit.paginate(octokit.rest.pulls.listCommits, {
        ...repo,
        pull_number: pull.number,
        per_page: 100,
      })
      for (const id of [pull.head.sha, ...commits.map(({ sha }) => sha)]) squashed.add(id)
    }
    // GitHub lists 250 commits at most, but whatever lies beneath one of them went in too.
    for (const { id, parents } of own) if (squashed.has(id)) for (const parent of parents) squashed.add(parent)
    if (!squashed.has(oldest.id)) break
  }
  return squashed
}
