#!/usr/bin/env bash
# The .tar.gz holds what `cmake --install` does, with its own libraries, and a project builds against it.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

mkdir "un packed"
tar -xf "$packages"/*.tar.gz -C "un packed" --strip-components 1
quietly cmake --install "$root/build" --prefix installed
diff <(cd installed && find . | sort) <(cd "un packed" && find . | grep -vE '/lib/hexcone|/licences' | sort)
(($(stat -c %s "$packages"/*.tar.gz) < 30000000)) || fail "the archive is over 30 MB"
quietly ldd "un packed/bin/hexcone"
expect_in_log 'libtiff.* => .*/un packed/'
expect_in_log 'libEGL.* => /usr/lib/'
quietly "un packed/bin/hexcone" verify rgb_to_hsv
quietly "un packed/bin/hexcone" cost rgb_to_hsv
cmp "un packed/share/doc/hexcone/hexcone.html" <(installed/bin/hexcone page -)
consume 'find_package(hexcone 0.1 REQUIRED COMPONENTS cpu shaders)' "-DCMAKE_PREFIX_PATH=$PWD/un packed"
