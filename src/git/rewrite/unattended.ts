// Git for building strangers' commits on a runner. Their attributes can name any filter or merge driver that its
// settings define, so git gets no settings but those for reaching the server and for signing.
import { QUIETLY } from '../fetch/invocation.js'
import { type Config, type Git, readConfig } from '../git.js'

const FOR_SIGNING = '(user|committer|gpg|gitsign)\\.|commit\\.gpgsign$'
const FOR_THE_SERVER = '(http|url|credential|protocol|remote|safe|ssh)\\.|core\\.(sshcommand|longpaths)$'

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' }

export interface Unattended {
  readonly git: Git
  readonly signs: boolean
}

/** Actions that import a key often set it up in the `checkout` alone. No pull request can change its settings. */
export async function unattended(git: Git, checkout?: Git): Promise<Unattended> {
  const found = await Promise.all([
    readConfig(git.at('/dev/null'), `^(${FOR_SIGNING}|${FOR_THE_SERVER})`),
    checkout ? readConfig(checkout, `^(${FOR_SIGNING})`, '--local', '--includes') : [],
  ])
  const config: Config = found.flat()
  const valueOf = (wanted: string): string | undefined => config.findLast(([key]) => key === wanted)?.[1]
  const signs = /^(?:true|yes|on|1)$/i.test(valueOf('commit.gpgsign') ?? '')
  // A signature is verified only where the committer is the key's owner.
  const identity = (part: keyof typeof BOT): string => {
    const ofKey =
      git.env[`GIT_COMMITTER_${part.toUpperCase()}`] ?? valueOf(`committer.${part}`) ?? valueOf(`user.${part}`)
    return (signs && ofKey) || BOT[part]
  }
  const isolated = git.withEnv({
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_COUNT: undefined,
    GIT_CONFIG_PARAMETERS: undefined,
    GIT_ATTR_NOSYSTEM: '1',
    GIT_AUTHOR_NAME: identity('name'),
    GIT_AUTHOR_EMAIL: identity('email'),
    GIT_COMMITTER_NAME: identity('name'),
    GIT_COMMITTER_EMAIL: identity('email'),
  })
  return { git: isolated.withConfig([...config, ...QUIETLY, ['core.symlinks', 'false']]), signs }
}
