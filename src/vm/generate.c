#include "vm/generate.h"

#include "base/stack.h"
#include "vm/generator.h"

typedef struct {
  Generator generator;
  const Node *root;
} Job;

/* A function is seen only from its own header on. So it can be entered again while it runs only
   through a call of itself, or of a function around it, from within that one's body.  */
static gboolean
is_in_recursion (Generator *generator, const Symbol *function)
{
  return function->is_recursive
         || (function->owner
             && code_function (generator->code,
                               generate_function_number (generator, function->owner))
                    ->is_in_recursion);
}

gint32
generate_function_number (Generator *generator, const Symbol *function)
{
  if (*slot_place_of (generator, function) == 0) {
    Function added = { function, .parameter_count = function->parameter_count,
                       .is_in_recursion = is_in_recursion (generator, function) };
    g_array_append_val (generator->code->functions, added);
    *slot_place_of (generator, function) = (gint32) generator->code->functions->len;
  }
  return *slot_place_of (generator, function) - 1;
}

/* The slots of FUNCTION, which are the newest, that hold objects.  */
static GArray *
object_slots (const Generator *generator, const Function *function)
{
  GArray *slots = g_array_copy (generator->object_pool);
  for (Slot slot = function->first_slot; slot < (Slot) generator->code->slots->len; slot++) {
    const SlotUse *use = &g_array_index (generator->code->slots, SlotUse, slot);
    if (use->variable && !use->is_flag && code_is_object (use->variable->type))
      g_array_append_val (slots, slot);
  }
  return slots;
}

/* Sends every RETURN of FUNCTION through one exit that first releases OBJECTS.  */
static void
add_epilogue (Generator *generator, const Function *function, const GArray *objects)
{
  const Node *origin = function->symbol->declaration;
  Slot result = slot_take_temporary (generator, &type_none);
  guint epilogue = generator->code->instructions->len;
  for (guint i = function->start; i < epilogue; i++) {
    Instruction *instruction = code_instruction (generator->code, i);
    if (instruction->opcode == OP_RETURN)
      *instruction =
          (Instruction){ OP_MOVE_AND_JUMP, result, instruction->a, .d = (gint32) (epilogue - i) };
  }
  for (guint i = 0; i < objects->len; i++)
    EMIT (origin, OP_RELEASE, g_array_index (objects, Slot, i));
  EMIT (origin, OP_RETURN, result);
}

/* Only now is it known what a call must do first, so that stands after the body. The objects in
   saved slots belong to the interrupted call, and the slots themselves start empty.  */
static void
add_prologue (Generator *generator, Function *function, const GArray *objects, const Node *origin)
{
  guint prologue = generator->code->instructions->len;
  for (guint i = 0; function->symbol && i < objects->len; i++) {
    Slot slot = g_array_index (objects, Slot, i);
    if (slot < function->first_slot + (Slot) function->parameter_count)
      EMIT (origin, OP_RETAIN, slot);
    else if (function->saved_count > 0)
      EMIT (origin, OP_MOVE, slot, slot_of_word (generator, 0));
  }
  /* A variable whose declaration may be skipped starts at its default. Objects, and all slots of
     the main program, are 0 already; but no array is 0.  */
  for (Slot slot = function->first_slot; slot < (Slot) generator->code->slots->len; slot++) {
    const Symbol *variable = g_array_index (generator->code->slots, SlotUse, slot).variable;
    if (variable && variable->may_be_skipped
        && (variable->type->rank > 0 || (function->symbol && !code_is_object (variable->type))))
      emit_move (generator, variable->declaration, variable->type, slot,
                 slot_of_default (generator, variable->type));
  }
  guint end = generator->code->instructions->len;
  function->entry = end > prologue ? prologue : function->start;
  if (end > prologue)
    EMIT (origin, OP_JUMP, .d = (gint32) function->start - (gint32) end);
}

static void
finish_function (Generator *generator, Function *function, const Node *origin)
{
  GArray *objects = object_slots (generator, function);
  if (function->symbol && objects->len > 0)
    add_epilogue (generator, function, objects);
  if (generator->has_calls && function->is_in_recursion)
    function->saved_count = generator->code->slots->len - function->first_slot;
  for (guint i = function->start; i < generator->code->instructions->len; i++) {
    Instruction *instruction = code_instruction (generator->code, i);
    if (instruction->opcode == OP_RETURN)
      *instruction = (Instruction){ OP_RETURN, instruction->a, function->first_slot,
                                    (gint32) function->saved_count };
  }
  add_prologue (generator, function, objects, origin);
  g_array_unref (objects);
}

static void
generate_function (Generator *generator, guint number, const Node *root)
{
  Function function = *code_function (generator->code, number);
  const Node *declaration = function.symbol ? function.symbol->declaration : NULL;
  function.start = generator->code->instructions->len;
  function.first_slot = (Slot) generator->code->slots->len;
  g_array_set_size (generator->plain_pool, 0);
  g_array_set_size (generator->object_pool, 0);
  generator->in_use = (Temporaries){ 0 };
  generator->has_calls = FALSE;
  generator->is_reachable = TRUE;
  for (guint i = 0; declaration && i < function.parameter_count; i++)
    slot_of_variable (generator, declaration->children[0]->children[i]->symbol);

  generate_statement (generator, declaration ? declaration->children[2] : root);
  /* Even a function that always returns may end in dead code, whose jumps need a place to land.  */
  if (!declaration)
    EMIT (root, OP_HALT);
  else if (generator->is_reachable)
    EMIT (declaration, OP_RETURN, slot_of_word (generator, 0));
  finish_function (generator, &function, declaration ? declaration : root);
  *code_function (generator->code, number) = function;
}

/* The list of functions grows as their declarations are met.  */
static void
generate_all (void *data)
{
  Job *job = data;
  GArray *functions = g_array_append_vals (job->generator.code->functions, &(Function){ NULL }, 1);
  for (guint i = 0; i < functions->len; i++)
    generate_function (&job->generator, i, job->root);
}

Code *
generate_code (const Semantics *semantics, const Ast *tree, gboolean counts_steps)
{
  Job job = { { semantics, code_new (), counts_steps }, tree->root };
  Generator *generator = &job.generator;
  generator->places = g_array_new (FALSE, TRUE, sizeof (gint32));
  generator->labels = g_array_new (FALSE, FALSE, sizeof (LabelState));
  generator->words = g_hash_table_new (g_int64_hash, g_int64_equal);
  generator->chain = g_ptr_array_new ();
  generator->plain_pool = g_array_new (FALSE, FALSE, sizeof (Slot));
  generator->object_pool = g_array_new (FALSE, FALSE, sizeof (Slot));
  stack_call (tree->root->height, generate_all, &job);
  g_array_unref (generator->places);
  g_array_unref (generator->labels);
  g_hash_table_unref (generator->words);
  g_ptr_array_unref (generator->chain);
  g_array_unref (generator->plain_pool);
  g_array_unref (generator->object_pool);
  arena_clear (&generator->arena);
  return generator->code;
}
