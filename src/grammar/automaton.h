/* The sentences that a generated parser accepts, as a plain grammar. Its terminals are bison's
   symbol numbers, and it has no alternative that needs the error token.  */
#pragma once

#include "grammar/cfg.h"
#include "grammar/report.h"

typedef enum {
  CONFLICTS_NONE,
  CONFLICTS_HARMLESS,     /* Their resolutions only choose among trees: see rotation.h.  */
  CONFLICTS_WRITTEN_BACK, /* They may lose sentences, so the automaton itself is the grammar.  */
} Conflicts;

/* What the rules derive.  */
Cfg *automaton_rules (const Report *report);

/* What the parser accepts, or null if that grammar is too large. Sets CONFLICTS.  */
Cfg *automaton_language (const Report *report, Conflicts *conflicts);
