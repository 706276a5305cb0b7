/* The interpreter's loop, in two forms that are made from the same bodies (instructions.def).  */
#include "vm/bodies.h"

/* Steps are granted in portions, so that the clock is read only now and then.  */
static gboolean
machine_refuel (Machine *machine, const Instruction *ip)
{
  enum {
    STEPS_BETWEEN_LOOKS = 16384
  };
  const Limits *limits = &machine->world->limits;
  Diagnostic *error = world_step_error (machine->world, machine_origin (machine, ip)->place,
                                        machine->steps_granted, "loop rounds and calls");
  if (error)
    return fault_report (machine, error, NULL);
  guint64 grant = MIN (limits->steps - machine->steps_granted, STEPS_BETWEEN_LOOKS);
  machine->steps_granted += grant;
  machine->fuel = (gint64) grant - 1;
  return TRUE;
}

/* The sanitizers would take minutes to instrument the faster form.  */
#if !defined HAVE_COMPUTED_GOTO || defined SANITIZED

#define DISPATCH() continue
#define INPUT(copy, operand) (*ip->operand.slot)

gboolean
machine_execute (Machine *machine, Linked *linked)
{
  Value last, *top = machine->stack_top;
  for (const Linked *ip = &linked[code_function (machine->code, 0)->entry];;)
    switch (ip->source->opcode) {
#define INSTRUCTION(name, operands, ...)                                                           \
  case OP_##name: {                                                                                \
    __VA_ARGS__;                                                                                   \
    ip++;                                                                                          \
    DISPATCH ();                                                                                   \
  }
#include "vm/instructions.def"
#undef INSTRUCTION
    }
}

#else

/* Each instruction jumps to the next by itself, so the processor predicts each jump apart. And each
   body is there in several copies (link.h), of which one may take an operand from LAST.  */
#define DISPATCH() goto *(ip->label)
#define INPUT(copy, operand) ((int) THIS_COPY == (copy) ? last : *ip->operand.slot)

#define FOR_EACH_COPY(ACTION, ...)                                                                 \
  ACTION (COPY_PLAIN, DISPATCH (), __VA_ARGS__)                                                    \
  ACTION (COPY_A_IS_LAST, DISPATCH (), __VA_ARGS__)                                                \
  ACTION (COPY_B_IS_LAST, DISPATCH (), __VA_ARGS__)                                                \
  ACTION (COPY_C_IS_LAST, DISPATCH (), __VA_ARGS__)                                                \
  ACTION (COPY_BEFORE_LESS, goto JUMP_IF_LESS_COPY_A_IS_LAST, __VA_ARGS__)                         \
  ACTION (COPY_BEFORE_AT_MOST, goto JUMP_IF_AT_MOST_COPY_A_IS_LAST, __VA_ARGS__)                   \
  ACTION (COPY_BEFORE_LESS_NATURAL, goto JUMP_IF_LESS_NATURAL_COPY_A_IS_LAST, __VA_ARGS__)         \
  ACTION (COPY_BEFORE_AT_MOST_NATURAL, goto JUMP_IF_AT_MOST_NATURAL_COPY_A_IS_LAST, __VA_ARGS__)

#define ADDRESS(copy, next, name) [copy] = &&name##_##copy,

#define BODY(copy, next, name, operands, ...)                                                      \
  name##_##copy:                                                                                   \
  {                                                                                                \
    enum {                                                                                         \
      THIS_COPY = copy                                                                             \
    };                                                                                             \
    __VA_ARGS__;                                                                                   \
    if ((operands)[0] == 'o')                                                                      \
      last = OUT;                                                                                  \
    ip++;                                                                                          \
    next;                                                                                          \
  }

gboolean
machine_execute (Machine *machine, Linked *linked)
{
  static const void *const labels[][COPY_COUNT] = {
#define INSTRUCTION(name, ...) { FOR_EACH_COPY (ADDRESS, name) },
#include "vm/instructions.def"
#undef INSTRUCTION
  };
  for (guint i = 0; i < machine->code->instructions->len; i++)
    linked[i].label = labels[linked[i].source->opcode][linked[i].copy];

  const Linked *ip = &linked[code_function (machine->code, 0)->entry];
  Value last = 0, *top = machine->stack_top;
  DISPATCH ();
#define INSTRUCTION(...) FOR_EACH_COPY (BODY, __VA_ARGS__)
#include "vm/instructions.def"
#undef INSTRUCTION
}

#endif
