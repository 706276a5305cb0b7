/* What a name stands for. The checker gives one of these to every node that has a name.  */
#pragma once

#include "sema/semantics.h"

typedef enum {
  SYMBOL_UNDECLARED, /* Remembers that a name has been reported.  */
  SYMBOL_TYPE,
  SYMBOL_CONSTANT,
  SYMBOL_VARIABLE,
  SYMBOL_FUNCTION, /* This and the next two are routines, and share one overload resolution.  */
  SYMBOL_BUILTIN,
  SYMBOL_OPERATOR,
} SymbolKind;

typedef struct Symbol Symbol;
struct Symbol {
  SymbolKind kind;
  guint32 number;    /* From 0, with no gaps.  */
  guint32 depth;     /* Of its scope. The standard environment is at 0.  */
  guint32 block_end; /* The offset where the branch or loop body that declares it ends, or 0.  */
  unsigned is_parameter : 1;
  unsigned may_be_skipped : 1; /* It is used where its declaration may never have run.  */
  unsigned is_captured : 1;    /* A function other than its owner assigns it.  */
  unsigned may_be_unset : 1;   /* Where it is read.  */
  unsigned is_open : 1;        /* A function whose body is being checked.  */
  unsigned is_recursive : 1;   /* A function that is called from within its own body.  */
  const Name *name;
  const Type *type;        /* Of a routine: its result.  */
  const Node *declaration; /* Null if it has none in the program.  */
  Symbol *hidden;          /* What the name meant before.  */
  const Symbol *owner;     /* The function that it is declared in, or null.  */
  union {
    mpz_srcptr value; /* Of a constant, if the checker knows it.  */
    const Node *loop; /* Of a variable: the loop that it controls, while that is being checked.  */
    struct {
      const Type *const *parameters;
      guint32 parameter_count;
      Operation operation;
      const Builtin *builtin;
    };
  };
};

static inline gboolean
symbol_is_routine (const Symbol *symbol)
{
  return symbol->kind >= SYMBOL_FUNCTION;
}

static inline gboolean
symbol_sets_parameter (const Symbol *routine)
{
  return routine->kind == SYMBOL_BUILTIN && routine->builtin->sets_parameter;
}
