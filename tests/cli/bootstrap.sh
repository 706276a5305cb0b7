#!/bin/sh
# The bootstrap script, on make-believe systems: the PATH holds only basic tools and mocks.
# shellcheck source=tests/build-lib.sh
. "${srcdir:?}/tests/build-lib.sh"

# What the mock package managers install. Each tool says something on standard output.
mock store/cc 'cat'
mock store/c++ 'cat'
mock store/autoconf ':'
mock store/automake ':'
mock store/aclocal 'echo AX_CHECK_COMPILE_FLAG >aclocal.m4'
mock store/autoreconf "echo autoreconf; cp $scratch/parts/configure .; : >Makefile.in"
mock store/bison 'echo "bison (GNU Bison) 3.10.1"'
mock store/flex 'echo "flex 2.6.4"'
mock store/pkg-config ':'
mock store/make "echo make \"\$@\"; cat; cp $scratch/parts/quintet ."
mock parts/configure 'echo configure; : >Makefile; : >config.log'
# shellcheck disable=SC2016 # for the mock to expand
mock parts/quintet 'echo "$@" "$(cat)"; exit 3'

# Usage: system MANAGER USER-ID [TOOL-AT-HAND]...
system() {
  rm -rf bin tree
  mkdir -p bin tree/build-aux tree/grammars/one
  : >log
  : >tree/grammars/one/parser.y
  cp "$srcdir/bootstrap" tree
  cp "$srcdir/build-aux/packages.sh" tree/build-aux
  for tool in cat cp dirname env grep mkdir mktemp paste rm sed sort tr; do
    ln -s "$(command -v $tool)" bin
  done
  mock "bin/$1" "test \$1 != --prefix || exit
    echo $1 \"\$@\" >>$scratch/log; echo noise; cp -f $scratch/store/* $scratch/bin"
  mock bin/id "echo $2"
  mock bin/sudo "printf 'sudo ' >>$scratch/log; \"\$@\""
  mock bin/uname 'echo FreeBSD'
  shift 2
  for tool; do
    cp "store/$tool" bin
  done
}

most="cc c++ make autoconf automake aclocal autoreconf pkg-config"
shell=$(command -v "${TEST_SHELL:-sh}")

bootstrap() {
  run env -i PATH="$scratch/bin" "$shell" tree/bootstrap "$@"
}

log_is() {
  expect "the commands '$1', not '$(cat log)'" test "$(cat log)" = "$1"
}

begin "--run on a bare system: only the program has the input, the output and the status"
system apt-get 0
echo 42 >input
bootstrap --run "my file.spl" --max-steps 9 <input
status_is 3
stdout_is "run my file.spl --max-steps 9 42"
stderr_has "installing with apt-get: autoconf autoconf-archive automake bison flex gcc libc6-dev"
expect "no sudo for root" not grep -q sudo log
expect "no package of the tests" not grep -q gtest log

begin "a second run installs and configures nothing"
: >log
bootstrap --run a.spl
log_is ""
stderr_lacks configur

begin "--test asks for GoogleTest too"
system apk 0
bootstrap --test
status_is 0
stdout_is "make -s check"
expect "GoogleTest and C++" grep -q 'g++.*gtest-dev' log

while read -r manager command; do
  begin "$manager installs just what is missing"
  # shellcheck disable=SC2086 # a list of words
  system "$manager" 1000 $most flex
  bootstrap --build </dev/null
  status_is 0
  stdout_is ""
  expect "'$command', not '$(cat log)'" test "$(tail -n 1 log)" = "$command"
done <<'END'
apt-get sudo apt-get install -y --no-install-recommends -qq bison
dnf     sudo dnf install -y bison
apk     sudo apk add bison
pacman  sudo pacman -S --needed --noconfirm bison
brew    brew install bison
pkg     sudo pkg install -y bison
END

begin "an old bison counts as missing"
# shellcheck disable=SC2086
system brew 501 $most flex
mock bin/bison 'echo "bison (GNU Bison) 2.3"'
bootstrap --build
log_is "brew install bison"

begin "a tarball needs no generator and no autotools"
system dnf 0 cc make pkg-config
cp parts/configure tree
touch tree/Makefile.in tree/grammars/one/parser.c tree/grammars/one/scanner.c
bootstrap --build
status_is 0
log_is ""

begin "without sudo, the command is shown"
# shellcheck disable=SC2086
system dnf 1000 $most bison
rm bin/sudo
bootstrap --build
status_is 2
stderr_has "ask an administrator to run: dnf install -y flex"

begin "a failed installation stops everything"
system dnf 0
mock bin/dnf 'exit 1'
bootstrap --run a.spl
status_is 2
stderr_has "dnf could not install"

begin "an installation that does not help is noticed"
# shellcheck disable=SC2086
system dnf 0 $most flex
mock bin/dnf ':'
bootstrap --build
status_is 2
stderr_has "still missing or too old: bison"

begin "an unknown system is told what is needed"
# shellcheck disable=SC2086
system zypper 0 $most
bootstrap --build
status_is 2
stderr_has "missing: bison flex"
log_is ""

begin "alone it only makes configure"
# shellcheck disable=SC2086
system apt-get 0 $most
bootstrap
status_is 0
expect "configure" test -f tree/configure
expect "no build" test ! -d tree/build

begin "alone it installs nothing"
system apt-get 0
bootstrap
status_is 2
stderr_has "Install with: apt-get install"
log_is ""

begin "wrong usage"
bootstrap --rn
status_is 2
stderr_has "Usage:"
bootstrap --run
status_is 2
stderr_has "--run needs a program"

finish
