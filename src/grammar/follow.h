/* An alternative may forbid some terminals to come next, as a parser that shifts them there does.
   This builds such bans into the grammar, so that no tree breaks one.  */
#pragma once

#include "grammar/cfg.h"

/* Frees CFG, and returns the grammar of its trees that keep each ban on one of TOKENS. Bans on
   other terminals stay on their alternatives. Returns null if that grammar is too large.  */
Cfg *follow_enforce (Cfg *cfg, const Bits *tokens);
