import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  allOf,
  byRemote,
  command,
  continueLine,
  doubtedText,
  droppingLines,
  inParagraphs,
  leftOutText,
  plain,
  printableLines,
  pushLines,
  revertsText,
  syncLine,
  terminalLines,
  text
} from "./chunk-YLKRTWGK.js";
import {
  clip,
  code,
  count,
  listOf,
  say
} from "./chunk-2WHBQAWS.js";
import {
  operands,
  shellWord
} from "./chunk-SHBMXKB2.js";
import {
  labelOf
} from "./chunk-OCDFYT5J.js";

// lib/render/refused-push.js
var KNOWN_REASONS = [
  {
    pattern: /queued for merging|merge queue/i,
    remedy: () => say`The pull request is in a merge queue. Let it merge, or take it out of the queue first.`
  },
  {
    pattern: /without .workflows?. (?:permission|scope)/i,
    remedy: (pusher) => pusher === "action" ? say`The push changes a workflow, which ${code("GITHUB_TOKEN")} never may. Set ${code("token")} to an App's token that may write workflows, or fix this one by hand.` : say`The push changes a workflow. Use a token that may change workflows: ${code("gh auth refresh --scopes workflow")} gives one.`
  },
  {
    pattern: /can ?not update more than \d+ branches/i,
    remedy: () => say`A stack goes in one push, and the repository limits how many branches that may update. Raise the limit in its settings, or push the layers by hand.`
  },
  {
    pattern: /force[- ]push|denying non-fast-forward/i,
    remedy: () => say`Allow forced pushes to topic branches, or set ${code("fix-by: merge")} with ${code("require: up-to-date follows-rules")}, which forces nothing.`
  },
  {
    pattern: /verified signatures|unverified commit/i,
    remedy: (pusher) => say`The new commits must be signed. Set ${code("commit.gpgSign")} and ${code("user.signingKey")} in ${pusher === "action" ? "the runner's git" : "git"}.`
  },
  {
    pattern: /GH006|GH013|protected branch/i,
    remedy: (pusher) => say`A rule protects the branch. Exempt topic branches from it, or let ${pusher === "action" ? "the token's owner" : "your account"} bypass it.`
  },
  {
    pattern: /does not support --atomic/,
    remedy: () => say`The server cannot take a whole stack in one push. Push the layers by hand, the lowest first.`
  },
  {
    pattern: /error: 40[13]|HTTP 40[13]|permission.*denied|write access|authentication failed|could not read Username/i,
    isAboutAccess: true,
    remedy: (pusher) => pusher === "action" ? say`The token may not push. Add ${code("contents: write")} under ${code("permissions:")} in the workflow.` : say`Check that you are signed in, and may push to this repository.`
  }
];
var LONGEST_REASON = 600;
var NOISE = /^(?:hint:|To |Done$|failed to push some refs|(?:Resolving deltas|Processing|Processed|Checking connectivity)\b)/;
function refusedPush(said, pusher) {
  const known = KNOWN_REASONS.find(({ pattern }) => pattern.test(said));
  return { reason: reasonIn(said), remedy: known?.remedy(pusher), isAboutAccess: known?.isAboutAccess ?? false };
}
function reasonIn(said) {
  const lines = said.split(/[\r\n]+/).map((line) => line.trim());
  const explained = tidied(lines.filter((line) => line.startsWith("remote:")));
  const rejections = lines.flatMap((line) => /^!.*?\[(?:remote )?rejected\].*? \((.*)\)$/.exec(line)?.[1] ?? []).filter((reason) => !/^atomic (?:push|transaction) fail/.test(reason));
  const fromServer = [...explained, ...rejections.filter((reason) => !explained.length || !/declined/.test(reason))];
  const reasons = new Set(fromServer.length ? fromServer : tidied(lines));
  return clip([...reasons].join("; "), LONGEST_REASON) || "it gave no reason";
}
var tidied = (lines) => lines.map((line) => line.replace(/^(?:remote:\s*)?(?:(?:fatal|error): |- )?/, "").replace(/[.:]$/, "")).filter((line) => /\w/.test(line) && !NOISE.test(line));

// lib/render/fix-run.js
function movedText({ layer, rewritten }, isDryRun) {
  const { branch, parent, merges, foldsFixups, mergeMessage, doubted, replayed } = layer;
  const [name, onto] = [code(branch), code(labelOf(parent))];
  const extras = [
    foldsFixups && "its fixups folded in",
    merges.length > 0 && `${count(merges.length, "merge")} flattened`
  ].filter(Boolean);
  const done = mergeMessage === void 0 ? say`${isDryRun ? "Would rebase" : "Rebased"} ${name} onto ${onto}${extras.length ? `, with ${extras.join(" and ")}` : ""}.` : say`${isDryRun ? "Would merge" : "Merged"} ${onto} into ${name}.`;
  const verb = mergeMessage === void 0 ? isDryRun ? "It would leave out" : "It left out" : `It ${isDryRun ? "would take" : "took"} no changes from`;
  const emptied = replayed.filter(({ id }) => rewritten.has(id) && rewritten.get(id) === void 0).reverse();
  const stayed = doubted.filter(({ commit }) => !emptied.includes(commit));
  return [
    text(done),
    ...leftOutText(verb, layer),
    ...revertsText(layer),
    ...emptied.length ? [
      text(say`${verb} ${count(emptied.length, "commit")} whose change has landed on ${onto}, or was in the branch twice:`),
      allOf(emptied)
    ] : [],
    ...doubtedText(stayed, (commits) => isDryRun ? [] : droppingLines(branch, commits.flatMap(({ id }) => rewritten.get(id) ?? [])))
  ];
}
var leftAboveText = (names, again) => names.length ? [
  text(say`That leaves ${listOf(names, "and")} on the old commits. To fix the whole stack:`),
  command(`${again} --stack`)
] : [];
function remoteOnlyText(layers) {
  if (!layers.length)
    return [];
  const names = layers.map(({ name }) => name);
  const [is, it] = names.length > 1 ? ["are", "them"] : ["is", "it"];
  return [
    text(say`${listOf(names, "and")} ${is} part of this stack and out of date, but only the remote has ${it}. To fix ${it} too, make ${it} local and run this again:`),
    ...layers.map(({ name, remote }) => command(`git branch --track ${operands(name, `refs/remotes/${remote}/${name}`)}`))
  ];
}
function holdText(hold) {
  if (hold.kind === "stacked")
    return say`it is stacked on ${code(hold.on)}`;
  if (hold.kind === "gone")
    return say`the remote has deleted it`;
  return hold.kind === "others" ? say`you wrote none of its commits` : say`the remote does not have it yet`;
}
function pushesText({ sent, unsent, heldBack }, isDryRun) {
  const namesOf = (pushes) => listOf(pushes.map(({ branch }) => branch), "and", Infinity);
  const offer = (intro, pushes) => pushes.length ? [text([intro]), ...pushLines(pushes).map(command)] : [];
  return [
    ...byRemote(sent).map((group) => text(say`${isDryRun ? "Would push" : "Pushed"} ${namesOf(group)} to ${code(group[0]?.remote ?? "")}.`)),
    ...offer(isDryRun ? "The push would then be:" : "Nothing was pushed. To push:", unsent),
    ...[...heldBack].map(([{ branch }, hold]) => text(say`${code(branch)} is not pushed, because ${holdText(hold)}.`)),
    ...offer("To push all the same:", [...heldBack.keys()])
  ];
}
function pushFailureText({ kind, stale, said, pushes }, again) {
  const remote = pushes[0]?.remote ?? "";
  if (kind === "no-atomic")
    return [
      text(say`${code(remote)} declines ${code("--atomic")}, so nothing was pushed. This pushes the same branches, though it may get only some of them through:`),
      ...pushLines(pushes, { isAtomic: false }).map(command)
    ];
  if (kind === "stale")
    return [
      text(say`On ${code(remote)}, ${listOf(stale, "and")} ${stale.length > 1 ? "are" : "is"} not where this clone expected, so nothing was pushed. This takes in what has changed, and pushes:`),
      command(syncLine(pushes.find(({ name }) => stale.includes(name))?.branch))
    ];
  const { remedy = say`Clear that up.` } = refusedPush(said, "command");
  const suggestsMerging = plain(remedy).includes("fix-by");
  return [
    text(say`${code(remote)} took nothing. Git said:`),
    ...printableLines(said).filter(Boolean).map((line) => text([`  ${line}`])),
    text(say`${remedy} Then run this again:`),
    command(again),
    ...suggestsMerging ? [text(say`Before you change to merging, take the rebase back with ${code("git parent undo")}.`)] : []
  ];
}
function resolvingText(layer, place, again, hasMoved) {
  const { branch, parent, mergeMessage } = layer;
  const operation = mergeMessage === void 0 ? "rebase" : "merge";
  const { files, failure, elsewhere } = place;
  const git = elsewhere === void 0 ? "git" : `git -C ${shellWord(elsewhere)}`;
  if (failure !== void 0)
    return [
      text(say`Git's ${operation} of ${code(branch)} stopped: ${failure}. Clear that up, and run this again:`),
      command(again)
    ];
  if (!files.length)
    return [
      text(say`Git's ${operation} of ${code(branch)} met no conflict after all. To finish the rest:`),
      command(again)
    ];
  return [
    text(say`${code(branch)} conflicts with ${layer.beneath ? "the fixed " : ""}${code(labelOf(parent))}. You are now in git's own ${operation} of it${elsewhere === void 0 ? "" : `, in ${elsewhere}`}, stopped at:`),
    { listing: { files } },
    text(say`Edit those files, and go on. The last line finishes the rest:`),
    ...[`${git} add FILE`, continueLine(git, layer), again].map(command),
    text(say`Or give up${hasMoved ? ", and take back what has moved" : ""}:`),
    ...[`${git} ${operation} --abort`, ...hasMoved ? ["git parent undo"] : []].map(command)
  ];
}
var refusalBlocks = ({ problem, remedy, files, commits, commands, alternatives }) => [
  text([problem]),
  { listing: { files } },
  allOf(commits),
  text([remedy]),
  ...commands.map(command),
  ...alternatives.flatMap((step) => [text([step.text]), ...step.commands.map(command)])
];
function refusalText(refusal, paint, names) {
  const heading = names ? `${paint("red", "SKIPPED")}: ${plain(listOf(names, "and"))}.` : `${paint("red", "REFUSED")}: nothing was changed.`;
  return inParagraphs([[heading, ...terminalLines(refusalBlocks(refusal), paint)]]);
}
var fetchingText = (remote) => `Fetching ${remote}.`;
var DEEPENING = "This clone is shallow, so the rest of its history is fetched.";

export {
  movedText,
  leftAboveText,
  remoteOnlyText,
  pushesText,
  pushFailureText,
  resolvingText,
  refusalText,
  fetchingText,
  DEEPENING
};
