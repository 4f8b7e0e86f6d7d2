// Our label on each pull request.
import { messageOf } from '../errors.js'
import type { Api, Change } from './api.js'
import { statusCodeOf, undefinedIfMissing } from './failures.js'
import { hasLabel, type HostedPull, isSameName } from './payloads.js'

/** The repository has no such label, and the token may not create one. */
export class MissingLabel extends Error {
  constructor(readonly label: string) {
    super('the label does not exist')
  }
}

export function labelChange(api: Api, pull: HostedPull, name: string, isWanted: boolean): Change | undefined {
  if (hasLabel(pull, name) === isWanted) return undefined
  return () => (isWanted ? addLabel(api, pull, name) : removeLabel(api, pull, name))
}

async function removeLabel({ octokit, repo }: Api, { number, labels }: HostedPull, name: string): Promise<void> {
  const spelling = labels.find((each) => isSameName(each, name)) ?? name
  await octokit.rest.issues.removeLabel({ ...repo, issue_number: number, name: spelling }).catch(undefinedIfMissing)
}

async function addLabel({ octokit, repo }: Api, { number }: HostedPull, name: string): Promise<void> {
  const add = (): Promise<unknown> => octokit.rest.issues.addLabels({ ...repo, issue_number: number, labels: [name] })
  try {
    await add()
  } catch (error) {
    if (/create labels?\b/i.test(messageOf(error))) throw new MissingLabel(name)
    // GitHub does not promise to create a label on its first use.
    if (![404, 422].includes(statusCodeOf(error) ?? 0)) throw error
    await octokit.rest.issues.createLabel({ ...repo, name }).catch((failure: unknown) => {
      if ([403, 404].includes(statusCodeOf(failure) ?? 0)) throw new MissingLabel(name)
      // Another run may have created it meanwhile.
      if (statusCodeOf(failure) !== 422) throw failure
    })
    await add()
  }
}
