name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # `.ci/released` takes each release's tests from its commit.
          fetch-depth: 0
      # The oldest supported compiler, which `.ci/minimums` checks the libraries with.
      - run: rustup toolchain install 1.85 --profile minimal
      # The one that recorded the snapshots.
      - run: rustup toolchain install 1.95 --profile minimal --component clippy,rustfmt --target thumbv7em-none-eabihf
      - run: sudo apt-get update && sudo apt-get install -y qemu-system-arm
      - run: cargo +1.95 install --locked cargo-semver-checks
      - run: .ci/run
        env:
          RUSTUP_TOOLCHAIN: "1.95"
