/* Code for calls of built-ins and of the program's own functions.  */
#include "vm/generator.h"

void
generate_builtin (Generator *generator, const Node *use, Slot target, Slot argument)
{
  GPtrArray *builtins = generator->code->builtins;
  guint number;
  if (!g_ptr_array_find (builtins, use->symbol->builtin, &number)) {
    number = builtins->len;
    g_ptr_array_add (builtins, (Builtin *) use->symbol->builtin);
  }
  EMIT (use, OP_CALL_BUILTIN, target, argument, (gint32) number);
}

static void
generate_builtin_call (Generator *generator, const Node *call, Slot target)
{
  if (symbol_sets_parameter (call->symbol)) {
    const Node *name = call->children[0]->children[0];
    generate_builtin (generator, call, slot_of_variable (generator, name->symbol),
                      slot_of_word (generator, 0));
    generate_assigned (generator, name);
  } else
    generate_builtin (generator, call, target,
                      call->count > 0 ? generate_value (generator, call->children[0])
                                      : slot_of_word (generator, 0));
}

/* A CALL fills the parameters one by one. In a recursive call, an argument may be one that has been
   overwritten by then.  */
static gboolean
is_overwritten (Generator *generator, const Node *call, const Slot *arguments, guint position)
{
  const Node *argument = ast_ungrouped (call->children[position]);
  if (argument->kind != NODE_NAME || !argument->symbol->is_parameter
      || argument->symbol->owner != call->symbol)
    return FALSE;
  Slot slot = slot_of_variable (generator, argument->symbol);
  const Node *parameters = call->symbol->declaration->children[0];
  guint own_position = slot - slot_of_variable (generator, parameters->children[0]->symbol);
  return own_position < position && arguments[own_position] != slot;
}

static Slot *
generate_arguments (Generator *generator, const Node *call)
{
  guint last_call = 0;
  for (guint i = 0; i < call->count; i++)
    last_call = call->children[i]->has_call ? i : last_call;
  Slot *arguments = g_new (Slot, call->count);
  for (guint i = 0; i < call->count; i++)
    if (is_overwritten (generator, call, arguments, i)) {
      arguments[i] = slot_take_temporary (generator, call->children[i]->type);
      generate_into (generator, call->children[i], arguments[i]);
    } else
      arguments[i] = generate_kept_value (generator, call->children[i], i < last_call);
  return arguments;
}

static void
generate_function_call (Generator *generator, const Node *call, Slot target)
{
  Slot *arguments = generate_arguments (generator, call);
  gint32 list = (gint32) generator->code->arguments->len;
  g_array_append_vals (generator->code->arguments, arguments, call->count);

  /* RETURN just stores its result, so an object goes through a plain slot.  */
  Slot result = code_is_object (call->type) ? slot_take_temporary (generator, &type_none) : target;
  emit_step (generator, call);
  EMIT (call, OP_CALL, result, generate_function_number (generator, call->symbol), list);
  generator->has_calls = TRUE;
  for (guint i = 0; i < call->count; i++)
    generate_array_release (generator, call->children[i], arguments[i]);
  if (result != target) {
    EMIT (call, OP_RELEASE, target);
    EMIT (call, OP_MOVE, target, result);
  }
  g_free (arguments);
}

void
generate_call (Generator *generator, const Node *call, Slot target)
{
  if (call->symbol->kind == SYMBOL_BUILTIN)
    generate_builtin_call (generator, call, target);
  else
    generate_function_call (generator, call, target);
}
