quintet_SOURCES += \
  %D%/case.c \
  %D%/case.h \
  %D%/check.c \
  %D%/command.c \
  %D%/command.h \
  %D%/commands.c \
  %D%/commands.def \
  %D%/console.c \
  %D%/console.h \
  %D%/dispatch.c \
  %D%/dispatch.h \
  %D%/help.c \
  %D%/help.h \
  %D%/judge.c \
  %D%/judge.h \
  %D%/languages.c \
  %D%/load.c \
  %D%/load.h \
  %D%/main.c \
  %D%/minila-compile.c \
  %D%/minila-vm.c \
  %D%/run.c \
  %D%/test.c
