# One line for each language. The names of its other files follow from this one.
languages =
languages += grammars/minipl/language.c
languages += grammars/minisquare/language.c
languages += grammars/minipy/language.c
languages += grammars/spl/language.c
languages += grammars/minila/language.c
languages += grammars/calc/language.c

# Grammars of the files that Quintet reads besides programs.
readers =
readers += grammars/ebnf/parser.c
readers += grammars/listing/parser.c

parsers = $(languages:language.c=parser.c) $(readers)
scanners = $(languages:language.c=scanner.c) $(readers:parser.c=scanner.c)
reports = $(languages:language.c=parser.xml)
grammar_files = $(languages:language.c=parser.y) $(languages:language.c=scanner.l) \
  $(languages:language.c=spec.ebnf)
generated = $(parsers) $(parsers:.c=.h) $(parsers:.c=.xml) $(scanners)

libquintet_a_SOURCES += grammars/languages.def $(languages) $(parsers) $(scanners)
embedded += $(grammar_files)
BUILT_SOURCES = $(parsers) $(scanners)
EXTRA_DIST += $(generated) $(grammar_files) $(readers:.c=.y) $(readers:parser.c=scanner.l)
MAINTAINERCLEANFILES = $(generated)

# Suffix rules, because BSD make has no pattern rules. One run of bison writes the parser, its
# header and its XML report; only the parser is a target, so that "make -j" starts one run.
SUFFIXES = .y .l

.y.c:
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(BISON) -d -Wall $(WERROR) --xml=$(@D)/parser.xml -o $@ $<

.l.c:
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(FLEX) -o $@ $<

# Rules with no commands remove BSD make's own, which would go from a grammar to an object by yacc.
.y.o:
.l.o:

# These include a parser's header.
$(scanners:.c=.$(OBJEXT)) $(languages:.c=.$(OBJEXT)): $(parsers)
