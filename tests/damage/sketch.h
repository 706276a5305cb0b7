/* A grammar as rows of words, easy to damage at random and to print in either notation. The
   property test and the benchmark of "grammar compare" share it.  */
#pragma once

#include "grammar/grammar.h"

typedef struct {
  GPtrArray
      *alternatives;  /* Each is a GPtrArray of words: its rule's name, and then its right side.  */
  GPtrArray *levels;  /* The same for each precedence: "%left", and then its tokens.  */
  GPtrArray *symbols; /* The names and terminals that it uses, for damage to draw on.  */
  GString *declarations; /* For bison.  */
  GStringChunk *words;
} Sketch;

Sketch *sketch_of (const Grammar *grammar);

/* A few rules over a few terminals: for bison with precedences and conflicts, or else with groups,
   options and repetitions.  */
Sketch *sketch_at_random (GRand *random, gboolean is_for_bison);

void sketch_free (Sketch *sketch);

/* Drops, adds, changes or swaps a symbol or an alternative, or changes a precedence.  */
void sketch_damage (Sketch *sketch, GRand *random);

/* Gives every rule a new name.  */
void sketch_rename (Sketch *sketch);

/* Only a sketch for bison can be read in both notations; as EBNF it is its bare rules. Returns null
   if damage has left it malformed.  */
Grammar *sketch_read (const Sketch *sketch, gboolean as_bison);
