#!/bin/sh
# The check of the architecture in "make lint" finds what it is there to find.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

mkdir -p tree/src/sema tree/src/vm tree/grammars tree/tests/unit
printf 'include src/%s/local.mk\n' sema vm language >tree/src/local.mk
echo 'LANGUAGE (minipl)' >tree/grammars/languages.def
echo '/* Fine.  */' | tee tree/src/sema/a.h tree/src/vm/a.def >tree/tests/unit/a.h
echo '#include "sema/a.h"' >tree/src/vm/a.c

begin "a tree in good order passes"
run sh "$srcdir/build-aux/lint-layers.sh" tree
status_is 0
stdout_is ""

begin "each departure is named with its line"
printf '#include "vm/a.h"\n#include "grammars/minipl/parser.h"\n' >tree/src/sema/b.c
printf '#pragma once\n/* As in Mini-PL.  */\n' >tree/src/vm/b.h
run sh "$srcdir/build-aux/lint-layers.sh" tree
status_is 1
stdout_has "src/sema/b.c:1: sema may not include from vm"
stdout_has "src/sema/b.c:2: sema may not include from grammars"
stdout_has "src/vm/b.h:2: shared code names a language"
stdout_has "src/vm/b.h:1: a header opens by saying what it is for"

finish
