/* The oracle for "grammar compare": listing all short sentences, in the plainest way. An .ebnf
   file's come from its terms, and a .y file's from running its parser's tables.  */
#pragma once

#include "grammar/pair.h"

/* What is wrong with PAIR's findings, judged on all sentences of up to LONGEST tokens. Or null.  */
const char *brute_objection (const Pair *pair, guint longest);
