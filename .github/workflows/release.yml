# npm's trusted publisher is set to this file's name and to the environment below. See "Releasing" in CONTRIBUTING.md.
name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions: {}

jobs:
  pack:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - run: npm run release:pack -- "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v7
        with:
          name: tarball
          path: typetwin-*.tgz
          if-no-files-found: error

  test:
    needs: pack
    permissions:
      contents: read
    uses: ./.github/workflows/ci.yml

  # The only job that can publish. It checks nothing out and installs nothing, so no dependency's code runs in it.
  publish:
    needs: [pack, test]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment: npm
    permissions:
      id-token: write
    steps:
      # Trusted publishing needs npm 11.5.1 or later, which a current Node 24 brings.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          check-latest: true
      - uses: actions/download-artifact@v8
        with:
          name: tarball
      - run: npm publish ./typetwin-*.tgz --provenance --access public
