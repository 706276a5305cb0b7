/* Values, and the objects that strings, arrays and large naturals are. Objects are shared and
   counted, and one is changed in place only while it has a single owner. So a copy costs nothing
   until it is written to. All memory of a run is drawn from one budget here.  */
#pragma once

#include <glib.h>
#include <gmp.h>

/* The instruction knows the type. Where that may be an object, a negative value refers to one; 0
   is then the empty string or no array, and any other value is a small natural.  */
typedef gint64 Value;

typedef struct Object Object;
struct Object {
  Object *previous, *next; /* All are listed, so that a run that fails can free them.  */
  gsize size;              /* What it has drawn from the budget.  */
  gsize references;
  gboolean is_number;
  guint64 writable_rows; /* Of an array: 0 while it may be shared, so one test guards a store.  */
};

typedef struct {
  Object object;
  mpz_t value;
} Number;

typedef struct {
  Object list;
  guint64 available;
} Heap;

void heap_init (Heap *heap, guint64 budget);
void heap_clear (Heap *heap);

/* Draws SIZE bytes from the budget, or returns false.  */
gboolean heap_draw (Heap *heap, guint64 size);

/* A zeroed object of SIZE bytes, with one reference; or null if the budget does not cover it.  */
void *heap_new (Heap *heap, guint64 size);

/* Enlarges OBJECT, which may move. On failure it returns null, and OBJECT stays as it was.  */
void *heap_enlarge (Heap *heap, Object *object, guint64 size);

void heap_free (Heap *heap, Object *object);

/* An address is even, so halving it frees the sign bit.  */
static inline Value
heap_value (const void *object)
{
  return (Value) ((guintptr) object / 2) + G_MININT64;
}

static inline void *
heap_object (Value value)
{
  return (void *) (guintptr) ((guint64) value * 2);
}

static inline Value
heap_retain (Value value)
{
  if (G_UNLIKELY (value < 0)) {
    Object *object = heap_object (value);
    object->references++;
    object->writable_rows = 0;
  }
  return value;
}

static inline gboolean
heap_is_only_owner (Value value)
{
  return value < 0 && ((Object *) heap_object (value))->references == 1;
}

/* Hands the reference VALUE to SLOT, which lets go of its old one.  */
static inline void
heap_store (Heap *heap, Value *slot, Value value)
{
  if (G_UNLIKELY (*slot < 0) && --((Object *) heap_object (*slot))->references == 0)
    heap_free (heap, heap_object (*slot));
  *slot = value;
}
