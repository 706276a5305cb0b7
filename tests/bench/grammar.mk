check_PROGRAMS += tests/bench/damage
tests_bench_damage_SOURCES = %D%/damage.c tests/damage/sketch.c tests/damage/sketch.h
EXTRA_DIST += %D%/grammar.sh %D%/large-grammar.awk tests/grammar-pairs

bench-grammar: quintet$(EXEEXT) tests/bench/damage$(EXEEXT) tests/bench/measure$(EXEEXT)
	@$(SHELL) $(srcdir)/tests/bench/grammar.sh $(DAMAGES)

.PHONY: bench-grammar
