/* The macros that the bodies in instructions.def are written with. They stand in the loop of
   execute.c, where IP is the running instruction, DISPATCH goes on with the one at IP, LAST is the
   latest result, and TOP is the machine's stack_top, kept in a register.  */
#pragma once

#include "vm/array.h"
#include "vm/calls.h"
#include "vm/fault.h"
#include "vm/integer.h"
#include "vm/native.h"
#include "vm/natural.h"
#include "vm/string-value.h"

#define OUT (*ip->a.slot)
#define A INPUT (COPY_A_IS_LAST, a)
#define B INPUT (COPY_B_IS_LAST, b)
#define C INPUT (COPY_C_IS_LAST, c)
#define D (*ip->d.slot)

#define TRY(helper)                                                                                \
  do {                                                                                             \
    if (!helper (machine, ip->source))                                                             \
      return FALSE;                                                                                \
  } while (0)

#define JUMP_IF(condition)                                                                         \
  if (condition) {                                                                                 \
    ip = ip->d.target;                                                                             \
    DISPATCH ();                                                                                   \
  }

/* Unsigned arithmetic wraps in C, where signed overflow is undefined.  */
#define WRAPPING(sign) ((guint64) B sign (guint64) C)

#define CHECKED(overflows)                                                                         \
  Value result;                                                                                    \
  if (G_UNLIKELY (overflows (B, C, &result)))                                                      \
    return integer_overflow (machine, ip->source);                                                 \
  OUT = result

/* Seen as unsigned, only 0 and -1 are not above 1 once 1 is added.  */
#define DIVIDE_AS(type, sign, odd_case)                                                            \
  if (G_LIKELY ((guint64) C + 1 > 1))                                                              \
    OUT = (type) B sign (type) C;                                                                  \
  else                                                                                             \
    TRY (odd_case)

/* A negative value is a large natural, and a negative RESULT stands for one or for an error.  */
#define NATURAL(expression)                                                                        \
  Value result = (Value) (expression);                                                             \
  if (G_LIKELY ((OUT | B | C | result) >= 0))                                                      \
    OUT = result;                                                                                  \
  else                                                                                             \
    TRY (natural_compute)

#define ORDER(x, y) (((x) > (y)) - ((x) < (y)))
#define NATURAL_ORDER(x, y) (G_LIKELY (((x) | (y)) >= 0) ? ORDER (x, y) : natural_order (x, y))
#define NATURALS_ARE(relation)                                                                     \
  (G_LIKELY ((A | B) >= 0) ? A relation B : natural_order (A, B) relation 0)
#define IS_IN_SET(order) (ip->d.number >> ((order) + 1) & 1)
#define SET_OBJECT(value) heap_store (&machine->heap, &OUT, value)

/* A negative index is a huge unsigned one, so one comparison checks both ends. The array is read
   from its slot, since a second try may find another one there.  */
#define FIND_ELEMENT(type, rank, row_limit)                                                        \
  Array *array = heap_object (*ip->b.slot);                                                        \
  if (G_UNLIKELY ((guint64) C >= array->row_limit                                                  \
                  || ((rank) == 2 && (guint64) D >= array->columns))) {                            \
    TRY (array_prepare_access);                                                                    \
    DISPATCH ();                                                                                   \
  }                                                                                                \
  gsize index = (rank) == 1 ? (gsize) C : (gsize) (C * array->columns + D)

#define LOAD(type, rank)                                                                           \
  FIND_ELEMENT (type, rank, rows);                                                                 \
  OUT = (Value) ((type *) array->elements)[index]

#define STORE(type, rank)                                                                          \
  FIND_ELEMENT (type, rank, object.writable_rows);                                                 \
  ((type *) array->elements)[index] = (type) A

#define ENTER()                                                                                    \
  const CallSite *site = ip->b.site;                                                               \
  if (G_UNLIKELY (!calls_have_room (machine, top, site))) {                                        \
    TRY (calls_grow_stack);                                                                        \
    top = machine->stack_top;                                                                      \
  }                                                                                                \
  machine->stack_top = top = calls_enter (top, ip, site);                                          \
  ip = site->entry;                                                                                \
  DISPATCH ()

#define LEAVE()                                                                                    \
  const Linked *call = calls_innermost (top);                                                      \
  last = A;                                                                                        \
  machine->stack_top = top = calls_leave (top, ip->b.slot, ip->c.number);                          \
  *call->a.slot = last;                                                                            \
  ip = call + 1;                                                                                   \
  DISPATCH ()
