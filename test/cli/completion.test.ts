// Each script in its real shell, behind that shell's completion of git.
import { existsSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { completionScript } from '../../src/cli/completion.js'
import { newDir, run } from '../support/process.js'
import { Repo } from '../support/repo.js'
import { programFor } from '../support/servers.js'

const clone = new Repo('main: A \n feature/one: A X').clone()
clone.git('branch', 'odd$(touch${IFS}ran)')

/** What is typed, and the one word that fits. */
const CASES = [
  ['git parent che', 'check'],
  ['git -C . parent li', 'list'],
  ['git parent fix --dr', '--dry-run'],
  ['git parent check --require no-f', 'no-fixups'],
  ['git parent check --require=no-f', 'no-fixups'],
  ['git parent move fe', 'feature/one'],
  ['git parent hook install pre-p', 'pre-push'],
  ['git parent od', 'odd$(touch${IFS}ran)'],
]

const GIT_FOR_BASH = '/usr/share/bash-completion/completions/git'

/** Each loads the file $SCRIPT, and prints a line with what is offered for each of its arguments. */
const DRIVERS = {
  bash: `source "$SCRIPT"
    # Where git's own completion is not installed, call ours as that would.
    if source ${GIT_FOR_BASH}; then complete=__git_wrap__git_main; else complete=_git_parent; fi
    for COMP_LINE; do
      read -ra COMP_WORDS <<<"\${COMP_LINE/=/ = }"
      COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)) COMP_POINT=\${#COMP_LINE}
      $complete
      echo "\${COMPREPLY[*]}"
    done`,
  // It completes only in a terminal. Control-T prints the last word of the line there.
  zsh: `zmodload zsh/zpty
    zpty shell zsh -f -i
    zpty -w shell 'autoload -U compinit; compinit -u -D; source $SCRIPT'
    zpty -w shell 'show() { print -r -- "<<""\${\${BUFFER% }##* }>>"; BUFFER= }; zle -N show; bindkey "^T" show'
    for line; do
      zpty -n -w shell "$line"$'\\t\\x14'
      zpty -r shell seen '*<<[^"]*>>'
      print -r -- "\${\${seen##*<<}%%>>*}"
    done
    zpty -d shell`,
  fish: `source $SCRIPT
    for line in $argv; echo (complete -C $line | cut -f1); end`,
}

for (const [shell, driver] of Object.entries(DRIVERS))
  test.skipIf(!programFor(`the completion in ${shell}`, shell))(shell, async () => {
    const HOME = newDir()
    const [SCRIPT, main] = [`${HOME}/completion`, `${HOME}/driver`]
    writeFileSync(SCRIPT, completionScript(shell))
    writeFileSync(main, driver)
    const { stdout, stderr } = await run(shell, [main, ...CASES.map(([typed]) => typed)], {
      cwd: clone.dir,
      env: { HOME, SCRIPT, TERM: 'xterm' },
    })
    const offered = stdout.trimEnd().split('\n')
    const words = offered.map((word) => word.trim().replace(/^--require=|\\/g, ''))
    expect(words, stderr).toEqual(CASES.map(([, word]) => word))
    expect(existsSync(`${clone.dir}/ran`)).toBe(false)
  })

test('another shell is refused, with the names of those that there are', () => {
  expect(() => completionScript('csh')).toThrow('bash, zsh, fish')
})
