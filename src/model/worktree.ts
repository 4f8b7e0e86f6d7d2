/** Where a worktree is. */
export interface Place {
  readonly path: string
  readonly isCurrent: boolean
}

/** What a move of branches leaves for the user to do in a worktree. */
export type Chore =
  /** A submodule is now to be at another commit. */
  | { readonly kind: 'submodule'; readonly worktree: Place }
  /** HEAD is detached, at a commit that `branch` no longer has. */
  | { readonly kind: 'detached'; readonly worktree: Place; readonly branch: string }
