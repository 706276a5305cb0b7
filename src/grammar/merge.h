/* Shrinking a grammar in which one rule has many copies, most of them alike.  */
#pragma once

#include "grammar/cfg.h"

/* Frees CFG, and returns it with one symbol for all copies of a rule that cannot be told apart.  */
Cfg *merge_alike (Cfg *cfg);
