# shellcheck shell=bash
# Each test runs in an empty folder of its own, outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export packages=$root/build/packages
scratch=$(mktemp -d)
trap 'rm -rf --one-file-system "$scratch"' EXIT
cd "$scratch"

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# Runs a command, and shows its output only if it fails. The output is left in the file `log`.
quietly() {
  "$@" >log 2>&1 || {
    tail -n 60 log >&2
    fail "failed: $*"
  }
}

expect_in_log() {
  grep -qE -- "$1" log || fail "expected '$1' in: $(tail -n 20 log)"
}

# Puts a program of conda-forge first on PATH, and none of the libraries that come with it.
from_conda_forge() {
  command -v micromamba >/dev/null || fail "this needs micromamba, to fetch $1 from conda-forge"
  quietly micromamba create -y -p "$scratch/conda" -c conda-forge "$1"
  mkdir -p programs
  ln -s "$scratch/conda/bin/${1%%=*}" programs
  PATH=$scratch/programs:$PATH
}

# The first code block in that language on a page of docs/, or the one with that number.
example() {
  awk -v fence='```'"$2" -v left="${3:-1}" '$0 == fence && --left == 0 { on = 1; next } on && /^```/ { exit } on' "$root/docs/$1"
}

# Builds and runs the manual's examples, in a project that gets hexcone by the given lines.
consume() {
  mkdir -p consumer
  example cpu.md cpp >consumer/cpu.cpp
  example cpu.md cpp 2 >consumer/header.cpp
  example installing.md cpp >consumer/shaders.cpp
  cat >consumer/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)
$1
add_executable(uses_cpu cpu.cpp)
target_link_libraries(uses_cpu PRIVATE hexcone::cpu)
add_executable(uses_shaders shaders.cpp header.cpp)
target_link_libraries(uses_shaders PRIVATE hexcone::shaders)
get_target_property(folders hexcone::shaders INTERFACE_INCLUDE_DIRECTORIES)
file(GENERATE OUTPUT folders.txt CONTENT "\${folders}")
END
  quietly cmake -S consumer -B built -G Ninja -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
    -DCMAKE_CXX_FLAGS=-O2 "${@:2}"
  quietly cmake --build built
  quietly built/uses_cpu
  expect_in_log '^hue 0\.0359'
  built/uses_shaders | cmp - "$root/shaders/hexcone.wgsl"
  cmp "$(cut -d ';' -f 1 built/folders.txt)/hexcone.glsl" "$root/shaders/hexcone.glsl"
  if grep '"command".*/consumer/[a-z]*\.cpp' built/compile_commands.json | grep -E ' -([WDfm]|O[^2])'; then
    fail "a compiler flag has leaked"
  fi
}
