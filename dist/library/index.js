import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  HISTORY_REQUIREMENTS,
  POLICY,
  REBASE_COMMAND,
  REQUIREMENTS,
  TARGET,
  kebabCase
} from "./chunk-O24ZKRHF.js";
import {
  ALL_OWN,
  Git,
  SHAPE_DEPTH,
  Unread,
  ancestorsOf,
  askedOnce,
  bothOf,
  bottomsOf,
  branchNamed,
  clip,
  cloneViews,
  code,
  commitSpan,
  commonAncestorsOf,
  compare,
  compareKnown,
  compareRoughly,
  contains,
  count,
  countStale,
  creationIn,
  defaultBranchOf,
  demand,
  doubtIn,
  earliestContained,
  firstHeld,
  firstParentLine,
  firstPosition,
  generations,
  headNamed,
  horizonOf,
  isBackupName,
  isContested,
  isDevelopmentName,
  isEnvironmentName,
  isFixable,
  isHotfixName,
  isLanding,
  isLandingAt,
  isLaterVersion,
  isLeftOver,
  isLongLivedName,
  isMaintained,
  isProductVersionName,
  isReleaseName,
  isStale,
  isTrunkName,
  joined,
  landedOn,
  landedTopic,
  landsMergeRequest,
  landsPullRequest,
  laterVersionTest,
  lineWithin,
  linesOf,
  listOf,
  lossesIn,
  mapTogether,
  meansHead,
  mergesInto,
  mergesOf,
  missingCommit,
  namedSettingsFile,
  namesInMerge,
  newParts,
  newestLandingsBeyond,
  nodesOf,
  once,
  oncePer,
  openAt,
  operands,
  ownLinesOf,
  pinnedBy,
  pushOf,
  reachOf,
  remembered,
  resolveCommit,
  say,
  scanFrom,
  seriesAmong,
  settingsFileAt,
  settle,
  shellLine,
  shellWord,
  shortId,
  subjectIn,
  takingPullRequests,
  tipsAt,
  usualSettingsFile,
  wasMadeOn,
  wasMovedSinceCreation,
  wasTipOf
} from "./chunk-LMZCLCJW.js";
import {
  layerOf,
  refuse
} from "./chunk-DZKELFFN.js";
import {
  CLOCK_TOLERANCE,
  COMMENT_CHARS,
  DAY,
  UnreachableError,
  emptyTreeLike,
  isMerge,
  isZeroId,
  withAncestorsAmong
} from "./chunk-FLAAB2ZN.js";
import {
  BRANCH_PREFIX,
  GitParentError,
  HistoryError,
  SettingError,
  byName,
  didYouMean,
  findBranch,
  isMachineMade,
  labelOf,
  quoted,
  requireBranch
} from "./chunk-AKDPV3HE.js";
import "./chunk-BP7GE3UE.js";

// lib/library.js
import { resolve as resolve2 } from "node:path";

// lib/gate/result.js
var passes = (result) => result.kind === "skipped" || result.kind === "judged" && !result.verdict.problems.length;
var violationsOf = (result) => result.kind === "judged" ? result.verdict.problems.map(({ violation }) => violation) : [];

// lib/gate/fixups.js
var PREFIX = /^(?:(?:fixup|squash|amend)! *)+/;
var isFixup = ({ subject }) => PREFIX.test(subject);
var actionOf = ({ subject }) => subject.startsWith("squash") ? "squash" : subject.startsWith("amend") ? "fixup -C" : "fixup";
function fixupTargets(commits) {
  const targets = /* @__PURE__ */ new Map();
  const earlier = [];
  for (const commit of commits) {
    const text2 = isFixup(commit) ? commit.subject.replace(PREFIX, "") : "";
    const target = text2 && (earlier.find(({ subject }) => subject === text2) ?? earlier.find(({ id }) => text2.length >= 4 && id.startsWith(text2)) ?? earlier.find(({ subject }) => subject.startsWith(text2)));
    if (target)
      targets.set(commit, target);
    else if (!isFixup(commit))
      earlier.push(commit);
  }
  return targets;
}
function todoList(commits, targets) {
  const folded = new Map(commits.map((commit) => [commit, []]));
  for (const [fixup, target] of targets)
    folded.get(target)?.push({ action: actionOf(fixup), commit: fixup.id });
  return commits.filter((commit) => !targets.has(commit)).flatMap((commit) => [{ action: "pick", commit: commit.id }, ...folded.get(commit) ?? []]);
}

// lib/fix/line.js
var MOST_DROPPED = 50;
var ID_LENGTH = 12;
var gitFor = ({ checkout }) => checkout?.worktree === void 0 ? "git" : `git -C ${shellWord(checkout.worktree)}`;
function switchingTo(subject) {
  const { guessRemote, fastForwardTo } = subject.checkout ?? {};
  const [git, branch] = [gitFor(subject), subject.localName ?? subject.branch];
  const guess = guessRemote === void 0 ? "" : ` -c ${shellWord(`checkout.defaultRemote=${guessRemote}`)}`;
  return [
    branch === void 0 ? `git switch --detach ${subject.head}` : `${git}${guess} switch ${operands(branch)}`,
    ...fastForwardTo === void 0 ? [] : [`${git} merge --ff-only ${fastForwardTo}`]
  ];
}
function lineFor(graph, subject, plan, since) {
  const { parent } = plan.divergence;
  const git = gitFor(subject);
  const ref = shellWord(BRANCH_PREFIX + parent.name);
  const remote = subject.upstreamUrl ?? parent.remote;
  const target = remote === void 0 ? ref : "FETCH_HEAD";
  const line = plan.mergeMessage === void 0 ? rebasing(graph, git, plan, target, since) : merging(git, plan, target);
  const fetching = remote === void 0 ? [] : [`${git} fetch ${shellWord(remote)} ${ref}`];
  return line && { ...line, command: [...switchingTo(subject), ...fetching, line.command].join(" && ") };
}
function rebasing(graph, git, plan, target, since) {
  const { leftOut, merges, foldsFixups, keepsEmpty, replayed } = plan;
  const through = leftOut.length ? plan.through : since;
  const isRange = !leftOut.length || isOneRange(graph, plan);
  const dropped = isRange ? [] : leftOut.map(({ commit }) => commit).filter((commit) => !isMerge(commit));
  const targets = foldsFixups ? [...fixupTargets([...dropped.toReversed(), ...replayed]).values()] : [];
  if (dropped.length > MOST_DROPPED || targets.some((each) => dropped.includes(each)))
    return void 0;
  const ids = dropped.map(({ id }) => id.slice(0, ID_LENGTH)).join("|");
  const editor = isRange ? ":" : `"sed -i.orig -E 's/^[a-z]+( -C)? (${ids})/drop \\2/'"`;
  const isInteractive = foldsFixups || !isRange;
  const settings = [
    NO_OTHER_REFS,
    ...messageSettings(plan),
    ...isRange ? [] : [["core.abbrev", String(ID_LENGTH)]]
  ];
  const flags = [
    ...isInteractive ? ["--interactive", foldsFixups ? "--autosquash" : "--no-autosquash", `--empty=${keepsEmpty ? "keep" : "drop"}`] : [],
    // Git would skip a commit that the parent once picked, even where that has been reverted.
    "--reapply-cherry-picks",
    // The contributor's rebase.rebaseMerges would otherwise keep them.
    ...merges.length || !isRange ? ["--no-rebase-merges"] : [],
    isRange && through ? `--onto ${target} ${through}` : target
  ];
  const editors = isInteractive ? `GIT_SEQUENCE_EDITOR=${editor} GIT_EDITOR=: ` : "";
  return {
    command: `${editors}${git} ${optionsFor(settings).join(" ")} rebase ${flags.join(" ")}`,
    editsTodo: !isRange
  };
}
var optionsFor = (settings) => settings.map(([key, value]) => shellLine(["-c", `${key}=${value}`]).replace("", `'"$(printf '\\037')"'`));
var NO_OTHER_REFS = ["rebase.updateRefs", "false"];
function messageSettings({ lineMarks: marks, foldsFixups, mergeMessage }) {
  if (mergeMessage !== void 0)
    return [];
  if (!foldsFixups)
    return marks ? [["commit.cleanup", "scissors"]] : [];
  const commentChar = [...COMMENT_CHARS].find((mark) => !marks.includes(mark)) ?? "";
  return [["commit.cleanup", "strip"], ...marks ? [["core.commentChar", commentChar]] : []];
}
var continueLine = (git, plan) => [git, ...optionsFor(messageSettings(plan)), plan.mergeMessage === void 0 ? "rebase" : "merge", "--continue"].join(" ");
function isOneRange(graph, { head, through, replayed, merges }) {
  if (through === void 0)
    return false;
  const kept = new Set([...replayed, ...merges].map(({ id }) => id));
  return compare(graph, graph.node(head), graph.node(through)).own.every((node) => kept.has(graph.id(node)));
}
function merging(git, plan, target) {
  const steps = mergeSteps(plan, "\0");
  const command2 = steps?.map((args) => `${git} ${args.map((arg) => arg === "\0" ? target : shellLine([arg])).join(" ")}`).join(" && ");
  return command2 === void 0 ? void 0 : { command: command2, editsTodo: false };
}
function mergeSteps({ leftOut, stretches, divergence }, target) {
  if (!leftOut.length)
    return [["merge", "--ff", "--no-edit", target]];
  const [only, another] = stretches;
  const [base, second] = only?.after.filter((id) => !divergence.mergeBases.includes(id)) ?? [];
  if (another || base === void 0 || second !== void 0)
    return void 0;
  return [
    ["merge", "--no-ff", "--no-commit", "--strategy=ours", target],
    ["merge-recursive", base, "--", "HEAD", "MERGE_HEAD"],
    ["commit", "--no-edit"]
  ];
}

// lib/fix/push-line.js
function byRemote(pushes) {
  const groups = /* @__PURE__ */ new Map();
  for (const push of pushes)
    remembered(groups, push.remote, () => []).push(push);
  return [...groups.values()];
}
function pushArguments(pushes, { isAtomic = pushes.length > 1 } = {}) {
  const leased = pushes.filter(({ lease, tip }) => lease !== "plain" && (tip !== void 0 || pushes.length > 1));
  return [
    ...isAtomic ? ["--atomic"] : [],
    ...leased.map(({ name, tip = "", lease }) => `--force-with-lease=${BRANCH_PREFIX}${name}:${lease === "known" ? tip : ""}`),
    ...pushes[0]?.remote.startsWith("-") ? ["--"] : [],
    pushes[0]?.remote ?? "",
    ...pushes.map((push) => `${push.source ?? BRANCH_PREFIX + push.branch}:${BRANCH_PREFIX}${push.name}`)
  ];
}
var pushLines = (pushes, style) => byRemote(pushes).map((group) => {
  const words = pushArguments(group, style).map((word) => {
    const push = group.find(({ name, lease }) => lease === "from-reflog" && word === `--force-with-lease=${BRANCH_PREFIX}${name}:`);
    return shellLine([word]) + (push ? lastHeld(push) : "");
  });
  return `git push ${words.join(" ")}`;
});
var lastHeld = ({ remote, name, branch }) => `$(git merge-base ${shellWord(`refs/remotes/${remote}/${name}`)} $(git rev-list -g ${shellWord(BRANCH_PREFIX + branch)}))`;

// lib/render/listing.js
var LONGEST_SUBJECT = 100;
var LONGEST_PATH = 200;
var FEWEST_FILES = 10;
function listingFor({ commits = [], files = [], total }, most, quoteSubjects = false) {
  const withRest = (lines, all) => all > lines.length ? [...lines, [`and ${all - lines.length} more`]] : lines;
  const commitLines = commits.slice(0, most).map(({ id, subject }) => {
    const text2 = clip(subject, LONGEST_SUBJECT);
    return [commitSpan(id), " ", quoteSubjects ? code(text2) : text2];
  });
  const fileLines = files.slice(0, Math.max(most, FEWEST_FILES)).map((file) => [code(clip(file, LONGEST_PATH))]);
  const lead = files.length ? "changed by " : "";
  return [
    ...withRest(fileLines, files.length),
    ...withRest(commitLines.map((line) => say`${lead}${line}`), total ?? commits.length)
  ];
}

// lib/render/text.js
var UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
var printable = (text2) => text2.replace(/[\t\r\n]+/g, " ").replace(UNPRINTABLE, "\uFFFD");
function plain(phrase, emphasise = (text2) => text2) {
  return phrase.map((span) => {
    if (typeof span === "string")
      return printable(span);
    return "code" in span ? `'${emphasise(printable(span.code))}'` : shortId(span.commit);
  }).join("");
}

// lib/render/blocks.js
var text = (phrase) => ({ text: phrase });
var command = (line) => ({ command: line });
var allOf = (commits) => ({ listing: { commits }, isWhole: true });
function blockLines(blocks, most, style = {}) {
  const { words = plain, command: command2 = String } = style;
  return blocks.flatMap((block) => {
    if ("text" in block)
      return [words(block.text)];
    if ("command" in block)
      return [`  ${command2(printable(block.command))}`];
    return listingFor(block.listing, block.isWhole ? most.whole : most.listed).map((line) => `  ${plain(line)}`);
  });
}

// lib/render/whose.js
function excuseText(excuse, parent, by) {
  const commits = by.length > 3 ? say`${commitSpan(by.at(-1) ?? "")} to ${commitSpan(by[0] ?? "")}` : joined(by.toReversed().map(commitSpan), "and");
  switch (excuse.kind) {
    case "landed":
      return say`${excuse.of === void 0 ? [] : say`of ${code(excuse.of)} `}that landed on ${code(parent)} as ${commits}`;
    case "replaced":
      return excuse.of === parent ? say`that ${code(parent)} has replaced with ${commits}` : say`that ${code(excuse.of)} replaced before it landed on ${code(parent)} as ${commits}`;
    case "forbidden":
      return say`of ${code(excuse.of)}, which the branch may not be cut from`;
    case "left-behind":
      return say`that ${code(excuse.of)} keeps`;
    case "chosen":
      return say`that you chose to drop`;
  }
}
function leftOutGroups(leftOut, parent) {
  const groups = /* @__PURE__ */ new Map();
  for (const each of leftOut)
    remembered(groups, `${each.excuse.kind} ${"of" in each.excuse ? each.excuse.of ?? "" : ""}`, () => []).push(each);
  return [...groups.values()].map((group) => {
    const by = [...new Set(group.flatMap(({ excuse }) => "by" in excuse ? [excuse.by] : []))];
    const why = group[0] ? excuseText(group[0].excuse, parent, by) : [];
    return { what: say`${count(group.length, "commit")} ${why}`, commits: group.map(({ commit }) => commit) };
  });
}
var leftOutText = (verb, { leftOut, divergence }) => leftOutGroups(leftOut, divergence.parent.name).flatMap(({ what, commits }) => [
  text(say`${verb} ${what}:`),
  allOf(commits)
]);
var revertsText = ({ reverts, divergence }) => reverts.length ? [
  text(say`${code(divergence.parent.name)} has reverted work that the branch stood on, so the branch loses it too:`),
  allOf(reverts)
] : [];
var othersCommitsText = ({ of, isTrunk: isTrunk2 }, parent) => isTrunk2 ? `The branch has commits of ${quoted(of)} that ${quoted(parent)} lacks, and a rebase would copy them into it as its own:` : `${quoted(parent)} no longer has these commits, and ${quoted(of)} does. The order of the layers is unclear, and a rebase would double them:`;
var othersCommitsRemedy = ({ of, isTrunk: isTrunk2 }, parent) => isTrunk2 ? `Fix ${quoted(parent)} with it, by fixing the whole stack.` : `If the branch belongs on ${quoted(of)}, make that its parent: 'git parent --set ${shellWord(of)}'.`;
function doubtedText(doubted, dropping) {
  const groups = /* @__PURE__ */ new Map();
  for (const each of doubted)
    remembered(groups, `${each.doubt} ${each.of ?? each.by}`, () => []).push(each);
  return [...groups.values()].flatMap((group) => {
    const [{ doubt, of = "", by = "" } = {}] = group;
    const commits = group.map(({ commit }) => commit);
    const why = {
      dropped: say`that ${code(of)} once had, and dropped with nothing in their place`,
      alike: say`that ${code(of)} seems to have rewritten, but that may hold this branch's changes too`,
      reverted: say`that landed, and that ${commitSpan(by)} has reverted`,
      removed: say`that landed as ${commitSpan(by)}, although later work has taken that change out again`,
      unread: say`that ${code(of)} once had, and may have replaced`,
      "maybe-landed": say`of ${code(of)}, which is gone from the remote and may have been merged with changes`
    }[doubt ?? "dropped"];
    const phrase = commits.length > 1 ? why : why.map((span) => typeof span === "string" ? span.replace("their place", "its place") : span);
    return [text(say`It keeps ${count(commits.length, "commit")} ${phrase}:`), allOf(commits), ...dropping(commits)];
  });
}
function droppingLines(branch, ids) {
  if (branch === void 0 || !ids.length)
    return [];
  const lines = ids.map((id) => `git rebase --onto ${id.slice(0, 12)}~1 ${id.slice(0, 12)} ${shellWord(branch)}`);
  return [
    text(say`If the branch does not need ${ids.length > 1 ? "them" : "it"}, drop ${ids.length > 1 ? "them" : "it"}:`),
    command(lines.join(" && "))
  ];
}
function gapText(gap, isInClone) {
  if (gap === "old-git")
    return [
      say`Some of its commits may have landed already. A newer git (2.38 or later) could tell; this one leaves nothing out on a guess.`
    ];
  if (gap === void 0)
    return [];
  const remedy = isInClone ? say` In a partial clone, ${code("--fetch")} gets them. In any other, run ${code("git fsck")}.` : [];
  return [say`Some of its commits may have landed already, but the files that would show it cannot be read.${remedy}`];
}

// lib/render/refusals.js
var syncLine = (branch = "HEAD") => `git parent sync ${operands(branch)}`;
var SYNC_FIRST = "A push would undo that. This takes it in, fixes the stack and pushes:";
function unseenProblem({ name, commits, removed }) {
  if (!commits.length)
    return `Somebody has taken commits off ${quoted(name)}:`;
  return removed.length ? `${quoted(name)} has been rebased or rewritten elsewhere, and now has:` : `${quoted(name)} has commits that your branch never had:`;
}
function dilemmaText({ doubt, of = "", by = "" }) {
  if (doubt === "dropped")
    return `${quoted(of)} once had these commits, and was rewritten without them. They may hold something that was purged on purpose, such as a secret:`;
  return doubt === "unread" ? `${quoted(of)} once had these commits, and the files that would show whether it has replaced them cannot be read:` : `${quoted(of)} is gone from the remote, and ${by.slice(0, 7)} changed the same files, so it was probably merged with changes. These are its commits:`;
}
var UNDOES_PICK = "The parent has cherry-picked this commit, and the branch has since taken it back. A rebase would take it out of the parent too, where a merge would keep it:";
var UNSPELLABLE = "A branch's name is not valid UTF-8, so it cannot be handed to git from here.";
var RENAME = "Rename it: switch to it, and run 'git branch --move NEW-NAME'.";

// lib/render/advice.js
var NO_FIX = { steps: [], cautions: [], asides: [] };
var ASK_FOR_IT = say`To fix it, comment ${code(REBASE_COMMAND)} on the pull request.`;
var blocksOf = ({ steps, cautions, asides }) => [...steps.flat(), ...cautions, ...asides];
function fixText({ remedies, unplanned, command: safeLine, push }, judged, fixInvocation, canAsk = false) {
  const { lineage, subject, copy, verdict } = judged;
  const [first] = remedies;
  if (!first)
    return NO_FIX;
  if (copy.unseen)
    return { ...NO_FIX, steps: [unseenText(subject.branch, copy.unseen)] };
  const pushing = pushText(push);
  const asides = [...explanationsOf(remedies, push), ...wayBack(subject, remedies)];
  if (lineage.choice.confidence === "ambiguous") {
    const choices = remedies.flatMap((remedy) => {
      const parent = code(remedy.plan.divergence.parent.name);
      return [
        text(say`If the parent is ${parent}:`),
        ...remedy.line ? [command(remedy.line.command)] : withoutALine(remedy),
        ...cautionsFor(remedy)
      ];
    });
    return { steps: [choices, ...pushing], cautions: [], asides: [...asides, ...askAgainText(unplanned, subject)] };
  }
  const { line, obstacle, plan } = first;
  const byHand = line ? [text(say`To fix it, ${verbOf(plan)}:`), command(line.command)] : withoutALine(first);
  const cautions = cautionsFor(first);
  if (fixInvocation !== void 0 && (!obstacle || obstacle.kind === "no-line")) {
    const isConflict = verdict.problems.some(({ kind }) => kind === "conflicts");
    const manual = line ? [text(say`Or by hand:`), command(line.command), ...pushing.flat(), ...asides] : [];
    return {
      steps: [[text(say`To fix it, run:`), command(fixInvocation + (isConflict ? " --resolve" : ""))]],
      cautions,
      asides: manual
    };
  }
  if (canAsk && (!obstacle || obstacle.kind === "no-line")) {
    const manual = line ? [text(say`Or by hand, ${verbOf(plan)}:`), command(line.command)] : withoutALine(first);
    return { steps: [[text(ASK_FOR_IT), ...manual, ...pushing.flat()]], cautions, asides };
  }
  const canFix = (safeLine !== void 0 || obstacle?.kind === "no-line") && subject.branch !== void 0 && !subject.pull?.fromFork;
  const hint = say`Where git-parent is installed, ${code(fetchAndFixLine(judged))} does this for you: it finishes, or changes nothing.`;
  return {
    steps: [byHand, ...pushing],
    cautions,
    asides: [...asides, ...canFix && !subject.checkout ? [text(hint)] : []]
  };
}
var askAgainText = (parents, { branch, head }) => parents.flatMap(({ name }) => [
  text(say`If the parent is ${code(name)}, this says how to fix it:`),
  command(`git parent check --base-branch=${shellWord(name)} ${operands(branch ?? head)}`)
]);
var verbOf = ({ mergeMessage, divergence: { parent } }) => mergeMessage === void 0 ? say`rebase the branch onto ${code(labelOf(parent))}` : say`merge ${code(labelOf(parent))} into the branch`;
var unseenText = (branch, unseen) => [
  text([unseenProblem(unseen)]),
  { listing: { commits: unseen.commits.length ? unseen.commits : unseen.removed } },
  text([SYNC_FIRST]),
  command(syncLine(branch))
];
var pushText = (push) => push ? [
  [
    text(push.isGone ? say`The remote has deleted the branch. This push would make it again:` : say`Then push:`),
    ...pushLines([push]).map(command)
  ]
] : [];
var LEASE_EXPLAINED = say`The ${code("$(\u2026)")} in the push finds the last remote commit that your branch has had, so the push refuses rather than erase a colleague's newer one. If it refuses, take the rebase back, pull, and start again.`;
function explanationsOf(remedies, push) {
  const lines = remedies.flatMap(({ line, keep, drop }) => [line, keep, drop]).filter((line) => line !== void 0);
  const uses = (word) => lines.some((line) => line.command.includes(word));
  const sentences = [
    uses(" rebase ") && say`The options keep git from moving other branches, and from skipping a commit that the parent once picked and reverted.`,
    lines.some(({ editsTodo }) => editsTodo) && say`The ${code("sed")} marks the commits to leave out as 'drop' in the rebase's todo list.`,
    uses("GIT_EDITOR=:") && say`${code("EDITOR=:")} keeps an editor from opening.`,
    uses("commit.cleanup") && say`${code("commit.cleanup")} keeps git from deleting a line of a message that looks like a comment.`,
    uses(" merge-recursive ") && say`${code("merge-recursive")} merges from where the branch's own commits begin, so the parent's old commits do not conflict with their new form.`,
    push?.lease === "from-reflog" && LEASE_EXPLAINED
  ];
  return sentences.flatMap((sentence) => sentence ? [text(sentence)] : []);
}
function wayBack(subject, remedies) {
  const { plan } = remedies.find(({ line, keep }) => line ?? keep) ?? {};
  const [git, operation] = [gitFor(subject), plan?.mergeMessage === void 0 ? "rebase" : "merge"];
  return plan ? [
    text(say`If the ${operation} stops at a conflict, resolve it and run ${code(continueLine(git, plan))}, or give up with ${code(`${git} ${operation} --abort`)}. Once it is done, ${code(`${git} reset --keep ORIG_HEAD`)} takes it back.`)
  ] : [];
}
function cautionsFor({ plan, obstacle, drop }) {
  const { merges, mergeMessage, doubted } = plan;
  const flattening = say`It flattens ${count(merges.length, "merge")}. What was changed inside a merge commit is not replayed, so compare the result with ${code("git diff ORIG_HEAD")}.`;
  const dropping = () => drop ? [text(say`If the branch does not need that, run this line instead:`), command(drop.command)] : [];
  return [
    ...leftOutText("The fix leaves out", plan),
    ...revertsText(plan),
    ...obstacle?.kind === "undecided" ? [] : doubtedText(doubted, dropping),
    ...merges.length && mergeMessage === void 0 && !obstacle ? [text(flattening)] : []
  ];
}
function withoutALine({ plan, obstacle, keep, drop }) {
  const parent = code(plan.divergence.parent.name);
  const offer = (words, line) => line ? [text(words), command(line.command)] : [];
  const orMerge = say`Or merge ${parent} in, if ${code("require")} allows that.`;
  const byHand = text(say`Rebase it onto ${parent} by hand with ${code("git rebase --interactive --reapply-cherry-picks")}, and compare the files with those of a merge. ${orMerge}`);
  switch (obstacle?.kind) {
    case "undecided":
      return [
        text(obstacle.doubted[0] ? [dilemmaText(obstacle.doubted[0])] : []),
        allOf(obstacle.doubted.map(({ commit }) => commit)),
        ...offer(say`To drop them:`, drop),
        ...offer(say`To keep them:`, keep),
        ...keep && drop ? [] : [byHand]
      ];
    case "others-commits":
      return [
        text([othersCommitsText(obstacle, plan.divergence.parent.name)]),
        { listing: { commits: obstacle.commits } },
        text([othersCommitsRemedy(obstacle, plan.divergence.parent.name)]),
        ...offer(say`If it needs copies of its own:`, keep)
      ];
    case "undoes-pick":
      return [
        text([UNDOES_PICK]),
        allOf(obstacle.commits),
        ...offer(say`If it is to go:`, keep),
        text(say`If it is to stay, take both commits out with ${code("git rebase --interactive")}.`)
      ];
    case "unspellable":
      return [text([`${UNSPELLABLE} ${RENAME}`])];
    case "foreign-history":
      return [
        text(say`No rebase is safe here. These merge commits bring in another history, as a subtree does, and replaying it would put its files in the wrong place:`),
        { listing: { commits: obstacle.commits } },
        text(say`Cut a new branch from ${parent}, import it there again, and cherry-pick the rest. ${orMerge}`)
      ];
    case "reverts":
      return [
        text(say`No rebase is safe to run unseen. These commits make and revert a change that arrives by another way too, so replaying them may give other files than a merge:`),
        { listing: { commits: obstacle.commits } },
        byHand
      ];
    case "alters-files":
      return [
        text(say`No rebase is safe to run unseen. It would leave these files other than a merge does, since ${plan.merges.length ? "what was changed inside a merge commit is not replayed" : "the branch undoes a change that the parent made too"}:`),
        { listing: { files: obstacle.files } },
        byHand
      ];
    default:
      return [
        text(plan.mergeMessage === void 0 ? say`No single line can leave out just the right commits. Rebase it onto ${parent} with ${code("git rebase --interactive --reapply-cherry-picks")}, and delete the lines of the commits named below.` : say`No single line can leave out just the right commits. Merge ${parent} in, and take its side wherever the commits named below conflict.`)
      ];
  }
}
var fetchAndFixLine = ({ index }) => `git parent fix --fetch${index.branches.some(({ name }) => name === "fix") ? " HEAD" : ""}`;

// lib/graph/merge-of.js
function mergeOf(graph, head, tip) {
  if (compare(graph, head, tip).own.length || linesOf(graph).has(tip, head))
    return void 0;
  const descendants = /* @__PURE__ */ new Set([head]);
  for (let node = head + 1; node <= tip; node++) {
    if (!graph.parents(node).some((parent) => descendants.has(parent)))
      continue;
    if (linesOf(graph).has(tip, node))
      return node;
    descendants.add(node);
  }
  return void 0;
}

// lib/model/reverts.js
var WRAPPED = /^(Revert|Reapply) "(.*)"$/s;
var PULL_REQUEST_NUMBER = / \(#\d+\)$/;
function unwrapReverts({ subject }) {
  let [original, reverts] = [subject.replace(PULL_REQUEST_NUMBER, ""), 0];
  for (let match = WRAPPED.exec(original); match; match = WRAPPED.exec(original)) {
    reverts += match[1] === "Revert" ? 1 : 2;
    original = (match[2] ?? "").replace(PULL_REQUEST_NUMBER, "");
  }
  return { original, reverts };
}
function revertAmong(commit, later) {
  const { original, reverts } = unwrapReverts(commit);
  const last = later.find((each) => {
    const other = each.subject.includes(original) ? unwrapReverts(each) : void 0;
    return other?.original === original && other.reverts !== reverts;
  });
  return last && (unwrapReverts(last).reverts - reverts) % 2 !== 0 ? last : void 0;
}

// lib/own-commits/reverts.js
function revertsIn(graph, tip) {
  const bySubject = /* @__PURE__ */ new Map();
  const isHeld = ancestorsOf(graph, [tip]);
  const scanTo = scanFrom(tip, (node) => {
    if (!isHeld[node] || !graph.isRead(node) || !graph.commit(node).subject.startsWith("Re"))
      return;
    const { original, reverts } = unwrapReverts(graph.commit(node));
    if (reverts)
      remembered(bySubject, original, () => []).push(node);
  });
  return (subject, floor) => {
    scanTo(floor + 1);
    return bySubject.get(subject)?.filter((node) => node > floor) ?? [];
  };
}
var knownReverts = oncePer(() => /* @__PURE__ */ new Map());
function revertOn(graph, tip, commit, since = commit.id) {
  const [start, end] = [graph.node(since), graph.node(tip)];
  const floor = Math.min(start, graph.node(commit.id));
  const revertsOf = remembered(knownReverts(graph), end, () => revertsIn(graph, end));
  const reverts = revertsOf(unwrapReverts(commit).original, floor);
  if (!reverts.length)
    return void 0;
  const later = new Set(compare(graph, start, end).missing);
  return revertAmong(commit, reverts.filter((node) => later.has(node)).map((node) => graph.commit(node)));
}
function revertsBeneath(graph, { fork, arrivals }, tip) {
  if (fork === void 0 || !arrivals.some(({ subject }) => subject.startsWith("Revert")))
    return [];
  const merge = mergeOf(graph, graph.node(fork), graph.node(tip));
  const before = merge === void 0 ? void 0 : graph.firstParent(merge);
  const landed = merge === void 0 || before === void 0 ? [] : [merge, ...compare(graph, graph.node(fork), before).own];
  const stoodOn = [.../* @__PURE__ */ new Set([graph.node(fork), ...landed])].map((node) => graph.commit(node));
  return [...new Set(stoodOn.flatMap((commit) => revertOn(graph, tip, commit, fork) ?? []))];
}

// lib/own-commits/start.js
function bottomOf(own, isOthers) {
  const isOwn = new Set(own.map(({ id }) => id));
  const bottom = /* @__PURE__ */ new Set();
  for (const commit of own.toReversed()) {
    const restsOnBottom = commit.parents.every((id) => bottom.has(id) || !isOwn.has(id));
    if (restsOnBottom && (isOthers(commit.id) || isMerge(commit)))
      bottom.add(commit.id);
  }
  const beneath = withAncestorsAmong(own, [...bottom].filter(isOthers));
  return new Set([...bottom].filter((id) => beneath.has(id)));
}
function tipsAmong(commits) {
  const parents = new Set(commits.flatMap((commit) => commit.parents));
  return commits.map(({ id }) => id).filter((id) => !parents.has(id));
}
function startOfOwn(graph, own, mergeBase, isOthers) {
  const bottom = bottomOf(own, isOthers);
  const tips = tipsAmong(own.filter(({ id }) => bottom.has(id)));
  return tips.find((tip) => contains(graph, graph.node(tip), graph.node(mergeBase))) ?? mergeBase;
}

// lib/fix/plan.js
function planOf(head, divergence, needs) {
  const { excuses, whose, reverts, foldsFixups, mergeMessage } = needs;
  const { own, ownLine, mergeBases, parent } = divergence;
  const bottom = bottomOf(own, (id) => excuses.has(id));
  const skipped = new Set(ownLine.filter((commit) => excuses.has(commit.id) && !bottom.has(commit.id) && !isMerge(commit)));
  const isLeftOut = (commit) => bottom.has(commit.id) || skipped.has(commit);
  const kept = own.filter((commit) => !isLeftOut(commit));
  const replayed = kept.filter((commit) => !isMerge(commit)).reverse();
  const merges = kept.filter(isMerge);
  const targets = foldsFixups && mergeMessage === void 0 ? fixupTargets(replayed) : /* @__PURE__ */ new Map();
  const targetSubjects = new Set([...targets.values()].map(({ subject }) => subject));
  const stretches = [];
  let after = [...mergeBases, ...tipsAmong(own.filter(({ id }) => bottom.has(id)))];
  const line = ownLine.filter(({ id }) => !bottom.has(id)).reverse();
  line.forEach((commit, at) => {
    const next = line[at + 1];
    if (skipped.has(commit))
      after = [commit.id];
    else if (!next || skipped.has(next))
      stretches.push({ after, upTo: commit.id });
  });
  let above;
  const leftOut = own.filter(isLeftOut).flatMap((commit) => {
    above = excuses.get(commit.id) ?? above;
    return above ? [{ commit, excuse: above }] : [];
  });
  return {
    head,
    onto: parent.tip,
    todo: todoList(replayed, targets),
    stretches,
    isLinear: !merges.length,
    isContained: !own.length,
    mergeMessage,
    keepsEmpty: targets.size > 0 && divergence.arrivals.some(({ subject }) => targetSubjects.has(subject)),
    divergence,
    replayed,
    leftOut,
    through: skipped.size ? void 0 : ownLine.find(({ id }) => bottom.has(id))?.id,
    doubted: doubtedAmong(kept, whose),
    reverts,
    merges,
    foldsFixups: targets.size > 0,
    lineMarks: mapTogether(replayed, (commit) => commit.lineMarks?.() ?? "").join("")
  };
}
var doubtedAmong = (commits, whose) => commits.flatMap((commit) => {
  const found = whose.get(commit.id);
  return found?.kind === "own" && found.doubt !== void 0 && !isMerge(commit) ? [{ ...found, commit }] : [];
});
function planOnto(graph, divergence, { whose }, { subject, lineage: { wrongCut }, settings }, more = []) {
  const isMerging2 = settings.fixBy === "merge";
  const isPast = ({ by }) => isMerging2 && contains(graph, graph.node(subject.head), graph.node(by));
  const excuses = new Map(more);
  for (const [id, found] of whose)
    if (isStale(found) && !isPast(found))
      excuses.set(id, found);
  if (wrongCut && !isMerging2 && settings.require.includes("follows-rules"))
    for (const id of wrongCut.commits)
      excuses.set(id, { kind: "forbidden", of: wrongCut.branch });
  const into = subject.localName ?? subject.branch;
  return planOf(subject.head, divergence, {
    excuses,
    whose,
    reverts: revertsBeneath(graph, divergence, divergence.parent.tip),
    foldsFixups: settings.require.includes("no-fixups"),
    mergeMessage: isMerging2 ? `Merge branch '${divergence.parent.name}'${into === void 0 ? "" : ` into ${into}`}` : void 0
  });
}
var FIXED_BY_MERGE = ["behind", "watched", "conflicts"];
var FIXED_BY_REBASE = [...FIXED_BY_MERGE, "merged-in", "merges", "wrong-cut"];
var IN_THE_WAY = ["wrong-base", "unrelated", "landed-parent"];
function fixes({ foldsFixups, mergeMessage }, problem) {
  const { kind } = problem;
  if (mergeMessage !== void 0)
    return FIXED_BY_MERGE.includes(kind);
  return FIXED_BY_REBASE.includes(kind) || kind === "fixups" && foldsFixups;
}
var isWorthIt = (plan, problems) => !problems.some(({ kind }) => IN_THE_WAY.includes(kind)) && problems.some((problem) => fixes(plan, problem));

// lib/model/subject.js
var ownNameOf = (subject) => subject.pull?.fromFork ? void 0 : subject.branch;

// lib/parent/eligible.js
var UNLIKELY_NAMES = ["q", "Z-9/\xE9_0/x.7"];
function ruleFor(subject, { branches }, { rules }) {
  const { branch, pull } = subject;
  if (branch === void 0)
    return rules.find(({ pattern }) => UNLIKELY_NAMES.every((name) => pattern.matches(name)));
  const isAboutOurs = (rule) => rule.pattern.isLiteral && branches.some(({ name }) => name === branch);
  return rules.find((rule) => rule.pattern.matches(branch) && !(pull?.fromFork && isAboutOurs(rule)));
}
function positionIn({ parents }, { defaultBranch, aliasesOf }, name) {
  return [name, ...aliasesOf.get(name) ?? []].map((each) => parents.positionOf(each, defaultBranch)).find((at) => at >= 0) ?? -1;
}
var isAllowedBy = (rule, index, name) => positionIn(rule, index, name) >= 0;
function checkParentsExist(rule, index) {
  const { branches, missingDefault } = index;
  if (!rule.parents.hasAny || branches.some(({ name }) => isAllowedBy(rule, index, name)))
    return;
  if (missingDefault)
    throw missingDefault;
  const hint = didYouMean(rule.parents.texts[0] ?? "", branches.map(({ name }) => name));
  throw new SettingError(`${rule.where}: the rule '${rule.text}' applies, but no branch matches ${rule.parents.texts.join(" or ")}.`, hint || "Correct the rule, or create the branch.");
}
function eligibleFor(graph, subject, index, rule) {
  const ownName = ownNameOf(subject);
  const eligible = [];
  for (const branch of index.considered) {
    const { name } = branch;
    const preference = rule ? positionIn(rule, index, name) : 0;
    if (name === ownName || preference < 0)
      continue;
    const isDefault = name === index.defaultBranch;
    const isLongLived = index.isLongLived(name);
    eligible.push({ name, branch, tip: graph.node(branch.tip), isDefault, isLongLived, preference });
  }
  return eligible;
}

// lib/own-commits/changes.js
var knownDiffs = oncePer(() => /* @__PURE__ */ new Map());
var Changes = class {
  files;
  gap;
  constructor(files) {
    this.files = files;
  }
  diff(range) {
    const diff = this.files?.diffOf(range);
    if (!diff)
      this.gap ??= "missing-files";
    return diff;
  }
  /** Against its first parent. */
  diffOfCommit(commit) {
    const known8 = this.files && knownDiffs(this.files);
    const diff = known8?.get(commit) ?? (commit.parents.length ? this.diff(rangeOf(commit)) : void 0);
    if (diff)
      known8?.set(commit, diff);
    return diff;
  }
  /** For thousands. Each wait costs a throw, so a commit that another search has asked for is not waited for one by one. */
  diffsOfCommits(commits) {
    const known8 = this.files && knownDiffs(this.files);
    const unasked = commits.filter((commit) => !known8?.has(commit));
    for (const commit of unasked)
      known8?.set(commit, void 0);
    mapTogether(unasked, (commit) => this.diffOfCommit(commit));
    return commits.map((commit) => this.diffOfCommit(commit));
  }
  isEmpty(commit) {
    return commit.parents.length === 1 && this.isNothing(rangeOf(commit));
  }
  isNothing({ from, to }) {
    const [before, after] = mapTogether([from, to], (id) => this.files?.treeOf(id));
    if (!before || !after)
      this.gap ??= "missing-files";
    return before !== void 0 && before === after;
  }
  isSame(one, other) {
    const [ours, theirs] = mapTogether([one, other], (range) => this.diff(range));
    return ours !== void 0 && theirs !== void 0 && isSameDiff(ours, theirs);
  }
  /** The files of the commit that `tip` still has as the commit left them. It takes no merge, so an old git can tell. */
  filesUntouchedSince(commit, tip) {
    const [own, since] = mapTogether([rangeOf(commit), { from: commit.id, to: tip }], (range) => this.diff(range));
    return own && since && [...own.keys()].filter((path) => !since.has(path));
  }
  isUntouchedSince(commit, tip) {
    const untouched = this.filesUntouchedSince(commit, tip);
    return untouched !== void 0 && untouched.length === this.diffOfCommit(commit)?.size;
  }
  /** Whether making the change on `onto` gives just the files of `result`. */
  gives(change, onto, result) {
    const [merged, tree] = bothOf(() => this.#apply(change, onto), () => this.files?.treeOf(result));
    return merged && !merged.conflicts.length && merged.tree === tree;
  }
  /** Whether `commit` has all of the change already. */
  isIn(change, commit) {
    return this.gives(change, commit, commit);
  }
  /** Whether `commit` has nothing of the change, and has left its lines alone: reverting it there does nothing. */
  isAbsentFrom(change, commit) {
    return this.isIn(reversed(change), commit);
  }
  /** The files in which `commit` has the change, or has edited it further: reverting it there alters them, or conflicts. */
  filesWith(change, commit) {
    const merged = this.#apply(reversed(change), commit);
    const altered = merged && this.diff({ from: commit, to: merged.tree });
    return merged && altered && [.../* @__PURE__ */ new Set([...altered.keys(), ...merged.conflicts])];
  }
  conflictsOn(change, onto) {
    return this.#apply(change, onto)?.conflicts;
  }
  /** The change, made again on top of `onto`. */
  #apply({ from, to }, onto) {
    const merged = this.files?.threeWay({ base: from, ours: onto, theirs: to }) ?? "missing-files";
    if (typeof merged !== "string")
      return merged;
    this.gap ??= merged;
    return void 0;
  }
};
function isSameDiff(ours, theirs) {
  if (ours.size !== theirs.size)
    return false;
  for (const [path, { before, after }] of ours)
    if (theirs.get(path)?.before !== before || theirs.get(path)?.after !== after)
      return false;
  return true;
}
var rangeOf = ({ id, parents }) => ({ from: parents[0] ?? id, to: id });
var reversed = ({ from, to }) => ({ from: to, to: from });

// lib/graph/sides.js
function sidesOf(graph, head, tip, comparing = compare) {
  const comparison = comparing(graph, head, tip);
  const line = lineWithin(graph, head, comparison.own);
  const first = line.at(-1);
  const fork = first === void 0 ? head : graph.parents(first)[0];
  const isOnlyBase = fork === void 0 || comparison.mergeBases.every((base) => base === fork);
  const sinceFork = once(() => isOnlyBase ? comparison : comparing(graph, fork, tip));
  if (!graph.isComplete)
    sinceFork();
  const commits = (nodes) => nodes.map((node) => graph.commit(node));
  const own = once(() => commits(inStableOrder(graph, comparison.own, head)));
  const arrivals = once(() => commits(inStableOrder(graph, sinceFork().missing, tip)));
  const arrivalLine = once(() => commits(sinceFork().missingLine));
  return {
    ownLine: commits(line),
    fork: fork === void 0 ? void 0 : graph.id(fork),
    get own() {
      return own();
    },
    get arrivals() {
      return arrivals();
    },
    get arrivalLine() {
      return arrivalLine();
    }
  };
}
var knownRoughly = oncePer(() => /* @__PURE__ */ new Map());
var roughSidesOf = (graph, head, tip) => remembered(knownRoughly(graph), `${head} ${tip}`, () => sidesOf(graph, graph.node(head), graph.node(tip), compareRoughly));
function inStableOrder(graph, nodes, head) {
  const members = new Set(nodes);
  const children = /* @__PURE__ */ new Map();
  for (const node of nodes)
    for (const parent of graph.parents(node))
      children.set(parent, (children.get(parent) ?? 0) + 1);
  const ordered = [];
  for (let ready = [head], node = ready.pop(); node !== void 0; node = ready.pop()) {
    if (!members.has(node))
      continue;
    ordered.push(node);
    for (const parent of graph.parents(node)) {
      const left = (children.get(parent) ?? 0) - 1;
      children.set(parent, left);
      if (left === 0)
        ready.push(parent);
    }
  }
  return ordered;
}

// lib/model/files.js
var isAbsent = (side) => side.startsWith("000000");

// lib/own-commits/arrivals.js
var MOST_ARRIVALS = 2e3;
var MANY_ARRIVALS = 500;
var MOST_CANDIDATES = 20;
var FEW_ADDED = 10;
var FEW_PATHS = 20;
var fileName = (path) => path.slice(path.lastIndexOf("/") + 1);
var additionsIn = oncePer((diff) => {
  const [byContent2, byFileName] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const all = [...diff].filter(([, { before }]) => isAbsent(before));
  for (const [path, { after }] of all) {
    remembered(byContent2, after, () => []).push(path);
    remembered(byFileName, fileName(path), () => []).push(path);
  }
  return { all: all.map(([path]) => path), byContent: byContent2, byFileName };
});
function newNamesIn(diff, path) {
  const { before = "", after = "" } = diff.get(path) ?? {};
  if (!isAbsent(after))
    return [];
  const { all, byContent: byContent2, byFileName } = additionsIn(diff);
  if (all.length <= FEW_ADDED)
    return all;
  return [...byContent2.get(before) ?? [], ...byFileName.get(fileName(path)) ?? []];
}
function recentArrivals({ ownLine, arrivalLine }) {
  const begun = ownLine.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity);
  return arrivalLine.filter(({ committedAt }) => committedAt >= begun - CLOCK_TOLERANCE);
}
var known = oncePer(() => /* @__PURE__ */ new Map());
function arrivalsOf(changes, line) {
  const key = `${line[0]?.id} ${line.at(-1)?.id} ${line.length}`;
  const arrivals = (changes.files && known(changes.files).get(key)) ?? new Arrivals(changes, line);
  if (changes.files && !changes.gap)
    known(changes.files).set(key, arrivals);
  return arrivals;
}
var oldestFirst = (line) => line.slice(-MOST_ARRIVALS).reverse();
var firstQuestions = /* @__PURE__ */ new WeakMap();
function isFirst(files, question) {
  const key = JSON.stringify(question);
  return remembered(firstQuestions, files, () => ({ key })).key === key;
}
function versionsOf(changes, line, paths) {
  const { files } = changes;
  const limited = files?.diffsIn && line.length >= MANY_ARRIVALS && isFirst(files, [line[0]?.id, line.length, paths]) ? files.diffsIn({ ranges: oldestFirst(line).map(rangeOf), paths })?.filter((diff) => diff.size) : void 0;
  return paths.map((path) => {
    const diffs = limited ?? arrivalsOf(changes, line).touching(path).map(({ diff }) => diff);
    return diffs.flatMap((diff) => diff.get(path)?.after ?? []);
  });
}
var Arrivals = class {
  /** Oldest first. */
  all;
  #touching = /* @__PURE__ */ new Map();
  #byPath = once(() => {
    const byPath = /* @__PURE__ */ new Map();
    for (const arrival of this.all)
      for (const path of arrival.diff.keys())
        remembered(byPath, path, () => []).push(arrival);
    return byPath;
  });
  #touchingAnyName = /* @__PURE__ */ new Map();
  #names = /* @__PURE__ */ new Map();
  #candidates = /* @__PURE__ */ new Map();
  /** `line` runs from newest to oldest. */
  constructor(changes, line) {
    const commits = oldestFirst(line);
    const diffs = changes.diffsOfCommits(commits);
    this.all = commits.flatMap((commit, position) => {
      const diff = diffs[position];
      return diff ? [{ commit, diff, position }] : [];
    });
  }
  touches(path) {
    return this.#touchingName(path).length > 0;
  }
  /** The oldest few that touch all of the files. */
  touchingAll(paths) {
    const found = this.#touchingName(paths[0] ?? "").filter(({ diff }) => paths.every((path) => diff.has(path)));
    return found.slice(0, MOST_CANDIDATES).map(({ commit }) => commit);
  }
  /** Those that touch the file, under any name that it may have been given. */
  touching(path) {
    return remembered(this.#touchingAnyName, path, () => [
      ...new Set([...this.#namesOf(path)].flatMap((name) => this.#touchingName(name)))
    ]);
  }
  /** Likeliest first. `last` is the newest of the commits that made the change. */
  candidatesFor(change, last) {
    return remembered(this.#candidates, change, () => this.#rank(change, last));
  }
  #rank(change, last) {
    const paths = [...change.keys()];
    const covered = /* @__PURE__ */ new Map();
    for (const path of paths)
      for (const arrival of this.touching(path))
        covered.set(arrival, (covered.get(arrival) ?? 0) + 1);
    const names = once(() => new Set(paths.flatMap((path) => [...this.#namesOf(path)])));
    const candidacies = [...covered].flatMap(([arrival, count2]) => {
      if (2 * count2 < paths.length)
        return [];
      const { commit, diff, position } = arrival;
      const isExact = [...diff.keys()].every((path) => names().has(path));
      const isAccountedFor = (path) => this.touching(path).some((each) => each.position <= position);
      if (count2 < paths.length && !(isExact && paths.every(isAccountedFor)))
        return [];
      const hasSameFiles = [...change].every(([path, side]) => diff.get(path)?.after === side.after);
      const isNamesake = commit.authoredAt === last.authoredAt || commit.subject.startsWith(last.subject);
      const signs = [hasSameFiles, isNamesake, count2 === paths.length, commit.author === last.author, isExact];
      const promise = signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
      return [{ witness: commit, brought: diff, position, hasSameFiles, isExact, promise }];
    });
    return candidacies.sort((a, b) => b.promise - a.promise || a.position - b.position).slice(0, MOST_CANDIDATES);
  }
  #touchingName(path) {
    if (this.#touching.size < FEW_PATHS)
      return remembered(this.#touching, path, () => this.all.filter(({ diff }) => diff.has(path)));
    return this.#byPath().get(path) ?? [];
  }
  #namesOf(path) {
    return remembered(this.#names, path, () => {
      const names = /* @__PURE__ */ new Set([path]);
      for (const name of names)
        for (const { diff } of this.#touchingName(name))
          for (const other of newNamesIn(diff, name))
            names.add(other);
      return names;
    });
  }
};

// lib/own-commits/proof.js
function hasLanded(parent, claim, beneath) {
  const { changes } = parent;
  const isShown = claim.isExact ? isRemade(changes, claim) : isIncluded(changes, claim);
  return isShown && !isEarlierEvent(parent, claim, beneath) && !isRedone(changes, claim, beneath);
}
function isRemade(changes, { change, witness }) {
  const brought = rangeOf(witness);
  return changes.isSame(change, brought) || changes.gives(change, brought.from, brought.to) === true;
}
function isIncluded(changes, { commits, change, witness }) {
  const { from: before, to: after } = rangeOf(witness);
  if (changes.isIn(change, after) !== true || changes.isIn(change, before) !== false)
    return false;
  return mapTogether(commits.slice(0, -1), ({ id }) => changes.isIn({ from: id, to: change.to }, after)).every(Boolean);
}
function isEarlierEvent({ graph, changes }, { change, witness }, beneath) {
  const paths = changes.diff(change);
  const sharesFiles = (commit) => {
    const diff = changes.diffOfCommit(commit);
    return !diff || [...diff.keys()].some((path) => paths?.has(path));
  };
  const builtOn = beneath.flatMap(({ commit, by = witness.id }) => by !== witness.id && sharesFiles(commit) ? [by] : []);
  return [change.to, ...new Set(builtOn)].some((id) => contains(graph, graph.node(id), graph.node(witness.id)));
}
function isRedone(changes, { change }, beneath) {
  const kept = beneath.find(({ commit, by }) => by === void 0 && !isMerge(commit));
  return kept !== void 0 && changes.isAbsentFrom(change, rangeOf(kept.commit).from) !== true;
}
function lossOf({ graph, changes, tip }, claim, later = []) {
  const { change, witness } = claim;
  const revert = revertOn(graph, tip, witness);
  if (revert && !later.some((each) => each.isExact && each.witness.id === revert.id))
    return { kind: "reverted", by: revert.id };
  if (witness.id === tip)
    return void 0;
  const top = later.at(-1)?.change.to;
  const diff = changes.diff(change);
  if (diff?.size === 0)
    return void 0;
  if (!isPick(claim) && changes.filesUntouchedSince(witness, tip)?.some((path) => diff?.has(path)))
    return void 0;
  const [size, left] = [diff?.size, changes.filesWith(change, tip)?.length];
  if (size === void 0 || left === void 0)
    return changes.isUntouchedSince(witness, tip) ? void 0 : { kind: "unknown" };
  const needed = isPick(claim) ? size : 1;
  if (left >= needed)
    return void 0;
  const leftByBranch = top === void 0 ? size : changes.filesWith(change, top)?.length ?? size;
  return left < leftByBranch ? { kind: "removed" } : void 0;
}
var isPick = ({ commits, witness }) => commits.length === 1 && !isLanding(witness);
function filesRewritten(changes, { commit, oldBase, droppedSince, made }) {
  const ranges = [rangeOf(commit), { from: droppedSince, to: commit.id }];
  const [alone, withDropped] = mapTogether(ranges, (range) => changes.filesWith(range, made.to));
  if (!alone || !withDropped)
    return changes.isUntouchedSince(commit, made.to) ? [...changes.diffOfCommit(commit)?.keys() ?? []] : void 0;
  const files = alone.filter((path) => withDropped.includes(path));
  if (!files.length || oldBase === made.from)
    return files;
  const [own, all] = mapTogether([rangeOf(commit), { from: oldBase, to: commit.id }], (range) => changes.conflictsOn(range, made.from));
  return own && all && files.filter((path) => !own.includes(path) || !all.includes(path));
}
function isWholeCopy(changes, original, copy) {
  const [before, after] = mapTogether([original, copy], (commit) => changes.diffOfCommit(commit));
  if (!before || !after || [...before.keys()].some((path) => !after.has(path)))
    return false;
  if ([...before].every(([path, side]) => after.get(path)?.after === side.after))
    return true;
  const [hasCopy, hasOriginal] = bothOf(() => changes.isIn(rangeOf(copy), original.id), () => changes.isIn(rangeOf(original), copy.id));
  return hasCopy === false || hasOriginal === true;
}

// lib/own-commits/lines.js
var MOST_SOUGHT = 16;
var SMALL_PART = 8e3;
var ANCHOR = 400;
var hasLine = (text2, line) => text2.includes(`
${line}
`);
function sampleOf(lines) {
  const step = Math.ceil(lines.length / MOST_SOUGHT);
  return lines.filter((_, at) => at % step === 0);
}
function lineChangeOf(before, after) {
  const gains = /* @__PURE__ */ new Map();
  for (const [old, made] of partsThatDiffer(before, after)) {
    for (const line of made.split("\n"))
      gains.set(line, (gains.get(line) ?? 0) + 1);
    for (const line of old.split("\n"))
      gains.set(line, (gains.get(line) ?? 0) - 1);
  }
  const [added, removed] = [[], []];
  for (const [line, gain] of gains)
    if (line && gain)
      (gain > 0 ? added : removed).push(line);
  return { added, removed };
}
function partsThatDiffer(before, after) {
  const [old, made] = withoutSharedEnds(before, after);
  const middle = old.length > SMALL_PART ? old.indexOf("\n", old.length >> 1) : -1;
  const cut = middle < 0 || old.length - middle < ANCHOR ? -1 : made.indexOf(old.slice(middle, middle + ANCHOR));
  if (cut < 0)
    return [[old, made]];
  return [
    ...partsThatDiffer(old.slice(0, middle), made.slice(0, cut)),
    ...partsThatDiffer(old.slice(middle), made.slice(cut))
  ];
}
function withoutSharedEnds(before, after) {
  const shorter = Math.min(before.length, after.length);
  const fromEnd = (text2, from, to) => text2.slice(text2.length - to, text2.length - from);
  const head = lengthAlike(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = lengthAlike(shorter - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  const start = head ? before.lastIndexOf("\n", head - 1) + 1 : 0;
  const wholeLinesOf = (text2) => {
    const end = text2.indexOf("\n", text2.length - tail);
    return text2.slice(start, end < 0 ? void 0 : end);
  };
  return [wholeLinesOf(before), wholeLinesOf(after)];
}
function lengthAlike(most, areAlike) {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (areAlike(low, middle))
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}

// lib/own-commits/refute.js
var MOST_FILES = 20;
var MOST_TEXT = 8e6;
var isRefuted = (files, brought, change) => remembered(known2(brought), change, () => ({
  isRefuted: lacksAnyOf(files, brought, change) || bringsNoneOf(files, brought, change)
})).isRefuted;
var known2 = oncePer(() => /* @__PURE__ */ new WeakMap());
var someFile = (items, test) => items.slice(0, 1).some(test) || mapTogether(items.slice(1, MOST_FILES), test).includes(true);
function lacksAnyOf(files, brought, change) {
  const mayRename = [...change].some(([, { after }]) => isAbsent(after));
  const contested = [...change].flatMap(([path, wanted]) => {
    const found = brought.get(path)?.after ?? wanted.after;
    return found === wanted.after || isAbsent(found) || mayRename && isAbsent(wanted.before) ? [] : [{ wanted, found }];
  });
  if (contested.some(({ wanted }) => isAbsent(wanted.after)))
    return true;
  return someFile(contested, ({ wanted, found }) => {
    const [lines, [after, actual]] = bothOf(() => linesChangedBy(files, wanted), () => mapTogether([wanted.after, found], (side) => textIn(files, side)));
    if (!lines || !after || !actual)
      return false;
    const has = (line) => hasLine(actual, line);
    if (!sampleOf(lines.added).every(has))
      return true;
    const suspects = linesChangedBy(files, { before: found, after: wanted.after })?.added ?? [];
    if (!sampleOf(inBoth(lines.added, suspects)).every(has))
      return true;
    const gone = lines.added.length ? [] : sampleOf(lines.removed).filter((line) => !hasLine(after, line));
    return gone.length > 0 && gone.every(has);
  });
}
function bringsNoneOf(files, brought, change) {
  const pairs = [...change].map(([path, wanted]) => ({ wanted, made: brought.get(path) }));
  const isOpen = ({ wanted, made }) => !made || made.before === wanted.before || [wanted.before, wanted.after, made.before, made.after].some(isAbsent);
  if (pairs.length > MOST_FILES || pairs.some(isOpen))
    return false;
  return !someFile(pairs, ({ wanted, made = wanted }) => {
    const [ours, theirs] = mapTogether([wanted, made], (each) => linesChangedBy(files, each));
    if (!ours || !theirs || ours.added.length + ours.removed.length === 0)
      return true;
    return inBoth(ours.added, theirs.added).length > 0 || inBoth(ours.removed, theirs.removed).length > 0;
  });
}
function inBoth(some, others) {
  const members = new Set(others);
  return some.filter((line) => members.has(line));
}
function addsLineOnlyIn(files, { change, having, lacking }) {
  const isUntouched = lacking.every((side) => side === change.before) && change.before !== change.after;
  if (isUntouched && having.every((side) => side === change.after))
    return true;
  const [added, notInNewest] = mapTogether([change.before, lacking.at(-1) ?? change.before], (before) => linesChangedBy(files, { before, after: change.after })?.added ?? []);
  const lines = sampleOf(inBoth(added ?? [], notInNewest ?? []));
  if (!lines.length || lacking.length * (textIn(files, change.after)?.length ?? 0) > MOST_TEXT)
    return false;
  const texts = mapTogether([...having, change.before, ...lacking], (side) => textIn(files, side));
  return lines.some((line) => texts.every((text2, at) => text2 !== void 0 && hasLine(text2, line) === at < having.length));
}
var textIn = (files, side) => isAbsent(side) ? "\n" : files?.textOf?.(side.split(" ")[1] ?? "");
var knownLines = oncePer(() => /* @__PURE__ */ new Map());
function linesChangedBy(files, { before, after }) {
  if (!files)
    return void 0;
  return remembered(knownLines(files), `${before} ${after}`, () => {
    const [old, made] = mapTogether([before, after], (side) => textIn(files, side));
    return { lines: old && made ? lineChangeOf(old, made) : void 0 };
  }).lines;
}

// lib/own-commits/runs.js
var MOST_ENDS = 100;
var endsOf = (line) => line.filter((_, at) => at < MOST_ENDS || at === line.length - 1);
var ownIdsIn = oncePer(({ own }) => new Set(own.map(({ id }) => id)));
var parentMergedBy = ({ parents }, sides) => parents.find((parent, at) => at > 0 && !ownIdsIn(sides).has(parent));
var stepsOf = ({ changes, sides }, commits) => mapTogether(endsOf(commits), (commit) => {
  const from = parentMergedBy(commit, sides);
  const diff = from === void 0 ? changes.diffOfCommit(commit) : changes.diff({ from, to: commit.id });
  return { commit, diff, isWhole: from !== void 0 };
});
var mayHaveLanded = (side, commits, arrivals) => stepsOf(side, commits).some(({ diff }) => [...diff?.keys() ?? []].some((path) => arrivals.touches(path)));
function hopefulEnds(side, commits, arrivals) {
  const unlanded = /* @__PURE__ */ new Map();
  const hopeful = stepsOf(side, commits.slice(0, MOST_ENDS)).flatMap(({ commit, diff, isWhole }) => {
    if (isWhole || !diff)
      unlanded.clear();
    for (const [path, { before, after }] of diff ?? []) {
      if (unlanded.get(path) === after)
        unlanded.delete(path);
      else if (!unlanded.has(path) && !arrivals.touches(path))
        unlanded.set(path, before);
    }
    return unlanded.size ? [] : [commit];
  });
  return [...hopeful, ...endsOf(commits).slice(MOST_ENDS)];
}
function runsTo({ changes, sides }, commits, ends) {
  const isEnd = new Set(ends);
  let from = commits[0]?.parents[0];
  const runs = commits.flatMap((last, at) => {
    from = parentMergedBy(last, sides) ?? from;
    if (from === void 0 || !isEnd.has(last))
      return [];
    return [{ change: { from, to: last.id }, last, commits: commits.slice(0, at + 1) }];
  });
  return mapTogether(runs, (run) => {
    const diff = changes.diff(run.change);
    return diff?.size ? [{ ...run, diff }] : [];
  }).flat();
}

// lib/own-commits/by-content.js
var FEW_ENDS = 10;
var MOST_MERGES = 60;
var MOST_MERGES_ABOVE = 8;
var MOST_FOR_A_PICK = 2;
var FILES_IN_A_MERGE = 50;
function searchIn(parent, sides, recent = recentArrivals(sides), mostMerges = MOST_MERGES) {
  const { graph, changes, tip } = parent;
  const line = sides.ownLine.toReversed();
  const branch = { changes, sides };
  const [arrivals] = bothOf(() => arrivalsOf(changes, recent), () => recent.length && bothOf(() => stepsOf(branch, line), () => line.length <= FEW_ENDS && runsTo(branch, line, line)));
  return { graph, changes, tip, sides, line, arrivals, mostMerges, part: newParts() };
}
var landedByContent = (search, stale) => whoseByClaims(search, provenRuns(search, stale));
function commitsClaimed({ own }, { commits, change }) {
  const beneath = withAncestorsAmong(own, commits[0]?.parents.slice(0, 1) ?? []);
  const within = withAncestorsAmong(own, [change.to]);
  return own.flatMap(({ id }) => within.has(id) && !beneath.has(id) ? [id] : []);
}
function whoseByClaims(search, claims, of) {
  const losses = mapTogether([...claims.entries()], ([at, claim]) => {
    const loss = lossOf(search, claim, directlyAbove(claims, at));
    const revert = loss?.kind === "removed" && exactRevertOf(search, claim.witness);
    return revert ? { kind: "reverted", by: revert.id } : loss;
  });
  const whose = /* @__PURE__ */ new Map();
  for (const [at, claim] of claims.entries()) {
    const isAboveLoss = losses.slice(0, at).some(Boolean) && !losses[at];
    const found = isAboveLoss ? void 0 : whoseAfter(claim, losses[at], of);
    if (found)
      for (const id of commitsClaimed(search.sides, claim))
        whose.set(id, found);
  }
  return whose;
}
function exactRevertOf({ arrivals, changes }, witness) {
  const { from, to } = rangeOf(witness);
  const paths = [...changes.diffOfCommit(witness)?.keys() ?? []];
  return arrivals.touchingAll(paths).filter((commit) => changes.diffOfCommit(commit)?.size === paths.length && commit.id !== witness.id).find((commit) => changes.gives({ from: to, to: from }, rangeOf(commit).from, commit.id));
}
function directlyAbove(claims, at) {
  const gap = claims.findIndex(({ commits }, each) => each > at && commits[0]?.parents[0] !== claims[each - 1]?.change.to);
  return claims.slice(at + 1, gap < 0 ? void 0 : gap);
}
function whoseAfter(claim, loss, of) {
  const by = claim.witness.id;
  if (!loss)
    return { kind: "landed", by, of, isPick: isPick(claim) };
  if (loss.kind === "unknown")
    return { kind: "own" };
  return { kind: "own", doubt: loss.kind, by: loss.kind === "reverted" ? loss.by : by, isPick: isPick(claim) };
}
function provenRuns(search, stale = /* @__PURE__ */ new Map(), starts = Infinity) {
  const { line, arrivals, mostMerges } = search;
  if (!arrivals.all.length || !mayHaveLanded(search, line, arrivals))
    return [];
  const picks = new Set(endsOf(line).slice(0, starts).filter(({ id }) => !stale.has(id)));
  const witnesses = new Map(stale);
  const bestOf = (commits, most) => {
    const start = line.findIndex((commit) => commit === commits[0]);
    const beneath = line.slice(0, start).map((commit) => ({ commit, by: witnesses.get(commit.id) }));
    return bestProven(search, proposalsFor(search, commits, most), beneath);
  };
  bothOf(() => mapTogether([...picks], (commit) => bestProven(search, proposalsFor(search, [commit], MOST_FOR_A_PICK), [])), () => stale.has(line[0]?.id ?? "") || bestOf(line, mostMerges));
  return mapTogether([...line.entries()], ([at, commit]) => {
    if (witnesses.has(commit.id) || !picks.has(commit))
      return [];
    const pick = () => bestOf([commit], MOST_FOR_A_PICK);
    const isOnStale = witnesses.has(commit.parents[0] ?? "");
    const claim = at === 0 ? bestOf(line, mostMerges) ?? pick() : pick() ?? (isOnStale ? bestOf(line.slice(at), Math.min(mostMerges, MOST_MERGES_ABOVE)) : void 0);
    if (!claim)
      return [];
    for (const { id } of claim.commits)
      witnesses.set(id, claim.witness.id);
    return [claim];
  }).flat();
}
function bestProven(search, proposals, beneath) {
  const proven = (some, isExact) => mapTogether(some, (each) => hasLanded(search, { ...each, isExact }, beneath) ? [{ ...each, isExact }] : []).flat().sort((a, b) => b.commits.length - a.commits.length || b.position - a.position)[0];
  const exact = proposals.filter(({ isExact }) => isExact);
  const plain2 = proven(exact.filter(({ hasSameFiles }) => hasSameFiles), true);
  const longer = exact.filter(({ commits }) => commits.length > (plain2?.commits.length ?? 0));
  const isOpen = (each) => !(each.isExact && isRemade(search.changes, each));
  return proven(longer, true) ?? plain2 ?? proven(proposals.filter(isOpen), false);
}
function proposalsFor(search, commits, mostMerges) {
  const key = `${commits.length} from ${commits[0]?.id}, ${mostMerges}`;
  const affordable = search.part(key, () => {
    const runs = runsTo(search, commits, hopefulEnds(search, commits, search.arrivals));
    const proposals = runs.flatMap((run, at) => {
      const candidacies = search.arrivals.candidatesFor(run.diff, run.last);
      const alike = candidacies.length ? runs.slice(0, at).filter(({ diff }) => isSameDiff(diff, run.diff)) : [];
      return candidacies.filter(({ witness }) => !alike.some((shorter) => isPadded(search.changes, run, shorter, witness))).map((candidacy) => ({ ...run, ...candidacy }));
    });
    let merges = 0;
    return proposals.sort((a, b) => b.promise - a.promise || b.commits.length - a.commits.length).filter(({ hasSameFiles, diff }) => {
      const isAffordable = merges < mostMerges;
      merges += Math.ceil(diff.size / FILES_IN_A_MERGE);
      return hasSameFiles || isAffordable;
    });
  });
  return search.part(`${key}, unrefuted`, () => mapTogether(affordable, (each) => isRefuted(search.changes.files, each.brought, each.diff) ? [] : [each]).flat());
}
function isPadded(changes, run, shorter, witness) {
  const padding = run.commits.slice(shorter.commits.length);
  const isPicked = witness.authoredAt === shorter.last.authoredAt && !padding.every((commit) => changes.isEmpty(commit));
  return isPicked || run.last.authoredAt > witness.committedAt;
}
function likelyLanding(search) {
  const run = runsTo(search, search.line, endsOf(search.line)).at(-1);
  if (!run)
    return void 0;
  return search.arrivals.touchingAll([...run.diff.keys()]).find(({ id, committedAt }) => committedAt >= run.last.committedAt && !search.changes.isAbsentFrom(run.change, id));
}

// lib/branches/branch-index.js
var tipsAsNodes = oncePer((graph) => oncePer((branches) => branches.map(({ name, tip }) => ({ name, tip, node: graph.node(tip) }))));
function indexBranches(evidence, settings) {
  const considered = evidence.branches.filter(({ name }) => !isMachineMade(name) && !settings.ignore.matches(name) && !evidence.copies?.has(name));
  const known8 = /* @__PURE__ */ new Map();
  const isNamed = (name) => {
    const answer2 = known8.get(name) ?? (name === evidence.defaultBranch || isLongLivedName(name) || settings.longLived.matches(name));
    known8.set(name, answer2);
    return answer2;
  };
  const singledOut = singledOutByProtection(evidence, isNamed);
  const isLongLived = (name) => isNamed(name) || singledOut.has(name);
  const baseOf = new Map(evidence.pulls?.filter((pull) => !pull.fromFork).map((pull) => [pull.branch, pull.base]).reverse());
  const recordedParentOf = (name) => evidence.recordedParents?.get(name)?.map((parent) => findBranch(evidence.branches, parent)).find((parent) => parent && parent.name !== name);
  const basesBelow = (name) => {
    if (!baseOf.size && !evidence.recordedParents?.size)
      return [];
    const bases = /* @__PURE__ */ new Set();
    for (let at = name; !isLongLived(at); ) {
      const base = baseOf.get(at) ?? recordedParentOf(at)?.name;
      if (base === void 0 || bases.has(base))
        break;
      bases.add(base);
      at = base;
    }
    return [...bases];
  };
  const kinds = {
    longLived: considered.filter(({ name }) => isLongLived(name)),
    topics: considered.filter(({ name }) => !isLongLived(name))
  };
  const aliasesOf = new Map(evidence.branches.flatMap(({ name, aliases }) => aliases ? [[name, aliases]] : []));
  return { ...evidence, considered, kinds, aliasesOf, isLongLived, recordedParentOf, basesBelow };
}
function singledOutByProtection(evidence, isNamed) {
  const marked = new Set(evidence.protectedBranches?.filter((name) => !isNamed(name)));
  const others = marked.size ? evidence.branches.filter(({ name }) => !isNamed(name) && !marked.has(name)) : [];
  return marked.size <= others.length ? marked : /* @__PURE__ */ new Set();
}

// lib/model/copies.js
var isLaterCopy = (copy, original) => copy.author === original.author && copy.authoredAt === original.authoredAt && copy.committedAt > original.committedAt;
function copiesAmong(originals, others, isKnownLater = false) {
  const keyOf = ({ author, authoredAt }) => `${authoredAt} ${author}`;
  const groups = new Map(originals.map((commit) => [keyOf(commit), { ours: [], theirs: [] }]));
  for (const commit of originals)
    groups.get(keyOf(commit))?.ours.push(commit);
  const seconds = new Set(originals.map(({ authoredAt }) => authoredAt));
  for (const commit of others)
    if (seconds.has(commit.authoredAt))
      groups.get(keyOf(commit))?.theirs.push(commit);
  const copies = /* @__PURE__ */ new Map();
  for (const { ours, theirs } of groups.values())
    for (const original of ours) {
      const isAlone = ours.length === 1 && theirs.length === 1;
      const isNamesake = ({ subject }) => isAlone || subject === original.subject;
      const [twins, candidates] = [ours.filter(isNamesake), theirs.filter(isNamesake)];
      const copy = candidates.length >= twins.length ? candidates[twins.indexOf(original)] : void 0;
      if (copy && (isLaterCopy(copy, original) || isKnownLater && copy.subject === original.subject))
        copies.set(original, copy);
    }
  return copies;
}
function originalsAmong(others, ours) {
  const originals = /* @__PURE__ */ new Map();
  const subjects = new Set(ours.map(({ subject }) => subject));
  const strangers = others.filter(({ subject }) => !subjects.has(subject));
  for (const copy of others) {
    const peers = ours.filter(({ author }) => author === copy.author);
    const isAlone = peers.length === 1 && !strangers.some(({ author, subject }) => author === copy.author && subject !== copy.subject);
    const [original, twin] = isAlone ? peers : peers.filter(({ subject }) => subject === copy.subject);
    if (original && !twin && isLaterCopy(copy, original))
      originals.set(copy, original);
  }
  return originals;
}

// lib/own-commits/by-copy.js
function replacedByCopies({ graph, changes, index, name }, sides, isOpen) {
  const copies = copiesAmong(sides.own, sides.arrivals);
  const open = [...copies].filter(([original, copy]) => original.subject === copy.subject && isOpen(original, copy) && !revertAmong(copy, sides.arrivals) && !revertAmong(original, sides.own));
  const standing = standingInPlace(graph, index, { name, sides, copies }, new Set(open.map(([, copy]) => copy)));
  const inPlace = open.filter(([, copy]) => standing.has(copy));
  return new Map(mapTogether(inPlace, (pair) => !index.files || isWholeCopy(changes, ...pair) ? [pair] : []).flat());
}
function untouchedAmong(own, isOthers) {
  const contributors = new Set(own.filter((commit) => !isOthers(commit)).map(({ committer }) => committer));
  return ({ committedAt, authoredAt, committer, author }) => committedAt === authoredAt || contributors.size > 0 && !contributors.has(committer) && committer === author;
}
function standingInPlace(graph, index, { name, sides, copies }, asked) {
  if (!asked.size)
    return /* @__PURE__ */ new Set();
  const times = new Set([...copies.keys()].map(({ authoredAt }) => authoredAt));
  const line = sides.arrivalLine;
  const places = line.flatMap((copy, at) => {
    if (!asked.has(copy))
      return [];
    return [{ copy, at, baseAt: line.findIndex(({ authoredAt }, lower) => lower > at && !times.has(authoredAt)) }];
  });
  const telling = new Set(places.flatMap(({ at, baseAt }) => baseAt < 0 ? [] : [at, baseAt]));
  const positions = [...telling].sort((a, b) => a - b);
  const targets = positions.map((at) => graph.node(line[at]?.id ?? ""));
  const reached = newestInOtherBranches(graph, index, name, targets).map((target) => positions[target] ?? -1);
  const standing = places.filter(({ at, baseAt }) => baseAt < 0 || reached.some((each) => at < each && each <= baseAt));
  return new Set(standing.map(({ copy }) => copy));
}
function newestInOtherBranches(graph, { kinds }, topic, targets) {
  if (!targets.length)
    return [];
  const horizon = horizonOf(graph, targets);
  const tips = [kinds.longLived, kinds.topics].flatMap(tipsAsNodes(graph)).filter(({ name, node }) => name !== topic && graph.time(node) >= horizon).map(({ node }) => node);
  settle(graph, tips, targets, horizon);
  return [...new Set(tips.map(earliestContained(graph, targets)))].filter(Number.isFinite);
}

// lib/own-commits/by-log.js
var MOST_NEW_COMMITS = 100;
var MOST_LATER_TIPS = 3;
function fatesOn(branch, commits) {
  const { graph, index, name, tip, log } = branch;
  const made = commits.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
  const { losses, isComplete } = lossesIn(graph, log, index.isLongLived(name) ? made - CLOCK_TOLERANCE : void 0);
  const lastLoss = new Map(losses.flatMap(({ lost }, at) => lost.map((node) => [graph.id(node), at])));
  const judged = /* @__PURE__ */ new Map();
  const fateOf = (id, earliest) => {
    const at = lastLoss.get(id) ?? -1;
    const loss = losses[at];
    if (!loss || at < earliest)
      return void 0;
    const fate = copiesIn(graph)(loss).get(id) ?? remembered(judged, at, () => byContent(branch, loss, losses.slice(at + 1))).get(id);
    if (fate?.kind !== "replaced" || contains(graph, tip, graph.node(fate.by)))
      return fate;
    return fateOf(fate.by, at + 1) ?? { kind: "dropped" };
  };
  const found = mapTogether(commits, ({ id }) => [id, fateOf(id, 0)]);
  return { fates: new Map(found.flatMap(([id, fate]) => fate ? [[id, fate]] : [])), isComplete };
}
var copiesIn = oncePer((graph) => oncePer(({ update, lost, before, after }) => {
  if (update.kind === "amend")
    return /* @__PURE__ */ new Map([[graph.id(before), { kind: "replaced", by: graph.id(after) }]]);
  const commits = (nodes) => nodes.map((node) => graph.commit(node));
  const copies = copiesAmong(commits(lost), commits(compare(graph, before, after).missing), true);
  return new Map([...copies].map(([{ id }, copy]) => [id, { kind: "replaced", by: copy.id }]));
}));
function byContent(branch, loss, laterLosses) {
  const { graph } = branch;
  const { kind } = loss.update;
  const isRewind = !compare(graph, loss.before, loss.after).behind;
  const laterTips = [...laterLosses.slice(0, MOST_LATER_TIPS).map(({ before }) => before), branch.tip];
  const isSplit = isRewind && kind === "push";
  const tips = kind === "unlogged" || isSplit ? [] : isRewind ? laterTips : [loss.after];
  const fates = new Map(copiesIn(graph)(loss));
  for (const tip of new Set(tips))
    noteReplaced(branch, loss, tip, fates);
  for (const id of loss.lost.map((node) => graph.id(node)))
    if (!fates.has(id))
      fates.set(id, { kind: "dropped" });
  return fates;
}
function noteReplaced(branch, loss, tip, fates) {
  const { graph, changes } = branch;
  const { missing: gained, own: stillLost } = compare(graph, loss.before, tip);
  const lost = stillLost.map((node) => graph.commit(node)).reverse();
  const open = lost.filter(({ id }) => fates.get(id)?.kind !== "replaced");
  if (!gained.length || !open.length)
    return;
  const newCommits = madeOn(branch, tip, gained);
  const made = { from: newCommits.at(-1)?.parents[0] ?? graph.id(tip), to: graph.id(tip) };
  const oldBase = lost[0]?.parents[0] ?? made.from;
  const fateOf = (commit, droppedSince2) => {
    const [diff, ...newDiffs] = mapTogether([commit, ...newCommits], (each) => changes.diffOfCommit(each));
    const beneath = fates.get(commit.parents[0] ?? "");
    if (isMerge(commit) || diff?.size === 0)
      return beneath?.kind === "replaced" ? beneath : void 0;
    if (!diff || newDiffs.includes(void 0))
      return { kind: "unread" };
    const makerOf = (paths) => newCommits.find((_, at) => paths.some((path) => newDiffs[at]?.has(path)));
    if (!makerOf([...diff.keys()]) && gained.length === newCommits.length)
      return void 0;
    const [files, isIn] = bothOf(() => filesRewritten(changes, { commit, oldBase, droppedSince: droppedSince2, made }), () => changes.isIn(rangeOf(commit), made.to));
    if (!files)
      return { kind: "unread" };
    const by = makerOf(files)?.id ?? (isIn && files.length ? made.to : void 0);
    return by === void 0 ? void 0 : { kind: "replaced", by };
  };
  mapTogether(open, (commit) => fateOf(commit, rangeOf(commit).from));
  const droppedSince = /* @__PURE__ */ new Map();
  for (const commit of open) {
    const { from } = rangeOf(commit);
    const since = droppedSince.get(from) ?? from;
    const fate = fateOf(commit, since);
    if (fate)
      fates.set(commit.id, fate);
    else
      droppedSince.set(commit.id, since);
  }
}
function madeOn({ graph, index, name }, tip, gained) {
  const lines = linesOf(graph);
  const trunks = index.isLongLived(name) ? [] : index.kinds.longLived.map((trunk) => graph.node(trunk.tip));
  return gained.filter((node) => lines.has(tip, node) && !trunks.some((trunk) => lines.has(trunk, node))).slice(0, MOST_NEW_COMMITS).map((node) => graph.commit(node));
}

// lib/own-commits/earlier-versions.js
function earlierVersionsOn(graph, changes, index, { name, tip, log, isTopic }, sides, own = sides.own) {
  const branch = { graph, changes, index, name, tip: graph.node(tip) };
  const logged = log && fatesOn({ ...branch, log }, own);
  const versions = /* @__PURE__ */ new Map();
  for (const commit of own) {
    const fate = logged?.fates.get(commit.id);
    if (fate?.kind === "replaced")
      versions.set(commit.id, { ...fate, of: name });
    else if (fate && !isMerge(commit))
      versions.set(commit.id, { kind: "own", doubt: fate.kind, of: name });
  }
  if (!isTopic || logged?.isComplete)
    return versions;
  const plainPushes = log?.keptBy === "GitHub" ? log.updates.filter(({ isFastForward }) => isFastForward) : [];
  const wasOnlyAdded = (copy) => plainPushes.some(({ before = "", after }) => {
    const [old, next] = [graph.nodeIfAny(before), graph.nodeIfAny(after)];
    return old !== void 0 && next !== void 0 && compare(graph, next, old).own.includes(graph.node(copy.id));
  });
  const unexplained = new Set(own.filter(({ id }) => !logged?.fates.has(id)));
  const isOpen = (original, copy) => unexplained.has(original) && !wasOnlyAdded(copy);
  const alike = replacedByCopies(branch, sides, isOpen);
  const isUntouched = untouchedAmong(own, (commit) => alike.has(commit) || isStale(versions.get(commit.id)));
  for (const [original, { id: by }] of alike)
    versions.set(original.id, isUntouched(original) ? { kind: "replaced", by, of: name } : { kind: "own", doubt: "alike", by, of: name });
  return versions;
}

// lib/own-commits/lower-branches.js
var MOST_IN_CLONE = 20;
var MOST_PULL_REQUESTS = 5;
var MOST_BY_AUTHOR = 3;
var MOST_SIDE_BRANCHES = 3;
var known3 = oncePer(() => /* @__PURE__ */ new WeakMap());
function lowerBranchesInClone(graph, index, head, parent) {
  const part = remembered(known3(graph), index.kinds, newParts);
  return part(JSON.stringify([head.head, head.name, parent.name, parent.tip, !index.reflogOf]), () => {
    const sides = roughSidesOf(graph, head.head, parent.tip);
    return [...relatedTopics(graph, index, head, parent, sides), ...mergedSideBranches(sides)];
  });
}
function relatedTopics(graph, index, { head, name }, parent, sides) {
  const { ownLine } = sides;
  const { reflogOf, localBranches, deletedBranches, createdFrom } = index;
  const log = name === void 0 ? void 0 : reflogOf?.(name);
  const recorded = index.recordedParents?.get(name ?? "") ?? [];
  const inherited = ownLine.slice(ownLine.findLastIndex(({ id }) => wasMadeOn(log, id)) + 1);
  if (!inherited.length && !recorded.length)
    return [];
  const line = ownLine.map(({ id }) => graph.node(id));
  const positionIn2 = earliestContained(graph, line);
  const hasCopy = copyTest(graph, sides, graph.node(parent.tip));
  const positions = new Map(ownLine.map(({ id }, at) => [id, at]));
  const source = log && name !== void 0 ? createdFrom?.(name) : void 0;
  const isLogged = (topic) => Boolean(localBranches?.has(topic)) || topic === source || recorded.includes(topic);
  const isAkin = (tip) => positionIn2(tip) < Infinity || hasCopy(tip);
  const existing = tipsAsNodes(graph)(index.kinds.topics).filter((topic) => topic.name !== name && topic.name !== parent.name && (isLogged(topic.name) || isAkin(topic.node)));
  const [logged, deleted] = bothOf(() => mapTogether(existing, (topic) => ({
    ...topic,
    log: isLogged(topic.name) ? reflogOf?.(topic.name) : void 0
  })), () => (ownLine.length > 1 ? deletedBranches?.() ?? [] : []).map((topic) => ({ ...topic, node: void 0 })));
  const found = [...logged, ...deleted].flatMap(({ node, ...topic }) => {
    const hadAt = (topic.log?.updates ?? []).reduce((least2, { after }) => Math.min(least2, positions.get(after) ?? Infinity), Infinity);
    const leftAt = Math.min(hadAt, node === void 0 ? Infinity : positionIn2(node));
    const isRelated = leftAt < Infinity || node !== void 0 && isAkin(node);
    const isBeneath2 = leftAt >= ownLine.length - inherited.length && (leftAt > 0 || wasMadeOn(topic.log, head));
    return isRelated && (isBeneath2 && inherited.length > 0 || recorded.includes(topic.name)) ? [{ ...topic, leftAt }] : [];
  });
  return found.sort((a, b) => b.leftAt - a.leftAt || byName(a, b)).slice(0, MOST_IN_CLONE).map((topic) => ({ name: topic.name, tip: topic.tip, log: () => topic.log ?? reflogOf?.(topic.name) }));
}
var laterCopiesOf = oncePer((graph) => oncePer((original) => graph.authoredAt(original.authoredAt).filter((node) => isLaterCopy(graph.commit(node), original))));
function copyTest(graph, sides, parentTip) {
  const copies = sides.ownLine.flatMap(laterCopiesOf(graph));
  if (!copies.length)
    return () => false;
  const isInParent = ancestorsOf(graph, [parentTip]);
  const anyIn = earliestContained(graph, copies);
  const unmergedIn = earliestContained(graph, copies.filter((copy) => !isInParent[copy]));
  return (tip) => (isInParent[tip] ? anyIn : unmergedIn)(tip) < Infinity;
}
function mergedSideBranches({ own, ownLine }) {
  const merges = ownLine.filter(isMerge);
  const isOwn = new Set(merges.length ? own.map(({ id }) => id) : []);
  const tips = merges.flatMap(({ parents }) => parents.slice(1).filter((id) => isOwn.has(id)));
  return tips.slice(0, MOST_SIDE_BRANCHES).map((tip) => ({ name: "", tip, log: () => void 0 }));
}
function lowerBranchesOnGitHub(index, { name, isThrifty }, sides) {
  const { mergedPullsWith, mergedPullsFrom, recentTips, reflogOf } = index;
  const oldest = sides.ownLine.at(-1);
  if (!mergedPullsWith || !oldest)
    return [];
  const { own, ownLine, arrivals, arrivalLine } = sides;
  const landedAs = arrivals.map(({ id }) => id);
  const pullsWith = ({ id }) => mergedPullsWith({ commit: id, landedAs });
  const holding = () => {
    const pulls2 = [];
    for (let commit = oldest; commit && pulls2.length < MOST_PULL_REQUESTS; ) {
      const found = pullsWith(commit).filter(({ number }) => !pulls2.some((pull) => pull.number === number));
      if (!found.length)
        break;
      pulls2.push(...found);
      const held = withAncestorsAmong(own, pulls2.flatMap(({ commits }) => commits));
      commit = ownLine.findLast(({ id }) => !held.has(id));
    }
    return pulls2;
  };
  const pushedAtOwnCommit = () => {
    const tips = recentTips?.();
    const names = new Set(ownLine.slice(1).reverse().flatMap(({ id }) => tips?.get(id) ?? []));
    const others = [...names].filter((each) => each !== name && !index.isLongLived(each) && !hasOpenPull(index, each));
    return mapTogether(others.slice(0, MOST_PULL_REQUESTS), (branch) => mergedPullsFrom?.({ branch, landedAs }) ?? []).flat();
  };
  const bySameAuthor = () => {
    const squashes = arrivalLine.filter((commit) => landsPullRequest(commit) && isSamePerson(commit.author, oldest.author));
    const hints = [...[...copiesAmong(own, arrivals).values()].slice(0, 1), ...squashes].slice(0, MOST_BY_AUTHOR);
    return mapTogether(hints, pullsWith).flat();
  };
  const isStacked = ownLine.length > 1;
  const routes = [!isThrifty && holding, isStacked && pushedAtOwnCommit, isStacked && !isThrifty && bySameAuthor];
  const pulls = new Map(mapTogether(routes, (route) => route ? route() : []).flat().map((pull) => [pull.number, pull]));
  return [...pulls.values()].map((pull) => ({
    name: pull.branch ?? `#${pull.number}`,
    tip: pull.head,
    pull,
    log: () => {
      const log = pull.branch === void 0 ? void 0 : reflogOf?.(pull.branch);
      return wasTipOf(log, pull.head) ? log : void 0;
    }
  }));
}
var hasOpenPull = ({ pulls }, name) => pulls?.some(({ branch, fromFork }) => branch === name && !fromFork) ?? false;
function isSamePerson(one, other) {
  const [ours, theirs] = [one, other].map((person) => person.toLowerCase().split(" <"));
  return ours?.[0] === theirs?.[0] || ours?.[1] === theirs?.[1];
}

// lib/own-commits/through-lower.js
var MOST_MERGES_FOR_LOWER = 4;
var MOST_BEYOND_HEAD = 250;
function whoseThrough(inquiry, lower) {
  const { graph, changes, index, head, sides } = inquiry;
  const { pull } = lower;
  const found = /* @__PURE__ */ new Map();
  const recorded = pull && whoseByRecord(inquiry, pull, lower.name === head.name ? void 0 : lower.name);
  const listed = withAncestorsAmong(sides.own, pull?.commits ?? []);
  for (const { id } of sides.own)
    if (recorded && listed.has(id))
      found.set(id, recorded);
  if (found.has(lower.tip))
    return found;
  const [tip] = bothOf(() => graph.nodeIfAny(lower.tip), () => pull && lower.log());
  if (tip === void 0)
    return found;
  const landingOf2 = pull ? () => recorded : sharedLandingsOf(inquiry, lower, tip);
  if (!landingOf2)
    return found;
  const apart = sidesOf(graph, graph.node(head.head), tip);
  const isLacked = new Set(apart.own.map(({ id }) => id));
  const asked = sides.own.filter(({ id }) => isLacked.has(id));
  const versions = asked.length && apart.arrivals.length ? earlierVersionsOn(graph, changes, index, { ...lower, log: lower.log(), isTopic: true }, apart, asked) : void 0;
  const whoseOf = (id) => {
    if (!isLacked.has(id))
      return landingOf2(id);
    const version = versions?.get(id);
    const landing = version && landingOf2(version.by ?? lower.tip);
    if (!version || !landing)
      return void 0;
    if (version.by === void 0)
      return version;
    return isStale(landing) ? { ...version, by: landing.by } : landing;
  };
  for (const { id } of sides.own) {
    const whose = whoseOf(id);
    if (whose)
      found.set(id, whose);
  }
  return found;
}
function whoseByRecord(inquiry, { mergeCommit, commits }, of) {
  const { graph, changes, index, tip, sides } = inquiry;
  const witness = graph.commit(graph.node(mergeCommit));
  const claim = wholeOf(witness);
  const revert = [witness, ...sides.own.filter(({ id }) => commits.includes(id))].map((commit) => revertOn(graph, tip, commit, mergeCommit)).find(Boolean);
  if (revert)
    return { kind: "own", doubt: "reverted", by: revert.id };
  return whoseAfter(claim, index.files && lossOf({ graph, changes, tip }, claim), of);
}
var wholeOf = (witness) => ({ commits: [], change: rangeOf(witness), witness, isExact: true });
function sharedLandingsOf(inquiry, lower, tip) {
  const { graph, index, parent, shared } = inquiry;
  const key = `${lower.name} ${tip} on ${parent.tip}`;
  const parentTip = graph.node(parent.tip);
  const comparison = shared(key, () => compare(graph, tip, parentTip));
  if (comparison.own.length > inquiry.sides.own.length + MOST_BEYOND_HEAD)
    return void 0;
  const sides = shared(`${key}, sides`, () => sidesOf(graph, tip, parentTip));
  const recent = inquiry.part(key, () => sides.ownLine.length ? laterThanHead(inquiry, recentArrivals(sides)) : []);
  const apart = shared(`${key}, ${recent.length}`, () => ({ changes: new Changes(index.files), part: newParts() }));
  const { landings } = apart.part("landings", () => ({
    landings: landingsOf({ ...inquiry, ...apart, sides }, lower, recent)
  }));
  const withGap = (answer2) => {
    inquiry.changes.gap ??= apart.changes.gap;
    return answer2;
  };
  return withGap(landings && ((id) => withGap(landings(id))));
}
function laterThanHead({ graph, sides, part }, arrivals) {
  const isBeneath2 = part("beneath", () => {
    const own = sides.own.map(({ id }) => graph.node(id));
    return commonAncestorsOf(graph, bottomsOf(graph, own));
  });
  return arrivals.filter(({ id }) => !isBeneath2[graph.node(id)]);
}
function landingsOf(inquiry, lower, recent) {
  const { graph, changes, index, parent, part, sides } = inquiry;
  const of = lower.name || void 0;
  const search = sides.ownLine.length ? part("search", () => searchIn({ graph, changes, tip: parent.tip }, sides, recent, MOST_MERGES_FOR_LOWER)) : void 0;
  const claims = search ? provenRuns(search) : [];
  const isClaimed = new Set(claims.flatMap((claim) => commitsClaimed(sides, claim)));
  const whoseOf = (id) => search && isClaimed.has(id) ? part("whose", () => whoseByClaims(search, claims, of)).get(id) : void 0;
  const likely = search && index.goneUpstream?.has(lower.name) && !whoseOf(lower.tip) && likelyLanding(search);
  const doubt = likely ? { kind: "own", doubt: "maybe-landed", of, by: likely.id } : void 0;
  if (search && !claims.length && !doubt)
    return void 0;
  const isUnmerged = new Set(sides.own.map(({ id }) => id));
  return (id) => {
    if (isUnmerged.has(id))
      return whoseOf(id) ?? doubt;
    const node = graph.node(id);
    const claim = wholeOf(graph.commit(mergeOf(graph, node, graph.node(parent.tip)) ?? node));
    const loss = lossOf(inquiry, claim, [wholeOf(graph.commit(graph.node(lower.tip)))]);
    return loss ? whoseAfter(claim, loss) : { kind: "landed", by: id, of };
  };
}

// lib/own-commits/merged.js
function isAllLanded({ changes, index, sides }, whose) {
  const { own, ownLine } = sides;
  if (ownLine.map(({ id }) => whose.get(id)).find(isStale)?.kind !== "landed")
    return false;
  const rest = own.filter(({ id }) => !isStale(whose.get(id)));
  if (rest.length && !index.seesMergesByContent)
    return false;
  const isOwn = new Set(own.map(({ id }) => id));
  return mapTogether(rest, (commit) => {
    const merged = commit.parents.slice(1).find((id) => !isOwn.has(id));
    return merged === void 0 ? changes.isEmpty(commit) : changes.isNothing({ from: merged, to: commit.id });
  }).every(Boolean);
}
function isLandingReversed(graph, whose) {
  const timeOf = (id) => graph.commit(graph.node(id)).committedAt;
  const delays = [...whose].flatMap(([id, each]) => each.kind === "landed" ? [timeOf(each.by) - timeOf(id)] : []);
  return delays.length > 0 && delays.every((delay) => delay < 0);
}
function wasMergedAsItIs(inquiry) {
  const { graph, index, head, parent } = inquiry;
  if (head.name === void 0 || merelyPointsAt(index, parent, head.head))
    return false;
  const log = index.logsKeptBy === "clone" ? index.reflogOf?.(head.name) : void 0;
  const merge = mergeOf(graph, graph.node(head.head), graph.node(parent.tip));
  const hasCommitted = log?.updates.some(({ kind }) => kind === "commit" || kind === "amend") ?? false;
  const hasWork = hasCommitted && wasMadeOn(log, head.head) || merge !== void 0 && creationIn(log)?.after !== head.head;
  if (!hasWork)
    return false;
  const landing = graph.commit(merge ?? graph.node(head.head));
  if (!index.seesMergesByContent)
    return !revertOn(graph, parent.tip, landing);
  const loss = lossOf(inquiry, wholeOf(landing));
  return !loss || loss.kind === "unknown";
}
function merelyPointsAt(index, { name, tip }, commit) {
  if (tip !== commit || name === index.defaultBranch)
    return false;
  return !index.isLongLived(name) || index.logsKeptBy === "clone" && creationIn(index.reflogOf?.(name))?.after === tip;
}

// lib/own-commits/ownership.js
var known4 = oncePer(() => /* @__PURE__ */ new WeakMap());
function whoseCommits(graph, index, head, parent) {
  const { branch, isTopic } = parent;
  const key = JSON.stringify([
    head,
    branch.name,
    branch.tip,
    isTopic,
    index.seesMergesByContent,
    !index.files,
    !index.reflogOf,
    !index.mergedPullsWith
  ]);
  const { answered, open, shared } = remembered(known4(graph), index.kinds, () => ({
    answered: /* @__PURE__ */ new Map(),
    open: /* @__PURE__ */ new Map(),
    shared: newParts()
  }));
  return remembered(answered, key, () => {
    const inquiry = remembered(open, key, () => {
      const sides = sidesOf(graph, graph.node(head.head), graph.node(branch.tip));
      const changes = new Changes(index.files);
      return { graph, changes, tip: branch.tip, index, head, parent: branch, sides, part: newParts(), shared };
    });
    const ownership = answer(inquiry, isTopic);
    open.delete(key);
    return ownership;
  });
}
function answer(inquiry, isTopic) {
  const { graph, changes, index, sides, part } = inquiry;
  if (!sides.ownLine.length)
    return { ...ALL_OWN, isMerged: wasMergedAsItIs(inquiry) };
  if (sides.fork === void 0)
    return ALL_OWN;
  const whose = part("whose", () => gather(inquiry, isTopic));
  const isMerged = isAllLanded(inquiry, whose) && !(isTopic && isLandingReversed(graph, whose));
  return { whose, isMerged, gap: index.files && changes.gap };
}
function gather(inquiry, isTopic) {
  const { graph, changes, index, head, parent, sides, part } = inquiry;
  const hasArrivals = sides.arrivalLine.length > 0;
  const searches = hasArrivals && index.files !== void 0 && index.seesMergesByContent === true;
  const lowerBranches = () => {
    if (searches)
      return lowerBranchesInClone(graph, index, head, parent);
    return hasArrivals ? lowerBranchesOnGitHub(index, head, sides) : [];
  };
  const inParentsLog = () => earlierVersionsOn(graph, changes, index, { ...parent, log: logOfParent(inquiry, isTopic), isTopic }, sides);
  const throughEach = () => mapTogether([...part("lower branches", lowerBranches).entries()], ([at, lower]) => part(`lower branch ${at}`, () => whoseThrough(inquiry, lower)));
  const [[versions, throughLower], search] = bothOf(() => bothOf(() => part("versions", inParentsLog), throughEach), () => searches ? part("search", () => searchIn(inquiry, sides)) : void 0);
  const found = /* @__PURE__ */ new Map();
  const note = (more) => {
    for (const [id, whose] of more)
      if (!found.has(id) || !isStale(found.get(id)) && isStale(whose))
        found.set(id, whose);
  };
  note([...versions].filter(([, whose]) => isStale(whose)));
  const isAllReplaced = throughLower.some((whose) => whose.get(head.head)?.kind === "replaced");
  const direct = search && isAllReplaced ? landedByContent(search) : void 0;
  if (direct?.get(head.head)?.kind === "landed")
    note(direct);
  throughLower.forEach(note);
  const stale = new Map([...found].flatMap(([id, whose]) => isStale(whose) ? [[id, whose.by]] : []));
  if (search)
    note(landedByContent(search, stale));
  note(versions);
  const isGone = index.goneUpstream?.has(head.name ?? "") && !found.has(head.head);
  const likely = search && isGone && likelyLanding(search);
  if (likely)
    note(sides.own.map(({ id }) => [id, { kind: "own", doubt: "maybe-landed", of: head.name, by: likely.id }]));
  return found;
}
function logOfParent({ index, parent, sides }, isTopic) {
  if (index.logsKeptBy === "clone")
    return index.reflogOf?.(parent.name);
  if (!sides.arrivalLine.length)
    return void 0;
  if (isTopic)
    return index.reflogOf?.(parent.name);
  return sides.ownLine.length > 1 ? (index.forcePushesTo ?? index.reflogOf)?.(parent.name) : void 0;
}

// lib/own-commits/outstanding.js
var NEWEST_COMMITS = 5;
var MOST_PATHS = 20;
var MOST_TRIED = 3;
var known5 = oncePer(() => /* @__PURE__ */ new WeakMap());
var partsOf = (graph, { kinds }) => remembered(known5(graph), kinds, newParts);
function isPlainlyOutstanding(graph, index, work) {
  const { files } = index;
  if (!files?.textOf || !index.seesMergesByContent || !work.shared.length)
    return false;
  const part = partsOf(graph, index);
  const key = JSON.stringify([work.heads, work.shared[0]?.id, work.shared.length, work.parent.name, work.parent.tip]);
  if (!part(key, () => ({ isWorthIt: isWorthATest(graph, index, work) })).isWorthIt)
    return false;
  const tried = part(`${key}, files`, () => filesToTry(graph, index, work));
  if (tried.some((versions) => addsLineOnlyIn(files, versions)))
    return true;
  return part(`${key}, oldest`, () => ({ isLeft: isOldestLeft(graph, index, work) })).isLeft;
}
function isWorthATest(graph, index, { heads, parent }) {
  const sides = roughSidesOf(graph, heads[0].head, parent.tip);
  const recent = recentArrivals(sides);
  if (!recent.length || sides.fork === void 0)
    return false;
  if (recent.length >= MANY_ARRIVALS)
    return true;
  const search = searchIn({ graph, changes: new Changes(index.files), tip: parent.tip }, sides, recent);
  return mayHaveLanded(search, search.line, search.arrivals) && !search.changes.gap;
}
function isOldestLeft(graph, index, work) {
  const { heads, shared, parent } = work;
  const [oldest, changes] = [shared.at(-1), new Changes(index.files)];
  if (!oldest || isMerge(oldest) || changes.isEmpty(oldest))
    return false;
  const { tips } = neverReplaced(graph, changes, index, { ...work, shared: [oldest] });
  const isLeftIn = (tip) => {
    const sides = roughSidesOf(graph, tip, parent.tip);
    const first = sides.ownLine.at(-1);
    if (!first || first.id !== oldest.id && !isLaterCopy(first, oldest))
      return false;
    const mostMerges = heads.some(({ head }) => head === tip) ? void 0 : MOST_MERGES_FOR_LOWER;
    const search = partsOf(graph, index)(`${tip} on ${parent.tip}, ${mostMerges}`, () => searchIn({ graph, changes: new Changes(index.files), tip: parent.tip }, sides, void 0, mostMerges));
    return !provenRuns(search, void 0, 1).length && !search.changes.gap;
  };
  return tips.length > 0 && !changes.gap && mapTogether(tips, isLeftIn).every(Boolean);
}
function filesToTry(graph, index, work) {
  const changes = new Changes(index.files);
  const sides = roughSidesOf(graph, work.heads[0].head, work.parent.tip);
  const plain2 = plainRow(work.shared);
  const to = plain2[0]?.id;
  if (to === void 0)
    return [];
  const { commits, tips } = neverReplaced(graph, changes, index, { ...work, shared: plain2 });
  if (!commits.length)
    return [];
  const starts = [commits.slice(0, NEWEST_COMMITS), commits].map((some) => some.at(-1)?.parents[0]);
  const [newest, undone, toFork, ...toTips] = mapTogether([...starts, sides.fork, ...tips], (other = to) => changes.diff({ from: to, to: other }));
  const changed = [...newest ?? []].slice(0, MOST_PATHS);
  if (!changed.length)
    return [];
  const arrived = versionsOf(changes, recentArrivals(sides), changed.map(([path]) => path));
  if (changes.gap)
    return [];
  return changed.flatMap(([path, { before: made }], at) => {
    const sideIn = (diff) => diff?.get(path)?.after ?? made;
    const having = toTips.map(sideIn);
    const versions = arrived[at] ?? [];
    if ([made, ...having, ...versions].some(isAbsent))
      return [];
    return [{ change: { before: sideIn(undone), after: made }, having, lacking: [sideIn(toFork), ...versions] }];
  }).sort((a, b) => a.lacking.length - b.lacking.length).slice(0, MOST_TRIED);
}
function plainRow(line) {
  const start = line.findIndex((commit) => !isMerge(commit));
  const end = line.findIndex((commit, at) => at > start && isMerge(commit));
  return start < 0 ? [] : line.slice(start, end < 0 ? void 0 : end);
}
function neverReplaced(graph, changes, index, { heads, shared, parent }) {
  const lowers = mapTogether(heads, (head) => lowerBranchesInClone(graph, index, head, parent)).flat();
  const versions = shared.flatMap((commit, position) => [graph.node(commit.id), ...laterCopiesOf(graph)(commit)].map((node) => ({ node, position })));
  const newestIn = earliestContained(graph, versions.map(({ node }) => node));
  const positionIn2 = (tip) => versions[newestIn(tip)]?.position ?? Infinity;
  const others = mapTogether([...lowers, { ...parent, log: () => index.reflogOf?.(parent.name) }], ({ name, ...other }) => {
    const tip = graph.nodeIfAny(other.tip);
    const position = tip === void 0 ? Infinity : positionIn2(tip);
    const log = tip !== void 0 && newestIn(tip) > 0 && other.log();
    const hasLost = log && fatesOn({ graph, changes, index, name, tip, log }, shared).fates.size > 0;
    return { tip: other.tip, position, hasLost };
  });
  const isGone = [...heads, ...lowers].some(({ name = "" }) => index.goneUpstream?.has(name));
  if (isGone || others.some(({ hasLost }) => hasLost))
    return { commits: [], tips: [] };
  const holders = others.filter(({ position }) => position === 0).map(({ tip }) => tip);
  const copies = shared.slice(0, 1).flatMap(laterCopiesOf(graph));
  return {
    commits: shared.slice(0, Math.min(...others.map(({ position }) => position || Infinity))),
    tips: [.../* @__PURE__ */ new Set([...heads.map(({ head }) => head), ...holders, ...copies.map((node) => graph.id(node))])]
  };
}

// lib/parent/cut-order.js
var SAME_PUSH_SECONDS = 10;
var CREATED_FROM = "the reflog shows that the branch was created from it";
function cutOrderOf(graph, { createdFrom }, head, other, fork) {
  if (head.log?.keptBy === "GitHub")
    return other.log && byPushes(graph, head.log, other.log, other.tip, fork);
  const [isOurs, isTheirs] = [head, other].map(({ log }) => wasMadeOn(log, graph.id(fork)));
  const hasMoved = wasMovedSinceCreation(head.log);
  if (isTheirs && !isOurs)
    return { kind: "parent", rank: 1, because: "the reflog shows that the branch's first commits were made on it" };
  if (head.log && (!hasMoved || isOurs === isTheirs) && createdFrom?.(head.name) === other.name)
    return { kind: "parent", rank: hasMoved ? 2 : 0, because: CREATED_FROM };
  if (!head.log)
    return void 0;
  if (isOurs && !isTheirs)
    return { kind: wasSplitOff(graph, head.log, other.log, fork) ? "split" : "child" };
  const hasOurEarlierTip = () => compare(graph, other.tip, fork).own.some((node) => wasMadeOn(head.log, graph.id(node)));
  const isCutFromHead = other.log && (isOurs || !wasMovedSinceCreation(other.log)) && createdFrom?.(other.name) === head.name || !isTheirs && hasOurEarlierTip();
  return isCutFromHead ? { kind: "child" } : void 0;
}
function wasSplitOff(graph, older, younger, fork) {
  const creation = creationIn(younger);
  return creation?.after === graph.id(fork) && !tipsAt(older, creation.at).includes(creation.after);
}
function byPushes(graph, ours, theirs, theirTip, fork) {
  const [we, they] = [firstHeld(graph, ours, fork), firstHeld(graph, theirs, fork)];
  if (!we || !they)
    return void 0;
  const cameFirst = (a, b) => b.isExact && a.at + SAME_PUSH_SECONDS < b.at;
  if (cameFirst(they, we) && !wasSplitOff(graph, theirs, ours, fork))
    return {
      kind: "parent",
      rank: they.at,
      because: "GitHub's record of pushes shows that it had the shared commits first"
    };
  if (!cameFirst(we, they))
    return void 0;
  if (wasSplitOff(graph, ours, theirs, fork))
    return { kind: "split" };
  return { kind: theirTip === fork ? "copy" : "child" };
}

// lib/parent/merged-topics.js
var headOfSubject = (subject) => ({
  head: subject.head,
  name: subject.localName ?? ownNameOf(subject),
  isThrifty: subject.isVerdictOnly
});
function mergedTopic(graph, subject, index, { origin, candidates, line }, topic) {
  if (topic.isLongLived || !origin || origin.name === topic.name || hasOpenPull(index, topic.name))
    return void 0;
  const lower = candidates.filter(({ name, isLongLived, leftAt }) => name !== topic.name && !isLongLived && leftAt < origin.leftAt).sort((a, b) => a.leftAt - b.leftAt || byName(a, b)).find((other) => isBeneath(graph, index, other, topic));
  const found = mapTogether([origin, ...lower ? [lower] : []], (into) => {
    const parent = { branch: into.branch, isTopic: !into.isLongLived };
    const shared = line.slice(topic.leftAt, Math.min(into.leftAt, into.distance));
    const heads = [{ head: topic.branch.tip, name: topic.name }, headOfSubject(subject)];
    const inBoth2 = shared.filter((node) => linesOf(graph).has(topic.tip, node)).map((node) => graph.commit(node));
    if (isPlainlyOutstanding(graph, index, { heads, shared: inBoth2, parent: into.branch }))
      return [];
    const [ofTopic, ofHead] = bothOf(() => whoseCommits(graph, index, heads[0], parent), () => shared.length ? whoseCommits(graph, index, heads[1], parent) : ALL_OWN);
    if (!into.isLongLived && isLandingReversed(graph, ofTopic.whose))
      return [];
    const isDoneWith = (node) => {
      const whose = ofHead.whose.get(graph.id(node));
      const wasTrunks = into.isLongLived && doubtIn(whose) === "dropped" && whose?.of === into.name;
      return isStale(whose) || wasTrunks || doubtIn(whose) === "maybe-landed";
    };
    const isWhole = ofTopic.isMerged;
    const isDone = isWhole || doubtIn(ofTopic.whose.get(topic.branch.tip)) === "maybe-landed";
    const hasLanded2 = into.isLongLived || shared.some((node) => ofTopic.whose.get(graph.id(node))?.kind === "landed");
    return isDone || hasLanded2 && shared.length > 0 && shared.every(isDoneWith) ? [{ branch: topic.branch, into: into.name, isWhole }] : [];
  });
  return found.flat()[0];
}
function isBeneath(graph, index, other, topic) {
  if (index.basesBelow(topic.name).includes(other.name))
    return true;
  if (index.basesBelow(other.name).includes(topic.name))
    return false;
  const merge = mergeOf(graph, topic.tip, other.tip);
  if (merge !== void 0 && wasRequested(graph.commit(merge)))
    return true;
  const order = orderByReflogs(graph, index, topic, other);
  if (order === "parent" || order === "child")
    return order === "parent";
  const isCutFromTopic = linesOf(graph).has(other.tip, topic.tip);
  return merge === void 0 && !isCutFromTopic && other.leftAt > topic.leftAt;
}
var wasRequested = (merge) => landsPullRequest(merge) || landsMergeRequest(merge);
function orderByReflogs(graph, index, topic, other) {
  const fork = linesOf(graph).lastShared(topic.tip, other.tip);
  if (index.logsKeptBy !== "clone" || fork === void 0 || fork === topic.tip)
    return void 0;
  const logged = ({ name }) => ({ name, log: index.reflogOf?.(name) });
  const [ofTopic, ofOther] = bothOf(() => logged(topic), () => logged(other));
  return cutOrderOf(graph, index, ofTopic, { ...ofOther, tip: other.tip }, fork)?.kind;
}

// lib/gate/traced.js
var isTopicIn = ({ index, lineage }, name) => !index.isLongLived(name) && !lineage.longLived.has(name);
function ownershipAgainst(graph, { parent, status }, traced) {
  const { subject, lineage, index, settings } = traced;
  const closed = subject.pull?.closed;
  if (closed)
    return { ...ALL_OWN, isMerged: closed.isMerged };
  const mayBeMerged = status === "contained" || index.seesMergesByContent === true && status !== "rebased";
  const isWatched = settings.watchOwn !== void 0 && status === "behind";
  if (subject.isVerdictOnly && !mayBeMerged && !isWatched)
    return ALL_OWN;
  if (lineage.isLongLived && !subject.asPullRequest)
    return ALL_OWN;
  const ownership = whoseCommits(graph, index, headOfSubject(subject), {
    branch: parent,
    isTopic: isTopicIn(traced, parent.name)
  });
  const isOpen = subject.asPullRequest === true && status !== "contained";
  return lineage.isLongLived || isOpen ? { ...ownership, isMerged: false } : ownership;
}
function ownershipIn(graph, traced) {
  const [divergence] = traced.lineage.divergences;
  return divergence ? ownershipAgainst(graph, divergence, traced) : { ...ALL_OWN, isMerged: Boolean(traced.subject.pull?.closed?.isMerged) };
}

// lib/gate/watch.js
var MOST_SEARCHED = 1e3;
var isWatching = ({ watchPaths, watchOwn }) => watchPaths.hasAny || watchOwn !== void 0;
var folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
function watchedChanges(graph, divergence, traced) {
  const { subject, index, settings } = traced;
  const { parent, mergeBases } = divergence;
  const pathsIn = (ranges) => [
    ...new Set(mapTogether(ranges, (range) => {
      const diff = index.files?.diffOf(range);
      if (diff)
        return [...diff.keys()];
      throw new HistoryError(`The files that ${quoted(parent.name)} has changed cannot be read, and ${settings.watchOwn ? "watch-own" : "watch-paths"} needs them.`, subject.checkout ? "In a partial clone, add --fetch." : "Run the job again.");
    }).flat())
  ];
  const { whose } = settings.watchOwn ? ownershipAgainst(graph, divergence, traced) : ALL_OWN;
  const starts = settings.watchOwn ? mergeBases.map((base) => startOfOwn(graph, divergence.own, base, (id) => isStale(whose.get(id)))) : [];
  const [theirs, ours] = bothOf(() => pathsIn(mergeBases.map((from) => ({ from, to: parent.tip }))), () => new Set(pathsIn(starts.map((from) => ({ from, to: subject.head })))));
  const bareFolder = settings.watchPaths.literals.find((name) => theirs.some((path) => path.startsWith(`${name}/`) && !settings.watchPaths.matches(path)));
  if (bareFolder !== void 0)
    throw new SettingError(`watch-paths: ${quoted(bareFolder)} is a folder, so it matches no file, and would let every branch pass.`, `Write ${quoted(`${bareFolder}/**`)}.`);
  const folders = new Set(settings.watchOwn === "folders" ? [...ours].map(folderOf) : []);
  const isInOwnFolder = (path) => {
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1)))
      if (folders.has(folder))
        return true;
    return !path.includes("/") && folders.has("");
  };
  return theirs.filter((path) => ours.has(path) || isInOwnFolder(path) || settings.watchPaths.matches(path));
}
var matchedIn = oncePer((diff) => {
  const answers = /* @__PURE__ */ new Map();
  return (pattern) => {
    const answer2 = answers.get(pattern) ?? [...diff.keys()].some((path) => pattern.matches(path));
    answers.set(pattern, answer2);
    return answer2;
  };
});
function unmatchedPatterns({ parent }, { subject, index, settings }) {
  const everything = { from: emptyTreeLike(parent.tip), to: parent.tip };
  let unmatched = settings.watchPaths.patterns.filter(({ isNegated }) => !isNegated);
  for (const range of [everything, { from: parent.tip, to: subject.head }]) {
    if (!unmatched.length)
      break;
    const diff = index.files?.diffOf(range);
    if (!diff)
      return void 0;
    unmatched = unmatched.filter((pattern) => !matchedIn(diff)(pattern));
  }
  return unmatched.map(({ text: text2 }) => text2);
}
function commitsChanging(paths, { missingLine }, { subject, index }) {
  if (!index.hasAllTrees || subject.isVerdictOnly)
    return [];
  const watched = new Set(paths);
  return mapTogether(missingLine.slice(0, MOST_SEARCHED), (commit) => [...index.files?.diffOf(rangeOf(commit))?.keys() ?? []].some((path) => watched.has(path)) ? [commit] : []).flat();
}

// lib/gate/requirements.js
var upToDate = (graph, divergence, subjectCase) => {
  const { settings, now } = subjectCase;
  const { maxBehind, maxBehindDays } = settings;
  if (!divergence.behind)
    return void 0;
  const isTolerant = maxBehind !== void 0 || maxBehindDays !== void 0 || isWatching(settings);
  const isTooOld = maxBehindDays !== void 0 && divergence.missingLine.some(({ committedAt }) => committedAt < now - maxBehindDays * DAY);
  if (!isTolerant || isTooOld || divergence.behind > (maxBehind ?? Infinity))
    return { kind: "behind" };
  const files = isWatching(settings) ? watchedChanges(graph, divergence, subjectCase) : [];
  return files.length ? { kind: "watched", files, commits: commitsChanging(files, divergence, subjectCase) } : void 0;
};
var noneOf = (kind, commits) => commits.length ? { kind, commits } : void 0;
var CHECKS = {
  rebased: (graph, divergence, subjectCase) => upToDate(graph, divergence, subjectCase) ?? (divergence.status === "rebased" ? void 0 : noneOf("merged-in", divergence.mergesOfParent)),
  "up-to-date": upToDate,
  linear: (_, { own }) => noneOf("merges", own.filter(isMerge)),
  "no-fixups": (_, { own }) => noneOf("fixups", own.filter(isFixup)),
  "no-conflicts": (_, { status, parent, mergeBases }, { subject, index }) => {
    if (status !== "behind")
      return void 0;
    const files = index.conflictsIn({ head: subject.head, tip: parent.tip, bases: mergeBases });
    return files && { kind: "conflicts", files };
  }
};
function historyProblems(graph, divergence, subjectCase) {
  const required = HISTORY_REQUIREMENTS.filter((name) => subjectCase.settings.require.includes(name));
  if (divergence.status === "contained")
    return [];
  if (subjectCase.lineage.landedParent)
    return required.slice(0, 1).map((violation) => ({ kind: "landed-parent", violation, divergence }));
  return mapTogether(required, (violation) => {
    const problem = divergence.status === "unrelated" ? { kind: "unrelated" } : CHECKS[violation](graph, divergence, subjectCase);
    return problem ? [{ ...problem, violation, divergence }] : [];
  }).flat();
}
function checkBase({ subject, lineage: { rule, choice }, index }) {
  const base = choice.candidates[0]?.name;
  if (!rule || base === void 0 || choice.source === "rules" || choice.source === "history")
    return void 0;
  const bottom = choice.source === "input" ? void 0 : bottomOfStack(index, base, subject.pull?.stackBase);
  return [base, bottom ?? base].some((name) => isAllowedBy(rule, index, name) || isMachineMade(name)) ? void 0 : { kind: "wrong-base", violation: "follows-rules", rule, base: bottom ?? base };
}
function bottomOfStack(index, base, stackBase) {
  const lowest = index.basesBelow(base).at(-1);
  if (stackBase === void 0 || lowest !== void 0 && index.isLongLived(lowest))
    return lowest;
  return index.basesBelow(stackBase).at(-1) ?? stackBase;
}
function checkCut({ lineage: { rule, wrongCut } }) {
  return rule && wrongCut && { kind: "wrong-cut", violation: "follows-rules", rule, cut: wrongCut };
}
function checkName({ subject, lineage, settings }) {
  if (lineage.rule && subject.branch !== void 0)
    return void 0;
  return { kind: "unnamed", violation: "named", patterns: settings.rules.map(({ pattern }) => pattern.text) };
}

// lib/fix/others-commits.js
function othersCommitsIn(graph, plan, traced) {
  if (plan.mergeMessage !== void 0 || !isTopicIn(traced, plan.divergence.parent.name))
    return void 0;
  return ofTrunk(graph, plan, traced) ?? ofAnotherLayer(graph, plan, traced);
}
function ofTrunk(graph, { head, todo }, { lineage: { origin } }) {
  if (!origin)
    return void 0;
  const lacked = new Set(compare(graph, graph.node(head), graph.node(origin.tip)).own);
  const nodes = todo.map(({ commit }) => graph.node(commit)).filter((node) => !lacked.has(node));
  const commits = nodes.map((node) => graph.commit(node)).reverse();
  return commits.length ? { kind: "others-commits", commits, of: origin.name, isTrunk: true } : void 0;
}
function ofAnotherLayer(graph, plan, { subject, index }) {
  const dropped = plan.doubted.filter(({ doubt }) => doubt === "dropped").map(({ commit }) => commit);
  if (!dropped.length)
    return void 0;
  const known8 = [subject.branch ?? "", plan.divergence.parent.name];
  const others = index.kinds.topics.filter(({ name, tip }) => tip !== plan.head && !known8.some((each) => each === name || isBackupName(name, each)));
  const belongsTo = ({ name, tip }, commit) => {
    const copies = graph.authoredAt(commit.authoredAt).filter((node) => isLaterCopy(graph.commit(node), commit));
    const versions = [graph.node(commit.id), ...copies];
    const isMaker = index.logsKeptBy === "clone" && wasMadeOn(index.reflogOf?.(name), commit.id);
    return versions.some((node) => node === graph.node(tip) || isMaker && contains(graph, graph.node(tip), node));
  };
  return mapTogether(others, (other) => {
    const commits = dropped.filter((commit) => belongsTo(other, commit));
    return { kind: "others-commits", commits, of: other.name, isTrunk: false };
  }).find(({ commits }) => commits.length);
}

// lib/fix/obstacles.js
var FARTHEST_MEETING = 2e3;
function dilemmaIn(graph, plan, traced) {
  const { subject, index } = traced;
  if ([subject.branch, plan.divergence.parent.name].some((name) => name?.includes("\uFFFD")))
    return { kind: "unspellable" };
  const doubted = plan.doubted.filter(({ doubt, of = "" }) => doubt === "dropped" ? of === plan.divergence.parent.name && !isTopicIn(traced, of) : doubt === "unread" || doubt === "maybe-landed");
  if (doubted.length)
    return { kind: "undecided", doubted };
  const others = othersCommitsIn(graph, plan, traced);
  if (others)
    return others;
  const pick = lonePickIn(plan);
  const isTakenBack = (commit) => revertAmong(commit, plan.replayed.toReversed()) !== void 0 || new Changes(index.files).isAbsentFrom(rangeOf(commit), plan.head);
  return pick && isTakenBack(pick) ? { kind: "undoes-pick", commits: [pick] } : void 0;
}
function lonePickIn({ leftOut }) {
  const [only, another] = leftOut.filter(({ excuse }) => excuse.kind === "landed");
  const isPick2 = only?.excuse.kind === "landed" && only.excuse.isPick && only.excuse.of === void 0;
  return isPick2 && !another ? only.commit : void 0;
}
function obstacleTo(graph, plan, { files, hasAllTrees }) {
  if (plan.mergeMessage !== void 0)
    return void 0;
  const foreign = foreignMerges(graph, plan);
  if (foreign.length)
    return { kind: "foreign-history", commits: foreign };
  const reverts = contestedReverts(plan);
  const isTried = hasAllTrees && files?.alteredBy && mayAlterFiles(plan, files) && (reverts.length > 0 || !(conflictsAsOne(plan, files) || stopsAtOnce(plan, files)));
  const altered = isTried ? files.alteredBy?.(plan) : void 0;
  if (altered)
    return altered.length ? { kind: "alters-files", files: altered } : void 0;
  return reverts.length ? { kind: "reverts", commits: reverts } : void 0;
}
function foreignMerges(graph, { merges, divergence: { own, fork } }) {
  const byId = new Map(own.map((commit) => [commit.id, commit]));
  const startOf = (side) => {
    let id = side;
    for (let commit = byId.get(side); commit; commit = byId.get(id ?? ""))
      id = commit.parents[0];
    return id;
  };
  const isForeign = (side) => {
    const start = startOf(side);
    return start === void 0 || fork === void 0 || !linesMeet(graph, graph.node(start), graph.node(fork));
  };
  return merges.filter(({ parents }) => parents.slice(1).some((side) => byId.has(side) && isForeign(side)));
}
function linesMeet(graph, one, other) {
  const passed = /* @__PURE__ */ new Set();
  let ends = [one, other];
  for (let left = FARTHEST_MEETING; left > 0; left--) {
    const [newer, ...rest] = ends.sort((a, b) => graph.commit(b).committedAt - graph.commit(a).committedAt);
    if (newer === void 0)
      break;
    if (passed.has(newer) || rest.includes(newer))
      return true;
    passed.add(newer);
    ends = [...rest, ...graph.parents(newer).slice(0, 1)];
  }
  return false;
}
function mayAlterFiles({ replayed, merges, divergence: { fork }, onto }, files) {
  if (merges.length)
    return true;
  if (replayed.length < 2 || fork === void 0 || fork === onto)
    return false;
  const [theirs, ...ours] = mapTogether([{ from: fork, to: onto }, ...replayed.map(({ id, parents: [from = id] }) => ({ from, to: id }))], files.diffOf);
  const contested = ours.flatMap((diff) => [...diff?.keys() ?? []].filter((path) => theirs?.has(path)));
  return new Set(contested).size < contested.length;
}
function conflictsAsOne({ isLinear, stretches: [only, another], replayed, onto }, files) {
  const from = replayed[0]?.parents[0];
  if (!isLinear || !only || another || from === void 0)
    return false;
  return Boolean(new Changes(files).conflictsOn({ from, to: only.upTo }, onto)?.length);
}
function stopsAtOnce({ isLinear, replayed: [first], onto }, files) {
  return !isLinear && first !== void 0 && Boolean(new Changes(files).conflictsOn(rangeOf(first), onto)?.length);
}
function contestedReverts({ replayed, leftOut, merges, divergence }) {
  const groups = /* @__PURE__ */ new Map();
  for (const commit of replayed) {
    const { original } = unwrapReverts(commit);
    groups.set(original, { own: [...groups.get(original)?.own ?? [], commit], size: 0, hasRevert: false });
  }
  const suspects = [...groups].filter(([, { own }]) => merges.length > 0 || own.length > 1);
  if (!suspects.length)
    return [];
  const arrivals = divergence.arrivals.map(unwrapReverts);
  const theirs = new Set(arrivals.map(({ original }) => original));
  const merged = merges.length ? leftOut.map(({ commit }) => commit) : [];
  for (const { original, reverts } of [...replayed, ...merged].map(unwrapReverts).concat(arrivals)) {
    const group = groups.get(original);
    if (group)
      Object.assign(group, { size: group.size + 1, hasRevert: group.hasRevert || reverts > 0 });
  }
  return suspects.flatMap(([original, { own, size, hasRevert }]) => hasRevert && size > 2 && (merges.length > 0 || theirs.has(original)) ? own.toReversed() : []);
}

// lib/fix/advice.js
var MOST_REMEDIES = 5;
var FEW_COMMITS = 20;
var isQuickToPlan = ({ own }) => own.length <= FEW_COMMITS && !own.some(isMerge);
var mustNotBeRebased = ({ subject, lineage, settings }) => settings.fixBy === "rebase" && lineage.isLongLived && ownNameOf(subject) !== void 0;
function remedyFor(graph, plan, ownership, traced) {
  const { subject, index } = traced;
  const obstacle = dilemmaIn(graph, plan, traced) ?? obstacleTo(graph, plan, index);
  const line = lineFor(graph, subject, plan);
  if (obstacle?.kind === "undoes-pick" || obstacle?.kind === "others-commits" && !obstacle.isTrunk)
    return { plan, obstacle, keep: line };
  if (obstacle?.kind !== "undecided" && (obstacle || !line))
    return { plan, obstacle: obstacle ?? { kind: "no-line" } };
  const rebasing2 = { ...traced, settings: { ...traced.settings, fixBy: "rebase" } };
  const chosen = (obstacle?.doubted ?? plan.doubted).map(({ commit }) => [commit.id, { kind: "chosen" }]);
  const drop = chosen.length ? lineFor(graph, subject, planOnto(graph, plan.divergence, ownership, rebasing2, chosen)) : void 0;
  return obstacle ? { plan, obstacle, keep: line, drop } : { plan, line, drop: plan.mergeMessage === void 0 ? drop : void 0 };
}
function fixFor(graph, subjectCase, { problems }, copy, push) {
  const { subject, lineage } = subjectCase;
  if (!problems.length || subject.isVerdictOnly || mustNotBeRebased(subjectCase))
    return void 0;
  const failing = problems.find((problem) => "divergence" in problem)?.divergence;
  const divergences = [...new Set([failing ?? [], lineage.divergences].flat())].slice(0, MOST_REMEDIES);
  const remediesFor = (divergence2) => {
    const ownership = ownershipAgainst(graph, divergence2, subjectCase);
    const plan = planOnto(graph, divergence2, ownership, subjectCase);
    const own = [
      ...historyProblems(graph, divergence2, subjectCase),
      ...problems.filter((problem) => !("divergence" in problem))
    ];
    return isWorthIt(plan, own) ? [remedyFor(graph, plan, ownership, subjectCase)] : [];
  };
  const slow = subject.checkout ? divergences.slice(1).filter((each) => !isQuickToPlan(each)) : [];
  const quick = divergences.filter((each) => !slow.includes(each));
  const quickRemedies = mapTogether(quick, remediesFor).flat();
  const remedies = quickRemedies.length ? quickRemedies : mapTogether(slow, remediesFor).flat();
  const [first] = remedies;
  if (!first)
    return void 0;
  const { divergence, leftOut } = first.plan;
  const takesAnything = leftOut.length > 0 || isTopicIn(subjectCase, divergence.parent.name) && divergence.behind > 0;
  const isGuess = lineage.choice.confidence === "ambiguous" && (takesAnything || divergence !== failing);
  return {
    remedies,
    unplanned: quickRemedies.length ? slow.map(({ parent }) => parent) : [],
    command: isGuess || copy.unseen ? void 0 : first.line?.command,
    push
  };
}

// lib/model/pull-request.js
var ownerOf = ({ headRepository }) => headRepository?.split("/")[0];

// lib/render/violations.js
function nameOf({ branch, head, pull } = {}) {
  if (branch === void 0)
    return head === void 0 ? "the branch" : commitSpan(head);
  const isNamesake = pull?.fromFork && (branch === pull.base || isLongLivedName(branch));
  return code(isNamesake ? `${ownerOf(pull) ?? "fork"}:${branch}` : branch);
}
function violationTextOf(problem, judged) {
  const words = "divergence" in problem ? aboutHistory(problem, judged) : aboutPolicy(problem, judged);
  const { commits = [], files = [] } = "divergence" in problem ? problem : {};
  const listing = problem.kind === "behind" ? { commits: problem.divergence.missingLine, total: problem.divergence.behind } : { commits, files };
  return {
    ...words,
    ...listing,
    violation: problem.violation,
    advice: insteadOfRebase(problem, judged) ?? words.advice
  };
}
function insteadOfRebase(problem, judged) {
  const needsRewrite = problem.kind === "wrong-cut" || problem.kind === "fixups";
  if (judged.settings.fixBy === "merge" && needsRewrite)
    return say`No merge can fix this, since it takes rewriting the branch. Put the work on a new branch${problem.kind === "fixups" ? ", with the fixups folded in" : " cut from an allowed parent"}, and open a pull request for that.`;
  const takesRebase = problem.kind === "wrong-cut" || "divergence" in problem && problem.kind !== "unrelated" && problem.kind !== "landed-parent";
  return takesRebase && mustNotBeRebased(judged) ? say`${nameOf(judged.subject)} looks long-lived, and rewriting such a branch does harm. If it is one, list it in the ${code("long-lived")} setting; if not, move the work to a topic branch.` : void 0;
}
var BRIEFS = {
  rebased: (parent) => say`is not rebased on ${parent}`,
  "up-to-date": (parent) => say`is not up to date with ${parent}`,
  linear: () => say`has merge commits`,
  "no-fixups": () => say`has fixup commits`,
  "no-conflicts": (parent) => say`conflicts with ${parent}`
};
function aboutHistory(problem, { settings, lineage }) {
  const { divergence, commits = [], files = [] } = problem;
  const parent = code(divergence.parent.name);
  const brief = BRIEFS[problem.violation](parent);
  switch (problem.kind) {
    case "unrelated":
      return {
        brief: say`shares no history with ${parent}`,
        why: say`Git cannot merge two branches that have no commit in common.`,
        detail: [],
        advice: say`Check that ${parent} is the right parent. If it is, cut a new branch from it and cherry-pick the work.`
      };
    case "landed-parent": {
      const into = lineage.landedParent?.into ?? "";
      return {
        brief: say`goes into ${parent}, which has been merged`,
        why: say`Work that is merged into ${parent} now will never reach ${code(into)}.`,
        detail: [],
        advice: say`Change ${lineage.choice.source === "input" ? code("base-branch") : "the pull request's base"} to ${code(into)}.`
      };
    }
    case "behind":
      return {
        brief,
        why: say`${parent} has moved on, so the branch has not been tested with the code that it would be merged into.`,
        detail: say`It is ${count(divergence.behind, "commit")} behind${allowanceFor(divergence.missingLine, settings)}:`
      };
    case "watched":
      return {
        brief,
        why: say`${parent} has changed files that this repository watches, and the branch has not been tested with those changes.`,
        detail: say`It is ${count(divergence.behind, "commit")} behind, and lacks changes to ${count(files.length, "watched file")}:`
      };
    case "merged-in":
      return {
        brief,
        why: say`This repository wants a branch to sit on top of its parent, with no merge of the parent in it.`,
        detail: say`It took ${parent} in by ${count(commits.length, "merge")}:`
      };
    case "merges":
      return {
        brief,
        why: say`This repository keeps its history in one straight line.`,
        detail: say`It has ${count(commits.length, "merge")} of its own:`
      };
    case "fixups":
      return {
        brief,
        why: say`A commit that starts with ${code("fixup!")}, ${code("squash!")} or ${code("amend!")} is meant to be folded into another before the merge.`,
        detail: say`It has ${count(commits.length, "commit")} still to be folded in:`,
        advice: commits.length > fixupTargets(divergence.own.toReversed()).size ? say`A fixup that names no commit of this branch cannot be folded in by itself: reword it, or move it by hand, in ${code("git rebase --interactive")}.` : void 0
      };
    case "conflicts":
      return {
        brief,
        why: say`It cannot be merged until somebody has resolved the conflicts.`,
        detail: say`Merging it would stop at ${count(files.length, "file")}:`
      };
  }
}
function allowanceFor(missing, { maxBehind, maxBehindDays }) {
  const limits = maxBehind === void 0 ? [] : [`max-behind is ${maxBehind}`];
  if (maxBehindDays !== void 0) {
    const oldest = missing.reduce((earliest, { committedAt }) => Math.min(earliest, committedAt), Infinity);
    const day = new Date(Math.min(oldest, 1e6 * DAY) * 1e3).toISOString().slice(0, 10);
    limits.push(`the oldest is from ${day}, and max-behind-days is ${maxBehindDays}`);
  }
  return limits.length ? ` (${limits.join("; ")})` : "";
}
var allowedBy = ({ pattern, parents }) => say`The rule for ${code(pattern.text)} allows ${parents.hasAny ? listOf(parents.texts, "or") : "no parent"}`;
function aboutPolicy(problem, { subject, lineage: { choice } }) {
  switch (problem.kind) {
    case "wrong-base": {
      const { rule, base } = problem;
      const setting = choice.source === "input" ? code("base-branch") : choice.source === "recorded" ? say`the recorded parent, with ${code("git parent --set")},` : "the pull request's base";
      const place = base === choice.candidates[0]?.name ? setting : "the base at the bottom of its stack";
      return {
        brief: say`may not go into ${code(base)}`,
        why: say`${allowedBy(rule)}.`,
        detail: [],
        advice: rule.parents.hasAny ? say`Change ${place} to ${listOf(rule.parents.texts, "or")}.` : say`If such merges are meant to be, add ${code(`-> ${base}`)} to the rule.`
      };
    }
    case "wrong-cut":
      return {
        brief: say`was cut from ${code(problem.cut.branch)}, against its rule`,
        detail: [],
        why: say`${allowedBy(problem.rule)}. Merged as it stands, it would bring commits of ${code(problem.cut.branch)} along.`
      };
    case "unnamed":
      if (subject.branch === void 0)
        return {
          brief: say`has no name`,
          detail: [],
          why: say`It is judged as a commit, and the rules match ${listOf(problem.patterns, "and", 30)}.`,
          advice: say`Switch to its branch, or name that.`
        };
      return {
        brief: say`has a name that no rule matches`,
        detail: [],
        why: say`This repository asks for a name that matches ${listOf(problem.patterns, "or", 30)}.`,
        advice: say`Rename it with ${code("git branch --move NEW-NAME")}, and push it under the new name.`
      };
    case "ambiguous":
      return {
        brief: say`has no clear parent`,
        detail: [],
        why: say`History fits ${listOf(choice.candidates.map(({ name }) => name), "and")} alike, and ${code("when-ambiguous")} is ${code("fail")}.`,
        advice: subject.checkout ? say`Record the parent with ${code("git parent --set PARENT")}, or settle it with ${code("base-branch")} or ${code("rules")}.` : say`Open a pull request, or settle it with ${code("base-branch")} or ${code("rules")}.`
      };
  }
}
var distinct = (phrases) => [
  ...new Map(phrases.map((phrase) => [JSON.stringify(phrase), phrase])).values()
];
var briefsOf = (violations) => distinct(violations.map(({ brief }) => brief));

// lib/render/explanation.js
function explain(result, { fixInvocation = "git parent fix", canAsk } = {}) {
  if (result.kind === "skipped")
    return {
      state: "skipped",
      name: result.what,
      headline: say`Skipped: ${result.what} has no parent to check`,
      notes: [],
      violations: [],
      fix: NO_FIX
    };
  if (result.kind === "undetermined") {
    const { subject: subject2, settings: settings2, error } = result;
    const name2 = nameOf(subject2);
    const headline = say`Cannot tell where ${name2} stands`;
    return {
      state: "undetermined",
      name: name2,
      headline,
      notes: [[error.message]],
      violations: [],
      fix: NO_FIX,
      helpText: settings2?.helpText
    };
  }
  const { subject, settings, lineage, verdict, fix } = result;
  const violations = verdict.problems.map((problem) => {
    const words = violationTextOf(problem, result);
    const isAsking = canAsk && problem.kind === "landed-parent";
    return isAsking ? { ...words, advice: say`${ASK_FOR_IT} Or by hand: ${words.advice ?? []}` } : words;
  });
  const name = nameOf(subject);
  const ownCommand = subject.checkout?.isLocal ? fixInvocation ?? void 0 : void 0;
  const common = {
    name,
    violations,
    parentage: parentageOf(lineage.choice, subject),
    showsParentage: violations.length > 0 || needsReason(lineage.choice),
    notes: notesOn(result, ownCommand)
  };
  const { unseen } = result.copy;
  const lacks = unseen?.commits.length && !result.ownership.isMerged ? say`, and lacks ${count(unseen.commits.length, "commit")} of ${code(unseen.name)}` : [];
  const advice = fix ? fixText(fix, result, ownCommand, canAsk) : withoutFix(result);
  return violations.length ? {
    ...common,
    state: "failed",
    headline: say`${name} ${allBriefs(violations)}${lacks}`,
    fix: advice,
    helpText: settings.helpText
  } : { ...common, state: "passed", headline: say`${name} ${whyItPasses(result)}${lacks}`, fix: advice };
}
var needsReason = ({ candidates: [parent, rival] }) => parent === void 0 || rival !== void 0 || parent.differsOn !== void 0;
function withoutFix({ subject, lineage, ownership, copy: { unseen } }) {
  if (ownership.isMerged || lineage.isLongLived)
    return NO_FIX;
  const { own = [], mergesOfParent = [] } = lineage.divergences[0] ?? {};
  const branch = mergesOfParent.length ? void 0 : subject.localName ?? subject.branch;
  const cautions = doubtedText(doubtedAmong(own, ownership.whose), (commits) => droppingLines(branch, commits.map(({ id }) => id)));
  return { ...NO_FIX, steps: unseen ? [unseenText(subject.branch, unseen)] : [], cautions };
}
function allBriefs(violations) {
  const briefs = briefsOf(violations);
  return briefs.flatMap((brief, at) => at === 0 ? brief : say`${at === briefs.length - 1 ? " and " : ", "}${brief}`);
}
function stateOf(divergence) {
  if (!divergence)
    return say`has no parent`;
  const parent = code(divergence.parent.name);
  if (divergence.status === "rebased")
    return say`is rebased on ${parent}`;
  if (divergence.status === "merged-in")
    return say`is up to date with ${parent} by a merge`;
  if (divergence.status === "behind")
    return say`is ${count(divergence.behind, "commit")} behind ${parent}`;
  return divergence.status === "contained" ? say`has no commit that ${parent} lacks` : say`shares no history with ${parent}`;
}
var howToRecord = ({ checkout, localName, branch = localName }) => checkout && branch !== void 0 ? say` To settle it, run ${code(`git parent --set PARENT ${operands(localName ?? branch)}`)}.` : [];
var remoteUsed = (parent) => parent?.differsOn === void 0 ? [] : say` It is taken as ${code(labelOf(parent))}, and not as ${code(parent.differsOn)} has it.`;
function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }, subject) {
  const [parent, ...rivals] = candidates.map(({ name }) => name);
  if (parent === void 0)
    return say`There is no parent, because ${because}.`;
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent)} comes first because ${because}, but ${listOf(rivals, "and")} ${rivals.length > 1 ? "fit" : "fits"} as well.${remoteUsed(candidates[0])}${howToRecord(subject)}`;
  const second = runnerUp ? say`; ${code(runnerUp.name)} came second` : fartherDefault === void 0 ? [] : say`; ${code(fartherDefault)} is further back`;
  return say`The parent is ${confidence === "likely" ? "most likely " : ""}${code(parent)}, because ${because}${second}.${remoteUsed(candidates[0])}`;
}
function notesOn(judged, fixInvocation = fetchAndFixLine(judged)) {
  const { subject, lineage, ownership, fix } = judged;
  const [divergence] = lineage.divergences;
  if (!divergence || ownership.isMerged)
    return [];
  const stale = divergence.own.flatMap((commit) => {
    const excuse = ownership.whose.get(commit.id);
    return isStale(excuse) ? [{ commit, excuse }] : [];
  });
  const isRisky = passes(judged) && isFixable(judged) && divergence.behind > 0 && !divergence.mergesOfParent.length && stale.some(({ excuse }) => isLeftOver(excuse));
  return [
    ...lineage.passedOver.filter(({ isWhole }) => isWhole).slice(0, 3).map(({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`),
    // A fix names them itself.
    ...fix ? [] : leftOutGroups(stale, divergence.parent.name).map(({ what }) => say`It carries ${what}.`),
    ...isRisky ? [
      say`Merged as it stands, it could bring back what has since been changed. To leave those commits out, run ${code(fixInvocation)}.`
    ] : [],
    ...gapText(ownership.gap, subject.checkout !== void 0)
  ];
}
function whyItPasses(judged) {
  const [divergence] = judged.lineage.divergences;
  if (divergence && judged.ownership.isMerged)
    return say`has been merged into ${code(divergence.parent.name)}, so there is nothing to rebase`;
  const excuse = divergence && excuseFor(judged, divergence);
  return excuse ? say`${stateOf(divergence)}, but passes because ${excuse}` : stateOf(divergence);
}
function excuseFor({ verdict, settings }, { status }) {
  if (verdict.savedBy !== void 0)
    return say`the requirements hold against ${code(verdict.savedBy)}`;
  if (status === "rebased" || status === "contained")
    return void 0;
  if (verdict.sparedBecause !== void 0)
    return [verdict.sparedBecause];
  if (status === "merged-in" && settings.require.includes("up-to-date"))
    return void 0;
  const mindsBehind = settings.require.some((name) => name === "rebased" || name === "up-to-date");
  if (status !== "behind" || !mindsBehind)
    return say`${code("require")} does not ask for more`;
  const { maxBehind, maxBehindDays, watchPaths, watchOwn } = settings;
  const limits = [
    ...maxBehind === void 0 ? [] : ["max-behind"],
    ...maxBehindDays === void 0 ? [] : ["max-behind-days"]
  ];
  const watches = [...watchPaths.hasAny ? ["watch-paths"] : [], ...watchOwn ? ["watch-own"] : []];
  const within = limits.length ? say`that is within ${listOf(limits, "and")}` : [];
  const unchanged = watches.length ? say`the parent has changed no file that is watched under ${listOf(watches, "or")}` : [];
  return say`${within}${limits.length && watches.length ? ", and " : ""}${unchanged}`;
}

// lib/render/report.js
function reportOf(result, explanation = explain(result)) {
  const subject = result.kind === "skipped" ? void 0 : result.subject;
  const judged = result.kind === "judged" ? result : void 0;
  const entry = result.kind === "skipped" ? result.queueEntry : void 0;
  const diffBase = judged?.diffBase ?? baseOfEntry(result);
  const lineage = judged?.lineage;
  const divergence = lineage?.divergences[0];
  const { headline, parentage, notes, violations, fix } = explanation;
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? entry?.head ?? null,
    parent: divergence?.parent.name ?? null,
    parentSha: divergence?.parent.tip ?? null,
    parentSource: lineage?.choice.source ?? null,
    confidence: lineage?.choice.confidence ?? null,
    candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: lineage?.cutFrom ?? null,
    sharedCommit: lineage?.shared?.id ?? null,
    sharedWith: [...lineage?.shared?.branches ?? []],
    mergeBase: divergence?.mergeBases[0] ?? null,
    diffBase: diffBase.commit ?? null,
    firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
    ahead: divergence?.own.length ?? null,
    behind: divergence?.behind ?? null,
    mergeCommits: divergence?.own.filter(isMerge).length ?? null,
    staleCommits: judged && divergence ? countStale(judged.ownership) : null,
    status: result.kind === "judged" ? divergence?.status ?? "no-parent" : result.kind,
    rebased: divergence?.status === "rebased" || divergence?.status === "contained" && divergence.behind === 0,
    merged: judged?.ownership.isMerged ?? false,
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: judged?.fix?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(" "),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, why, detail, advice, files = [] }) => [say`It ${brief}.`, why, files.length ? say`${detail} ${listOf(files, "and")}.` : detail, advice ?? []].map((phrase) => plain(phrase).replace(/:$/, ".")).filter(Boolean).join(" ")),
      fix: blockLines(blocksOf(fix), { listed: 10, whole: Infinity }).join("\n") || null,
      diffBase: plain(diffBaseText(diffBase))
    }
  };
}
var diffBaseText = ({ commit, because }) => commit === void 0 ? say`There is no diff-base, because ${because}.` : say`The diff-base is ${commitSpan(commit)}, because ${because}.`;
function baseOfEntry(result) {
  if (result.kind !== "skipped")
    return { because: "it cannot be told where the branch stands" };
  const commit = result.queueEntry?.base;
  return commit === void 0 ? { because: `this run is for ${result.what}, and names no base` } : { commit, because: "the merge queue built the entry on it" };
}

// lib/git/rewrite/operations.js
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
var isMerging = ({ gitDir }) => existsSync(join(gitDir, "MERGE_HEAD"));

// lib/render/moving.js
var MERGE_UNDER_WAY = "A merge is under way. Until you commit it, the branch is judged without it.";

// lib/settings/settings.js
async function resolve(table, layers) {
  const values = {};
  for (const [key, { kind, default: fallback }] of Object.entries(table)) {
    const name = kebabCase(key);
    const written = layers.map((layer) => layer.get(name)).filter((value) => value !== void 0);
    const byDefault = fallback === void 0 || fallback.startsWith("${{") ? [] : [{ text: fallback, where: name }];
    values[key] = await kind.parse(written[0] ?? byDefault);
    for (const overridden of written.slice(1))
      await kind.parse(overridden);
  }
  return values;
}
var resolveSettings = (...layers) => resolve(POLICY, layers);
function checkConsistency({ require: require2, rules, fixBy }) {
  if (require2.includes("named") && !rules.length)
    throw new SettingError("require: 'named' asks that a rule matches the branch, and there are no rules.", "Set rules, or drop 'named'.");
  const unmet = require2.filter((name) => name === "rebased" || name === "linear").map(quoted);
  if (fixBy === "merge" && unmet.length)
    throw new SettingError(`fix-by is 'merge', but require has ${unmet.join(" and ")}, which a branch fails once its parent is merged in.`, "Set require to 'up-to-date follows-rules', or leave fix-by out.");
}

// lib/settings/load.js
async function loadSettings(given, file, warn) {
  if (!file)
    return resolveSettings(given);
  const { parseSettingsFile } = await import("./yaml-JY4H4EAZ.js");
  const { layer, warnings } = parseSettingsFile(file);
  for (const warning of warnings)
    warn(warning);
  return resolveSettings(given, layer);
}

// lib/views/session.js
async function openSession(cwd, given, warn, opening = openAt(cwd)) {
  return { cwd, repository: await opening, given, target: await resolve(TARGET, [given]), warn };
}
async function defaultBranchFile(repository) {
  const defaultBranch = defaultBranchOf(repository);
  const branch = repository.branches.find(({ name }) => name === defaultBranch);
  return branch && settingsFileAt(repository.git, branch.tip, branch.name);
}
async function usualFile({ repository, live }) {
  const { git, top, isSparse } = repository;
  const hosted = live?.job && await (await import("./live-KXZMLMKY.js")).settingsFileForFork(repository, live);
  if (hosted)
    return hosted;
  if (top === void 0)
    return defaultBranchFile(repository);
  const file = usualSettingsFile(top);
  const head = !file && isSparse ? await resolveCommit(git, "HEAD") : void 0;
  return head === void 0 ? file : settingsFileAt(git, head, "HEAD");
}
async function settingsOf(session, find = usualFile) {
  const { cwd, target, given, warn } = session;
  const file = target.config === void 0 ? await find(session) : namedSettingsFile(cwd, target.config);
  const settings = await loadSettings(given, file, warn);
  const pinned = pinnedIn(session);
  return pinned ? { ...settings, baseBranch: pinned.name } : settings;
}
function pinnedIn({ repository, given, live }) {
  const typed = given.get("base-branch")?.[0]?.text.trim();
  const pinned = pinnedBy(repository, typed);
  const isThere = repository.branches.some(({ name, remote }) => remote === pinned?.remote && [pinned?.name, repository.aliases.get(pinned?.name ?? "")].includes(name));
  if (!pinned || isThere || live)
    return pinned;
  if (pinned.remote === "origin")
    return void 0;
  throw new SettingError(`base-branch: there is no branch ${quoted(typed ?? "")}.`, `Run 'git fetch ${pinned.remote}', or name a branch that it has.`);
}
async function withView(session, settings, use) {
  const { repository, target, live, isFix } = session;
  const pinned = pinnedIn(session);
  if (live)
    return (await import("./live-KXZMLMKY.js")).withLiveView(repository, live, { settings, wanted: target.branch, pinned, isFix }, use);
  const asked = branchNamed(repository, target.branch)?.name;
  const views = cloneViews(repository, { settings, pinned, isFix, asked, reads: repository.isBare ? "files" : "clone" });
  try {
    const head = isContested(repository) ? await headNamed(repository, target.branch) : void 0;
    const opened = await (head === void 0 ? views.usual() : views.openedFor(head));
    return await use({
      ...opened,
      openedFor: views.openedFor,
      findSubject: () => subjectIn(opened.repository, opened.view, target.branch)
    });
  } finally {
    views.close();
  }
}

// lib/fix/last-shared.js
var MOST_UPDATES = 100;
function lastSharedTip(graph, { head, log }, { tip, memory }) {
  if (head === tip)
    return tip;
  const updates = memory?.log?.updates.slice(-MOST_UPDATES) ?? [];
  const tipsIn = (some) => some.flatMap(({ before, after }) => [before ?? after, after]);
  const sent = updates.findLastIndex(({ kind }) => kind === "sent");
  const sinceSent = sent < 0 ? tipsIn(updates) : updates.slice(sent).map(({ after }) => after);
  const steps = stepsOf2(head, log);
  const record = memory?.record;
  const known8 = updates.length || !record ? sinceSent : [record.copy];
  return lastBrought(graph, steps, [...known8, tip], record) ?? (sent < 0 ? void 0 : lastBrought(graph, steps, tipsIn(updates), record));
}
function stepsOf2(head, log) {
  const logged = log?.updates.slice(-MOST_UPDATES) ?? [];
  const last = logged.at(-1)?.after;
  const updates = last === head ? logged : [...logged, { kind: "unlogged", before: last, after: head }];
  let returnedTo = Infinity;
  return [...updates.entries()].reverse().map(([at, { kind, isSync, after }]) => {
    const isTakenBack = at > returnedTo;
    const earlier = updates.slice(0, at).findLastIndex((update) => update.after === after);
    if (!isTakenBack && earlier >= 0)
      returnedTo = earlier;
    const isOwn = !isSync && (kind === "commit" || kind === "amend" || kind === "rebase");
    return { isOwn, before: updates[at - 1]?.after, after, isTakenBack };
  });
}
function lastBrought(graph, steps, tips, record) {
  const has = (outer, inner) => {
    const nodes = nodesOf(graph, [outer, inner]);
    const [top, bottom] = [nodes.get(outer), nodes.get(inner)];
    return top !== void 0 && bottom !== void 0 && contains(graph, top, bottom);
  };
  for (const { isOwn, before, after, isTakenBack } of steps) {
    if (isTakenBack && isOwn && tips.includes(after))
      return after;
    if (isTakenBack)
      continue;
    if (record?.takenInto === after && tips.includes(record.copy))
      return record.copy;
    if (tips.includes(after))
      return after;
    const brought = [...new Set(tips)].filter((each) => has(after, each) && !has(before, each));
    const largest = brought.findLast((each) => !brought.some((other) => other !== each && has(other, each)));
    if (largest !== void 0)
      return largest;
  }
  return void 0;
}

// lib/fix/remote-copy.js
function remoteCopyOf(graph, { subject, index, lineage }) {
  const { pushesTo, head } = subject;
  const local = subject.localName ?? subject.branch;
  if (pushesTo === void 0 || pushesTo === "nowhere" || !pushesTo.isSeenInClone || local === void 0)
    return { wasHad: false };
  const { remote, name, tip, memory } = pushesTo;
  if (tip === void 0 || tip === head)
    return { wasHad: true };
  const shared = lastSharedTip(graph, { head, log: index.localLogOf?.(local) }, { tip, memory });
  if (shared === tip)
    return { wasHad: true };
  if (graph.nodeIfAny(tip) === void 0)
    return { wasHad: false };
  const parents = lineage.choice.candidates.slice(0, 1).map((parent) => parent.tip);
  const known8 = shared !== void 0 && graph.nodeIfAny(shared) !== void 0 ? [shared] : [];
  const commits = commitsBeyond(graph, tip, [head, ...known8, ...parents]);
  const removed = known8.flatMap((id) => commitsBeyond(graph, id, [tip, ...parents]));
  if (!commits.length && !removed.length)
    return { wasHad: true };
  const hasDiverged = !contains(graph, graph.node(tip), graph.node(head));
  return { wasHad: false, unseen: { name: `${remote}/${name}`, commits, removed, hasDiverged } };
}
function commitsBeyond(graph, tip, [first = tip, ...others]) {
  const node = graph.node(tip);
  let commits = [...sidesOf(graph, node, graph.node(first)).own];
  for (const other of others) {
    const lacked = new Set(commits.length ? compare(graph, node, graph.node(other)).own : []);
    commits = commits.filter(({ id }) => lacked.has(graph.node(id)));
  }
  return commits;
}

// lib/gate/divergence.js
function statusOf(graph, tip, { own, behind, mergeBases }) {
  if (!mergeBases.length)
    return "unrelated";
  if (!own.length)
    return "contained";
  if (behind)
    return "behind";
  const isOwn = new Set(own);
  const sitsOnTip = (node) => graph.parents(node).every((parent, at) => isOwn.has(parent) || parent === tip && at === 0);
  return own.every(sitsOnTip) ? "rebased" : "merged-in";
}
function measure(graph, headId, parent) {
  const [head, tip] = [graph.node(headId), graph.node(parent.tip)];
  const comparison = compare(graph, head, tip);
  const sides = sidesOf(graph, head, tip);
  const { ownLine, fork } = sides;
  const missingLine = once(() => comparison.missingLine.map((node) => graph.commit(node)));
  const mergesOfParent = once(() => sides.own.filter(bringsInParent(graph, comparison.own, fork === void 0 ? void 0 : graph.node(fork))));
  return {
    parent,
    status: statusOf(graph, tip, comparison),
    mergeBases: comparison.mergeBases.map((node) => graph.id(node)),
    ahead: comparison.own.length,
    behind: comparison.behind,
    ownLine,
    fork,
    get own() {
      return sides.own;
    },
    get arrivals() {
      return sides.arrivals;
    },
    get arrivalLine() {
      return sides.arrivalLine;
    },
    get missingLine() {
      return missingLine();
    },
    get mergesOfParent() {
      return mergesOfParent();
    }
  };
}
function bringsInParent(graph, own, fork) {
  const isOwn = new Set(own);
  const touchesElsewhere = /* @__PURE__ */ new Set();
  const merges = /* @__PURE__ */ new Set();
  for (const node of own.toReversed()) {
    const [first, ...merged] = graph.parents(node);
    const inherited = first !== void 0 && (isOwn.has(first) ? touchesElsewhere.has(first) : first !== fork);
    const bringsIn = merged.some((parent) => !isOwn.has(parent) || !inherited && touchesElsewhere.has(parent));
    if (bringsIn)
      merges.add(graph.id(node));
    if (bringsIn || inherited)
      touchesElsewhere.add(node);
  }
  return ({ id }) => merges.has(id);
}
function asBeforeMerge(graph, { head, pull }, now) {
  if (!pull?.closed?.isMerged || now.status !== "contained")
    return now;
  const merge = mergeOf(graph, graph.node(head), graph.node(now.parent.tip));
  const before = merge === void 0 ? pull.closed.baseTip : graph.commit(merge).parents[0];
  if (before === void 0 || graph.nodeIfAny(before) === void 0)
    return now;
  const { mergeBases, ahead, own, ownLine } = measure(graph, head, { ...now.parent, tip: before });
  return { ...now, mergeBases, ahead, own, ownLine };
}

// lib/gate/last-success.js
function lastSuccess(graph, head, successes) {
  for (let page = 0; ; page++) {
    const commits = successes(page);
    if (commits === "unknown")
      return commits;
    if (commits === "no more")
      return "none";
    const newest = commits.length ? newestAmong(graph, graph.node(head), new Set(commits)) : void 0;
    if (newest !== void 0)
      return newest;
  }
}
function newestAmong(graph, head, commits) {
  const isAmong = (node) => commits.has(graph.id(node));
  const reached = /* @__PURE__ */ new Set([head]);
  for (const node of reached) {
    if (isAmong(node))
      return compare(graph, head, node).own.find(isAmong) ?? node;
    for (const parent of graph.parents(node))
      reached.add(parent);
  }
  demand([...reached].filter((node) => !graph.isRead(node)).map((node) => graph.want(node)));
  return void 0;
}

// lib/gate/diff-base.js
function diffBaseOf(graph, traced) {
  const { subject, lineage } = traced;
  const { before, head, successes } = subject;
  if (lineage.isLongLived && !subject.asPullRequest) {
    if (successes)
      return sinceLastSuccess(graph, head, successes);
    if (before === void 0)
      return { because: "it is a long-lived branch, and this run is not for a push to it" };
    if (!isZeroId(before))
      return sincePush(graph, head, before);
  }
  const [likeliest, ...others] = lineage.divergences;
  if (!likeliest)
    return { because: "it has no parent" };
  const first = whereOwnCommitsBegin(graph, likeliest, traced);
  const { commit } = first;
  if (commit === void 0)
    return first;
  const isAgreed = others.every((other) => mayBeginAt(graph, commit, other, traced) && whereOwnCommitsBegin(graph, other, traced).commit === commit);
  return isAgreed ? first : { because: "the parent is ambiguous" };
}
function mayBeginAt(graph, commit, { own, ownLine, parent }, traced) {
  const beneath = withAncestorsAmong(own, [commit]);
  const shared = ownLine.filter(({ id }) => beneath.has(id));
  return !isPlainlyOutstanding(graph, traced.index, { heads: [headOfSubject(traced.subject)], shared, parent });
}
function sinceLastSuccess(graph, head, successes) {
  const found = lastSuccess(graph, head, successes);
  if (found === "unknown")
    return { because: "this workflow's runs could not be read" };
  if (found === "none")
    return { because: "this workflow has succeeded for no commit that the branch has" };
  return { commit: graph.id(found), because: "that is the newest one for which this workflow succeeded" };
}
function sincePush(graph, head, before) {
  const [node, old] = [graph.node(head), graph.nodeIfAny(before)];
  if (old === void 0)
    return { because: "the tip before the push is no longer to be had" };
  if (contains(graph, node, old))
    return { commit: before, because: "that was the tip before the push" };
  const [base, another] = compare(graph, node, old).mergeBases;
  if (base === node)
    return { because: "the push only took commits away" };
  if (base === void 0 || another !== void 0)
    return { because: "the push was forced, and has no one merge base with the tip before it" };
  return { commit: graph.id(base), because: "the push was forced, and that is its merge base with the tip before it" };
}
function whereOwnCommitsBegin(graph, now, traced) {
  const { subject, lineage, index } = traced;
  const isMerged = ownershipAgainst(graph, now, traced).isMerged;
  const tip = isMerged ? tipBeforeLanding(graph, now, traced) : now.parent.tip;
  if (tip === void 0)
    return { because: "it has been merged, and the parent does not show where it began" };
  const branch = { ...now.parent, tip };
  const { own, mergeBases } = tip === now.parent.tip ? now : measure(graph, subject.head, branch);
  const [mergeBase, another] = mergeBases;
  if (mergeBase === void 0)
    return { because: "it shares no history with its parent" };
  if (another !== void 0)
    return { because: "it has several merge bases with its parent" };
  const parent = { branch, isTopic: isTopicIn(traced, branch.name) };
  const { whose } = lineage.isLongLived ? ALL_OWN : whoseCommits(graph, index, headOfSubject(subject), parent);
  const lowerLayers = landedTogether(graph, own, now, traced);
  const isOthers = (id) => {
    if (lowerLayers.has(id))
      return true;
    const found = whose.get(id);
    return isStale(found) && !(isMerged && found.kind === "landed" && found.isPick && found.of === void 0);
  };
  const bottom = bottomOf(own, isOthers);
  const isInDoubt = ([id, found]) => found.kind === "own" ? found.doubt === "alike" || found.doubt === "unread" || found.doubt === "maybe-landed" : found.kind === "replaced" && !bottom.has(id);
  if ([...whose].some(isInDoubt))
    return { because: "no one commit parts its own commits from its parent's old ones for certain" };
  const commit = startOfOwn(graph, own, mergeBase, isOthers);
  return {
    commit,
    because: commit === mergeBase ? "that is where it left its parent" : "its own commits begin there, above its parent's old ones"
  };
}
function landedTogether(graph, own, { parent }, traced) {
  const { subject, index } = traced;
  const closed = subject.pull?.closed;
  const beneath = own.map(({ id }) => id).filter((id) => id !== subject.head);
  if (!closed?.isMerged || !beneath.length)
    return /* @__PURE__ */ new Set();
  const merge = mergeOf(graph, graph.node(subject.head), graph.node(parent.tip));
  const landedAs = [closed.mergeCommit ?? [], merge === void 0 ? [] : graph.id(merge)].flat();
  const tips = beneath.filter((id) => id === closed.baseTip);
  for (; ; ) {
    const lower = withAncestorsAmong(own, tips);
    const commit = beneath.findLast((id) => !lower.has(id));
    const pulls = commit === void 0 ? [] : index.mergedPullsWith?.({ commit, landedAs }) ?? [];
    const heads = pulls.map(({ head }) => head).filter((id) => beneath.includes(id) && !lower.has(id));
    if (!heads.length)
      return lower;
    tips.push(...heads);
  }
}
function tipBeforeLanding(graph, { parent, status, ownLine }, traced) {
  const { head, pull } = traced.subject;
  const before = (id) => {
    const node = id === void 0 ? void 0 : graph.nodeIfAny(id);
    return node === void 0 ? void 0 : graph.commit(node).parents[0];
  };
  if (status === "contained") {
    const merge = mergeOf(graph, graph.node(head), graph.node(parent.tip));
    const baseTip = pull?.closed?.baseTip;
    return merge !== void 0 ? before(graph.id(merge)) : baseTip !== void 0 && graph.nodeIfAny(baseTip) !== void 0 ? baseTip : void 0;
  }
  if (pull?.closed)
    return before(pull.closed.mergeCommit) ?? parent.tip;
  const { whose } = whoseCommits(graph, traced.index, headOfSubject(traced.subject), {
    branch: parent,
    isTopic: isTopicIn(traced, parent.name)
  });
  return before(ownLine.map(({ id }) => whose.get(id)).find(isStale)?.by);
}

// lib/parent/flow.js
var SEARCH_DEPTH = 100;
var FOLLOWER = { commits: 10, landings: 2 };
var TRUNK_LAG = { seconds: 14 * DAY, landings: 10, landingsPerCommit: 5 };
var RETIRED_AFTER = 90 * DAY;
var isTrunk = ({ name, isDefault }) => isDefault || isDevelopmentName(name);
var isEstablished = ({ name }, { index }) => index.isLongLived(name) || isProductVersionName(name);
function isOnOwnLine(graph, branch, node) {
  const lines = linesOf(graph);
  return lines.has(branch.tip, node) || ownLinesOf(graph, branch, node).some((tip) => lines.has(tip, node));
}
function partingAfter(graph, fork, tip, other) {
  const lines = linesOf(graph);
  const parting = lines.lastShared(tip, other);
  if (parting === void 0 || lines.has(fork, parting))
    return void 0;
  return lines.has(parting, fork) || graph.time(parting) > graph.time(fork) ? parting : void 0;
}
function activitySince(graph, end, { name, tip }, depth = SEARCH_DEPTH) {
  const activity = { commits: 0, landings: 0 };
  for (let node = tip; node !== end && activity.commits < depth; node = graph.firstParent(node) ?? end) {
    activity.commits++;
    if (landedOn(graph, node, name) !== void 0)
      activity.landings++;
  }
  return activity;
}
var hasLongStoodStill = (graph, trunk, leader) => graph.time(leader.tip) - graph.time(trunk.tip) >= TRUNK_LAG.seconds;
function isOutrun(trunk, leader, context) {
  const { graph } = context;
  if (!isTrunk(trunk))
    return false;
  const isAtFork = trunk.tip === leader.fork && leader.isForkOnOwnLine;
  const parting = isAtFork ? trunk.tip : partingAfter(graph, trunk.fork, trunk.tip, leader.tip);
  if (parting === void 0)
    return false;
  const isChannel = isEstablished(leader, context) && !isReleaseName(leader.name);
  if (!(isChannel && parting === trunk.tip) && !hasLongStoodStill(graph, trunk, leader))
    return false;
  const { landings } = activitySince(graph, parting, leader);
  const { commits } = activitySince(graph, parting, trunk);
  return landings >= Math.max(TRUNK_LAG.landings, TRUNK_LAG.landingsPerCommit * commits);
}
function onlyFollows(branch, leader, context) {
  const { graph, tips } = context;
  const parting = branch.fork === leader.fork ? partingAfter(graph, branch.fork, branch.tip, leader.tip) : void 0;
  if (parting === void 0)
    return false;
  const isMergedBack = () => tips.reach.has(leader.tip, branch.tip);
  if (isTrunk(branch)) {
    const isSettled = isEstablished(leader, context) && hasLongStoodStill(graph, branch, leader);
    return isSettled && isOutrun(branch, leader, context) && isMergedBack();
  }
  const own = activitySince(graph, parting, branch, FOLLOWER.commits + 1);
  if (own.commits > FOLLOWER.commits || own.landings > FOLLOWER.landings)
    return false;
  if (activitySince(graph, parting, leader).landings < Math.max(own.landings, 1))
    return false;
  return own.landings === 0 || !isReleaseName(branch.name) && isMergedBack();
}
function wasCutLater(branch, senior, context) {
  const { graph } = context;
  if (!isTrunk(senior) && (isEstablished(branch, context) || !isEstablished(senior, context)))
    return false;
  const partings = ownLinesOf(graph, senior, senior.fork).map((tip) => partingAfter(graph, senior.fork, tip, branch.tip));
  if (partings.every((parting) => parting === void 0))
    return false;
  const hasAllOfIt = partings[0] === senior.tip;
  if (isTrunk(branch))
    return !branch.isDefault && !hasAllOfIt;
  if (wasTrunkBefore(branch, senior, context) || isOutrun(senior, branch, context))
    return false;
  return !hasAllOfIt || isReleaseName(branch.name) || activitySince(graph, senior.tip, branch).landings === 0;
}
var wasTrunkBefore = (branch, trunk, { graph }) => trunk.isDefault && isReleaseName(trunk.name) && (isTrunkName(branch.name) || isLaterVersion(trunk.name, branch.name)) && partingAfter(graph, trunk.fork, trunk.tip, branch.tip) !== void 0;
var isRetiredInto = (branch, successor, { graph, tips }) => branch.tip !== branch.fork && !isTrunk(branch) && graph.time(successor.tip) - graph.time(branch.tip) > RETIRED_AFTER && tips.reach.has(successor.tip, branch.tip);

// lib/parent/nearby.js
var LONGEST_TOPIC = 100;
var MONTH = 30 * DAY;
var isLive = (graph, { tip, isDefault }, horizon) => isDefault || graph.time(tip) >= horizon;
var liveAmong = (graph, branches, horizon) => branches.filter((branch) => isLive(graph, branch, horizon));
var isNear = (graph, branch, { horizon, distanceOf }) => isLive(graph, branch, horizon) && distanceOf(branch.tip) < Infinity;
function findNearby(search) {
  const { graph, head, topics } = search;
  const reached = reachLongLived(search);
  const promoted = new Set(longLivedByHistory(search, reached));
  const headLooksLongLived = promoted.delete(head);
  const lines = promoted.size ? topics.filter((each) => promoted.has(each)) : [];
  const longLived = [...search.longLived, ...lines.map((each) => ({ ...each, isLongLived: true }))];
  const { line, horizon, distanceOf } = reachOwnLine(search, reached, longLived);
  return {
    line,
    horizon,
    distanceOf,
    topics: promoted.size ? topics.without((each) => promoted.has(each)) : topics,
    longLived: liveAmong(graph, longLived, horizon),
    headLooksLongLived
  };
}
function stretchOf({ graph, head, tips }, length) {
  const line = firstParentLine(graph, head.tip, length).filter((node) => graph.isRead(node));
  const last = line.at(-1) ?? head.tip;
  const isWhole = line.length < length && graph.firstParent(last) === void 0;
  return { line, horizon: isWhole ? -Infinity : horizonOf(graph, line), distanceOf: tips.reach.along(line) };
}
var lastOf = ({ head }, { line }) => line.at(-1) ?? head.tip;
function settled({ graph, longLived, topics }, stretch) {
  if (graph.isComplete)
    return stretch;
  const live = [
    ...liveAmong(graph, longLived, stretch.horizon),
    ...topics.filter((each) => isLive(graph, each, stretch.horizon))
  ];
  settle(graph, live.map(({ tip }) => tip), stretch.line, stretch.horizon);
  return stretch;
}
function reachLongLived(search) {
  const { graph, head } = search;
  for (let length = SHAPE_DEPTH; ; length *= 2) {
    const wide = stretchOf(search, length);
    const shortest = shortestReaching(search, wide);
    if (shortest)
      return settled(search, stretchOf(search, shortest));
    settled(search, wide);
    if (wide.line.length < length) {
      const unread = graph.parents(lastOf(search, wide)).slice(0, 1);
      demand(unread.map((node) => graph.want(node)));
      return wide;
    }
    if (longLivedByHistory(search, wide).some((each) => each !== head))
      return wide;
  }
}
function shortestReaching({ graph, longLived }, { line, distanceOf }) {
  const nearest = longLived.map(({ tip }) => distanceOf(tip));
  let horizon = Infinity;
  const at = line.findIndex((node, position) => {
    horizon = Math.min(horizon, horizonOf(graph, [node]));
    return longLived.some((branch, each) => (nearest[each] ?? Infinity) <= position && isLive(graph, branch, horizon));
  });
  return at < 0 ? void 0 : at + 1;
}
function reachOwnLine(search, reached, longLived) {
  const { graph } = search;
  const lines = linesOf(graph);
  let stretch = reached;
  while (stretch.line.length < reached.line.length + LONGEST_TOPIC) {
    const last = lastOf(search, stretch);
    const next = graph.firstParent(last);
    const isOnALine = liveAmong(graph, longLived, stretch.horizon).some(({ tip }) => lines.has(tip, last));
    if (isOnALine || next === void 0 || isLandingAt(graph, last))
      break;
    graph.commit(next);
    stretch = settled(search, stretchOf(search, stretch.line.length + 1));
  }
  return stretch;
}
function longLivedByHistory(search, stretch) {
  const { graph, head, tips, longLived, topics } = search;
  const lines = linesOf(graph);
  const last = lastOf(search, stretch);
  const lackedBy = (holders) => {
    const isHeld = tips.reach.heldBy(holders);
    return (node) => (lines.has(node, last) || graph.time(node) > graph.time(last)) && !isHeld(node);
  };
  const isUnpublished = lackedBy(liveAmong(graph, longLived, stretch.horizon));
  const withHead = (branches) => [
    head,
    ...branches.filter((each) => isNear(graph, each, stretch))
  ];
  const trunk = longLived.find(({ isDefault }) => isDefault)?.tip;
  const landingOf2 = newestLandingsBeyond(graph, trunk);
  const since = Math.floor(stretch.horizon / MONTH) * MONTH;
  const withLanding = topics.ofKind(`landing beyond ${trunk} since ${since}`, ({ tip }) => graph.time(tip) >= since && landingOf2(tip) >= 0).filter(({ tip }) => isUnpublished(landingOf2(tip)));
  const takers = takingPullRequests(graph, withHead(withLanding), isUnpublished);
  if (!tips.inSeries.size)
    return takers;
  const isOffDefault = lackedBy(longLived.filter(({ isDefault }) => isDefault));
  const isVersion = ({ name }) => tips.inSeries.has(name);
  const versions = withHead(topics.ofKind("version", isVersion)).filter(isVersion);
  return [...takers, ...versions.filter((each) => isMaintained(graph, each, isOffDefault))];
}

// lib/parent/rewrites.js
var isNoRelease = ({ name, isDefault }) => isDefault || !isReleaseName(name);
function findRewrites(graph, nearby, tips) {
  const { line, topics, longLived, distanceOf } = nearby;
  const rewrites = /* @__PURE__ */ new Map();
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
  const lines = linesOf(graph);
  const trunks = longLived.filter(isNoRelease);
  const isOnALine = (node) => trunks.some(({ tip }) => lines.has(tip, node)) || topics.through([node]).length > 0;
  const positionOf = copiesOf(graph, line.slice(0, base), isOnALine);
  if (!positionOf.size)
    return rewrites;
  const allCopies = [...positionOf.keys()].sort((a, b) => b - a);
  const hasCopy = (tip) => allCopies.some((copy) => lines.has(tip, copy));
  const restsOnLowerLayer = askedOnce((copy) => topics.through([graph.firstParent(copy) ?? copy]).some(({ tip }) => !lines.has(tip, copy) && (distanceOf(tip) < base || hasCopy(tip))));
  for (const branch of [...trunks, ...topics.through(allCopies).filter(isNoRelease)]) {
    const { tip, isDefault } = branch;
    if (!hasCopy(tip) || !isNear(graph, branch, nearby))
      continue;
    const shared = distanceOf(tip);
    if (shared > base)
      continue;
    const oldest = allCopies.findLast((copy2) => lines.has(tip, copy2) && (positionOf.get(copy2) ?? Infinity) < shared);
    const start = isDefault ? lines.firstApart(tip, line[shared] ?? tip) : firstOwnCommit(graph, nearby, tips, branch);
    if (start === void 0)
      continue;
    const first = !branch.isLongLived && oldest !== void 0 && restsOnLowerLayer(oldest) ? oldest : start;
    const copies = allCopies.filter((copy2) => lines.has(tip, copy2) && lines.has(copy2, first) && (positionOf.get(copy2) ?? Infinity) < shared);
    const distance = Math.min(...copies.map((node) => positionOf.get(node) ?? Infinity));
    const [copy] = copies;
    if (copy === void 0 || !isDefault && copies.at(-1) !== first)
      continue;
    const beneath = line.slice(distance, shared).filter((node) => !graph.isMerge(node));
    if (2 * copies.length > beneath.length)
      rewrites.set(branch, { distance, copy });
  }
  return rewrites;
}
function copiesOf(graph, line, counts) {
  const positions = /* @__PURE__ */ new Map();
  const withCopy = /* @__PURE__ */ new Map();
  for (const [position, node] of line.entries()) {
    const { authoredAt, committedAt } = graph.commit(node);
    if (graph.authoredAt(authoredAt).some((other) => graph.time(other) > committedAt && counts(other)))
      withCopy.set(graph.commit(node), position);
  }
  const onLine = new Set(withCopy.size ? line : []);
  for (const second of new Set([...withCopy.keys()].map(({ authoredAt }) => authoredAt))) {
    const sameSecond = graph.authoredAt(second);
    const ours = sameSecond.filter((node) => onLine.has(node)).map((node) => graph.commit(node));
    const others = sameSecond.filter((node) => !onLine.has(node)).map((node) => graph.commit(node));
    for (const [copy, original] of originalsAmong(others, ours)) {
      const position = withCopy.get(original);
      if (position !== void 0)
        positions.set(graph.node(copy.id), position);
    }
  }
  return positions;
}
function firstOwnCommit(graph, nearby, tips, branch) {
  const { line, longLived, distanceOf } = nearby;
  const heldBy = (branches) => tips.reach.heldBy(branches.filter(({ name }) => name !== branch.name));
  const isPublished = heldBy(longLived);
  const fork = line[distanceOf(branch.tip)] ?? branch.tip;
  let first;
  let foundation = branch.tip;
  while (foundation !== void 0 && foundation > fork && !isPublished(foundation)) {
    first = foundation;
    foundation = graph.firstParent(foundation);
  }
  if (foundation === void 0 || foundation <= fork)
    return first;
  const base = Math.min(...longLived.map(({ tip }) => distanceOf(tip)));
  const bases = longLived.filter(({ tip }) => distanceOf(tip) === base);
  const trunks = bases.filter(isNoRelease);
  return heldBy(trunks.length ? trunks : bases)(foundation) ? first : void 0;
}

// lib/parent/fork-points.js
function candidatesOf(context) {
  const { graph, nearby, tips } = context;
  const { line, distanceOf } = nearby;
  const lines = linesOf(graph);
  const lineDistanceOf = (tip) => firstPosition(line, tip, lines);
  const rewrites = findRewrites(graph, nearby, tips);
  const longLived = nearby.longLived.filter(({ tip }) => distanceOf(tip) < Infinity);
  const origin = Math.min(...longLived.map(({ tip }) => lineDistanceOf(tip)));
  const beforeTakingIn = (tip, distance) => {
    if (distance >= origin || origin === Infinity)
      return distance;
    const began = Math.min(origin, lineDistanceOf(tip));
    return line.slice(distance, began).some((node) => isLandingAt(graph, node)) ? distance : began;
  };
  const landedAt = Math.min(...longLived.filter(({ name, tip }) => beforeTakingIn(tip, distanceOf(tip)) > distanceOf(tip) && !isEnvironmentName(name)).map(({ tip }) => distanceOf(tip)));
  const branches = [...longLived, ...topicsThatMatter(context, longLived, origin, rewrites)].sort(byName);
  return branches.map((each) => {
    const { name, branch, tip, isDefault, isLongLived, preference } = each;
    const distance = distanceOf(tip);
    const rewrite = rewrites.get(each);
    const left = beforeTakingIn(tip, distance);
    const leftAt = rewrite?.distance ?? (left >= landedAt ? Math.max(left, origin) : left);
    const fork = rewrite?.copy ?? line[leftAt] ?? tip;
    return {
      name,
      branch,
      tip,
      isDefault,
      isLongLived,
      preference,
      distance,
      leftAt,
      fork,
      isForkOnOwnLine: lines.has(tip, fork),
      wasRewritten: rewrite !== void 0
    };
  });
}
function topicsThatMatter({ graph, nearby, tips, name }, longLived, origin, rewrites) {
  const { line, topics, distanceOf } = nearby;
  const base = Math.min(line.length, ...longLived.map(({ tip }) => distanceOf(tip)));
  const firstOwn = line[Math.min(origin, line.length) - 1];
  const merged = line.slice(0, origin).flatMap((node) => graph.parents(node).slice(1));
  const isPublished = tips.reach.heldBy(longLived);
  const unpublished = [...firstOwn === void 0 ? [] : [firstOwn], ...merged.filter((node) => !isPublished(node))];
  const preference = Math.max(...longLived.map((each) => each.preference));
  const first = topics.find((each) => distanceOf(each.tip) === Math.max(base, 1) && isNear(graph, each, nearby) && !isBackupName(each.name, name) && !tips.stackedOn.get(name)?.has(each.name));
  const isAhead = ({ tip, preference: own }) => own < preference || distanceOf(tip) < base;
  const found = [
    ...first ? [first] : [],
    // For a head that has been merged, no topic is nearer, and a tree has hundreds of those.
    ...base > 0 || preference > 0 ? topics.filter(isAhead) : [],
    ...topics.through(unpublished),
    ...[...rewrites.keys()].filter(({ isLongLived }) => !isLongLived)
  ];
  return [...new Set(found)].filter((topic) => isNear(graph, topic, nearby));
}

// lib/parent/stacks.js
var headSinceFork = ({ leftAt }, { nearby }) => nearby.line.slice(0, leftAt);
function hasLandings(graph, nodes) {
  const topics = nodes.filter((node) => isLandingAt(graph, node)).map((node) => landedTopic(graph.commit(node))?.from);
  return topics.includes(void 0) || new Set(topics).size > 1;
}
var takesLandings = ({ tip, fork, isForkOnOwnLine }, { graph }) => isForkOnOwnLine && hasLandings(graph, firstParentLine(graph, tip, Infinity, fork + 1));
function isStackedOn(topic, lower, { graph, tips }) {
  const lines = linesOf(graph);
  if (lower.tip !== topic.tip && (lower.tip === topic.fork || lines.has(topic.tip, lower.tip)))
    return true;
  const isShared = (merge) => lines.has(merge, lower.fork) && lines.has(topic.tip, merge) && lines.has(lower.tip, merge);
  return tips.stackedOn.get(lower.name)?.has(topic.name) || mergesInto(graph, lower.name, lower.fork).some(isShared);
}
function mergesAfter(graph, name, tip, fork) {
  const lines = linesOf(graph);
  return mergesOf(graph, name, fork).filter((merge) => merge !== fork && lines.has(tip, merge) && lines.has(merge, fork));
}
var mergesByHead = ({ name, fork }, { graph, nearby }) => mergesAfter(graph, name, nearby.line[0] ?? fork, fork);
function firstAfterFork(graph, { tip, fork, isForkOnOwnLine }) {
  const first = isForkOnOwnLine ? linesOf(graph).firstApart(tip, fork) : void 0;
  return first === void 0 ? void 0 : graph.commit(first);
}
function holdsEarlierVersion(topic, context) {
  const { graph } = context;
  const first = topic.wasRewritten ? void 0 : firstAfterFork(graph, topic);
  return first !== void 0 && headSinceFork(topic, context).some((node) => isLaterCopy(graph.commit(node), first));
}
function isBypassed(topic, context) {
  const { graph, nearby, tips } = context;
  const merged = headSinceFork(topic, context).flatMap((node) => graph.parents(node).slice(1));
  const isNewToTopic = (node) => graph.commit(node).committedAt >= nearby.horizon && tips.reach.heldBy(nearby.longLived)(node) && !tips.reach.has(topic.tip, node);
  return !topic.wasRewritten && !mergesByHead(topic, context).length && merged.some(isNewToTopic);
}
function isChild(topic, base, context) {
  const { graph, name, tips } = context;
  if (topic.distance === 0 || topic.leftAt === 0)
    return true;
  if (name !== "" && (isBackupName(topic.name, name) || tips.stackedOn.get(name)?.has(topic.name)))
    return true;
  if (topic.leftAt >= base || topic.tip === topic.fork)
    return false;
  const takesTheWork = hasLandings(graph, headSinceFork(topic, context)) && !takesLandings(topic, context);
  return takesTheWork || holdsEarlierVersion(topic, context);
}
var isKnownBase = (topic, context) => takesLandings(topic, context) || context.index.basesBelow(topic.name).length > 0;
function isProbablyChild(topic, base, context) {
  const { graph, nearby, name } = context;
  if (topic.wasRewritten || isKnownBase(topic, context))
    return false;
  const own = headSinceFork(topic, context);
  const updates = mergesByHead(topic, context);
  if (updates.length)
    return own.length === 1 && graph.parents(own[0] ?? topic.fork)[1] === topic.tip;
  if (mergesAfter(graph, name, topic.tip, topic.fork).length)
    return true;
  const shared = nearby.line.slice(topic.leftAt, base);
  const hasMergeInto = (branch, nodes) => mergesInto(graph, branch, nodes.at(-1) ?? graph.size).some((merge) => nodes.includes(merge));
  if (hasMergeInto(name, shared) || hasMergeInto(topic.name, own))
    return true;
  if (hasMergeInto(topic.name, shared))
    return false;
  if (isBypassed(topic, context))
    return true;
  const { author } = graph.commit(topic.fork);
  const theirs = firstAfterFork(graph, topic);
  return theirs !== void 0 && theirs.author !== author && graph.commit(own.at(-1) ?? topic.fork).author === author;
}
function isDoubtfulTopic(topic, context) {
  const { graph, nearby } = context;
  if (topic.isLongLived || isKnownBase(topic, context))
    return false;
  const updates = mergesByHead(topic, context);
  if (updates.length > 1 || updates.some((merge) => graph.parents(merge)[1] !== topic.tip))
    return false;
  if (topic.tip !== topic.fork || isBypassed(topic, context))
    return true;
  const first = nearby.line[topic.leftAt - 1];
  return first !== void 0 && isMerge(graph.commit(first));
}
function followedTopics(field, winner, context) {
  const { graph, nearby, tips } = context;
  const merged = headSinceFork(winner, context).flatMap((node) => graph.parents(node).slice(1));
  if (merged.length < 2)
    return [];
  const lines = linesOf(graph);
  const isPublished = tips.reach.heldBy(nearby.longLived);
  const unpublished = merged.filter((node) => node > winner.fork && !isPublished(node));
  if (unpublished.length < 2)
    return [];
  const isFollowed = (tip) => unpublished.filter((node) => lines.has(tip, node)).length > 1;
  return field.filter(({ isLongLived, leftAt, tip }) => !isLongLived && leftAt === winner.leftAt && isFollowed(tip));
}

// lib/parent/criteria.js
function least(field, measure2) {
  const scores = field.map(measure2);
  const best = scores.reduce((lowest, score) => Math.min(lowest, score), Infinity);
  return field.filter((_, at) => scores[at] === best);
}
var unbeaten = (field, beats) => field.filter((each) => !field.some((other) => other !== each && beats(other, each)));
var areLongLived = (field) => field.some(({ isLongLived }) => isLongLived);
var mergesSince = (field, { graph, nearby }) => nearby.line.slice(0, field[0]?.leftAt).filter((node) => isMerge(graph.commit(node)));
function lastMerged(field, context) {
  const { graph } = context;
  for (const merge of mergesSince(field, context)) {
    const merged = graph.parents(merge)[1] ?? merge;
    if (field.some(({ fork }) => graph.commit(merged).committedAt < graph.time(fork)))
      continue;
    const sources = field.filter((each) => isOnOwnLine(graph, each, merged));
    const from = namesInMerge(graph.commit(merge))?.from;
    const named = sources.filter(({ name }) => name === from);
    if (named.length)
      return named;
    if (areLongLived(sources))
      return sources;
  }
  return [];
}
function commitsLacked({ tip }, { graph, nearby: { line, horizon } }) {
  const { own } = compareKnown(graph, line[0] ?? tip, tip);
  settle(graph, [tip], own, Math.min(horizon, horizonOf(graph, own)));
  return own.length;
}
var mayBeDevelopmentWork = (branch, field, { name }) => isDevelopmentName(branch.name) && !isHotfixName(name) && field.some(({ isDefault }) => isDefault);
var NEAREST = {
  name: "nearest",
  because: "the branch forked from it most recently",
  keep: (field) => least(field, ({ leftAt }) => leftAt)
};
var CRITERIA = [
  NEAREST,
  {
    name: "listed-first",
    because: "the rule lists it first among those that are equally near",
    keep: (field) => least(field, ({ preference }) => preference)
  },
  {
    name: "long-lived",
    because: "it is long-lived, and no topic is nearer",
    keep: (field) => field.filter(({ isLongLived }) => isLongLived)
  },
  {
    name: "last-merged",
    because: "the branch was last brought up to date with it",
    keep: (field, context) => {
      const sources = lastMerged(field, context);
      return field.filter((each) => sources.includes(each) || mayBeDevelopmentWork(each, sources, context));
    }
  },
  {
    name: "own-line",
    because: "the fork point is on its own line, not merged into it",
    keep: (field, context) => field.filter((each) => isOnOwnLine(context.graph, each, each.fork) || mayBeDevelopmentWork(each, field, context))
  },
  {
    name: "not-deployed-to",
    because: "the others only took these commits in to deploy them",
    keep: (field) => field.filter((each) => !(isEnvironmentName(each.name) && each.distance < each.leftAt))
  },
  {
    name: "takes-the-work",
    because: "pull requests land on it, and the others only follow it",
    keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => onlyFollows(each, other, context)) : field
  },
  {
    name: "there-first",
    because: "the other lines did not exist yet when this branch was started",
    keep: (field, context) => areLongLived(field) ? unbeaten(field, (other, each) => wasCutLater(each, other, context)) : field
  },
  {
    name: "base-of-the-others",
    because: "the others are stacked on it",
    keep: (field, context) => areLongLived(field) ? field : unbeaten(field, (other, each) => isStackedOn(each, other, context))
  },
  {
    name: "kept-up-with",
    because: "the branch has since merged it in",
    keep: (field, context) => {
      const isComparable = field.every(({ distance }) => distance === field[0]?.distance);
      return isComparable && mergesSince(field, context).length ? least(field, (each) => commitsLacked(each, context)) : field;
    }
  },
  {
    name: "takes-pull-requests",
    because: "pull requests land on it",
    keep: (field, context) => field.filter((each) => !each.isLongLived && takesLandings(each, context))
  }
];
var LEANINGS = [
  {
    name: "develop-after-release",
    because: "after a release, work other than a hotfix goes on from there",
    keep: (field, context) => field.filter((each) => mayBeDevelopmentWork(each, field, context) && isMerge(context.graph.commit(each.fork)))
  },
  {
    name: "has-more",
    because: "it has more of the branch's commits",
    keep: (field) => least(field, ({ distance }) => distance)
  },
  {
    name: "outruns-the-trunk",
    because: "pull requests land on it, while the trunk stands still",
    keep: (field, context) => field.filter((each) => field.some((other) => isOutrun(other, each, context)))
  },
  {
    name: "former-trunk",
    because: "the default branch did not exist yet when this branch was started",
    keep: (field, context) => field.filter((each) => field.some((other) => wasTrunkBefore(each, other, context)))
  },
  {
    name: "default",
    because: "it is the default branch",
    keep: (field) => field.filter(({ isDefault }) => isDefault)
  },
  {
    name: "development",
    because: "work is usually cut from it",
    keep: (field) => field.filter(({ name }) => isDevelopmentName(name))
  },
  {
    name: "established",
    because: "only their landings make the others long-lived",
    keep: (field, context) => field.filter((each) => isEstablished(each, context))
  },
  {
    name: "earlier-version",
    because: "later versions are cut from earlier ones",
    keep: (field) => field.filter((each) => each.isLongLived && !field.some((other) => isLaterVersion(each.name, other.name)))
  },
  {
    name: "moved-last",
    because: "it has the newest commit",
    keep: (field, { graph }) => least(field, ({ tip }) => -graph.time(tip))
  }
];

// lib/parent/rank.js
function narrow(field, criteria, context) {
  let result = { kept: field };
  for (const criterion of criteria) {
    if (result.kept.length < 2)
      break;
    const kept = criterion.keep(result.kept, context);
    if (kept.length && kept.length < result.kept.length)
      result = { kept, last: { criterion, before: result.kept } };
  }
  return result;
}
function rank(candidates, context, { isDoubtful, unlikely }) {
  const likely = unlikely?.size ? candidates.filter((each) => !unlikely.has(each)) : candidates;
  const field = likely.length ? likely : candidates;
  const { kept, last } = narrow(field, CRITERIA, context);
  const leaning = narrow(kept, LEANINGS, context);
  const [winner] = leaning.kept;
  if (!winner)
    return void 0;
  const passedOver = field === candidates ? [] : narrow(candidates, CRITERIA, context).kept;
  const fitting = [...leaning.kept, ...kept, ...passedOver, ...followedTopics(field, winner, context)];
  for (let best = kept; best[0] && best.every(isDoubtful); fitting.push(...best)) {
    const { leftAt } = best[0];
    best = narrow(field.filter((each) => each.leftAt > leftAt), CRITERIA, context).kept;
  }
  const decider = (leaning.last ?? last)?.criterion ?? NEAREST;
  const because = decider === NEAREST && winner.wasRewritten ? "the branch grew from an earlier version of it" : decider.because;
  const runnerUp = last?.before.filter((each) => !kept.includes(each)).reduce((best, each) => byPromise(each, best) < 0 ? each : best).branch;
  return { winner, rivals: [...new Set(fitting)].slice(1), because, runnerUp };
}
var byPromise = (a, b) => a.leftAt - b.leftAt || Number(b.isLongLived) - Number(a.isLongLived) || Number(b.isDefault) - Number(a.isDefault);

// lib/parent/topics.js
var Topics = class _Topics {
  shared;
  isLeft;
  constructor(shared, isLeft) {
    this.shared = shared;
    this.isLeft = isLeft;
  }
  static of(graph, all) {
    const index = once(() => linesOf(graph).indexOf(all));
    return new _Topics({ all, through: (node) => index()(node), kinds: /* @__PURE__ */ new Map() }, () => true);
  }
  /** Costs nothing until a topic is looked at. */
  without(isOut) {
    return new _Topics(this.shared, (topic) => this.isLeft(topic) && !isOut(topic));
  }
  /** Like `filter`, for a test that is the same for every head. It is made once, and kept under the name `kind`. */
  ofKind(kind, test) {
    return remembered(this.shared.kinds, kind, () => this.shared.all.filter(test)).filter(this.isLeft);
  }
  filter(test) {
    return this.shared.all.filter((topic) => test(topic) && this.isLeft(topic));
  }
  find(test) {
    return this.shared.all.find((topic) => test(topic) && this.isLeft(topic));
  }
  /** Those that have one of the commits on their first-parent line, in no order. */
  through(nodes) {
    return [...new Set(nodes.flatMap(this.shared.through))].filter(this.isLeft);
  }
};

// lib/parent/tips.js
function byKind(graph, branches) {
  const sorted = branches.toSorted(byName);
  const topics = sorted.filter((each) => !each.isLongLived);
  return { longLived: sorted.filter((each) => each.isLongLived), topics: Topics.of(graph, topics) };
}
var knownNamings = /* @__PURE__ */ new WeakMap();
var namingOf = ({ considered, basesBelow }) => remembered(knownNamings, considered, () => {
  const names = considered.map(({ name }) => name);
  const stackedOn = /* @__PURE__ */ new Map();
  for (const name of names)
    for (const base of basesBelow(name))
      remembered(stackedOn, base, () => /* @__PURE__ */ new Set()).add(name);
  return { inSeries: seriesAmong(names), stackedOn };
});
var known6 = oncePer(() => /* @__PURE__ */ new WeakMap());
function branchTipsOf(graph, index) {
  return remembered(known6(graph), index.considered, () => {
    const all = eligibleFor(graph, { head: "" }, index);
    const named = new Map(all.map((each) => [each.name, each]));
    const tips = all.map(({ tip }) => tip);
    return { ...byKind(graph, all), named, reach: reachOf(graph, tips), ...namingOf(index) };
  });
}

// lib/parent/nearest.js
var known7 = oncePer(() => /* @__PURE__ */ new WeakMap());
function nearestByHistory(graph, subject, index) {
  const answers = remembered(known7(graph), index.considered, () => /* @__PURE__ */ new Map());
  return remembered(answers, `${subject.head} ${ownNameOf(subject) ?? ""}`, () => findNearest(graph, subject, index));
}
function findNearest(graph, subject, index) {
  const name = ownNameOf(subject) ?? "";
  if (name === index.defaultBranch)
    return { candidates: [], near: [], line: [], isLongLived: true };
  const isNamedLongLived = name !== "" && index.isLongLived(name);
  const eligible = withoutOwn(branchTipsOf(graph, index), name);
  const context = gather2(graph, subject, index, isNamedLongLived ? withoutJuniors(eligible, name) : eligible);
  const isLongLived = isNamedLongLived || name !== "" && context.nearby.headLooksLongLived;
  const topics = isLongLived ? Topics.of(graph, []) : context.nearby.topics;
  const near = candidatesOf({ ...context, nearby: { ...context.nearby, topics } });
  const longLived = near.filter((each) => each.isLongLived);
  const candidates = isLongLived ? longLived : withoutChildren(near, context);
  const unlikely = unlikelyAmong(candidates, context);
  const isDoubtful = (winner) => isLongLived ? !isSenior(winner, name) : isDoubtfulTopic(winner, context);
  const ranking = rank(candidates, context, { isDoubtful, unlikely });
  const origin = ranking?.winner.isLongLived ? ranking : rank(longLived, context, { isDoubtful: () => false, unlikely });
  return { ranking, origin: origin?.winner, candidates, near, line: context.nearby.line, isLongLived };
}
function nearestByRule(graph, subject, index, rule) {
  const eligible = eligibleFor(graph, subject, index, rule).map((each) => rule.parents.texts.includes(each.name) ? { ...each, isLongLived: true } : each);
  const context = gather2(graph, subject, index, byKind(graph, eligible));
  const all = candidatesOf(context);
  const plausible = index.isLongLived(context.name) ? all.filter((each) => each.isLongLived) : withoutChildren(all, context);
  return rank(plausible.length ? plausible : all, context, {
    isDoubtful: (winner) => isDoubtfulTopic(winner, context),
    unlikely: unlikelyAmong(plausible, context)
  });
}
function gather2(graph, subject, index, { longLived, topics }) {
  const name = ownNameOf(subject) ?? "";
  const tips = branchTipsOf(graph, index);
  const nearby = findNearby({ graph, head: { name, tip: graph.node(subject.head) }, tips, longLived, topics });
  return { graph, index, tips, name, nearby };
}
var baseAmong = (field) => field.reduce((base, { isLongLived, leftAt }) => isLongLived ? Math.min(base, leftAt) : base, Infinity);
function withoutChildren(field, context) {
  const base = baseAmong(field);
  return field.filter((each) => each.isLongLived || !isChild(each, base, context));
}
function unlikelyAmong(field, context) {
  const base = baseAmong(field);
  const lines = field.filter((each) => each.isLongLived && each.leftAt === base);
  const isRetired = (line) => lines.some((other) => other.preference <= line.preference && isRetiredInto(line, other, context));
  return /* @__PURE__ */ new Set([
    ...lines.filter(isRetired),
    ...field.filter((each) => each.leftAt < base && isProbablyChild(each, base, context))
  ]);
}
function withoutOwn({ longLived, topics, named }, name) {
  const own = named.get(name);
  return { longLived: longLived.filter((each) => each !== own), topics: topics.without((each) => each === own) };
}
function withoutJuniors({ longLived, topics }, name) {
  const isTrunk2 = isTrunkName(name) || isDevelopmentName(name);
  const isLater = isReleaseName(name) ? laterVersionTest(name) : () => false;
  const isJunior = (branch) => {
    if (branch.isDefault || isTrunkName(branch.name))
      return false;
    if (isTrunk2)
      return true;
    return isEnvironmentName(branch.name) ? !isEnvironmentName(name) : isLater(branch.name);
  };
  return {
    longLived: longLived.filter((each) => !isJunior(each)),
    topics: topics.without((each) => isTrunk2 || isLater(each.name))
  };
}
var isSenior = (branch, name) => branch.isDefault || isTrunkName(branch.name) || isDevelopmentName(branch.name) || isLaterVersion(name, branch.name);

// lib/parent/by-reflog.js
var MOST_ASKED = 6;
function askReflogs(graph, index, name, nearest) {
  const { reflogOf } = index;
  const areLogsFree = index.logsKeptBy === "clone";
  const { ranking, near, line } = nearest;
  if (!reflogOf || !ranking)
    return void 0;
  const { winner, rivals } = ranking;
  const unpublished = line.slice(0, nearest.origin?.leftAt);
  const sharesWork = (topic) => !topic.isLongLived && topic.leftAt < unpublished.length && !isDeclaredAbove(index, topic.name, name);
  const isOpenToDoubt = rivals.length > 0 || winner.tip === winner.fork && !index.basesBelow(winner.name).length;
  const topics = areLogsFree ? near.filter(sharesWork) : [winner, ...rivals].filter((each) => isOpenToDoubt && sharesWork(each)).slice(0, MOST_ASKED);
  if (!areLogsFree && !topics.length)
    return void 0;
  const [log] = mapTogether([name, ...topics.map((topic) => topic.name)], reflogOf);
  const orders = new Map(mapTogether(topics, (topic) => {
    const fork = line[topic.leftAt] ?? topic.fork;
    return [topic, cutOrderOf(graph, index, { name, log }, { ...topic, log: reflogOf(topic.name) }, fork)];
  }));
  const children = [winner, ...rivals].filter((each) => orders.get(each)?.kind === "child");
  if (children.length)
    return { kind: "children", names: children.map((child) => child.name) };
  const parents = [...orders].flatMap(([parent, order2]) => order2?.kind === "parent" ? [{ ...order2, parent }] : []);
  const nearer = unpublished.slice(0, Math.min(...parents.map(({ parent }) => parent.leftAt)));
  const shown = [...parents, ...rewrittenParents(graph, index, { name, log }, nearer)];
  const [best, second] = shown.sort((a, b) => a.parent.leftAt - b.parent.leftAt || a.rank - b.rank);
  if (best && best.parent.leftAt <= winner.leftAt) {
    const isTied = second?.parent.leftAt === best.parent.leftAt && second.rank === best.rank;
    const hasUnknownRival = !areLogsFree && [winner, ...rivals].some((each) => each.leftAt === best.parent.leftAt && !orders.get(each));
    const isNews = rivals.length > 0 || best.parent.name !== winner.name;
    return isNews && !isTied && !hasUnknownRival ? best : void 0;
  }
  const order = orders.get(winner);
  if (order?.kind === "copy" || order?.kind === "split")
    return rivals.length ? void 0 : { kind: order.kind };
  return createdFromAmongEquals(index, { name, log }, nearest, ranking);
}
var isDeclaredAbove = (index, topic, name) => index.basesBelow(topic).includes(name);
function createdFromAmongEquals({ createdFrom }, { name, log }, { candidates }, { winner, rivals }) {
  const equals = candidates.filter(({ isLongLived, leftAt }) => isLongLived && leftAt === winner.leftAt);
  if (!log || wasMovedSinceCreation(log) || equals.length < 2 && !rivals.length)
    return void 0;
  const source = createdFrom?.(name);
  const parent = equals.find((each) => each.name === source);
  return parent && (parent !== winner || rivals.length) ? { kind: "parent", parent, because: CREATED_FROM } : void 0;
}
function rewrittenParents(graph, index, head, line) {
  const { reflogOf, localBranches, createdFrom } = index;
  const ids = line.map((node) => graph.id(node));
  const ownFrom = ids.findLastIndex((id) => wasMadeOn(head.log, id));
  if (!reflogOf || !localBranches || ownFrom === ids.length - 1)
    return [];
  const source = head.log && createdFrom?.(head.name);
  const topics = index.considered.filter(({ name }) => name !== head.name && (localBranches.has(name) || name === source) && !index.isLongLived(name) && !isDeclaredAbove(index, name, head.name));
  return mapTogether(topics, (branch) => {
    const log = reflogOf(branch.name);
    const wasItsOwn = (id) => wasMadeOn(log, id) || branch.name === source && wasTipOf(log, id);
    const leftAt = ids.findIndex((id, at) => at > ownFrom && wasItsOwn(id));
    const [fork, tip] = [line[leftAt], graph.node(branch.tip)];
    if (!log || fork === void 0 || contains(graph, tip, fork))
      return [];
    const wasItsOwnWork = (id) => !index.kinds.longLived.some((trunk) => linesOf(graph).has(graph.node(trunk.tip), graph.node(id))) || contains(graph, graph.node(id), tip);
    const asked = { head: ids[0] ?? "", name: head.name };
    const { whose } = whoseCommits(graph, index, asked, { branch, isTopic: true });
    const isReplaced = ids.slice(leftAt).some((id) => {
      const found = whose.get(id);
      return found?.kind === "replaced" && found.of === branch.name && wasItsOwnWork(found.by);
    });
    if (!isReplaced)
      return [];
    const parent = { name: branch.name, branch, tip, isLongLived: false, leftAt };
    const because = "the reflog shows that the branch grew from an earlier version of it";
    return [{ kind: "parent", parent, rank: branch.name === source ? 0.5 : 1.5, because }];
  }).flat();
}

// lib/parent/refine.js
var DOUBTS = {
  copy: "shows that the nearer branch was created as a copy of this one",
  split: "shows that it was split off this branch, if it is no copy"
};
var narrowings = oncePer(() => /* @__PURE__ */ new Map());
function refine(graph, subject, index, rankAmong) {
  const name = subject.localName ?? ownNameOf(subject);
  const log = index.logsKeptBy === "clone" ? "the reflog" : "GitHub's record of pushes";
  const without = (names, passedOver = []) => {
    const considered = remembered(narrowings(index.considered), JSON.stringify(names), () => index.considered.filter((branch) => !names.includes(branch.name)));
    const rest2 = refine(graph, subject, { ...index, considered }, rankAmong);
    return { ...rest2, passedOver: [...passedOver, ...rest2.passedOver] };
  };
  const nearest = rankAmong(index);
  const { ranking } = nearest;
  if (!ranking)
    return { nearest, fitting: [], because: "", passedOver: [] };
  const { winner, rivals, because, runnerUp } = ranking;
  const byHistory = { nearest, fitting: [winner, ...rivals], because, runnerUp, passedOver: [] };
  if (nearest.isLongLived)
    return byHistory;
  const doneAmong = (topics) => mapTogether(topics, (topic) => mergedTopic(graph, subject, index, nearest, topic) ?? []).flat();
  const [answer2] = bothOf(() => name === void 0 ? void 0 : askReflogs(graph, index, name, nearest), () => doneAmong(byHistory.fitting));
  if (answer2?.kind === "children") {
    const rest2 = without(answer2.names);
    const [child, ...more] = answer2.names;
    const children = more.length ? `'${child}' and others, which are nearer, were` : `'${child}', which is nearer, was`;
    return rest2.fitting.length > 1 ? rest2 : { ...rest2, because: `${log} shows that ${children} cut from this branch` };
  }
  const second = answer2?.kind === "parent" && byHistory.fitting.find((each) => each.name !== answer2.parent.name);
  const refined = answer2?.kind === "parent" ? { ...byHistory, fitting: [answer2.parent], because: answer2.because, runnerUp: second ? second.branch : runnerUp } : byHistory;
  const merged = doneAmong(refined.fitting);
  if (merged.length)
    return without(merged.map(({ branch }) => branch.name), merged);
  if (answer2?.kind !== "copy" && answer2?.kind !== "split")
    return refined;
  const rest = without([winner.name]);
  const fitting = answer2.kind === "copy" ? [...rest.fitting, winner] : [winner, ...rest.fitting];
  return { ...rest, fitting, because: `${log} ${DOUBTS[answer2.kind]}` };
}

// lib/parent/choose.js
var IS_DEFAULT_BRANCH = "it is the default branch";
function chooseParent(graph, subject, index, settings) {
  const rule = ruleFor(subject, index, settings);
  const declared = declaredParent(subject, index, settings);
  if (rule)
    checkParentsExist(rule, index);
  const isFree = index.logsKeptBy !== "GitHub" || !declared && !rule;
  const evidence = isFree ? index : { ...index, reflogOf: void 0, mergedPullsWith: void 0 };
  const isTwin = (branch) => merelyPointsAt(index, branch, subject.head);
  const refined = refine(graph, subject, subject.isMoving ? { ...evidence, considered: index.considered.filter((branch) => !isTwin(branch)) } : evidence, (among) => nearestByHistory(graph, subject, among));
  const recorded = declared ? void 0 : recordedParent(graph, subject, index, refined);
  const whyNone = ownNameOf(subject) === index.defaultBranch ? IS_DEFAULT_BRANCH : "it grew from no eligible branch";
  const found = declared ?? recorded?.choice ?? (rule ? ruledParent(graph, subject, index, rule, whyNone) : byHistoryAlone(refined, index, whyNone));
  const mayBeGrafted = !found.candidates.length && !refined.nearest.isLongLived && index.hasReplaceRefs?.();
  const choice = mayBeGrafted ? none(`${found.because}. This clone has replace refs (see 'git replace'), which are ignored here, since the server does not go by them`) : found;
  const passedOver = [...refined.passedOver, ...recorded?.passedOver ?? []].filter(({ branch }, at, all) => all.findIndex((each) => each.branch.name === branch.name) === at);
  const [named] = subject.pull?.closed ? [] : declared?.candidates ?? [];
  const landed = named && landingOf(graph, subject, index, refined, named);
  const landedParent = landed?.isWhole ? landed : void 0;
  return { choice, rule, byHistory: refined.nearest, cutFrom: refined.fitting[0]?.name, passedOver, landedParent };
}
function requireTrunk({ choice: { source }, byHistory: { origin } }, index) {
  const isTrunk2 = origin && !isReleaseName(origin.name) && !isEnvironmentName(origin.name);
  const isNamed = source !== void 0 && source !== "history";
  if (index.missingDefault && !isNamed && !isTrunk2)
    throw index.missingDefault;
}
var certain = (parent, source, because) => ({
  candidates: [parent],
  source,
  confidence: "certain",
  because
});
var none = (because) => ({ candidates: [], because });
function declaredParent(subject, { branches }, { baseBranch }) {
  if (baseBranch !== void 0) {
    const parent2 = requireBranch(branches, baseBranch, "base-branch");
    return parent2.name === ownNameOf(subject) ? none("it is the base-branch itself") : certain(parent2, "input", "base-branch names it");
  }
  if (!subject.pull)
    return void 0;
  const { base, closed } = subject.pull;
  const lastTip = closed?.mergeCommit ?? closed?.baseTip;
  const parent = branches.find(({ name }) => name === base) ?? (lastTip && { name: base, tip: lastTip });
  if (parent)
    return certain(parent, "pull-request", "it is the base of the pull request");
  if (closed)
    return none("the pull request's base is gone");
  throw new HistoryError(`The pull request's base, '${base}', is not among the branches.`, "Restore that branch, or give the pull request another base.");
}
function asFitting(graph, index, { near }, branch) {
  const { name } = branch;
  const isLongLived = index.isLongLived(name) || near.some((each) => each.name === name && each.isLongLived);
  return { name, branch, tip: graph.node(branch.tip), isLongLived, leftAt: Infinity };
}
function landingOf(graph, subject, index, refined, named) {
  const { nearest, passedOver } = refined;
  const seen = passedOver.find(({ branch, isWhole }) => isWhole && branch.name === named.name);
  return seen ?? mergedTopic(graph, subject, index, nearest, asFitting(graph, index, nearest, named));
}
function recordedParent(graph, subject, index, refined) {
  const branch = index.recordedParentOf(subject.localName ?? subject.branch ?? "");
  if (!branch || branch.name === subject.branch)
    return void 0;
  const { nearest } = refined;
  const topic = asFitting(graph, index, nearest, branch);
  const { name, tip } = topic;
  const { origin } = nearest;
  const merged = landingOf(graph, subject, index, refined, branch);
  if (merged)
    return { passedOver: [merged] };
  const wasMerged = origin && !topic.isLongLived && origin.name !== name && mergeOf(graph, tip, origin.tip) !== void 0;
  return wasMerged ? void 0 : { choice: certain(branch, "recorded", "it is recorded as the parent in this clone") };
}
function ruledParent(graph, subject, index, rule, whyNone) {
  if (!rule.parents.hasAny)
    return none("its rule gives it none");
  const [only, ...others] = eligibleFor(graph, subject, index, rule);
  if (!others.length) {
    const isRelated = only && compare(graph, graph.node(subject.head), only.tip).mergeBases.length > 0;
    return isRelated ? certain(only.branch, "rules", "it is the only branch that the rule allows") : none(whyNone);
  }
  const isAllowed = ({ name }) => isAllowedBy(rule, index, name);
  const byHistory = nearestByHistory(graph, subject, index);
  const allowed = { ...index, considered: index.considered.filter(isAllowed) };
  const refined = refine(graph, subject, allowed, (among) => {
    const isLeft = ({ name }) => among.considered.some((branch) => branch.name === name);
    const ranking = nearestByRule(graph, subject, among, rule);
    return {
      ...byHistory,
      ranking,
      near: byHistory.near.filter(isLeft),
      candidates: byHistory.candidates.filter(isLeft)
    };
  });
  return ranked(refined, "rules", whyNone);
}
function byHistoryAlone(refined, { considered, defaultBranch }, whyNone) {
  const isFarther = refined.fitting.length > 0 && !refined.nearest.candidates.some(({ isDefault }) => isDefault) && considered.some(({ name }) => name === defaultBranch);
  return { ...ranked(refined, "history", whyNone), fartherDefault: isFarther ? defaultBranch : void 0 };
}
function ranked({ fitting, because, runnerUp }, source, whyNone) {
  if (!fitting.length)
    return none(whyNone);
  const candidates = fitting.map(({ branch }) => branch);
  return { candidates, source, confidence: candidates.length > 1 ? "ambiguous" : "likely", because, runnerUp };
}

// lib/parent/shared-commit.js
function nearestSharedCommit(graph, head, eligible) {
  if (!eligible.length)
    return void 0;
  const known8 = ancestorsOf(graph, eligible.map(({ tip }) => tip));
  const passed = [];
  const settledSharers = (horizon) => {
    const live = eligible.filter(({ tip, isDefault }) => isDefault || graph.time(tip) >= horizon);
    const tips = live.map(({ tip }) => tip);
    settle(graph, tips, passed, horizon);
    const held = ancestorsOf(graph, tips);
    const node = passed.find((each) => held[each]);
    if (node === void 0)
      return void 0;
    const positionIn2 = earliestContained(graph, [node]);
    const sharers = live.filter(({ tip }) => positionIn2(tip) === 0).sort((a, b) => a.preference - b.preference || byName(a, b));
    return { id: graph.id(node), branches: sharers.map(({ name }) => name) };
  };
  for (const generation of generations(graph, head)) {
    const nearer = generation.some((node) => !graph.isRead(node)) && settledSharers(horizonOf(graph, passed));
    if (nearer)
      return nearer;
    for (const node of generation)
      passed.push(node);
    if (!generation.some((node) => known8[node] || !graph.isRead(node)))
      continue;
    const shared = settledSharers(horizonOf(graph, passed));
    if (shared)
      return shared;
  }
  return settledSharers(-Infinity);
}

// lib/gate/lineage.js
function traceLineage(graph, subject, index, settings) {
  const parentage = chooseParent(graph, subject, index, settings);
  requireTrunk(parentage, index);
  const { choice, rule, byHistory, cutFrom, passedOver, landedParent } = parentage;
  const head = graph.node(subject.head);
  return {
    choice,
    rule,
    divergences: choice.candidates.map((parent) => asBeforeMerge(graph, subject, measure(graph, subject.head, parent))),
    passedOver,
    landedParent,
    origin: byHistory.origin?.branch,
    longLived: new Set(byHistory.candidates.filter(({ isLongLived }) => isLongLived).map(({ name }) => name)),
    isLongLived: byHistory.isLongLived,
    cutFrom,
    wrongCut: wrongCutOf(graph, subject, index, parentage),
    shared: subject.isVerdictOnly ? void 0 : nearestSharedCommit(graph, head, eligibleFor(graph, subject, index, rule))
  };
}
function wrongCutOf(graph, subject, index, parentage) {
  const { rule, byHistory, choice } = parentage;
  const { origin } = byHistory;
  if (!rule?.parents.hasAny || !origin)
    return void 0;
  const isAllowed = (name) => isAllowedBy(rule, index, name);
  if (byHistory.candidates.some((each) => each.isLongLived && isAllowed(each.name) && each.distance <= origin.leftAt))
    return void 0;
  const allowed = choice.candidates.filter(({ name }) => isAllowed(name));
  if (allowed.some(({ tip }) => contains(graph, graph.node(tip), origin.fork)))
    return void 0;
  const head = graph.node(subject.head);
  const ownWork = [...compare(graph, head, origin.tip).own, ...byHistory.line.slice(0, origin.leftAt)];
  const isOwnWork = new Set(ownWork);
  const [parent] = choice.candidates;
  const ahead = parent ? compare(graph, head, graph.node(parent.tip)).own : [];
  return { branch: origin.name, commits: ahead.filter((node) => !isOwnWork.has(node)).map((node) => graph.id(node)) };
}

// lib/gate/exemptions.js
function exemptionFor({ subject, lineage, ownership, index, settings }) {
  const { pull } = subject;
  const name = ownNameOf(subject);
  if (pull?.closed)
    return { because: `the pull request is ${pull.closed.isMerged ? "merged" : "closed"}` };
  if (ownership.isMerged && lineage.divergences[0]?.status !== "contained")
    return { because: "nothing of it is left to merge" };
  if (subject.hasSkipLabel)
    return { because: "the pull request has the skip-label" };
  if (name === void 0)
    return void 0;
  if (settings.exempt.matches(name))
    return { because: "it matches exempt" };
  if (pull && lineage.rule?.mergesInto.matches(pull.base))
    return { because: "its rule lets it be merged there as it stands" };
  if (!subject.asPullRequest)
    return lineage.isLongLived ? { because: "it is a long-lived branch" } : void 0;
  const isDeclared = [index.defaultBranch, "develop", "dev"].includes(name) || settings.longLived.matches(name);
  return isDeclared ? { because: "it is a long-lived branch", baseStillCounts: true } : void 0;
}

// lib/gate/verdict.js
function decide(graph, subjectCase) {
  const { settings, lineage } = subjectCase;
  const requires = (name) => settings.require.some((each) => each === name);
  const exemption = exemptionFor(subjectCase);
  if (exemption) {
    const problem = exemption.baseStillCounts && requires("follows-rules") && checkBase(subjectCase);
    return problem ? { problems: [problem] } : { problems: [], sparedBecause: exemption.because };
  }
  if (lineage.choice.confidence === "ambiguous" && settings.whenAmbiguous === "fail")
    return { problems: [{ kind: "ambiguous", violation: "ambiguous" }] };
  const byCandidate = mapTogether(lineage.divergences, (divergence) => historyProblems(graph, divergence, subjectCase));
  const holding = byCandidate.findIndex((problems) => !problems.length);
  const onHistory = settings.whenAmbiguous === "all" ? byCandidate.flat() : holding >= 0 ? [] : byCandidate[0] ?? [];
  const found = [...onHistory, checkBase(subjectCase) ?? checkCut(subjectCase), checkName(subjectCase)];
  const [likeliest] = lineage.divergences;
  const wasWatched = likeliest?.status === "behind" && (requires("rebased") || requires("up-to-date")) && !byCandidate[0]?.some(({ kind }) => kind === "behind" || kind === "landed-parent");
  return {
    unmatchedPatterns: wasWatched ? unmatchedPatterns(likeliest, subjectCase) : void 0,
    problems: REQUIREMENTS.filter(requires).flatMap((name) => found.find((problem) => problem?.violation === name) ?? []),
    savedBy: holding > 0 && !onHistory.length ? lineage.divergences[holding]?.parent.name : void 0
  };
}

// lib/runs/ask-ahead.js
var MOST_OWN = 30;
function askAhead(graph, subject, index) {
  if (!index.mergedPullsWith || subject.isVerdictOnly || subject.pull?.closed || index.isLongLived(subject.branch ?? ""))
    return;
  try {
    const branch = likelyParent(graph, subject, index);
    const evidence = { ...index, files: void 0 };
    if (branch)
      whoseCommits(graph, evidence, headOfSubject(subject), { branch, isTopic: !index.isLongLived(branch.name) });
  } catch {
  }
}
function likelyParent(graph, { head, pull }, { considered, defaultBranch }) {
  const isLikely = ({ name }) => pull ? name === pull.base : name === defaultBranch || isDevelopmentName(name);
  const [nearest] = considered.filter(isLikely).map((branch) => ({ branch, own: compareKnown(graph, graph.node(head), graph.node(branch.tip)).own.length })).sort((a, b) => a.own - b.own || Number(b.branch.name === defaultBranch) - Number(a.branch.name === defaultBranch));
  return nearest && nearest.own > 0 && nearest.own <= MOST_OWN ? nearest.branch : void 0;
}

// lib/runs/judge.js
async function judgeFor(subjects, view, settings) {
  checkConsistency(settings);
  const { history } = view;
  const whole = await readBranchIndex(view, settings, subjects);
  const now = Date.now() / 1e3;
  return async (subject, evidence) => {
    const index = evidence ? { ...whole, ...evidence } : whole;
    try {
      const lineage = await history.answer((graph) => {
        try {
          return traceLineage(graph, subject, index, settings);
        } catch (error) {
          if (error instanceof Unread)
            askAhead(graph, subject, index);
          throw error;
        }
      });
      const traced = { subject, lineage, index, settings };
      const isWhole = !subject.isVerdictOnly;
      const [ownership, copy] = await Promise.all([
        history.answer((graph) => ownershipIn(graph, traced)),
        isWhole ? history.answer((graph) => remoteCopyOf(graph, traced)) : { wasHad: false }
      ]);
      const subjectCase = { ...traced, ownership, now };
      const verdict = await history.answer((graph) => decide(graph, subjectCase));
      const [fix, diffBase] = isWhole ? await Promise.all([
        history.answer((graph) => fixFor(graph, subjectCase, verdict, copy, pushOf(subject, copy, settings))),
        subject.skipsDiffBase ? void 0 : history.answer((graph) => diffBaseOf(graph, traced)).catch(unknownBase)
      ]) : [];
      return { kind: "judged", ...traced, ownership, verdict, copy, diffBase, fix };
    } catch (error) {
      if (!(error instanceof GitParentError) || error instanceof UnreachableError)
        throw error;
      return { kind: "undetermined", subject, settings, error };
    }
  };
}
function unknownBase(error) {
  if (!(error instanceof HistoryError))
    throw error;
  return { because: "the history that shows it could not be read" };
}
var lastIndex = /* @__PURE__ */ new WeakMap();
function indexOf(evidence, settings) {
  const last = lastIndex.get(evidence);
  if (last?.settings.ignore === settings.ignore && last.settings.longLived === settings.longLived)
    return last.index;
  const index = indexBranches(evidence, settings);
  lastIndex.set(evidence, { settings, index });
  return index;
}
async function readBranchIndex({ evidence, history }, settings, subjects, depth) {
  const index = indexOf(evidence, settings);
  const tips = index.considered.map(({ tip }) => tip);
  await history.readTips([...subjects.map(({ head }) => head), ...tips], depth);
  const lost = tips.find((tip) => !history.has(tip));
  if (lost)
    throw missingCommit(lost);
  return index;
}

// lib/runs/judge-target.js
function refuseDuringRebase({ repository, target }) {
  const { rebasing: rebasing2 } = repository;
  const isAsked = meansHead(target.branch) || target.branch === rebasing2?.branch;
  if (rebasing2 && isAsked)
    throw new HistoryError(`A rebase${rebasing2.branch === void 0 ? "" : ` of ${quoted(rebasing2.branch)}`} is under way.`, "Finish it with 'git rebase --continue', or give it up with 'git rebase --abort'.");
}
async function judgeTarget(session, settings, isGate = true) {
  try {
    if (isGate)
      refuseDuringRebase(session);
    if (isGate && meansHead(session.target.branch) && isMerging(session.repository))
      session.warn(MERGE_UNDER_WAY);
    return await withView(session, settings, async ({ view, findSubject }) => {
      const subject = await findSubject();
      const judge = await judgeFor([subject], view, settings);
      const result = await judge({ ...subject, skipsDiffBase: session.skipsDiffBase });
      if (result.kind === "undetermined")
        throw result.error;
      return result;
    });
  } catch (error) {
    if (!(error instanceof HistoryError))
      throw error;
    const branch = branchNamed(session.repository, session.target.branch)?.name;
    return { kind: "undetermined", subject: { branch }, settings, error };
  }
}

// lib/settings/options.js
var KEYS = Object.keys({ ...POLICY, ...TARGET });
function layerOfOptions(options) {
  return layerOf(Object.entries(options).map(([key, value]) => {
    if (!KEYS.includes(key))
      refuse({ where: "analyze" }, `${quoted(key)} is not an option.`, didYouMean(key, [...KEYS, "cwd", "fetch"]) || `The options are cwd, fetch, ${KEYS.join(", ")}.`);
    return [kebabCase(key), textOf(value, key, "\n")];
  }));
}
function textOf(value, key, separator) {
  if (value === void 0 || value === null)
    return "";
  if (typeof value === "string" || typeof value === "number")
    return String(value);
  if (Array.isArray(value))
    return value.map((item) => textOf(item, key, separator)).join(separator);
  if (key === "rules" && typeof value === "object" && separator === "\n")
    return Object.entries(value).map(([pattern, parents]) => `${pattern}: ${textOf(parents, key, " ")}`).join("\n");
  return refuse({ where: key }, `a value of type ${typeof value} does not belong here.`, "Give text, a number or an array of text.");
}

// lib/library.js
async function analyze({ cwd = process.cwd(), fetch = false, ...options } = {}) {
  if (typeof fetch !== "boolean")
    refuse({ where: "fetch" }, `a value of type ${typeof fetch} does not belong here.`, "Give true or false.");
  const git = resolve2(cwd) === process.cwd() ? new Git() : new Git().elsewhere(["-C", cwd]);
  const session = await openSession(cwd, layerOfOptions(options), () => void 0, openAt(cwd, git));
  return reportOf(await judgeTarget({ ...session, live: fetch ? {} : void 0 }, await settingsOf(session)));
}
export {
  GitParentError,
  SettingError,
  analyze
};
