name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

concurrency: release

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: mamba-org/setup-micromamba@v2
      - name: The tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - name: The checks pass, and dist/ is fresh
        run: .ci/run

  move-major-tag:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      # GitHub refuses GITHUB_TOKEN a push that counts as a change to .github/workflows, and a tag's move can. No line
      # under "permissions:" allows it. RELEASE_TOKEN needs write access to contents and to workflows.
      - uses: actions/checkout@v7
        with:
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - name: Move the major version's tag
        run: |
          git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}" || {
            echo "::error::The tag was not moved. Where workflows have changed, set the secret RELEASE_TOKEN to a token that may write contents and workflows, and run this job again."
            exit 1
          }
