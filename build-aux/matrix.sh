#!/bin/sh
# Usage, through "make matrix": matrix.sh TARBALL [ROW]...
# Builds the tarball in each of the ways below, or in those named, and tests what was built.
set -eu

rows="sanitized bsd distcheck plain i386 s390x"

srcdir=$(cd "$(dirname "$0")/.." && pwd)
tarball=$1
shift
sysroots=${SYSROOTS:-$(pwd)/sysroots}
jobs=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
unset MAKE MAKEFLAGS MFLAGS MAKELEVEL

# A folder of links to all programs on the PATH but those that a tarball must do without.
spartan_path() {
  mkdir bin
  for folder in $(echo "$PATH" | tr : ' '); do
    ln -s "$folder"/* bin 2>/dev/null || :
  done
  (cd bin && rm -f ./*++* clang* flex* lex bison* yacc m4 auto* aclocal* node* python* perl*)
  echo "$(pwd)/bin"
}

# As a user would: GCC, GNU make -j8, in the tree, with no generator or C++ compiler at hand. The
# installed program must then do without the tree.
row_plain() {
  PATH=$(spartan_path)
  prefix=$(pwd)/prefix
  (
    cd source
    ./configure --enable-werror --prefix="$prefix" CC=gcc
    make -j8
    make check SUITES='unit cases'
    make install
  )
  rm -rf source
  examples=$prefix/share/doc/quintet/examples
  "$prefix/bin/quintet" test "$examples"
  "$prefix/bin/quintet" grammar check
  for program in "$examples"/spl/*.spl; do
    "$prefix/bin/quintet" explain "$program" -o page.html
  done
}

# Clang, held to ISO C with every extension's fallback, under the sanitizers: the whole suite.
row_sanitized() {
  cd build
  ../source/configure --enable-werror --enable-sanitizers --disable-computed-goto \
    quintet_cv_overflow_builtins=no CC=clang CXX=clang++ CXXFLAGS=-O0 \
    CFLAGS='-O1 -gline-tables-only -Wpedantic -Wno-overlength-strings'
  make -j "$jobs" check
}

# BSD make and dash, on a read-only tree whose parsers are yet to be made, without dependency
# tracking or optimization: the whole suite, and its coverage.
row_bsd() {
  rm source/grammars/*/parser.[ch] source/grammars/*/parser.xml source/grammars/*/scanner.c
  chmod -R a-w source
  touch stamp
  cd build
  CONFIG_SHELL=$(command -v dash)
  export CONFIG_SHELL MAKE=bmake TEST_SHELL=dash
  dash ../source/configure --enable-werror --enable-coverage --disable-dependency-tracking \
    CFLAGS=-O0 CXXFLAGS=-O0
  bmake -j "$jobs" test-programs
  bmake coverage
  # Permissions do not stop root, so look for any file that was written.
  ! find ../source -type f -newer ../stamp | grep .
}

# Usage: cross DEBIAN-ARCHITECTURE TRIPLET EMULATOR
# BSD make again, this time on the tarball's own parsers.
cross() {
  root=$sysroots/$1
  test -d "$root" || sh "$srcdir/build-aux/sysroot.sh" "$1" "$root"
  cd build
  export PKG_CONFIG_SYSROOT_DIR="$root" PKG_CONFIG_LIBDIR="$root/usr/lib/$1-linux-gnu/pkgconfig"
  ../source/configure --enable-werror --build="$(gcc -dumpmachine)" --host="$2" MAKE=bmake \
    PKG_CONFIG='pkg-config --static' LDFLAGS=-static CFLAGS=-O1 \
    CPPFLAGS="-idirafter $root/usr/include -idirafter $root/usr/include/$1-linux-gnu"
  bmake -j "$jobs"
  "$3" ./quintet test --timeout 120 ../source/tests/cases ../source/examples
  "$3" ./quintet grammar check
}

# Pointers and longs of 32 bits.
row_i386() {
  cross i386 i686-linux-gnu qemu-i386
}

# Big-endian, and char is unsigned.
row_s390x() {
  cross s390x s390x-linux-gnu qemu-s390x
}

row_distcheck() {
  cd build
  ../source/configure CFLAGS=-O0
  make -j "$jobs" distcheck DISTCHECK_CONFIGURE_FLAGS='CFLAGS=-O0 CXXFLAGS=-O0'
}

# Configuring and testing use one core, so rows run side by side, each in a process of its own.
if test $# != 1; then
  # shellcheck disable=SC2086 # a list of words
  test $# != 0 || set -- $rows
  printf '%s\n' "$@" | xargs -P "$jobs" -n 1 sh "$0" "$tarball"
  exit
fi

row=$1
work=$(mktemp -d)
began=$(date +%s)

report() {
  if test "$1" = 0; then
    echo "$row: ok, in $(($(date +%s) - began)) s"
    grep -E '^([0-9]+ passed|skipped:|lines:)' "$work/log" | sed 's/^/  /'
  else
    grep -Ev '^(checking |--- |  (CC|CXX|GEN) )' "$work/log" | tail -n 150
    echo "$row: FAILED"
  fi
}

trap 'report $?; chmod -R u+w "$work"; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
gzip -dc "$tarball" | (cd "$work" && tar xf -)
(
  cd "$work"
  mv quintet-* source
  mkdir build
  "row_$row"
) >"$work/log" 2>&1 </dev/null
