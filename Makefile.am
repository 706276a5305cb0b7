# One non-recursive build. Each local.mk adds its folder to the lists that begin here.

ACLOCAL_AMFLAGS = -I m4
GNUMAKEFLAGS = --no-print-directory

# The build tree comes before the source tree, so a fresh parser.h hides a tarball's stale one.
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I. -I$(srcdir) -I$(srcdir)/src \
  -DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_68 -DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_68 \
  $(GLIB_CFLAGS) $(GMP_CFLAGS) $(JANSSON_CFLAGS)
AM_CFLAGS = -std=c11 $(WARNING_CFLAGS) $(WERROR) $(INSTRUMENT_FLAGS)
LDADD = libquintet.a $(GLIB_LIBS) $(GMP_LIBS) $(JANSSON_LIBS)

bin_PROGRAMS = quintet
quintet_SOURCES =

noinst_LIBRARIES = libquintet.a
libquintet_a_SOURCES =
nodist_libquintet_a_SOURCES = embedded-files.c

# Files that the program carries inside itself (src/base/embedded.h).
embedded =

EXTRA_DIST = bootstrap build-aux/embed.sh build-aux/no-generator.sh build-aux/packages.sh
EXTRA_DIST += build-aux/lint-js.sh .npmrc eslint.config.mjs package.json package-lock.json \
  tsconfig.json
CLEANFILES = embedded-files.c

embedded-files.c: $(embedded) $(parsers) build-aux/embed.sh Makefile
	$(AM_V_GEN)$(SHELL) $(srcdir)/build-aux/embed.sh $(srcdir) $(embedded) $(reports) >$@.tmp \
	  && mv $@.tmp $@

include grammars/local.mk
include src/local.mk
include tests/local.mk
include build-aux/install.mk
include build-aux/developer.mk
