libquintet_a_SOURCES += \
  %D%/compiler.c \
  %D%/compiler.h \
  %D%/environment.c \
  %D%/environment.h \
  %D%/instruction.c \
  %D%/instruction.h \
  %D%/listing.c \
  %D%/listing.h \
  %D%/stack-machine.c \
  %D%/stack-machine.h

# This includes a parser's header.
%D%/listing.$(OBJEXT): $(parsers)
