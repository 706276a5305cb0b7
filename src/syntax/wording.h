/* A syntax error in the reader's words: what was found, what could stand there, which bracket is
   still open, and the fix.  */
#pragma once

#include "syntax/repair.h"

/* A token that cannot come next, and the parser that says so.  */
typedef struct {
  Probe *probe;
  const Tokens *tokens;
  guint index;
  Diagnostics *diagnostics;
} SyntaxError;

/* Sets the elements of EXPECTED, one for each kind of token, that PROBE can take next.  */
void wording_add_expected (Probe *probe, gboolean *expected);

Diagnostic *wording_report (const SyntaxError *error, const gboolean *expected);

/* Adds to DIAGNOSTIC the notes that follow from EDIT.  */
void wording_add_notes (Diagnostic *diagnostic, const SyntaxError *error, const Edit *edit);
