/* Reaches the shapes of railroad diagrams.  */
#pragma once

#include "shim.h"

G_BEGIN_DECLS

/* The track of the first rule of the grammar EBNF, as a regular expression over its boxes' labels.
   A loop is "(F(BF)*)", where F is its way forward and B its way back.  */
char *shim_track (const char *ebnf);

G_END_DECLS
