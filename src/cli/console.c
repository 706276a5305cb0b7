#include "cli/console.h"

#include "base/file.h"
#include "base/text.h"

#include <stdio.h>
#include <unistd.h>

/* There is nowhere to report a failure to write to standard error.  */
static void
send_to_stderr (GString *text)
{
  (void) fwrite (text->str, 1, text->len, stderr);
  g_string_free (text, TRUE);
}

static GString *complaint (const char *format, va_list arguments) G_GNUC_PRINTF (1, 0);

static GString *
complaint (const char *format, va_list arguments)
{
  char *message = g_strdup_vprintf (format, arguments);
  GString *text = g_string_new ("quintet: error: ");
  char **lines = g_strsplit (message, "\n", -1);
  for (char **line = lines; *line; line++) {
    text_append_visible (text, *line, -1);
    g_string_append_c (text, '\n');
  }
  g_strfreev (lines);
  g_free (message);
  return text;
}

Status
console_trouble (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  send_to_stderr (complaint (format, arguments));
  va_end (arguments);
  return STATUS_TROUBLE;
}

Status
console_trouble_from (GError *error)
{
  console_trouble ("%s", error->message);
  g_error_free (error);
  return STATUS_TROUBLE;
}

Status
console_misuse (const Invocation *invocation, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  GString *text = complaint (format, arguments);
  va_end (arguments);
  const Command *command = invocation->command;
  g_string_append_printf (text, "Try 'quintet %s%s--help'.\n", command ? command->name : "",
                          command ? " " : "");
  send_to_stderr (text);
  return STATUS_TROUBLE;
}

gboolean
console_has_color (const Invocation *invocation, int fd)
{
  const char *choice = option_text (invocation, &option_color, "auto");
  if (!g_str_equal (choice, "auto"))
    return g_str_equal (choice, "always");
  const char *no_color = g_getenv ("NO_COLOR");
  return isatty (fd) && !(no_color && *no_color) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

guint
console_error_limit (const Invocation *invocation)
{
  guint64 limit = option_number (invocation, &option_max_errors, DEFAULT_ERROR_LIMIT);
  return limit == 0 || limit > G_MAXINT ? G_MAXINT : limit;
}

void
console_report (const Invocation *invocation, const Diagnostics *diagnostics)
{
  if (diagnostics->items->len == 0)
    return;
  GString *text = g_string_new (NULL);
  render_diagnostics (text, diagnostics, console_has_color (invocation, STDERR_FILENO));
  output_flush (invocation->out);
  send_to_stderr (text);
}

void
console_report_one (const Invocation *invocation, const Source *source,
                    const Diagnostic *diagnostic)
{
  GString *text = g_string_new (NULL);
  render_diagnostic (text, source, diagnostic, console_has_color (invocation, STDERR_FILENO));
  output_flush (invocation->out);
  send_to_stderr (text);
}

static int
write_json_piece (const char *bytes, size_t length, void *output)
{
  return output_write (output, bytes, length) ? 0 : -1;
}

void
console_print_json (const Invocation *invocation, json_t *value)
{
  /* ASCII only, so that no control character of a program reaches a terminal.  */
  json_dump_callback (value, write_json_piece, invocation->out,
                      JSON_INDENT (2) | JSON_ENSURE_ASCII);
  output_text (invocation->out, "\n");
  json_decref (value);
}

Status
console_write_file (const Invocation *invocation, const char *path, const GString *contents)
{
  GError *error = NULL;
  if (g_str_equal (path, "-"))
    output_write (invocation->out, contents->str, contents->len);
  else if (!file_write (path, contents, invocation->operands, &error))
    return console_trouble_from (error);
  return STATUS_OK;
}
