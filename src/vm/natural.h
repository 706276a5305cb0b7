/* Naturals without bound. One below 2 ** 63 is the Value itself, and a larger one is GMP's.  */
#pragma once

#include "vm/machine.h"

/* Room for a small natural to be seen as GMP's.  */
typedef struct {
  mpz_t number;
  mp_limb_t limbs[64 / GMP_NUMB_BITS];
} NaturalView;

/* VALUE as a number that must not be changed. It may live in VIEW.  */
mpz_srcptr natural_view (Value value, NaturalView *view);

char *natural_text (Value value);

/* Whether the budget covers working out a number of BITS bits by multiplication.  */
gboolean natural_has_room (guint64 available, guint64 bits);

/* A number with room for LIMBS to take the place of OLD: its own object, if it is the only owner,
   which spares a loop most of its allocations. Null if the budget does not cover it.  */
Number *natural_make_room (Heap *heap, Value old, gsize limbs);

/* Puts such a NUMBER into SLOT: as a plain value, if it has become small.  */
void natural_settle (Heap *heap, Value *slot, Number *number);

/* Stores a copy of NUMBER in SLOT. Returns false if the budget does not cover it.  */
gboolean natural_store (Heap *heap, Value *slot, mpz_srcptr number);

/* -1, 0 or 1.  */
int natural_order (Value a, Value b);

/* Carries out any arithmetic instruction on naturals, whatever their size.  */
gboolean natural_compute (Machine *machine, const Instruction *ip);
