name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      publish:
        description: Publish the page on GitHub Pages
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    container: debian:13
    steps:
      - uses: actions/checkout@v4
      - run: ./run test
      - run: mkdir site && ./run page site/index.html
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  # These machines have no GPU, so the shaders run under the models of arithmetic.
  vcpkg:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: windows-2022, preset: msvc }
          - { system: macos-15, preset: macos }
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: microsoft/vcpkg
          path: build-vcpkg
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install glad2 ninja
      - if: matrix.preset == 'msvc'
        uses: ilammy/msvc-dev-cmd@v1
      - run: cmake --preset ${{ matrix.preset }}
        env:
          VCPKG_ROOT: ${{ github.workspace }}/build-vcpkg
      - run: cmake --build --preset ${{ matrix.preset }}
      - run: build/hexcone verify --arithmetic all
      - run: cpack --config build/CPackConfig.cmake
      - uses: actions/upload-artifact@v4
        with:
          name: hexcone-${{ matrix.preset }}
          path: build/packages/*.zip

  publish:
    if: inputs.publish
    needs: linux
    runs-on: ubuntu-24.04
    permissions:
      id-token: write
      pages: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
