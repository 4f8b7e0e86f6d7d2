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
  PAGES: () => PAGES,
  helpText: () => helpText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var PURPOSE = "find a branch's parent, and say whether the branch is rebased on it";
var STOPPED = "It or its push was refused, a conflict waits for you, or a layer still fails.";
var PAGES = {
  parent: {
    usage: [["git parent [BRANCH]", "Print the parent's name. BRANCH may be any commit."]],
    examples: [
      ['git diff "$(git parent --diff-base)" HEAD', "See what this branch changes."],
      ["git parent sync", "After amending a lower branch, or when others have pushed."]
    ],
    exits: ["There is a parent, or a diff-base.", "There is none."]
  },
  check: {
    usage: [["git parent check [BRANCH]", "Say whether it passes, and how to fix it."]],
    examples: [["git parent check --require rebased,no-fixups", "Ask for a rebased branch with its fixups folded in."]],
    exits: ["The branch passes.", "It fails."]
  },
  sync: {
    usage: [["git parent sync [BRANCH]", "Fetch, take in what others did, fix, and push."]],
    examples: [
      ["git parent sync --all --delete-merged", "Sync every stack, and delete the branches that have landed."],
      ["git parent sync api --take remote", "Give up your version of a branch for the remote's."]
    ],
    exits: ["The stack is in sync.", STOPPED]
  },
  fix: {
    usage: [["git parent fix [BRANCH]", "Fix the branch or its stack, in this clone."]],
    examples: [
      ["git parent fix --stack", "Fix the stack after amending a lower branch."],
      ["git parent fix --all --dry-run", "See what fixing every stack would do."]
    ],
    exits: ["The branch passes.", STOPPED]
  },
  move: {
    usage: [["git parent move PARENT [BRANCH]", "Move it, and those above, to another parent."]],
    examples: [["git parent move main", "Take this branch off its stack."]],
    exits: ["The branch has moved, and passes.", STOPPED]
  },
  undo: {
    usage: [["git parent undo", "Take back the last sync, fix or move."]],
    examples: [["git parent undo --dry-run", "See where the branches would go back to."]],
    exits: ["It has been taken back.", "It was refused."]
  },
  list: {
    usage: [["git parent list [BRANCH]", "List the possible parents, nearest first."]],
    examples: [["git parent list --ignore 'dependabot/**'", "Leave out a bot's branches."]],
    exits: ["The list was printed."]
  },
  tree: {
    usage: [["git parent tree", "Show the branches under their parents."]],
    examples: [
      ["git parent tree --all --watch-own folders", "See who would fail under a setting, before you switch it on."]
    ],
    exits: ["The tree was printed."]
  },
  hook: {
    usage: [
      ["git parent hook install NAME", "Install the hook pre-push or pre-receive."],
      ["git parent hook uninstall [NAME]", "Remove it, and put a chained hook back."],
      ["git parent hook NAME", "Run as that hook. Git does this."]
    ],
    examples: [
      ["git parent hook install pre-push --chain", "Hear of a problem before pushing, beside Git LFS's hook."],
      [`${import_chunk_VURKP7R4.SKIP_VARIABLE}=1 git push`, "Push although the check fails. Other hooks still run."]
    ],
    exits: ["The push may go on.", "A pushed branch fails."]
  }
};
var CLOSING = "Settings override those in .github/git-parent.yml. Only sync, --fetch, --ci, --push, and a fix in a partial clone use the network.";
var NO_ANSWER = "No answer could be given.";
var entriesFor = (command, flags) => (0, import_chunk_VURKP7R4.flagsOf)(command, flags).map((flag) => [
  [(0, import_chunk_VURKP7R4.spellingOf)(flag), flag.value ?? []].flat().join(" "),
  flag.meanings[command] ?? ""
]);
var exitEntries = ({ exits: [yes, no] }) => [
  ["0", yes],
  ...no === void 0 ? [] : [["1", no]],
  ["2", NO_ANSWER]
];
var WIDTH = 80;
var INDENT = 30;
var wrap = (text, width) => text.match(new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?= |$)|\\S+`, "g")) ?? [];
function sectionText(title, entries) {
  const indent = Math.min(INDENT, 4 + Math.max(...entries.map(([term]) => term.length)));
  const margin = " ".repeat(indent);
  const lines = entries.map(([term, meaning]) => {
    const lead = term.length + 3 > indent ? `  ${term}
${margin}` : `  ${term}`.padEnd(indent);
    return lead + wrap(meaning, WIDTH - indent).join(`
${margin}`);
  });
  return [`${title}:`, ...lines].join("\n");
}
function helpText(command) {
  const page = PAGES[command];
  const options = sectionText("Options", entriesFor(command, import_chunk_VURKP7R4.OWN_FLAGS));
  const names = (0, import_chunk_VURKP7R4.flagsOf)(command, import_chunk_VURKP7R4.SETTINGS_AS_FLAGS).map(import_chunk_VURKP7R4.spellingOf).join(" ");
  const sections = command === "parent" ? [
    `git parent: ${PURPOSE}`,
    sectionText("Commands, each with a -h of its own", Object.values(PAGES).flatMap(({ usage }) => usage).slice(0, -2)),
    options,
    [
      "Settings, which 'git parent check -h' explains:",
      ...wrap(names, WIDTH - 2).map((line) => `  ${line}`)
    ].join("\n"),
    sectionText("Examples", page.examples)
  ] : [
    sectionText("Usage", page.usage),
    options,
    ...names ? [sectionText("Settings", entriesFor(command, import_chunk_VURKP7R4.SETTINGS_AS_FLAGS))] : [],
    sectionText("Examples", page.examples),
    sectionText("Exit status", exitEntries(page))
  ];
  return `${[...sections, wrap(CLOSING, WIDTH).join("\n")].join("\n\n")}
`;
}
