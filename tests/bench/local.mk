check_PROGRAMS += tests/bench/recovery tests/bench/measure
tests_bench_recovery_SOURCES = %D%/recovery.c
tests_bench_measure_SOURCES = %D%/measure.c
tests_bench_measure_LDADD = $(GLIB_LIBS)
EXTRA_DIST += %D%/lib.sh %D%/scaling.sh %D%/speed.sh %D%/workloads

bench: quintet$(EXEEXT) tests/bench/measure$(EXEEXT)
	@$(SHELL) $(srcdir)/tests/bench/speed.sh $(WORKLOADS)

bench-scaling: quintet$(EXEEXT) tests/bench/measure$(EXEEXT)
	@$(SHELL) $(srcdir)/tests/bench/scaling.sh

bench-recovery: tests/bench/recovery$(EXEEXT)
	@tests/bench/recovery 500 $(srcdir)/examples/*/*

.PHONY: bench bench-scaling bench-recovery
