/* For a reader with both files open: which rules of a built-in parser stand for each rule of its
   specification, and how they differ in form. That they mean the same is compare.h's to prove.  */
#pragma once

#include "grammar/transcript.h"

typedef enum {
  LIKENESS_SAME,
  LIKENESS_REWRITTEN,
  LIKENESS_AMENDED,
  LIKENESS_LEXICAL, /* It stands under %lexical, and the parser has no rule of its name.  */
} Likeness;

typedef struct {
  Likeness likeness;

  /* Of int: the parser's rule of the same name, then the helper rules that it leads to. Empty if
     the parser has no rule of that name.  */
  GArray *parser_rules;

  char *how;             /* How the parser's form differs from the amended rule's, or null.  */
  GPtrArray *amendments; /* Of Amendment: this rule's, each with its reason.  */
} Counterpart;

/* A Counterpart for each rule of the specification, under the same index.  */
GPtrArray *counterparts_new (const Transcript *transcript);
