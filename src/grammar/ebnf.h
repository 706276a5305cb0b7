/* From an .ebnf file to a grammar. Its scanner and parser are in grammars/ebnf.  */
#pragma once

#include "grammar/grammar.h"
#include "syntax/syntax.h"

extern const Syntax ebnf_syntax;

/* Takes over SOURCE. The grammar's diagnostics tell whether it could be read.  */
Grammar *ebnf_read (Source *source);

/* Adds a warning for each rule that the start rule does not lead to, lexical ones apart.  */
void ebnf_warn_of_unreachable (Grammar *grammar);

/* Adds an error for each TERM_UNCLEAR and TERM_CHARACTERS that the start rule leads to, outside the
   SKIPPED rules. Returns whether there was none.  */
gboolean ebnf_require_clear (Grammar *grammar, const gboolean *skipped);
