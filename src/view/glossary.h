/* The names behind a scanner's and a parser's numbers, read from the language's own files.  */
#pragma once

#include "grammar/grammar.h"
#include "grammar/report.h"
#include "language/language.h"

typedef struct {
  Grammar *parser, *specification;
  const Report *report;
  GPtrArray *rules;      /* As "left: right", by bison's numbers.  */
  GPtrArray *conditions; /* The start conditions, by flex's numbers.  */

  /* For each symbol, the specification's name for it. Null for a token, and for a helper: a rule
     that only parser.y has.  */
  const char **specified;
} Glossary;

Glossary *glossary_new (const Language *language);
void glossary_free (Glossary *glossary);

/* As the rules of parser.y spell it: stmt, IDENT, "while".  */
const char *glossary_symbol (const Glossary *glossary, int symbol);

/* As scanner.l calls it: IDENT, WHILE.  */
const char *glossary_token (const Glossary *glossary, int token);
