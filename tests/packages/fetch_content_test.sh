#!/usr/bin/env bash
# The last commit, fetched from a git URL and built by Clang, gives the two targets and looks for
# nothing else.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

consume "$(example installing.md cmake | sed '/target_link/d')" \
  -DCMAKE_CXX_COMPILER=clang++ "-DHEXCONE_URL=file://$root" "-DHEXCONE_COMMIT=$(git -C "$root" rev-parse HEAD)"
if grep -iE 'glfw|opengl|gtest|imgui|fmt_DIR' built/CMakeCache.txt; then fail "it looked for too much"; fi
quietly cmake --install built --prefix installed
[[ ! -e installed ]] || fail "it installed itself with its consumer"
