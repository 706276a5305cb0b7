#include "vm/array.h"

#include "vm/fault.h"
#include "vm/integer.h"

static Array *
array_in (const Machine *machine, Slot slot)
{
  return heap_object (machine->slots[slot]);
}

Value
array_absent (Heap *heap)
{
  const Array *array = heap_new (heap, sizeof (Array));
  return array ? heap_value (array) : 0;
}

gboolean
array_check_size (Machine *machine, const Instruction *ip)
{
  Value size = machine->slots[ip->a];
  const Node *origin = machine_origin (machine, ip);
  if (size > 0 || (size < 0 && !origin->type->is_signed))
    return TRUE;
  return fault_report (
      machine,
      world_error (origin->span,
                   "an array's size must be at least 1, but this is %" G_GINT64_FORMAT, size),
      NULL);
}

static char *
sizes_text (guint rank, guint64 rows, guint64 columns)
{
  if (rank == 1)
    return g_strdup_printf ("%" G_GUINT64_FORMAT, rows);
  return g_strdup_printf ("%" G_GUINT64_FORMAT " by %" G_GUINT64_FORMAT, rows, columns);
}

static gboolean
report_no_room (Machine *machine, const Instruction *ip, guint64 rows, guint64 columns)
{
  char *sizes = sizes_text (machine_origin (machine, ip)->type->rank, rows, columns);
  char *what = g_strdup_printf ("an array of %s elements", sizes);
  fault_memory (machine, ip, what);
  g_free (what);
  g_free (sizes);
  return FALSE;
}

gboolean
array_new (Machine *machine, const Instruction *ip)
{
  guint64 rows = (guint64) machine->slots[ip->b], columns = (guint64) machine->slots[ip->c], size;
  heap_store (&machine->heap, &machine->slots[ip->a], 0);
  gboolean has_size = g_uint64_checked_mul (&size, rows, columns)
                      && g_uint64_checked_mul (&size, size, ip->d)
                      && g_uint64_checked_add (&size, size, sizeof (Array));
  Array *array = has_size ? heap_new (&machine->heap, size) : NULL;
  if (!array)
    return report_no_room (machine, ip, rows, columns);
  array->rows = array->object.writable_rows = rows;
  array->columns = columns;
  machine->slots[ip->a] = heap_value (array);
  machine_hurry (machine, size);
  return TRUE;
}

static gboolean
require_existence (Machine *machine, const Array *array, const Node *name)
{
  return array->rows > 0
         || fault_report (
             machine,
             world_error (name->place,
                          "the array '%s' does not exist, because its declaration has not run",
                          name->name->text),
             name->symbol);
}

gboolean
array_check_exists (Machine *machine, const Instruction *ip)
{
  return require_existence (machine, array_in (machine, ip->a), machine_origin (machine, ip));
}

static gboolean
require_sizes (Machine *machine, const Node *target, const Array *array, guint64 rows,
               guint64 columns)
{
  if (array->rows == rows && array->columns == columns)
    return TRUE;
  guint rank = target->type->rank;
  char *wanted = sizes_text (rank, rows, columns),
       *given = sizes_text (rank, array->rows, array->columns);
  Diagnostic *error =
      world_error (target->place, "the size of '%s' is %s, but it is given an array of size %s",
                   target->name->text, wanted, given);
  g_free (given);
  g_free (wanted);
  return fault_report (machine, error, target->kind == NODE_NAME ? target->symbol : NULL);
}

gboolean
array_check_sizes (Machine *machine, const Instruction *ip)
{
  return require_sizes (machine, machine_origin (machine, ip), array_in (machine, ip->a),
                        (guint64) machine->slots[ip->b], (guint64) machine->slots[ip->c]);
}

gboolean
array_assign (Machine *machine, const Instruction *ip)
{
  const Node *target = machine_origin (machine, ip)->children[0];
  const Array *old = array_in (machine, ip->a);
  if (!require_existence (machine, old, target)
      || !require_sizes (machine, target, array_in (machine, ip->b), old->rows, old->columns))
    return FALSE;
  heap_store (&machine->heap, &machine->slots[ip->a], heap_retain (machine->slots[ip->b]));
  return TRUE;
}

/* ELEMENT's child numbered CHILD has the value INDEX.  */
static gboolean
require_index (Machine *machine, const Node *element, guint child, Value index, guint64 size)
{
  if ((guint64) index < size)
    return TRUE;
  const Node *expression = element->children[child];
  char *text = integer_text (index, expression->type);
  Diagnostic *error = world_error (expression->span, "%sindex %s is outside 0..%" G_GUINT64_FORMAT,
                                   element->count == 2 ? ""
                                   : child == 1        ? "row "
                                                       : "column ",
                                   text, size - 1);
  g_free (text);
  return fault_report (machine, error, element->children[0]->symbol);
}

static gboolean
make_own_copy (Machine *machine, const Instruction *ip)
{
  const Array *shared = array_in (machine, ip->b);
  Array *copy = heap_new (&machine->heap, shared->object.size);
  if (!copy)
    return fault_memory (machine, ip, "this array's own copy of its elements");
  copy->rows = shared->rows;
  copy->columns = shared->columns;
  memcpy (copy->elements, shared->elements, shared->object.size - sizeof (Array));
  heap_store (&machine->heap, &machine->slots[ip->b], heap_value (copy));
  machine_hurry (machine, copy->object.size);
  return TRUE;
}

gboolean
array_prepare_access (Machine *machine, const Instruction *ip)
{
  const Node *element = machine_origin (machine, ip);
  Array *array = array_in (machine, ip->b);
  if (!require_existence (machine, array, element->children[0])
      || !require_index (machine, element, 1, machine->slots[ip->c], array->rows)
      || (element->count == 3
          && !require_index (machine, element, 2, machine->slots[ip->d], array->columns)))
    return FALSE;
  if (array->object.references > 1 && !make_own_copy (machine, ip))
    return FALSE;
  array = array_in (machine, ip->b);
  array->object.writable_rows = array->rows;
  return TRUE;
}
