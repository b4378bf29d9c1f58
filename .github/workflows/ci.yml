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
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run

  pack:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run tarball
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: tallystick-*.tgz
          if-no-files-found: error

  systems:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - run: node e2e/systems/journey.ts install "$RUNNER_TEMP" tallystick-*.tgz
      # The system's own temporary folder has a short name on Windows, and is behind a link on macOS.
      - run: node e2e/systems/journey.ts run "$RUNNER_TEMP" "$(node -p 'os.tmpdir()')"
