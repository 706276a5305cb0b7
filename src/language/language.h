/* A language's descriptor, and the registry of them all.  */
#pragma once

#include "base/output.h"
#include "sema/semantics.h"

#define EXTENSIONS(...) ((const char *const[]){ __VA_ARGS__, NULL })

typedef struct {
  const char *name;              /* For --lang, and of its folder in grammars/.  */
  const char *const *extensions; /* With their dots, the usual one first.  */
  const Syntax *syntax;
  const Semantics *semantics;

  /* Null unless a run's result is its variables (vm/run.h). BINDINGS is null after an error.  */
  void (*print_result) (Output *out, const GArray *bindings);

  /* Null unless its specification has a compiler too. It gives a list of minila/instruction.h.  */
  GArray *(*compile) (const Ast *tree);
} Language;

/* Null-terminated.  */
extern const Language *const languages[];

/* These ignore letter case, and return null if there is no such language.  */
const Language *language_named (const char *name);
const Language *language_of_path (const char *path);

/* The languages that parse SOURCE without an error.  */
GPtrArray *language_candidates (const Source *source);

/* Their names as prose, or those of all languages if CHOICES is null.  */
char *language_names (const GPtrArray *choices, const char *conjunction);
