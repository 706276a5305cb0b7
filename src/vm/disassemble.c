#include "vm/disassemble.h"

#include "base/text.h"

enum {
  LONGEST_SHOWN = 32
};

char *
disassemble_opcode (Opcode opcode)
{
  return g_ascii_strdown (code_forms[opcode].name, -1);
}

static char *
literal_text (const Node *literal)
{
  if (literal->kind != NODE_STRING)
    return type_number_text (literal->number);
  GString *text = g_string_new ("\"");
  text_append_visible (text, literal->name->text,
                       (gssize) MIN (literal->name->length, LONGEST_SHOWN));
  g_string_append (text, literal->name->length > LONGEST_SHOWN ? "\"..." : "\"");
  return g_string_free (text, FALSE);
}

static char *
slot_text (const Code *code, Slot slot)
{
  if (slot >= 0) {
    const SlotUse *use = &g_array_index (code->slots, SlotUse, slot);
    return use->variable ? g_strconcat (use->variable->name->text, use->is_flag ? "?" : "", NULL)
                         : g_strdup_printf ("$%d", slot);
  }
  const Constant *constant = code_constant (code, slot);
  if (constant->kind == CONSTANT_WORD)
    return g_strdup_printf ("%" G_GINT64_FORMAT, constant->word);
  return constant->kind == CONSTANT_LITERAL ? literal_text (constant->literal) : g_strdup ("{}");
}

static char *
arguments_text (const Code *code, const Instruction *call)
{
  GString *text = g_string_new ("(");
  for (guint i = 0; i < code_function (code, call->b)->parameter_count; i++) {
    char *slot = slot_text (code, g_array_index (code->arguments, Slot, call->c + i));
    g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", slot);
    g_free (slot);
  }
  return g_string_free (g_string_append_c (text, ')'), FALSE);
}

static char *
operand_text (const Code *code, guint index, char form, gint32 operand)
{
  static const char *const relations[] = {
    [IS_LESS] = "<",     [IS_AT_MOST] = "<=",  [IS_EQUAL] = "=",
    [IS_UNEQUAL] = "!=", [IS_AT_LEAST] = ">=", [IS_GREATER] = ">"
  };
  switch (form) {
  case 'o':
  case 's':
    return slot_text (code, operand);
  case 'j':
    return g_strdup_printf ("@%u", index + operand);
  case 'r':
    return g_strdup (relations[operand]);
  case 'f':
    return g_strdup (code_function (code, operand)->symbol->name->text);
  case 'l':
    return arguments_text (code, code_instruction (code, index));
  case 'b':
    return g_strdup (((const Builtin *) code->builtins->pdata[operand])->name);
  default:
    return g_strdup_printf ("%u", (guint32) operand);
  }
}

static gboolean
returns_nothing (const Node *origin)
{
  return origin->kind == NODE_FUNCTION ? origin->symbol->type == &type_none : !origin->children[0];
}

/* A routine may lack a result or a parameter, and its call then names a slot that nothing uses.
   What a RETURN puts back is no concern of the program's either.  */
static gboolean
is_unused (const Code *code, guint index, guint operand)
{
  const Instruction *instruction = code_instruction (code, index);
  if (instruction->opcode == OP_RETURN)
    return operand > 0 || returns_nothing (code->origins->pdata[index]);
  if (instruction->opcode == OP_CALL)
    return operand == 0 && code_function (code, instruction->b)->symbol->type == &type_none;
  if (instruction->opcode != OP_CALL_BUILTIN)
    return FALSE;
  const Builtin *builtin = code->builtins->pdata[instruction->c];
  if (builtin->sets_parameter)
    return operand == 1;
  return (operand == 0 && !builtin->result) || (operand == 1 && !builtin->parameter);
}

GPtrArray *
disassemble_operands (const Code *code, guint index)
{
  const Instruction *instruction = code_instruction (code, index);
  const gint32 operands[] = { instruction->a, instruction->b, instruction->c, instruction->d };
  const char *form = code_forms[instruction->opcode].operands;
  GPtrArray *texts = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < G_N_ELEMENTS (operands) && form[i]; i++)
    if (form[i] != '-' && !is_unused (code, index, i))
      g_ptr_array_add (texts, operand_text (code, index, form[i], operands[i]));
  return texts;
}
