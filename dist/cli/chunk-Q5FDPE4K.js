import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  blockLines,
  fixText,
  fixupTargets,
  mustNotBeRebased,
  plain
} from "./chunk-MPKVHCLH.js";
import {
  shellWord
} from "./chunk-6DYJJVXX.js";
import {
  DAY,
  code,
  commitSpan,
  count,
  isMerge,
  listOf,
  say
} from "./chunk-T6KK2P26.js";
import {
  HistoryError
} from "./chunk-5TU5Y6YZ.js";

// lib/gate/result.js
var passes = (result) => result.kind === "skipped" || result.kind === "judged" && !result.verdict.problems.length;
var onlyWarns = (result) => result.settings?.onViolation === "warn" && (result.kind === "judged" || result.error instanceof HistoryError);
var violationsOf = (result) => result.kind === "judged" ? result.verdict.problems.map(({ violation }) => violation) : [];

// lib/render/violations.js
var nameOf = ({ branch, head } = {}) => branch !== void 0 ? code(branch) : head !== void 0 ? commitSpan(head) : "the branch";
function violationTextOf(problem, judged) {
  const { commits = [], files = [] } = "divergence" in problem ? problem : {};
  const words = "divergence" in problem ? aboutHistory(problem, judged) : aboutPolicy(problem, judged);
  const takesRebase = problem.kind === "wrong-cut" || "divergence" in problem && problem.kind !== "unrelated";
  const advice = takesRebase && mustNotBeRebased(judged) ? say`${nameOf(judged.subject)} looks long-lived, and rewriting such a branch does harm. If it is one, list it in the ${code("long-lived")} setting; if not, move the work to a topic branch.` : words.advice;
  return {
    ...words,
    violation: problem.violation,
    commits,
    files,
    total: problem.kind === "behind" ? problem.divergence.behind : void 0,
    advice
  };
}
var BRIEFS = {
  rebased: (parent) => say`is not rebased on ${parent}`,
  "up-to-date": (parent) => say`is not up to date with ${parent}`,
  linear: () => say`has merge commits`,
  "no-fixups": () => say`has fixup commits`,
  "no-conflicts": (parent) => say`conflicts with ${parent}`
};
function aboutHistory(problem, { settings }) {
  const { divergence, commits = [], files = [] } = problem;
  const parent = code(divergence.parent.name);
  const brief = BRIEFS[problem.violation](parent);
  switch (problem.kind) {
    case "unrelated":
      return {
        brief: say`shares no history with ${parent}`,
        detail: say`The two have no commit in common.`,
        advice: say`Check that ${parent} is the right parent. If it is, cut a new branch from it and cherry-pick the work.`
      };
    case "behind":
      return {
        brief,
        detail: say`It is ${count(divergence.behind, "commit")} behind${allowanceFor(commits, settings)}:`
      };
    case "merged-in":
      return { brief, detail: say`It took ${parent} in by ${count(commits.length, "merge")}:` };
    case "merges":
      return { brief, detail: say`It has ${count(commits.length, "merge")} of its own:` };
    case "fixups":
      return {
        brief,
        detail: say`It has ${count(commits.length, "commit")} still to be folded in:`,
        advice: commits.length > fixupTargets(divergence.own.toReversed()).size ? say`A fixup that names no commit of this branch cannot be folded in by itself: reword it, or move it by hand, in ${code("git rebase --interactive")}.` : void 0
      };
    case "conflicts":
      return {
        brief,
        detail: say`Merging it would stop at ${count(files.length, "file")}:`,
        advice: say`Resolve each conflict when the rebase stops at it, and go on with ${code("git rebase --continue")}.`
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
        detail: say`${allowedBy(rule)}.`,
        advice: rule.parents.hasAny ? say`Change ${place} to ${listOf(rule.parents.texts, "or")}.` : say`If such merges are meant to be, add ${code(`-> ${base}`)} to the rule.`
      };
    }
    case "wrong-cut":
      return {
        brief: say`was cut from ${code(problem.cut.branch)}, against its rule`,
        detail: say`${allowedBy(problem.rule)}. Merged as it stands, it would bring commits of ${code(problem.cut.branch)} along.`
      };
    case "unnamed":
      if (subject.branch === void 0)
        return {
          brief: say`has no name`,
          detail: say`It is judged as a commit, and the rules match ${listOf(problem.patterns, "and", 30)}.`,
          advice: say`Switch to its branch, or name that.`
        };
      return {
        brief: say`has a name that no rule matches`,
        detail: say`The rules match ${listOf(problem.patterns, "and", 30)}.`,
        advice: say`Rename it with ${code("git branch --move NEW-NAME")}, and push it under the new name.`
      };
    case "ambiguous":
      return {
        brief: say`has no clear parent`,
        detail: say`History fits ${listOf(choice.candidates.map(({ name }) => name), "and")} alike, and ${code("when-ambiguous")} is ${code("fail")}.`,
        advice: subject.checkout ? say`Record the parent with ${code("git parent --set PARENT")}, or settle it with ${code("base-branch")} or ${code("rules")}.` : say`Open a pull request, or settle it with ${code("base-branch")} or ${code("rules")}.`
      };
  }
}

// lib/render/explanation.js
function explain(result) {
  if (result.kind === "skipped")
    return {
      state: "skipped",
      name: result.what,
      headline: say`Skipped: ${result.what} has no parent to check`,
      notes: [],
      violations: [],
      fix: []
    };
  if (result.kind === "undetermined") {
    const { subject: subject2, settings: settings2, error } = result;
    const name2 = nameOf(subject2);
    const headline2 = say`Cannot tell where ${name2} stands`;
    return {
      state: "undetermined",
      name: name2,
      headline: headline2,
      notes: [[error.message]],
      violations: [],
      fix: [],
      helpText: settings2?.helpText
    };
  }
  const { subject, settings, lineage, verdict, fix } = result;
  const violations = verdict.problems.map((problem) => violationTextOf(problem, result));
  const name = nameOf(subject);
  const common = { name, violations, parentage: parentageOf(lineage.choice, subject), notes: notesOn(result) };
  if (!violations.length)
    return { ...common, state: "passed", headline: say`${name} ${whyItPasses(result)}`, fix: [] };
  const headline = say`${name} ${allBriefs(violations)}`;
  return { ...common, state: "failed", headline, fix: fix ? fixText(fix, result) : [], helpText: settings.helpText };
}
function allBriefs(violations) {
  const briefs = [...new Map(violations.map(({ brief }) => [JSON.stringify(brief), brief])).values()];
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
var howToRecord = ({ checkout, localName, branch = localName }) => checkout && branch !== void 0 ? say` To settle it, run ${code(`git parent --set PARENT ${shellWord(localName ?? branch)}`)}.` : [];
function parentageOf({ candidates, confidence, because, runnerUp, fartherDefault }, subject) {
  const [parent, ...rivals] = candidates.map(({ name }) => name);
  if (parent === void 0)
    return say`There is no parent, because ${because}.`;
  if (rivals.length)
    return say`The parent is ambiguous: ${code(parent)} comes first because ${because}, but ${listOf(rivals, "and")} ${rivals.length > 1 ? "fit" : "fits"} as well.${howToRecord(subject)}`;
  const second = runnerUp ? say`; ${code(runnerUp.name)} came second` : fartherDefault === void 0 ? [] : say`; ${code(fartherDefault)} is further back`;
  return say`The parent is ${confidence === "likely" ? "most likely " : ""}${code(parent)}, because ${because}${second}.`;
}
function notesOn({ lineage, stale }) {
  const [divergence] = lineage.divergences;
  if (!divergence || stale.isMerged)
    return [];
  const parent = code(divergence.parent.name);
  return [
    ...lineage.passedOver.filter(({ isWhole }) => isWhole).slice(0, 3).map(({ branch, into }) => say`${code(branch.name)}, which it was stacked on, has been merged into ${code(into)}.`),
    ...stale.commits.length ? [
      say`It carries ${count(stale.commits.length, "commit")} that ${parent} now has in a rewritten or squashed form.`
    ] : []
  ];
}
function whyItPasses(judged) {
  const [divergence] = judged.lineage.divergences;
  if (divergence && judged.stale.isMerged)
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
  const mindsBehind = settings.require.some((name) => name === "rebased" || name === "up-to-date");
  if (status === "behind" && mindsBehind)
    return say`that is within ${code(settings.maxBehind === void 0 ? "max-behind-days" : "max-behind")}`;
  return say`${code("require")} does not ask for more`;
}

// lib/render/report.js
function reportOf(result, explanation = explain(result)) {
  const subject = result.kind === "skipped" ? void 0 : result.subject;
  const judged = result.kind === "judged" ? result : void 0;
  const lineage = judged?.lineage;
  const divergence = lineage?.divergences[0];
  const { headline, parentage, notes, violations, fix } = explanation;
  return {
    branch: subject?.branch ?? null,
    headSha: subject?.head ?? null,
    parent: divergence?.parent.name ?? null,
    parentSha: divergence?.parent.tip ?? null,
    parentSource: lineage?.choice.source ?? null,
    confidence: lineage?.choice.confidence ?? null,
    candidates: lineage?.choice.candidates.map(({ name }) => name) ?? [],
    cutFrom: lineage?.cutFrom ?? null,
    sharedCommit: lineage?.shared?.id ?? null,
    sharedWith: [...lineage?.shared?.branches ?? []],
    mergeBase: divergence?.mergeBases[0] ?? null,
    firstCommit: divergence?.ownLine.at(-1)?.id ?? null,
    ahead: divergence?.own.length ?? null,
    behind: divergence?.behind ?? null,
    mergeCommits: divergence?.own.filter(isMerge).length ?? null,
    staleCommits: judged && divergence ? judged.stale.commits.length : null,
    status: result.kind === "judged" ? divergence?.status ?? "no-parent" : result.kind,
    rebased: divergence?.status === "rebased" || divergence?.status === "contained" && divergence.behind === 0,
    merged: judged?.stale.isMerged ?? false,
    passed: passes(result),
    violations: violationsOf(result),
    fixCommand: judged?.fix?.command ?? null,
    reasons: {
      verdict: [say`${headline}.`, ...notes].map((phrase) => plain(phrase)).join(" "),
      parent: parentage ? plain(parentage) : null,
      violations: violations.map(({ brief, detail, advice }) => [plain(say`It ${brief}.`), plain(detail).replace(/:$/, "."), plain(advice ?? [])].join(" ").trim()),
      fix: blockLines(fix, { listed: 10, whole: Infinity }).join("\n") || null
    }
  };
}

export {
  passes,
  onlyWarns,
  nameOf,
  explain,
  parentageOf,
  reportOf
};
