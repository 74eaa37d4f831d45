#!/usr/bin/env bash
# In a new Debian 13, the README's commands work, and the build lacks nothing.
# shellcheck source=tests/packages/roots.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/roots.sh"

new_root trixie bare
follow_readme bare
inside bare 'cd /home/hexcone; cmake --preset default; build/hexcone verify rgb_to_hsv --json -'
if grep -A 9 Warning log; then fail "the build lacks a part"; fi
expect_in_log '"context": "EGL"'
