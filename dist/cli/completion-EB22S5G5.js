'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  completionScript: () => completionScript
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EFW3LN6R = require("./chunk-EFW3LN6R.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
var NAMES = ["parent", ...import_chunk_VURKP7R4.COMMANDS];
var HOOK_WORDS = ["install", "uninstall", ...import_chunk_VURKP7R4.HOOKS];
var BRANCHES = `{ git for-each-ref --format='%(refname:lstrip=2)' refs/heads; git for-each-ref --format='%(refname:lstrip=3)' refs/remotes; } 2>/dev/null | grep -vx HEAD | sort -u`;
function valuesOf({ name, value = "" }) {
  if (name === "require")
    return [...import_chunk_VURKP7R4.REQUIREMENTS, "none"];
  if (name === "rules")
    return import_chunk_VURKP7R4.PRESETS;
  if (value.includes("|"))
    return value.split("|");
  return { PARENT: "branch", BRANCH: "branch", DIR: "dir", FILE: "file" }[value] ?? [];
}
var withValues = import_chunk_VURKP7R4.ALL_FLAGS.filter(({ value }) => value !== void 0);
function candidatesFunction() {
  const offer = (values) => values === "branch" ? BRANCHES : typeof values === "string" ? "return 1" : values.length ? `printf '%s\\n' ${values.join(" ")}` : ":";
  return `__git_parent_candidates() {
  local current="$1" command=parent previous= word operands=0
  shift
  for word in "$@"; do
    # bash splits --flag=value into three words.
    [ "$word" != = ] || continue
    case $previous in ${withValues.map(import_chunk_VURKP7R4.spellingOf).join("|")}) previous=; continue ;; esac
    case $operands:$word in
      0:${import_chunk_VURKP7R4.COMMANDS.join("|0:")}) command=$word operands=1 ;;
      *:-*) ;;
      *) operands=$((operands + 1)) ;;
    esac
    previous=$word
  done
  case $previous in
${withValues.map((flag) => `    ${(0, import_chunk_VURKP7R4.spellingOf)(flag)}) ${offer(valuesOf(flag))}; return 0 ;;`).join("\n")}
  esac
  case $command:$current in
${NAMES.map((name) => `    ${name}:-*) ${offer((0, import_chunk_VURKP7R4.flagsOf)(name).map(import_chunk_VURKP7R4.spellingOf))} ;;`).join("\n")}
    hook:*) if [ $operands = 1 ]; then ${offer(HOOK_WORDS)}; else ${offer(import_chunk_VURKP7R4.HOOKS)}; fi ;;
    tree:*|undo:*) ;;
    parent:*) [ $operands != 0 ] || ${offer(import_chunk_VURKP7R4.COMMANDS)}; ${BRANCHES} ;;
    *) ${BRANCHES} ;;
  esac
}
`;
}
var bash = () => `${candidatesFunction()}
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
`;
var zsh = () => `${candidatesFunction()}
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
`;
function fish() {
  const inQuotes = (text) => `'${text.replace(/['\\]/g, "\\$&")}'`;
  const when = (name) => `-n ${inQuotes(name === "parent" ? `not __fish_seen_subcommand_from ${import_chunk_VURKP7R4.COMMANDS.join(" ")}` : `__fish_seen_subcommand_from ${name}`)}`;
  const branches = '-a "(__git_parent_branches)"';
  const flagLine = (name, flag) => {
    const values = valuesOf(flag);
    const argument = values === "branch" ? `-x ${branches}` : typeof values === "string" ? "-r -F" : `-x -a ${inQuotes(values.join(" "))}`;
    const spelling = flag.short === void 0 ? `-l ${flag.name}` : `-s ${flag.short}`;
    return `${when(name)} ${spelling} ${flag.value === void 0 ? "" : `${argument} `}-d ${inQuotes(flag.meanings[name] ?? "")}`;
  };
  const lines = [
    "-f",
    ...import_chunk_VURKP7R4.COMMANDS.map((name) => `${when("parent")} -a ${name} -d ${inQuotes(import_chunk_EFW3LN6R.PAGES[name].usage[0]?.[1] ?? "")}`),
    `-n 'not __fish_seen_subcommand_from tree hook undo' ${branches}`,
    `${when("hook")} -a ${inQuotes(HOOK_WORDS.join(" "))}`,
    ...NAMES.flatMap((name) => (0, import_chunk_VURKP7R4.flagsOf)(name).map((flag) => flagLine(name, flag)))
  ];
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
${lines.map((line) => `complete -c git-parent ${line}`).join("\n")}
`;
}
function completionScript(shell) {
  const scripts = { bash, zsh, fish };
  const known = import_chunk_VURKP7R4.SHELLS.find((each) => each === shell);
  if (known === void 0)
    throw (0, import_chunk_VURKP7R4.usageError)(`There is no completion for ${(0, import_chunk_VURKP7R4.quoted)(shell)}.`, `The shells are ${import_chunk_VURKP7R4.SHELLS.join(", ")}.`);
  return scripts[known]();
}
