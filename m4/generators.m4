# QUINTET_GENERATOR(VARIABLE, NAME, SAMPLE): find bison or flex, and try it on the text SAMPLE.
# AC_PROG_YACC would pick "bison -y", which refuses the directives that the grammars use.
#
# A tarball holds what they generate. There a tool that cannot be used is only a notice, and its
# VARIABLE becomes a command that says so if a grammar is edited.
AC_DEFUN([QUINTET_GENERATOR], [
  AC_ARG_VAR([$1], [the $2 command])
  AC_PATH_PROG([$1], [$2], [], [$(generator_path)])
  dnl AC_PATH_PROG would drop a choice of the user's that is not an absolute path.
  test -z "$ac_cv_env_$1_value" || $1=$ac_cv_env_$1_value

  AC_MSG_CHECKING([whether $2 is usable])
  echo '$3' >conftest.$2
  quintet_version=$(version_of "${$1:-false}")
  AS_IF([test -z "$$1"], [quintet_fault="is missing"],
    [test -n "$quintet_version" && ! is_recent "$$1" "$minimum_$2"],
      [quintet_fault="$quintet_version is too old"],
    [$$1 -o conftest.out conftest.$2 >&AS_MESSAGE_LOG_FD 2>&1 && test -s conftest.out],
      [quintet_fault=],
    [quintet_fault="does not work (see config.log)"])
  rm -f conftest.$2 conftest.out
  AS_IF([test -z "$quintet_fault"], [AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])

  AS_IF([test -z "$quintet_fault"], [$2_summary="$$1 ($quintet_version)"],
    [has_generated_parsers "$srcdir"], [
      AC_MSG_NOTICE([$2 $quintet_fault; $minimum_$2 or later is needed only to edit a grammar])
      $2_summary="none: the tarball's generated files are used"
      $1='$(SHELL) $(srcdir)/build-aux/no-generator.sh $2'],
    [QUINTET_LACK([$2], [$2 $quintet_fault: $minimum_$2 or later is needed])])])
