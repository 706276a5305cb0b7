EXTRA_DIST += tests/browser
EXTRA_DIST += tests/run.sh tests/lib.sh tests/cases tests/cli tests/gallery tests/shapes.awk tests/pages.awk
check_PROGRAMS =

if HAVE_GTEST
check_PROGRAMS += tests/unit-tests
tests_unit_tests_SOURCES =
tests_unit_tests_LDADD = $(LDADD) $(GTEST_LIBS)
AM_CXXFLAGS = $(GTEST_CFLAGS) -Wall $(WERROR) $(INSTRUMENT_FLAGS)
include tests/unit/local.mk
endif

include tests/bench/local.mk
include tests/bench/grammar.mk
include tests/fuzz/local.mk

test-programs: all
	@$(MAKE) $(AM_MAKEFLAGS) quintet$(EXEEXT) $(check_PROGRAMS)

EXTRA_DIST += tests/build-lib.sh

# Some tests run make themselves. A recipe that named $(MAKE) would be run even by "make -n".
test_environment = MAKE='$(MAKE)'

check-local: quintet$(EXEEXT) $(check_PROGRAMS)
	@$(test_environment) $(SHELL) $(srcdir)/tests/run.sh $(SUITES)
