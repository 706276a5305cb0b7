/* Judging one case of "quintet test", on Quintet itself or on another implementation.  */
#pragma once

#include "language/program.h"

typedef struct {
  const Language *language; /* Null unless it is forced.  */
  const char *command;      /* Of the other implementation, or null.  */
  gboolean is_syntax_only;
  Limits limits;
  double seconds;
} Judge;

typedef enum {
  VERDICT_PASSED,
  VERDICT_FAILED,
  VERDICT_SKIPPED
} CaseVerdict;

/* Appends to REASON why the case did not pass: one line, and perhaps details below it.  */
CaseVerdict judge_case (const Judge *judge, const char *path, GString *reason);
