/* From a .y file to a grammar: the rules and the automaton are bison's, the places the file's.  */
#pragma once

#include "grammar/grammar.h"

/* Takes over SOURCE. XML is bison's report on it, or null to run bison now. Returns null if bison
   is missing or refuses the file; the grammar's diagnostics tell if it is no text.  */
Grammar *yacc_read (Source *source, const char *xml, GError **error);
