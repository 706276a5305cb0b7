/* Finding every syntax error of a file, for all languages and with no "error" rule in any grammar:
   report, repair (repair.h), go on, and keep quiet about what only follows from a repair.  */
#pragma once

#include "syntax/tokens.h"

/* Reports the syntax errors in TOKENS, if there are any. Up to the first one, each twin token is
   left as the kind that the parser can take.  */
void recover_all_errors (const Syntax *syntax, Tokens *tokens, Diagnostics *diagnostics);
