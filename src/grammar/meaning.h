/* The sentences that a grammar file stands for, as a plain grammar over a shared alphabet: those
   that an .ebnf file's rules derive, or those that a .y file's parser accepts.  */
#pragma once

#include "grammar/alphabet.h"
#include "grammar/automaton.h"

typedef struct {
  const Grammar *grammar;
  Cfg *cfg;
  Conflicts conflicts;

  /* For each letter, bison's number of its token, or -1. Null unless that tells how to feed the
     parser's tables: not for an .ebnf file, nor if a letter is several tokens or a whole rule.  */
  int *tokens;
} Meaning;

/* Of the GRAMMAR that is ALPHABET's side numbered SIDE. It fails only if that is too large.  */
Meaning *meaning_new (const Grammar *grammar, const Alphabet *alphabet, int side, GError **error);

/* Of a lexical RULE, with characters for letters.  */
Meaning *meaning_of_lexical_rule (const Grammar *grammar, int rule, GError **error);

void meaning_free (Meaning *meaning);

/* SENTENCE in bison's numbers, or null if the meaning has no TOKENS or one is missing.  */
GArray *meaning_tokens (const Meaning *meaning, const GArray *sentence);

/* Whether SENTENCE is one of them. Where it can, it asks the parser's own tables.  */
gboolean meaning_has (const Meaning *meaning, const GArray *sentence);

/* Sets ERROR to say that GRAMMAR is too large.  */
void meaning_refuse_size (const Grammar *grammar, GError **error);
