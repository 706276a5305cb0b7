/* The one overload resolution, for operators, built-ins and the program's own functions.  */
#pragma once

#include "sema/checker.h"

/* Chooses among INNERMOST and the routines that it hides. USE is a call or an operation, whose
   children are checked. They get their types, and USE its symbol. Returns the result's type.  */
const Type *overload_resolve (Checker *checker, Node *use, Symbol *innermost);

gboolean overload_same_parameters (const Symbol *a, const Symbol *b);

/* The next routine that a call of ROUTINE's name could mean, or null.  */
static inline Symbol *
overload_next (const Symbol *routine)
{
  return routine->hidden && symbol_is_routine (routine->hidden) ? routine->hidden : NULL;
}

/* overload-report.c: the errors of a USE that no routine suits, or more than one.  */
void overload_report_none (Checker *checker, const Node *use, const Symbol *innermost);
void overload_report_ambiguity (Checker *checker, const Node *use, const Symbol *one,
                                const Symbol *other);
