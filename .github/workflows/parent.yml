name: Parent

on: push

permissions:
  contents: read
  pull-requests: read

jobs:
  rebased:
    runs-on: ${{ matrix.os }}
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        with:
          require: rebased no-fixups no-conflicts
