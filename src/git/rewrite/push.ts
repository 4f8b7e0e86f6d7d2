// `--push`: the user's own `git push`, with their credentials and their pre-push hook.
import { asUser, type Git } from '../git.js'

export interface PushFailure {
  readonly kind: 'stale' | 'no-atomic' | 'other'
  /** The remote's branches that are not where they were last seen. */
  readonly stale: readonly string[]
  /** What git, the hook and the server said. */
  readonly said: string
}

/** Nothing where it went through. */
export async function runPush(git: Git, args: readonly string[]): Promise<PushFailure | undefined> {
  // Under push.followTags, git would send tags that nobody asked us to.
  const { code, stdout, stderr } = await asUser(git).attempt(['push', '--porcelain', '--no-follow-tags', ...args])
  if (code === 0) return undefined
  const lines = stdout.toString().split('\n')
  const stale = lines.flatMap(
    (line) =>
      /^!\t\S*:refs\/heads\/(\S+)\t\[rejected\] \((?:stale info|fetch first|non-fast-forward)\)/.exec(line)?.[1] ?? [],
  )
  const kind = stale.length ? 'stale' : stderr.includes('does not support --atomic') ? 'no-atomic' : 'other'
  const said = [
    ...lines.filter((line) => !/^(?:To |Done$)/.test(line)),
    ...stderr.split('\n').filter((line) => !line.startsWith('hint:')),
  ]
  return { kind, stale, said: said.join('\n').trim() }
}

export async function userEmail(git: Git): Promise<string> {
  const { stdout } = await git.attempt(['var', 'GIT_AUTHOR_IDENT'])
  return /<(.*)>/.exec(stdout.toString())?.[1] ?? ''
}
