#!/usr/bin/env bash
# Configuring ends by saying what the build lacks, and says nothing if it lacks nothing.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

quietly cmake -S "$root" -B built -G Ninja -DHEXCONE_TESTS=OFF
if grep -A 9 Warning log; then fail "a whole build gave a warning"; fi

quietly cmake -S "$root" -B lacking -G Ninja -DHEXCONE_TESTS=OFF \
  -DCMAKE_DISABLE_FIND_PACKAGE_{Vulkan,glslang,TIFF}=ON
tail -n 15 log >ending
mv ending log
expect_in_log 'cost.: install libvulkan-dev'
expect_in_log 'TIFF pictures: install libtiff-dev'
expect_in_log 'HLSL.*: install glslang-dev'

if cmake -S "$root" -B lacking -DHEXCONE_COMPLETE=ON >log 2>&1; then fail "a package could lack a part"; fi
expect_in_log 'HLSL.*: install glslang-dev'
