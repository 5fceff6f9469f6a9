# Publishes the page at https://OWNER.github.io/REPOSITORY/ after each push to main.
# In a fork, first enable workflows under Actions, and choose GitHub Actions as the source under Settings, Pages.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Keep Trunk and wasm-bindgen
        uses: actions/cache@v4
        with:
          path: ~/.cache/goldenpath
          key: tools-${{ hashFiles('scripts/tools.sh', 'Cargo.lock') }}
          restore-keys: tools-
      - run: scripts/package
      - uses: actions/upload-pages-artifact@v3
        with:
          path: package/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
