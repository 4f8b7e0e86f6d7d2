// `git parent --set` and `--unset`.
import { branchNamed, meansHead } from '../engine/local-subject.js'
import { openSession } from '../engine/session.js'
import { GitParentError } from '../errors.js'
import { recordKey } from '../git/branch-config.js'
import { type Git, reasonIn } from '../git/git.js'
import type { Repository } from '../git/repository.js'
import { requireBranch } from '../model/branch.js'
import { quoted } from '../model/suggest.js'
import { code, type Phrase, say } from '../render/phrase.js'
import { plain } from '../render/text.js'
import { type Invocation, layerFor } from './arguments.js'
import { EXIT, type ExitCode, print, warn } from './output.js'

export async function runRecord(invocation: Invocation): Promise<ExitCode> {
  const { repository, target } = await openSession(invocation.cwd, layerFor(invocation), warn)
  const name = branchNamed(repository, target.branch)?.name
  const isLocal = repository.branches.some((branch) => branch.name === name && branch.remote === undefined)
  if (name === undefined || !isLocal)
    throw new GitParentError(
      target.branch === undefined
        ? 'HEAD is on no branch with a commit.'
        : `There is no local branch ${quoted(target.branch)}.`,
      'A parent is recorded for a local branch: switch to one, or name it.',
    )
  const said =
    invocation.newParent === undefined
      ? await forget(repository, name)
      : await record(repository, name, invocation.newParent)
  print(`${plain(said)}\n`)
  return EXIT.yes
}

async function record(repository: Repository, name: string, wanted: string): Promise<Phrase> {
  const { git, branches, recordedParents } = repository
  const parent =
    (meansHead(wanted) ? undefined : branchNamed(repository, wanted)) ?? requireBranch(branches, wanted, '--set')
  const beneath = new Set([parent.name])
  for (const each of beneath) for (const next of recordedParents.get(each)?.slice(0, 1) ?? []) beneath.add(next)
  if (beneath.has(name))
    throw new GitParentError(
      parent.name === name
        ? `${quoted(name)} cannot be its own parent.`
        : `${quoted(parent.name)} is recorded as stacked on ${quoted(name)}.`,
      parent.name === name ? 'Name the branch that it goes into.' : 'Forget that first, with --unset.',
    )
  await writeConfig(git, ['--replace-all', '--', recordKey(name), parent.name])
  return say`The parent of ${code(name)} is now ${code(parent.name)}.`
}

async function forget({ git, recordedParents }: Repository, name: string): Promise<Phrase> {
  const wasThere = (await git.textIfAny(['config', '--local', '--get', '--', recordKey(name)])) !== undefined
  if (wasThere) await writeConfig(git, ['--unset-all', '--', recordKey(name)])
  const other = recordedParents.get(name)?.[Number(wasThere)]
  const done = wasThere
    ? say`The parent of ${code(name)} is forgotten.`
    : say`git-parent has no record for ${code(name)}.`
  return other === undefined ? done : say`${done} git-town's still names ${code(other)}, and is left as it is.`
}

async function writeConfig(git: Git, args: readonly string[]): Promise<void> {
  const { code: exit, stderr } = await git.attempt(['config', '--local', ...args])
  if (exit !== 0)
    throw new GitParentError(
      `The record could not be written: ${reasonIn(stderr)}.`,
      "Check that the repository's config file can be written.",
    )
}
