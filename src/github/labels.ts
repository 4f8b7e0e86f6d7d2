import { type Api, type Change, statusCodeOf, undefinedIfMissing } from './api.js'
import { hasLabel, type HostedPull, isSameName } from './payloads.js'

export function labelChange(
  { octokit, repo }: Api,
  pull: HostedPull,
  name: string,
  isWanted: boolean,
): Change | undefined {
  if (hasLabel(pull, name) === isWanted) return undefined
  const issue = { ...repo, issue_number: pull.number }
  if (!isWanted) {
    const spelling = pull.labels.find((each) => isSameName(each, name)) ?? name
    return async () =>
      void (await octokit.rest.issues.removeLabel({ ...issue, name: spelling }).catch(undefinedIfMissing))
  }
  const add = (): Promise<unknown> => octokit.rest.issues.addLabels({ ...issue, labels: [name] })
  return async () => {
    await add().catch(async (error: unknown) => {
      // GitHub does not promise to create a label on its first use.
      if (![404, 422].includes(statusCodeOf(error) ?? 0)) throw error
      await octokit.rest.issues.createLabel({ ...repo, name })
      await add()
    })
  }
}
