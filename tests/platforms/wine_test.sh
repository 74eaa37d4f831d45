#!/usr/bin/env bash
# The Windows .zip, under Wine, gives what the Linux program gives.
[[ -n ${HEXCONE_HAS_DESKTOP:-} ]] || HEXCONE_HAS_DESKTOP=1 exec xvfb-run -a -s '-screen 0 1600x900x24' "$0"
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/common.sh"

export LC_ALL=C.UTF-8 WINEPREFIX=$root/build/wine WINEDEBUG=-all
export WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=
quietly wineboot --init
unzip -q "$packages"/*.zip
mv hexcone-* "färg 色"
[[ -s "färg 色/share/doc/hexcone/hexcone.html" && -s "färg 色/share/doc/hexcone/licences/glfw3.txt" ]] ||
  fail "the .zip lacks the page or the licences"

windows() { wine "$scratch/färg 色/bin/hexcone.exe" "$@"; }
linux() { "$root/build/hexcone" "$@"; }
same_output() { cmp <(windows "$@") <(linux "$@") || fail "the output differs: $*"; }

# exits_with STATUS ARGS...
exits_with() {
  local status=0
  windows "${@:2}" >log 2>&1 || status=$?
  ((status == $1)) || fail "${*:2}: the exit status was $status, with: $(tail -n 20 log)"
}

same_output snippet rgb_to_hsv mix_oklch --lang hlsl
same_output convert 'rgb(255 128 0 / 50%)' --to oklch
same_output list

exits_with 0 verify --json "résultat 色.json"
expect_in_log '^[0-9]{3,} passed, 0 failed'
tail -n 1 log
grep -q '"context": "GLFW"' "résultat 色.json" || fail "the report does not name GLFW"
exits_with 0 verify rgb_to_hsv --arithmetic all
exits_with 0 eval rgb_to_hsv orange
expect_in_log '0\.1078'
exits_with 0 bench --rounds 1
exits_with 0 page "sida 色🎨.html"
[[ -s "sida 色🎨.html" ]] || fail "the page has another name"
exits_with 2 snippet 色
expect_in_log "'色'"
exits_with 3 cost
expect_in_log 'only Linux'

# check runs a shader in a second process, which gets the same arguments and input.
linux snippet rgb_to_hsv --lang hlsl --prefix my >"Färg 色.hlsl"
echo '#include "Färg 色.hlsl"' >"outer's.hlsl"
exits_with 0 check "outer's.hlsl" --function my_rgb_to_hsv --as rgb_to_hsv
expect_in_log 'Findings: none'
sed 's/6.0 \* chroma/6.001 * chroma/' "Färg 色.hlsl" | exits_with 1 check - --function my_rgb_to_hsv --as rgb_to_hsv
expect_in_log 'an error that reaches 1.7e-4'

# The third apply replaces the file that it reads.
cp "$root/docs/viewer.png" "bild 色.png"
linux apply "bild 色.png" expected.png --filter 'sepia(60%)'
exits_with 0 apply "bild 色.png" "ut 色.png" --filter 'sepia(60%)'
cmp expected.png "ut 色.png"
exits_with 2 apply "ut 色.png" "bild 色.png" --filter none
cp "bild 色.png" edited.png
linux apply edited.png edited.png --filter 'sepia(60%)'
exits_with 0 apply "bild 色.png" "./bild 色.png" --filter 'sepia(60%)'
cmp edited.png "bild 色.png"
exits_with 0 apply "bild 色.png" "ut 色.jpg" --filter 'invert(1)'
# A long chain spills vectors to the stack, which Windows aligns less.
chain=(--cpu --filter 'okhsl-adjust(20deg) tonemap-agx() oklch-shift-hue(9deg) blend-color(teal)')
same_output apply "bild 色.png" - "${chain[@]}"
same_output anaglyph "bild 色.png" - --cpu
for format in webp tif tga hdr exr; do
  exits_with 0 apply "bild 色.png" "ut 色.$format" --filter none --cpu
  same_output apply "ut 色.$format" - --filter none --cpu
done
same_output apply --filter 'sepia(60%)' --lut-out - --lut-size 5

exits_with 0 view "ut 色.jpg" --screenshot "fönster 色.png"
cp "fönster 色.png" "$root/build/wine-viewer.png"
windows view &
viewer=$!
window=$(timeout 60 xdotool search --sync --onlyvisible --name hexcone)
xdotool windowfocus --sync "$window" sleep 2 key q
timeout 60 tail --pid "$viewer" -f /dev/null || fail "the viewer did not quit on q"
wait "$viewer"
wineserver --wait
