/* Exact arithmetic on constants, for a language that has them.  */
#pragma once

#include "sema/checker.h"

/* The type of the literal NODE.  */
const Type *constant_literal (Checker *checker, Node *node);

/* Computes NODE, a binary arithmetic OPERATION or a comparison of two constants.  */
const Type *constant_fold (Checker *checker, Node *node, Operation operation);
