#!/usr/bin/env bash
# With the libraries of Debian's sid, its GCC builds all with no warning and its Clang the program.
# shellcheck source=tests/packages/roots.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/roots.sh"

new_root sid bare
# A mirror of sid may be more than a week behind.
echo 'Acquire::Check-Valid-Until "false";' >bare/etc/apt/apt.conf.d/stale
git clone -q "$root" bare/home/hexcone
# shellcheck disable=SC2016 # The inner shell expands it.
inside bare 'cd /home/hexcone; apt-get update
  apt-get install -y --no-install-recommends clang mesa-drm-shim $(grep -hv "^#" cmake/packages/{build,test}.txt)
  cmake --preset default -DHEXCONE_WERROR=ON; cmake --build build
  build/hexcone verify; ctest --preset default --parallel 2 -R "^viewer\.|\.Cost\."
  dpkg-query -W g++ clang cmake libfmt-dev libimgui-dev glslang-dev libgl1-mesa-dri'
grep -E 'passed, ' log
tail -n 7 log

inside bare 'cd /home/hexcone
  CC=clang CXX=clang++ cmake --preset default -B build-clang -DCMAKE_BUILD_TYPE= -DHEXCONE_WERROR=ON
  cmake --build build-clang --target hexcone; build-clang/hexcone verify rgb_to_hsv'
expect_in_log ' 0 failed'
