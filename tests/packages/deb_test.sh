#!/usr/bin/env bash
# The .deb, unpacked so that this machine is left as it is. bare_root.sh installs it with apt.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

quietly dpkg-deb --field "$packages"/*.deb Depends
for library in libegl1 libglfw3 libpng16 libhwy1 libgl1-mesa-dri; do expect_in_log "$library"; done
quietly apt-get install --simulate "$packages"/*.deb
dpkg-deb --extract "$packages"/*.deb unpacked
quietly unpacked/usr/bin/hexcone verify
expect_in_log '^[0-9]{3,} passed, 0 failed'
quietly unpacked/usr/bin/hexcone cost rgb_to_hsv
