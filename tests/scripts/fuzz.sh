#!/usr/bin/env bash
# ./run fuzz [SECONDS [NAME…]]: runs each target in tests/fuzz under libFuzzer and the sanitizers.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=tests/scripts/common.sh
. "$root/tests/scripts/common.sh"

seconds=${1:-60}
names=("${@:2}")
build=$root/_build-fuzz

if ! [[ $seconds =~ ^[1-9][0-9]*$ ]]; then
  echo "Usage: ./run fuzz [SECONDS [NAME…]]" >&2
  exit 2
fi
if [ ${#names[@]} = 0 ]; then
  for corpus in "$root"/tests/fuzz/corpus/*/; do
    names+=("$(basename "$corpus")")
  done
fi

# Leaves what it learns in the build folder, where the next run goes on from it.
fuzz() {
  local name=$1 work=$build/fuzzing/$1 options=() seeds=("$root/tests/fuzz/corpus/$1")
  mkdir -p "$work/corpus"
  [ ! -f "$root/tests/fuzz/$name.dict" ] || options+=("-dict=$root/tests/fuzz/$name.dict")
  [ "$name" != network ] || seeds+=("$root/tests/cases")
  if G_SLICE=always-malloc G_DEBUG=fatal-warnings UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1 \
    "$build/tests/fuzz/fuzz-$name" -max_total_time="$seconds" -max_len=8192 -timeout=25 \
    -artifact_prefix="$work/" "${options[@]}" "$work/corpus" "${seeds[@]}" >"$work/log" 2>&1; then
    echo "$name: no fault. $(tail -n 1 "$work/log")"
  else
    tail -n 60 "$work/log"
    echo "$name: a fault. Once it is fixed, keep its input in tests/fuzz/corpus/$name."
    return 1
  fi
}

need_packages "${build_packages[@]}" clang libclang-rt-dev
CC=clang configure "$build" -Dfuzz=true -Dbuildtype=debug -Doptimization=1 -Db_lundef=false \
  -Db_sanitize=address,undefined -Dc_args=-fsanitize=fuzzer-no-link
meson compile -C "$build" "${names[@]/#/fuzz-}" >&2

status=0
for name in "${names[@]}"; do
  fuzz "$name" || status=1
done
exit "$status"
