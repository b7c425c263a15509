name: CI

on:
  push:
    branches: ["**"]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      # The oldest Node that is supported, on Debian, whose Chromium and Wine the tests install.
      image: node:20-bookworm
      # The tests of signals leave orphans, which an init process has to reap.
      options: --init
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      # The version that writes the lockfiles.
      - run: npm install --global npm@11
      - run: .ci/run

  unit:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # The unit tests need no build.
      - run: npm ci --ignore-scripts
      - run: npm run test:quick
