#include "config.h"

#include "vm/input.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

enum {
  LONGEST_NUMERAL = 24
};

Input *
input_from_memory (const char *bytes, gsize length)
{
  Input *input = g_new (Input, 1);
  *input = (Input){ -1, .next = bytes, .end = bytes + length, .word = g_string_new (NULL) };
  return input;
}

Input *
input_from_fd (int fd, Output *prompt)
{
  char *buffer = g_malloc (INPUT_BUFFER_SIZE);
  Input *input = input_from_memory (buffer, 0);
  input->fd = fd;
  input->prompt = prompt;
  input->buffer = buffer;
  return input;
}

void
input_free (Input *input)
{
  g_string_free (input->word, TRUE);
  g_free (input->buffer);
  g_free (input);
}

gboolean
input_fill (Input *input)
{
  if (input->fd < 0)
    return FALSE;
  output_flush (input->prompt);
  gsize kept = input->end - input->next;
  input->next = memmove (input->buffer, input->next, kept);
  ssize_t count;
  while ((count = read (input->fd, input->buffer + kept, INPUT_BUFFER_SIZE - kept)) < 0
         && (errno == EINTR || errno == EAGAIN))
    poll (&(struct pollfd){ .fd = input->fd, .events = POLLIN }, 1, -1);
  input->end = input->next + kept + MAX (count, 0);
  if (count > 0)
    return TRUE;
  input->error = count < 0 ? errno : 0;
  input->fd = -1;
  return FALSE;
}

/* It never waits for a byte unless those before it match.  */
static void
skip_byte_order_mark (Input *input)
{
  static const char mark[] = "\xef\xbb\xbf";
  for (gssize i = 0; mark[i]; i++)
    if ((input->end - input->next <= i && !input_fill (input)) || input->next[i] != mark[i])
      return;
  input->next += strlen (mark);
}

/* g_ascii_isspace leaves out the vertical tab.  */
static gboolean
is_space (int byte)
{
  return byte == ' ' || ('\t' <= byte && byte <= '\r');
}

static gboolean
is_digit (int byte)
{
  return '0' <= byte && byte <= '9';
}

void
input_skip_space (Input *input)
{
  if (!input->has_begun)
    skip_byte_order_mark (input);
  input->has_begun = TRUE;
  while (is_space (input_peek (input)))
    input->next++;
}

const GString *
input_word (Input *input, guint64 limit)
{
  input_skip_space (input);
  GString *word = g_string_truncate (input->word, 0);
  for (int byte; (byte = input_peek (input)) != INPUT_END && !is_space (byte); input->next++) {
    if (word->len >= limit)
      return NULL;
    g_string_append_c (word, (char) byte);
  }
  return word;
}

const GString *
input_numeral (Input *input)
{
  GString *numeral = g_string_truncate (input->word, 0);
  int byte = input_take (input);
  gsize sign_length = byte == '+' || byte == '-';
  g_string_append_c (numeral, (char) byte);
  if (sign_length == 0 && !is_digit (byte))
    return numeral;
  for (; is_digit (byte = input_peek (input)) && numeral->len < LONGEST_NUMERAL; input->next++)
    if (numeral->len == sign_length + 1 && numeral->str[sign_length] == '0')
      numeral->str[sign_length] = (char) byte;
    else
      g_string_append_c (numeral, (char) byte);
  return numeral;
}
