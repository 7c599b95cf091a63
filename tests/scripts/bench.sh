#!/usr/bin/env bash
# `./run bench [FILE…]`: measures the solver against LEMON and the search for whole points against
# HiGHS, then painting and the window.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=tests/scripts/common.sh
. "$root/tests/scripts/common.sh"

build=$root/_build-bench
need_packages "${build_packages[@]}" "${desktop_packages[@]}" "${test_packages[@]}" g++ liblemon-dev \
  python3-scipy
configure "$build" -Dbench=true
meson compile -C "$build" >&2

"$build/tests/bench/bench-solver" "$@"
for name in whole paint diagram window; do
  printf '\n== %s\n' "$name"
  "$build/tests/bench/bench-$name" "$@"
done
for name in plot editor; do
  printf '\n== %s\n' "$name"
  "$build/tests/bench/bench-$name"
done
