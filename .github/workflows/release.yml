# The archives hold the project's own books only, so that the tag and the version of Go decide their bytes.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    env:
      VERSION: ${{ github.ref_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-go@v7
        with:
          go-version: "1.26"
          check-latest: true
          cache: false
      - run: ./build.sh package
      - run: gh release create "$VERSION" --verify-tag --generate-notes build/release/*
        env:
          GH_TOKEN: ${{ github.token }}
