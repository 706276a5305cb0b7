/* What "grammar check" and "grammar compare" share: the budget, and telling of a comparison.  */
#pragma once

#include "cli/command.h"
#include "grammar/pair.h"
#include "view/pen.h"

#include <jansson.h>

extern const Option option_budget;

/* The steps that --budget gives.  */
guint64 verdict_steps (const Invocation *invocation);

/* Compares by --budget, and shows a long search's progress on a terminal. Null after a complaint.
 */
Pair *verdict_compare (const Invocation *invocation, const Grammar *a, const Grammar *b,
                       const Alphabet *alphabet);

Status verdict_status (Verdict verdict);

/* These write lines that begin at column MARGIN.  */
void verdict_write_terminals (Pen *pen, guint margin, const Pair *pair);
void verdict_write_conflicts (Pen *pen, guint margin, const Pair *pair);
void verdict_write_findings (Pen *pen, guint margin, const Pair *pair);

/* Writes one line, which begins at column MARGIN.  */
void verdict_write_line (Pen *pen, guint margin, Ink ink, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

json_t *verdict_json (const Pair *pair);

/* What a conflict took away, for a BLAME that has a production. OTHER is the side that lost it.  */
char *verdict_conflict_words (const Meaning *other, const Blame *blame);
