// A whole run of the Action in this process, with real git.
import { OWN_INPUTS, resolveInputs } from '../../src/action/inputs.js'
import type { Job } from '../../src/action/job.js'
import { HostedRepository } from '../../src/action/judge/hosted.js'
import { run } from '../../src/action/run.js'
import type { Remote } from '../../src/git/fetch/remote.js'
import { openRepository } from '../../src/git/repository.js'
import type { FixedPull, Report } from '../../src/report.js'
import { type Definitions, namesOf, POLICY } from '../../src/settings/definitions.js'
import { layerOf } from '../../src/settings/source.js'
import { apiFor } from './action.js'
import { type GitHub, REPOSITORY, type Served } from './github.js'
import type { Inputs } from './job.js'
import { gitIn } from './remote.js'

/** By default it is a push of `topic`, with no checkout. */
export async function runAction(
  repo: Served,
  { remote, github }: { remote?: Remote; github?: GitHub },
  { inputs = {}, checkout, event }: { inputs?: Inputs; checkout?: string; event?: Job['event'] } = {},
) {
  const given = (table: Definitions) => layerOf(namesOf(table).map((name) => [name, String(inputs[name] ?? '')]))
  const seen = {
    log: '',
    errors: [] as string[],
    warnings: [] as string[],
    report: {} as Report,
    fixed: [] as readonly FixedPull[],
  }
  const [ref, sha] = ['refs/heads/topic', event ? '' : repo.id('topic')]
  const payload = { ref, after: sha, repository: { ...REPOSITORY, default_branch: repo.defaultBranch } }
  const job: Job = {
    runner: {
      log: (line) => void (seen.log += `${line}\n`),
      warn: (message) => void seen.warnings.push(message),
      fail: (message) => void seen.errors.push(message),
      setOutputs: (report, fixed = []) => void Object.assign(seen, { report, fixed }),
      addToSummary: async () => undefined,
    },
    inputs: await resolveInputs(given(OWN_INPUTS)),
    policy: given(POLICY),
    event: event ?? { name: 'push', ref, sha, payload },
    repositoryUrl: 'https://example.com/team/project',
    runId: 1,
    runUrl: 'https://example.com/run',
    workTree: checkout ?? '/nowhere',
    checkout: checkout === undefined ? undefined : await openRepository(gitIn(checkout)),
    remote,
    api: github && apiFor(github),
  }
  await run(job, new HostedRepository(job))
  return seen
}
