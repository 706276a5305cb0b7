#include "vm/code.h"

const InstructionForm code_forms[] = {
#define INSTRUCTION(name, operands, ...) { #name, operands },
#include "vm/instructions.def"
#undef INSTRUCTION
};

Code *
code_new (void)
{
  Code *code = g_new (Code, 1);
  code->instructions = g_array_new (FALSE, FALSE, sizeof (Instruction));
  code->origins = g_ptr_array_new ();
  code->functions = g_array_new (FALSE, FALSE, sizeof (Function));
  code->slots = g_array_new (FALSE, FALSE, sizeof (SlotUse));
  code->constants = g_array_new (FALSE, FALSE, sizeof (Constant));
  code->arguments = g_array_sized_new (FALSE, FALSE, sizeof (Slot), 1);
  code->builtins = g_ptr_array_new ();
  return code;
}

void
code_free (Code *code)
{
  g_array_unref (code->instructions);
  g_ptr_array_unref (code->origins);
  g_array_unref (code->functions);
  g_array_unref (code->slots);
  g_array_unref (code->constants);
  g_array_unref (code->arguments);
  g_ptr_array_unref (code->builtins);
  g_free (code);
}
