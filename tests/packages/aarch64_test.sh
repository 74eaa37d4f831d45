#!/usr/bin/env bash
# The CPU library, cross-built for aarch64, passes its tests and keeps every contract under qemu-user.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# With package lists of its own, so that this machine does not gain an architecture.
mkdir -p lists/partial
touch status
apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o "Dir::State::lists=$PWD/lists"
  -o "Dir::State::status=$PWD/status" -o "Dir::Cache=$PWD" -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update >log 2>&1 || echo "some package lists were not fetched; trying with the rest" >&2
quietly "${apt[@]}" download libhwy-dev libhwy1 libgtest-dev libgmock-dev
for package in *.deb; do dpkg-deb --extract "$package" arm; done
libraries=$PWD/arm/usr/lib/aarch64-linux-gnu

quietly cmake -S "$root/tests/packages/aarch64" -B built -G Ninja -DCMAKE_SYSTEM_NAME=Linux \
  -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_CXX_FLAGS=-O2 \
  "-DCMAKE_PREFIX_PATH=$PWD/arm/usr" -DHEXCONE_WERROR=ON
quietly cmake --build built --parallel "$(nproc)"
emulator=(qemu-aarch64 -L /usr/aarch64-linux-gnu -E "LD_LIBRARY_PATH=$libraries")
"${emulator[@]}" built/cpu_tests >tests.log 2>&1 &
quietly "$root/build/hexcone-exchange" judge-remote "${HEXCONE_SEARCH:-1}" "${emulator[@]}" built/serve
expect_in_log 'NEON .* pass'
tail -n 1 log
wait $! || fail "failed: $(tail -n 60 tests.log)"
mv tests.log log
expect_in_log 'OK.*NEON'
tail -n 1 log
