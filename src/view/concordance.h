/* A language's specification beside its parser and scanner: for each rule, the passages of the real
   files that belong together, and how they differ.  */
#pragma once

#include "grammar/counterpart.h"

/* Whole lines of a file.  */
typedef struct {
  const Source *source;
  guint first_line, last_line;
  char *caption; /* Null if it goes with the passage before.  */
} Passage;

typedef struct {
  int rule; /* Of the specification. NO_RULE for the patterns that stand for none.  */
  const char *title;
  Likeness likeness;
  GPtrArray *remarks; /* Sentences: how it was rewritten, and why it was amended.  */
  GArray *sides[2];   /* Of Passage, by SIDE_SPECIFICATION and SIDE_PARSER.  */
} Section;

typedef struct {
  Transcript *transcript;
  Source *scanner;
  GPtrArray *sections;
} Concordance;

Concordance *concordance_new (const Language *language);
void concordance_free (Concordance *concordance);

/* Keeps only the rule NAME, or for a helper of the parser the rules that it serves. Returns false,
   and keeps all, if there is no such rule.  */
gboolean concordance_narrow (Concordance *concordance, const char *name);

/* "same", "rewritten", "amended" or "lexical".  */
const char *concordance_mark (Likeness likeness);

/* A sentence that counts the rules of each mark.  */
char *concordance_summary (const Concordance *concordance);
