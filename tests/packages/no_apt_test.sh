#!/usr/bin/env bash
# Where there is no apt, ./run says what it needs and stops.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

mkdir tools
for tool in bash dirname grep; do ln -s "$(command -v $tool)" tools; done
cp -r "$root/run" "$root/cmake" .
status=0
PATH=$PWD/tools ./run verify >log 2>&1 || status=$?
((status == 2)) || fail "the exit status was $status"
expect_in_log 'no apt here.*libglfw3-dev'
