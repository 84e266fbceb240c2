# Publishes the live book. In a fork: enable Actions, and under Settings > Pages choose "GitHub Actions" as the source.
name: Publish the book

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - run: python start.py book bracing-book --runtime
      - uses: actions/upload-pages-artifact@v5
        with:
          path: bracing-book
      - id: deployment
        uses: actions/deploy-pages@v5
