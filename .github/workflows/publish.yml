name: Publish

on:
  workflow_dispatch:
  push:
    branches: [main]
    paths: [.release-plan.json]

concurrency: publish

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: test
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      # For provenance, and for npm's trusted publishing.
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Sign in with a token, where there is one
        run: |
          [ -z "$NPM_TOKEN" ] || npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
      - run: node scripts/with-toolchain.js run:publish --provenance
        env:
          CHROME_BIN: google-chrome
          GITHUB_AUTH: ${{ secrets.GITHUB_TOKEN }}
