/* What a .y file says and bison's report does not: where each rule stands, the names of tokens
   that have an alias, and whether the parser is GLR. The file's errors are left to bison.  */
#pragma once

#include "source/source.h"

typedef struct {
  GHashTable *names;        /* From an alias, as outline_key gives it, to the token's name.  */
  GHashTable *rules;        /* From a rule's name to its Span.  */
  GHashTable *alternatives; /* From "rule key key ...", with a key for each symbol, to its Span.  */
  GArray *file_directives;  /* Of Span: the directives that name a file to read or to write.  */
  GArray *expectations;     /* Of Span: each %expect and %expect-rr.  */
  gboolean is_glr;
} Outline;

Outline *outline_read (const Source *source);
void outline_free (Outline *outline);

/* One spelling for all the ways to write the symbol SPELLING: its escapes are resolved.  */
char *outline_key (const char *spelling);
