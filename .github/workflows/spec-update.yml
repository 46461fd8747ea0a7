name: Specification update

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:
    inputs:
      ref:
        description: The branch, tag or commit of 3GPP's repository
        default: REL-18

permissions:
  contents: write
  pull-requests: write

concurrency: spec-update

jobs:
  propose:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/rust
      - run: bash ci/propose-update --ref "$REF"
        env:
          GH_TOKEN: ${{ github.token }}
          REF: ${{ inputs.ref || 'REL-18' }}
