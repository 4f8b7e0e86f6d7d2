// A sandbox as evidence: diffs, merges, and the trial merges of `no-conflicts`.
import { textLookup } from '../git/blobs.js'
import { conflictLookup, type Merging } from '../git/conflicts.js'
import { diffLookup, limitedDiffLookup } from '../git/diffs.js'
import type { Git } from '../git/git.js'
import { threeWayLookup } from '../git/merge-tree.js'
import type { Sandbox } from '../git/sandbox.js'
import { treeLookup, Trees } from '../git/trees.js'
import type { Evidence } from '../model/evidence.js'
import type { Files } from '../model/files.js'
import type { History } from './history.js'

export type FileEvidence = Pick<Evidence, 'conflictsIn'> & { readonly files: Files }

/** `complete` is the history of a clone that has the files of all its commits. */
export function fileEvidence(git: Git, sandbox: Sandbox, merging: Merging, complete?: History): FileEvidence {
  const trees = new Trees(sandbox, complete && ((id) => complete.treeOf(id)))
  return {
    files: {
      diffOf: diffLookup(trees),
      diffsIn: limitedDiffLookup(trees),
      treeOf: treeLookup(trees),
      textOf: textLookup(sandbox),
      threeWay: threeWayLookup(trees, git),
    },
    conflictsIn: conflictLookup(trees, git, merging),
  }
}
