/* The right sides of an .ebnf file: from the parser's tree to terms.  */
#pragma once

#include "grammar/grammar.h"
#include "syntax/ast.h"

typedef struct {
  Grammar *grammar;          /* With all its rules already named.  */
  GHashTable *texts, *names; /* Of the terminals so far, to their indices plus 1.  */
  guint nesting;
  gboolean is_too_deep;
} TermReader;

Term *ebnf_term_read (TermReader *reader, const Node *node);
