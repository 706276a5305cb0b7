/* The code generator's state, and the parts of its walk, which call each other.  */
#pragma once

#include "vm/code.h"

/* A place to jump to, by its number.  */
typedef guint Label;

/* Where a label is, and the latest of the jumps that wait to learn that (emit.c).  */
typedef struct {
  gint32 position, last_waiting;
} LabelState;

/* A slot holds only objects or only plain values all its life, so temporaries are in two pools. */
typedef struct {
  guint plain, objects;
} Temporaries;

typedef struct {
  const Semantics *semantics;
  Code *code;
  gboolean counts_steps;
  GArray *places;    /* By symbol number: a variable's slot or a function's number, plus 1.  */
  GArray *labels;    /* Of LabelState.  */
  GHashTable *words; /* From a constant to its slot.  */
  Slot no_array;     /* The constant CONSTANT_NO_ARRAY, or 0 until it is needed.  */
  GPtrArray *chain;  /* A stack for walking down chains of operations.  */
  Arena arena;

  /* Of the function being generated.  */
  GArray *plain_pool, *object_pool;
  Temporaries in_use;
  gboolean has_calls;
  gboolean is_reachable; /* Whether the last instruction, or a jump, leads to the next one.  */
} Generator;

/* emit.c: instructions and jumps.  */
void emit (Generator *generator, const Node *origin, Instruction instruction);
#define EMIT(origin, ...) emit (generator, origin, (Instruction){ __VA_ARGS__ })
void emit_move (Generator *generator, const Node *origin, const Type *type, Slot target,
                Slot source);
void emit_step (Generator *generator, const Node *origin);
Label emit_new_label (Generator *generator);
void emit_label (Generator *generator, Label label);
Label emit_loop_start (Generator *generator, const Node *loop); /* For jumps back to here.  */
void emit_jump (Generator *generator, const Node *origin, Opcode opcode, Slot a, Slot b,
                Label label);

/* slot.c. Setting IN_USE back to an earlier value frees the temporaries taken since.  */
Slot slot_of_word (Generator *generator, gint64 word);
Slot slot_of_literal (Generator *generator, const Node *node);
Slot slot_of_default (Generator *generator, const Type *type);
Slot slot_of_variable (Generator *generator, const Symbol *variable);
gboolean slot_has_flag (const Generator *generator, const Symbol *variable);
Slot slot_take_temporary (Generator *generator, const Type *type);
gboolean slot_is_temporary (const Generator *generator, Slot slot);
gint32 *slot_place_of (Generator *generator, const Symbol *symbol);

/* generate.c.  */
gint32 generate_function_number (Generator *generator, const Symbol *function);

/* generate-statement.c.  */
void generate_statement (Generator *generator, const Node *node);

/* Notes that the variable NAME has just been assigned.  */
void generate_assigned (Generator *generator, const Node *name);

/* generate-value.c. A value is in its variable's or constant's own slot, or in a new temporary.
   A kept one is safe from the side effects of any calls that follow, if there are such.  */
Slot generate_value (Generator *generator, const Node *node);
Slot generate_kept_value (Generator *generator, const Node *node, gboolean calls_follow);
void generate_into (Generator *generator, const Node *node, Slot target);

/* generate-operation.c. An origin gives the place and the type of an overflow.  */
void generate_chain (Generator *generator, const Node *node, Slot target);
void generate_arithmetic (Generator *generator, const Node *origin, Operation operation,
                          const Type *type, Instruction operands);
int generate_orderings (Operation comparison);

/* generate-branch.c. These jump to LABEL if the condition's truth is SENSE, or if the ordering of
   LEFT and RIGHT is one of ORDERINGS.  */
void generate_branch (Generator *generator, const Node *condition, gboolean sense, Label label);
void generate_ordered_jump (Generator *generator, const Node *origin, const Type *type,
                            int orderings, Slot left, Slot right, Label label);
gboolean generate_stops_early (const Node *operation);

/* generate-call.c.  */
void generate_call (Generator *generator, const Node *call, Slot target);
void generate_builtin (Generator *generator, const Node *use, Slot target, Slot argument);

/* generate-array.c. A temporary that holds an array lets go of it as soon as it has been used.  */
void generate_array_variable (Generator *generator, const Node *declaration, Slot slot);
void generate_array_literal (Generator *generator, const Node *literal, Slot target);
void generate_load (Generator *generator, const Node *element, Slot target);
void generate_store (Generator *generator, const Node *element, const Node *value);
void generate_array_release (Generator *generator, const Node *value, Slot slot);
