name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  systems:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    defaults:
      run:
        shell: bash # Git's, on Windows. The tests paste lines into its sh.
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci --no-audit --no-fund
      - run: npm test

  old-git:
    runs-on: ubuntu-latest
    container: node:20-bookworm # Debian 12 has git 2.39, the oldest that can fix a branch.
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: git --version | grep -F ' 2.39.'
      - run: npm ci --no-audit --no-fund
      - run: npm test
