// The one definition of every setting. action.yml, the schema, the docs' tables and the command's help come from it.
import { OCCASIONS, REQUIREMENTS } from '../terms.js'
import * as kinds from './kinds.js'

export interface Definition<T = unknown> {
  readonly kind: kinds.Kind<T>
  readonly description: string
  /** As a user would write it. */
  readonly default?: string
}

/** What a branch is judged by. Each is an input, a flag, a library option and a key of the settings file. */
export const POLICY = {
  baseBranch: {
    kind: kinds.line('BRANCH'),
    description: 'Use this branch as the parent, whatever a pull request, the rules or history say.',
  },
  rules: {
    kind: kinds.rules,
    description:
      'The parents that each branch may have: `pattern: parents` lines, or `trunk`, `git-flow` or `release-flow`.',
  },
  ignore: { kind: kinds.patterns, description: 'Branches that are never parents.' },
  longLived: { kind: kinds.patterns, description: 'Long-lived branches, besides those that are recognised as such.' },
  exempt: { kind: kinds.patterns, description: 'Branches that always pass.' },
  require: {
    kind: kinds.keywords(REQUIREMENTS),
    default: 'rebased follows-rules',
    description: `What the gate enforces: any of ${REQUIREMENTS.map((name) => `\`${name}\``).join(', ')}; or \`none\`.`,
  },
  maxBehind: {
    kind: kinds.quantity('integer'),
    description: "How many of the parent's commits a branch may lack and still pass.",
  },
  maxBehindDays: {
    kind: kinds.quantity('number'),
    description: 'How many days old the oldest commit that a branch lacks may be.',
  },
  watchPaths: {
    kind: kinds.pathPatterns,
    description:
      'A branch that is behind still passes, unless the parent has changed a file that matches one of these.',
  },
  watchOwn: {
    kind: kinds.optionalKeyword('files', 'folders'),
    description:
      'A branch that is behind still passes, unless the parent has changed the same `files`, or the same `folders`.',
  },
  fixBy: {
    kind: kinds.keyword('rebase', 'merge'),
    default: 'rebase',
    description: 'Whether a branch is fixed by a `rebase`, or by a `merge`, which needs no forced push.',
  },
  whenAmbiguous: {
    kind: kinds.keyword('any', 'all', 'fail'),
    default: 'any',
    description: 'With several possible parents: pass against `any` of them, against `all`, or `fail`.',
  },
  onViolation: {
    kind: kinds.keyword('fail', 'warn'),
    default: 'fail',
    description: 'Whether a violation is to `fail` or only to `warn`.',
  },
  helpText: { kind: kinds.prose, description: "The project's own words, shown with every failure." },
} satisfies Record<string, Definition>

/** What to judge, and where the policy is. Each is an input, a flag and a library option. */
export const TARGET = {
  branch: {
    kind: kinds.line('BRANCH'),
    description: "Judge this branch's tip, or this tag or commit, instead of the current one.",
  },
  config: {
    kind: kinds.line('FILE'),
    description: 'A settings file in the checkout, to read in place of `.github/git-parent.yml`.',
  },
} satisfies Record<string, Definition>

/** Inputs of the Action alone. */
export const ACTION = {
  pullRequest: {
    kind: kinds.quantity('integer'),
    description: 'Judge the pull request with this number, whatever the event.',
  },
  path: { kind: kinds.line('DIR'), default: '.', description: "The checkout's folder, relative to the workspace." },
  token: {
    kind: kinds.line('TOKEN'),
    default: '${{ github.token }}',
    description: 'For fetching and for the REST API.',
  },
  fetch: {
    kind: kinds.keyword('auto', 'never'),
    default: 'auto',
    description:
      '`auto` asks the remote for its tips and fetches the commits that are missing. `never` uses the checkout alone.',
  },
  deepenWorkspace: {
    kind: kinds.boolean,
    default: 'false',
    description: 'Fetch enough into the checkout for later steps to compare the head with `diff-base` or the parent.',
  },
  diffSince: {
    kind: kinds.keyword('push', 'last-success'),
    default: 'push',
    description:
      "On a long-lived branch, whether `diff-base` is the tip before the `push`, or this workflow's `last-success`.",
  },
  skipLabel: { kind: kinds.line('LABEL'), description: 'A pull request with this label always passes.' },
  comment: {
    kind: kinds.boolean,
    default: 'false',
    description: 'Keep one comment on a pull request while it fails, unless it is a draft.',
  },
  statusContext: {
    kind: kinds.line('NAME'),
    description: "Post a commit status of this name on a pull request's head.",
  },
  label: { kind: kinds.line('LABEL'), description: 'Keep this label on a pull request while it fails.' },
  recheck: {
    kind: kinds.boolean,
    default: 'false',
    description:
      'Also judge the open pull requests into the pushed branch, or all of them on `schedule` and `workflow_dispatch`.',
  },
  fixWhen: {
    kind: kinds.keywords(OCCASIONS),
    default: 'none',
    description:
      'Fix a pull request and push it: when `asked` by `/rebase`, after `parent-merged`, when it fails with `auto-merge` on, or `always` when it fails. A list.',
  },
  fixLabel: { kind: kinds.line('LABEL'), description: 'Fix and push a pull request that fails and has this label.' },
  fixLimit: {
    kind: kinds.quantity('integer'),
    default: '10',
    description: 'How many stacks one run pushes at most, the oldest first.',
  },
} satisfies Record<string, Definition>

export type Definitions = Readonly<Record<string, Definition>>

export type Values<Table extends Definitions> = {
  readonly [Key in keyof Table]: Table[Key] extends Definition<infer T> ? T : never
}

/** `baseBranch` as an input, a flag, a key or an output: `base-branch`. */
export const kebabCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

export const namesOf = (table: Definitions): string[] => Object.keys(table).map(kebabCase)
