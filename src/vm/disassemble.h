/* Instructions as text.  */
#pragma once

#include "vm/code.h"

/* Such as "add_32".  */
char *disassemble_opcode (Opcode opcode);

/* The operands of the instruction at INDEX. A slot is shown as its variable's name, as "$7" if it
   is a temporary, or as its constant; a jump as "@" and the index of its target.  */
GPtrArray *disassemble_operands (const Code *code, guint index);
