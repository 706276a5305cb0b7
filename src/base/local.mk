libquintet_a_SOURCES += \
  %D%/arena.c \
  %D%/arena.h \
  %D%/diff.c \
  %D%/diff.h \
  %D%/embedded.c \
  %D%/embedded.h \
  %D%/escape.c \
  %D%/escape.h \
  %D%/file.c \
  %D%/file.h \
  %D%/output.c \
  %D%/output.h \
  %D%/process.c \
  %D%/process.h \
  %D%/stack.c \
  %D%/stack.h \
  %D%/text.c \
  %D%/text.h
