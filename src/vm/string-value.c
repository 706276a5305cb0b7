#include "vm/string-value.h"

#include "vm/fault.h"

static void
append (String *string, const char *bytes, gsize length)
{
  memcpy (string->bytes + string->length, bytes, length);
  string->length += length;
}

Value
string_new (Heap *heap, const char *bytes, gsize length)
{
  String *string = heap_new (heap, (guint64) sizeof (String) + length);
  if (!string)
    return 0;
  append (string, bytes, length);
  return heap_value (string);
}

int
string_order (Value a, Value b)
{
  const String *first = string_of (a), *second = string_of (b);
  int order = memcmp (first->bytes, second->bytes, MIN (first->length, second->length));
  if (order == 0)
    return (first->length > second->length) - (first->length < second->length);
  return order > 0 ? 1 : -1;
}

/* Makes the string in SLOT, which is its only owner, hold SIZE bytes in all. Spare room is taken
   only from the half of the budget that would be left.  */
static String *
make_room (Heap *heap, Value *slot, guint64 size)
{
  String *string = heap_object (*slot);
  if (size <= string->object.size)
    return string;
  guint64 left = heap->available - MIN (heap->available, size - string->object.size);
  string = heap_enlarge (heap, &string->object, size + MIN (size / 2, left / 2));
  if (string)
    *slot = heap_value (string);
  return string;
}

gboolean
string_concatenate (Machine *machine, const Instruction *ip)
{
  Value *slots = machine->slots, *target = &slots[ip->a];
  guint64 size = (guint64) sizeof (String) + string_of (slots[ip->b])->length
                 + string_of (slots[ip->c])->length;
  /* The target's old string is used again, unless that would overwrite the right operand.  */
  gboolean appends = ip->a == ip->b;
  gboolean is_in_place = heap_is_only_owner (*target) && (appends || ip->a != ip->c);
  String *result =
      is_in_place ? make_room (&machine->heap, target, size) : heap_new (&machine->heap, size);
  if (!result)
    return fault_memory (machine, ip, "a string this long");

  const String *left = string_of (slots[ip->b]), *right = string_of (slots[ip->c]);
  if (result != left) {
    result->length = 0;
    append (result, left->bytes, left->length);
    machine_hurry (machine, size);
  }
  append (result, right->bytes, right->length);
  if (!is_in_place)
    heap_store (&machine->heap, target, heap_value (result));
  return TRUE;
}
