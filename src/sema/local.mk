libquintet_a_SOURCES += \
  %D%/array.c \
  %D%/check.c \
  %D%/check.h \
  %D%/checker.h \
  %D%/constant.c \
  %D%/constant.h \
  %D%/declaration.c \
  %D%/expression.c \
  %D%/fit.c \
  %D%/fit.h \
  %D%/flow.c \
  %D%/flow.h \
  %D%/name.c \
  %D%/name.h \
  %D%/overload-report.c \
  %D%/overload.c \
  %D%/overload.h \
  %D%/scope.c \
  %D%/scope.h \
  %D%/semantics.h \
  %D%/statement.c \
  %D%/symbol.h \
  %D%/type.c \
  %D%/type.h
