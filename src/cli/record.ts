// `git parent --set` and `--unset`.
import { indexBranches } from '../branches/branch-index.js'
import { GitParentError, HistoryError } from '../errors.js'
import { readRecord, writeRecord } from '../git/branch-config.js'
import type { Repository } from '../git/repository.js'
import { BRANCH_PREFIX, findBranch, requireBranch } from '../model/branch.js'
import { operands, shellWord } from '../model/shell.js'
import { quoted } from '../model/suggest.js'
import { whyNotBeneath } from '../parent/upside-down.js'
import { code, type Phrase, say } from '../render/phrase.js'
import { plain } from '../render/text.js'
import { cloneViews } from '../views/clone-views.js'
import { branchNamed, meansHead } from '../views/local-subject.js'
import { openSession, type Session, settingsOf } from '../views/session.js'
import { type Invocation, layerFor } from './arguments.js'
import { EXIT, type ExitCode, print, warn } from './output.js'

export async function runRecord(invocation: Invocation): Promise<ExitCode> {
  const session = await openSession(invocation.cwd, layerFor(invocation), warn, invocation.opening)
  const { repository, target } = session
  const name = branchNamed(repository, target.branch)?.name
  const isLocal = repository.branches.some((branch) => branch.name === name && branch.remote === undefined)
  if (name === undefined || !isLocal)
    throw new GitParentError(
      target.branch === undefined
        ? 'HEAD is on no branch with a commit.'
        : `There is no local branch ${quoted(target.branch)}.`,
      'A parent is recorded for a local branch: switch to one, or name it.',
    )
  const wanted = invocation.switches.get('set')
  print(`${plain(wanted === undefined ? await forget(repository, name) : await record(session, name, wanted))}\n`)
  return EXIT.yes
}

async function record(session: Session, name: string, wanted: string): Promise<Phrase> {
  const { repository } = session
  const parent =
    (meansHead(wanted) ? undefined : branchNamed(repository, wanted)) ??
    requireBranch(repository.branches, wanted, '--set')
  if (parent.name === name)
    throw new GitParentError(`${quoted(name)} cannot be its own parent.`, 'Name the branch that it goes into.')
  const why = await whyUpsideDown(session, name, parent.name)
  if (why !== undefined)
    throw new GitParentError(
      `${quoted(parent.name)} ${why}.`,
      why.startsWith('is recorded')
        ? 'Forget that first, with --unset.'
        : `Perhaps you meant: git parent --set ${shellWord(name)} ${operands(parent.name)}`,
    )
  await writeRecord(repository.git, name, parent.name)
  return say`The parent of ${code(name)} is now ${code(parent.name)}.`
}

/** It needs no default branch and no whole history: what cannot be read shows nothing. */
async function whyUpsideDown(session: Session, name: string, parentName: string): Promise<string | undefined> {
  const settings = await settingsOf(session)
  const views = cloneViews({ ...session.repository, isShallow: false }, { settings, reads: 'clone' })
  const { repository, view } = await views.usual().finally(views.close)
  const index = indexBranches(view.evidence, settings)
  const [branch, parent] = [branchNamed(repository, BRANCH_PREFIX + name), findBranch(index.branches, parentName)]
  if (!branch || !parent) return undefined
  return view.history
    .answer((graph) => whyNotBeneath(graph, index, branch, parent))
    .catch((error: unknown) => {
      if (error instanceof HistoryError) return undefined
      throw error
    })
}

async function forget({ git, recordedParents }: Repository, name: string): Promise<Phrase> {
  const wasThere = (await readRecord(git, name)) !== null
  if (wasThere) await writeRecord(git, name, null)
  const other = recordedParents.get(name)?.[Number(wasThere)]
  const done = wasThere
    ? say`The parent of ${code(name)} is forgotten.`
    : say`git-parent has no record for ${code(name)}.`
  return other === undefined ? done : say`${done} git-town's still names ${code(other)}, and is left as it is.`
}
