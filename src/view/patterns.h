/* The definitions and rules of a scanner.l, and which of them stand for a lexical rule of the
   specification. They are matched by names and fixed words, for a reader's sake: it is "grammar
   check" that tests the scanner.  */
#pragma once

#include "grammar/grammar.h"

/* A definition, a rule with its action, or the whole block of a start condition.  */
typedef struct {
  guint first_line, last_line;
  char *text;
} Pattern;

/* An array of Pattern, in the file's order.  */
GArray *patterns_read (const Source *scanner);

/* A flag for each of PATTERNS: whether it stands for the rule at INDEX.  */
gboolean *patterns_for_rule (const GArray *patterns, const Grammar *specification, int index);

static inline Pattern *
patterns_at (const GArray *patterns, guint index)
{
  return &g_array_index (patterns, Pattern, index);
}
