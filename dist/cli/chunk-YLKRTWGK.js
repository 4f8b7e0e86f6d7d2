import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  ALL_OWN,
  creationIn,
  doubtIn,
  firstHeld,
  isStale,
  lossesIn,
  tipsAt,
  wasMadeOn,
  wasMovedSinceCreation,
  wasTipOf
} from "./chunk-6COEKZNY.js";
import {
  bothOf,
  clip,
  code,
  commitSpan,
  compare,
  contains,
  count,
  earliestContained,
  horizonOf,
  isBackupName,
  isLongLivedName,
  joined,
  lineWithin,
  linesOf,
  listOf,
  mapTogether,
  newParts,
  once,
  oncePer,
  remembered,
  say,
  settle,
  shortId
} from "./chunk-2WHBQAWS.js";
import {
  CLOCK_TOLERANCE,
  COMMENT_CHARS,
  DAY,
  isMerge,
  withAncestorsAmong
} from "./chunk-GDPKVO37.js";
import {
  HISTORY_REQUIREMENTS,
  REBASE_COMMAND
} from "./chunk-DKZDVNBK.js";
import {
  operands,
  shellLine,
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  BRANCH_PREFIX,
  byName,
  didYouMean,
  isMachineMade,
  labelOf,
  quoted
} from "./chunk-OCDFYT5J.js";
import {
  GitParentError,
  HistoryError,
  SettingError
} from "./chunk-5TU5Y6YZ.js";

// lib/render/text.js
var UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
var printable = (text2) => text2.replace(/[\t\r\n]+/g, " ").replace(UNPRINTABLE, "\uFFFD");
var printableLines = (text2) => text2.split(/\r\n|\r|\n/).map(printable);
function plain(phrase, emphasise = (text2) => text2) {
  return phrase.map((span) => {
    if (typeof span === "string")
      return printable(span);
    return "code" in span ? `'${emphasise(printable(span.code))}'` : shortId(span.commit);
  }).join("");
}

// lib/model/refusal.js
var Refusal = class extends GitParentError {
  files;
  commits;
  commands;
  alternatives;
  constructor(problem, remedy, { files = [], commits = [], commands = [], alternatives = [] } = {}) {
    super(problem, remedy);
    this.files = files;
    this.commits = commits;
    this.commands = commands;
    this.alternatives = alternatives;
  }
};
var refusalOr = (work) => work.catch((error) => {
  if (error instanceof Refusal)
    return error;
  if (error instanceof HistoryError)
    return new Refusal(error.problem, error.remedy);
  throw error;
});

// lib/fix/layer.js
var layersBeneath = ({ beneath }) => beneath ? [...layersBeneath(beneath), beneath] : [];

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
function messageSettings({ replayed, foldsFixups, mergeMessage }) {
  if (mergeMessage !== void 0)
    return [];
  const marks = replayed.map(({ lineMarks = "" }) => lineMarks).join("");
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
var othersCommitsText = ({ of, isTrunk }, parent) => isTrunk ? `The branch has commits of ${quoted(of)} that ${quoted(parent)} lacks, and a rebase would copy them into it as its own:` : `${quoted(parent)} no longer has these commits, and ${quoted(of)} does. The order of the layers is unclear, and a rebase would double them:`;
var othersCommitsRemedy = ({ of, isTrunk }, parent) => isTrunk ? `Fix ${quoted(parent)} with it, by fixing the whole stack.` : `If the branch belongs on ${quoted(of)}, make that its parent: 'git parent --set ${shellWord(of)}'.`;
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
  const remedy = isInClone ? say` In a partial clone, ${code("--fetch")} gets them.` : [];
  return [say`Some of its commits may have landed already, but the files that would show it cannot be read.${remedy}`];
}

// lib/render/refusals.js
function blockedRefusal(blocker) {
  switch (blocker.kind) {
    case "ambiguous":
      return ambiguousRefusal(blocker.branch, blocker.possible);
    case "unseen":
      return unseenRefusal(blocker.branch, blocker.unseen);
    case "behind-copy":
      return behindOwnCopyRefusal(blocker.branch, blocker.upper);
    case "dilemma":
      return dilemmaRefusal(blocker.branch, blocker.remedy);
  }
}
function ambiguousRefusal(branch, possible) {
  return new Refusal(`The parent of ${quoted(branch)} is ambiguous, and a guess could take in another topic's work.`, "Record the right one with one of these, and run this again:", { commands: possible.slice(0, 10).map(({ name }) => `git parent --set ${shellWord(name)} ${operands(branch)}`) });
}
var syncLine = (branch = "HEAD") => `git parent sync ${operands(branch)}`;
var SYNC_FIRST = "A push would undo that. This takes it in, fixes the stack and pushes:";
function unseenProblem({ name, commits, removed }) {
  if (!commits.length)
    return `Somebody has taken commits off ${quoted(name)}:`;
  return removed.length ? `${quoted(name)} has been rebased or rewritten elsewhere, and now has:` : `${quoted(name)} has commits that your branch never had:`;
}
var unseenRefusal = (branch, unseen) => new Refusal(unseenProblem(unseen), SYNC_FIRST, {
  commits: unseen.commits.length ? unseen.commits : unseen.removed,
  commands: [syncLine(branch)]
});
var behindOwnCopyRefusal = (lower, upper) => new Refusal(`The local ${quoted(lower)} lacks commits that the remote has, and ${quoted(upper)} belongs on those.`, "This takes them in, fixes the stack and pushes:", { commands: [syncLine(upper)] });
function dilemmaText({ doubt, of = "", by = "" }) {
  if (doubt === "dropped")
    return `${quoted(of)} once had these commits, and was rewritten without them. They may hold something that was purged on purpose, such as a secret:`;
  return doubt === "unread" ? `${quoted(of)} once had these commits, and the files that would show whether it has replaced them cannot be read:` : `${quoted(of)} is gone from the remote, and ${by.slice(0, 7)} changed the same files, so it was probably merged with changes. These are its commits:`;
}
var UNDOES_PICK = "The parent has cherry-picked this commit, and the branch has since taken it back. A rebase would take it out of the parent too, where a merge would keep it:";
var UNSPELLABLE = "A branch's name is not valid UTF-8, so it cannot be handed to git from here.";
var RENAME = "Rename it: switch to it, and run 'git branch --move NEW-NAME'.";
function dilemmaRefusal(branch, { plan, obstacle, keep, drop }) {
  const step = (text2, line) => ({
    text: text2,
    commands: [line?.command ?? `git parent check ${operands(branch)}`]
  });
  if (obstacle?.kind === "undecided" && obstacle.doubted[0])
    return new Refusal(dilemmaText(obstacle.doubted[0]), `Only you can tell whether ${quoted(branch)} needs them.`, {
      commits: obstacle.doubted.map(({ commit }) => commit),
      alternatives: [step("To drop them:", drop), step("To keep them:", keep)]
    });
  if (obstacle?.kind === "others-commits") {
    const parent = plan.divergence.parent.name;
    return new Refusal(othersCommitsText(obstacle, parent), othersCommitsRemedy(obstacle, parent), {
      commits: obstacle.commits,
      alternatives: keep ? [step(`If ${quoted(branch)} needs copies of its own:`, keep)] : []
    });
  }
  if (obstacle?.kind !== "undoes-pick")
    return new Refusal(UNSPELLABLE, RENAME);
  return new Refusal(UNDOES_PICK, "If it is to stay, take both commits out with 'git rebase --interactive'.", {
    commits: obstacle.commits,
    alternatives: [step("If it is to go:", keep)]
  });
}
var unaccountedRefusal = ({ branch }, commits) => new Refusal(`The rebase of ${quoted(branch)} would leave out commits that are not shown to be another branch's:`, "Rebase it by hand with 'git rebase --interactive', and report this as a fault of git-parent.", { commits });
function alteredRefusal({ branch, parent, merges }, files) {
  const since = merges.length ? "a change inside a merge commit would be lost" : "it undoes a change that the parent made too";
  return new Refusal(`Rebasing ${quoted(branch)} onto ${quoted(labelOf(parent))} would leave these files other than a merge does, since ${since}:`, "Rebase it by hand with 'git rebase --interactive', and put those changes back in a commit of their own.", { files });
}
function conflictRefusal(graph, layer, files, again) {
  const verb = layer.mergeMessage === void 0 ? "rebase" : "merge";
  const warning = verb === "rebase" && layer.merges.length ? " What was changed inside a merge commit is not replayed." : "";
  const byHand = linesByHand(graph, layer);
  const [bottom] = layersBeneath(layer);
  const asFixed = bottom ? `, once that has the changes of ${quoted(labelOf(bottom.parent))},` : "";
  return new Refusal(`${quoted(layer.branch)} conflicts with ${quoted(labelOf(layer.parent))}${asFixed} in:`, `To resolve that in git's own ${verb}, add --resolve.${warning}`, {
    files,
    commands: [`${again} --resolve`],
    alternatives: byHand.length ? [{ text: "Or by hand, and then run the fix again:", commands: byHand }] : []
  });
}
function linesByHand(graph, layer) {
  const { beneath, divergence, judged, merges, parent } = layer;
  if (parent !== divergence.parent)
    return [];
  if (!beneath)
    return judged.fix?.command === void 0 ? [] : [judged.fix.command];
  const flags = layer.mergeMessage === void 0 ? "" : "--fix-by merge --require up-to-date ";
  const fixesBeneath = layersBeneath(layer).map(({ branch }) => `git parent fix ${flags}${operands(branch)}`);
  const onLocal = { ...layer, divergence: { ...divergence, parent: { name: beneath.branch, tip: beneath.head } } };
  const line = lineFor(graph, judged.subject, onLocal, divergence.fork);
  return [
    ...fixesBeneath,
    line && !line.editsTodo && !merges.length ? line.command : `git parent check ${operands(layer.branch)}`
  ];
}
var noStackUnderBaseBranch = () => new Refusal("base-branch gives every branch the same parent, so there is no stack to fix.", "Leave it out, or record a parent with --set.");
var notALocalBranch = () => new Refusal("Only a local branch can be fixed, and this is none.", "Switch to its branch with 'git switch', and run this again.");
var shallowDryRun = (deepening) => new Refusal("This clone is shallow, and a dry run will not deepen it.", "Run this first:", {
  commands: [deepening]
});
var noWorkTree = () => new Refusal("A conflict can be resolved only in a work tree.", "Add one with 'git worktree add', and run this there.");
var noSingleMerge = (branch) => new Refusal(`No one merge can leave out just the stale commits of ${quoted(branch)}.`, "Merge the parent in by hand, and compare the files.");
var uncommittedAtConflict = (path, files) => new Refusal(`There are uncommitted changes in ${path}, where the conflict would be resolved:`, "Commit them, or put them aside with 'git stash', and run this again.", { files });
var interrupted = () => new Refusal("It was interrupted.", "Run it again.");
var gitFailed = (branch, reason) => new Refusal(`Git failed${branch === void 0 ? "" : ` on ${quoted(branch)}`}: ${reason}.`, "Clear that up and run this again, or do it by hand as 'git parent check' says.");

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

// lib/render/advice.js
var NO_FIX = { steps: [], cautions: [], asides: [] };
var ASK_FOR_IT = say`To fix it, comment ${code(REBASE_COMMAND)} on the pull request.`;
var blocksOf = ({ steps, cautions, asides }) => [...steps.flat(), ...cautions, ...asides];
function fixText({ remedies, command: safeLine, push }, judged, fixInvocation, canAsk = false) {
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
    return { steps: [choices, ...pushing], cautions: [], asides };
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
    return commit.parents.length ? this.diff(rangeOf(commit)) : void 0;
  }
  isEmpty(commit) {
    return !isMerge(commit) && this.diffOfCommit(commit)?.size === 0;
  }
  /** Whether both changes take the same files from the same content to the same content. */
  isSame(one, other) {
    const [ours, theirs] = mapTogether([one, other], (range) => this.diff(range));
    if (!ours || ours.size !== theirs?.size)
      return false;
    return [...ours].every(([path, { before, after }]) => theirs.get(path)?.before === before && theirs.get(path)?.after === after);
  }
  /** Whether `tip` has each file of the commit as the commit left it. It takes no merge, so an old git can tell. */
  isUntouchedSince(commit, tip) {
    const [own, since] = mapTogether([rangeOf(commit), { from: commit.id, to: tip }], (range) => this.diff(range));
    return own !== void 0 && since !== void 0 && ![...own.keys()].some((path) => since.has(path));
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
var rangeOf = ({ id, parents: [from = id] }) => ({ from, to: id });
var reversed = ({ from, to }) => ({ from: to, to: from });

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

// lib/graph/sides.js
function sidesOf(graph, head, tip, comparison = compare(graph, head, tip)) {
  const line = lineWithin(graph, head, comparison.own);
  const first = line.at(-1);
  const fork = first === void 0 ? head : graph.parents(first)[0];
  const isOnlyBase = fork === void 0 || comparison.mergeBases.every((base) => base === fork);
  const sinceFork = isOnlyBase ? comparison : compare(graph, fork, tip);
  const commits = (nodes) => nodes.map((node) => graph.commit(node));
  const own = once(() => inStableOrder(commits(comparison.own), graph.id(head)));
  const arrivals = once(() => inStableOrder(commits(sinceFork.missing), graph.id(tip)));
  const arrivalLine = once(() => commits(sinceFork.missingLine));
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
function inStableOrder(commits, head) {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const children = /* @__PURE__ */ new Map();
  for (const id of commits.flatMap(({ parents }) => parents))
    children.set(id, (children.get(id) ?? 0) + 1);
  const ordered = [];
  for (let ready = [head], id = ready.pop(); id !== void 0; id = ready.pop()) {
    const commit = byId.get(id);
    if (!commit)
      continue;
    ordered.push(commit);
    for (const parent of commit.parents)
      if (children.set(parent, (children.get(parent) ?? 0) - 1).get(parent) === 0)
        ready.push(parent);
  }
  return ordered;
}

// lib/model/files.js
var isAbsent = (side) => side.startsWith("000000");

// lib/own-commits/arrivals.js
var MOST_ARRIVALS = 2e3;
var MOST_CANDIDATES = 20;
var FEW_ADDED = 10;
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
var Arrivals = class {
  /** Oldest first. */
  all;
  #touching = /* @__PURE__ */ new Map();
  #touchingAnyName = /* @__PURE__ */ new Map();
  #names = /* @__PURE__ */ new Map();
  /** `line` runs from newest to oldest. */
  constructor(changes, line) {
    this.all = mapTogether(line.slice(-MOST_ARRIVALS).reverse(), (commit) => ({
      commit,
      diff: changes.diffOfCommit(commit)
    })).flatMap(({ commit, diff }, position) => diff ? [{ commit, diff, position }] : []);
    for (const arrival of this.all)
      for (const path of arrival.diff.keys())
        remembered(this.#touching, path, () => []).push(arrival);
  }
  touches(path) {
    return this.#touching.has(path);
  }
  /** The oldest few that touch all of the files. */
  touchingAll(paths) {
    const found = this.#touching.get(paths[0] ?? "")?.filter(({ diff }) => paths.every((path) => diff.has(path))) ?? [];
    return found.slice(0, MOST_CANDIDATES).map(({ commit }) => commit);
  }
  /** Those that touch the file, under any name that it may have been given. */
  touching(path) {
    return remembered(this.#touchingAnyName, path, () => [
      ...new Set([...this.#namesOf(path)].flatMap((name) => this.#touching.get(name) ?? []))
    ]);
  }
  /** Likeliest first. `last` is the newest of the commits that made the change. */
  candidatesFor(change, last) {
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
  #namesOf(path) {
    return remembered(this.#names, path, () => {
      const names = /* @__PURE__ */ new Set([path]);
      for (const name of names)
        for (const { diff } of this.#touching.get(name) ?? [])
          for (const other of newNamesIn(diff, name))
            names.add(other);
      return names;
    });
  }
};

// lib/branches/landings.js
var PULL_REQUEST_MERGE = /^(?:Merge pull request #\d+|Merged in \S+ \(pull request #\d+\)|Merged PR \d+|Auto merge of #\d+)/;
var PULL_REQUEST_NUMBER = /\(#\d+\)$/;
var MERGE_REQUEST = /^Merge branch '.+' into '.+'$/;
var BRANCH_MERGE = /^Merge (?:remote-tracking )?branch '(?:origin\/|upstream\/)?([^']+)'(?: of \S+)? into '?([^\s']+)/;
var SQUASH_DELAY = 5;
var looksSquashed = (commit) => !isMerge(commit) && PULL_REQUEST_NUMBER.test(commit.subject);
function landsPullRequest(commit) {
  if (isMerge(commit))
    return PULL_REQUEST_MERGE.test(commit.subject) || PULL_REQUEST_NUMBER.test(commit.subject);
  return looksSquashed(commit) && commit.committedAt - commit.authoredAt < SQUASH_DELAY;
}
var landsMergeRequest = (commit) => isMerge(commit) && MERGE_REQUEST.test(commit.subject);
function landedTopic(commit) {
  const [, from, into] = isMerge(commit) && BRANCH_MERGE.exec(commit.subject) || [];
  return from && into && from !== into && !isLongLivedName(from) ? { from, into } : void 0;
}
var isLanding = (commit) => landsPullRequest(commit) || landedTopic(commit) !== void 0;
var knownLandings = oncePer((graph) => new Int8Array(graph.size));
function isLandingAt(graph, node) {
  const known2 = knownLandings(graph);
  if (!known2[node])
    known2[node] = isLanding(graph.commit(node)) ? 1 : -1;
  return known2[node] === 1;
}
function landedOn(graph, node, name) {
  if (!isLandingAt(graph, node))
    return void 0;
  const commit = graph.commit(node);
  const topic = landedTopic(commit);
  if (!topic)
    return commit.id;
  return topic.into === name ? topic.from : void 0;
}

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
var PULL_REQUEST_NUMBER2 = / \(#\d+\)$/;
function unwrapReverts({ subject }) {
  let [original, reverts] = [subject.replace(PULL_REQUEST_NUMBER2, ""), 0];
  for (let match = WRAPPED.exec(original); match; match = WRAPPED.exec(original)) {
    reverts += match[1] === "Revert" ? 1 : 2;
    original = (match[2] ?? "").replace(PULL_REQUEST_NUMBER2, "");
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
var revertsIn = oncePer((graph) => {
  const reverts = /* @__PURE__ */ new Map();
  for (let node = graph.size - 1; node >= 0; node--) {
    if (!graph.isRead(node) || !graph.commit(node).subject.startsWith("Re"))
      continue;
    const { original, reverts: times } = unwrapReverts(graph.commit(node));
    if (times)
      remembered(reverts, original, () => []).push(node);
  }
  return reverts;
});
function revertOn(graph, tip, commit, since = commit.id) {
  const start = graph.node(since);
  const reverts = revertsIn(graph).get(unwrapReverts(commit).original);
  if (!reverts)
    return void 0;
  const later = new Set(compare(graph, start, graph.node(tip)).missing);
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
  const size = changes.diff(change)?.size;
  const left = changes.filesWith(change, tip)?.length;
  if (size === void 0 || left === void 0)
    return changes.isUntouchedSince(witness, tip) ? void 0 : { kind: "unknown" };
  const needed = isPick(claim) ? size : Math.min(size, 1);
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

// lib/own-commits/refute.js
var MOST_FILES = 20;
var NO_LINES = new Int32Array();
function plainlyLacks(files, brought, change) {
  const mayRename = [...change.values()].some(({ after }) => isAbsent(after));
  const contested = [...change].flatMap(([path, wanted]) => {
    const found = brought.get(path)?.after ?? wanted.after;
    return found === wanted.after || isAbsent(found) || mayRename && isAbsent(wanted.before) ? [] : [{ wanted, found }];
  });
  if (contested.some(({ wanted }) => isAbsent(wanted.after)))
    return true;
  const linesIn = (side) => isAbsent(side) ? NO_LINES : files?.linesIn?.(side.split(" ")[1] ?? "");
  const lacks = ({ wanted, found }) => {
    const [before, after, actual] = mapTogether([wanted.before, wanted.after, found], linesIn);
    if (!before || !after || !actual)
      return false;
    const [added, removed] = [onlyIn(after)(before), onlyIn(before)(after)];
    if (added.length)
      return added.some((line) => !has(actual, line));
    return removed.length > 0 && removed.every((line) => has(actual, line));
  };
  return contested.slice(0, 1).some(lacks) || mapTogether(contested.slice(1, MOST_FILES), lacks).includes(true);
}
var onlyIn = oncePer((one) => oncePer((other) => one.filter((line) => !has(other, line))));
function has(sorted, line) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if ((sorted[middle] ?? 0) < line)
      low = middle + 1;
    else
      high = middle;
  }
  return sorted[low] === line;
}

// lib/own-commits/by-content.js
var MOST_ENDS = 100;
var MOST_MERGES = 60;
var MOST_MERGES_ABOVE = 8;
var MOST_FOR_A_PICK = 2;
var FILES_IN_A_MERGE = 50;
function searchIn(parent, sides, mostMerges = MOST_MERGES) {
  const line = sides.ownLine.toReversed();
  const begun = line.reduce((earliest, { authoredAt }) => Math.min(earliest, authoredAt), Infinity);
  const recent = sides.arrivalLine.filter(({ committedAt }) => committedAt >= begun - CLOCK_TOLERANCE);
  const [arrivals] = bothOf(() => new Arrivals(parent.changes, recent), () => recent.length && pathsChangedBy(parent.changes, line));
  const { graph, changes, tip } = parent;
  return { graph, changes, tip, sides, line, arrivals, mostMerges, part: newParts() };
}
var endsOf = (line) => line.filter((_, at) => at < MOST_ENDS || at === line.length - 1);
var pathsChangedBy = (changes, line) => mapTogether(endsOf(line), (commit) => [...changes.diffOfCommit(commit)?.keys() ?? []]).flat();
function landedByContent(search, stale = /* @__PURE__ */ new Map(), of) {
  const { own } = search.sides;
  const claims = provenRuns(search, stale);
  const losses = mapTogether([...claims.entries()], ([at, claim]) => {
    const loss = lossOf(search, claim, directlyAbove(claims, at));
    const revert = loss?.kind === "removed" && exactRevertOf(search, claim.witness);
    return revert ? { kind: "reverted", by: revert.id } : loss;
  });
  const whose = /* @__PURE__ */ new Map();
  for (const [at, claim] of claims.entries()) {
    const beneath = withAncestorsAmong(own, claim.commits[0]?.parents.slice(0, 1) ?? []);
    const within = withAncestorsAmong(own, [claim.change.to]);
    const isAboveLoss = losses.slice(0, at).some(Boolean) && !losses[at];
    const found = isAboveLoss ? void 0 : whoseAfter(claim, losses[at], of);
    for (const { id } of own)
      if (found && within.has(id) && !beneath.has(id))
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
function provenRuns(search, stale) {
  const { changes, line, arrivals, mostMerges } = search;
  if (!arrivals.all.length || !pathsChangedBy(changes, line).some((path) => arrivals.touches(path)))
    return [];
  const picks = new Set(endsOf(line).filter(({ id }) => !stale.has(id)));
  const witnesses = new Map(stale);
  const bestOf = (commits, most) => {
    const start = line.findIndex((commit) => commit === commits[0]);
    const beneath = line.slice(0, start).map((commit) => ({ commit, by: witnesses.get(commit.id) }));
    return bestProven(search, proposalsFor(search, commits, most), beneath);
  };
  bothOf(() => mapTogether([...picks], (commit) => bestProven(search, proposalsFor(search, [commit], MOST_FOR_A_PICK), [])), () => stale.has(line[0]?.id ?? "") || bestOf(line, mostMerges));
  const claims = [];
  for (const [at, commit] of line.entries()) {
    if (witnesses.has(commit.id) || !picks.has(commit))
      continue;
    const pick = () => bestOf([commit], MOST_FOR_A_PICK);
    const isOnStale = witnesses.has(commit.parents[0] ?? "");
    const claim = at === 0 ? bestOf(line, mostMerges) ?? pick() : pick() ?? (isOnStale ? bestOf(line.slice(at), Math.min(mostMerges, MOST_MERGES_ABOVE)) : void 0);
    if (!claim)
      continue;
    claims.push(claim);
    for (const { id } of claim.commits)
      witnesses.set(id, claim.witness.id);
  }
  return claims;
}
function bestProven(search, proposals, beneath) {
  const proven = (some, isExact) => mapTogether(some, (each) => hasLanded(search, { ...each, isExact }, beneath) ? [{ ...each, isExact }] : []).flat().sort((a, b) => b.commits.length - a.commits.length || b.position - a.position)[0];
  const exact = proposals.filter(({ isExact }) => isExact);
  const plain2 = proven(exact.filter(({ hasSameFiles }) => hasSameFiles), true);
  const longer = exact.filter(({ commits }) => commits.length > (plain2?.commits.length ?? 0));
  return proven(longer, true) ?? plain2 ?? proven(proposals, false);
}
var ownIdsIn = oncePer(({ own }) => new Set(own.map(({ id }) => id)));
function runsFrom({ changes, sides }, commits) {
  const ends = new Set(endsOf(commits));
  let from = commits[0]?.parents[0];
  const runs = commits.flatMap((last, at) => {
    from = last.parents.slice(1).find((parent) => !ownIdsIn(sides).has(parent)) ?? from;
    if (from === void 0 || !ends.has(last))
      return [];
    return [{ change: { from, to: last.id }, last, commits: commits.slice(0, at + 1) }];
  });
  return mapTogether(runs, (run) => {
    const diff = changes.diff(run.change);
    return diff?.size ? [{ ...run, diff }] : [];
  }).flat();
}
function proposalsFor(search, commits, mostMerges) {
  return search.part(`${commits.length} from ${commits[0]?.id}, ${mostMerges}`, () => {
    const runs = runsFrom(search, commits);
    const proposals = runs.flatMap((run) => search.arrivals.candidatesFor(run.diff, run.last).filter((candidacy) => !runs.some((shorter) => isPadded(search.changes, run, shorter, candidacy.witness))).map((candidacy) => ({ ...run, ...candidacy })));
    let merges = 0;
    const affordable = proposals.sort((a, b) => b.promise - a.promise || b.commits.length - a.commits.length).filter(({ hasSameFiles, diff }) => {
      const isAffordable = merges < mostMerges;
      merges += Math.ceil(diff.size / FILES_IN_A_MERGE);
      return hasSameFiles || isAffordable;
    });
    return mapTogether(affordable, (each) => plainlyLacks(search.changes.files, each.brought, each.diff) ? [] : [each]).flat();
  });
}
function isPadded(changes, run, shorter, witness) {
  const padding = run.commits.slice(shorter.commits.length);
  if (!padding.length || run.diff.size !== shorter.diff.size || !changes.isSame(run.change, shorter.change))
    return false;
  const isPicked = witness.authoredAt === shorter.last.authoredAt && !padding.every((commit) => changes.isEmpty(commit));
  return isPicked || run.last.authoredAt > witness.committedAt;
}
function likelyLanding(search) {
  const run = runsFrom(search, search.line).at(-1);
  if (!run)
    return void 0;
  return search.arrivals.touchingAll([...run.diff.keys()]).find(({ id, committedAt }) => committedAt >= run.last.committedAt && !search.changes.isAbsentFrom(run.change, id));
}

// lib/model/copies.js
var isLaterCopy = (copy, original) => copy.author === original.author && copy.authoredAt === original.authoredAt && copy.committedAt > original.committedAt;
function copiesAmong(originals, others, isKnownLater = false) {
  const keyOf = ({ author, authoredAt }) => `${authoredAt} ${author}`;
  const groups = new Map(originals.map((commit) => [keyOf(commit), { ours: [], theirs: [] }]));
  for (const commit of originals)
    groups.get(keyOf(commit))?.ours.push(commit);
  for (const commit of others)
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
  const tips = [...kinds.longLived, ...kinds.topics].filter(({ name }) => name !== topic).map(({ tip }) => graph.node(tip)).filter((tip) => graph.time(tip) >= horizon);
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
function lowerBranchesInClone(graph, index, { head, name }, parent, sides) {
  const { ownLine } = sides;
  const { reflogOf, localBranches, deletedBranches, createdFrom } = index;
  const log = name === void 0 ? void 0 : reflogOf?.(name);
  const recorded = index.recordedParents?.get(name ?? "") ?? [];
  const inherited = ownLine.slice(ownLine.findLastIndex(({ id }) => wasMadeOn(log, id)) + 1);
  if (!inherited.length && !recorded.length)
    return [];
  const line = ownLine.map(({ id }) => graph.node(id));
  const positionIn2 = earliestContained(graph, line);
  const hasCopy = copyTest(graph, sides);
  const positions = new Map(ownLine.map(({ id }, at) => [id, at]));
  const source = log && name !== void 0 ? createdFrom?.(name) : void 0;
  const isLogged = (topic) => Boolean(localBranches?.has(topic)) || topic === source || recorded.includes(topic);
  const isAkin = (tip) => positionIn2(tip) < Infinity || hasCopy(tip);
  const existing = index.kinds.topics.filter((topic) => topic.name !== name && topic.name !== parent && (isLogged(topic.name) || isAkin(graph.node(topic.tip))));
  const [logged, deleted] = bothOf(() => mapTogether(existing, (topic) => ({
    ...topic,
    node: graph.node(topic.tip),
    log: isLogged(topic.name) ? reflogOf?.(topic.name) : void 0
  })), () => (ownLine.length > 1 ? deletedBranches?.() ?? [] : []).map((topic) => ({ ...topic, node: void 0 })));
  const found = [...logged, ...deleted].flatMap(({ node, ...topic }) => {
    const hadAt = (topic.log?.updates ?? []).reduce((least, { after }) => Math.min(least, positions.get(after) ?? Infinity), Infinity);
    const leftAt = Math.min(hadAt, node === void 0 ? Infinity : positionIn2(node));
    const isRelated = leftAt < Infinity || node !== void 0 && isAkin(node);
    const isBeneath2 = leftAt >= ownLine.length - inherited.length && (leftAt > 0 || wasMadeOn(topic.log, head));
    return isRelated && (isBeneath2 && inherited.length > 0 || recorded.includes(topic.name)) ? [{ ...topic, leftAt }] : [];
  });
  return found.sort((a, b) => b.leftAt - a.leftAt || byName(a, b)).slice(0, MOST_IN_CLONE).map((topic) => ({ name: topic.name, tip: topic.tip, log: () => topic.log ?? reflogOf?.(topic.name) }));
}
function copyTest(graph, sides) {
  const copies = sides.ownLine.flatMap((original) => graph.authoredAt(original.authoredAt).filter((node) => isLaterCopy(graph.commit(node), original)));
  if (!copies.length)
    return () => false;
  const inParent = new Set(sides.arrivals.map(({ id }) => graph.node(id)));
  const anyIn = earliestContained(graph, copies);
  const unmergedIn = earliestContained(graph, copies.filter((copy) => !inParent.has(copy)));
  return (tip) => (inParent.has(tip) ? anyIn : unmergedIn)(tip) < Infinity;
}
function mergedSideBranches({ own, ownLine }) {
  const merges = ownLine.filter(isMerge);
  const isOwn = new Set(merges.length ? own.map(({ id }) => id) : []);
  const tips = merges.flatMap(({ parents }) => parents.slice(1).filter((id) => isOwn.has(id)));
  return tips.slice(0, MOST_SIDE_BRANCHES).map((tip) => ({ name: "", tip, log: () => void 0 }));
}
function lowerBranchesOnGitHub(index, { name, isThrifty }, sides) {
  const { mergedPullsWith, mergedPullsFrom, recentTips, reflogOf } = index;
  const { own, ownLine, arrivals, arrivalLine } = sides;
  const oldest = ownLine.at(-1);
  if (!mergedPullsWith || !oldest)
    return [];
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
var MOST_MERGES2 = 4;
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
  const landingOf = pull ? () => recorded : sharedLandingsOf(inquiry, lower, tip);
  if (!landingOf)
    return found;
  const apart = sidesOf(graph, graph.node(head.head), tip);
  const isLacked = new Set(apart.own.map(({ id }) => id));
  const asked = sides.own.filter(({ id }) => isLacked.has(id));
  const versions = asked.length && apart.arrivals.length ? earlierVersionsOn(graph, changes, index, { ...lower, log: lower.log(), isTopic: true }, apart, asked) : void 0;
  const whoseOf = (id) => {
    if (!isLacked.has(id))
      return landingOf(id);
    const version = versions?.get(id);
    const landing = version && landingOf(version.by ?? lower.tip);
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
  const { graph, index, parent, shared, sides } = inquiry;
  const key = `${lower.name} ${tip} on ${parent.tip}`;
  const apart = shared(key, () => ({ changes: new Changes(index.files), part: newParts() }));
  const comparison = apart.part("comparison", () => compare(graph, tip, graph.node(parent.tip)));
  if (comparison.own.length > sides.own.length + MOST_BEYOND_HEAD)
    return void 0;
  const { landings } = apart.part("landings", () => ({
    landings: landingsOf({ ...inquiry, ...apart }, lower, tip, comparison)
  }));
  inquiry.changes.gap ??= apart.changes.gap;
  return landings;
}
function landingsOf(inquiry, lower, tip, comparison) {
  const { graph, changes, index, parent, part } = inquiry;
  const of = lower.name || void 0;
  const parentTip = graph.node(parent.tip);
  const sides = part("sides", () => sidesOf(graph, tip, parentTip, comparison));
  const search = sides.ownLine.length ? part("search", () => searchIn({ graph, changes, tip: parent.tip }, sides, MOST_MERGES2)) : void 0;
  const whose = search ? landedByContent(search, void 0, of) : /* @__PURE__ */ new Map();
  const likely = search && index.goneUpstream?.has(lower.name) && !whose.has(lower.tip) && likelyLanding(search);
  const doubt = likely ? { kind: "own", doubt: "maybe-landed", of, by: likely.id } : void 0;
  if (search && !whose.size && !doubt)
    return void 0;
  const isUnmerged = new Set(sides.own.map(({ id }) => id));
  return (id) => {
    if (isUnmerged.has(id))
      return whose.get(id) ?? doubt;
    const claim = wholeOf(graph.commit(mergeOf(graph, graph.node(id), parentTip) ?? graph.node(id)));
    const loss = lossOf(inquiry, claim, [wholeOf(graph.commit(tip))]);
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
    return merged === void 0 ? changes.isEmpty(commit) : changes.diff({ from: merged, to: commit.id })?.size === 0;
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
var known = oncePer(() => /* @__PURE__ */ new WeakMap());
function whoseCommits(graph, index, head, parent) {
  const { branch, isTopic } = parent;
  const key = JSON.stringify([
    head,
    branch.name,
    branch.tip,
    isTopic,
    index.seesMergesByContent,
    !index.reflogOf,
    !index.mergedPullsWith
  ]);
  const { answered, open, shared } = remembered(known(graph), index.kinds, () => ({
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
      return [...lowerBranchesInClone(graph, index, head, parent.name, sides), ...mergedSideBranches(sides)];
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
    const [ofTopic, ofHead] = bothOf(() => whoseCommits(graph, index, { head: topic.branch.tip, name: topic.name }, parent), () => shared.length ? whoseCommits(graph, index, headOfSubject(subject), parent) : ALL_OWN);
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
var emptyTreeLike = (id) => id.length > 40 ? "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321" : "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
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
  const known2 = [subject.branch ?? "", plan.divergence.parent.name];
  const others = index.kinds.topics.filter(({ name, tip }) => tip !== plan.head && !known2.some((each) => each === name || isBackupName(name, each)));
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
  const altered = hasAllTrees && files?.alteredBy && mayAlterFiles(plan, files) ? files.alteredBy(plan) : void 0;
  if (altered)
    return altered.length ? { kind: "alters-files", files: altered } : void 0;
  const reverts = contestedReverts(plan);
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
function contestedReverts({ replayed, leftOut, merges, divergence: { arrivals } }) {
  const groups = /* @__PURE__ */ new Map();
  for (const commit of replayed) {
    const { original } = unwrapReverts(commit);
    groups.set(original, { own: [...groups.get(original)?.own ?? [], commit], size: 0, hasRevert: false });
  }
  const theirs = new Set(arrivals.map((commit) => unwrapReverts(commit).original));
  const merged = merges.length ? leftOut.map(({ commit }) => commit) : [];
  for (const { original, reverts } of [...replayed, ...merged, ...arrivals].map(unwrapReverts)) {
    const group = groups.get(original);
    if (group)
      Object.assign(group, { size: group.size + 1, hasRevert: group.hasRevert || reverts > 0 });
  }
  const isContested = (original, own) => merges.length > 0 || own > 1 && theirs.has(original);
  return [...groups].flatMap(([original, { own, size, hasRevert }]) => hasRevert && size > 2 && isContested(original, own.length) ? own.toReversed() : []);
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
    foldsFixups: targets.size > 0
  };
}
var doubtedAmong = (commits, whose) => commits.flatMap((commit) => {
  const found = whose.get(commit.id);
  return found?.kind === "own" && found.doubt !== void 0 && !isMerge(commit) ? [{ ...found, commit }] : [];
});
function planOnto(graph, divergence, { whose }, { subject, lineage: { wrongCut }, settings }, more = []) {
  const isMerging = settings.fixBy === "merge";
  const isPast = ({ by }) => isMerging && contains(graph, graph.node(subject.head), graph.node(by));
  const excuses = new Map(more);
  for (const [id, found] of whose)
    if (isStale(found) && !isPast(found))
      excuses.set(id, found);
  if (wrongCut && !isMerging && settings.require.includes("follows-rules"))
    for (const id of wrongCut.commits)
      excuses.set(id, { kind: "forbidden", of: wrongCut.branch });
  const into = subject.localName ?? subject.branch;
  return planOf(subject.head, divergence, {
    excuses,
    whose,
    reverts: revertsBeneath(graph, divergence, divergence.parent.tip),
    foldsFixups: settings.require.includes("no-fixups"),
    mergeMessage: isMerging ? `Merge branch '${divergence.parent.name}'${into === void 0 ? "" : ` into ${into}`}` : void 0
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

// lib/fix/advice.js
var MOST_REMEDIES = 5;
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
  const remedies = mapTogether(divergences, (divergence2) => {
    const ownership = ownershipAgainst(graph, divergence2, subjectCase);
    const plan = planOnto(graph, divergence2, ownership, subjectCase);
    const own = [
      ...historyProblems(graph, divergence2, subjectCase),
      ...problems.filter((problem) => !("divergence" in problem))
    ];
    return isWorthIt(plan, own) ? [remedyFor(graph, plan, ownership, subjectCase)] : [];
  }).flat();
  const [first] = remedies;
  if (!first)
    return void 0;
  const { divergence, leftOut } = first.plan;
  const takesAnything = leftOut.length > 0 || isTopicIn(subjectCase, divergence.parent.name) && divergence.behind > 0;
  const isGuess = lineage.choice.confidence === "ambiguous" && (takesAnything || divergence !== failing);
  return {
    remedies,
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
var reasonsOf = (violations) => distinct(violations.map(({ why }) => why));
var adviceOf = (violations) => distinct(violations.flatMap(({ advice }) => advice ? [advice] : []));
var briefsOf = (violations) => distinct(violations.map(({ brief }) => brief));

// lib/render/terminal.js
var STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39]
};
var NO_PAINT = (_, text2) => text2;
var ANSI_PAINT = (style, text2) => `\x1B[${STYLES[style][0]}m${text2}\x1B[${STYLES[style][1]}m`;
var LABELS = {
  passed: ["green", "ok"],
  failed: ["red", "FAILED"],
  undetermined: ["yellow", "UNDETERMINED"],
  skipped: ["green", "ok"]
};
var FEW = 3;
function terminalLines(blocks, paint, listed = 20) {
  const words = (phrase) => plain(phrase, (name) => paint("cyan", name));
  return blockLines(blocks, { listed, whole: Infinity }, { words, command: (line) => paint("bold", line) });
}
var inParagraphs = (paragraphs) => paragraphs.filter((lines) => lines.length).map((lines) => `${lines.join("\n")}
`).join("\n");
function terminalText(explanation, paint, onlyWarns = false) {
  const { state, headline, parentage, showsParentage, notes, violations, fix, helpText } = explanation;
  const lines = (blocks) => terminalLines(blocks, paint, FEW);
  const [style, label] = onlyWarns && state === "failed" ? ["yellow", "WARNING"] : LABELS[state];
  const verdict = `${paint(style, label)}: ${paint("bold", plain(headline))}.`;
  const background = lines([...parentage && showsParentage ? [parentage] : [], ...notes].map(text));
  const help = helpText === void 0 ? [] : printableLines(helpText);
  if (!violations.length)
    return inParagraphs([[verdict, ...background], lines(blocksOf(fix)), help]);
  const particulars = violations.flatMap((violation) => {
    const [detail = "", ...listed] = lines([text(violation.detail), { listing: violation }]);
    return detail ? [`${paint(style, `[${violation.violation}]`)} ${detail}`, ...listed] : [];
  });
  const unexplained = violations.filter(({ detail }) => !detail.length).map(({ violation }) => paint(style, `[${violation}]`));
  return inParagraphs([
    [verdict, ...lines(reasonsOf(violations).map(text))],
    lines([...adviceOf(violations).map(text), ...fix.steps.flat(), ...fix.cautions]),
    help,
    lines(fix.asides),
    [...background, ...particulars, ...unexplained.length ? [`It fails ${unexplained.join(" ")}.`] : []]
  ]);
}

export {
  mergeOf,
  ownNameOf,
  landedTopic,
  isLandingAt,
  landedOn,
  Changes,
  rangeOf,
  sidesOf,
  isLaterCopy,
  copiesAmong,
  merelyPointsAt,
  ruleFor,
  isAllowedBy,
  checkParentsExist,
  eligibleFor,
  whoseCommits,
  CREATED_FROM,
  cutOrderOf,
  headOfSubject,
  mergedTopic,
  bottomOf,
  startOfOwn,
  doubtedAmong,
  planOnto,
  fixes,
  isWorthIt,
  NO_OTHER_REFS,
  messageSettings,
  continueLine,
  mergeSteps,
  byRemote,
  pushArguments,
  pushLines,
  printable,
  printableLines,
  plain,
  text,
  command,
  allOf,
  blockLines,
  layersBeneath,
  Refusal,
  refusalOr,
  leftOutGroups,
  leftOutText,
  revertsText,
  doubtedText,
  droppingLines,
  gapText,
  blockedRefusal,
  syncLine,
  unaccountedRefusal,
  alteredRefusal,
  conflictRefusal,
  noStackUnderBaseBranch,
  notALocalBranch,
  shallowDryRun,
  noWorkTree,
  noSingleMerge,
  uncommittedAtConflict,
  interrupted,
  gitFailed,
  NO_FIX,
  ASK_FOR_IT,
  blocksOf,
  fixText,
  unseenText,
  fetchAndFixLine,
  isTopicIn,
  ownershipAgainst,
  ownershipIn,
  unmatchedPatterns,
  historyProblems,
  checkBase,
  checkCut,
  checkName,
  dilemmaIn,
  remedyFor,
  fixFor,
  nameOf,
  violationTextOf,
  briefsOf,
  NO_PAINT,
  ANSI_PAINT,
  terminalLines,
  inParagraphs,
  terminalText
};
