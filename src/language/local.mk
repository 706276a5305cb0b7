libquintet_a_SOURCES += \
  %D%/language.c \
  %D%/language.h \
  %D%/program.c \
  %D%/program.h
