/* Included near the top of every parser.y: it computes each rule's place, and lets the steps of
   the real parser be recorded, with nothing added to the rules.  */
#pragma once

#include "syntax/steps.h"

/* A little more than the limit, so that recover.c is sure to see what overflowed it.  */
#define YYMAXDEPTH (PARSER_STACK_LIMIT + 100)

/* Bison expands this at each reduction, inside its own function. There yyn is the rule, yyss and
   yyssp are the bottom and the top of the stack, and yychar is negative if there is no lookahead.
 */
#define YYLLOC_DEFAULT(current, right_side, length)                                                \
  do {                                                                                             \
    (current) = span_of_rule (right_side, length);                                                 \
    if (G_UNLIKELY (tree->steps))                                                                  \
      steps_note_reduction (tree->steps, yyn - 1, *yyssp, yyssp - yyss + 1, yychar >= 0);          \
  } while (0)

/* From the first to the last of the symbols 1 to LENGTH that has any text.  */
static inline Span
span_of_rule (const Span *symbols, int length)
{
  int first = 1, last = length;
  while (first < last && span_length (symbols[first]) == 0)
    first++;
  while (last > first && span_length (symbols[last]) == 0)
    last--;
  return (Span){ length > 0 ? symbols[first].start : symbols[0].end, symbols[last].end };
}

/* The parser only stops. Wording the error, and going on after it, is recover.c's job.  */
static void
yyerror (const Span *place, const Ast *tree, const char *message)
{
  (void) place, (void) tree, (void) message;
}
