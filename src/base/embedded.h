/* Text files that the build compiles into the program, so that it needs no data folder.  */
#pragma once

#include <glib.h>

typedef struct {
  const char *path; /* From the top of the source tree.  */
  const char *text;
} EmbeddedFile;

/* Written by build-aux/embed.sh. A null path ends it.  */
extern const EmbeddedFile embedded_files[];

/* The text of the file whose path FORMAT gives, such as "grammars/%s/parser.y". It must exist.  */
const char *embedded_text (const char *format, ...) G_GNUC_PRINTF (1, 2);
