#!/usr/bin/env bash
# Builds against the newest GTK and libadwaita of conda-forge, and runs the tests there.
# FF_LATEST_ENV names an environment to use in place of the one that this makes in _build-latest-env.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=tests/scripts/common.sh
. "$root/tests/scripts/common.sh"

conda_packages=(
  gtk4 libadwaita json-glib libarchive giflib glib cairo pango adwaita-icon-theme librsvg
  meson ninja pkg-config gcc_linux-64 zlib expat libxml2-devel xorg-xorgproto
)
prefix=$(realpath -m "${FF_LATEST_ENV:-$root/_build-latest-env}")

make_environment() {
  if ! command -v micromamba >/dev/null; then
    echo "This needs micromamba, to fetch the newest GTK. Install it and try again, or set" >&2
    echo "FF_LATEST_ENV to a conda environment that has: ${conda_packages[*]}" >&2
    exit 1
  fi
  micromamba create --yes --prefix "$prefix" --channel conda-forge "${conda_packages[@]}" >&2
}

if [ ! -f "$prefix/lib/pkgconfig/libadwaita-1.pc" ]; then
  if [ -n "${FF_LATEST_ENV:-}" ]; then
    echo "FF_LATEST_ENV names $prefix, which is no environment with libadwaita." >&2
    echo "It needs: ${conda_packages[*]}" >&2
    exit 1
  fi
  make_environment
fi

# The display, the fonts and the tools that check our output stay the system's.
need_packages gettext "${desktop_packages[@]}" "${test_packages[@]}"

compilers=("$prefix"/bin/*-conda-linux-gnu-gcc)
CC=${compilers[0]}
if command -v ccache >/dev/null; then
  CC="ccache $CC"
fi
export CC
export PATH=$prefix/bin:$PATH
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig:$prefix/share/pkgconfig
export XDG_DATA_DIRS=$prefix/share:${XDG_DATA_DIRS:-/usr/local/share:/usr/share}
# giflib has no pkg-config file to give these two folders.
export CPPFLAGS="-isystem $prefix/include ${CPPFLAGS:-}"
export LDFLAGS="-L$prefix/lib -Wl,-rpath,$prefix/lib ${LDFLAGS:-}"

# Installing the packages leaves these two caches incomplete.
glib-compile-schemas "$prefix/share/glib-2.0/schemas"
# GdkPixbuf would look for its loaders beside the program, which is not in the environment.
export GDK_PIXBUF_MODULE_FILE=$prefix/lib/gdk-pixbuf-2.0/absolute-loaders.cache
gdk-pixbuf-query-loaders | sed "s|^\"lib/|\"$prefix/lib/|" >"$GDK_PIXBUF_MODULE_FILE"

echo "GTK $(pkg-config --modversion gtk4), libadwaita $(pkg-config --modversion libadwaita-1)" >&2
# A build folder that was set up for another environment starts again.
grep -qsF "$prefix/" "$root/_build-latest/build.ninja" || rm -rf "${root:?}/_build-latest"
configure "$root/_build-latest" -Dbuildtype=debug -Doptimization=1
run_tests "$root/_build-latest" "$@"
