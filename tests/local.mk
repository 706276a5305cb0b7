EXTRA_DIST += tests/run.sh tests/lib.sh tests/cases tests/cli tests/gallery tests/shapes.awk
check_PROGRAMS =

if HAVE_GTEST
check_PROGRAMS += tests/unit-tests
tests_unit_tests_SOURCES =
tests_unit_tests_LDADD = $(LDADD) $(GTEST_LIBS)
AM_CXXFLAGS = $(GTEST_CFLAGS) $(INSTRUMENT_FLAGS)
include tests/unit/local.mk
endif

include tests/bench/local.mk

check-local: quintet$(EXEEXT) $(check_PROGRAMS)
	@$(SHELL) $(srcdir)/tests/run.sh $(SUITES)
