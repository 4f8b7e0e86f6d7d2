# Written by "npm run generate". Change the definitions in src/ instead.
name: git-parent
description: Find a branch's parent, say whether it is rebased on it, and gate merges on that.
branding:
  icon: git-branch
  color: green
inputs:
  base-branch:
    description: Use this branch as the parent, whatever a pull request, the rules or history say.
  rules:
    description: 'The parents that each branch may have: `pattern: parents` lines, or `trunk`, `git-flow` or `release-flow`.'
  ignore:
    description: Branches that are never parents.
  long-lived:
    description: Long-lived branches, besides those that are recognised as such.
  exempt:
    description: Branches that always pass.
  require:
    description: 'What the gate enforces: any of `rebased`, `up-to-date`, `linear`, `no-fixups`, `no-conflicts`, `follows-rules`, `named`; or `none`. Default: `rebased follows-rules`.'
  max-behind:
    description: How many of the parent's commits a branch may lack and still pass.
  max-behind-days:
    description: How many days old the oldest commit that a branch lacks may be.
  watch-paths:
    description: A branch that is behind still passes, unless the parent has changed a file that matches one of these.
  watch-own:
    description: A branch that is behind still passes, unless the parent has changed the same `files`, or the same `folders`.
  fix-by:
    description: 'Whether a branch is fixed by a `rebase`, or by a `merge`, which needs no forced push. Default: `rebase`.'
  when-ambiguous:
    description: 'With several possible parents: pass against `any` of them, against `all`, or `fail`. Default: `any`.'
  on-violation:
    description: 'Whether a violation is to `fail` or only to `warn`. Default: `fail`.'
  help-text:
    description: The project's own words, shown with every failure.
  branch:
    description: Judge this branch's tip, or this tag or commit, instead of the current one.
  config:
    description: A settings file in the checkout, to read in place of `.github/git-parent.yml`.
  pull-request:
    description: Judge the pull request with this number, whatever the event.
  path:
    description: The checkout's folder, relative to the workspace.
    default: .
  token:
    description: For fetching and for the REST API.
    default: ${{ github.token }}
  fetch:
    description: '`auto` asks the remote for its tips and fetches the commits that are missing. `never` uses the checkout alone.'
    default: auto
  deepen-workspace:
    description: Fetch enough into the checkout for later steps to compare the head with `diff-base` or the parent.
    default: 'false'
  diff-since:
    description: On a long-lived branch, whether `diff-base` is the tip before the `push`, or this workflow's `last-success`.
    default: push
  skip-label:
    description: A pull request with this label always passes.
  comment:
    description: Keep one comment on a pull request while it fails, unless it is a draft.
    default: 'false'
  status-context:
    description: Post a commit status of this name on a pull request's head.
  label:
    description: Keep this label on a pull request while it fails.
  recheck:
    description: Also judge the open pull requests into the pushed branch, or all of them on `schedule` and `workflow_dispatch`.
    default: 'false'
  fix-when:
    description: 'Fix a pull request and push it: when `asked` by `/rebase`, after `parent-merged`, when it fails with `auto-merge` on, or `always` when it fails. A list.'
    default: none
  fix-label:
    description: Fix and push a pull request that fails and has this label.
  fix-limit:
    description: How many stacks one run pushes at most, the oldest first.
    default: '10'
outputs:
  branch:
    description: The branch that was judged.
  head-sha:
    description: The commit that was judged.
  parent:
    description: The parent's plain name, such as `develop`.
  parent-sha:
    description: The parent's current tip.
  parent-source:
    description: 'What named the parent: `input`, `pull-request`, `recorded` (in a clone), `rules` or `history`.'
  confidence:
    description: '`certain`, `likely` or `ambiguous`.'
  candidates:
    description: 'JSON array of names: the parent, then the others that fit as well.'
  cut-from:
    description: The parent that history names, whatever was declared or ruled.
  shared-commit:
    description: The nearest commit that an eligible branch has too. It may be the head itself.
  shared-with:
    description: JSON array of the eligible branches that have `shared-commit`, in rule order, then by name.
  merge-base:
    description: The merge base of the head and the parent.
  diff-base:
    description: The commit to diff `head-sha` against, for just what this run brings. Empty where that is in doubt.
  first-commit:
    description: The oldest commit on the head's first-parent line that the parent lacks.
  ahead:
    description: How many commits the head has and the parent lacks.
  behind:
    description: How many of the parent's commits the head lacks.
  merge-commits:
    description: How many of the commits ahead are merges.
  stale-commits:
    description: How many of the commits ahead have landed on the parent, or were replaced there.
  status:
    description: One of `rebased`, `merged-in`, `behind`, `contained`, `unrelated`, `no-parent`, `skipped`, `undetermined`.
  rebased:
    description: "`true` for the status `rebased`, and for `contained` at the parent's tip; else `false`."
  merged:
    description: '`true` where the pull request or the branch has been merged into its parent; else `false`.'
  passed:
    description: "The gate's verdict: `true` or `false`."
  violations:
    description: JSON array of the requirements that failed. It may also hold `ambiguous`.
  fix-command:
    description: A shell line that fixes the branch, and does not push. Empty where no line is safe.
  fixed:
    description: 'JSON array of what this run pushed, bottom first: `{ pullRequest, branch, from, to }`.'
  report:
    description: All of these, with `reasons`, as one JSON object with camelCase keys.
runs:
  using: node24
  main: dist/action/index.js
