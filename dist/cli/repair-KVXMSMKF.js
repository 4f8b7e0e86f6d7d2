import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  fetchTips
} from "./chunk-Z4FXNOWV.js";
import {
  TooOldError,
  addedBy,
  changesBetween,
  copyNotes,
  leftAboveText,
  moveBranches,
  movedText,
  planCheckouts,
  prepare,
  pushFailureText,
  pushesText,
  recovered,
  refusalText,
  refuseIfBusy,
  refuseIfInTheWay,
  remoteOnlyText,
  resolvingText,
  submoduleText,
  uncommittedIn,
  underWay,
  undoCommandFor,
  withSignalsHeld
} from "./chunk-3FR44MJ5.js";
import {
  exitCodeOf,
  explanationText,
  isMendable,
  landedBranch,
  landedText,
  passes,
  planRestack,
  reportOf
} from "./chunk-4GPALX7X.js";
import "./chunk-AVNDZA7F.js";
import {
  EXIT,
  NO_OTHER_REFS,
  TOLD,
  alteredRefusal,
  asInstalled,
  byRemote,
  chooseParent,
  command,
  conflictRefusal,
  inParagraphs,
  isAllowedBy,
  isStale,
  judgeEach,
  judgeTarget,
  layersBeneath,
  mends,
  mergeSteps,
  messageSettings,
  openSession,
  paintFor,
  printAdvice,
  printError,
  printJson,
  pushArguments,
  pushLines,
  pushOf,
  readBranchIndex,
  readLogsAhead,
  ruleFor,
  settingsOf,
  terminalLines,
  text,
  unaccountedRefusal,
  unseenText,
  warn,
  whyNotBeneath,
  withView
} from "./chunk-K6W23IZS.js";
import {
  Refusal,
  refusalOr
} from "./chunk-YQUND4JA.js";
import {
  FIX_MESSAGE,
  MERGE_MESSAGE,
  lossesIn,
  replay,
  subjectOfBranch,
  unmergedFiles,
  withTodo,
  workshopFolderIn
} from "./chunk-6SJBVJM7.js";
import "./chunk-ZOMBW3TK.js";
import "./chunk-XQ5T4YS6.js";
import {
  asUser,
  borrowing,
  code,
  compare,
  contains,
  earliestContained,
  isBackupName,
  mapTogether,
  offline,
  openRepository,
  pinnedBy,
  readRecord,
  reasonIn,
  remembered,
  say,
  temporaryFolder
} from "./chunk-24LL3YB3.js";
import {
  isMerge
} from "./chunk-HW2UXJY6.js";
import {
  layerFor,
  repairCommandFor,
  usageError
} from "./chunk-FE325EW3.js";
import "./chunk-MSI2R2L5.js";
import "./chunk-SHBMXKB2.js";
import {
  BRANCH_PREFIX,
  byName,
  labelOf,
  quoted,
  requireBranch
} from "./chunk-JLXTH2KU.js";
import "./chunk-5TU5Y6YZ.js";
import "./chunk-BP7GE3UE.js";

// lib/engine/repair/afterwards.js
async function judgeAfterwards(session, settings, { mended, publication }, dryRunGit) {
  const moves = mended.flatMap((each) => each.moves);
  const hasChanged = moves.length > 0 || mended.some(({ records }) => records.length) || Boolean(publication?.sent.length);
  const repository = !hasChanged ? session.repository : dryRunGit ? asIfMoved(session.repository, dryRunGit, moves) : await reopened(session.repository);
  const branch = (hasChanged ? mended[0]?.stack.asked?.subject.branch : void 0) ?? session.target.branch;
  const after = { ...session, repository, isRepair: true, target: { ...session.target, branch } };
  const mayFail = mended.flatMap(({ stack: { members, asked: asked2 } }) => members.filter((member) => {
    const layer = moves.find((move) => move.layer.judged === member)?.layer;
    const isLeft = (problem) => !layer || !mends(layer, problem) || problem.kind === "fixups";
    const hasWork = member.lineage.divergences[0]?.own.some(({ id }) => !isStale(member.ownership.whose.get(id)));
    return member !== asked2 && hasWork && member.verdict.problems.some(isLeft);
  }));
  const asked = await judgeTarget(after, settings);
  const failing = [];
  for (const { subject } of mayFail)
    failing.push(await judgeTarget({ ...after, target: { ...after.target, branch: BRANCH_PREFIX + subject.branch } }, { ...settings, baseBranch: void 0 }));
  const explained = (result) => dryRunGit && result.kind === "judged" ? withTrueReason(result, moves) : result;
  return { asked: explained(asked), failing: failing.filter((result) => !passes(result)).map(explained) };
}
var reopened = async ({ git }) => ({ ...await openRepository(git), git });
function withTrueReason(result, moves) {
  const { layer } = moves.find(({ branch }) => branch === result.subject.branch) ?? {};
  if (!layer || result.lineage.choice.source !== "recorded")
    return result;
  const before = layer.judged.lineage.choice;
  const { candidates } = result.lineage.choice;
  const choice = layer.parent === before.candidates[0] ? { ...before, candidates } : { ...result.lineage.choice, source: "input", because: "--onto names it" };
  return { ...result, lineage: { ...result.lineage, choice } };
}
function asIfMoved(repository, git, moves) {
  const branches = repository.branches.map((branch) => {
    const move = branch.remote === void 0 && moves.find((each) => each.branch === branch.name);
    return move ? { ...branch, tip: move.to } : branch;
  });
  const records = moves.filter(({ layer }) => !layer.judged.lineage.rule).map(({ branch, layer }) => [branch, [layer.parent.name]]);
  return {
    ...repository,
    git: offline(git),
    branches,
    recordedParents: new Map([...repository.recordedParents, ...records])
  };
}

// lib/engine/repair/mend.js
import { mkdtempSync } from "node:fs";
import { join as join2 } from "node:path";

// lib/fix/proof.js
function unaccountedIn(graph, layer, replayed) {
  const { subject, lineage, ownership, index } = layer.judged;
  const has = (tip, id) => contains(graph, graph.node(tip), graph.node(id));
  const oldParent = layer.divergence.parent.tip;
  const foundations = [...layersBeneath(layer), layer].map(({ onto }) => onto);
  const isAccountedFor = ({ id }) => {
    const whose = ownership.whose.get(id);
    if (isStale(whose))
      return has(oldParent, whose.by);
    if (lineage.wrongCut?.commits.includes(id) || foundations.some((tip) => has(tip, id)))
      return true;
    const excuse = layer.leftOut.find(({ commit }) => commit.id === id)?.excuse;
    return excuse?.kind === "left-behind" && index.branches.some(({ name, tip }) => name === excuse.of && has(tip, id));
  };
  return compare(graph, graph.node(subject.head), graph.node(oldParent)).own.map((node) => graph.commit(node)).filter((commit) => !isMerge(commit) && !replayed.has(commit.id) && !isAccountedFor(commit));
}

// lib/engine/repair/resolve.js
import { join } from "node:path";
var worktreeFor = (worktrees, { branch }) => worktrees.find((each) => each.branch === branch) ?? worktrees.find(({ isCurrent }) => isCurrent);
var foundationOf = ({ above, onto }, moves) => moves.find(({ branch }) => branch === above?.branch)?.to ?? onto;
async function refuseIfUnready(worktrees, layer, onto) {
  const worktree = worktreeFor(worktrees, layer);
  if (!worktree)
    throw new Refusal("A conflict can be resolved only in a work tree.", 'Add one with "git worktree add", and run this there.');
  if (layer.mergeMessage !== void 0 && !mergeSteps(layer, ""))
    throw new Refusal(`No one merge can leave out just the stale commits of ${quoted(layer.branch)}.`, "Merge the parent in by hand, and compare the files.");
  const files = await uncommittedIn(worktree);
  if (files.length)
    throw new Refusal(`There are uncommitted changes in ${worktree.path}, where the conflict would be resolved:`, 'Commit them, or put them aside with "git stash", and run this again.', { files });
  const changes = await Promise.all([layer.head, onto].map((commit) => changesBetween(worktree, "HEAD", commit)));
  await refuseIfInTheWay({ ...worktree, branch: layer.branch }, addedBy(changes.flat()));
}
async function startResolving(worktrees, layer, onto) {
  const worktree = worktreeFor(worktrees, layer);
  if (!worktree)
    return void 0;
  const git = asUser(worktree.git.elsewhere(["-C", worktree.path]));
  const { path, remove } = temporaryFolder();
  const todo = layer.todo.map(({ action, commit }) => `${action} ${commit}`);
  const rebase = ["rebase", "--interactive", `--empty=${layer.keepsEmpty ? "keep" : "drop"}`, "--onto", onto, "HEAD"];
  const merge = mergeSteps(layer, onto)?.map((args) => args[0] === "merge" ? ["merge", "-m", layer.mergeMessage ?? "", ...args.slice(1)] : args);
  const steps = [
    [git, ["switch", "--quiet", "--no-guess", "--", layer.branch]],
    ...layer.mergeMessage === void 0 ? [
      [withTodo(git.withConfig([NO_OTHER_REFS, ...messageSettings(layer)]), join(path, "todo"), todo), rebase]
    ] : (merge ?? []).map((args) => [git, args])
  ];
  try {
    for (const [runner, args] of steps) {
      const { code: code2, stderr } = await runner.attempt(args);
      if (code2 === 0)
        continue;
      const files = await unmergedFiles(git);
      return { layer, worktree, files, failure: files.length ? void 0 : reasonIn(stderr) };
    }
    return { layer, worktree, files: [] };
  } finally {
    remove();
  }
}

// lib/engine/repair/mend.js
async function mendStack(site, stack, onto, earlier) {
  const { opened: { repository, view }, request, git, signals } = site;
  const planned = await view.history.answer((graph) => planRestack(graph, { ...stack, onto }));
  if (!planned.length)
    return { stack, moves: [], records: [], submodulesIn: [] };
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
  const worktrees = (await site.worktrees()).map((each) => ({
    ...each,
    git: each.git.withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES })
  }));
  await refuseIfBusy(repository, worktrees, new Set(planned.map(({ branch }) => branch)));
  if (site.live)
    await fetchTips(repository, git, planned.map(({ parent }) => parent), site.live);
  signals.hold();
  const folder = request.isDryRun ? temporaryFolder() : workshopFolderIn(repository.commonDir);
  let copying;
  try {
    const { moves, conflicting } = await build(site, planned, folder.path);
    const records = conflicting ? [] : await recordChanges(repository, stack, onto);
    const checkouts = await planCheckouts(worktrees, moves, folder.path);
    if (conflicting)
      await refuseIfUnready(worktrees, conflicting, foundationOf(conflicting, moves));
    if (signals.isInterrupted())
      throw interrupted();
    const change = { moves: moves.map(({ branch, from, to }) => ({ branch, from, to })), records };
    if (!request.isDryRun && (moves.length || records.length || conflicting)) {
      const lastFix = { moves: [...earlier.moves, ...change.moves], records: [...earlier.records, ...records] };
      await moveBranches(repository, checkouts, { change, lastFix, message: site.settings.fixBy === "merge" ? MERGE_MESSAGE : FIX_MESSAGE }, folder.path);
      copying = copyNotes(git, moves.flatMap(({ rewritten }) => [...rewritten]));
    }
    return {
      stack,
      moves,
      records,
      conflicting,
      submodulesIn: checkouts.filter((each) => each.movesSubmodule).map(({ worktree }) => worktree)
    };
  } finally {
    folder.remove();
    await copying;
  }
}
var interrupted = () => new Refusal("It was interrupted.", "Run it again.");
var ConflictRefusal = class extends Refusal {
};
async function build(site, [first, ...others], dir) {
  if (!first)
    return { moves: [] };
  const { opened: { repository, view }, request, git, signals } = site;
  const result = await replay(git, repository, mkdtempSync(join2(dir, "build-")), [first, ...others]);
  if (signals.isInterrupted())
    throw interrupted();
  if (result.kind === "failed")
    throw new Refusal(`Git failed${result.layer ? ` on ${quoted(result.layer.branch)}` : ""}: ${result.reason}.`, 'Clear that up and run this again, or do it by hand as "git parent check" says.');
  if (result.kind !== "done") {
    const { kind, layer, files } = result;
    if (kind === "altered")
      throw alteredRefusal(layer, files);
    if (request.resolves)
      return { ...await build(site, layersBeneath(layer), dir), conflicting: layer };
    const { problem, remedy, ...details } = await view.history.answer((graph) => conflictRefusal(graph, layer, files, request.again));
    throw new ConflictRefusal(problem, remedy, details);
  }
  for (const [layer, { rewritten }] of result.built) {
    if (layer.mergeMessage !== void 0)
      continue;
    const lost = await view.history.answer((graph) => unaccountedIn(graph, layer, new Set(rewritten.keys())));
    if (lost.length)
      throw unaccountedRefusal(layer, lost);
  }
  const moves = [...result.built].map(([layer, { tip, rewritten }]) => ({
    layer,
    rewritten,
    branch: layer.branch,
    from: layer.head,
    to: tip
  }));
  return { moves: moves.filter(({ from, to }) => from !== to) };
}
async function recordChanges({ git, recordedParents }, { asked }, onto) {
  const branch = asked?.subject.branch ?? "";
  const [recorded] = recordedParents.get(branch) ?? [];
  if (!onto || recorded === void 0 || recorded === onto.name)
    return [];
  return [{ branch, from: await readRecord(git, branch), to: onto.name }];
}

// lib/fix/stack.js
var isBackupIn = (links, name) => [...links.keys()].some((other) => isBackupName(name, other));
function stackAround(asked, links) {
  const layers = [...links.keys()].filter((name) => name === asked || !isBackupIn(links, name));
  const adjacent = new Map(layers.map((name) => [name, []]));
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
function stackAbove(asked, links) {
  const stack = /* @__PURE__ */ new Set([asked]);
  for (const name of stack)
    for (const [other, [base]] of links)
      if (base === name && !isBackupIn(links, other))
        stack.add(other);
  return stack;
}
function allStacks(links) {
  const stacks = [];
  for (const name of links.keys())
    if (!isBackupIn(links, name) && !stacks.some((stack) => stack.has(name)))
      stacks.push(stackAround(name, links));
  return stacks;
}

// lib/engine/repair/onto.js
async function newParentFor({ repository, view }, settings, asked, name, links) {
  const { subject, index, lineage, ownership } = asked;
  const { branch = "", head } = subject;
  const pinned = pinnedBy(repository, name);
  const parent = repository.branches.find((each) => pinned && each.name === pinned.name && each.remote === pinned.remote) ?? requireBranch(index.branches, name, "--onto");
  const refuse = (problem, remedy) => {
    throw new Refusal(problem, remedy);
  };
  if (settings.fixBy === "merge")
    refuse('--onto rewrites the branch, and fix-by is "merge".', "If a forced push is allowed here, add --fix-by rebase.");
  if (lineage.isLongLived)
    refuse(`${quoted(branch)} is long-lived, and others build on it.`, "Name a topic branch.");
  if (ownership.isMerged)
    refuse(`${quoted(branch)} has been merged, so it has no commits to move.`, 'To take them elsewhere, use "git cherry-pick".');
  if (!lineage.divergences[0] || lineage.divergences[0].status === "unrelated")
    refuse(`${quoted(branch)} has no parent, so it is not known which commits are its own.`, "Name its present parent with --base-branch.");
  if (parent.name === branch)
    refuse(`${quoted(branch)} cannot be its own parent.`, "Name the branch that it is to go into.");
  const above = stackAbove(branch, links).has(parent.name) ? `is stacked on ${quoted(branch)}` : await view.history.answer((graph) => whyNotBeneath(graph, index, { name: branch, tip: head }, parent));
  if (above !== void 0)
    refuse(`${quoted(parent.name)} ${above}.`, `Move ${quoted(parent.name)} elsewhere first, or name another parent.`);
  const rule = ruleFor(subject, index, settings);
  if (rule && ![parent.name, ...index.basesBelow(parent.name).slice(-1)].some((each) => isAllowedBy(rule, index, each)))
    refuse(`The rule ${quoted(rule.text)} does not allow ${quoted(parent.name)} as the parent of ${quoted(branch)}.`, "Name a parent that it allows.");
  return parent;
}

// lib/fix/stack-push.js
function stackPushOf(members, { asked, tips, email, isOnlyPublished }) {
  const byName2 = new Map(members.map((judged) => [judged.subject.branch, judged]));
  const parentOf = (judged) => byName2.get(judged.lineage.choice.candidates[0]?.name);
  const ordered = /* @__PURE__ */ new Set();
  const visit = (judged, passed = []) => {
    if (!judged || passed.includes(judged))
      return;
    visit(parentOf(judged), [...passed, judged]);
    ordered.add(judged);
  };
  for (const judged of members)
    visit(judged);
  const pushes = [];
  const heldBack = /* @__PURE__ */ new Map();
  const blocked = /* @__PURE__ */ new Map();
  for (const judged of ordered) {
    const { subject, copy, settings, lineage, ownership } = judged;
    const below = blocked.get(parentOf(judged));
    if (below !== void 0)
      blocked.set(judged, below);
    const push = pushOf(subject, copy, settings);
    const own = lineage.divergences[0]?.own.filter(({ id }) => !isStale(ownership.whose.get(id))) ?? [];
    const hasMoved = tips.has(subject.branch ?? "");
    const isBookmark = !own.length && !hasMoved && judged !== asked;
    if (!push || lineage.isLongLived || ownership.isMerged || isBookmark || copy.unseen)
      continue;
    if (push.tip === (tips.get(push.branch) ?? subject.head))
      continue;
    pushes.push(push);
    const isOthers = judged !== asked && own.length > 0 && !own.some(({ author }) => isAddressOf(author, email));
    if (below !== void 0)
      heldBack.set(push, { kind: "stacked", on: below });
    else if (isOthers)
      heldBack.set(push, { kind: "others" });
    else if (isOnlyPublished && push.tip === void 0)
      heldBack.set(push, { kind: "unpublished" });
    if (heldBack.has(push) && below === void 0)
      blocked.set(judged, push.branch);
  }
  return { pushes, heldBack };
}
var isAddressOf = (author, email) => author.toLowerCase().endsWith(`<${String.fromCharCode(...new TextEncoder().encode(email))}>`.toLowerCase());

// lib/git/rewrite/push.js
async function runPush(git, args) {
  const { code: code2, stdout, stderr } = await asUser(git).attempt(["push", "--porcelain", "--no-follow-tags", ...args]);
  if (code2 === 0)
    return void 0;
  const lines = stdout.toString().split("\n");
  const stale = lines.flatMap((line) => /^!\t\S*:refs\/heads\/(\S+)\t\[rejected\] \((?:stale info|fetch first|non-fast-forward)\)/.exec(line)?.[1] ?? []);
  const kind = stale.length ? "stale" : stderr.includes("does not support --atomic") ? "no-atomic" : "other";
  const said = [
    ...lines.filter((line) => !/^(?:To |Done$)/.test(line)),
    ...stderr.split("\n").filter((line) => !line.startsWith("hint:"))
  ];
  return { kind, stale, said: said.join("\n").trim() };
}
async function missingOn(git, remote, names) {
  if (!names.length)
    return [];
  const { code: code2, stdout } = await asUser(git).attempt([
    "ls-remote",
    "--",
    remote,
    ...names.map((name) => BRANCH_PREFIX + name)
  ]);
  const refs = new Set(stdout.toString().split(/[\t\n]/));
  return code2 === 0 ? names.filter((name) => !refs.has(BRANCH_PREFIX + name)) : [];
}
async function userEmail(git) {
  const { stdout } = await git.attempt(["var", "GIT_AUTHOR_IDENT"]);
  return /<(.*)>/.exec(stdout.toString())?.[1] ?? "";
}

// lib/engine/repair/publish.js
async function publish(git, { wideRemotes }, mended, { pushes, isDryRun, scope }) {
  const email = pushes ? await userEmail(git) : "";
  const tips = new Map(mended.flatMap(({ moves }) => moves.map(({ branch, to }) => [branch, to])));
  const [sent, unsent, behindOwnCopy] = [[], [], []];
  const heldBack = /* @__PURE__ */ new Map();
  const failures = [];
  for (const { stack, moves } of mended) {
    const planned = stackPushOf(stack.members, { asked: stack.asked, tips, email, isOnlyPublished: scope === "all" });
    const blocking = stack.members.filter((member) => isMendable(member) && member.copy.unseen?.hasDiverged);
    if (pushes)
      behindOwnCopy.push(...blocking);
    if (!pushes && (moves.length || scope !== "all"))
      unsent.push(...planned.pushes);
    if (!pushes || blocking.length)
      continue;
    for (const [push, why] of planned.heldBack)
      heldBack.set(push, why);
    unsent.push(...planned.heldBack.keys());
    for (const group of byRemote(planned.pushes.filter((push) => !heldBack.has(push)))) {
      const sourceOf = ({ branch }) => tips.get(branch) ?? BRANCH_PREFIX + branch;
      const failure = await runPush(git, isDryRun ? ["--dry-run", "--no-verify", ...pushArguments(group, { sourceOf })] : pushArguments(group));
      if (!failure) {
        sent.push(...group);
        continue;
      }
      const remote = group[0]?.remote ?? "";
      const gone = await missingOn(git, remote, failure.stale);
      const isOvertaken = ({ branch, name, tip, lease }) => tips.has(branch) && lease !== "plain" && tip !== void 0 && failure.stale.includes(name) && !gone.includes(name);
      const undoCommand = !isDryRun && group.some(isOvertaken) ? undoCommandFor(moves) : void 0;
      failures.push({ ...failure, pushes: group, gone, isFetched: wideRemotes.has(remote), undoCommand });
    }
  }
  return { sent, unsent, heldBack, failures, behindOwnCopy };
}

// lib/engine/repair/stacks.js
var MOST_OTHERS = 20;
var withoutRules = (settings) => ({
  ...settings,
  rules: [],
  require: settings.require.filter((name) => name !== "named")
});
var Stacks = class {
  opened;
  settings;
  #locals;
  #links;
  constructor(opened, settings) {
    this.opened = opened;
    this.settings = settings;
    this.#locals = opened.repository.branches.filter(({ remote }) => remote === void 0);
  }
  async find({ scope, onto }) {
    if (scope !== "branch" && this.settings.baseBranch !== void 0)
      throw new Refusal("base-branch gives every branch the same parent, so there is no stack to mend.", "Leave it out, or record a parent with --set.");
    if (scope === "all") {
      const stacks = allStacks(await this.links()).filter((stack) => this.#locals.some(({ name }) => stack.has(name)));
      return Promise.all(stacks.map(async (stack) => {
        const found = await refusalOr(this.#judge(stack));
        return { names: [...stack], ...found instanceof Refusal ? { refusal: found } : { stack: found } };
      }));
    }
    const asked = await this.opened.findSubject();
    const { branch = "", head } = asked;
    if (!this.#locals.some(({ name, tip }) => name === branch && tip === head)) {
      const [judged] = await this.#judgeAll([asked], this.settings);
      if (!judged?.fix && onto === void 0)
        return [];
      throw new Refusal("Only a local branch can be mended, and this is none.", 'Switch to its branch with "git switch", and run this again.');
    }
    const names = scope === "stack" ? stackAround(branch, await this.links()) : onto === void 0 ? /* @__PURE__ */ new Set([branch]) : stackAbove(branch, await this.links());
    return [
      {
        names: [...names],
        stack: await this.#judge(names, { branch, isMoved: onto !== void 0, isAlone: scope === "branch" })
      }
    ];
  }
  /** Of every local topic, and of the remote's topics that those are stacked on. */
  links() {
    this.#links ??= (async () => {
      const links = /* @__PURE__ */ new Map();
      const settings = { ...withoutRules(this.settings), baseBranch: void 0 };
      const indexes = /* @__PURE__ */ new Map();
      for (let open = this.#locals, seen = new Set(open.map(({ name }) => name)); open.length; ) {
        const subjects = open.map(({ name, tip }) => ({ branch: name, head: tip }));
        const bases = await Promise.all(subjects.map(async (subject) => {
          const { view } = await this.opened.openedFor(subject.head);
          const index = await remembered(indexes, view, () => {
            void readLogsAhead(view, subjects);
            return readBranchIndex(view, settings, subjects);
          });
          if (index.isLongLived(subject.branch))
            return [];
          const { choice, byHistory, passedOver } = await view.history.answer((graph) => chooseParent(graph, subject, index, settings));
          const found = [...choice.candidates, ...passedOver.map(({ branch }) => branch)];
          if (!byHistory.isLongLived)
            links.set(subject.branch, found.map(({ name }) => name));
          return choice.confidence === "ambiguous" ? [] : choice.candidates;
        }));
        open = bases.flat().filter(({ name }) => !seen.has(name) && seen.add(name));
      }
      return new Map([...links].sort(([a], [b]) => byName({ name: a }, { name: b })));
    })();
    return this.#links;
  }
  /** Verdicts on the local branches outside `stacks`. Those that may have landed are looked at first. */
  async othersBesides(stacks) {
    const { goneUpstream, defaultBranch } = this.opened.view.evidence;
    const known = stacks.flatMap(({ members }) => members);
    const beneath = new Set(known.flatMap(({ lineage }) => lineage.passedOver.map(({ branch }) => branch.name)));
    const interest = ({ name }) => 2 * Number(beneath.has(name)) + Number(goneUpstream?.has(name) ?? false);
    const others = this.#locals.filter(({ name }) => name !== defaultBranch && !known.some(({ subject }) => subject.branch === name)).sort((a, b) => interest(b) - interest(a)).slice(0, MOST_OTHERS);
    return this.#verdictsOn(others);
  }
  async #judge(names, asked) {
    const subjects = await Promise.all(this.#locals.filter(({ name }) => names.has(name)).map(async (branch) => {
      const { repository, view } = await this.opened.openedFor(branch.tip);
      return subjectOfBranch(repository, view, branch);
    }));
    const members = await Promise.all(subjects.map(async (subject) => {
      const isAsked = subject.branch === asked?.branch;
      const settings = isAsked ? this.settings : { ...this.settings, baseBranch: void 0 };
      const [ruled] = await this.#judgeAll([subject], settings);
      const isLayer = ruled?.lineage.choice.source === "rules" && (names.has(ruled.lineage.cutFrom ?? "") || isAsked && asked?.isMoved);
      return isLayer ? this.#judgeAll([subject], withoutRules(settings)) : ruled ?? [];
    })).then((each) => each.flat());
    const remoteOnly = asked?.isAlone && !asked.isMoved ? [] : await this.#remoteOnly(names, members);
    return { members, remoteOnly, asked: members.find(({ subject }) => subject.branch === asked?.branch) };
  }
  /** The remote's topics beneath the stack, and those that have a commit which one of its layers has or had. */
  async #remoteOnly(names, members) {
    const topics = members[0]?.index.kinds.topics.filter(({ name }) => !this.#locals.some((local) => local.name === name)) ?? [];
    if (!topics.length)
      return [];
    const related = await this.opened.view.history.answer((graph) => {
      const commits = mapTogether(members, ({ subject, lineage, index }) => {
        const log = index.reflogOf?.(subject.branch ?? "");
        const lost = log ? lossesIn(graph, log).losses.flatMap((loss) => loss.lost) : [];
        return [...lost, ...lineage.divergences[0]?.ownLine.map(({ id }) => graph.node(id)) ?? []];
      });
      const positionIn = earliestContained(graph, commits.flat());
      return topics.filter(({ name, tip }) => names.has(name) || positionIn(graph.node(tip)) < Infinity);
    });
    const judged = await this.#verdictsOn(related.slice(0, MOST_OTHERS));
    const stack = new Set(names);
    const basesOf = ({ lineage }) => [...lineage.choice.candidates.slice(0, 1), ...lineage.passedOver.map(({ branch }) => branch)].map(({ name }) => name);
    for (const name of stack)
      for (const each of judged)
        if (basesOf(each).includes(name))
          stack.add(each.subject.branch ?? "");
    return judged.filter((each) => stack.has(each.subject.branch ?? "") && isMendable(each));
  }
  async #verdictsOn(branches) {
    const subjects = branches.map(({ name, tip }) => ({ branch: name, head: tip, isVerdictOnly: true }));
    const results = await judgeEach(subjects, this.opened.openedFor, {
      ...withoutRules(this.settings),
      baseBranch: void 0
    });
    return results.filter((result) => result.kind === "judged");
  }
  async #judgeAll(subjects, settings) {
    return (await judgeEach(subjects, this.opened.openedFor, settings)).map((result) => {
      if (result.kind === "undetermined")
        throw result.error;
      return result;
    });
  }
};

// lib/engine/repair/repair.js
async function repair(session, settings, request, git, signals) {
  if (session.repository.rebasing)
    throw underWay("rebase");
  const prepared = prepare(session, request.isDryRun);
  prepared.catch(() => void 0);
  return withView({ ...session, isRepair: true }, settings, async (opened) => {
    const stacks = new Stacks(opened, settings);
    const found = await stacks.find(request);
    await prepared.catch((error) => {
      if (!(error instanceof TooOldError))
        throw error;
    });
    const judged = found.flatMap((each) => "stack" in each ? [each.stack] : []);
    const judgingOthers = stacks.othersBesides(judged).catch(() => []);
    const site = { opened, settings, request, git, signals, live: session.live, worktrees: () => prepared };
    try {
      const { mended, skipped } = await (request.scope === "all" ? mendAll(site, found) : mendAsked(site, stacks, judged));
      const stopped = mended.find(({ conflicting }) => conflicting);
      const isCutShort2 = signals.isInterrupted();
      const whole = mended.filter((each) => each !== stopped);
      const publication = await publish(git, session.repository, whole, isCutShort2 ? { ...request, pushes: false } : request);
      const resolving = stopped?.conflicting && !request.isDryRun && !isCutShort2 ? await startResolving(await prepared, stopped.conflicting, foundationOf(stopped.conflicting, stopped.moves)) : void 0;
      const others = await judgingOthers;
      const landed = [...judged.flatMap(({ members }) => members), ...others].filter(({ ownership }) => ownership.isMerged);
      const moved = new Set(mended.flatMap(({ moves }) => moves.map(({ branch }) => branch)));
      const leftAbove = others.filter((other) => request.scope === "branch" && isMendable(other) && moved.has(other.lineage.choice.candidates[0]?.name ?? ""));
      return { mended, skipped, resolving, publication, landed, leftAbove };
    } finally {
      await judgingOthers;
    }
  }).finally(() => prepared.catch(() => void 0));
}
var NOTHING = { moves: [], records: [] };
async function mendAsked(site, stacks, [stack]) {
  const { opened, settings, request } = site;
  if (!stack)
    return { mended: [], skipped: [] };
  const onto = request.onto === void 0 || !stack.asked ? void 0 : await newParentFor(opened, settings, stack.asked, request.onto, await stacks.links());
  return { mended: [await mendStack(site, stack, onto, NOTHING)], skipped: [] };
}
async function mendAll(site, found) {
  const mended = [];
  const skipped = /* @__PURE__ */ new Map();
  const attempt = async (each, resolves) => {
    const moves = mended.flatMap((done) => done.moves.map(({ branch, from, to }) => ({ branch, from, to })));
    const request = { ...site.request, resolves };
    const result = "stack" in each ? await refusalOr(mendStack({ ...site, request }, each.stack, void 0, { ...NOTHING, moves })) : each.refusal;
    skipped.delete(each);
    if (result instanceof Refusal)
      skipped.set(each, result);
    else
      mended.push(result);
  };
  for (const each of found)
    if (!site.signals.isInterrupted())
      await attempt(each, false);
  const [conflicting] = [...skipped].find(([, refusal]) => refusal instanceof ConflictRefusal) ?? [];
  if (conflicting && site.request.resolves)
    await attempt(conflicting, true);
  return { mended, skipped: [...skipped].map(([{ names }, refusal]) => ({ names, refusal })) };
}

// lib/cli/repair-report.js
var movesIn = ({ mended }) => mended.flatMap(({ moves }) => moves);
var isCutShort = ({ skipped, mended, publication }) => skipped.length > 0 || mended.some(({ conflicting }) => conflicting) || Boolean(publication?.failures.length) || Boolean(publication?.behindOwnCopy.length);
function staleRemoteLayers(done) {
  const moved = new Set(movesIn(done).map(({ branch }) => branch));
  return done.mended.flatMap(({ stack }) => stack.remoteOnly.filter((judged) => !passes(judged) || moved.has(judged.lineage.choice.candidates[0]?.name ?? "")).flatMap(({ subject, index }) => index.branches.filter(({ name }) => name === subject.branch)));
}
var isTolerated = (judged) => passes(judged) && isMendable(judged) && judged.lineage.choice.confidence !== "ambiguous" && judged.lineage.divergences[0]?.status === "behind" && judged.settings.require.some((name) => name === "rebased" || name === "up-to-date");
var landedIn = ({ repository }, { landed }) => landed.map(({ subject, lineage }) => landedBranch(repository, subject.branch ?? "", lineage.choice.candidates[0]?.name ?? ""));
function printRepair(session, done, { isDryRun = false, pushes, scope, again }) {
  const { mended, publication } = done;
  const moves = movesIn(done);
  const records = mended.flatMap((each) => each.records).map(({ branch, to }) => text(say`The recorded parent of ${code(branch)} ${isDryRun ? "would be" : "is now"} ${code(to ?? "")}.`));
  const isStopped = mended.some(({ conflicting }) => conflicting);
  const pushing = publication && (pushes || moves.length) ? pushesText(publication, isDryRun) : [];
  const isIdle = !moves.length && !records.length && !isCutShort(done);
  const sections = [
    [...moves.flatMap((move) => movedText(move, isDryRun)), ...records],
    isIdle && (scope === "all" || isDryRun && mended.length) ? [text(say`No branch ${isDryRun ? "would move" : "had to move"}.`)] : [],
    isIdle && mended.some(({ stack }) => stack.asked && isTolerated(stack.asked)) ? [
      text(say`Being this far behind is allowed here, so nothing was moved. To catch up all the same, add ${code("--max-behind 0")}.`)
    ] : [],
    [
      ...pushing,
      ...pushes && mended.length && !pushing.length && !isCutShort(done) ? [text(say`There is nothing to push.`)] : [],
      ...moves.length && !isDryRun && !isStopped ? [
        text(say`To undo the fix, run ${code("git parent --undo")}. After a later one, use:`),
        command(undoCommandFor(moves))
      ] : []
    ],
    isDryRun ? [] : submoduleText(mended.flatMap(({ submodulesIn }) => submodulesIn)),
    isStopped ? [] : leftAboveText(done.leftAbove.flatMap(({ subject }) => subject.branch ?? []), again),
    staleRemoteLayers(done).flatMap(remoteOnlyText),
    isStopped ? [] : landedText(landedIn(session, done))
  ];
  const words = inParagraphs(sections.map((blocks) => terminalLines(blocks, paintFor(process.stdout))));
  if (words)
    printAdvice(scope === "all" ? words : `${words}
`);
}
function troublesText(outcome, { again, isDryRun }) {
  const paint = paintFor(process.stderr);
  if (outcome instanceof Refusal)
    return refusalText(outcome, paint);
  const { skipped, publication, resolving, mended } = outcome;
  const headed = (heading, blocks) => inParagraphs([[heading, ...terminalLines(blocks, paint)]]);
  const notPushed = `${paint("red", "NOT PUSHED")}: ${isDryRun ? "the push would be refused." : "the branches here stay as they are now."}`;
  const conflicting = mended.find((each) => each.conflicting)?.conflicting;
  const place = resolving && {
    ...resolving,
    elsewhere: resolving.worktree.isCurrent ? void 0 : resolving.worktree.path
  };
  return [
    ...skipped.map(({ names, refusal }) => refusalText(refusal, paint, names)),
    ...(publication?.failures ?? []).map((failure) => headed(notPushed, pushFailureText(failure, again))),
    ...(publication?.behindOwnCopy ?? []).map(({ copy }) => headed(notPushed, copy.unseen ? unseenText(copy.unseen) : [])),
    ...conflicting ? [
      headed(`${paint("yellow", "CONFLICT")}: the fix ${isDryRun ? "would not finish" : "is not finished"}.`, place ? resolvingText(conflicting, place, again, movesIn(outcome).length > 0) : [
        text(say`${code(conflicting.branch)} conflicts with ${code(labelOf(conflicting.parent))}, and is where the run would stop.`)
      ])
    ] : []
  ].join("\n");
}
function exitCodeAfter(outcome, { asked, failing }, { scope }) {
  if (outcome instanceof Refusal || isCutShort(outcome))
    return EXIT.no;
  return [...scope === "all" ? [] : [asked], ...failing].some((result) => exitCodeOf(result) !== EXIT.yes) ? EXIT.no : EXIT.yes;
}
async function reportInWords(outcome, request, judging) {
  const afterwards = outcome instanceof Refusal || !isCutShort(outcome) ? await judging?.() : void 0;
  if (afterwards?.asked.kind === "undetermined" && request.scope !== "all")
    throw afterwards.asked.error;
  printError(troublesText(outcome, request));
  if (!afterwards || outcome instanceof Refusal)
    return EXIT.no;
  const results = [...request.scope === "all" ? [] : [afterwards.asked], ...afterwards.failing];
  const hasMoved = movesIn(outcome).length > 0;
  const texts = results.map((result) => explanationText(result, null));
  if (texts.length)
    printAdvice(`${request.isDryRun && hasMoved ? "Afterwards:\n" : ""}${texts.join("\n")}`);
  return exitCodeAfter(outcome, afterwards, request);
}
var refusalJson = ({ problem, remedy, files, commands, alternatives }) => ({
  problem,
  remedy,
  files,
  commands: [...commands, ...alternatives.flatMap((step) => step.commands)].map(asInstalled)
});
async function reportAsJson(session, outcome, done, request, judging) {
  const afterwards = await judging();
  const { publication, skipped, mended } = done;
  const moves = movesIn(done);
  const unsent = [...publication?.unsent ?? [], ...publication?.failures.flatMap(({ pushes }) => pushes) ?? []];
  const lineOf = (pushes) => pushLines(pushes).join(" && ") || null;
  const refusal = outcome instanceof Refusal ? outcome : skipped[0]?.refusal;
  printJson({
    ...reportOf(afterwards.asked),
    moved: moves.map(({ branch, from, to, layer }) => ({
      branch,
      from,
      to,
      leftOut: layer.leftOut.map(({ commit }) => commit.id).reverse(),
      pushCommand: lineOf([pushOf(layer.judged.subject, layer.judged.copy, layer.judged.settings) ?? []].flat())
    })),
    pushCommand: lineOf(unsent),
    pushed: publication?.sent.map(({ branch }) => branch) ?? [],
    undoCommand: moves.length && !request.isDryRun ? asInstalled(undoCommandFor(moves)) : null,
    refusal: refusal ? refusalJson(refusal) : null,
    skipped: skipped.map(({ names, refusal: why }) => ({ branches: names, refusal: refusalJson(why) })),
    conflict: mended.find(({ conflicting }) => conflicting)?.conflicting?.branch ?? null,
    failing: afterwards.failing.map(({ subject }) => subject?.branch),
    remoteOnly: staleRemoteLayers(done).map(({ name }) => name),
    landed: landedIn(session, done).map(({ name }) => name)
  });
  if (afterwards.asked.kind === "undetermined" && request.scope !== "all" && !done.resolving)
    throw afterwards.asked.error;
  printError(troublesText(outcome, request));
  return exitCodeAfter(outcome, afterwards, request);
}

// lib/cli/repair.js
function requestOf(invocation, branch) {
  const { switches } = invocation;
  if (switches.has("all") && branch !== void 0)
    throw usageError("--all mends every stack, and takes no branch.", "For the stack of one branch, use --stack.");
  return {
    scope: switches.has("all") ? "all" : switches.has("stack") ? "stack" : "branch",
    onto: switches.get("onto"),
    isDryRun: switches.has("dry-run"),
    resolves: switches.has("resolve"),
    pushes: switches.has("push"),
    again: repairCommandFor(invocation, branch, ["stack", "all", "onto", "push", "fetch"])
  };
}
async function openForRepair(invocation) {
  const { cwd, switches } = invocation;
  const open = () => openSession(cwd, layerFor(invocation), warn);
  const isDryRun = switches.has("dry-run");
  const session = isDryRun ? await open() : await recovered(await open());
  if (!switches.has("fetch"))
    return session;
  const { fetchFirst } = await import("./fetch-first-AUSYBOUO.js");
  const asksRemote = await fetchFirst(session.repository, isDryRun, TOLD);
  return { ...await open(), live: asksRemote ? TOLD : void 0 };
}
async function runFix(invocation) {
  const session = await openForRepair(invocation).catch((error) => {
    if (error instanceof Refusal)
      return error;
    throw error;
  });
  if (session instanceof Refusal) {
    printError(refusalText(session, paintFor(process.stderr)));
    return EXIT.no;
  }
  const { repository, target } = session;
  const isMove = invocation.switches.has("onto");
  const request = requestOf(invocation, target.branch ?? (isMove ? repository.currentBranch : void 0));
  const settings = await settingsOf(session);
  const folder = request.isDryRun ? temporaryFolder() : void 0;
  try {
    const git = asUser(folder ? await borrowing(repository.git, folder.path) : repository.git);
    return await withSignalsHeld(async (signals) => {
      const outcome = await refusalOr(repair(session, settings, request, git, signals));
      const done = outcome instanceof Refusal ? { mended: [], skipped: [], landed: [], leftAbove: [] } : outcome;
      if (!invocation.json && done === outcome)
        printRepair(session, done, request);
      const afterwards = () => judgeAfterwards(session, settings, done, folder && git);
      return invocation.json ? reportAsJson(session, outcome, done, request, afterwards) : reportInWords(outcome, request, signals.isInterrupted() ? void 0 : afterwards);
    });
  } finally {
    folder?.remove();
  }
}
export {
  runFix
};
