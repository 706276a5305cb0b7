/* Railroad diagrams in SVG. Their looks are in page/railroad.css.  */
#pragma once

#include "grammar/grammar.h"

/* Appends an <svg> element with the diagram of RULE. Each name in it links to its rule's anchor. */
void railroad_append (GString *out, const Grammar *grammar, int rule);

/* Appends the id that an element must have to be the anchor of RULE.  */
void railroad_append_anchor (GString *out, const Grammar *grammar, int rule);

/* A whole SVG file with the diagrams of all rules, each under its name.  */
GString *railroad_file (const Grammar *grammar);
