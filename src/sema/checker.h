/* The checker's state, and the parts of its walk, which call each other.  */
#pragma once

#include "sema/scope.h"

typedef struct {
  const Semantics *semantics;
  Ast *tree;
  Diagnostics *diagnostics;
  Scopes scopes;
  Symbol *function;  /* Whose body this is, or null.  */
  guint32 block_end; /* Of the innermost branch or loop body in this scope, or 0.  */
  GPtrArray *chain;  /* A stack for ast_chain.  */
  GPtrArray *array_types;
  GHashTable *declarations; /* From a Name to its first declaration. Made for the first error.  */
} Checker;

/* check.c. The note is left out for a symbol that the program did not declare.  */
Diagnostic *checker_error (Checker *checker, Span span, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void checker_note_declaration (Diagnostic *error, const Symbol *symbol);
const char *checker_routine_word (const Checker *checker);

/* The one Type for such arrays. ELEMENT is null for a loose literal (fit.h).  */
const Type *checker_array_type (Checker *checker, const Type *element, guint rank);

/* A new scope lies in no branch of its own. Opening gives the block_end that closing puts back.  */
guint32 checker_open_scope (Checker *checker);
void checker_close_scope (Checker *checker, guint32 outer_block_end);

/* statement.c. Returns whether every way through STATEMENT ends in a "return".  */
gboolean check_statement (Checker *checker, Node *statement);

/* The same for the children of NODE, in the scope that is open.  */
gboolean check_sequence (Checker *checker, const Node *node);

/* declaration.c.  */
void check_variable (Checker *checker, Node *node);
void check_constant (Checker *checker, Node *node);
void check_function (Checker *checker, Node *node);

/* expression.c. The type of an expression may still be loose (fit.h).  */
const Type *check_expression (Checker *checker, Node *node);
void check_condition (Checker *checker, Node *node);
const Type *check_call (Checker *checker, Node *node);

/* A variable or an element that is about to be set, to VALUE if that is not null.  */
const Type *check_target (Checker *checker, Node *node, const Node *value);

/* An index or a size, which ROLE names.  */
gboolean check_integer (Checker *checker, Node *node, const char *role);

/* array.c.  */
const Type *check_element (Checker *checker, Node *node);
const Type *check_array_literal (Checker *checker, Node *node);
void check_sizes (Checker *checker, Node *type);

/* Reports VALUE if it is sure to have other sizes than the variable TARGET.  */
void check_same_sizes (Checker *checker, const Symbol *target, const Node *value);
