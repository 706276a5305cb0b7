/* Whether a value fits where it is used.

   Most expressions have a type of their own. Three are loose, and take theirs from their use: an
   exact constant, an array literal, and a conditional whose branches are all one or the other.  */
#pragma once

#include "sema/checker.h"

gboolean fit_is_possible (const Node *value, const Type *type);

/* Gives a loose VALUE the type TYPE. Returns false, and does nothing, if VALUE does not fit.  */
gboolean fit_into (Node *value, const Type *type);

/* The type that VALUE has where nothing asks for another, or null if there is none.  */
const Type *fit_own_type (Checker *checker, const Node *value);

/* Gives VALUE that type, or reports that it has none.  */
const Type *fit_alone (Checker *checker, Node *value);

/* The same for two operands, but a constant or a literal takes the other's type if it can.  */
void fit_side_by_side (Checker *checker, Node *left, Node *right);

/* The error for a VALUE that does not fit TYPE. The rest names its role: "a condition".  */
Diagnostic *fit_report (Checker *checker, const Node *value, const Type *type, const char *format,
                        ...) G_GNUC_PRINTF (4, 5);

/* Fits VALUE into TARGET, which is VARIABLE or one of its elements; or reports it.  */
void fit_assignment (Checker *checker, const Symbol *variable, const Type *target, Node *value);
