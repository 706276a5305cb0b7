/* From a GRAMMAR operand, which is a .y file, an .ebnf file or a language's name, to a grammar.
   A file that has a language's name is written ./NAME.  */
#pragma once

#include "cli/command.h"
#include "grammar/transcript.h"

extern const Option option_start;

/* Loads each of the invocation's first COUNT operands: for a language, its amended specification.
   It applies --start and reports all errors and warnings. On failure GRAMMARS are null.  */
Status grammar_load_operands (const Invocation *invocation, Grammar **grammars, guint count);

/* Reports what has no certain meaning outside the SKIPPED rules. Returns whether all is clear.  */
gboolean grammar_load_require_clear (const Invocation *invocation, Grammar *grammar,
                                     const gboolean *skipped);

/* Both grammars of LANGUAGE. Null, after a report, if its spec.ebnf has an error.  */
Transcript *grammar_load_transcript (const Invocation *invocation, const Language *language);
