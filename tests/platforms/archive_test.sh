#!/usr/bin/env bash
# The .tar.gz runs in a new Debian 13 that has nothing but Mesa's driver, and needs only glibc 2.36.
# shellcheck source=tests/packages/roots.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/roots.sh"

new_root trixie bare libc6
inside bare 'apt-get update; apt-get install -y --no-install-recommends libegl-mesa0'
mkdir "bare/un packed"
tar -xf "$packages"/*.tar.gz -C "bare/un packed" --strip-components 1

newest=$(find "bare/un packed"/{bin,libexec,lib/hexcone} -type f -exec objdump -p {} + |
  grep -oP 'GLIBC_\K2\.[0-9]+' | sort -V | tail -n 1)
((${newest#2.} <= 36)) || fail "it needs glibc $newest"

inside bare 'ldd "/un packed/bin/hexcone"'
expect_in_log 'libEGL.* => .*/spare/'
expect_in_log 'libzstd.* => /usr/lib/'

cp "$root/docs/viewer.png" bare
# shellcheck disable=SC2016 # The inner shell expands it.
inside bare 'ln -s "/un packed/bin/hexcone" /usr/bin
  hexcone devices
  hexcone verify --hardware-srgb
  hexcone verify rgb_to_hsv --device all --stage compute
  hexcone bench --rounds 1
  for format in jpg webp tif exr; do hexcone apply viewer.png "out.$format" --filter "sepia()"; done
  hexcone verify'
expect_in_log '^[0-9]{3,} passed, 0 failed'
echo "the archive, of $(du -h "$packages"/*.tar.gz | cut -f 1): $(tail -n 1 log)"
