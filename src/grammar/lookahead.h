/* A check on bison: does each state reduce before every token that can follow there? Given a
   useless rule, bison 3.8 can leave some out of a canonical LR automaton.  */
#pragma once

#include "grammar/cfg.h"
#include "grammar/table.h"

/* For each state, a GArray of Loss: those of table_losses, and the reductions that it lacks with no
   conflict to blame. RULES are automaton_rules.  */
GPtrArray *lookahead_losses (const Report *report, const Cfg *rules);
