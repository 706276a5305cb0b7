/* Adds a language's hints (syntax.h) to the errors that they match.  */
#pragma once

#include "syntax/syntax.h"

void hint_add_all (const Hint *hints, Diagnostics *diagnostics);
