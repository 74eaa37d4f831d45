#!/usr/bin/env bash
# Clang and libc++ compile the program, with an array's iterator as a class, which it is in
# Microsoft's library. Debian's C++ libraries are built for libstdc++, so only the CPU library is
# linked and run.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/common.sh"

flags=(-stdlib=libc++ -D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY)
echo '#include <array>
void f(std::array<int, 1> a) { auto* it = a.begin(); }' >pointer.cpp
if clang++-19 "${flags[@]}" -fsyntax-only pointer.cpp 2>log; then fail "an iterator is still a pointer"; fi
expect_in_log "'auto \*' has incompatible initializer"

quietly cmake -S "$root" -B built --preset ci -DCMAKE_BUILD_TYPE= -DHEXCONE_COMPLETE=ON \
  -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 "-DCMAKE_CXX_FLAGS=${flags[*]}"
mapfile -t objects < <(ninja -C built -t inputs hexcone | grep '\.o$')
((${#objects[@]} > 10)) || fail "the program's objects were not found"
quietly cmake --build built --target "${objects[@]}" example-cpu
quietly "$(find built -type f -name example-cpu)"
