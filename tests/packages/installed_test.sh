#!/usr/bin/env bash
# The .tar.gz and `cmake --install` hold the same, and a project builds against them.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

mkdir "un packed"
tar -xf "$packages"/*.tar.gz -C "un packed" --strip-components 1
quietly cmake --install "$root/build" --prefix installed
diff <(cd installed && find . | sort) <(cd "un packed" && find . | sort)
quietly "un packed/bin/hexcone" verify rgb_to_hsv
quietly "un packed/bin/hexcone" cost rgb_to_hsv
cmp "un packed/share/doc/hexcone/hexcone.html" <(installed/bin/hexcone page -)
consume 'find_package(hexcone 0.1 REQUIRED COMPONENTS cpu shaders)' "-DCMAKE_PREFIX_PATH=$PWD/un packed"
