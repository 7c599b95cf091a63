#!/usr/bin/env bash
# `./run format [--check] [FILE…]`: formats C with clang-format, all of it by default.
#
# GNOME writes f (x) but _("text"), and clang-format has no setting for that. So while it runs, each
# gettext macro is swapped for operators of the same width, after which it puts no space.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/../.."

formatted() {
  perl -0pe 's/\bNC_ ?\(/~!~(/g; s/\bN_ ?\(/~~(/g; s/\bC_ ?\(/!~(/g; s/\b_ ?\((?=\s*")/~(/g' "$1" |
    clang-format --assume-filename="$1" |
    perl -0pe 's/~!~\(/NC_(/g; s/~~\(/N_(/g; s/!~\(/C_(/g; s/~\((?=\s*")/_(/g; s/\b_ \(/_(/g'
}

check=false
if [ "${1:-}" = --check ]; then
  check=true
  shift
fi
files=("$@")
[ $# -gt 0 ] || mapfile -t files < <(git ls-files '*.c' '*.h' '*.cc')

status=0
for file in "${files[@]}"; do
  text=$(formatted "$file")
  if $check; then
    diff -u "$file" - <<<"$text" || status=1
  elif ! cmp -s "$file" - <<<"$text"; then
    printf '%s\n' "$text" >"$file"
  fi
done
exit "$status"
