AC_PREREQ([2.69])
AC_INIT([Quintet], [0.1.0], [], [quintet])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-extra-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
AC_PROG_RANLIB
AC_SUBST([ARFLAGS], [cr])
AC_SYS_LARGEFILE
QUINTET_GENERATORS

PKG_CHECK_MODULES([GLIB], [glib-2.0 >= 2.68])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.11])
PKG_CHECK_MODULES([GMP], [gmp >= 6])
PKG_CHECK_MODULES([GTEST], [gtest_main], [have_gtest=yes], [have_gtest=no])
AM_CONDITIONAL([HAVE_GTEST], [test "$have_gtest" = yes])
AC_SEARCH_LIBS([pthread_create], [pthread])

QUINTET_EXTENSIONS
QUINTET_DEVELOPER_SWITCHES

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
