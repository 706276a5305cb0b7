#include "minila/stack-machine.h"

#include "minila/environment.h"
#include "sema/type.h"
#include "vm/natural.h"

/* What malloc and our lists take for each number, besides its limbs.  */
enum {
  BYTES_PER_NUMBER = 64
};

typedef struct {
  const World *world;
  const GArray *list;
  guint next;
  GPtrArray *stack;        /* Of numbers.  */
  GHashTable *environment; /* From a Name to its number.  */
  GPtrArray *order;        /* The names, as they were first stored.  */
  guint64 memory;          /* What the numbers in the stack and the environment take.  */
} StackMachine;

static mpz_ptr
number_new (void)
{
  mpz_ptr number = g_malloc (sizeof (mpz_t));
  mpz_init (number);
  return number;
}

static void
number_free (void *number)
{
  mpz_clear (number);
  g_free (number);
}

static guint64
size_of (mpz_srcptr number)
{
  return number ? BYTES_PER_NUMBER + mpz_size (number) * sizeof (mp_limb_t) : 0;
}

static mpz_srcptr
peek (const StackMachine *machine, guint below_top)
{
  return machine->stack->pdata[machine->stack->len - 1 - below_top];
}

static void
pop (StackMachine *machine)
{
  machine->memory -= size_of (peek (machine, 0));
  g_ptr_array_remove_index (machine->stack, machine->stack->len - 1);
}

/* Each of these returns an error, or null.  */

static Diagnostic *
push (StackMachine *machine, Span place, mpz_srcptr number)
{
  if (size_of (number) > machine->world->limits.memory - machine->memory)
    return world_memory_error (machine->world, place, "another number on the stack");
  mpz_ptr copy = number_new ();
  mpz_set (copy, number);
  g_ptr_array_add (machine->stack, copy);
  machine->memory += size_of (copy);
  return NULL;
}

static Diagnostic *
load (StackMachine *machine, Span place, const Name *variable)
{
  mpz_srcptr value = g_hash_table_lookup (machine->environment, variable);
  return value
             ? push (machine, place, value)
             : world_error (place, "'%s' is read before it has been given a value", variable->text);
}

static Diagnostic *
store (StackMachine *machine, const Name *variable)
{
  machine->memory -= size_of (g_hash_table_lookup (machine->environment, variable));
  if (g_hash_table_insert (machine->environment, (Name *) variable,
                           g_ptr_array_steal_index (machine->stack, machine->stack->len - 1)))
    g_ptr_array_add (machine->order, (Name *) variable);
  return NULL;
}

static void
compute (mpz_ptr result, StackOpcode opcode, mpz_srcptr left, mpz_srcptr right)
{
  switch (opcode) {
  case STACK_ADD:
    mpz_add (result, left, right);
    break;
  case STACK_MINUS:
    mpz_sub (result, left, right);
    mpz_abs (result, result);
    break;
  case STACK_MULTIPLY:
    mpz_mul (result, left, right);
    break;
  case STACK_DIVIDE:
    mpz_fdiv_q (result, left, right);
    break;
  case STACK_MOD:
    mpz_fdiv_r (result, left, right);
    break;
  case STACK_LESS_THAN:
    mpz_set_ui (result, mpz_cmp (left, right) < 0);
    break;
  case STACK_GREATER_THAN:
    mpz_set_ui (result, mpz_cmp (left, right) > 0);
    break;
  case STACK_EQUAL:
    mpz_set_ui (result, mpz_cmp (left, right) == 0);
    break;
  case STACK_NOT_EQUAL:
    mpz_set_ui (result, mpz_cmp (left, right) != 0);
    break;
  case STACK_AND:
    mpz_set_ui (result, mpz_sgn (left) != 0 && mpz_sgn (right) != 0);
    break;
  default: /* STACK_OR. By the note's table, only 1 is true here.  */
    mpz_set_ui (result, mpz_cmp_ui (left, 1) == 0 || mpz_cmp_ui (right, 1) == 0);
  }
}

static Diagnostic *
operate (StackMachine *machine, Span place, StackOpcode opcode)
{
  mpz_srcptr left = peek (machine, 1), right = peek (machine, 0);
  if ((opcode == STACK_DIVIDE || opcode == STACK_MOD) && mpz_sgn (right) == 0)
    return world_error (place, "division by zero");
  guint64 product_bits = (guint64) (mpz_size (left) + mpz_size (right)) * GMP_NUMB_BITS;
  if (opcode == STACK_MULTIPLY
      && !natural_has_room (machine->world->limits.memory - machine->memory, product_bits))
    return world_memory_error (machine->world, place, "a number this large");
  mpz_ptr result = number_new ();
  compute (result, opcode, left, right);
  pop (machine);
  pop (machine);
  Diagnostic *error = push (machine, place, result);
  number_free (result);
  return error;
}

static Diagnostic *
jump (StackMachine *machine, Span place, gint64 distance)
{
  gint64 target = (gint64) machine->next - 1 + distance;
  if (target < 0 || target >= machine->list->len)
    return world_error (place, "this jump, at instruction %u of %u, leads out of the list",
                        machine->next, machine->list->len);
  machine->next = (guint) target;
  return NULL;
}

static guint
operand_count (StackOpcode opcode)
{
  if (opcode == STACK_STORE || opcode == STACK_JUMP_ON_COND)
    return 1;
  return STACK_ADD <= opcode && opcode <= STACK_OR ? 2 : 0;
}

static Diagnostic *
execute (StackMachine *machine, const StackInstruction *instruction)
{
  Span place = instruction->origin->span;
  guint needed = operand_count (instruction->opcode), held = machine->stack->len;
  if (held < needed)
    return world_error (
        place, "'%s' needs %s, but the stack %s", instruction_name (instruction->opcode),
        needed == 1 ? "a number" : "two numbers", held == 0 ? "is empty" : "has only one");
  switch (instruction->opcode) {
  case STACK_PUSH:
    return push (machine, place, instruction->number);
  case STACK_LOAD:
    return load (machine, place, instruction->variable);
  case STACK_STORE:
    return store (machine, instruction->variable);
  case STACK_JUMP:
    return jump (machine, place, instruction->distance);
  case STACK_BJUMP:
    return jump (machine, place, -(gint64) instruction->distance);
  case STACK_JUMP_ON_COND: {
    gboolean is_taken = mpz_sgn (peek (machine, 0)) != 0;
    pop (machine);
    return is_taken ? jump (machine, place, instruction->distance) : NULL;
  }
  default:
    return operate (machine, place, instruction->opcode);
  }
}

static Diagnostic *
run_until_quit (StackMachine *machine)
{
  Span place = { 0 };
  for (guint64 steps = 0; machine->next < machine->list->len; steps++) {
    const StackInstruction *instruction =
        &g_array_index (machine->list, StackInstruction, machine->next++);
    place = instruction->origin->span;
    Diagnostic *error = world_step_error (machine->world, place, steps, "instructions");
    if (error || instruction->opcode == STACK_QUIT || (error = execute (machine, instruction)))
      return error;
  }
  return world_error (place, "the machine ran past the end of the list without meeting 'quit'");
}

static void
print_environment (const StackMachine *machine)
{
  GArray *bindings = world_new_bindings ();
  for (guint i = 0; i < machine->order->len; i++) {
    const Name *variable = machine->order->pdata[i];
    Binding binding = { variable->text,
                        type_number_text (g_hash_table_lookup (machine->environment, variable)) };
    g_array_append_val (bindings, binding);
  }
  environment_print (machine->world->out, bindings);
  g_array_unref (bindings);
}

gboolean
stack_machine_run (const GArray *list, const World *world)
{
  StackMachine machine = { world, list, .stack = g_ptr_array_new_with_free_func (number_free),
                           .environment = g_hash_table_new_full (NULL, NULL, NULL, number_free),
                           .order = g_ptr_array_new () };
  Diagnostic *error = run_until_quit (&machine);
  gboolean has_succeeded = error == NULL;
  if (has_succeeded)
    print_environment (&machine);
  else {
    environment_print (world->out, NULL);
    world_report (world, error);
  }
  g_ptr_array_unref (machine.stack);
  g_hash_table_unref (machine.environment);
  g_ptr_array_unref (machine.order);
  return has_succeeded;
}
