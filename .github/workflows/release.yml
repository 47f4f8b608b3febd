# Builds the native tool, the wheel and the R package on each platform, and the page. A version tag also drafts a release of them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu on offer, because the tool needs the glibc that it was linked with.
          - { platform: linux-x64, runner: ubuntu-22.04 }
          - { platform: linux-arm64, runner: ubuntu-22.04-arm }
          - { platform: osx-x64, runner: macos-15-intel }
          - { platform: osx-arm64, runner: macos-15 }
          - { platform: win-x64, runner: windows-2025 }
          - { platform: win-arm64, runner: windows-11-arm }
    runs-on: ${{ matrix.runner }}
    env:
      GOODFIT_PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: python -m pip install setuptools wheel pytest numpy scipy pandas
      - run: PYTHON=python scripts/build-packages.sh built

      - name: Test the wheel
        run: |
          python -m pip install built/*.whl
          python -m pytest python/tests --ignore python/tests/test_notebook.py

      - name: Name the files by platform
        run: |
          mkdir release
          mv built/*.whl release
          package=$(basename built/goodfit_*.tar.gz .tar.gz)
          mv "built/$package.tar.gz" "release/${package}_R_$GOODFIT_PLATFORM.tar.gz"
          cp LICENSE built
          tar -czf "release/goodfit-$GOODFIT_PLATFORM.tar.gz" -C built .
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: release

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: |
          scripts/build-page.sh goodfit-page
          mkdir release
          zip -qr release/goodfit-page.zip goodfit-page
      - uses: actions/upload-artifact@v4
        with:
          name: page
          path: release

  draft:
    if: github.ref_type == 'tag'
    needs: [build, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: release
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" release/* --draft --verify-tag --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
