libquintet_a_SOURCES += \
  %D%/decode.c \
  %D%/decode.h \
  %D%/diagnostic.c \
  %D%/diagnostic.h \
  %D%/render.c \
  %D%/render.h \
  %D%/source.c \
  %D%/source.h
