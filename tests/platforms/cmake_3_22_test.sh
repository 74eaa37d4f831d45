#!/usr/bin/env bash
# The oldest CMake that we allow, which is Ubuntu 22.04's, builds and installs the program.
# Each file is compiled alone, so that one which leans on its neighbour's includes fails.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/common.sh"

from_conda_forge cmake=3.22
quietly cmake --version
expect_in_log 'version 3\.22\.'
quietly cmake -S "$root" -B built --preset default -DCMAKE_BUILD_TYPE= -DCMAKE_UNITY_BUILD=OFF
if grep -A 9 Warning log; then fail "configuring gave a warning"; fi
quietly cmake --build built --target hexcone hexcone_cpu
quietly cmake --install built --prefix installed
quietly installed/bin/hexcone verify rgb_to_hsv
