name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # Warnings fail the tests and each new clippy adds some, so this version is raised by hand.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - run: >-
          rustup toolchain install ${{ env.RUSTUP_TOOLCHAIN }} --no-self-update --profile minimal
          --component clippy --component rustfmt --target wasm32-unknown-unknown
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: browser-actions/setup-firefox@v1
      - run: npm test
