/* The instructions of the stack machine in Minila's lecture note.  */
#pragma once

#include "syntax/ast.h"

typedef enum {
  STACK_PUSH,
  STACK_LOAD,
  STACK_STORE,
  STACK_ADD,
  STACK_MINUS,
  STACK_MULTIPLY,
  STACK_DIVIDE,
  STACK_MOD,
  STACK_LESS_THAN,
  STACK_GREATER_THAN,
  STACK_EQUAL,
  STACK_NOT_EQUAL,
  STACK_AND,
  STACK_OR,
  STACK_JUMP,
  STACK_BJUMP,
  STACK_JUMP_ON_COND,
  STACK_QUIT,
} StackOpcode;

/* It refers to a tree, which must outlive it.  */
typedef struct {
  StackOpcode opcode;
  const Node *origin;
  union {
    mpz_srcptr number;
    const Name *variable;
    guint distance; /* Of a jump, counted from the jump itself.  */
  };
} StackInstruction;

const char *instruction_name (StackOpcode opcode);

/* Such as "load(v(0))".  */
void instruction_append (GString *text, const StackInstruction *instruction);

/* A whole list as the note prints it, on one line.  */
GString *instruction_list_text (const GArray *list);
