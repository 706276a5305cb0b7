/* What a language tells the shared checker and interpreter: its types, operators and built-ins, and
   its rules for variables.  */
#pragma once

#include "sema/type.h"
#include "syntax/ast.h"

/* The order matters: each group below is tested as a range.  */
typedef enum {
  OPERATION_IDENTITY, /* These three take one operand, and the rest take two.  */
  OPERATION_NEGATE,
  OPERATION_NOT,

  OPERATION_ADD,      /* Of strings: one after the other.  */
  OPERATION_SUBTRACT, /* Of naturals: the distance between them.  */
  OPERATION_MULTIPLY,
  OPERATION_DIVIDE,
  OPERATION_REMAINDER,
  OPERATION_POWER,

  OPERATION_LESS,
  OPERATION_LESS_EQUAL,
  OPERATION_EQUAL,
  OPERATION_NOT_EQUAL,
  OPERATION_GREATER_EQUAL,
  OPERATION_GREATER,

  OPERATION_DIVISIBLE,
  OPERATION_AND,      /* Evaluates both operands. True if neither is 0.  */
  OPERATION_OR,       /* Evaluates both operands. True if either is 1.  */
  OPERATION_AND_THEN, /* These two stop as soon as the answer is known.  */
  OPERATION_OR_ELSE,
} Operation;

static inline gboolean
operation_is_unary (Operation operation)
{
  return operation <= OPERATION_NOT;
}

/* Whether the result has the type of the operands. All other operations give a truth value.  */
static inline gboolean
operation_is_arithmetic (Operation operation)
{
  return operation <= OPERATION_POWER && operation != OPERATION_NOT;
}

static inline gboolean
operation_is_comparison (Operation operation)
{
  return OPERATION_LESS <= operation && operation <= OPERATION_GREATER;
}

/* For each of TYPES, an operator whose operands all have that type. Arithmetic gives that type
   again, and everything else the language's truth type.  */
typedef struct {
  const char *spelling;
  Operation operation;
  const Type *const *types;
} Operator;

/* A routine written in C (vm/native.h). It returns false after an error that ends the run.  */
typedef struct NativeCall NativeCall;
typedef gboolean (*Native) (NativeCall *call);

/* A routine of the standard environment. One whose name is a symbol is a unary operator.  */
typedef struct {
  const char *name;
  const Type *parameter; /* Null if it has none.  */
  const Type *result;    /* Null if it has none.  */
  Native native;
  gboolean sets_parameter; /* Then it takes a variable, and stores there what NATIVE returns.  */
} Builtin;

typedef struct {
  const char *name;
  const Type *type;
  guint value;
} StandardConstant;

typedef enum {
  VARIABLES_START_AT_ZERO, /* Or as false, or empty.  */
  VARIABLES_START_UNSET,   /* Reading one before it is assigned is a run-time error.  */
  VARIABLES_UNDECLARED,    /* The same, and a variable needs no declaration.  */
} VariableRule;

/* Each list ends with an entry of zeros. One that would be empty may be null.  */
typedef struct {
  const Type *const *types;       /* Those that a program can name.  */
  const Type *truth;              /* Of conditions, where anything but 0 is true.  */
  const Type *integer;            /* Of integer literals, and of variables that state no type.  */
  const Type *character, *string; /* Of their literals.  */

  /* If there are any, literals are exact constants, and one that needs a type takes the first of
     these that holds it.  */
  const Type *const *constant_defaults;

  const StandardConstant *constants;
  const Operator *operators;
  const Builtin *builtins;
  VariableRule variables;

  const char *routine_word;     /* For messages: "procedure". If null, it is "routine".  */
  const char *declaration_form; /* For messages: "var NAME : TYPE".  */

  /* If not null, it sees every operation, and may warn about it.  */
  void (*inspect) (const Node *operation, Diagnostics *diagnostics);
} Semantics;
