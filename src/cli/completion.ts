// Completion scripts, from the same definitions as the help. Each hooks into the shell's completion of git itself.
import { quoted } from '../model/suggest.js'
import { PRESETS } from '../settings/rules.js'
import { REQUIREMENTS } from '../terms.js'
import { usageError } from './arguments.js'
import { ALL_FLAGS, type CommandName, COMMANDS, type Flag, flagsOf, HOOKS, SHELLS, spellingOf } from './flags.js'
import { PAGES } from './help.js'

type Shell = (typeof SHELLS)[number]

const NAMES: readonly CommandName[] = ['parent', ...COMMANDS]
const HOOK_WORDS = ['install', 'uninstall', ...HOOKS]
/** Local and remote branches under their plain names. They are strangers' text, so no shell may expand them. */
const BRANCHES = `{ git for-each-ref --format='%(refname:lstrip=2)' refs/heads; git for-each-ref --format='%(refname:lstrip=3)' refs/remotes; } 2>/dev/null | grep -vx HEAD | sort -u`

/** What a flag's value may be: a kind of name, some words, or anything. */
function valuesOf({ name, value = '' }: Flag): 'branch' | 'dir' | 'file' | readonly string[] {
  if (name === 'require') return [...REQUIREMENTS, 'none']
  if (name === 'rules') return PRESETS
  if (value.includes('|')) return value.split('|')
  return ({ PARENT: 'branch', BRANCH: 'branch', DIR: 'dir', FILE: 'file' } as const)[value as 'DIR'] ?? []
}

const withValues = ALL_FLAGS.filter(({ value }) => value !== undefined)

/** A function for bash, zsh and git's own zsh wrapper. Given the words before the cursor and the one at it, it prints what fits. */
function candidatesFunction(): string {
  const offer = (values: ReturnType<typeof valuesOf>): string =>
    values === 'branch'
      ? BRANCHES
      : typeof values === 'string'
        ? 'return 1'
        : values.length
          ? `printf '%s\\n' ${values.join(' ')}`
          : ':'
  return `__git_parent_candidates() {
  local current="$1" command=parent previous= word operands=0
  shift
  for word in "$@"; do
    # bash splits --flag=value into three words.
    [ "$word" != = ] || continue
    case $previous in ${withValues.map(spellingOf).join('|')}) previous=; continue ;; esac
    case $operands:$word in
      0:${COMMANDS.join('|0:')}) command=$word operands=1 ;;
      *:-*) ;;
      *) operands=$((operands + 1)) ;;
    esac
    previous=$word
  done
  case $previous in
${withValues.map((flag) => `    ${spellingOf(flag)}) ${offer(valuesOf(flag))}; return 0 ;;`).join('\n')}
  esac
  case $command:$current in
${NAMES.map((name) => `    ${name}:-*) ${offer(flagsOf(name).map(spellingOf))} ;;`).join('\n')}
    hook:*) if [ $operands = 1 ]; then ${offer(HOOK_WORDS)}; else ${offer(HOOKS)}; fi ;;
    tree:*|undo:*) ;;
    parent:*) [ $operands != 0 ] || ${offer(COMMANDS)}; ${BRANCHES} ;;
    *) ${BRANCHES} ;;
  esac
}
`
}

const bash = (): string => `${candidatesFunction()}
# Git's own completion calls this for "git parent".
_git_parent() {
  local current="\${COMP_WORDS[COMP_CWORD]}" first=1 candidate
  [[ \${COMP_WORDS[0]} == *git-parent ]] || while ((first < COMP_CWORD)) && [[ \${COMP_WORDS[first++]} != parent ]]; do :; done
  [[ $current != = ]] || current=
  COMPREPLY=()
  while IFS= read -r candidate; do
    printf -v candidate %q "$candidate"
    [[ $candidate != "$current"* ]] || COMPREPLY+=("$candidate ")
  done < <(__git_parent_candidates "$current" "\${COMP_WORDS[@]:first:COMP_CWORD-first}")
  return 0
}
complete -o default -o nospace -F _git_parent git-parent
`

const zsh = (): string => `${candidatesFunction()}
# zsh's completion of git calls this for "git parent", with the words from "parent" on.
_git-parent() {
  local listed
  compset -P 1 '--*='
  listed=$(__git_parent_candidates "$PREFIX" "\${(@)words[2,CURRENT-1]}" \${IPREFIX%=}) || { _files; return }
  [[ -n $listed ]] && compadd -- "\${(@f)listed}"
}
# The completion that git ships for zsh calls this one.
_git_parent() {
  __gitcomp_nl "$(__git_parent_candidates "$cur" "\${words[@]:2:$((cword - 2))}")"
}
compdef _git-parent git-parent
`

function fish(): string {
  const inQuotes = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`
  const when = (name: CommandName): string =>
    `-n ${inQuotes(name === 'parent' ? `not __fish_seen_subcommand_from ${COMMANDS.join(' ')}` : `__fish_seen_subcommand_from ${name}`)}`
  const branches = '-a "(__git_parent_branches)"'
  const flagLine = (name: CommandName, flag: Flag): string => {
    const values = valuesOf(flag)
    const argument =
      values === 'branch'
        ? `-x ${branches}`
        : typeof values === 'string'
          ? '-r -F'
          : `-x -a ${inQuotes(values.join(' '))}`
    const spelling = flag.short === undefined ? `-l ${flag.name}` : `-s ${flag.short}`
    return `${when(name)} ${spelling} ${flag.value === undefined ? '' : `${argument} `}-d ${inQuotes(flag.meanings[name] ?? '')}`
  }
  const lines = [
    '-f',
    ...COMMANDS.map((name) => `${when('parent')} -a ${name} -d ${inQuotes(PAGES[name].usage[0]?.[1] ?? '')}`),
    `-n 'not __fish_seen_subcommand_from tree hook undo' ${branches}`,
    `${when('hook')} -a ${inQuotes(HOOK_WORDS.join(' '))}`,
    ...NAMES.flatMap((name) => flagsOf(name).map((flag) => flagLine(name, flag))),
  ]
  return `function __git_parent_branches
  sh -c ${inQuotes(BRANCHES)}
end
# "git parent" is completed as "git-parent" is. Not every version of fish does that by itself.
function __git_parent_words
  set -l words (commandline -opc)
  set -e words[1..(contains -i -- parent $words)]
  complete -C (string join -- ' ' git-parent (string escape -- $words) (commandline -ct))
end
complete -c git -f -n '__fish_git_using_command parent' -a '(__git_parent_words)'
${lines.map((line) => `complete -c git-parent ${line}`).join('\n')}
`
}

export function completionScript(shell: string): string {
  const scripts: Readonly<Record<Shell, () => string>> = { bash, zsh, fish }
  const known = SHELLS.find((each) => each === shell)
  if (known === undefined)
    throw usageError(`There is no completion for ${quoted(shell)}.`, `The shells are ${SHELLS.join(', ')}.`)
  return scripts[known]()
}
