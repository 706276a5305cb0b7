quintet_SOURCES += \
  %D%/command.c \
  %D%/command.h \
  %D%/commands.c \
  %D%/console.c \
  %D%/console.h \
  %D%/dispatch.c \
  %D%/dispatch.h \
  %D%/help.c \
  %D%/help.h \
  %D%/main.c
