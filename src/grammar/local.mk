libquintet_a_SOURCES += \
  %D%/alphabet.c \
  %D%/alphabet.h \
  %D%/bison.c \
  %D%/bison.h \
  %D%/counterpart.c \
  %D%/counterpart.h \
  %D%/ebnf-syntax.c \
  %D%/ebnf-term.c \
  %D%/ebnf-term.h \
  %D%/ebnf.c \
  %D%/ebnf.h \
  %D%/escape.c \
  %D%/escape.h \
  %D%/grammar.c \
  %D%/grammar.h \
  %D%/load.c \
  %D%/load.h \
  %D%/outline.c \
  %D%/outline.h \
  %D%/report.c \
  %D%/report.h \
  %D%/transcript.c \
  %D%/transcript.h \
  %D%/vocabulary.c \
  %D%/vocabulary.h \
  %D%/yacc.c \
  %D%/yacc.h
