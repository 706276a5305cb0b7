AC_PREREQ([2.69])
AC_INIT([Quintet], [0.1.0], [], [quintet])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-extra-portability])
AM_SILENT_RULES([yes])

m4_ifndef([PKG_CHECK_MODULES], [m4_fatal([pkg-config's macros are missing: install pkg-config])])
m4_ifndef([AX_CHECK_COMPILE_FLAG], [m4_fatal([macros are missing: install autoconf-archive])])

# The names of packages, and the versions of bison and flex, are shared with bootstrap.
. "$srcdir/build-aux/packages.sh"

AC_PROG_CC
AC_PROG_CXX
AC_PROG_AWK
AC_CHECK_TOOL([AR], [ar], [ar])
AC_SUBST([ARFLAGS], [cr])
AC_PROG_RANLIB
AC_SYS_LARGEFILE
AC_SEARCH_LIBS([pthread_create], [pthread])
AM_CONDITIONAL([CROSS_COMPILING], [test "$cross_compiling" = yes])

QUINTET_GENERATOR([BISON], [bison], [%% start: %empty;])
QUINTET_GENERATOR([FLEX], [flex], [%%])

PKG_PROG_PKG_CONFIG
QUINTET_LIBRARY([GLIB], [glib], [glib-2.0], [2.68])
QUINTET_LIBRARY([GMP], [gmp], [gmp], [6.2])
QUINTET_LIBRARY([JANSSON], [jansson], [jansson], [2.11])
QUINTET_STOP_IF_LACKING
QUINTET_GOOGLETEST

QUINTET_EXTENSIONS
QUINTET_DEVELOPER_SWITCHES

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

AC_MSG_NOTICE([

  $PACKAGE_STRING is ready to build.

    prefix        $prefix
    compiler      $CC $CFLAGS $INSTRUMENT_FLAGS
    bison         $bison_summary
    flex          $flex_summary
    dispatch      $dispatch_summary
    unit tests    $unit_tests_summary

  Next: make, make check, make install
])
