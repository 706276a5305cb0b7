/* The cases of "quintet test": finding them, and reading what each expects.  */
#pragma once

#include "source/diagnostic.h"

typedef struct {
  guint line;
  DiagnosticKind kind;
} CaseError;

/* Each of these is null if the case has no such file.  */
typedef struct {
  char *input_path;
  GString *input, *output, *listing;
  GArray *errors; /* Of CaseError.  */
} Case;

/* Adds to PATHS each program at or under PATH, in order of their names.  */
gboolean case_find_all (const char *path, GPtrArray *paths, GError **error);

/* Reads the files beside the program PATH. EXPECTED needs clearing even if that fails.  */
gboolean case_read (const char *path, Case *expected, GError **error);
void case_clear (Case *expected);

/* Drops all but what a parser alone decides.  */
void case_keep_syntax (Case *expected);
