/* Pairing the terminals of two grammars, so that both spell their sentences in the same letters. */
#pragma once

#include "grammar/grammar.h"

enum {
  LETTER_END = 0, /* The end of the input.  */
  NO_LETTER = -1,
};

typedef struct {
  const char *label;    /* Its text, or else its name; as <name> if that is another's text.  */
  gboolean is_text;     /* Whether the label is a text.  */
  gboolean is_used[2];  /* By a rule that each grammar's start leads to.  */
  gboolean is_known[2]; /* Used, or only declared.  */
} Letter;

/* The letters of one grammar. Each array has NO_LETTER for what no sentence can hold.  */
typedef struct {
  int *of_terminal;
  int *of_rule;         /* Only a skipped rule has one.  */
  gboolean *is_skipped; /* For each rule: whether it is lexical, and so counts as one terminal.  */
} Lettering;

typedef struct {
  GPtrArray *letters;
  Lettering sides[2];
  Arena arena;
} Alphabet;

/* B may be null. ASSUMPTIONS is null, or a null-terminated list of "NAME=TEXT". It fails only if
   one of those is malformed or names no token.  */
Alphabet *alphabet_new (const Grammar *a, const Grammar *b, char *const *assumptions,
                        GError **error);
void alphabet_free (Alphabet *alphabet);

static inline Letter *
alphabet_letter (const Alphabet *alphabet, int letter)
{
  return alphabet->letters->pdata[letter];
}

/* Whether SIDE uses LETTER, and the other grammar has no such terminal.  */
static inline gboolean
alphabet_is_unpaired (const Alphabet *alphabet, int letter, int side)
{
  return alphabet_letter (alphabet, letter)->is_used[side]
         && !alphabet_letter (alphabet, letter)->is_known[!side];
}

/* Appends the labels of the letters of SENTENCE from FROM up to TO, with spaces between.  */
void alphabet_append (GString *out, const Alphabet *alphabet, const GArray *sentence, guint from,
                      guint to);
