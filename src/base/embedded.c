#include "base/embedded.h"

const char *
embedded_text (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  char *path = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  const EmbeddedFile *file = embedded_files;
  while (file->path && !g_str_equal (file->path, path))
    file++;
  if (!file->path)
    g_error ("%s is not built in", path);
  g_free (path);
  return file->text;
}
