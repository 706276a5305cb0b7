EXTRA_DIST += %D%/fuzz.sh %D%/inputs

check_PROGRAMS += %D%/replay
tests_fuzz_replay_SOURCES = %D%/replay.c %D%/target.c %D%/target.h

FUZZ_SECONDS = 300

# "make fuzz FUZZ_TARGETS='spl ebnf' FUZZ_SECONDS=60" runs less.
if FUZZING
check_PROGRAMS += %D%/fuzzer
tests_fuzz_fuzzer_SOURCES = %D%/fuzzer.c %D%/target.c
tests_fuzz_fuzzer_LDFLAGS = -fsanitize=fuzzer

fuzz: all
	@$(MAKE) $(AM_MAKEFLAGS) %D%/fuzzer$(EXEEXT)
	@$(SHELL) $(srcdir)/%D%/fuzz.sh $(FUZZ_SECONDS) $(FUZZ_TARGETS)
else
fuzz:
	$(MKDIR_P) fuzzing
	cd fuzzing && { test -f Makefile \
	  || $(abs_srcdir)/configure --quiet --enable-fuzzing CC=clang; }
	cd fuzzing && $(MAKE) $(AM_MAKEFLAGS) fuzz
endif

.PHONY: fuzz
