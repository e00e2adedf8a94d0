name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The browsers are Debian's packages, as when .ci/run is run by hand.
    container:
      image: node:24-bookworm
      options: --init --ipc=host
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          # Some tests build the earlier releases from the history.
          fetch-depth: 0
      - name: Run the checks
        # The runner gives root a HOME that another user owns, and Firefox then refuses to start.
        # The checkout belongs to that user too, so git has to be told to trust it.
        run: |
          export HOME=/root
          git config --global --add safe.directory '*'
          .ci/run all
      - uses: actions/upload-pages-artifact@v5
        with:
          path: storybook-static

  pages:
    if: github.ref == 'refs/heads/main'
    needs: check
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # npm's trusted publishing signs in with this, and adds provenance. No token is stored.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1, and Node 24 comes with a later one.
          node-version-file: .nvmrc
          package-manager-cache: false
      - name: Check that the tag names the package's version
        working-directory: packages/tabs-panels
        run: test "$GITHUB_REF_NAME" = "v$(node --print 'require("./package.json").version')"
      - run: .ci/run install
      - run: npm publish
        working-directory: packages/tabs-panels
