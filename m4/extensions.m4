# QUINTET_EXTENSIONS: the extensions to C11 that make the interpreter faster. Each has a fallback.
AC_DEFUN([QUINTET_EXTENSIONS], [
  AC_ARG_ENABLE([computed-goto],
    [AS_HELP_STRING([--disable-computed-goto], [dispatch instructions with a portable switch])])
  AS_IF([test "$enable_computed_goto" != no], [
    AC_MSG_CHECKING([for computed goto])
    AC_COMPILE_IFELSE([AC_LANG_PROGRAM([], [[void *next = &&done; goto *next; done:]])],
      [enable_computed_goto=yes
       AC_DEFINE([HAVE_COMPUTED_GOTO], [1], [Define if labels can be used as values.])],
      [enable_computed_goto=no])
    AC_MSG_RESULT([$enable_computed_goto])])
  AS_IF([test "$enable_computed_goto" = yes],
    [dispatch_summary="computed goto"], [dispatch_summary="switch"])

  AC_CACHE_CHECK([for overflow built-ins], [quintet_cv_overflow_builtins],
    [AC_LINK_IFELSE(
      [AC_LANG_PROGRAM([[volatile long long n = 3;]],
                       [[long long product; return __builtin_mul_overflow (n, n, &product);]])],
      [quintet_cv_overflow_builtins=yes], [quintet_cv_overflow_builtins=no])])
  AS_IF([test "$quintet_cv_overflow_builtins" = yes],
    [AC_DEFINE([HAVE_OVERFLOW_BUILTINS], [1], [Define if __builtin_mul_overflow and its kin exist.])])
])
