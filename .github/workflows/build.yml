name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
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
    timeout-minutes: 60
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
      # The reference images come from Mesa on Linux.
      - name: The tests that draw nothing
        if: runner.os != 'Linux'
        run: ./test '-Dtest=facet/model/**/*Test'
      - name: The Windows launcher
        if: runner.os == 'Windows'
        shell: cmd
        run: facet.cmd info examples\showcase.facet
      - run: ./facet package
      - uses: actions/upload-artifact@v4
        with:
          name: facet-${{ runner.os }}
          path: target/package/*
      - name: Unpack the package
        run: |
          mkdir target/unpacked target/report
          case "$RUNNER_OS" in
            Windows) unzip -q target/package/*.zip -d target/unpacked && program=Facet/facet-cli.exe ;;
            macOS) tar -xf target/package/*.tar.gz -C target/unpacked && program=Facet.app/Contents/MacOS/Facet ;;
            Linux) tar -xf target/package/*.tar.gz -C target/unpacked && program=facet/bin/facet ;;
          esac
          echo "FACET=target/unpacked/$program" >>"$GITHUB_ENV"
      # The Windows runner has only OpenGL 1.1. Linux has Mesa from ./test, and macOS has Apple's software renderer.
      - if: runner.os == 'Windows'
        uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          install: mingw-w64-ucrt-x86_64-mesa
      - name: Put Mesa beside the program, where Windows looks first
        if: runner.os == 'Windows'
        shell: msys2 {0}
        run: |
          cp /ucrt64/bin/*.dll target/unpacked/Facet
          echo GALLIUM_DRIVER=llvmpipe >>"$GITHUB_ENV"
      - name: Draw with the package
        run: |
          "$FACET" doctor --self-test --report target/report/self-test.zip
          "$FACET" render examples/showcase.facet -o target/report/showcase.png --size 640x360 --samples 4
      - name: Use the package on Windows itself
        if: runner.os == 'Windows'
        run: ./test -Dtest=WindowsPackageTest "-Dfacet.package=$GITHUB_WORKSPACE/target/unpacked/Facet"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: report-${{ runner.os }}
          path: target/report

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: facet-*
          merge-multiple: true
          path: packages
      - run: gh release create "$GITHUB_REF_NAME" packages/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
