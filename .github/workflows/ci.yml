# This workflow is linted by tests/platforms/workflow.test.js. It has not run on GitHub yet.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: Every test, on Linux
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: .ci/run

  linux:
    name: Pack and test the static binaries
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: ./dev platforms linux-x64 linux-arm64
      - uses: actions/upload-artifact@v6
        with:
          name: packages-linux
          path: build/dist/eslint-resolve-linux-*.tgz

  # Windows has no apt, so it is handed the same sources that the Linux binaries are made of.
  sources:
    name: Fetch the libraries' sources
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends dpkg-dev
      - run: src/packaging/dist fetch win32-x64
      - run: tar -czf sources.tgz --dereference build/cross/sources build/cross/mingw/{version,usr/share/doc}
        shell: bash
      - uses: actions/upload-artifact@v6
        with:
          name: sources
          path: sources.tgz

  windows:
    name: Build, test and pack on Windows
    needs: sources
    runs-on: windows-latest
    timeout-minutes: 60
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - run: git config --global core.autocrlf false
        shell: pwsh
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          path-type: inherit
          pacboy: gcc:p cmake:p ninja:p
      - uses: actions/download-artifact@v7
        with:
          name: sources
      - run: tar -xzf sources.tgz
      - run: ./dev platforms win32-x64
      - uses: actions/upload-artifact@v6
        with:
          name: packages-windows
          path: build/dist/eslint-resolve-win32-*.tgz

  macos:
    name: Build, test and pack on macOS
    runs-on: macos-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: ./dev platforms
      # The main package is taken from here, since only this one lists the Mac's binary.
      - uses: actions/upload-artifact@v6
        with:
          name: packages-macos
          path: build/dist/*.tgz

  packages:
    name: Gather the packages
    needs: [test, linux, windows, macos]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: packages-*
          merge-multiple: true
      - run: sha256sum -- *.tgz >SHA256SUMS
      - uses: actions/upload-artifact@v6
        with:
          name: dist
          path: .
