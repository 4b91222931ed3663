name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.13"]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      # Under CI=true, the tests that need ENTSO-E's specifications and samples in ../shared fail
      # when that folder is missing. GitHub has no such folder, so here they are skipped instead.
      - run: CI=github .ci/run
