// `git parent hook`: git's lines in, a verdict out.
import { text } from 'node:stream/consumers'
import type { Advised } from '../fix/advice.js'
import { onlyWarns, passes, type Undetermined } from '../gate/result.js'
import { branchOfRef } from '../model/branch.js'
import { isCommitId, isZeroId } from '../model/commit.js'
import { didYouMean, quoted } from '../model/suggest.js'
import { count } from '../render/phrase.js'
import { reportOf } from '../render/report.js'
import { judgeIncoming, judgeOutgoing } from '../runs/judge-push.js'
import { layerOf } from '../settings/source.js'
import type { Update } from '../views/pushed-branches.js'
import { openSession } from '../views/session.js'
import { commandLineFor, type Invocation, usageError } from './arguments.js'
import { branchToName, explanationText } from './commands.js'
import { SKIP_VARIABLE } from './flags.js'
import { installHook, uninstallHooks } from './install.js'
import { EXIT, type ExitCode, printError, printJson, remark, warn } from './output.js'
import { noteBranchNames } from './self.js'

const LINES = {
  'pre-receive': { form: 'OLD NEW REF', pattern: /^(?<before>[0-9a-f]+) (?<id>\S+) (?<ref>refs\/[^ ]+)$/ },
  // The local side may be any expression, spaces included.
  'pre-push': {
    form: 'LOCAL_REF LOCAL_ID REMOTE_REF REMOTE_ID',
    pattern: /^(?<local>.+) (?<id>\S+) (?<ref>refs\/[^ ]+) (?<before>[0-9a-f]+)$/s,
  },
}

type HookName = keyof typeof LINES

const MOST_EXPLAINED = 10

function hookNamed(name: string | undefined): HookName {
  const names = Object.keys(LINES) as HookName[]
  const hook = names.find((each) => each === name)
  if (hook) return hook
  const problem = name === undefined ? 'No hook is named.' : `${quoted(name)} is not a hook of git-parent.`
  throw usageError(
    problem,
    `${didYouMean(name ?? '', [...names, 'install', 'uninstall'])} The hooks are ${names.join(' and ')}.`.trim(),
  )
}

function updatesIn(input: string, hook: HookName, currentBranch: string | undefined): Update[] {
  const { form, pattern } = LINES[hook]
  return input
    .split(/\r?\n/)
    .filter(Boolean)
    .flatMap((line) => {
      const { local = '', id = '', ref = '', before = '' } = pattern.exec(line)?.groups ?? {}
      if (!isCommitId(id)) throw usageError(`${quoted(line)} is not a line of ${hook}.`, `Git sends '${form}'.`)
      const branch = branchOfRef(ref)
      const localName = local === 'HEAD' ? currentBranch : branchOfRef(local)
      return branch === undefined
        ? []
        : [{ branch, tip: isZeroId(id) ? undefined : id, localName, before: isZeroId(before) ? undefined : before }]
    })
}

export async function runHook(invocation: Invocation): Promise<ExitCode> {
  const { operands, cwd, settings, json, switches } = invocation
  const [first, second] = operands
  if (first === 'uninstall')
    return uninstallHooks(
      await openSession(cwd, layerOf([]), warn),
      second === undefined ? Object.keys(LINES) : [hookNamed(second)],
    )
  const hook = hookNamed(first === 'install' ? second : first)
  if (settings.has('branch')) throw usageError('A hook judges the pushed branches, and takes no --branch.')
  if (switches.has('chain') && first !== 'install') throw usageError("--chain goes with 'hook install'.")
  if (first === 'pre-push' && !/^(?:0|false|)$/i.test(process.env[SKIP_VARIABLE] ?? '')) {
    await text(process.stdin)
    remark(`${SKIP_VARIABLE} is set, so this push is not checked.`)
    return EXIT.yes
  }
  const session = await openSession(cwd, layerOf(settings), warn)
  if (first === 'install') return installHook(session, hook, settings, switches.has('chain'))
  if (process.stdin.isTTY)
    throw usageError(`'hook ${hook}' is for git to run.`, `To set it up, run 'git parent hook install ${hook}'.`)

  const updates = updatesIn(await text(process.stdin), hook, session.repository.currentBranch)
  const results = await (hook === 'pre-push'
    ? judgeOutgoing(session, second ?? 'origin', updates)
    : judgeIncoming(session, updates))
  if (json) printJson(results.map((result) => reportOf(result)))
  noteBranchNames(session.repository)
  // Whoever pushes to a server may not have the command.
  const fixInvocationOf = ({ subject }: Advised | Undetermined): string | null =>
    hook === 'pre-push' ? commandLineFor(invocation, 'fix', branchToName(session, subject), []) : null
  const failures = results.filter((result) => !passes(result))
  for (const failure of failures.slice(0, MOST_EXPLAINED))
    printError(`${explanationText(failure, fixInvocationOf(failure), process.stderr)}\n`)
  const exit = announce(failures)
  if (exit !== EXIT.yes && hook === 'pre-push')
    remark(`To push anyway, and skip only this check: ${SKIP_VARIABLE}=1 git push …`)
  return exit
}

function announce(failures: readonly (Advised | Undetermined)[]): ExitCode {
  const refused = failures.filter((failure) => !onlyWarns(failure))
  if (!refused.length) return EXIT.yes
  remark(
    `The push is refused because of ${count(refused.length, 'branch', 'branches')}: ${refused
      .slice(0, 100)
      .map(({ subject }) => subject?.branch)
      .join(', ')}`,
  )
  return refused.some(({ kind }) => kind === 'undetermined') ? EXIT.noAnswer : EXIT.no
}
