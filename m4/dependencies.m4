# What the build needs from the system. One run of configure names all that is lacking, with the
# command that installs it.

# QUINTET_LACK(NEED, WORDS): note that NEED, a row of build-aux/packages.sh, is not met.
AC_DEFUN([QUINTET_LACK], [
  quintet_needs="$quintet_needs $1"
  quintet_lacks="$quintet_lacks
  $2"])

AC_DEFUN([QUINTET_STOP_IF_LACKING], [
  AS_IF([test -n "$quintet_needs" && test -z "$PKG_CONFIG"],
    [QUINTET_LACK([pkg-config], [pkg-config, which finds the libraries, is missing])])
  AS_IF([test -n "$quintet_needs"],
    [AC_MSG_ERROR([Quintet cannot be built yet:$quintet_lacks
$(package_advice $quintet_needs)])])])

# QUINTET_LIBRARY(VARIABLE, NEED, MODULE, MINIMUM): set VARIABLE_CFLAGS and VARIABLE_LIBS.
AC_DEFUN([QUINTET_LIBRARY], [
  PKG_CHECK_MODULES([$1], [$3 >= $4], [], [
    AS_IF([quintet_version=$(${PKG_CONFIG:-false} --modversion $3 2>/dev/null)],
      [QUINTET_LACK([$2], [$2 $quintet_version is too old: $4 or later is needed])],
      [QUINTET_LACK([$2], [$2 is missing: $4 or later is needed, with its headers])])])])

# QUINTET_GOOGLETEST: the unit tests are optional, and so is the C++ compiler.
AC_DEFUN([QUINTET_GOOGLETEST], [
  PKG_CHECK_MODULES([GTEST], [gtest_main], [have_gtest=yes], [have_gtest=no])
  AS_IF([test $have_gtest = yes], [
    AC_MSG_CHECKING([whether $CXX can build with GoogleTest])
    AC_LANG_PUSH([C++])
    quintet_CXXFLAGS=$CXXFLAGS quintet_LIBS=$LIBS
    GTEST_CFLAGS="-std=c++17 $GTEST_CFLAGS"
    CXXFLAGS="$GTEST_CFLAGS $CXXFLAGS" LIBS="$GTEST_LIBS $LIBS"
    AC_LINK_IFELSE([AC_LANG_SOURCE([[#include <gtest/gtest.h>
                                     TEST (Probe, Links) {}]])], [], [have_gtest=no])
    CXXFLAGS=$quintet_CXXFLAGS LIBS=$quintet_LIBS
    AC_LANG_POP([C++])
    AC_MSG_RESULT([$have_gtest])])
  AM_CONDITIONAL([HAVE_GTEST], [test $have_gtest = yes])
  AS_IF([test $have_gtest = yes], [unit_tests_summary=yes],
    [unit_tests_summary="skipped: they need GoogleTest and a C++ compiler"])])
