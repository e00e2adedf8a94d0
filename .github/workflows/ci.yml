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
      image: node:20-bookworm
      options: --init --ipc=host
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # Some tests build the earlier releases from the history.
          fetch-depth: 0
      - name: Trust the checkout, which belongs to another user than the container's
        run: git config --global --add safe.directory '*'
      - run: .ci/run install
      - run: .ci/run static
      - run: .ci/run test
      - run: .ci/run install_browsers
      - run: .ci/run browser
      - run: .ci/run storybook
      - run: .ci/run integration
      - uses: actions/upload-pages-artifact@v3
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
        uses: actions/deploy-pages@v4

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      # Provenance is signed with this.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version-file: .nvmrc
      - name: Check that the tag names the package's version
        working-directory: packages/tabs-panels
        run: test "$GITHUB_REF_NAME" = "v$(node --print 'require("./package.json").version')"
      - run: .ci/run install
      - name: Publish
        working-directory: packages/tabs-panels
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          npm publish --provenance --access public
