/* A record of the shifts and reductions that a real parser made.  */
#pragma once

#include "syntax/syntax.h"

typedef enum {
  STEP_SHIFT,
  STEP_REDUCE,
  STEP_ACCEPT,
  STEP_ERROR
} StepKind;

typedef struct {
  StepKind kind;
  int state;              /* On top of the stack before the step.  */
  int next_state;         /* What a shift or a reduction pushes.  */
  int rule;               /* Of a reduction.  */
  guint token;            /* The first token not yet shifted.  */
  gboolean has_lookahead; /* False for a reduction made without looking at that token.  */
} Step;

typedef struct {
  const Parser *parser;
  GArray *list;  /* Of Step. The last is STEP_ACCEPT or STEP_ERROR.  */
  GArray *stack; /* Of int: the states.  */
  guint shifted;
} Steps;

Steps *steps_new (const Parser *parser);
void steps_free (Steps *steps);

/* The parser reports its STATE and the DEPTH of its stack before each reduction, and whenever it
   asks for a token. Bison has no hook for a shift, but only a shift deepens the stack between.  */
void steps_note_stack (Steps *steps, int state, gsize depth);
void steps_note_reduction (Steps *steps, int rule, int state, gsize depth, gboolean has_lookahead);
void steps_note_end (Steps *steps, gboolean is_accepted);
