import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  indexOutsideBrackets,
  refuse,
  withoutComment,
  wordsOf
} from "./chunk-DZKELFFN.js";
import {
  didYouMean,
  messageOf,
  quoted,
  spellingsOf
} from "./chunk-AKDPV3HE.js";

// lib/terms.js
var HISTORY_REQUIREMENTS = ["rebased", "up-to-date", "linear", "no-fixups", "no-conflicts"];
var REQUIREMENTS = [...HISTORY_REQUIREMENTS, "follows-rules", "named"];
var OCCASIONS = ["asked", "parent-merged", "auto-merge", "always"];
var REBASE_COMMAND = "/rebase";

// lib/settings/glob.js
var TOKEN = /(?<=^|\/)\*\*\/|\*\*+|\*|\[[^\]]*\]|\\?[^]/gu;
var CLASS = /^\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d_.]|-(?=\])|(?<=\[)-)+\]$/;
var isPlainName = (glob) => !/[*?+[\\]/.test(glob);
function globToExpression(glob, source, isPath = false) {
  const bad = (problem, remedy) => refuse(source, `the pattern ${quoted(source.text)} ${problem}`, remedy);
  let expression = "";
  let canRepeat = false;
  for (const [token] of glob.matchAll(TOKEN)) {
    const repeats = token === "?" || token === "+";
    if (repeats && !canRepeat)
      bad(`has a '${token}' with no character before it to repeat.`, `Write '\\${token}' for the character itself.`);
    if (token.startsWith("[") && !CLASS.test(token))
      bad("has a bad [list].", "List letters and digits, as in [0-9a-f], and close the bracket.");
    if (token === "\\")
      bad("ends in a backslash.", "Remove it.");
    canRepeat = !repeats && !token.startsWith("*");
    if (token === "**/")
      expression += isPath ? "(?:.*/)?" : ".*/";
    else if (token.startsWith("*"))
      expression += token === "*" ? "[^/]*" : ".*";
    else if (repeats || token.startsWith("["))
      expression += token;
    else
      expression += `\\x{${(token.codePointAt(token.startsWith("\\") ? 1 : 0) ?? 0).toString(16)}}`;
  }
  return `(?s)^${expression}$`;
}

// lib/settings/patterns.js
var MOST_PATTERNS = 1e3;
var LONGEST_PATTERN = 500;
var LARGEST_PROGRAM = 2e3;
var DEFAULT_BRANCH = {
  text: "the default branch",
  isLiteral: false,
  isNegated: false,
  matches: (name, defaultBranch) => name === defaultBranch
};
async function compilePattern(source, matched = "branch") {
  const { text } = source;
  if (text.length > LONGEST_PATTERN)
    refuse(source, `the pattern ${quoted(text)} is too long.`, `Keep it to ${LONGEST_PATTERN} characters.`);
  const isNegated = text.startsWith("!");
  const body = text.slice(Number(isNegated));
  if (!body)
    refuse(source, "a '!' stands alone.", "Put a pattern straight after it.");
  const isExpression = body.startsWith("^");
  if (matched === "path" && !isExpression)
    checkPath(body, source);
  const spellings = isExpression || matched === "path" ? [body] : spellingsOf(body);
  if (!isExpression && isPlainName(body))
    return { text, isLiteral: true, isNegated, matches: (name) => spellings.includes(name) };
  const tests = await Promise.all(spellings.map((each) => compileExpression(isExpression ? each : globToExpression(each, source, matched === "path"), source)));
  return { text, isLiteral: false, isNegated, matches: (name) => tests.some((test) => test(name)) };
}
function checkPath(glob, source) {
  const meant = glob.replace(/^\.?\//, "").replace(/\/$/, "/**");
  if (meant !== glob)
    refuse(source, `the pattern ${quoted(source.text)} matches no file, since a path is matched whole, from the top.`, `Write ${quoted(meant || "**")}.`);
}
async function compileExpression(expression, source) {
  const { RE2JS } = await import("./build-CREUOYBS.js");
  let compiled;
  try {
    compiled = RE2JS.compile(expression);
  } catch (error) {
    const reason = messageOf(error).replace(/^error parsing regexp: /, "").replace(/: `[^]*/, "");
    return refuse(source, `the pattern ${quoted(source.text)} is not valid: ${reason}.`, "Regular expressions use RE2 syntax, without look-around or back-references.");
  }
  if (compiled.programSize() > LARGEST_PROGRAM)
    refuse(source, `the pattern ${quoted(source.text)} is too complex.`, "Use smaller repeat counts.");
  const answers = /* @__PURE__ */ new Map();
  return (name) => {
    const answer = answers.get(name) ?? compiled.matcher(name).find();
    answers.set(name, answer);
    return answer;
  };
}
var PatternList = class _PatternList {
  patterns;
  texts;
  hasAny;
  /** Those that admit one name, spelt out. */
  literals;
  constructor(patterns2 = []) {
    this.patterns = patterns2;
    this.texts = patterns2.map(({ text }) => text);
    this.literals = patterns2.filter(({ isLiteral, isNegated }) => isLiteral && !isNegated).map(({ text }) => text);
    this.hasAny = patterns2.length > 0;
  }
  static async compile(words, matched) {
    const [first, excess] = [words[0], words[MOST_PATTERNS]];
    if (excess)
      refuse(excess, `there are over ${MOST_PATTERNS} patterns.`, "Cover them with globs.");
    if (first && words.every(({ text }) => text.startsWith("!")))
      refuse(first, `${quoted(first.text)} takes back what earlier patterns match, and there are none.`, "Put '**' before it.");
    const patterns2 = [];
    for (const word of words)
      patterns2.push(await compilePattern(word, matched));
    return new _PatternList(patterns2);
  }
  /** The position of the first pattern that admits the name, or -1. */
  positionOf(name, defaultBranch) {
    return this.patterns.reduce((position, pattern, at) => {
      if (!pattern.matches(name, defaultBranch))
        return position;
      return pattern.isNegated ? -1 : position < 0 ? at : position;
    }, -1);
  }
  matches(name, defaultBranch) {
    return this.positionOf(name, defaultBranch) >= 0;
  }
};

// lib/settings/rules.js
var MOST_RULES = 1e3;
var MOST_WORDS = 5 * MOST_RULES;
var PRESET_LINES = {
  "git-flow": [
    "main: -> develop release/**",
    "master: -> develop release/**",
    "develop: main master",
    "support/**: main master",
    "hotfix/**: support/** main master -> develop release/**",
    "release/**: develop -> main master develop",
    "bugfix/**: develop release/**",
    "feature/**: develop"
  ],
  "release-flow": [
    "main:",
    "master:",
    "support/**: main master",
    "hotfix/**: support/** main master",
    "release/**: support/** main master -> support/** main master",
    "bugfix/**: release/**",
    "**: release/** support/** main master"
  ]
};
var PRESETS = ["trunk", ...Object.keys(PRESET_LINES)];
async function parseRules(written) {
  const lines = written.map(({ text, where }) => ({ text: withoutComment(text), where })).filter(({ text }) => text);
  const [first, excess] = [lines[0], lines[MOST_RULES]];
  if (excess)
    refuse(excess, `there are over ${MOST_RULES} rules.`, "Cover them with globs.");
  if (first && lines.length === 1 && !/[:\s]/.test(first.text))
    return parsePreset(first);
  if (first && lines.flatMap(wordsOf).length > MOST_WORDS)
    refuse(first, `the rules hold over ${MOST_WORDS} patterns.`, "Cover them with globs.");
  const rules2 = [];
  for (const line2 of lines)
    rules2.push(await parseRule(line2));
  return rules2;
}
async function parsePreset({ text, where }) {
  const name = text.toLowerCase();
  if (!PRESETS.includes(name))
    refuse({ where }, `${quoted(text)} is neither a preset nor a rule.`, `${didYouMean(text, PRESETS)} The presets are ${PRESETS.join(", ")}; a rule looks like 'feature/**: develop'.`.trim());
  const lines = PRESET_LINES[name];
  if (lines)
    return Promise.all(lines.map((line2) => parseRule({ text: line2, where: `${where} (${name})` })));
  const pattern = { text: "**", isLiteral: false, matches: () => true };
  return [
    {
      text: `**: ${DEFAULT_BRANCH.text}`,
      where: `${where} (${name})`,
      pattern,
      parents: new PatternList([DEFAULT_BRANCH]),
      mergesInto: new PatternList()
    }
  ];
}
async function parseRule(line2) {
  const { text, where } = line2;
  const bad = (problem, remedy) => refuse(line2, `the rule ${quoted(text)} ${problem}`, remedy);
  const unbracketed = text.startsWith("^") ? indexOutsideBrackets(text, ":") : -1;
  const colon = unbracketed < 0 ? text.indexOf(":") : unbracketed;
  if (colon < 0)
    bad("has no colon.", "Write a pattern, a colon and the parents, as in 'feature/**: develop'. A preset stands alone.");
  const name = unquoted(text.slice(0, colon).trim());
  if (!name || /\s/.test(name))
    bad("needs exactly one pattern before its colon.", "Give each pattern a line of its own.");
  if (name.startsWith("!"))
    bad("starts with '!'.", "The first matching rule applies, so put the exception on an earlier line.");
  const [parents = "", targets = "", ...more] = text.slice(colon + 1).split("->");
  if (more.length)
    bad("has more than one '->'.", "List all the branches after a single one.");
  const compileList = (list) => {
    const words = wordsOf({ text: list, where }).map((word) => ({ ...word, text: unquoted(word.text) }));
    if (words.some((word) => !/^!?\^/.test(word.text) && word.text.includes(":")))
      bad("has a second colon.", "Put each rule on a line of its own. In YAML, start the value with '|'.");
    return PatternList.compile(words);
  };
  const pattern = await compilePattern({ text: name, where });
  return {
    text: text.replace(/\s+/g, " "),
    where,
    pattern,
    parents: await compileList(parents),
    mergesInto: await compileList(targets)
  };
}
var unquoted = (text) => text.replace(/^(['"])(.+)\1$/, "$2");

// lib/settings/kinds.js
var STRING = { type: ["string", "number"] };
var STRINGS = { anyOf: [STRING, { type: "array", items: STRING }] };
function single(written) {
  const [first, second] = written.map(({ text, where }) => ({ text: text.trim(), where })).filter(({ text }) => text);
  if (first && second)
    refuse(second, `${quoted(first.text)} is followed by ${quoted(second.text)}.`, "Give one value.");
  return first;
}
function keywordOf(word, keywords2) {
  const keyword2 = keywords2.find((each) => each === word.text.toLowerCase());
  return keyword2 ?? refuse(word, `${quoted(word.text)} is not known.`, `${didYouMean(word.text, keywords2)} The values are ${keywords2.join(", ")}.`.trim());
}
var line = (placeholder) => ({
  parse: (written) => single(written)?.text,
  placeholder,
  schema: STRING
});
var prose = {
  parse: (written) => written.map(({ text }) => text).join("\n").trim() || void 0,
  placeholder: "TEXT",
  schema: { type: "string" }
};
var keyword = (...keywords2) => ({
  parse: (written) => {
    const word = single(written);
    return word ? keywordOf(word, keywords2) : keywords2[0];
  },
  placeholder: keywords2.join("|"),
  schema: { enum: keywords2 }
});
var optionalKeyword = (...keywords2) => ({
  ...keyword(...keywords2),
  parse: (written) => single(written) && keyword(...keywords2).parse(written)
});
var boolean = {
  parse: async (written) => await keyword("false", "true").parse(written) === "true",
  placeholder: "true|false",
  schema: { type: "boolean" }
};
var keywords = (valid) => ({
  parse: (written) => {
    const words = written.flatMap(wordsOf);
    const chosen = words.map((word) => keywordOf(word, [...valid, "none"]));
    const real = valid.filter((each) => chosen.includes(each));
    const where = written[0]?.where ?? "";
    if (!words.length)
      refuse({ where }, "the list is empty.", "Write 'none' to ask for nothing.");
    if (real.length && chosen.includes("none"))
      refuse({ where }, `'none' stands beside '${real.join(" ")}'.`, "Keep one or the other.");
    return real;
  },
  placeholder: "LIST",
  isList: true,
  schema: {
    anyOf: [
      { type: "string", examples: [...valid, "none"] },
      { type: "array", items: { enum: [...valid, "none"] } }
    ]
  }
});
var quantity = (type) => ({
  parse: (written) => {
    const word = single(written);
    if (!word || (type === "integer" ? /^\d+$/ : /^\d+(?:\.\d+)?$/).test(word.text))
      return word && Number(word.text);
    return refuse(word, `${quoted(word.text)} is not a ${type === "integer" ? "whole " : ""}number of 0 or more.`, "Write digits alone, as in '10'.");
  },
  placeholder: "N",
  schema: { type, minimum: 0 }
});
var patterns = {
  parse: (written) => PatternList.compile(written.flatMap(wordsOf)),
  placeholder: "PATTERNS",
  isList: true,
  schema: STRINGS
};
var pathPatterns = {
  ...patterns,
  parse: (written) => PatternList.compile(written.flatMap(wordsOf), "path"),
  placeholder: "PATHS"
};
var RULE_MAP = { type: "object", additionalProperties: { anyOf: [...STRINGS.anyOf, { type: "null" }] } };
var rules = {
  parse: parseRules,
  placeholder: "RULES",
  isList: true,
  schema: {
    anyOf: [
      { type: "string", examples: PRESETS },
      RULE_MAP,
      { type: "array", items: { anyOf: [{ type: "string" }, RULE_MAP] } }
    ]
  }
};

// lib/settings/definitions.js
var POLICY = {
  baseBranch: {
    kind: line("BRANCH"),
    description: "Use this branch as the parent, whatever a pull request, the rules or history say."
  },
  rules: {
    kind: rules,
    description: "The parents that each branch may have: `pattern: parents` lines, or `trunk`, `git-flow` or `release-flow`."
  },
  ignore: { kind: patterns, description: "Branches that are never parents." },
  longLived: { kind: patterns, description: "Long-lived branches, besides those that are recognised as such." },
  exempt: { kind: patterns, description: "Branches that always pass." },
  require: {
    kind: keywords(REQUIREMENTS),
    default: "rebased follows-rules",
    description: `What the gate enforces: any of ${REQUIREMENTS.map((name) => `\`${name}\``).join(", ")}; or \`none\`.`
  },
  maxBehind: {
    kind: quantity("integer"),
    description: "How many of the parent's commits a branch may lack and still pass."
  },
  maxBehindDays: {
    kind: quantity("number"),
    description: "How many days old the oldest commit that a branch lacks may be."
  },
  watchPaths: {
    kind: pathPatterns,
    description: "A branch that is behind still passes, unless the parent has changed a file that matches one of these."
  },
  watchOwn: {
    kind: optionalKeyword("files", "folders"),
    description: "A branch that is behind still passes, unless the parent has changed the same `files`, or the same `folders`."
  },
  fixBy: {
    kind: keyword("rebase", "merge"),
    default: "rebase",
    description: "Whether a branch is fixed by a `rebase`, or by a `merge`, which needs no forced push."
  },
  whenAmbiguous: {
    kind: keyword("any", "all", "fail"),
    default: "any",
    description: "With several possible parents: pass against `any` of them, against `all`, or `fail`."
  },
  onViolation: {
    kind: keyword("fail", "warn"),
    default: "fail",
    description: "Whether a violation is to `fail` or only to `warn`."
  },
  helpText: { kind: prose, description: "The project's own words, shown with every failure." }
};
var TARGET = {
  branch: {
    kind: line("BRANCH"),
    description: "Judge this branch's tip, or this tag or commit, instead of the current one."
  },
  config: {
    kind: line("FILE"),
    description: "A settings file in the checkout, to read in place of `.github/git-parent.yml`."
  }
};
var ACTION = {
  pullRequest: {
    kind: quantity("integer"),
    description: "Judge the pull request with this number, whatever the event."
  },
  path: { kind: line("DIR"), default: ".", description: "The checkout's folder, relative to the workspace." },
  token: {
    kind: line("TOKEN"),
    default: "${{ github.token }}",
    description: "For fetching and for the REST API."
  },
  fetch: {
    kind: keyword("auto", "never"),
    default: "auto",
    description: "`auto` asks the remote for its tips and fetches the commits that are missing. `never` uses the checkout alone."
  },
  deepenWorkspace: {
    kind: boolean,
    default: "false",
    description: "Fetch enough into the checkout for later steps to compare the head with `diff-base` or the parent."
  },
  diffSince: {
    kind: keyword("push", "last-success"),
    default: "push",
    description: "On a long-lived branch, whether `diff-base` is the tip before the `push`, or this workflow's `last-success`."
  },
  skipLabel: { kind: line("LABEL"), description: "A pull request with this label always passes." },
  comment: {
    kind: boolean,
    default: "false",
    description: "Keep one comment on a pull request while it fails, unless it is a draft."
  },
  statusContext: {
    kind: line("NAME"),
    description: "Post a commit status of this name on a pull request's head."
  },
  label: { kind: line("LABEL"), description: "Keep this label on a pull request while it fails." },
  recheck: {
    kind: boolean,
    default: "false",
    description: "Also judge the open pull requests into the pushed branch, or all of them on `schedule` and `workflow_dispatch`."
  },
  fixWhen: {
    kind: keywords(OCCASIONS),
    default: "none",
    description: "Fix a pull request and push it: when `asked` by `/rebase`, after `parent-merged`, when it fails with `auto-merge` on, or `always` when it fails. A list."
  },
  fixLabel: { kind: line("LABEL"), description: "Fix and push a pull request that fails and has this label." },
  fixLimit: {
    kind: quantity("integer"),
    default: "10",
    description: "How many stacks one run pushes at most, the oldest first."
  }
};
var kebabCase = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
var namesOf = (table) => Object.keys(table).map(kebabCase);

export {
  HISTORY_REQUIREMENTS,
  REQUIREMENTS,
  REBASE_COMMAND,
  POLICY,
  TARGET,
  ACTION,
  kebabCase,
  namesOf
};
