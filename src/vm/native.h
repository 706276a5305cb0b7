/* Built-in routines: what one sees of its call, and those that several languages share.  */
#pragma once

#include "vm/natural.h"

struct NativeCall {
  const Builtin *builtin;
  Value argument;
  Value result; /* To be set if the built-in has a result, or sets its parameter.  */
  Input *in;
  Output *out;
  Machine *machine;
  const Instruction *instruction;
  NaturalView view;
};

/* Reports a run-time error at the call, and returns false. The run goes on, and fails at its end,
   if the built-in returns true all the same.  */
gboolean native_fail (NativeCall *call, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* For input that is not WANTED, such as "a number": reports FOUND, or the end if that is empty. */
gboolean native_fail_to_read (NativeCall *call, const char *wanted, const GString *found);

/* The next word of the input, which is empty at its end; or null after an error.  */
const GString *native_next_word (NativeCall *call);

/* For naturals: the argument, and a number to write the result into, which will have at most BITS
   bits. If the memory limit does not allow that, it reports so and returns null.  */
mpz_srcptr native_number (NativeCall *call);
mpz_ptr native_new_number (NativeCall *call, double bits);

/* These print an integer, a natural or a string.  */
gboolean native_print (NativeCall *call);
gboolean native_print_line (NativeCall *call);

/* Reads one word, as an integer or a string.  */
gboolean native_read_word (NativeCall *call);

/* Carries out a CALL_BUILTIN.  */
gboolean native_call (Machine *machine, const Instruction *ip);
