/* The left-corner transform: the same sentences, from a grammar that can be read from the top down.
 */
#pragma once

#include "grammar/cfg.h"

/* CFG without left recursion, or null if that is too large. A symbol that may be empty is a helper
   with two alternatives: nothing, and a symbol for all its other sentences.  */
Cfg *corner_transform (const Cfg *cfg);
