libquintet_a_SOURCES += \
  %D%/bytecode.c \
  %D%/bytecode.h \
  %D%/concordance-text.c \
  %D%/concordance-text.h \
  %D%/concordance.c \
  %D%/concordance.h \
  %D%/explain.c \
  %D%/explain.h \
  %D%/glossary.c \
  %D%/glossary.h \
  %D%/grammar-page.c \
  %D%/grammar-page.h \
  %D%/history.c \
  %D%/history.h \
  %D%/json-stream.c \
  %D%/json-stream.h \
  %D%/page.c \
  %D%/page.h \
  %D%/patterns.c \
  %D%/patterns.h \
  %D%/pen.c \
  %D%/pen.h \
  %D%/railroad.c \
  %D%/railroad.h \
  %D%/rule-track.c \
  %D%/rule-track.h \
  %D%/token-list.c \
  %D%/token-list.h \
  %D%/trace.c \
  %D%/trace.h \
  %D%/track.c \
  %D%/track.h \
  %D%/tree-format.c \
  %D%/tree-format.h \
  %D%/tree.c \
  %D%/tree.h

page_files = \
  %D%/page/data.js \
  %D%/page/dom.js \
  %D%/page/drawing.js \
  %D%/page/explain.css \
  %D%/page/explain.html \
  %D%/page/explorer.js \
  %D%/page/grammar.css \
  %D%/page/grammar.html \
  %D%/page/list.js \
  %D%/page/main.js \
  %D%/page/railroad.css \
  %D%/page/source.js \
  %D%/page/stepper.js \
  %D%/page/text.js \
  %D%/page/theme.css \
  %D%/page/views.js

embedded += $(page_files)
EXTRA_DIST += $(page_files)
