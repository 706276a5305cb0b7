/* The shape of a rule's railroad diagram. It accepts just what the rule does, but repetition is a
   loop here, whether the rule writes it with "*" or by recursion.  */
#pragma once

#include "grammar/grammar.h"
#include "view/track.h"

/* This recurses as deeply as the rule nests.  */
Track *track_of_rule (Arena *arena, const Grammar *grammar, int rule);
