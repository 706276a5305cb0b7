/* Run-time errors, each with the chain of calls that led to it. All of these return false.  */
#pragma once

#include "vm/machine.h"

/* Takes over ERROR. If VARIABLE is not null, a note shows its declaration.  */
gboolean fault_report (Machine *machine, Diagnostic *error, const Symbol *variable);

/* An error at the origin of the instruction IP.  */
gboolean fault_at (Machine *machine, const Instruction *ip, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

gboolean fault_memory (Machine *machine, const Instruction *ip, const char *what);
gboolean fault_zero_divisor (Machine *machine, const Instruction *ip);
gboolean fault_unset (Machine *machine, const Instruction *ip);
