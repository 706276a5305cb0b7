libquintet_a_SOURCES += \
  %D%/bytecode.c \
  %D%/bytecode.h \
  %D%/glossary.c \
  %D%/glossary.h \
  %D%/history.c \
  %D%/history.h \
  %D%/json-stream.c \
  %D%/json-stream.h \
  %D%/pen.c \
  %D%/pen.h \
  %D%/token-list.c \
  %D%/token-list.h \
  %D%/trace.c \
  %D%/trace.h \
  %D%/tree-format.c \
  %D%/tree-format.h \
  %D%/tree.c \
  %D%/tree.h
