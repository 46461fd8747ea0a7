name: Rust
description: Installs the toolchain that Cargo.toml names as rust-version, and restores the dependencies that were built before.

runs:
  using: composite
  steps:
    # A newer toolchain brings new lints, and a format of rustdoc's JSON that the API guard may not read.
    - shell: bash
      run: |
        toolchain=$(sed -n 's/^rust-version = "\(.*\)"/\1.0/p' Cargo.toml)
        rustup toolchain install "$toolchain" --profile minimal --component clippy,rustfmt --no-self-update
        echo "RUSTUP_TOOLCHAIN=$toolchain" >>"$GITHUB_ENV"
    - uses: Swatinem/rust-cache@v2
      with:
        save-if: ${{ github.event_name != 'pull_request' }}
