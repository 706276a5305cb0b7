# Targets for those who change Quintet: lint, format, coverage and matrix.

EXTRA_DIST += .clang-format .clang-tidy .editorconfig build-aux/lint.sh build-aux/lint-layers.sh \
  build-aux/matrix.sh build-aux/sysroot.sh .ci/run

# LINTERS chooses among them, as in "make lint LINTERS=tidy".
lint: $(BUILT_SOURCES)
	@TIDY_FLAGS='$(DEFS) $(AM_CPPFLAGS) $(CPPFLAGS)' $(SHELL) $(srcdir)/build-aux/lint.sh $(LINTERS)

format:
	@$(SHELL) $(srcdir)/build-aux/lint.sh reformat

# Bison and flex mark their actions with #line, so those count as lines of the .y and .l files.
if COVERAGE
coverage:
	find . -name '*.gcda' -exec rm -f {} +
	$(MAKE) $(AM_MAKEFLAGS) check
	top=$$(cd $(srcdir) && pwd -P) && gcovr --root "$$top" --filter "$$top/src/" \
	  --filter "$$top/grammars/.*(\.[yl]|language\.c)$$" \
	  --print-summary --fail-under-line 90 --output coverage.txt .
	@echo "The lines that never ran are listed in $(abs_builddir)/coverage.txt"
else
coverage:
	$(MKDIR_P) instrumented
	cd instrumented && { test -f Makefile \
	  || $(abs_srcdir)/configure --quiet --enable-coverage CFLAGS=-O0 CXXFLAGS=-O0; }
	cd instrumented && $(MAKE) $(AM_MAKEFLAGS) coverage
endif

# ROWS chooses among the configurations, as in "make matrix ROWS='i386 s390x'".
matrix: dist
	@$(SHELL) $(srcdir)/build-aux/matrix.sh $(distdir).tar.gz $(ROWS)

clean-local:
	rm -rf instrumented coverage.txt fuzzing sysroots
	find . -name '*.gc[dn][ao]' -exec rm -f {} +

.PHONY: lint format coverage matrix test-programs
