#!/usr/bin/env bash
# The npm tarball installs, and exports each file's text, and a function's.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

quietly npm install --prefix . --offline --no-audit --no-fund "$packages"/hexcone-*.tgz
for pair in glsl:glsl hlsl:hlsl wgsl:wgsl metal:metal godot:gdshaderinc obs:effect sksl:sksl cpp:hpp; do
  echo "import { ${pair%:*} as text } from 'hexcone'; process.stdout.write(text);" >print.mjs
  node print.mjs >printed
  cmp printed "$root/shaders/hexcone.${pair#*:}"
  cmp "$(node -p "require.resolve('hexcone/hexcone.${pair#*:}')")" printed
  echo "import { ${pair%:*} as text } from 'hexcone/functions/mix_hsl'; process.stdout.write(text);" >print.mjs
  "$root/build/hexcone" snippet mix_hsl --lang "${pair%:*}" | cmp - <(node print.mjs)
done
