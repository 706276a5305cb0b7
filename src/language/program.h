/* A source file on its whole way: scanned, parsed, checked and run.  */
#pragma once

#include "language/language.h"
#include "syntax/parse.h"
#include "vm/world.h"

typedef enum {
  PROGRAM_CHECKED = 0,
  PROGRAM_SYNTAX_ONLY = 1 << 0,
  PROGRAM_RECORDED = 1 << 1,    /* See parse_source.  */
  PROGRAM_TOKENS_ONLY = 1 << 2, /* It is not parsed, and has no tree.  */
} ProgramFlags;

typedef struct {
  const Language *language;
  Source *source;
  Diagnostics *diagnostics; /* In order, and with their hints.  */
  Parse parse;
} Program;

/* Takes over SOURCE. Only a tree with no lexical or syntax error is checked. After a semantic
   error, some of its nodes have no symbol, and have a loose type or the error type.  */
Program *program_new (const Language *language, Source *source, guint error_limit,
                      ProgramFlags flags);
void program_free (Program *program);

static inline gboolean
program_is_valid (const Program *program)
{
  return program->diagnostics->errors == 0;
}

/* Runs a valid, checked program, and returns whether that had no error.  */
gboolean program_run (const Program *program, const World *world);
