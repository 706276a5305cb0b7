#include "minila/instruction.h"

#include "sema/type.h"

const char *
instruction_name (StackOpcode opcode)
{
  static const char *const names[] = { "push",     "load",       "store", "add",      "minus",
                                       "multiply", "divide",     "mod",   "lessThan", "greaterThan",
                                       "equal",    "notEqual",   "and",   "or",       "jump",
                                       "bjump",    "jumpOnCond", "quit" };
  G_STATIC_ASSERT (G_N_ELEMENTS (names) == STACK_QUIT + 1);
  return names[opcode];
}

void
instruction_append (GString *text, const StackInstruction *instruction)
{
  StackOpcode opcode = instruction->opcode;
  g_string_append (text, instruction_name (opcode));
  if (opcode == STACK_PUSH) {
    char *digits = type_number_text (instruction->number);
    g_string_append_printf (text, "(%s)", digits);
    g_free (digits);
  } else if (opcode == STACK_LOAD || opcode == STACK_STORE)
    g_string_append_printf (text, "(%s)", instruction->variable->text);
  else if (STACK_JUMP <= opcode && opcode <= STACK_JUMP_ON_COND)
    g_string_append_printf (text, "(%u)", instruction->distance);
}

GString *
instruction_list_text (const GArray *list)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < list->len; i++) {
    instruction_append (text, &g_array_index (list, StackInstruction, i));
    g_string_append (text, " | ");
  }
  return g_string_append (text, "clnil\n");
}
