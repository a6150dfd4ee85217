# Serves the site, with the current editions, once Settings → Pages → Source is "GitHub Actions".
# Whoever runs it publishes BDEW's content; see docs/update.md.
name: Pages

on:
  push:
    branches: [main]
  # For corrections and new editions.
  schedule:
    - cron: "23 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      AHBCHECK_HOME: ${{ github.workspace }}/build/home
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-go@v7
        with:
          go-version: "1.26"
          check-latest: true
      # With the last run's downloads, a source that is gone today does not make the site worse.
      - uses: actions/cache@v6
        with:
          path: build/home
          key: books-${{ github.run_id }}
          restore-keys: books-
      - name: Get the rule books; a source may fail
        run: |
          mkdir -p build
          go run ./app/ahbcheck update --lang en --json >build/update.json || echo "::warning::The update failed; going on with the books at hand."
          jq -r '.failures | select(length > 0) | "::warning::\(length) documents or sources failed; the log names them."' build/update.json
      # A few unchanged documents that carry over from earlier editions are not the edition.
      - name: Require tables of the edition in force for most message types
        run: |
          jq -en 'input.editions[] | select(.inForce) | .types | (map(select(.tables > 0)) | length) * 2 > length' build/update.json ||
            { echo "::error::The edition in force is absent; the site stays as it is."; exit 1; }
      - run: ./build.sh
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
