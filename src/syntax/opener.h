/* Finding the bracket or block that a syntax error leaves open.  */
#pragma once

#include "syntax/probe.h"

/* The first of the language's brackets that has OPENER or CLOSER, or null.  */
const Bracket *opener_bracket_with (const Syntax *syntax, int opener, int closer);

/* The innermost bracket that is open in PROBE, and its TOKEN; or null.  */
const Bracket *opener_innermost (const Probe *probe, guint *token);

/* A block that lacks its closer takes that of the block around it, so the error shows only at the
   outermost one. Indentation tells the culprit. Returns the first opener between the tokens FROM
   and TO that is closed by a CLOSER further left than its own line, or FROM if there is none.  */
guint opener_misindented (const Syntax *syntax, const Tokens *tokens, const Source *source,
                          guint from, guint to, int closer);
