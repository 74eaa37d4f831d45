#!/usr/bin/env bash
# GitHub's workflow cannot run here, but it can be linted.
# shellcheck source=tests/packages/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../packages/common.sh"

from_conda_forge actionlint
quietly actionlint "$root"/.github/workflows/*.yml
