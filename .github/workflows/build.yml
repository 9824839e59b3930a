name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Every test
        if: runner.os == 'Linux'
        run: ./test
      # The reference images come from Mesa, and the Windows runner has no OpenGL 3.3.
      - name: The tests that draw nothing
        if: runner.os != 'Linux'
        run: ./test '-Dtest=facet/model/**/*Test' -Dsurefire.failIfNoSpecifiedTests=false
      - name: The Windows launcher
        if: runner.os == 'Windows'
        shell: cmd
        run: facet.cmd info examples\showcase.facet
      - run: ./facet package
      - uses: actions/upload-artifact@v4
        with:
          name: facet-${{ runner.os }}
          path: target/package/*
