/* The one driver of all scanners and parsers: from a source to its tokens and its tree.  */
#pragma once

#include "syntax/ast.h"

typedef struct {
  Tokens *tokens;
  Ast *tree; /* Its root is null if there was an error.  */
} Parse;

/* Parses the source of DIAGNOSTICS, and reports its lexical and syntax errors there. If RECORDS,
   the tokens get their events and the tree its steps, up to the first error.  */
Parse parse_source (const Syntax *syntax, Diagnostics *diagnostics, gboolean records);
void parse_clear (Parse *parse);

/* Whether SOURCE has no lexical or syntax error.  */
gboolean parse_accepts (const Syntax *syntax, const Source *source);
