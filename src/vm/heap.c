#include "vm/heap.h"

enum {
  SMALL_OBJECT = 1024
};

void
heap_init (Heap *heap, guint64 budget)
{
  heap->list.previous = heap->list.next = &heap->list;
  heap->available = budget;
}

static void
destroy (Object *object)
{
  if (object->is_number)
    mpz_clear (((Number *) object)->value);
  g_free (object);
}

void
heap_clear (Heap *heap)
{
  for (Object *object = heap->list.next, *next; object != &heap->list; object = next) {
    next = object->next;
    destroy (object);
  }
}

gboolean
heap_draw (Heap *heap, guint64 size)
{
  if (size > heap->available)
    return FALSE;
  heap->available -= size;
  return TRUE;
}

static gboolean
can_have (const Heap *heap, guint64 size, gsize had)
{
  return size - had <= heap->available && size <= G_MAXSSIZE;
}

/* Makes the list and the budget agree with OBJECT, which is new or has moved.  */
static Object *
enter (Heap *heap, Object *object, gsize size)
{
  object->previous->next = object->next->previous = object;
  heap->available -= size - object->size;
  object->size = size;
  return object;
}

/* The C library has its quickest path for small blocks that it need not clear.  */
static void *
allocate_zeroed (gsize size)
{
  if (size > SMALL_OBJECT)
    return g_try_malloc0 (size);
  void *memory = g_try_malloc (size);
  return memory ? memset (memory, 0, size) : NULL;
}

void *
heap_new (Heap *heap, guint64 size)
{
  Object *object = can_have (heap, size, 0) ? allocate_zeroed (size) : NULL;
  if (!object)
    return NULL;
  *object = (Object){ &heap->list, heap->list.next, .references = 1 };
  return enter (heap, object, size);
}

void *
heap_enlarge (Heap *heap, Object *object, guint64 size)
{
  object = can_have (heap, size, object->size) ? g_try_realloc (object, size) : NULL;
  return object ? enter (heap, object, size) : NULL;
}

void
heap_free (Heap *heap, Object *object)
{
  object->previous->next = object->next;
  object->next->previous = object->previous;
  heap->available += object->size;
  destroy (object);
}
