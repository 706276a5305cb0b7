# shellcheck shell=sh
# What the tests of the build itself share, on top of lib.sh.

# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

# The make that runs the tests passes its own options on through these.
unset MAKEFLAGS MFLAGS MAKELEVEL
: "${MAKE:=make}"

# Usage: make_in FOLDER ARGUMENT...
make_in() {
  (cd "$1" && shift && $MAKE "$@")
}

# Usage: unpack FOLDER
# Makes what a user gets by unpacking the tarball.
unpack() {
  make_in "${builddir:?}" distdir distdir="$scratch/$1" top_distdir="$scratch/$1" >unpack.log 2>&1 \
    || { cat unpack.log && exit 1; }
  chmod -R u+w "$1"
}

# Usage: forget_parsers FOLDER
# Makes an unpacked tarball more like a clone.
forget_parsers() {
  rm "$1"/grammars/*/parser.[ch] "$1"/grammars/*/parser.xml "$1"/grammars/*/scanner.c
}

# Usage: configure_in FOLDER SOURCE ARGUMENT...
# FOLDER and SOURCE lie side by side. With no C++ compiler and no optimization, all is quicker.
configure_in() (
  mkdir -p "$1" && cd "$1" || exit
  script=../$2/configure
  shift 2
  "$script" CXX=false CFLAGS=-O0 "$@"
)

# Usage: mock PATH SCRIPT
mock() {
  mkdir -p "$(dirname "$1")"
  rm -f "$1"
  printf '#!/bin/sh\n%s\n' "$2" >"$1"
  chmod +x "$1"
}

has_command() {
  command -v "$1" >/dev/null 2>&1
}
