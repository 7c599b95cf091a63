#!/usr/bin/env bash
# Takes the screenshots of the README and the manual, into docs/images or the folder given.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=tests/scripts/common.sh
. "$root/tests/scripts/common.sh"

build=${FF_BUILD:-$root/_build-test}
need_packages "${build_packages[@]}" "${desktop_packages[@]}" "${test_packages[@]}"
configure "$build" -Dbuildtype=debugoptimized
meson compile -C "$build" test-tutorial

# The pictures are those of the test that follows the tutorial.
FF_SCREENSHOTS=${1:-$root/docs/images} LC_ALL=C.UTF-8 LANGUAGE='' "$build/tests/app/test-tutorial"
