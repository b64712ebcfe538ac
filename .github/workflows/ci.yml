name: ci

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          - { arch: x86_64, runner: ubuntu-24.04 }
          - { arch: aarch64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    env:
      TSS_CHROMIUM: google-chrome
      TSS_PYTHON: /usr/bin/python3
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: sudo tools/test_packages
      - run: deno task check
      - run: deno test
      - run: deno task test
      - run: deno task compile ${{ matrix.arch }}
      - run: deno task package
      - name: Test the executable, away from its sources
        run: |
          cp dist/tss-${{ matrix.arch }}-linux "$RUNNER_TEMP/tss"
          (cd "$RUNNER_TEMP" && printf 'a b\nb c\n' | ./tss solve)
          TSS_PROGRAM="$RUNNER_TEMP/tss" deno task test tests/cli
      - name: Test the tarball
        run: |
          mkdir "$RUNNER_TEMP/tarball"
          tar -xzf dist/tss-*.tar.gz -C "$RUNNER_TEMP/tarball" --strip-components 1
          TSS_PROGRAM="$RUNNER_TEMP/tarball/tss" deno task test tests/cli
      - uses: actions/upload-artifact@v7
        with:
          name: tss-${{ matrix.arch }}
          path: dist/tss-*

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - name: Check that the tag is the program's version
        run: |
          chmod +x tss-x86_64-linux
          test "$(./tss-x86_64-linux --version)" = "tss ${GITHUB_REF_NAME#v}"
      - run: sha256sum tss-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" tss-* SHA256SUMS --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
