name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          fetch-depth: 0 # app/tools/compat builds the released commits
      - uses: actions/setup-go@v7
        with:
          go-version: "1.26"
          check-latest: true
      - run: .ci/run
        env:
          # The runner's Chromium is a snapshot whose sandbox Ubuntu forbids; its Chrome works.
          AHBCHECK_CHROMIUM: google-chrome
