import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  Refusal,
  exitCodeOf,
  finishInterruptedMove,
  listWorktrees,
  moveBranches,
  printExplanation,
  refuseIfBusy,
  refuseIfMerging,
  underWay
} from "./chunk-QC2QNKVW.js";
import {
  passes,
  reportOf
} from "./chunk-Q5FDPE4K.js";
import {
  EXIT,
  blockLines,
  chooseParent,
  isMendedBy,
  judgeFor,
  judgeTarget,
  layerFor,
  openSession,
  paintFor,
  plain,
  print,
  printError,
  printJson,
  pushFor,
  readBranchIndex,
  rebaseLine,
  rebaseOnto,
  settingsOf,
  showProgress,
  usageError,
  warn,
  whoseCommits,
  withView
} from "./chunk-MPKVHCLH.js";
import "./chunk-3OC4JUHS.js";
import {
  FIX_MESSAGE,
  UNDO_MESSAGE,
  replay,
  requireReplay,
  shellWord,
  subjectOfBranch
} from "./chunk-6DYJJVXX.js";
import {
  code,
  commitSpan,
  compare,
  count,
  failure,
  isBackupName,
  readConfig,
  say
} from "./chunk-T6KK2P26.js";
import {
  layerOf,
  quoted
} from "./chunk-W4E5WAJ3.js";
import {
  GitParentError,
  HistoryError,
  asOurError
} from "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/git/rebuild.js
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
var CARRIED_OVER = "^(user\\.|author\\.|committer\\.|gpg\\.|commit\\.gpgsign$|i18n\\.commitencoding$|merge\\.|diff\\.(renamelimit|algorithm)$|core\\.longpaths$)";
var SCRATCH = /^git-parent-fix-(\d+)-/;
var commonDirOf = (git) => git.text(["rev-parse", "--path-format=absolute", "--git-common-dir"]);
var remove = (dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}
function removeAbandonedScratch(commonDir) {
  for (const name of readdirSync(commonDir)) {
    const pid = Number(SCRATCH.exec(name)?.[1]);
    if (pid && (pid === process.pid || !isRunning(pid)))
      remove(join(commonDir, name));
  }
}
async function rebuild(git, commonDir, layers) {
  const dir = mkdtempSync(join(commonDir, `git-parent-fix-${process.pid}-`));
  try {
    const result = await replay(git, dir, await readConfig(git, CARRIED_OVER), layers);
    if (result.kind === "done")
      await copyObjects(result.scratch, git, [...result.tips.values(), ...layers.map(({ onto }) => `^${onto}`)]);
    return result;
  } finally {
    remove(dir);
  }
}
async function copyObjects(from, to, revisions) {
  const packing = ["pack-objects", "--quiet", "--revs", "--local", "--window=0", "--stdout"];
  const pack = await from.attempt(packing, `${revisions.join("\n")}
`);
  if (pack.code !== 0)
    throw failure(packing, pack);
  const unpacking = ["unpack-objects", "-q"];
  const { child, ended } = to.start(unpacking);
  child.stdout.resume();
  child.stdin.end(pack.stdout);
  const result = await ended;
  if (result.code !== 0)
    throw failure(unpacking, result);
}

// lib/git/signals.js
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
async function withSignalsHeld(work) {
  let received;
  const hold = (signal) => {
    received = signal;
  };
  for (const signal of SIGNALS)
    process.on(signal, hold);
  try {
    return await work(() => received !== void 0);
  } finally {
    for (const signal of SIGNALS)
      process.off(signal, hold);
    if (received)
      process.kill(process.pid, received);
  }
}

// lib/gate/restack.js
function planRestack(graph, asked, stack, evidence) {
  const byName = new Map(stack.map((judged) => [judged.subject.branch, judged]));
  const planned = /* @__PURE__ */ new Map();
  const plan = (judged) => {
    if (!judged || planned.has(judged))
      return judged && planned.get(judged);
    planned.set(judged, void 0);
    const [parent] = judged.lineage.choice.candidates;
    const layer = parent && !isAmbiguous(judged) ? layerFor2(graph, judged, plan(byName.get(parent.name))) : void 0;
    planned.set(judged, layer && { ...layer, isAsked: judged === asked, push: pushFor(graph, judged.subject, evidence) });
    return planned.get(judged);
  };
  const layers = /* @__PURE__ */ new Set();
  const include = (layer) => {
    if (!layer || layers.has(layer))
      return;
    include(layer.above);
    layers.add(layer);
  };
  for (const judged of stack)
    if (judged === asked || plan(judged)?.replayed.length)
      include(plan(judged));
  const moving = new Set([...layers].map(({ branch }) => branch));
  for (const judged of stack.filter(isAmbiguous))
    if (!passes(judged) || judged.lineage.choice.candidates.some(({ name }) => moving.has(name)))
      throw ambiguous(judged);
  return [...layers];
}
var isAmbiguous = ({ lineage, verdict }) => lineage.choice.confidence === "ambiguous" && verdict.sparedBecause === void 0;
function ambiguous({ subject: { branch = "" }, lineage: { choice } }) {
  return new Refusal(`The parent of ${quoted(branch)} is ambiguous, and a guess could take in another topic's work.`, "Record it with one of these, or name it with --base-branch, and run this again:", [], choice.candidates.slice(0, 10).map(({ name }) => `git parent --set ${shellWord(name)} ${shellWord(branch)}`));
}
function layerFor2(graph, judged, above) {
  const { subject, lineage, stale, verdict } = judged;
  const [divergence] = lineage.divergences;
  const isSpared = lineage.isLongLived || stale.isMerged || verdict.sparedBecause !== void 0;
  if (!divergence || subject.branch === void 0 || isSpared || divergence.status === "unrelated")
    return void 0;
  const rebase = rebaseOnto(divergence, stale, judged);
  if (!above && !isMendedBy(rebase, verdict.problems))
    return void 0;
  if (above && above.head !== divergence.parent.tip)
    throw new Refusal(`The local ${quoted(above.branch)} lacks commits that the remote has, and ${quoted(subject.branch)} belongs on those.`, "Pull them first, and run this again.");
  const layer = { ...rebase, branch: subject.branch, judged, above };
  return above ? { ...layer, todo: withoutTrunkCommits(graph, layer, above) } : layer;
}
function withoutTrunkCommits(graph, { head, todo, merges }, above) {
  if (!merges.length)
    return todo;
  let bottom = above;
  while (bottom.above)
    bottom = bottom.above;
  const own = new Set(compare(graph, graph.node(head), graph.node(bottom.onto)).own.map((node) => graph.id(node)));
  return todo.filter(({ commit }) => own.has(commit));
}
function linesByHand(layer) {
  const { above, divergence, judged, through, merges } = layer;
  if (!above)
    return judged.fix?.command === void 0 ? [] : [judged.fix.command];
  const beneath = [];
  for (let lower = above; lower; lower = lower.above)
    beneath.unshift(`git parent check --fix -- ${shellWord(lower.branch)}`);
  if (merges.length)
    return [...beneath, `git parent check -- ${shellWord(layer.branch)}`];
  const onLocal = { ...divergence, parent: { name: above.branch, tip: above.head } };
  return [
    ...beneath,
    rebaseLine(judged.subject, { ...layer, divergence: onLocal, through: through ?? divergence.fork })
  ];
}

// lib/engine/refusals.js
function refusalFor(result) {
  if (result.kind === "failed")
    return new Refusal(`Rebasing${result.layer ? ` ${quoted(result.layer.branch)}` : ""} failed: ${result.reason}.`, 'Clear that up and run this again, or rebase by hand as "git parent check" says.');
  const { kind, layer, files } = result;
  const [branch, parent] = [quoted(layer.branch), quoted(layer.divergence.parent.name)];
  if (kind === "altered")
    return new Refusal(`Rebasing ${branch} onto ${parent} would leave these files other than a merge does, since ${layer.merges.length ? "a change inside a merge commit would be lost" : "it undoes a change that the parent made too"}:`, 'Rebase it by hand with "git rebase --interactive", and put those changes back in a commit of their own.', files);
  const problem = kind === "conflict" ? `${branch} conflicts with ${parent}` : `The rebase of ${branch} cannot be checked, because merging ${parent} conflicts`;
  const lines2 = linesByHand(layer);
  const lossWarning = layer.merges.length ? " What was changed inside a merge commit is not replayed." : "";
  const next = lines2.length ? "Run this by hand, resolve what it stops at, and then run the fix again:" : 'Rebase it by hand, as "git parent check" says.';
  return new Refusal(`${problem} in:`, `${lossWarning} ${next}`.trim(), files, lines2);
}

// lib/gate/stack.js
function stackAround(asked, links) {
  const names = [...links.keys()];
  const isLayer = (name) => links.has(name) && (name === asked || !names.some((other) => isBackupName(name, other)));
  const adjacent = new Map(names.filter(isLayer).map((name) => [name, []]));
  for (const [name, bases] of links)
    for (const base of bases.filter((each) => adjacent.has(each) && adjacent.has(name))) {
      adjacent.get(name)?.push(base);
      adjacent.get(base)?.push(name);
    }
  const stack = /* @__PURE__ */ new Set([asked]);
  for (const name of stack)
    for (const other of adjacent.get(name) ?? [])
      stack.add(other);
  return stack;
}

// lib/engine/repair-plan.js
async function planRepair(opened, settings, wholeStack) {
  const { repository, view, findSubject } = opened;
  const asked = await findSubject();
  const locals = repository.branches.filter(({ remote }) => remote === void 0);
  const isLocal = locals.some(({ name, tip }) => name === asked.branch && tip === asked.head);
  const others = wholeStack && isLocal ? await restOfStack(opened, settings, asked, locals) : [];
  const files = view.evidence.files && { ...view.evidence.files, alteredBy: void 0 };
  const untried = { ...view, evidence: { ...view.evidence, files } };
  const subjects = [asked, ...others];
  const [judge, judgeAsLayer] = await Promise.all([
    judgeFor(subjects, untried, settings),
    judgeFor(subjects, untried, withoutRules(settings))
  ]);
  const judgeOrThrow = async (subject) => {
    const ruled = await judge(subject);
    const isLayer = ruled.kind === "judged" && ruled.lineage.choice.source === "rules" && subjects.some(({ branch }) => branch === ruled.lineage.cutFrom);
    const result = isLayer ? await judgeAsLayer(subject) : ruled;
    if (result.kind === "undetermined")
      throw result.error;
    return result;
  };
  const [own, ...rest] = await Promise.all([judgeOrThrow(asked), ...others.map(judgeOrThrow)]);
  if (!isLocal && own.fix)
    throw new Refusal("Only a local branch can be mended, and this is none.", 'Switch to its branch with "git switch", and run this again.');
  if (!isLocal)
    return [];
  return view.history.answer((graph) => planRestack(graph, own, [own, ...rest], view.evidence));
}
var withoutRules = (settings) => ({
  ...settings,
  rules: [],
  require: settings.require.filter((name) => name !== "named")
});
async function restOfStack({ repository, view }, settings, asked, locals) {
  if (settings.baseBranch !== void 0)
    throw new Refusal("base-branch gives every branch the same parent, so there is no stack to mend.", "Leave it out, or record a parent with --set.");
  const subjects = new Map(locals.map((branch) => [branch.name, subjectOfBranch(repository, view, branch)]));
  const index = await readBranchIndex(view, settings, [...subjects.values()]);
  const links = await Promise.all([...subjects].filter(([name]) => !index.isLongLived(name)).map(([name, subject]) => view.history.answer((graph) => {
    const { choice, byHistory, passedOver } = chooseParent(graph, subject, index, withoutRules(settings));
    const bases = [...choice.candidates, ...passedOver.map(({ branch }) => branch)];
    return byHistory.isLongLived ? [] : [[name, bases.map((base) => base.name)]];
  })));
  const stack = stackAround(asked.branch ?? "", new Map(links.flat()));
  return [...subjects].flatMap(([name, subject]) => stack.has(name) && name !== asked.branch ? [subject] : []);
}

// lib/engine/repair.js
async function tidyUp({ repository: { git }, warn: warn2 }) {
  await requireReplay(git).catch((error) => {
    const { problem, remedy } = asOurError(error);
    throw new TooOldError(problem, `${remedy} Or paste the line that "git parent check" prints.`);
  });
  const [worktrees, commonDir] = await Promise.all([listWorktrees(git), commonDirOf(git)]);
  removeAbandonedScratch(commonDir);
  for (const { path, branch = "" } of await finishInterruptedMove(git, worktrees))
    warn2(`An interrupted run had moved ${quoted(branch)}. Its files in ${path} have now followed.`);
  return { worktrees, commonDir };
}
var TooOldError = class extends Refusal {
};
async function repair(session, settings, wholeStack) {
  const { git, rebasing } = session.repository;
  if (rebasing)
    throw underWay("rebase");
  const [tidied, planned] = await Promise.allSettled([
    tidyUp(session),
    withView(session, settings, (opened) => planRepair(opened, settings, wholeStack))
  ]);
  if (planned.status === "fulfilled" && !planned.value.length && tidied.status === "rejected" && tidied.reason instanceof TooOldError)
    return [];
  if (tidied.status === "rejected")
    throw tidied.reason;
  if (planned.status === "rejected")
    throw planned.reason;
  const [{ worktrees, commonDir }, [first, ...others]] = [tidied.value, planned.value];
  if (!first)
    return [];
  await refuseIfMerging(git);
  await refuseIfBusy(worktrees, new Set(planned.value.map(({ branch }) => branch)));
  return withSignalsHeld(async (isInterrupted) => {
    const result = await rebuild(git, commonDir, [first, ...others]);
    if (isInterrupted())
      throw new Refusal("It was interrupted.", "Run it again.");
    if (result.kind !== "done")
      throw refusalFor(result);
    const moves = [...result.tips].map(([layer, to]) => ({ layer, branch: layer.branch, from: layer.head, to }));
    const real = moves.filter(({ from, to }) => from !== to);
    if (real.length)
      await moveBranches(git, worktrees, real, FIX_MESSAGE);
    return real;
  });
}
async function undo(session, words) {
  const { git, branches } = session.repository;
  const { worktrees } = await tidyUp(session);
  const parsed = words.map((word) => {
    const [, branch, old, moved] = /^(.+):([0-9a-f]{7,}):([0-9a-f]{7,})$/.exec(word) ?? [];
    if (!branch || !old || !moved)
      throw new GitParentError(`${quoted(word)} is not BRANCH:OLD:NEW.`, 'Paste the line that "check --fix" printed.');
    const tip = branches.find(({ name, remote }) => name === branch && remote === void 0)?.tip;
    if (!tip?.startsWith(moved) && !tip?.startsWith(old))
      throw new Refusal(`${quoted(branch)} has changed since the fix, and undoing that would lose the change.`, `It stood at ${old} before. See "git reflog" for the way back.`);
    return { branch, from: tip ?? "", to: old };
  });
  const moves = parsed.filter(({ from, to }) => !from.startsWith(to));
  await refuseIfBusy(worktrees, new Set(moves.map(({ branch }) => branch)));
  if (moves.length)
    await withSignalsHeld(() => moveBranches(git, worktrees, moves, UNDO_MESSAGE));
  return moves;
}
var ID_LENGTH = 12;
function undoCommandFor(moves) {
  const words = moves.map(({ branch, from, to }) => shellWord([branch, from.slice(0, ID_LENGTH), to.slice(0, ID_LENGTH)].join(":")));
  return `git parent --undo ${moves.some(({ branch }) => branch.startsWith("-")) ? "-- " : ""}${words.join(" ")}`;
}

// lib/render/repair.js
var MOST_LISTED = 20;
var lines = (blocks, paint) => blockLines(blocks, { listed: MOST_LISTED, whole: Infinity }, { command: (line) => paint("bold", line) }).join("\n");
function repairText(layers, undoCommand, paint) {
  const moved = layers.flatMap((layer) => {
    const { branch, divergence, dropped, merges, foldsFixups, judged } = layer;
    const extras = [
      foldsFixups && "its fixups folded in",
      merges.length > 0 && `${count(merges.length, "merge")} flattened`
    ].filter(Boolean);
    const done = say`Rebased ${code(branch)} onto ${code(divergence.parent.name)}${extras.length ? `, with ${extras.join(" and ")}` : ""}`;
    return dropped.length ? [
      { text: say`${done}, without ${whoseCommits(layer, judged.lineage)}:` },
      { listing: { commits: dropped }, isWhole: true }
    ] : [{ text: say`${done}.` }];
  });
  const pushes = layers.flatMap(({ push }) => push ?? []);
  const caution = pushes.some(({ mayRefuse }) => mayRefuse) ? " (a push refuses if the remote has a commit that your branch never had)" : "";
  const next = [
    ...pushes.length ? [{ text: say`Nothing was pushed. To push${caution}:` }, ...pushes.map(({ command }) => ({ command }))] : [],
    { text: say`To undo it:` },
    { command: undoCommand }
  ];
  return `${lines(moved, paint)}

${lines(next, paint)}

`;
}
function refusalText({ problem, remedy, files, commands }, paint) {
  const blocks = [
    { text: [problem] },
    { listing: { files } },
    { text: [remedy] },
    ...commands.map((command) => ({ command }))
  ];
  return `${paint("red", "REFUSED")}: nothing was changed.
${lines(blocks, paint)}
`;
}

// lib/cli/repair.js
var refusalOr = (work) => work.catch((error) => {
  if (error instanceof Refusal)
    return error;
  throw error;
});
async function runFix(invocation) {
  const { cwd, json, switches } = invocation;
  const open = () => openSession(cwd, layerFor(invocation), warn);
  if (switches.has("fetch"))
    await (await import("./fetch-ER3UM53L.js")).fetchOrdinarily((await open()).repository, { onProgress: showProgress });
  const session = await open();
  const settings = await settingsOf(session);
  const repaired = await refusalOr(repair(session, settings, switches.has("stack"))).catch((error) => {
    if (error instanceof HistoryError)
      return new Refusal(error.problem, error.remedy);
    throw error;
  });
  const [moves, refusal] = repaired instanceof Refusal ? [[], repaired] : [repaired, void 0];
  const undoCommand = moves.length ? undoCommandFor(moves) : null;
  if (undoCommand && !json)
    print(repairText(moves.map(({ layer }) => layer), undoCommand, paintFor(process.stdout)));
  const asked = moves.find(({ layer }) => layer.isAsked)?.branch ?? session.target.branch;
  const after = moves.length ? { ...await open(), target: { ...session.target, branch: asked } } : session;
  const result = await judgeTarget(after, settings);
  if (json)
    printJson({
      ...reportOf(result),
      moved: moves.map(({ branch, from, to, layer }) => ({
        branch,
        from,
        to,
        leftOut: layer.leftOut,
        pushCommand: layer.push?.command ?? null
      })),
      undoCommand,
      refusal: refusal ? { problem: refusal.problem, remedy: refusal.remedy, files: refusal.files, commands: refusal.commands } : null
    });
  if (result.kind === "undetermined")
    throw result.error;
  if (refusal) {
    printError(refusalText(refusal, paintFor(process.stderr)));
    return EXIT.no;
  }
  if (!json)
    printExplanation(result);
  return exitCodeOf(result);
}
async function runUndo({ cwd, operands }) {
  if (!operands.length)
    throw usageError('--undo needs what "check --fix" printed after it.', "Paste that whole line.");
  const moves = await refusalOr(undo(await openSession(cwd, layerOf([]), warn), operands));
  if (moves instanceof Refusal) {
    printError(refusalText(moves, paintFor(process.stderr)));
    return EXIT.no;
  }
  for (const { branch, to } of moves)
    print(`${plain(say`${code(branch)} is back at ${commitSpan(to)}.`)}
`);
  if (!moves.length)
    print("It has been undone already.\n");
  return EXIT.yes;
}
export {
  runFix,
  runUndo
};
