#!/usr/bin/env bash
# Unity's tarball has a .meta file for everything in it, with ids that are distinct and never change.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

tar -xf "$packages"/com.hexcone.shaders-*.tgz
grep -q '"name": "com.hexcone.shaders"' package/package.json || fail "the package has another name"
cmp package/hexcone.hlsl "$root/shaders/hexcone.hlsl"
while read -r path; do
  [[ -f $path.meta ]] || fail "$path has no .meta file"
done < <(find package -mindepth 1 -not -name '*.meta')
[[ -z $(grep -rh '^guid:' package | sort | uniq -d) ]] || fail "two files have one id"
grep -qx 'guid: 9d4eb73bd17414a0c1bf3e8618e1e9cc' package/Nodes/rgb_to_hsv.hlsl.meta || fail "an id has changed, which breaks users' graphs"
cmp <(tail -n +2 "$packages/hexcone.ush") "$root/shaders/hexcone.hlsl"
