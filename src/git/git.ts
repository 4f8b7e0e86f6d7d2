// The one way to run git: argument arrays, no shell, no prompts, and an environment that pins its behaviour.
import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { GitParentError, HistoryError } from '../errors.js'
import { findOnWindowsPath } from './executable.js'

export type Environment = Readonly<Record<string, string | undefined>>
export type Config = readonly (readonly [key: string, value: string])[]

export interface GitResult {
  /** Null where a signal ended it. */
  readonly code: number | null
  readonly stdout: Buffer
  readonly stderr: string
}

export interface StartOptions {
  /** In a process group of its own, so that a Ctrl-C meant for us does not end it halfway. It has no terminal then. */
  readonly detached?: boolean
  /** With a fourth pipe, as file descriptor 3. */
  readonly hasSidePipe?: boolean
}

interface Started<Child> {
  readonly child: Child
  readonly ended: Promise<Omit<GitResult, 'stdout'>>
}

const PINNED: Environment = {
  LC_ALL: 'C',
  LANGUAGE: 'C',
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'Never',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_NO_LAZY_FETCH: '1',
  GIT_LITERAL_PATHSPECS: undefined,
  GIT_GLOB_PATHSPECS: undefined,
  GIT_NOGLOB_PATHSPECS: undefined,
  GIT_ICASE_PATHSPECS: undefined,
}

/** What ties a git process to one repository. A hook must pass these on; any other repository must not see them. */
const REPOSITORY_VARIABLES =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|NAMESPACE|SHALLOW_FILE|GRAFT_FILE|PREFIX)$/

const notStarted = (reason: string): GitParentError =>
  new GitParentError(`git could not be started (${reason}).`, 'Install git, and put it on the PATH.')

/** What to start for git. On Windows, Node would look in the working directory first, where a repository may hold one. */
export function gitExecutable(env: Environment = process.env): string {
  if (process.platform !== 'win32') return 'git'
  const found = findOnWindowsPath('git', env)
  if (found === undefined) throw notStarted('no folder on the PATH has it')
  return found
}

export class Git {
  /** `options` go before the subcommand, and say which repository is meant. */
  constructor(
    readonly options: readonly string[] = [],
    readonly env: Environment = { ...process.env, ...PINNED },
    private readonly cwd?: string,
  ) {}

  /** The same settings, for the repository that `options` name, whichever one the environment does. */
  elsewhere(options: readonly string[]): Git {
    return new Git(
      options,
      Object.fromEntries(Object.entries(this.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))),
      this.cwd,
    )
  }

  /** Naming a repository outright also passes git's ownership check. */
  at(gitDir: string): Git {
    return this.elsewhere([`--git-dir=${gitDir}`])
  }

  /** Started in `dir`, to which the paths in its settings are then relative. */
  from(dir: string): Git {
    return new Git(this.options, this.env, dir)
  }

  withEnv(env: Environment): Git {
    return new Git(this.options, { ...this.env, ...env }, this.cwd)
  }

  /** Through the environment, after the user's own entries, so that no secret shows in an argument list or a file. */
  withConfig(config: Config): Git {
    const first = Number(this.env.GIT_CONFIG_COUNT) || 0
    const env: Record<string, string> = { GIT_CONFIG_COUNT: String(first + config.length) }
    config.forEach(([key, value], at) => {
      env[`GIT_CONFIG_KEY_${first + at}`] = key
      env[`GIT_CONFIG_VALUE_${first + at}`] = value
    })
    return this.withEnv(env)
  }

  /** `ended` never rejects for a failing git, only for one that could not be started. */
  start(args: readonly string[], options: StartOptions = {}): Started<ChildProcessWithoutNullStreams> {
    return this.#start(args, options, 'pipe') as Started<ChildProcessWithoutNullStreams>
  }

  #start(
    args: readonly string[],
    { detached, hasSidePipe }: StartOptions,
    stdin: 'pipe' | 'ignore',
  ): Started<ChildProcess> {
    const child = spawn(gitExecutable(this.env), [...this.options, ...args], {
      cwd: this.cwd,
      env: this.env,
      windowsHide: true,
      detached,
      stdio: hasSidePipe ? [stdin, 'pipe', 'pipe', 'pipe'] : [stdin, 'pipe', 'pipe'],
    })
    // A git that exits early closes its input. Its exit code tells why.
    child.stdin?.on('error', () => undefined)
    const stderr: Buffer[] = []
    child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk))
    const ended = new Promise<Omit<GitResult, 'stdout'>>((resolve, reject) => {
      child.on('error', (error) => reject(notStarted(error.message)))
      child.on('close', (code) => resolve({ code, stderr: Buffer.concat(stderr).toString() }))
    })
    return { child, ended }
  }

  async attempt(args: readonly string[], input: string | Buffer = '', options: StartOptions = {}): Promise<GitResult> {
    // Each pipe adds a tenth to the cost of starting git.
    const { child, ended } = this.#start(args, options, input.length ? 'pipe' : 'ignore')
    const stdout: Buffer[] = []
    child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk))
    child.stdin?.end(input)
    return { ...(await ended), stdout: Buffer.concat(stdout) }
  }

  /** What the command prints, less the last line break. A failure is an error. */
  async text(args: readonly string[], input?: string): Promise<string> {
    const result = await this.attempt(args, input)
    if (result.code !== 0) throw failure(args, result)
    return result.stdout.toString().replace(/\r?\n$/, '')
  }

  /** The same, for commands whose exit code 1 means "there is none". */
  async textIfAny(args: readonly string[]): Promise<string | undefined> {
    const result = await this.attempt(args)
    if (result.code !== 0 && result.code !== 1) throw failure(args, result)
    return result.code === 0 ? result.stdout.toString().replace(/\r?\n$/, '') : undefined
  }
}

/** Git as the user runs it: it may prompt, and use the network. Its messages stay in English. */
export const asUser = (git: Git): Git =>
  git.withEnv(
    Object.fromEntries(
      ['GIT_TERMINAL_PROMPT', 'GCM_INTERACTIVE', 'GIT_NO_LAZY_FETCH', 'GIT_ALLOW_PROTOCOL'].map((name) => [
        name,
        process.env[name],
      ]),
    ),
  )

/** A git from before GIT_NO_LAZY_FETCH would fill a partial clone's gaps from the network, were any protocol allowed. */
export const offline = (git: Git): Git => git.withEnv({ GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' })

/** Git's error on one line, without its progress and hints. */
export function reasonIn(stderr: string): string {
  const lines = stderr
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
  const errors = lines.filter((line) => /^(?:fatal|error|remote):/.test(line))
  const reason = [...new Set(errors.length ? errors : lines)]
    .slice(0, 3)
    .map((line) => line.replace(/^(?:fatal|error): /, ''))
  return reason.join('; ').slice(0, 500).replace(/\.$/, '') || 'it gave no reason'
}

export const failure = (args: readonly string[], { stderr }: Pick<GitResult, 'stderr'>): HistoryError =>
  new HistoryError(`git ${args[0] ?? ''} failed: ${reasonIn(stderr)}.`, "Check the repository with 'git fsck'.")

/** The entries of git's configuration whose keys match. */
export async function readConfig(git: Git, keys: string, ...scope: readonly string[]): Promise<Config> {
  const text = await git.textIfAny(['config', ...scope, '--null', '--get-regexp', keys])
  return (text ?? '')
    .split('\0')
    .filter(Boolean)
    .map((entry) => {
      const [key = '', ...value] = entry.split('\n')
      return [key, value.length ? value.join('\n') : 'true']
    })
}

/** As git reads a path in a list, where it may hold any character. */
export const quotedPath = (path: string): string => JSON.stringify(path)
