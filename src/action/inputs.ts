// The inputs that the settings file cannot hold.
import { ACTION, TARGET, type Values } from '../settings/definitions.js'
import { resolve } from '../settings/settings.js'
import { type Layer, refuse } from '../settings/source.js'

export const OWN_INPUTS = { ...TARGET, ...ACTION }

export type Inputs = Values<typeof OWN_INPUTS>

export const writesOnPulls = ({ comment, label, statusContext }: Inputs): boolean =>
  comment || label !== undefined || statusContext !== undefined

export const fixesPulls = ({ fixWhen, fixLabel }: Inputs): boolean => fixWhen.length > 0 || fixLabel !== undefined

export async function resolveInputs(given: Layer): Promise<Inputs> {
  const inputs = await resolve(OWN_INPUTS, [given])
  const { token, branch, pullRequest, recheck } = inputs
  const fixes = fixesPulls(inputs)
  if (token === undefined && (recheck || fixes || writesOnPulls(inputs)))
    refuse({ where: 'token' }, 'it is empty, and pull requests cannot be updated without one.', 'Leave the input out.')
  if (fixes && inputs.fetch === 'never')
    refuse({ where: 'fetch' }, "it is 'never', and a fix has to fetch and push.", 'Leave the input out.')
  if (branch !== undefined && pullRequest !== undefined)
    refuse({ where: 'pull-request' }, "'branch' is set too, and a run judges one thing.", 'Keep one or the other.')
  return inputs
}
