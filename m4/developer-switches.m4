# QUINTET_DEVELOPER_SWITCHES: warnings, and the switches for stricter and instrumented builds.
AC_DEFUN([QUINTET_DEVELOPER_SWITCHES], [
  for flag in -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla \
    -Wno-missing-field-initializers
  do
    AX_CHECK_COMPILE_FLAG([$flag], [WARNING_CFLAGS="$WARNING_CFLAGS $flag"], [], [-Werror])
  done

  AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make the compilers' and bison's warnings errors])])
  AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

  AC_ARG_ENABLE([sanitizers],
    [AS_HELP_STRING([--enable-sanitizers], [build with the address and undefined-behaviour sanitizers])])
  AC_ARG_ENABLE([fuzzing],
    [AS_HELP_STRING([--enable-fuzzing], [the same, and for libFuzzer, which needs Clang])])
  AS_IF([test "$enable_sanitizers" = yes || test "$enable_fuzzing" = yes], [
    INSTRUMENT_FLAGS="-fsanitize=address,undefined -fno-sanitize-recover=all"
    AC_DEFINE([SANITIZED], [1], [Define if the sanitizers enlarge stack frames.])])
  dnl Tracing comparisons would take half the time, to find words that a dictionary can give.
  AS_IF([test "$enable_fuzzing" = yes],
    [INSTRUMENT_FLAGS="$INSTRUMENT_FLAGS -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,indirect-calls"])
  AM_CONDITIONAL([FUZZING], [test "$enable_fuzzing" = yes])

  AC_ARG_ENABLE([coverage], [AS_HELP_STRING([--enable-coverage], [count the lines that run])])
  AS_IF([test "$enable_coverage" = yes], [INSTRUMENT_FLAGS="$INSTRUMENT_FLAGS --coverage"])
  AM_CONDITIONAL([COVERAGE], [test "$enable_coverage" = yes])

  AC_SUBST([WARNING_CFLAGS])
  AC_SUBST([INSTRUMENT_FLAGS])
])
