/* Pages with a railroad diagram for each rule of a grammar. They have no scripts.  */
#pragma once

#include "view/concordance.h"

/* Each diagram under its rule, and with links to the rules that use it.  */
GString *grammar_page_of_diagrams (const Grammar *grammar, const char *title);

/* Each diagram under the specification's rule and the parser's, side by side.  */
GString *grammar_page_of_concordance (const Concordance *concordance);
