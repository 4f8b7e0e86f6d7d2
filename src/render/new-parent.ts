// Why a branch cannot move to the parent that was named.
import { Refusal } from '../model/refusal.js'
import { quoted } from '../model/suggest.js'
import type { Rule } from '../settings/rules.js'

export const moveUnderMerge = (): Refusal =>
  new Refusal(
    "A move rewrites the branch, and fix-by is 'merge'.",
    'If a forced push is allowed here, add --fix-by rebase.',
  )

export const longLivedMove = (branch: string): Refusal =>
  new Refusal(`${quoted(branch)} is long-lived, and others build on it.`, 'Name a topic branch.')

export const mergedMove = (branch: string): Refusal =>
  new Refusal(
    `${quoted(branch)} has been merged, so it has no commits to move.`,
    "To take them elsewhere, use 'git cherry-pick'.",
  )

export const parentlessMove = (branch: string): Refusal =>
  new Refusal(
    `${quoted(branch)} has no parent, so it is not known which commits are its own.`,
    'Name its present parent with --base-branch.',
  )

export const ownParent = (branch: string): Refusal =>
  new Refusal(`${quoted(branch)} cannot be its own parent.`, 'Name the branch that it is to go into.')

export const parentAbove = (parent: string, branch: string, why: string = `is stacked on ${quoted(branch)}`): Refusal =>
  new Refusal(`${quoted(parent)} ${why}.`, `Move ${quoted(parent)} elsewhere first, or name another parent.`)

export const forbiddenParent = (rule: Rule, parent: string, branch: string): Refusal =>
  new Refusal(
    `The rule ${quoted(rule.text)} does not allow ${quoted(parent)} as the parent of ${quoted(branch)}.`,
    'Name a parent that it allows.',
  )
