#include "vm/link.h"

typedef struct {
  const Code *code;
  Value *slots;
  Arena *arena;
  Linked *linked;
} Linker;

static const CallSite *
link_call (const Linker *linker, const Instruction *call)
{
  const Function *function = code_function (linker->code, call->b);
  CallSite *site =
      arena_alloc (linker->arena, sizeof *site + function->parameter_count * sizeof (Value *));
  *site = (CallSite){ &linker->linked[function->entry], &linker->slots[function->first_slot],
                      function->saved_count, function->parameter_count };
  for (guint i = 0; i < function->parameter_count; i++)
    site->arguments[i] = &linker->slots[g_array_index (linker->code->arguments, Slot, call->c + i)];
  return site;
}

static Operand
link_operand (const Linker *linker, guint index, char form, gint32 number)
{
  switch (form) {
  case 'o':
  case 's':
  case 'w':
    return (Operand){ .slot = &linker->slots[number] };
  case 'j':
    return (Operand){ .target = &linker->linked[(gint64) index + number] };
  case 'f':
    return (Operand){ .site = link_call (linker, code_instruction (linker->code, index)) };
  default:
    return (Operand){ .number = number };
  }
}

/* Which of its operands the instruction NEXT could take from the one before it.  */
static Copy
copy_after (const Instruction *before, const Instruction *next)
{
  const char *form = code_forms[next->opcode].operands;
  if (code_forms[before->opcode].operands[0] != 'o')
    return COPY_PLAIN;
  if (form[0] == 's' && next->a == before->a)
    return COPY_A_IS_LAST;
  if (form[1] == 's' && next->b == before->a)
    return COPY_B_IS_LAST;
  return form[2] == 's' && next->c == before->a ? COPY_C_IS_LAST : COPY_PLAIN;
}

static Copy
copy_before (const Instruction *own, const Instruction *next)
{
  static const Copy copies[OP_HALT + 1] = {
    [OP_JUMP_IF_LESS] = COPY_BEFORE_LESS,
    [OP_JUMP_IF_AT_MOST] = COPY_BEFORE_AT_MOST,
    [OP_JUMP_IF_LESS_NATURAL] = COPY_BEFORE_LESS_NATURAL,
    [OP_JUMP_IF_AT_MOST_NATURAL] = COPY_BEFORE_AT_MOST_NATURAL,
  };
  return copy_after (own, next) == COPY_A_IS_LAST ? copies[next->opcode] : COPY_PLAIN;
}

static void
choose_copies (const Code *code, Linked *linked)
{
  guint count = code->instructions->len;
  for (guint i = 1; i < count; i++)
    linked[i].copy = copy_after (linked[i - 1].source, linked[i].source);
  /* Where a jump or a call lands, the latest result is unknown.  */
  for (guint i = 0; i < code->functions->len; i++)
    linked[code_function (code, i)->entry].copy = COPY_PLAIN;
  for (guint i = 0; i < count; i++)
    if (code_forms[linked[i].source->opcode].operands[3] == 'j')
      linked[linked[i].d.target - linked].copy = COPY_PLAIN;
  for (guint i = 0; i + 1 < count; i++)
    if (linked[i].copy == COPY_PLAIN)
      linked[i].copy = copy_before (linked[i].source, linked[i + 1].source);
}

Linked *
link_code (const Code *code, Value *slots, Arena *arena)
{
  guint count = code->instructions->len;
  Linker linker = { code, slots, arena, arena_alloc (arena, count * sizeof (Linked)) };
  for (guint i = 0; i < count; i++) {
    const Instruction *source = code_instruction (code, i);
    const char *form = code_forms[source->opcode].operands;
    linker.linked[i] = (Linked){ { COPY_PLAIN },
                                 link_operand (&linker, i, form[0], source->a),
                                 link_operand (&linker, i, form[1], source->b),
                                 link_operand (&linker, i, form[2], source->c),
                                 link_operand (&linker, i, form[3], source->d),
                                 source };
  }
  choose_copies (code, linker.linked);
  return linker.linked;
}
