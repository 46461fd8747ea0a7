name: Nightly

on:
  schedule:
    - cron: "43 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        target: [messages, headers, ngap]
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/rust
      # Each night goes on from the inputs that the nights before have found.
      - uses: actions/cache@v4
        with:
          path: fuzz/corpus/${{ matrix.target }}
          key: corpus-${{ matrix.target }}-${{ github.run_id }}
          restore-keys: corpus-${{ matrix.target }}-
      - run: bash ci/fuzz/run ${{ matrix.target }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failing-input-${{ matrix.target }}
          path: fuzz/artifacts

  # An advisory can appear on a day when nothing is pushed.
  advisories:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/rust
      - run: bash ci/advisories/run
