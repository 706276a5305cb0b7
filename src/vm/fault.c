#include "vm/fault.h"

#include "vm/calls.h"

gboolean
fault_report (Machine *machine, Diagnostic *error, const Symbol *variable)
{
  if (variable && variable->declaration)
    diagnostic_note (error, variable->declaration->place, "'%s' is declared here",
                     variable->name->text);
  calls_note_chain (machine, error);
  world_report (machine->world, error);
  machine->has_failed = TRUE;
  return FALSE;
}

gboolean
fault_at (Machine *machine, const Instruction *ip, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  Diagnostic *error =
      diagnostic_new (KIND_RUNTIME, machine_origin (machine, ip)->place, format, arguments);
  va_end (arguments);
  return fault_report (machine, error, NULL);
}

gboolean
fault_memory (Machine *machine, const Instruction *ip, const char *what)
{
  return fault_report (
      machine, world_memory_error (machine->world, machine_origin (machine, ip)->place, what),
      NULL);
}

gboolean
fault_zero_divisor (Machine *machine, const Instruction *ip)
{
  const Node *origin = machine_origin (machine, ip), *divisor = ast_ungrouped (origin->children[1]);
  if (divisor->kind == NODE_NAME)
    return fault_at (machine, ip, "division by zero: '%s' is 0", divisor->name->text);
  return fault_at (machine, ip, "division by zero");
}

gboolean
fault_unset (Machine *machine, const Instruction *ip)
{
  const Node *name = machine_origin (machine, ip);
  return fault_report (
      machine,
      world_error (name->place, "'%s' is read before it has been given a value", name->name->text),
      name->symbol);
}
