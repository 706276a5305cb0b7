/* Reading and writing whole files. Errors name the file and the cause.  */
#pragma once

#include <glib.h>

enum {
  FILE_SIZE_LIMIT = 256 * 1024 * 1024
};

/* Whether PATH ends in EXTENSION, such as ".y", in any letter case.  */
gboolean file_has_extension (const char *path, const char *extension);

/* The bytes of PATH, or of standard input for "-".  */
GString *file_read (const char *path, GError **error);

/* Writes PATH whole or not at all. It refuses to replace any of INPUTS, a null-terminated list
   of paths, under whatever name.  */
gboolean file_write (const char *path, const GString *contents, char *const *inputs,
                     GError **error);
