#!/usr/bin/env bash
# The npm tarball installs, and exports each file's text.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

quietly npm install --prefix . --offline --no-audit --no-fund "$packages"/*.tgz
for pair in glsl:glsl hlsl:hlsl wgsl:wgsl metal:metal godot:gdshaderinc; do
  echo "import { ${pair%:*} as text } from 'hexcone'; process.stdout.write(text);" >print.mjs
  node print.mjs >printed
  cmp printed "$root/shaders/hexcone.${pair#*:}"
  cmp "$(node -p "require.resolve('hexcone/hexcone.${pair#*:}')")" printed
done
