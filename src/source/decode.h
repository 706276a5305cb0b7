/* From a file's bytes, as an editor saved them, to the one form that scanners see: UTF-8 with LF
   line ends, no byte-order mark and no final Ctrl-Z.  */
#pragma once

#include <glib.h>

/* Decodes BYTES in place and returns null. If they are no text, it empties them and returns why. */
const char *decode_text (GString *bytes);
