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
  ConflictRefusal: () => ConflictRefusal,
  NO_CHANGE: () => NO_CHANGE,
  Stacks: () => Stacks,
  allOfChanges: () => allOfChanges,
  applyChange: () => applyChange,
  attemptEach: () => attemptEach,
  buildStack: () => buildStack,
  foundationOf: () => foundationOf,
  planOrRefuse: () => planOrRefuse,
  recordChangeFor: () => recordChangeFor,
  refuseIfUnready: () => refuseIfUnready,
  startResolving: () => startResolving,
  withBuildSite: () => withBuildSite,
  withoutRules: () => withoutRules,
  worktreesFor: () => worktreesFor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SQ2EWR4Z = require("./chunk-SQ2EWR4Z.js");
var import_chunk_76IJS5ND = require("./chunk-76IJS5ND.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var worktreeFor = (worktrees, { branch }) => worktrees.find((each) => each.branch === branch) ?? worktrees.find(({ isCurrent }) => isCurrent);
var foundationOf = ({ beneath, onto }, moves) => moves.find(({ branch }) => branch === beneath?.branch)?.to ?? onto;
async function refuseIfUnready(worktrees, layer, onto) {
  const worktree = worktreeFor(worktrees, layer);
  if (!worktree)
    throw (0, import_chunk_VURKP7R4.noWorkTree)();
  if (layer.mergeMessage !== void 0 && !(0, import_chunk_VURKP7R4.mergeSteps)(layer, ""))
    throw (0, import_chunk_VURKP7R4.noSingleMerge)(layer.branch);
  const files = await (0, import_chunk_76IJS5ND.uncommittedIn)(worktree);
  if (files.length)
    throw (0, import_chunk_VURKP7R4.uncommittedAtConflict)(worktree.path, files);
  const changes = await Promise.all([layer.head, onto].map((commit) => (0, import_chunk_76IJS5ND.changesBetween)(worktree, "HEAD", commit)));
  await (0, import_chunk_76IJS5ND.refuseIfInTheWay)({ ...worktree, branch: layer.branch }, (0, import_chunk_76IJS5ND.addedBy)(changes.flat()));
}
async function startResolving(worktrees, layer, onto, lastLines = []) {
  const worktree = worktreeFor(worktrees, layer);
  if (!worktree)
    return void 0;
  const git = (0, import_chunk_VURKP7R4.asUser)(worktree.git.elsewhere(["-C", worktree.path]));
  const { path, remove } = (0, import_chunk_VURKP7R4.temporaryFolder)();
  const todo = [...layer.todo.map(({ action, commit }) => `${action} ${commit}`), ...lastLines];
  const rebase = ["rebase", "--interactive", `--empty=${layer.keepsEmpty ? "keep" : "drop"}`, "--onto", onto, "HEAD"];
  const merge = (0, import_chunk_VURKP7R4.mergeSteps)(layer, onto)?.map((args) => args[0] === "merge" ? ["merge", "-m", layer.mergeMessage ?? "", ...args.slice(1)] : args);
  const steps = [
    [git, ["switch", "--quiet", "--no-guess", "--", layer.branch]],
    ...layer.mergeMessage === void 0 ? [
      [(0, import_chunk_VURKP7R4.withTodo)(git.withConfig([import_chunk_VURKP7R4.NO_OTHER_REFS, ...(0, import_chunk_VURKP7R4.messageSettings)(layer)]), (0, import_node_path.join)(path, "todo"), todo), rebase]
    ] : (merge ?? []).map((args) => [git, args])
  ];
  try {
    for (const [runner, args] of steps) {
      const { code, stderr } = await runner.attempt(args);
      if (code === 0)
        continue;
      const files = await (0, import_chunk_VURKP7R4.unmergedFiles)(git);
      return { layer, worktree, files, failure: files.length ? void 0 : (0, import_chunk_VURKP7R4.reasonIn)(stderr) };
    }
    return { layer, worktree, files: [] };
  } finally {
    remove();
  }
}
function unaccountedIn(graph, layer, replayed) {
  const { subject, lineage, ownership, index } = layer.judged;
  const has = (tip, id) => (0, import_chunk_VURKP7R4.contains)(graph, graph.node(tip), graph.node(id));
  const oldParent = layer.divergence.parent.tip;
  const foundations = [...(0, import_chunk_VURKP7R4.layersBeneath)(layer), layer].map(({ onto }) => onto);
  const isAccountedFor = ({ id }) => {
    const whose = ownership.whose.get(id);
    if ((0, import_chunk_VURKP7R4.isStale)(whose))
      return has(oldParent, whose.by);
    if (lineage.wrongCut?.commits.includes(id) || foundations.some((tip) => has(tip, id)))
      return true;
    const excuse = layer.leftOut.find(({ commit }) => commit.id === id)?.excuse;
    return excuse?.kind === "left-behind" && index.branches.some(({ name, tip }) => name === excuse.of && has(tip, id));
  };
  return (0, import_chunk_VURKP7R4.compare)(graph, graph.node(subject.head), graph.node(oldParent)).own.map((node) => graph.commit(node)).filter((commit) => !(0, import_chunk_VURKP7R4.isMerge)(commit) && !replayed.has(commit.id) && !isAccountedFor(commit));
}
async function tryBuild({ git, repository, history, dir }, layers) {
  const result = await (0, import_chunk_VURKP7R4.replay)(git, repository, (0, import_node_fs.mkdtempSync)((0, import_node_path2.join)(dir, "build-")), layers);
  if (result.kind !== "done")
    return result;
  for (const [layer, { rewritten }] of result.built) {
    if (layer.mergeMessage !== void 0)
      continue;
    const commits = await history.answer((graph) => unaccountedIn(graph, layer, new Set(rewritten.keys())));
    if (commits.length)
      return { kind: "unaccounted", layer, commits };
  }
  const moves = [...result.built].map(([layer, { tip, rewritten }]) => ({
    layer,
    rewritten,
    branch: layer.branch,
    from: layer.head,
    to: tip
  }));
  return { kind: "done", moves: moves.filter(({ from, to }) => from !== to) };
}
var ConflictRefusal = class extends import_chunk_VURKP7R4.Refusal {
};
async function buildStack(site, [first, ...others], request) {
  if (!first)
    return { moves: [] };
  request.onStep?.("Building the new commits, and proving that they lose nothing.");
  const built = await tryBuild(site, [first, ...others]);
  if (site.isInterrupted())
    throw (0, import_chunk_VURKP7R4.interrupted)();
  if (built.kind === "done")
    return { moves: built.moves };
  if (built.kind === "failed")
    throw (0, import_chunk_VURKP7R4.gitFailed)(built.layer?.branch, built.reason);
  if (built.kind === "unaccounted")
    throw (0, import_chunk_VURKP7R4.unaccountedRefusal)(built.layer, built.commits);
  const { kind, layer, files } = built;
  if (kind === "altered")
    throw (0, import_chunk_VURKP7R4.alteredRefusal)(layer, files);
  if (request.resolves)
    return { ...await buildStack(site, (0, import_chunk_VURKP7R4.layersBeneath)(layer), request), conflicting: layer };
  const { problem, remedy, ...details } = await site.history.answer((graph) => (0, import_chunk_VURKP7R4.conflictRefusal)(graph, layer, files, request.again));
  throw new ConflictRefusal(problem, remedy, details);
}
function worktreesFor(git, worktrees) {
  const { GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES } = git.env;
  return worktrees.map((each) => ({
    ...each,
    git: each.git.withEnv({ GIT_OBJECT_DIRECTORY, GIT_ALTERNATE_OBJECT_DIRECTORIES })
  }));
}
async function withBuildSite({ opened, request, git, signals }, work) {
  const { repository, view } = opened;
  signals.hold();
  const folder = request.isDryRun ? (0, import_chunk_VURKP7R4.temporaryFolder)() : (0, import_chunk_VURKP7R4.workshopFolderIn)(repository.commonDir);
  try {
    return await work({
      git,
      repository,
      history: view.history,
      dir: folder.path,
      isInterrupted: () => signals.isInterrupted()
    });
  } finally {
    folder.remove();
  }
}
var NO_CHANGE = { moves: [], records: [] };
var allOfChanges = (changes) => ({
  moves: changes.flatMap(({ moves }) => moves),
  records: changes.flatMap(({ records }) => records),
  switched: changes.find(({ switched }) => switched)?.switched
});
async function applyChange(site, { change, earlier, message, built = [], isCutShort }, dir) {
  const { repository } = site.opened;
  if (!change.moves.length && !change.records.length && !isCutShort)
    return [];
  if (site.request.isDryRun) {
    await (0, import_chunk_76IJS5ND.planCheckouts)(repository, await site.worktrees(), change.moves, dir);
    return [];
  }
  site.request.onStep?.("Moving the branches and their files.");
  const rewrittenIn = new Map(built.flatMap(({ branch, rewritten: rewritten2 }) => [...rewritten2.keys()].map((id) => [id, branch])));
  const chores = await (0, import_chunk_76IJS5ND.moveBranches)(repository, { change, lastFix: allOfChanges([earlier, change]), message, rewrittenIn }, dir);
  const rewritten = built.flatMap((each) => [...each.rewritten]);
  if (repository.rewritesNotes || site.git.env.GIT_NOTES_REWRITE_REF)
    await (0, import_chunk_76IJS5ND.copyNotes)(site.git, rewritten);
  return chores;
}
async function recordChangeFor({ git, recordedParents }, branch, parent) {
  const [recorded] = recordedParents.get(branch) ?? [];
  return recorded === void 0 || recorded === parent ? [] : [{ branch, from: await (0, import_chunk_VURKP7R4.readRecord)(git, branch), to: parent }];
}
async function attemptEach({ request, signals }, stacks, work) {
  const done = [];
  const skipped = /* @__PURE__ */ new Map();
  const attempt = async (stack, resolves) => {
    const result = await (0, import_chunk_VURKP7R4.refusalOr)(work(stack, resolves, done));
    skipped.delete(stack);
    if (result instanceof import_chunk_VURKP7R4.Refusal)
      skipped.set(stack, result);
    else
      done.push(result);
  };
  for (const stack of stacks)
    if (!signals.isInterrupted())
      await attempt(stack, false);
  const [conflicting] = [...skipped].find(([, refusal]) => refusal instanceof ConflictRefusal) ?? [];
  if (conflicting !== void 0 && request.resolves)
    await attempt(conflicting, true);
  return { done, skipped };
}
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
      throw (0, import_chunk_VURKP7R4.noStackUnderBaseBranch)();
    if (scope === "all") {
      const stacks = (0, import_chunk_VURKP7R4.allStacks)(await this.links()).filter((stack) => this.#locals.some(({ name }) => stack.has(name)));
      return Promise.all(stacks.map(async (stack) => {
        const found = await (0, import_chunk_VURKP7R4.refusalOr)(this.#judge(stack));
        return { names: [...stack], ...found instanceof import_chunk_VURKP7R4.Refusal ? { refusal: found } : { stack: found } };
      }));
    }
    const asked = await this.opened.findSubject();
    const { branch = "", head } = asked;
    if (!this.#locals.some(({ name, tip }) => name === branch && tip === head)) {
      const [judged] = await this.#judgeAll([asked], this.settings);
      if (!judged?.fix && onto === void 0)
        return [];
      throw (0, import_chunk_VURKP7R4.notALocalBranch)();
    }
    const names = scope === "stack" ? (0, import_chunk_VURKP7R4.stackAround)(branch, await this.links()) : onto === void 0 ? /* @__PURE__ */ new Set([branch]) : (0, import_chunk_VURKP7R4.stackAbove)(branch, await this.links());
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
          const index = await (0, import_chunk_VURKP7R4.remembered)(indexes, view, () => (0, import_chunk_VURKP7R4.readBranchIndex)(view, settings, subjects));
          if (index.isLongLived(subject.branch))
            return [];
          const { choice, byHistory, passedOver } = await view.history.answer((graph) => (0, import_chunk_VURKP7R4.chooseParent)(graph, subject, index, settings));
          const found = [...choice.candidates, ...passedOver.map(({ branch }) => branch)];
          if (!byHistory.isLongLived)
            links.set(subject.branch, found.map(({ name }) => name));
          return choice.confidence === "ambiguous" ? [] : choice.candidates;
        }));
        open = bases.flat().filter(({ name }) => !seen.has(name) && seen.add(name));
      }
      return new Map([...links].sort(([a], [b]) => (0, import_chunk_VURKP7R4.byName)({ name: a }, { name: b })));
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
      const isMoving = branch.name === asked?.branch && asked.isMoved;
      return { ...await (0, import_chunk_VURKP7R4.subjectOfBranch)(repository, view, branch), isMoving, skipsDiffBase: true };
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
      const commits = (0, import_chunk_VURKP7R4.mapTogether)(members, ({ subject, lineage, index }) => {
        const log = index.reflogOf?.(subject.branch ?? "");
        const lost = log ? (0, import_chunk_VURKP7R4.lossesIn)(graph, log).losses.flatMap((loss) => loss.lost) : [];
        return [...lost, ...lineage.divergences[0]?.ownLine.map(({ id }) => graph.node(id)) ?? []];
      });
      const positionIn = (0, import_chunk_VURKP7R4.earliestContained)(graph, commits.flat());
      return topics.filter(({ name, tip }) => names.has(name) || positionIn(graph.node(tip)) < Infinity);
    });
    const judged = await this.#verdictsOn(related.slice(0, MOST_OTHERS));
    const stack = new Set(names);
    const basesOf = ({ lineage }) => [...lineage.choice.candidates.slice(0, 1), ...lineage.passedOver.map(({ branch }) => branch)].map(({ name }) => name);
    for (const name of stack)
      for (const each of judged)
        if (basesOf(each).includes(name))
          stack.add(each.subject.branch ?? "");
    return judged.filter((each) => stack.has(each.subject.branch ?? "") && (0, import_chunk_VURKP7R4.isFixable)(each));
  }
  async #verdictsOn(branches) {
    const subjects = branches.map(({ name, tip }) => ({ branch: name, head: tip, isVerdictOnly: true }));
    const results = await (0, import_chunk_VURKP7R4.judgeEach)(subjects, this.opened.openedFor, {
      ...withoutRules(this.settings),
      baseBranch: void 0
    });
    return results.filter((result) => result.kind === "judged");
  }
  async #judgeAll(subjects, settings) {
    return (await (0, import_chunk_VURKP7R4.judgeEach)(subjects, this.opened.openedFor, settings)).map((result) => {
      if (result.kind === "undetermined")
        throw result.error;
      return result;
    });
  }
};
var Blocked = class extends Error {
  blocker;
  constructor(blocker) {
    super(blocker.kind);
    this.blocker = blocker;
  }
};
function planStack(graph, stack) {
  const { members, asked, onto } = stack;
  const byName2 = new Map(members.map((judged) => [judged.subject.branch, judged]));
  const planned = /* @__PURE__ */ new Map();
  const addedTo = (judged) => stack.takingIn?.get(judged)?.added ?? [];
  const plan = (judged) => {
    if (!judged || planned.has(judged))
      return judged && planned.get(judged);
    planned.set(judged, void 0);
    const parent = judged === asked && onto || judged.lineage.choice.candidates[0];
    if (!parent || isAmbiguous(judged))
      return void 0;
    const layer = layerFor(graph, stack, judged, parent, plan(byName2.get(parent.name)));
    planned.set(judged, layer ?? (addedTo(judged).length ? inPlace(graph, judged, parent) : void 0));
    return planned.get(judged);
  };
  const layers = /* @__PURE__ */ new Set();
  const include = (layer) => {
    if (!layer || layers.has(layer))
      return;
    include(layer.beneath);
    layers.add(layer);
  };
  for (const judged of members)
    if (judged === asked || plan(judged)?.replayed.length || addedTo(judged).length)
      include(plan(judged));
  const moving = new Set([...layers].map(({ branch }) => branch));
  for (const judged of members.filter(isAmbiguous))
    if (!(0, import_chunk_VURKP7R4.passes)(judged) || addedTo(judged).length || judged === asked && onto || judged.lineage.choice.candidates.some(({ name }) => moving.has(name)))
      throw new Blocked(ambiguityOf(graph, judged));
  for (const { subject, copy: { unseen }, ownership } of layers.size ? members : [])
    if (unseen && !ownership.isMerged && (moving.has(subject.branch ?? "") || unseen.hasDiverged))
      throw new Blocked({ kind: "unseen", branch: subject.branch ?? "", unseen });
  for (const layer of layers) {
    const { branch, beneath, parent, judged } = layer;
    if (beneath && beneath.head !== parent.tip)
      throw new Blocked({ kind: "behind-copy", branch: beneath.branch, upper: branch });
    if ((0, import_chunk_VURKP7R4.dilemmaIn)(graph, layer, judged))
      throw new Blocked({ kind: "dilemma", branch, remedy: (0, import_chunk_VURKP7R4.remedyFor)(graph, layer, judged.ownership, judged) });
  }
  const whole = (0, import_chunk_VURKP7R4.askedOnce)((layer) => ({
    ...withAdded(layer, addedTo(layer.judged)),
    beneath: layer.beneath && whole(layer.beneath)
  }));
  return [...layers].map(whole);
}
var isAmbiguous = ({ lineage, verdict }) => lineage.choice.confidence === "ambiguous" && verdict.sparedBecause === void 0;
function ambiguityOf(graph, { subject: { branch = "", head }, lineage, index }) {
  const isPossible = (parent) => (0, import_chunk_SQ2EWR4Z.whyNotBeneath)(graph, index, { name: branch, tip: head }, parent) === void 0;
  return { kind: "ambiguous", branch, possible: lineage.choice.candidates.filter(isPossible) };
}
function layerFor(graph, stack, judged, parent, beneath) {
  const { subject, lineage, ownership, verdict } = judged;
  const [divergence] = lineage.divergences;
  const isMoved = judged === stack.asked && stack.onto !== void 0;
  if (!divergence || subject.branch === void 0 || divergence.status === "unrelated" || !(isMoved || (0, import_chunk_VURKP7R4.isFixable)(judged)))
    return void 0;
  const hasLeftOvers = divergence.behind > 0 && [...ownership.whose.values()].some(import_chunk_VURKP7R4.isLeftOver);
  const isForced = isMoved || beneath !== void 0 || stack.takingIn?.get(judged)?.mustMove === true;
  if (!isForced && !verdict.problems.length && !hasLeftOvers)
    return void 0;
  const plan = (0, import_chunk_VURKP7R4.planOnto)(graph, divergence, ownership, judged, stack.onto ? leftBehindIn(graph, stack, judged) : []);
  const isNeeded = verdict.problems.length ? (0, import_chunk_VURKP7R4.isWorthIt)(plan, verdict.problems) : plan.leftOut.length > 0;
  if (!isForced && !isNeeded)
    return void 0;
  const layer = { ...plan, onto: parent.tip, branch: subject.branch, judged, parent, beneath };
  let bottom = layer;
  while (bottom.beneath)
    bottom = bottom.beneath;
  if (!isMoved && !beneath)
    return layer;
  const own = new Set((0, import_chunk_VURKP7R4.compare)(graph, graph.node(plan.head), graph.node(bottom.onto)).own.map((node) => graph.id(node)));
  return { ...layer, todo: plan.todo.filter(({ commit }) => own.has(commit)) };
}
function leftBehindIn(graph, { members }, { ownership, index }) {
  const others = [...index.kinds.longLived, ...index.kinds.topics].filter(({ name }) => index.localBranches?.has(name) && !members.some(({ subject }) => subject.branch === name));
  return [...ownership.whose].flatMap(([id, whose]) => {
    const holder = (0, import_chunk_VURKP7R4.doubtIn)(whose) === "dropped" && others.find(({ tip }) => (0, import_chunk_VURKP7R4.contains)(graph, graph.node(tip), graph.node(id)));
    return holder ? [[id, { kind: "left-behind", of: holder.name }]] : [];
  });
}
function inPlace(graph, judged, parent) {
  const { branch = "", head } = judged.subject;
  const plan = (0, import_chunk_VURKP7R4.planOnto)(graph, (0, import_chunk_VURKP7R4.measure)(graph, head, { ...parent, tip: head }), import_chunk_VURKP7R4.ALL_OWN, judged);
  return { ...plan, branch, judged, parent };
}
var withAdded = (layer, added) => ({
  ...layer,
  replayed: [...layer.replayed, ...added],
  todo: [...layer.todo, ...added.map(({ id }) => ({ action: "pick", commit: id }))],
  stretches: [...layer.stretches, ...added.map(({ id, parents }) => ({ after: parents, upTo: id }))]
});
var planOrRefuse = (history, stack) => history.answer((graph) => planStack(graph, stack)).catch((error) => {
  throw error instanceof Blocked ? (0, import_chunk_VURKP7R4.blockedRefusal)(error.blocker) : error;
});
