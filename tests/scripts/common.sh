# shellcheck shell=bash disable=SC2034
# What `run`, CI and the other scripts share: packages, build folders and the test summary.

build_packages=(
  gcc libc6-dev meson ninja-build pkg-config gettext libxml2-utils
  libgtk-4-dev libadwaita-1-dev libjson-glib-dev libarchive-dev libcairo2-dev libgdk-pixbuf-2.0-dev
  libgif-dev
)
desktop_packages=(
  adwaita-icon-theme librsvg2-common fonts-cantarell fonts-dejavu-core fonts-urw-base35
  shared-mime-info
)
test_packages=(
  xvfb xauth xdotool dbus locales libx11-dev
  appstream desktop-file-utils python3-jsonschema
  poppler-utils librsvg2-bin glpk-utils
)

# Installs those of the given Debian packages that are missing. Other systems get the list.
need_packages() {
  local package missing=() as_root=()
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This needs your system's equivalents of these Debian packages: $*" >&2
    return 0
  fi
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -cx installed)" != 0 ] ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}" >&2
  if [ "$(id -u)" != 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# configure FOLDER OPTION…: sets a build folder up, unless it is already. A setup that was cut
# short starts again.
configure() {
  local folder=$1
  shift
  [ ! -f "$folder/build.ninja" ] || return 0
  rm -rf "${folder:?}/meson-private"
  meson setup "$folder" "${root:?}" "$@" >&2
}

# run_tests FOLDER [ARGUMENT…]: runs `meson test`, and closes with a count of the test cases.
run_tests() {
  local folder=$1 status=0 log ok failed skipped
  shift
  log=$folder/meson-logs/testlog.txt
  meson compile -C "$folder"
  meson test -C "$folder" --print-errorlogs "$@" || status=$?
  ok=$(grep -acE '^ok [0-9]+' "$log" || true)
  skipped=$(grep -acE '^ok [0-9]+.*# SKIP' "$log" || true)
  failed=$(awk '/^(Fail|Timeout): +[0-9]+ *$/ { sum += $2 } END { print sum + 0 }' "$log")
  echo "$((ok - skipped)) passed, $failed failed, $skipped skipped"
  return "$status"
}
