# shellcheck shell=sh
# What each system calls the things that Quintet needs. Sourced by bootstrap and by configure.

# shellcheck disable=SC2034 # for the scripts that source this one
minimum_bison=3.6 minimum_flex=2.6.0

# A comma joins several packages. A dash marks what comes with the system or its developer tools.
package_table() {
  cat <<'END'
need             apt-get          dnf              apk              pacman           brew             pkg
cc               gcc,libc6-dev    gcc              gcc,musl-dev     gcc              -                -
c++              g++              gcc-c++          g++              gcc              -                -
make             make             make             make             make             -                -
autoconf         autoconf         autoconf         autoconf         autoconf         autoconf         autoconf
automake         automake         automake         automake         automake         automake         automake
autoconf-archive autoconf-archive autoconf-archive autoconf-archive autoconf-archive autoconf-archive autoconf-archive
pkg-config       pkg-config       pkgconf-pkg-config pkgconf        pkgconf          pkgconf          pkgconf
bison            bison            bison            bison            bison            bison            bison
flex             flex             flex             flex             flex             flex             flex
glib             libglib2.0-dev   glib2-devel      glib-dev         glib2            glib             glib
gmp              libgmp-dev       gmp-devel        gmp-dev          gmp              gmp              gmp
jansson          libjansson-dev   jansson-devel    jansson-dev      jansson          jansson          jansson
googletest       libgtest-dev     gtest-devel      gtest-dev        gtest            googletest       googletest
END
}

# Prints the first package manager of the table that this system has.
package_manager() {
  for manager in $(package_table | sed -n '1s/^need//p'); do
    # Solaris has a different program named pkg.
    test "$manager" != pkg || test "$(uname -s)" = FreeBSD || continue
    if command -v "$manager" >/dev/null 2>&1; then
      echo "$manager"
      return 0
    fi
  done
  return 1
}

# Usage: packages_for MANAGER NEED...
packages_for() {
  manager=$1
  shift
  for need; do
    package_table | while read -r row apt dnf apk pacman brew pkg; do
      test "$row" = "$need" || continue
      case $manager in
        apt-get) echo "$apt" ;;
        dnf) echo "$dnf" ;;
        apk) echo "$apk" ;;
        pacman) echo "$pacman" ;;
        brew) echo "$brew" ;;
        pkg) echo "$pkg" ;;
      esac
    done
  done | tr , '\n' | sed '/^-$/d' | sort -u | paste -s -d ' ' -
}

# Usage: install_command MANAGER
install_command() {
  case $1 in
    apt-get) echo "apt-get install -y --no-install-recommends" ;;
    dnf | pkg) echo "$1 install -y" ;;
    apk) echo "apk add" ;;
    pacman) echo "pacman -S --needed --noconfirm" ;;
    brew) echo "brew install" ;;
  esac
}

# Usage: package_advice NEED...
# Prints one sentence that says how to get them here.
package_advice() {
  if manager=$(package_manager) && packages=$(packages_for "$manager" "$@") && test -n "$packages"
  then
    echo "Install with: $(install_command "$manager") $packages"
  else
    echo "Install $* with your system's tools (on Debian: $(packages_for apt-get "$@"))."
  fi
}

# Usage: version_of COMMAND
version_of() {
  $1 --version 2>/dev/null | sed -n '1s/^[^0-9]*\([0-9][0-9]*\.[0-9.]*\).*/\1/p'
}

# Usage: is_recent COMMAND MINIMUM
is_recent() {
  found=$(version_of "$1")
  test -n "$found" \
    && test "$(printf '%s\n' "$2" "$found" | sort -t . -k 1,1n -k 2,2n -k 3,3n | sed 1q)" = "$2"
}

# Where to look for bison and flex. Homebrew keeps its own off the PATH, where macOS has old ones.
generator_path() {
  if homebrew=$(brew --prefix 2>/dev/null); then
    printf '%s:' "$homebrew/opt/bison/bin" "$homebrew/opt/flex/bin"
  fi
  echo "$PATH"
}

# Usage: has_generated_parsers SRCDIR
# True of a tarball, which needs neither bison nor flex.
has_generated_parsers() {
  for grammar in "$1"/grammars/*/parser.y; do
    test -f "${grammar%.y}.c" && test -f "${grammar%parser.y}scanner.c" || return 1
  done
}
