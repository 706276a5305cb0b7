/* The one tree that all languages share. Everything lives in the tree's arena, so a failed parse
   leaks nothing.  */
#pragma once

#include "syntax/steps.h"
#include "syntax/tokens.h"

#include <gmp.h>

/* Each kind with its children. One in brackets may be null.  */
typedef enum {
  NODE_SEQUENCE, /* item...  */
  NODE_SCOPE,    /* item...  */
  NODE_VARIABLE, /* [type] [initialiser]  */
  NODE_CONSTANT, /* value  */
  NODE_FUNCTION, /* [parameters] [result type] body  */
  NODE_TYPE,     /* size...  */

  NODE_ASSIGN, /* target value  */
  NODE_IF,     /* (condition body)... and perhaps one more body, for "else"  */
  NODE_WHILE,  /* condition body  */
  NODE_LOOP,   /* first-body condition second-body  */
  NODE_FOR,    /* [start] [condition] [step] body  */
  NODE_RANGE,  /* variable low high body: the bounds are fixed, and the variable is read-only  */
  NODE_COUNT,  /* variable low high body: HIGH is evaluated before each round  */
  NODE_RETURN, /* [value]  */

  NODE_INTEGER, /* This and all below are expressions. A call may also be a statement.  */
  NODE_CHARACTER,
  NODE_BOOLEAN,
  NODE_STRING,
  NODE_NAME,
  NODE_REFERENCE,   /* name: a variable passed to be set  */
  NODE_INDEX,       /* name index...  */
  NODE_CALL,        /* argument...  */
  NODE_OPERATION,   /* one operand or two  */
  NODE_CONDITIONAL, /* value condition other-value  */
  NODE_ARRAY,       /* element...  */
  NODE_GROUP,       /* expression  */
} NodeKind;

/* A piece of text, such as an identifier. A tree has one Name for each spelling.  */
typedef struct {
  const char *text;
  guint32 length;
  guint32 number; /* From 0, with no gaps.  */
} Name;

typedef struct Node Node;
struct Node {
  unsigned kind : 7;
  unsigned has_call : 1;     /* Whether evaluating it calls a function of the program.  */
  unsigned may_be_unset : 1; /* Of a name: whether its variable may have no value before this.  */
  unsigned height : 23; /* Levels below it. A chain of first operands is one: see ast_chain.  */
  guint32 count;
  Node **children;
  Span span;
  Span place;        /* Where an error about it stands: its name or operator, or else all of it.  */
  const Name *name;  /* Also an operator, or the bytes of a string literal.  */
  mpz_srcptr number; /* Of a literal, or of any expression that the checker could compute.  */

  /* The checker fills in these, and the two flags above.  */
  const struct Type *type;
  struct Symbol *symbol;
};

struct Ast {
  const Source *source;
  const Tokens *tokens;
  Steps *steps; /* Null unless the parser's steps are being recorded.  */
  Node *root;
  GHashTable *names;
  Arena arena;
  mpz_t scratch; /* Where a number is worked out, before ast_keep_number.  */
};

Ast *ast_new (const Source *source, const Tokens *tokens);
void ast_free (Ast *tree);

const Name *ast_intern (Ast *tree, const char *text, gsize length);

/* A copy of NUMBER that lives as long as TREE.  */
mpz_srcptr ast_keep_number (Ast *tree, mpz_srcptr number);

/* "a + b + c + ..." leans left, and may be a million deep. So that no walk recurses down it, this
   pushes NODE and each first operand that is an operation too, and returns the one that is not. */
Node *ast_chain (const Node *node, GPtrArray *operations);

/* NODE without the parentheses around it.  */
Node *ast_ungrouped (const Node *node);

/* Whether NAME occurs anywhere in the expression NODE.  */
gboolean ast_mentions (const Node *node, const Name *name);

const char *ast_kind_name (NodeKind kind);
