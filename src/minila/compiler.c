#include "minila/compiler.h"

#include "base/stack.h"
#include "sema/symbol.h"

typedef struct {
  const Node *root;
  GArray *list;
  GPtrArray *chain; /* A stack for ast_chain.  */
} Compiler;

/* Returns the instruction's position.  */
static guint
emit (Compiler *compiler, StackInstruction instruction)
{
  return g_array_append_val (compiler->list, instruction)->len - 1;
}

#define EMIT(...) emit (compiler, (StackInstruction){ __VA_ARGS__ })

/* Makes the jump at POSITION lead to whatever comes next.  */
static void
land (Compiler *compiler, guint position)
{
  g_array_index (compiler->list, StackInstruction, position).distance =
      compiler->list->len - position;
}

static StackOpcode
opcode_of (Operation operation)
{
  static const StackOpcode opcodes[] = {
    [OPERATION_ADD] = STACK_ADD,
    [OPERATION_SUBTRACT] = STACK_MINUS,
    [OPERATION_MULTIPLY] = STACK_MULTIPLY,
    [OPERATION_DIVIDE] = STACK_DIVIDE,
    [OPERATION_REMAINDER] = STACK_MOD,
    [OPERATION_LESS] = STACK_LESS_THAN,
    [OPERATION_GREATER] = STACK_GREATER_THAN,
    [OPERATION_EQUAL] = STACK_EQUAL,
    [OPERATION_NOT_EQUAL] = STACK_NOT_EQUAL,
    [OPERATION_AND] = STACK_AND,
    [OPERATION_OR] = STACK_OR,
  };
  return opcodes[operation];
}

/* Above each of these stands the code that it makes. #X is the length of the code for X.  */

/* E1 E2 operator.  */
static void
compile_expression (Compiler *compiler, const Node *node)
{
  guint outer = compiler->chain->len;
  const Node *first = ast_chain (node, compiler->chain);
  if (first->kind == NODE_GROUP)
    compile_expression (compiler, first->children[0]);
  else if (first->kind == NODE_NAME)
    EMIT (STACK_LOAD, first, .variable = first->name);
  else
    EMIT (STACK_PUSH, first, .number = first->number);
  while (compiler->chain->len > outer) {
    const Node *operation = g_ptr_array_steal_index (compiler->chain, compiler->chain->len - 1);
    compile_expression (compiler, operation->children[1]);
    EMIT (opcode_of (operation->symbol->operation), operation);
  }
}

/* E store(X).  */
static void
compile_assignment (Compiler *compiler, const Node *variable, const Node *value)
{
  compile_expression (compiler, value);
  EMIT (STACK_STORE, variable, .variable = variable->name);
}

/* E jumpOnCond(2) jump(?). Returns the position of the jump that is taken if E is 0.  */
static guint
compile_test (Compiler *compiler, const Node *statement)
{
  compile_expression (compiler, statement->children[0]);
  EMIT (STACK_JUMP_ON_COND, statement, .distance = 2);
  return EMIT (STACK_JUMP, statement);
}

static void compile_statement (Compiler *compiler, const Node *node);

/* E jumpOnCond(2) jump(#S1+2) S1 jump(#S2+1) S2.  */
static void
compile_if (Compiler *compiler, const Node *node)
{
  guint to_else = compile_test (compiler, node);
  compile_statement (compiler, node->children[1]);
  guint to_end = EMIT (STACK_JUMP, node);
  land (compiler, to_else);
  compile_statement (compiler, node->children[2]);
  land (compiler, to_end);
}

/* E jumpOnCond(2) jump(#S+2) S bjump(#E+#S+2).  */
static void
compile_while (Compiler *compiler, const Node *node)
{
  guint start = compiler->list->len, to_end = compile_test (compiler, node);
  compile_statement (compiler, node->children[1]);
  EMIT (STACK_BJUMP, node, .distance = compiler->list->len - start);
  land (compiler, to_end);
}

/* E1 store(X) load(X) E2 greaterThan jumpOnCond(#S+6) S load(X) push(1) add store(X) bjump(...). */
static void
compile_for (Compiler *compiler, const Node *node)
{
  static const mp_limb_t limb = 1;
  static const mpz_t one = MPZ_ROINIT_N ((mp_limb_t *) &limb, 1);
  const Node *variable = node->children[0];
  compile_assignment (compiler, variable, node->children[1]);
  guint start = EMIT (STACK_LOAD, variable, .variable = variable->name);
  compile_expression (compiler, node->children[2]);
  EMIT (STACK_GREATER_THAN, node);
  guint to_end = EMIT (STACK_JUMP_ON_COND, node);
  compile_statement (compiler, node->children[3]);
  EMIT (STACK_LOAD, variable, .variable = variable->name);
  EMIT (STACK_PUSH, node, .number = one);
  EMIT (STACK_ADD, node);
  EMIT (STACK_STORE, variable, .variable = variable->name);
  EMIT (STACK_BJUMP, node, .distance = compiler->list->len - start);
  land (compiler, to_end);
}

static void
compile_statement (Compiler *compiler, const Node *node)
{
  switch (node->kind) {
  case NODE_ASSIGN:
    compile_assignment (compiler, node->children[0], node->children[1]);
    break;
  case NODE_IF:
    compile_if (compiler, node);
    break;
  case NODE_WHILE:
    compile_while (compiler, node);
    break;
  case NODE_COUNT:
    compile_for (compiler, node);
    break;
  default: /* NODE_SEQUENCE.  */
    for (guint i = 0; i < node->count; i++)
      compile_statement (compiler, node->children[i]);
  }
}

static void
compile_program (void *data)
{
  Compiler *compiler = data;
  compile_statement (compiler, compiler->root);
  EMIT (STACK_QUIT, compiler->root);
}

GArray *
compiler_translate (const Ast *tree)
{
  Compiler compiler = { tree->root, g_array_new (FALSE, FALSE, sizeof (StackInstruction)),
                        g_ptr_array_new () };
  stack_call (tree->root->height, compile_program, &compiler);
  g_ptr_array_unref (compiler.chain);
  return compiler.list;
}
