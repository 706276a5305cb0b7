/* A running program's standard input, by bytes or by words.  */
#pragma once

#include "base/output.h"

enum {
  INPUT_END = -1,
  INPUT_BUFFER_SIZE = 64 * 1024
};

typedef struct {
  int fd;         /* Negative once there is no more to read.  */
  Output *prompt; /* Flushed before each wait, so that a question shows before its answer.  */
  const char *next, *end;
  gboolean has_begun; /* Whether a byte has been taken.  */
  int error;          /* The errno that ended the input, or 0.  */
  int last;           /* For built-ins that look back: what they last read. It starts as 0.  */
  GString *word;
  char *buffer;
} Input;

Input *input_from_fd (int fd, Output *prompt);

/* BYTES must outlive the input.  */
Input *input_from_memory (const char *bytes, gsize length);
void input_free (Input *input);

/* Waits for more bytes, and returns false if none will come.  */
gboolean input_fill (Input *input);

/* The next byte, or INPUT_END.  */
static inline int
input_peek (Input *input)
{
  return input->next < input->end || input_fill (input) ? (guchar) *input->next : INPUT_END;
}

static inline int
input_take (Input *input)
{
  int byte = input_peek (input);
  input->next += byte != INPUT_END;
  input->has_begun = TRUE;
  return byte;
}

/* Passes over ASCII white space, and a byte-order mark at the very start.  */
void input_skip_space (Input *input);

/* The next word, which is empty at the end of the input; or null if it is longer than LIMIT. It
   lasts until the next call.  */
const GString *input_word (Input *input, guint64 limit);

/* The next byte and, if it is a sign or a digit, the digits after it: without leading zeros, and
   cut off where no integer could be that long. It lasts until the next call.  */
const GString *input_numeral (Input *input);
