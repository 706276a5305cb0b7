/* The two grammars of a built-in language: its amended specification, and the parser that was
   transcribed from it.  */
#pragma once

#include "grammar/alphabet.h"
#include "language/language.h"

enum {
  SIDE_SPECIFICATION,
  SIDE_PARSER
};

typedef struct {
  const Language *language;
  Grammar *specification, *parser;

  /* Of the two, in that order, with twin tokens as one letter. Null if the specification has an
     error, which its diagnostics tell.  */
  Alphabet *alphabet;
} Transcript;

Transcript *transcript_load (const Language *language);
void transcript_free (Transcript *transcript);

/* The letter of a TOKEN of the real scanner.  */
int transcript_letter (const Transcript *transcript, int token);

/* The scanner's token for LETTER, or TOKEN_INVALID if only the specification has it.  */
int transcript_token (const Transcript *transcript, int letter);
