#!/usr/bin/env bash
# Builds flowfront_VERSION_ARCHITECTURE.deb in the top folder, or in the folder given.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=tests/scripts/common.sh
. "$root/tests/scripts/common.sh"

if ! command -v dpkg-deb >/dev/null; then
  echo "A Debian package can only be built on Debian or Ubuntu. Here, use meson install." >&2
  exit 1
fi

output=$(cd "${1:-$root}" && pwd)
build=$root/_build-package
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
stage=$work/debian/flowfront
umask 022

need_packages "${build_packages[@]}" dpkg-dev binutils
configure "$build" --prefix=/usr --strip -Dtests=false
meson compile -C "$build" >&2
meson install -C "$build" --quiet --no-rebuild --destdir "$stage" >&2
gzip -9nr "$stage/usr/share/man"
install -Dm644 "$root/LICENSE" "$stage/usr/share/doc/flowfront/copyright"

version=$("$stage/usr/bin/flowfront" --version | cut -d' ' -f2)
architecture=$(dpkg --print-architecture)
size=$(du -sk "$stage" | cut -f1)

# dpkg-shlibdeps finds the libraries, from GTK to libarchive, json-glib and giflib. It works only in
# what looks like a source package.
mkdir "$stage/DEBIAN"
printf 'Source: flowfront\n\nPackage: flowfront\nArchitecture: any\n' >"$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps -O "$stage"/usr/bin/* | sed 's/^shlibs:Depends=//')

# The packages that own the schema, icon and MIME folders refresh their caches by triggers.
cat >"$stage/DEBIAN/control" <<CONTROL
Package: flowfront
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-Flowfront} <${DEBEMAIL:-root@localhost}>
Installed-Size: $size
Depends: $libraries, adwaita-icon-theme, librsvg2-common, shared-mime-info,
 dconf-gsettings-backend | gsettings-backend
Recommends: fonts-cantarell, fonts-dejavu-core, fonts-urw-base35
Section: science
Priority: optional
Description: trade off two costs of a flow over time
 Flowfront finds the exact frontier of a bi-criteria minimum cost dynamic flow
 problem. It has a window in which to draw networks, watch flows and export
 figures, and a command-line program.
CONTROL
(cd "$stage" && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)

package=$output/flowfront_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$stage" "$package" >&2
echo "$package"
