/* What a generated parser does in each state, after its conflicts were resolved.  */
#pragma once

#include "grammar/report.h"

typedef enum {
  LOST_BY_DEFAULT, /* No precedence applied: a shift wins, or else the earlier rule.  */
  LOST_BY_PRECEDENCE,
  LOST_BY_NONASSOC,
  LOST_BY_BISON, /* With no conflict: see lookahead.h.  */
} LossCause;

enum {
  TABLE_SHIFT = -1, /* An action is one of these, or the number of a production.  */
  TABLE_ERROR = -2,
};

/* An action that the rules call for and the parser does not take.  */
typedef struct {
  int token, action;
  LossCause cause;
} Loss;

/* Of Loss. A GLR parser takes all actions of a conflict that precedence leaves open.  */
GArray *table_losses (const Report *report, int state);

/* The action in STATE before TOKEN. A GLR parser may take others too.  */
int table_action (const Report *report, int state, int token);

/* Runs the parser, which is not GLR, on TOKENS: bison's symbol numbers. Recovery from an error is
   no acceptance, and neither is going on for ever.  */
gboolean table_accepts (const Report *report, const GArray *tokens);
