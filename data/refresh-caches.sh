#!/bin/sh
# Tells the desktop about what `meson install` has put in the data folder $1, with whichever tools
# it has. A staged install leaves this to the package manager.
set -eu

[ -z "${DESTDIR:-}" ] || exit 0

run_if_present() {
  if command -v "$1" >/dev/null; then "$@"; fi
}

run_if_present glib-compile-schemas "$1/glib-2.0/schemas"
run_if_present gtk4-update-icon-cache -qtf "$1/icons/hicolor"
run_if_present update-desktop-database -q "$1/applications"
run_if_present update-mime-database "$1/mime"
