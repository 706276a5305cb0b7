#!/bin/sh
# Usage: sysroot.sh ARCHITECTURE FOLDER
# Unpacks Debian's libraries for another architecture into FOLDER. It needs no root, and leaves
# the system's own packages alone.
set -eu

architecture=$1
root=$2
state=$(mktemp -d)
trap 'rm -rf "$state"' EXIT

private_apt() {
  apt-get -qq -o APT::Architecture="$architecture" -o APT::Architectures="$architecture" \
    -o Dir::State="$state" -o Dir::State::status="$state/status" -o Dir::Cache="$state" \
    -o APT::Sandbox::User="$(id -un)" "$@"
}

mkdir -p "$state/lists/partial" "$(dirname "$root")"
: >"$state/status"
private_apt update || echo "going on with the package lists at hand" >&2
(
  cd "$state"
  private_apt download libglib2.0-dev libpcre2-dev libgmp-dev libjansson-dev
  for package in ./*.deb; do
    dpkg-deb --extract "$package" root
  done
)
mv "$state/root" "$root"
