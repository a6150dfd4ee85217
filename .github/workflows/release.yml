# The archives hold the project's own books only, so that a tag alone decides their bytes.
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
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
          cache: false
      - run: ./build.sh package
      - run: gh release create "$VERSION" --verify-tag --generate-notes build/release/*
        env:
          GH_TOKEN: ${{ github.token }}
