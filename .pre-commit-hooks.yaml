- id: git-parent
  name: Check the branch against its parent
  description: Runs "git parent check" on the current branch before a push.
  entry: git-parent check
  language: node
  stages: [pre-push]
  pass_filenames: false
  always_run: true
  minimum_pre_commit_version: 3.2.0
