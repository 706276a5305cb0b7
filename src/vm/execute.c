/* The interpreter's loop. The instructions' bodies are in instructions.def, and are written with
   the macros below.  */
#include "vm/array.h"
#include "vm/calls.h"
#include "vm/fault.h"
#include "vm/integer.h"
#include "vm/native.h"
#include "vm/natural.h"
#include "vm/string-value.h"

/* With computed goto each instruction jumps to the next by itself, and the processor can predict
   each of those jumps apart. A switch runs the same bodies anywhere.  */
#ifdef HAVE_COMPUTED_GOTO
#define LABEL(name)                                                                                \
  case OP_##name:                                                                                  \
    run_##name
#define DISPATCH() goto *labels[ip->opcode]
#else
#define LABEL(name) case OP_##name
#define DISPATCH() continue
#endif

#define A slots[ip->a]
#define B slots[ip->b]
#define C slots[ip->c]
#define D slots[ip->d]

#define TRY(helper)                                                                                \
  do {                                                                                             \
    if (!helper (machine, ip))                                                                     \
      return FALSE;                                                                                \
  } while (0)

#define JUMP_IF(condition)                                                                         \
  if (condition) {                                                                                 \
    ip += ip->d;                                                                                   \
    DISPATCH ();                                                                                   \
  }

#define WRAPPING(sign) ((guint64) B sign (guint64) C)

#define CHECKED(overflows)                                                                         \
  Value result;                                                                                    \
  if (G_UNLIKELY (overflows (B, C, &result)))                                                      \
    return integer_overflow (machine, ip);                                                         \
  A = result

#define DIVIDE_AS(type, sign, odd_case)                                                            \
  if (G_LIKELY ((guint64) C + 1 > 1))                                                              \
    A = (type) B sign (type) C;                                                                    \
  else                                                                                             \
    TRY (odd_case)

/* A negative value is a large natural, and a negative RESULT stands for one or for an error.  */
#define NATURAL(expression)                                                                        \
  Value result = (Value) (expression);                                                             \
  if (G_LIKELY ((A | B | C | result) >= 0))                                                        \
    A = result;                                                                                    \
  else                                                                                             \
    TRY (natural_compute)

#define ORDER(x, y) (((x) > (y)) - ((x) < (y)))
#define NATURAL_ORDER(x, y) (G_LIKELY (((x) | (y)) >= 0) ? ORDER (x, y) : natural_order (x, y))
#define NATURALS_ARE(relation)                                                                     \
  (G_LIKELY ((A | B) >= 0) ? A relation B : natural_order (A, B) relation 0)
#define IS_IN_SET(order) (ip->d >> ((order) + 1) & 1)
#define SET_OBJECT(value) heap_store (&machine->heap, &A, value)

/* A negative index is a huge unsigned one, so one comparison checks both ends.  */
#define FIND_ELEMENT(type, rank, row_limit)                                                        \
  Array *array = heap_object (B);                                                                  \
  if (G_UNLIKELY ((guint64) C >= array->row_limit                                                  \
                  || ((rank) == 2 && (guint64) D >= array->columns))) {                            \
    TRY (array_prepare_access);                                                                    \
    DISPATCH ();                                                                                   \
  }                                                                                                \
  gsize index = (rank) == 1 ? (gsize) C : (gsize) (C * array->columns + D)

#define LOAD(type, rank)                                                                           \
  FIND_ELEMENT (type, rank, rows);                                                                 \
  A = (Value) ((type *) array->elements)[index]

#define STORE(type, rank)                                                                          \
  FIND_ELEMENT (type, rank, object.writable_rows);                                                 \
  ((type *) array->elements)[index] = (type) A

#define ENTER()                                                                                    \
  const Function *function = &functions[ip->b];                                                    \
  if (G_UNLIKELY (!calls_have_room (machine, function)))                                           \
    TRY (calls_grow_stack);                                                                        \
  calls_enter (machine, slots, ip, function, &arguments[ip->c]);                                   \
  ip = &instructions[function->entry];                                                             \
  DISPATCH ()

#define LEAVE() ip = calls_leave (machine, slots, ip)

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

gboolean
machine_execute (Machine *machine)
{
#ifdef HAVE_COMPUTED_GOTO
  static const void *const labels[] = {
#define INSTRUCTION(name, ...) &&run_##name,
#include "vm/instructions.def"
#undef INSTRUCTION
  };
#endif
  const Instruction *const instructions = code_instruction (machine->code, 0);
  const Function *const functions = code_function (machine->code, 0);
  const Slot *const arguments = &g_array_index (machine->code->arguments, Slot, 0);
  Value *const slots = machine->slots;

  for (const Instruction *ip = &instructions[functions[0].entry];;)
    switch (ip->opcode) {
#define INSTRUCTION(name, operands, ...)                                                           \
  LABEL (name) :                                                                                   \
  {                                                                                                \
    __VA_ARGS__;                                                                                   \
    ip++;                                                                                          \
    DISPATCH ();                                                                                   \
  }
#include "vm/instructions.def"
#undef INSTRUCTION
    }
}
