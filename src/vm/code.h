/* A compiled program: typed three-address instructions over one array of slots.

   Every variable, temporary and constant has one fixed slot, so any instruction can reach any of
   them, an outer procedure's variables included. Recursion works because a call of a function that
   may be running already first saves that function's slots, and its return puts them back.  */
#pragma once

#include "sema/symbol.h"

typedef enum {
#define INSTRUCTION(name, ...) OP_##name,
#include "vm/instructions.def"
#undef INSTRUCTION
} Opcode;

/* Constants have the negative slots.  */
typedef gint32 Slot;

typedef struct {
  Opcode opcode;
  gint32 a, b, c, d; /* A jump is in d, and counts instructions from this one.  */
} Instruction;

/* The orderings that make a comparison true, as a set.  */
enum {
  IS_LESS = 1,
  IS_EQUAL = 2,
  IS_GREATER = 4,
  IS_AT_MOST = IS_LESS | IS_EQUAL,
  IS_AT_LEAST = IS_GREATER | IS_EQUAL,
  IS_UNEQUAL = IS_LESS | IS_GREATER,
  ANY_ORDERING = IS_LESS | IS_EQUAL | IS_GREATER
};

typedef struct {
  const Symbol *symbol; /* Null for the main program.  */
  guint32 start;        /* Its instructions run from here to the next function's start.  */
  guint32 entry;
  Slot first_slot; /* Its parameters come first.  */
  guint32 parameter_count;
  gboolean is_in_recursion; /* Whether it, or a function around it, is recursive.  */
  guint32 saved_count;      /* Of its slots: all if it can be re-entered, or else none.  */
} Function;

typedef enum {
  CONSTANT_WORD,
  CONSTANT_LITERAL,
  CONSTANT_NO_ARRAY
} ConstantKind;

typedef struct {
  ConstantKind kind;
  gint64 word;
  const Node *literal; /* A string, or a natural too large for a word.  */
} Constant;

typedef struct {
  const Symbol *variable; /* Null for a temporary.  */
  gboolean is_flag; /* It only tells whether VARIABLE is set. The value is in the slot before.  */
} SlotUse;

/* It refers to its tree, which must outlive it.  */
typedef struct {
  GArray *instructions;
  GPtrArray *origins; /* For each instruction, the Node that it comes from.  */
  GArray *functions;  /* The main program is the first.  */
  GArray *slots;      /* Of SlotUse.  */
  GArray *constants;  /* For the slots -1, -2 and so on.  */
  GArray *arguments;  /* Of Slot: the lists that calls refer to.  */
  GPtrArray *builtins;
} Code;

/* By opcode: the first two columns of instructions.def.  */
typedef struct {
  const char *name;
  char operands[5];
} InstructionForm;

extern const InstructionForm code_forms[];

Code *code_new (void);
void code_free (Code *code);

static inline Instruction *
code_instruction (const Code *code, guint index)
{
  return &g_array_index (code->instructions, Instruction, index);
}

static inline Function *
code_function (const Code *code, guint index)
{
  return &g_array_index (code->functions, Function, index);
}

static inline const Constant *
code_constant (const Code *code, Slot slot)
{
  return &g_array_index (code->constants, Constant, -1 - slot);
}

/* Whether a value of TYPE may be an object on the heap.  */
static inline gboolean
code_is_object (const Type *type)
{
  return type->kind == TYPE_STRING || type->kind == TYPE_NATURAL || type->kind == TYPE_ARRAY;
}
