/* From the rules of an .ebnf file to a plain grammar: each group, option and repetition becomes a
   helper symbol. EOF is left as terminal 0.  */
#pragma once

#include "grammar/alphabet.h"
#include "grammar/cfg.h"

/* The grammar over the letters of ALPHABET, in which GRAMMAR is the side numbered SIDE.  */
Cfg *lower_to_letters (const Grammar *grammar, const Alphabet *alphabet, int side);

/* The lexical RULE as a grammar whose terminals are ASCII characters.  */
Cfg *lower_to_characters (const Grammar *grammar, int rule);
