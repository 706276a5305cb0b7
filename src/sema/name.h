/* From the use of a name to its symbol, and the errors when there is none or the wrong kind.  */
#pragma once

#include "sema/checker.h"

typedef enum {
  USE_TYPE,
  USE_VALUE,
  USE_TARGET,
  USE_ROUTINE
} Use;

/* The symbol of NODE's name, which it also stores in NODE; or null after an error. For a target,
   VALUE may be what is assigned, so that the error can show a declaration to write.  */
Symbol *name_resolve (Checker *checker, Node *node, Use use, const Node *value);
