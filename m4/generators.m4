# QUINTET_GENERATORS: find bison and flex.
# AC_PROG_YACC would pick "bison -y", which refuses the directives that the grammars use.
AC_DEFUN([QUINTET_GENERATORS], [
  AC_ARG_VAR([BISON], [the bison command])
  AC_ARG_VAR([FLEX], [the flex command])
  AC_CHECK_PROGS([BISON], [bison], [bison])
  AC_CHECK_PROGS([FLEX], [flex], [flex])
])
