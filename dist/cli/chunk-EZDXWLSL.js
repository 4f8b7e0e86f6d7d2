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
  DEEPENING: () => DEEPENING,
  fetchingText: () => fetchingText,
  leftAboveText: () => leftAboveText,
  movedText: () => movedText,
  pushFailureText: () => pushFailureText,
  pushesText: () => pushesText,
  refusalText: () => refusalText,
  remoteOnlyText: () => remoteOnlyText,
  resolvingText: () => resolvingText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var KNOWN_REASONS = [
  {
    pattern: /queued for merging|merge queue/i,
    remedy: () => import_chunk_VURKP7R4.say`The pull request is in a merge queue. Let it merge, or take it out of the queue first.`
  },
  {
    pattern: /without .workflows?. (?:permission|scope)/i,
    remedy: (pusher) => pusher === "action" ? import_chunk_VURKP7R4.say`The push changes a workflow, which ${(0, import_chunk_VURKP7R4.code)("GITHUB_TOKEN")} never may. Set ${(0, import_chunk_VURKP7R4.code)("token")} to an App's token that may write workflows, or fix this one by hand.` : import_chunk_VURKP7R4.say`The push changes a workflow. Use a token that may change workflows: ${(0, import_chunk_VURKP7R4.code)("gh auth refresh --scopes workflow")} gives one.`
  },
  {
    pattern: /can ?not update more than \d+ branches/i,
    remedy: () => import_chunk_VURKP7R4.say`A stack goes in one push, and the repository limits how many branches that may update. Raise the limit in its settings, or push the layers by hand.`
  },
  {
    pattern: /force[- ]push|denying non-fast-forward/i,
    remedy: () => import_chunk_VURKP7R4.say`Allow forced pushes to topic branches, or set ${(0, import_chunk_VURKP7R4.code)("fix-by: merge")} with ${(0, import_chunk_VURKP7R4.code)("require: up-to-date follows-rules")}, which forces nothing.`
  },
  {
    pattern: /verified signatures|unverified commit/i,
    remedy: (pusher) => import_chunk_VURKP7R4.say`The new commits must be signed. Set ${(0, import_chunk_VURKP7R4.code)("commit.gpgSign")} and ${(0, import_chunk_VURKP7R4.code)("user.signingKey")} in ${pusher === "action" ? "the runner's git" : "git"}.`
  },
  {
    pattern: /GH006|GH013|protected branch/i,
    remedy: (pusher) => import_chunk_VURKP7R4.say`A rule protects the branch. Exempt topic branches from it, or let ${pusher === "action" ? "the token's owner" : "your account"} bypass it.`
  },
  {
    pattern: /does not support --atomic/,
    remedy: () => import_chunk_VURKP7R4.say`The server cannot take a whole stack in one push. Push the layers by hand, the lowest first.`
  },
  {
    pattern: /error: 40[13]|HTTP 40[13]|permission.*denied|write access|authentication failed|could not read Username/i,
    isAboutAccess: true,
    remedy: (pusher) => pusher === "action" ? import_chunk_VURKP7R4.say`The token may not push. Add ${(0, import_chunk_VURKP7R4.code)("contents: write")} under ${(0, import_chunk_VURKP7R4.code)("permissions:")} in the workflow.` : import_chunk_VURKP7R4.say`Check that you are signed in, and may push to this repository.`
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
  return (0, import_chunk_VURKP7R4.clip)([...reasons].join("; "), LONGEST_REASON) || "it gave no reason";
}
var tidied = (lines) => lines.map((line) => line.replace(/^(?:remote:\s*)?(?:(?:fatal|error): |- )?/, "").replace(/[.:]$/, "")).filter((line) => /\w/.test(line) && !NOISE.test(line));
function movedText({ layer, rewritten }, isDryRun) {
  const { branch, parent, merges, foldsFixups, mergeMessage, doubted, replayed } = layer;
  const [name, onto] = [(0, import_chunk_VURKP7R4.code)(branch), (0, import_chunk_VURKP7R4.code)((0, import_chunk_VURKP7R4.labelOf)(parent))];
  const extras = [
    foldsFixups && "its fixups folded in",
    merges.length > 0 && `${(0, import_chunk_VURKP7R4.count)(merges.length, "merge")} flattened`
  ].filter(Boolean);
  const done = mergeMessage === void 0 ? import_chunk_VURKP7R4.say`${isDryRun ? "Would rebase" : "Rebased"} ${name} onto ${onto}${extras.length ? `, with ${extras.join(" and ")}` : ""}.` : import_chunk_VURKP7R4.say`${isDryRun ? "Would merge" : "Merged"} ${onto} into ${name}.`;
  const verb = mergeMessage === void 0 ? isDryRun ? "It would leave out" : "It left out" : `It ${isDryRun ? "would take" : "took"} no changes from`;
  const emptied = replayed.filter(({ id }) => rewritten.has(id) && rewritten.get(id) === void 0).reverse();
  const stayed = doubted.filter(({ commit }) => !emptied.includes(commit));
  return [
    (0, import_chunk_VURKP7R4.text)(done),
    ...(0, import_chunk_VURKP7R4.leftOutText)(verb, layer),
    ...(0, import_chunk_VURKP7R4.revertsText)(layer),
    ...emptied.length ? [
      (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${verb} ${(0, import_chunk_VURKP7R4.count)(emptied.length, "commit")} whose change has landed on ${onto}, or was in the branch twice:`),
      (0, import_chunk_VURKP7R4.allOf)(emptied)
    ] : [],
    ...(0, import_chunk_VURKP7R4.doubtedText)(stayed, (commits) => isDryRun ? [] : (0, import_chunk_VURKP7R4.droppingLines)(branch, commits.flatMap(({ id }) => rewritten.get(id) ?? [])))
  ];
}
var leftAboveText = (names, again) => names.length ? [
  (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`That leaves ${(0, import_chunk_VURKP7R4.listOf)(names, "and")} on the old commits. To fix the whole stack:`),
  (0, import_chunk_VURKP7R4.command)(`${again} --stack`)
] : [];
function remoteOnlyText(layers) {
  if (!layers.length)
    return [];
  const names = layers.map(({ name }) => name);
  const [is, it] = names.length > 1 ? ["are", "them"] : ["is", "it"];
  return [
    (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.listOf)(names, "and")} ${is} part of this stack and out of date, but only the remote has ${it}. To fix ${it} too, make ${it} local and run this again:`),
    ...layers.map(({ name, remote }) => (0, import_chunk_VURKP7R4.command)(`git branch --track ${(0, import_chunk_VURKP7R4.operands)(name, `refs/remotes/${remote}/${name}`)}`))
  ];
}
function holdText(hold) {
  if (hold.kind === "stacked")
    return import_chunk_VURKP7R4.say`it is stacked on ${(0, import_chunk_VURKP7R4.code)(hold.on)}`;
  if (hold.kind === "gone")
    return import_chunk_VURKP7R4.say`the remote has deleted it`;
  return hold.kind === "others" ? import_chunk_VURKP7R4.say`you wrote none of its commits` : import_chunk_VURKP7R4.say`the remote does not have it yet`;
}
function pushesText({ sent, unsent, heldBack }, isDryRun) {
  const namesOf = (pushes) => (0, import_chunk_VURKP7R4.listOf)(pushes.map(({ branch }) => branch), "and", Infinity);
  const offer = (intro, pushes) => pushes.length ? [(0, import_chunk_VURKP7R4.text)([intro]), ...(0, import_chunk_VURKP7R4.pushLines)(pushes).map(import_chunk_VURKP7R4.command)] : [];
  return [
    ...(0, import_chunk_VURKP7R4.byRemote)(sent).map((group) => (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${isDryRun ? "Would push" : "Pushed"} ${namesOf(group)} to ${(0, import_chunk_VURKP7R4.code)(group[0]?.remote ?? "")}.`)),
    ...offer(isDryRun ? "The push would then be:" : "Nothing was pushed. To push:", unsent),
    ...[...heldBack].map(([{ branch }, hold]) => (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(branch)} is not pushed, because ${holdText(hold)}.`)),
    ...offer("To push all the same:", [...heldBack.keys()])
  ];
}
function pushFailureText({ kind, stale, said, pushes }, again) {
  const remote = pushes[0]?.remote ?? "";
  if (kind === "no-atomic")
    return [
      (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(remote)} declines ${(0, import_chunk_VURKP7R4.code)("--atomic")}, so nothing was pushed. This pushes the same branches, though it may get only some of them through:`),
      ...(0, import_chunk_VURKP7R4.pushLines)(pushes, { isAtomic: false }).map(import_chunk_VURKP7R4.command)
    ];
  if (kind === "stale")
    return [
      (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`On ${(0, import_chunk_VURKP7R4.code)(remote)}, ${(0, import_chunk_VURKP7R4.listOf)(stale, "and")} ${stale.length > 1 ? "are" : "is"} not where this clone expected, so nothing was pushed. This takes in what has changed, and pushes:`),
      (0, import_chunk_VURKP7R4.command)((0, import_chunk_VURKP7R4.syncLine)(pushes.find(({ name }) => stale.includes(name))?.branch))
    ];
  const { remedy = import_chunk_VURKP7R4.say`Clear that up.` } = refusedPush(said, "command");
  const suggestsMerging = (0, import_chunk_VURKP7R4.plain)(remedy).includes("fix-by");
  return [
    (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(remote)} took nothing. Git said:`),
    ...(0, import_chunk_VURKP7R4.printableLines)(said).filter(Boolean).map((line) => (0, import_chunk_VURKP7R4.text)([`  ${line}`])),
    (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${remedy} Then run this again:`),
    (0, import_chunk_VURKP7R4.command)(again),
    ...suggestsMerging ? [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Before you change to merging, take the rebase back with ${(0, import_chunk_VURKP7R4.code)("git parent undo")}.`)] : []
  ];
}
function resolvingText(layer, place, again, hasMoved) {
  const { branch, parent, mergeMessage } = layer;
  const operation = mergeMessage === void 0 ? "rebase" : "merge";
  const { files, failure, elsewhere } = place;
  const git = elsewhere === void 0 ? "git" : `git -C ${(0, import_chunk_VURKP7R4.shellWord)(elsewhere)}`;
  if (failure !== void 0)
    return [
      (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Git's ${operation} of ${(0, import_chunk_VURKP7R4.code)(branch)} stopped: ${failure}. Clear that up, and run this again:`),
      (0, import_chunk_VURKP7R4.command)(again)
    ];
  if (!files.length)
    return [
      (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Git's ${operation} of ${(0, import_chunk_VURKP7R4.code)(branch)} met no conflict after all. To finish the rest:`),
      (0, import_chunk_VURKP7R4.command)(again)
    ];
  return [
    (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(branch)} conflicts with ${layer.beneath ? "the fixed " : ""}${(0, import_chunk_VURKP7R4.code)((0, import_chunk_VURKP7R4.labelOf)(parent))}. You are now in git's own ${operation} of it${elsewhere === void 0 ? "" : `, in ${elsewhere}`}, stopped at:`),
    { listing: { files } },
    (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Edit those files, and go on. The last line finishes the rest:`),
    ...[`${git} add FILE`, (0, import_chunk_VURKP7R4.continueLine)(git, layer), again].map(import_chunk_VURKP7R4.command),
    (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Or give up${hasMoved ? ", and take back what has moved" : ""}:`),
    ...[`${git} ${operation} --abort`, ...hasMoved ? ["git parent undo"] : []].map(import_chunk_VURKP7R4.command)
  ];
}
var refusalBlocks = ({ problem, remedy, files, commits, commands, alternatives }) => [
  (0, import_chunk_VURKP7R4.text)([problem]),
  { listing: { files } },
  (0, import_chunk_VURKP7R4.allOf)(commits),
  (0, import_chunk_VURKP7R4.text)([remedy]),
  ...commands.map(import_chunk_VURKP7R4.command),
  ...alternatives.flatMap((step) => [(0, import_chunk_VURKP7R4.text)([step.text]), ...step.commands.map(import_chunk_VURKP7R4.command)])
];
function refusalText(refusal, paint, names) {
  const heading = names ? `${paint("red", "SKIPPED")}: ${(0, import_chunk_VURKP7R4.plain)((0, import_chunk_VURKP7R4.listOf)(names, "and"))}.` : `${paint("red", "REFUSED")}: nothing was changed.`;
  return (0, import_chunk_VURKP7R4.inParagraphs)([[heading, ...(0, import_chunk_VURKP7R4.terminalLines)(refusalBlocks(refusal), paint)]]);
}
var fetchingText = (remote) => `Fetching ${remote}.`;
var DEEPENING = "This clone is shallow, so the rest of its history is fetched.";
