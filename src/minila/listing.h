/* Reading a list of stack instructions, as the compiler prints it or as a person types it.  */
#pragma once

#include "minila/instruction.h"
#include "syntax/parse.h"

extern const Syntax listing_syntax;

typedef struct {
  Parse parse;
  GArray *list; /* Of StackInstruction, or null if there was an error.  */
} Listing;

/* Reads the source of DIAGNOSTICS, and reports its errors there.  */
Listing listing_read (Diagnostics *diagnostics);
void listing_clear (Listing *listing);
