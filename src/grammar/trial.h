/* What cannot be proved about a built-in language is tested: its real scanner against the lexical
   rules, and its real parser, with any filter before it, against the grammar.  */
#pragma once

#include "grammar/meaning.h"
#include "grammar/transcript.h"

typedef struct {
  guint tried;
  char *failure; /* The first text on which the two disagree, and how. Or null.  */
} Trial;

/* On words of each lexical rule, and near misses: is the text one token, and which, or nothing?  */
Trial trial_of_scanner (const Transcript *transcript);

/* On programs that use each alternative of SPECIFIED, on random ones, and on their near misses.  */
Trial trial_of_parser (const Transcript *transcript, const Meaning *specified);
