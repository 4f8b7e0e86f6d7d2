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
  runSync: () => runSync
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FAAKFIKX = require("./chunk-FAAKFIKX.js");
var import_chunk_SQ2EWR4Z = require("./chunk-SQ2EWR4Z.js");
var import_chunk_76IJS5ND = require("./chunk-76IJS5ND.js");
var import_chunk_2XQDQTJB = require("./chunk-2XQDQTJB.js");
var import_chunk_EZDXWLSL = require("./chunk-EZDXWLSL.js");
var import_chunk_K2QGGFE5 = require("./chunk-K2QGGFE5.js");
var import_chunk_DMQA2A2P = require("./chunk-DMQA2A2P.js");
var import_chunk_VURKP7R4 = require("./chunk-VURKP7R4.js");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.js");
var MOST_NAMED = 5;
function clashRefusal(branch, copy, clash, again) {
  const theirs = (0, import_chunk_VURKP7R4.quoted)(copy?.name ?? branch);
  const keeping = { text: "To keep your version, and push it over the remote's:", commands: [`${again} --take local`] };
  const taking = { text: "To take the remote's version, and give up yours:", commands: [`${again} --take remote`] };
  if (clash.kind === "removed")
    return new import_chunk_VURKP7R4.Refusal(`Somebody has taken these commits off ${theirs}, and your ${(0, import_chunk_VURKP7R4.quoted)(branch)} still has them:`, keeping.text, {
      commits: clash.commits.toReversed(),
      commands: keeping.commands,
      alternatives: [taking]
    });
  const only = (side, commits) => {
    const named = commits.slice(0, MOST_NAMED).map(({ id, subject }) => `${(0, import_chunk_VURKP7R4.shortId)(id)} ${(0, import_chunk_VURKP7R4.quoted)((0, import_chunk_VURKP7R4.clip)(subject, 60))}`);
    const more = commits.length > MOST_NAMED ? ` and ${commits.length - MOST_NAMED} more` : "";
    return commits.length ? ` Only ${side} has ${named.join(", ")}${more}.` : "";
  };
  return new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(branch)} has been rewritten here, and in another way on ${theirs}.${only("yours", clash.local)}${only("the remote's", clash.remote)}`, "To compare the two:", {
    commands: [`git range-diff ${(0, import_chunk_VURKP7R4.shellWord)(`${copy?.tip.slice(0, 12)}...${import_chunk_VURKP7R4.BRANCH_PREFIX}${branch}`)}`],
    alternatives: [keeping, taking]
  });
}
var noRemote = () => new import_chunk_VURKP7R4.Refusal("This repository has no remote to sync with.", "Add one, or run 'git parent fix --stack', which needs none.");
var noSideToTake = (branch) => new import_chunk_VURKP7R4.Refusal(`${(0, import_chunk_VURKP7R4.quoted)(branch)} is no topic with a copy on the remote, so there is no side to take.`, "Name the layer that the refusal was about, or leave --take out.");
function tangledRefusal(layers) {
  const names = layers.map(({ branch }) => (0, import_chunk_VURKP7R4.quoted)(branch)).join(" and ");
  return new import_chunk_VURKP7R4.Refusal(`It is not clear which of ${names} is stacked on which.`, "Record the parent of the lowest with 'git parent --set PARENT BRANCH', and run this again.");
}
function syncedText({ layer, side, head, added, givenUp, built }, isDryRun) {
  const name = (0, import_chunk_VURKP7R4.code)(layer.branch);
  const took = isDryRun ? "Would take" : "Took";
  const commits = (0, import_chunk_VURKP7R4.count)(added.length, "commit");
  const taking = side === "both" ? import_chunk_VURKP7R4.say`${isDryRun ? "Would merge" : "Merged"} the remote's version into ${name}.` : side === "remote" && head !== layer.local ? import_chunk_VURKP7R4.say`${took} the remote's ${name}${added.length ? `, with your ${commits} on top` : ""}.` : added.length ? import_chunk_VURKP7R4.say`${took} ${commits} from the remote into ${name}.` : void 0;
  const isFixed = built && built.layer.onto !== head && built.rewritten.get(head) !== head;
  const replacing = side === "remote" ? import_chunk_VURKP7R4.say`The remote's ${name} has changed or dropped what you had in:` : import_chunk_VURKP7R4.say`Your ${name} ${isDryRun ? "would take" : "takes"} the place of what the remote had in:`;
  const replaced = givenUp.length ? [(0, import_chunk_VURKP7R4.text)(replacing), (0, import_chunk_VURKP7R4.allOf)(givenUp.toReversed())] : [];
  return [...taking ? [(0, import_chunk_VURKP7R4.text)(taking)] : [], ...replaced, ...isFixed ? (0, import_chunk_EZDXWLSL.movedText)(built, isDryRun) : []];
}
function trunkText({ trunk, obstacle }, isDryRun) {
  const name = (0, import_chunk_VURKP7R4.code)(trunk.name);
  if (!obstacle)
    return [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${isDryRun ? "Would fast-forward" : "Fast-forwarded"} ${name}.`)];
  const why = obstacle === "diverged" ? "It has commits that the remote lacks." : obstacle.problem.replace(/:$/, ".");
  return [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Your ${name} stays behind the remote's. ${why}`)];
}
var aloneText = (branch) => [
  (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(branch)} is in no stack. To sync all of yours:`),
  (0, import_chunk_VURKP7R4.command)("git parent sync --all")
];
function departuresText(departures, deleting) {
  const namesOf = (why) => departures.filter((each) => each.why === why).map(({ layer }) => layer.branch);
  const landed = namesOf("landed");
  const merged = import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.listOf)(landed, "and")} ${landed.length > 1 ? "have" : "has"} been merged.`;
  const them = landed.length > 1 ? "them" : "it";
  const deletion = deleting === void 0 ? [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${merged} A worktree has ${them} checked out, which keeps ${them} from being deleted.`)] : [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${merged} To delete ${them}:`), (0, import_chunk_VURKP7R4.command)(deleting)];
  return [
    ...landed.length ? deletion : [],
    ...namesOf("landed-changed").map((name) => (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(name)} has been merged, though not as it stands here, or its work has been changed since. It has left the stack, and is kept.`)),
    ...namesOf("gone").map((name) => (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(name)} is gone from the remote. It has left the stack, and is kept.`))
  ];
}
var remakingText = (push) => push ? [(0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`To make ${(0, import_chunk_VURKP7R4.code)(push.name)} again on the remote:`), ...(0, import_chunk_VURKP7R4.pushLines)([push]).map(import_chunk_VURKP7R4.command)] : [];
function deletedText(names, switchedTo, isDryRun) {
  const switching = switchedTo === void 0 ? [] : import_chunk_VURKP7R4.say`, and ${isDryRun ? "switch" : "switched"} to ${(0, import_chunk_VURKP7R4.code)(switchedTo)}`;
  const deleted = import_chunk_VURKP7R4.say`${isDryRun ? "Would delete" : "Deleted"} the merged ${(0, import_chunk_VURKP7R4.listOf)(names, "and", Infinity)}${switching}.`;
  return names.length ? [(0, import_chunk_VURKP7R4.text)(deleted)] : [];
}
var followedText = (branch) => (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`${(0, import_chunk_VURKP7R4.code)(branch)} fails the check. You wrote none of its commits, so it is left to its author.`);
var IN_SYNC = (0, import_chunk_VURKP7R4.text)(import_chunk_VURKP7R4.say`Everything is in sync.`);
async function fetchForSync(session, git, isDryRun, told) {
  if (!session.repository.remotes.length)
    throw noRemote();
  const asksRemote = await (0, import_chunk_2XQDQTJB.fetchFirst)(session.repository, isDryRun, told);
  const clone = isDryRun ? session.repository : await (0, import_chunk_VURKP7R4.openRepository)(session.repository.git);
  if (!asksRemote)
    return clone;
  const asking = { ...session, repository: clone, live: told, isFix: true };
  const { repository, view } = await (0, import_chunk_VURKP7R4.withView)(asking, await (0, import_chunk_VURKP7R4.settingsOf)(asking), (opened) => Promise.resolve(opened));
  const { defaultBranch } = view.evidence;
  const known = /* @__PURE__ */ new Set([defaultBranch, ...clone.branches.map(({ name }) => name)]);
  const branches = repository.branches.filter(({ name, remote = "" }) => known.has(name) || clone.wideRemotes.has(remote));
  const isAsked = (remote) => repository.wideRemotes.has(remote);
  const others = isDryRun ? copyRemotesOf(clone).filter((remote) => !isAsked(remote)) : [];
  const copies = (await Promise.all(others.map((remote) => liveCopiesOn(clone, remote, told)))).flat();
  const all = [...branches.filter(({ remote = "" }) => !others.includes(remote)), ...copies];
  await (0, import_chunk_2XQDQTJB.fetchTips)(clone, git, all, told);
  return {
    ...repository,
    branches: all,
    wideRemotes: /* @__PURE__ */ new Set([...repository.wideRemotes, ...clone.wideRemotes]),
    copyRecords: new Map([
      ...repository.copyRecords,
      ...others.flatMap((remote) => [...(0, import_chunk_VURKP7R4.deletedCopies)(clone, copies, remote)])
    ]),
    remoteHead: defaultBranch,
    git: (0, import_chunk_VURKP7R4.offline)(git)
  };
}
var copyRemotesOf = ({ branches, remotes, pushRemoteOf }) => remotes.filter((remote) => remote === "origin" || branches.some(({ name }) => pushRemoteOf(name) === remote));
async function liveCopiesOn(clone, remote, told) {
  const fetched = await (0, import_chunk_K2QGGFE5.openFetched)((0, import_chunk_VURKP7R4.preferring)(clone, remote), told).catch((error) => {
    if (!(error instanceof import_chunk_K2QGGFE5.EmptyRemoteError))
      throw error;
  });
  await fetched?.close();
  const named = (name, on) => clone.branches.find((each) => each.name === name && each.remote === on);
  return (fetched?.branches ?? []).filter(({ name }) => named(name)).map((branch) => {
    const last = named(branch.name, remote);
    return last?.tip === branch.tip ? last : { ...branch, lastFetched: last };
  });
}
var wordingLookup = (git) => (0, import_chunk_VURKP7R4.batchedLookup)((id) => id, async (ids) => {
  const format = "--format=%x00%H%x00%an <%ae>%n%B";
  const args = ["rev-list", "--no-walk", "--ignore-missing", "--encoding=UTF-8", format, "--stdin"];
  const listing = await git.text(args, `${ids.join("\n")}
`);
  const entries = listing.replace(/^commit \w+\n(?=\0)/gm, "").matchAll(/\0(\w+)\0([^\0]*)/g);
  const wordings = new Map([...entries].map(([, id, wording = ""]) => [id, wording.trimEnd()]));
  return (id) => wordings.get(id);
});
var lowerOf = ({ passedOver, parents }) => passedOver ?? parents[0].name;
function syncLayerOf(graph, { branch = "", head, pushesTo }, { localLogOf }) {
  const { tip: remote, memory } = typeof pushesTo === "object" ? pushesTo : {};
  const isGone = memory?.isGone ?? false;
  const log = localLogOf?.(branch);
  const has = (outer, inner) => {
    const [top, bottom] = [graph.nodeIfAny(outer), graph.nodeIfAny(inner)];
    return top !== void 0 && bottom !== void 0 && (0, import_chunk_VURKP7R4.contains)(graph, top, bottom);
  };
  const record = isGone ? memory?.record : void 0;
  const lastSeen = remote ?? (record && (record.takenInto === void 0 || has(record.copy, head)) ? record.copy : void 0);
  if (lastSeen === void 0)
    return { branch, local: head, isGone };
  const logged = (0, import_chunk_VURKP7R4.lastSharedTip)(graph, { head, log }, { tip: lastSeen, memory });
  const madeHere = (log?.updates ?? []).map(({ after }) => after).filter((id) => (0, import_chunk_VURKP7R4.wasMadeOn)(log, id));
  const shared = logged !== void 0 && graph.nodeIfAny(logged) !== void 0 ? logged : [...madeHere, head].findLast((id) => has(lastSeen, id));
  const hadLanded = memory?.record?.landedAt === head && memory.record.copy === lastSeen;
  return { branch, local: head, remote, shared, isGone, hadLanded };
}
var Work = class {
  graph;
  wordingOf;
  #changes;
  constructor(graph, files, wordingOf) {
    this.graph = graph;
    this.wordingOf = wordingOf;
    this.#changes = new import_chunk_VURKP7R4.Changes(files);
  }
  /** Whether a rebase without a conflict could have made the one from the other. */
  isSame(one, other) {
    if (one.id === other.id)
      return true;
    if (one.subject !== other.subject || (0, import_chunk_VURKP7R4.isMerge)(one) || (0, import_chunk_VURKP7R4.isMerge)(other))
      return false;
    const [[ours, theirs], isSameChange] = (0, import_chunk_VURKP7R4.bothOf)(() => (0, import_chunk_VURKP7R4.mapTogether)([one.id, other.id], this.wordingOf), () => this.#changes.gives((0, import_chunk_VURKP7R4.rangeOf)(one), (0, import_chunk_VURKP7R4.rangeOf)(other).from, other.id));
    return ours !== void 0 && ours === theirs && isSameChange === true;
  }
  isAmong(commit, others) {
    return others.some(({ id }) => id === commit.id) || (0, import_chunk_VURKP7R4.mapTogether)(others, (other) => this.isSame(commit, other)).includes(true);
  }
  /** Those of `commits` that are not among `others`. */
  besides(commits, others) {
    return (0, import_chunk_VURKP7R4.mapTogether)(commits, (commit) => this.isAmong(commit, others) ? [] : [commit]).flat();
  }
  /** What `later` has on top of `earlier`. Nothing where it has rewritten that. Both run from oldest to newest. */
  addedTo(earlier, later) {
    const ids = new Set(earlier.map(({ id }) => id));
    const fresh = later.filter(({ id }) => !ids.has(id));
    if (fresh.length + ids.size === later.length)
      return fresh;
    const matches = (0, import_chunk_VURKP7R4.mapTogether)([...earlier.entries()], ([at, commit]) => later[at] && this.isSame(commit, later[at]));
    return matches.every(Boolean) ? later.slice(earlier.length) : void 0;
  }
  /** Whether git would make this merge by itself. One with a conflict resolved in it, or an edit, is work. */
  isPlainMerge({ id, parents: [ours = "", theirs = "", third] }) {
    const [base] = (0, import_chunk_VURKP7R4.compare)(this.graph, this.graph.node(ours), this.graph.node(theirs)).mergeBases;
    if (base === void 0 || third !== void 0)
      return false;
    return this.#changes.gives({ from: this.graph.id(base), to: theirs }, ours, id) === true;
  }
  /** Whether the files at `tip` have all of the commit's change. */
  isIn(commit, tip) {
    return this.#changes.isIn((0, import_chunk_VURKP7R4.rangeOf)(commit), tip) === true;
  }
  sharesFiles(commit, others) {
    const [ours, ...theirs] = (0, import_chunk_VURKP7R4.mapTogether)([commit, ...others], (each) => this.#changes.diffOfCommit(each));
    return [...ours?.keys() ?? []].some((path) => theirs.some((diff) => diff?.has(path)));
  }
  /** Whether the files at `tip` have some of the change, or something else on its lines. */
  hasTraceIn(commit, tip) {
    return this.#changes.isAbsentFrom((0, import_chunk_VURKP7R4.rangeOf)(commit), tip) === false;
  }
};
function ownWorkIn(graph, work, sought, beneath) {
  const { branch, tip, trunk, sharedWork } = sought;
  const commits = (0, import_chunk_VURKP7R4.commitsBeyond)(graph, tip, [trunk.tip]).reverse();
  const unheld = new Set((0, import_chunk_VURKP7R4.commitsBeyond)(graph, tip, [trunk.tip, ...beneath.tips]).map(({ id }) => id));
  const ownerships = (0, import_chunk_VURKP7R4.mapTogether)(beneath.versions, ({ branch: parent, index }) => (0, import_chunk_VURKP7R4.whoseCommits)(graph, index, { head: tip, name: branch }, { branch: parent, isTopic: parent.name !== trunk.name }));
  const fatesOf = ({ id }) => ownerships.flatMap(({ whose }) => whose.get(id) ?? []);
  const isUnseenVersion = (commit) => sharedWork !== void 0 && beneath.work.some((lower) => (0, import_chunk_VURKP7R4.isLaterCopy)(lower, commit)) && (0, import_chunk_VURKP7R4.mapTogether)(beneath.tips, (lowerTip) => work.isIn(commit, lowerTip)).includes(true);
  const above = /* @__PURE__ */ new Set();
  const own = commits.filter((commit) => {
    if (work.isAmong(commit, beneath.except)) {
      if (sharedWork && work.isAmong(commit, sharedWork))
        above.add(commit.id);
      return true;
    }
    if (!unheld.has(commit.id) || fatesOf(commit).some(import_chunk_VURKP7R4.isStale))
      return false;
    const isAtBottom = !commit.parents.some((id) => above.has(id));
    if (isAtBottom && (work.isAmong(commit, beneath.work) || isUnseenVersion(commit)))
      return false;
    const isWork = !(0, import_chunk_VURKP7R4.isMerge)(commit) || !work.isPlainMerge(commit);
    if (isWork || !isAtBottom)
      above.add(commit.id);
    return isWork;
  });
  const last = commits.findLast((commit) => !(0, import_chunk_VURKP7R4.isMerge)(commit));
  const endsInLanding = last !== void 0 && fatesOf(last).some(({ kind }) => kind === "landed");
  return { tip, own, hasLanded: !own.length && (endsInLanding || ownerships.some(({ isMerged }) => isMerged)) };
}
var Tangled = class extends Error {
  layers;
  constructor(layers) {
    super("tangled");
    this.layers = layers;
  }
};
var StackVersions = class {
  graph;
  work;
  sides;
  layers;
  chosen;
  constructor(graph, work, sides, layers, chosen) {
    this.graph = graph;
    this.work = work;
    this.sides = sides;
    this.layers = layers;
    this.chosen = chosen;
  }
  named(name) {
    return this.layers.find(({ branch }) => branch === name);
  }
  local = (0, import_chunk_VURKP7R4.askedOnce)((layer) => this.#hereAt(layer, layer.local));
  shared = (0, import_chunk_VURKP7R4.askedOnce)((layer) => {
    const tip = this.#sharedThroughChild(layer) ?? layer.shared;
    return tip === void 0 ? void 0 : tip === layer.local ? this.local(layer) : this.#hereAt(layer, tip);
  });
  remote = (0, import_chunk_VURKP7R4.askedOnce)((layer) => {
    if (layer.remote === void 0)
      return void 0;
    if (layer.remote === layer.shared)
      return this.shared(layer);
    const sharedWork = this.shared(layer)?.own ?? [];
    const beneath = this.#beneath(layer, (each) => this.movedTo(each) ?? lowerOf(each));
    const lowerWork = beneath.layers.flatMap((each) => this.remote(each)?.own ?? []);
    return ownWorkIn(this.graph, this.work, { ...layer, tip: layer.remote, sharedWork }, { ...beneath, work: [...beneath.work, ...lowerWork], except: [...beneath.except, ...sharedWork] });
  });
  /** The parent that the layer has been given on the remote, if somebody has moved it there. */
  movedTo = (0, import_chunk_VURKP7R4.askedOnce)((layer) => {
    if (layer.remote === void 0 || layer.remote === layer.shared)
      return void 0;
    const [was, is] = (0, import_chunk_VURKP7R4.mapTogether)([layer.shared, layer.remote], (tip) => this.standingOf(layer, tip));
    return was !== void 0 && is !== was && is !== lowerOf(layer) ? is : void 0;
  });
  /** The branch on which that version has the layer's first commit. Nothing where that does not show. */
  standingOf(layer, tip) {
    const [anchor] = this.shared(layer)?.own ?? [];
    if (!anchor || tip === void 0)
      return void 0;
    const isAnchor = (commit) => this.work.isSame(commit, anchor) || commit.subject === anchor.subject && (0, import_chunk_VURKP7R4.isLaterCopy)(commit, anchor);
    const foot = (0, import_chunk_VURKP7R4.commitsBeyond)(this.graph, tip, [layer.trunk.tip]).findLast(isAnchor)?.parents[0];
    if (foot === void 0)
      return void 0;
    const hasFoot = (outer) => this.#has(outer, foot);
    if (hasFoot(layer.trunk.tip))
      return layer.trunk.name;
    const lower = this.chainOf(layer, lowerOf);
    const { topics, longLived } = this.sides.there.kinds;
    return lower.findLast(({ remote }) => remote === foot)?.branch ?? this.layers.find((other) => other !== layer && other.remote === foot && other.remote !== other.shared)?.branch ?? lower.findLast((each) => [each.local, each.shared, each.remote].some(hasFoot))?.branch ?? topics.find((topic) => topic.tip === foot && topic.remote !== void 0 && !this.named(topic.name))?.name ?? longLived.find((branch) => hasFoot(branch.tip))?.name;
  }
  /** Whether the remote's `upper` still has work of `lower`, in any version, that has not landed further down. */
  remoteStandsOn(upper, lower) {
    const { graph, work, sides } = this;
    const head = upper.remote;
    if (head === void 0 || this.remote(upper)?.hasLanded)
      return false;
    const bases = [
      lower.trunk,
      ...this.chainOf(lower, lowerOf).flatMap(({ branch, remote }) => remote === void 0 ? [] : [{ name: branch, tip: remote }])
    ];
    const [lowerWork = [], upperWork = []] = [lower, upper].map((layer) => this.shared(layer)?.own);
    const held = (0, import_chunk_VURKP7R4.commitsBeyond)(graph, head, bases.map(({ tip }) => tip)).filter((commit) => lowerWork.some((own) => own.id === commit.id || (0, import_chunk_VURKP7R4.isLaterCopy)(commit, own)) && !work.isAmong(commit, upperWork));
    const ownerships = (0, import_chunk_VURKP7R4.mapTogether)(held.length ? bases : [], (branch) => (0, import_chunk_VURKP7R4.whoseCommits)(graph, sides.there, { head, name: upper.branch }, { branch, isTopic: branch !== lower.trunk }));
    return held.some(({ id }) => !ownerships.some(({ whose }) => (0, import_chunk_VURKP7R4.isStale)(whose.get(id))));
  }
  /** The layers beneath one, the nearest first. Throws `Tangled` where they lead back to it. */
  chainOf(layer, parentOf) {
    const chain = [layer];
    for (let next = this.named(parentOf(layer)); next; next = this.named(parentOf(next))) {
      if (chain.includes(next))
        throw new Tangled(chain.slice(chain.indexOf(next)));
      chain.push(next);
    }
    return chain.slice(1);
  }
  #has(outer, inner) {
    return outer !== void 0 && (0, import_chunk_VURKP7R4.contains)(this.graph, this.graph.node(outer), this.graph.node(inner));
  }
  /** A prune takes a deleted copy's log with it. But what was pushed of a layer above shows that this tip was shared. */
  #sharedThroughChild({ isGone, local }) {
    return isGone && this.layers.some(({ shared }) => this.#has(shared, local)) ? local : void 0;
  }
  #hereAt(layer, tip) {
    return ownWorkIn(this.graph, this.work, { ...layer, tip }, this.#beneath(layer, lowerOf));
  }
  #beneath(layer, parentOf) {
    const { here, there } = this.sides;
    const layers = this.chainOf(layer, parentOf);
    const versionsOf = (lower) => [
      { branch: { name: lower.branch, tip: lower.local }, index: here },
      ...lower.remote === void 0 || lower.remote === lower.local || this.#isSwapped(layer, lower) ? [] : [{ branch: { name: lower.branch, tip: lower.remote }, index: there }]
    ];
    const standing = layers.findIndex((lower) => !lower.isGone && !this.local(lower).hasLanded);
    const bottom = there.branches.find(({ name }) => name === parentOf(layers.at(-1) ?? layer));
    const bases = [layer.trunk, ...bottom && bottom.name !== layer.trunk.name ? [bottom] : []];
    return {
      layers,
      tips: [...layers.flatMap(versionsOf).map(({ branch }) => branch.tip), ...bases.map(({ tip }) => tip)],
      versions: [
        ...(standing < 0 ? layers : layers.slice(0, standing + 1)).flatMap(versionsOf),
        ...bases.map((branch) => ({ branch, index: there }))
      ],
      work: layers.flatMap((lower) => [...this.local(lower).own, ...this.shared(lower)?.own ?? []]),
      except: layers.flatMap(this.#dropped)
    };
  }
  /** Whether the remote has the lower layer on top of this one. It then has this one's commits, and not by a landing. */
  #isSwapped({ remote, shared }, lower) {
    if (remote === void 0 || remote === shared || lower.remote === void 0 || lower.remote === remote)
      return false;
    return (0, import_chunk_VURKP7R4.sidesOf)(this.graph, this.graph.node(lower.remote), this.graph.node(remote)).fork === remote;
  }
  /** The commits that the layer has given up here, as in a split. The layers above that still have them keep them. */
  #dropped = (0, import_chunk_VURKP7R4.askedOnce)((layer) => {
    const { branch, local, shared } = layer;
    if (shared === void 0 || shared === local || branch === this.chosen)
      return [];
    const missing = this.work.besides(this.shared(layer)?.own ?? [], this.local(layer).own);
    if (!missing.length)
      return [];
    const parent = { branch: { name: branch, tip: local }, isTopic: true };
    const { whose } = (0, import_chunk_VURKP7R4.whoseCommits)(this.graph, this.sides.here, { head: shared }, parent);
    return missing.filter((commit) => !(0, import_chunk_VURKP7R4.isMerge)(commit) && !(0, import_chunk_VURKP7R4.isStale)(whose.get(commit.id)));
  });
};
function threeWay(work, { local, remote, shared }) {
  if (remote.tip === shared?.tip)
    return { kind: "local", added: [] };
  const removed = shared ? removedFrom(work, remote, shared).filter((commit) => work.isAmong(commit, local.own)) : [];
  if (removed.length)
    return { kind: "removed", commits: removed };
  const [addedHere, addedThere] = (0, import_chunk_VURKP7R4.mapTogether)([local, remote], (version) => addedIn(work, version, shared));
  const newTo = ({ own }, added) => work.besides(added, work.besides(own, shared?.own ?? []));
  if (addedHere && !hasRivals(newTo(remote, addedHere), newTo(local, remote.own)))
    return { kind: "remote", added: newTo(remote, addedHere) };
  if (addedThere && !addedHere)
    return { kind: "local", added: newTo(local, addedThere) };
  if (!local.isMoved === !remote.isMoved) {
    if (work.addedTo(local.own, remote.own) && hasNoneBack(work, remote, local, shared))
      return { kind: "remote", added: [] };
    if (work.addedTo(remote.own, local.own) && hasNoneBack(work, local, remote, shared))
      return { kind: "local", added: [] };
  }
  return { kind: "rewritten", local: work.besides(local.own, remote.own), remote: work.besides(remote.own, local.own) };
}
var hasRivals = (ours, theirs) => ours.some((one) => theirs.some((other) => one.subject === other.subject && ((0, import_chunk_VURKP7R4.isLaterCopy)(one, other) || (0, import_chunk_VURKP7R4.isLaterCopy)(other, one))));
function hasNoneBack(work, longer, shorter, shared) {
  const beyond = longer.own.slice(shorter.own.length);
  const dropped = work.besides(shared?.own ?? [], shorter.own);
  return !beyond.some((commit) => dropped.some((old) => old.id === commit.id || (0, import_chunk_VURKP7R4.isLaterCopy)(commit, old)));
}
function addedIn(work, version, shared) {
  const added = shared && !version.isMoved ? work.addedTo(shared.own, version.own) : void 0;
  return added?.some(import_chunk_VURKP7R4.isMerge) ? void 0 : added;
}
function removedFrom(work, remote, shared) {
  const gained = work.besides(remote.own, shared.own);
  const isReplaced = (commit) => work.isIn(commit, remote.tip) || work.sharesFiles(commit, gained) && work.hasTraceIn(commit, remote.tip);
  const missing = work.besides(shared.own, remote.own).filter((commit) => !(0, import_chunk_VURKP7R4.isMerge)(commit));
  return (0, import_chunk_VURKP7R4.mapTogether)(missing, (commit) => isReplaced(commit) ? [] : [commit]).flat();
}
var Clashing = class extends Error {
  branch;
  clash;
  constructor(branch, clash) {
    super(clash.kind);
    this.branch = branch;
    this.clash = clash;
  }
};
function outcomeOf(graph, work, stack, choices) {
  const whyLeaves = (0, import_chunk_VURKP7R4.askedOnce)((layer) => departureOf(work, stack, layer, choices));
  (0, import_chunk_VURKP7R4.mapTogether)(stack.layers, whyLeaves);
  const isDoneWith = (lower, upper) => {
    if (whyLeaves(lower) !== void 0 || stack.local(lower).hasLanded)
      return true;
    const isInUpper = ({ id }) => (0, import_chunk_VURKP7R4.contains)(graph, graph.node(upper.local), graph.node(id));
    return lower.branch === upper.passedOver && !stack.local(lower).own.some(isInUpper);
  };
  const staying = (name, upper) => {
    const layer = stack.named(name);
    if (!layer)
      return name;
    const chain = [layer, ...stack.chainOf(layer, lowerOf)];
    return chain.find((each) => !isDoneWith(each, upper))?.branch ?? lowerOf(chain.at(-1) ?? layer);
  };
  const outcomeFor = (layer) => {
    const [local, shared, remote] = [stack.local(layer), stack.shared(layer), stack.remote(layer)];
    const parentHere = staying(lowerOf(layer), layer);
    const kept = {
      layer,
      parent: parentHere,
      side: "local",
      head: local.tip,
      own: local.own,
      added: [],
      givenUp: []
    };
    if (!remote)
      return { ...kept, isFollowed: false };
    const parentBefore = staying(stack.standingOf(layer, shared?.tip) ?? parentHere, layer);
    const parentThere = staying(stack.movedTo(layer) ?? parentBefore, layer);
    const versions = {
      local: { ...local, isMoved: local.tip !== shared?.tip && parentHere !== parentBefore },
      remote: { ...remote, isMoved: parentThere !== parentBefore },
      shared
    };
    const isFollowed = (0, import_chunk_VURKP7R4.areAllByOthers)([...local.own, ...remote.own], choices.email);
    const { side, added } = takeIn(graph, work, versions, { branch: layer.branch, isFollowed }, choices);
    if (side === "both")
      return { ...kept, side, own: [...local.own, ...remote.own], isFollowed };
    const { tip: head, own } = versions[side];
    const takesParent = side === "remote" && (versions.remote.isMoved || versions.local.isMoved);
    const otherWork = side === "remote" ? local.own : work.besides(remote.own, shared?.own ?? []);
    const givenUp = work.besides(otherWork, [...own, ...added]);
    return { layer, parent: takesParent ? parentThere : parentHere, side, head, own, added, givenUp, isFollowed };
  };
  const layers = (0, import_chunk_VURKP7R4.parentsFirst)(stack.layers, (layer) => stack.named(lowerOf(layer)));
  const outcomes = (0, import_chunk_VURKP7R4.mapTogether)(layers.filter((layer) => !whyLeaves(layer)), outcomeFor);
  const outcomeNamed = (name) => outcomes.find(({ layer }) => layer.branch === name);
  for (const { layer } of outcomes)
    stack.chainOf(layer, (each) => outcomeNamed(each.branch)?.parent ?? "");
  return {
    outcomes: (0, import_chunk_VURKP7R4.parentsFirst)(outcomes, ({ parent }) => outcomeNamed(parent)),
    departures: layers.flatMap((layer) => {
      const why = whyLeaves(layer);
      return why ? [{ layer, parent: staying(lowerOf(layer), layer), why }] : [];
    })
  };
}
function takeIn(graph, work, versions, { branch, isFollowed }, { asked, take, fixBy }) {
  const { local, remote, shared } = versions;
  const has = (outer, inner) => (0, import_chunk_VURKP7R4.contains)(graph, graph.node(outer.tip), graph.node(inner.tip));
  const chosen = branch === asked ? take : void 0;
  if (chosen === "remote" || isFollowed && !chosen && work.addedTo(local.own, remote.own)?.length === 0)
    return { side: "remote", added: [] };
  const taken = chosen ? { kind: chosen, added: [] } : threeWay(work, versions);
  if (taken.kind === "removed")
    throw new Clashing(branch, taken);
  if (fixBy === "merge" && (local.tip !== shared?.tip || chosen) && !has(remote, local))
    return { side: has(local, remote) ? "local" : "both", added: [] };
  if (taken.kind === "rewritten")
    throw new Clashing(branch, taken);
  return { side: taken.kind, added: taken.added };
}
function departureOf(work, stack, layer, { asked }) {
  const [local, shared, remote] = [stack.local(layer), stack.shared(layer), stack.remote(layer)];
  if (local.hasLanded && !remote?.own.length)
    return "landed";
  const above = stack.layers.filter((other) => stack.chainOf(other, lowerOf).includes(layer));
  if (layer.hadLanded && layer.branch !== asked && !above.length)
    return "landed-changed";
  const isUnchanged = shared !== void 0 && work.addedTo(shared.own, local.own)?.length === 0;
  if (remote)
    return remote.hasLanded && isUnchanged ? "landed-changed" : void 0;
  if (!layer.isGone)
    return void 0;
  if (!shared)
    return above.length || layer.branch === asked ? void 0 : "gone";
  return isUnchanged && !above.some((upper) => stack.remoteStandsOn(upper, layer)) ? "gone" : void 0;
}
function asMember(graph, judged, { layer, parent, own, added }) {
  const { lineage, ownership, settings } = judged;
  const [divergence] = lineage.divergences;
  if (!divergence || lineage.choice.confidence === "ambiguous")
    return [judged, { added, mustMove: false }];
  const isMerging = settings.fixBy === "merge";
  const isOwn = new Set(own.map(({ id }) => id));
  const beyondTrunk = new Set((0, import_chunk_VURKP7R4.commitsBeyond)(graph, judged.subject.head, [layer.trunk.tip]).map(({ id }) => id));
  const whose = new Map(ownership.whose);
  const { tip: by, name: of } = divergence.parent;
  const losesTrunk = !isMerging && parent !== layer.trunk.name;
  const foreign = divergence.own.filter((commit) => !(0, import_chunk_VURKP7R4.isMerge)(commit) && !isOwn.has(commit.id) && (beyondTrunk.has(commit.id) || losesTrunk));
  for (const { id } of foreign)
    if (!(0, import_chunk_VURKP7R4.isStale)(whose.get(id)))
      whose.set(id, { kind: "replaced", by, of });
  for (const id of isOwn)
    if ((0, import_chunk_VURKP7R4.isStale)(whose.get(id)))
      whose.delete(id);
  const mustMove = !isMerging && foreign.some(({ id }) => beyondTrunk.has(id) && !(0, import_chunk_VURKP7R4.isStale)(ownership.whose.get(id)));
  return [
    { ...judged, ownership: { ...ownership, whose, isMerged: false } },
    { added, mustMove }
  ];
}
function mergeOfCopy(graph, judged, copy) {
  const plan = (0, import_chunk_VURKP7R4.planOnto)(graph, (0, import_chunk_VURKP7R4.measure)(graph, judged.subject.head, copy), import_chunk_VURKP7R4.ALL_OWN, judged);
  return { ...plan, branch: judged.subject.branch ?? "", judged, parent: copy };
}
function footingOf(graph, { index, settings, layers }, layer) {
  const { branch, local, shared } = layer;
  const subject = { branch, head: local };
  const has = (outer, inner) => (0, import_chunk_VURKP7R4.contains)(graph, graph.node(outer), graph.node(inner));
  let found = (0, import_chunk_VURKP7R4.chooseParent)(graph, subject, index, settings);
  const trunk = found.byHistory.origin?.branch ?? found.choice.candidates.at(-1);
  if (found.byHistory.isLongLived || !trunk)
    return void 0;
  const liesIn = (lower2, upper) => lower2 !== void 0 && upper !== void 0 && lower2 !== upper && has(upper, lower2) && !has(trunk.tip, lower2);
  const lastSharedOf = ({ name, tip, remote }) => layers.find((other) => other.branch === name)?.shared ?? (remote === void 0 ? void 0 : tip);
  const isChild = (other) => !index.isLongLived(other.name) && liesIn(shared, lastSharedOf(other)) && has(local, shared ?? local) && !has(local, other.tip);
  for (let considered = index.considered; found.choice.source === "history" && found.choice.candidates.some(isChild); ) {
    const children = found.choice.candidates.filter(isChild);
    considered = considered.filter(({ name }) => !children.some((child) => child.name === name));
    found = (0, import_chunk_VURKP7R4.chooseParent)(graph, subject, { ...index, considered }, settings);
  }
  const { choice, passedOver } = found;
  const [first, ...rivals] = choice.candidates;
  if (!first)
    return void 0;
  const isInDoubt = choice.source === "history" && (rivals.length > 0 || first.name === trunk.name);
  const lower = layers.filter((other) => isInDoubt && other.shared !== other.local && !passedOver.some((each) => each.branch.name === other.branch)).filter((other) => liesIn(other.shared, shared) && liesIn(other.shared, local));
  const nearest = lower.find((one) => !lower.some((other) => liesIn(one.shared, other.shared)));
  const known = index.branches.find(({ name }) => name === nearest?.branch);
  const done = passedOver.find(({ branch: { name }, isWhole }) => layers.some((other) => other.branch === name && (isWhole || other.isGone)));
  return { parents: known ? [known] : [first, ...rivals], passedOver: done?.branch.name, trunk };
}
function viewAt(view, tips) {
  const branches = view.evidence.branches.map((branch) => {
    const { name, aliases } = branch;
    const tip = tips.get(name);
    return tip === void 0 ? branch : { name, tip, aliases, ref: import_chunk_VURKP7R4.BRANCH_PREFIX + name };
  });
  return { ...view, evidence: { ...view.evidence, branches } };
}
async function surveyOf({ repository, view }, settings) {
  const { history, evidence } = view;
  const locals = repository.branches.filter(({ remote }) => remote === void 0);
  const heads = locals.map(({ name, tip }) => ({ branch: name, head: tip }));
  const there = await (0, import_chunk_VURKP7R4.readBranchIndex)(view, settings, heads);
  const topics = locals.filter(({ name }) => !there.isLongLived(name));
  const tips = new Map(topics.map(({ name, tip }) => [name, tip]));
  const reflogOf = (name) => (tips.has(name) ? evidence.localLogOf : evidence.reflogOf)?.(name);
  const here = (0, import_chunk_VURKP7R4.indexBranches)({ ...viewAt(view, tips).evidence, reflogOf }, settings);
  const subjects = await Promise.all(topics.map((topic) => (0, import_chunk_VURKP7R4.subjectOfBranch)(repository, view, topic)));
  const layers = await Promise.all(subjects.map((subject) => history.answer((graph) => syncLayerOf(graph, subject, evidence))));
  const clone = { index: here, settings: { ...(0, import_chunk_FAAKFIKX.withoutRules)(settings), baseBranch: void 0 }, layers };
  const placed = await Promise.all(layers.map(async (layer) => {
    const footing = await history.answer((graph) => footingOf(graph, clone, layer));
    return footing ? [{ ...layer, ...footing }] : [];
  }));
  return {
    sides: { here, there },
    subjects: new Map(subjects.map((subject) => [subject.branch ?? "", subject])),
    layers: placed.flat()
  };
}
function stacksAmong(layers, asked) {
  const linksThrough = (isLink) => new Map(layers.map(({ branch, parents, passedOver }) => [
    branch,
    [...parents.map(({ name }) => name), ...passedOver !== void 0 && isLink(passedOver) ? [passedOver] : []]
  ]));
  const named = (names2) => layers.filter(({ branch }) => names2.has(branch));
  if (asked === void 0)
    return (0, import_chunk_VURKP7R4.allStacks)(linksThrough(() => true)).map(named);
  const names = (0, import_chunk_VURKP7R4.stackAround)(asked, linksThrough((passedOver) => passedOver === asked));
  return [withLowerLayers(layers, named(names))].filter((stack) => stack.length > 0);
}
function withLowerLayers(all, some) {
  const found = new Set(some);
  for (const layer of found)
    for (const lower of all)
      if (lower.branch === lowerOf(layer))
        found.add(lower);
  return all.filter((layer) => found.has(layer));
}
function formerLayersOf({ view }, { layers }, stack) {
  const { localLogOf, createdFrom } = view.evidence;
  return view.history.answer((graph) => {
    const sources = (0, import_chunk_VURKP7R4.mapTogether)(stack, ({ branch }) => createdFrom?.(branch));
    const tips = (0, import_chunk_VURKP7R4.mapTogether)(stack, ({ branch }) => localLogOf?.(branch)?.updates.map(({ after }) => after) ?? []);
    const earlier = [...(0, import_chunk_VURKP7R4.nodesOf)(graph, tips.flat()).values()];
    const wasBeneath = ({ local, trunk }) => !(0, import_chunk_VURKP7R4.contains)(graph, graph.node(trunk.tip), graph.node(local)) && earlier.some((tip) => (0, import_chunk_VURKP7R4.contains)(graph, tip, graph.node(local)));
    return layers.filter((layer) => !stack.includes(layer) && (sources.includes(layer.branch) || wasBeneath(layer)));
  });
}
function copyOf({ subjects }, branch) {
  const target = subjects.get(branch)?.pushesTo;
  return typeof target === "object" && target.tip !== void 0 ? { name: `${target.remote}/${target.name}`, tip: target.tip } : void 0;
}
async function decideOrRefuse(site, layers) {
  const { opened, survey, settings, asked, email, request } = site;
  const { take } = request;
  const wordingOf = wordingLookup(opened.repository.git);
  const base = settings.baseBranch === void 0 ? void 0 : (0, import_chunk_VURKP7R4.requireBranch)(survey.sides.there.branches, settings.baseBranch, "base-branch");
  if (base && layers.some(({ trunk }) => trunk.name !== base.name))
    throw (0, import_chunk_VURKP7R4.noStackUnderBaseBranch)();
  return opened.view.history.answer((graph) => {
    const work = new Work(graph, opened.view.evidence.files, wordingOf);
    const versions = new StackVersions(graph, work, survey.sides, layers, take && asked);
    return outcomeOf(graph, work, versions, { asked, take, email, fixBy: settings.fixBy });
  }).catch((error) => {
    if (error instanceof Tangled)
      throw tangledRefusal(error.layers);
    if (!(error instanceof Clashing))
      throw error;
    const { branch, clash } = error;
    throw clashRefusal(branch, copyOf(survey, branch), clash, request.againFor(branch));
  });
}
async function judgeOutcomes(site, outcomes) {
  const view = viewAt(site.opened.view, new Map(outcomes.map(({ layer, head }) => [layer.branch, head])));
  const judged = await Promise.all(outcomes.map(async (outcome) => {
    const { branch } = outcome.layer;
    const { checkout } = site.survey.subjects.get(branch) ?? {};
    const subject = { branch, head: outcome.head, checkout, pushesTo: "nowhere" };
    const result = await (await (0, import_chunk_VURKP7R4.judgeFor)([subject], view, settingsFor(site, subject, outcome)))(subject);
    if (result.kind === "undetermined")
      throw result.error;
    return [outcome, withReason(result)];
  }));
  return new Map(judged);
}
function settingsFor({ settings, survey }, subject, { layer, parent }) {
  const isBottom = parent === layer.trunk.name;
  if (isBottom && (0, import_chunk_VURKP7R4.ruleFor)(subject, survey.sides.there, settings))
    return settings;
  const isSettled = layer.parents.length === 1 || parent !== layer.parents[0].name;
  return { ...isBottom ? settings : (0, import_chunk_FAAKFIKX.withoutRules)(settings), baseBranch: isSettled ? parent : void 0 };
}
function withReason(judged) {
  const { choice } = judged.lineage;
  if (choice.source !== "input")
    return judged;
  const because = "the branch is stacked on it";
  return {
    ...judged,
    lineage: { ...judged.lineage, choice: { ...choice, source: "history", confidence: "likely", because } }
  };
}
async function planMergesOfCopies(site, outcomes) {
  if (!outcomes.some(({ side }) => side === "both"))
    return [];
  const judged = await judgeOutcomes(site, outcomes);
  return site.opened.view.history.answer((graph) => [...judged].flatMap(([{ layer, side }, local]) => {
    const copy = copyOf(site.survey, layer.branch);
    return side === "both" && copy ? [mergeOfCopy(graph, local, copy)] : [];
  }));
}
async function planFix(site, outcomes) {
  const { history } = site.opened.view;
  const judged = [...await judgeOutcomes(site, outcomes)].filter(([{ isFollowed }]) => !isFollowed);
  const takingIn = new Map(await history.answer((graph) => judged.map(([outcome, each]) => asMember(graph, each, outcome))));
  const members = [...takingIn.keys()];
  return (0, import_chunk_FAAKFIKX.planOrRefuse)(history, {
    members,
    takingIn,
    asked: members.find(({ subject }) => subject.branch === site.asked)
  });
}
async function pushSynced(site, stacks, change) {
  const { opened, request, asked } = site;
  const { git, commonDir } = opened.repository;
  const layers = stacks.flatMap((stack) => stack.layers);
  const wanted = /* @__PURE__ */ new Set([asked]);
  for (const name of wanted)
    for (const { layer, parent } of layers)
      if (layer.branch === name)
        wanted.add(parent);
  const toPush = ({ layer: { branch, remote }, parent, tip, own, isFollowed }) => {
    const isBookmark = remote === void 0 && !own.length && branch !== asked;
    const push = tip === remote || isBookmark ? void 0 : pushAfterSync(site, branch);
    return { branch, parent, push, isOthers: isFollowed, mayPublish: wanted.has(branch) };
  };
  const tips = new Map(layers.map(({ layer, tip }) => [layer.branch, tip]));
  const outcome = await (0, import_chunk_76IJS5ND.pushStacks)(site.git, stacks.map((stack) => stack.layers.map(toPush)), tips, request);
  if (request.isDryRun)
    return outcome;
  for (const push of outcome.sent)
    if (push.tip === void 0)
      await (0, import_chunk_VURKP7R4.writeUpstream)(git, push.branch, push);
  const unmoved = layers.filter(({ layer, tip }) => tip === layer.local && outcome.sent.some(({ branch }) => branch === layer.branch)).map(({ layer, tip }) => ({ branch: layer.branch, from: tip, to: tip }));
  if (unmoved.length)
    (0, import_chunk_VURKP7R4.writeLastFix)(commonDir, (0, import_chunk_FAAKFIKX.allOfChanges)([change, { moves: unmoved, records: [] }]));
  return outcome;
}
function pushAfterSync({ survey, settings }, branch) {
  const subject = survey.subjects.get(branch);
  return subject && (0, import_chunk_VURKP7R4.pushOf)(subject, { wasHad: true }, settings);
}
async function recordCopies({ opened, survey }, layers, sent) {
  const { git, copyRecords } = opened.repository;
  for (const { layer, tip } of layers) {
    const push = sent.find(({ branch }) => branch === layer.branch);
    const copy = push ? { name: `${push.remote}/${push.name}`, tip } : copyOf(survey, layer.branch);
    const known = copyRecords.get(layer.branch);
    if (copy && (known?.copy !== copy.tip || known.takenInto !== tip))
      await (0, import_chunk_VURKP7R4.writeCopyRecord)(git, layer.branch, { name: copy.name, copy: copy.tip, takenInto: tip });
  }
}
function recordingCopy({ survey }, branch) {
  const copy = copyOf(survey, branch);
  const value = copy && `${(0, import_chunk_VURKP7R4.shellWord)(`${copy.name} ${copy.tip} `)}"$(git rev-parse HEAD)"`;
  return value === void 0 ? [] : [`exec git config --local ${(0, import_chunk_VURKP7R4.shellWord)((0, import_chunk_VURKP7R4.copyRecordKey)(branch))} ${value}`];
}
async function recordLandings({ opened, survey }, departures) {
  for (const { layer } of departures) {
    const copy = copyOf(survey, layer.branch);
    if (copy && !layer.hadLanded)
      await (0, import_chunk_VURKP7R4.writeCopyRecord)(opened.repository.git, layer.branch, {
        name: copy.name,
        copy: copy.tip,
        landedAt: layer.local
      });
  }
}
async function staleRemoteLayers(site, layers) {
  const { topics } = site.survey.sides.there.kinds;
  const remoteOnly = topics.filter(({ name }) => !site.survey.subjects.has(name));
  const [beneath, above] = await Promise.all([
    failingBeneath(site, layers, remoteOnly),
    leftAbove(site, layers, remoteOnly)
  ]);
  return [.../* @__PURE__ */ new Set([...beneath, ...above])];
}
async function failingBeneath({ opened, settings }, layers, topics) {
  const failing = [];
  const lower = new Set(topics.filter(({ name }) => layers.some(({ parent, layer }) => parent === name && name !== layer.trunk.name)));
  for (const topic of lower) {
    const subject = { branch: topic.name, head: topic.tip, isVerdictOnly: true };
    const [judged] = await (0, import_chunk_VURKP7R4.judgeEach)([subject], opened.openedFor, { ...(0, import_chunk_FAAKFIKX.withoutRules)(settings), baseBranch: void 0 });
    if (judged?.kind !== "judged")
      continue;
    if (!(0, import_chunk_VURKP7R4.passes)(judged))
      failing.unshift(topic);
    for (const next of topics)
      if (next.name === judged.lineage.choice.candidates[0]?.name)
        lower.add(next);
  }
  return failing;
}
function leftAbove({ opened }, layers, topics) {
  const changed = layers.flatMap(({ layer: { remote }, own, tip }) => remote !== void 0 && remote !== tip && own.length ? [{ remote }] : []);
  return opened.view.history.answer((graph) => {
    const positionIn = (0, import_chunk_VURKP7R4.earliestContained)(graph, changed.map(({ remote }) => graph.node(remote)));
    const isCopy = ({ tip }) => changed.some(({ remote }) => remote === tip);
    return changed.length ? topics.filter((topic) => positionIn(graph.node(topic.tip)) < Infinity && !isCopy(topic)) : [];
  });
}
async function syncStack(site, stack, earlier) {
  const { request, signals } = site;
  const decided = await decideOrRefuse(site, stack);
  return (0, import_chunk_FAAKFIKX.withBuildSite)(site, async (buildSite) => {
    const build = (planned) => (0, import_chunk_FAAKFIKX.buildStack)(buildSite, planned, request).catch(withoutLinesByHand);
    const merged = await build(await planMergesOfCopies(site, decided.outcomes));
    const outcomes = decided.outcomes.map((outcome) => {
      const merge = merged.moves.find(({ branch }) => branch === outcome.layer.branch);
      return merge ? { ...outcome, head: merge.to } : outcome;
    });
    const { moves, conflicting } = merged.conflicting ? merged : await build(await planFix(site, outcomes));
    const all = outcomes.map((outcome) => {
      const built = moves.find(({ branch }) => branch === outcome.layer.branch);
      return { ...outcome, built, tip: built?.to ?? outcome.head };
    });
    refuseIfAnyIsLost(conflicting ? [] : all);
    const landed = all.filter(hasNothingLeft);
    const moving = merged.conflicting ? [] : conflicting ? neededFor(conflicting, all) : all;
    const layers = moving.filter((each) => !landed.includes(each));
    const change = await changeFor(site, layers);
    const conflict = conflicting && { layer: conflicting, onto: (0, import_chunk_FAAKFIKX.foundationOf)(conflicting, moves) };
    if (conflict)
      await (0, import_chunk_FAAKFIKX.refuseIfUnready)(await site.worktrees(), conflict.layer, conflict.onto);
    if (signals.isInterrupted())
      throw (0, import_chunk_VURKP7R4.interrupted)();
    const isCutShort2 = conflict !== void 0;
    const chores = await (0, import_chunk_FAAKFIKX.applyChange)(site, { change, earlier, message: import_chunk_VURKP7R4.SYNC_MESSAGE, built: moves, isCutShort: isCutShort2 }, buildSite.dir);
    const departures = [
      ...decided.departures,
      ...landed.map(({ layer, parent }) => ({ layer, parent, why: "landed" }))
    ];
    return { layers, departures, change, chores, conflict };
  });
}
function withoutLinesByHand(error) {
  if (!(error instanceof import_chunk_FAAKFIKX.ConflictRefusal))
    throw error;
  throw new import_chunk_FAAKFIKX.ConflictRefusal(error.problem, error.remedy, { files: error.files, commands: error.commands });
}
function refuseIfAnyIsLost(layers) {
  for (const { layer, added, built } of layers) {
    const lost = added.filter(({ id }) => !built?.rewritten.has(id));
    if (lost.length)
      throw (0, import_chunk_VURKP7R4.unaccountedRefusal)(layer, lost);
  }
}
function hasNothingLeft({ built, head }) {
  const made = [...built?.rewritten.values() ?? []];
  return built?.layer.onto !== head && made.length > 0 && made.every((id) => id === void 0);
}
function neededFor(conflicting, layers) {
  const named = (name) => layers.filter(({ layer }) => layer.branch === name);
  const chain = new Set(named(conflicting.branch));
  for (const { parent } of chain)
    for (const lower of named(parent))
      chain.add(lower);
  return [...chain].slice(conflicting.mergeMessage === void 0 ? 1 : 0).reverse();
}
async function changeFor({ opened }, layers) {
  const moves = layers.map(({ layer, tip }) => ({ branch: layer.branch, from: layer.local, to: tip }));
  const reparented = layers.filter(({ layer, parent }) => parent !== lowerOf(layer));
  const records = await Promise.all(reparented.map(({ layer, parent }) => (0, import_chunk_FAAKFIKX.recordChangeFor)(opened.repository, layer.branch, parent)));
  return { moves: moves.filter(({ from, to }) => from !== to), records: records.flat() };
}
async function followTrunk(site, trunk, earlier) {
  const { repository, view } = site.opened;
  const local = repository.branches.find(({ name, remote }) => name === trunk.name && remote === void 0);
  if (!local || await view.history.isIn(trunk.tip, [local.tip]))
    return void 0;
  if (!await view.history.isIn(local.tip, [trunk.tip]))
    return { trunk, obstacle: "diverged", chores: [] };
  const move = { branch: trunk.name, from: local.tip, to: trunk.tip };
  const change = { change: { moves: [move], records: [] }, earlier, message: import_chunk_VURKP7R4.FAST_FORWARD_MESSAGE };
  const chores = await (0, import_chunk_VURKP7R4.refusalOr)((0, import_chunk_FAAKFIKX.withBuildSite)(site, ({ dir }) => (0, import_chunk_FAAKFIKX.applyChange)(site, change, dir)));
  return chores instanceof import_chunk_VURKP7R4.Refusal ? { trunk, obstacle: chores, chores: [] } : { trunk, move, chores };
}
async function deleteMerged(site, { departures, layers }, earlier) {
  const { repository } = site.opened;
  const landed = departures.filter(({ why }) => why === "landed");
  const worktrees = await (0, import_chunk_76IJS5ND.listWorktrees)(repository);
  const here = worktrees.find(({ isCurrent }) => isCurrent);
  const current = landed.find(({ layer }) => layer.branch === here?.branch);
  const siblings = layers.filter(({ parent }) => parent === current?.parent);
  const above = siblings.find(({ layer, parent }) => lowerOf(layer) !== parent) ?? siblings[0];
  const next = above?.layer.branch ?? current?.parent;
  const hasSwitched = here !== void 0 && next !== void 0 && (site.request.isDryRun === true || await (0, import_chunk_76IJS5ND.switchTo)(here, next));
  const isInUse = (name) => worktrees.some((each) => each.branch === name && !(each === here && hasSwitched));
  const moves = landed.filter(({ layer }) => !isInUse(layer.branch)).map(({ layer }) => ({ branch: layer.branch, from: layer.local, to: (0, import_chunk_VURKP7R4.zeroIdLike)(layer.local) }));
  const change = {
    moves,
    records: [],
    switched: hasSwitched && current ? { from: current.layer.branch, to: next } : void 0
  };
  if (site.request.isDryRun)
    return change;
  await (0, import_chunk_FAAKFIKX.withBuildSite)(site, ({ dir }) => (0, import_chunk_FAAKFIKX.applyChange)(site, { change, earlier, message: import_chunk_VURKP7R4.SYNC_MESSAGE }, dir));
  for (const { branch } of moves)
    await (0, import_chunk_VURKP7R4.forgetBranch)(repository.git, branch);
  return change;
}
async function syncClone(session, settings, request, git, signals) {
  if (session.repository.rebasing)
    throw (0, import_chunk_VURKP7R4.underWay)("rebase");
  request.onStep?.("Comparing each branch with the remote's, and looking for work that has landed.");
  const prepared = (0, import_chunk_FAAKFIKX.worktreesFor)(git, await (0, import_chunk_76IJS5ND.prepare)(session, request.isDryRun));
  const worktrees = () => Promise.resolve(prepared);
  return (0, import_chunk_VURKP7R4.withView)({ ...session, isFix: true }, settings, async (opened) => {
    const asked = request.scope === "all" ? void 0 : await askedBranchIn(opened);
    const [survey, email] = await Promise.all([surveyOf(opened, settings), (0, import_chunk_76IJS5ND.userEmail)(git)]);
    if (request.take && !survey.layers.some(({ branch, remote }) => branch === asked && remote !== void 0))
      throw noSideToTake(asked ?? "");
    const site = { opened, settings, request, git, signals, survey, asked, email, worktrees };
    const { stacks, skipped } = await syncStacks(site, stacksAmong(survey.layers, asked));
    const alone = stacks.length ? void 0 : asked;
    const changes = stacks.map(({ change }) => change);
    const trunks = [];
    for (const trunk of trunksFor(site, stacks, alone)) {
      const update = await followTrunk(site, trunk, (0, import_chunk_FAAKFIKX.allOfChanges)(changes));
      if (update)
        trunks.push(update);
      if (update?.move)
        changes.push({ moves: [update.move], records: [] });
    }
    if (!request.isDryRun)
      await recordLandings(site, stacks.flatMap(({ departures }) => departures));
    const whole = signals.isInterrupted() ? [] : stacks.filter(({ conflict: conflict2 }) => !conflict2);
    const deletions = [];
    for (const stack of request.deletesMerged ? whole : [])
      deletions.push(await deleteMerged(site, stack, (0, import_chunk_FAAKFIKX.allOfChanges)([...changes, ...deletions])));
    const pushOutcome = await pushSynced(site, whole, (0, import_chunk_FAAKFIKX.allOfChanges)([...changes, ...deletions]));
    if (!request.isDryRun)
      await recordCopies(site, stacks.flatMap(({ layers: layers2 }) => layers2), pushOutcome.sent);
    const conflict = request.isDryRun || signals.isInterrupted() ? void 0 : stacks.find((each) => each.conflict)?.conflict;
    const resolving = conflict && await (0, import_chunk_FAAKFIKX.startResolving)(prepared, conflict.layer, conflict.onto, recordingCopy(site, conflict.layer.branch));
    const layers = whole.flatMap((stack) => stack.layers.map((layer) => ({ ...layer, head: layer.tip })));
    const [verdicts, remoteOnly] = await Promise.all([judgeOutcomes(site, layers), staleRemoteLayers(site, layers)]);
    const gone = stacks.flatMap(({ departures }) => departures).find(({ layer, why }) => layer.branch === asked && why === "gone");
    const remaking = gone && pushAfterSync(site, gone.layer.branch);
    return {
      stacks,
      skipped,
      trunks,
      alone,
      deletion: (0, import_chunk_FAAKFIKX.allOfChanges)(deletions),
      pushOutcome,
      remaking,
      resolving,
      verdicts,
      remoteOnly
    };
  });
}
async function askedBranchIn({ repository, findSubject }) {
  const { branch, head } = await findSubject();
  const local = repository.branches.find(({ name, tip, remote }) => remote === void 0 && name === branch && tip === head);
  if (!local)
    throw (0, import_chunk_VURKP7R4.notALocalBranch)();
  return local.name;
}
async function syncStacks(site, stacks) {
  if (site.asked !== void 0)
    return { stacks: await Promise.all(stacks.map((stack) => syncAsked(site, stack))), skipped: [] };
  const { done, skipped } = await (0, import_chunk_FAAKFIKX.attemptEach)(site, stacks, (stack, resolves, earlier) => syncStack({ ...site, request: { ...site.request, resolves } }, stack, (0, import_chunk_FAAKFIKX.allOfChanges)(earlier.map(({ change }) => change))));
  return {
    stacks: done,
    skipped: [...skipped].map(([stack, refusal]) => ({ names: stack.map(({ branch }) => branch), refusal }))
  };
}
async function syncAsked(site, stack) {
  const former = site.request.deletesMerged ? await formerLayersOf(site.opened, site.survey, stack) : [];
  const landed = await Promise.all(former.map(async (layer) => {
    const outcome = await (0, import_chunk_VURKP7R4.refusalOr)(decideOrRefuse(site, withLowerLayers(site.survey.layers, [layer])));
    return outcome instanceof import_chunk_VURKP7R4.Refusal ? [] : outcome.departures.filter((each) => each.layer === layer && each.why === "landed");
  }));
  const synced = await syncStack(site, stack, import_chunk_FAAKFIKX.NO_CHANGE);
  return { ...synced, departures: [...landed.flat(), ...synced.departures] };
}
function trunksFor({ survey, opened, asked }, stacks, alone) {
  const layers = stacks.flatMap((stack) => [...stack.layers, ...stack.departures]);
  const names = /* @__PURE__ */ new Set([
    alone,
    asked === void 0 ? survey.sides.there.defaultBranch : void 0,
    ...layers.map(({ layer }) => layer.trunk.name)
  ]);
  return [...names].filter((name) => !layers.some(({ layer }) => layer.branch === name)).flatMap((name) => opened.repository.branches.find((branch) => branch.name === name && branch.remote !== void 0) ?? []);
}
var syncTroubles = ({ skipped, pushOutcome, resolving, stacks }) => ({
  skipped,
  pushOutcome,
  resolving,
  conflicting: stacks.find(({ conflict }) => conflict)?.conflict?.layer,
  hasMoved: stacks.some(({ change }) => change.moves.length > 0)
});
var failingIn = ({ verdicts }) => [...verdicts].flatMap(([{ isFollowed, own }, judged]) => isFollowed || !own.length || (0, import_chunk_VURKP7R4.passes)(judged) ? [] : [judged]);
var hasSyncFailed = (run) => (0, import_chunk_76IJS5ND.isCutShort)(syncTroubles(run)) || failingIn(run).some((judged) => (0, import_chunk_VURKP7R4.exitCodeOf)(judged) !== import_chunk_VURKP7R4.EXIT.yes) || run.trunks.some(({ trunk, obstacle }) => trunk.name === run.alone && obstacle !== void 0);
var movesIn = ({ stacks, trunks }) => [
  ...stacks.flatMap(({ change }) => change.moves),
  ...trunks.flatMap(({ move }) => move ?? [])
];
function printSyncRun(run, { isDryRun = false, deletesMerged }, deleting) {
  const { stacks, trunks, deletion, pushOutcome, verdicts, alone } = run;
  const deleted = deletion.moves.map(({ branch }) => branch);
  const departures = stacks.flatMap((stack) => stack.departures).filter(({ layer }) => !deleted.includes(layer.branch));
  const hasChanged = movesIn(run).length + deleted.length > 0 && !isDryRun && !run.resolving;
  const done = [
    ...trunks.flatMap((update) => trunkText(update, isDryRun)),
    ...stacks.flatMap(({ layers }) => layers.flatMap((layer) => syncedText(layer, isDryRun))),
    ...deletedText(deleted, deletion.switched?.to, isDryRun),
    ...(0, import_chunk_EZDXWLSL.pushesText)(pushOutcome, isDryRun),
    ...hasChanged ? [import_chunk_76IJS5ND.HOW_TO_UNDO] : []
  ];
  const sections = [
    done.length || hasSyncFailed(run) || !verdicts.size ? done : [IN_SYNC],
    (0, import_chunk_VURKP7R4.choresText)([...stacks, ...trunks].flatMap(({ chores }) => chores)),
    alone === void 0 ? [] : aloneText(alone),
    [...verdicts].flatMap(([{ layer, isFollowed }, judged]) => isFollowed && !(0, import_chunk_VURKP7R4.passes)(judged) ? [followedText(layer.branch)] : []),
    (0, import_chunk_EZDXWLSL.remoteOnlyText)(run.remoteOnly),
    [...departuresText(departures, deletesMerged ? void 0 : deleting), ...remakingText(run.remaking)]
  ];
  const words = (0, import_chunk_VURKP7R4.inParagraphs)(sections.map((blocks) => (0, import_chunk_VURKP7R4.terminalLines)(blocks, (0, import_chunk_VURKP7R4.paintFor)(process.stdout))));
  (0, import_chunk_VURKP7R4.printAdvice)([words, ...failingIn(run).map((judged) => (0, import_chunk_VURKP7R4.explanationText)(judged, null))].filter(Boolean).join("\n"));
}
async function syncJson(session, settings, outcome, request) {
  const run = outcome instanceof import_chunk_VURKP7R4.Refusal ? void 0 : outcome;
  const layers = run?.stacks.flatMap((stack) => stack.layers) ?? [];
  const departures = run?.stacks.flatMap((stack) => stack.departures) ?? [];
  const name = (0, import_chunk_VURKP7R4.branchNamed)(session.repository, session.target.branch)?.name;
  const [, judged] = [...run?.verdicts ?? []].find(([{ layer }]) => layer.branch === name) ?? [];
  const moves = run ? movesIn(run) : [];
  const deletions = run?.deletion.moves ?? [];
  const departed = (...whys) => departures.filter(({ why }) => whys.includes(why)).map(({ layer }) => layer.branch);
  return {
    ...(0, import_chunk_VURKP7R4.reportOf)(judged ?? await (0, import_chunk_VURKP7R4.judgeTarget)({ ...session, isFix: true }, settings)),
    moved: moves.map((move) => {
      const { built, side = "remote" } = layers.find(({ layer }) => layer.branch === move.branch) ?? {};
      return { ...move, took: side, leftOut: built?.layer.leftOut.map(({ commit }) => commit.id).reverse() ?? [] };
    }),
    ...(0, import_chunk_76IJS5ND.runJson)(outcome instanceof import_chunk_VURKP7R4.Refusal ? outcome : syncTroubles(outcome), request.isDryRun ? [] : [...moves, ...deletions]),
    failing: [...run?.verdicts.values() ?? []].filter((each) => each !== judged && !(0, import_chunk_VURKP7R4.passes)(each)).map(({ subject }) => subject.branch),
    remoteOnly: run?.remoteOnly.map((branch) => branch.name) ?? [],
    landed: departed("landed", "landed-changed"),
    gone: departed("gone"),
    deleted: deletions.map(({ branch }) => branch)
  };
}
function requestOf(invocation, { repository, target }) {
  const { switches } = invocation;
  const take = switches.get("take");
  if (take !== void 0 && take !== "local" && take !== "remote")
    throw (0, import_chunk_VURKP7R4.usageError)(`--take is 'local' or 'remote', and not ${(0, import_chunk_VURKP7R4.quoted)(take)}.`, "Name the side whose version is to stay.");
  if (switches.has("all") && target.branch !== void 0)
    throw (0, import_chunk_VURKP7R4.usageError)("--all syncs every stack, and takes no branch.", "Leave one of them out.");
  const kept = ["no-push", "delete-merged"];
  const again = (0, import_chunk_VURKP7R4.commandLineFor)(invocation, "sync", target.branch ?? (take && repository.currentBranch), [
    "all",
    "take",
    ...kept
  ]);
  return {
    scope: switches.has("all") ? "all" : "stack",
    isDryRun: switches.has("dry-run"),
    resolves: switches.has("resolve"),
    pushes: !switches.has("no-push"),
    take,
    deletesMerged: switches.has("delete-merged"),
    onStep: import_chunk_VURKP7R4.tellStep,
    again,
    againFor: (other) => (0, import_chunk_VURKP7R4.commandLineFor)(invocation, "sync", other, kept)
  };
}
async function runSync(invocation) {
  const opened = await (0, import_chunk_VURKP7R4.openSession)(invocation.cwd, (0, import_chunk_VURKP7R4.layerFor)(invocation), import_chunk_VURKP7R4.warn, invocation.opening);
  (0, import_chunk_VURKP7R4.noteBranchNames)(opened.repository);
  const request = requestOf(invocation, opened);
  return (0, import_chunk_76IJS5ND.changingClone)(opened, request.isDryRun, async (locked, git, signals) => {
    const session = { ...locked, repository: await fetchForSync(locked, git, request.isDryRun === true, import_chunk_VURKP7R4.TOLD) };
    (0, import_chunk_VURKP7R4.noteBranchNames)(session.repository);
    const settings = await (0, import_chunk_VURKP7R4.settingsOf)(session);
    const outcome = await (0, import_chunk_VURKP7R4.refusalOr)(syncClone(session, settings, request, git, signals));
    const deleting = (0, import_chunk_VURKP7R4.commandLineFor)(invocation, "sync", session.target.branch, ["all", "no-push"]);
    if (invocation.json)
      (0, import_chunk_VURKP7R4.printJson)(await syncJson(session, settings, outcome, request));
    else if (!(outcome instanceof import_chunk_VURKP7R4.Refusal))
      printSyncRun(outcome, request, `${deleting} --delete-merged`);
    const { againFor, take } = request;
    const again = take && !(outcome instanceof import_chunk_VURKP7R4.Refusal) ? againFor(session.target.branch ?? opened.repository.currentBranch ?? "HEAD") : request.again;
    (0, import_chunk_VURKP7R4.printError)((0, import_chunk_76IJS5ND.troublesText)(outcome instanceof import_chunk_VURKP7R4.Refusal ? outcome : syncTroubles(outcome), { ...request, again }));
    return outcome instanceof import_chunk_VURKP7R4.Refusal || hasSyncFailed(outcome) ? import_chunk_VURKP7R4.EXIT.no : import_chunk_VURKP7R4.EXIT.yes;
  });
}
