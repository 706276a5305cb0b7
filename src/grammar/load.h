/* Getting a grammar: from a user's file, or from the files of a built-in language.  */
#pragma once

#include "grammar/grammar.h"

/* Reads the .y or .ebnf file PATH; any other is a .y file if a line of it is "%%". Returns null if
   it cannot be had, or if bison refuses it. Otherwise its diagnostics tell of any error.  */
Grammar *load_grammar_file (const char *path, GError **error);

/* The spec.ebnf and the parser.y in the folder grammars/NAME, as they were built in.  */
Grammar *load_specification (const char *name);
Grammar *load_parser (const char *name);
