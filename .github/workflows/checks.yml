name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      # Outside the checkout, so that they cannot get into the cache, which a pull request from a fork can read.
      NGMLC_REVISIONS: /tmp/ngmlc-inputs
      NGMLC_EXCHANGES: /tmp/ngmlc-inputs/open5gs-exchanges.jsonl
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/rust
      # 3GPP's files and the recordings of Open5GS are not ours to publish. A fork has no secrets, and goes without them.
      - name: Fetch the private inputs, if there are any
        env:
          NGMLC_REVISIONS_ARCHIVE: ${{ secrets.NGMLC_REVISIONS_ARCHIVE }}
        run: |
          if [ -n "$NGMLC_REVISIONS_ARCHIVE" ]; then bash ci/fetch-revisions; fi
      - name: Run the checks
        run: |
          left_out=()
          [ -d "$NGMLC_REVISIONS/rel18" ] || left_out+=(revisions propose-update-test gmlc)
          [ -f "$NGMLC_EXCHANGES" ] || left_out+=(core)
          [ ${#left_out[@]} = 0 ] || echo "::notice::Left out for want of their private inputs: ${left_out[*]}"
          bash .ci/run --leave-out "${left_out[@]}"

  advisories:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/rust
      - run: bash ci/advisories/run

  # This job has not run yet, so a failure here may be old. Nothing has been built on either system.
  other-systems:
    name: cargo check on ${{ matrix.os }} (not yet run there)
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    env:
      # Windows has no assembler for aws-lc.
      AWS_LC_SYS_PREBUILT_NASM: 1
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/rust
      - run: cargo check --locked --workspace
