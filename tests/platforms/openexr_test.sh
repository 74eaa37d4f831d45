#!/usr/bin/env bash
# The tests of OpenEXR files pass with version 3.4, which vcpkg gives Windows and macOS.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/common.sh"

from_conda_forge openexr=3.4
quietly cmake -S "$root" -B built --preset default -DCMAKE_BUILD_TYPE= "-DCMAKE_PREFIX_PATH=$PWD/conda" \
  "-DCMAKE_EXE_LINKER_FLAGS=-L$PWD/conda/lib -Wl,-rpath,$PWD/conda/lib"
quietly cmake --build built --target image_tests
quietly ldd built/tests/image_tests
expect_in_log 'libOpenEXR\..* => .*/conda/'
quietly built/tests/image_tests '--gtest_filter=*xr*'
expect_in_log 'OK.*Truncat'
